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

MatrixXd placed(const MatrixXd& part, const std::vector<Index>& places, Index size) {
    MatrixXd whole = MatrixXd::Zero(size, size);
    whole(places, places) = part;
    return whole;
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

std::pair<std::vector<Index>, std::vector<Terms>> CombinationModel::feltAmong(const VectorXd& values,
                                                                              const std::vector<Terms>& directions) {
    const auto felt = [&](const Term& term) {
        const Index own = term.parameter - index(0, kAmplitude);
        return own < 0 || own % 3 == 0 || values[term.parameter - own % 3] != 0;
    };
    std::pair<std::vector<Index>, std::vector<Terms>> found;
    for (Index k = 0; k < std::ssize(directions); ++k) {
        if (std::ranges::none_of(directions[k], felt)) continue;
        found.first.push_back(k);
        found.second.push_back(directions[k]);
    }
    return found;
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
    for (Index k = 0; k < columns_.cols(); ++k) {
        if (const double amplitude = values[index(k, kAmplitude)]; amplitude != 0) sum += amplitude * columns_.col(k);
    }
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
    const auto [places, felt] = feltAmong(values, directions);
    const Quadratic own = baseline_.normalEquations(plainDerivatives(values, felt), residual);
    Quadratic all{placed(own.h, places, std::ssize(directions)), VectorXd::Zero(std::ssize(directions))};
    all.g(places) = own.g;
    return all;
}

Information CombinationModel::information(const VectorXd& values, const std::vector<Terms>& directions) const {
    const auto [places, felt] = feltAmong(values, directions);
    const Information own = baseline_.information(plainDerivatives(values, felt), errors_);
    Information all{placed(own.h, places, std::ssize(directions))};
    for (const auto& [cause, spread] : own.spreads) all.spreads[cause] = placed(spread, places, all.h.rows());
    return all;
}

MatrixXd CombinationModel::plainDerivatives(const VectorXd& values, const std::vector<Terms>& directions) const {
    // A shift and a damping differ only by a factor, as do the two parts of z, so each pair shares one transform.
    const ArrayXd& t = band_.times();
    VectorXcd total;
    std::vector<VectorXcd> shared(values.size());
    const auto totalTimes = [&](const auto& factor) {
        if (total.size() == 0) {
            total = VectorXcd::Zero(t.size());
            for (Index k = 0; k < columns_.cols(); ++k) {
                if (const double amplitude = values[index(k, kAmplitude)]; amplitude != 0)
                    total += amplitude * undistorted_[k];
            }
        }
        return spectrumOf(total.array() * factor);
    };
    const auto once = [&](Index key, const auto& compute) -> const VectorXcd& {
        if (shared[key].size() == 0) shared[key] = compute();
        return shared[key];
    };
    const Index n = data_.size();
    MatrixXd jacobian = MatrixXd::Zero(2 * n, std::ssize(directions));
    for (Index column = 0; column < jacobian.cols(); ++column) {
        for (const Term& term : directions[column]) {
            const auto add = [&](Complex factor, const Eigen::Ref<const VectorXcd>& slope) {
                factor *= term.weight;
                jacobian.col(column).head(n) += factor.real() * slope.real() - factor.imag() * slope.imag();
                jacobian.col(column).tail(n) += factor.real() * slope.imag() + factor.imag() * slope.real();
            };
            const Index p = term.parameter;
            const Index j = (p - kFirstShape) / 2;
            const Index k = (p - index(0, kAmplitude)) / 3;
            if (p == kPhase) {
                add(kI * kDegree, withoutBaseline(values));
            } else if (p == kDelayMs) {
                add(2e-3 * kPi * kI, (withoutBaseline(values).array() * hz_).matrix());
            } else if (p == kGaussSquared) {
                add(-kGaussRate, totalTimes(distortion_.array() * t.square()));
            } else if (p < kFirstShape) {
                add(p == kShiftHz ? 2 * kPi * kI : -kPi,
                    once(kShiftHz, [&] { return totalTimes(distortion_.array() * t); }));
            } else if (j < kShapeSplines) {
                add(p == kFirstShape + 2 * j ? 1 : kI,
                    once(kFirstShape + 2 * j, [&] { return totalTimes(splines_.col(j).array()); }));
            } else if (p == index(k, kAmplitude)) {
                add(1, columns_.col(k));
            } else if (const double amplitude = values[index(k, kAmplitude)]; amplitude != 0) {
                add(amplitude * (p == index(k, kOwnShiftHz) ? 2 * kPi * kI : -kPi), once(index(k, kOwnShiftHz), [&] {
                        return spectrumOf(undistorted_[k].array() * distortion_.array() * t);
                    }));
            }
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
