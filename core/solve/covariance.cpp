#include "core/solve/covariance.h"

#include "core/algebra/linear_algebra.h"

namespace residua {
namespace {

/// An eigenvalue below this share of the largest is rounding error.
constexpr double kBlind = 1e-13;
/// Below this condition number, the information is inverted by Cholesky, with no search for blind directions.
constexpr double kWellConditioned = 1e5;
/// Whatever lies along the blind directions by more than this share is undetermined.
constexpr double kBlindShare = 1e-6;
/// A prior that makes this share of a value's variance lowers its CRLB by as much.
constexpr double kLeaningShare = 0.25;

double along(const Terms& terms, const VectorXd& vector) {
    double sum = 0;
    for (const Term& term : terms) sum += term.weight * vector[term.parameter];
    return sum;
}

Information informationOf(const Problem& problem, const VectorXd& values) {
    const std::vector<Terms> directions = FreeVariables(problem.parameters).directions(values);
    return directions.empty() ? Information() : problem.model.information(values, directions);
}

}  // namespace

Covariance::Covariance(const Problem& problem, const VectorXd& values, double row_sd, double noise_sd, double misfit_sd)
    : Covariance(problem.parameters, problem.penalties, problem.doubts, informationOf(problem, values), values, row_sd,
                 noise_sd, misfit_sd) {}

Covariance::Covariance(const ParameterTable& table, const std::vector<Penalty>& penalties,
                       const std::vector<Penalty>& doubts, const Information& of_data, VectorXd values, double row_sd,
                       double noise_sd, double misfit_sd)
    : free_(table),
      values_(std::move(values)),
      directions_(free_.directions(values_)),
      row_sd_(row_sd),
      noise_share_(noise_sd < row_sd ? square(noise_sd / row_sd) : 1),
      misfit_share_((misfit_sd < row_sd ? square(misfit_sd / row_sd) : 1) - noise_share_) {
    const Index n = free_.size();
    if (n == 0) return;

    Quadratic priors{MatrixXd::Zero(n, n), VectorXd::Zero(n)};
    addPenalties(penalties, values_, directions_, priors);
    const MatrixXd information = of_data.h + priors.h;
    scale_ = information.diagonal().unaryExpr([](double d) { return d > 1e-280 ? 1 / std::sqrt(d) : 1.0; });
    const auto scaled = [&](const MatrixXd& m) -> MatrixXd { return scale_.asDiagonal() * m * scale_.asDiagonal(); };

    information_ = scaled(information);
    for (const auto& [cause, spread] : of_data.spreads) spreads_[cause] = scaled(spread);
    penalties_ = alongDirections(penalties, directions_, values_.size());
    doubts_ = alongDirections(doubts, directions_, values_.size());
    for (auto* rows : {&penalties_, &doubts_}) {
        for (Penalty& row : *rows) {
            for (Term& term : row.terms) term.weight *= scale_[term.parameter];
        }
    }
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

void Covariance::doubt(Cause cause, const VectorXd& other_values) {
    VectorXd change(free_.size());
    for (Index k = 0; k < change.size(); ++k)
        change[k] = (other_values[free_.parameterIndex(k)] - values_[free_.parameterIndex(k)]) / scale_[k] / row_sd_;
    const VectorXd slopes = information_ * change;
    Terms& terms = doubts_.emplace_back(Penalty{.cause = cause}).terms;
    for (Index k = 0; k < slopes.size(); ++k) terms.push_back({k, slopes[k]});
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

bool Covariance::determines(const Estimate& estimate, const VectorXd& slopes) const {
    if (!(slopes.norm() > 0) || !slopes.allFinite() || !std::isfinite(estimate.value)) return false;
    return blind_.cols() == 0 || (blind_.transpose() * slopes).norm() <= kBlindShare * slopes.norm();
}

VectorXd Covariance::response(const VectorXd& slopes) const {
    VectorXd moved = VectorXd::Zero(slopes.size());
    for (Index k = 0; k < slopes.size(); ++k) {
        if (slopes[k] != 0) moved += slopes[k] * inverse_.col(k);  // most estimates depend on few variables
    }
    return moved;
}

Budget Covariance::budgetOf(const VectorXd& slopes, const VectorXd& moved) const {
    Budget budget;
    const auto add = [&](Cause cause, double variance) {
        budget.addVariance(cause, cause == Cause::noise ? noise_share_ * variance : variance);
        if (cause == Cause::noise) budget.addVariance(Cause::misfit, misfit_share_ * variance);
    };
    for (const Penalty& penalty : penalties_) add(penalty.cause, square(along(penalty.terms, moved)));
    if (spreads_.empty()) add(Cause::noise, moved.dot(slopes) - square(budget.total()));
    for (const auto& [cause, spread] : spreads_) add(cause, moved.dot(spread.selfadjointView<Eigen::Lower>() * moved));
    for (const Penalty& doubt : doubts_) add(doubt.cause, square(along(doubt.terms, moved)));
    return budget.times(row_sd_);
}

bool Covariance::restsOnPrior(const VectorXd& slopes, const VectorXd& moved) const {
    const auto own = [&](const Term& term) { return slopes[term.parameter] != 0; };
    double variance = 0;
    for (const Penalty& penalty : penalties_) {
        if (penalty.cause == Cause::priors || std::ranges::any_of(penalty.terms, own))
            variance += square(along(penalty.terms, moved));
    }
    return variance > kLeaningShare * moved.dot(slopes);
}

std::optional<double> Covariance::sd(const Estimate& estimate) const {
    const VectorXd slopes = byVariable(estimate);
    if (!determines(estimate, slopes)) return std::nullopt;
    return budgetOf(slopes, response(slopes)).total();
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
    Row row{std::move(name), std::move(quantity), estimate.value, {}, std::move(unit), flag};
    if (determines(estimate, slopes)) {
        const VectorXd moved = response(slopes);
        row.budget = budgetOf(slopes, moved);
        row.sd = row.budget.total();
        row.on_prior = restsOnPrior(slopes, moved);
    } else if (flag != Flag::fixed) {
        row.flag = Flag::undetermined;
    }
    return row;
}

MatrixXd Covariance::posterior(const std::vector<Estimate>& estimates) const {
    MatrixXd slopes(free_.size(), estimates.size());
    for (Index k = 0; k < slopes.cols(); ++k) slopes.col(k) = row_sd_ * byVariable(estimates[k]);
    return slopes.transpose() * (inverse_ * slopes);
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
    const auto addRows = [&](const std::vector<Penalty>& rows) {
        for (const Penalty& row : rows) {
            Eigen::RowVectorXd effect = Eigen::RowVectorXd::Zero(moved.cols());
            for (const Term& term : row.terms) effect += term.weight * moved.row(term.parameter);
            for (const Term& term : row.terms) slopes.row(term.parameter) += term.weight * effect;
        }
    };
    if (!spreads_.empty()) {
        slopes.setZero();
        for (const auto& part : spreads_) slopes += part.second * moved;
        addRows(penalties_);
    }
    addRows(doubts_);
    result.matrix = (square(row_sd_) * moved.transpose() * slopes).cwiseMax(-1).cwiseMin(1);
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
