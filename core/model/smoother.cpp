#include "core/model/smoother.h"

#include "core/algebra/linear_algebra.h"

namespace residua {
namespace {

/// `modes` times the real and the imaginary half of each column.
template <class Matrix>
Matrix timesHalves(const auto& modes, const Eigen::Ref<const Matrix>& columns) {
    Matrix products(2 * modes.rows(), columns.cols());
    const Eigen::Map<const Matrix> halves(columns.data(), modes.cols(), 2 * columns.cols());
    Eigen::Map<Matrix> results(products.data(), modes.rows(), halves.cols());
    if (columns.cols() > 1) {
        results.noalias() = modes * halves;
    } else {  // a matrix product would first copy the modes, which takes longer than the rest
        for (const Index k : {0, 1}) results.col(k).noalias() = modes * halves.col(k);
    }
    return products;
}

}  // namespace

MatrixXd alongModes(const MatrixXd& modes, const Eigen::Ref<const MatrixXd>& columns) {
    return timesHalves<MatrixXd>(modes.transpose(), columns);
}

Smoother::Smoother(MatrixXd modes, const MatrixXd& covariance) : modes_(std::move(modes)) {
    const MatrixXd identity = MatrixXd::Identity(covariance.rows(), covariance.cols());
    const MatrixXd kept = inverseCholesky(identity + covariance);
    removed_ = identity - kept;
    hat_ = identity - gram(kept);
}

void Smoother::whiten(Eigen::Ref<MatrixXd> columns) const {
    if (modes_.size() == 0) return;
    columns -= timesHalves<MatrixXd>(modes_, removed_ * alongModes(modes_, columns));
}

template <class Matrix>
MatrixXd Smoother::curvature(const Matrix& columns) const {
    using Real = typename Matrix::Scalar;
    const Matrix mimicked = timesHalves<Matrix>(Matrix(modes_.cast<Real>()).transpose(), columns);
    const Matrix kept = mimicked - removed_.cast<Real>() * mimicked;
    Matrix h = Matrix::Zero(columns.cols(), columns.cols());
    auto lower = h.template selfadjointView<Eigen::Lower>();
    lower.rankUpdate(columns.transpose()).rankUpdate(mimicked.transpose(), -1).rankUpdate(kept.transpose());
    return Matrix(lower).template cast<double>();
}

Quadratic Smoother::normalEquations(const MatrixXd& jacobian, const VectorXd& residual, bool rough) const {
    if (modes_.size() == 0 || jacobian.size() == 0) return {gram(jacobian), jacobian.transpose() * residual};
    const VectorXd taken = timesHalves<MatrixXd>(modes_, removed_.transpose() * alongModes(modes_, residual));
    if (!rough) return {curvature(jacobian), jacobian.transpose() * (residual - taken)};
    VectorXd sizes(jacobian.cols());
    Eigen::MatrixXf columns(jacobian.rows(), jacobian.cols());
    for (Index k = 0; k < sizes.size(); ++k) {
        sizes[k] = std::max(1e-140, jacobian.col(k).norm());
        columns.col(k) = (jacobian.col(k) * (1 / sizes[k])).cast<float>();
    }
    const MatrixXd ridge = 1e-6 * MatrixXd::Identity(sizes.size(), sizes.size());  // more than the rounding takes away
    return {sizes.asDiagonal() * (curvature(columns) + ridge) * sizes.asDiagonal(),
            jacobian.transpose() * (residual - taken)};
}

Information Smoother::information(const MatrixXd& jacobian, const std::vector<LocalError>& errors) const {
    const Index bins = jacobian.rows() / 2;
    const MatrixXd h = gram(jacobian);
    MatrixXd slopes(std::ssize(errors), jacobian.cols());
    MatrixXd errors_along(2 * modes_.cols(), slopes.rows());
    for (Index k = 0; k < slopes.rows(); ++k) {
        const auto& [first, values] = errors[k];
        const VectorXd in_phase = values.real();
        const VectorXd in_quadrature = values.imag();
        slopes.row(k) = in_phase.transpose() * jacobian.middleRows(first, values.size()) +
                        in_quadrature.transpose() * jacobian.middleRows(bins + first, values.size());
        if (modes_.size() == 0) continue;
        const auto modes = modes_.middleRows(first, values.size()).transpose();
        errors_along.col(k) << modes * in_phase, modes * in_quadrature;
    }
    Information known{h, {{Cause::noise, h}}};
    if (modes_.size() > 0) {
        // The slope sees the data through W = 1 - hat, so noise disturbs it by W^2, and the true baseline by the rest
        // of W.
        const MatrixXd along = alongModes(modes_, jacobian);
        const MatrixXd mimicked = gram(along);
        known.h += gram(along - removed_ * along) - mimicked;
        const MatrixXd smoothed = hat_ * along;
        known.spreads[Cause::noise] += gram(along - smoothed) - mimicked;
        known.spreads[Cause::baseline] = known.h - known.spreads[Cause::noise];
        if (!errors.empty()) slopes.noalias() -= errors_along.transpose() * smoothed;
    }
    if (!errors.empty()) known.spreads[Cause::macromolecules] = gram(slopes);
    return known;
}

MatrixXd Smoother::roots() const {
    constexpr double kLeastShare = 0.05, kMostVariance = 1e6;
    const SymmetricEigen eigen = symmetricEigen(hat_);
    const Index count = (eigen.values.array() > kLeastShare).count();
    const ArrayXd shares = eigen.values.tail(count);
    const VectorXd sds = (shares / (1 - shares).max(1 / kMostVariance)).sqrt();
    return timesHalves<MatrixXd>(modes_, eigen.vectors.rightCols(count) * sds.asDiagonal());
}

VectorXd Smoother::smooth(const VectorXd& residual) const {
    if (modes_.size() == 0) return VectorXd::Zero(residual.size());
    return timesHalves<MatrixXd>(modes_, hat_ * alongModes(modes_, residual));
}

}  // namespace residua
