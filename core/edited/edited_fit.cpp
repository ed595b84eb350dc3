#include "core/edited/edited_fit.h"

#include "core/edited/edited_basis.h"
#include "core/metabolites/fitter.h"
#include "core/metabolites/model/broad_errors.h"
#include "core/process/references.h"
#include "core/scan/sequence_names.h"
#include "core/verdict/rules.h"

namespace residua {
namespace {

using M = CombinationModel;

/// The baseline of the sum is at least this supple.
constexpr double kLeastSumBaselinePerPpm = 2.5;
constexpr std::array kEditedPasses{SolverOptions{.iterations = 30, .tolerance = 5e-3},
                                   SolverOptions{.iterations = 100, .tolerance = 1e-4}};
/// Choline is not edited, so what the difference shows of it is an artefact.
constexpr PpmRange kCholineRange{3.15, 3.28};

/// The sum and each difference are the parts of `joint`, which `problem` fits.
Solution solveEdited(JointModel& joint, Problem& problem, const CombinationSetup& setup, const Ingredients& ingredients,
                     double linewidth_hz, bool adaptive, const Job& job) {
    const Bins& bins = setup.band.bins();
    Solution solution = solve(problem, {.iterations = 0}, job);
    for (const SolverOptions& pass : kEditedPasses) {
        CombinationPriors(ingredients, setup.settings, setup.acquisition.mhz)
            .release(problem, solution.values, 1, linewidth_hz, false);
        for (Index k = 0; k < std::ssize(ingredients.list); ++k) {
            if (ingredients.list[k].part_of == kSubtractionName)
                problem.penalties.push_back(prior(M::index(k, M::kAmplitude), 0, 1, 1, Cause::line_shape));
        }
        if (adaptive && setup.adaptive && &pass != kEditedPasses.data()) {
            const AdaptiveBaseline of_difference(setup.wet_baseline.get(), setup.dry_baseline, bins, setup.acquisition,
                                                 bins.points(), {.macromolecules = Background::none});
            joint.chooseBaselines(problem, solution.values, [&](std::size_t k, const Linearised& fit, auto& variances) {
                return (k == 0 ? *setup.adaptive : of_difference).likeliest(fit, 1, variances);
            });
        }
        solution = solve(problem, pass, job);
        joint.weighByMisfit(solution.values);
    }
    if (const JointModel::Part& sum = joint.parts[0]; adaptive)
        sum.model->setErrors(broadErrors(*sum.model, ingredients, solution.values, bins.ppm,
                                         linewidth_hz / setup.acquisition.mhz, sum.sd));
    return solution;
}

/// The measure is of what the fit cannot explain as an error of phase or frequency.
void measureSubtraction(const JointModel& joint, const ArrayXd& ppm, const VectorXd& values, Measurements& measured) {
    const ArrayXd inside = (ppm > kCholineRange.low_ppm && ppm < kCholineRange.high_ppm).cast<double>();
    const double choline = (joint.parts[0].model->withoutBaseline(values).array().abs2() * inside).sum();
    measured.choline_percent = 0;
    for (std::size_t k = 1; k < joint.parts.size() && choline > 0; ++k) {
        const double noise = 2 * inside.sum() * square(joint.parts[k].noise_sd);
        const double excess = (joint.parts[k].model->unexplained(values).array().abs2() * inside).sum() - noise;
        measured.choline_percent = std::max(measured.choline_percent, 100 * std::sqrt(std::max(0.0, excess) / choline));
        measured.choline_sds = std::fmax(measured.choline_sds, excess / noise * std::sqrt(inside.sum()));
    }
}

void addEditedRemarks(const Dataset& data, const EditedSettings& settings, const EditingScheme& scheme,
                      const Ingredients& ingredients, const FitResult& of_sum, FitResult& result) {
    result.assumptions = ingredients.assumptions;
    result.assumptions.push_back(
        say("That basis is the first sub-spectrum's; each has its own. No ratio prior acts on what is edited."));
    if (!settings.on_basis && !sequenceOf(data).kind)
        result.check("sequence_assumed", say("The header names no sequence, so MEGA-PRESS is assumed."),
                     say("Give the sequence (--sequence)."));

    result.add(ingredients.findings);
    result.add(scheme.findings);
    for (const Finding& finding : of_sum.findings) {
        if (finding.weight == Weight::do_not_use && !finding.code.starts_with("looks_") &&
            !finding.code.starts_with("residual_"))
            result.add({finding.code, finding.weight, finding.text, finding.remedy});
    }
    if (ingredients.indexOf("MM3co"))
        result.note("gaba_split", say("GABA+ is measured. Its split into GABA and MM3co rests on a prior, which ties "
                                      "MM3co to the macromolecules at 0.9 ppm."));
    if (!settings.editing && !settings.on_basis && !scheme.duration_ms)
        result.note("editing_pulses_assumed",
                    say("The header does not describe the editing pulses, so typical ones are assumed."));
    result.assumptions.push_back(settings.difference_only ? say("The edited amounts come from the difference alone.")
                                                          : say("The sum and the difference are fitted together."));
}

}  // namespace

FitResult fitEdited(const Signals& prepared, const EditedSettings& settings, const Job& job) {
    const Dataset& data = *prepared.data;
    EditedSpectra spectra{schemeOf(data, settings), {}, {}};
    if (!(settings.baseline_per_ppm >= 0 && settings.coedited_ratio >= 0))
        throw Error(say("The baseline's flexibility and the ratio of the macromolecules must not be negative."));
    const EditingScheme& scheme = spectra.scheme;
    const std::vector<Basis> bases = editedBases(data, scheme, settings, job);
    spectra.parts = alignedSubSpectra(data, scheme);

    // An ordinary fit of the sum finds the reference, the phase and a start.
    const MetaboliteFitter fitter(data.fid(0).acquisition, data.points(),
                                  {.basis = std::make_shared<Basis>(combine(bases, scheme.contrasts[0])),
                                   .range = settings.range,
                                   .shared_mm_width = false,
                                   .broad_errors = false,
                                   .spurious_echoes = false,
                                   .line_foot = false,
                                   .steady = settings.steady,
                                   .water = settings.water},
                                  job);
    const CombinationSetup& setup = fitter.setup();
    const FitResult of_sum =
        fitter.fit(combine(spectra.parts, scheme.contrasts[0]), nullptr, {.components = false}, job);
    for (Fid& part : spectra.parts)
        part = phased(shifted(part, -of_sum.overall("shift_ppm")), {-of_sum.overall("phase_deg")});

    EditedSignals own(data, settings, scheme, bases, setup.ingredients, of_sum.values);
    const Bins& bins = setup.band.bins();
    const std::vector<Fid> adjusted = adjustedByHand(spectra.parts, scheme, settings);
    std::vector<Fid> combined;
    JointModel joint;
    for (std::size_t k = 0; k < own.samples.size(); ++k) {
        for (VectorXcd& signal : own.samples[k]) signal = setup.band.reduce(signal);
        const VectorXcd& samples = combined.emplace_back(combine(adjusted, scheme.contrasts[k])).samples;
        joint.parts.push_back(
            {std::make_unique<M>(setup.band, own.samples[k], bins.of(samples)), noiseOrRounding(samples)});
        joint.parts[k].model->setShapeScale(of_sum.overall("linewidth_hz"));
        joint.parts[k].model->setBaseline(setup.wet_baseline.get().withFlexibility(
            k > 0 ? settings.baseline_per_ppm : std::max(kLeastSumBaselinePerPpm, of_sum.overall("baseline_per_ppm"))));
    }
    Problem problem{joint, CombinationPriors(own.ingredients, setup.settings, setup.acquisition.mhz).parameters(0)};
    for (const Index k : {M::kDelayMs, M::kLorentzHz, M::kGaussSquared}) problem.parameters[k].value = of_sum.values[k];
    const Solution solution = solveEdited(joint, problem, setup, own.ingredients, of_sum.overall("linewidth_hz"),
                                          settings.baseline == BaselineKind::adaptive, job);

    FitResult result;
    addEditedRemarks(data, settings, scheme, own.ingredients, of_sum, result);
    const Covariance covariance(problem, solution.values, 1);
    const auto water = WaterScale::of(waterFor(prepared, scheme.firstOff()), own.ingredients.per_proton, settings.water,
                                      setup.acquisition, SampleKind::brain, result);
    addAmounts(own.amounts(), own.ingredients, covariance, water, setup.settings.ratio_to, result);
    result.condition_number = covariance.conditionNumber();
    Measurements measured{.converged = solution.converged,
                          .noise = estimateNoise(combined[1].samples),
                          .combination = true,
                          .mhz = setup.acquisition.mhz,
                          .echo_s = setup.acquisition.echo_s.value_or(kNaN),
                          .basis_mhz = own.ingredients.basis_mhz,
                          .basis_echo_s = own.ingredients.basis_echo_s,
                          .living = true};
    measureSubtraction(joint, bins.ppm, solution.values, measured);
    if (const auto& shifts = prepared.transients.shift_hz; !shifts.empty())
        measured.drift_hz = std::ranges::max(shifts) - std::ranges::min(shifts);
    for (std::size_t k = 0; k < joint.parts.size(); ++k) {
        spectra.curves.push_back(
            curvesInBins(combined[k], *joint.parts[k].model, bins, own.ingredients, solution.values));
        const VectorXcd left = joint.unexplained(solution.values, k);
        result.residual_sum_of_squares += left.squaredNorm();
        if (k > 0)
            measured.difference_excess = std::fmax(
                measured.difference_excess, left.norm() / std::sqrt(real(2 * left.size())) / joint.parts[k].noise_sd);
    }
    for (const char* quantity : {"snr", "linewidth_hz"}) result.rows.push_back(of_sum.at(kOverall, quantity));
    result.rows.push_back({kOverall, "subtraction_percent", measured.choline_percent, {}, "%"});
    result.rows.push_back({kOverall, "residual_to_noise", measured.difference_excess});
    result.curves = spectra.curves[1];
    judge(measured, result);
    result.details = std::move(spectra);
    return result;
}

}  // namespace residua
