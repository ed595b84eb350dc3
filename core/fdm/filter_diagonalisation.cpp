#include "core/fdm/filter_diagonalisation.h"

#include <bit>

#include "core/algebra/linear_algebra.h"
#include "core/base/message.h"
#include "core/signal/fourier.h"
#include "core/signal/line_shape.h"

namespace residua {
namespace {

/// Times M^1.5: just above the singular values of noise alone.
constexpr double kRankThresholdSds = 3.2;
/// A pole that decays to less within one sample is dropped.
constexpr double kLeastPoleModulus = 1e-3;

constexpr Index kLargestBasis = 600;
/// A narrower window is placed on its line by hand, and keeps its place.
constexpr double kLeastAnchoredSpacings = 3;

/// Phases per sample, as far apart as `length` samples can resolve; at least one in each window. If `anchor_ppm` is
/// given they lie on its grid, so that the result does not depend on where the lines fall between them.
std::vector<double> basisPhases(const Acquisition& acquisition, Index length, std::vector<PpmRange> windows,
                                std::optional<double> anchor_ppm) {
    std::ranges::sort(windows, {}, &PpmRange::low_ppm);
    const double spacing_ppm = acquisition.bandwidthHz() / real(length) / acquisition.mhz;
    std::vector<double> phases;
    for (std::size_t k = 0; k < windows.size(); ++k) {
        PpmRange window{std::max(windows[k].low_ppm, acquisition.band().low_ppm), windows[k].high_ppm};
        while (k + 1 < windows.size() && windows[k + 1].low_ppm <= window.high_ppm)
            window.high_ppm = std::max(window.high_ppm, windows[++k].high_ppm);
        const double width_ppm = std::min(window.high_ppm, acquisition.band().high_ppm) - window.low_ppm;
        if (!(width_ppm > 0))
            throw Error(say("The window from {0:.2f} to {1:.2f} ppm lies outside the spectrum.", windows[k].low_ppm,
                            windows[k].high_ppm));
        const Index count = std::max<Index>(1, std::lround(width_ppm / spacing_ppm));
        const bool anchored = anchor_ppm && width_ppm > kLeastAnchoredSpacings * spacing_ppm;
        const double step_ppm = anchored ? spacing_ppm : width_ppm / real(count);
        double first_ppm = window.low_ppm + step_ppm / 2;
        if (anchored) first_ppm += std::remainder(*anchor_ppm - first_ppm, step_ppm);
        for (Index j = 0; j < count; ++j)
            phases.push_back(2 * kPi * acquisition.dwell_s * acquisition.hz(first_ppm + real(j) * step_ppm));
    }
    if (std::ssize(phases) > kLargestBasis)
        throw Error(
            say("These windows need {0} basis functions; the limit is {1}. Use fewer points or narrower windows.",
                phases.size(), kLargestBasis));
    return phases;
}

/// F X F^T for the Hankel matrix X(n, m) = c[n + m], in closed form. `waves` holds z^-n for n up to 2 M.
MatrixXcd hankelInBasis(const VectorXcd& c, const MatrixXcd& waves) {
    const Index m = (waves.rows() - 1) / 2;
    const VectorXcd head = waves.topRows(m + 1).transpose() * c.head(m + 1);
    const VectorXcd tail = waves.topRows(m).transpose() * c.segment(m + 1, m);
    const ArrayXd triangle = real(m + 1) - (ArrayXd::LinSpaced(2 * m + 1, 0, real(2 * m)) - real(m)).abs();
    MatrixXcd u(waves.cols(), waves.cols());
    u.diagonal() = waves.transpose() * (c.array() * triangle).matrix();
    for (Index a = 0; a < u.cols(); ++a) {
        for (Index b = 0; b < a; ++b) {
            const Complex za = std::conj(waves(1, a));
            const Complex zb = std::conj(waves(1, b));
            u(a, b) = u(b, a) =
                (za * head[b] - zb * head[a] - waves(m, a) * tail[b] + waves(m, b) * tail[a]) / (za - zb);
        }
    }
    return u;
}

/// First-order perturbation of the eigenproblem. A change in the samples reaches the matrix element between two
/// eigenvectors through the convolution of their filters.
void addSlopes(std::vector<Pole>& poles, const MatrixXcd& filters, const VectorXcd& roots, Index points) {
    const auto size = static_cast<Index>(std::bit_ceil<std::size_t>(points));
    MatrixXcd spectra(size, filters.cols());
    for (Index k = 0; k < filters.cols(); ++k) spectra.col(k) = fft(resized(filters.col(k), size));
    for (Index k = 0; k < filters.cols(); ++k) {
        Pole& pole = poles[k];
        const auto byPencil = [&](const VectorXcd& convolution) {
            VectorXcd slopes = -pole.u * convolution;
            slopes.tail(points - 1) += convolution.head(points - 1);
            return slopes;
        };
        VectorXcd others = VectorXcd::Zero(size);
        for (Index j = 0; j < filters.cols(); ++j) {
            if (j != k) others += roots[j] / (pole.u - poles[j].u) * spectra.col(j);
        }
        const VectorXcd own = inverseFft(spectra.col(k).cwiseProduct(spectra.col(k))).head(points);
        pole.u_slopes = byPencil(own);
        pole.d_slopes = 2.0 * roots[k] *
                        (resized(filters.col(k), points) +
                         byPencil(inverseFft(others.cwiseProduct(spectra.col(k))).head(points)) - roots[k] / 2.0 * own);
    }
}

}  // namespace

Diagonalisation filterDiagonalise(const Fid& data, Index points, const std::vector<PpmRange>& windows, double noise_sd,
                                  std::optional<Index> rank, bool follow_tallest) {
    if (points < 8 || points > data.size())
        throw Error(say("Filter diagonalisation takes from 8 to {0} points here, not {1}.", data.size(), points));
    const Index m = (points - 2) / 2;
    const Bins fine(data.acquisition, 32 * static_cast<Index>(std::bit_floor<std::size_t>(points)));
    Index top = 0;
    fine.of(data.samples.head(points)).cwiseAbs2().maxCoeff(&top);
    const std::vector<double> phases =
        basisPhases(data.acquisition, m + 1, windows, follow_tallest ? std::optional(fine.ppm[top]) : std::nullopt);
    MatrixXcd waves(2 * m + 1, phases.size());
    for (Index k = 0; k < waves.cols(); ++k) waves.col(k) = decay(-kI * phases[k], 0, 0, 1, waves.rows());
    const MatrixXcd u0 = hankelInBasis(data.samples.head(2 * m + 1), waves);
    const MatrixXcd u1 = hankelInBasis(data.samples.segment(1, 2 * m + 1), waves);

    // Noise alone gives singular values of up to about 2.8 sd M^1.5. Without noise, rounding limits the rank.
    const Svd parts = svd(u0);
    const double threshold =
        std::max(kRankThresholdSds * noise_sd * std::pow(real(m + 1), 1.5), 1e-7 * parts.values[0]);
    Diagonalisation result{
        {},
        waves.cols(),
        std::clamp<Index>(rank.value_or((parts.values.array() > threshold).count()), 0, waves.cols())};
    if (result.rank == 0) return result;
    result.condition_number = parts.values[0] / parts.values[result.rank - 1];
    const MatrixXcd kept = parts.v.leftCols(result.rank);
    const MatrixXcd small0 = kept.transpose() * u0 * kept;
    ComplexEigen eigen = generalisedEigen(kept.transpose() * u1 * kept, small0);
    for (auto vector : eigen.vectors.colwise()) vector /= std::sqrt(vector.cwiseProduct(small0 * vector).sum());
    const MatrixXcd filters = waves.topRows(m + 1) * (kept * eigen.vectors);
    const VectorXcd roots = filters.transpose() * data.samples.head(m + 1);
    for (Index k = 0; k < result.rank; ++k) result.poles.push_back({eigen.values[k], roots[k] * roots[k]});
    addSlopes(result.poles, filters, roots, 2 * m + 2);
    std::erase_if(result.poles, [](const Pole& pole) {
        return !(std::abs(pole.u) <= 1 && std::abs(pole.u) > kLeastPoleModulus) || !pole.d_slopes.allFinite();
    });
    return result;
}

}  // namespace residua
