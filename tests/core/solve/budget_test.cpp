#include "core/solve/covariance.h"
#include "core/solve/curve_model.h"
#include "tests/support/support.h"

namespace residua {
namespace {

constexpr double kPointSd = 2;

/// The mean of 16 points, under a prior that weighs as much as `prior_points` more.
Row meanUnderPrior(double prior_points, const std::function<void(Problem&)>& change = {}, double noise_sd = kPointSd) {
    CurveModel model([](const Estimates& p, double /*x*/) { return p[0]; }, std::vector(16, 0.0), std::vector(16, 5.0));
    Problem problem{model, {{.name = "mean", .linear = true}}};
    problem.penalties = {prior(0, 5, kPointSd / std::sqrt(prior_points), kPointSd, Cause::line_shape)};
    if (change) change(problem);
    const Covariance covariance(problem, solve(problem).values, kPointSd, noise_sd);
    return covariance.row("A", "amplitude", covariance[0]);
}

}  // namespace

TEST(Budget, AValueOverItselfHasNoError) {
    for (int k = 1; k < 100; ++k) {
        const Estimate value(0.37 * k, VectorXd::Ones(1));
        EXPECT_EQ((value / value).gradient[0], 0) << k;
    }
}

TEST(Budget, SplitsThePosteriorOfAMeanIntoNoiseAndPrior) {
    const Row row = meanUnderPrior(9);
    EXPECT_NEAR(row.sd.value_or(0), kPointSd / 5, 1e-12);
    EXPECT_NEAR(row.crlb().value_or(0), kPointSd * 4 / 25, 1e-12);
    EXPECT_NEAR(row.budget.sd(Cause::line_shape), kPointSd * 3 / 25, 1e-12);
}

TEST(Budget, MarksAValueThatOwesAQuarterToItsPrior) {
    EXPECT_TRUE(meanUnderPrior(6).on_prior);
    EXPECT_FALSE(meanUnderPrior(5).on_prior);
}

TEST(Budget, MisfitAndDoubtsWidenTheSdButNotTheCrlb) {
    const Row misfitted = meanUnderPrior(9, {}, kPointSd / 2);
    EXPECT_NEAR(misfitted.sd.value_or(0), kPointSd / 5, 1e-12);
    EXPECT_NEAR(misfitted.crlb().value_or(0), kPointSd * 2 / 25, 1e-12);
    EXPECT_NEAR(misfitted.budget.sd(Cause::misfit), kPointSd * std::sqrt(12) / 25, 1e-12);

    const Row doubted = meanUnderPrior(9, [](Problem& problem) { problem.doubts = problem.penalties; });
    EXPECT_NEAR(doubted.crlb().value_or(0), kPointSd * 4 / 25, 1e-12);
    EXPECT_NEAR(doubted.sd.value_or(0), kPointSd * std::sqrt(16 + 2 * 9) / 25, 1e-12);
}

}  // namespace residua
