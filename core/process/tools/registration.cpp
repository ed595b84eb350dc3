#include "core/process/tools/registration.h"

#include "core/base/message.h"
#include "core/data/dataset.h"
#include "core/signal/fourier.h"
#include "core/signal/line_shape.h"

namespace residua {
namespace {

MatrixXd orthonormalQuadratics(Index size) {
    MatrixXd columns(size, 3);
    for (Index k = 0; k < 3; ++k) {
        columns.col(k) = ArrayXd::LinSpaced(size, -1, 1).pow(real(k));
        for (Index j = 0; j < k; ++j) columns.col(k) -= columns.col(j).dot(columns.col(k)) * columns.col(j);
        columns.col(k).normalize();
    }
    return columns;
}

VectorXcd without(const MatrixXd& smooth, VectorXcd values) {
    for (Index k = 0; k < smooth.cols(); ++k) values -= values.cwiseProduct(smooth.col(k)).sum() * smooth.col(k);
    return values;
}

}  // namespace

Fid Registration::undo(Fid fid) const {
    fid.samples.array() *=
        std::polar(1.0, -std::arg(scale)) *
        decay(-2 * kPi * kI * shift_hz, 0, fid.acquisition.start_s, fid.acquisition.dwell_s, fid.size()).array();
    return fid;
}

Registrar::Registrar(const Fid& reference, PpmRange range, double reach_hz)
    : acquisition_(reference.acquisition), range_(range), reach_hz_(reach_hz) {
    // The edges of the range ring before time zero. Without zero filling, that would wrap round onto the late noise.
    const Bins bins(acquisition_, 2 * reference.size(), range);
    if (bins.size() / 2 < 8)
        throw Error(say("The range from {0} to {1} ppm holds only {2} points of the spectrum. Widen it.", range.low_ppm,
                        range.high_ppm, bins.size() / 2));
    smooth_ = orthonormalQuadratics(bins.size());
    probe_ = bins.signal(without(smooth_, bins.of(reference.samples)));
    reference_norm_ = probe_.norm();
    probe_.conservativeResize(reference.size());
}

Registration Registrar::operator()(const VectorXcd& samples) const {
    if (reference_norm_ == 0) return {};
    const Index n = samples.size();
    const VectorXcd product = probe_.conjugate().cwiseProduct(samples);
    const double reach_ppm = reach_hz_ / acquisition_.mhz;
    const Bins shifts(acquisition_, 2 * n, {acquisition_.centre_ppm - reach_ppm, acquisition_.centre_ppm + reach_ppm});
    Index best = 0;
    shifts.of(product).cwiseAbs2().maxCoeff(&best);

    // Newton's method on the squared overlap, from the best bin.
    constexpr int kNewtonSteps = 2;
    Registration found{acquisition_.hz(shifts.ppm[best])};
    const ArrayXd t = acquisition_.times(n);
    const double bin_hz = acquisition_.bandwidthHz() / real(2 * n);
    Eigen::ArrayXcd turn;
    for (int step = 0;; ++step) {
        turn = decay(-2 * kPi * kI * found.shift_hz, 0, acquisition_.start_s, acquisition_.dwell_s, n);
        const Eigen::ArrayXcd terms = product.array() * turn;
        const Complex overlap = terms.sum();
        found.scale = overlap / square(reference_norm_);
        if (step == kNewtonSteps || reach_hz_ == 0) break;
        const Complex first = -2 * kPi * kI * (terms * t).sum();
        const double bend =
            std::norm(first) - square(2 * kPi) * (std::conj(overlap) * (terms * t.square()).sum()).real();
        if (bend < 0) found.shift_hz -= std::clamp((std::conj(overlap) * first).real() / bend, -bin_hz, bin_hz);
    }
    const double size = without(smooth_, Bins(acquisition_, 2 * n, range_).of(samples.array() * turn)).norm();
    found.likeness = size > 0 ? std::abs(found.scale) * reference_norm_ / size : 0;
    return found;
}

Fid alignedMean(const std::vector<Fid>& fids, PpmRange range, double reach_hz, bool same_size) {
    Fid mean = fids.at(0);
    for (const Fid& fid : fids) requireSameGrid(mean, fid);
    for (int pass = 0; pass < 2; ++pass) {  // to the first, then to their mean
        const Registrar registrar(mean, range, reach_hz);
        mean.samples.setZero();
        for (const Fid& fid : fids) {
            const Registration found = registrar(fid.samples);
            mean.samples += found.undo(fid).samples /
                            (real(fids.size()) * (same_size && found.likeness > 0 ? std::abs(found.scale) : 1));
        }
    }
    return mean;
}

}  // namespace residua
