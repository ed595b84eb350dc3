#include "app/cli/commands.h"
#include "app/cli/peak_options.h"
#include "core/base/text.h"
#include "core/peaks/picking.h"
#include "core/peaks/sheet/sheet.h"
#include "core/process/tools/phasing.h"

namespace residua {
namespace {

void amares(const Arguments& arguments, const Console& console) {
    arguments.atMostOneOf({"prior", "preset", "pick"});
    arguments.atMostOneOf({"background", "no-background"});
    if (!arguments.has("prior") && !arguments.has("preset") && !arguments.has("pick")) {
        throw UsageError(say("Say which peaks to fit, with --prior, --preset or --pick."));
    }
    Recipe recipe = withSharedFlags(arguments, {.usual_steps = true});
    recipe.peaks = withPeakFlags(arguments, console,
                                 arguments.has("preset") ? peakPreset(arguments.required("preset")) : PeakSettings());
    Scan scan = readScan(arguments, arguments.onlyFile(), recipe);
    if (const auto sigmas = arguments.positive("pick")) {
        const Fid fid = prepare(scan.raw, recipe).data->fid(recipe.spectrum.value_or(1) - 1);
        pickPeaks(fid, recipe.peaks.range.value_or(usualRange(fid.acquisition)), *sigmas, scan.recipe.peaks);
    }
    PeakSettings& peaks = scan.recipe.peaks;
    peaks.background = arguments.has("background") ||
                       (peaks.background && !arguments.has("no-background") && !arguments.has("weight-points"));
    peaks.locate = peaks.locate || arguments.has("locate");
    fitAndReport(arguments, console, scan, [&](const Signals& prepared, const FitResult&, Outputs& outputs) {
        if (!arguments.has("save-prior")) return;
        const EncodedSheet sheet = encodeSheet(scan.recipe.peaks, prepared.data->acquisition);
        console.warn(sheet.notes);
        outputs.emplace_back(arguments.required("save-prior"), sheet.text);
    });
}

}  // namespace

Command amaresCommand() {
    const Options own{{"preset", "NAME", say("built-in prior knowledge: {0}", join(peakPresetNames()))},
                      {"pick", "SIGMAS", say("pick the peaks that stand this many noise SDs high")},
                      {"background", "", say("model all that is not a peak; on for presets and picked peaks")},
                      {"no-background", "", say("classical AMARES, as for a sheet")},
                      {"locate", "", say("find a sheet's peaks as one pattern first, as presets do")},
                      {"save-prior", "SHEET.csv", say("save the prior knowledge as a sheet")}};
    return {"amares", "FILE --prior SHEET.csv", say("Fit peaks with prior knowledge."),
            own + peakOptions() + mapOptions() + fitOptions(), amares};
}

}  // namespace residua
