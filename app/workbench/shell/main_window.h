#pragma once

#include <QMainWindow>

#include "app/workbench/common/workspace.h"
#include "app/workbench/shell/project_files.h"

class QStackedWidget;
class QTabWidget;

namespace residua {

class ToolBar;

/// Wires the document, the data panel, the workspaces and the menus together.
class MainWindow : public QMainWindow {
    Q_OBJECT

public:
    MainWindow();
    ~MainWindow() override;

    [[nodiscard]] Document& document() { return document_; }
    [[nodiscard]] ProjectFiles& files() { return files_; }
    [[nodiscard]] Workspace& workspace() const;
    void showWorkspace(const QString& key);

protected:
    void closeEvent(QCloseEvent* event) override;
    void dragEnterEvent(QDragEnterEvent* event) override;
    void dropEvent(QDropEvent* event) override;

private:
    void makeFileMenu();
    void makeOtherMenus();
    void updateTitle();
    void followDocument();
    void showSuitedWorkspace();
    /// Greys the workspaces that do not apply, and says what to do next.
    void guide();

    Document document_;
    ProjectFiles files_;
    QStackedWidget* pages_;  ///< The start page, then the workspaces.
    QTabWidget* workspaces_;
    ToolBar* tools_ = nullptr;

    bool led_here_ = false;  ///< Whether the workspace on show was chosen for the user.
    QString job_;            ///< The workspace that the user chose for the next scan, if any.
};

}  // namespace residua
