#include "core/macromolecules/removal.h"

#include "core/examples/examples.h"
#include "core/macromolecules/background.h"
#include "core/macromolecules/finishing.h"
#include "core/macromolecules/inversion_series.h"
#include "core/macromolecules/residuals.h"
#include "core/peaks/amares.h"
#include "core/statistics/comparison.h"
#include "core/statistics/statistics.h"
#include "tests/support/support.h"

namespace residua {
namespace {

const Acquisition kHighField{.mhz = 400, .dwell_s = 2e-4};

Fid broad() {
    return linesFid({{0.9, 60, 15, 35}, {1.4, 30, 15, 50}, {2.04, 60, 15, 55}, {3.0, 20, 15, 40}, {3.8, 50, 15, 90}},
                    2048, kHighField);
}

Fid narrow() {
    return linesFid({{3.918, 6, 13}, {3.028, -2, 13}}, 2048, kHighField);
}

Fid nulled(double scale = 1) {
    return noisy({scale * (broad().samples + narrow().samples), kHighField}, 0.05 * scale);
}

MacromoleculeSettings creatine(bool assist) {
    MacromoleculeSettings settings{.assist = assist};
    addResidualPreset(settings.residuals, "Cr", 400);
    return settings;
}

}  // namespace

TEST(Removal, AssistanceKeepsTheMacromoleculesOutOfThePeaks) {
    const FitResult plain = removeResiduals(nulled(), creatine(false));
    const FitResult assisted = removeResiduals(nulled(), creatine(true));
    EXPECT_GT(relativeError(plain.curves.model, narrow().samples), 0.5);
    EXPECT_LT(relativeError(assisted.curves.model, narrow().samples), 0.1);
    EXPECT_THAT(plain.warnings, Contains(HasSubstr("notch")));
    EXPECT_THAT(assisted.warnings, Not(Contains(HasSubstr("notch"))));
}

TEST(Removal, MeasuresAnUnderSubtractedPeak) {
    MacromoleculeSettings settings = creatine(true);
    settings.residuals.peaks[0].amplitude = Constraint::fixedAt(4);
    settings.residuals.peaks[0].linewidth_hz = Constraint::fixedAt(13);
    const FitResult result = removeResiduals(nulled(), settings);
    EXPECT_NEAR(result.at("Cr_3.9", "left_percent").value, 50, 12);
    EXPECT_GT(result.at("Cr_3.9", "roughness").value,
              2 * removeResiduals(nulled(), creatine(true)).at("Cr_3.9", "roughness").value);
}

TEST(Removal, HlsvdTakesTheSamePeaks) {
    MacromoleculeSettings settings = creatine(false);
    settings.removal = Removal::hlsvd;
    EXPECT_NEAR(removeResiduals(noisy(narrow(), 0.02), settings).at("Cr_3.0", "amplitude").value, -2, 0.1);
}

TEST(Removal, HlsvdLeavesALineWiderThanOnePpm) {
    MacromoleculeSettings settings = creatine(false);
    settings.removal = Removal::hlsvd;
    const Fid data{narrow().samples + linesFid({{3.028, 200, 600}}, 2048, kHighField).samples, kHighField};
    EXPECT_NEAR(removeResiduals(noisy(data, 0.002), settings).at("Cr_3.0", "amplitude").value, -2, 0.1);
}

TEST(Removal, ATemplateFollowsTheScaleAndWarnsWhereItDoesNotSuit) {
    MacromoleculeSettings settings = calibratedFor(creatine(true), nulled());
    tighten(settings.residuals, fittedValues(removeResiduals(nulled(), settings), settings.residuals, kHighField),
            kHighField);
    const FitResult scaled = removeResiduals(nulled(1e-6), settings);
    EXPECT_NEAR(scaled.at("Cr_3.9", "amplitude").value, 6e-6, 0.6e-6);
    EXPECT_TRUE(scaled.trustworthy);
    EXPECT_FALSE(removeResiduals(noisy(broad(), 0.05), settings).trustworthy);
    EXPECT_THAT(removeResiduals(phased(nulled(), {70}), settings).warnings, Contains(HasSubstr("Phase and reference")));
    settings.made_for->mhz = 128;
    EXPECT_THAT(removeResiduals(nulled(), settings).warnings, Contains(HasSubstr("128 MHz")));
}

TEST(Removal, TheOutputPlusTheEstimateIsTheInput) {
    const Scratch scratch;
    const CliOutcome run = cli({"mm", scratch.spectrum("in.nii", nulled()), "--preset", "Cr", "--weight-points", "20",
                                "-o", scratch / "mm.nii", "--estimate", scratch / "peaks.nii"});
    ASSERT_EQ(run.status, 0) << run.err;
    EXPECT_LT(relativeError(readRecording(scratch / "mm.nii").data.fid(0).samples +
                                readRecording(scratch / "peaks.nii").data.fid(0).samples,
                            nulled().samples),
              1e-6);
    EXPECT_THAT(readFile(scratch / "mm.nii"), HasSubstr("removed by AMARES"));
}

TEST(InversionSeries, FindsThePeakThatChangesSignAndItsNull) {
    std::vector<Fid> series;
    for (const double ti_s : {0.6, 0.7, 0.8, 0.9}) {
        Fid fid = noisy({broad().samples + linesFid({{3.028, 60 * (std::exp(-0.75 / 1.5) - std::exp(-ti_s / 1.5)), 13}},
                                                    2048, kHighField)
                                               .samples,
                         kHighField},
                        0.05);
        fid.acquisition.inversion_s = ti_s;
        series.push_back(fid);
    }
    const SeriesAdvice advice =
        inspectSeries(series[0], series, {noisy(linesFid({{3.918, 2, 13}}, 2048, kHighField), 0.05)});
    ASSERT_EQ(advice.peaks.size(), 2U);
    EXPECT_EQ(advice.peaks[1].name, "Cr_3.9");
    EXPECT_NEAR(advice.result.at("(overall)", "best_ti_ms").value, 750, 40);
}

TEST(Finishing, AlignsAveragesAndModels) {
    const Fid mean = averageSubjects(
        {noisy(broad(), 0.1), shifted(phased(noisy({5 * broad().samples, kHighField}, 0.5, 2), {120}), 0.1)});
    EXPECT_LT(relativeError(mean.samples.head(200), broad().samples.head(200)), 0.015);
    const Fid wet{mean.samples + linesFid({{4.65, {0, 900}, 20}}, 2048, kHighField).samples, kHighField};
    const auto steps = phaseAndReferenceSteps(shifted(phased(wet, {-100}), 0.15));
    EXPECT_NEAR(std::get<PhaseStep>(steps[0].action).zero_deg, 100, 5);
    EXPECT_NEAR(std::get<ReferenceStep>(steps[1].action).shift_ppm, -0.15, 0.01);
    EXPECT_EQ(phaseAndReferenceSteps(shifted(wet, 0.008)).size(), 1U);
    const auto groups = finishedEntries(mean, {.finish = Finish::voigt_groups}, "");
    EXPECT_EQ(groups[0].name, "MM09");
    EXPECT_LT(relativeError(sumOf(groups, kHighField).samples, broad().samples), 0.03);
}

TEST(Comparison, AnMmSpectrumThatHoldsCreatineLowersIt) {
    const Scan scan = makeExample("metabolites").scans[0];
    const Acquisition& grid = scan.raw.data->acquisition;
    const Fid clean = linesFid({{0.91, 24, 5, 16}, {1.43, 12, 5, 20}, {2.05, 22, 5, 21}, {3.9, 14, 5, 56}}, 2048, grid);
    const Fid spoilt{clean.samples + 0.8 * scan.recipe.metabolites.basis->find("Cr")->samples, grid};
    std::vector<Signals> group;
    for (const unsigned seed : {5, 6, 7})
        group.push_back({std::make_shared<Dataset>(noisy(scan.raw.data->fid(0), 0.5, seed)), scan.raw.water});
    const FitResult result = compareMacromolecules(group, scan.recipe, clean, spoilt);
    EXPECT_LT(result.at("tCr", "difference_percent").value, -4);
    EXPECT_LT(result.at("tCr", "p_paired_t").value, 0.01);
}

TEST(Statistics, MatchClosedForms) {
    // With two degrees of freedom, p = 1 - t / sqrt(t^2 + 2).
    const TestOutcome t = pairedTTest({2, 4, 6}, {1, 2, 3}).value();
    EXPECT_NEAR(t.p, 1 - std::sqrt(12.0 / 14), 1e-12);
    EXPECT_NEAR(mannWhitneyTest({1, 2, 3}, {4, 5, 6, 7}).value().p, 2.0 / 35, 1e-12);
    EXPECT_NEAR(mannWhitneyTest({1, 1}, {1, 2}).value().p, 1, 1e-12);
    EXPECT_NEAR(testRetestPercent({9, 10}, {11, 10}), 10, 1e-12);
}

TEST(Removal, OneSpectrumProposesItsOwnResiduals) {
    PeakSettings proposed;
    EXPECT_EQ(addProposedResiduals(proposed, nulled()), 2);
    EXPECT_TRUE(proposed.indexOf("Cr_3.9") && proposed.indexOf("Cr_3.0"));
    PeakSettings none;
    EXPECT_EQ(addProposedResiduals(none, noisy(broad(), 0.05)), 0);
}

}  // namespace residua
