#include "core/metabolites/model/priors.h"

#include "core/base/message.h"
#include "core/metabolites/alignment.h"
#include "core/solve/solver.h"

namespace residua {
namespace {

using M = CombinationModel;

/// How far the fit may move from the coarse shift.
constexpr double kFineShiftPpm = 0.1;
/// The part of the common widths' upper bounds that does not grow with the field.
constexpr double kWidthAllowanceHz = 10;
/// A parameter under a prior is bounded this far from its mean.
constexpr double kPriorBoundSds = 6;
/// The prior SDs of the line shape's first weight, of the others per number of their spline, and of a foot's share.
constexpr double kFirstShapeSd = 0.02, kShapeSdPerSpline = 0.03, kFootShareSd = 0.2;
/// An entry may be narrower than the common line by this share of its width.
constexpr double kMostNarrowingShare = 0.8;
/// The prior SD of the first-order phase.
constexpr double kDelaySdDegPerPpm = 20;
/// The floor of a ratio prior's denominator, as a share of the largest metabolite.
constexpr double kRatioFloorShare = 0.05;
/// The prior SD of an error that the widths of all simulated macromolecules share. It stands for their couplings and
/// their T2, so it does not grow with the field.
constexpr double kSharedWidthErrorHz = 4;

/// Likewise for the shifts of a measured spectrum's regions: how well that was referenced, or can be by its pattern.
constexpr double kSharedShiftErrorPpm = 0.04;
/// The prior SD of their one phase.
constexpr double kMeasuredPhaseSdDeg = 12;

/// Turns independent priors on single parameters into ones whose errors have a part in common, with this SD.
void shareAnError(std::vector<Penalty>& priors, double shared_sd, double noise_sd) {
    const auto share = [&](const Penalty& one) { return shared_sd * one.terms[0].weight / noise_sd; };
    double size = 0;
    Penalty common;
    for (const Penalty& one : priors) {
        size += square(share(one));
        common.terms.push_back({one.terms[0].parameter, share(one) * one.terms[0].weight});
        common.target += share(one) * one.target;
    }
    for (Penalty& one : priors) {
        const double taken = share(one) * (1 - 1 / std::sqrt(1 + size)) / size;
        for (const auto& [parameter, weight] : common.terms) one.terms.push_back({parameter, -taken * weight});
        one.target -= taken * common.target;
    }
}

/// Frees a parameter within reach of its prior.
void freeNear(Parameter& parameter, double mean, double sd) {
    parameter.fixed = false;
    parameter.link.reset();
    parameter.lower = mean - kPriorBoundSds * sd;
    parameter.upper = mean + kPriorBoundSds * sd;
}

}  // namespace

ParameterTable CombinationPriors::parameters(double phase_deg) const {
    const double width_hz = startingWidthHz(mhz_);
    ParameterTable table{
        {.name = "phase_deg", .value = phase_deg, .largest_step = 30},
        {.name = "delay_ms", .fixed = !settings_.first_order_phase, .largest_step = 30 / mhz_},
        {.name = "shift_hz", .lower = -kFineShiftPpm * mhz_, .upper = kFineShiftPpm * mhz_, .largest_step = width_hz},
        {.name = "lorentz_hz",
         .value = 1,
         .lower = -ingredients_.linewidth_hz,
         .upper = 0.2 * mhz_ + kWidthAllowanceHz,
         .largest_step = width_hz},
        {.name = "gauss_hz^2",
         .value = square(width_hz),
         .lower = 0,
         .upper = square(0.25 * mhz_ + kWidthAllowanceHz)}};
    for (Index k = 0; k < 2 * M::kShapeCurves; ++k)
        table.push_back({.name = fmt::format("shape {}", k + 1), .fixed = true});

    for (const Ingredient& ingredient : ingredients_.list) {
        table.push_back({.name = ingredient.name, .lower = ingredient.turns ? -kInfinity : 0, .linear = true});
        table.push_back({.name = ingredient.name + " shift_hz", .fixed = true});
        table.push_back({.name = ingredient.name + " damping_hz", .value = ingredient.damping_hz, .fixed = true});
        table.resize(table.size() + 2, {.fixed = true});
    }
    // A measured spectrum finds its place before any baseline is chosen, which would otherwise make room for its error.
    for (Index k = 0; k < std::ssize(ingredients_.list); ++k) {
        const Ingredient& one = ingredients_.list[k];
        if (!one.isRegion()) continue;
        const Index first =
            std::ranges::find(ingredients_.list, one.part_of, &Ingredient::part_of) - ingredients_.list.begin();
        for (const auto& [own, sd] :
             {std::pair{M::kOwnShiftHz, kSharedShiftErrorPpm / 2 * mhz_}, {M::kOwnPhase, kMeasuredPhaseSdDeg}}) {
            if (k == first) freeNear(table[M::index(k, own)], 0, sd);
            if (k != first) table[M::index(k, own)].link = Link{M::index(first, own)};
        }
        table[M::index(k, M::kOwnPhase)].name = one.part_of + " phase_deg";
    }
    return table;
}

void CombinationPriors::release(Problem& problem, const VectorXd& values, double noise_sd, double linewidth_hz,
                                bool feet) const {
    startFrom(problem.parameters, values);
    problem.penalties.clear();
    problem.doubts.clear();
    if (learnt_ != nullptr) holdLearnt(problem, values, noise_sd);
    for (const RatioPrior& ratio : ingredients_.ratios) {
        if (!isLearnt(ingredients_.list[ratio.numerator[0].first].name, "share"))
            problem.penalties.push_back(ratioPenalty(ratio, values, noise_sd));
    }
    releaseShape(problem, noise_sd, feet);
    releaseIngredients(problem, noise_sd, linewidth_hz);
}

void CombinationPriors::releaseShape(Problem& problem, double noise_sd, bool feet) const {
    for (Index k = 0; k < M::kFirstFoot - M::kFirstShape && settings_.free_shape; ++k) {
        const double sd = k == 0 ? kFirstShapeSd : kShapeSdPerSpline * std::floor(1 + real(k) / 2);
        freeNear(problem.parameters[M::kFirstShape + k], 0, sd);
        problem.penalties.push_back(prior(M::kFirstShape + k, 0, sd, noise_sd, Cause::line_shape));
    }
    for (Index k = 0; k < M::kFeet; ++k) {
        const Index foot = M::kFirstFoot + 2 * k;
        problem.parameters[foot] = {.name = "foot",
                                    .value = feet ? problem.parameters[foot].value : 0,
                                    .lower = 0,
                                    .upper = 0.4,
                                    .fixed = !feet};
        if (feet) problem.penalties.push_back(prior(foot, 0, kFootShareSd, noise_sd, Cause::line_shape));
    }
    if (settings_.first_order_phase)
        problem.penalties.push_back(
            prior(M::kDelayMs, 0, kDelaySdDegPerPpm / 0.36 / mhz_, noise_sd, Cause::line_shape));
}

void CombinationPriors::releaseIngredients(Problem& problem, double noise_sd, double linewidth_hz) const {
    std::vector<Penalty> group_widths;
    std::vector<Penalty> region_shifts;
    for (Index k = 0; k < std::ssize(ingredients_.list); ++k) {
        const Ingredient& one = ingredients_.list[k];
        const Cause cause = one.simulated || one.measured ? Cause::macromolecules : Cause::line_shape;
        if (const Index phase = M::index(k, M::kOwnPhase); one.isRegion() && !problem.parameters[phase].link)
            problem.penalties.push_back(prior(phase, 0, kMeasuredPhaseSdDeg, noise_sd, cause));
        if (const Index shift = M::index(k, M::kOwnShiftHz); one.shift_sd_ppm != 0) {
            freeNear(problem.parameters[shift], 0,
                     std::hypot(one.shift_sd_ppm, one.isRegion() ? kSharedShiftErrorPpm / 2 : 0) * mhz_);
            if (!isLearnt(one.name, "shift_ppm"))
                (one.isRegion() ? region_shifts : problem.penalties)
                    .push_back(prior(shift, 0, one.shift_sd_ppm * mhz_, noise_sd, cause));
        }
        if (one.damping_sd_hz == 0) continue;
        Parameter& damping = problem.parameters[M::index(k, M::kDampingHz)];
        freeNear(damping, one.damping_hz, one.damping_sd_hz);
        damping.lower = std::max(damping.lower, one.damping_hz > 0 ? 0 : -kMostNarrowingShare * linewidth_hz);
        if (isLearnt(one.name, "damping_hz")) continue;
        Penalty width = prior(M::index(k, M::kDampingHz), one.damping_hz, one.damping_sd_hz, noise_sd, cause);
        (sharesWidth(one) ? group_widths : problem.penalties).push_back(std::move(width));
    }
    // Otherwise the line shape bends to give them all another width, and takes the metabolites' areas with it.
    shareAnError(group_widths, kSharedWidthErrorHz, noise_sd);
    shareAnError(region_shifts, kSharedShiftErrorPpm * mhz_, noise_sd);
    for (auto* shared : {&group_widths, &region_shifts})
        std::ranges::move(*shared, std::back_inserter(problem.penalties));
}

Penalty CombinationPriors::ratioPenalty(const RatioPrior& ratio, const VectorXd& values, double noise_sd) const {
    double largest = 0;
    for (Index k = 0; k < std::ssize(ingredients_.list); ++k) {
        if (ingredients_.list[k].metabolite) largest = std::max(largest, values[M::index(k, M::kAmplitude)]);
    }
    // The SD is absolute, from the preliminary fit. Its floor keeps a prior whose denominator is absent from pinning
    // the numerator to zero.
    double size = kRatioFloorShare * largest;
    for (const auto& [k, weight] : ratio.denominator) size += weight * values[M::index(k, M::kAmplitude)];
    Penalty penalty{.cause = ratio.cause};
    if (size == 0) return penalty;
    const double strength = noise_sd / (ratio.sd * size);
    for (const auto& [k, weight] : ratio.numerator)
        penalty.terms.push_back({M::index(k, M::kAmplitude), strength * weight});
    for (const auto& [k, weight] : ratio.denominator)
        penalty.terms.push_back({M::index(k, M::kAmplitude), -strength * weight * ratio.mean});
    return penalty;
}

bool CombinationPriors::sharesWidth(const Ingredient& ingredient) const {
    return settings_.shared_mm_width && settings_.mm_lines == MacromoleculeLines::brain && ingredient.simulated &&
           ingredient.isMacromolecule();
}

bool CombinationPriors::isLearnt(const std::string& name, std::string_view quantity) const {
    return learnt_ != nullptr && std::ranges::any_of(learnt_->values, [&](const LearntValue& value) {
               return value.name == name && value.quantity == quantity;
           });
}

std::vector<Learnable> CombinationPriors::learnable() const {
    std::vector<Learnable> all;
    for (Index k = 0; const RatioPrior& ratio : ingredients_.ratios) {
        if (const Ingredient& own = ingredients_.list[ratio.numerator[0].first]; own.isMacromolecule())
            all.push_back({own.name, "share", ratio.mean, ratio.sd, 0, k});
        ++k;
    }
    for (const bool macromolecules : {true, false}) {
        for (Index k = 0; k < std::ssize(ingredients_.list); ++k) {
            const Ingredient& one = ingredients_.list[k];
            if (!(macromolecules ? one.isMacromolecule() : one.metabolite)) continue;
            if (macromolecules && one.damping_sd_hz > 0)
                all.push_back({one.name, "damping_hz", one.damping_hz, one.damping_sd_hz,
                               sharesWidth(one) ? kSharedWidthErrorHz : 0, M::index(k, M::kDampingHz)});
            if (one.shift_sd_ppm > 0)
                all.push_back({one.name, "shift_ppm", 0, one.shift_sd_ppm, 0, M::index(k, M::kOwnShiftHz)});
        }
    }
    return all;
}

void CombinationPriors::holdLearnt(Problem& problem, const VectorXd& values, double noise_sd) const {
    const std::vector<Learnable> known = learnable();
    const Index count = std::ssize(learnt_->values);
    MatrixXd slopes = MatrixXd::Zero(values.size(), count);
    for (const LearntValue& learnt : learnt_->values) {
        Penalty& penalty = problem.penalties.emplace_back();
        const auto own = std::ranges::find_if(
            known, [&](const Learnable& one) { return one.name == learnt.name && one.quantity == learnt.quantity; });
        if (own == known.end()) continue;  // its signal was switched off since
        if (learnt.quantity == "share") {
            RatioPrior ratio = ingredients_.ratios[own->place];
            std::tie(ratio.mean, ratio.sd) = std::pair(learnt.value, own->heldSd());
            penalty = ratioPenalty(ratio, values, noise_sd);
        } else {
            const double unit = learnt.quantity == "shift_ppm" ? -mhz_ : 1;
            const bool metabolite = ingredients_.list[M::ownerOf(own->place).first].metabolite;
            penalty = prior(own->place, unit * learnt.value, unit * own->heldSd(), noise_sd,
                            metabolite ? Cause::line_shape : Cause::macromolecules);
        }
        for (Index error = 0; error < std::min(count, std::ssize(learnt.errors)); ++error) {
            for (const Term& term : penalty.terms)
                slopes(term.parameter, error) += term.weight * learnt.errors[error] / own->heldSd();
        }
    }
    for (Index error = 0; error < count; ++error) {
        Penalty& doubt = problem.doubts.emplace_back(Penalty{.cause = problem.penalties[error].cause});
        for (Index k = 0; k < values.size(); ++k) {
            if (slopes(k, error) != 0) doubt.terms.push_back({k, slopes(k, error)});
        }
    }
}

std::vector<Index> absentParameters(const Ingredients& ingredients, const VectorXd& values) {
    std::vector<Index> absent;
    for (Index k = 0; k < std::ssize(ingredients.list); ++k) {
        if (values[M::index(k, M::kAmplitude)] == 0) absent.push_back(M::index(k, M::kAmplitude));
    }
    for (Index foot = M::kFirstFoot; foot < M::index(0, M::kAmplitude); foot += 2) {
        if (values[foot] <= 0) absent.push_back(foot);
    }
    return absent;
}

}  // namespace residua
