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

}  // namespace residua
