#pragma once

#include "app/workbench/shell/main_window.h"
#include "tests/support/support.h"
#include "widgets/plots/spectrum_plot.h"

class QAbstractButton;
class QTableView;

namespace residua {

/// Works a real window with mouse and key events. Settings and recovery copies go to a scratch folder.
class Driver {
public:
    Driver();

    /// Makes the application, off screen unless a platform is chosen already.
    [[nodiscard]] static std::unique_ptr<QApplication> application(int& argc, char** argv);

    Scratch scratch;
    std::unique_ptr<MainWindow> window;

    void restart();
    [[nodiscard]] bool waitForIdle(int most_ms) const;
    void settle() const;  ///< Waits until no work is left.
    void drop(const Path& path) const;
    void example(const std::string& key) const;
    void press(const char* shortcut) const;

    /// Clicks every fold on show open. Returns whether one was shut.
    [[nodiscard]] bool unfold() const;

    /// It opens the folds if it must.
    template <class Widget>
    [[nodiscard]] Widget& find(const QString& name = {}) const {
        do {
            for (Widget* widget : window->findChildren<Widget*>(name)) {
                if (widget->isVisible()) return *widget;
            }
        } while (unfold());
        throw std::runtime_error("no visible widget named " + name.toStdString());
    }
    [[nodiscard]] SpectrumPlot& plot() const;
    [[nodiscard]] const Recipe& recipe() const { return window->document().recipe(); }
    [[nodiscard]] const FitResult& result() const;  ///< Settles first, and throws if there is none.

    void clickAt(double ppm) const;
    static void drag(QWidget& widget, QPoint from, QPoint to, Qt::KeyboardModifiers modifiers = {});
    static void moveTo(QWidget& widget, QPoint position, Qt::MouseButtons buttons = Qt::LeftButton);
    void push(const QString& button) const;
    void choose(const QString& box, int index) const;
    void enter(const QString& field, const QString& text) const;
    void trigger(const QString& action_text) const;
    void showTab(const QString& tabs, int index) const;
    static void clickItem(QListWidget& list, int row);
    static void tick(QListWidget& list, const QString& text);
    static void typeInto(QTableView& table, int row, int column, const QString& text);

    /// Works the next modal dialog, once it is open.
    static void onDialog(const std::function<void(QWidget&)>& work);
    static void answerFileDialog(const Path& path);
    static void accept(QWidget& dialog);
    static void answerQuestion(int standard_button);

    /// Saves a picture of the window, or of `widget`, if RESIDUA_SCREENSHOTS names a folder.
    void photograph(const std::string& name, QWidget* widget = nullptr) const;

    /// The text of the message on show, which is then closed; empty if there is none.
    [[nodiscard]] std::string takeMessage() const;
};

}  // namespace residua
