#pragma once

#include "widgets/plots/spectrum_overlay.h"

namespace residua {

/// Turns the mouse and the keys into the zooms, pans and signals of a SpectrumPlot.
class SpectrumGestures {
public:
    /// What dragging the background does. Shift always marks a range.
    enum class Drag { pan, range, report };

    SpectrumGestures(SpectrumPlot& plot, SpectrumOverlay& overlay) : plot_(plot), overlay_(overlay) {}

    void setDrag(Drag drag) { drag_ = drag; }
    [[nodiscard]] bool underWay() const { return gesture_.has_value(); }
    [[nodiscard]] bool holdsHandle() const { return gesture_ && gesture_->handle; }

    void press(const QMouseEvent* event);
    void move(const QMouseEvent* event);
    void release(const QMouseEvent* event);
    void doubleClick(const QMouseEvent* event);
    void turnWheel(const QWheelEvent* event);
    /// Leaves a key that means nothing here ignored.
    void pressKey(QKeyEvent* event);

private:
    struct Gesture {
        QPoint origin;
        QCPRange x_range, y_range;
        Drag drag = Drag::pan;
        std::optional<Handle> handle{};
        bool moved = false;
    };

    void zoom(double factor, double centre, bool vertical);
    [[nodiscard]] bool showsHandles() const;
    [[nodiscard]] const Handle* handleAt(QPoint position) const;
    [[nodiscard]] QString curveAt(QPoint position) const;

    SpectrumPlot& plot_;
    SpectrumOverlay& overlay_;
    Drag drag_ = Drag::pan;
    std::optional<Gesture> gesture_;
    bool last_was_click_ = false;
    QString pointed_curve_;
};

}  // namespace residua
