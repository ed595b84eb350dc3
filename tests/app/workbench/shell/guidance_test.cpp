#include <QTest>
#include <QtWidgets>

#include "app/workbench/common/dialogs.h"
#include "tests/support/driver.h"
#include "widgets/steady_tabs.h"
#include "widgets/tables/result_panel.h"

namespace residua {
namespace {

std::string adviceOnShow(const Driver& user) {
    return user.find<QLabel>("next step").text().toStdString();
}

void chooseFromOverlayMenu(const Driver& user, const QString& text) {
    Q_EMIT user.find<QToolButton>("overlay").menu()->aboutToShow();
    user.trigger(text);
}

}  // namespace

TEST(StartPage, LeadsFromAJobToItsWorkspaceAndRemembersTheFile) {
    Driver user;
    ASSERT_EQ(cli({"example", "metabolites", "-o", user.scratch / "scan.nii"}).status, 0);
    Driver::answerFileDialog(user.scratch / "scan.nii");
    user.push("Build an MM spectrum");
    EXPECT_EQ(user.window->workspace().objectName(), "macromolecules");
    EXPECT_THAT(adviceOnShow(user), HasSubstr("click the residual peaks"));

    user.restart();
    Driver::clickItem(user.find<QListWidget>("recent"), 0);
    EXPECT_EQ(user.result().verdict(), Weight::note);
    EXPECT_THAT(adviceOnShow(user), HasSubstr("export the results"));
    user.trigger("Imaging");
    EXPECT_THAT(adviceOnShow(user), HasSubstr("this scan holds spectra"));
}

TEST(StartPage, OpensAnExampleFromTheKeyboardAndHasAPictureOfEach) {
    const Driver user;
    user.settle();
    auto& list = user.find<QListWidget>("examples");
    for (int row = 0; row < list.count(); ++row)
        EXPECT_FALSE(list.item(row)->icon().isNull()) << list.item(row)->text().toStdString();
    list.setFocus();
    QTest::keyClicks(&list, "Peaks");
    user.press("Return");
    EXPECT_NE(user.result().find("PCr", "amplitude"), nullptr);
}

TEST(CommandSearch, RunsAMenuItemOrAButtonOfTheWorkspace) {
    const Driver user;
    user.example("study");
    for (const char* part : {"this project", "view > peaks"}) {
        user.press("Ctrl+K");
        QTest::keyClicks(QApplication::focusWidget(), part);
        ASSERT_NE(QApplication::activePopupWidget(), nullptr);
        QTest::keyClick(QApplication::activePopupWidget(), Qt::Key_Return);
        user.settle();
    }
    EXPECT_EQ(user.window->findChild<TextTable*>("cohort")->model()->rowCount(), 12);
    EXPECT_EQ(user.window->workspace().objectName(), "peaks");
}

TEST(Results, SortByAClickAndKeepTheirOrderThroughARefit) {
    const Driver user;
    user.example("metabolites");
    const TextTable& table = user.find<ResultPanel>().table();
    const auto clickHeading = [&](int column) {
        const QHeaderView* header = table.horizontalHeader();
        QTest::mouseClick(header->viewport(), Qt::LeftButton, {}, {header->sectionViewportPosition(column) + 20, 8});
    };
    const auto number = [&](int row) {
        return table.model()->index(row, 1).data().toString().section(' ', 0, 0).toDouble();
    };
    clickHeading(1);
    clickHeading(1);
    user.press("F5");
    for (int row = 1; row < 10; ++row) EXPECT_GE(number(row - 1), number(row));
    clickHeading(1);
    EXPECT_EQ(table.model()->index(0, 0).data(), "tNAA");
}

TEST(Results, PutUnitsOnASecondLineBeforeTheyScrollSideways) {
    TextTable table;
    table.setCells({"Name", "Concentration (mM)", "Amplitude (10⁻⁶ a.u.)"}, {{{"tCr"}, {"8"}, {"27"}}});
    table.resize(900, 200);
    table.show();
    const QHeaderView& header = *table.horizontalHeader();
    const int one_line = header.height();
    table.resize(header.length() - 20, 200);
    QApplication::processEvents();
    EXPECT_LE(header.length(), table.viewport()->width());
    EXPECT_GT(header.height(), one_line);
    EXPECT_THAT(table.csv(), HasSubstr("Concentration (mM)"));
    table.resize(900, 200);
    QApplication::processEvents();
    EXPECT_EQ(header.height(), one_line);
}

TEST(SpectrumPlot, TakesItsReadoutAwayWhenThePointerLeaves) {
    const Driver user;
    user.example("metabolites");
    const auto shown = [&] {
        return user.window->statusBar()->currentMessage().contains(" ppm ") ||
               std::ranges::any_of(user.plot().parentWidget()->findChildren<QLabel*>(),
                                   [](const QLabel* label) { return label->text().contains(" ppm "); });
    };
    for (const int width : {1366, 2400}) {
        user.window->resize(width, 740);
        user.settle();
        Driver::moveTo(user.plot(), user.plot().pixelOf(2.01, 0), {});
        EXPECT_TRUE(shown()) << width;
        QEvent leave(QEvent::Leave);
        QApplication::sendEvent(&user.plot(), &leave);
        EXPECT_FALSE(shown()) << width;
    }
}

TEST(SpectrumPlot, NamesTheCurveUnderThePointerAndStacksTheComponents) {
    const Driver user;
    user.example("metabolites");
    const auto namesAlong = [&](double ppm) {
        QSet<QString> names;
        const auto link = QObject::connect(&user.plot(), &SpectrumPlot::pointed,
                                           [&](const QString& text) { names << text.section(' ', 0, 0); });
        for (int y = 0; y < user.plot().height(); y += 3)
            Driver::moveTo(user.plot(), {user.plot().pixelOf(ppm, 0).x(), y}, {});
        QObject::disconnect(link);
        return names;
    };
    EXPECT_TRUE(namesAlong(2.01).contains("NAA"));
    EXPECT_FALSE(namesAlong(2.01).contains("Ins"));
    user.push("stack");
    EXPECT_TRUE(namesAlong(2.01).contains("Ins"));
}

TEST(SpectrumPlot, OverlaysAnotherScanWithItsFitUntilTheScanChanges) {
    const Driver user;
    user.example("study");
    user.trigger("Metabolites");
    const auto overlaid = [&] { return std::ranges::count(user.plot().picture().traces, Role::other, &Trace::role); };
    chooseFromOverlayMenu(user, "Scan 2 (simulated)");
    chooseFromOverlayMenu(user, "Keep the present fit");
    user.press("F5");
    EXPECT_EQ(overlaid(), 3);
    Driver::clickItem(user.find<QListWidget>("scans"), 2);
    user.settle();
    EXPECT_EQ(overlaid(), 0);
}

TEST(Exports, AFigureHasTheChosenSizeAndFont) {
    const Driver user;
    user.example("peaks");
    for (const char* name : {"p.svg", "p.png", "p.pdf"}) {
        Driver::onDialog([&](QWidget& dialog) {
            dialog.findChild<QDoubleSpinBox*>("Width")->setValue(127);
            dialog.findChild<QDoubleSpinBox*>("Font size")->setValue(18);
            Driver::answerFileDialog(user.scratch / name);
            Driver::accept(dialog);
        });
        user.trigger("Plot…");
    }
    EXPECT_THAT(readFile(user.scratch / "p.svg"),
                AllOf(HasSubstr(R"(width="127mm")"), HasSubstr(">Chemical shift (ppm)<"),
                      HasSubstr(fmt::format(R"(font-size="{}")", 18 * user.plot().logicalDpiX() / 72))));
    EXPECT_EQ(QImage(nameOf(user.scratch / "p.png")).width(), 1500);
    EXPECT_THAT(readFile(user.scratch / "p.pdf"), HasSubstr("/MediaBox [0 0 360"));
    EXPECT_EQ(user.plot().font(), user.window->font());
}

TEST(Exports, SuggestANameAndSayWhereTheFileWent) {
    const Driver user;
    QSettings().setValue("folder", nameOf(user.scratch / ""));
    const auto exportAsSuggested = [&](const QString& action) {
        Driver::onDialog(
            [](QWidget& dialog) { QTest::keyClick(dialog.findChild<QLineEdit*>("fileNameEdit"), Qt::Key_Return); });
        user.trigger(action);
    };
    user.example("study");
    user.push("This project's scans");
    exportAsSuggested("Results…");
    EXPECT_THAT(readFile(user.scratch / "study_results.csv"), HasSubstr("Scan 12"));
    user.trigger("Metabolites");
    exportAsSuggested("Report…");
    EXPECT_THAT(readFile(user.scratch / "Scan_1_simulated_report.pdf"), HasSubstr("%PDF"));
    EXPECT_THAT(user.window->statusBar()->currentMessage().toStdString(), HasSubstr("Scan_1_simulated_report.pdf"));
    EXPECT_EQ(suggestedName("../Müller 3.0 T", "plot"), "Müller_3_0_T_plot");
}

TEST(ActivityBar, KeepsMovingWhenWorkGoesOnAfterItsLastStep) {
    const Driver user;
    Runner runner("Fitting", user.window.get());
    const auto* bar = user.window->findChild<QProgressBar*>();
    for (const auto& [done, steps] : {std::pair{1.0, 0}, {0.5, 100}}) {
        runner.start(
            [fraction = done](const Job& job) -> bool {
                for (;; QThread::msleep(5)) job.report(fraction);
            },
            [](bool) {});
        EXPECT_TRUE(
            QTest::qWaitFor([bar, wanted = steps] { return bar->isVisible() && bar->maximum() == wanted; }, 60'000))
            << done;
    }
}

TEST(SteadyTabs, ANewTextRepaintsOnlyItsLabelButMayStillAskForRoom) {
    struct Counted : QWidget {
        int paints = 0;
        void paintEvent(QPaintEvent* /*event*/) override { ++paints; }
    };
    QWidget window;
    auto* tabs = new SteadyTabs;
    (new QVBoxLayout(&window))->addWidget(tabs);
    auto* page = new QWidget;
    auto* layout = new QVBoxLayout(page);
    auto* label = new QLabel("1");
    auto* plot = new Counted;
    plot->setMinimumSize(200, 200);
    layout->addWidget(label);
    layout->addWidget(plot, 1);
    tabs->addTab(page, "Page");
    window.show();
    const auto showText = [&](const QString& text) {
        label->setText(text);
        for (int round = 0; round < 10; ++round) QApplication::processEvents();
    };
    showText("2");
    const int before = plot->paints;
    ASSERT_GT(before, 0);
    showText("3");
    EXPECT_EQ(plot->paints, before);
    showText(QString(80, 'W'));
    EXPECT_GT(window.width(), label->sizeHint().width());
}

TEST(Workbench, RemembersItsSplittersAndFolds) {
    Driver user;
    user.example("metabolites");
    const int usual = user.plot().width();
    QSplitterHandle* handle =
        user.window->workspace().findChild<QSplitter*>(QString(), Qt::FindDirectChildrenOnly)->handle(1);
    QTest::mousePress(handle, Qt::LeftButton, {}, {1, 50});
    Driver::moveTo(*handle, {-30, 50});
    QTest::mouseRelease(handle, Qt::LeftButton);
    ASSERT_TRUE(user.unfold());
    user.restart();
    user.example("metabolites");
    EXPECT_LT(user.plot().width(), usual - 20);
    EXPECT_FALSE(user.unfold());
    user.trigger("Reset the layout");
    EXPECT_NEAR(user.plot().width(), usual, 5);
}

TEST(Workbench, EveryControlHasANameAndTakesTheKeyboard) {
    const Driver user;
    for (const QWidget* widget : user.window->findChildren<QWidget*>()) {
        const bool inner = widget->parentWidget()->inherits("QAbstractSpinBox") ||
                           widget->window() != user.window.get() || widget->parentWidget()->inherits("QTabBar") ||
                           widget->objectName().startsWith("qt_") || widget->inherits("QTableCornerButton") ||
                           widget->inherits("QHeaderView");
        const bool control = widget->inherits("QAbstractButton") || widget->inherits("QComboBox") ||
                             widget->inherits("QAbstractSpinBox") || widget->inherits("QLineEdit") ||
                             widget->inherits("QSlider") || widget->inherits("QAbstractItemView");
        if (inner || !control) continue;
        const std::string which =
            fmt::format("{} {}", widget->metaObject()->className(), widget->objectName().toStdString());
        EXPECT_FALSE(widget->accessibleName().isEmpty() && widget->property("text").toString().size() < 2) << which;
        EXPECT_NE(widget->focusPolicy() & Qt::TabFocus, 0) << which;
    }
}

}  // namespace residua
