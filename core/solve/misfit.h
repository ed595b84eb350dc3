#pragma once

#include "core/base/numbers.h"

namespace residua {

/// The RMS of what is not noise in the residual over that of the spectrum, both weighted by the spectrum's power. It is
/// 0 if chance explains it.
[[nodiscard]] double localMisfit(const VectorXcd& residual, const VectorXcd& spectrum, double noise_sd);

}  // namespace residua
