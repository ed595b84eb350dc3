#include "core/metabolites/model/priors.h"

#include "core/base/message.h"
#include "core/metabolites/alignment.h"

namespace residua {
namespace {

using M = CombinationModel;

/// The largest steps of the phase and of the delay; the second is divided by the frequency.
constexpr double kCommonPhaseStepDeg = 30, kDelayStepMsMhz = 30;
/// How far the fit may move from the coarse shift.
constexpr double kFineShiftPpm = 0.1;
/// The start of the common Lorentzian width.
constexpr double kStartLorentzHz = 1;
/// The upper bounds of the common widths: a part that grows with the field, and one that does not.
constexpr double kMostLorentzPpm = 0.2, kWidthAllowanceHz = 10, kMostGaussPpm = 0.25;
/// A parameter under a prior is bounded this far from its mean.
constexpr double kPriorBoundSds = 6;
/// The prior SD of the line shape's first weight, and of the others per number of their spline.
constexpr double kFirstShapeSd = 0.02, kShapeSdPerSpline = 0.03;
/// The bound and the prior SD of a foot's share of the line.
constexpr double kMostFootShare = 0.4, kFootShareSd = 0.2;
/// An entry may be narrower than the common line by this share of its width.
constexpr double kMostNarrowingShare = 0.8;
/// The prior SD of the first-order phase.
constexpr double kDelaySdDegPerPpm = 20;
/// The floor of a ratio prior's denominator, as a share of the largest metabolite.
constexpr double kRatioFloorShare = 0.05;
/// The prior SD of an error that the widths of all simulated macromolecules share. It stands for their couplings and
/// their T2, so it does not grow with the field.
constexpr double kSharedWidthErrorHz = 4;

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

}  // namespace

/// At first only the common parameters and the amplitudes are free.
ParameterTable CombinationPriors::parameters(double phase_deg) const {
    const double width_hz = startingWidthHz(mhz_);
    ParameterTable table{
        {.name = "phase_deg", .value = phase_deg, .largest_step = kCommonPhaseStepDeg},
        {.name = "delay_ms", .fixed = !settings_.first_order_phase, .largest_step = kDelayStepMsMhz / mhz_},
        {.name = "shift_hz", .lower = -kFineShiftPpm * mhz_, .upper = kFineShiftPpm * mhz_, .largest_step = width_hz},
        {.name = "lorentz_hz",
         .value = kStartLorentzHz,
         .lower = -ingredients_.linewidth_hz,
         .upper = kMostLorentzPpm * mhz_ + kWidthAllowanceHz,
         .largest_step = width_hz},
        {.name = "gauss_hz^2",
         .value = square(width_hz),
         .lower = 0,
         .upper = square(kMostGaussPpm * mhz_ + kWidthAllowanceHz)}};
    for (Index k = 0; k < 2 * M::kShapeSplines; ++k)
        table.push_back({.name = fmt::format("shape {}", k + 1), .fixed = true});

    for (const Ingredient& ingredient : ingredients_.list) {
        table.push_back({.name = ingredient.name, .lower = ingredient.turns ? -kInfinity : 0, .linear = true});
        table.push_back({.name = ingredient.name + " shift_hz", .fixed = true});
        table.push_back({.name = ingredient.name + " damping_hz", .value = ingredient.damping_hz, .fixed = true});
    }
    return table;
}

/// Frees the line shape and each ingredient's shift and damping, under their priors.
void CombinationPriors::release(Problem& problem, double noise_sd, double linewidth_hz, bool feet) const {
    const auto free = [&](Index index, double mean, double sd) {
        if (sd == 0) return;
        Parameter& parameter = problem.parameters[index];
        parameter.fixed = false;

        parameter.lower = mean - kPriorBoundSds * sd;
        parameter.upper = mean + kPriorBoundSds * sd;
        problem.penalties.push_back(prior(index, mean, sd, noise_sd));
    };
    for (Index k = 0; k < M::kFirstFoot - M::kFirstShape && settings_.free_shape; ++k)
        free(M::kFirstShape + k, 0, k == 0 ? kFirstShapeSd : kShapeSdPerSpline * std::floor(1 + real(k) / 2));
    for (Index k = 0; k < M::kFeet; ++k) {
        const Index foot = M::kFirstFoot + 2 * k;
        problem.parameters[foot] = {.name = "foot",
                                    .value = feet ? problem.parameters[foot].value : 0,
                                    .lower = 0,
                                    .upper = kMostFootShare,
                                    .fixed = !feet};
        if (feet) problem.penalties.push_back(prior(foot, 0, kFootShareSd, noise_sd));
    }
    const bool shared_width = settings_.shared_mm_width && settings_.mm_lines == MacromoleculeLines::brain;
    std::vector<Penalty> group_widths;
    for (Index k = 0; k < std::ssize(ingredients_.list); ++k) {
        const Ingredient& ingredient = ingredients_.list[k];
        free(M::index(k, M::kOwnShiftHz), 0, ingredient.shift_sd_ppm * mhz_);
        free(M::index(k, M::kDampingHz), ingredient.damping_hz, ingredient.damping_sd_hz);
        if (ingredient.simulated && ingredient.name.starts_with("MM") && shared_width &&
            ingredient.damping_sd_hz != 0) {
            group_widths.push_back(std::move(problem.penalties.back()));
            problem.penalties.pop_back();
        }
        double& narrowest = problem.parameters[M::index(k, M::kDampingHz)].lower;
        narrowest = std::max(narrowest, ingredient.damping_hz > 0 ? 0 : -kMostNarrowingShare * linewidth_hz);
    }
    // Otherwise the line shape bends to give them all another width, and takes the metabolites' areas with it.
    shareAnError(group_widths, kSharedWidthErrorHz, noise_sd);
    std::ranges::move(group_widths, std::back_inserter(problem.penalties));
    if (settings_.first_order_phase)
        problem.penalties.push_back(prior(M::kDelayMs, 0, kDelaySdDegPerPpm / 0.36 / mhz_, noise_sd));
}

std::vector<Penalty> CombinationPriors::ratioPenalties(const VectorXd& values, double noise_sd) const {
    double largest = 0;
    for (Index k = 0; k < std::ssize(ingredients_.list); ++k) {
        if (ingredients_.list[k].metabolite) largest = std::max(largest, values[M::index(k, M::kAmplitude)]);
    }
    std::vector<Penalty> penalties;
    for (const RatioPrior& ratio : ingredients_.ratios) {
        // The SD is absolute, from the preliminary fit. Its floor keeps a prior whose denominator is absent from
        // pinning the numerator to zero.
        double size = kRatioFloorShare * largest;
        for (const auto& [k, weight] : ratio.denominator) size += weight * values[M::index(k, M::kAmplitude)];
        if (size == 0) continue;
        const double strength = noise_sd / (ratio.sd * size);
        Penalty& penalty = penalties.emplace_back();
        for (const auto& [k, weight] : ratio.numerator)
            penalty.terms.push_back({M::index(k, M::kAmplitude), strength * weight});
        for (const auto& [k, weight] : ratio.denominator)
            penalty.terms.push_back({M::index(k, M::kAmplitude), -strength * weight * ratio.mean});
    }
    return penalties;
}

}  // namespace residua
