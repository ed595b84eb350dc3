#include "app/cli/metabolite_options.h"

#include "core/metabolites/water.h"
#include "core/spin/basis_files.h"

namespace residua {

Options waterOptions() {
    return {{"molal", "", say("also give mmol per kg of tissue water")},
            {"water-mm", "C", say("the concentration of visible water")},
            {"tissue", "GM,WM,CSF", say("the voxel's tissue fractions")},
            {"water-content", "GM,WM,CSF", say("the tissues' water content")},
            {"relaxation", "WHICH", say("none, default, or a table with name, t1_ms and t2_ms")}};
}

void applyWaterFlags(const Arguments& arguments, WaterScaling& water) {
    const auto perTissue = [&](const std::string& flag) -> std::optional<std::array<double, 3>> {
        if (!arguments.has(flag)) return std::nullopt;
        const std::vector<double> values = arguments.numbers(flag);
        if (values.size() != 3)
            throw UsageError(say("--{0} takes three numbers: grey matter, white matter and CSF.", flag));
        return std::array{values[0], values[1], values[2]};
    };
    water.water_mm = arguments.positive("water-mm");
    water.molal = arguments.has("molal");
    water.fractions = perTissue("tissue");
    water.water_content = perTissue("water-content").value_or(water.water_content);
    const std::string relaxation = arguments.text("relaxation").value_or("default");
    water.relaxation = relaxation != "none";
    if (relaxation != "none" && relaxation != "default")
        water.times = readRelaxationTable(relaxation, arguments.remarks());
}

Options metaboliteOptions() {
    return protocolOptions() +
           Options{
               {"basis", "BASIS", say("a .BASIS file or a folder; otherwise one is simulated from the header")},
               {"no-inference", "", say("take the header at its word, and PRESS if it names no sequence")},
               {"pulses", "WHICH", say("typical or ideal; auto takes typical ones for a file that names its scanner")},
               {"omit", "A,B,...", say("leave out these entries"), true},
               {"range-ppm", "LOW:HIGH", say("fit only this part of the spectrum")},
               {"baseline", "WHICH", say("what the data choose: adaptive, or uniform for one stiffness")},
               {"baseline-per-ppm", "D", say("the baseline's degrees of freedom per ppm; automatic by default")},
               {"macromolecules", "WHICH", say("auto, simulated or none")},
               {"mm-lines", "WHICH", say("the simulated ones: brain, or classic for lines like LCModel's")},
               {"no-lipids", "", say("simulate no lipid signals")},
               {"keep-echoes", "", say("leave spurious echoes in the residual")},
               {"no-ratio-priors", "", say("use no soft ratios between metabolites")},
               {"voigt", "", say("keep the line shape a Voigt")},
               {"no-foot", "", say("give the free line shape no broad foot")},
               {"no-first-order", "", say("fit no first-order phase")},
               {"shift-sd-ppm", "S", say("prior SD of each metabolite's shift")},
               {"damping-sd-hz", "S", say("prior SD of each metabolite's width")},
               {"firmness", "X", say("1 by default; more makes the amounts repeat better, at the risk of a bias")},
               {"search-ppm", "S", say("how far off the reference may be")},
               {"ratio-to", "NAME", say("the sum or entry that ratios are to; tCr by default")}} +
           waterOptions();
}

void applyMetaboliteFlags(const Arguments& arguments, Recipe& recipe) {
    recipe = withProtocolFlags(arguments, recipe);
    MetaboliteSettings& settings = recipe.metabolites;
    arguments.atMostOneOf({"basis", "sequence"});
    arguments.atMostOneOf({"basis", "pulses"});
    arguments.atMostOneOf({"basis", "tm-ms"});
    settings.pulses = arguments.choice("pulses", {"auto", "typical", "ideal"}, settings.pulses);
    settings.infer = !arguments.has("no-inference");
    settings.omitted = arguments.list("omit");
    for (const PpmRange range : arguments.ranges("range-ppm")) settings.range = range;
    settings.baseline_per_ppm = arguments.number("baseline-per-ppm");
    settings.macromolecules =
        arguments.choice("macromolecules", {"auto", "simulated", "none"}, settings.macromolecules);
    settings.baseline = arguments.choice("baseline", {"adaptive", "uniform"}, settings.baseline);
    // A baseline set by hand is a uniform one.
    if (settings.baseline == BaselineKind::adaptive) arguments.atMostOneOf({"baseline", "baseline-per-ppm"});
    settings.mm_lines = arguments.choice("mm-lines", {"brain", "classic"}, settings.mm_lines);
    settings.spurious_echoes = !arguments.has("keep-echoes");
    settings.lipids = !arguments.has("no-lipids");
    settings.ratio_priors = !arguments.has("no-ratio-priors");
    settings.free_shape = !arguments.has("voigt");
    settings.line_foot = !arguments.has("no-foot");
    settings.first_order_phase = !arguments.has("no-first-order");
    settings.shift_sd_ppm = arguments.number("shift-sd-ppm").value_or(settings.shift_sd_ppm);
    settings.damping_sd_hz = arguments.number("damping-sd-hz").value_or(settings.damping_sd_hz);
    settings.firmness = arguments.number("firmness").value_or(settings.firmness);
    settings.search_ppm = arguments.number("search-ppm").value_or(settings.search_ppm);

    settings.ratio_to = arguments.text("ratio-to").value_or(settings.ratio_to);

    applyWaterFlags(arguments, settings.water);
    if (const auto path = arguments.text("basis")) settings.basis = std::make_shared<Basis>(readBasis(*path));
}

}  // namespace residua
