#include "widgets/plots/spectrum_gestures.h"

#include "widgets/plots/spectrum_plot.h"
#include "widgets/style.h"

namespace residua {
namespace {

constexpr double kGrabPixels = 8;

}  // namespace

bool SpectrumGestures::showsHandles() const {
    return plot_.mode() != PlotMode::fid && !plot_.picture().traces.empty();
}

const Handle* SpectrumGestures::handleAt(QPoint position) const {
    if (!showsHandles() || drag_ != Drag::pan) return nullptr;
    const Handle* nearest = nullptr;
    double least = kGrabPixels;
    for (const Handle& handle : overlay_.handles) {
        const QPoint offset = plot_.pixelOf(handle.ppm, handle.height) - position;
        const double distance = std::hypot(offset.x(), handle.shape == Handle::Shape::line ? 5 : offset.y());
        if (distance >= least) continue;
        least = distance;
        nearest = &handle;
    }
    return nearest;
}

QString SpectrumGestures::curveAt(QPoint position) const {
    // Where a component is this flat, it lies on top of all the others.
    constexpr double kLeastRisePixels = 3;
    QString nearest;
    double least = kGrabPixels;
    for (std::size_t k = 0; k < plot_.picture().traces.size(); ++k) {
        const Trace& trace = plot_.picture().traces[k];
        if (trace.role == Role::residual || trace.role == Role::data || trace.role == Role::fit) continue;
        for (int x = position.x() - 2; x <= position.x() + 2; ++x) {
            const Index at = plot_.plotted(k).placeOf(plot_.xAxis->pixelToCoord(x));
            if (at == 0 || at == plot_.plotted(k).keys.size()) continue;
            const double y = plot_.yAxis->coordToPixel(plot_.plotted(k).values[at] + plot_.rows().liftOf(k));
            const bool flat = trace.role == Role::component &&
                              std::abs(y - plot_.yAxis->coordToPixel(plot_.rows().liftOf(k))) < kLeastRisePixels;
            if ((flat && !plot_.rows().has(trace.name)) || std::abs(y - position.y()) >= least) continue;
            least = std::abs(y - position.y());
            nearest = trace.name;
        }
    }
    return nearest;
}

void SpectrumGestures::zoom(double factor, double centre, bool vertical) {
    const QCPRange zoomed = ((vertical ? plot_.yAxis : plot_.xAxis)->range() - centre) * factor + centre;
    if (vertical) return plot_.setRanges(plot_.xAxis->range(), zoomed);
    const double relative = zoomed.size() / plot_.homeRange().size();
    if (relative > 1e-4 && relative < 100)
        plot_.setRanges(zoomed, plot_.view().y_range.empty() ? std::nullopt : std::optional(plot_.yAxis->range()));
}

void SpectrumGestures::press(const QMouseEvent* event) {
    last_was_click_ = false;
    if (event->button() != Qt::LeftButton || plot_.picture().traces.empty()) return;
    const bool shift = event->modifiers().testFlag(Qt::ShiftModifier);
    gesture_ = {event->pos(), plot_.xAxis->range(), plot_.yAxis->range(),
                plot_.mode() == PlotMode::fid ? Drag::pan
                : shift                       ? Drag::range
                                              : drag_};
    if (const Handle* handle = shift ? nullptr : handleAt(event->pos())) {
        gesture_->handle = *handle;
        Q_EMIT plot_.handlePressed(*gesture_->handle);
    } else if (gesture_->drag == Drag::report) {
        Q_EMIT plot_.backgroundPressed(plot_.xAxis->pixelToCoord(event->pos().x()));
    }
}

void SpectrumGestures::move(const QMouseEvent* event) {
    const QString curve = gesture_ ? QString() : curveAt(event->pos());
    Q_EMIT plot_.pointed((curve + "   " + plot_.readout(event->pos())).trimmed());
    if (std::exchange(pointed_curve_, curve) != curve)
        QToolTip::showText(event->globalPosition().toPoint(), plainTip(curve), &plot_);
    if (!gesture_) {
        const Handle* handle = handleAt(event->pos());
        plot_.setCursor(handle == nullptr                       ? Qt::CrossCursor
                        : handle->shape == Handle::Shape::offer ? Qt::PointingHandCursor
                        : handle->shape == Handle::Shape::link  ? Qt::SizeAllCursor
                        : handle->shape == Handle::Shape::top   ? Qt::SizeAllCursor
                                                                : Qt::SizeHorCursor);
        return;
    }
    const QPoint offset = event->pos() - gesture_->origin;
    gesture_->moved = gesture_->moved || offset.manhattanLength() > 3;
    if (!gesture_->moved) return;
    const double from = plot_.xAxis->pixelToCoord(gesture_->origin.x());
    const double to = plot_.xAxis->pixelToCoord(event->pos().x());
    const double rise = plot_.yAxis->pixelToCoord(event->pos().y()) - plot_.yAxis->pixelToCoord(gesture_->origin.y());
    if (const auto handle = gesture_->handle) {
        Q_EMIT plot_.handleDragged(*handle, handle->ppm + to - from, handle->height + rise);
    } else if (gesture_->drag == Drag::report) {
        Q_EMIT plot_.backgroundDragged(offset);
    } else if (gesture_->drag == Drag::range) {
        overlay_.marking = {std::min(from, to), std::max(from, to)};
        plot_.replot(QCustomPlot::rpQueuedReplot);
    } else {
        plot_.setRanges(gesture_->x_range - (to - from),
                        plot_.view().y_range.empty() ? std::nullopt : std::optional(gesture_->y_range - rise));
    }
}

void SpectrumGestures::release(const QMouseEvent* event) {
    if (event->button() != Qt::LeftButton || !gesture_) return;
    const Gesture gesture = *std::exchange(gesture_, std::nullopt);
    const auto marked = std::exchange(overlay_.marking, std::nullopt);
    Q_EMIT plot_.released();
    if (marked && marked->low_ppm < marked->high_ppm) Q_EMIT plot_.rangeMarked(*marked);
    if (gesture.moved || gesture.handle || !showsHandles() ||
        !plot_.xAxis->range().contains(plot_.xAxis->pixelToCoord(event->pos().x())))
        return;
    last_was_click_ = true;
    Q_EMIT plot_.clicked(plot_.xAxis->pixelToCoord(event->pos().x()),
                         kGrabPixels * plot_.xAxis->range().size() / plot_.xAxis->axisRect()->width());
}

void SpectrumGestures::doubleClick(const QMouseEvent* event) {
    if (event->button() != Qt::LeftButton) return;
    if (std::exchange(last_was_click_, false)) Q_EMIT plot_.clickWithdrawn();
    plot_.setRanges({}, {});
}

void SpectrumGestures::turnWheel(const QWheelEvent* event) {
    const bool vertical =
        event->modifiers().testFlag(Qt::ControlModifier) || event->position().x() < plot_.xAxis->axisRect()->left();
    const double centre = vertical ? (!plot_.rows().empty() ? plot_.yAxis->pixelToCoord(event->position().y()) : 0)
                                   : plot_.xAxis->pixelToCoord(event->position().x());
    if (!plot_.picture().traces.empty()) zoom(std::pow(0.8, event->angleDelta().y() / 120.0), centre, vertical);
}

void SpectrumGestures::pressKey(QKeyEvent* event) {
    const double step = plot_.xAxis->range().size() * (plot_.xAxis->rangeReversed() ? -0.1 : 0.1);
    const auto y = plot_.view().y_range.empty() ? std::nullopt : std::optional(plot_.yAxis->range());
    switch (event->key()) {
        case Qt::Key_Left:
            return plot_.setRanges(plot_.xAxis->range() - step, y);
        case Qt::Key_Right:
            return plot_.setRanges(plot_.xAxis->range() + step, y);
        case Qt::Key_Up:
            return zoom(0.8, 0, true);
        case Qt::Key_Down:
            return zoom(1.25, 0, true);
        case Qt::Key_Plus:
        case Qt::Key_Equal:
            return zoom(0.8, plot_.xAxis->range().center(), false);
        case Qt::Key_Minus:
            return zoom(1.25, plot_.xAxis->range().center(), false);
        case Qt::Key_Home:
            return plot_.setRanges({}, {});
        case Qt::Key_Delete:
        case Qt::Key_Backspace:
            Q_EMIT plot_.deletePressed();
            return;
        default:
            event->ignore();
    }
}

}  // namespace residua
