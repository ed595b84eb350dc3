#include <span>

#include "core/base/text.h"
#include "core/metabolites/fitter.h"
#include "core/metabolites/verdict/amounts.h"
#include "core/metabolites/verdict/residual.h"
#include "core/metabolites/verdict/rivals.h"
#include "core/metabolites/water.h"
#include "core/signal/line_shape.h"
#include "core/signal/resample.h"
#include "core/solve/quantity_titles.h"

namespace residua {
namespace {

/// A signal must stand out by this much for ratios to it to be given.
constexpr double kDenominatorProofSds = 2;
/// A sum is present if it stands out by this much.
constexpr double kPresentSumSds = 2;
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
    std::optional<WaterReference> reference;
    std::pair<double, double> water_amplitude;
    if (water != nullptr && !ingredients_.per_proton) {
        result.check("basis_uncalibrated",
                     say("There are no concentrations, because the basis has no singlet (Cr, PCr, NAA, Gly, Ace or "
                         "sIns) to calibrate it by."),
                     say("Add one to it."));
    } else if (water != nullptr) {
        // A time that was wrong in the data's header is just as wrong in the water's, if they agree.
        Acquisition own = water->acquisition;
        for (const auto time : {&Acquisition::echo_s, &Acquisition::repetition_s}) {
            if (own.*time == header_.*time) own.*time = acquisition_.*time;
        }
        reference.emplace(scaling, acquisition_, own, settings_.sample);
        water_amplitude = waterAmplitude(*water);
        result.add(reference->findings());
        result.assumptions.insert(result.assumptions.end(), reference->assumptions().begin(),
                                  reference->assumptions().end());
    }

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
            if (reference)
                millimolar =
                    millimolar + amplitude(k) * (2 * ingredients_.per_proton.value_or(1) / water_amplitude.first *
                                                 reference->millimolar(ingredients_.list[k].name));
        }
        // With its absent members held, a sum near zero would seem to be known far better than any of them.
        const Covariance& own =
            is_sum && sum.value > kPresentSumSds * covariance.sd(sum).value_or(0) ? of_sums : covariance;
        const std::size_t first_row = result.rows.size();
        if (reference && ingredients_.list[members[0]].metabolite)
            reference->addRows(own.row(name, "concentration", millimolar, "mM"), ingredients_.list[members[0]].name,
                               water_amplitude.second / water_amplitude.first, result.rows);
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

FitResult MetaboliteFitter::report(const Fitted& fitted, const Fid* water, const Hints& hints) const {
    using M = CombinationModel;
    const VectorXd& values = fitted.solution.values;
    const VectorXcd signal = fitted.model.withoutBaseline(values);
    const VectorXcd residual = fitted.model.unexplained(values);

    FitResult result;
    result.curves = curvesOf(fitted, residual, hints.components);
    result.values = fitted.start;

    result.assumptions = ingredients_.assumptions;
    result.add(ingredients_.findings);

    const Covariance& covariance = fitted.covariance;
    addAmounts(covariance, fitted.of_sums, water, hints, result);
    if (hints.like == nullptr) result.condition_number = covariance.conditionNumber();
    result.residual_sum_of_squares = residual.squaredNorm();
    const double residual_sd = residual.norm() / std::sqrt(real(2 * residual.size()));
    const bool exact = !(residual_sd > kRounding * signal.cwiseAbs().maxCoeff());
    judgeNoise(result, fitted.solution.converged, fitted.noise);

    const VectorXcd narrow = metabolitesOf(fitted.model, values);
    const double snr = narrow.cwiseAbs().maxCoeff() / fitted.noise.sd;
    const double linewidth_hz = linewidthHz(fitted.model, values);
    const double flexibility = fitted.model.baseline().freedom() / dry_baseline_.spanPpm();
    const std::string overall = kOverall;
    result.rows.push_back({overall, "snr", snr});
    result.rows.push_back({overall, "linewidth_hz", linewidth_hz, {}, "Hz"});
    result.rows.push_back(covariance.row(
        overall, "shift_ppm", fitted.coarse_shift_ppm + covariance[M::kShiftHz] / acquisition_.hzPerPpm(), "ppm"));
    result.rows.push_back(covariance.row(
        overall, "phase_deg", covariance[M::kPhase] - 360 * std::round(fitted.start[M::kPhase] / 360), "deg"));
    result.rows.push_back(covariance.row(overall, "delay_ms", covariance[M::kDelayMs], "ms"));
    result.rows.push_back({overall, "baseline_per_ppm", flexibility});
    result.rows.push_back({overall, "residual_to_noise", residual_sd / fitted.noise.sd});

    std::vector<Component> spectra;
    for (const auto& [name, members] : reportedEntries(ingredients_)) {
        if (!ingredients_.list[members[0]].metabolite) continue;
        VectorXcd& sum = spectra.emplace_back(Component{name, VectorXcd::Zero(signal.size())}).samples;
        for (const Index k : members) sum += values[M::index(k, M::kAmplitude)] * fitted.model.columns().col(k);
    }
    const bool structured = !exact && judgeResidual(residual, narrow, spectra, result);
    if (!exact && acquisition_.nucleus == "1H") judgeSplitting(residual, narrow, band_.bins().ppm, result);
    if (acquisition_.nucleus == "1H") judgeAmounts(settings_, acquisition_.mhz, result);
    addDoubts(fitted, structured, narrow, result);
    if (hints.rivals && !exact && acquisition_.nucleus == "1H")
        judgeRivals({fitted.model, fitted.problem, values, covariance, ingredients_, band_, acquisition_,
                     fitted.data.size(), fitted.misfit_sd},
                    result);
    if (const auto names = covariance.undeterminedNames(); !names.empty()) {
        result.check("undetermined",
                     say("The data cannot determine these, so they have no SD: {0}.", listOfParameters(names)),
                     say("Switch some off, or widen the range."));
    }
    result.assumptions.push_back(adaptive_ ? say("The baseline is an adaptive penalised spline.")
                                           : say("The baseline is a penalised spline of one stiffness."));
    return result;
}

}  // namespace residua
