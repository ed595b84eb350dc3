#include "core/analysis/analysis.h"
#include "core/io/formats.h"
#include "core/scan/header_notes.h"
#include "tests/support/scans.h"

namespace residua {
namespace {

/// Thirty transients of two lines, of which the first has this size.
Scan runOf(const std::function<double(int)>& size) {
    std::vector<Fid> fids;
    for (int k = 0; k < 30; ++k) fids.push_back(noisy(linesFid({{2, size(k), 6}, {3, 4, 6}}), 1, k + 1));
    Dataset data = seriesOf(fids);
    data.dimensions[0].tag = "DIM_DYN";
    return {.raw = {std::make_shared<Dataset>(data)},
            .recipe = {.method = Method::peaks,
                       .steps = {{RejectStep{}}},
                       .peaks = {.peaks = {{.name = "A", .ppm = {2}}, {.name = "B", .ppm = {3}}}}}};
}

std::string findingCodesOf(const Scan& scan) {
    std::string codes;
    for (const Finding& finding : prepare(scan.raw, scan.recipe).findings) codes += finding.code + " ";
    return codes;
}

}  // namespace

TEST(Repeats, ATimeCourseIsToldFromAccidents) {
    EXPECT_THAT(findingCodesOf(runOf([](int k) { return k < 10 ? 10 : 10 - 6 * std::exp((10 - k) / 5.0); })),
                HasSubstr("time_course"));
    EXPECT_EQ(findingCodesOf(runOf([](int k) { return k % 9 == 4 ? 3 : 10; })), "transients_rejected ");
    EXPECT_EQ(findingCodesOf(runOf([](int) { return 10; })), "");
}

TEST(Repeats, ASpectrumKeepsItsNumberAfterOneIsRejected) {
    const Scan scan = runOf([](int k) { return k == 4 ? 3 : 10; });
    const std::vector<FitResult> each = analyseEach(prepare(scan.raw, scan.recipe), scan.recipe);
    ASSERT_EQ(each.size(), 30);
    EXPECT_TRUE(each[4].rows.empty() && each[4].has("transients_rejected"));
    EXPECT_EQ(each[5].at("A", "amplitude").value, analyse(scan.raw, scan.recipe, 5).at("A", "amplitude").value);
}

TEST(Repeats, DiffusionWeightsAreNeverAveraged) {
    Scan scan = runOf([](int) { return 10; });
    auto data = std::make_shared<Dataset>(*scan.raw.data);
    for (int k = 0; k < 30; ++k) data->dimensions[0].values["Bval"].push_back(k % 2);
    scan.raw.data = data;
    scan.recipe.steps.clear();
    scan.recipe.usual_steps = true;
    EXPECT_THAT(errorOf([&] { static_cast<void>(analyseScan(scan)); }), HasSubstr("differ in Bval"));
}

TEST(Scale, SurvivesEveryTextFormat) {
    const Scratch scratch;
    Dataset water(linesFid({{4.65, 100, 5}}));
    water.calibration = 0.25;
    setNote(water, Note::receiver_gain, 16);
    for (const char* name : {"a.txt", "a.csv", "a.RAW"}) {
        writeDataset(scratch / name, water);
        const Dataset read = readRecording(scratch / name, {}).data;
        EXPECT_EQ(read.calibration, 0.25) << name;
        EXPECT_EQ(noteOf(read, Note::receiver_gain), 16) << name;
    }
}

}  // namespace residua
