#pragma once

#include "core/data/acquisition.h"

namespace residua {

/// X[k] = sum over n of x[n] exp(-2 pi i k n / N), unscaled and unshifted. Safe on any thread.
[[nodiscard]] VectorXcd fft(const VectorXcd& samples);

/// The inverse of fft, so it divides by N.
[[nodiscard]] VectorXcd inverseFft(const VectorXcd& spectrum);

/// The samples cut or padded with zeros to this length.
[[nodiscard]] VectorXcd resized(const VectorXcd& samples, Index points);

/// The bins of an FFT that lie in a range of shifts, in order of rising ppm.
struct Bins {
    std::vector<Index> indices;
    ArrayXd ppm;

    Bins(const Acquisition& acquisition, Index points, PpmRange range = {-kInfinity, kInfinity});

    [[nodiscard]] Index size() const { return ppm.size(); }
    [[nodiscard]] Index points() const { return points_; }

    /// Drops all but these of its bins.
    void keep(const std::vector<Index>& places);

    /// These bins of the FFT of `samples`, scaled so that the noise has the same SD as in the time domain.
    [[nodiscard]] VectorXcd of(const VectorXcd& samples) const;

    /// The adjoint of of(): the signal that has these values in the bins and nothing elsewhere.
    [[nodiscard]] VectorXcd signal(const VectorXcd& values) const;

private:
    Index points_;
};

}  // namespace residua
