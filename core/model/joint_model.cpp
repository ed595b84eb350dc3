#include "core/model/joint_model.h"

#include "core/algebra/linear_algebra.h"
#include "core/base/job.h"
#include "core/solve/solver.h"

namespace residua {
namespace {

void addTo(Information& sum, const Information& own, double weight) {
    sum.h += weight * own.h;
    for (const auto& [cause, spread] : own.spreads)
        sum.spreads.try_emplace(cause, MatrixXd::Zero(spread.rows(), spread.cols())).first->second += weight * spread;
}

/// Those of the free parameters, but for amplitudes that are at zero.
std::vector<Terms> presentDirections(const Problem& problem, const VectorXd& values) {
    ParameterTable table = problem.parameters;
    for (Index k = 0; k < values.size(); ++k) table[k].fixed = table[k].fixed || (table[k].linear && values[k] <= 0);
    return FreeVariables(table).directions(values);
}

/// Takes the last `count` directions out by a Schur complement. Each has a prior, whose SD is 1 for rows of this SD.
Information withoutLast(Information all, Index count, double row_sd) {
    if (count == 0) return all;
    const Index kept = all.h.rows() - count;
    const MatrixXd own = all.h.bottomRightCorner(count, count) + square(row_sd) * MatrixXd::Identity(count, count);
    const MatrixXd taken =
        solvePositive(own, all.h.bottomLeftCorner(count, kept)).value_or(MatrixXd::Zero(count, kept));
    for (auto& entry : all.spreads) {
        const MatrixXd half = entry.second.leftCols(kept) - entry.second.rightCols(count) * taken;
        entry.second = half.topRows(kept) - taken.transpose() * half.bottomRows(count);
    }
    all.spreads[Cause::line_shape] = square(row_sd) * gram(taken);
    return {all.h.topLeftCorner(kept, kept) - all.h.topRightCorner(kept, count) * taken, std::move(all.spreads)};
}

}  // namespace

Linearised linearised(const Problem& problem, const VectorXd& values) {
    const std::vector<Terms> directions =
        CombinationModel::feltAmong(values, presentDirections(problem, values)).second;
    const Index count = std::ssize(directions);
    Linearised fit{problem.model.derivatives(values, directions),
                   problem.model.residual(values),
                   {MatrixXd::Zero(count, count), VectorXd::Zero(count)}};
    addPenalties(problem.penalties, values, directions, fit.others);
    return fit;
}

LocalValues sharedValues(const VectorXd& values, Index count) {
    LocalValues local{values.head(count), {}};
    local.slopes.reserve(3 * count);
    for (Index k = 0; k < count; ++k) local.slopes.push_back({k, k, 1});
    return local;
}

std::pair<VectorXd, std::vector<Terms>> JointModel::seenBy(std::size_t spectrum, const VectorXd& values,
                                                           const std::vector<Terms>& directions) const {
    LocalValues local = law(values, spectrum);
    std::vector<Terms> seen = local.seen(directions);
    return {std::move(local.values), std::move(seen)};
}

void JointModel::prepare(const VectorXd& values) {
    // The first spectrum lends to all, and the first of each other set of signals to the rest of that set.
    std::vector<std::size_t> leaders;
    std::vector<std::pair<std::size_t, std::size_t>> followers;
    for (std::size_t k = 0; k < parts.size(); ++k) {
        const auto same =
            std::ranges::find_if(leaders, [&](std::size_t j) { return parts[k].model->hasSignalsOf(*parts[j].model); });
        same == leaders.end() ? leaders.push_back(k) : followers.push_back({k, *same});
    }
    const auto follow = [&](std::size_t k, std::size_t like) {
        parts[k].model->prepareLike(law(values, k).values, parts[like].model.get());
    };
    parts.at(0).model->prepare(law(values, 0).values);
    parallelFor(leaders.size() - 1, [&](std::size_t k) { follow(leaders[k + 1], 0); });
    parallelFor(followers.size(), [&](std::size_t k) { follow(followers[k].first, followers[k].second); });
}

VectorXd JointModel::residual(const VectorXd& values) const {
    VectorXd rows(rowsEach() * std::ssize(parts));
    parallelFor(parts.size(), [&](std::size_t k) {
        rows.segment(rowsEach() * static_cast<Index>(k), rowsEach()) =
            parts[k].model->residual(law(values, k).values) / parts[k].sd;
    });
    return rows;
}

MatrixXd JointModel::derivatives(const VectorXd& values, const std::vector<Terms>& directions) const {
    MatrixXd jacobian(rowsEach() * std::ssize(parts), std::ssize(directions));
    for (std::size_t k = 0; k < parts.size(); ++k) {
        const auto [own, seen] = seenBy(k, values, directions);
        jacobian.middleRows(rowsEach() * static_cast<Index>(k), rowsEach()) =
            parts[k].model->derivatives(own, seen) / parts[k].sd;
    }
    return jacobian;
}

Quadratic JointModel::normalEquations(const VectorXd& values, const std::vector<Terms>& directions,
                                      const VectorXd& residual) const {
    const Index count = std::ssize(directions);
    Quadratic all{MatrixXd::Zero(count, count), VectorXd::Zero(count)};
    const auto add = [&](std::size_t k, Quadratic& sum) {
        const auto [own, seen] = seenBy(k, values, directions);
        const Quadratic local = parts[k].model->normalEquations(
            own, seen, residual.segment(rowsEach() * static_cast<Index>(k), rowsEach()));
        sum.h += local.h / square(parts[k].sd);
        sum.g += local.g / parts[k].sd;
    };
    for (const Quadratic& sum : summedInRuns(parts.size(), all, add)) {
        all.h += sum.h;
        all.g += sum.g;
    }
    return all;
}

Information JointModel::information(const VectorXd& values, const std::vector<Terms>& directions) const {
    Information all{MatrixXd::Zero(std::ssize(directions), std::ssize(directions))};
    const auto add = [&](std::size_t k, Information& sum) {
        auto [own, seen] = seenBy(k, values, directions);
        seen.insert(seen.end(), strays.begin(), strays.end());
        Information local = withoutLast(parts[k].model->information(own, seen), std::ssize(strays), parts[k].sd);
        const double noise_share = square(parts[k].noise_sd / parts[k].sd);
        local.spreads[Cause::misfit] = (1 - noise_share) * local.spreads.at(Cause::noise);
        local.spreads[Cause::noise] *= noise_share;
        addTo(sum, local, 1 / square(parts[k].sd));
    };
    for (const Information& sum : summedInRuns(parts.size(), all, add)) addTo(all, sum, 1);
    return all;
}

VectorXcd JointModel::withoutBaseline(const VectorXd& values, std::size_t spectrum) const {
    return parts[spectrum].model->withoutBaseline(law(values, spectrum).values);
}

VectorXcd JointModel::unexplained(const VectorXd& values, std::size_t spectrum) const {
    return parts[spectrum].model->unexplained(law(values, spectrum).values);
}

void JointModel::weighByMisfit(const VectorXd& values) {
    for (std::size_t k = 0; k < parts.size(); ++k)
        parts[k].sd = std::max(parts[k].noise_sd, unexplained(values, k).norm() / std::sqrt(real(rowsEach())));
}

void JointModel::chooseBaselines(
    const Problem& problem, const VectorXd& values,
    const std::function<Smoother(std::size_t, const Linearised&, std::vector<double>&)>& choose) {
    const std::vector<Terms> directions = presentDirections(problem, values);
    const VectorXd rows = residual(values);
    Quadratic all = normalEquations(values, directions, rows);
    addPenalties(problem.penalties, values, directions, all);
    parallelFor(parts.size(), [&](std::size_t k) {
        Part& part = parts[k];
        const auto [own, seen] = seenBy(k, values, directions);
        Linearised bare{part.model->plainDerivatives(own, seen) / part.sd,
                        stacked(part.model->data() - part.model->withoutBaseline(own)) / part.sd, all};
        const Quadratic counted = part.model->baseline().normalEquations(
            bare.jacobian, rows.segment(rowsEach() * static_cast<Index>(k), rowsEach()));
        bare.others.h -= counted.h;
        bare.others.g -= counted.g;
        part.model->setBaseline(choose(k, bare, part.variances));
    });
}

}  // namespace residua
