#include "core/macromolecules/background.h"

#include "core/base/message.h"
#include "core/peaks/background.h"
#include "core/signal/fourier.h"
#include "core/signal/spectrum.h"

namespace residua {
namespace {

/// The envelope is measured this far beyond the range, in a band with edges that are tapered over the second.
constexpr double kEnvelopeMarginPpm = 0.1, kEnvelopeTaperPpm = 0.3;
/// The SD of the envelope's smoothing, in independent samples.
constexpr double kEnvelopeSdSamples = 5;
/// Parts the narrow peaks from the background.
constexpr double kNarrowScalePpm = 0.055;
/// Where the scale is measured, and where the 0.9 ppm peak is sought.
constexpr PpmRange kScaleRange{0.7, 1.1}, kLocatingRange{0.6, 1.15};
/// How far from that peak its flanks are taken.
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
    const double floor = std::max(median({envelope.begin() + half / 2, envelope.end()}), 1e-7 * envelope[0]);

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
    const SpectrumTransform transform(fid.acquisition, fid.size(), {.gauss_hz = 0.08 * fid.acquisition.mhz});
    const Index first = transform.nearest(kScaleRange.low_ppm);
    const Index count = transform.nearest(kScaleRange.high_ppm) - first + 1;
    if (fid.acquisition.nucleus != "1H" || count < 3)
        throw Error(say("This is not a 1H spectrum that reaches 0.9 ppm."));
    return 2 * transform(fid.samples).segment(first, count).cwiseAbs().mean() * 0.4 * fid.acquisition.mhz;
}

std::pair<double, double> locateMacromolecules(const Fid& fid) {
    // A peak less the mean of its two flanks: the slopes of its neighbours and of the baseline cancel.
    const SpectrumTransform transform(fid.acquisition, fid.size(),
                                      {.gauss_hz = 0.06 * fid.acquisition.mhz, .zero_fill = 4});
    const VectorXcd spectrum = transform(fid.samples);
    std::pair<double, Complex> best{kMacromoleculePpm, 0};
    for (Index k = transform.nearest(kLocatingRange.low_ppm); k <= transform.nearest(kLocatingRange.high_ppm); ++k) {
        const double ppm = transform.ppm()[k];
        const Complex peak =
            spectrum[k] -
            (spectrum[transform.nearest(ppm - kPeakFlankPpm)] + spectrum[transform.nearest(ppm + kPeakFlankPpm)]) / 2.0;
        if (std::norm(peak) > std::norm(best.second)) best = {ppm, peak};
    }
    return {best.first, std::arg(best.second) / kDegree};
}

}  // namespace residua
