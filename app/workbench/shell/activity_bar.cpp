#include "app/workbench/shell/activity_bar.h"

#include <QHBoxLayout>
#include <QLabel>
#include <QProgressBar>
#include <QTimer>
#include <QToolButton>

#include "app/workbench/document/runner.h"

namespace residua {

ActivityBar::ActivityBar(QObject& root) {
    auto* label = new QLabel;
    auto* bar = new QProgressBar;
    auto* cancel = new QToolButton;
    bar->setFixedSize(180, fontMetrics().height());
    cancel->setText(tr("Cancel"));
    cancel->setObjectName("cancel");
    cancel->setFixedHeight(fontMetrics().height() + 4);
    auto* layout = new QHBoxLayout(this);
    layout->setContentsMargins({});
    layout->addWidget(label);
    layout->addWidget(bar);
    layout->addWidget(cancel);
    hide();

    connect(cancel, &QToolButton::clicked, this, [&root] {
        for (Runner* runner : root.findChildren<Runner*>()) runner->cancel();
    });
    auto* timer = new QTimer(this);
    connect(timer, &QTimer::timeout, this, [=, this, &root, was_busy = false]() mutable {
        const auto runners = root.findChildren<Runner*>();
        const auto active = std::ranges::find_if(runners, &Runner::busy);
        const bool busy = active != runners.end();
        setVisible(std::exchange(was_busy, busy) && busy);
        if (!busy) return;
        label->setText((*active)->activity());
        // Checks may follow the counted work, and a full bar that stands still looks like a hang.
        const double done = (*active)->progress();
        bar->setRange(0, done < 0 || done >= 1 ? 0 : 100);
        bar->setValue(qRound(100 * done));
    });
    timer->start(200);
}

}  // namespace residua
