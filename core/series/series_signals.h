#pragma once

#include "core/series/series_design.h"

namespace residua {

/// The settings without the patterns that their own bases lack. A basis that has a metabolite as a whole gives it to
/// its main pattern. The findings say what either side has in vain.
[[nodiscard]] SeriesSettings suitedToBases(SeriesSettings settings, std::vector<Finding>& findings);

/// For each of the design's echo times, the FID of each of its patterns, with one unit for a proton if the design's
/// ingredients then have a `per_proton`. Throws Error if the settings have bases, but none for one of those times.
[[nodiscard]] std::vector<std::vector<VectorXcd>> patternSignals(const SeriesSettings& settings, const Dataset& data,
                                                                 SeriesDesign& design, const Job& job);

}  // namespace residua
