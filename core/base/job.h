#pragma once

#include <algorithm>
#include <cstddef>
#include <exception>
#include <functional>
#include <stop_token>
#include <vector>

namespace residua {

/// Thrown out of a computation whose job was cancelled.
class Cancelled : public std::exception {};

/// What a long computation shares with whoever waits for it. The default never stops and reports nowhere.
struct Job {
    std::stop_token stop{};
    std::function<void(double)> progress{};  ///< Takes the fraction done; may be called from any thread.

    void throwIfCancelled() const {
        if (stop.stop_requested()) throw Cancelled();
    }
    void report(double fraction) const {
        throwIfCancelled();
        if (progress) progress(fraction);
    }
    /// The same job for a sub-task that moves the progress bar from `from` to `to`.
    [[nodiscard]] Job part(double from, double to) const {
        if (!progress) return *this;
        return {stop, [from, to, whole = progress](double fraction) { whole(from + fraction * (to - from)); }};
    }

    /// The same job for a sub-task that must not move the progress bar.
    [[nodiscard]] Job silent() const { return {stop, {}}; }
};

/// Calls body(0) to body(count - 1) on all cores and reports the fraction done. An exception stops the loop and is
/// rethrown; loops inside it then throw Cancelled.
void parallelFor(std::size_t count, const std::function<void(std::size_t)>& body, const Job& job = {});

/// Calls add(k, sum) for each k below `count`, on all cores, and returns a few partial sums. Their number does not
/// depend on the threads, so that the rounding is always the same.
template <class Sum, class Add>
std::vector<Sum> summedInRuns(std::size_t count, const Sum& zero, const Add& add) {
    std::vector<Sum> sums(std::min<std::size_t>(count, 16), zero);
    parallelFor(sums.size(), [&](std::size_t run) {
        for (std::size_t k = run; k < count; k += sums.size()) add(k, sums[run]);
    });
    return sums;
}

}  // namespace residua
