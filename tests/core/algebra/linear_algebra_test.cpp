#include <sys/mman.h>
#include <unistd.h>

#include "core/algebra/linear_algebra.h"

#include "core/base/job.h"
#include "tests/support/support.h"

namespace residua {

TEST(LinearAlgebra, GivesTheSameFromManyThreadsAtOnce) {
    std::mt19937 random(1);
    const MatrixXcd a = whiteNoise(2400, 1, random).reshaped(60, 40);
    const MatrixXcd alone = a.adjoint() * a;
    std::vector<int> same(20000);
    parallelFor(same.size(), [&](std::size_t k) { same[k] = MatrixXcd(a.adjoint() * a) == alone ? 1 : 0; });
    EXPECT_EQ(std::ranges::count(same, 0), 0);
}

TEST(LinearAlgebra, InvertsAPositiveMatrixOfAnySize) {
    std::mt19937 random(1);
    for (Index n = 1; n < 100; ++n) {
        const MatrixXd a = gram(whiteNoise(3 * n * n, 1, random).real().reshaped(3 * n, n));
        const MatrixXd root = inverseCholesky(a);
        EXPECT_TRUE(root.isLowerTriangular(0)) << n;
        EXPECT_TRUE((gram(root) * a).isIdentity(1e-10)) << n;
    }
    EXPECT_FALSE(inversePositive(MatrixXd::Constant(20, 20, kNaN)));
    EXPECT_FALSE(inversePositive(-MatrixXd::Identity(20, 20)));
}

TEST(LinearAlgebra, AComplexProductReadsNothingBeyondItsVector) {
    const auto page = static_cast<std::size_t>(sysconf(_SC_PAGESIZE));
    auto* memory =
        static_cast<char*>(mmap(nullptr, 2 * page, PROT_READ | PROT_WRITE, MAP_PRIVATE | MAP_ANONYMOUS, -1, 0));
    ASSERT_EQ(mprotect(memory + page, page, PROT_NONE), 0);
    for (Index rows = 2; rows < 10; ++rows) {
        Eigen::Map<VectorXcd> x(reinterpret_cast<Complex*>(memory + page) - 5, 5);
        x.setRandom();
        const MatrixXcd a = MatrixXcd::Random(rows, 5);
        EXPECT_LT(relativeError(a * x, a.lazyProduct(x)), 1e-14);
    }
    munmap(memory, 2 * page);
}

}  // namespace residua
