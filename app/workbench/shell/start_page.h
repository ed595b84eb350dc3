#pragma once

#include <QWidget>

#include "app/workbench/shell/project_files.h"

class QListWidget;

namespace residua {

/// What an empty window shows: the three jobs, the recent files and the examples.
class StartPage : public QWidget {
    Q_OBJECT

public:
    explicit StartPage(ProjectFiles& files);

Q_SIGNALS:
    /// The files that are about to be opened belong in this workspace; if it is empty, in whichever suits them.
    void jobChosen(const QString& workspace);

protected:
    void showEvent(QShowEvent* event) override;

private:
    [[nodiscard]] QLayout* makeJobs();

    ProjectFiles& files_;
    QListWidget *recent_, *examples_;
};

}  // namespace residua
