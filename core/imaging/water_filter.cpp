#include "core/imaging/water_filter.h"

#include "core/algebra/linear_algebra.h"
#include "core/signal/line_shape.h"

namespace residua {
namespace {

/// Lines this near to water's frequency are water, unless they are wider than so many reaches.
constexpr double kWaterFilterReachPpm = 0.35, kWidestWaterReaches = 1.5;
/// Decimation aims at this bandwidth, but leaves about so many points or more.
constexpr double kDecimatedBandPpm = 2;
constexpr Index kFewestDecimatedPoints = 48;
/// With less, no water is sought.
constexpr double kLeastPowerPerVariance = 3;
/// A line that grows more over the signal is dropped.
constexpr double kMostGrowthNepers = 5;
constexpr Index kHankelRows = 20, kMostLines = 10;

}  // namespace

WaterFilter::WaterFilter(const Acquisition& acquisition, Index points, double noise_sd)
    : dwell_s_(acquisition.dwell_s),
      centre_hz_(acquisition.hz(defaultCentrePpm("1H"))),
      reach_hz_(kWaterFilterReachPpm * acquisition.mhz),
      noise_sd_(noise_sd),
      factor_(std::clamp<Index>(std::lround(acquisition.bandwidthHz() / (kDecimatedBandPpm * acquisition.mhz)), 1,
                                std::max<Index>(1, points / kFewestDecimatedPoints))),
      points_(points),
      taps_(4 * factor_ - 1) {
    for (Index n = 0; n < taps_.size(); ++n) {
        const double angle = 2 * kPi * real(n + 1) / real(taps_.size() + 1);
        taps_[n] = (0.42 - 0.5 * std::cos(angle) + 0.08 * std::cos(2 * angle)) *
                   std::polar(1.0, 2 * kPi * centre_hz_ * real(n) * dwell_s_);
    }
    taps_.normalize();
}

VectorXcd WaterFilter::polesOf(const VectorXcd& slow) const {
    const Index rows = std::min(kHankelRows, slow.size() / 2);
    // The filter colours the noise: its density at the centre is 2.3 times the mean.
    const double noise_edge =
        2 * 2.3 * square(noise_sd_) * square(std::sqrt(real(rows)) + std::sqrt(real(slow.size() - rows))) * 2;
    if (rows < 4 || slow.cwiseAbs2().mean() < kLeastPowerPerVariance * square(noise_sd_)) return {};
    MatrixXcd hankel(rows, slow.size() - rows + 1);
    for (Index k = 0; k < hankel.cols(); ++k) hankel.col(k) = slow.segment(k, rows);
    const HermitianEigen eigen = hermitianEigen(hankel * hankel.adjoint());
    // The share of the largest eigenvalue limits the number of lines where there is no noise.
    const Index count = std::min(
        {(eigen.values.array() > std::max(noise_edge, 1e-11 * eigen.values.maxCoeff())).count(), kMostLines, rows - 1});
    if (count == 0) return {};
    const MatrixXcd space = eigen.vectors.rightCols(count);
    return generalisedEigen(space.topRows(rows - 1).adjoint() * space.bottomRows(rows - 1),
                            space.topRows(rows - 1).adjoint() * space.topRows(rows - 1))
        .values;
}

VectorXcd WaterFilter::water(const VectorXcd& samples) const {
    VectorXcd slow(std::max<Index>(0, (points_ - taps_.size()) / factor_ + 1));
    for (Index k = 0; k < slow.size(); ++k) slow[k] = taps_.dot(samples.segment(k * factor_, taps_.size()));
    const double step_s = dwell_s_ * real(factor_);
    std::vector<Complex> offsets;  // rates about the water's frequency
    for (const Complex pole : polesOf(slow)) {
        const Complex offset = std::log(pole * std::polar(1.0, -2 * kPi * centre_hz_ * step_s)) / step_s;
        if (std::isfinite(std::abs(offset)) && offset.real() * step_s * real(slow.size()) < kMostGrowthNepers)
            offsets.push_back(offset);
    }
    const auto is_water = [&](Complex offset) {
        return std::abs(offset.imag()) < 2 * kPi * reach_hz_ && -offset.real() < kPi * kWidestWaterReaches * reach_hz_;
    };
    if (std::ranges::none_of(offsets, is_water)) return {};

    const Complex centre = 2 * kPi * kI * centre_hz_;
    MatrixXcd columns(slow.size(), std::ssize(offsets));
    for (Index k = 0; k < columns.cols(); ++k) columns.col(k) = decay(offsets[k] + centre, 0, 0, step_s, slow.size());
    const VectorXcd amplitudes = leastSquares(columns, slow);
    VectorXcd sum = VectorXcd::Zero(points_);
    for (Index k = 0; k < columns.cols(); ++k) {
        if (!is_water(offsets[k])) continue;
        const VectorXcd line = decay(offsets[k] + centre, 0, 0, dwell_s_, points_);
        sum += amplitudes[k] / taps_.dot(line.head(taps_.size())) * line;
    }
    return sum;
}

}  // namespace residua
