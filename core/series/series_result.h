#pragma once

#include "core/series/series_spectra.h"
#include "core/solve/covariance.h"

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
};

/// Adds the rows, the curves, the charts and the verdict.
void describeSeries(const FittedSeries& fit, FitResult& result);

/// The background at the first few of these echo times.
[[nodiscard]] Chart backgroundChart(const BackgroundTable& table, const std::vector<double>& echoes_ms,
                                    const Acquisition& acquisition, Index points);

/// Each group's decay and recovery, with the data's points on them. `residuals` has a column for each spectrum, in
/// units of its noise.
[[nodiscard]] std::vector<Chart> relaxationCharts(const SeriesDesign& design,
                                                  const std::vector<SeriesSpectrum>& spectra, const JointModel& joint,
                                                  const VectorXd& values, const MatrixXcd& residuals);

}  // namespace residua
