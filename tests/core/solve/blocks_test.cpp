#include "core/solve/blocks.h"

#include "core/solve/curve_model.h"
#include "tests/support/support.h"

namespace residua {

TEST(Blocks, GiveTheSolutionAndTheCovarianceOfTheWholeProblem) {
    // Each block is size * exp(-x * rate) + offset, with a size of its own that may not be negative.
    constexpr Index kBlocks = 5, kRows = 12;
    std::mt19937 random(1);
    const VectorXd noise = whiteNoise(kBlocks * kRows, 1, random).real();
    std::vector<double> x;
    std::vector<double> y;
    for (Index k = 0; k < noise.size(); ++k) {
        x.push_back(real(k));
        y.push_back((10 * std::floor(real(k) / kRows) - 4) * std::exp(-0.3 * real(k % kRows)) + 2 + noise[k]);
    }
    CurveModel whole(
        [](const Estimates& p, double k) {
            return p[2 + std::lround(k) / kRows] * exp(0 - real(std::lround(k) % kRows) * p[0]) + p[1];
        },
        x, y);
    ParameterTable table{{"rate", 1}, {"offset"}};
    table.resize(2 + kBlocks, {"size", 1, 0});
    const Problem dense{whole, table, {prior(1, 1, 0.5, 1)}};
    const Solution right = solve(dense, {.tolerance = 1e-14});
    ASSERT_EQ(right.values[2], 0) << "one bound must be active";

    table.resize(3);
    const BlockProblem problem{
        table, {2}, dense.penalties, {}, [&](Index block, const VectorXd& values, bool /*with_spreads*/) {
            VectorXd all = VectorXd::Zero(2 + kBlocks);
            all(std::vector<Index>{0, 1, 2 + block}) = values;
            const VectorXd rows = whole.residual(all).segment(block * kRows, kRows);
            const MatrixXd slopes =
                whole.derivatives(all, {{{0, 1}}, {{1, 1}}, {{2 + block, 1}}}).middleRows(block * kRows, kRows);
            const MatrixXd h = slopes.transpose() * slopes;
            return Block{rows.squaredNorm(), {h, slopes.transpose() * rows}, {{Cause::noise, h}}};
        }};
    const BlockSolution found = solve(problem, Eigen::Vector3d(1, 0, 1).replicate(1, kBlocks), 1e-12);
    EXPECT_TRUE(found.converged);
    EXPECT_NEAR(found.cost, right.cost, 1e-8);
    EXPECT_TRUE(found.values.row(2).transpose().isApprox(right.values.tail(kBlocks), 1e-6));

    const Covariance expected(dense, right.values, 1);
    const BlockCovariance covariance(problem, found.values);
    const Estimates of_block = independent(found.values.col(3));
    const Row product = covariance.row("", "", covariance.split(3, of_block[0] * of_block[2]), "");
    const Row same = expected.row("", "", expected[0] * expected[5]);
    EXPECT_NEAR(product.sd.value_or(0), same.sd.value_or(1), 1e-5);
    EXPECT_NEAR(product.crlb().value_or(0), same.crlb().value_or(1), 1e-5);
}

}  // namespace residua
