#pragma once

#include "core/data/fid.h"
#include "core/peaks/prior_knowledge.h"

namespace residua {

struct Located {
    PeakSettings settings;      ///< With starts that suit the data.
    double shift_ppm = 0;       ///< From the given starts to the data.
    double axis_shift_ppm = 0;  ///< The same if the bounds do not allow it, so that the axis must move; otherwise 0.
    int clear_peaks = 0;        ///< How many of the peaks stand out there.
};

/// Finds the peaks as one pattern, whatever the phase and the scale: within 0.5 ppm for 1H, and anywhere for other
/// nuclei, whose files often lack a reference. One towering line, such as water, does not outweigh several that match.
[[nodiscard]] Located locatePeaks(const Fid& data, const PeakSettings& settings);

}  // namespace residua
