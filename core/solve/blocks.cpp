#include "core/solve/blocks.h"

#include "core/algebra/linear_algebra.h"
#include "core/base/message.h"
#include "core/solve/box_quadratic.h"

namespace residua {
namespace {

std::vector<Index> freeAmong(const BlockProblem& problem, bool own) {
    std::vector<Index> places;
    for (Index k = 0; k < std::ssize(problem.parameters); ++k) {
        const Parameter& one = problem.parameters[k];
        if (!one.fixed && one.lower < one.upper && (std::ranges::count(problem.own, k) > 0) == own) places.push_back(k);
    }
    return places;
}

/// The inverse among the variables that are not `held` and have any curvature, and zero for the others.
MatrixXd inverseAmong(const MatrixXd& h, const std::function<bool(Index)>& held) {
    const VectorXd scale = VectorXd::NullaryExpr(
        h.rows(), [&](Index k) { return held(k) || !(h(k, k) > 1e-280) ? 0 : 1 / std::sqrt(h(k, k)); });
    MatrixXd scaled = scale.asDiagonal() * h * scale.asDiagonal();
    scaled.diagonal().setConstant(1 + 1e-10);
    return scale.asDiagonal() * gram(inverseCholesky(std::move(scaled))) * scale.asDiagonal();
}

/// Its products with vectors are lazy, because BLAS refuses an empty one, and there may be nothing shared or own.
class BlockSearch {
public:
    explicit BlockSearch(const BlockProblem& problem)
        : problem_(problem), shared_(freeAmong(problem, false)), own_(freeAmong(problem, true)) {}

    [[nodiscard]] BlockSolution run(MatrixXd start, double tolerance, const Job& job) const {
        constexpr int kMostTrials = 150;
        Point best = pointAt(std::move(start), job);
        if (!std::isfinite(best.cost)) throw Error(say("The model is not finite at the starting values. Check them."));
        double damping = 1e-5;
        bool failed = false;
        for (int trial = 0; trial < kMostTrials; ++trial) {
            auto [values, promised] = stepFrom(best, damping);
            if (!(promised > tolerance)) {
                // A small promise counts only if the damping is slight or a bolder step has just failed.
                if (failed || damping < 1e-7) return {std::move(best.values), best.cost, true};
                damping *= 1e-3;
                continue;
            }
            Point next = pointAt(std::move(values), job);
            const double gain = (best.cost - next.cost) / promised;
            // Where the curvature is understated, steps would zigzag: the parabola along this one has its minimum
            // nearer.
            if (gain < 0.4 && gain > -8) {
                Point nearer = pointAt(best.values + (next.values - best.values) / (2 - gain), job);
                if (nearer.cost < next.cost) next = std::move(nearer);
            }
            failed = !(next.cost < best.cost);
            damping =
                failed ? std::max(1e-5, 10 * damping) : damping * std::clamp(1 - std::pow(2 * gain - 1, 3), 0.1, 10.0);
            if (!failed) best = std::move(next);
        }
        return {std::move(best.values), best.cost, false};
    }

private:
    struct Own {
        Quadratic local;
        MatrixXd mixed;  ///< The curvature by an own parameter and a shared one.
    };
    struct Point {
        MatrixXd values;
        double cost = 0;
        Quadratic shared{};
        std::vector<Own> blocks{};
    };

    [[nodiscard]] Point pointAt(MatrixXd values, const Job& job) const {
        const Index count = std::ssize(shared_);
        const Block zero{0, {MatrixXd::Zero(count, count), VectorXd::Zero(count)}};
        Point point{std::move(values), 0, zero.local};
        point.blocks.resize(point.values.cols());
        const auto add = [&](std::size_t k, Block& sum) {
            job.throwIfCancelled();
            const Block block =
                problem_.linearise(static_cast<Index>(k), point.values.col(static_cast<Index>(k)), false);
            const auto& [h, g] = block.local;
            sum.cost += h.allFinite() ? block.cost : kInfinity;
            sum.local.h += h(shared_, shared_);
            sum.local.g += g(shared_);
            point.blocks[k] = {{h(own_, own_), g(own_)}, h(own_, shared_)};
        };
        for (const Block& sum : summedInRuns(point.blocks.size(), zero, add)) {
            point.cost += sum.cost;
            point.shared.h += sum.local.h;
            point.shared.g += sum.local.g;
        }
        std::vector<Terms> directions;
        for (const Index k : shared_) directions.push_back({{k, 1}});
        addPenalties(problem_.penalties, point.values.col(0), directions, point.shared);
        point.cost += penaltyResiduals(problem_.penalties, point.values.col(0)).squaredNorm();
        return point;
    }

    /// Moves these parameters to the minimum within their bounds and their reach, and returns the step.
    VectorXd advance(const MatrixXd& h, const VectorXd& g, const std::vector<Index>& places,
                     Eigen::Ref<VectorXd> values) const {
        const auto each = [&](double Parameter::*member) -> VectorXd {
            return VectorXd::NullaryExpr(g.size(), [&](Index k) { return problem_.parameters[places[k]].*member; });
        };
        const VectorXd before = values(places);
        const VectorXd lower = each(&Parameter::lower);
        const VectorXd upper = each(&Parameter::upper);
        const VectorXd reach = each(&Parameter::largest_step);
        VectorXd step = minimiseInBox(h, g, (lower - before).cwiseMax(-reach), (upper - before).cwiseMin(reach));
        for (Index k = 0; k < step.size(); ++k)
            values[places[k]] = step[k] <= lower[k] - before[k]   ? lower[k]
                                : step[k] >= upper[k] - before[k] ? upper[k]
                                                                  : before[k] + step[k];
        return step;
    }

