#include <QTest>
#include <QtWidgets>

#include "app/workbench/sensitivity/sensitivity_plot.h"
#include "app/workbench/sensitivity/sensitivity_window.h"
#include "tests/support/driver.h"
#include "tests/support/scans.h"
#include "widgets/tables/result_panel.h"

namespace residua {
namespace {

std::string verdictOnShow(const Driver& user) {
    return user.find<QLabel>("verdict").text().toStdString();
}

void fitWithAWrongEchoTime(const Driver& user) {
    Dataset scan = brainScan(SequenceKind::press, 30);
    scan.acquisition.sequence = "PRESS";
    scan.acquisition.echo_s = 0.045;
    writeDataset(user.scratch / "scan.nii", scan);
    user.drop(user.scratch / "scan.nii");
    user.trigger("Metabolites");
}

}  // namespace

TEST(VerdictOnShow, TheExampleIsGoodOnceItIsChecked) {
    Driver user;
    user.example("metabolites");
    EXPECT_EQ(verdictOnShow(user), "Good");
    EXPECT_FALSE(user.find<ResultPanel>().findChild<QPlainTextEdit*>("findings")->isVisible());
    QTest::keyClick(user.window.get(), Qt::Key_F5);
    EXPECT_TRUE(QTest::qWaitFor([&] { return verdictOnShow(user) == "Checking…"; }, 60000));
    user.settle();
    EXPECT_EQ(verdictOnShow(user), "Good");
}

TEST(VerdictOnShow, AButtonCuresAWrongEchoTimeAndCanBeUndone) {
    Driver user;
    fitWithAWrongEchoTime(user);
    ASSERT_TRUE(user.result().has("header_contradicted"));
    EXPECT_NE(verdictOnShow(user), "Good");
    user.photograph("verdict");

    const std::string before = encodeRecipe(user.recipe());
    const auto buttons = user.find<ResultPanel>().findChildren<QPushButton*>();
    const auto cure = std::ranges::find_if(
        buttons, [](const QPushButton* button) { return button->isVisible() && button->text().startsWith("Use "); });
    ASSERT_NE(cure, buttons.end());
    QTest::mouseClick(*cure, Qt::LeftButton);
    EXPECT_FALSE(user.result().has("header_contradicted"));
    user.press("Ctrl+Z");
    EXPECT_TRUE(encodeRecipe(user.recipe()) == before);
    EXPECT_TRUE(user.result().has("header_contradicted"));
}

TEST(Exports, WaitForTheCheckOfTheHeaderAndHoldItsVerdict) {
    const Driver user;
    fitWithAWrongEchoTime(user);
    const Workspace& workspace = user.window->workspace();
    const auto unchecked = [&] {
        return workspace.currentResult() != nullptr && !workspace.currentResult()->has("header_contradicted");
    };
    for (const bool refitting : {false, true}) {
        user.window->activateWindow();
        ASSERT_TRUE(QTest::qWaitForWindowActive(user.window.get()));
        QTest::keyClick(user.window.get(), Qt::Key_F5);
        ASSERT_TRUE(QTest::qWaitFor(unchecked, 60000));
        EXPECT_NE(verdictOnShow(user), "Good");
        if (refitting) QTest::keyClick(user.window.get(), Qt::Key_F5);

        const Path file = user.scratch / fmt::format("{}.csv", refitting);
        Driver::onDialog([&](QWidget& dialog) {
            auto* waiting = qobject_cast<QProgressDialog*>(&dialog);
            EXPECT_NE(waiting, nullptr) << "the export did not wait";
            if (waiting == nullptr) return Driver::answerFileDialog(file);
            QObject::connect(waiting, &QDialog::accepted, [&] { Driver::answerFileDialog(file); });
        });
        user.press("Ctrl+E");
        EXPECT_THAT(readFile(file), AllOf(HasSubstr(fmt::format(",{},", keyOf(user.result().verdict()))),
                                          HasSubstr("header_contradicted"), Not(HasSubstr(",good,"))))
            << refitting;
    }
}

TEST(SensitivityWindow, FillsTheModelSdAndAClickShowsThatFit) {
    Driver user;
    user.example("metabolites");
    user.push("Sensitivity");
    EXPECT_GT(user.result().at("Glx", "ratio").model_sd.value_or(0), 0);
    EXPECT_THAT(user.find<ResultPanel>().table().csv(), HasSubstr("Model SD (%)"));

    auto& window = user.find<SensitivityWindow>();
    auto& points = user.find<SensitivityPlot>();
    const auto* spectrum = window.findChild<SpectrumPlot*>();
    const VectorXcd reported = spectrum->picture().traces.at(1).fid.samples;
    ASSERT_FALSE(points.points().empty());
    // The farthest point has no neighbour to be mistaken for.
    const auto point = std::ranges::max(
        points.points(), {}, [](const SensitivityPlot::Point& p) { return p.kept ? std::abs(p.change_percent) : 0; });
    QTest::mouseClick(&points, Qt::LeftButton, {}, points.pixelOf(point));
    EXPECT_EQ(spectrum->caption().toStdString(), user.result().variants.at(point.variant).label);
    EXPECT_FALSE(spectrum->picture().traces.at(1).fid.samples == reported);
    user.photograph("sensitivity", &window);

    const std::string before = encodeRecipe(user.recipe());
    user.push("Adopt these settings");
    EXPECT_FALSE(encodeRecipe(user.recipe()) == before);
    user.press("Ctrl+Z");
    EXPECT_TRUE(encodeRecipe(user.recipe()) == before);
}

}  // namespace residua
