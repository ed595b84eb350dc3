#pragma once

#include "core/base/files.h"
#include "core/data/image.h"

namespace residua {

/// One series of uncompressed, evenly spaced slices as a volume: a folder of them, one of its files, or one enhanced
/// file. Throws Error, without naming the path.
[[nodiscard]] Image readDicomVolume(const Path& path);

}  // namespace residua
