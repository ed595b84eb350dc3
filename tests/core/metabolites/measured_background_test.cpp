#include "core/metabolites/model/measured_background.h"

#include "core/maps/maps.h"
#include "core/series/settings.h"
#include "core/signal/fourier.h"
#include "core/signal/line_shape.h"
#include "tests/core/metabolites/mixtures.h"

namespace residua {
namespace {

/// Another measurement than the one that the fit's own pattern comes from.
Fid greyMatterBackground() {
    VectorXcd samples = backgroundSignal(publishedBackground(), 30, protonsAt3T(), 1024);
    return {samples * (150 / std::abs(samples[0])), protonsAt3T()};
}

FitResult fitWithBackground(const Fid& background, const std::string& name = "MM", bool present = true) {
    Basis basis = *smallBasis();
    addSpectrum(basis, {.name = name, .samples = background.samples, .macromolecule = true}, background.acquisition);
    Fid data = mixture(kBrain);
    if (present) data.samples += greyMatterBackground().samples;
    return fitterWith({.basis = std::make_shared<Basis>(basis)}).fit(noisy(data, 0.5));
}

}  // namespace

TEST(MeasuredBackground, IsAlignedPhasedAndReportedAsOne) {
    const double in_place = fitWithBackground(noisy(greyMatterBackground(), 0.5, 2)).at("NAA", "amplitude").value;
    EXPECT_NEAR(in_place, 12, 0.5);
    for (const auto& [shift_ppm, phase] : {std::pair{0.0, 0.0}, {0.1, 0.0}, {0.03, 0.0}, {-0.12, 1.5}, {0.0, kPi}}) {
        Fid off = noisy(greyMatterBackground(), 0.5, 2);
        off.samples.array() *= std::polar(1.0, phase) * voigtLine(off.acquisition, 1024, 4.65 + shift_ppm, 0).array();
        const FitResult fit = fitWithBackground(off);
        EXPECT_NEAR(fit.at("NAA", "amplitude").value / in_place, 1, 0.04) << shift_ppm << " " << phase;
        if (std::abs(shift_ppm) >= 0.1 || phase != 0) {
            EXPECT_TRUE(fit.has("background_aligned"));
        }
        EXPECT_GT(fit.at("MM", "amplitude").value, 5 * fit.at("MM", "amplitude").sd.value());
        EXPECT_EQ(std::ranges::count(fit.curves.components, "MM", &Component::name), 1);
        EXPECT_TRUE(fit.trustworthy);
    }
}

TEST(MeasuredBackground, OneLineIsNoWholeSpectrum) {
    EXPECT_TRUE(matchMacromolecules(greyMatterBackground()).whole());
    for (const double ppm : {0.91, 2.04, 3.0})
        EXPECT_FALSE(matchMacromolecules(linesFid({{ppm, 3, 0, 18}})).whole()) << ppm;
}

TEST(MeasuredBackground, MirroredOrUnusedIsAFinding) {
    Fid mirrored = greyMatterBackground();
    mirrored.samples = mirrored.samples.conjugate().eval();
    EXPECT_TRUE(fitWithBackground(mirrored).has("background_mirrored"));
    EXPECT_TRUE(fitWithBackground(greyMatterBackground(), "MM", false).has("background_unused"));
    EXPECT_FALSE(fitWithBackground(greyMatterBackground()).has("background_unused"));
}

TEST(MeasuredBackground, ThatAWholeGridLacksIsOneFindingAndNoFaultOfItsVoxels) {
    Basis basis = *smallBasis();
    addSpectrum(basis, {.name = "MM", .samples = greyMatterBackground().samples, .macromolecule = true}, protonsAt3T());
    Dataset grid(noisy(mixture(kBrain), 0.5));
    grid.acquisition.echo_s = 0.03;
    grid.grid = {3, 1, 1};
    grid.samples = grid.samples.replicate(1, 3).eval();
    const Recipe recipe{.method = Method::metabolites, .metabolites = {.basis = std::make_shared<Basis>(basis)}};
    const MapSet maps = fitGrid({std::make_shared<Dataset>(grid)}, recipe, {});
    EXPECT_EQ(std::ranges::count(maps.findings, "background_unused", &Finding::code), 1);
    for (Index voxel = 0; voxel < 3; ++voxel) EXPECT_EQ(maps.state(voxel), VoxelState::fitted);
}

TEST(MeasuredBackground, OneLineLeavesTheOthersSimulated) {
    const FitResult fit = fitWithBackground(linesFid({{3.0, 1, 18}}), "MM3co");
    EXPECT_NE(fit.find("MM20", "amplitude"), nullptr);
    EXPECT_EQ(fit.find("MM30", "amplitude"), nullptr);
    EXPECT_NEAR(fit.at("NAA", "amplitude").value, 12, 1);
}

TEST(MeasuredBackground, TheWeightingOfTheInversionIsUndone) {
    const BackgroundTable whole = publishedBackground();
    BackgroundTable inverted = whole;
    inverted.echoes_ms.clear();
    inverted.echo_areas.clear();
    const BackgroundTable plain = inverted;
    for (int line = 0; line < BackgroundGrid().lines; ++line) {
        const auto group = std::ranges::upper_bound(whole.starts, line) - whole.starts.begin() - 1;
        inverted.areas[line] *= relaxationWeight({0, 600, 2000}, whole.t1_ms[group], kInfinity);
    }
    const auto shapeOf = [](const BackgroundTable& table, std::optional<double> inversion_s) -> VectorXcd {
        Acquisition acquisition = protonsAt3T();
        acquisition.inversion_s = inversion_s;
        acquisition.repetition_s = 2;
        Basis basis = *smallBasis();
        addSpectrum(basis,
                    {.name = "MM", .samples = backgroundSignal(table, 30, acquisition, 1024), .macromolecule = true},
                    acquisition);
        return basis.entries.back().samples.normalized();
    };
    EXPECT_LT(relativeError(shapeOf(inverted, 0.6), shapeOf(plain, {})),
              0.5 * relativeError(shapeOf(inverted, {}), shapeOf(plain, {})));
}

TEST(Molality, IsPerKilogramOfTissueWater) {
    const Fid water = linesFid({{4.65, 8e4, 6}});
    const FitResult fit = fitterWith({.water = {.fractions = {{0.6, 0.2, 0.2}}, .relaxation = false, .molal = true}})
                              .fit(noisy(mixture(kBrain), 0.5), &water);
    const double csf_share = 0.2 * 0.97 / (0.6 * 0.78 + 0.2 * 0.65 + 0.2 * 0.97);
    EXPECT_NEAR(fit.at("NAA", "molality").value, fit.at("NAA", "amplitude").value * 2 / 8e4 * 55510 / (1 - csf_share),
                0.02);
}

TEST(MeasuredBackground, SinglePeaksOnScalesOfTheirOwnGiveWhatTheWholeGives) {
    Basis basis = *smallBasis();
    BackgroundTable table = publishedBackground();
    table.echoes_ms.clear();
    table.echo_areas.clear();
    Fid data = mixture(kBrain);
    const double scale = 150 / std::abs(backgroundSignal(table, 30, protonsAt3T(), 1024)[0]);
    for (const auto& [name, first, end] :
         {std::tuple{"MM09", 0, 6}, {"MM12", 6, 14}, {"MM17", 14, 20}, {"MM20", 20, 36}, {"MM37", 36, 64}}) {
        BackgroundTable part = table;
        for (int line = 0; line < BackgroundGrid().lines; ++line)
            part.areas[line] *= line >= first && line < end ? scale : 0;
        const VectorXcd samples = backgroundSignal(part, 30, protonsAt3T(), 1024);
        data.samples += samples;
        addEntry(basis, {.name = name, .samples = samples, .macromolecule = true}, protonsAt3T());
    }
    EXPECT_NEAR(
        fitterWith({.basis = std::make_shared<Basis>(basis)}).fit(noisy(data, 0.5)).at("NAA", "amplitude").value, 12,
        0.6);
}

TEST(MeasuredBackground, NoiseStandsForNothing) {
    const FitResult fit = fitWithBackground(noisy(linesFid({}), 1, 5));
    EXPECT_TRUE(fit.has("background_unused"));
    EXPECT_NE(fit.find("MM20", "amplitude"), nullptr);
}

}  // namespace residua
