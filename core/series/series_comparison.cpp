#include "core/series/series_comparison.h"

namespace residua {

std::vector<std::pair<std::string, SeriesSettings>> seriesVariants(const SeriesSettings& settings, bool levels) {
    std::vector<std::pair<std::string, SeriesSettings>> variants;
    for (int k = 0; k < 3; ++k) {
        auto& [name, variant] =
            variants.emplace_back(levels ? fmt::format("level {}", k + 1) : std::array{"mono", "A", "B"}[k], settings);
        if (levels) variant.groups = restrictionLevel(k + 1);
        if (!levels) variant.background = std::array{BackgroundModel::mono, BackgroundModel::a, BackgroundModel::b}[k];
    }
    return variants;
}

FitResult compareSeriesModels(const Signals& prepared, const ScanCorrections& told,
                              const std::vector<std::pair<std::string, SeriesSettings>>& variants, const Job& job) {
    FitResult all;
    Chart chart{say("Concentrations"), "", "mM"};
    for (std::size_t k = 0; k < variants.size(); ++k) {
        const std::string& label = variants[k].first;
        FitResult fit;
        try {
            fit = fitSeries(prepared, variants[k].second, told,
                            job.part(real(k) / real(variants.size()), real(k + 1) / real(variants.size())));
        } catch (const Error& error) {
            all.check("variant_failed", label + ": " + error.what(),
                      say("Compare the others, or change the settings."));
            continue;
        }
        ChartSeries& series = chart.series.emplace_back(ChartSeries{label, static_cast<int>(k)});
        for (const Row& row : fit.rows) {
            if (row.quantity == "amplitude") continue;
            Row& beside = all.rows.emplace_back(row);
            beside.name = row.name == kOverall ? row.quantity : row.name + " " + row.quantity;
            beside.quantity = label;
            beside.unit.clear();
            if (row.quantity != "concentration") continue;
            if (std::ranges::count(chart.categories, row.name) == 0) chart.categories.push_back(row.name);
            series.add(
                real(std::ranges::find(chart.categories, row.name) - chart.categories.begin()) + 0.2 * (real(k) - 1),
                row.value);
            series.errors.push_back(row.sd.value_or(0));
        }
        for (Finding finding : fit.findings) {
            if (finding.weight == Weight::note) continue;
            finding.text = label + ": " + finding.text;
            all.add(std::move(finding));
        }
    }
    if (all.rows.empty()) throw Error(all.findings.at(0).text);
    if (!chart.categories.empty()) all.charts.push_back(std::move(chart));
    return all;
}

}  // namespace residua
