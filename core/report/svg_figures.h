#pragma once

#include "core/data/image.h"
#include "core/solve/result.h"

namespace residua {

/// The components on one scale, each on a named line of its own; empty if there are fewer than two.
[[nodiscard]] std::string svgOfComponents(const Curves& curves);

/// Three planes of the anatomy through a voxel's centre and along its edges, with its outline. They reach only a few
/// centimetres beyond the voxel. Empty if either has no position.
[[nodiscard]] std::string svgOfVoxel(const Geometry& voxel, const Image& anatomy);

}  // namespace residua
