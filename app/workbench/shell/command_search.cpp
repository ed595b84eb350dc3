#include "app/workbench/shell/command_search.h"

#include <QCompleter>
#include <QMenuBar>
#include <QStringListModel>

namespace residua {

CommandSearch::CommandSearch(QMenuBar& menus, std::function<Workspace&()> workspace)
    : menus_(menus), workspace_(std::move(workspace)), names_(new QStringListModel(this)) {
    setObjectName("commands");
    setAccessibleName(tr("Search commands"));
    setPlaceholderText(tr("Search commands (Ctrl+K)"));
    setFixedWidth(fontMetrics().horizontalAdvance(placeholderText()) + 24);
    auto* matches = new QCompleter(names_, this);
    matches->setFilterMode(Qt::MatchContains);
    matches->setCaseSensitivity(Qt::CaseInsensitive);
    matches->setMaxVisibleItems(16);
    matches->setWidget(this);
    connect(this, &QLineEdit::textEdited, this, [this, matches](const QString& part) {
        matches->setCompletionPrefix(part);
        matches->complete(rect().adjusted(-width(), 0, 0, 0));
        matches->popup()->setCurrentIndex(matches->completionModel()->index(0, 0));
    });
    connect(matches, qOverload<const QString&>(&QCompleter::activated), this, &CommandSearch::run,
            Qt::QueuedConnection);
}

void CommandSearch::focusInEvent(QFocusEvent* event) {
    QLineEdit::focusInEvent(event);
    if (event->reason() == Qt::PopupFocusReason) return;
    commands_.clear();
    collect({}, menus_.actions());
    const Workspace& workspace = workspace_();
    const QString here = workspace.windowTitle() + " > ";
    for (const QToolBar* bar : workspace.isVisible() ? workspace.findChildren<QToolBar*>() : QList<QToolBar*>())
        collect(here, bar->actions());
    for (QPushButton* button : workspace.isVisible() ? workspace.findChildren<QPushButton*>() : QList<QPushButton*>()) {
        // A row that is only folded away still counts, but not one that does not apply.
        if (!button->isEnabled() || button->text().size() < 2 || !FormLayout::applies(*button)) continue;
        if (button->menu() != nullptr) {
            collect(here + button->text() + " > ", button->menu()->actions());
        } else {
            commands_[here + button->text()] = button;
        }
    }
    names_->setStringList(commands_.keys());
}

void CommandSearch::collect(const QString& path, const QList<QAction*>& actions) {
    for (QAction* action : actions) {
        const QString name = path + action->text().replace(QRegularExpression("&(.)"), "\\1");
        if (!action->isEnabled() || action->text().isEmpty()) continue;
        if (QMenu* menu = QMenu::menuInAction(action)) {
            Q_EMIT menu->aboutToShow();  // which fills it, and says what is possible now
            collect(name + " > ", menu->actions());
        } else {
            commands_[name] = action;
        }
    }
}

void CommandSearch::run(const QString& name) {
    const QPointer<QObject> command = commands_.value(name);
    clear();
    clearFocus();
    if (auto* action = qobject_cast<QAction*>(command); action != nullptr && action->isEnabled()) action->trigger();
    if (auto* button = qobject_cast<QPushButton*>(command)) button->click();
}

}  // namespace residua
