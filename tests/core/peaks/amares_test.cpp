#include "core/peaks/amares.h"

#include "core/analysis/analysis.h"
#include "core/peaks/editing.h"
#include "core/peaks/picking.h"
#include "core/peaks/sheet/constraint_text.h"
#include "core/recipe/recipe.h"
#include "core/signal/line_shape.h"
#include "core/signal/spectrum.h"
#include "tests/support/support.h"

namespace residua {
namespace {

/// Rows of a name, then a typed cell for each quantity.
PeakSettings typed(const std::vector<std::vector<std::string>>& rows) {
    PeakSettings settings;
    for (const auto& row : rows) settings.peaks.push_back({row[0]});
    for (std::size_t k = 0; k < rows.size(); ++k) {
        for (std::size_t q = 1; q < rows[k].size(); ++q) {
            settings.peaks[k][kQuantities[q - 1]] =
                parseConstraint(rows[k][q], kQuantities[q - 1], namesOf(settings.peaks));
        }
    }
    return settings;
}

}  // namespace

TEST(PeakModel, JacobianIsRightWithEveryFeatureOn) {
    PeakSettings settings = typed({{"A", "B*~0.7", "B+~30Hz", "B*1.2+1", "=10", "0.3", "7"},
                                   {"B", "4", "2.1", "9", "20", "0.8"},
                                   {"C", "B+~1", "3", "6", "B-5"}});
    settings.peaks[0].pattern = {1, 3, 2};
    settings.phase_deg = {15};
    settings.begin_ms = {0.4};
    for (const bool windowed : {false, true}) {
        settings.skip_points = windowed ? 3 : 0;
        settings.weight_points = windowed ? 20 : 0;
        if (windowed) settings.range = {1, 4};
        const Fid grid = linesFid({}, 301);
        PeakModel model(
            grid, settings, {},
            windowed ? ArrayXd::LinSpaced(FitWindow::binsOf(grid, settings).size(), -0.2, 1).max(0).eval() : ArrayXd());
        expectCorrectJacobian({model, peakParameters(settings, protonsAt3T())});
    }
}

TEST(PeakModel, TheWidthIsTheFwhmForEveryShape) {
    for (const char* shape : {"=0", "=0.3", "=0.7", "=1"}) {
        const PeakSettings settings = typed({{"A", "1", "2", "12", "0", shape}});
        const Fid grid = linesFid({}, 2048);
        const SpectrumTransform transform(grid.acquisition, 2048, {.zero_fill = 16});
        const VectorXd spectrum =
            transform(unitPeak(settings, startingValues(settings, grid.acquisition), 0, grid)).real();
        EXPECT_NEAR(halfHeightWidth(spectrum, transform.nearest(2)) * transform.stepPpm() * 127.7, 12, 0.02) << shape;
    }
}

TEST(Amares, RecoversAVoigtTripletItsPhaseAndTheBeginTimeOnAnyScale) {
    for (const double scale : {1e-9, 1.0, 1e9}) {
        Acquisition late = protonsAt3T();
        late.start_s = 3e-4;
        const Complex a = std::polar(scale, 2.9);
        const double j = 7.3 / 127.7;
        Fid fid =
            linesFid({{1.2 - j, a, 3, 4}, {1.2, 2.0 * a, 3, 4}, {1.2 + j, a, 3, 4}, {3.0, 5.0 * a, 6}}, 1024, late);
        fid.acquisition.start_s = 0;
        PeakSettings settings =
            typed({{"T", "1 [0..]", "1.21", "7", "=0", "0.2", "7"}, {"S", "1 [0..]", "3.01", "8", "=0"}});
        settings.peaks[0].pattern = parsePattern("triplet");
        settings.phase_deg = settings.begin_ms = {0};
        const FitResult result = fitPeaks(fid, settings);
        EXPECT_NEAR(result.at("T", "multiplet_amplitude").value / scale, 4, 1e-5);
        EXPECT_NEAR(result.at("T", "j_hz").value, 7.3, 1e-4);
        EXPECT_NEAR(result.at("T", "linewidth_hz").value, voigtWidthHz(3, 4), 1e-3);
        EXPECT_NEAR(result.at("(overall)", "begin_ms").value, 0.3, 1e-5);
        EXPECT_NEAR(result.at("(overall)", "phase_deg").value, 2.9 / kDegree, 1e-3);
        EXPECT_THAT(result.warnings, IsEmpty());
    }
}

TEST(Amares, SdsMatchTheScatterWithLinksWeightingAndARange) {
    const Fid clean = linesFid({{3.03, 10, 8}, {3.10, 6, 8}, {1.33, 3, 6}}, 512);
    for (const bool windowed : {false, true}) {
        PeakSettings settings =
            typed({{"A", "8", "3.02", "B", "0"}, {"B", "A*~0.5", "3.11", "10", "A"}, {"C", "2", "1.33", "=6", "A"}});
        settings.derived = {"sum = A + B", "(A + B) / C"};
        settings.weight_points = windowed ? 80 : 0;
        if (windowed) settings.range = {1, 3.6};
        std::vector<FitResult> draws(400);
        for (unsigned k = 0; k < draws.size(); ++k) draws[k] = fitPeaks(noisy(clean, 0.5, k), settings);
        expectHonest(draws, "A", "amplitude", 10);
        expectHonest(draws, "B", "amplitude_ratio", 0.6);
        expectHonest(draws, "B", "ppm", 3.10);
        expectHonest(draws, "sum", "amplitude", 16);
        expectHonest(draws, "(A + B) / C", "ratio", 16.0 / 3);
        EXPECT_LT(std::ranges::count_if(draws, [](const FitResult& r) { return !r.warnings.empty(); }), 8);
    }
}

TEST(Amares, ASoftConstraintAndTheDataCombineByTheirPrecisions) {
    const Fid fid = noisy(linesFid({{2, 10, 8}}), 1);
    const Row alone = fitPeaks(fid, typed({{"A", "1", "=2", "=8", "=0"}})).at("A", "amplitude");
    const double sd = alone.sd.value_or(0);
    const Row both = fitPeaks(fid, typed({{"A", fmt::format("11 +- {}", sd), "=2", "=8", "=0"}})).at("A", "amplitude");
    EXPECT_NEAR(both.value, (alone.value + 11) / 2, 0.02);
    EXPECT_NEAR(both.sd.value_or(0), sd / std::sqrt(2), 0.02 * sd);
}

TEST(Amares, SumsOnlyLinkedLinesAndReadsNamesWithSigns) {
    PeakSettings settings = typed({{"Lip", "1", "1", "8"},
                                   {"Lip13", "1", "1.3", "8"},
                                   {"NAD+", "1", "2", "8"},
                                   {"Pi (ex)", "NAD+*2/4", "3", "8"}});
    settings.derived = {"x = (NAD+ + Pi (ex)) / Lip"};
    renamePeak(settings, 2, "NADP+");
    const FitResult fit = fitPeaks(noisy(linesFid({{1, 3, 8}, {1.3, 5, 8}, {2, 4, 8}, {3, 2, 8}}), 0.001), settings);
    EXPECT_NEAR(fit.at("x", "ratio").value, 2, 0.01);
    EXPECT_EQ(fit.find("Lip", "multiplet_amplitude"), nullptr);
}

TEST(Amares, FindsDataThatAreOffByAFifthOfAPpm) {
    const Fid fid =
        noisy(linesFid({{1.81, {0, 30}, 5}, {2.83, {0, 24}, 5}, {3.01, {0, 14}, 5}, {3.72, {0, 12}, 5}}), 0.5);
    EXPECT_NEAR(fitPeaks(fid, peakPreset("1H-brain")).at("NAA/Cr", "ratio").value, 1.25, 0.03);
}

TEST(Amares, SeveralStartsEscapeALocalMinimumRepeatably) {
    const Fid fid = noisy(linesFid({{1.0, 10, 5}, {3.4, 1, 5}}), 0.1);
    PeakSettings settings = typed({{"A", "1 [0..]", "3.4 [0.8..3.5]", "5 [1..40]", "=0"}});
    EXPECT_NEAR(fitPeaks(fid, settings).at("A", "ppm").value, 3.4, 0.01);
    settings.starts = 20;
    EXPECT_NEAR(fitPeaks(fid, settings).at("A", "ppm").value, 1.0, 0.01);
    EXPECT_EQ(fitPeaks(fid, settings).residual_sum_of_squares, fitPeaks(fid, settings).residual_sum_of_squares);
}

TEST(Amares, FlagsBoundsAndFitsThatCannotBeTrusted) {
    const Fid fid = noisy(linesFid({{2, 10, 8}}), 0.1);
    const FitResult held = fitPeaks(fid, typed({{"A", "1", "2", "5 [1..7.9]"}}));
    EXPECT_EQ(held.at("A", "linewidth_hz").flag, Flag::on_bound);
    EXPECT_THAT(held.findings, testing::Contains(testing::Field(&Finding::text, HasSubstr("data: A (Width)."))));
    const FitResult twins = fitPeaks(fid, typed({{"A", "1", "2", "8"}, {"B", "1", "A", "A", "A"}}));
    EXPECT_FALSE(twins.trustworthy);
    EXPECT_FALSE(twins.at("A", "amplitude").sd);
    EXPECT_FALSE(fitPeaks(fid, typed({{"A", "1", "=3", "=8"}})).trustworthy);
    EXPECT_THAT(fitPeaks(fid, typed({{"A", "1", "=40", "=8"}})).warnings, Contains(HasSubstr("outside the spectrum")));
}

TEST(Amares, DistrustsPureNoiseButNotAWeakLine) {
    const auto fit = [](double amplitude, unsigned seed) {
        Recipe recipe{.method = Method::peaks};
        recipe.peaks = typed({{"A", "1", "2", "8"}});
        const Fid fid = noisy(linesFid({{2, amplitude, 8}}), 1, seed);
        return analyse({std::make_shared<Dataset>(seriesOf({fid}))}, recipe, 0);
    };
    for (unsigned seed = 1; seed <= 10; ++seed) {
        EXPECT_TRUE(fit(0, seed).has("no_signal")) << seed;
        // A line that is barely taller than the noise of one sample.
        EXPECT_TRUE(fit(1.5, seed).trustworthy) << seed;
    }
}

TEST(Amares, GivesThePhOfAcidicMuscle) {
    const Acquisition acquisition{"31P", 49.9, 1.0 / 3000, 0};
    const PeakSettings preset = peakPreset("31P-muscle");
    PeakValues truth = startingValues(preset, acquisition);
    truth(4, Quantity::ppm) = 4.48;  // half-way along the titration curve
    const Fid fid = noisy({peakCurves(linesFid({}, 1024, acquisition), preset, truth).model, acquisition}, 0.2);
    EXPECT_NEAR(fitPeaks(fid, preset).at("Pi", "ph").value, 6.75, 0.005);
}

TEST(Picking, ProposesTheLinesAndNothingInNoise) {
    const Fid fid = noisy(linesFid({{2.0, std::polar(30.0, 1.0), 6}, {3.0, std::polar(20.0, 1.0), 12}}, 2048), 1);
    PeakSettings settings;
    ASSERT_EQ(pickPeaks(fid, {0, 4}, 6, settings), 2U);
    EXPECT_NEAR(settings.peaks[0].phase_deg.value, 57, 6);
    EXPECT_NEAR(settings.peaks[1].linewidth_hz.value, 12, 2);
    EXPECT_NEAR(settings.peaks[1].amplitude.value, 20, 3);
    EXPECT_EQ(pickPeaks(noisy(linesFid({}, 2048), 1), {0, 4}, 6, settings), 0U);
}

TEST(Editing, KeepsLinksWhole) {
    PeakSettings settings =
        typed({{"A", "4", "2", "8", "30"}, {"B", "A*0.5", "A+12.77Hz", "8", "A"}, {"C", "1", "3", "8", "A"}});
    settings.derived = {"A/C", "x = B + C"};
    renamePeak(settings, 0, "NAA");
    EXPECT_EQ(settings.derived[0], "NAA/C");
    movePeak(settings, 1, Quantity::ppm, 2.5, protonsAt3T());
    EXPECT_NEAR(settings.peaks[0].ppm.value, 2.4, 1e-12);
    removePeak(settings, 0, protonsAt3T());
    EXPECT_EQ(settings.peaks[0].amplitude, Constraint{2});
    EXPECT_EQ(settings.peaks[0].phase_deg, Constraint{30});
    EXPECT_EQ(settings.peaks[1].phase_deg.source, "B");
    EXPECT_THAT(settings.derived, ElementsAre("x = B + C"));
}

TEST(ConstraintText, ReadsBackWhatItWritesAndExplainsMistakes) {
    const std::vector<std::string> names{"ATP", "ATP2", "a-Glc"};
    for (const char* text : {"3.02", "=-1", "3 [2.5 .. 3.5]", "3 [0 ..]", "ATP2*0.5-7Hz", "a-Glc+~0.1 [.. 0.2]",
                             "ATP*~2", "3 ± 0.1 [0 ..]", "ATP*~2 ± 0.5"}) {
        EXPECT_EQ(formatConstraint(parseConstraint(text, Quantity::ppm, names)), text);
    }
    EXPECT_EQ(formatConstraint(parseConstraint("2 * atp + 0,1 ppm", Quantity::ppm, names)), "ATP*2+0.1");
    for (const char* text :
         {"", "ATP3", "ATP/0", "3 [4..2]", "3 [1,2,3]", "ATP+1deg", "nan", "ATP*~1+~1", "ATP ± 1", "3 +- 0"}) {
        EXPECT_THROW(static_cast<void>(parseConstraint(text, Quantity::ppm, names)), Error) << text;
    }
    EXPECT_THROW(static_cast<void>(parseDerived("A + / C")), Error);
}

TEST(PeakFormulas, LinkPeaksAndGiveResults) {
    const Fid data = noisy(linesFid({{1, 4, 6}, {2, 10, 8}, {3.5, 7, 7}}), 0.2);
    PeakSettings settings{.peaks = {{.name = "A", .ppm = {1}}, {.name = "B", .ppm = {2}}, {.name = "C"}},
                          .derived = {"3*A/B", "gap = B.ppm - A.ppm", "twice = 2 * (A + B)"}};
    const std::vector<std::string> names = namesOf(settings.peaks);
    settings.peaks[2].amplitude = parseConstraint("(A + B) / 2", Quantity::amplitude, names);
    settings.peaks[2].ppm = parseConstraint("B + 1.5 * (B - A)", Quantity::ppm, names);
    settings.peaks[2].linewidth_hz = parseConstraint("sqrt(A * B)", Quantity::width, names);
    PeakModel model(data, settings);
    expectCorrectJacobian(peakProblem(model, settings, data));
    const FitResult fit = fitPeaks(data, settings);
    EXPECT_NEAR(fit.at("C", "amplitude").value, fit.at("twice", "amplitude").value / 4, 1e-9);
    EXPECT_NEAR(fit.at("C", "amplitude").sd.value_or(0), fit.at("twice", "amplitude").sd.value_or(1) / 4, 1e-9);
    const Row& ratio = fit.at("3*A/B", "ratio");
    EXPECT_NEAR(ratio.value, 3 * fit.at("A", "amplitude").value / fit.at("B", "amplitude").value, 1e-9);
    EXPECT_NEAR(ratio.value, 1.2, 3 * ratio.sd.value_or(0));
    EXPECT_NEAR(fit.at("gap", "value").value, 1, 0.001);
    renamePeak(settings, 0, "NAD+");
    EXPECT_EQ(formatConstraint(settings.peaks[2].ppm), "B + 1.5 * (B - NAD+)");
    removePeak(settings, 1, data.acquisition);
    EXPECT_EQ(settings.peaks[1].ppm, Constraint{3.5});
    EXPECT_THAT(settings.derived, IsEmpty());
}

TEST(Picking, KeepsWaterThatItDidNotPickOutOfTheFit) {
    PeakSettings wet;
    PeakSettings dry;
    pickPeaks(noisy(linesFid({{2, 10, 5}, {4.7, 300, 8}}), 0.1), {0.2, 4.2}, 6, wet);
    pickPeaks(noisy(linesFid({{2, 10, 5}}), 0.1), {0.2, 4.2}, 6, dry);
    EXPECT_TRUE(wet.range);
    EXPECT_FALSE(dry.range);
}

}  // namespace residua
