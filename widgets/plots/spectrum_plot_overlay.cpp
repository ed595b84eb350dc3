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
    paintRowNames(painter);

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

void SpectrumPlot::placeLegend() {
    // Shares of the plot's width and height. The legend has no size before it is drawn.
    constexpr double kWidth = 0.2, kHeight = 0.25;
    const auto clearAt = [&](double centre) {
        const QCPRange x = xAxis->range();
        const double middle = std::lerp(x.lower, x.upper, xAxis->rangeReversed() ? 1 - centre : centre);
        const QCPRange under(middle - kWidth / 2 * x.size(), middle + kWidth / 2 * x.size());
        return std::ranges::none_of(graphs_, [&](const SteadyGraph* graph) {
            bool found = false;
            return graph->valueAxis() == yAxis && legend->hasItemWithPlottable(graph) &&
                   graph->getValueRange(found, QCP::sdBoth, under).upper >
                       yAxis->range().upper - kHeight * yAxis->range().size() &&
                   found;
        });
    };
    const Qt::Alignment side = clearAt(1 - kWidth / 2)                     ? Qt::AlignRight
                               : caption_.isEmpty() && clearAt(kWidth / 2) ? Qt::AlignLeft
                               : clearAt(0.5)                              ? Qt::AlignHCenter
                                                                           : Qt::AlignRight;
    xAxis->axisRect()->insetLayout()->setInsetAlignment(0, Qt::AlignTop | side);
}

std::optional<QRect> SpectrumPlot::clearPlace(QRect label, bool below, const QRegion& taken) const {
    constexpr int kMostMoves = 8;
    const QRect area = xAxis->axisRect()->rect();
    // The band that the data sweep within the label's width.
    QRegion covered = taken;
    for (std::size_t k = 0; k < graphs_.size(); ++k) {
        if (picture_.traces[k].role != Role::data) continue;
        const auto place = [&](int x) {
            return std::ranges::lower_bound(keys_[k], xAxis->pixelToCoord(x)) - keys_[k].begin();
        };
        const Index first = place(label.right()), count = place(label.left()) - first;
        if (count < 1) continue;
        const auto pixel = [&](double value) {
            return qRound(std::clamp(yAxis->coordToPixel(value), real(area.top()), real(area.bottom())));
        };
        const auto values = values_[k].segment(first, count);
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
        if (const auto place = handle.label.isEmpty() ? std::nullopt : clearPlace(label, handle.height < 0, taken)) {
            painter.setPen(hairline(colour, Qt::DotLine));
            if (*place != label)
                painter.drawLine(at, QPointF(at.x(), handle.height < 0 ? place->top() : place->bottom()));
            painter.setPen(palette().color(aid ? QPalette::PlaceholderText : QPalette::Text));
            painter.drawText(*place, Qt::AlignCenter, text);
            taken += *place;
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
