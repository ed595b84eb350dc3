#pragma once

#include "core/solve/model.h"

namespace residua {

/// A way in which a spectrum may be wrong, confined to the bins from `first` on.
struct LocalError {
    Index first = 0;
    VectorXcd values;
};

/// Takes a baseline with a Gaussian prior out of a least-squares problem. Its coefficients never reach the solver:
/// whiten() turns a residual into one whose squared norm is the least sum of misfit and penalty over all baselines. A
/// covariance computed from whitened derivatives therefore includes the baseline's uncertainty.
///
/// A column holds the real part of a spectrum, then the imaginary part; and so do the coefficients.
class Smoother {
public:
    /// No baseline at all.
    Smoother() = default;

    /// `modes` are orthonormal, and `covariance` is that of their coefficients, in units of the noise variance.
    Smoother(MatrixXd modes, const MatrixXd& covariance);

    void whiten(Eigen::Ref<MatrixXd> columns) const;

    /// Of the whitened `jacobian` and a `residual` that is whitened already; quicker than whitening. If `rough`, the
    /// curvature is in single precision, which is good for a step and twice as quick again.
    [[nodiscard]] Quadratic normalEquations(const MatrixXd& jacobian, const VectorXd& residual,
                                            bool rough = false) const;

    /// Of the whitened `jacobian`, for data that hold noise, a baseline, and these errors of the macromolecules.
    [[nodiscard]] Information information(const MatrixXd& jacobian, const std::vector<LocalError>& errors) const;

    /// The best baseline for this residual.
    [[nodiscard]] VectorXd smooth(const VectorXd& residual) const;

    /// Columns that make the baseline when their weights are independent and have the noise's SD. What the data could
    /// hardly show is left out.
    [[nodiscard]] MatrixXd roots() const;

    /// The effective number of complex coefficients.
    [[nodiscard]] double freedom() const { return hat_.trace() / 2; }

private:
    template <class Matrix>
    [[nodiscard]] MatrixXd curvature(const Matrix& columns) const;

    MatrixXd modes_;
    MatrixXd removed_, hat_;  ///< What whitening and smoothing take of the coefficients.
};

/// The products of the modes with the real parts of `columns`, above those with the imaginary parts.
[[nodiscard]] MatrixXd alongModes(const MatrixXd& modes, const Eigen::Ref<const MatrixXd>& columns);

}  // namespace residua
