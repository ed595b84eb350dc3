#pragma once

#include <Eigen/Core>
#include <algorithm>
#include <complex>
#include <limits>
#include <numbers>
#include <vector>

namespace residua {

using Complex = std::complex<double>;
using Eigen::ArrayXd;
using Eigen::Index;
using Eigen::MatrixXcd;
using Eigen::MatrixXd;
using Eigen::VectorXcd;
using Eigen::VectorXd;

inline constexpr double kPi = std::numbers::pi;
inline constexpr double kDegree = kPi / 180;
inline constexpr double kInfinity = std::numeric_limits<double>::infinity();
inline constexpr double kNaN = std::numeric_limits<double>::quiet_NaN();
inline constexpr Complex kI{0, 1};

/// The two ends of what a value may be. Shifts have PpmRange.
template <class Value>
struct Ends {
    Value least, most;
};

constexpr double square(double x) {
    return x * x;
}

/// A count or an index as a real number.
template <class Integer>
constexpr double real(Integer n) requires std::is_integral_v<Integer> {
    return static_cast<double>(n);
}

/// The upper median. `values` must not be empty.
inline double median(std::vector<double> values) {
    const auto middle = values.begin() + std::ssize(values) / 2;
    std::nth_element(values.begin(), middle, values.end());
    return *middle;
}

/// Complex values seen as twice as many real ones: re, im, re, im...
inline Eigen::Map<const VectorXd> asReal(const VectorXcd& values) {
    return {reinterpret_cast<const double*>(values.data()), 2 * values.size()};
}

/// The inverse of asReal, as a writable view.
inline Eigen::Map<VectorXcd> asComplex(Eigen::Ref<VectorXd> values) {
    return {reinterpret_cast<Complex*>(values.data()), values.size() / 2};
}

}  // namespace residua
