#pragma once

#include "app/cli/shared_options.h"

namespace residua {

/// How amplitudes are scaled to a water reference.
[[nodiscard]] Options waterOptions();
void applyWaterFlags(const Arguments& arguments, WaterScaling& water);

/// The flags of a linear-combination fit, apart from the water file.
[[nodiscard]] Options metaboliteOptions();
/// The sequence and the times go into the description of the scan.
void applyMetaboliteFlags(const Arguments& arguments, Recipe& recipe);

}  // namespace residua
