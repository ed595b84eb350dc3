#include "app/workbench/common/constraint_handles.h"

#include <QCoreApplication>

namespace residua {
namespace {

enum BoundPart { lowest_shift, highest_shift, least_width, greatest_width };

/// The bounds of the shift and of the width are drawn at these shares of the peak's height, clear of its other handles.
constexpr double kShiftBoundHeight = 0.78, kWidthBoundHeight = 0.25;

/// The shift at which a bound of 0 would lie, and the ppm per unit of a bound.
std::pair<double, double> shiftBoundAxis(const PeakSettings& settings, const PeakValues& values, int peak, double mhz) {
    const Constraint& shift = settings.peaks[peak].ppm;
    const auto source = settings.indexOf(shift.source);
    if (shift.fitted != Fitted::offset || !source) return {0, 1};
    return {shift.ratio * values(*source, Quantity::ppm), shift.offset_in_hz ? 1 / mhz : 1};
}

QString linkedTitle(Quantity quantity) {
    return QCoreApplication::translate(
        "PeakEditor", std::array{QT_TRANSLATE_NOOP("PeakEditor", "amplitude"), QT_TRANSLATE_NOOP("PeakEditor", "shift"),
                                 QT_TRANSLATE_NOOP("PeakEditor", "width")}
                          .at(static_cast<int>(quantity)));
}

/// Moves a link's offset or ratio with its bounds and its prior.
void moveLink(Constraint& link, Fitted part, double value) {
    const double change = value - std::exchange(part == Fitted::ratio ? link.ratio : link.offset, value);
    for (std::optional<double>* attached : {&link.lower, &link.upper, &link.mean}) {
        if (*attached && link.fitted == part) **attached += change;
    }
}

}  // namespace

std::vector<Handle> constraintHandles(const PeakSettings& settings, const PeakValues& values, int peak,
                                      const std::vector<QPointF>& tops, double mhz) {
    const Peak& own = settings.peaks[peak];
    const QPointF top = tops[peak];
    std::vector<Handle> handles;
    const auto bound = [&](BoundPart part, double ppm, double share) {
        handles.push_back({Handle::Shape::bound, peak, ppm, share * top.y(), {}, peak, part, top});
    };
    if (own.ppm.varies() && own.ppm.fitted != Fitted::ratio) {
        const auto [origin, unit] = shiftBoundAxis(settings, values, peak, mhz);
        if (own.ppm.lower) bound(lowest_shift, origin + unit * *own.ppm.lower, kShiftBoundHeight);
        if (own.ppm.upper) bound(highest_shift, origin + unit * *own.ppm.upper, kShiftBoundHeight);
    }
    for (const double side : {-0.5, 0.5}) {
        const Constraint& width = own.linewidth_hz;
        if (width.mode != Mode::free) break;
        if (width.lower > 0) bound(least_width, top.x() + side * width.lower.value_or(0) / mhz, kWidthBoundHeight);
        if (width.upper) bound(greatest_width, top.x() + side * *width.upper / mhz, kWidthBoundHeight);
    }
    std::map<std::size_t, QStringList> links;
    for (const Quantity quantity : {Quantity::amplitude, Quantity::ppm, Quantity::width}) {
        if (const auto source = settings.indexOf(own[quantity].source); source && own[quantity].mode == Mode::linked)
            links[*source] << linkedTitle(quantity);
    }
    for (const auto& [source, titles] : links) {
        const QPointF middle = (tops[source] + top) / 2;
        handles.push_back({Handle::Shape::link, peak, middle.x(), middle.y(), titles.join(", "), peak,
                           static_cast<int>(source), tops[source], top});
    }
    return handles;
}

void dragConstraint(PeakSettings& settings, const PeakValues& before, const Handle& handle, QPointF place, double mhz) {
    Peak& peak = settings.peaks[handle.id];
    if (handle.shape == Handle::Shape::link) {
        const auto follows = [&](const Constraint& c) {
            return c.mode == Mode::linked && c.source == settings.peaks[handle.part].name;
        };
        const auto source = [&](Quantity quantity) { return before(handle.part, quantity); };
        // The middle of the link follows the pointer, so its end moves twice as far.
        const QPointF top = 2 * place - handle.from;
        if (follows(peak.ppm))
            moveLink(peak.ppm, Fitted::offset,
                     (top.x() - peak.ppm.ratio * source(Quantity::ppm)) * (peak.ppm.offset_in_hz ? mhz : 1));
        const double growth = handle.to.y() == 0 ? 1 : std::max(0.0, top.y() / handle.to.y());
        const Quantity scaled = follows(peak.amplitude) ? Quantity::amplitude : Quantity::width;
        // At the same amplitude, a taller peak is a narrower one.
        if (follows(peak[scaled]) && source(scaled) != 0 && growth > 0 &&
            (scaled == Quantity::amplitude || !follows(peak.ppm)))
            moveLink(
                peak[scaled], Fitted::ratio,
                (before(handle.id, scaled) * (scaled == Quantity::width ? 1 / growth : growth) - peak[scaled].offset) /
                    source(scaled));
        return;
    }
    const bool shift = handle.part == lowest_shift || handle.part == highest_shift;
    Constraint& constraint = shift ? peak.ppm : peak.linewidth_hz;
    const auto [origin, unit] = shiftBoundAxis(settings, before, handle.id, mhz);
    const double value = shift ? (place.x() - origin) / unit : 2 * std::abs(place.x() - handle.from.x()) * mhz;
    if (handle.part == lowest_shift || handle.part == least_width)
        constraint.lower = std::min(value, constraint.upper.value_or(kInfinity));
    else
        constraint.upper = std::max(value, constraint.lower.value_or(-kInfinity));
    constraint.variable() =
        std::clamp(constraint.variable(), constraint.lower.value_or(-kInfinity), constraint.upper.value_or(kInfinity));
}

}  // namespace residua
