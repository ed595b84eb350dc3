#include "app/cli/commands.h"
#include "app/cli/metabolite_options.h"
#include "core/maps/tissues.h"

namespace residua {

Command fitCommand() {
    const auto run = [](const Arguments& arguments, const Console& console) {
        const Path file = arguments.onlyFile();
        Recipe recipe = withSharedFlags(arguments, {.method = Method::metabolites, .usual_steps = true});
        applyMetaboliteFlags(arguments, recipe);
        arguments.atMostOneOf({"tissue", "segmentation"});
        Scan scan = readScan(arguments, file, recipe);
        const std::vector<std::string> tissues = arguments.list("segmentation");
        if (!tissues.empty() && scan.raw.data->voxels() > 1 && (recipe.spectrum || arguments.has("each")))
            throw UsageError(say("--{0} needs a fit that makes maps.", "segmentation"));
        if (!tissues.empty()) useSegmentation(scan, {tissues.begin(), tissues.end()});
        fitAndReport(arguments, console, scan);
        hintAtWater(console, file, scan);
    };
    const Options own{{"segmentation", "GM,WM,CSF",
                       say("three NIfTI maps, or one of FAST's labels, for each voxel's tissue fractions")},
                      {"water", "FILE", say("the unsuppressed water reference")}};
    return {"fit", "FILE [--basis BASIS] [--water W]", say("Quantify metabolites by linear combination."),
            own + metaboliteOptions() + mapOptions() + fitOptions(), run};
}

}  // namespace residua
