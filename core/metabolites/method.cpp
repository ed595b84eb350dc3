#include "core/metabolites/method.h"

#include "core/metabolites/example.h"
#include "core/metabolites/protocol/scan_fitter.h"
#include "core/metabolites/verdict/alternatives.h"
#include "core/metabolites/verdict/review.h"
#include "core/metabolites/water_json.h"
#include "core/method/settings_json.h"
#include "core/process/references.h"
#include "core/solve/finding_json.h"
#include "core/spin/simulation_json.h"

namespace residua {

RESIDUA_JSON_ENUM(Origin, "header", "user", "data", "assumption")
RESIDUA_JSON_ENUM(Background, "automatic", "simulated", "none")
RESIDUA_JSON_ENUM(MacromoleculeLines, "brain", "classic")
RESIDUA_JSON_FIELDS(Spread, name, quantity, share)
RESIDUA_JSON_FIELDS(Inference, protocol, sequence, sequence_origin, echo_ms, pulses, sequence_remark, echo_remark,
                    findings, spreads)
RESIDUA_JSON_FIELDS(LearntValue, name, quantity, value, errors)
RESIDUA_JSON_FIELDS(LearntModel, protocol, scans, values, baseline)
// The basis is stored beside these: whole in a recipe, and by its number in a project.
RESIDUA_JSON_FIELDS(MetaboliteSettings, infer, decided, sequence, pulses, echo_ms, repetition_ms, mixing_ms, omitted,
                    range, baseline_per_ppm, baseline, macromolecules, mm_lines, lipids, spurious_echoes, ratio_priors,
                    free_shape, line_foot, first_order_phase, shift_sd_ppm, damping_sd_hz, search_ppm, ratio_to,
                    warm_start, refine_measured, shared_mm_width, broad_errors, exact_shift, firmness, learnt, water)

namespace {

/// A voxel is searched this far around the shift that its neighbours suggest.
constexpr double kNeighbourReachPpm = 0.06;

Fitter combinationFitter(const MetaboliteSettings& settings, const FitContext& context, const Job& job) {
    const auto usual = std::make_shared<ScanFitter>(context.prepared, context.like_column, settings, context.told, job);
    return [usual, settings, prepared = context.prepared, told = context.told,
            acquisition = context.prepared.data->fid(context.like_column).acquisition](const FitRequest& request,
                                                                                       const Job& own) {
        const auto fitter = request.fid.acquisition == acquisition
                                ? usual
                                : std::make_shared<ScanFitter>(prepared, request.column, settings, told, own);
        const auto water = waterFor(prepared, request.column);
        SpectrumHints hints{
            .shift_ppm = request.shift_ppm,
            .reach_ppm = kNeighbourReachPpm,
            .components = request.components,
            .like = settings.warm_start && request.like != nullptr && fitter == usual ? &request.like->values : nullptr,
            .tissue = request.tissue,
            .rivals = !request.shift_ppm};
        FitResult result = fitter->fit(request.fid, water ? &*water : nullptr, hints, own);
        if (prepared.data->count() > 1 || !result.has("looks_like_phantom")) return result;
        ScanCorrections as_phantom = told;
        as_phantom.sample = SampleKind::phantom;
        hints.phantom_width_hz = result.at(kOverall, "linewidth_hz").value;
        return ScanFitter(prepared, 0, settings, as_phantom, own)
            .fit(request.fid, water ? &*water : nullptr, hints, own);
    };
}

MetaboliteSettings loadMetaboliteSettings(const Json& json, int version) {
    auto settings = json.get<MetaboliteSettings>();
    const auto lacks = [&](const char* key) { return !json.contains(key); };
    if (version < 2 && lacks("pulses")) settings.pulses = Pulses::ideal;
    if (version < 3 && lacks("baseline")) settings.baseline = BaselineKind::uniform;
    if (version < 3 && lacks("mm_lines")) settings.mm_lines = MacromoleculeLines::classic;
    if (version < 3 && lacks("line_foot")) settings.line_foot = false;
    if (version < 3 && lacks("spurious_echoes")) settings.spurious_echoes = false;
    if (version < 4 && lacks("infer")) settings.infer = false;
    if (version < 4 && lacks("warm_start")) settings.warm_start = false;
    if (version < 4 && lacks("refine_measured")) settings.refine_measured = false;
    if (version < 4 && lacks("broad_errors")) settings.broad_errors = false;
    if (lacks("shared_mm_width")) settings.shared_mm_width = settings.broad_errors;
    if (version < 5 && lacks("exact_shift")) settings.exact_shift = false;
    keepSavedErrors(settings.water, json, version);
    return settings;
}

void settleProtocol(MetaboliteSettings& settings, const FitResult& fit) {
    if (const auto* resolved = std::any_cast<ScanProtocol::Resolved>(&fit.details)) settings = resolved->settings;
}

/// The curves are referenced and phased, and so have an acquisition of their own.
Fid phasedModel(const FitResult& fit, const Fid& /*data*/) {
    return {fit.curves.model, fit.curves.data.acquisition};
}

}  // namespace

MethodDefinition<MetaboliteSettings> metabolitesMethod() {
    return {.facts = {.name = "metabolites",
                      .workspace = "metabolites",
                      .references = {"Provencher, Magn Reson Med 1993;30:672", "Wilson, Magn Reson Med 2021",
                                     "Govindaraju et al., NMR Biomed 2000;13:129"},
                      .uses_water = true,
                      .makes_maps = true,
                      .takes_shift = true,
                      .suits = [](const Dataset&, const ScanDescription&) { return Suitability::usual; },
                      .noiseless = phasedModel,
                      .example_key = "metabolites",
                      .example_title = [] { return say("Metabolites: 1H brain at 3 T with water (simulated)"); }},
            .prepare = combinationFitter,
            .example = metaboliteExample,
            .save = saveFields<MetaboliteSettings>,
            .load = loadMetaboliteSettings,
            .detach = [](Json& json) { json.erase("decided"); },
            .settle = settleProtocol,
            .review = reviewScan,
            .alternatives = alternativesTo};
}

}  // namespace residua
