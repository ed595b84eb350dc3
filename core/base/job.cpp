#include "core/base/job.h"

#include <tbb/parallel_for.h>

#include <atomic>

namespace residua {

void parallelFor(std::size_t count, const std::function<void(std::size_t)>& body, const Job& job) {
    if (count == 1) return body(0);  // starting the thread pool costs more than a small fit
    std::atomic<std::size_t> done = 0;
    tbb::task_group_context context;
    tbb::parallel_for(
        std::size_t{0}, count,
        [&](std::size_t index) {
            job.throwIfCancelled();
            body(index);
            job.report(static_cast<double>(++done) / static_cast<double>(count));
        },
        context);
    // When a loop around this one fails, TBB drops the rest of this one's work without an exception.
    if (context.is_group_execution_cancelled()) throw Cancelled();
}

}  // namespace residua
