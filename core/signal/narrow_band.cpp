#include "core/signal/narrow_band.h"

#include <bit>

#include "core/base/message.h"
#include "core/signal/line_shape.h"

namespace residua {
namespace {

Index wrapped(Index index, Index period) {
    return (index % period + period) % period;
}

/// The smallest of 4, 5, 6 or 8 times a power of two that is at least `count`.
Index quickFftSize(Index count) {
    const auto unit = static_cast<Index>(std::bit_ceil<std::size_t>(count) / 8);
    for (const Index factor : {5, 6}) {
        if (factor * unit >= count) return factor * unit;
    }
    return 8 * unit;
}

}  // namespace

NarrowBand::NarrowBand(const Acquisition& acquisition, Index points, PpmRange range)
    : bins_(acquisition, points, range),
      points_(points),
      period_(std::min(points, quickFftSize(std::max<Index>(128, 3 * bins_.size() / 2)))),
      dwell_s_(acquisition.dwell_s * real(points) / real(period_)),
      hz_per_ppm_(acquisition.hzPerPpm()) {
    if (bins_.size() < 16) {
        throw Error(say("The range from {0} to {1} ppm holds only {2} points of the spectrum. Widen it.", range.low_ppm,
                        range.high_ppm, bins_.size()));
    }
    if (period_ < points) {
        lead_ = 24;
        centre_bin_ = bins_.indices[bins_.size() / 2];
    }
    for (const Index bin : bins_.indices)
        places_.push_back(wrapped(wrapped(bin - centre_bin_ + points / 2, points) - points / 2, period_));
    times_ = acquisition.start_s +
             dwell_s_ * ArrayXd::LinSpaced(period_ + 2 * lead_, -real(lead_), real(period_ + lead_ - 1));
}

VectorXcd NarrowBand::reduce(const VectorXcd& samples) const {
    if (lead_ == 0) return samples;
    const VectorXcd whole = fft(resized(samples, 2 * points_));
    const double flat = 1.12 * real(bins_.size());
    VectorXcd part(2 * period_);
    for (Index k = -period_; k < period_; ++k) {
        const double outside = (real(std::abs(k)) - flat) / (real(period_) - flat);
        part[wrapped(k, 2 * period_)] =
            whole[wrapped(2 * centre_bin_ + k, 2 * points_)] * (outside > 0 ? square(std::cos(kPi / 2 * outside)) : 1);
    }
    const VectorXcd slow = inverseFft(part);
    VectorXcd reduced(times_.size());
    reduced << slow.tail(lead_), slow.head(period_ + lead_);
    return reduced;
}

VectorXcd NarrowBand::values(const VectorXcd& reduced) const {
    VectorXcd folded = reduced.segment(lead_, period_);
    folded.tail(lead_) += reduced.head(lead_);
    folded.head(lead_) += reduced.tail(lead_);
    const VectorXcd spectrum = fft(folded);
    const double scale = 1 / std::sqrt(real(points_));
    VectorXcd result(bins_.size());
    for (Index k = 0; k < result.size(); ++k) result[k] = scale * spectrum[places_[k]];
    return result;
}

VectorXcd NarrowBand::valuesAdjoint(const VectorXcd& values) const {
    VectorXcd spectrum = VectorXcd::Zero(period_);
    for (Index k = 0; k < values.size(); ++k) spectrum[places_[k]] = values[k];
    const VectorXcd folded = inverseFft(spectrum) * (real(period_) / std::sqrt(real(points_)));
    VectorXcd reduced(times_.size());
    reduced << folded.tail(lead_), folded, folded.head(lead_);
    return reduced;
}

VectorXcd NarrowBand::decay(Complex rate, double curvature) const {
    return residua::decay(rate, curvature, times_[0], dwell_s_, times_.size());
}

}  // namespace residua
