#include "core/report/result_layout.h"
#include "widgets/plots/spectrum_plot.h"
#include "widgets/style.h"

namespace residua {
namespace {

constexpr double kGrabPixels = 8;

}  // namespace

const Handle* SpectrumPlot::handleAt(QPoint position) const {
    if (!showsHandles() || drag_ != Drag::pan) return nullptr;
    const Handle* nearest = nullptr;
    double least = kGrabPixels;
    for (const Handle& handle : handles_) {
        const QPoint offset = pixelOf(handle.ppm, handle.height) - position;
        const double distance = std::hypot(offset.x(), handle.shape == Handle::Shape::line ? 5 : offset.y());
        if (distance >= least) continue;
        least = distance;
        nearest = &handle;
    }
    return nearest;
}

QString SpectrumPlot::curveAt(QPoint position) const {
    // Where a component is this flat, it lies on top of all the others.
    constexpr double kLeastRisePixels = 3;
    QString nearest;
    double least = kGrabPixels;
    for (std::size_t k = 0; k < graphs_.size(); ++k) {
        const Trace& trace = picture_.traces[k];
        if (trace.role == Role::residual || trace.role == Role::data || trace.role == Role::fit) continue;
        for (int x = position.x() - 2; x <= position.x() + 2; ++x) {
            const Index at = std::ranges::lower_bound(keys_[k], xAxis->pixelToCoord(x)) - keys_[k].begin();
            if (at == 0 || at == keys_[k].size()) continue;
            const double y = yAxis->coordToPixel(values_[k][at] + lifts_[k]);
            const bool flat =
                trace.role == Role::component && std::abs(y - yAxis->coordToPixel(lifts_[k])) < kLeastRisePixels;
            const bool named_row = std::ranges::count(rows_, trace.name, &std::pair<QString, double>::first) > 0;
            if ((flat && !named_row) || std::abs(y - position.y()) >= least) continue;
            least = std::abs(y - position.y());
            nearest = trace.name;
        }
    }
    return nearest;
}

QString SpectrumPlot::readout(QPoint position) const {
    const auto data =
        std::ranges::max_element(picture_.traces, {}, [](const Trace& t) { return t.role == Role::data; });
    const auto k = data - picture_.traces.begin();
    if (data == picture_.traces.end() || keys_[k].size() == 0) return {};
    const double x = xAxis->pixelToCoord(position.x());
    const Index at = std::min<Index>(std::ranges::lower_bound(keys_[k], x) - keys_[k].begin(), keys_[k].size() - 1);
    const QString value = QString::number(values_[k][at] * std::pow(10.0, -tickers_[0]->exponent), 'g', 4) + " " +
                          qt(arbitraryUnit(tickers_[0]->exponent));
    if (mode() == PlotMode::fid) return tr("%1 ms   %2").arg(x, 0, 'f', 2).arg(value);
    return tr("%1 ppm   %2 Hz   %3").arg(x, 0, 'f', 3).arg(data->fid.acquisition.hz(x), 0, 'f', 1).arg(value);
}

void SpectrumPlot::setRanges(std::optional<QCPRange> x, std::optional<QCPRange> y) {
    const auto listed = [](std::optional<QCPRange> range) {
        return range ? std::vector{range->lower, range->upper} : std::vector<double>();
    };
    view_.x_range = listed(x);
    view_.y_range = listed(y);
    layOut();
    Q_EMIT viewChanged();
}

void SpectrumPlot::zoom(double factor, double centre, bool vertical) {
    const QCPRange zoomed = ((vertical ? yAxis : xAxis)->range() - centre) * factor + centre;
    if (vertical) return setRanges(xAxis->range(), zoomed);
    const double relative = zoomed.size() / homeRange().size();
    if (relative > 1e-4 && relative < 100)
        setRanges(zoomed, view_.y_range.empty() ? std::nullopt : std::optional(yAxis->range()));
}

void SpectrumPlot::mousePressEvent(QMouseEvent* event) {
    last_was_click_ = false;
    if (event->button() != Qt::LeftButton || graphs_.empty()) return;
    const bool shift = event->modifiers().testFlag(Qt::ShiftModifier);
    gesture_ = {event->pos(), xAxis->range(), yAxis->range(),
                mode() == PlotMode::fid ? Drag::pan
                : shift                 ? Drag::range
                                        : drag_};
    if (const Handle* handle = shift ? nullptr : handleAt(event->pos())) {
        gesture_->handle = *handle;
        Q_EMIT handlePressed(*gesture_->handle);
    } else if (gesture_->drag == Drag::report) {
        Q_EMIT backgroundPressed(xAxis->pixelToCoord(event->pos().x()));
    }
}

void SpectrumPlot::mouseMoveEvent(QMouseEvent* event) {
    const QString curve = gesture_ ? QString() : curveAt(event->pos());
    Q_EMIT pointed((curve + "   " + readout(event->pos())).trimmed());
    if (std::exchange(pointed_curve_, curve) != curve)
        QToolTip::showText(event->globalPosition().toPoint(), plainTip(curve), this);
    if (!gesture_) {
        const Handle* handle = handleAt(event->pos());
        setCursor(handle == nullptr                       ? Qt::CrossCursor
                  : handle->shape == Handle::Shape::offer ? Qt::PointingHandCursor
                  : handle->shape == Handle::Shape::link  ? Qt::SizeAllCursor
                  : handle->shape == Handle::Shape::top   ? Qt::SizeAllCursor
                                                          : Qt::SizeHorCursor);
        return;
    }
    const QPoint offset = event->pos() - gesture_->origin;
    gesture_->moved = gesture_->moved || offset.manhattanLength() > 3;
    if (!gesture_->moved) return;
    const double from = xAxis->pixelToCoord(gesture_->origin.x());
    const double to = xAxis->pixelToCoord(event->pos().x());
    const double rise = yAxis->pixelToCoord(event->pos().y()) - yAxis->pixelToCoord(gesture_->origin.y());
    if (const auto handle = gesture_->handle) {
        Q_EMIT handleDragged(*handle, handle->ppm + to - from, handle->height + rise);
    } else if (gesture_->drag == Drag::report) {
        Q_EMIT backgroundDragged(offset);
    } else if (gesture_->drag == Drag::range) {
        marking_ = {std::min(from, to), std::max(from, to)};
        replot(rpQueuedReplot);
    } else {
        setRanges(gesture_->x_range - (to - from),
                  view_.y_range.empty() ? std::nullopt : std::optional(gesture_->y_range - rise));
    }
}

void SpectrumPlot::mouseReleaseEvent(QMouseEvent* event) {
    if (event->button() != Qt::LeftButton || !gesture_) return;
    const Gesture gesture = *std::exchange(gesture_, std::nullopt);
    const auto marked = std::exchange(marking_, std::nullopt);
    layOut();
    Q_EMIT released();
    if (marked && marked->low_ppm < marked->high_ppm) Q_EMIT rangeMarked(*marked);
    if (gesture.moved || gesture.handle || !showsHandles() ||
        !xAxis->range().contains(xAxis->pixelToCoord(event->pos().x())))
        return;
    last_was_click_ = true;
    Q_EMIT clicked(xAxis->pixelToCoord(event->pos().x()),
                   kGrabPixels * xAxis->range().size() / xAxis->axisRect()->width());
}

void SpectrumPlot::mouseDoubleClickEvent(QMouseEvent* event) {
    if (event->button() != Qt::LeftButton) return;
    if (std::exchange(last_was_click_, false)) Q_EMIT clickWithdrawn();
    setRanges({}, {});
}

void SpectrumPlot::wheelEvent(QWheelEvent* event) {
    const bool vertical =
        event->modifiers().testFlag(Qt::ControlModifier) || event->position().x() < xAxis->axisRect()->left();
    const double centre = vertical ? (!rows_.empty() ? yAxis->pixelToCoord(event->position().y()) : 0)
                                   : xAxis->pixelToCoord(event->position().x());
    if (!graphs_.empty()) zoom(std::pow(0.8, event->angleDelta().y() / 120.0), centre, vertical);
}

void SpectrumPlot::keyPressEvent(QKeyEvent* event) {
    const double step = xAxis->range().size() * (xAxis->rangeReversed() ? -0.1 : 0.1);
    const auto y = view_.y_range.empty() ? std::nullopt : std::optional(yAxis->range());
    switch (event->key()) {
        case Qt::Key_Left:
            return setRanges(xAxis->range() - step, y);
        case Qt::Key_Right:
            return setRanges(xAxis->range() + step, y);
        case Qt::Key_Up:
            return zoom(0.8, 0, true);
        case Qt::Key_Down:
            return zoom(1.25, 0, true);
        case Qt::Key_Plus:
        case Qt::Key_Equal:
            return zoom(0.8, xAxis->range().center(), false);
        case Qt::Key_Minus:
            return zoom(1.25, xAxis->range().center(), false);
        case Qt::Key_Home:
            return setRanges({}, {});
        case Qt::Key_Delete:
        case Qt::Key_Backspace:
            Q_EMIT deletePressed();
            return;
        default:
            Plot::keyPressEvent(event);
    }
}

}  // namespace residua
