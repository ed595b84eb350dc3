#include "widgets/accessibility.h"

#include <QTabWidget>
#include <QTextDocumentFragment>
#include <QToolButton>

namespace residua {
namespace {

/// The title of the nearest tab that holds the widget.
QString enclosingTitle(QWidget& widget) {
    for (QWidget* page = &widget; page->parentWidget() != nullptr; page = page->parentWidget()) {
        const auto* tabs = qobject_cast<const QTabWidget*>(page->parentWidget()->parentWidget());
        if (tabs != nullptr && tabs->indexOf(page) >= 0) return tabs->tabText(tabs->indexOf(page));
    }
    return {};
}

}  // namespace

void makeAccessible(QWidget& root) {
    for (QWidget* widget : root.findChildren<QWidget*>()) {
        const auto* button = qobject_cast<const QAbstractButton*>(widget);
        if (button != nullptr && widget->parentWidget()->inherits("QToolBar")) widget->setFocusPolicy(Qt::TabFocus);
        const bool speaks = button != nullptr && button->text().size() > 1;
        if (widget->focusPolicy() == Qt::NoFocus || speaks || !widget->accessibleName().isEmpty()) continue;
        const QString tip = QTextDocumentFragment::fromHtml(widget->toolTip()).toPlainText().section(". ", 0, 0);
        const QString around = widget->parentWidget()->accessibleName();
        widget->setAccessibleName(!tip.isEmpty() ? tip : !around.isEmpty() ? around : enclosingTitle(*widget));
    }
}

}  // namespace residua
