#include "core/peaks/picking/locating.h"

#include "core/peaks/editing.h"
#include "core/signal/lines.h"

namespace residua {
namespace {

constexpr double kProtonSearchPpm = 0.5;
/// A match beyond the bounds counts this much.
constexpr double kFarMatchShare = 0.8;
/// Peaks with this share of the largest start must stay apart in the view, by that many smoothings.
constexpr double kMainPeakShare = 0.25, kSmoothingsBetweenPeaks = 4;
/// Few lines in vivo are narrower, whatever the starts say.
constexpr double kUsualWidthPpm = 0.04;
/// A bump of this many SDs is a clear peak. Far lower ones add little to a match.
constexpr double kClearBumpSds = 4;

double smoothingHz(const PeakValues& start, const ArrayXd& sizes, double mhz) {
    std::vector<double> widths_hz;
    double gap_hz = kInfinity;
    for (Index k = 0; k < sizes.size(); ++k) {
        widths_hz.push_back(start(k, Quantity::width));
        for (Index other = 0; other < k; ++other) {
            if (std::min(sizes[k], sizes[other]) >= kMainPeakShare * sizes.maxCoeff())
                gap_hz = std::min(gap_hz, std::abs(start(k, Quantity::ppm) - start(other, Quantity::ppm)) * mhz);
        }
    }
    return std::max(1.0, std::min(std::max(median(widths_hz), kUsualWidthPpm * mhz), gap_hz / kSmoothingsBetweenPeaks));
}

/// Where the bounds of a shift let it go, given where it and the peak that it follows are.
PpmRange allowedShifts(const PeakSettings& settings, const PeakValues& start, std::size_t k, double mhz) {
    Constraint shift = settings.peaks[k].ppm;
    const double here = start(k, Quantity::ppm);
    if (!shift.varies() || shift.fitted == Fitted::ratio) return {here, here};
    const double unit = shift.offsetUnit(mhz);
    return {here + (shift.lower.value_or(-kInfinity) - shift.variable()) * unit,
            here + (shift.upper.value_or(kInfinity) - shift.variable()) * unit};
}

/// Moves each peak whose shift is bounded to the clearest line there, and gives all the shim of the clearest.
void settleOnLines(const Fid& data, const LineView& view, Located& located) {
    PeakSettings& settings = located.settings;
    const Acquisition& acquisition = data.acquisition;
    std::optional<std::pair<SeenLine, std::size_t>> clearest;
    for (std::size_t k = 0; k < settings.peaks.size(); ++k) {
        const PeakValues start = startingValues(settings, acquisition);
        PpmRange allowed = allowedShifts(settings, start, k, acquisition.mhz);
        if (settings.peaks[k].ppm.mode == Mode::free || !std::isfinite(allowed.high_ppm - allowed.low_ppm)) {
            const double reach_ppm = view.smoothingHz() / acquisition.mhz;
            allowed = {std::max(allowed.low_ppm, start(k, Quantity::ppm) - reach_ppm),
                       std::min(allowed.high_ppm, start(k, Quantity::ppm) + reach_ppm)};
        }
        const auto lines =
            view.linesIn({allowed.low_ppm + located.axis_shift_ppm, allowed.high_ppm + located.axis_shift_ppm});
        if (lines.empty() || lines[0].sds < kClearBumpSds || settings.peaks[k].pattern.size() > 1) continue;
        if (settings.peaks[k].ppm.varies())
            movePeak(settings, k, Quantity::ppm, lines[0].ppm - located.axis_shift_ppm, acquisition);
        if (!clearest || lines[0].sds > clearest->first.sds) clearest = {lines[0], k};
    }
    if (!clearest) return;
    const PeakValues start = startingValues(settings, acquisition);
    const double own_hz = start(clearest->second, Quantity::width);
    const double seen_hz = LineFinder(data).near(clearest->first.ppm, 0).width_hz;
    for (std::size_t k = 0; k < settings.peaks.size(); ++k) {
        // A worse shim adds to every width alike. A better one must leave some of each.
        const double width_hz = start(k, Quantity::width);
        if (settings.peaks[k].linewidth_hz.mode == Mode::free)
            movePeak(settings, k, Quantity::width,
                     std::max(width_hz + seen_hz - own_hz, width_hz * std::min(1.0, seen_hz / own_hz)), acquisition);
    }
}

}  // namespace

Located locatePeaks(const Fid& data, const PeakSettings& settings) {
    const Acquisition& acquisition = data.acquisition;
    const PeakValues start = startingValues(settings, acquisition);
    const auto count = std::ssize(settings.peaks);
    const ArrayXd sizes = ArrayXd::NullaryExpr(count, [&](Index k) { return std::abs(start(k, Quantity::amplitude)); });
    const LineView view(data, smoothingHz(start, sizes, acquisition.mhz), noiseOrRounding(data.samples));
    Index tallest = 0;
    sizes.maxCoeff(&tallest);
    PpmRange allowed{-kInfinity, kInfinity};
    for (Index k = 0; k < count; ++k) {
        if (settings.peaks[k].ppm.mode == Mode::linked) continue;
        const PpmRange own = allowedShifts(settings, start, k, acquisition.mhz);
        allowed = {std::max(allowed.low_ppm, own.low_ppm - start(k, Quantity::ppm)),
                   std::min(allowed.high_ppm, own.high_ppm - start(k, Quantity::ppm))};
    }
    const auto bumpsAt = [&](double shift_ppm) -> ArrayXd {
        return ArrayXd::NullaryExpr(
            count, [&](Index k) { return view.bump(start(k, Quantity::ppm) + shift_ppm) / kClearBumpSds; });
    };
    Located located{settings};
    double best = 0;
    const ArrayXd shifts_ppm = view.axis().ppm() - start(tallest, Quantity::ppm);
    const ArrayXd matches = shifts_ppm.unaryExpr([&](double shift_ppm) {
        const bool sought = acquisition.nucleus != "1H" || std::abs(shift_ppm) <= kProtonSearchPpm;
        return sought ? (sizes.sqrt() * bumpsAt(shift_ppm).square().log1p()).sum() : 0;
    });
    for (Index k = 1; k + 1 < matches.size(); ++k) {
        if (matches[k] <= best || matches[k] < matches[k - 1] || matches[k] < matches[k + 1]) continue;
        const ArrayXd bumps = bumpsAt(shifts_ppm[k]);
        // The match is flat where lines are strong, so the top of the main one gives the shift.
        const double main_ppm = start(tallest, Quantity::ppm);
        const double reach_ppm = view.smoothingHz() / acquisition.mhz;
        const auto tops = view.linesIn({main_ppm + shifts_ppm[k] - reach_ppm, main_ppm + shifts_ppm[k] + reach_ppm});
        const double shift_ppm =
            tops.empty() || settings.peaks[tallest].pattern.size() > 1 ? shifts_ppm[k] : tops[0].ppm - main_ppm;
        // The fit needs room to move.
        const bool near = allowed.contains(
            shift_ppm +
            std::copysign(std::min(std::abs(shift_ppm), view.smoothingHz() / 2 / acquisition.mhz), shift_ppm));
        const double match = matches[k] * (near ? 1 : kFarMatchShare);
        if (match <= best || !(bumps > 1).any()) continue;
        best = match;
        located.shift_ppm = shift_ppm;
        located.axis_shift_ppm = near ? 0 : shift_ppm;
        located.clear_peaks = static_cast<int>((bumps > 1).count());
    }
    for (Peak& peak : located.settings.peaks) {
        if (peak.ppm.mode == Mode::free) peak.ppm.value += located.shift_ppm - located.axis_shift_ppm;
    }
    settleOnLines(data, view, located);
    return located;
}

}  // namespace residua
