#pragma once

#include "core/solve/estimate.h"
#include "core/solve/result.h"
#include "core/solve/solver.h"

namespace residua {

/// The uncertainty of a solution under white Gaussian noise of a given SD per row of data.
///
/// This is the Cramér-Rao bound, sigma^2 (J^T J)^-1 over the free variables, carried through the links. Penalties count
/// as rows of J, so with priors it is a posterior covariance. Under a weighting it is the sandwich covariance of the
/// weighted estimator, which is larger. A variable on a bound counts as free, which overstates rather than understates.
/// Whatever depends on a direction that the data do not determine has no SD.
class Covariance {
public:
    /// The model must be prepared at `values`, as solve() leaves it.
    Covariance(const Problem& problem, VectorXd values, double noise_sd);

    [[nodiscard]] Estimate operator[](Index parameter) const;
    [[nodiscard]] std::optional<double> sd(const Estimate& estimate) const;

    /// A result row. It is flagged as fixed if no variable moves it, and as on a bound if all that do are.
    [[nodiscard]] Row row(std::string name, std::string quantity, const Estimate& estimate,
                          std::string unit = {}) const;

    /// Correlations between named estimates; those with no SD are left out.
    [[nodiscard]] Correlations correlations(const std::vector<std::pair<std::string, Estimate>>& estimates) const;

    /// Correlations between all free variables.
    [[nodiscard]] Correlations correlations() const;

    /// Of the Jacobian with columns scaled to unit length, so that it does not depend on units.
    [[nodiscard]] double conditionNumber() const;

    [[nodiscard]] std::vector<std::string> namesOnBounds() const;
    [[nodiscard]] std::vector<std::string> undeterminedNames() const;

    /// The covariance if these free parameters were fixed at their values.
    [[nodiscard]] Covariance holding(const std::vector<Index>& parameters) const;

private:
    void invert();
    [[nodiscard]] bool onBound(Index variable) const;
    [[nodiscard]] VectorXd byVariable(const Estimate& estimate) const;

    FreeVariables free_;
    VectorXd values_;
    std::vector<Terms> directions_;
    double noise_sd_;
    VectorXd scale_;
    MatrixXd information_, spread_;  ///< The second is the covariance of the cost's slope, where that differs.
    MatrixXd inverse_;               ///< Of the information, which is about the variables over scale_.
    MatrixXd blind_;                 ///< Orthonormal directions, in the same units, that the data do not determine.
};

}  // namespace residua
