#pragma once

#include <map>

#include "core/solve/budget.h"
#include "core/solve/parameters.h"

namespace residua {

/// The Gauss-Newton picture of the cost: cost(step) = cost - 2 g^T step + step^T H step.
struct Quadratic {
    MatrixXd h;
    VectorXd g;
};

/// What a model's rows say about the directions, for the derivatives J.
struct Information {
    MatrixXd h;  ///< J^T J.
    /// J^T C J for each cause whose errors have the covariance C in the rows. If empty, the rows hold white noise
    /// alone.
    std::map<Cause, MatrixXd> spreads{};
};

/// A model together with its data, as real rows. All `values` list every parameter of the table, linked or not.
class Model {
public:
    Model() = default;
    Model(const Model&) = delete;
    Model& operator=(const Model&) = delete;
    virtual ~Model() = default;

    /// Computes what depends on the non-linear parameters. The other functions are called with values that differ
    /// from these in linear parameters at most.
    virtual void prepare(const VectorXd& values) = 0;

    /// Data minus model.
    [[nodiscard]] virtual VectorXd residual(const VectorXd& values) const = 0;

    /// The derivative of the model along each direction, as columns.
    [[nodiscard]] virtual MatrixXd derivatives(const VectorXd& values, const std::vector<Terms>& directions) const = 0;

    /// J^T J and J^T residual, for the derivatives J. A model with very many rows need not hold all of J at once.
    [[nodiscard]] virtual Quadratic normalEquations(const VectorXd& values, const std::vector<Terms>& directions,
                                                    const VectorXd& residual) const;

    /// By default from derivatives(). A model that overrides normalEquations() overrides this too.
    [[nodiscard]] virtual Information information(const VectorXd& values, const std::vector<Terms>& directions) const;
};

/// One more row of the residual: target minus the sum of the terms. Priors and smoothness penalties take this form.
struct Penalty {
    Terms terms;
    double target = 0;
    Cause cause = Cause::priors;  ///< Where its own uncertainty counts.
};

/// A Gaussian prior, weighted against data with this noise.
[[nodiscard]] inline Penalty prior(Index parameter, double mean, double sd, double noise_sd,
                                   Cause cause = Cause::priors) {
    return {{{parameter, noise_sd / sd}}, mean * noise_sd / sd, cause};
}

struct Problem {
    Model& model;
    ParameterTable parameters;
    std::vector<Penalty> penalties{};
    /// Errors in the penalties' targets beyond their own SDs, where a fit holds tighter than is known. They change no
    /// fit. Each is the terms of the penalties, times what one SD of an independent error adds to their residuals.
    std::vector<Penalty> doubts{};
};

}  // namespace residua
