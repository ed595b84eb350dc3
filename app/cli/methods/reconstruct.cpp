#include "app/cli/commands.h"
#include "app/cli/shared_options.h"
#include "core/base/folders.h"
#include "core/imaging/phantom.h"
#include "core/io/nifti/nifti_image.h"
#include "core/maps/map_products.h"

namespace residua {
namespace {

ReconstructionSettings reconstructionSettings(const Arguments& arguments) {
    ReconstructionSettings s;
    s.model = arguments.choice("model", {"low-rank-tgv", "fixed-v", "low-rank-tv", "tgv", "none"}, s.model);
    s.rank = arguments.count("rank");
    s.lambda = arguments.number("lambda").value_or(s.lambda);
    s.second_order = arguments.positive("second-order").value_or(s.second_order);
    s.joint_edges = !arguments.has("separate-edges");
    s.iterations = arguments.count("iterations").value_or(s.iterations);
    for (const PpmRange range : arguments.ranges("band-ppm")) s.band = range;
    s.virtual_coils = arguments.count("virtual-coils");
    s.remove_water = !arguments.has("keep-water");
    s.lipid_rank = arguments.count("lipid-rank");
    s.spare_naa = !arguments.has("plain-projection");
    s.acceleration = arguments.positive("undersample").value_or(1);
    s.replicas = arguments.count("replicas").value_or(s.replicas);
    return s;
}

void reconstructFile(const Arguments& arguments, const Console& console) {
    static_cast<void>(arguments.required("output"));
    arguments.atMostOneOf({"auto-masks", "skull-mask"});
    const Recipe recipe = withSharedFlags(arguments, {.method = Method::reconstruction,
                                                      .read = {.image_space = false},
                                                      .reconstruction = reconstructionSettings(arguments)});
    const std::optional<Recipe> fit =
        arguments.has("maps-with") ? std::optional(readRecipe(arguments.required("maps-with"))) : std::nullopt;
    Scan scan = readScan(arguments, arguments.onlyFile(), recipe);
    if (const auto path = arguments.text("truth")) scan.truth = readSignals(*path, recipe.read).data;
    if (arguments.has("auto-masks")) {
        const HeadMasks masks =
            whileAnalysing(arguments.onlyFile(), [&] { return proposeHeadMasks(imagingInputs(scan)); });
        scan.images["skull"] = std::make_shared<Image>(masks.skull);
        scan.images["brain"] = std::make_shared<Image>(masks.brain);
    }
    if (!fit) return fitAndReport(arguments, console, scan);
    scan.id = ScanId{1};  // by which the images refer to it in a saved project
    const Scan images = whileAnalysing(arguments.onlyFile(), [&] {
        Scan made =
            reconstructedScan(scan, reconstruct(imagingInputs(scan), recipe.reconstruction), console.progress());
        made.recipe = *fit;
        made.recipe.reconstruction = recipe.reconstruction;
        for (const char* key : {"mask", "region"}) {
            if (scan.image(key)) made.images[key] = scan.image(key);
        }
        made.maps =
            std::make_shared<MapSet>(fitGrid(prepare(made.raw, *fit), *fit, gridOptionsOf(made), console.progress()));
        return made;
    });
    const FitResult summary = exportedMaps(arguments, images, *images.maps, *prepare(images.raw, *fit).data);
    Outputs outputs;
    addSavedSettings(arguments, {{scan, images}, {"maps", 1}}, summary, outputs);
    report(arguments, console, {summary}, std::move(outputs));
}

void writePhantom(const Arguments& arguments, const Console& /*console*/) {
    const Path folder = arguments.required("output");
    PhantomSettings s;
    s.side = arguments.count("side").value_or(s.side);
    s.coils = arguments.count("coils").value_or(s.coils);
    s.points = arguments.count("points").value_or(s.points);
    s.snr = arguments.positive("snr").value_or(s.snr);
    s.acceleration = arguments.positive("undersample").value_or(1);
    s.lipid = arguments.number("lipid").value_or(0);
    s.water = arguments.number("residual-water").value_or(0);
    s.seed = arguments.count("seed").value_or(1);
    const ImagingInputs made = makePhantom(s).inputs;
    Outputs outputs{{folder / "skull.nii", encodeImage(*made.skull, "simulated")},
                    {folder / "brain.nii", encodeImage(*made.brain, "simulated")}};
    for (const auto& [name, data] : {std::pair{"kspace.nii", made.data},
                                     {"water.nii", made.water},
                                     {"body.nii", made.body},
                                     {"truth.nii", made.truth}})
        outputs.emplace_back(folder / name, encodeDataset(name, *data));
    makeFolder(folder);
    writeOutputs(arguments, outputs);
}

}  // namespace

Command reconstructCommand() {
    const Options own{
        {"output", "FILE", say("the image-space spectra; with --maps-with, a folder")},
        {"water", "FILE", say("k-space of the head coil's water scan")},
        {"auto-masks", "", say("propose the skull and brain masks, and remove lipid")},
        {"model", "NAME", say("low-rank-tgv (the default), fixed-v, low-rank-tv, tgv or none")},
        {"rank", "N", say("the number of components; automatic by default")},
        {"lambda", "X", say("a multiple of the weight that suits the measured noise")},
        {"second-order", "X", say("the weight of TGV's second term; the paper has 0.25")},
        {"separate-edges", "", say("one norm for each component, as in the paper")},
        {"iterations", "N", say("the most iterations that the solver may take")},
        {"band-ppm", "LOW:HIGH", say("the range from which the images are learnt")},
        {"virtual-coils", "N", say("how many coils are left after compression")},
        {"keep-water", "", say("do not remove residual water")},
        {"lipid-rank", "N", say("the size of the lipid space; automatic by default")},
        {"plain-projection", "", say("remove lipid as the paper does, which lowers NAA")},
        {"undersample", "X", say("keep 1 / X of k-space")},
        {"truth", "FILE", say("a phantom's true spectra, to report the errors")},
        {"maps-with", "RECIPE", say("also fit maps")},
        {"replicas", "N", say("pairs of reconstructions with added noise, for the CRLBs of maps; 1 by default")}};
    return {"reconstruct", "KSPACE --water W [--body B] -o OUT", say("Reconstruct MRSI from multi-coil k-space."),
            own + gridOptions() + readOptions() + stepOptions() + tableOptions() + savingOptions(), reconstructFile};
}

Command phantomCommand() {
    return {"phantom",
            "-o FOLDER",
            say("Write the simulated k-space of a head phantom."),
            {{"output", "FOLDER", say("it gets the k-space, water scans, masks and truth")},
             {"side", "N", say("the size of the matrix")},
             {"coils", "N", say("the number of coils")},
             {"points", "N", say("how many points to use")},
             {"snr", "X", say("the SD of the metabolites' k-space over that of the noise")},
             {"undersample", "X", say("keep 1 / X of k-space")},
             {"lipid", "X", say("the scalp's amplitude over NAA's")},
             {"residual-water", "X", say("the water's amplitude over NAA's")},
             {"seed", "N", say("for the noise and the B0 map")}},
            writePhantom};
}

}  // namespace residua
