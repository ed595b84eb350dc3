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

bool SpectrumPlot::showsHandles() const {
    return mode() != PlotMode::fid && !graphs_.empty();
}

void SpectrumPlot::setCaption(const QString& caption) {
    if (std::exchange(caption_, caption) != caption) replot(rpQueuedReplot);
}

void SpectrumPlot::paintOverlay(QCPPainter& painter) const {
    const QRect area = xAxis->axisRect()->rect();
    QColor ink = palette().color(QPalette::Text);
    painter.setFont(font());
    painter.setPen(ink);
    if (graphs_.empty()) {
        painter.drawText(rect().adjusted(60, 10, -60, -10), Qt::AlignCenter | Qt::TextWordWrap, hint_);
        return;
    }
    painter.setPen(warningColour(palette()));
    painter.drawText(area.adjusted(8, 4, 0, 0), Qt::AlignLeft | Qt::AlignTop, caption_);
    painter.setPen(ink);
    for (const Trace& trace : picture_.traces) {
        if (row_pitch_ == 0 || (trace.role != Role::data && trace.role != Role::other)) continue;
        const int level = qRound(yAxis->coordToPixel(-row_pitch_ * trace.row));
        const bool crowded = yAxis->coordToPixel(-row_pitch_) - yAxis->coordToPixel(0) < 0.7 * fontMetrics().height();
        const int every = crowded ? qCeil(fontMetrics().height() /
                                          std::max(0.1, yAxis->coordToPixel(-row_pitch_) - yAxis->coordToPixel(0)))
                                  : 1;
        if (trace.row % every != 0 || level < area.top() || level > area.bottom()) continue;
        painter.drawText(QRect(0, level - 10, area.left() - 4, 20), Qt::AlignRight | Qt::AlignVCenter,
                         fontMetrics().elidedText(trace.name, Qt::ElideRight, area.left() - 4));
    }

    ink.setAlpha(28);
    if (residual_rect_->visible()) {
        const QCPAxis* axis = residual_rect_->axis(QCPAxis::atLeft);
        const double low = mode() == PlotMode::magnitude ? 0 : -noise_band_;
        painter.fillRect(QRectF(QPointF(area.left(), axis->coordToPixel(noise_band_)),
                                QPointF(area.right(), axis->coordToPixel(low))),
                         ink);
    }
    painter.setClipRect(area);
    if (mode() == PlotMode::fid) {
        const Fid& fid =
            std::ranges::max_element(picture_.traces, {}, [](const Trace& t) { return t.role == Role::data; })->fid;
        painter.setPen(Qt::NoPen);
        painter.setBrush(seriesColour(0, palette()));
        for (const double time_s : marked_times_s_) {
            const double place =
                std::clamp((time_s - fid.acquisition.start_s) / fid.acquisition.dwell_s, 0.0, real(fid.size() - 1));
            const auto before = std::min(static_cast<Index>(place), fid.size() - 2);
            const double value =
                std::lerp(fid.samples[before].real(), fid.samples[before + 1].real(), place - real(before));
            painter.drawEllipse(QPointF(xAxis->coordToPixel(1e3 * time_s), yAxis->coordToPixel(value)), 3, 3);
        }
        return;
    }
    QColor shade = palette().color(QPalette::Highlight);
    shade.setAlpha(40);
    std::vector<PpmRange> ranges = shaded_;
    if (marking_) ranges.push_back(*marking_);
    for (const PpmRange range : ranges) {
        painter.fillRect(QRectF(QPointF(xAxis->coordToPixel(range.high_ppm), area.top()),
                                QPointF(xAxis->coordToPixel(range.low_ppm), area.bottom())),
                         shade);
    }
    paintHandles(painter);
}

void SpectrumPlot::paintHandles(QCPPainter& painter) const {
    QRegion taken;
    for (const Handle& handle : handles_) {
        const QPointF at = pixelOf(handle.ppm, handle.height);
        const QColor colour = seriesColour(handle.colour, palette());
        if (handle.shape == Handle::Shape::line) {
            painter.setPen(hairline(colour, Qt::DashLine));
            painter.drawLine(QPointF(at.x(), 0), QPointF(at.x(), height()));
            continue;
        }
        const bool aid = handle.shape != Handle::Shape::top && handle.shape != Handle::Shape::flank;
        if (aid && exporting()) continue;
        const bool inverted = handle.shape == Handle::Shape::top && handle.height < 0 && !handle.label.isEmpty();
        const QString text = inverted ? handle.label + " ↓" : handle.label;
        QRect label = fontMetrics().boundingRect(text).adjusted(-2, 0, 2, 0);
        label.moveCenter(at.toPoint() + QPoint(0, handle.height < 0 ? 14 : -14));
        if (taken.intersects(label)) label.translate(0, handle.height < 0 ? label.height() : -label.height());
        if (!handle.label.isEmpty() && !taken.intersects(label)) {
            painter.setPen(palette().color(aid ? QPalette::PlaceholderText : QPalette::Text));
            painter.drawText(label, Qt::AlignCenter, text);
            taken += label;
        }
        if (exporting()) continue;
        painter.setPen(QPen(colour, 1.5));
        painter.setBrush(handle.label == highlight_ || handle.shape == Handle::Shape::flank
                             ? colour
                             : palette().color(QPalette::Base));
        if (handle.shape == Handle::Shape::top) {
            painter.drawEllipse(at, 4, 4);
        } else if (handle.shape == Handle::Shape::bound) {
            paintBracket(painter, at, pixelOf(handle.from.x(), 0).x());
        } else if (handle.shape == Handle::Shape::link) {
            paintLink(painter, pixelOf(handle.from.x(), handle.from.y()), at, pixelOf(handle.to.x(), handle.to.y()));
        } else if (handle.shape == Handle::Shape::offer) {
            painter.setPen(QPen(palette().color(QPalette::Highlight), 1.5));
            paintOffer(painter, at);
        } else {
            painter.drawRect(QRectF(at - QPointF(2.5, 2.5), QSizeF(5, 5)));
        }
    }
}

}  // namespace residua
