#include "core/fdm/fdm.h"

#include "core/peaks/amares.h"
#include "tests/support/support.h"

namespace residua {
namespace {

Fid calf(double emcl_ppm = 1.5) {
    const Complex turn = std::polar(1.0, -1.0);
    return linesFid({{emcl_ppm, 80.0 * turn, 18},
                     {1.28, 40.0 * turn, 10},
                     {emcl_ppm - 0.39, 10.0 * turn, 18},
                     {3.03, 9.0 * turn, 8},
                     {4.7, 500.0 * turn, 12}},
                    1024, {.mhz = 123.2, .dwell_s = 8e-4, .start_s = 5e-4});
}

}  // namespace

TEST(Fdm, IsExactWithoutNoise) {
    const FitResult result = fitFdm(calf(), {.muscle = true});
    EXPECT_NEAR(result.at("IMCL_CH2", "amplitude").value, 40, 1e-4);
    EXPECT_NEAR(result.at("EMCL_CH3", "linewidth_hz").value, 18, 1e-3);
    EXPECT_NEAR(result.at("EMCL_CH2", "phase_deg").value, -1 / kDegree, 1e-3);
    EXPECT_NEAR(result.at("IMCL_CH2", "ratio_to_water").value, 0.08, 1e-6);
    const FitResult published = fitFdm(linesFid({{1.49, 80, 18}, {1.28, 40, 10}}, 512, {.mhz = 123.2, .dwell_s = 1e-3}),
                                       publishedFdmSettings());
    EXPECT_NEAR(published.at("IMCL/EMCL", "ratio").value, 0.5, 1e-6);
    EXPECT_THAT(published.assumptions, Contains(HasSubstr("2 basis functions")));
}

TEST(Fdm, SdsMatchTheScatter) {
    std::vector<FitResult> draws(300);
    for (unsigned k = 0; k < draws.size(); ++k) draws[k] = fitFdm(noisy(calf(), 0.3, k), {.muscle = true});
    expectHonest(draws, "IMCL_CH2", "amplitude", 40);
    expectHonest(draws, "EMCL_CH2", "ppm", 1.5);
    expectHonest(draws, "IMCL_CH2", "linewidth_hz", 10);
    expectHonest(draws, "IMCL/EMCL", "ratio", 0.5);
}

TEST(Fdm, FollowsEmclAcrossAndSaysWhenItMergesWithImcl) {
    EXPECT_NEAR(
        fitFdm(noisy(calf(1.175), 0.05), {.muscle = true, .fibre_angle_deg = 90}).at("IMCL/EMCL", "ratio").value, 0.5,
        0.03);
    const FitResult merged = fitFdm(noisy(calf(1.29), 1), {.muscle = true});
    EXPECT_EQ(merged.find("IMCL_CH2", "amplitude"), nullptr);
    EXPECT_THAT(merged.warnings, Contains(HasSubstr("cannot be separated")));
    EXPECT_THROW(static_cast<void>(fitFdm(noisy(linesFid({}), 1), {})), Error);
}

TEST(Fdm, HandsItsLinesToAmares) {
    const Fid fid = noisy(calf(), 0.3);
    EXPECT_NEAR(fitPeaks(fid, peaksFromFdm(fitFdm(fid, {.muscle = true}))).at("IMCL_CH2", "amplitude").value, 40, 1.5);
}

TEST(Fdm, ASpreadOfFibreAnglesBiasesImclLittleOrIsAFinding) {
    for (const double mean_deg : {0.0, 15.0, 25.0, 35.0}) {
        std::vector<Line> lines{{1.28, 1, 8}, {3.03, 0.25, 8}};
        for (int k = -30; k <= 30; ++k) {
            const double shift_ppm = 0.105 * (3 * square(std::cos((mean_deg + k) * kDegree)) - 1);
            lines.push_back({1.28 + shift_ppm, std::exp(-square(k / 10.0) / 2) / 25.07, 12});
        }
        const FitResult fit = fitFdm(noisy(linesFid(lines, 2048), 0.005), {.muscle = true});
        const bool doubted = fit.has("skewed_emcl") || fit.has("further_ch2_line");
        EXPECT_NEAR(fit.at("IMCL_CH2", "amplitude").value, 1, doubted ? 0.15 : 0.04) << mean_deg;
        EXPECT_TRUE(doubted || mean_deg < 25);
        EXPECT_TRUE(!fit.has("skewed_emcl") || mean_deg > 0);
    }
}

}  // namespace residua
