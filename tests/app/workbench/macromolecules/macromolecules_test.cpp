#include <QTest>
#include <QtWidgets>

#include "tests/support/driver.h"

namespace residua {

TEST(MacromoleculesWorkspace, IterateCompareUndoTemplateAndReopen) {
    Driver user;
    user.example("macromolecules");
    const auto history = [&] { return user.recipe().macromolecules.history; };
    const double fitted = user.result().at("Cr_3.9", "amplitude").value;
    user.push("Tighten");
    ASSERT_EQ(history().size(), 2U);

    const Handle top = user.plot().handles()[0];
    Driver::drag(user.plot(), user.plot().pixelOf(top.ppm, top.height), user.plot().pixelOf(top.ppm, 1.6 * top.height));
    EXPECT_NEAR(user.result().at("Cr_3.9", "amplitude").value, 1.6 * fitted, 0.1 * fitted);
    EXPECT_LT(user.result().at("Cr_3.9", "left_percent").value, -15);
    ASSERT_EQ(history().size(), 3U);

    user.showTab("pages", 2);
    EXPECT_EQ(user.plot().picture().traces[0].name, "Iteration 3");
    EXPECT_GT(user.plot().picture().traces.back().fid.samples.norm(), fitted);
    Driver::clickItem(user.find<QListWidget>("history"), 0);
    user.push("Go back to it");
    EXPECT_NEAR(user.result().at("Cr_3.9", "amplitude").value, fitted, 1e-9);
    user.press("Ctrl+Z");
    user.press("Ctrl+Z");
    ASSERT_EQ(history().size(), 2U);

    const double tightened = user.result().at("Cr_3.9", "amplitude").value;
    Driver::answerFileDialog(user.scratch / "template.json");
    user.trigger("Save as a template…");
    const auto saved = history();
    ASSERT_TRUE(user.window->files().saveTo(user.scratch / "mm.residua"));
    Fid other = user.window->document().fid().value();
    user.restart();
    user.drop(user.scratch / "mm.residua");
    EXPECT_TRUE(history() == saved);

    other.samples *= 1000;
    user.drop(user.scratch.spectrum("other.nii", other));
    Driver::answerFileDialog(user.scratch / "template.json");
    user.trigger("Apply a template…");
    EXPECT_NEAR(user.result().at("Cr_3.9", "amplitude").value / tightened, 1000, 1);
}

TEST(MacromoleculesWorkspace, TheSeriesProposesPeaksAndTheResultReachesABasis) {
    Driver user;
    user.example("macromolecules");
    user.window->document().editRecipe("", [](Recipe& recipe) { recipe.macromolecules.residuals = {}; });
    user.showTab("pages", 1);
    user.push("Add the proposed peaks");
    EXPECT_GT(user.result().at("Cr_3.9", "amplitude").value, 0);
    user.showTab("pages", 3);
    EXPECT_EQ(user.plot().picture().traces[0].name, "HLSVD");
    Driver::onDialog(Driver::accept);
    user.push("Add to a basis…");
    ASSERT_NE(user.recipe().metabolites.basis, nullptr);
    EXPECT_THAT(user.recipe().metabolites.basis->find("MM")->origin, HasSubstr("assisted AMARES"));
}

TEST(MacromoleculesWorkspace, ThePreviewRefitsTheOrdinaryScanAfterADrag) {
    SKIP_WITHOUT_REAL_DATA();
    Driver user;
    user.drop(realData("formats/philips_sdat/brain_3T_with_mm/press_te30.SDAT"));
    user.drop(realData("formats/philips_sdat/brain_3T_with_mm/press_te30_ti600.SDAT"));
    user.window->showWorkspace("macromolecules");
    user.settle();
    user.trigger("Those that stand out");
    EXPECT_LT(user.result().at("NAA_2.0", "amplitude").value, 0);
    SpectrumPlot& plot = user.plot();
    user.showTab("lists", 1);
    const auto figures = [&] {
        user.settle();
        user.settle();
        return user.find<QLabel>("preview figures").text();
    };
    const QString before = figures();
    EXPECT_THAT(before.toStdString(), HasSubstr("tNAA"));
    user.photograph("mm-preview");
    const Handle top = plot.handles().at(0);
    Driver::drag(plot, plot.pixelOf(top.ppm, top.height), plot.pixelOf(top.ppm, -3 * top.height));
    EXPECT_NE(figures(), before);
}

}  // namespace residua
