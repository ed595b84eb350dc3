#include "core/process/tools/whitening.h"

#include "core/algebra/linear_algebra.h"

namespace residua {

Whitening whiteningOf(const Eigen::MatrixXcf& noise) {
    const Index coils = noise.cols();
    const MatrixXcd wide = noise.cast<Complex>();
    MatrixXcd covariance = wide.adjoint() * wide / real(noise.rows());
    const double mean = covariance.diagonal().real().mean();
    if (!(mean > 0)) return {Eigen::MatrixXcf::Identity(coils, coils), 0};
    const VectorXcd diagonal = covariance.diagonal();
    covariance *= real(noise.rows()) / real(noise.rows() + 2 * coils);
    covariance.diagonal() = diagonal;
    const HermitianEigen eigen = hermitianEigen(covariance / mean);
    // A mixture of coils with next to no noise is dropped, not amplified.
    const VectorXd scales = (eigen.values.array() > 1e-6).select(eigen.values.array().abs().rsqrt(), 0);
    const MatrixXcd mixing = eigen.vectors * scales.asDiagonal() * eigen.vectors.adjoint();
    return {mixing.cast<std::complex<float>>(), std::sqrt(mean / 2)};
}

}  // namespace residua
