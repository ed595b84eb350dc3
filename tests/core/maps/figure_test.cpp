#include "core/base/folders.h"
#include "core/dynamic/ready_laws.h"
#include "core/io/nifti/nifti_image.h"
#include "core/maps/map_figure.h"
#include "core/maps/map_files.h"
#include "core/maps/map_products.h"
#include "core/maps/shown_map.h"
#include "tests/support/scans.h"

namespace residua {
namespace {

/// One map of 10 by 10 voxels in two slices, with this SD everywhere.
MapSet setOf(const std::string& name, const std::string& quantity, float sd,
             const std::function<double(Index)>& value) {
    const Geometry geometry{{10, 10, 2}, Eigen::Matrix4d(Eigen::Vector4d(10, 10, 10, 1).asDiagonal())};
    Image values(geometry);
    for (Index k = 0; k < geometry.voxels(); ++k) values.values[k] = static_cast<float>(value(k));
    return {{.method = Method::metabolites},
            {{name, quantity, "", values, Image(geometry, sd), Image(geometry, sd), Image(geometry)}},
            Image(geometry, 2)};
}

ColourScale scaleOf(const MapSet& set, const MapLook& look = {}) {
    return shownMap(set, set.maps[0], look).scale;
}

std::size_t countOf(const std::string& text, const std::string& part) {
    std::size_t count = 0;
    for (std::size_t at = text.find(part); at != std::string::npos; at = text.find(part, at + 1)) ++count;
    return count;
}

}  // namespace

TEST(ColourScales, SuitTheQuantity) {
    const ColourScale ph = scaleOf(setOf("Pi", "ph", 0.02F, [](Index k) { return k < 6 ? 6.85 : 7.05; }));
    EXPECT_THAT(ph.low, ::testing::Optional(::testing::AllOf(::testing::Gt(6.7), ::testing::Le(6.85))));
    EXPECT_THAT(ph.high, ::testing::Optional(::testing::AllOf(::testing::Ge(7.05), ::testing::Lt(7.2))));
    const ColourScale even = scaleOf(setOf("Pi", "ph", 0.02F, [](Index k) { return 7 + 1e-3 * real(k % 3); }));
    EXPECT_GE(even.high.value_or(0) - even.low.value_or(0), 0.16) << "noise must not fill the colours";
    const MapSet ratios = setOf("tNAA", "ratio", 0.1F, [](Index k) { return 1.2 + 0.003 * real(k); });
    EXPECT_EQ(scaleOf(ratios).low, 0);
    const ColourScale change = scaleOf(setOf("Glu", "change", 0.01F, [](Index k) { return 0.001 * real(k - 60); }));
    EXPECT_EQ(change.colours, Colours::diverging);
    EXPECT_EQ(change.low, -change.high.value_or(0));
    EXPECT_EQ(scaleOf(ratios, {{{"ratio", {1, 3}}}}).high, 3);
    EXPECT_EQ(scaleOf(ratios, {{{"ratio", {1, 3}}, {"tNAA ratio", {1, 2}}}}).high, 2);
    EXPECT_GT(scaleOf(ratios, {{{"ratio", {5, 3}}}}).high, 5);
}

TEST(ShownMaps, FadeWithTheCrlb) {
    const MapSet set = setOf("Glu", "amplitude", 1, [](Index k) { return 100.0 / real(1 + k % 25); });
    const ShownMap shown = shownMap(set, set.maps[0], {.rejected = Rejected::faded, .limits = {.crlb_percent = 20}});
    EXPECT_EQ(shown.strengthAt(8), 1);
    EXPECT_NEAR(shown.strengthAt(14), 0.5, 1e-5);
    EXPECT_EQ(shown.strengthAt(22), 0);
}

TEST(MapFigures, HoldEachPanelAndShareTheirBars) {
    const MapSet first = setOf("tNAA", "ratio", 0.1F, [](Index) { return 1.5; });
    const MapSet second = setOf("tNAA", "ratio", 0.1F, [](Index) { return 2.9; });
    MapLook look{.figure = {.maps = {"TNAA"}, .slices = {1, 2}, .width_mm = 85}};
    const std::vector<FigureScan> scans{{"a <b>", first}, {"c", second}};
    for (const bool transposed : {false, true}) {
        look.figure.transposed = transposed;
        look.figure.width_mm = transposed ? 170 : 85;
        const std::string svg = figureOfMaps(scans, look);
        EXPECT_EQ(countOf(svg, "<image"), 2 * 4 + 2);
        EXPECT_THAT(svg, ::testing::AllOf(HasSubstr(fmt::format("width=\"{:.2f}mm\"", look.figure.width_mm)),
                                          HasSubstr(">tNAA / tCr<"), HasSubstr(">a &#60;b&#62;, Slice 2<"),
                                          HasSubstr(">3<"), HasSubstr(">CRLB (%)<")));
    }
    Recipe recipe{.method = Method::metabolites, .look = look};
    EXPECT_EQ(decodeRecipe(encodeRecipe(recipe)).look, look);
    look.figure.slices = {3};
    EXPECT_THROW(static_cast<void>(figureOfMaps(scans, look)), Error);
    EXPECT_THROW(static_cast<void>(figureOfMaps(scans, {.figure = {.maps = {"GABA"}}})), Error);
}

TEST(MapFigures, PutASingleMapBesideItsCrlb) {
    const MapSet set = setOf("tNAA", "ratio", 0.1F, [](Index) { return 1.5; });
    const std::string svg = figureOfMaps({{"a", set}}, {.figure = {.maps = {"tNAA"}, .width_mm = 170}});
    EXPECT_LT(std::stod(svg.substr(svg.find("height=\"") + 8)), 170);
}

TEST(MapFiles, AreTheChosenOnesWithTheirMasksAndLimits) {
    const Scratch scratch;
    const Dataset grid = scannerGrid();
    const MapSet maps = fitGrid({std::make_shared<Dataset>(grid)}, {.method = Method::metabolites}, {});
    EXPECT_THAT(maps.assumptions, Contains(HasSubstr("84 of the 100 voxels show no clear spectrum")));
    const Image percent = maps.find("Glu", "amplitude")->crlbPercent();
    const MapLook look{.limits = {.crlb_percent = percentile(percent.values, 50)}, .exported = {"glu"}};
    const Image region(grid.geometry(), 1);
    writeMaps(scratch / "maps", maps, grid, &region, look);
    EXPECT_FALSE(std::filesystem::exists(scratch / "maps/tNAA_amplitude.nii.gz"));
    EXPECT_TRUE((readImage(scratch / "maps/Glu_quality_mask.nii.gz").values ==
                 (percent.values <= static_cast<float>(*look.limits.crlb_percent)).cast<float>())
                    .all());
    EXPECT_THAT(readFile(scratch / "maps/regions.csv"), HasSubstr("these limits: CRLB ≤"));
}

TEST(MapFiles, ReplaceEachOtherTogetherAndSpareAStrangersFile) {
    const Scratch scratch;
    const auto entries = [](const Path& folder) {
        return std::distance(std::filesystem::directory_iterator(folder), {});
    };
    for (const std::string content : {"old", "new"})
        writeTogether(scratch / "out/maps", {{"a", content}, {"b", content}});
    EXPECT_EQ(readFile(scratch / "out/maps/b"), "new");
    EXPECT_EQ(entries(scratch / "out"), 1);
    writeFile(scratch / "out/maps/notes", "mine");
    writeTogether(scratch / "out/maps", {{"a", "third"}, {"b", "third"}});
    EXPECT_EQ(readFile(scratch / "out/maps/a") + readFile(scratch / "out/maps/notes"), "thirdmine");
    EXPECT_THROW(writeTogether(scratch / "out/maps", {{"a", "fourth"}, {"no/such", ""}}), Error);
    EXPECT_EQ(readFile(scratch / "out/maps/a"), "third");
    EXPECT_EQ(entries(scratch / "out/maps"), 3);
}

TEST(GridsOverTime, MapTheUnknownsOfALaw) {
    const Dataset grid = labelledGrid();
    Recipe recipe{.method = Method::dynamic, .dynamic = proposedSettings(grid)};
    recipe.dynamic.law = "Glx.amplitude = top * (1 - exp(-t / tau))";
    const MapSet maps = fitGrid({std::make_shared<Dataset>(grid)}, recipe, {});
    for (Index voxel = 0; voxel < grid.voxels(); ++voxel) {
        const Index x = grid.geometry().place(voxel)[0];
        ASSERT_EQ(maps.state(voxel), x == 0 ? VoxelState::outside : VoxelState::fitted) << voxel;
        if (x == 0) continue;
        const Row tau = voxelResult(maps, voxel).at("Glx", "tau");
        EXPECT_NEAR(tau.value, 600 * real(x), 3.5 * tau.sd.value_or(0));
        EXPECT_LT(tau.sd.value_or(kInfinity), 0.2 * tau.value);
    }
    const Chart course = courseOf(maps, "Glx", 1);
    ASSERT_EQ(course.series.size(), 2);
    EXPECT_EQ(course.series[0].x.back(), 11 * 300);
    EXPECT_NEAR(course.series[1].y[2] / course.series[1].y.back(), 1 - std::exp(-1), 0.04);
    const Curves last = phasedVoxel(grid, &maps, 1 + 11 * grid.voxels());
    EXPECT_NEAR((last.data.samples - last.model).norm() / std::sqrt(2.0 * 256), 0.5, 0.05);
    EXPECT_NEAR(std::arg(last.model[0]), 0, 0.05) << "it is phased";
}

TEST(Tissues, AreNotRegressedOnTheEdgeOfTheExcitedVolume) {
    const auto inner = [](Index k) { return k % 10 > 1 && k % 10 < 8; };
    const auto grey = [](Index k) { return real(k / 10 % 10) / 9; };
    MapSet set = setOf("tNAA", "ratio", 0.1F, [&](Index k) { return inner(k) ? 1.75 - 0.45 * grey(k) : 3 * grey(k); });
    for (const MapSet& more : {setOf(kOverall, "grey_share", 0, grey),
                               setOf(kOverall, "white_share", 0, [&](Index k) { return 1 - grey(k); }),
                               setOf(kOverall, "snr", 0, [](Index k) { return k % 10 % 9 == 0 ? 10 : 40; })})
        set.maps.push_back(more.maps[0]);
    EXPECT_NEAR(regionStatistics(set, Image(set.states.geometry, 1)).at("tNAA", "ratio_grey").value, 1.3, 1e-4);
}

}  // namespace residua
