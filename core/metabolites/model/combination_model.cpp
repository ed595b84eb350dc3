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

std::vector<const VectorXcd*> addressesOf(const std::vector<VectorXcd>& signals) {
    std::vector<const VectorXcd*> addresses;
    for (const VectorXcd& signal : signals) addresses.push_back(&signal);
    return addresses;
}

MatrixXd placed(const MatrixXd& part, const std::vector<Index>& places, Index size) {
    MatrixXd whole = MatrixXd::Zero(size, size);
    whole(places, places) = part;
    return whole;
}

}  // namespace

CombinationModel::CombinationModel(const NarrowBand& band, const std::vector<VectorXcd>& reduced, const ArrayXd& hz,
                                   VectorXcd data)
    : CombinationModel(band, addressesOf(reduced), std::ssize(reduced), hz, std::move(data)) {}

CombinationModel::CombinationModel(const NarrowBand& band, std::vector<const VectorXcd*> reduced, Index first_plain,
                                   const ArrayXd& hz, VectorXcd data)
    : band_(band),
      reduced_(std::move(reduced)),
      first_plain_(first_plain),
      hz_(hz - hz.mean()),
      data_(std::move(data)),
      prepared_(reduced_.size()) {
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

void CombinationModel::prepareLike(const VectorXd& values, const CombinationModel* like) {
    values_ = values;
    const double delay_s = values[kDelayMs] / 1e3;
    ramp_ = std::polar(1.0, values[kPhase] * kDegree) *
            decay(2 * kPi * kI * delay_s, 0, hz_[0], hz_[1] - hz_[0], hz_.size());
    distortion_ = distortionOf(splines_, values);
    common_ = band_.decay({-kPi * values[kLorentzHz], 2 * kPi * values[kShiftHz]}, kGaussRate * values[kGaussSquared]);
    const Index commons = index(0, kAmplitude);
    const bool alike =
        like != nullptr && like->knot_s_ == knot_s_ && like->values_.head(commons) == values.head(commons);
    for (Index k = 0; k < std::ssize(reduced_); ++k) {
        const Index own = index(k, kOwnShiftHz);
        if (alike && like->reduced_[k] == reduced_[k] && like->values_.segment<2>(own) == values.segment<2>(own)) {
            prepared_[k] = like->prepared_[k];
            continue;
        }
        const bool plain = k >= first_plain_;
        const Complex rate(-kPi * values[index(k, kDampingHz)],
                           2 * kPi * (values[own] + (plain ? values[kShiftHz] : 0)));
        const auto made =
            std::make_shared<Prepared>(Prepared{plain ? *reduced_[k] : reduced_[k]->cwiseProduct(common_), {}});
        if (rate != 0.0) made->undistorted.array() *= band_.decay(rate).array();
        prepared_[k] = made;
        made->column = spectrumOf(signalOf(k));
    }
}

VectorXcd CombinationModel::withoutBaseline(const VectorXd& values) const {
    VectorXcd sum = VectorXcd::Zero(data_.size());
    for (Index k = 0; k < std::ssize(reduced_); ++k) {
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

/// The derivatives at one point. A shift and a damping differ only by a factor, as do the two parts of z, so each pair
/// shares one transform.
class CombinationModel::Slopes {
public:
    Slopes(const CombinationModel& model, const VectorXd& values)
        : model_(model), values_(values), t_(model.band_.times()), kept_(values.size()) {}

    void along(const Terms& direction, VectorXcd& slope) {
        slope.setZero();
        const auto timed = [](const Term& term) {
            return term.parameter >= kFirstOwn && (term.parameter - kFirstOwn) % 3 != kAmplitude;
        };
        // The lines of a whole group are added before their one transform.
        const bool together = std::ranges::count_if(direction, timed) > 1;
        VectorXcd shaped = VectorXcd::Zero(together ? t_.size() : 0);
        VectorXcd plain = shaped;
        for (const Term& term : direction) {
            const Index k = (term.parameter - kFirstOwn) / 3;
            if (term.parameter < kFirstOwn) {
                addCommon(term, slope);
            } else if (!timed(term)) {
                slope += term.weight * model_.column(k);
            } else if (const double size = term.weight * values_[index(k, kAmplitude)]; size != 0) {
                const Complex factor = size * (term.parameter == index(k, kOwnShiftHz) ? 2 * kPi * kI : -kPi);
                if (together) {
                    (k < model_.first_plain_ ? shaped : plain) += factor * model_.prepared_[k]->undistorted;
                } else {
                    slope += factor * once(index(k, kOwnShiftHz),
                                           [&]() -> VectorXcd { return model_.signalOf(k).array() * t_; });
                }
            }
        }
        if (together) slope += model_.spectrumOf((shaped.cwiseProduct(model_.distortion_) + plain).array() * t_);
    }

private:
    static constexpr Index kFirstOwn = kFirstShape + 2 * kShapeSplines;

    template <class Signal>
    const VectorXcd& once(Index key, const Signal& signal) {
        if (kept_[key].size() == 0) kept_[key] = model_.spectrumOf(VectorXcd(signal()));
        return kept_[key];
    }

    void addCommon(const Term& term, VectorXcd& slope) {
        if (shaped_.size() == 0) {
            shaped_ = plain_ = VectorXcd::Zero(t_.size());
            for (Index k = 0; k < std::ssize(model_.reduced_); ++k) {
                if (const double amplitude = values_[index(k, kAmplitude)]; amplitude != 0)
                    (k < model_.first_plain_ ? shaped_ : plain_) += amplitude * model_.prepared_[k]->undistorted;
            }
            distorted_ = shaped_.cwiseProduct(model_.distortion_);
        }
        const auto add = [&](Complex factor, Index key, const auto& signal) {
            slope += term.weight * factor * once(key, signal);
        };
        const auto whole = [&]() -> VectorXcd { return distorted_ + plain_; };
        const Index p = term.parameter;
        const Index j = (p - kFirstShape) / 2;
        if (p == kPhase) {
            add(kI * kDegree, kPhase, whole);
        } else if (p == kDelayMs) {
            slope.array() += term.weight * 2e-3 * kPi * kI * once(kPhase, whole).array() * model_.hz_;
        } else if (p == kGaussSquared) {
            add(-kGaussRate, p, [&] { return distorted_.array() * t_.square(); });
        } else if (p == kShiftHz && model_.first_plain_ < std::ssize(model_.reduced_)) {
            add(2 * kPi * kI, p, [&] { return (distorted_ + plain_).array() * t_; });
        } else if (p < kFirstShape) {
            add(p == kShiftHz ? 2 * kPi * kI : -kPi, kLorentzHz, [&] { return distorted_.array() * t_; });
        } else {
            add(p == kFirstShape + 2 * j ? 1 : kI, kFirstShape + 2 * j,
                [&] { return shaped_.array() * model_.splines_.col(j).array(); });
        }
    }

    const CombinationModel& model_;
    const VectorXd& values_;
    const ArrayXd& t_;
    std::vector<VectorXcd> kept_;
    VectorXcd shaped_, distorted_,
        plain_;  ///< The sums of the components: before and after the distortion, and the plain ones.
};

MatrixXd CombinationModel::plainDerivatives(const VectorXd& values, const std::vector<Terms>& directions) const {
    Slopes slopes(*this, values);
    VectorXcd slope(data_.size());
    MatrixXd jacobian(2 * data_.size(), std::ssize(directions));
    for (Index k = 0; k < jacobian.cols(); ++k) {
        slopes.along(directions[k], slope);
        jacobian.col(k) << slope.real(), slope.imag();
    }
    return jacobian;
}

VectorXcd CombinationModel::lineShape(const VectorXd& values, const Acquisition& acquisition, Index points) const {
    return decay(-kPi * values[kLorentzHz], kGaussRate * values[kGaussSquared], acquisition.start_s,
                 acquisition.dwell_s, points)
        .cwiseProduct(distortionOf(shapeSplines(acquisition.times(points)), values));
}

}  // namespace residua
