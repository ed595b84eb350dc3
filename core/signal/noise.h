#pragma once

#include <random>

#include "core/base/numbers.h"

namespace residua {

struct NoiseEstimate {
    double sd = 0;        ///< Of the real part of one sample, and of the imaginary part.
    bool fading = false;  ///< The noise weakens along the FID, as after apodisation or zero filling.
};

/// The noise of an FID, with no need for an empty region of the spectrum. It is the trimmed mean of windowed
/// periodograms of the last three quarters, which ignores lines that have not decayed and the roll-off of the
/// receiver's filter. If the noise is fading, the first quarter is used.
[[nodiscard]] NoiseEstimate estimateNoise(const VectorXcd& samples);

/// That SD, but no less than the rounding of data that were stored in single precision.
[[nodiscard]] double noiseOrRounding(const VectorXcd& samples);

/// Complex white noise with this SD in each of the real and imaginary parts. A seed gives the same values with any
/// standard library.
[[nodiscard]] VectorXcd whiteNoise(Index points, double sd, std::mt19937& random);

}  // namespace residua