    /// Where a step leads, and what it promises.
    [[nodiscard]] std::pair<MatrixXd, double> stepFrom(const Point& point, double damping) const {
        const auto damped = [&](MatrixXd h) {
            h.diagonal() *= 1 + damping;
            return h;
        };
        const auto eliminate = [&](std::size_t k, Quadratic& sum) {
            const Own& own = point.blocks[k];
            const auto pressed = [&](Index j) {
                const double value = point.values(own_[j], static_cast<Index>(k));
                const Parameter& one = problem_.parameters[own_[j]];
                return own.local.g[j] < 0 ? value <= one.lower : value >= one.upper;
            };
            const MatrixXd taken = inverseAmong(damped(own.local.h), pressed) * own.mixed;
            sum.h.noalias() += own.mixed.transpose() * taken;
            sum.g += taken.transpose().lazyProduct(own.local.g);
        };
        Quadratic reduced{damped(point.shared.h), point.shared.g};
        for (const Quadratic& sum :
             summedInRuns(point.blocks.size(), Quadratic{0 * reduced.h, 0 * reduced.g}, eliminate)) {
            reduced.h -= sum.h;
            reduced.g -= sum.g;
        }
        MatrixXd values = point.values;
        const VectorXd step = advance(reduced.h, reduced.g, shared_, values.col(0));
        const VectorXd shared = values.col(0)(shared_);
        VectorXd promises(values.cols());
        parallelFor(point.blocks.size(), [&](std::size_t block) {
            const auto k = static_cast<Index>(block);
            const Own& own = point.blocks[block];
            const VectorXd left = own.local.g - own.mixed.lazyProduct(step);
            values.col(k)(shared_) = shared;
            const VectorXd own_step = advance(damped(own.local.h), left, own_, values.col(k));
            promises[k] = own_step.dot(2 * left - own.local.h.lazyProduct(own_step));
        });
        return {std::move(values), promises.sum() + step.dot(2 * point.shared.g - point.shared.h.lazyProduct(step))};
    }

    const BlockProblem& problem_;
    std::vector<Index> shared_, own_;
};

}  // namespace

BlockSolution solve(const BlockProblem& problem, MatrixXd start, double tolerance, const Job& job) {
    return BlockSearch(problem).run(std::move(start), tolerance, job);
}

BlockCovariance::BlockCovariance(const BlockProblem& problem, const MatrixXd& values)
    : free_shared_(freeAmong(problem, false)), free_own_(freeAmong(problem, true)), blocks_(values.cols()) {
    const MatrixXd zero = MatrixXd::Zero(std::ssize(free_shared_), std::ssize(free_shared_));
    const auto add = [&](std::size_t k, Information& sum) {
        const Block block = problem.linearise(static_cast<Index>(k), values.col(static_cast<Index>(k)), true);
        Own& own = blocks_[k];
        own.inverse = inverseAmong(block.local.h(free_own_, free_own_), [](Index /*variable*/) { return false; });
        own.taken = own.inverse * MatrixXd(block.local.h(free_own_, free_shared_));
        own.noise = own.inverse * MatrixXd(block.spreads.at(Cause::noise)(free_own_, free_own_)) * own.inverse;
        const auto reduced = [&](const MatrixXd& whole) -> MatrixXd {
            const MatrixXd half = whole(Eigen::all, free_shared_) - MatrixXd(whole(Eigen::all, free_own_)) * own.taken;
            return half(free_shared_, Eigen::all) - own.taken.transpose() * MatrixXd(half(free_own_, Eigen::all));
        };
        sum.h += reduced(block.local.h);
        for (const auto& [cause, spread] : block.spreads)
            sum.spreads.try_emplace(cause, zero).first->second += reduced(spread);
    };
    Information all{zero};
    for (const Information& sum : summedInRuns(blocks_.size(), all, add)) {
        all.h += sum.h;
        for (const auto& [cause, spread] : sum.spreads) all.spreads.try_emplace(cause, zero).first->second += spread;
    }
    ParameterTable table = problem.parameters;
    startFrom(table, values.col(0));
    for (const Index k : problem.own) table[k].fixed = true;
    shared_.emplace(table, problem.penalties, problem.doubts, all, values.col(0));
}

BlockCovariance::Split BlockCovariance::split(Index block, const Estimate& estimate) const {
    const Own& own = blocks_[block];
    const VectorXd slopes = estimate.gradient(free_own_);
    Split split{estimate, slopes.dot(own.noise * slopes)};
    split.other_variance = std::max(0.0, slopes.dot(own.inverse * slopes) - split.noise_variance);
    split.shared.gradient(free_shared_) -= own.taken.transpose() * slopes;
    return split;
}

Row BlockCovariance::row(std::string name, std::string quantity, const Split& split, std::string unit) const {
    Row row = shared().row(std::move(name), std::move(quantity), split.shared, std::move(unit));
    if (row.flag == Flag::undetermined || split.noise_variance == 0) return row;
    row.flag = Flag::none;
    row.budget.addVariance(Cause::noise, split.noise_variance);
    row.budget.addVariance(Cause::line_shape, split.other_variance);
    row.sd = row.budget.total();
    return row;
}

}  // namespace residua
