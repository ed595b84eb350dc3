#pragma once

#include "core/series/series_design.h"
#include "core/solve/covariance.h"

namespace residua {

/// Concentrations, T1, T2 and the macromolecule background from one simultaneous fit of all spectra.
///
/// Rows: `concentration` (relative to the assumed tCr) and `amplitude` for metabolites and sums; `t1_ms` and `t2_ms`
/// for the groups, and for the background's, MM1 and so on, with their `amplitude`. The result's `details` is its
/// BackgroundTable.
[[nodiscard]] FitResult fitSeries(const Dataset& data, const SeriesSettings& settings, const Job& job = {});

/// The fits under each variant of the settings, side by side: a row for each metabolite and group, whose quantities are
/// named after the variants.
[[nodiscard]] FitResult compareSeriesModels(const Dataset& data,
                                            const std::vector<std::pair<std::string, SeriesSettings>>& variants,
                                            const Job& job = {});

/// The three restriction levels, or the three models of the background.
[[nodiscard]] std::vector<std::pair<std::string, SeriesSettings>> seriesVariants(const SeriesSettings& settings,
                                                                                 bool levels);

/// A series fit as it stands; the stages are in series_fit.cpp, and its report in series_report.cpp.
class SeriesFit {
public:
    SeriesFit(const Dataset& data, SeriesSettings settings, const Job& job);
    [[nodiscard]] FitResult run();

private:
    void loadSpectra();
    void useDesign(SeriesDesign design);
    void findStart();
    void preFit();
    void align(const VectorXd& values, const SeriesModel& model);
    void adaptBackground();
    [[nodiscard]] bool adaptLineShape(const SeriesModel& model, const Solution& solution);
    Solution solveAll(SeriesModel& model, double tolerance);

    [[nodiscard]] FitResult report(SeriesModel& model, const Solution& solution) const;
    [[nodiscard]] BackgroundTable backgroundOf(const VectorXd& values) const;
    void addAmounts(const Covariance& covariance, FitResult& result) const;
    void addCurves(const SeriesModel& model, const VectorXd& values, FitResult& result) const;
    void addCharts(const SeriesModel& model, const VectorXd& values, FitResult& result) const;

    const Dataset& data_;
    SeriesSettings settings_;
    const Job& job_;
    std::vector<SeriesRow> rows_;
    std::vector<int> starts_;
    SeriesDesign design_;
    NarrowBand band_;
    double gauss_hz_;
    std::vector<SeriesSpectrum> spectra_;
    std::vector<Fid> fids_;  ///< As aligned so far.
    std::vector<std::string> notes_;
    std::vector<double> adapted_ms_;
};

}  // namespace residua
