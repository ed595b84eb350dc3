#include "core/base/job.h"

#include <tbb/parallel_for.h>

#include <atomic>
#include <future>

namespace residua {
namespace {

#ifdef __SANITIZE_THREAD__
/// The thread sanitizer cannot see how TBB's library synchronises, so under it two plain threads share the work.
void spread(std::size_t count, const std::function<void(std::size_t)>& body) {
    const auto half = [&](std::size_t first) {
        for (std::size_t index = first; index < count; index += 2) body(index);
    };
    auto odd = std::async(std::launch::async, half, 1);
    half(0);
    odd.get();
}
#else
void spread(std::size_t count, const std::function<void(std::size_t)>& body) {
    tbb::task_group_context context;
    tbb::parallel_for(std::size_t{0}, count, body, context);
    // When a loop around this one fails, TBB drops the rest of this one's work without an exception.
    if (context.is_group_execution_cancelled()) throw Cancelled();
}
#endif

}  // namespace

void parallelFor(std::size_t count, const std::function<void(std::size_t)>& body, const Job& job) {
    if (count == 1) return body(0);  // starting the thread pool costs more than a small fit
    std::atomic<std::size_t> done = 0;
    spread(count, [&](std::size_t index) {
        job.throwIfCancelled();
        body(index);
        job.report(static_cast<double>(++done) / static_cast<double>(count));
    });
}

}  // namespace residua
