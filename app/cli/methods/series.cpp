#include "app/cli/commands.h"
#include "app/cli/law_options.h"
#include "app/cli/metabolite_options.h"
#include "app/cli/sequence_options.h"
#include "app/cli/shared_options.h"
#include "core/analysis/combining.h"
#include "core/base/text.h"
#include "core/base/workbook.h"
#include "core/laws/laws.h"
#include "core/series/series_comparison.h"
#include "core/spin/basis_files.h"

namespace residua {
namespace {

SeriesSettings seriesSettings(const Arguments& arguments) {
    SeriesSettings settings = arguments.has("model") ? readSeriesModel(arguments.required("model")) : SeriesSettings();
    applySequenceFlags(arguments, settings.sequence);
    if (arguments.has("refocusing")) settings.typical_pulses = false;
    if (arguments.has("sequence") || arguments.has("tm-ms")) settings.sequence_from_scan = false;
    arguments.atMostOneOf({"basis", "sequence"});
    arguments.atMostOneOf({"cohort", "water"});
    if (arguments.has("basis")) settings.bases.clear();
    for (const std::string& path : arguments.all("basis"))
        settings.bases.push_back(std::make_shared<Basis>(readBasis(path)));
    if (arguments.has("water")) settings.scale_to_water = true;
    if (std::ranges::any_of(waterOptions(), [&](const Option& option) { return arguments.has(option.name); }))
        applyWaterFlags(arguments, settings.water);
    if (arguments.has("no-baseline")) settings.free_baseline = false;
    settings.ratio_priors = settings.ratio_priors || arguments.has("ratio-priors");
    if (arguments.has("voigt")) settings.free_shape = false;
    if (arguments.has("spins")) settings.own = ownSpinSystems(arguments);
    arguments.atMostOneOf({"level", "background-only"});
    if (arguments.has("level")) settings.groups = restrictionLevel(1 + arguments.choice("level", {"1", "2", "3"}, 2));
    if (arguments.has("background-only")) settings.groups.clear();
    settings.background = arguments.choice("mm-model", {"none", "mono", "a", "b", "published"}, settings.background);
    if (arguments.has("mm-model") && settings.background == BackgroundModel::given)
        settings.given = publishedBackground();
    for (const PpmRange bounds : arguments.ranges("mm-t1-ms"))
        settings.background_t1_ms =
            Constraint::between(std::sqrt(bounds.low_ppm * bounds.high_ppm), bounds.low_ppm, bounds.high_ppm);
    for (const PpmRange bounds : arguments.ranges("mm-t2-ms"))
        settings.background_t2_ms =
            Constraint::between(std::sqrt(bounds.low_ppm * bounds.high_ppm), bounds.low_ppm, bounds.high_ppm);
    for (const PpmRange range : arguments.ranges("mm-range-ppm"))
        settings.grid = {range.low_ppm, range.high_ppm, settings.grid.lines};
    settings.grid.lines = arguments.count("mm-count").value_or(settings.grid.lines);
    if (arguments.has("mm-range-ppm") || arguments.has("mm-count")) settings.background_starts.clear();
    settings.law = withLinesReplaced(settings.law, typedLaw(arguments));
    for (const PpmRange range : arguments.ranges("range-ppm")) settings.range = range;
    settings.alignment = arguments.choice("align", {"none", "along-te", "each"}, settings.alignment);
    settings.fit_efficiency = settings.fit_efficiency || arguments.has("fit-efficiency");
    settings.tcr_mm = arguments.positive("tcr-mm").value_or(settings.tcr_mm);
    if (const auto path = arguments.text("table"))
        settings.rows = parseTableFile(
            *path, arguments.remarks(),
            [](std::string_view text, std::vector<std::string>* own) { return parseSeriesTable(text, false, own); });
    return settings;
}

Scan seriesScan(const Arguments& arguments) {
    if (arguments.files().empty()) throw UsageError(say("Name at least one input file."));
    Recipe recipe = withSharedFlags(arguments, {.method = Method::series});
    recipe.series = seriesSettings(arguments);
    std::vector<Scan> scans;
    for (const std::string& file : arguments.files()) scans.push_back(readScan(arguments, file, recipe));
    Scan scan = scans[0];
    if (scans.size() > 1) {
        scan.raw = combined(scans, arguments.has("cohort") ? Joining::mean : Joining::series);
        scan.recipe.steps.clear();
    }
    if (arguments.has("leave-out"))
        scan.recipe.series.rows = seriesRows(*prepare(scan.raw, scan.recipe).data, recipe.series);
    for (const double number : arguments.numbers("leave-out")) {
        auto& rows = scan.recipe.series.rows;
        if (number < 1 || number > real(rows.size()))
            throw Error(say("There is no spectrum {0}: the data hold {1}.", number, rows.size()));
        rows[std::lround(number) - 1].used = false;
    }
    return scan;
}

void series(const Arguments& arguments, const Console& console) {
    if (arguments.has("output") != arguments.has("output-te-ms"))
        throw UsageError(say("-o and --output-te-ms go together."));
    const Scan scan = seriesScan(arguments);
    if (arguments.has("compare")) {
        const auto variants =
            seriesVariants(scan.recipe.series, arguments.choice("compare", {"backgrounds", "levels"}, false));
        return report(arguments, console,
                      {compareSeriesModels(prepare(scan.raw, scan.recipe), scan.recipe.scan, variants)});
    }
    fitAndReport(arguments, console, scan, [&](const Signals& prepared, const FitResult& result, Outputs& outputs) {
        if (!arguments.has("output") && !arguments.has("save-background")) return;
        const auto* background = std::any_cast<BackgroundTable>(&result.details);
        if (background == nullptr) throw Error(say("This model has no background."));
        if (const auto path = arguments.text("save-background"))
            outputs.emplace_back(*path, encodeSeriesModel(withGivenBackground(scan.recipe.series, *background)));
        if (const auto path = arguments.text("output")) {
            outputs.emplace_back(
                *path,
                encodeDataset(*path, Dataset(backgroundFid(*background, arguments.positive("output-te-ms").value_or(0),
                                                           *prepared.data))));
        }
    });
}

}  // namespace

Command seriesCommand() {
    const Options own{
        {"table", "FILE", say("te_ms, ti_ms, tr_ms and averages of each spectrum, in place of the headers'")},
        {"leave-out", "N,...", say("spectra to leave out, counted from 1")},
        {"cohort", "", say("the files are subjects, each a whole series: fit their mean")},
        {"model", "FILE", say("a model saved from the workbench, or with --save-background")},
        {"level", "1|2|3", say("the paper's restriction level; 3 by default")},
        {"background-only", "", say("no metabolites")},
        {"mm-model", "WHICH", say("mono, a, b, published or none")},
        {"mm-t1-ms", "LOW:HIGH", say("bounds on the T1 of a background that is fitted")},
        {"mm-t2-ms", "LOW:HIGH", say("likewise on its T2")},
        {"mm-count", "N", say("the number of its lines; 64 by default")},
        {"mm-range-ppm", "LOW:HIGH", say("its first and its last line")},
        {"range-ppm", "LOW:HIGH", say("fit only this part of the spectrum")},
        {"align", "HOW", say("each (the default), along-te or none")},
        {"fit-efficiency", "", say("fit the efficiency of the inversion")},
        {"voigt", "", say("keep the line shape Voigt")},
        {"no-baseline", "", say("give each spectrum only a free constant")},
        {"ratio-priors", "", say("use soft ratios between metabolites, as 'fit' does")},
        {"basis", "BASIS", say("your own basis; repeat it for each echo time"), true},
        {"water", "FILE", say("a water reference, for concentrations in mM")},
        {"tcr-mm", "C", say("the assumed tCr; 8.1 by default")},
        {"compare", "WHAT", say("put the levels, or the backgrounds, side by side")},
        {"save-background", "FILE", say("save the model with the fitted background held, for other data")},
        {"output", "OUT", say("write the background as a spectrum, for 'basis --add'")},
        {"output-te-ms", "T", say("its echo time")}};
    return {"series", "FILE...", say("Fit a series over TE and TI for concentrations, T1 and T2."),
            own + lawOptions() + waterOptions() + sequenceOptions() + fitOptions(), series};
}

}  // namespace residua
