#pragma once

#include <optional>

#include "core/model/smoother.h"

namespace residua {

/// A penalised cubic spline (Eilers and Marx) in the real and in the imaginary part of a spectrum, with the tail of the
/// water line beside it.
class Baseline {
public:
    /// `water_ppm`, if it lies outside the range, adds that tail.
    Baseline(const ArrayXd& ppm, std::optional<double> water_ppm);

    [[nodiscard]] Smoother smoother(double penalty) const;
    [[nodiscard]] Smoother withFlexibility(double per_ppm) const { return smoother(penaltyFor(per_ppm)); }
    [[nodiscard]] const MatrixXd& modes() const { return modes_; }
    [[nodiscard]] const ArrayXd& roughness() const { return roughness_; }
    [[nodiscard]] double spanPpm() const { return span_ppm_; }

    [[nodiscard]] double flexibilityPerPpm(double penalty) const;
    [[nodiscard]] double penaltyFor(double flexibility_per_ppm) const;

    /// The penalty under which `data` are most likely, when the baseline and the amplitudes of `columns` are integrated
    /// out (restricted maximum likelihood).
    [[nodiscard]] double likeliestPenalty(const VectorXd& data, const MatrixXd& columns, double noise_sd) const;

    static constexpr double kMostPerPpm = 8;

private:
    [[nodiscard]] ArrayXd shares(double penalty) const { return 1 / (1 + penalty * roughness_); }

    MatrixXd modes_;  ///< Orthonormal, from smooth to rough.
    ArrayXd roughness_;
    Index unpenalised_;
    double span_ppm_;
};

/// Real parts above imaginary parts.
[[nodiscard]] inline VectorXd stacked(const VectorXcd& values) {
    VectorXd rows(2 * values.size());
    rows << values.real(), values.imag();
    return rows;
}

[[nodiscard]] inline VectorXcd unstacked(const VectorXd& rows) {
    return rows.head(rows.size() / 2) + kI * rows.tail(rows.size() / 2);
}

}  // namespace residua
