#include "core/macromolecules/background.h"

#include "core/base/message.h"
#include "core/peaks/background.h"
#include "core/signal/fourier.h"
#include "core/signal/spectrum.h"

namespace residua {
namespace {

/// The envelope is measured this far beyond the range.
constexpr double kEnvelopeMarginPpm = 0.1;
/// The band's edges are tapered over this.
constexpr double kEnvelopeTaperPpm = 0.3;
/// The SD of the envelope's smoothing, in independent samples.
constexpr double kEnvelopeSdSamples = 5;
/// Of the envelope's start: its least floor.
constexpr double kEnvelopeFloorShare = 1e-7;
/// Parts the narrow peaks from the background.
constexpr double kNarrowScalePpm = 0.055;
/// Applied before the scale is measured.
constexpr double kScaleBroadeningPpm = 0.08;
/// The scale is measured from here.
constexpr double kScaleFromPpm = 0.7;
/// And up to here.
constexpr double kScaleToPpm = 1.1;
/// Applied before the 0.9 ppm peak is sought.
constexpr double kLocatingBroadeningPpm = 0.06;
/// Where it is sought.
constexpr double kLocatingFromPpm = 0.6;
constexpr double kLocatingToPpm = 1.15;
/// How far from it its flanks are taken.
constexpr double kPeakFlankPpm = 0.15;

}  // namespace

ArrayXd backgroundWeights(const Fid& residue, PpmRange range) {
    const Index n = residue.size();
    const Bins bins(residue.acquisition, n, {range.low_ppm - kEnvelopeMarginPpm, range.high_ppm + kEnvelopeMarginPpm});
    const ArrayXd taper =
        ((bins.ppm - range.low_ppm + kEnvelopeMarginPpm).min(range.high_ppm + kEnvelopeMarginPpm - bins.ppm) /
         kEnvelopeTaperPpm)
            .min(1);
    const ArrayXd power = bins.signal(bins.of(residue.samples).array() * taper).cwiseAbs2();

    // The band holds one independent sample every n / bins points, and the envelope is a mean over a dozen of them.
    const double spread = kEnvelopeSdSamples * real(n) / real(std::max<Index>(1, bins.size()));
    const Index half = n / 2;
    const Index reach = std::min<Index>(half - 1, std::lround(3 * spread));
    const ArrayXd kernel =
        (-0.5 * (ArrayXd::LinSpaced(2 * reach + 1, -real(reach), real(reach)) / spread).square()).exp();
    ArrayXd mirrored(half + 2 * reach);
    mirrored << power.head(reach).reverse(), power.head(half + reach);
    ArrayXd envelope(half);
    for (Index k = 0; k < half; ++k) envelope[k] = (mirrored.segment(k, kernel.size()) * kernel).sum();
    const double floor =
        std::max(median({envelope.begin() + half / 2, envelope.end()}), kEnvelopeFloorShare * envelope[0]);

    ArrayXd weights = ArrayXd::Ones(n);
    double lowest = kInfinity;
    for (Index k = 0; k < half && floor > 0; ++k) {
        lowest = std::min(lowest, envelope[k]);
        weights[k] = std::sqrt(floor / std::max(lowest, floor));
    }
    return weights;
}

ArrayXd smoothnessWeights(const Fid& like, double scale_ppm) {
    return broadSignalWeights(like, scale_ppm * like.acquisition.mhz);
}

Fid narrowPart(Fid residue) {
    residue.samples.array() *= smoothnessWeights(residue, kNarrowScalePpm);
    return residue;
}

double macromoleculeScale(const Fid& fid) {
    const SpectrumTransform transform(fid.acquisition, fid.size(),
                                      {.gauss_hz = kScaleBroadeningPpm * fid.acquisition.mhz});
    const Index first = transform.nearest(kScaleFromPpm);
    const Index count = transform.nearest(kScaleToPpm) - first + 1;
    if (fid.acquisition.nucleus != "1H" || count < 3)
        throw Error(say("This is not a 1H spectrum that reaches 0.9 ppm."));
    return 2 * transform(fid.samples).segment(first, count).cwiseAbs().mean() * 0.4 * fid.acquisition.mhz;
}

std::pair<double, double> locateMacromolecules(const Fid& fid) {
    // A peak less the mean of its two flanks: the slopes of its neighbours and of the baseline cancel.
    const SpectrumTransform transform(fid.acquisition, fid.size(),
                                      {.gauss_hz = kLocatingBroadeningPpm * fid.acquisition.mhz, .zero_fill = 4});
    const VectorXcd spectrum = transform(fid.samples);
    std::pair<double, Complex> best{kMacromoleculePpm, 0};
    for (Index k = transform.nearest(kLocatingFromPpm); k <= transform.nearest(kLocatingToPpm); ++k) {
        const double ppm = transform.ppm()[k];
        const Complex peak =
            spectrum[k] -
            (spectrum[transform.nearest(ppm - kPeakFlankPpm)] + spectrum[transform.nearest(ppm + kPeakFlankPpm)]) / 2.0;
        if (std::norm(peak) > std::norm(best.second)) best = {ppm, peak};
    }
    return {best.first, std::arg(best.second) / kDegree};
}

}  // namespace residua
