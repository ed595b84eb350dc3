#include "core/peaks/amares.h"
#include "core/peaks/picking.h"
#include "core/peaks/presets.h"
#include "core/peaks/sheet/constraint_text.h"
#include "tests/support/support.h"

namespace residua {
namespace {

/// Humps of random place, size and width, and the flank of water of any phase.
Fid broadSignals(unsigned seed) {
    std::mt19937 random(seed + 5000);
    const auto between = [&](double low, double high) { return std::lerp(low, high, real(random()) / 0x1p32); };
    std::vector<Line> lines{{4.7, std::polar(2000.0, between(0, 2 * kPi)), 8}};
    for (int k = 0; k < 12; ++k) lines.push_back({between(0.8, 4), between(0, 40), between(10, 25), between(35, 70)});
    return linesFid(lines);
}

PeakSettings clicked(const Fid& fid, const std::vector<double>& shifts) {
    PeakSettings settings;
    for (const double ppm : shifts) addPicked(settings, Picker(fid, settings).at(ppm, 0.03), fid.acquisition);
    return settings;
}

/// The preset's own peaks, with other sizes and widths, moved, turned and begun late.
Fid unlikeItsPreset(const PeakSettings& preset, Acquisition acquisition, double shift_ppm, double late_ms) {
    PeakValues truth = startingValues(preset, acquisition);
    for (std::size_t k = 0; k < preset.peaks.size(); ++k) {
        truth(k, Quantity::ppm) += shift_ppm;
        truth(k, Quantity::width) *= 0.7;
        truth(k, Quantity::amplitude) *= k == 0 ? 1.3e-4 : 1e-4;
    }
    truth.all[PeakValues::kPhase] = 140;
    truth.all[PeakValues::kBegin] = late_ms;
    return noisy({peakCurves(linesFid({}, 2048, acquisition), preset, truth).model, acquisition},
                 5e-7 * truth(0, Quantity::amplitude) / 1.3e-4);
}

}  // namespace

TEST(Background, ASpikeIsNotNamedAsABroadSignal) {
    EXPECT_EQ(clicked(noisy(linesFid({{0.9, 30, 15}}), 0.1), {0.9}).peaks[0].name, "Lip09");
    EXPECT_EQ(clicked(noisy(linesFid({{0.9, 30, 1.5}}), 0.1), {0.9}).peaks[0].name, "0.90 ppm");
}

TEST(Background, LeavesNoBiasAndIsInTheSds) {
    const Fid peaks = linesFid({{2.01, 30, 5, 2}, {3.03, 20, 5, 2}});
    const auto draw = [&](unsigned seed) {
        return noisy({peaks.samples + broadSignals(seed).samples, peaks.acquisition}, 1, seed);
    };
    const PeakSettings settings = clicked(draw(1000), {2.01, 3.03});
    std::vector<FitResult> draws(300);
    parallelFor(draws.size(), [&](std::size_t k) { draws[k] = fitPeaks(draw(k), settings); });
    for (const auto& [name, truth] : {std::pair{"NAA", 30.0}, {"Cr", 20.0}}) {
        ArrayXd values(draws.size());
        double sd = 0;
        for (Index k = 0; k < values.size(); ++k) {
            values[k] = draws[k].at(name, "amplitude").value;
            sd += draws[k].at(name, "amplitude").sd.value_or(0) / real(values.size());
        }
        const double scatter = std::sqrt((values - values.mean()).square().mean());
        RecordProperty(
            name, fmt::format("bias {:.2f} SDs, SD over scatter {:.2f}", (values.mean() - truth) / sd, sd / scatter));
        EXPECT_NEAR(values.mean(), truth, sd / 2) << name;
        EXPECT_NEAR(sd / scatter, 1, 0.2) << name;
    }
    EXPECT_LT(std::ranges::count_if(draws, [](const FitResult& r) { return !r.warnings.empty(); }), 6);
}

TEST(Background, CostsLittleWhereThereIsNone) {
    const Fid fid = noisy(linesFid({{2.01, 30, 6}}), 1);
    PeakSettings settings = clicked(fid, {2.01});
    const double with = fitPeaks(fid, settings).at("NAA", "amplitude").sd.value_or(kInfinity);
    settings.background = false;
    EXPECT_LT(with, 1.3 * fitPeaks(fid, settings).at("NAA", "amplitude").sd.value_or(0));
}

TEST(Background, HidesNoMisfitUnderAPeak) {
    const Fid fid = noisy(linesFid({{1.98, 30, 3}, {2.04, -30, 3}}), 0.3);
    PeakSettings settings = clicked(fid, {1.98});
    settings.peaks[0].ppm = Constraint::fixedAt(2);
    EXPECT_TRUE(fitPeaks(fid, settings).has("peak_misfit"));
}

TEST(Picking, AClickFitsItsPeakWhateverThePhaseOffsetAndScale) {
    for (const auto& [factor, offset] : {std::pair{std::polar(1e-7, 2.5), -0.17}, {std::polar(1e8, -1.2), 0.21}}) {
        const Fid lines =
            linesFid({{2.01 + offset, 30, 6}, {3.03 + offset, 20, 6}, {3.21 + offset, 14, 6}, {2.6, 9, 6}});
        const Fid fid{factor * noisy({lines.samples + broadSignals(1).samples, lines.acquisition}, 0.2).samples,
                      lines.acquisition};
        const PeakSettings settings = clicked(fid, {3.04 + offset, 2.0 + offset, 3.21 + offset, 2.61});
        ASSERT_THAT(namesOf(settings.peaks), ElementsAre("Cr", "NAA", "Cho", "2.60 ppm"));
        const double among = fitPeaks(fid, settings).at("Cr", "amplitude").value / std::abs(factor);
        EXPECT_NEAR(among, 20, 2);
        EXPECT_NEAR(fitPeaks(fid, clicked(fid, {3.04 + offset})).at("Cr", "amplitude").value / std::abs(factor), among,
                    2);
    }
}

TEST(Picking, NamesPhosphorusKnowsItsMultipletsAndFindsTheDeadTime) {
    const Fid fid = unlikeItsPreset(peakPreset("31P-muscle"), {"31P", 49.9, 1.0 / 3000, 0}, 3, 1.2);
    const PeakSettings settings = clicked(fid, {3, -13.05, 7.85, 0.4, -4.4});
    ASSERT_THAT(namesOf(settings.peaks), ElementsAre("PCr", "BATP", "Pi", "GATP", "AATP"));
    EXPECT_THAT(settings.peaks[1].pattern, ElementsAre(1, 2, 1));
    const FitResult fit = fitPeaks(fid, settings);
    EXPECT_NEAR(fit.at("(overall)", "begin_ms").value, 1.2, 0.02);
    const Row& beta = fit.at("BATP", "amplitude");
    EXPECT_NEAR(beta.value, 7.63e-4, 3 * beta.sd.value_or(0));
    EXPECT_LT(beta.sd.value_or(1), 0.15 * beta.value);
}

TEST(Presets, FindTheirReferencePhaseScaleAndDeadTime) {
    const std::map<std::string, std::tuple<Acquisition, double, double>> scans{
        {"1H", {protonsAt3T(), -0.42, 0}},
        {"31P", {{"31P", 51.7, 1.0 / 4000, 0}, 5.5, 0.9}},
        {"2H", {{"2H", 45.7, 1.0 / 2000, 0}, -4.7, 1.5}},
        {"13C", {{"13C", 32.1, 1.0 / 5000, 0}, -176, 0.6}}};
    for (const std::string& name : peakPresetNames()) {
        SCOPED_TRACE(name);
        const PeakSettings preset = peakPreset(name);
        const auto& [acquisition, shift_ppm, late_ms] = scans.at(preset.nucleus);
        const FitResult fit = fitPeaks(unlikeItsPreset(preset, acquisition, shift_ppm, late_ms), preset);
        const PeakValues start = startingValues(preset, acquisition);
        for (std::size_t k = 0; k < 3; ++k)
            EXPECT_NEAR(fit.at(preset.peaks[k].name, "amplitude").value / start(k, Quantity::amplitude),
                        k == 0 ? 1.3e-4 : 1e-4, 7e-6)
                << k;
        EXPECT_THAT(fit.warnings, IsEmpty());
    }
    EXPECT_TRUE(fitPeaks(noisy(linesFid({{2, 10, 5}}), 0.1), peakPreset("2H")).has("preset_nucleus"));
}

}  // namespace residua
