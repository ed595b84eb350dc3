#pragma once

#include "core/io/recording.h"

namespace residua {

[[nodiscard]] bool isMatlab(const Source& source);

/// k-space from the one complex array in a .mat file, laid out as (kx, ky, [slice,] time, coil).
[[nodiscard]] Recording readMatlab(const Source& source);

/// Whether the first points have a peak at the centre of the grid, as k-space has and an image has not.
[[nodiscard]] bool looksLikeKSpace(const Dataset& data);

}  // namespace residua
