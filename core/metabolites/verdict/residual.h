#pragma once

#include "core/solve/result.h"

namespace residua {

/// Adds findings about the residual as a whole, and under each of `spectra`, whose sum is `metabolites`. All are given
/// in the bins of the fit. Returns whether the residual has more structure than noise.
bool judgeResidual(const VectorXcd& residual, const VectorXcd& metabolites, const std::vector<Component>& spectra,
                   FitResult& result);

/// A second copy of the peaks is sought this far from the first. Nearer, the free line shape follows it.
inline constexpr double kNearestCopyPpm = 0.07, kFarthestCopyPpm = 0.25;

[[nodiscard]] Finding splitLinesFinding(double apart_ppm);

/// Adds a finding if the residual holds a second copy of the metabolites beside the first.
void judgeSplitting(const VectorXcd& residual, const VectorXcd& metabolites, const ArrayXd& ppm, FitResult& result);

}  // namespace residua
