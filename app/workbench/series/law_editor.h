#pragma once

#include <QTimer>
#include <QWidget>

class QLabel;
class QPlainTextEdit;

namespace residua {

/// The text of a law. When typing pauses, it is handed on if it can be read, and otherwise explained below.
class LawEditor : public QWidget {
    Q_OBJECT

public:
    LawEditor();

    /// `names` are those that the law may have; with none, they are not checked until the fit.
    void display(const std::string& law, std::vector<std::string> names);
    /// Hands on what was typed without waiting.
    void flush();

Q_SIGNALS:
    void edited(const std::string& law);

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    QPlainTextEdit* text_;
    QLabel* complaint_;
    QTimer pause_;
    std::optional<std::string> law_;  ///< As last displayed or handed on.
    std::vector<std::string> names_;
};

}  // namespace residua
