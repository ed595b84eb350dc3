#include "core/triglycerides/settings.h"

#include "core/base/csv.h"
#include "core/base/text.h"
#include "core/base/workbook.h"

namespace residua {
namespace {

constexpr double kMostTableOffsetPpm = 0.3;
/// Lines closer than the first are counted together, as the two of glycerol. Each needs a row within the second.
constexpr double kSameFatLinePpm = 0.12, kFatRowReachPpm = 0.17;

constexpr std::array<double, kFatGroups> kShiftsPpm{5.29, 4.2, 4.3, 2.75, 2.24, 2.02, 1.6, 1.3, 0.9, 4.7};

FatTable tableOf(std::string name, const std::array<double, kFatGroups>& t2_ms) {
    FatTable table{std::move(name)};
    for (std::size_t k = 0; k < kFatGroups; ++k) table.lines[k] = {kShiftsPpm[k], t2_ms[k]};
    return table;
}

}  // namespace

FatTable inVivoFatTable() {
    return tableOf("in vivo, 3 T (Nemeth 2018)", {47.3, 30.5, 34.3, 45.0, 41.8, 35.8, 29.0, 83.0, 54.7, 300});
}

FatTable inVitroFatTable() {
    return tableOf("in vitro, 4.7 T (Nemeth 2018)", {40.8, 17.5, 17.5, 48.6, 27.7, 34.0, 17.6, 49.0, 37.9, 300});
}

FatTable liverFatTable() {
    return tableOf("liver, 3 T (Hamilton 2011)", {47.3, 30.5, 34.3, 51, 52, 52, 62, 62, 83, 23});
}

TriglycerideSettings forLiver(TriglycerideSettings settings) {
    settings.table = liverFatTable();
    settings.t2_correction = true;
    settings.water_t1_ms = 809;
    settings.fat_t1_ms = 382;
    return settings;
}

std::string fatGroupName(std::size_t group) {
    return std::array{"olefinic", "glycerol_a",    "glycerol_b", "diallylic", "alpha_carboxyl",
                      "allylic",  "beta_carboxyl", "methylene",  "methyl",    "water"}
        .at(group);
}

void validate(const FatTable& table) {
    for (std::size_t k = 0; k < kFatGroups; ++k) {
        const FatLine& line = table.lines[k];
        if (!(line.t2_ms >= 1))
            throw Error(say("The T2 at {0} ppm is {1}. It must be positive, and in ms.", line.ppm, line.t2_ms));
        if (!(std::abs(line.ppm - kShiftsPpm[k]) <= kMostTableOffsetPpm))
            throw Error(
                say("The {0} line belongs near {1} ppm, not at {2}.", fatGroupName(k), kShiftsPpm[k], line.ppm));
    }
}

FatTable readFatTable(const Path& path, std::vector<std::string>* remarks) {
    return parseTableFile(path, remarks, [&](std::string_view text, TableRemarks* own) {
        std::vector<FatLine> rows;
        for (const CsvRow& row :
             namedColumns(text, {"ppm|shift|shift_ppm|chemical_shift|chemical_shift_ppm", "t2_ms", "group"}, 2, own)) {
            rows.push_back({requireNumber(row.cell(0), say("The shift in line {0}", row.line)),
                            requireNumber(row.cell(1), say("T2 in line {0}", row.line))});
        }
        for (const double ppm : kShiftsPpm) {
            const auto near = [&](double other) { return std::abs(other - ppm) < kSameFatLinePpm; };
            const bool any = std::ranges::any_of(
                rows, [&](const FatLine& row) { return std::abs(row.ppm - ppm) < kFatRowReachPpm; });
            if (!any || (rows.size() < kFatGroups &&
                         std::ranges::count_if(rows, near, &FatLine::ppm) < std::ranges::count_if(kShiftsPpm, near))) {
                throw Error(say("It lacks a row for the line near {0} ppm. Add one.", ppm));
            }
        }
        if (rows.size() != kFatGroups)
            throw Error(say("It has {0} rows; there are nine fat lines, and water.", rows.size()));
        std::ranges::sort(rows, {}, &FatLine::ppm);
        FatTable table{path.filename().string()};
        for (std::size_t k = 0; k < kFatGroups; ++k)
            table.lines[k] =
                rows[std::ranges::count_if(kShiftsPpm, [&](double other) { return other < kShiftsPpm[k]; })];
        validate(table);
        return table;
    });
}

std::string encodeFatTable(const FatTable& table) {
    std::string text = "ppm,t2_ms,group\n";
    for (std::size_t k = 0; k < kFatGroups; ++k)
        text += fmt::format("{},{},{}\n", table.lines[k].ppm, table.lines[k].t2_ms, fatGroupName(k));
    return text;
}

FatTable fatTableNamed(const std::string& name, std::vector<std::string>* remarks) {
    if (name == "liver") return liverFatTable();
    return name == "in-vivo" ? inVivoFatTable() : name == "in-vitro" ? inVitroFatTable() : readFatTable(name, remarks);
}

}  // namespace residua
