#include "core/process/tools/hsvd.h"

#include <bit>

#include "core/algebra/linear_algebra.h"
#include "core/base/message.h"
#include "core/signal/fourier.h"
#include "core/signal/length_limit.h"
#include "core/signal/line_shape.h"
#include "core/signal/noise.h"

namespace residua {
namespace {

/// The power iteration carries so many directions beside the wanted ones, through so many half-steps.
constexpr Index kSpareDirections = 8, kPowerHalfSteps = 6;
/// A line that decays more in one sample, or grows more over the signal, is dropped.
constexpr double kMostDecayNepers = 20, kMostGrowthNepers = 10;
/// A line is left in if it is wider than so many ranges, and than the bandwidth over the second.
constexpr double kWidestLineRanges = 2, kBandPerWidestLine = 16;

/// H x for the square Hankel matrix H(i, j) = samples[i + j], given the FFT of the padded samples.
MatrixXcd hankelTimes(const VectorXcd& spectrum, const MatrixXcd& x) {
    MatrixXcd product(x.rows(), x.cols());
    for (Index k = 0; k < x.cols(); ++k) {
        const VectorXcd reversed = resized(x.col(k).reverse(), spectrum.size());
        product.col(k) = inverseFft(spectrum.cwiseProduct(fft(reversed))).segment(x.rows() - 1, x.rows());
    }
    return product;
}

MatrixXcd signalSubspace(const VectorXcd& samples, Index count) {
    const Index side = (samples.size() + 1) / 2;
    const Index width = std::min(side, count + kSpareDirections);
    const VectorXcd spectrum = fft(resized(samples, static_cast<Index>(std::bit_ceil<std::size_t>(samples.size()))));
    std::mt19937 random(1);
    MatrixXcd basis = whiteNoise(side * width, 1, random).reshaped(side, width);
    // H is symmetric, so H conj(Q) is one half-step of the power iteration with H H^H.
    for (int step = 0; step < kPowerHalfSteps; ++step) basis = orthonormalise(hankelTimes(spectrum, basis.conjugate()));
    const MatrixXcd image = hankelTimes(spectrum, basis.conjugate());
    const Svd parts = svd(image);
    const Index rank = (parts.values.array() > 1e-7 * parts.values[0]).count();
    return parts.u.leftCols(std::min(count, rank));
}

VectorXcd unitLine(const DampedLine& line, const Fid& like) {
    const Complex rate(-kPi * line.width_hz, 2 * kPi * like.acquisition.hz(line.ppm));
    return decay(rate, 0, 0, like.acquisition.dwell_s, like.size());
}

}  // namespace

std::vector<DampedLine> hsvd(const Fid& fid, Index count) {
    if (count < 1 || count > 200) throw Error(say("HSVD takes from 1 to 200 components, not {0}.", count));
    requireModelledLength(fid.size());
    count = std::min(count, fid.size() / 4);
    if (count == 0 || fid.samples.isZero(0)) return {};
    const MatrixXcd subspace = signalSubspace(fid.samples, count);
    const Index rows = subspace.rows() - 1;
    const MatrixXcd shift = leastSquares(subspace.topRows(rows), subspace.bottomRows(rows));

    std::vector<DampedLine> lines;
    for (const Complex pole : generalisedEigen(shift, MatrixXcd::Identity(shift.rows(), shift.cols())).values) {
        const Complex per_sample = std::log(pole);
        if (!(per_sample.real() > -kMostDecayNepers && per_sample.real() * real(fid.size()) < kMostGrowthNepers))
            continue;
        const Complex rate = per_sample / fid.acquisition.dwell_s;
        lines.push_back({fid.acquisition.ppm(rate.imag() / (2 * kPi)), -rate.real() / kPi, 0});
    }
    MatrixXcd columns(fid.size(), lines.size());
    for (Index k = 0; k < columns.cols(); ++k) columns.col(k) = unitLine(lines[k], fid);
    const MatrixXcd amplitudes = leastSquares(columns, fid.samples);
    for (Index k = 0; k < columns.cols(); ++k) lines[k].amplitude = amplitudes(k, 0);
    return lines;
}

VectorXcd synthesise(const std::vector<DampedLine>& lines, const Fid& like) {
    VectorXcd sum = VectorXcd::Zero(like.size());
    for (const DampedLine& line : lines) sum += line.amplitude * unitLine(line, like);
    return sum;
}

Fid removeRange(Fid fid, PpmRange range, Index count) {
    if (!(range.low_ppm < range.high_ppm)) throw Error(say("The range to remove is empty. Give two different shifts."));
    std::vector<DampedLine> lines = hsvd(fid, count);
    // Spare components can be very broad and large, and cancel each other. Removing one of them alone would tilt the
    // whole spectrum.
    const double widest_hz = std::max(kWidestLineRanges * (range.high_ppm - range.low_ppm) * fid.acquisition.mhz,
                                      fid.acquisition.bandwidthHz() / kBandPerWidestLine);
    std::erase_if(lines,
                  [&](const DampedLine& line) { return !range.contains(line.ppm) || line.width_hz > widest_hz; });
    fid.samples -= synthesise(lines, fid);
    return fid;
}

}  // namespace residua
