#include "core/series/settings.h"

#include "core/base/csv.h"
#include "core/base/resources.h"
#include "core/base/text.h"
#include "core/signal/line_shape.h"

namespace residua {
namespace {

/// Echo times this near are the same.
constexpr double kSameEchoMs = 1e-6;

}  // namespace

std::vector<std::string> patternsOf(const Metabolite& metabolite) {
    std::vector<std::string> names;
    for (const SpinGroup& group : metabolite.groups)
        names.push_back(metabolite.name + (metabolite.groups.size() > 1 ? "_" + group.name : ""));
    return names;
}

std::vector<RelaxationGroup> restrictionLevel(int level) {
    using Groups = std::vector<RelaxationGroup>;
    if (level < 1 || level > 3) throw Error(say("The restriction level is 1, 2 or 3."));
    Groups wide{{"tCr_CH2", {"Cr_CH2", "PCr_CH2"}},
                {"tCr_CH3", {"Cr_CH3", "PCr_CH3"}},
                {"tCho_trimethyl", {"GPC_trimethyl", "PCho_trimethyl"}},
                {"NAA_acetyl", {"NAA_acetyl"}}};
    const Groups spared{{"NAA_aspartyl", {"NAA_aspartyl"}}, {"NAAG_acetyl", {"NAAG_acetyl"}}, {"Lac", {"Lac"}}};
    Groups coupled{{"GSH", {"GSH_glycine", "GSH_cysteine", "GSH_glutamate"}},
                   {"tCho_choline", {"GPC_choline", "PCho_choline"}}};
    for (const std::string name : {"Asp", "GABA", "Gln", "Glu", "Gly", "GPC_glycerol", "PE", "Tau"})
        coupled.push_back({name, {name}});
    const RelaxationGroup sugars{"sugars", {"Glc_alpha", "Glc_beta", "Ins", "sIns"}};

    if (level == 1) {
        coupled.insert(coupled.end(), {{"Glc", {"Glc_alpha", "Glc_beta"}},
                                       {"inositols", {"Ins", "sIns"}},
                                       {"NAAG_aspartyl", {"NAAG_aspartyl"}},
                                       {"NAAG_glutamate", {"NAAG_glutamate"}}});
    } else {
        coupled[0].patterns.insert(coupled[0].patterns.end(), {"NAAG_aspartyl", "NAAG_glutamate"});
        if (level == 3) {
            coupled.insert(coupled.end(), spared.begin(), spared.end());
            RelaxationGroup others{"others"};
            for (const RelaxationGroup& group : coupled)
                others.patterns.insert(others.patterns.end(), group.patterns.begin(), group.patterns.end());
            coupled = {others};
        }
        coupled.insert(coupled.begin(), sugars);
        for (RelaxationGroup& group : coupled) {
            group.t1_ms = Constraint::between(1400, 900, 2000);
            group.t2_ms = Constraint::between(170, 100, 250);
        }
    }
    if (level < 3) wide.insert(wide.end(), spared.begin(), spared.end());
    wide.insert(wide.end(), coupled.begin(), coupled.end());
    return wide;
}

std::vector<double> BackgroundTable::areasAt(double te_ms) const {
    if (echoes_ms.empty() || te_ms > echoes_ms.back() + kSameEchoMs) return areas;
    const std::size_t after = std::ranges::lower_bound(echoes_ms, te_ms - kSameEchoMs) - echoes_ms.begin();
    std::vector<double> blend = echo_areas[after];
    for (std::size_t line = 0; line < blend.size() && after > 0; ++line) {
        blend[line] = std::lerp(echo_areas[after - 1][line], blend[line],
                                (te_ms - echoes_ms[after - 1]) / (echoes_ms[after] - echoes_ms[after - 1]));
    }
    return blend;
}

BackgroundTable publishedBackground() {
    BackgroundTable table{.name = "grey matter, 3 T (Hoefemann 2020)", .mhz = 123.2};
    for (const CsvRow& row : namedColumns(resource("background-3T.csv"), {"group", "area", "t1_ms", "t2_ms"})) {
        const auto number = [&](std::size_t column) { return requireNumber(row.cell(column), ""); };
        if (number(0) > real(table.starts.size())) {
            table.starts.push_back(static_cast<int>(table.areas.size()));
            table.t1_ms.push_back(number(2));
            table.t2_ms.push_back(number(3));
        }
        // The paper gives areas at TE 20 ms, and ours are at TE 0. Their common scale is arbitrary.
        table.areas.push_back(number(1) * std::exp(20 / number(3) - 1));
    }
    return table;
}

void validate(const BackgroundTable& table) {
    const auto whole = [&](const std::vector<double>& areas) { return std::ssize(areas) == table.grid.lines; };
    const bool sound = !table.starts.empty() && table.starts[0] == 0 && table.starts.back() < table.grid.lines &&
                       std::ranges::adjacent_find(table.starts, std::greater_equal()) == table.starts.end() &&
                       table.t1_ms.size() == table.starts.size() && table.t2_ms.size() == table.starts.size() &&
                       std::ranges::min(table.t1_ms) > 0 && std::ranges::min(table.t2_ms) > 0 && whole(table.areas) &&
                       table.echo_areas.size() == table.echoes_ms.size() &&
                       std::ranges::all_of(table.echo_areas, whole) && std::ranges::is_sorted(table.echoes_ms);
    if (!sound)
        throw Error(say(
            "The macromolecule background is incomplete, or its groups are out of order. Choose or fit one again."));
}

VectorXcd backgroundSignal(const BackgroundTable& table, double te_ms, const Acquisition& acquisition, Index points) {
    validate(table);
    const std::vector<double> areas = table.areasAt(te_ms);
    VectorXcd sum = VectorXcd::Zero(points);
    for (int line = 0; line < table.grid.lines; ++line) {
        const double t2_ms = table.t2_ms[std::ranges::upper_bound(table.starts, line) - table.starts.begin() - 1];
        sum +=
            areas[line] * std::exp(-te_ms / t2_ms) *
            voigtLine(acquisition, points, table.grid.ppmOf(line) + table.shift_ppm, 1e3 / kPi / t2_ms, table.gauss_hz);
    }
    return sum;
}

Fid backgroundFid(const BackgroundTable& table, double te_ms, const Dataset& like) {
    Fid fid{backgroundSignal(table, te_ms, like.acquisition, like.points()), like.acquisition};
    fid.acquisition.echo_s = te_ms / 1e3;
    return fid;
}

SeriesSettings withGivenBackground(SeriesSettings settings, BackgroundTable table) {
    settings.background = BackgroundModel::given;
    settings.given = std::move(table);
    return settings;
}

std::vector<SeriesRow> parseSeriesTable(std::string_view text, bool headings_optional,
                                        std::vector<std::string>* remarks) {
    std::vector<CsvRow> cells = parseCsv(text);
    if (!headings_optional || cells.empty() || !parseNumber(cells[0].cells[0]))
        cells = namedColumns(
            text,
            {"te_ms|echo_time", "ti_ms|inversion_time", "tr_ms|repetition_time", "averages|nsa|nex|na|transients"}, 1,
            remarks);
    std::vector<SeriesRow> rows;
    for (const CsvRow& line : cells) {
        const auto optional = [&](std::size_t column, const char* name) -> std::optional<double> {
            const std::string cell = lowered(line.cell(column));
            if (cell.empty() || cell == "-" || cell == "none" || cell == "na" || cell == "n/a" || cell == "nan")
                return std::nullopt;
            const double value = requireNumber(cell, say("{0} in line {1}", name, line.line));
            if (const std::size_t mark = cell.find_first_of(".,");
                column < 3 && mark < 3 && cell.size() == mark + 4 && value >= 1)
                throw Error(
                    say("{0} in line {1} is '{2}', which could be meant as a fraction or in thousands. Write it in ms "
                        "with no separator.",
                        name, line.line, cell));
            if (value < 0) throw Error(say("{0} in line {1} is negative.", name, line.line));
            return value;
        };
        rows.push_back({requireNumber(line.cell(0), say("{0} in line {1}", "TE", line.line)), optional(1, "TI"),
                        optional(2, "TR"), optional(3, "averages")});
    }
    return rows;
}

SeriesRow rowFromHeader(const Acquisition& acquisition) {
    const auto inMs = [](std::optional<double> seconds) {
        return seconds ? std::optional(std::round(1e9 * *seconds) / 1e6) : std::nullopt;
    };
    return {inMs(acquisition.echo_s), inMs(acquisition.inversion_s), inMs(acquisition.repetition_s)};
}

std::string publishedLaw() {
    return "inversion = inverted * (1 + efficiency)\n"
           "recovered = 1 - inversion * exp(-TI / t1_ms) + (inversion - 1) * exp(-TR / t1_ms)\n"
           "*.amplitude = amount * recovered * exp(-TE / t2_ms)\n"
           "*.linewidth_hz = 1000 / (pi * t2_ms)";
}

double relaxationWeight(const SeriesRow& row, double t1_ms, double t2_ms) {
    const double left = row.tr_ms ? std::exp(-*row.tr_ms / t1_ms) : 0;
    return (row.ti_ms ? 1 - 2 * std::exp(-*row.ti_ms / t1_ms) + left : 1 - left) *
           std::exp(-row.te_ms.value_or(0) / t2_ms);
}

void splitBackgroundGroup(SeriesSettings& settings, std::size_t group) {
    std::vector<int>& starts = settings.background_starts;
    const int end = group + 1 < starts.size() ? starts[group + 1] : settings.grid.lines;
    if (end - starts.at(group) < 2) throw Error(say("This group has only one line."));
    settings.background_groups.resize(starts.size());
    const auto place = static_cast<std::ptrdiff_t>(group);
    starts.insert(starts.begin() + place + 1, (starts[group] + end) / 2);
    settings.background_groups.insert(settings.background_groups.begin() + place,
                                      BackgroundGroup(settings.background_groups[group]));
}

void mergeBackgroundGroups(SeriesSettings& settings, std::size_t first) {
    if (first + 1 >= settings.background_starts.size()) throw Error(say("This is the last group."));
    settings.background_groups.resize(settings.background_starts.size());
    const auto next = static_cast<std::ptrdiff_t>(first + 1);
    settings.background_starts.erase(settings.background_starts.begin() + next);
    settings.background_groups.erase(settings.background_groups.begin() + next);
}

}  // namespace residua
