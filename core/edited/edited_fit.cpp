#include "core/edited/edited_fit.h"

#include "core/edited/edited_basis.h"
#include "core/metabolites/fitter.h"
#include "core/metabolites/model/broad_errors.h"
#include "core/signal/line_shape.h"

namespace residua {
namespace {

using M = CombinationModel;

/// The co-edited macromolecules, after Zöllner et al. (NMR Biomed 2022;35:e4618), and the prior SD of their ratio.
constexpr double kCoeditedMethylPpm = 0.915, kCoeditedLysinePpm = 3.0;
constexpr double kCoeditedMethylWidthPpm = 0.085, kCoeditedLysineWidthHz = 14, kCoeditedRatioSd = 0.25;
constexpr double kCoeditedShiftSdPpm = 0.008, kCoeditedDampingSdHz = 2;
/// The places and widths of the other macromolecules that a pulse at 1.9 ppm touches.
constexpr std::array kTouchedMacromoleculesPpm{std::pair{1.38, 0.14}, std::pair{1.55, 0.16}, std::pair{1.72, 0.18},
                                               std::pair{2.03, 0.2}};
/// The edited peak of GABA, by whose area the macromolecules under it are scaled.
constexpr PpmRange kEditedGabaRange{2.75, 3.3};
/// How much more or less of a metabolite off the pulse's centre is co-edited than the simulation says, as an SD.
constexpr double kCoeditingSdShare = 0.2;
/// The prior SDs of what the alignment of the sub-spectra leaves.
constexpr double kLeftPhaseSdDeg = 5, kLeftShiftSdHz = 1;
/// The baseline of the sum is at least this supple, and has the tail of a water line here.
constexpr double kLeastSumBaselinePerPpm = 2.5, kEditedWaterPpm = 4.68;
constexpr std::array kEditedPasses{SolverOptions{.iterations = 30, .tolerance = 5e-3},
                                   SolverOptions{.iterations = 100, .tolerance = 1e-4}};

}  // namespace

EditedFit::EditedFit(const Signals& prepared, const EditedSettings& settings, const Job& job)
    : prepared_(prepared),
      settings_(settings),
      job_(job),
      spectra_{schemeOf(*prepared.data, settings), {}, {}},
      acquisition_(prepared.data->fid(0).acquisition),
      band_(acquisition_, prepared.data->points(), settings.range) {
    if (!(settings.baseline_per_ppm >= 0 && settings.coedited_ratio >= 0))
        throw Error(say("The baseline's flexibility and the ratio of the macromolecules must not be negative."));
    const EditingScheme& scheme = spectra_.scheme;
    const std::vector<Basis> bases = editedBases(*prepared.data, scheme, settings, job);
    spectra_.parts = alignedSubSpectra(*prepared.data, scheme);

    // An ordinary fit of the sum finds the reference, the phase and a start.
    of_sum_ = {.basis = std::make_shared<Basis>(combine(bases, scheme.contrasts[0])),
               .range = settings.range,
               .shared_mm_width = false,
               .broad_errors = false,
               .spurious_echoes = false,
               .line_foot = false,
               .firmness = 1,
               .water = settings.water};
    sum_fit_ = MetaboliteFitter(acquisition_, prepared.data->points(), of_sum_, job)
                   .fit(combine(spectra_.parts, scheme.contrasts[0]), nullptr, {.components = false}, job);
    for (Fid& part : spectra_.parts)
        part = phased(shifted(part, -sum_fit_.at(kOverall, "shift_ppm").value),
                      {-sum_fit_.at(kOverall, "phase_deg").value});
    listSignals(bases);
    buildModel();
}

VectorXd EditedFit::sumAmplitudes() const {
    return sum_fit_.values(Eigen::seqN(M::index(0, M::kAmplitude), std::ssize(of_sum_.basis->entries), 3));
}

Index EditedFit::addToDifference(std::size_t contrast, Ingredient ingredient) {
    for (std::size_t k = 0; k < signals_.size(); ++k)
        signals_[k].push_back(k == contrast ? ingredient.samples : VectorXcd::Zero(ingredient.samples.size()));
    ingredients_.list.push_back(std::move(ingredient));
    return std::ssize(ingredients_.list) - 1;
}

void EditedFit::listSignals(const std::vector<Basis>& bases) {
    const EditingScheme& scheme = spectra_.scheme;
    ingredients_ = prepareIngredients(*of_sum_.basis, of_sum_, acquisition_, prepared_.data->points());
    for (const Contrast& contrast : scheme.contrasts) {
        const Basis own = combine(bases, contrast);
        auto& signals = signals_.emplace_back();
        for (const Ingredient& ingredient : ingredients_.list) {
            const BasisEntry* entry = own.find(ingredient.name);
            signals.push_back(signals_.size() == 1 ? ingredient.samples
                              : entry != nullptr   ? entry->samples
                                                   : VectorXcd::Zero(own.points()));
        }
        // What is edited is measured, and needs no prior on its amount.
        const auto target = ingredients_.indexOf(contrast.edits_gaba ? "GABA" : "GSH");
        if (signals_.size() > 1 && !target)
            throw Error(say("The basis lacks {0}, which this scan edits.", contrast.edits_gaba ? "GABA" : "GSH"));
        if (signals_.size() > 1)
            std::erase_if(ingredients_.ratios,
                          [&](const RatioPrior& ratio) { return ratio.numerator[0].first == target; });
    }
    for (std::size_t k = 1; k < scheme.contrasts.size(); ++k) {
        if (scheme.contrasts[k].edits_gaba && !scheme.suppresses_macromolecules) addCoeditedMacromolecules(k);
        if (scheme.contrasts[k].edits_gaba) addSaturatedMacromolecules(k);
        if (settings_.shift_hz == 0 && settings_.phase_deg == 0) addSubtractionErrors(k);
        freeEditingEfficiency(k);
    }
}

/// One unit of either has the area of one unit of edited GABA for each two protons, so GABA+ does not depend on the
/// split.
void EditedFit::addCoeditedMacromolecules(std::size_t contrast) {
    const Index points = prepared_.data->points();
    const Bins peak(acquisition_, points, kEditedGabaRange);
    const auto area = [&](VectorXcd samples) {
        samples[0] /= 2;
        return peak.of(samples).real().sum();
    };
    const VectorXcd lysine =
        voigtLine(acquisition_, points, kCoeditedLysinePpm, ingredients_.linewidth_hz, kCoeditedLysineWidthHz);
    const double scale = area(signals_[contrast][ingredients_.indexOf("GABA").value_or(0)]) / area(lysine);
    const VectorXcd methyl = voigtLine(acquisition_, points, kCoeditedMethylPpm, ingredients_.linewidth_hz,
                                       kCoeditedMethylWidthPpm * acquisition_.mhz);
    const Index under =
        addToDifference(contrast, {"MM3co", scale * lysine, false, kCoeditedShiftSdPpm, 0, kCoeditedDampingSdHz / 2});
    const Index beside = addToDifference(
        contrast, {"MM09co", 1.5 * scale * methyl, false, 2 * kCoeditedShiftSdPpm, 0, 2 * kCoeditedDampingSdHz});
    ingredients_.ratios.push_back(
        {{{under, 1}}, {{beside, 1}}, settings_.coedited_ratio, kCoeditedRatioSd, Cause::priors});
}

/// The pulse erases the macromolecules under it, and edits those that are coupled to them.
void EditedFit::addSaturatedMacromolecules(std::size_t contrast) {
    for (const auto& [ppm, width_ppm] : kTouchedMacromoleculesPpm) {
        addToDifference(contrast, {.name = fmt::format("MM at {}", ppm),
                                   .samples = voigtLine(acquisition_, prepared_.data->points(), ppm, 0,
                                                        width_ppm * acquisition_.mhz),
                                   .metabolite = false,
                                   .part_of = "MM",
                                   .turns = true});
    }
}

/// A phase or a frequency between the sub-spectra leaves the sum in the difference, in quadrature.
void EditedFit::addSubtractionErrors(std::size_t contrast) {
    VectorXcd sum = VectorXcd::Zero(prepared_.data->points());
    for (Index k = 0; const double amplitude : sumAmplitudes()) sum += amplitude * signals_[0][k++];
    const auto add = [&](const char* suffix, VectorXcd samples) {
        addToDifference(contrast, {.name = fmt::format("{} {}", suffix, contrast),
                                   .samples = std::move(samples),
                                   .metabolite = false,
                                   .part_of = kSubtractionName,
                                   .turns = true});
    };
    add("phase", kI * (kLeftPhaseSdDeg * kDegree / 2) * sum);
    add("shift", kI * kPi * kLeftShiftSdHz * sum.array() * acquisition_.times(sum.size()));
}

/// Real pulses are not the simulated ones. That matters little at their centre, and much on their flanks.
void EditedFit::freeEditingEfficiency(std::size_t contrast) {
    const bool gaba = spectra_.scheme.contrasts[contrast].edits_gaba;
    for (const char* name : {"GABA", "GSH", "NAA", "NAAG", "Glu", "Gln", "Asp", "Lac"}) {
        const auto index = ingredients_.indexOf(name);
        const bool target = name == std::string(gaba ? "GABA" : "GSH");
        const bool alone = settings_.difference_only && (target || (gaba && std::string_view(name).starts_with("Gl")));
        if (!index || (!alone && (target || !prepared_.data->fromScanner()))) continue;
        Ingredient own = ingredients_.list[*index];
        own.samples = signals_[contrast][*index];
        own.part_of = std::exchange(own.name, fmt::format("{} {}", own.name, contrast));
        own.metabolite = false;
        if (alone) {
            signals_[contrast][*index].setZero();
            in_difference_[name] = addToDifference(contrast, std::move(own));
        } else {
            own.turns = true;
            own.shift_sd_ppm = own.damping_sd_hz = 0;
            const Index added = addToDifference(contrast, std::move(own));
            signals_[0][added] =
                signals_[contrast][added];  // only ON changes, so the sum does as much as the difference
            ingredients_.ratios.push_back({{{added, 1}}, {{*index, 1}}, 0, kCoeditingSdShare, Cause::pulses});
        }
    }
}

void EditedFit::buildModel() {
    const Bins& bins = band_.bins();
    const Baseline baseline(bins.ppm, kEditedWaterPpm);
    const std::vector<Fid> parts = adjustedByHand(spectra_.parts, spectra_.scheme, settings_);
    reduced_.resize(signals_.size());
    for (std::size_t k = 0; k < signals_.size(); ++k) {
        for (const VectorXcd& signal : signals_[k]) reduced_[k].push_back(band_.reduce(signal));
        const Fid& data = combined_.emplace_back(combine(parts, spectra_.scheme.contrasts[k]));
        auto model = std::make_unique<M>(
            band_, reduced_[k], (bins.ppm - acquisition_.centre_ppm) * acquisition_.hzPerPpm(), bins.of(data.samples));
        model->setShapeScale(sum_fit_.at(kOverall, "linewidth_hz").value);
        model->setBaseline(baseline.withFlexibility(
            k > 0 ? settings_.baseline_per_ppm
                  : std::max(kLeastSumBaselinePerPpm, sum_fit_.at(kOverall, "baseline_per_ppm").value)));
        model_.parts.push_back({std::move(model), noiseOrRounding(data.samples)});
    }
}

FitResult EditedFit::run() {
    const CombinationPriors priors(ingredients_, of_sum_, acquisition_.mhz);
    Problem problem{model_, priors.parameters(0)};
    for (const Index k : {M::kDelayMs, M::kLorentzHz, M::kGaussSquared})
        problem.parameters[k].value = sum_fit_.values[k];
    Solution solution = solve(problem, {.iterations = 0}, job_);
    std::vector<AdaptiveBaseline> kinds;
    for (const Background errors : {Background::automatic, Background::none}) {
        if (settings_.baseline != BaselineKind::adaptive) break;
        const ArrayXd& ppm = band_.bins().ppm;
        kinds.emplace_back(Baseline(ppm, kEditedWaterPpm), Baseline(ppm, {}), band_.bins(), acquisition_,
                           prepared_.data->points(), MetaboliteSettings{.macromolecules = errors});
    }
    for (const SolverOptions& pass : kEditedPasses) {
        priors.release(problem, solution.values, 1, sum_fit_.at(kOverall, "linewidth_hz").value, false);
        for (Index k = 0; k < std::ssize(ingredients_.list); ++k) {
            if (ingredients_.list[k].part_of == kSubtractionName)
                problem.penalties.push_back(prior(M::index(k, M::kAmplitude), 0, 1, 1, Cause::line_shape));
        }
        if (!kinds.empty() && &pass != kEditedPasses.data())
            model_.chooseBaselines(problem, solution.values,
                                   [&](std::size_t k) { return &kinds[std::min<std::size_t>(k, 1)]; });
        solution = solve(problem, pass, job_);
        model_.weighByMisfit(solution.values);
    }
    if (!kinds.empty()) {
        const JointModel::Part& sum = model_.parts[0];
        sum.model->setErrors(broadErrors(*sum.model, ingredients_, solution.values, band_.bins().ppm,
                                         sum_fit_.at(kOverall, "linewidth_hz").value / acquisition_.mhz, sum.sd));
    }
    return report(problem, solution);
}

FitResult fitEdited(const Signals& prepared, const EditedSettings& settings, const Job& job) {
    return EditedFit(prepared, settings, job).run();
}

}  // namespace residua
