#include <span>

#include "core/metabolites/fitter.h"
#include "core/metabolites/verdict/rivals.h"
#include "core/metabolites/water.h"
#include "core/signal/line_shape.h"
#include "core/signal/resample.h"
#include "core/verdict/rules.h"

namespace residua {
namespace {

/// A signal must stand out by this much for ratios to it to be given.
constexpr double kDenominatorProofSds = 2;
/// A sum is present if it stands out by this much.
constexpr double kPresentSumSds = 2;
/// A misfit is measured under a metabolite that stands out by this much.
constexpr double kPresentSds = 3;
/// A voxel of a grid with more CSF holds too little tissue for a concentration.
constexpr double kMostScaledCsfShare = 0.8;
/// The components are drawn with no more negative delay than this.
constexpr double kLeastDrawnDelayPoints = -40.0;
/// The sums, then the metabolites, then the other signals, each with the ingredients that it is made of.
std::vector<std::pair<std::string, std::vector<Index>>> reportedEntries(const Ingredients& ingredients) {
    std::vector<std::pair<std::string, std::vector<Index>>> entries = ingredients.sums;
    for (const bool metabolites : {true, false}) {
        for (Index k = 0; k < std::ssize(ingredients.list); ++k) {
            const Ingredient& one = ingredients.list[k];
            if (one.metabolite != metabolites || one.turns) continue;
            if (one.part_of.empty() || entries.empty() || entries.back().first != one.part_of)
                entries.emplace_back(one.part_of.empty() ? one.name : one.part_of, std::vector<Index>());
            entries.back().second.push_back(k);
        }
    }
    return entries;
}

}  // namespace

void MetaboliteFitter::addAmounts(const Covariance& covariance, const Covariance& of_sums, const Fid* water,
                                  const Hints& hints, FitResult& result) const {
    WaterScaling scaling = settings_.water;
    if (hints.tissue) scaling.fractions = hints.tissue;
    if (hints.tissue && hints.tissue->back() > kMostScaledCsfShare) water = nullptr;
    const auto amplitude = [&](Index k) {
        return covariance[CombinationModel::index(k, CombinationModel::kAmplitude)];
    };
    std::optional<Fid> timed;
    if (water != nullptr) timed = *water;
    // A time that was wrong in the data's header is just as wrong in the water's, if they agree.
    for (const auto time : {&Acquisition::echo_s, &Acquisition::repetition_s}) {
        if (timed && timed->acquisition.*time == header_.*time) timed->acquisition.*time = acquisition_.*time;
    }
    const auto reference =
        WaterScale::of(timed, ingredients_.per_proton, scaling, acquisition_, settings_.sample, result);

    const auto entries = reportedEntries(ingredients_);
    Estimate denominator;
    for (const auto& [name, members] : entries) {
        for (const Index k : members)
            denominator = name == settings_.ratio_to ? denominator + amplitude(k) : denominator;
    }
    const bool usual = settings_.ratio_to == MetaboliteSettings().ratio_to;
    if (!usual && denominator.gradient.size() == 0)
        throw Error(
            say("Ratios to {0} are asked for, but the fit has no such signal. Choose tNAA, tCr, tCho, Glx or an entry.",
                settings_.ratio_to));
    const bool has_denominator =
        denominator.value > kDenominatorProofSds * covariance.sd(denominator).value_or(kInfinity);
    if (!has_denominator && denominator.gradient.size() > 0)
        result.check("no_creatine",
                     usual ? say("Creatine is not clearly present, so there are no ratios to it.")
                           : say("{0} is not clearly present, so there are no ratios to it.", settings_.ratio_to),
                     say("Use concentrations or amplitudes."));

    std::vector<std::pair<std::string, Estimate>> amplitudes;
    for (const auto& [name, members] : entries) {
        const bool is_sum = name != ingredients_.list[members[0]].name && ingredients_.list[members[0]].part_of.empty();
        Estimate sum;
        Estimate millimolar;
        double spread = 0;
        for (const Index k : members) {
            spread += ingredients_.list[k].spread * amplitude(k).value;
            sum = sum + amplitude(k);
            if (reference) millimolar = millimolar + amplitude(k) * reference->millimolar(ingredients_.list[k].name);
        }
        // With its absent members held, a sum near zero would seem to be known far better than any of them.
        const Covariance& own =
            is_sum && sum.value > kPresentSumSds * covariance.sd(sum).value_or(0) ? of_sums : covariance;
        const std::size_t first_row = result.rows.size();
        if (reference && ingredients_.list[members[0]].metabolite)
            reference->addRows(own.row(name, "concentration", millimolar, "mM"), ingredients_.list[members[0]].name,
                               result.rows);
        if (has_denominator)
            result.rows.push_back(name == settings_.ratio_to ? Row{name, "ratio", 1, {}, "", Flag::fixed}
                                                             : own.row(name, "ratio", sum / denominator));
        result.rows.push_back(own.row(name, "amplitude", sum, "a.u."));
        for (Row& row : std::span(result.rows).subspan(first_row)) {
            if (spread > 0) row.widen(Cause::pulses, row.value * spread / sum.value);
        }
        if (!is_sum) amplitudes.emplace_back(name, sum);
    }
    if (!usual) result.note("ratio_to", say("Ratios are to {0}.", settings_.ratio_to));
    if (hints.like == nullptr) result.correlations = covariance.correlations(amplitudes);
}

/// The curves are shown referenced and phased. Inside the range, the baseline is whatever the components and the
/// residual leave of the data.
Curves MetaboliteFitter::curvesOf(const Fitted& fitted, const VectorXcd& residual, bool components) const {
    using M = CombinationModel;
    const VectorXd& values = fitted.solution.values;
    const Index points = fitted.data.size();
    const double delay_s = values[M::kDelayMs] / 1e3;
    Acquisition late = fitted.data.acquisition;
    late.start_s += delay_s;
    const VectorXcd undo = std::polar(1.0, 2 * kPi * hz_.mean() * delay_s - values[M::kPhase] * kDegree) *
                           decay(-2 * kPi * kI * values[M::kShiftHz], 0, late.start_s, late.dwell_s, points);
    Curves curves{{fitted.data.samples.cwiseProduct(undo), late}};
    curves.fitted_range = {band_.bins().ppm.minCoeff(), band_.bins().ppm.maxCoeff()};
    curves.model = curves.data.samples - band_.bins().signal(residual).cwiseProduct(undo);
    if (!components) return curves;
    curves.baseline = curves.model;
    const Resampler delayed(std::max(kLeastDrawnDelayPoints, delay_s / late.dwell_s), 1, points);
    const VectorXcd shape = fitted.model.lineShape(values, late, points);
    for (Index k = 0; k < std::ssize(ingredients_.list); ++k) {
        const double amplitude = values[M::index(k, M::kAmplitude)];
        VectorXcd samples = VectorXcd::Zero(points);
        if (amplitude != 0) {
            const Complex rate(-kPi * values[M::index(k, M::kDampingHz)],
                               2 * kPi * values[M::index(k, M::kOwnShiftHz)]);
            samples = amplitude * delayed(ingredients_.list[k].samples)
                                      .cwiseProduct(shape)
                                      .cwiseProduct(decay(rate, 0, late.start_s, late.dwell_s, points));
        }
        curves.baseline -= samples;
        const std::string& whole = ingredients_.list[k].part_of;
        if (!curves.components.empty() && curves.components.back().name == whole) {
            curves.components.back().samples += samples;
        } else {
            curves.components.push_back({whole.empty() ? ingredients_.list[k].name : whole, std::move(samples)});
        }
    }
    if (fitted.echoes) {
        curves.components.push_back({kEchoName, band_.bins().signal(fitted.echoes->spectrum).cwiseProduct(undo)});
        curves.baseline -= curves.components.back().samples;
    }
    return curves;
}

void MetaboliteFitter::measure(const Fitted& fitted, const VectorXcd& residual, const FitResult& result,
                               Measurements& measured) const {
    using M = CombinationModel;
    const VectorXd& values = fitted.solution.values;
    const auto overall = [&](const char* quantity) { return result.at(kOverall, quantity).value; };
    const auto sds = [&](const std::string& name) {
        const Row& row = result.at(name, "amplitude");
        return row.value / row.sd.value_or(kInfinity);
    };
    measured.combination = true;
    measured.undetermined = fitted.covariance.undeterminedNames();
    std::tie(measured.mhz, measured.echo_s, measured.snr, measured.linewidth_hz, measured.shift_ppm) =
        std::tuple(acquisition_.mhz, acquisition_.echo_s.value_or(kNaN), overall("snr"), overall("linewidth_hz"),
                   overall("shift_ppm"));
    measured.shift_on_bound = result.at(kOverall, "shift_ppm").flag == Flag::on_bound;
    if (!settings_.baseline_per_ppm)
        measured.baseline_share =
            overall("baseline_per_ppm") / (adaptive_ ? dry_baseline_.flexibilityPerPpm(0) : Baseline::kMostPerPpm);
    measured.ordinary_protons = acquisition_.nucleus == "1H";
    measured.living = ingredients_.living && measured.ordinary_protons;
    measured.fits_lipids = settings_.lipids;
    for (Index k = M::kFirstShape; k < M::kFirstFoot; ++k)
        measured.shape_strained |= std::abs(values[k]) > fitted.problem.parameters[k].upper / 2;

    const VectorXcd narrow = metabolitesOf(fitted.model, values);
    const bool exact = !(residual.norm() > kRounding * std::sqrt(real(2 * residual.size())) *
                                               fitted.model.withoutBaseline(values).cwiseAbs().maxCoeff());
    if (!exact) measureResidual(residual, narrow, measured);
    if (measured.ordinary_protons) measureProtons(band_.bins().ppm, fitted.model.data(), residual, narrow, measured);
    for (const auto& [name, members] : reportedEntries(ingredients_)) {
        const Ingredient& first = ingredients_.list[members[0]];
        const bool alone =
            settings_.refine_measured && std::ranges::count(ingredients_.list, true, &Ingredient::measured) == 1;
        if (first.measured && (alone || !first.part_of.empty()) &&
            !(measured.background && measured.background->sds < sds(name)))
            measured.background = {name, sds(name), !alone};
        if (!first.metabolite) continue;
        measured.metabolite_sds = std::fmax(measured.metabolite_sds, sds(name));
        if (ingredients_.sums.size() > 2 && (name == "tNAA" || name == "tCr" || name == "tCho"))
            measured.singlet_sds = std::fmax(measured.singlet_sds, sds(name));
        if (exact || !(sds(name) > kPresentSds)) continue;
        VectorXcd sum = VectorXcd::Zero(residual.size());
        for (const Index k : members) sum += values[M::index(k, M::kAmplitude)] * fitted.model.column(k);
        measured.under_metabolites.push_back({name, localMisfit(residual, sum, fitted.noise.sd)});
    }
}

FitResult MetaboliteFitter::report(const Fitted& fitted, const Fid* water, const Hints& hints) const {
    using M = CombinationModel;
    const VectorXd& values = fitted.solution.values;
    const VectorXcd residual = fitted.model.unexplained(values);

    FitResult result;
    result.curves = curvesOf(fitted, residual, hints.components);
    result.values = fitted.start;

    result.assumptions = ingredients_.assumptions;
    result.add(ingredients_.findings);
    if (fitted.echoes) {
        result.check(
            "spurious_echo",
            say("A spurious echo peaks at {0:.1f} ppm and {1:.0f} ms, after the metabolites have decayed.",
                fitted.echoes->ppm, 1e3 * fitted.echoes->time_s),
            say("It is drawn as {0} and left out of the residual; look at the metabolites under it.", kEchoName));
    }

    const Covariance& covariance = fitted.covariance;
    addAmounts(covariance, fitted.of_sums, water, hints, result);
    if (hints.like == nullptr) result.condition_number = covariance.conditionNumber();
    result.residual_sum_of_squares = residual.squaredNorm();
    const double residual_sd = residual.norm() / std::sqrt(real(2 * residual.size()));

    const VectorXcd narrow = metabolitesOf(fitted.model, values);
    const double snr = narrow.cwiseAbs().maxCoeff() / fitted.noise.sd;
    const double linewidth_hz = linewidthHz(fitted.model, values);
    const double flexibility = fitted.model.baseline().freedom() / dry_baseline_.spanPpm();

    result.rows.push_back({kOverall, "snr", snr});
    result.rows.push_back({kOverall, "linewidth_hz", linewidth_hz, {}, "Hz"});
    result.rows.push_back(covariance.row(
        kOverall, "shift_ppm", fitted.coarse_shift_ppm + covariance[M::kShiftHz] / acquisition_.hzPerPpm(), "ppm"));
    result.rows.push_back(covariance.row(
        kOverall, "phase_deg", covariance[M::kPhase] - 360 * std::round(fitted.start[M::kPhase] / 360), "deg"));
    result.rows.push_back(covariance.row(kOverall, "delay_ms", covariance[M::kDelayMs], "ms"));
    result.rows.push_back({kOverall, "baseline_per_ppm", flexibility});
    result.rows.push_back({kOverall, "residual_to_noise", residual_sd / fitted.noise.sd});

    Measurements measured{fitted.solution.converged, fitted.noise};
    // Whatever else is wrong with a water scan follows from its being one.
    measured.unsuppressed = hints.unsuppressed;
    if (!hints.unsuppressed) measure(fitted, residual, result, measured);
    measured.sample_assumed = hints.sample_assumed;
    if (hints.rivals && measured.ordinary_protons && measured.residual_sd > 0)
        measureRivals({fitted.model, fitted.problem, values, covariance, ingredients_, band_, acquisition_,
                       fitted.data.size(), fitted.misfit_sd},
                      measured);
    judge(measured, result);
    result.assumptions.push_back(adaptive_ ? say("The baseline is an adaptive penalised spline.")
                                           : say("The baseline is a penalised spline of one stiffness."));
    return result;
}

}  // namespace residua
