#include "core/analysis/analysis.h"
#include "core/process/references.h"
#include "core/process/tools/automatic.h"
#include "core/process/tools/phasing.h"
#include "core/process/tools/registration.h"
#include "core/process/usual_steps.h"
#include "core/quality/raw_scan.h"
#include "core/signal/fourier.h"
#include "tests/support/support.h"

namespace residua {

TEST(Processing, TheDefaultsRecoverTheSpectrumTheDriftAndTheRatioToWater) {
    const Signals raw = simulateRawScan();
    const Signals done = applySteps(raw, defaultSteps(raw));
    ASSERT_EQ(done.data->count(), 1);
    EXPECT_EQ(std::ranges::count(done.transients.rejected, true), 1);
    EXPECT_TRUE(done.transients.rejected.at(11));
    EXPECT_NEAR(done.transients.shift_hz.front() - done.transients.shift_hz.back(), 12.0 * 31 / 32, 0.3);
    const Fid found = done.data->fid(0);
    const Fid truth =
        linesFid({{2.008, 33, 4}, {3.027, 24, 5}, {3.21, 16, 5}, {3.913, 14, 6}}, found.size(), found.acquisition);
    const Registration match = Registrar(truth, {1.8, 4.2}, 5)(found.samples);
    EXPECT_GT(match.likeness, 0.99);
    EXPECT_NEAR(match.shift_hz, 0, 0.3);
    EXPECT_NEAR(std::arg(match.scale) / kDegree, 0, 5);
    EXPECT_NEAR(std::abs(match.scale) / std::abs(done.water->samples(0)) * 4e4, 1, 0.02);
    EXPECT_NEAR(qualityOf(done, 0).at("(overall)", "linewidth_hz").value, 4, 0.4);
}

TEST(Processing, TheHandOverrulesRejection) {
    const Signals raw = applyStep(simulateRawScan({2, 16, 512}), {CombineCoilsStep{}});
    const Signals done = applySteps(raw, {{AlignStep{}}, {RejectStep{.rejected = {3}, .restored = {12}}}});
    EXPECT_EQ(done.data->count(), 15);
    EXPECT_TRUE(done.transients.rejected[2]);
    EXPECT_THAT(errorOf([&] { static_cast<void>(applyStep(raw, {RejectStep{.rejected = {17}}})); }),
                HasSubstr("no transient 17"));
}

TEST(Processing, SubSpectraGiveTheEditedSignalOrMetabolitesAndWater) {
    const Fid small = linesFid({{3, 1, 5}});
    const Fid large = linesFid({{4.65, 100, 5}});
    const auto combine = [&](const Dimension& dimension, const VectorXcd& first, const VectorXcd& second) {
        auto data = std::make_shared<Dataset>(seriesOf({{first, small.acquisition}, {second, small.acquisition}}));
        data->dimensions = {dimension};
        return applyStep({data}, {SubSpectraStep{}});
    };
    const Signals edited = combine({"DIM_EDIT", 2, "", {}, {{"EditCondition", {"OFF", "ON"}}}}, large.samples,
                                   large.samples + 2 * small.samples);
    EXPECT_LT(relativeError(edited.data->fid(0).samples, small.samples), 1e-4);
    for (const double receiver : {1, -1}) {
        const Signals cycled =
            combine({"DIM_METCYCLE", 2}, large.samples + small.samples, receiver * (large.samples - small.samples));
        EXPECT_LT(relativeError(cycled.data->fid(0).samples, small.samples), 1e-4);
        EXPECT_LT(relativeError(cycled.water->fid(0).samples, large.samples), 1e-4);
    }
}

TEST(Processing, IsisComesBeforeEditingInAnyOrderOfDimensions) {
    const Fid edited = linesFid({{3, 1, 5}});
    const VectorXcd voxel = linesFid({{2, 10, 5}}).samples;
    const VectorXcd outer = linesFid({{1.3, 100, 20}}).samples;
    std::vector<Fid> fids;
    for (int k = 0; k < 4; ++k)
        fids.push_back(
            {outer + (k < 2 ? 1 : -1) * (voxel + (k % 2 == 0 ? 2 : 0) * edited.samples), edited.acquisition});
    auto data = std::make_shared<Dataset>(seriesOf(fids));
    data->dimensions = {{"DIM_EDIT", 2}, {"DIM_ISIS", 2}};
    EXPECT_LT(relativeError(applySteps({data}, {{SubSpectraStep{}}, {SubSpectraStep{}}}).data->fid(0).samples,
                            edited.samples),
              1e-4);
}

TEST(Processing, DecimationKeepsAmplitudesAndTime) {
    Acquisition fast = protonsAt3T();
    fast.dwell_s /= 2;
    const std::vector<Line> lines{{2.01, {3, 1}, 6}, {0.9, 5, 30}};
    const Fid slow = decimated(linesFid(lines, 2048, fast), 2);
    EXPECT_EQ(slow.acquisition, protonsAt3T());
    EXPECT_LT(relativeError(slow.samples, linesFid(lines).samples), 2e-3);
}

TEST(Processing, ReferencingLeavesFatAlone) {
    EXPECT_FALSE(referenceShiftPpm(noisy(linesFid({{1.3, 600, 20}, {2.1, 90, 20}, {2.25, 60, 20}}), 0.1), {}));
    EXPECT_NEAR(
        referenceShiftPpm(noisy(linesFid({{2.108, 20, 6}, {3.127, 25, 6}, {3.31, 40, 6}}), 0.5), {}).value_or(0), -0.1,
        0.004);
}

TEST(Processing, TheRaw7TScanMatchesItsProcessedCounterpart) {
    SKIP_WITHOUT_REAL_DATA();
    const Signals raw = readSignals(realData("formats/nifti_mrs/steam_7T_metab_raw.nii.gz"), {},
                                    realData("formats/nifti_mrs/steam_7T_wref_raw.nii.gz"));
    const Fid ours = applySteps(raw, defaultSteps(raw)).data->fid(0);
    Fid theirs = readSignals(realData("formats/nifti_mrs/steam_7T_metab.nii.gz"), {}).data->fid(0);
    theirs.samples = resized(theirs.samples, ours.size());
    EXPECT_GT(Registrar(apodise(theirs, {5, 0, 1}), {0.5, 4.2}, 50)(apodise(ours, {5, 0, 1}).samples).likeness, 0.97);
}

}  // namespace residua
