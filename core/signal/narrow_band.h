#pragma once

#include "core/signal/fourier.h"

namespace residua {

/// A short time grid on which a part of the spectrum can be modelled at a fraction of the cost.
///
/// For any slowly varying m(t), values(m(times) * reduce(x)) equals bins.of(m(t) * x) to about 1e-4. The grid runs a
/// little beyond both ends of the FID, where the filter rings, so m must be smooth there too.
class NarrowBand {
public:
    NarrowBand(const Acquisition& acquisition, Index points, PpmRange range);

    [[nodiscard]] const Bins& bins() const { return bins_; }
    [[nodiscard]] const ArrayXd& times() const { return times_; }
    [[nodiscard]] double dwellS() const { return dwell_s_; }
    [[nodiscard]] double hzPerPpm() const { return hz_per_ppm_; }

    [[nodiscard]] VectorXcd reduce(const VectorXcd& samples) const;
    [[nodiscard]] VectorXcd values(const VectorXcd& reduced) const;
    [[nodiscard]] VectorXcd valuesAdjoint(const VectorXcd& values) const;

    /// exp(rate t - curvature t^2) on the grid.
    [[nodiscard]] VectorXcd decay(Complex rate, double curvature = 0) const;

private:
    Bins bins_;
    Index points_, period_, lead_ = 0, centre_bin_ = 0;
    std::vector<Index> places_;
    double dwell_s_, hz_per_ppm_;
    ArrayXd times_;
};

}  // namespace residua
