#include "core/solve/box_quadratic.h"
#include "core/solve/covariance.h"
#include "core/solve/quantity_titles.h"
#include "tests/support/support.h"

namespace residua {
namespace {

/// Each parameter is measured once, directly.
class Direct : public Model {
public:
    explicit Direct(VectorXd measured) : measured_(std::move(measured)) {}
    void prepare(const VectorXd& /*values*/) override {}
    [[nodiscard]] VectorXd residual(const VectorXd& values) const override {
        return measured_ - values.head(measured_.size());
    }
    [[nodiscard]] MatrixXd derivatives(const VectorXd& /*values*/,
                                       const std::vector<Terms>& directions) const override {
        MatrixXd jacobian = MatrixXd::Zero(measured_.size(), std::ssize(directions));
        for (Index k = 0; k < jacobian.cols(); ++k) {
            for (const Term& term : directions[k]) {
                if (term.parameter < measured_.size()) jacobian(term.parameter, k) = term.weight;
            }
        }
        return jacobian;
    }

private:
    VectorXd measured_;
};

}  // namespace

TEST(BoxQuadratic, SatisfiesTheOptimalityConditions) {
    std::mt19937 random(1);
    for (Index trial = 0; trial < 200; ++trial) {
        const Index n = 2 + 2 * (trial % 8);
        const VectorXcd draws = whiteNoise(n * n + n, 1, random);
        const MatrixXd a = asReal(draws).head(2 * n * n).reshaped(2 * n, n).array() + real(trial % 3);
        const MatrixXd h = a.transpose() * a;
        const VectorXd g = 5 * asReal(draws).tail(n);
        const VectorXd x = minimiseInBox(h, g, VectorXd::Zero(n), VectorXd::Constant(n, 0.3));
        const VectorXd pushed = (x + g - h * x).cwiseMax(0).cwiseMin(0.3);
        EXPECT_LT((pushed - x).norm(), 1e-8) << trial;
    }
}

TEST(Solver, ALinkPoolsItsMeasurements) {
    Direct model(Eigen::Vector2d(7, 3));
    const Problem problem{model, {{.name = "a", .link = Link{1, 2}}, {.name = "b"}}};
    const Solution solution = solve(problem);
    EXPECT_NEAR(solution.values[1], 17.0 / 5, 1e-5);
    const Covariance covariance(problem, solution.values, 1);
    EXPECT_NEAR(covariance.sd(covariance[0] + covariance[1]).value_or(0), 3 / std::sqrt(5.0), 1e-12);
    EXPECT_EQ(covariance.row("a/b", "ratio", covariance[0] / covariance[1]).flag, Flag::fixed);
}

TEST(Solver, AFollowersBoundHoldsItsSource) {
    Direct model(Eigen::Vector2d(7, 3));
    const Problem problem{model, {{.name = "a", .upper = 4, .link = Link{1, 2}}, {.name = "b"}}};
    const Solution solution = solve(problem);
    EXPECT_EQ(solution.values[1], 2);
    EXPECT_THAT(Covariance(problem, solution.values, 1).namesOnBounds(), ElementsAre("b"));
}

TEST(Solver, APriorGivesThePosteriorOfTheTextbook) {
    Direct model(VectorXd::Constant(1, 10));
    const Problem problem{model, {{.name = "a", .linear = true}}, {prior(0, 0, 1, 2)}};
    const Solution solution = solve(problem);
    EXPECT_NEAR(solution.values[0], 2, 1e-9);
    const Covariance covariance(problem, solution.values, 2);
    EXPECT_NEAR(covariance.sd(covariance[0]).value_or(0), std::sqrt(0.8), 1e-12);
}

TEST(Solver, StopsAfterAStepThatKeptASmallPromise) {
    Direct model(Eigen::Vector2d(1, 10));
    const Problem problem{model, {{.name = "a"}, {.name = "b", .fixed = true}}};
    // A damping of one halves the step, which promises 0.75 of a cost of 101.
    const Solution early = solve(problem, {.last_step = 0.01, .damping = 1});
    EXPECT_TRUE(early.converged);
    EXPECT_NEAR(early.values[0], 0.5, 1e-9);
    EXPECT_GT(solve(problem, {.last_step = 0.005, .damping = 1}).values[0], 0.9);
}

TEST(Solver, AddsPenaltiesAsTheirRowsWould) {
    Direct model(Eigen::Vector3d(1, 2, 3));
    const Problem problem{model,
                          {{.name = "a", .link = Link{1, 2}}, {.name = "b"}, {.name = "c"}},
                          {prior(0, 1, 2, 3), {{{0, 0.5}, {1, -2}, {2, 3}}, 4}}};
    const VectorXd values = Eigen::Vector3d(2, 1, -1);
    const std::vector<Terms> directions = FreeVariables(problem.parameters).directions(values);
    // By b and c, with a = 2 b.
    const MatrixXd rows{{2 * 3.0 / 2, 0}, {2 * 0.5 - 2, 3}};
    Quadratic local{MatrixXd::Zero(2, 2), VectorXd::Zero(2)};
    addPenalties(problem.penalties, values, directions, local);
    EXPECT_TRUE(local.h.isApprox(rows.transpose() * rows));
    EXPECT_TRUE(local.g.isApprox(rows.transpose() * penaltyResiduals(problem.penalties, values)));
}

TEST(Solver, RefusesACycleByName) {
    const ParameterTable table{
        {.name = "a", .link = Link{1}}, {.name = "b", .link = Link{2}}, {.name = "c", .link = Link{1}}};
    EXPECT_THAT(errorOf([&] { const FreeVariables free(table); }), HasSubstr("b -> c -> b"));
}

TEST(Solver, StopsWhenCancelled) {
    Direct model(VectorXd::Ones(1));
    std::stop_source stop;
    stop.request_stop();
    EXPECT_THROW(static_cast<void>(solve({model, {{"a"}}}, {}, {stop.get_token()})), Cancelled);
}

TEST(Covariance, HoldingAParameterEqualsFixingIt) {
    Direct model(VectorXd::Ones(3));
    Problem problem{model, {{.name = "a"}, {.name = "b"}, {.name = "c"}}, {{{{0, 2}, {1, 3}, {2, -1}}}}};
    const VectorXd values = solve(problem).values;
    const Covariance held = Covariance(problem, values, 2).holding({1});
    // Without b, the information is {{5, -2}, {-2, 2}}.
    EXPECT_NEAR(held.sd(held[0]).value_or(0), 2 * std::sqrt(2.0 / 6), 1e-12);
    EXPECT_NEAR(held.sd(held[1] + held[2]).value_or(0), 2 * std::sqrt(5.0 / 6), 1e-12);
}

TEST(Covariance, ListsParametersInWords) {
    EXPECT_EQ(listOfParameters({"MM 7 t1_ms", "B linewidth_hz ratio", "phase_deg", "NAA", "shape 3"}),
              "MM 7 (T1), B (Width, Ratio), Phase, NAA, shape 3");
}

TEST(Covariance, GivesNoSdForWhatTheDataCannotSee) {
    Direct model(VectorXd::Ones(1));
    const Problem problem{
        model, {{.name = "sum", .link = Link{.source = 1, .offset_parameter = 2}}, {.name = "a"}, {.name = "b"}}};
    const Covariance covariance(problem, solve(problem).values, 1);
    EXPECT_FALSE(covariance.sd(covariance[1]));
    EXPECT_NEAR(covariance.sd(covariance[0]).value_or(0), 1, 1e-9);
    EXPECT_THAT(covariance.undeterminedNames(), ElementsAre("a", "b"));
}

}  // namespace residua
