#pragma once

#include <QEvent>
#include <QTabBar>
#include <QTabWidget>

namespace residua {

/// A plain QTabWidget repaints its whole page whenever a label in it gets a new text. This one does so only when it
/// needs other room.
class SteadyTabs : public QTabWidget {
protected:
    bool event(QEvent* event) override {
        if (event->type() == QEvent::LayoutRequest) {
            const std::pair needs(minimumSizeHint(), tabBar()->sizeHint());
            if (std::exchange(needs_, needs) == needs) return true;
        }
        return QTabWidget::event(event);
    }

private:
    std::pair<QSize, QSize> needs_;
};

}  // namespace residua
