#include "app/cli/commands.h"
#include "app/cli/shared_options.h"
#include "core/triglycerides/echo_images.h"
#include "core/triglycerides/fat_studies.h"

namespace residua {
namespace {

TriglycerideSettings settingsFromFlags(const Arguments& arguments) {
    TriglycerideSettings settings;
    settings.method = arguments.choice("method", {"joint", "stepwise", "peaks"}, settings.method);
    const std::string table =
        arguments.text("t2").value_or(settings.method == FatMethod::stepwise ? "none" : "in-vivo");
    settings.t2_correction = table != "none";
    if (table != "none") settings.table = fatTableNamed(table, arguments.remarks());
    arguments.atMostOneOf({"liver", "t2"});
    if (arguments.has("liver")) settings = forLiver(settings);
    if (const auto t1_ms = arguments.positive("water-t1-ms")) settings.water_t1_ms = t1_ms;
    if (const auto t1_ms = arguments.positive("fat-t1-ms")) settings.fat_t1_ms = t1_ms;
    if (arguments.has("multiplets"))
        settings.multiplets =
            arguments.choice("multiplets", {"press", "steam"}, false) ? SequenceKind::steam : SequenceKind::press;
    if (settings.multiplets && settings.method == FatMethod::peaks)
        throw UsageError(say("--{0} does not apply to this method.", "multiplets"));
    settings.free_lines = !arguments.has("rigid");
    settings.echo_ms = arguments.number("te-ms");
    settings.eddy_currents = !arguments.has("no-eddy");
    settings.free_chain = arguments.has("free-chain");
    settings.undersample = arguments.has("undersample");
    settings.link = !arguments.has("no-link");
    settings.starts = arguments.count("starts").value_or(settings.starts);
    for (const auto& [flag, method] : {std::pair{"no-eddy", FatMethod::joint},
                                       {"free-chain", FatMethod::joint},
                                       {"rigid", FatMethod::joint},
                                       {"undersample", FatMethod::stepwise},

                                       {"starts", FatMethod::peaks}}) {
        if (arguments.has(flag) && settings.method != method && !arguments.has("all-methods"))
            throw UsageError(say("--{0} does not apply to this method.", flag));
    }
    return settings;
}

void triglycerides(const Arguments& arguments, const Console& console) {
    Recipe recipe = withSharedFlags(arguments, {.method = Method::triglycerides, .usual_steps = true});
    recipe.triglycerides = settingsFromFlags(arguments);
    recipe.scan.repetition_ms = arguments.positive("tr-ms");
    requireScrutinyApplies(arguments, recipe.method, !arguments.has("error-map") && !arguments.has("all-methods"));
    if (arguments.has("error-map")) return report(arguments, console, {fatErrorMap({}, recipe.triglycerides)});
    if (arguments.has("phase-from-second-echo")) recipe.steps.push_back({EchoPhaseStep{}});
    const Scan scan = readScan(arguments, arguments.onlyFile(), recipe);
    if (arguments.has("no-link") && recipe.triglycerides.method != FatMethod::stepwise &&
        !arguments.has("all-methods") && !isEchoTrain(scan.raw.data->fid(0)))
        throw UsageError(say("--{0} does not apply to this method.", "no-link"));
    if (!arguments.has("all-methods")) return fitAndReport(arguments, console, scan);
    report(arguments, console, {whileAnalysing(arguments.onlyFile(), [&] {
               const Signals prepared = prepare(scan.raw, recipe);
               return compareFatMethods(prepared.data->fid(chosenColumn(*prepared.data, recipe)), recipe.triglycerides);
           })});
}

}  // namespace

Command triglyceridesCommand() {
    const Options own{{"method", "NAME", say("joint (the default), stepwise or peaks")},
                      {"t2", "TABLE.csv",
                       say("a table of ppm and t2_ms, in-vivo, in-vitro, liver or none; the default is in-vivo, and "
                           "none for stepwise")},
                      {"te-ms", "T", say("the echo time, in place of the header's")},
                      {"tr-ms", "T", say("the repetition time, in place of the header's")},
                      {"liver", "", say("the T2s and T1s of the liver at 3 T")},
                      {"water-t1-ms", "T", say("correct water for saturation")},
                      {"fat-t1-ms", "T", say("likewise fat")},
                      {"multiplets", "press|steam", say("model the couplings and their evolution")},
                      {"rigid", "", say("joint: keep every line where the table has it")},
                      {"no-eddy", "", say("joint: fit no eddy-current phase")},
                      {"free-chain", "", say("joint: fit the chain length")},
                      {"undersample", "", say("stepwise: fit 32 samples, as imaging would")},
                      {"no-link", "", say("stepwise, and multi-echo images: fit nmidb freely")},
                      {"starts", "N", say("peaks: the number of random starts")},
                      {"phase-from-second-echo", "", say("give the first echo of a series the phase of the second")},
                      {"all-methods", "", say("put the three methods side by side")},
                      {"error-map", "", say("instead of a file, map the method's error on simulated compositions")}};
    return {"tg", "FILE [--method NAME] [--t2 TABLE.csv]", say("Find the composition of triglycerides."),
            own + mapOptions() + fitOptions(), triglycerides};
}

}  // namespace residua
