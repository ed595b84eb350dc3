#include "core/metabolites/amounts.h"
#include "core/metabolites/spectrum_fit.h"
#include "core/signal/line_shape.h"
#include "core/signal/resample.h"
#include "core/verdict/rules.h"

namespace residua {
namespace {

using M = CombinationModel;

/// A misfit is measured under a metabolite that stands out by this much.
constexpr double kPresentSds = 3;
/// A voxel of a grid with more CSF holds too little tissue for a concentration.
constexpr double kMostScaledCsfShare = 0.8;
/// The components are drawn with no more negative delay than this.
constexpr double kLeastDrawnDelayPoints = -40.0;

std::optional<WaterScale> waterScale(const CombinationSetup& setup, const Fid* water, const SpectrumHints& hints,
                                     FitResult& result) {
    if (water == nullptr || (hints.tissue && hints.tissue->back() > kMostScaledCsfShare)) return std::nullopt;
    WaterScaling scaling = setup.settings.water;
    if (hints.tissue) scaling.fractions = hints.tissue;
    Fid timed = *water;
    // A time that was wrong in the data's header is just as wrong in the water's, if they agree.
    for (const auto time : {&Acquisition::echo_s, &Acquisition::repetition_s}) {
        if (timed.acquisition.*time == setup.header.*time) timed.acquisition.*time = setup.acquisition.*time;
    }
    return WaterScale::of(timed, setup.ingredients.per_proton, scaling, setup.acquisition, setup.settings.sample,
                          result);
}

/// The curves are shown referenced and phased. Inside the range, the baseline is whatever the components and the
/// residual leave of the data.
Curves curvesOf(const FittedCombination& fitted, const VectorXcd& residual, bool components) {
    const CombinationSetup& setup = fitted.setup;
    const VectorXd& values = fitted.solution.values;
    const Index points = fitted.data.size();
    const double delay_s = values[M::kDelayMs] / 1e3;
    Acquisition late = fitted.data.acquisition;
    late.start_s += delay_s;
    const VectorXcd undo =
        std::polar(1.0, 2 * kPi * late.hz(setup.band.bins().ppm.mean()) * delay_s - values[M::kPhase] * kDegree) *
        decay(-2 * kPi * kI * values[M::kShiftHz], 0, late.start_s, late.dwell_s, points);
    Curves curves{{fitted.data.samples.cwiseProduct(undo), late}};
    curves.fitted_range = {setup.band.bins().ppm.minCoeff(), setup.band.bins().ppm.maxCoeff()};
    curves.model = curves.data.samples - setup.band.bins().signal(residual).cwiseProduct(undo);
    if (!components) return curves;
    curves.baseline = curves.model;
    const Resampler delayed(std::max(kLeastDrawnDelayPoints, delay_s / late.dwell_s), 1, points);
    const VectorXcd shape = fitted.model.lineShape(values, late, points);
    for (Index k = 0; k < std::ssize(setup.ingredients.list); ++k) {
        const double amplitude = values[M::index(k, M::kAmplitude)];
        VectorXcd samples = VectorXcd::Zero(points);
        if (amplitude != 0) {
            const Complex rate(-kPi * values[M::index(k, M::kDampingHz)],
                               2 * kPi * values[M::index(k, M::kOwnShiftHz)]);
            samples = std::polar(amplitude, values[M::index(k, M::kOwnPhase)] * kDegree) *
                      delayed(setup.ingredients.list[k].samples)
                          .cwiseProduct(shape)
                          .cwiseProduct(decay(rate, 0, late.start_s, late.dwell_s, points));
        }
        curves.baseline -= samples;
        const std::string& whole = setup.ingredients.list[k].part_of;
        if (!curves.components.empty() && curves.components.back().name == whole) {
            curves.components.back().samples += samples;
        } else {
            curves.components.push_back({setup.ingredients.list[k].reportedAs(), std::move(samples)});
        }
    }
    if (fitted.echoes) {
        curves.components.push_back({kEchoName, setup.band.bins().signal(fitted.echoes->spectrum).cwiseProduct(undo)});
        curves.baseline -= curves.components.back().samples;
    }
    return curves;
}

void measure(const FittedCombination& fitted, const std::vector<Amount>& amounts, const VectorXcd& residual,
             const FitResult& result, Measurements& measured) {
    const CombinationSetup& setup = fitted.setup;
    const VectorXd& values = fitted.solution.values;
    const auto sds = [&](const std::string& name) {
        const Row& row = result.at(name, "amplitude");
        return row.value / row.sd.value_or(kInfinity);
    };
    measured.combination = true;
    measured.undetermined = fitted.covariance.undeterminedNames();
    std::tie(measured.mhz, measured.echo_s, measured.snr, measured.linewidth_hz, measured.shift_ppm) =
        std::tuple(setup.acquisition.mhz, setup.acquisition.echo_s.value_or(kNaN), result.overall("snr"),
                   result.overall("linewidth_hz"), result.overall("shift_ppm"));
    measured.basis_mhz = setup.ingredients.basis_mhz;
    measured.basis_echo_s = setup.ingredients.basis_echo_s;
    measured.shift_on_bound = result.at(kOverall, "shift_ppm").flag == Flag::on_bound;
    if (!setup.settings.baseline_per_ppm)
        measured.baseline_share = result.overall("baseline_per_ppm") /
                                  (setup.adaptive ? setup.dry_baseline.flexibilityPerPpm(0) : Baseline::kMostPerPpm);
    measured.ordinary_protons = setup.acquisition.nucleus == "1H";
    measured.living = setup.ingredients.living && measured.ordinary_protons;
    measured.fits_lipids = setup.settings.lipids;
    for (Index k = M::kFirstShape; k < M::kFirstFoot; ++k)
        measured.shape_strained |= std::abs(values[k]) > fitted.problem.parameters[k].upper / 2;

    const bool exact = !(residual.norm() > kModelRounding * std::sqrt(real(2 * residual.size())) *
                                               fitted.model.withoutBaseline(values).cwiseAbs().maxCoeff());
    if (!exact) measureResidual(residual, fitted.metabolites, measured);
    if (measured.ordinary_protons)
        measureProtons(setup.band.bins().ppm, fitted.model.data(), residual, fitted.metabolites, measured);
    const bool alone =
        setup.settings.refine_measured && std::ranges::count(setup.ingredients.list, true, &Ingredient::measured) == 1;
    for (const auto& [name, members, is_sum, relaxes_as] : amounts) {
        const Ingredient& first = setup.ingredients.list[members[0]];
        if (first.measured && (alone || !first.part_of.empty()) &&
            !(measured.background && measured.background->sds < sds(name)))
            measured.background = {name, sds(name), !alone};
        if (!first.metabolite) continue;
        // Without the singlets, these prove nothing in tissue: the macromolecules have peaks at all their places.
        if (!measured.living || (name != "Glx" && name != "Glu" && name != "Gln"))
            measured.metabolite_sds = std::fmax(measured.metabolite_sds, sds(name));
        if (setup.ingredients.sums.size() > 2 && (name == "tNAA" || name == "tCr" || name == "tCho"))
            measured.singlet_sds = std::fmax(measured.singlet_sds, sds(name));
        if (exact || !(sds(name) > kPresentSds)) continue;
        VectorXcd sum = VectorXcd::Zero(residual.size());
        for (const Index k : members) sum += values[M::index(k, M::kAmplitude)] * fitted.model.column(k);
        measured.under_metabolites.push_back({name, localMisfit(residual, sum, fitted.noise.sd)});
    }
}

}  // namespace

FitResult resultOf(const FittedCombination& fitted, const Fid* water, const SpectrumHints& hints) {
    const CombinationSetup& setup = fitted.setup;
    const VectorXd& values = fitted.solution.values;
    const VectorXcd residual = fitted.model.unexplained(values);

    FitResult result;
    result.curves = curvesOf(fitted, residual, hints.components);
    result.values = fitted.start;

    result.assumptions = setup.ingredients.assumptions;
    result.add(setup.ingredients.findings);
    if (fitted.echoes) {
        result.check(
            "spurious_echo",
            say("A spurious echo peaks at {0:.1f} ppm and {1:.0f} ms, after the metabolites have decayed.",
                fitted.echoes->ppm, 1e3 * fitted.echoes->time_s),
            say("It is drawn as {0} and left out of the residual; look at the metabolites under it.", kEchoName));
    }

    const Covariance& covariance = fitted.covariance;
    const std::vector<Amount> amounts = amountsOf(setup.ingredients);
    addAmounts(amounts, setup.ingredients, covariance, waterScale(setup, water, hints, result), setup.settings.ratio_to,
               result, absentParameters(setup.ingredients, fitted.start));
    if (hints.like == nullptr) {
        std::vector<std::pair<std::string, Estimate>> amplitudes;
        for (const Amount& amount : amounts) {
            if (amount.sum) continue;
            Estimate& sum = amplitudes.emplace_back(amount.name, 0).second;
            for (const Index k : amount.members) sum = sum + covariance[M::index(k, M::kAmplitude)];
        }
        result.correlations = covariance.correlations(amplitudes);
        result.condition_number = covariance.conditionNumber();
    }
    result.residual_sum_of_squares = residual.squaredNorm();
    result.rows.push_back({kOverall, "snr", fitted.metabolites.cwiseAbs().maxCoeff() / fitted.noise.sd});
    result.rows.push_back({kOverall, "linewidth_hz", fitted.linewidth_hz, {}, "Hz"});
    result.rows.push_back(
        covariance.row(kOverall, "shift_ppm",
                       fitted.coarse_shift_ppm + covariance[M::kShiftHz] / setup.acquisition.hzPerPpm(), "ppm"));
    result.rows.push_back(covariance.row(
        kOverall, "phase_deg", covariance[M::kPhase] - 360 * std::round(fitted.start[M::kPhase] / 360), "deg"));
    result.rows.push_back(covariance.row(kOverall, "delay_ms", covariance[M::kDelayMs], "ms"));
    result.rows.push_back(
        {kOverall, "baseline_per_ppm", fitted.model.baseline().freedom() / setup.dry_baseline.spanPpm()});
    result.rows.push_back(
        {kOverall, "residual_to_noise", residual.norm() / std::sqrt(real(2 * residual.size())) / fitted.noise.sd});

    Measurements measured{fitted.solution.converged, fitted.noise};
    // Whatever else is wrong with a water scan follows from its being one.
    measured.unsuppressed = hints.unsuppressed;
    if (!hints.unsuppressed) measure(fitted, amounts, residual, result, measured);
    measured.sample_assumed = hints.sample_assumed;
    measured.phantom_width_hz = hints.phantom_width_hz;
    if (hints.rivals && measured.ordinary_protons && measured.residual_sd > 0) measureRivals(fitted, measured);
    judge(measured, result);
    result.assumptions.push_back(setup.adaptive ? say("The baseline is an adaptive penalised spline.")
                                                : say("The baseline is a penalised spline of one stiffness."));
    return result;
}

}  // namespace residua
