#include "core/model/smoother.h"

#include "core/algebra/linear_algebra.h"

namespace residua {

MatrixXd alongModes(const MatrixXd& modes, const Eigen::Ref<const MatrixXd>& columns) {
    MatrixXd along(2 * modes.cols(), columns.cols());
    Eigen::Map<MatrixXd>(along.data(), modes.cols(), 2 * columns.cols()).noalias() =
        modes.transpose() * Eigen::Map<const MatrixXd>(columns.data(), modes.rows(), 2 * columns.cols());
    return along;
}

Smoother::Smoother(MatrixXd modes, const MatrixXd& covariance) : modes_(std::move(modes)) {
    const MatrixXd identity = MatrixXd::Identity(covariance.rows(), covariance.cols());
    const MatrixXd kept = inverseCholesky(identity + covariance);
    removed_ = identity - kept;
    hat_ = identity - gram(kept);
}

void Smoother::whiten(Eigen::Ref<MatrixXd> columns) const {
    if (modes_.size() == 0) return;
    const MatrixXd weights = removed_ * alongModes(modes_, columns);
    Eigen::Map<MatrixXd>(columns.data(), modes_.rows(), 2 * columns.cols()).noalias() -=
        modes_ * Eigen::Map<const MatrixXd>(weights.data(), modes_.cols(), 2 * columns.cols());
}

Quadratic Smoother::normalEquations(const MatrixXd& jacobian, const VectorXd& residual) const {
    Quadratic local{gram(jacobian), jacobian.transpose() * residual};
    if (modes_.size() == 0) return local;
    const MatrixXd along = alongModes(modes_, jacobian);
    const MatrixXd taken = removed_ * along;
    local.h += gram(along - taken) - gram(along);
    local.g -= taken.transpose() * alongModes(modes_, residual);
    return local;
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

VectorXd Smoother::smooth(const VectorXd& residual) const {
    if (modes_.size() == 0) return VectorXd::Zero(residual.size());
    const VectorXd weights = hat_ * alongModes(modes_, residual);
    return (modes_ * Eigen::Map<const MatrixXd>(weights.data(), modes_.cols(), 2)).reshaped();
}

}  // namespace residua
