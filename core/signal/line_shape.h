#pragma once

#include "core/data/acquisition.h"

namespace residua {

/// exp(-kGaussRate * fwhm_hz^2 * t^2) is a Gaussian line of that full width at half maximum.
inline constexpr double kGaussRate = kPi * kPi / (4 * std::numbers::ln2);

/// exp(rate * t - curvature * t^2) at t = start_s + k * dwell_s, by recurrence; accurate to about 1e-12.
[[nodiscard]] VectorXcd decay(Complex rate, double curvature, double start_s, double dwell_s, Index points);

/// A Voigt line of amplitude 1 and phase 0 at time zero. Both widths are FWHM.
[[nodiscard]] VectorXcd voigtLine(const Acquisition& acquisition, Index points, double ppm, double lorentz_hz,
                                  double gauss_hz = 0);

/// The FWHM of a Voigt line, within 0.02 % (Olivero and Longbothum, JQSRT 1977;17:233).
[[nodiscard]] double voigtWidthHz(double lorentz_hz, double gauss_hz);

/// The full width at half height, in samples, of the peak of `values` at `top`, interpolated between samples.
/// Unless the peak is `alone`, a far wider flank is taken for a neighbour's, and the other is mirrored.
[[nodiscard]] double halfHeightWidth(const VectorXd& values, Index top, bool alone = false);

}  // namespace residua
