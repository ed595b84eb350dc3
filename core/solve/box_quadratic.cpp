#include "core/solve/box_quadratic.h"

#include "core/algebra/linear_algebra.h"

namespace residua {
namespace {

/// The Newton step in the variables that are not held. The system is scaled to a unit diagonal, so that the ridge
/// which guards against a singular H does not depend on the variables' units.
VectorXd newtonStep(const MatrixXd& h, const VectorXd& descent, const std::vector<bool>& held) {
    VectorXd step = VectorXd::Zero(descent.size());
    std::vector<Index> moving;
    for (Index k = 0; k < descent.size(); ++k) {
        if (held[k] || !(h(k, k) > 1e-280)) continue;  // with less curvature, it cannot be scaled
        // What only a prior sees, as the width of an absent line, need not enlarge the system.
        if ((h.col(k).head(k).array() == 0).all() && (h.col(k).tail(h.rows() - k - 1).array() == 0).all()) {
            step[k] = descent[k] / h(k, k);
        } else {
            moving.push_back(k);
        }
    }
    const Index count = std::ssize(moving);
    const VectorXd scale = h.diagonal()(moving).cwiseSqrt().cwiseInverse();
    MatrixXd scaled = MatrixXd::Zero(count, count);
    for (Index j = 0; j < count; ++j) {
        for (Index i = j; i < count; ++i) scaled(i, j) = scale[i] * h(moving[i], moving[j]) * scale[j];
    }
    for (const double ridge : {1e-13, 1e-10, 1e-7, 1e-4}) {
        scaled.diagonal().array() += ridge;
        if (const auto solved = solvePositive(scaled, scale.cwiseProduct(descent(moving)))) {
            step(moving) = scale.cwiseProduct(solved->col(0));
            break;
        }
    }
    return step;
}

}  // namespace

VectorXd minimiseInBox(const MatrixXd& h, const VectorXd& g, const VectorXd& lower, const VectorXd& upper) {
    const Index n = g.size();
    if (n == 0) return {};
    VectorXd x = VectorXd::Zero(n);
    VectorXd descent = g;
    const auto pushesOut = [&](Index k, double direction) {
        return (x[k] <= lower[k] && direction <= 0) || (x[k] >= upper[k] && direction >= 0);
    };
    std::vector<bool> held(n);
    for (Index k = 0; k < n; ++k) held[k] = pushesOut(k, descent[k]);

    for (Index round = 0; round < 3 * n + 10; ++round) {
        const VectorXd step = newtonStep(h, descent, held);
        const VectorXd projected = (x + step).cwiseMax(lower).cwiseMin(upper);
        const bool inside = projected == x + step;
        const VectorXd change = projected - x;
        if (inside || change.dot(descent - h * change / 2) > 0) {
            x = projected;
        } else {
            // The projected step would climb, so go only as far as the first bound.
            double fraction = 1;
            Index blocking = 0;
            for (Index k = 0; k < n; ++k) {
                if (projected[k] == x[k] + step[k] || change[k] / step[k] > fraction) continue;
                fraction = change[k] / step[k];
                blocking = k;
            }
            x = (x + fraction * step).cwiseMax(lower).cwiseMin(upper);
            x[blocking] = projected[blocking];
        }
        descent = g - h * x;
        bool released = false;
        for (Index k = 0; k < n; ++k) {
            if (!inside) {
                held[k] = held[k] || pushesOut(k, step[k]);
            } else if (held[k] && !pushesOut(k, descent[k])) {
                held[k] = false;
                released = true;
            }
        }
        if (inside && !released) break;
    }
    return x;
}

}  // namespace residua
