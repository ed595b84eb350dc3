#pragma once

#include "core/base/job.h"
#include "core/solve/model.h"

namespace residua {

struct SolverOptions {
    int iterations = 200;     ///< With 0, only the linear parameters are fitted.
    double tolerance = 1e-9;  ///< Stop when a step promises to lower the cost by less than this fraction.
    double last_step = 0;     ///< Also stop after a step that promised less than this fraction, and kept its promise.
    double damping = 1e-3;    ///< At the start, relative to the curvature.
};

struct Solution {
    VectorXd values;  ///< Of all parameters.
    double cost = 0;  ///< Squared residual plus squared penalties.
    bool converged = false;
};

/// Bounded separable least squares. At every trial point the linear parameters are solved exactly within their bounds
/// (variable projection); the others take Levenberg-Marquardt steps with Kaufman's Jacobian, within their bounds too.
/// The model is left prepared at the solution. Throws Error if the model is not finite at the start.
[[nodiscard]] Solution solve(const Problem& problem, const SolverOptions& options = {}, const Job& job = {});

/// Makes `values` the starting point of the table.
void startFrom(ParameterTable& table, const VectorXd& values);

[[nodiscard]] VectorXd penaltyResiduals(const std::vector<Penalty>& penalties, const VectorXd& values);

/// The same penalties, with terms that count these directions in place of the `parameters` many parameters.
[[nodiscard]] std::vector<Penalty> alongDirections(const std::vector<Penalty>& penalties,
                                                   const std::vector<Terms>& directions, Index parameters);

/// Adds the penalty rows at `values` to the normal equations along these directions.
void addPenalties(const std::vector<Penalty>& penalties, const VectorXd& values, const std::vector<Terms>& directions,
                  Quadratic& local);

}  // namespace residua
