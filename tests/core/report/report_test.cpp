#include "core/report/report.h"

#include <regex>

#include "core/base/csv.h"
#include "core/batch/study_report.h"
#include "core/report/result_layout.h"
#include "core/report/result_text.h"
#include "core/report/svg_chart.h"
#include "tests/support/support.h"

namespace residua {
namespace {

FitResult twoMetabolites(double naa = 3.16e-5) {
    FitResult result;
    result.rows = {{"tNAA", "ratio", naa / 2e-5, 0.05},
                   {"tNAA", "amplitude", naa, 1.6e-6, "a.u."},
                   {"tCr", "ratio", 1, {}, "", Flag::fixed},
                   {"tCr", "amplitude", 2e-5, 4e-6, "a.u."},
                   {"(overall)", "snr", 40}};
    result.rows[1].budget.addVariance(Cause::noise, square(0.8e-6));
    result.rows[3].budget.addVariance(Cause::noise, square(3e-6));
    result.rows[3].on_prior = true;
    result.curves.data = linesFid({}, 256);
    result.curves.data.samples[0] = 1;
    result.curves.model = result.curves.data.samples;
    result.curves.components = {{"tNAA", result.curves.model / 2}, {"<tCr>", result.curves.model / 2}};
    return result;
}

}  // namespace

TEST(ResultLayout, HasALineForEachNameOneScaleAndACrlbOfOneQuantity) {
    const FitResult result = twoMetabolites();
    const ResultLayout layout(result);
    EXPECT_THAT(layout.cells(result),
                ElementsAre(ElementsAre("Name", "Ratio (to tCr)", "Amplitude (10⁻⁶ a.u.)", "CRLB (%)"),
                            ElementsAre("tNAA", "1.580 ± 0.050", "31.6 ± 1.6", "2.5"),
                            ElementsAre("tCr", "1 (fixed)", "20.0 ± 4.0", "15.0 †")));
    EXPECT_THAT(layout.overallFigures(), ElementsAre("SNR 40"));
    EXPECT_EQ(formatEstimate({.value = -0.2, .sd = 16}), "0 ± 16");
    EXPECT_THAT(resultsCsv({result}), HasSubstr("3.16e-05"));
    EXPECT_THAT(layout.legend(), AllOf(HasSubstr("noise alone"), HasSubstr("†")));
    for (const CsvRow& line :
         namedColumns(resultsCsv({result}), {"name", "quantity", "sd", "crlb", "crlb_percent", "on_prior"}, 6)) {
        if (line.cell(0) != "tCr" || line.cell(1) != "amplitude") continue;
        EXPECT_EQ(line.cell(2) + " " + line.cell(5), "4e-06 yes");
        EXPECT_NEAR(std::stod(line.cell(3)), 3e-6, 1e-12);
        EXPECT_NEAR(std::stod(line.cell(4)), 15, 1e-9);
    }
}

TEST(ResultLayout, PutsUnitsThatDifferIntoTheCellsAndKeepsEveryModelSd) {
    FitResult result;
    result.rows = {
        {"A", "mean_a", 2, {}, "mM"}, {"B", "mean_a", 3e-6, {}, "a.u."}, {"B", "ph", 7, 0.1, "", Flag::none, 0.25}};
    EXPECT_THAT(ResultLayout(result).cells(result),
                ElementsAre(ElementsAre("Name", "Mean A", "pH", "Model SD"), ElementsAre("A", "2 mM", "", ""),
                            ElementsAre("B", "3 10⁻⁶ a.u.", "7.00 ± 0.10", "0.25")));
}

TEST(Report, LeadsWithTheVerdictAndKeepsNamesAsText) {
    const FitResult result = twoMetabolites();
    const std::string html = reportHtml({"Doe", {std::make_shared<Dataset>(result.curves.data)}}, result);
    std::size_t at = 0;
    for (const char* part :
         {"Verdict: Good", "<svg", ">Results<", ">Quality<", ">Components<", ">MRSinMRS<", ">Methods<", ">Settings<"}) {
        at = html.find(part, at);
        ASSERT_NE(at, std::string::npos) << part;
    }
    EXPECT_THAT(html, AllOf(HasSubstr("&#60;tCr&#62;"), Not(HasSubstr("<tCr>")), Not(HasSubstr("Doe"))));
}

TEST(Report, LeavesOutToweringWaterUnlessItIsFittedAndKeepsTheResidualClear) {
    const Fid naa = linesFid({{2.01, 1, 5}});
    const Fid water = linesFid({{4.65, 100, 5}});
    Curves curves{{naa.samples + water.samples, naa.acquisition}, water.samples, {{"NAA", naa.samples}}};
    const Chart chart = chartOf(curves);
    EXPECT_NEAR(std::ranges::max(chart.series[0].x), 4.2, 0.02);
    EXPECT_LE(std::ranges::max(chart.series[2].y), std::ranges::min(chart.series[0].y) + 1e-9);
    curves.components.push_back({"water", water.samples});
    EXPECT_NEAR(std::ranges::max(chartOf(curves).series[0].x), 5.8, 0.02);
}

TEST(Report, KeepsComponentsAboveTheirAxisAndLongNamesOnThePage) {
    const Fid upright = linesFid({{3.9, 1, 5}});
    const Fid inverted = linesFid({{2.0, -1, 5}});
    const std::string svg =
        svgOfComponents({upright, upright.samples, {{"alpha_carboxyl", upright.samples}, {"NAA", inverted.samples}}});
    std::smatch axis, name;
    ASSERT_TRUE(std::regex_search(svg, axis, std::regex(R"(#888888[^>]*M[\d.]+ ([\d.]+)L)")));
    ASSERT_TRUE(std::regex_search(svg, name, std::regex(R"re(<text x="(\d+)"[^<]*alpha_carboxyl)re")));
    EXPECT_GE(std::stod(name[1]), 95);  // its width in DejaVu Sans at 12 px
    const std::regex point(R"(L[\d.]+ ([\d.]+))");
    double lowest = 0;
    for (std::sregex_iterator at(svg.begin(), axis[0].first, point), end; at != end; ++at)
        lowest = std::max(lowest, std::stod((*at)[1]));
    EXPECT_THAT(std::stod(axis[1]) - lowest, ::testing::AllOf(::testing::Gt(0), ::testing::Lt(20)));
}

TEST(Report, GivesEachHalfOfALongTableOnlyTheColumnsThatItFills) {
    FitResult result = twoMetabolites();
    result.rows.clear();
    for (int k = 0; k < 24; ++k)
        result.rows.push_back({fmt::format("N{}", k), k < 12 ? "t1_ms" : "t2_ms", 100, 1, "ms"});
    const std::string html = reportHtml({"", {std::make_shared<Dataset>(result.curves.data)}}, result);
    for (const char* heading : {">T1<br>(ms)<", ">T2<br>(ms)<"}) {
        EXPECT_THAT(html, HasSubstr(heading));
        EXPECT_EQ(html.find(heading), html.rfind(heading)) << heading;
    }
}

TEST(Report, ListsSettingsInWordsWithARowForEachPeak) {
    Recipe recipe{.method = Method::peaks};
    recipe.peaks.peaks.resize(2);
    recipe.peaks.peaks[1].name = "Cho";
    const HtmlRows rows = settingsRows(recipe);
    EXPECT_THAT(rows, Contains(ElementsAre("peaks 2", AllOf(HasSubstr("name Cho"), HasSubstr("ppm (mode")))));
    EXPECT_THAT(rows, ::testing::Each(::testing::Each(
                          Not(::testing::AnyOf(HasSubstr("null"), HasSubstr("{"), HasSubstr("offset_in_hz"))))));
    EXPECT_THAT(rows, Not(Contains(Contains("metabolites"))));
    Recipe by_hand{.method = Method::macromolecules};
    by_hand.macromolecules.history.resize(1);
    EXPECT_THAT(settingsRows(by_hand), Not(Contains(Contains("history 1"))));
}

TEST(Report, DrawsTheVoxelToScaleWithTheBodysRightOnTheLeft) {
    Eigen::Matrix4d whole = Eigen::Vector4d(10, 10, 10, 1).asDiagonal();
    whole.col(3).head<3>().setConstant(-100);
    Image anatomy({{21, 21, 21}, whole});
    for (Index k = 0; k < anatomy.values.size(); ++k) anatomy.values[k] = k % 21 > 10 ? 1 : 0;
    const std::string svg =
        svgOfVoxel({{1, 1, 1}, Eigen::Matrix4d(Eigen::Vector4d(25, 50, 10, 1).asDiagonal())}, anatomy);
    // A pixel is 1.25 mm, and the bright half begins at the left edge.
    EXPECT_THAT(svg,
                AllOf(HasSubstr("M46.0 36.0L66.0 36.0L66.0 76.0L"), HasSubstr("M36.0 284.0L76.0 284.0L76.0 292.0L"),
                      HasSubstr(R"(#d6d6d6" d="M0 0h48.3)"), HasSubstr(">R<")));
    EXPECT_EQ(svgOfVoxel({}, anatomy), "");
}

TEST(Drawing, ShortensLongNumbersAndSlantsCrowdedCategories) {
    Chart chart{.y_label = "Amount",
                .series = {{.x = {0, 1}, .y = {2e-6, 4e-6}, .errors = {1e-6, kNaN}}},
                .categories = {"A", "B"}};
    const auto turnOfA = [&] {
        const Drawing drawing = drawingOf(chart, 400, 300);
        return std::ranges::find(drawing.texts, "A", &Drawing::Text::text)->turn_deg;
    };
    const ChartAxis y = drawingOf(chart, 400, 300).y;
    EXPECT_EQ(y.title, "Amount (10⁻⁶)");
    EXPECT_EQ(y.ticks.front().second, "1");
    EXPECT_NEAR(y.valueAt(y(3e-6)), 3e-6, 1e-15);
    EXPECT_LT(drawingOf(chart, 400, 300, Medium::screen).y.low, 0);
    EXPECT_THAT(svgOf(chart), Not(HasSubstr("nan")));
    EXPECT_EQ(turnOfA(), 0);
    chart.categories.resize(20, "NAAG");
    EXPECT_NE(turnOfA(), 0);
    EXPECT_EQ(svgOf(Chart{.series = {{}}}), "");
}

TEST(Drawing, KeepsAMapSquareAndItsColoursOffAnOutlierOnPaperOnly) {
    Chart map{.image = MatrixXd::Ones(10, 10), .x_span = {1, 10}, .y_span = {1, 10}};
    map.image(0, 0) = 100;
    const Drawing::Cells cells = drawingOf(map, 500, 310).cells.at(0);
    EXPECT_EQ(cells.size.x, cells.size.y);
    EXPECT_EQ(cells.shares(5, 5), 1);
    EXPECT_EQ(drawingOf(map, 400, 310, Medium::screen).cells.at(0).shares(5, 5), 0.01);
    EXPECT_THAT(svgOf(map), AllOf(HasSubstr("#440154"), HasSubstr("#fde725")));
    map.image *= kNaN;
    EXPECT_EQ(svgOf(map), "");
}

TEST(StudyReport, NamesTheFlaggedScansAndLeavesThemOutOfTheMeans) {
    std::vector<ScanOutcome> outcomes;
    for (const double naa : {2e-5, 4e-5, 90e-5}) {
        ScanOutcome& outcome =
            outcomes.emplace_back(ScanOutcome{{fmt::format("scan {}", outcomes.size()), "A"}, twoMetabolites(naa)});
        outcome.spectrum = glimpseOfSpectrum(outcome.result);
    }
    outcomes[2].result.distrust("no_signal", "It is noise.", "Scan again.");
    EXPECT_THAT(studyReportHtml(outcomes),
                AllOf(HasSubstr("1.50 ± 0.71 (2)"), HasSubstr("A (n = 2)"), HasSubstr("scan 2"),
                      HasSubstr("It is noise."), Not(HasSubstr("scan 1")), Not(HasSubstr("Simulated"))));
    outcomes[0].simulated = true;
    EXPECT_THAT(studyReportHtml(outcomes), HasSubstr("Simulated scans: 1."));
}

}  // namespace residua
