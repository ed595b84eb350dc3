#pragma once

#include "core/data/fid.h"

namespace residua {

/// Where the water of 1H is sought.
inline constexpr PpmRange kAroundWaterPpm{3.5, 6};

/// The zero-order phase, in degrees, that makes the peaks in the range absorptive and mostly positive.
[[nodiscard]] double automaticPhaseDeg(const Fid& fid, PpmRange range);

/// The shift of the tallest peak of the magnitude spectrum in the range, interpolated between bins.
[[nodiscard]] double tallestPeakPpm(const Fid& fid, PpmRange range);

/// Where the signals of interest usually are: 0.2 to 4.2 ppm for 1H, and so on; never beyond the band.
[[nodiscard]] PpmRange usualRange(const Acquisition& acquisition);

}  // namespace residua
