#include "core/solve/model.h"

#include "core/algebra/linear_algebra.h"

namespace residua {

Quadratic Model::normalEquations(const VectorXd& values, const std::vector<Terms>& directions,
                                 const VectorXd& residual) const {
    const MatrixXd jacobian = derivatives(values, directions);
    return {gram(jacobian), jacobian.transpose() * residual};
}

Information Model::information(const VectorXd& values, const std::vector<Terms>& directions) const {
    return {gram(derivatives(values, directions))};
}

}  // namespace residua
