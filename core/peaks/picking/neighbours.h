#pragma once

#include "core/data/fid.h"
#include "core/peaks/prior_knowledge.h"

namespace residua {

/// Whether a line at this shift is part of one of the peaks, as they start.
[[nodiscard]] bool liesOnAPeak(double ppm, const PeakSettings& settings, const Acquisition& acquisition);

/// `settings` with free peaks appended for the clear lines that lie within `reach_widths` of a peak and are none.
[[nodiscard]] PeakSettings withNeighbours(const Fid& data, PeakSettings settings, double reach_widths);

}  // namespace residua
