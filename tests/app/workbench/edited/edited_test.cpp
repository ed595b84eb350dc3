#include <QTest>
#include <QtWidgets>

#include "tests/support/driver.h"

namespace residua {

TEST(EditedWorkspace, ADragOfTheFrequencyShowsInTheDifferenceAtOnce) {
    Driver user;
    user.example("edited");
    const double fitted = user.result().at("GABA+", "ratio").value;
    EXPECT_NEAR(fitted, 0.3, 0.04);
    user.photograph("edited");
    const auto difference = [&] {
        return std::ranges::find(user.plot().picture().traces, Role::data, &Trace::role)->fid.samples;
    };
    const VectorXcd before = difference();
    auto& slider = user.find<QSlider>();
    Driver::drag(slider, slider.rect().center(), slider.rect().center() + QPoint(slider.width() / 6, 0));
    EXPECT_NE(user.recipe().edited.shift_hz, 0);
    QApplication::processEvents();
    EXPECT_GT(relativeError(difference(), before), 0.02);
    EXPECT_TRUE(user.result().has("poor_subtraction"));
    user.push("Let the fit align them");
    EXPECT_EQ(user.result().at("GABA+", "ratio").value, fitted);
    user.choose("edited view", 2);
    EXPECT_EQ(user.plot().picture().traces.size(), 4U);
    user.photograph("edited-all");

    ASSERT_TRUE(user.window->files().saveTo(user.scratch / "edited.residua"));
    user.restart();
    user.drop(user.scratch / "edited.residua");
    EXPECT_EQ(user.result().at("GABA+", "ratio").value, fitted);
}

TEST(EditedWorkspace, TheLegendKeepsClearOfTheTallPeakOnTheRight) {
    Driver user;
    user.example("edited");
    SpectrumPlot& plot = user.plot();
    plot.replot();
    ASSERT_TRUE(plot.legend->visible());
    for (int k = 0; k < plot.graphCount(); ++k) {
        const QCPGraph* graph = plot.graph(k);
        EXPECT_TRUE(std::ranges::none_of(*graph->data(), [&](const QCPGraphData& point) {
            return plot.legend->outerRect().contains(graph->coordsToPixels(point.key, point.value).toPoint());
        })) << graph->name().toStdString();
    }
}

TEST(EditedWorkspace, ARealPairOpensFitted) {
    SKIP_WITHOUT_REAL_DATA();
    Driver user;
    user.drop(realData("scans/mega_3T/subject4_both.nii.gz"));
    EXPECT_NEAR(user.result().at("GABA+", "ratio").value, 0.35, 0.15);
    user.photograph("edited-real");
}

}  // namespace residua
