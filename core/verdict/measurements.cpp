#include "core/verdict/measurements.h"

namespace residua {
namespace {

/// A local misfit counts if its power exceeds that of the noise by this many SDs.
constexpr double kLocalMisfitSds = 6;
/// One place is this part of the fitted range: 0.2 ppm of the usual one.
constexpr Index kPlacesInRange = 20;
/// A second copy counts if it stands out by this many SDs, and if the fit leaves this share of it, which is far less
/// than there is.
constexpr double kCopySds = 5, kLeastCopyShare = 0.04;
/// Lipid lies below the first, and the metabolites above. Macromolecules are tallest below the second.
constexpr double kLipidEdgePpm = 1.9, kMethylEdgePpm = 1;

}  // namespace

double localMisfit(const VectorXcd& residual, const VectorXcd& spectrum, double noise_sd) {
    const ArrayXd weights = spectrum.array().abs2() / spectrum.squaredNorm();
    const double noise = 2 * square(noise_sd);
    const double surplus = (weights * residual.array().abs2()).sum() - noise;
    if (!(surplus > kLocalMisfitSds * noise * weights.matrix().norm())) return 0;
    return std::sqrt(surplus / (weights * spectrum.array().abs2()).sum());
}

void measureResidual(const VectorXcd& residual, const VectorXcd& metabolites, Measurements& measured) {
    const Index bins = residual.size();
    measured.rows = 2 * bins;
    measured.residual_sd = residual.norm() / std::sqrt(real(2 * bins));
    const ArrayXd surplus = residual.array().abs2() - 2 * square(measured.noise.sd);
    measured.misfit_share = std::sqrt(std::max(0.0, surplus.sum())) / metabolites.norm();
    const Index width = std::max<Index>(1, bins / kPlacesInRange);
    for (Index first = 0; first + width <= bins; ++first)
        measured.one_place_share =
            std::fmax(measured.one_place_share, surplus.segment(first, width).sum() / surplus.sum());
    measured.likeness = std::abs(residual.head(bins - 1).dot(residual.tail(bins - 1))) / residual.squaredNorm();
}

void measureProtons(const ArrayXd& ppm, const VectorXcd& data, const VectorXcd& residual, const VectorXcd& metabolites,
                    Measurements& measured) {
    if (const Index low = (ppm < kLipidEdgePpm).count(); low > 1 && low < ppm.size() && !metabolites.isZero(0)) {
        const VectorXcd chord = data[0] + (data[low - 1] - data[0]) * ArrayXd::LinSpaced(low, 0, 1);
        const ArrayXd heights =
            (data.head(low) - chord).cwiseAbs() / metabolites.tail(ppm.size() - low).cwiseAbs().maxCoeff();
        measured.lipid_height = heights.maxCoeff();
        measured.methyl_height = (ppm.head(low) < kMethylEdgePpm).select(heights, 0).maxCoeff();
    }
    const double step_ppm = ppm[1] - ppm[0];
    double tallest =
        std::max(kCopySds * measured.residual_sd, kLeastCopyShare * metabolites.norm()) * metabolites.norm();
    for (Index lag = 1; real(lag) * step_ppm <= kFarthestCopyPpm && lag < residual.size(); ++lag) {
        if (real(lag) * step_ppm < kNearestCopyPpm) continue;
        const Index n = residual.size() - lag;
        for (const double overlap :
             {metabolites.head(n).dot(residual.tail(n)).real(), metabolites.tail(n).dot(residual.head(n)).real()}) {
            if (overlap > tallest) std::tie(tallest, measured.copy_ppm) = std::pair(overlap, real(lag) * step_ppm);
        }
    }
}

}  // namespace residua
