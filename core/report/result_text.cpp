#include "core/report/result_text.h"

#include "core/base/csv.h"
#include "core/base/text.h"
#include "core/io/formats.h"
#include "core/json/json_fields.h"
#include "core/report/result_layout.h"
#include "core/scan/header_notes.h"
#include "core/signal/spectrum.h"
#include "core/solve/finding_json.h"
#include "core/solve/quantity_titles.h"

namespace residua {
namespace {

std::string dumped(const Json& json) {
    return json.dump(-1, ' ', false, Json::error_handler_t::replace) + "\n";
}

Json rowsJson(const std::vector<Row>& rows) {
    Json list = Json::array();
    for (const Row& row : rows) {
        list.push_back({{"name", row.name},
                        {"quantity", row.quantity},
                        {"value", row.value},
                        {"sd", row.sd},
                        {"crlb", row.crlb()},
                        {"crlb_percent", crlbPercent(row)},
                        {"on_prior", row.on_prior},
                        {"unit", row.unit},
                        {"flag", keyOf(row.flag)}});
        for (const Cause cause : kCauses) {
            if (row.budget.sd(cause) > 0) list.back()["budget"][keyOf(cause)] = row.budget.sd(cause);
        }
        if (row.model_sd) list.back()["model_sd"] = *row.model_sd;
        if (row.scatter) list.back()["scatter"] = *row.scatter;
    }
    return list;
}

Json toJson(const FitResult& result, bool correlations) {
    Json json = {{"results", rowsJson(result.rows)},
                 {"fit",
                  {{"converged", result.converged},
                   {"trustworthy", result.trustworthy},
                   {"verdict", keyOfVerdict(result.verdict())},
                   {"residual_sum_of_squares", result.residual_sum_of_squares},
                   {"noise_sd", result.noise_sd},
                   {"condition_number", result.condition_number},
                   {"seconds", result.seconds}}},
                 {"warnings", result.warnings},
                 {"assumptions", result.assumptions},
                 {"findings", result.findings}};
    for (const std::vector<Row>& rows : result.courses) json["courses"].push_back(rowsJson(rows));
    for (const Variant& variant : result.variants)
        json["sensitivity"].push_back({{"key", variant.key},
                                       {"label", variant.label},
                                       {"kept", variant.kept},
                                       {"results", rowsJson(variant.rows)}});
    if (correlations) {
        Json& matrix = json["correlations"]["matrix"] = Json::array();
        for (const auto& row : result.correlations.matrix.rowwise())
            matrix.push_back(std::vector(row.begin(), row.end()));
        json["correlations"]["names"] = result.correlations.names;
    }
    return json;
}

std::string exactly(std::optional<double> value) {
    return value && std::isfinite(*value) ? fmt::format("{}", *value) : "";
}

std::string withoutNegativeZero(double value, int decimals) {
    const std::string text = fmt::format("{:.{}f}", value, decimals);
    return text.find_first_not_of("-0.") == std::string::npos ? fmt::format("{:.{}f}", 0.0, decimals) : text;
}

std::size_t displayWidth(const std::string& text) {
    return std::ranges::count_if(text, [](unsigned char c) { return (c & 0xC0U) != 0x80; });
}

std::string aligned(const std::vector<std::vector<std::string>>& lines) {
    std::vector<std::size_t> widths(lines[0].size());
    for (const auto& line : lines) {
        for (std::size_t k = 0; k < line.size(); ++k) widths[k] = std::max(widths[k], displayWidth(line[k]));
    }
    std::string text;
    for (const auto& line : lines) {
        for (std::size_t k = 0; k < line.size(); ++k)
            text += line[k] + std::string(widths[k] - displayWidth(line[k]) + 2, ' ');
        text.erase(text.find_last_not_of(' ') + 1);
        text += '\n';
    }
    return text;
}

}  // namespace

const char* keyOf(Flag flag) {
    return std::array{"", "fixed", "on_bound", "undetermined"}[static_cast<int>(flag)];
}

std::string describe(Flag flag) {
    return std::array{std::string(), say("fixed"), say("on a bound"), say("undetermined")}[static_cast<int>(flag)];
}

std::string formatEstimate(const Row& row) {
    if (!std::isfinite(row.value)) return "-";
    const double sd = row.sd.value_or(0);
    if (!(sd > 0) || !std::isfinite(sd))
        return fmt::format("{:.{}g}", row.value + 0.0, row.flag == Flag::fixed ? 6 : 4);
    const int place = static_cast<int>(std::floor(std::log10(std::max(sd, 1e-6 * std::abs(row.value))))) - 1;
    const int lead = static_cast<int>(std::floor(std::log10(std::max(sd, std::abs(row.value)))));
    if (lead >= -4 && lead < 6)
        return withoutNegativeZero(row.value, std::max(0, -place)) + fmt::format(" ± {:.{}f}", sd, std::max(0, -place));
    const double scale = std::pow(10.0, lead);
    return fmt::format("({} ± {:.{}f})e{}", withoutNegativeZero(row.value / scale, lead - place), sd / scale,
                       lead - place, lead);
}

std::optional<double> relativeSdPercent(const Row& row) {
    if (!row.isAmount() || !row.sd || row.value == 0) return std::nullopt;
    return 100 * *row.sd / std::abs(row.value);
}

std::optional<double> crlbPercent(const Row& row) {
    return relativeSdPercent({.quantity = row.quantity, .value = row.value, .sd = row.crlb()});
}

std::string uncertaintyAdvice() {
    return say(
        "The CRLB is what noise alone does: use it for quality limits and to compare scans of one protocol. The SD "
        "(±) adds the errors of the model: use it to compare with the truth or with other protocols.");
}

const char* keyOfVerdict(Weight verdict) {
    return verdict == Weight::note ? "good" : keyOf(verdict);
}

Weight doubtAbout(const std::string& name, const FitResult& result) {
    Weight doubt = Weight::note;
    for (const Finding& finding : result.findings) {
        if (std::ranges::count(finding.names, name) > 0) doubt = std::max(doubt, finding.weight);
    }
    return doubt;
}

std::string findingCodes(const std::vector<Finding>& findings) {
    std::vector<std::string> codes;
    for (const Finding& finding : findings) {
        if (std::ranges::count(codes, finding.code) == 0) codes.push_back(finding.code);
    }
    return join(codes, " ");
}

std::vector<std::string> doubtLines(const FitResult& result) {
    std::vector<std::string> lines;
    for (const Weight weight : {Weight::do_not_use, Weight::check}) {
        for (const Finding& finding : result.findings) {
            if (finding.weight == weight) lines.push_back(titleOfVerdict(weight) + ": " + finding.sentences());
        }
    }
    return lines;
}

std::string fitSummary(const FitResult& result) {
    if (std::isnan(result.condition_number) && result.residual_sum_of_squares == 0)
        return say("Noise SD {0:.4g}.", result.noise_sd);
    return say("Noise SD {0:.4g}, residual sum of squares {1:.6g}, condition number {2:.3g}, {3:.3g} s.",
               result.noise_sd, result.residual_sum_of_squares, result.condition_number, result.seconds);
}

std::string resultTable(const FitResult& result) {
    const ResultLayout layout(result);
    std::string text = aligned(layout.cells(result)) + "\n";
    if (!layout.legend().empty()) text += layout.legend() + "\n";
    if (const auto figures = layout.overallFigures(); !figures.empty()) text += join(figures, "; ") + ".\n";
    if (result.noise_sd > 0) text += fitSummary(result) + "\n";
    for (const std::string& assumption : result.assumptions) text += assumption + "\n";
    if (result.noise_sd > 0 || result.verdict() != Weight::note)
        text += "\n" + say("Verdict: {0}", titleOfVerdict(result.verdict())) + "\n";
    for (const std::string& doubt : doubtLines(result)) text += "  " + doubt + "\n";
    if (!result.trustworthy) text += say("This fit cannot be trusted as it is: see the warnings.") + "\n";
    return text;
}

std::string budgetTable(const FitResult& result) {
    std::vector<Cause> causes;
    std::ranges::copy_if(kCauses, std::back_inserter(causes), [&](Cause cause) {
        return std::ranges::any_of(result.rows, [&](const Row& row) { return row.budget.sd(cause) > 0; });
    });
    std::vector<std::vector<std::string>> lines{{say("Name"), say("Quantity"), "SD"}};
    for (const Cause cause : causes) lines[0].push_back(titleOf(cause));
    for (const Row& row : result.rows) {
        if (!(row.budget.total() > 0)) continue;
        const bool relative = relativeSdPercent(row).has_value();
        const auto cell = [&](double sd) {
            return sd == 0    ? ""
                   : relative ? fmt::format("{:.1f} %", 100 * sd / std::abs(row.value))
                              : fmt::format("{:.2g}", sd);
        };
        auto& line = lines.emplace_back(std::vector{row.name, titleOfQuantity(row), cell(row.sd.value_or(0))});
        for (const Cause cause : causes) line.push_back(cell(row.budget.sd(cause)));
    }
    return aligned(lines) + say("The squares of the parts add up to that of the SD.") + "\n";
}

std::string resultJson(const FitResult& result, bool correlations) {
    return dumped(toJson(result, correlations));
}

std::string resultsJson(const std::vector<FitResult>& results) {
    Json list = Json::array();
    for (const FitResult& result : results) list.push_back(toJson(result, false));
    return dumped({{"spectra", list}});
}

std::string resultsCsv(const std::vector<FitResult>& results, char separator) {
    bool model = false, scatter = false;
    for (const FitResult& result : results) {
        model = model || std::ranges::any_of(result.rows, [](const Row& row) { return row.model_sd.has_value(); });
        scatter = scatter || std::ranges::any_of(result.rows, [](const Row& row) { return row.scatter.has_value(); });
    }
    const auto line = [&](const std::string& first, std::vector<std::string> cells) {
        constexpr std::ptrdiff_t kModelColumn = 12;
        if (!scatter) cells.erase(cells.begin() + kModelColumn + 1);
        if (!model) cells.erase(cells.begin() + kModelColumn);
        if (results.size() > 1) cells.insert(cells.begin(), first);
        return csvLine(cells, separator);
    };
    std::string text =
        line("spectrum", {"name", "quantity", "value", "sd", "unit", "crlb_percent", "flag", "trustworthy", "verdict",
                          "findings", "message", "doubt", "model_sd", "scatter", "crlb", "on_prior"});
    for (std::size_t k = 0; k < results.size(); ++k) {
        const FitResult& result = results[k];
        const std::string trusted = result.trustworthy ? "yes" : "no";
        const std::string verdict = keyOfVerdict(result.verdict());
        const std::string codes = findingCodes(result.findings);
        const std::string message = join(result.warnings, " ");
        if (result.rows.empty())
            text += line(std::to_string(k + 1),
                         {"", "", "", "", "", "", "failed", trusted, verdict, codes, message, "", "", "", "", ""});
        for (const Row& row : result.rows) {
            const Weight doubt = doubtAbout(row.name, result);
            text +=
                line(std::to_string(k + 1),
                     {row.name, row.quantity, exactly(row.value), exactly(row.sd), row.unit, exactly(crlbPercent(row)),
                      keyOf(row.flag), trusted, verdict, codes, message, doubt == Weight::note ? "" : keyOf(doubt),
                      exactly(row.model_sd), exactly(row.scatter), exactly(row.crlb()), row.on_prior ? "yes" : ""});
        }
    }
    return text;
}

std::string coursesCsv(const FitResult& result) {
    std::string text;
    for (const std::vector<Row>& rows : result.courses) {
        std::vector<std::string> headings;
        std::vector<std::string> cells;
        for (const Row& row : rows) {
            const std::string key = (row.name == kVariable  ? ""
                                     : row.name == kOverall ? "overall_"
                                                            : row.name + "_") +
                                    row.quantity;
            headings.push_back(key);
            cells.push_back(exactly(row.value));
            if (row.name == kVariable || row.quantity.ends_with(kByLaw)) continue;
            headings.insert(headings.end(), {key + "_sd", key + "_crlb"});
            cells.insert(cells.end(), {exactly(row.sd), exactly(row.crlb())});
        }
        headings.emplace_back("verdict");
        cells.emplace_back(keyOfVerdict(result.verdict()));
        text += (text.empty() ? csvLine(headings) : "") + csvLine(cells);
    }
    return text;
}

std::string curvesCsv(const Curves& curves) {
    std::vector<Component> columns{
        {"data", curves.data.samples}, {"fit", curves.model}, {"residual", curves.data.samples - curves.model}};
    if (curves.baseline.size() > 0) columns.push_back({"baseline", curves.baseline});
    columns.insert(columns.end(), curves.components.begin(), curves.components.end());
    const SpectrumTransform transform(curves.data.acquisition, curves.data.size());
    std::vector<std::string> cells{"ppm"};
    for (Component& column : columns) {
        cells.push_back(column.name);
        column.samples = transform(column.samples);
    }
    std::string text = csvLine(cells);
    for (Index k = transform.ppm().size() - 1; k >= 0; --k) {
        if (curves.fitted_range && !curves.fitted_range->contains(transform.ppm()[k])) continue;
        text += fmt::format("{:.8g}", transform.ppm()[k]);
        for (const Component& column : columns) text += fmt::format(",{:.7g}", column.samples[k].real());
        text += '\n';
    }
    return text;
}

std::string datasetJson(const Dataset& dataset, const Dataset* water, const ScanDescription& description,
                        const std::vector<std::string>& warnings) {
    const Acquisition& a = dataset.acquisition;
    Json json = {{"format", dataset.format},
                 {"nucleus", a.nucleus},
                 {"spectrometer_mhz", a.mhz},
                 {"dwell_s", a.dwell_s},
                 {"points", dataset.points()},
                 {"shape", {dataset.grid[0], dataset.grid[1], dataset.grid[2], dataset.points()}},
                 {"dimensions", Json::array()},
                 {"transients", dataset.count() / dataset.voxels() / dataset.sizeOf("DIM_EDIT")},
                 {"water_transients", water != nullptr ? water->count() / water->voxels() : 0},
                 {"centre_ppm", a.centre_ppm},
                 {"begin_time_s", a.start_s},
                 {"echo_time_s", a.echo_s},
                 {"repetition_time_s", a.repetition_s},
                 {"inversion_time_s", a.inversion_s},
                 {"simulated", dataset.simulated},
                 {"affine", nullptr},
                 {"warnings", warnings}};
    for (const Dimension& dimension : dataset.dimensions) {
        json["shape"].push_back(dimension.size);
        json["dimensions"].push_back(dimension.tag);
    }
    for (const FactText& fact : factsOf(description))
        json["description"][fact.key] = {{"value", Json::parse(fact.json)},
                                         {"source", fact.known ? Json(keyOf(fact.origin)) : Json()},
                                         {"remark", fact.remark}};
    if (dataset.affine) {
        for (const auto& row : dataset.affine->rowwise()) json["affine"].push_back(std::vector(row.begin(), row.end()));
    }
    return dumped(json);
}

std::vector<std::pair<std::string, std::string>> datasetSummary(const Dataset& dataset) {
    const Acquisition& a = dataset.acquisition;
    std::vector<std::pair<std::string, std::string>> lines{
        {say("Format"), dataset.simulated ? say("simulated data") : formatTitle(dataset.format)},
        {say("Frequency"), fmt::format("{:.4f} MHz", a.mhz)},
        {say("Points"), say("{0} at {1:.6g} Hz", dataset.points(), a.bandwidthHz())},
        {say("Centre"), fmt::format("{:.4g} ppm", a.centre_ppm)}};
    if (dataset.voxels() > 1)
        lines.emplace_back(dataset.kSpace()[0] ? say("K-space") : say("Grid"),
                           fmt::format("{} × {} × {}", dataset.grid[0], dataset.grid[1], dataset.grid[2]));
    const std::map<std::string, std::string> titles{{"DIM_COIL", say("Coils")},
                                                    {"DIM_DYN", say("Transients")},
                                                    {"DIM_EDIT", say("Sub-spectra")},
                                                    {"DIM_ISIS", say("Sub-spectra")},
                                                    {"DIM_METCYCLE", say("Sub-spectra")}};
    for (const Dimension& dimension : dataset.dimensions)
        lines.emplace_back(titles.contains(dimension.tag) ? titles.at(dimension.tag) : say("Spectra"),
                           std::to_string(dimension.size));
    if (a.start_s != 0) lines.emplace_back(say("Begin time"), fmt::format("{:.6g} ms", 1e3 * a.start_s));
    if (const auto early = noteOf(dataset, Note::samples_before_echo))
        lines.emplace_back(say("Before the echo"), say("{0:g} samples", *early));
    return lines;
}

std::string placeAmongMany(const Dataset& dataset, Index column) {
    std::vector<std::string> parts;
    if (dataset.voxels() > 1) parts.push_back(say("voxel {0} of {1}", column % dataset.voxels() + 1, dataset.voxels()));
    Index rest = column / dataset.voxels();
    for (const Dimension& dimension : dataset.dimensions) {
        if (dimension.size == 1) continue;
        const Index number = rest % dimension.size + 1;
        parts.push_back(dimension.tag == "DIM_COIL"   ? say("coil {0} of {1}", number, dimension.size)
                        : dimension.tag == "DIM_DYN"  ? say("transient {0} of {1}", number, dimension.size)
                        : dimension.tag == "DIM_EDIT" ? say("sub-spectrum {0} of {1}", number, dimension.size)
                                                      : say("spectrum {0} of {1}", number, dimension.size));
        rest /= dimension.size;
    }
    return parts.empty() ? "" : say("Only {0}", join(parts));
}

}  // namespace residua
