#include "core/solve/misfit.h"

namespace residua {
namespace {

/// A local misfit counts if its power exceeds that of the noise by this many SDs.
constexpr double kLocalMisfitSds = 6;

}  // namespace

double localMisfit(const VectorXcd& residual, const VectorXcd& spectrum, double noise_sd) {
    const ArrayXd weights = spectrum.array().abs2() / spectrum.squaredNorm();
    const double noise = 2 * square(noise_sd);
    const double surplus = (weights * residual.array().abs2()).sum() - noise;
    if (!(surplus > kLocalMisfitSds * noise * weights.matrix().norm())) return 0;
    return std::sqrt(surplus / (weights * spectrum.array().abs2()).sum());
}

}  // namespace residua
