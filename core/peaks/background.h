#pragma once

#include "core/base/job.h"
#include "core/peaks/peak_model.h"

/// AMARES beside signals that are not among the peaks.
///
/// The background is taken as a random signal. Its broad part lies at the start of the FID, so those samples count
/// less, by as much as the data show it to exceed the noise. Signals far from any peak lie in bins that do not count.
/// A narrow line beside a peak is fitted and subtracted. Narrow signals under a peak make its bins count less. Under
/// these weights what is left is white, so the covariance includes the background.
namespace residua {

/// Weights for the samples that drop whatever is smooth on this scale.
[[nodiscard]] ArrayXd broadSignalWeights(const Fid& like, double scale_hz);

/// As fitPeaks. The curves have the background as their baseline, and the fit is judged under the peaks.
[[nodiscard]] FitResult fitOnBackground(const Fid& data, PeakSettings settings, const Job& job);

}  // namespace residua
