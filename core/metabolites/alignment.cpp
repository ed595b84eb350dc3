#include "core/metabolites/alignment.h"

#include <numeric>

#include "core/algebra/linear_algebra.h"
#include "core/signal/line_shape.h"
#include "core/solve/box_quadratic.h"

namespace residua {
namespace {

/// The starting width grows with the field up to this frequency.
constexpr double kStartWidthPpm = 0.03, kStartWidthLimitMhz = 300.0;
/// The Lorentzian width that the entries get for the search.
constexpr double kSearchLorentzHz = 2;
/// Where a strayed water peak is looked for, and how far its flank reaches.
constexpr PpmRange kStrayWaterRange{4.25, 5.1};
constexpr double kWaterFlankPpm = 0.4;
/// The flank is levelled if water's top has this many times the power of the rest's.
constexpr double kStrayWaterPowerRatio = 4;

/// The band's data, levelled off before the flank of a water peak that has strayed towards it.
VectorXcd dataClearOfWater(const Fid& data, const Bins& bins) {
    VectorXcd values = bins.of(data.samples);
    const Bins wet(data.acquisition, data.size(), kStrayWaterRange);
    if (data.acquisition.nucleus != "1H" || wet.size() == 0) return values;
    Index top = 0;
    const double tallest = wet.of(data.samples).cwiseAbs2().maxCoeff(&top);
    const Index clear = (bins.ppm < wet.ppm[top] - kWaterFlankPpm).count();
    if (clear > bins.size() / 2 && tallest > kStrayWaterPowerRatio * values.head(clear).cwiseAbs2().maxCoeff())
        values.tail(bins.size() - clear).setConstant(values[clear - 1]);
    return values;
}

/// The shifts that one FFT on the band's grid tries.
Bins shiftsWithin(Acquisition acquisition, const NarrowBand& band, double reach_ppm) {
    acquisition.dwell_s = band.dwellS();
    const Index length = 2 * static_cast<Index>(std::exp2(std::ceil(std::log2(real(band.times().size())))));
    return {acquisition, length, {acquisition.centre_ppm - reach_ppm, acquisition.centre_ppm + reach_ppm}};
}

}  // namespace

double startingWidthHz(double mhz) {
    return kStartWidthPpm * std::min(mhz, kStartWidthLimitMhz);
}

BasisSearch::BasisSearch(const Acquisition& acquisition, const NarrowBand& band, const std::vector<VectorXcd>& reduced,
                         Smoother baseline, double reach_ppm)
    : band_(band), baseline_(std::move(baseline)), shifts_(shiftsWithin(acquisition, band, reach_ppm)) {
    const Index count = std::ssize(reduced);
    const VectorXcd broadening =
        band.decay(-kPi * kSearchLorentzHz, kGaussRate * square(startingWidthHz(acquisition.mhz)));
    MatrixXd columns(2 * band.bins().size(), 3 * count);
    const VectorXcd moved = band.decay(2 * kPi * kI * reach_ppm * acquisition.mhz);
    for (Index k = 0; k < count; ++k) {
        const VectorXcd& entry = entries_.emplace_back(reduced[k].cwiseProduct(broadening));
        columns.col(k) = stacked(band.values(entry));
        columns.col(count + k) = stacked(band.values(entry.cwiseProduct(moved)));
        columns.col(2 * count + k) = stacked(band.values(entry.cwiseProduct(moved.conjugate())));
    }
    baseline_.whiten(columns);
    mutual_ = gram(columns.leftCols(count));
    // An entry that a shift brings in from outside the range would seem to explain far more than it does.
    mutual_.diagonal() = columns.colwise().squaredNorm().reshaped(count, 3).rowwise().maxCoeff();
    // A floor and a ridge let the overlaps be inverted.
    mutual_.diagonal() = 1.02 * mutual_.diagonal().cwiseMax(1e-12 * mutual_.diagonal().maxCoeff());
    inverse_ = solvePositive(mutual_, MatrixXd::Identity(count, count)).value_or(MatrixXd::Zero(count, count));
}

Alignment BasisSearch::operator()(const Fid& data) const {
    VectorXd rows = stacked(dataClearOfWater(data, band_.bins()));
    rows -= baseline_.smooth(rows);
    const VectorXcd probe = band_.valuesAdjoint(unstacked(rows));
    // The overlap of the data with an entry at all shifts is one FFT.
    MatrixXcd overlaps(std::ssize(entries_), shifts_.size());
    for (Index k = 0; k < overlaps.rows(); ++k)
        overlaps.row(k) = shifts_.of(entries_[k].conjugate().cwiseProduct(probe));

    const Index count = mutual_.rows();
    Alignment best;
    double most = -1;
    const MatrixXcd amplitudes = inverse_.cast<Complex>() * overlaps;
    const ArrayXd ceiling = (overlaps.conjugate().cwiseProduct(amplitudes).colwise().sum().real() +
                             overlaps.cwiseProduct(amplitudes).colwise().sum().cwiseAbs()) /
                            2;
    std::vector<Index> order(shifts_.size());
    std::iota(order.begin(), order.end(), 0);
    std::ranges::sort(order, std::greater(), [&](Index k) { return ceiling[k]; });
    for (const Index k : order) {
        if (ceiling[k] <= most) break;  // amplitudes of either sign explain no more than this
        const double axis = std::arg(overlaps.col(k).cwiseProduct(amplitudes.col(k)).sum()) / 2;
        for (const double phase : {axis, axis + kPi}) {
            const VectorXd along = (overlaps.col(k) * std::polar(1.0, -phase)).real();
            const double explained =
                along.dot(minimiseInBox(mutual_, along, VectorXd::Zero(count), VectorXd::Constant(count, kInfinity)));
            if (explained <= most) continue;
            most = explained;
            const double hz = data.acquisition.hz(shifts_.ppm[k]);
            best = {shifts_.ppm[k] - data.acquisition.centre_ppm, (phase - 2 * kPi * hz * band_.times()[0]) / kDegree};
        }
    }
    return best;
}

}  // namespace residua
