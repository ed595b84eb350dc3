#pragma once

#include "core/io/recording.h"

namespace residua {

/// The last measurement in the file, with its oversampling. CSI comes as k-space, centred on index N / 2.
[[nodiscard]] Recording readTwix(const Source& source);

}  // namespace residua
