#pragma once

#include "core/formula/formula.h"

namespace residua {

/// A number computed from fitted parameters, with its gradient, so that its SD can follow from the full covariance.
struct Estimate {
    double value = 0;
    VectorXd gradient{};  ///< Empty for a constant.

    Estimate(double constant = 0) : value(constant) {}
    Estimate(double number, VectorXd slopes) : value(number), gradient(std::move(slopes)) {}

    /// f(a, b), given its value and its two partial derivatives.
    [[nodiscard]] static Estimate chain(double result, double by_a, const Estimate& a, double by_b = 0,
                                        const Estimate& b = {}) {
        VectorXd slopes = VectorXd::Zero(std::max(a.gradient.size(), b.gradient.size()));
        slopes.head(a.gradient.size()) += by_a * a.gradient;
        slopes.head(b.gradient.size()) += by_b * b.gradient;
        return {result, std::move(slopes)};
    }

    friend Estimate operator+(const Estimate& a, const Estimate& b) { return chain(a.value + b.value, 1, a, 1, b); }
    friend Estimate operator-(const Estimate& a, const Estimate& b) { return chain(a.value - b.value, 1, a, -1, b); }
    friend Estimate operator*(const Estimate& a, const Estimate& b) {
        return chain(a.value * b.value, b.value, a, a.value, b);
    }
    friend Estimate operator/(const Estimate& a, const Estimate& b) {
        return chain(a.value / b.value, 1 / b.value, a, -(a.value / b.value) / b.value, b);  // exact for a = b
    }
    friend Estimate log(const Estimate& a) { return chain(std::log(a.value), 1 / a.value, a); }
    friend Estimate exp(const Estimate& a) { return chain(std::exp(a.value), std::exp(a.value), a); }
    friend Estimate sqrt(const Estimate& a) { return chain(std::sqrt(a.value), 0.5 / std::sqrt(a.value), a); }
};

/// The inputs are those of the formula's names.
[[nodiscard]] inline Estimate estimateOf(const Formula& formula, const std::vector<Estimate>& inputs) {
    VectorXd slopes;
    Estimate result =
        formula(VectorXd::NullaryExpr(std::ssize(inputs), [&](Index k) { return inputs[k].value; }), &slopes);
    for (Index k = 0; k < slopes.size(); ++k) result = Estimate::chain(result.value, 1, result, slopes[k], inputs[k]);
    return result;
}

}  // namespace residua
