#include "core/metabolites/model/combination_model.h"

#include <array>

#include "core/signal/line_shape.h"
#include "core/signal/splines.h"

namespace residua {
namespace {

constexpr double kKnotWidths = 0.25;         ///< The time between knots, times the line width.
constexpr std::array kFootWidths{2.2, 3.2};  ///< Each foot's extra width, over the line width.
/// Sets the knots until a line width has been fitted.
constexpr double kStartShapeScaleHz = 5;

VectorXcd distortionOf(const MatrixXd& splines, const VectorXd& values) {
    VectorXcd factor = VectorXcd::Ones(splines.rows());
    for (Index j = 0; j < splines.cols(); ++j) {
        const Index at = CombinationModel::kFirstShape + 2 * j;
        factor += Complex(values[at], values[at + 1]) * splines.col(j);
    }
    return factor;
}

}  // namespace

CombinationModel::CombinationModel(const NarrowBand& band, const std::vector<VectorXcd>& reduced, const ArrayXd& hz,
                                   VectorXcd data)
    : band_(band),
      reduced_(reduced),
      hz_(hz - hz.mean()),
      data_(std::move(data)),
      undistorted_(reduced.size()),
      columns_(hz.size(), reduced.size()) {
    setShapeScale(kStartShapeScaleHz);
}

void CombinationModel::setShapeScale(double linewidth_hz) {
    knot_s_ = kKnotWidths / linewidth_hz;
    splines_ = shapeSplines(band_.times());
}

MatrixXd CombinationModel::shapeSplines(const ArrayXd& times) const {
    // Each spline is summed with all later ones, so that independent priors on the weights make a random walk.
    MatrixXd splines = MatrixXd::Zero(times.size(), kShapeSplines);
    for (Index k = 0; k < times.size(); ++k) {
        const double x = times[k] / knot_s_;
        double rise = 1 - cubicBSpline(std::max(0.0, x) + 1);
        for (Index j = 0; j < kShapeSplines - kFeet && x > 0; ++j) {
            rise -= cubicBSpline(x - real(j));
            splines(k, j) = j == 0 ? (rise - 1.0 / 6) : rise;
        }
        if (x <= 0) splines(k, 0) = x / 2;
        for (Index j = 0; j < kFeet; ++j)
            splines(k, kShapeSplines - kFeet + j) = std::expm1(-kGaussRate * square(kFootWidths[j] * kKnotWidths * x));
    }
    return splines;
}

void CombinationModel::prepare(const VectorXd& values) {
    const double delay_s = values[kDelayMs] / 1e3;
    ramp_ = std::polar(1.0, values[kPhase] * kDegree) *
            decay(2 * kPi * kI * delay_s, 0, hz_[0], hz_[1] - hz_[0], hz_.size());
    distortion_ = distortionOf(splines_, values);
    common_ = band_.decay({-kPi * values[kLorentzHz], 2 * kPi * values[kShiftHz]}, kGaussRate * values[kGaussSquared]);
    for (Index k = 0; k < columns_.cols(); ++k) {
        const Complex rate(-kPi * values[index(k, kDampingHz)], 2 * kPi * values[index(k, kOwnShiftHz)]);
        undistorted_[k] = reduced_[k].cwiseProduct(common_);
        if (rate != 0.0) undistorted_[k].array() *= band_.decay(rate).array();
        columns_.col(k) = spectrumOf(signalOf(k));
    }
}

VectorXcd CombinationModel::withoutBaseline(const VectorXd& values) const {
    VectorXcd sum = VectorXcd::Zero(data_.size());
    for (Index k = 0; k < columns_.cols(); ++k) sum += values[index(k, kAmplitude)] * columns_.col(k);
    return sum;
}

VectorXcd CombinationModel::unexplained(const VectorXd& values) const {
    const VectorXd rest = stacked(data_ - withoutBaseline(values));
    return unstacked(rest - baseline_.smooth(rest));
}

VectorXd CombinationModel::residual(const VectorXd& values) const {
    VectorXd rows = stacked(data_ - withoutBaseline(values));
    baseline_.whiten(rows);
    return rows;
}

MatrixXd CombinationModel::derivatives(const VectorXd& values, const std::vector<Terms>& directions) const {
    MatrixXd jacobian = plainDerivatives(values, directions);
    baseline_.whiten(jacobian);
    return jacobian;
}

Quadratic CombinationModel::normalEquations(const VectorXd& values, const std::vector<Terms>& directions,
                                            const VectorXd& residual) const {
    return baseline_.normalEquations(plainDerivatives(values, directions), residual);
}

Information CombinationModel::information(const VectorXd& values, const std::vector<Terms>& directions) const {
    return baseline_.information(plainDerivatives(values, directions), errors_);
}

MatrixXd CombinationModel::plainDerivatives(const VectorXd& values, const std::vector<Terms>& directions) const {
    // A shift and a damping differ only by a factor, as do the two parts of z, so each pair shares one transform.
    const ArrayXd& t = band_.times();
    VectorXcd total;
    std::vector<VectorXcd> shared(values.size());
    const auto totalTimes = [&](const auto& factor) {
        if (total.size() == 0) {
            total = VectorXcd::Zero(t.size());
            for (Index k = 0; k < columns_.cols(); ++k) total += values[index(k, kAmplitude)] * undistorted_[k];
        }
        return spectrumOf(total.array() * factor);
    };
    const auto once = [&](Index key, const auto& compute) -> const VectorXcd& {
        if (shared[key].size() == 0) shared[key] = compute();
        return shared[key];
    };
    const auto derivative = [&](Index p) -> VectorXcd {
        if (p == kPhase) return kI * kDegree * withoutBaseline(values);
        if (p == kDelayMs) return 2e-3 * kPi * kI * (withoutBaseline(values).array() * hz_);
        if (p == kGaussSquared) return -kGaussRate * totalTimes(distortion_.array() * t.square());
        if (p < kFirstShape)
            return (p == kShiftHz ? 2 * kPi * kI : -kPi) *
                   once(kShiftHz, [&] { return totalTimes(distortion_.array() * t); });
        if (const Index j = (p - kFirstShape) / 2; j < kShapeSplines) {
            return (p == kFirstShape + 2 * j ? 1 : kI) *
                   once(kFirstShape + 2 * j, [&] { return totalTimes(splines_.col(j).array()); });
        }
        const Index k = (p - index(0, kAmplitude)) / 3;
        if (p == index(k, kAmplitude)) return columns_.col(k);
        return values[index(k, kAmplitude)] * (p == index(k, kOwnShiftHz) ? 2 * kPi * kI : -kPi) *
               once(index(k, kOwnShiftHz),
                    [&] { return spectrumOf(undistorted_[k].array() * distortion_.array() * t); });
    };
    const Index n = data_.size();
    MatrixXd jacobian = MatrixXd::Zero(2 * n, std::ssize(directions));
    for (Index column = 0; column < jacobian.cols(); ++column) {
        for (const Term& term : directions[column]) {
            const VectorXcd slope = derivative(term.parameter);
            jacobian.col(column).head(n) += term.weight * slope.real();
            jacobian.col(column).tail(n) += term.weight * slope.imag();
        }
    }
    return jacobian;
}

VectorXcd CombinationModel::lineShape(const VectorXd& values, const Acquisition& acquisition, Index points) const {
    return decay(-kPi * values[kLorentzHz], kGaussRate * values[kGaussSquared], acquisition.start_s,
                 acquisition.dwell_s, points)
        .cwiseProduct(distortionOf(shapeSplines(acquisition.times(points)), values));
}

}  // namespace residua
