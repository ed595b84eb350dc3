#include "widgets/plots/spectrum_overlay.h"

#include "widgets/plots/spectrum_plot.h"
#include "widgets/style.h"

namespace residua {
namespace {

void paintBracket(QPainter& painter, QPointF at, double towards_x) {
    const double hook = towards_x > at.x() ? 4 : -4;
    painter.drawPolyline(
        QPolygonF({at + QPointF(hook, -7), at + QPointF(0, -7), at + QPointF(0, 7), at + QPointF(hook, 7)}));
}

void paintLink(QPainter& painter, QPointF from, QPointF at, QPointF to) {
    painter.setBrush(painter.pen().color());
    painter.drawPolygon(QPolygonF({at + QPointF(-4, 0), at + QPointF(0, -4), at + QPointF(4, 0), at + QPointF(0, 4)}));
    painter.setPen(QPen(painter.pen().color(), 1, Qt::DashLine));
    painter.drawLine(from, to);
}

void paintOffer(QPainter& painter, QPointF at) {
    painter.drawEllipse(at, 6, 6);
    painter.drawLine(at - QPointF(3, 0), at + QPointF(3, 0));
    painter.drawLine(at - QPointF(0, 3), at + QPointF(0, 3));
}

}  // namespace

SpectrumOverlay::SpectrumOverlay(SpectrumPlot& plot) : QCPLayerable(&plot, "overlay"), plot_(plot) {}

void SpectrumOverlay::draw(QCPPainter* painter) {
    const QRect area = plot_.xAxis->axisRect()->rect();
    QColor ink = plot_.palette().color(QPalette::Text);
    painter->setFont(plot_.font());
    painter->setPen(ink);
    if (plot_.picture().traces.empty()) {
        painter->drawText(plot_.rect().adjusted(60, 10, -60, -10), Qt::AlignCenter | Qt::TextWordWrap, hint);
        return;
    }
    painter->setPen(warningColour(plot_.palette()));
    painter->drawText(area.adjusted(8, 4, 0, 0), Qt::AlignLeft | Qt::AlignTop, caption);
    painter->setPen(ink);
    plot_.rows().paintNames(*painter, plot_);

    ink.setAlpha(28);
    if (const auto band = plot_.noiseBand()) painter->fillRect(*band, ink);
    painter->setClipRect(area);
    if (plot_.mode() == PlotMode::fid) return paintMarkedTimes(*painter);
    paintRanges(*painter);
    paintHandles(*painter);
}

void SpectrumOverlay::paintMarkedTimes(QCPPainter& painter) const {
    const Fid& fid = plot_.picture().traces[plot_.leadingTrace()].fid;
    painter.setPen(Qt::NoPen);
    painter.setBrush(seriesColour(0, plot_.palette()));
    for (const double time_s : marked_times_s) {
        const double place =
            std::clamp((time_s - fid.acquisition.start_s) / fid.acquisition.dwell_s, 0.0, real(fid.size() - 1));
        const auto before = std::min(static_cast<Index>(place), fid.size() - 2);
        const double value =
            std::lerp(fid.samples[before].real(), fid.samples[before + 1].real(), place - real(before));
        painter.drawEllipse(QPointF(plot_.xAxis->coordToPixel(1e3 * time_s), plot_.yAxis->coordToPixel(value)), 3, 3);
    }
}

void SpectrumOverlay::paintRanges(QCPPainter& painter) const {
    const QRect area = plot_.xAxis->axisRect()->rect();
    QColor shade = plot_.palette().color(QPalette::Highlight);
    shade.setAlpha(40);
    std::vector<PpmRange> ranges = shaded;
    if (marking) ranges.push_back(*marking);
    for (const PpmRange range : ranges) {
        painter.fillRect(QRectF(QPointF(plot_.xAxis->coordToPixel(range.high_ppm), area.top()),
                                QPointF(plot_.xAxis->coordToPixel(range.low_ppm), area.bottom())),
                         shade);
    }
}

std::optional<QRect> SpectrumOverlay::clearPlace(QRect label, bool below, const QRegion& taken) const {
    constexpr int kMostMoves = 8;
    const QRect area = plot_.xAxis->axisRect()->rect();
    // The band that the data sweep within the label's width.
    QRegion covered = taken;
    for (std::size_t k = 0; k < plot_.picture().traces.size(); ++k) {
        if (plot_.picture().traces[k].role != Role::data) continue;
        const auto place = [&](int x) { return plot_.plotted(k).placeOf(plot_.xAxis->pixelToCoord(x)); };
        const Index first = place(label.right()), count = place(label.left()) - first;
        if (count < 1) continue;
        const auto pixel = [&](double value) {
            return qRound(std::clamp(plot_.yAxis->coordToPixel(value), real(area.top()), real(area.bottom())));
        };
        const auto values = plot_.plotted(k).values.segment(first, count);
        covered +=
            QRect(QPoint(label.left(), pixel(values.maxCoeff())), QPoint(label.right(), pixel(values.minCoeff())));
    }
    for (const QRegion& avoided : {covered, taken}) {
        for (int move = 0; move <= kMostMoves; ++move) {
            const QRect moved = label.translated(0, (below ? move : -move) * (label.height() + 1) / 2);
            if (!avoided.intersects(moved) &&
                (move == 0 || (moved.top() >= area.top() && moved.bottom() <= area.bottom())))
                return moved;
        }
    }
    return std::nullopt;
}

void SpectrumOverlay::paintHandles(QCPPainter& painter) const {
    QRegion taken;
    for (const Handle& handle : handles) {
        const QPointF at = plot_.pixelOf(handle.ppm, handle.height);
        const QColor colour = seriesColour(handle.colour, plot_.palette());
        if (handle.shape == Handle::Shape::line) {
            painter.setPen(Plot::hairline(colour, Qt::DashLine));
            painter.drawLine(QPointF(at.x(), 0), QPointF(at.x(), plot_.height()));
            continue;
        }
        const bool aid = handle.shape != Handle::Shape::top && handle.shape != Handle::Shape::flank;
        if (aid && plot_.exporting()) continue;
        const bool inverted = handle.shape == Handle::Shape::top && handle.height < 0 && !handle.label.isEmpty();
        const QString text = inverted ? handle.label + " ↓" : handle.label;
        QRect label = plot_.fontMetrics().boundingRect(text).adjusted(-2, 0, 2, 0);
        label.moveCenter(at.toPoint() + QPoint(0, handle.height < 0 ? 14 : -14));
        if (const auto place = handle.label.isEmpty() ? std::nullopt : clearPlace(label, handle.height < 0, taken)) {
            painter.setPen(Plot::hairline(colour, Qt::DotLine));
            if (*place != label)
                painter.drawLine(at, QPointF(at.x(), handle.height < 0 ? place->top() : place->bottom()));
            painter.setPen(plot_.palette().color(aid ? QPalette::PlaceholderText : QPalette::Text));
            painter.drawText(*place, Qt::AlignCenter, text);
            taken += *place;
        }
        if (plot_.exporting()) continue;
        painter.setPen(QPen(colour, 1.5));
        painter.setBrush(handle.label == plot_.highlight() || handle.shape == Handle::Shape::flank
                             ? colour
                             : plot_.palette().color(QPalette::Base));
        if (handle.shape == Handle::Shape::top) {
            painter.drawEllipse(at, 4, 4);
        } else if (handle.shape == Handle::Shape::bound) {
            paintBracket(painter, at, plot_.pixelOf(handle.from.x(), 0).x());
        } else if (handle.shape == Handle::Shape::link) {
            paintLink(painter, plot_.pixelOf(handle.from.x(), handle.from.y()), at,
                      plot_.pixelOf(handle.to.x(), handle.to.y()));
        } else if (handle.shape == Handle::Shape::offer) {
            painter.setPen(QPen(plot_.palette().color(QPalette::Highlight), 1.5));
            paintOffer(painter, at);
        } else {
            painter.drawRect(QRectF(at - QPointF(2.5, 2.5), QSizeF(5, 5)));
        }
    }
}

}  // namespace residua
