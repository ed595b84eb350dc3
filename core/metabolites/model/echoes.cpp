#include "core/metabolites/model/echoes.h"

#include <bit>

namespace residua {
namespace {

/// A window spans at least this many line widths. With fewer bins than this in it, no echo is looked for.
constexpr double kWindowLinewidths = 3;
constexpr Index kLeastWindowBins = 16;
/// Windows with this share of the tallest's fitted power show the line shape's side lobes.
constexpr double kTallWindowShare = 0.4;
/// A side lobe is what they hold above this many noise powers, and an echo must exceed it by this factor.
constexpr double kSideLobeFloorPowers = 2, kEchoOverSideLobe = 1.5;
/// An echo must have these multiples of the fitted power, unless that is below the noise, and of the lowest before it.
constexpr double kEchoOverSignal = 10, kEchoOverDip = 2;
/// The start of the FID wraps round to the last times: these are closed to echoes, and these to their seeds.
constexpr Index kWrappedRows = 2, kSeedlessRows = 4;

using Eigen::ArrayXXd;
using Cells = Eigen::Array<bool, Eigen::Dynamic, Eigen::Dynamic>;

/// A tight frame: sine windows slide over a spectrum by a quarter of their width, and each is taken back to time.
/// A row is a time and a column a window. White noise keeps its SD.
class Spectrogram {
public:
    /// With `mirrored`, the frequency falls along the spectrum.
    Spectrogram(Index bins, Index width, bool mirrored)
        : bins_(bins),
          hop_(width / 4),
          mirrored_(mirrored),
          window_((ArrayXd::LinSpaced(width, 0.5, real(width) - 0.5) * kPi / real(width)).sin() *
                  std::sqrt(2 / real(width))) {}

    [[nodiscard]] MatrixXcd of(const VectorXcd& spectrum) const {
        const Index width = window_.size();
        MatrixXcd cells(width, (bins_ - 1) / hop_ + 4);
        VectorXcd padded = VectorXcd::Zero(cells.cols() * hop_ + width);
        padded.segment(3 * hop_, bins_) = spectrum;
        for (Index k = 0; k < cells.cols(); ++k)
            cells.col(k) = transform(padded.segment(k * hop_, width).array() * window_, mirrored_);
        return cells;
    }

    [[nodiscard]] VectorXcd spectrum(const MatrixXcd& cells) const {
        const Index width = window_.size();
        VectorXcd padded = VectorXcd::Zero(cells.cols() * hop_ + width);
        for (Index k = 0; k < cells.cols(); ++k)
            padded.segment(k * hop_, width).array() += transform(cells.col(k), !mirrored_).array() * window_;
        return padded.segment(3 * hop_, bins_) / 4;
    }

    [[nodiscard]] Index middleBin(Index column) const { return std::clamp<Index>((column - 1) * hop_, 0, bins_ - 1); }

private:
    static VectorXcd transform(const VectorXcd& values, bool forward) {
        return forward ? fft(values) : VectorXcd(inverseFft(values) * real(values.size()));
    }

    Index bins_, hop_;
    bool mirrored_;
    ArrayXd window_;
};

/// The mean over five times and three windows, which is about five independent cells. Beyond the edges it is zero.
ArrayXXd locallyAveraged(const ArrayXXd& power) {
    ArrayXXd padded = ArrayXXd::Zero(power.rows() + 4, power.cols() + 2);
    padded.block(2, 1, power.rows(), power.cols()) = power;
    ArrayXXd sum = ArrayXXd::Zero(power.rows(), power.cols());
    for (Index row = 0; row < 5; ++row) {
        for (Index column = 0; column < 3; ++column) sum += padded.block(row, column, power.rows(), power.cols());
    }
    return sum / 15;
}

/// The cells of `allowed` that are connected to one of `seeds`.
Cells grownFrom(std::vector<std::pair<Index, Index>> seeds, const Cells& allowed) {
    Cells grown = Cells::Constant(allowed.rows(), allowed.cols(), false);
    while (!seeds.empty()) {
        const auto [row, column] = seeds.back();
        seeds.pop_back();
        if (row < 0 || column < 0 || row >= grown.rows() || column >= grown.cols()) continue;
        if (grown(row, column) || !allowed(row, column)) continue;
        grown(row, column) = true;
        seeds.insert(seeds.end(), {{row - 1, column}, {row + 1, column}, {row, column - 1}, {row, column + 1}});
    }
    return grown;
}

}  // namespace

std::optional<Echoes> findEchoes(const VectorXcd& residual, const VectorXcd& signal, const Bins& bins,
                                 const Acquisition& acquisition, double linewidth_hz, double noise_sd) {
    // In units of the noise power. Noise alone passes the first in at most a few spectra of a thousand.
    constexpr double kCertain = 6, kLikely = 1.6;

    const double bin_hz = acquisition.hz(bins.ppm[1]) - acquisition.hz(bins.ppm[0]);
    const auto width = static_cast<Index>(
        std::bit_ceil<std::size_t>(std::lround(kWindowLinewidths * linewidth_hz / std::abs(bin_hz))));
    if (width < kLeastWindowBins || 2 * width > bins.size() || !(noise_sd > 0)) return std::nullopt;
    const double step_s = 1 / (real(width) * std::abs(bin_hz));
    const Spectrogram frame(bins.size(), width, bin_hz < 0);
    const MatrixXcd cells = frame.of(residual);
    const double noise_power = 2 * square(noise_sd);
    const ArrayXXd power = cells.array().abs2() / noise_power;
    const ArrayXXd rest = locallyAveraged(power);

    const Index first = std::lround(std::ceil(1 / (linewidth_hz * step_s)));
    const ArrayXXd fitted = frame.of(signal).array().abs2() / noise_power;
    // A line shape can rise again too. It then does so at every line, and most at the tallest.
    const ArrayXd heights = fitted.middleRows(first / 2, width / 2).colwise().sum().transpose();
    const VectorXd tall = (heights > kTallWindowShare * heights.maxCoeff()).cast<double>();
    const ArrayXXd side_lobes =
        ((rest.matrix() * tall.asDiagonal()).rowwise().maxCoeff().array() - kSideLobeFloorPowers)
            .replicate(1, rest.cols());
    Cells open = locallyAveraged(fitted) < (rest / kEchoOverSignal).max(1) && rest > kEchoOverSideLobe * side_lobes;
    open.topRows(first) = false;
    open.bottomRows(kWrappedRows) = false;
    const ArrayXXd late = locallyAveraged(open.select(power, 1));

    std::vector<std::pair<Index, Index>> seeds;
    Echoes echoes{};
    double strongest = 0;
    for (Index column = 0; column < late.cols(); ++column) {
        double dip = kInfinity;
        for (Index row = first / 2; row < width - kSeedlessRows; ++row) {
            dip = std::min(dip, rest(row, column));
            if (!open(row, column) || late(row, column) < std::max(kCertain, kEchoOverDip * dip)) continue;
            seeds.emplace_back(row, column);
            if (late(row, column) < strongest) continue;
            strongest = late(row, column);
            echoes.ppm = bins.ppm[frame.middleBin(column)];
            echoes.time_s = real(row) * step_s;
        }
    }
    if (seeds.empty()) return std::nullopt;
    const ArrayXXd gain = grownFrom(seeds, open && late > kLikely).select(1 - late.inverse(), 0);
    echoes.spectrum = frame.spectrum(cells.array() * gain);
    return echoes;
}

}  // namespace residua
