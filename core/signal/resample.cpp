#include "core/signal/resample.h"

#include "core/algebra/linear_algebra.h"
#include "core/base/message.h"

namespace residua {
namespace {

constexpr Index kHalfWidth = 12;

/// `lead` predicted samples, the samples, then zeros. The first sample is predicted too, since it is often halved.
VectorXcd extended(const VectorXcd& samples, Index lead) {
    VectorXcd whole = VectorXcd::Zero(lead + samples.size() + 2 * kHalfWidth);
    whole.segment(lead, samples.size()) = samples;
    const Index order = std::min<Index>(16, samples.size() / 4);
    if (lead == 0 || order == 0) return whole;
    const Index rows = std::min<Index>(96, samples.size() - order - 1);
    // A slight ridge keeps the prediction of a noise-free or a noisy signal from growing wildly.
    MatrixXcd later = MatrixXcd::Zero(rows + order, order);
    for (Index k = 0; k < order; ++k) later.col(k).head(rows) = samples.segment(k + 2, rows);
    later.bottomRows(order).diagonal().setConstant(1e-5 * samples.head(rows).norm());
    VectorXcd earlier = VectorXcd::Zero(rows + order);
    earlier.head(rows) = samples.segment(1, rows);
    const VectorXcd predictor = leastSquares(later, earlier);
    for (Index k = lead; k >= 0; --k) whole[k] = whole.segment(k + 1, order).cwiseProduct(predictor).sum();
    return whole;
}

}  // namespace

Resampler::Resampler(double first, double step, Index points) : points_(points), first_(std::lround(first)) {
    if (first_ >= 0 && std::abs(first - real(first_)) + std::abs(step - 1) * real(points) < 2e-3) return;
    if (first < -48)
        throw Error(say("The data begin {0:.0f} samples before the basis does. Check the begin time.", -first));
    lead_ = std::max<Index>(0, kHalfWidth - static_cast<Index>(std::floor(first)));
    weights_.resize(2 * kHalfWidth, step == 1 ? 1 : points);  // a delay has the same weights throughout
    for (Index k = 0; k < weights_.cols(); ++k) {
        const double position = first + real(k) * step;
        const double whole = std::floor(position);
        starts_.push_back(lead_ + static_cast<Index>(whole) - kHalfWidth + 1);
        double sine = std::sin(kPi * (position - whole + kHalfWidth - 1));
        for (Index tap = 0; tap < 2 * kHalfWidth; ++tap, sine = -sine) {
            const double distance = position - whole + real(kHalfWidth - 1 - tap);
            const double taper = square(square(1 - square(distance / kHalfWidth)));
            weights_(tap, k) = std::abs(distance) < 1e-7 ? 1 : taper * sine / (kPi * distance);
        }
    }
}

VectorXcd Resampler::operator()(const VectorXcd& samples) const {
    VectorXcd result = VectorXcd::Zero(points_);
    if (starts_.empty()) {
        const Index kept = std::min(points_, samples.size() - first_);
        if (kept > 0) result.head(kept) = samples.segment(first_, kept);
        return result;
    }
    const VectorXcd whole = extended(samples, lead_);
    if (weights_.cols() == 1) {
        const Index count = std::clamp<Index>(whole.size() - starts_[0] - 2 * kHalfWidth + 1, 0, points_);
        const auto later = [&](Index tap) { return weights_(tap) * whole.segment(starts_[0] + tap, count); };
        for (Index tap = 0; tap < 2 * kHalfWidth; tap += 4)
            result.head(count) += later(tap) + later(tap + 1) + later(tap + 2) + later(tap + 3);
        return result;
    }
    for (Index k = 0; k < points_ && starts_[k] + 2 * kHalfWidth <= whole.size(); ++k) {
        result[k] = whole.segment<2 * kHalfWidth>(starts_[k]).cwiseProduct(weights_.col(k)).sum();
    }
    return result;
}

}  // namespace residua
