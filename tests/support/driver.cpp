#include "tests/support/driver.h"

#include <QTest>
#include <QtWidgets>

#include "app/workbench/common/dialogs.h"

namespace residua {

std::unique_ptr<QApplication> Driver::application(int& argc, char** argv) {
    if (!qEnvironmentVariableIsSet("QT_QPA_PLATFORM")) qputenv("QT_QPA_PLATFORM", "offscreen");
    QSettings::setDefaultFormat(QSettings::IniFormat);
    QApplication::setAttribute(Qt::AA_DontUseNativeDialogs);
    QApplication::setOrganizationName("residua");
    QLoggingCategory::setFilterRules("default.warning=false");
    QApplication::setStyle("Fusion");
    return std::make_unique<QApplication>(argc, argv);
}

Driver::Driver() {
    qputenv("XDG_DATA_HOME", nameOf(scratch / "data").toLocal8Bit());
    QSettings::setPath(QSettings::IniFormat, QSettings::UserScope, nameOf(scratch / "config"));
    restart();
}

void Driver::restart() {
    window.reset();
    window = std::make_unique<MainWindow>();
    window->resize(1366, 740);
    window->show();
    window->activateWindow();
    EXPECT_TRUE(QTest::qWaitForWindowActive(window.get()));
}

bool Driver::waitForIdle(int most_ms) const {
    return QTest::qWaitFor([&] { return std::ranges::none_of(window->findChildren<Runner*>(), &Runner::busy); },
                           most_ms);
}

void Driver::settle() const {
    QApplication::processEvents();
    EXPECT_TRUE(waitForIdle(500000));
    QApplication::processEvents();
    QApplication::processEvents();
}

void Driver::drop(const Path& path) const {
    QMimeData files;
    files.setUrls({QUrl::fromLocalFile(nameOf(path))});
    QDragEnterEvent entering({400, 300}, Qt::CopyAction, &files, Qt::LeftButton, {});
    QDropEvent dropping({400, 300}, Qt::CopyAction, &files, Qt::LeftButton, {});
    QApplication::sendEvent(window.get(), &entering);
    QApplication::sendEvent(window.get(), &dropping);
    settle();
}

void Driver::example(const std::string& key) const {
    window->document().undoStack().setClean();
    window->files().openExample(key);
    settle();
}

void Driver::press(const char* shortcut) const {
    window->activateWindow();
    EXPECT_TRUE(QTest::qWaitForWindowActive(window.get()));
    QTest::keySequence(window.get(), QKeySequence(shortcut));
    settle();
}

bool Driver::unfold() const {
    bool opened = false;
    for (QToolButton* fold : window->findChildren<QToolButton*>("fold")) {
        if (!fold->isVisible() || !fold->isEnabled() || fold->isChecked()) continue;
        QTest::mouseClick(fold, Qt::LeftButton, {}, {8, fold->height() / 2});
        opened = opened || fold->isChecked();
    }
    QApplication::processEvents();
    return opened;
}

SpectrumPlot& Driver::plot() const {
    return find<SpectrumPlot>();
}

const FitResult& Driver::result() const {
    settle();
    const FitResult* result = window->workspace().currentResult();
    if (result == nullptr) throw std::runtime_error("there is no current result");
    return *result;
}

void Driver::photograph(const std::string& name, QWidget* widget) const {
    if (const QString folder = qEnvironmentVariable("RESIDUA_SCREENSHOTS"); !folder.isEmpty())
        (widget != nullptr ? widget : window.get())->grab().save(folder + '/' + qt(name).replace('/', '-') + ".png");
}

void Driver::clickAt(double ppm) const {
    QTest::mouseClick(&plot(), Qt::LeftButton, {}, {plot().pixelOf(ppm, 0).x(), 12});
    settle();
}

void Driver::moveTo(QWidget& widget, QPoint position, Qt::MouseButtons buttons) {
    QMouseEvent move(QEvent::MouseMove, position, widget.mapToGlobal(position), Qt::NoButton, buttons, {});
    QApplication::sendEvent(&widget, &move);
    QApplication::processEvents();
}

void Driver::drag(QWidget& widget, QPoint from, QPoint to, Qt::KeyboardModifiers modifiers) {
    QTest::mousePress(&widget, Qt::LeftButton, modifiers, from);
    for (int step = 1; step <= 4; ++step) moveTo(widget, from + (to - from) * step / 4);
    QTest::mouseRelease(&widget, Qt::LeftButton, modifiers, to);
}

void Driver::push(const QString& button) const {
    auto& found = find<QAbstractButton>(button);
    QTest::mouseClick(&found, Qt::LeftButton, {}, {8, found.height() / 2});
    settle();
}

void Driver::choose(const QString& box, int index) const {
    auto& found = find<QComboBox>(box);
    for (int k = 0; k < found.count() && found.currentIndex() != index; ++k)
        QTest::keyClick(&found, found.currentIndex() < index ? Qt::Key_Down : Qt::Key_Up);
    settle();
}

void Driver::enter(const QString& field, const QString& text) const {
    auto& found = find<QWidget>(field);
    QTest::keyClick(&found, Qt::Key_A, Qt::ControlModifier);
    QTest::keyClicks(&found, text);
    QTest::keyClick(&found, Qt::Key_Return);
    settle();
}

void Driver::trigger(const QString& action_text) const {
    for (QAction* action : window->workspace().findChildren<QAction*>() + window->findChildren<QAction*>()) {
        const auto* owner = qobject_cast<QWidget*>(action->associatedObjects().value(0));
        if (action->text().remove('&') != action_text ||
            (owner != nullptr && !owner->isVisible() && !owner->inherits("QMenu")))
            continue;
        action->trigger();
        return settle();
    }
    FAIL() << "no action " << action_text.toStdString();
}

void Driver::typeInto(QTableView& table, int row, int column, const QString& text) {
    const QModelIndex index = table.model()->index(row, column);
    table.scrollTo(index);
    QTest::mouseClick(table.viewport(), Qt::LeftButton, {}, table.visualRect(index).center());
    QTest::keyClick(&table, Qt::Key_F2);
    QWidget* editor = table.indexWidget(index);
    ASSERT_NE(editor, nullptr);
    QTest::keyClick(editor, Qt::Key_A, Qt::ControlModifier);
    QTest::keyClicks(editor, text);
    QTest::keyClick(editor, Qt::Key_Return);
    QApplication::processEvents();
}

void Driver::onDialog(const std::function<void(QWidget&)>& work) {
    QTimer::singleShot(10, [work] {
        QWidget* dialog = QApplication::activeModalWidget();
        dialog != nullptr ? work(*dialog) : onDialog(work);
    });
}

void Driver::answerFileDialog(const Path& path) {
    onDialog([path](QWidget& dialog) {
        auto* name = dialog.findChild<QLineEdit*>("fileNameEdit");
        ASSERT_NE(name, nullptr);
        name->setText(nameOf(std::filesystem::absolute(path)));  // on Windows, the dialog needs the drive
        QTest::keyClick(name, Qt::Key_Return);
    });
}

void Driver::answerQuestion(int standard_button) {
    onDialog([standard_button](QWidget& dialog) {
        QTest::mouseClick(
            qobject_cast<QMessageBox*>(&dialog)->button(static_cast<QMessageBox::StandardButton>(standard_button)),
            Qt::LeftButton);
    });
}

std::string Driver::takeMessage() const {
    for (QMessageBox* box : window->findChildren<QMessageBox*>()) {
        if (!box->isVisible()) continue;
        const QString text = box->text();
        box->accept();
        return text.toStdString();
    }
    return {};
}

void Driver::accept(QWidget& dialog) {
    QTest::mouseClick(dialog.findChild<QDialogButtonBox*>()->button(QDialogButtonBox::Ok), Qt::LeftButton);
}

void Driver::showTab(const QString& tabs, int index) const {
    QTabBar* bar = find<QTabWidget>(tabs).tabBar();
    QTest::mouseClick(bar, Qt::LeftButton, {}, bar->tabRect(index).center());
    settle();
}

void Driver::clickItem(QListWidget& list, int row) {
    list.scrollToItem(list.item(row));
    QTest::mouseClick(list.viewport(), Qt::LeftButton, {},
                      list.visualItemRect(list.item(row)).topLeft() + QPoint(35, 5));
}

void Driver::tick(QListWidget& list, const QString& text) {
    clickItem(list, list.row(list.findItems(text, Qt::MatchExactly).at(0)));
    QTest::keyClick(&list, Qt::Key_Space);
}

}  // namespace residua
