#pragma once

#include "core/series/series_spectra.h"
#include "core/solve/covariance.h"
#include "core/verdict/measurements.h"

namespace residua {

/// A series fit that is finished. The problem's model is `joint`, prepared at the solution.
struct FittedSeries {
    const SeriesSettings& settings;
    const SeriesDesign& design;
    const std::vector<SeriesSpectrum>& spectra;
    const Bins& bins;
    const JointModel& joint;
    Problem problem;
    Solution solution;
    BackgroundTable background;
    std::optional<Fid> water;  ///< If the amounts are scaled to it.
    SampleKind sample;
    std::optional<BackgroundTable> mono;  ///< The background before Method A or B.
};

/// Adds the rows, the curves, the charts and the verdict.
void describeSeries(const FittedSeries& fit, FitResult& result);

/// Measures the residuals of many spectra, in units of their noise, and adds their image, and the rows
/// `free_parameters`, `data_points`, `residual_to_noise` and `aic`. `energy` is the model's, and a sample stands in
/// `overlap` of the spectra. The noise must be among the measurements.
void describeResiduals(const MatrixXcd& residuals, const Bins& bins, double energy, double free_count, double overlap,
                       Measurements& measured, FitResult& result);

/// The background at the first few of these echo times; or how it differs there from another, as in the paper's
/// figure 3.
[[nodiscard]] Chart backgroundChart(const BackgroundTable& table, const std::vector<double>& echoes_ms,
                                    const Acquisition& acquisition, Index points,
                                    const BackgroundTable* less = nullptr);

/// Each group's decay and recovery, with the data's points on them. `residuals` has a column for each spectrum, in
/// units of its noise.
[[nodiscard]] std::vector<Chart> relaxationCharts(const SeriesDesign& design,
                                                  const std::vector<SeriesSpectrum>& spectra, const JointModel& joint,
                                                  const VectorXd& values, const MatrixXcd& residuals);

}  // namespace residua
