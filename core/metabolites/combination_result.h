#pragma once

#include "core/metabolites/spectrum_fit.h"

namespace residua {

/// The rows, the curves and the verdict.
[[nodiscard]] FitResult resultOf(const FittedCombination& fitted, const Fid* water, const SpectrumHints& hints);

}  // namespace residua
