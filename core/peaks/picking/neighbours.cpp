#include "core/peaks/picking/neighbours.h"

#include "core/peaks/editing.h"
#include "core/signal/lines.h"

namespace residua {
namespace {

/// What the line shape leaves within this many widths of a peak is no further line.
constexpr double kOwnFlankWidths = 1.5;
/// A fainter line moves its neighbours by less than their SD.
constexpr double kNeighbourSds = 8;
constexpr std::size_t kMostNeighbours = 8;

/// From the outermost line of the nearest peak, in its widths.
double widthsFromPeaks(double ppm, const PeakSettings& settings, const Acquisition& acquisition) {
    const PeakValues values = startingValues(settings, acquisition);
    double least = kInfinity;
    for (std::size_t k = 0; k < settings.peaks.size(); ++k) {
        const double split_hz = real(settings.peaks[k].pattern.size() - 1) * std::abs(values(k, Quantity::coupling));
        least = std::min(least, (std::abs(ppm - values(k, Quantity::ppm)) * acquisition.mhz - split_hz / 2) /
                                    values(k, Quantity::width));
    }
    return least;
}

}  // namespace

bool liesOnAPeak(double ppm, const PeakSettings& settings, const Acquisition& acquisition) {
    return widthsFromPeaks(ppm, settings, acquisition) < kOwnFlankWidths;
}

PeakSettings withNeighbours(const Fid& data, PeakSettings settings, double reach_widths) {
    const PeakSettings own = settings;
    Fid timed = data;
    timed.acquisition.start_s += settings.begin_ms.value / 1e3;
    const PeakValues start = startingValues(own, data.acquisition);
    PpmRange span{kInfinity, -kInfinity};
    for (std::size_t k = 0; k < own.peaks.size(); ++k) {
        const double reach_ppm = reach_widths * start(k, Quantity::width) / data.acquisition.mhz;
        span = {std::min(span.low_ppm, start(k, Quantity::ppm) - reach_ppm),
                std::max(span.high_ppm, start(k, Quantity::ppm) + reach_ppm)};
    }
    for (const SeenLine& line : LineFinder(timed).all(span, kNeighbourSds)) {
        if (settings.peaks.size() >= std::min(kMostPeaks, own.peaks.size() + kMostNeighbours)) break;
        const double widths = widthsFromPeaks(line.ppm, own, data.acquisition);
        if (widths < kOwnFlankWidths || widths > reach_widths || (own.range && !own.range->contains(line.ppm)))
            continue;
        const double leeway = line.width_hz / 2 / data.acquisition.mhz;
        settings.peaks.push_back({.name = unusedPeakName(settings),
                                  .ppm = Constraint::between(line.ppm, line.ppm - leeway, line.ppm + leeway),
                                  .linewidth_hz = Constraint::between(line.width_hz, 0, 2 * line.width_hz),
                                  .phase_deg = {line.phase_deg - own.phase_deg.value},
                                  .shape = Constraint::following(own.peaks[0].name)});
    }
    return settings;
}

}  // namespace residua
