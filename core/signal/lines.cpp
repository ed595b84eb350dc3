#include "core/signal/lines.h"

#include "core/signal/line_shape.h"
#include "core/signal/noise.h"

namespace residua {
namespace {

/// In 1H, the flanks of lines beyond this fall faster still, since water may be a thousand times as tall.
constexpr double kFlankScalePpm = 0.27;
/// The finest view is smoothed by this many bins, and each further one by twice as much.
constexpr double kFinestSmoothingBins = 2;
constexpr std::size_t kViewLevels = 7;
/// A line is no narrower than this share of the smoothing that it is seen with.
constexpr double kLeastSeenWidthShare = 0.3;
/// The sides of a bump lie this many smoothings away.
constexpr double kBumpSideSmoothings = 2;
/// Below the first, a top may be noise. Above the second, its width is known to a tenth.
constexpr double kPossibleLineSds = 4.5, kMeasuredLineSds = 20;
/// Lines are sought up to this many times as wide as the clearest, and down to that share of its height.
constexpr double kWidestLineRatio = 4, kLeastLineShare = 1e-3;

/// A line must stand out by this multiple of the lower quartile within that many smoothings. The lines of a brain's
/// overlapping multiplets do not.
constexpr double kAboveClutter = 2.2, kClutterSmoothings = 15;

/// How far a top stands above the higher of the lowest points that separate it from taller ground.
double prominence(const VectorXd& heights, Index top) {
    double floor = 0;
    for (const Index direction : {-1, 1}) {
        double lowest = heights[top];
        for (Index k = top; k >= 0 && k < heights.size() && heights[k] <= heights[top]; k += direction)
            lowest = std::min(lowest, heights[k]);
        floor = std::max(floor, lowest);
    }
    return heights[top] - floor;
}

}  // namespace

LineView::LineView(const Fid& signal, double smoothing_hz, double noise_sd)
    : smoothing_hz_(smoothing_hz),
      mhz_(signal.acquisition.mhz),
      transform_(signal.acquisition, signal.size(), {.lorentz_hz = smoothing_hz, .zero_fill = 4}) {
    ArrayXd ramp = signal.times() - signal.acquisition.start_s;
    if (signal.acquisition.nucleus == "1H") ramp *= 1 - (-2 * kPi * kFlankScalePpm * mhz_ * ramp).exp();
    slope_ = transform_(signal.samples.array() * ramp);
    sds_ = slope_.cwiseAbs2().cwiseSqrt() /
           (noise_sd * signal.acquisition.dwell_s * (transform_.window() * ramp).matrix().norm());
}

SeenLine LineView::lineAt(Index top) const {
    const double seen_hz =
        std::max(halfHeightWidth(sds_, top) * transform_.stepPpm() * mhz_, (1 + kLeastSeenWidthShare) * smoothing_hz_);
    return {transform_.ppm()[top], seen_hz - smoothing_hz_, std::abs(slope_[top]) * square(kPi * seen_hz),
            std::arg(slope_[top]) / kDegree, prominence(sds_, top)};
}

std::vector<SeenLine> LineView::linesIn(PpmRange range) const {
    std::vector<SeenLine> lines;
    const Index last = std::min(transform_.nearest(range.high_ppm), sds_.size() - 2);
    for (Index k = std::max<Index>(1, transform_.nearest(range.low_ppm)); k <= last; ++k) {
        if (sds_[k] > kPossibleLineSds && sds_[k] > sds_[k - 1] && sds_[k] >= sds_[k + 1]) lines.push_back(lineAt(k));
    }
    std::ranges::sort(lines, std::greater(), &SeenLine::sds);
    return lines;
}

double LineView::clutter(double ppm) const {
    const double reach_ppm = kClutterSmoothings * smoothing_hz_ / mhz_;
    std::vector<double> near(sds_.begin() + transform_.nearest(ppm - reach_ppm),
                             sds_.begin() + transform_.nearest(ppm + reach_ppm) + 1);
    const auto quartile = near.begin() + std::ssize(near) / 4;
    std::ranges::nth_element(near, quartile);
    return *quartile;
}

double LineView::bump(double ppm) const {
    const double side_ppm = kBumpSideSmoothings * smoothing_hz_ / mhz_;
    if (ppm - side_ppm < transform_.ppm()[0] || ppm + side_ppm > transform_.ppm()[sds_.size() - 1]) return 0;
    const auto at = [&](double place) { return sds_[transform_.nearest(place)]; };
    return std::max(0.0, at(ppm) - (at(ppm - side_ppm) + at(ppm + side_ppm)) / 2);
}

LineFinder::LineFinder(Fid signal) : signal_(std::move(signal)), noise_sd_(noiseOrRounding(signal_.samples)) {}

const LineView& LineFinder::view(std::size_t level) {
    const double finest_hz = kFinestSmoothingBins * signal_.acquisition.bandwidthHz() / real(signal_.size());
    while (views_.size() <= level)
        views_.emplace_back(signal_, std::ldexp(finest_hz, static_cast<int>(views_.size())), noise_sd_);
    return views_[level];
}

SeenLine LineFinder::near(double ppm, double reach_ppm) {
    const double mhz = signal_.acquisition.mhz;
    std::optional<SeenLine> best;
    for (std::size_t level = 0; level < kViewLevels && !(best && best->sds > kMeasuredLineSds); ++level) {
        const double reach = std::max(reach_ppm, view(level).smoothingHz() / 2 / mhz);
        const std::vector<SeenLine> lines = view(level).linesIn({ppm - reach, ppm + reach});
        if (lines.empty()) continue;
        // More smoothing only merges it with its neighbours, once it stands out no better.
        if (best && best->sds > kPossibleLineSds &&
            (lines[0].sds < best->sds ||
             std::abs(lines[0].ppm - best->ppm) * mhz > best->width_hz + view(level).smoothingHz() / 2))
            break;
        if (!best || lines[0].sds > best->sds) best = lines[0];
    }
    return best ? *best : view(2).lineAt(view(2).axis().nearest(ppm));
}

std::vector<SeenLine> LineFinder::all(PpmRange range, double sigmas) {
    const double mhz = signal_.acquisition.mhz;
    std::vector<SeenLine> found;
    std::optional<SeenLine> clearest;
    for (std::size_t level = 0; level < kViewLevels; ++level) {
        const double smoothing_hz = view(level).smoothingHz();
        if (clearest && smoothing_hz > kWidestLineRatio * clearest->width_hz) break;
        for (const SeenLine& top : view(level).linesIn(range)) {
            const auto covers = [&](const SeenLine& line) {
                return [&](const SeenLine& other) {
                    return std::abs(line.ppm - other.ppm) * mhz < std::max(other.width_hz, smoothing_hz / 2);
                };
            };
            if (top.sds < sigmas || std::ranges::any_of(found, covers(top)) ||
                top.sds < kAboveClutter * view(level).clutter(top.ppm))
                continue;
            const SeenLine line = near(top.ppm, smoothing_hz / 2 / mhz);
            if (!clearest) clearest = line;
            if (line.width_hz <= kWidestLineRatio * clearest->width_hz &&
                line.amplitude >= kLeastLineShare * clearest->amplitude && std::ranges::none_of(found, covers(line)))
                found.push_back(line);
        }
    }
    std::ranges::stable_sort(found, std::greater(),
                             [](const SeenLine& line) { return line.amplitude / line.width_hz; });
    return found;
}

}  // namespace residua
