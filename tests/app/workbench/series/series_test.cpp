#include <QTest>
#include <QtWidgets>

#include "app/workbench/series/group_tree.h"
#include "tests/support/driver.h"
#include "widgets/tables/edit_table.h"

namespace residua {

TEST(SeriesWorkspace, PatternsMoveBordersDragAndATableIsPasted) {
    Driver user;
    user.example("series");
    EXPECT_NEAR(user.result().at("NAA_acetyl", "t2_ms").value, 298, 15);
    const double before = user.result().at("(overall)", "free_parameters").value;
    auto& tree = user.find<GroupTree>();
    tree.setCurrentItem(tree.findItems("Glu", Qt::MatchRecursive).at(0));
    tree.moveSelectedTo(-1);
    EXPECT_NEAR(user.result().at("(overall)", "free_parameters").value, before + 2, 2);
    EXPECT_NEAR(user.result().at("Glu", "t2_ms").value, 190, 30);

    const Handle border = user.plot().handles().at(0);
    Driver::drag(user.plot(), user.plot().pixelOf(border.ppm, 0), user.plot().pixelOf(border.ppm - 0.055, 0));
    EXPECT_NEAR(backgroundPpm(user.recipe().series.background_starts.at(1) - 0.5), border.ppm - 0.053, 0.01);
    QTest::mouseClick(user.window->findChild<QToolButton*>("cancel"), Qt::LeftButton);
    user.settle();
    EXPECT_EQ(user.window->workspace().currentResult(), nullptr);

    user.showTab("lists", 1);
    QApplication::clipboard()->setText("20\t\t2000\n30\t\t2000\n");
    QTest::keyClick(&user.find<EditTable>("series rows"), Qt::Key_V, Qt::ControlModifier);
    EXPECT_THAT(user.takeMessage(), HasSubstr("2 rows, but there are 31"));

    QApplication::clipboard()->setText("TE\tTR\tOperator\n" + QString("20\t2000\tx\n").repeated(31));
    QTest::keyClick(&user.find<EditTable>("series rows"), Qt::Key_V, Qt::ControlModifier);
    EXPECT_THAT(user.takeMessage(), HasSubstr("Operator"));
}

TEST(SeriesWorkspace, SeparateFilesBecomeASeriesInOneSelection) {
    Driver user;
    user.example("series");
    const auto source = user.window->document().prepared()->data;
    std::vector<Path> files;
    for (const Index k : {0, 4, 8}) files.push_back(user.scratch.spectrum(fmt::format("te{}.nii", k), source->fid(k)));
    user.window->files().openSeries(files);
    user.settle();
    EXPECT_EQ(user.window->document().prepared()->data->count(), 3);
    EXPECT_NEAR(user.result().at("NAA_acetyl", "t2_ms").value, 290, 60);
}

}  // namespace residua
