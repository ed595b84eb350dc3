#include "core/model/baseline.h"

#include "core/algebra/linear_algebra.h"
#include "core/signal/splines.h"

namespace residua {
namespace {

/// The spline has this many intervals per degree of freedom that it may use, within these limits.
constexpr double kIntervalsPerFreedom = 1.25;
constexpr Index kMostIntervals = 120, kLeastBinsPerInterval = 3;
/// Water gets a tail only if it lies this far outside the range.
constexpr double kTailClearancePpm = 0.1;
/// A mode is dropped if the data have less than this share in it, and the penalty all the rest.
constexpr double kLeastModeShare = 1e-6;
/// Keeps the variance of an unpenalised mode finite.
constexpr double kLeastModePenalty = 1e-24;
/// The smoother leaves out modes with less variance, in units of the noise's.
constexpr double kLeastModeVariance = 2e-4;
/// The bisection for a penalty: its bracket in powers of ten, and its steps.
constexpr double kLeastLogPenalty = -6, kMostLogPenalty = 12;
constexpr int kPenaltyBisections = 30;
/// The stiffest baseline that is tried has this much freedom beyond the unpenalised modes.
constexpr double kStiffestExtraFreedom = 0.2;
/// Keeps a pivot positive where the baseline can mimic a column.
constexpr double kPivotRidge = 1e-6;
/// Caps a step's deviance above the best, where its weight is negligible anyway.
constexpr double kMostExcessDeviance = 200;

}  // namespace

Baseline::Baseline(const ArrayXd& ppm, std::optional<double> water_ppm) : span_ppm_(ppm.maxCoeff() - ppm.minCoeff()) {
    constexpr Index kOrder = 2;
    const Index intervals = std::clamp<Index>(std::lround(kIntervalsPerFreedom * kMostPerPpm * span_ppm_), 2,
                                              std::min<Index>(kMostIntervals, ppm.size() / kLeastBinsPerInterval));
    MatrixXd columns = splineColumns(ppm, ppm.minCoeff(), ppm.maxCoeff(), intervals);
    MatrixXd differences = MatrixXd::Identity(columns.cols(), columns.cols());
    for (Index k = 0; k < kOrder; ++k)
        differences =
            (differences.bottomRows(differences.rows() - 1) - differences.topRows(differences.rows() - 1)).eval();
    MatrixXd penalty = gram(differences);
    unpenalised_ = kOrder;

    if (water_ppm &&
        (*water_ppm > ppm.maxCoeff() + kTailClearancePpm || *water_ppm < ppm.minCoeff() - kTailClearancePpm)) {
        columns.conservativeResize(Eigen::NoChange, columns.cols() + 1);
        columns.rightCols(1) = (ppm - *water_ppm).inverse().matrix().normalized();
        penalty.conservativeResizeLike(MatrixXd::Zero(columns.cols(), columns.cols()));
        ++unpenalised_;
    }

    // Both the fit and the penalty become diagonal. The splines can all but make the tail, so it is their sum that is
    // safe to invert.
    const SymmetricEigen sum = symmetricEigen(gram(columns) + penalty);
    const MatrixXd root = sum.vectors * sum.values.cwiseSqrt().cwiseInverse().asDiagonal();
    const SymmetricEigen split = symmetricEigen(root.transpose() * penalty * root);
    const Index kept = (split.values.array() < 1 - kLeastModeShare).count();
    const ArrayXd rough = split.values.head(kept).cwiseMax(0);
    modes_ = columns * root * split.vectors.leftCols(kept) * (1 - rough).rsqrt().matrix().asDiagonal();
    roughness_ = rough / (1 - rough);
    roughness_.head(unpenalised_) = 0;
}

Smoother Baseline::smoother(double penalty) const {
    const ArrayXd variances = (penalty * roughness_).max(kLeastModePenalty).inverse();
    const Index count = (variances > kLeastModeVariance).count();
    return {modes_.leftCols(count), variances.head(count).replicate(2, 1).matrix().asDiagonal()};
}

double Baseline::flexibilityPerPpm(double penalty) const {
    return shares(penalty).sum() / span_ppm_;
}

double Baseline::penaltyFor(double flexibility_per_ppm) const {
    double low = kLeastLogPenalty;
    double high = kMostLogPenalty;
    for (int step = 0; step < kPenaltyBisections; ++step) {
        const double middle = (low + high) / 2;
        (flexibilityPerPpm(std::pow(10, middle)) > flexibility_per_ppm ? low : high) = middle;
    }
    return std::pow(10, high);
}

double Baseline::likeliestPenalty(const VectorXd& data, const MatrixXd& columns, double noise_sd) const {
    MatrixXd all(data.size(), columns.cols() + 1);
    all << columns.colwise().normalized(), data / noise_sd;
    const MatrixXd products = gram(all);
    const MatrixXd along = (modes_.transpose() * all.reshaped(modes_.rows(), 2 * all.cols()).eval())
                               .reshaped(2 * modes_.cols(), all.cols());
    const Index count = columns.cols();
    const double flexible = std::log(penaltyFor(kMostPerPpm));
    const double stiff = std::log(penaltyFor((real(unpenalised_) + kStiffestExtraFreedom) / span_ppm_));
    constexpr int kSteps = 24;
    ArrayXd deviance(kSteps + 1);
    for (int step = 0; step <= kSteps; ++step) {
        const ArrayXd share = shares(std::exp(std::lerp(flexible, stiff, real(step) / kSteps)));
        MatrixXd rest = products - gram(share.sqrt().replicate(2, 1).matrix().asDiagonal() * along);
        // Gaussian elimination leaves the misfit in the last corner, and the determinant in the pivots.
        double volume = -2 * (1 - share.tail(share.size() - unpenalised_)).log().sum();
        for (Index k = 0; k < count; ++k) {
            const double pivot = std::max(rest(k, k), 0.0) + kPivotRidge;
            volume += std::log(pivot);
            rest.bottomRightCorner(count - k, count - k).noalias() -=
                rest.col(k).tail(count - k) * (rest.row(k).tail(count - k) / pivot);
        }
        deviance[step] = rest(count, count) + volume;
    }
    // The posterior mean, not the best step, so that the choice moves smoothly with the data.
    const ArrayXd weights = (-(deviance - deviance.minCoeff()).min(kMostExcessDeviance) / 2).exp();
    return std::exp((weights * ArrayXd::LinSpaced(kSteps + 1, flexible, stiff)).sum() / weights.sum());
}

}  // namespace residua
