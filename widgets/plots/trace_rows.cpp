#include "widgets/plots/trace_rows.h"

#include <QRegularExpression>

namespace residua {
namespace {

/// Simulated macromolecule and lipid lines hardly overlap, so each kind shares a line.
QString rowNameOf(const QString& component) {
    static const QRegularExpression broad("^(MM|Lip)\\d\\d");
    const auto match = broad.match(component);
    return match.hasMatch() ? match.captured(1) : component;
}

}  // namespace

void TraceRows::place(const std::vector<Trace>& traces, bool stacked, QCPRange extent) {
    // Over the height of the spectrum: that of all components together, and the most for one.
    constexpr double kStackHeight = 2.2, kWidestPitch = 0.4;
    const double size = extent.size() > 0 ? extent.size() : 1;
    lifts_.assign(traces.size(), 0);
    rows_.clear();
    if (const int last = traces.empty() ? 0 : std::ranges::max_element(traces, {}, &Trace::row)->row; last > 0) {
        for (std::size_t k = 0; k < traces.size(); ++k) {
            if (traces[k].role != Role::residual) lifts_[k] = -size * std::min(3.0 / last, 0.7) * traces[k].row;
            if (traces[k].role == Role::data || traces[k].role == Role::other)
                rows_.emplace_back(traces[k].name, lifts_[k]);
        }
        std::ranges::sort(rows_, std::greater(), &Line::second);
        return;
    }
    if (!stacked) return;
    QStringList names;
    for (const Trace& trace : traces) {
        if (trace.role == Role::component && !names.contains(rowNameOf(trace.name))) names << rowNameOf(trace.name);
    }
    const double pitch = size * std::min(kWidestPitch, kStackHeight / real(names.size()));
    for (const QString& name : names) rows_.emplace_back(name, extent.lower - pitch * real(rows_.size() + 1));
    for (std::size_t k = 0; k < traces.size(); ++k) {
        if (traces[k].role == Role::component) lifts_[k] = rows_[names.indexOf(rowNameOf(traces[k].name))].second;
    }
}

void TraceRows::paintNames(QPainter& painter, const QCustomPlot& plot) const {
    const QRect area = plot.xAxis->axisRect()->rect();
    // The names shrink to fit the lines, and only beyond that are some left out.
    constexpr double kLeastShrinking = 0.6, kLineOverlap = 0.8;
    const double pitch = rows_.size() < 2
                             ? kInfinity
                             : plot.yAxis->coordToPixel(rows_[1].second) - plot.yAxis->coordToPixel(rows_[0].second);
    QFont smaller = plot.font();
    smaller.setPointSizeF(smaller.pointSizeF() *
                          std::clamp(pitch / plot.fontMetrics().height() / kLineOverlap, kLeastShrinking, 1.0));
    painter.setFont(smaller);
    const QFontMetrics metrics(smaller);
    double last = -kInfinity;
    for (const auto& [name, height] : rows_) {
        const int level = qRound(plot.yAxis->coordToPixel(height));
        if (level - last < kLineOverlap * metrics.height() - 2 || level < area.top() || level > area.bottom()) continue;
        last = level;
        painter.drawText(QRect(0, level - 10, area.left() - 4, 20), Qt::AlignRight | Qt::AlignVCenter,
                         metrics.elidedText(name, Qt::ElideRight, area.left() - 4));
    }
    painter.setFont(plot.font());
}

}  // namespace residua
