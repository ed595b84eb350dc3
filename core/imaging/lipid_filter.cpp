#include "core/imaging/lipid_filter.h"

#include "core/algebra/linear_algebra.h"
#include "core/base/job.h"

namespace residua {
namespace {

/// The thresholds of the lipid and water images for proposed masks.
constexpr double kSkullThresholdShare = 0.3, kBrainThresholdShare = 0.4;

constexpr Index kCentralPoints = 700;
constexpr double kBlindness = 1e-9;  // of a mixture's energy on the scalp

/// Orthonormal mixtures of these points whose images have no energy on the mask, between its voxels' centres too.
MatrixXcf blindTo(const Image& mask, const Sampling& sampling, const std::vector<Index>& points) {
    const auto waves = [](Index size) {
        MatrixXcd matrix(2 * size - 1, size);
        for (Index k = 0; k < matrix.rows(); ++k) {
            const double angle = kPi * real(k - size + 1) / real(size);
            for (Index x = 0; x < size; ++x)
                matrix(k, x) =
                    (angle == 0 ? 1 : std::sin(angle) / angle) / real(size) * std::polar(1.0, -2 * angle * real(x));
        }
        return matrix;
    };
    const MatrixXcd plane = mask.values.matrix().reshaped(sampling.nx(), sampling.ny()).cast<Complex>();
    const MatrixXcd transform = waves(sampling.nx()) * plane * waves(sampling.ny()).transpose();
    MatrixXcd energy(std::ssize(points), std::ssize(points));
    for (Index k = 0; k < energy.size(); ++k) {
        const auto row = sampling.k(points[k % energy.rows()]);
        const auto column = sampling.k(points[k / energy.rows()]);
        energy(k) = transform(row[0] - column[0] + sampling.nx() - 1, row[1] - column[1] + sampling.ny() - 1);
    }
    const HermitianEigen eigen = hermitianEigen(std::move(energy));
    return eigen.vectors.leftCols((eigen.values.array() < kBlindness).count()).cast<std::complex<float>>();
}

MatrixXcf signalsOf(const MatrixXcf& scalp, const MatrixXcf& patterns) {
    if (patterns.cols() == 0) return MatrixXcf::Zero(scalp.cols(), 0);
    return orthonormalise(scalp.transpose().cast<Complex>() * patterns.conjugate().cast<Complex>())
        .cast<std::complex<float>>();
}

Index balancingRank(const MatrixXcf& scalp, const MatrixXcf& brain, const MatrixXcf& signals, const MatrixXcf& band) {
    MatrixXcf scalp_left = scalp * band;
    MatrixXcf brain_left = brain * band;
    const MatrixXcf spectra = signals.transpose() * band;
    const MatrixXcf scalp_parts = scalp * signals.conjugate();
    const MatrixXcf brain_parts = brain * signals.conjugate();
    Index rank = 0;
    for (; rank < signals.cols() &&
           scalp_left.stableNorm() / brain_left.stableNorm() > std::sqrt(real(scalp.rows()) / real(brain.rows()));
         ++rank) {
        scalp_left.noalias() -= scalp_parts.col(rank) * spectra.row(rank);
        brain_left.noalias() -= brain_parts.col(rank) * spectra.row(rank);
    }
    return rank;
}

}  // namespace

LipidFilter::LipidFilter(const KSpace& data, const HeadMasks& masks, const MatrixXcf& band, std::optional<int> rank,
                         bool spare_naa, std::optional<int> most_rank)
    : scalp_(masks.skull.voxelsInside()), patterns_(data.coils.size()), spaces_(data.coils.size()) {
    parallelFor(data.coils.size(), [&](std::size_t coil) {
        const MatrixXcf images = data.sampling.images(data.coils[coil]);
        const MatrixXcf scalp = images(scalp_, Eigen::all);
        const Svd parts = svd(scalp.cast<Complex>());
        const MatrixXcf patterns =
            parts.u.leftCols(std::min<Index>(parts.u.cols(), rank.value_or(most_rank.value_or(parts.u.cols()))))
                .cast<std::complex<float>>();
        const MatrixXcf signals = signalsOf(scalp, patterns);
        const Index kept = rank ? patterns.cols()
                                : balancingRank(scalp, images(masks.brain.voxelsInside(), Eigen::all), signals, band);
        patterns_[coil] = patterns.leftCols(kept);
        spaces_[coil] = signals.leftCols(kept);
    });
    if (!spare_naa) return;
    centre_ = data.sampling.byRadius();
    centre_.resize(std::min(kCentralPoints, data.sampling.size()));
    blind_ = blindTo(dilated(masks.skull), data.sampling, centre_);
}

LipidFilter LipidFilter::on(const KSpace& data) const {
    LipidFilter filter = *this;
    for (std::size_t coil = 0; coil < spaces_.size(); ++coil)
        filter.spaces_[coil] = signalsOf(data.sampling.images(data.coils[coil])(scalp_, Eigen::all), patterns_[coil]);
    return filter;
}

void LipidFilter::apply(MatrixXcf& samples, std::size_t coil) const {
    if (empty() || spaces_[coil].cols() == 0) return;
    MatrixXcf parts = samples * spaces_[coil].conjugate();
    if (blind_.size() > 0) {
        const MatrixXcf central = parts(centre_, Eigen::all);
        parts(centre_, Eigen::all) = central - blind_ * (blind_.adjoint() * central);
    }
    samples.noalias() -= parts * spaces_[coil].transpose();
}

double LipidFilter::meanRank() const {
    double sum = 0;
    for (const MatrixXcf& space : spaces_) sum += real(space.cols()) / real(spaces_.size());
    return sum;
}

double LipidFilter::shareOf(const VectorXcd& signal) const {
    double sum = 0;
    for (const MatrixXcf& space : spaces_)
        sum += (space.cast<Complex>().adjoint() * signal.normalized()).squaredNorm() / real(spaces_.size());
    return sum;
}

HeadMasks proposeHeadMasks(const Image& lipid, const Image& water) {
    HeadMasks masks{thresholded(lipid, kSkullThresholdShare), thresholded(water, kBrainThresholdShare)};
    masks.brain.values *= 1 - dilated(masks.skull).values;
    return masks;
}

}  // namespace residua
