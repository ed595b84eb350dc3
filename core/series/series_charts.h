#pragma once

#include "core/series/series_spectra.h"
#include "core/solve/chart.h"

namespace residua {

/// The background at the first few of these echo times.
[[nodiscard]] Chart backgroundChart(const BackgroundTable& table, const std::vector<double>& echoes_ms,
                                    const Acquisition& acquisition, Index points);

/// Each group's decay and recovery, with the data's points on them. `residuals` has a column for each spectrum, in
/// units of its noise.
[[nodiscard]] std::vector<Chart> relaxationCharts(const SeriesDesign& design,
                                                  const std::vector<SeriesSpectrum>& spectra, const JointModel& joint,
                                                  const VectorXd& values, const MatrixXcd& residuals);

}  // namespace residua
