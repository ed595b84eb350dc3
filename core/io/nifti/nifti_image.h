#pragma once

#include "core/base/files.h"
#include "core/data/image.h"

namespace residua {

/// A NIfTI file of one real volume, gzipped or not.
[[nodiscard]] Image decodeImage(std::string bytes);
[[nodiscard]] Image readImage(const Path& path);
/// The file's non-zero voxels, on this grid. Errors name the file.
[[nodiscard]] Image readMask(const Path& path, const Geometry& geometry, std::vector<std::string>& remarks);
/// The file's numbered regions, on this grid.
[[nodiscard]] Image readRegions(const Path& path, const Geometry& geometry);
/// Uncompressed NIfTI-2 in single precision.
[[nodiscard]] std::string encodeImage(const Image& image, const std::string& description = {});

}  // namespace residua
