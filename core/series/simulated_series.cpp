#include "core/series/simulated_series.h"

#include <set>

#include "core/signal/line_shape.h"

namespace residua {

std::vector<SeriesRow> publishedLayout(int number) {
    std::vector<SeriesRow> rows;
    if (number == 2) {
        for (int echo = 0; echo < 24; ++echo) rows.push_back({20 + 12.5 * echo, {}, 2000});
        for (const double ti_ms : {30, 200, 450, 575, 700, 825, 1200}) rows.push_back({20, ti_ms, 2000});
        return rows;
    }
    for (const std::optional<double> ti_ms : {std::optional<double>(), {28}, {300}, {900}}) {
        for (int echo = 0; echo < 16; ++echo)
            rows.push_back({20 + 5 * echo, ti_ms, ti_ms.value_or(900) < 900 ? 3000 : 4000});
    }
    return rows;
}

const std::map<std::string, double>& greyMatterConcentrations() {
    static const std::map<std::string, double> values{
        {"Asp", 2.76},  {"Cr", 6.86},  {"GABA", 1.18}, {"Glc", 1.62}, {"Glu", 9.02},  {"Gln", 2.28},
        {"GSH", 1.3},   {"Gly", 0.53}, {"GPC", 0.3},   {"Lac", 0.46}, {"Ins", 5.73},  {"NAA", 8.61},
        {"NAAG", 1.07}, {"PCr", 1.24}, {"PCho", 0.66}, {"PE", 1.25},  {"sIns", 0.39}, {"Tau", 1.21}};
    return values;
}

const std::map<std::string, std::pair<double, double>>& greyMatterRelaxation() {
    static const std::map<std::string, std::pair<double, double>> values{
        {"tCr_CH2", {1289, 110}},    {"tCr_CH3", {1737, 170}}, {"tCho_trimethyl", {1461, 187}},
        {"NAA_acetyl", {1589, 298}}, {"sugars", {1491, 175}},  {"others", {1696, 190}}};
    return values;
}

Dataset simulateSeries(const std::vector<SeriesRow>& rows, const BackgroundTable& background, Index points) {
    std::set<double> distinct;
    for (const SeriesRow& row : rows) distinct.insert(row.te_ms.value());
    const std::vector<double> echoes_ms(distinct.begin(), distinct.end());
    SimulationSettings simulation{.points = static_cast<int>(points),
                                  .bandwidth_hz = 2000 * real(points) / 1024,
                                  .linewidth_hz = 0,
                                  .metabolites = {},
                                  .split = true};
    for (const auto& [name, amount] : greyMatterConcentrations()) simulation.metabolites.push_back(name);
    const std::vector<Basis> bases = simulateBases(simulation, echoes_ms);

    std::vector<Fid> fids;
    for (const SeriesRow& row : rows) {
        const Basis& basis = bases[std::ranges::find(echoes_ms, row.te_ms) - echoes_ms.begin()];
        Fid& fid = fids.emplace_back(Fid{VectorXcd::Zero(points), basis.acquisition});
        fid.acquisition.repetition_s = row.tr_ms.value() / 1e3;
        if (row.ti_ms) fid.acquisition.inversion_s = *row.ti_ms / 1e3;
        for (const RelaxationGroup& group : restrictionLevel(3)) {
            const auto [t1_ms, t2_ms] = greyMatterRelaxation().at(group.name);
            const VectorXcd shape =
                relaxationWeight(row, t1_ms, t2_ms) *
                voigtLine(fid.acquisition, points, fid.acquisition.centre_ppm, 0.5 + 1e3 / kPi / t2_ms, 4.5);
            for (const std::string& pattern : group.patterns) {
                fid.samples += greyMatterConcentrations().at(pattern.substr(0, pattern.find('_'))) *
                               basis.find(pattern)->samples.cwiseProduct(shape);
            }
        }
        const std::vector<double> areas = background.areasAt(row.te_ms.value());
        for (int line = 0; line < background.grid.lines; ++line) {
            const auto group = std::ranges::upper_bound(background.starts, line) - background.starts.begin() - 1;
            const double t2_ms = background.t2_ms[group];
            fid.samples +=
                0.1 * areas[line] * relaxationWeight(row, background.t1_ms[group], t2_ms) *
                voigtLine(fid.acquisition, points, background.grid.ppmOf(line), 1e3 / kPi / t2_ms, background.gauss_hz);
        }
    }
    Dataset series = seriesOf(fids);
    series.simulated = true;
    return series;
}

}  // namespace residua
