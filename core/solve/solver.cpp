#include "core/solve/solver.h"

#include "core/base/message.h"
#include "core/solve/box_quadratic.h"

namespace residua {
namespace {

/// The Levenberg-Marquardt damping is relative to the curvature. Below the first, it cannot be why a step promises
/// little; above the second, no step is tried.
constexpr double kSlightDamping = 1e-8, kMostDamping = 1e20;
/// What multiplies the damping: for a bolder step after a small promise, and at the least after a good step.
constexpr double kBolderDampingFactor = 1e-3, kLeastDampingFactor = 0.2;
/// A variable's scale keeps at least this share of its value in the iteration before.
constexpr double kScaleMemoryShare = 0.5;
/// A step has kept its promise if it gains that, give or take this share.
constexpr double kKeptPromiseSlack = 0.5;

struct Point {
    VectorXd variables, values, residual{};
    double cost = 0;
};

class Search {
public:
    explicit Search(const Problem& problem) : problem_(problem), free_(problem.parameters) {
        lower_.resize(free_.size());
        upper_.resize(free_.size());
        reach_.resize(free_.size());
        for (Index k = 0; k < free_.size(); ++k) {
            lower_[k] = free_[k].lower;
            upper_[k] = free_[k].upper;
            reach_[k] = free_[k].largest_step;
            (free_[k].linear ? linear_ : non_linear_).push_back(k);
        }
    }

    Solution run(const SolverOptions& options, const Job& job) {
        // Linear parameters start from zero, so that a start on quite another scale than the data costs no precision.
        VectorXd start = free_.start();
        for (const Index k : linear_) start[k] = std::clamp(0.0, lower_[k], upper_[k]);
        Point best = project(start);
        if (!std::isfinite(best.cost)) throw Error(say("The model is not finite at the starting values. Check them."));

        bool converged = non_linear_.empty();
        bool prepared = true;
        double damping = options.damping;
        VectorXd scale = VectorXd::Zero(free_.size());
        for (int iteration = 0; iteration < options.iterations && !converged; ++iteration) {
            const Quadratic local = linearise(best, free_.directions(best.values));
            for (const Index k : non_linear_) scale[k] = std::max(kScaleMemoryShare * scale[k], local.h(k, k));
            for (double growth = 2;;) {
                job.throwIfCancelled();
                MatrixXd damped = local.h;
                damped.diagonal() += damping * scale;
                const VectorXd step = minimiseInBox(damped, local.g, (lower_ - best.variables).cwiseMax(-reach_),
                                                    (upper_ - best.variables).cwiseMin(reach_));
                const double promised = step.dot(2 * local.g - local.h * step);
                if (!(promised > options.tolerance * best.cost) || damping > kMostDamping) {
                    // A small promise counts only if the damping is slight or a bolder step has just failed.
                    converged = !prepared || damping < kSlightDamping;
                    if (converged) break;
                    damping *= kBolderDampingFactor;
                    continue;
                }
                Point trial = project(moved(best.variables, step));
                prepared = trial.cost < best.cost;
                if (prepared) {
                    const double gain = (best.cost - trial.cost) / promised;
                    damping = std::max(1e-12, damping * std::max(kLeastDampingFactor, 1 - std::pow(2 * gain - 1, 3)));
                    converged = promised < options.last_step * best.cost && std::abs(gain - 1) < kKeptPromiseSlack;
                    best = std::move(trial);
                    break;
                }
                damping = std::max(damping * growth, 1e-7);
                growth *= 2;
            }
        }
        if (!prepared) problem_.model.prepare(best.values);
        return {std::move(best.values), best.cost, converged};
    }

private:
    /// variables + step, exactly on a bound where the step was aimed at one.
    [[nodiscard]] VectorXd moved(const VectorXd& variables, const VectorXd& step) const {
        VectorXd result = (variables + step).cwiseMax(lower_).cwiseMin(upper_);
        for (Index k = 0; k < step.size(); ++k) {
            if (step[k] <= lower_[k] - variables[k]) result[k] = lower_[k];
            if (step[k] >= upper_[k] - variables[k]) result[k] = upper_[k];
        }
        return result;
    }

