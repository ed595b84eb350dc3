#pragma once

#include "core/series/series_design.h"

namespace residua {

struct SeriesSpectrum {
    Index column = 0;  ///< In the dataset.
    SeriesRow row;
    std::size_t echo = 0;  ///< Among the design's.
    double noise_sd = 1;
    Fid fid;                             ///< As aligned so far,
    double shift_hz = 0, phase_rad = 0;  ///< by taking these out.
};

/// The spectra that are used, each as the mean of its averages. `notes` is told if they were sums.
[[nodiscard]] std::vector<SeriesSpectrum> seriesSpectra(const Dataset& data, const std::vector<SeriesRow>& rows,
                                                        const std::vector<double>& echoes_ms,
                                                        std::vector<std::string>& notes);

/// Registers each spectrum to its own part of the model, so that inverted and nulled ones align as well as any: by a
/// search within `range`, or without one by a Gauss-Newton step. Shifts are drawn towards a straight line in TE, and
/// phases towards zero, the more so the weaker the spectrum is. Unless `each`, only that line is taken out.
void alignSeries(std::vector<SeriesSpectrum>& spectra, JointModel& joint, const VectorXd& values, const Bins& bins,
                 std::optional<PpmRange> range, bool each);

}  // namespace residua
