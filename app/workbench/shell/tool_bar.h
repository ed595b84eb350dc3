#pragma once

#include <QToolBar>

class QLabel;

namespace residua {

/// The everyday commands as icons, the next step in words, and the search for commands.
class ToolBar : public QToolBar {
    Q_OBJECT

public:
    /// The actions are those of the window that have the icons' names.
    ToolBar(const QWidget& window, QWidget* search);

    void setAdvice(const QString& text, bool warning);

protected:
    void changeEvent(QEvent* event) override;

private:
    void drawIcons();

    QLabel* advice_;
};

}  // namespace residua
