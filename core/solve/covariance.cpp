#include "core/solve/covariance.h"

#include "core/base/linear_algebra.h"

namespace residua {

Covariance::Covariance(const Problem& problem, VectorXd values, double noise_sd)
    : free_(problem.parameters), values_(std::move(values)), directions_(free_.directions(values_)) {
    const Index n = free_.size();
    if (n == 0) return;

    const MatrixXd penalty = gram(penaltyDerivatives(problem, directions_));
    const MatrixXd information =
        problem.model.normalEquations(values_, directions_, problem.model.residual(values_)).h + penalty;
    scale_ = information.diagonal().unaryExpr([](double d) { return d > 1e-280 ? 1 / std::sqrt(d) : 1.0; });
    const auto scaled = [&](const MatrixXd& m) -> MatrixXd { return scale_.asDiagonal() * m * scale_.asDiagonal(); };

    const SymmetricEigen eigen = symmetricEigen(scaled(information));
    const double largest = eigen.values[n - 1];
    const Index rank = (eigen.values.array() > 1e-13 * largest).count();
    condition_number_ = rank == n ? std::sqrt(largest / eigen.values[0]) : kInfinity;
    blind_ = eigen.vectors.leftCols(n - rank);
    const MatrixXd root =
        eigen.vectors.rightCols(rank) * eigen.values.tail(rank).cwiseSqrt().cwiseInverse().asDiagonal();
    covariance_ = gram(root.transpose());
    if (const auto noise = problem.model.noiseDerivatives(values_, directions_)) {
        covariance_ = covariance_ * scaled(gram(*noise) + penalty) * covariance_;
    }
    covariance_ *= square(noise_sd);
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
    if (blind_.cols() > 0 && (blind_.transpose() * slopes).norm() > 1e-6 * slopes.norm()) return std::nullopt;
    return std::sqrt(std::max(0.0, slopes.dot(covariance_ * slopes)));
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
    result.matrix = (slopes.transpose() * covariance_ * slopes).cwiseMax(-1).cwiseMin(1);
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
        if (blind_.row(k).norm() > 1e-6) names.push_back(free_[k].name);
    }
    return names;
}

}  // namespace residua
