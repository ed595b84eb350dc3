#include <QLabel>
#include <QTest>

#include "core/peaks/sheet/constraint_text.h"
#include "core/report/result_text.h"
#include "tests/support/driver.h"
#include "widgets/tables/peak_table.h"
#include "widgets/tables/result_panel.h"

namespace residua {
namespace {

Fid threeLines() {
    return noisy(linesFid({{2.01, 30, 6}, {3.03, 20, 7}, {3.22, 12, 7}}, 2048), 0.5);
}

/// Notes what an object is asked to repaint, and whether to lay itself out.
class Watcher : public QObject {
public:
    explicit Watcher(QObject& watched) { watched.installEventFilter(this); }

    QRegion painted;
    int layouts = 0;

protected:
    bool eventFilter(QObject* /*watched*/, QEvent* event) override {
        if (const auto* paint = dynamic_cast<QPaintEvent*>(event)) painted += paint->region();
        if (event->type() == QEvent::LayoutRequest) ++layouts;
        return false;
    }
};

}  // namespace

TEST(PeaksWorkspace, OpenClickLinkDragUndoSaveReopen) {
    Driver user;
    const Path scan = user.scratch.spectrum("scan.nii.gz", threeLines());
    Driver::answerFileDialog(scan);
    user.press("Ctrl+O");
    for (const double ppm : {2.02, 3.02, 3.22}) user.clickAt(ppm);
    EXPECT_NEAR(user.result().at("Cr", "amplitude").value, 20, 0.5);

    Driver::typeInto(user.find<PeakTable>(), 1, 1 + static_cast<int>(Quantity::width), "Cho");
    EXPECT_EQ(user.result().at("Cr", "linewidth_hz").value, user.result().at("Cho", "linewidth_hz").value);
    const Recipe linked = user.recipe();
    const std::string results = resultsCsv({user.result()});

    const Handle top = user.plot().handles()[0];
    Driver::drag(user.plot(), user.plot().pixelOf(top.ppm, top.height),
                 user.plot().pixelOf(top.ppm + 0.03, top.height / 2));
    EXPECT_NEAR(user.recipe().peaks.peaks[0].ppm.value, 2.04, 0.008);
    EXPECT_NEAR(user.recipe().peaks.peaks[0].amplitude.value, 15, 1);
    user.press("Ctrl+Z");
    EXPECT_TRUE(user.recipe() == linked) << "the whole drag is one step";

    QTest::keyClick(&user.plot(), Qt::Key_Plus);
    const PlotView zoomed = user.plot().view();
    Driver::answerFileDialog(user.scratch / "work.residua");
    user.press("Ctrl+S");
    Driver::answerFileDialog(user.scratch / "recipe.json");
    user.trigger("Recipe…");
    EXPECT_EQ(cli({"run", user.scratch / "recipe.json", scan, "--json"}).value("Cr", "amplitude"),
              user.result().at("Cr", "amplitude").value);

    std::filesystem::remove(scan);
    user.restart();
    user.drop(user.scratch / "work.residua");
    EXPECT_EQ(resultsCsv({user.result()}), results);
    EXPECT_EQ(user.plot().view(), zoomed);
}

TEST(PeaksWorkspace, TheResidualFollowsADragBeforeAnyFit) {
    Driver user;
    user.drop(user.scratch.spectrum("scan.nii", noisy(linesFid({{2.01, 30, 6}}), 0.1)));
    user.clickAt(2.01);
    const auto residual = [&] { return user.plot().picture().traces.back().fid.samples.norm(); };
    const double fitted = residual();
    const Handle flank = user.plot().handles().at(2);
    const QPoint at = user.plot().pixelOf(flank.ppm, flank.height);
    QTest::mousePress(&user.plot(), Qt::LeftButton, {}, at);
    Driver::moveTo(user.plot(), at - QPoint(8, 0));
    EXPECT_GT(residual(), 5 * fitted);
    user.settle();
    EXPECT_GT(residual(), 5 * fitted) << "the refit must not pull the peak from under the pointer";
    QTest::mouseRelease(&user.plot(), Qt::LeftButton, {}, at - QPoint(8, 0));
    user.settle();
    EXPECT_NEAR(residual(), fitted, 1e-3 * fitted);
    QTest::keyClick(&user.plot(), Qt::Key_Delete);
    EXPECT_THAT(user.recipe().peaks.peaks, IsEmpty());
}

TEST(PeaksWorkspace, ADragRepaintsItsOwnRowAndLaysNothingOut) {
    Driver user;
    user.drop(user.scratch.spectrum("scan.nii", threeLines()));
    for (const double ppm : {2.01, 3.03, 3.22}) user.clickAt(ppm);
    user.push("automatic");  // off, since a new result may need more room
    const QPoint top = user.plot().pixelOf(user.plot().handles().at(0).ppm, user.plot().handles().at(0).height);
    QTest::mousePress(&user.plot(), Qt::LeftButton, {}, top);
    Driver::moveTo(user.plot(), top + QPoint(0, 20));
    user.settle();
    const auto& table = user.find<PeakTable>();
    const Watcher rows(*table.viewport());
    const Watcher window(*user.window->centralWidget());
    Driver::moveTo(user.plot(), top + QPoint(0, 40));
    QApplication::processEvents();
    EXPECT_TRUE(rows.painted.intersects(table.visualRect(table.model()->index(0, 1))));
    EXPECT_FALSE(rows.painted.intersects(table.visualRect(table.model()->index(2, 1))));
    EXPECT_EQ(window.layouts, 0);
    QTest::mouseRelease(&user.plot(), Qt::LeftButton, {}, top + QPoint(0, 40));
}

TEST(PeaksWorkspace, HandlesStayOnTheirPeaksWhenTheDisplayChanges) {
    Driver user;
    user.drop(user.scratch.spectrum("scan.nii", noisy(linesFid({{2.01, 30, 6}}, 2048), 0.01)));
    user.clickAt(2.01);
    for (const double broadening_hz : {0.0, 6.0}) {
        user.window->document().editRecipe({}, [&](Recipe& recipe) { recipe.display.lorentz_hz = broadening_hz; });
        user.settle();
        const double height = 30 / (kPi * (6 + broadening_hz));
        EXPECT_NEAR(user.plot().handles().at(0).height, height, 0.02 * height);
    }
}

TEST(PeaksWorkspace, ThreeClicksFitEachRealBrain) {
    SKIP_WITHOUT_REAL_DATA();
    for (const char* file :
         {"formats/philips_sdat/brain_3T_with_mm/press_te30.SDAT", "formats/philips_sdat/brain_3T_te35/press_te35.sdat",
          "formats/siemens_rda/brain_3T_svs_30.rda", "formats/siemens_ima/brain_3T_svs_30.IMA",
          "formats/nifti_mrs/steam_7T_metab.nii.gz", "formats/nifti_mrs/steam_7T_metab_raw.nii.gz",
          "formats/varian/7T_STEAM_TE6ms_human.fid", "scans/slaser_3T/subject1.nii.gz",
          "scans/slaser_3T/subject3.nii.gz", "scans/slaser_3T/subject5.nii.gz", "scans/slaser_3T/subject7.nii.gz",
          "scans/mega_3T/subject1_off.nii.gz", "scans/mega_3T/subject3_off.nii.gz"}) {
        SCOPED_TRACE(file);
        Driver user;
        user.drop(realData(file));
        const FitResult whole = user.result();
        user.window->showWorkspace("peaks");
        user.settle();
        for (const double ppm : {2.008, 3.027, 3.21}) user.clickAt(ppm + whole.at("(overall)", "shift_ppm").value);
        ASSERT_THAT(namesOf(user.recipe().peaks.peaks), ElementsAre("NAA", "Cr", "Cho"));
        const double width_hz = whole.at("(overall)", "linewidth_hz").value;
        for (const char* name : {"NAA", "Cr", "Cho"})
            EXPECT_NEAR(user.result().at(name, "linewidth_hz").value / width_hz, 1.1, 0.45) << name;
        EXPECT_THAT(user.result().warnings, IsEmpty());
        user.photograph("three-clicks-" + Path(file).filename().string());
    }
}

TEST(PeaksWorkspace, AClickAcceptsTheSuggestedPeak) {
    Driver user;
    user.drop(user.scratch.spectrum("scan.nii", threeLines()));
    user.clickAt(2.01);
    const Handle offer = user.plot().handles().back();
    EXPECT_EQ(offer.label, "Cr?");
    QTest::mouseClick(&user.plot(), Qt::LeftButton, {}, user.plot().pixelOf(offer.ppm, offer.height));
    user.settle();
    user.press("Ins");
    EXPECT_NEAR(user.result().at("Cho", "ppm").value, 3.22, 0.003);
    EXPECT_THAT(namesOf(user.recipe().peaks.peaks), ElementsAre("NAA", "Cr", "Cho"));
    EXPECT_NE(user.plot().handles().back().shape, Handle::Shape::offer) << "nothing is left";
    user.enter("Sums, ratios", "NAA/Cr");
    user.settle();
    EXPECT_THAT(user.find<QLabel>("derived").text().toStdString(),
                HasSubstr(formatEstimate(user.result().at("NAA/Cr", "ratio")).substr(0, 4)));
}

TEST(PeaksWorkspace, ConstraintsAreChosenInWordsAndDraggedOnThePlot) {
    Driver user;
    user.drop(user.scratch.spectrum("scan.nii", threeLines()));
    for (const double ppm : {2.01, 3.03}) user.clickAt(ppm);
    const auto dragFirst = [&](Handle::Shape shape, double by_ppm) {
        const Handle handle = *std::ranges::find(user.plot().handles(), shape, &Handle::shape);
        Driver::drag(user.plot(), user.plot().pixelOf(handle.ppm, handle.height),
                     user.plot().pixelOf(handle.ppm + by_ppm, handle.height));
        user.settle();
    };
    const double lowest = user.recipe().peaks.peaks[1].ppm.lower.value_or(0);
    dragFirst(Handle::Shape::bound, -0.1);
    EXPECT_NEAR(user.recipe().peaks.peaks[1].ppm.lower.value_or(0), lowest - 0.1, 0.01);

    user.choose("It is", 4);
    user.enter("Plus", "1,1");
    EXPECT_NEAR(user.result().at("Cr", "ppm").value - user.result().at("NAA", "ppm").value, 1.1, 1e-9);
    EXPECT_THAT(user.find<QLabel>("in words").text().toStdString(), HasSubstr("Shift: that of NAA + 1.1"));
    dragFirst(Handle::Shape::link, -0.04);
    EXPECT_NEAR(user.recipe().peaks.peaks[1].ppm.offset, 1.02, 0.015);

    user.choose("Parameter", 2);
    user.choose("It is", 2);
    user.enter("Mean", "9");
    user.enter("Give or take", "0.001");
    EXPECT_NEAR(user.result().at("Cr", "linewidth_hz").value, 9, 0.01);
    user.photograph("peak-in-words");
}

TEST(PeaksWorkspace, ExplainsACycleInPlaceAndKeepsTheOldEntry) {
    Driver user;
    user.drop(user.scratch.spectrum("scan.nii", threeLines()));
    user.push("Find peaks");
    ASSERT_EQ(user.recipe().peaks.peaks.size(), 3U);
    const Recipe before = user.recipe();
    Driver::typeInto(user.find<PeakTable>(), 0, 1 + static_cast<int>(Quantity::phase), "Cr");
    EXPECT_THAT(user.find<PeakTable>().complaint().toStdString(), HasSubstr("cycle"));
    EXPECT_TRUE(user.recipe() == before);
}

TEST(PeaksWorkspace, TinyAmplitudesAreShownAndTypedInTheUnitOfTheHeading) {
    Driver user;
    Fid tiny = threeLines();
    tiny.samples *= 1e-6;
    user.drop(user.scratch.spectrum("scan.nii", tiny));
    user.push("Find peaks");
    auto& table = user.find<PeakTable>();
    EXPECT_EQ(table.model()->headerData(1, Qt::Horizontal).toString(), "Amplitude (10⁻⁶ a.u.)");
    EXPECT_NEAR(table.model()->index(0, 1).data().toString().section(' ', 0, 0).toDouble(), 30, 3);
    Driver::typeInto(table, 0, 1, "25 [10 .. 28]");
    EXPECT_NEAR(user.result().at("NAA", "amplitude").value, 28e-6, 1e-12);
    Driver::typeInto(table, 1, 1, "NAA*~0.4 [0 .. 0.5]");
    EXPECT_NEAR(user.result().at("Cr", "amplitude").value, 14e-6, 1e-12) << "a ratio has no unit";
}

TEST(PeaksWorkspace, ADoubleClickResetsTheViewAndAddsNoPeak) {
    Driver user;
    user.drop(user.scratch.spectrum("scan.nii", threeLines()));
    QTest::keyClick(&user.plot(), Qt::Key_Plus);
    user.clickAt(2.01);
    QTest::mouseDClick(&user.plot(), Qt::LeftButton, {}, {300, 12});
    EXPECT_THAT(user.recipe().peaks.peaks, IsEmpty());
    EXPECT_THAT(user.plot().view().x_range, IsEmpty());
    EXPECT_FALSE(user.window->document().undoStack().canRedo());
}

TEST(PeaksWorkspace, PhaseRemoveAndReferenceToolsMakeSteps) {
    Driver user;
    const Fid fid = noisy(linesFid({{1.84, std::polar(30.0, 1.0), 6}, {3.6, 200, 9}}, 2048), 0.2);
    user.drop(user.scratch.spectrum("scan.nii", fid));
    user.trigger("Remove");
    Driver::drag(user.plot(), user.plot().pixelOf(3.9, 0), user.plot().pixelOf(3.3, 0));
    user.settle();
    user.trigger("Phase");
    Driver::drag(user.plot(), {300, 100}, {360, 104});
    user.settle();
    EXPECT_EQ(std::get<PhaseStep>(user.recipe().steps.at(1).action), PhaseStep{30});
    user.clickAt(1);
    user.trigger("Reference");
    Driver::onDialog([](QWidget& dialog) {
        dialog.findChild<NumberBox*>()->setValue(2.008);
        QTest::keyClick(&dialog, Qt::Key_Return);
    });
    user.clickAt(1.84);
    user.clickAt(2.0);
    EXPECT_NEAR(user.result().at("NAA", "ppm").value, 2.008, 1e-3);
    EXPECT_NEAR(user.result().at("NAA", "phase_deg").value, 0, 3);

    const double sd = user.result().at("NAA", "amplitude").sd.value_or(0);
    user.enter("Lorentzian", "5,5");
    EXPECT_EQ(user.plot().apodisation().lorentz_hz, 5.5);
    EXPECT_EQ(user.result().at("NAA", "amplitude").sd, sd) << "apodisation must not reach the fit";
}

}  // namespace residua