    [[nodiscard]] Point evaluate(const VectorXd& variables) const {
        Point point{variables, free_.expand(variables)};
        point.residual = problem_.model.residual(point.values);
        point.cost = point.residual.squaredNorm() + penaltyResiduals(problem_.penalties, point.values).squaredNorm();
        return point;
    }

    [[nodiscard]] Quadratic linearise(const Point& point, const std::vector<Terms>& directions) const {
        Quadratic local = problem_.model.normalEquations(point.values, directions, point.residual);
        addPenalties(problem_.penalties, point.values, directions, local);
        return local;
    }

    /// The best point with these non-linear variables.
    [[nodiscard]] Point project(const VectorXd& variables) const {
        problem_.model.prepare(free_.expand(variables));
        Point point = evaluate(variables);
        if (linear_.empty() || !std::isfinite(point.cost)) return point;
        std::vector<Terms> all = free_.directions(point.values);
        std::vector<Terms> directions;
        for (const Index k : linear_) directions.push_back(std::move(all[k]));
        const Quadratic local = linearise(point, directions);
        VectorXd step = VectorXd::Zero(variables.size());
        step(linear_) = minimiseInBox(local.h, local.g, (lower_ - variables)(linear_), (upper_ - variables)(linear_));
        return evaluate(moved(variables, step));
    }

    const Problem& problem_;
    FreeVariables free_;
    VectorXd lower_, upper_, reach_;
    std::vector<Index> linear_, non_linear_;
};

}  // namespace

Solution solve(const Problem& problem, const SolverOptions& options, const Job& job) {
    return Search(problem).run(options, job);
}

void startFrom(ParameterTable& table, const VectorXd& values) {
    for (Index k = 0; k < values.size(); ++k) table[k].value = values[k];
}

VectorXd penaltyResiduals(const std::vector<Penalty>& penalties, const VectorXd& values) {
    VectorXd gaps(penalties.size());
    for (Index row = 0; const Penalty& penalty : penalties) {
        double gap = penalty.target;
        for (const Term& term : penalty.terms) gap -= term.weight * values[term.parameter];
        gaps[row++] = gap;
    }
    return gaps;
}

std::vector<Penalty> alongDirections(const std::vector<Penalty>& penalties, const std::vector<Terms>& directions,
                                     Index parameters) {
    if (penalties.empty()) return {};
    std::vector<Terms> movers(parameters);
    for (Index column = 0; column < std::ssize(directions); ++column) {
        for (const Term& term : directions[column]) movers[term.parameter].push_back({column, term.weight});
    }
    std::vector<Penalty> rows;
    rows.reserve(penalties.size());
    for (const Penalty& penalty : penalties) {
        Terms& terms = rows.emplace_back(Penalty{{}, penalty.target, penalty.cause}).terms;
        terms.reserve(penalty.terms.size());
        for (const Term& term : penalty.terms) {
            for (const Term& mover : movers[term.parameter])
                terms.push_back({mover.parameter, term.weight * mover.weight});
        }
    }
    return rows;
}

void addPenalties(const std::vector<Penalty>& penalties, const VectorXd& values, const std::vector<Terms>& directions,
                  Quadratic& local) {
    const VectorXd gaps = penaltyResiduals(penalties, values);
    for (Index k = 0; const Penalty& row : alongDirections(penalties, directions, values.size())) {
        for (const Term& a : row.terms) {  // a penalty has few terms, so its row is nearly empty
            local.g[a.parameter] += a.weight * gaps[k];
            for (const Term& b : row.terms) local.h(b.parameter, a.parameter) += a.weight * b.weight;
        }
        ++k;
    }
}

}  // namespace residua
