#include <QTest>
#include <QtWidgets>

#include "core/report/result_text.h"
#include "core/signal/fourier.h"
#include "core/spin/basis_files.h"
#include "tests/support/driver.h"
#include "widgets/tables/edit_table.h"
#include "widgets/tables/result_panel.h"

namespace residua {

TEST(MetabolitesWorkspace, SwitchingASignalOrMovingTheBaselineRefits) {
    Driver user;
    user.example("metabolites");
    const Row naa = user.result().at("tNAA", "concentration");
    const double of_fit = naa.value * relativeSdPercent(user.result().at("tNAA", "amplitude")).value_or(kNaN) / 100;
    EXPECT_NEAR(naa.value, 12.2, 2 * of_fit);
    EXPECT_LT(naa.sd.value_or(kInfinity), 1);
    user.showTab("controls", 2);
    Driver::tick(user.find<QListWidget>("entries"), "Glu");
    user.showTab("controls", 0);
    EXPECT_EQ(user.result().find("Glu", "amplitude"), nullptr);
    user.press("Ctrl+Z");
    QTest::keyClick(&user.find<QComboBox>("Kind"), Qt::Key_Down);
    EXPECT_THAT(user.result().assumptions, Contains(HasSubstr("of one stiffness")));
    QTest::keyClick(&user.find<QComboBox>("MM lines"), Qt::Key_Down);
    EXPECT_EQ(user.result().find("MM30", "amplitude"), nullptr);
    QTest::keyClick(&user.find<QSlider>("Flexibility slider"), Qt::Key_End);
    EXPECT_NEAR(user.result().at("(overall)", "baseline_per_ppm").value, 8, 0.01);

    Driver::answerFileDialog(user.scratch / "r.json");
    user.trigger("Recipe…");
    const Signals raw = user.window->document().scan()->raw;
    writeDataset(user.scratch / "scan.nii", *raw.data, raw.water.get());
    EXPECT_EQ(cli({"run", user.scratch / "r.json", user.scratch / "scan.nii", "--water", user.scratch / "scan_ref.nii",
                   "--json"})
                  .value("Glu", "concentration"),
              user.result().at("Glu", "concentration").value);
}

TEST(MetabolitesWorkspace, AClickOnAValueShowsItsBudget) {
    Driver user;
    user.example("metabolites");
    const Row naa = user.result().at("tNAA", "concentration");
    TextTable& table = user.find<ResultPanel>().table();
    const auto click = [&](int column) {
        QTest::mouseClick(table.viewport(), Qt::LeftButton, {},
                          table.visualRect(table.model()->index(0, column)).center());
        return QApplication::activePopupWidget();
    };
    EXPECT_EQ(click(0), nullptr);
    QWidget* popup = click(1);
    ASSERT_NE(popup, nullptr);
    user.photograph("budget", popup);
    QStringList texts;
    for (const QLabel* label : popup->findChildren<QLabel*>()) texts << label->text();
    EXPECT_EQ(texts.value(texts.indexOf("Noise (CRLB)") + 1).toStdString(),
              fmt::format("{:.1f} %", crlbPercent(naa).value_or(0)));
    for (const char* cause : {"Macromolecules", "Baseline", "Line shape", "Water"})
        EXPECT_TRUE(texts.contains(cause)) << cause;
    EXPECT_FALSE(texts.contains("Relaxation"));  // the example is not corrected for it
    QTest::keyClick(popup, Qt::Key_Escape);
    EXPECT_EQ(QApplication::activePopupWidget(), nullptr);
}

TEST(StudyWorkspace, LearnsAModelThatAScanCanForget) {
    Driver user;
    user.example("study");
    auto& learn = user.find<QCheckBox>("Learn the model");
    QTest::mouseClick(&learn, Qt::LeftButton, {}, {6, learn.height() / 2});
    user.push("This project's scans");
    auto& table = user.find<TextTable>("cohort");
    const QPoint first = table.visualRect(table.model()->index(0, 0)).center();
    QTest::mouseClick(table.viewport(), Qt::LeftButton, {}, first);
    QTest::mouseDClick(table.viewport(), Qt::LeftButton, {}, first);
    EXPECT_TRUE(user.result().has("model_learnt"));
    user.push("Forget the learnt model");
    EXPECT_FALSE(user.result().has("model_learnt"));
}

TEST(BasisWorkspace, SimulatesEditsAndExports) {
    Driver user;
    user.trigger("Basis");
    user.enter("TE (ms)", "30 144");
    Driver::onDialog([](QWidget& dialog) {
        dialog.findChild<QPlainTextEdit*>()->setPlainText("metabolite Suc\ngroup all 4\nspins 2,39");
        Driver::accept(dialog);
    });
    user.push("New…");
    user.push("Simulate");
    const auto& bases = user.window->document().project().bases;
    ASSERT_EQ(bases.size(), 2U);
    EXPECT_EQ(user.plot().picture().traces.size(), 21U);

    Driver::typeInto(user.find<EditTable>(), 20, 2, "0.5");
    const auto height = [&](int row) {
        return fft(user.plot().picture().traces.at(row).fid.samples).cwiseAbs().maxCoeff();
    };
    EXPECT_NEAR(height(0), 1, 1e-6) << "each entry is drawn at one height, times its scale";
    EXPECT_NEAR(height(20), 0.5, 1e-6);
    Driver::typeInto(user.find<EditTable>(), 20, 0, "Cr");
    EXPECT_THAT(user.find<EditTable>().complaint().toStdString(), HasSubstr("twice"));
    Driver::answerFileDialog(user.scratch / "out.BASIS");
    user.trigger("As an LCModel file…");
    EXPECT_NEAR(readBasis(user.scratch / "out.BASIS").find("Suc")->samples[0].real(), 2, 1e-5);
}

}  // namespace residua
