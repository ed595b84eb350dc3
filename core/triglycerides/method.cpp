#include "core/method/list.h"
#include "core/method/settings_json.h"
#include "core/spin/simulation_json.h"
#include "core/triglycerides/echo_images.h"
#include "core/triglycerides/fat_studies.h"
#include "core/triglycerides/triglycerides.h"

namespace residua {

RESIDUA_JSON_ENUM(FatMethod, "joint", "stepwise", "peaks")
RESIDUA_JSON_FIELDS(FatLine, ppm, t2_ms)
RESIDUA_JSON_FIELDS(FatTable, name, lines)
RESIDUA_JSON_FIELDS(TriglycerideSettings, method, table, t2_correction, echo_ms, eddy_currents, free_chain, undersample,
                    link, starts, held_ndb, held_nmidb, held_pdff_percent, free_lines, multiplets, water_t1_ms,
                    fat_t1_ms)

namespace {

bool removesWater(const Step& step) {
    const auto* removal = std::get_if<RemoveStep>(&step.action);
    return step.enabled && removal != nullptr && removal->range.contains(defaultCentrePpm("1H"));
}

Fitter triglycerideFitter(const TriglycerideSettings& settings, const FitContext& context, const Job& /*job*/) {
    if (const Dataset& data = *context.prepared.data; isEchoTrain(data.fid(0)) && echoesAreMirrored(data, settings))
        throw Error(
            say("The echoes turn the other way: their mirror image fits far better. Add the step 'Mirror the spectrum' "
                "(--conjugate)."));
    return
        [settings, dry = std::ranges::any_of(context.steps, removesWater)](const FitRequest& request, const Job& job) {
            FitResult result = fitTriglycerides(request.fid, settings, job);
            if (dry)
                result.check("water_removed", say("A step has removed the water, so the fat fraction means nothing."),
                             say("Switch that step off."));
            return result;
        };
}

TriglycerideSettings loadTriglycerideSettings(const Json& json, int version) {
    auto settings = json.get<TriglycerideSettings>();
    if (version < 4 && !json.contains("free_lines")) settings.free_lines = false;
    return settings;
}

ExampleScans<TriglycerideSettings> fatExample() {
    std::vector<Fid> echoes;
    for (int echo = 0; echo < 6; ++echo) {
        FatSample sample;
        sample.acquisition.echo_s = 0.014 + 0.01 * echo;
        echoes.push_back(simulatedData(simulateFat(sample), 0.2, echo + 1)->fid(0));
    }
    auto series = std::make_shared<Dataset>(seriesOf(echoes));
    series->simulated = true;
    return {{{.name = say("Adipose tissue, six echoes (simulated)"), .raw = {series}, .spectrum = 1}, {}}};
}

}  // namespace

MethodDefinition<TriglycerideSettings> triglyceridesMethod() {
    return {.facts = {
                .name = "triglycerides",
                .workspace = "lipids",
                .references = {"Nemeth et al., NMR Biomed 2018;31:e3991"},
                // A fat fraction needs the water.
                .steps = {.eddy_currents = false, .remove_water = false, .upright = false, .align_on = {{0.5, 5.5}}},
                .makes_maps = true,
                .maps_amplitudes = false,
                .suits =
                    [](const Dataset& data, const ScanDescription&) {
                        return data.voxels() > 1 && isEchoTrain(data.fid(0)) ? Suitability::special : Suitability::none;
                    },
                .example_key = "lipids",
                .example_title = [] { return say("Lipids: adipose tissue at six echo times (simulated)"); }},
            .prepare = triglycerideFitter,
            .example = fatExample,
            .save = saveFields<TriglycerideSettings>,
            .load = loadTriglycerideSettings};
}

}  // namespace residua
