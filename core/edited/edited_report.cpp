#include "core/edited/edited_fit.h"
#include "core/metabolites/water.h"
#include "core/process/references.h"
#include "core/scan/sequence_names.h"
#include "core/verdict/rules.h"

namespace residua {
namespace {

/// Choline is not edited, so what the difference shows of it is an artefact.
constexpr PpmRange kCholineRange{3.15, 3.28};

}  // namespace

void EditedFit::addAmounts(const Covariance& covariance, FitResult& result) const {
    const auto amount = [&](const std::vector<Index>& members) {
        Estimate sum;
        for (const Index k : members) {
            const auto own = in_difference_.find(ingredients_.list[k].name);
            sum = sum + covariance[CombinationModel::index(own == in_difference_.end() ? k : own->second,
                                                           CombinationModel::kAmplitude)];
        }
        return sum;
    };
    std::vector<std::pair<std::string, std::vector<Index>>> entries;
    const auto list = [&](const char* name, const std::vector<const char*>& members) {
        std::vector<Index> indices;
        for (const char* member : members) {
            if (const auto index = ingredients_.indexOf(member)) indices.push_back(*index);
        }
        if (!indices.empty()) entries.emplace_back(name, indices);
    };
    const auto& contrasts = spectra_.scheme.contrasts;
    if (ingredients_.indexOf("MM3co")) list("GABA+", {"GABA", "MM3co"});
    if (std::ranges::any_of(contrasts, &Contrast::edits_gaba)) list("GABA", {"GABA"});
    list("MM3co", {"MM3co"});
    if (std::ranges::any_of(contrasts, &Contrast::edits_gsh)) list("GSH", {"GSH"});
    std::ranges::copy(ingredients_.sums, std::back_inserter(entries));
    for (const char* name : {"Ins", "Lac"}) list(name, {name});

    const auto creatine = std::ranges::find(entries, "tCr", &decltype(entries)::value_type::first);
    const auto reference = WaterScale::of(
        waterFor(prepared_, std::ranges::find(spectra_.scheme.labels, "OFF") - spectra_.scheme.labels.begin()),
        ingredients_.per_proton, settings_.water, acquisition_, SampleKind::brain, result);
    for (const auto& [name, members] : entries) {
        const Estimate sum = amount(members);
        if (reference) {
            const std::string metabolite = name == "MM3co" ? "GABA" : ingredients_.list[members[0]].name;
            reference->addRows(covariance.row(name, "concentration", sum * reference->millimolar(metabolite), "mM"),
                               metabolite, result.rows);
        }
        if (creatine != entries.end() && amount(creatine->second).value > 0)
            result.rows.push_back(name == "tCr" ? Row{name, "ratio", 1, {}, "", Flag::fixed}
                                                : covariance.row(name, "ratio", sum / amount(creatine->second)));
        result.rows.push_back(covariance.row(name, "amplitude", sum, "a.u."));
    }
}

Curves EditedFit::curvesOf(std::size_t contrast, const VectorXd& values) const {
    const CombinationModel& model = *model_.parts[contrast].model;
    const Bins& bins = band_.bins();
    const Fid& data = combined_[contrast];
    Curves curves{data, data.samples - bins.signal(model.unexplained(values))};
    curves.fitted_range = {bins.ppm.minCoeff(), bins.ppm.maxCoeff()};
    curves.baseline = curves.model;
    for (Index k = 0; k < std::ssize(ingredients_.list); ++k) {
        const double amplitude = values[CombinationModel::index(k, CombinationModel::kAmplitude)];
        if (amplitude == 0 || signals_[contrast][k].isZero(0)) continue;
        const VectorXcd samples = bins.signal(amplitude * model.column(k));
        curves.baseline -= samples;
        const Ingredient& ingredient = ingredients_.list[k];
        const std::string& name = ingredient.part_of.empty() ? ingredient.name : ingredient.part_of;
        if (const auto same = std::ranges::find(curves.components, name, &Component::name);
            same != curves.components.end()) {
            same->samples += samples;
        } else {
            curves.components.push_back({name, samples});
        }
    }
    return curves;
}

/// The measure is of what the fit cannot explain as an error of phase or frequency.
void EditedFit::measureSubtraction(const VectorXd& values, Measurements& measured) const {
    const ArrayXd& ppm = band_.bins().ppm;
    const ArrayXd inside = (ppm > kCholineRange.low_ppm && ppm < kCholineRange.high_ppm).cast<double>();
    const double choline = (model_.parts[0].model->withoutBaseline(values).array().abs2() * inside).sum();
    measured.choline_percent = 0;
    for (std::size_t k = 1; k < model_.parts.size() && choline > 0; ++k) {
        const double noise = 2 * inside.sum() * square(model_.parts[k].noise_sd);
        const double excess = (model_.parts[k].model->unexplained(values).array().abs2() * inside).sum() - noise;
        measured.choline_percent = std::max(measured.choline_percent, 100 * std::sqrt(std::max(0.0, excess) / choline));
        measured.choline_sds = std::fmax(measured.choline_sds, excess / noise * std::sqrt(inside.sum()));
    }
    if (const auto& shifts = prepared_.transients.shift_hz; !shifts.empty())
        measured.drift_hz = std::ranges::max(shifts) - std::ranges::min(shifts);
}

FitResult EditedFit::report(const Problem& problem, const Solution& solution) const {
    FitResult result;
    result.assumptions = ingredients_.assumptions;
    result.assumptions.push_back(
        say("That basis is the first sub-spectrum's; each has its own. No ratio prior acts on what is edited."));
    if (!settings_.on_basis && !sequenceOf(*prepared_.data).kind)
        result.check("sequence_assumed", say("The header names no sequence, so MEGA-PRESS is assumed."),
                     say("Give the sequence (--sequence)."));

    result.add(ingredients_.findings);
    result.add(spectra_.scheme.findings);
    for (const Finding& finding : sum_fit_.findings) {
        if (finding.weight == Weight::do_not_use && !finding.code.starts_with("looks_") &&
            !finding.code.starts_with("residual_"))
            result.add({finding.code, finding.weight, finding.text, finding.remedy});
    }
    const Covariance covariance(problem, solution.values, 1);
    addAmounts(covariance, result);
    for (const char* quantity : {"snr", "linewidth_hz"}) result.rows.push_back(sum_fit_.at(kOverall, quantity));
    Measurements measured{.converged = solution.converged,
                          .noise = estimateNoise(combined_[1].samples),
                          .combination = true,
                          .mhz = acquisition_.mhz,
                          .living = true};
    measureSubtraction(solution.values, measured);
    result.rows.push_back({kOverall, "subtraction_percent", measured.choline_percent, {}, "%"});
    double excess = 0;
    EditedSpectra spectra = spectra_;
    for (std::size_t k = 0; k < model_.parts.size(); ++k) {
        spectra.curves.push_back(curvesOf(k, solution.values));
        const VectorXcd left = model_.parts[k].model->unexplained(solution.values);
        result.residual_sum_of_squares += left.squaredNorm();
        if (k > 0) excess = std::max(excess, left.norm() / std::sqrt(real(2 * left.size())) / model_.parts[k].noise_sd);
    }
    result.rows.push_back({kOverall, "residual_to_noise", excess});
    measured.difference_excess = excess;
    result.curves = spectra.curves[1];
    judge(measured, result);
    if (ingredients_.indexOf("MM3co"))
        result.note("gaba_split", say("GABA+ is measured. Its split into GABA and MM3co rests on a prior, which ties "
                                      "MM3co to the macromolecules at 0.9 ppm."));
    if (!settings_.editing && !settings_.on_basis && !spectra_.scheme.duration_ms)
        result.note("editing_pulses_assumed",
                    say("The header does not describe the editing pulses, so typical ones are assumed."));
    result.assumptions.push_back(settings_.difference_only ? say("The edited amounts come from the difference alone.")
                                                           : say("The sum and the difference are fitted together."));
    result.condition_number = covariance.conditionNumber();
    result.details = std::move(spectra);
    return result;
}

}  // namespace residua
