#include <QTest>
#include <QTranslator>

#include "tests/support/driver.h"

#include "widgets/number_box.h"

namespace residua {

TEST(Workbench, SurvivesRandomEditsUndosSwitchesAndCancellations) {
    std::mt19937 random(qEnvironmentVariableIntValue("RESIDUA_SEED") + 1);
    const auto pick = [&](auto items) {
        items.removeIf([](QWidget* widget) { return !widget->isVisible() || !widget->isEnabled(); });
        return items.empty() ? nullptr : items[static_cast<qsizetype>(random() % items.size())];
    };
    for (const char* example : {"peaks", "macromolecules", "lipids", "maps", "process", "metabolites", "edited",
                                "series", "imaging", "study"}) {
        const Driver ui;
        ui.example(example);
        const Recipe before = ui.recipe();
        ui.window->activateWindow();
        ASSERT_TRUE(QTest::qWaitForWindowActive(ui.window.get()));
        // Short jobs end after a key. Long ones run on under the next edits.
        const auto press = [&](const std::string& shortcut) {
            QTest::keySequence(ui.window.get(), QKeySequence(shortcut.c_str()));
            static_cast<void>(ui.waitForIdle(2000));
        };
        for (int step = 0; step < 60; ++step) {
            static_cast<void>(ui.unfold());
            const auto kind = random() % 9;
            if (auto* box = pick(ui.window->findChildren<NumberBox*>()); box != nullptr && kind < 2)
                QTest::keyClick(box, kind == 0 ? Qt::Key_Up : Qt::Key_Down);
            if (auto* box = pick(ui.window->findChildren<QCheckBox*>()); box != nullptr && kind == 2)
                QTest::keyClick(box, Qt::Key_Space);
            if (auto* box = pick(ui.window->findChildren<QComboBox*>()); box != nullptr && kind == 3)
                QTest::keyClick(box, Qt::Key_Down);
            if (auto* plot = pick(ui.window->findChildren<Plot*>()); plot != nullptr && kind == 4)
                QTest::mouseClick(plot, Qt::LeftButton, {},
                                  {static_cast<int>(random() % plot->width()), plot->height() / 2});
            if (kind == 5) press(random() % 3 == 0 ? "Ctrl+Y" : "Ctrl+Z");
            if (kind == 6) press(fmt::format("Ctrl+{}", random() % 10));
            for (Runner* runner : kind == 7 ? ui.window->workspace().findChildren<Runner*>() : QList<Runner*>())
                runner->cancel();
            for (const char* text : {"Reconstruct", "Fit all voxels", "This project's scans", "Simulate"}) {
                if (auto* button = pick(ui.window->findChildren<QPushButton*>(text)); button != nullptr && kind == 8)
                    QTest::mouseClick(button, Qt::LeftButton);
            }
            QTest::qWait(static_cast<int>(random() % 8));
            static_cast<void>(ui.takeMessage());
        }
        for (Workspace* workspace : ui.window->findChildren<Workspace*>()) {
            for (Runner* runner : workspace->findChildren<Runner*>()) runner->cancel();
        }
        ui.window->document().undoStack().setIndex(0);
        ui.settle();
        EXPECT_TRUE(ui.recipe() == before) << example;
    }
}

TEST(Workbench, NoColumnOfControlsIsClippedInAnyLanguage) {
    for (const QString language : {"", "de", "fr"}) {
        QTranslator translator;
        ASSERT_TRUE(language.isEmpty() || translator.load("residua_" + language, RESIDUA_CATALOGUES));
        QApplication::installTranslator(&translator);
        const Driver ui;
        ui.example("metabolites");
        for (int key = 0; key < 10; ++key) {
            ui.press(fmt::format("Ctrl+{}", key).c_str());
            static_cast<void>(ui.unfold());
            ui.settle();
            for (const QScrollArea* area : ui.window->findChildren<QScrollArea*>())
                EXPECT_FALSE(area->horizontalScrollBar()->isVisible()) << language.toStdString() << key;
            for (const QLabel* label : ui.window->findChildren<QLabel*>())
                EXPECT_TRUE(!label->isVisible() || label->height() >= label->heightForWidth(label->width()))
                    << label->text().toStdString();
            for (const QFormLayout* layout : ui.window->findChildren<QFormLayout*>()) {
                const QWidget* form = layout->parentWidget();
                for (const QWidget* field : form->findChildren<QWidget*>(Qt::FindDirectChildrenOnly)) {
                    EXPECT_TRUE(!field->isVisible() ||
                                (form->rect().contains(field->geometry()) && field->height() > 0))
                        << field->objectName().toStdString();
                }
            }
        }
    }
}

}  // namespace residua
