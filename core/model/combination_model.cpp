#include "core/model/combination_model.h"

#include <array>

#include "core/signal/line_shape.h"
#include "core/signal/splines.h"

namespace residua {
namespace {

constexpr double kKnotWidths = 0.25;         ///< The time between knots, times the line width.
constexpr std::array kFootWidths{2.2, 3.2};  ///< Each foot's extra width, over the line width.
/// Sets the knots until a line width has been fitted.
constexpr double kStartShapeScaleHz = 5;

MatrixXd placed(const MatrixXd& part, const std::vector<Index>& places, Index size) {
    MatrixXd whole = MatrixXd::Zero(size, size);
    whole(places, places) = part;
    return whole;
}

}  // namespace

CombinationModel::CombinationModel(const NarrowBand& band, std::vector<const VectorXcd*> lines, Index first_plain,
                                   VectorXcd data)
    : Mixture(band.times()[0], band.dwellS(), band.times().size(), std::move(lines), first_plain),
      band_(band),
      hz_((band.bins().ppm - band.bins().ppm.mean()) * band.hzPerPpm()),
      data_(std::move(data)),
      columns_(components()) {
    setShapeScale(kStartShapeScaleHz);
}

std::pair<std::vector<Index>, std::vector<Terms>> CombinationModel::feltAmong(const VectorXd& values,
                                                                              const std::vector<Terms>& directions) {
    const auto felt = [&](const Term& term) {
        const auto [k, own] = ownerOf(term.parameter);
        return term.parameter < kFirstOwn || own == kAmplitude || values[index(k, kAmplitude)] != 0;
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
    setCurves(shapeSplines(band_.times()));
}

MatrixXd CombinationModel::shapeSplines(const ArrayXd& times) const {
    // Each spline is summed with all later ones, so that independent priors on the weights make a random walk.
    MatrixXd splines = MatrixXd::Zero(times.size(), kShapeCurves);
    for (Index k = 0; k < times.size(); ++k) {
        const double x = times[k] / knot_s_;
        double rise = 1 - cubicBSpline(std::max(0.0, x) + 1);
        for (Index j = 0; j < kShapeCurves - kFeet && x > 0; ++j) {
            rise -= cubicBSpline(x - real(j));
            splines(k, j) = j == 0 ? (rise - 1.0 / 6) : rise;
        }
        if (x <= 0) splines(k, 0) = x / 2;
        for (Index j = 0; j < kFeet; ++j)
            splines(k, kShapeCurves - kFeet + j) = std::expm1(-kGaussRate * square(kFootWidths[j] * kKnotWidths * x));
    }
    return splines;
}

void CombinationModel::prepareLike(const VectorXd& values, const CombinationModel* like) {
    mix(values, like);
    ramp_ = decay(2e-3 * kPi * kI * values[kDelayMs], 0, hz_[0], hz_[1] - hz_[0], hz_.size());
    const bool alike =
        like != nullptr && like->knot_s_ == knot_s_ && like->mixedAt().head(kFirstOwn) == values.head(kFirstOwn);
    for (Index k = 0; k < components(); ++k)
        columns_[k] = alike && sharesComponent(*like, k) ? like->columns_[k]
                                                         : std::make_shared<const VectorXcd>(spectrumOf(signalOf(k)));
}

VectorXcd CombinationModel::withoutBaseline(const VectorXd& values) const {
    VectorXcd sum = VectorXcd::Zero(data_.size());
    for (Index k = 0; k < components(); ++k) {
        if (const double amplitude = values[index(k, kAmplitude)]; amplitude != 0) sum += amplitude * column(k);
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
    const bool rough = rough_ && std::ssize(felt) > components();  // the amplitudes alone must be exact
    const Quadratic own = baseline_.normalEquations(plainDerivatives(values, felt), residual, rough);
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
    Slopes slopes(*this, values);

    std::vector<VectorXcd> transformed(values.size());
    VectorXcd whole;
    Terms timed;
    const Index n = data_.size();
    MatrixXd jacobian(2 * n, std::ssize(directions));
    for (Index k = 0; k < jacobian.cols(); ++k) {
        jacobian.col(k).setZero();
        // Plain loops, which are faster here than Eigen's complex product.
        const auto add = [&, rows = jacobian.col(k).data()](Complex factor, const VectorXcd& slope) {
            for (Index j = 0; j < n; ++j) {
                rows[j] += factor.real() * slope[j].real() - factor.imag() * slope[j].imag();
                rows[n + j] += factor.real() * slope[j].imag() + factor.imag() * slope[j].real();
            }
        };
        timed.clear();
        for (const Term& term : directions[k]) {
            if (term.parameter <= kDelayMs && whole.size() == 0) whole = withoutBaseline(values);
            if (term.parameter == kPhase) {
                add(term.weight * kDegree * kI, whole);
            } else if (term.parameter == kDelayMs) {
                add(term.weight * 2e-3 * kPi * kI, whole.array() * hz_);
            } else if (term.parameter >= kFirstOwn && ownerOf(term.parameter).second == kAmplitude) {
                add(term.weight, column(ownerOf(term.parameter).first));
            } else {
                timed.push_back(term);
            }
        }
        if (timed.size() == 1) {
            const auto [twin, factor] = twinOf(timed[0].parameter);
            if (transformed[twin].size() == 0) transformed[twin] = spectrumOf(slopes.along({{twin, 1}}));
            add(timed[0].weight * factor, transformed[twin]);
        } else if (!timed.empty()) {
            add(1, spectrumOf(slopes.along(timed)));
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
