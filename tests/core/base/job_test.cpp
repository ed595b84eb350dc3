#include "core/base/job.h"

#include <atomic>
#include <thread>

#include "tests/support/support.h"

namespace residua {

TEST(ParallelFor, AnInnerLoopNeverReturnsWithItsWorkUndone) {
    for (int round = 0; round < 10; ++round) {
        std::atomic<int> incomplete = 0;
        const auto outer = [&](std::size_t k) {
            if (k == 0) {
                std::this_thread::sleep_for(std::chrono::milliseconds(5));
                throw Error("failed");
            }
            std::atomic<int> done = 0;
            parallelFor(200, [&](std::size_t) {
                std::this_thread::sleep_for(std::chrono::microseconds(100));
                ++done;
            });
            incomplete += done < 200 ? 1 : 0;
        };
        EXPECT_EQ(errorOf([&] { parallelFor(2, outer); }), "failed");
        EXPECT_EQ(incomplete, 0);
    }
}

}  // namespace residua
