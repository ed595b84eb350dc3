#pragma once

#include <QLineEdit>
#include <QPointer>

#include "app/workbench/common/workspace.h"

class QMenuBar;
class QStringListModel;

namespace residua {

/// Finds any command of the menus, or any button of the workspace on show, by a part of its name, and runs it.
class CommandSearch : public QLineEdit {
    Q_OBJECT

public:
    CommandSearch(QMenuBar& menus, std::function<Workspace&()> workspace);

protected:
    void focusInEvent(QFocusEvent* event) override;

private:
    void collect(const QString& path, const QList<QAction*>& actions);
    void run(const QString& name);

    QMenuBar& menus_;
    std::function<Workspace&()> workspace_;
    QStringListModel* names_;
    QMap<QString, QPointer<QObject>> commands_;
};

}  // namespace residua
