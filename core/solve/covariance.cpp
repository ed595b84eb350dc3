#include "core/solve/covariance.h"

#include "core/algebra/linear_algebra.h"

namespace residua {
namespace {

/// An eigenvalue below this share of the largest is rounding error.
constexpr double kBlind = 1e-13;
/// A variable with less information is left unscaled.
constexpr double kLeastScaledInformation = 1e-280;
/// Below this condition number, the information is inverted by Cholesky, with no search for blind directions.
constexpr double kWellConditioned = 1e5;
/// Whatever lies along the blind directions by more than this share is undetermined.
constexpr double kBlindShare = 1e-6;

}  // namespace

Covariance::Covariance(const Problem& problem, VectorXd values, double noise_sd)
    : free_(problem.parameters),
      values_(std::move(values)),
      directions_(free_.directions(values_)),
      noise_sd_(noise_sd) {
    const Index n = free_.size();
    if (n == 0) return;

    Quadratic priors{MatrixXd::Zero(n, n), VectorXd::Zero(n)};
    addPenalties(problem, values_, directions_, priors);
    const MatrixXd& penalty = priors.h;
    const Information of_data = problem.model.information(values_, directions_);
    const MatrixXd information = of_data.h + penalty;
    scale_ =
        information.diagonal().unaryExpr([](double d) { return d > kLeastScaledInformation ? 1 / std::sqrt(d) : 1.0; });
    const auto scaled = [&](const MatrixXd& m) -> MatrixXd { return scale_.asDiagonal() * m * scale_.asDiagonal(); };

    information_ = scaled(information);
    if (of_data.spread) spread_ = scaled(*of_data.spread + penalty);
    invert();
}

double Covariance::conditionNumber() const {
    const Index n = free_.size();
    if (n == 0) return 1;
    const VectorXd eigenvalues = symmetricEigenvalues(information_);
    return eigenvalues[0] > kBlind * eigenvalues[n - 1] ? std::sqrt(eigenvalues[n - 1] / eigenvalues[0]) : kInfinity;
}

void Covariance::invert() {
    const Index n = free_.size();
    // The product of the traces is no less than the square of the condition number.
    if (auto inverse = inversePositive(information_);
        inverse && information_.trace() * inverse->trace() < square(kWellConditioned)) {
        blind_.resize(n, 0);
        inverse_ = std::move(*inverse);
    } else {
        const SymmetricEigen eigen = symmetricEigen(information_);
        const Index rank = (eigen.values.array() > kBlind * eigen.values[n - 1]).count();
        blind_ = eigen.vectors.leftCols(n - rank);
        inverse_ = gram(eigen.values.tail(rank).cwiseSqrt().cwiseInverse().asDiagonal() *
                        eigen.vectors.rightCols(rank).transpose());
    }
}

Covariance Covariance::holding(const std::vector<Index>& parameters) const {
    Covariance held = *this;
    for (Index k = 0; k < free_.size(); ++k) {
        if (std::ranges::count(parameters, free_.parameterIndex(k)) == 0) continue;
        held.scale_[k] = 0;
        held.information_.row(k).setZero();
        held.information_.col(k).setZero();
        held.information_(k, k) = 1;
    }
    if (free_.size() > 0) held.invert();
    return held;
}

Estimate Covariance::operator[](Index parameter) const {
    return {values_[parameter], VectorXd::Unit(values_.size(), parameter)};
}

VectorXd Covariance::byVariable(const Estimate& estimate) const {
    VectorXd slopes = VectorXd::Zero(free_.size());
    if (estimate.gradient.size() == 0) return slopes;
    for (Index k = 0; k < free_.size(); ++k) {
        for (const Term& term : directions_[k])
            slopes[k] += scale_[k] * term.weight * estimate.gradient[term.parameter];
    }
    return slopes;
}

std::optional<double> Covariance::sd(const Estimate& estimate) const {
    const VectorXd slopes = byVariable(estimate);
    if (!(slopes.norm() > 0) || !slopes.allFinite() || !std::isfinite(estimate.value)) return std::nullopt;
    if (blind_.cols() > 0 && (blind_.transpose() * slopes).norm() > kBlindShare * slopes.norm()) return std::nullopt;
    VectorXd moved = VectorXd::Zero(slopes.size());
    for (Index k = 0; k < slopes.size(); ++k) {
        if (slopes[k] != 0) moved += slopes[k] * inverse_.col(k);  // most estimates depend on few variables
    }
    return noise_sd_ * std::sqrt(std::max(0.0, spread_.size() > 0 ? moved.dot(spread_ * moved) : moved.dot(slopes)));
}

bool Covariance::onBound(Index variable) const {
    const double value = values_[free_.parameterIndex(variable)];
    return value <= free_[variable].lower || value >= free_[variable].upper;
}

Row Covariance::row(std::string name, std::string quantity, const Estimate& estimate, std::string unit) const {
    const VectorXd slopes = byVariable(estimate);
    Flag flag = Flag::fixed;
    for (Index k = 0; k < slopes.size() && flag != Flag::none; ++k) {
        if (slopes[k] != 0) flag = onBound(k) ? Flag::on_bound : Flag::none;
    }
    const auto spread = sd(estimate);
    if (!spread && flag != Flag::fixed) flag = Flag::undetermined;
    return {std::move(name), std::move(quantity), estimate.value, spread, std::move(unit), flag};
}

Correlations Covariance::correlations(const std::vector<std::pair<std::string, Estimate>>& estimates) const {
    Correlations result;
    MatrixXd slopes(free_.size(), estimates.size());
    for (const auto& [name, estimate] : estimates) {
        const double spread = sd(estimate).value_or(0);
        if (spread == 0) continue;
        slopes.col(std::ssize(result.names)) = byVariable(estimate) / spread;
        result.names.push_back(name);
    }
    if (result.names.empty()) return result;
    slopes.conservativeResize(Eigen::NoChange, std::ssize(result.names));
    const MatrixXd moved = inverse_ * slopes;
    if (spread_.size() > 0) slopes = spread_ * moved;
    result.matrix = (square(noise_sd_) * moved.transpose() * slopes).cwiseMax(-1).cwiseMin(1);
    return result;
}

Correlations Covariance::correlations() const {
    std::vector<std::pair<std::string, Estimate>> estimates;
    for (Index k = 0; k < free_.size(); ++k) estimates.emplace_back(free_[k].name, (*this)[free_.parameterIndex(k)]);
    return correlations(estimates);
}

std::vector<std::string> Covariance::namesOnBounds() const {
    std::vector<std::string> names;
    for (Index k = 0; k < free_.size(); ++k) {
        if (onBound(k)) names.push_back(free_[k].name);
    }
    return names;
}

std::vector<std::string> Covariance::undeterminedNames() const {
    std::vector<std::string> names;
    for (Index k = 0; k < free_.size(); ++k) {
        if (blind_.row(k).norm() > kBlindShare) names.push_back(free_[k].name);
    }
    return names;
}

}  // namespace residua
