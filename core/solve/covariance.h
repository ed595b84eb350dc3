#pragma once

#include "core/solve/estimate.h"
#include "core/solve/result.h"
#include "core/solve/solver.h"

namespace residua {

/// The uncertainty of a solution, to first order, by its causes.
///
/// The solution moves by H^-1 g when the slope of the cost changes by g, with H = J^T J over the free variables and the
/// penalties counted as rows of J. Noise, the penalties' targets and the errors that the model lists each disturb that
/// slope, and so have a part in the budget. The part of the noise is the Cramér-Rao bound: sigma^2 H^-1 for a plain
/// fit, and that of the biased estimator under priors or a weighting. With the penalties' parts it makes the posterior
/// covariance. A variable on a bound counts as free, which overstates rather than understates. Whatever depends on a
/// direction that the data do not determine has no SD.
class Covariance {
public:
    /// The model must be prepared at `values`, as solve() leaves it. The penalties are weighted as if each row of data
    /// erred by `row_sd`. It does so by `misfit_sd` if that is less, and `noise_sd` of that is noise.
    Covariance(const Problem& problem, const VectorXd& values, double row_sd, double noise_sd = kInfinity,
               double misfit_sd = kInfinity);

    /// For rows whose information along the table's free variables is known.
    Covariance(const ParameterTable& table, const std::vector<Penalty>& penalties, const std::vector<Penalty>& doubts,
               const Information& of_data, VectorXd values, double row_sd = 1, double noise_sd = kInfinity,
               double misfit_sd = kInfinity);

    [[nodiscard]] Estimate operator[](Index parameter) const;
    [[nodiscard]] std::optional<double> sd(const Estimate& estimate) const;

    /// A result row. It is flagged as fixed if no variable moves it, and as on a bound if all that do are. It rests on
    /// a prior if priors on amounts, or on its own variables, make more than a quarter of its posterior variance.
    [[nodiscard]] Row row(std::string name, std::string quantity, const Estimate& estimate,
                          std::string unit = {}) const;

    /// Correlations between named estimates; those with no SD are left out.
    [[nodiscard]] Correlations correlations(const std::vector<std::pair<std::string, Estimate>>& estimates) const;

    /// The posterior covariance of these estimates: without the model's errors and the doubts.
    [[nodiscard]] MatrixXd posterior(const std::vector<Estimate>& estimates) const;

    /// Correlations between all free variables.
    [[nodiscard]] Correlations correlations() const;

    /// Of the Jacobian with columns scaled to unit length, so that it does not depend on units.
    [[nodiscard]] double conditionNumber() const;

    [[nodiscard]] std::vector<std::string> namesOnBounds() const;
    [[nodiscard]] std::vector<std::string> undeterminedNames() const;

    /// Adds an error: a fit that is as defensible has these other values.
    void doubt(Cause cause, const VectorXd& other_values);

    /// The covariance if these free parameters were fixed at their values.
    [[nodiscard]] Covariance holding(const std::vector<Index>& parameters) const;

private:
    void invert();
    [[nodiscard]] bool onBound(Index variable) const;
    [[nodiscard]] VectorXd byVariable(const Estimate& estimate) const;
    [[nodiscard]] bool determines(const Estimate& estimate, const VectorXd& slopes) const;
    [[nodiscard]] VectorXd response(const VectorXd& slopes) const;
    [[nodiscard]] Budget budgetOf(const VectorXd& slopes, const VectorXd& moved) const;
    [[nodiscard]] bool restsOnPrior(const VectorXd& slopes, const VectorXd& moved) const;

    FreeVariables free_;
    VectorXd values_;
    std::vector<Terms> directions_;
    double row_sd_;
    double noise_share_, misfit_share_;  ///< Of its square.
    VectorXd scale_;                     ///< All that follows is about the variables over it.
    MatrixXd information_, inverse_;
    MatrixXd blind_;  ///< Orthonormal directions that the data do not determine.
    std::map<Cause, MatrixXd> spreads_;
    std::vector<Penalty> penalties_, doubts_;
};

}  // namespace residua
