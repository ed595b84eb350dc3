#include "core/process/tools/phasing.h"

#include "core/signal/spectrum.h"

namespace residua {

double automaticPhaseDeg(const Fid& fid, PpmRange range) {
    // For a symmetric line, z |z|^2 summed across it has the phase of its top, and the tall peaks count most. A local
    // mean is taken off first, so that the tails of water and fat do not.
    constexpr double kPhasingFlankHz = 40;  // to either side of a peak, for that mean
    const SpectrumTransform transform(fid.acquisition, fid.size(), {.lorentz_hz = 2});
    const VectorXcd spectrum = transform(fid.samples);
    const Index reach =
        std::clamp<Index>(std::lround(kPhasingFlankHz / fid.acquisition.mhz / transform.stepPpm()), 1, fid.size());
    Complex sum = 0;
    for (Index k = transform.nearest(range.low_ppm); k <= transform.nearest(range.high_ppm); ++k) {
        const Complex around =
            spectrum[std::max<Index>(0, k - reach)] + spectrum[std::min(spectrum.size() - 1, k + reach)];
        const Complex peak = spectrum[k] - around / 2.0;
        sum += peak * std::norm(peak);
    }
    return -std::arg(sum) / kDegree;
}

double tallestPeakPpm(const Fid& fid, PpmRange range) {
    const SpectrumTransform transform(fid.acquisition, fid.size(), {.lorentz_hz = 1, .zero_fill = 4});
    const VectorXd heights = transform(fid.samples).cwiseAbs2().cwiseSqrt();
    const Index first = transform.nearest(range.low_ppm);
    Index top = 0;
    heights.segment(first, transform.nearest(range.high_ppm) - first + 1).maxCoeff(&top);
    top = std::clamp<Index>(top + first, 1, heights.size() - 2);
    const double bend = heights[top - 1] - 2 * heights[top] + heights[top + 1];
    const double offset = bend < 0 ? std::clamp((heights[top - 1] - heights[top + 1]) / (2 * bend), -0.5, 0.5) : 0;
    return transform.ppm()[top] + offset * transform.stepPpm();
}

PpmRange usualRange(const Acquisition& acquisition) {
    const PpmRange band = acquisition.band();
    PpmRange usual = band;
    if (acquisition.nucleus == "1H") usual = {0.2, 4.2};
    if (acquisition.nucleus == "2H") usual = {-1, 8};
    if (acquisition.nucleus == "31P") usual = {-20, 10};
    usual = {std::max(usual.low_ppm, band.low_ppm), std::min(usual.high_ppm, band.high_ppm)};
    return usual.low_ppm < usual.high_ppm ? usual : band;
}

}  // namespace residua
