#include "core/metabolites/protocol/scan_fitter.h"
#include "core/metabolites/water_json.h"
#include "core/method/list.h"
#include "core/method/settings_json.h"
#include "core/process/references.h"
#include "core/signal/line_shape.h"
#include "core/solve/finding_json.h"
#include "core/spin/simulate.h"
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
                    warm_start, refine_measured, shared_mm_width, broad_errors, steady, firmness, learnt, water)

namespace {

/// Many fit from here, to stay clear of lipid, and up to there, to stay clear of water.
constexpr PpmRange kClearRange{1.8, 3.85};
/// Degrees of freedom per ppm, for a baseline that follows only rolls and for one that follows broad peaks too.
constexpr double kStiffPerPpm = 2, kSupplePerPpm = 6;
/// The priors on each metabolite's own shift and width are loosened by this factor.
constexpr double kLooserLines = 2.5;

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
            .reach_ppm = 0.06,  // around the shift that a voxel's neighbours suggest
            .components = request.components,
            .like = settings.warm_start && request.like != nullptr && fitter == usual ? &request.like->values : nullptr,
            .tissue = request.tissue,
            .rivals = !request.shift_ppm};
        FitResult result = fitter->fit(request.fid, water ? &*water : nullptr, hints, own);
        if (prepared.data->count() > 1 || !result.has("looks_like_phantom")) return result;
        ScanCorrections as_phantom = told;
        as_phantom.sample = SampleKind::phantom;
        hints.phantom_width_hz = result.overall("linewidth_hz");
        const FitResult bottle =
            ScanFitter(prepared, 0, settings, as_phantom, own).fit(request.fid, water ? &*water : nullptr, hints, own);
        return bottle.has("looks_like_phantom") ? bottle : result;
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
    if (version < 5 && lacks("steady")) settings.steady = false;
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

/// Each changes one choice about which experts differ. docs/verdict.md lists them.
std::vector<Alternative<MetaboliteSettings>> alternativesTo(const MetaboliteSettings& own) {
    using S = MetaboliteSettings;
    std::vector<Alternative<S>> all;
    const auto offer = [&](const char* key, std::string label, const auto& change) {
        S other = own;
        change(other);
        if (other != own) all.push_back({key, std::move(label), std::move(other)});
    };
    const auto uniform = [](std::optional<double> per_ppm) {
        return
            [per_ppm](S& s) { std::tie(s.baseline, s.baseline_per_ppm) = std::pair(BaselineKind::uniform, per_ppm); };
    };
    offer("baseline_adaptive", say("Adaptive baseline"), [](S& s) {
        s.baseline = BaselineKind::adaptive;
        s.baseline_per_ppm.reset();
    });
    offer("baseline_stiff", say("Stiff baseline"), uniform(kStiffPerPpm));
    offer("baseline_supple", say("Supple baseline"), uniform(kSupplePerPpm));
    if (own.free_shape)
        offer("foot", own.line_foot ? say("No broad foot") : say("With a broad foot"),
              [](S& s) { s.line_foot = !s.line_foot; });
    offer("shape", own.free_shape ? say("Voigt lines") : say("Free line shape"),
          [](S& s) { s.free_shape = !s.free_shape; });
    offer("lines", say("Looser shifts and widths"), [](S& s) {
        s.shift_sd_ppm *= kLooserLines;
        s.damping_sd_hz *= kLooserLines;
    });
    offer("priors", own.ratio_priors ? say("No ratio priors") : say("With ratio priors"),
          [](S& s) { s.ratio_priors = !s.ratio_priors; });
    const bool measured = own.basis && own.macromolecules == Background::automatic &&
                          std::ranges::any_of(own.basis->entries, &BasisEntry::macromolecule);
    // A learnt model holds for one range and one kind of MM, and losing it would be the larger change.
    const bool learnt = !own.learnt.empty();
    if (!learnt && !measured && own.macromolecules != Background::none && own.sample != SampleKind::phantom) {
        const bool brain = own.mm_lines == MacromoleculeLines::brain;
        offer("mm_lines", brain ? say("Classic MM lines") : say("The brain's MM lines"),
              [&](S& s) { s.mm_lines = brain ? MacromoleculeLines::classic : MacromoleculeLines::brain; });
    }
    if (!own.basis && own.sequence != SequenceKind::steam && own.sequence != SequenceKind::pulse_acquire) {
        const bool typical = own.pulses == Pulses::typical;
        offer("pulses", typical ? say("Ideal pulses") : say("Typical pulses"),
              [&](S& s) { s.pulses = typical ? Pulses::ideal : Pulses::typical; });
    }
    if (!learnt && own.range.contains(kClearRange.low_ppm) && own.range.contains(kClearRange.high_ppm)) {
        offer("range_low", say("From {0} ppm", kClearRange.low_ppm),
              [](S& s) { s.range.low_ppm = kClearRange.low_ppm; });
        offer("range_high", say("Up to {0} ppm", kClearRange.high_ppm),
              [](S& s) { s.range.high_ppm = kClearRange.high_ppm; });
    }
    return all;
}

VectorXcd brainMetaboliteSignal(const Basis& basis) {
    const std::map<std::string, double> millimolar{
        {"Ala", 0.4},  {"Asc", 1},    {"Asp", 2.2}, {"Cr", 4.2},  {"GABA", 1.2}, {"Glc", 1},   {"Gln", 2.6},
        {"Glu", 9.5},  {"Gly", 0.6},  {"GPC", 0.9}, {"GSH", 1.4}, {"Ins", 6},    {"Lac", 0.5}, {"NAA", 11},
        {"NAAG", 1.2}, {"PCho", 0.6}, {"PCr", 3.9}, {"PE", 1.4},  {"sIns", 0.3}, {"Tau", 1.5}};
    VectorXcd sum = VectorXcd::Zero(basis.points());
    for (const BasisEntry& entry : basis.entries) sum += millimolar.at(entry.name) * entry.samples;
    return sum;
}

ExampleScans<MetaboliteSettings> metaboliteExample() {
    const BasisPtr basis = std::make_shared<Basis>(simulateBasis({.points = 2048, .bandwidth_hz = 2000}));
    Acquisition acquisition = basis->acquisition;
    acquisition.repetition_s = 3;
    const VectorXcd shim = std::polar(1.0, 0.4) * voigtLine(acquisition, 2048, 4.62, 1.5, 4);
    const VectorXcd signal = brainMetaboliteSignal(*basis) + macromoleculeSignal(acquisition, 2048);
    const Signals raw{simulatedData({signal.cwiseProduct(shim), acquisition}, 2.2),
                      simulatedData({2 * 40000 * shim, acquisition}, 8, 2)};
    return {{{say("1H brain, 3 T PRESS (simulated)"), raw},
             {.basis = basis, .water = {.water_mm = 40000, .relaxation = false}}}};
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
