#include "core/maps/maps.h"
#include "core/triglycerides/fat_studies.h"
#include "core/triglycerides/triglycerides.h"
#include "tests/support/support.h"

namespace residua {
namespace {

/// Written out from the definition, with a field, a decay and a bipolar phase.
Fid echoTrain(double fat_share, double field_hz, Index echoes = 12, double ndb = 3) {
    const Acquisition acquisition{.mhz = 123.2, .dwell_s = 1.1e-3, .start_s = 1.2e-3};
    const Estimates protons = fatProtons(ndb, 0.093 * ndb * ndb, 16.8 + 0.25 * ndb);
    double total = 0;
    for (const Estimate& count : protons) total += count.value;
    std::vector<Line> lines;
    for (std::size_t k = 0; k < kFatGroups; ++k)
        lines.push_back({inVivoFatTable().lines[k].ppm - field_hz / 123.2,
                         std::polar(k == kWater ? 1 - fat_share : fat_share * protons[k].value / total, 2.0), 14});
    Fid fid = linesFid(lines, echoes, acquisition);
    for (Index k = 0; k < echoes; ++k) fid.samples[k] *= std::polar(1.0, k % 2 == 0 ? 0.3 : -0.3);
    return fid;
}

Fid coupledFat(SequenceKind kind, double echo_ms) {
    Fid fid = simulateFat({});
    fid.acquisition.echo_s = echo_ms / 1e3;
    const MatrixXcd lines = fatLines(fid, {.multiplets = kind});
    fid.samples.setZero();
    for (Index k = 0; const Estimate& count : fatProtons(2.7, 0.54, 17.475))
        fid.samples += count.value * lines.col(k++);
    fid.samples.array() *= linesFid({{4.65, 1, 0, 14}}, fid.size(), fid.acquisition).samples.array();
    return noisy(fid, 0.1);
}

}  // namespace

TEST(FreeFatLines, FollowLinesThatAreNotWhereTheTableSays) {
    FatSample sample;
    for (const auto& [group, ppm] :
         {std::pair{kOlefinic, 0.06}, {kAllylic, -0.04}, {kAlphaCarboxyl, 0.06}, {kMethyl, -0.03}, {kDiallylic, 0.03}})
        sample.table.lines[group].ppm += ppm;
    const Fid data = noisy(simulateFat(sample), 0.1);
    const FitResult free = fitTriglycerides(data, {});
    EXPECT_TRUE(free.has("fat_lines_freed"));
    EXPECT_NEAR(free.at("TG", "ndb").value, 2.7, 0.1);
    EXPECT_GT(std::abs(fitTriglycerides(data, {.free_lines = false}).at("TG", "ndb").value - 2.7), 0.2);
    EXPECT_FALSE(fitTriglycerides(noisy(simulateFat({}), 0.1), {}).has("fat_lines_freed"));
}

TEST(FreeFatLines, NoiseLeavesTheCompositionPhysical) {
    int held = 0;
    for (unsigned seed = 0; seed < 10; ++seed) {
        const FitResult fit = fitTriglycerides(noisy(simulateFat({.ndb = 2.4, .nmidb = 0}), 0.4, seed), {});
        EXPECT_GE(fit.at("TG", "nmidb").value, 0);
        EXPECT_GT(fit.at("TG", "nmidb").sd.value(), 0.01);
        held += fit.has("composition_on_limit") ? 1 : 0;
    }
    EXPECT_GT(held, 1);
}

TEST(FatMultiplets, AWeaklyCoupledLineFollowsTheClosedForm) {
    const Fid like{VectorXcd::Zero(64), {.mhz = 600, .dwell_s = 2e-4, .echo_s = 0.03}};
    const MatrixXcd lines = fatLines(like, {.t2_correction = false, .multiplets = SequenceKind::press});
    EXPECT_NEAR(lines(0, kDiallylic).real(), square(std::cos(kPi * 6.8 * 0.03)), 0.01);
    EXPECT_NEAR(lines(0, kMethyl).real(), square(std::cos(kPi * 7.1 * 0.03)), 0.03);
}

TEST(FatMultiplets, ModellingThemRemovesTheirBias) {
    for (const SequenceKind kind : {SequenceKind::steam, SequenceKind::press}) {
        for (const double echo_ms : {14.0, 30.0}) {
            const Fid data = coupledFat(kind, echo_ms);
            const FitResult ignored = fitTriglycerides(data, {});
            const double modelled = fitTriglycerides(data, {.multiplets = kind}).at("TG", "ndb").value;
            EXPECT_NEAR(modelled, 2.7, 0.06);
            EXPECT_GT(std::abs(ignored.at("TG", "ndb").value - 2.7), std::abs(modelled - 2.7));
            RecordProperty(
                fmt::format("{}_{}", kind == SequenceKind::press ? "press" : "steam", echo_ms),
                fmt::format("{:.2f} {:.2f}", ignored.at("TG", "ndb").value, ignored.at("TG", "nmidb").value));
        }
    }
}

TEST(LiverFat, IsCorrectedForT2AndT1) {
    FatSample sample{.water_per_fat = 400, .table = liverFatTable()};
    sample.acquisition.repetition_s = 1;
    const double truth =
        fitTriglycerides(simulateFat(sample), {.table = liverFatTable()}).at("TG", "pdff_percent").value;
    sample.water_per_fat *= (1 - std::exp(-1000.0 / 809)) / (1 - std::exp(-1000.0 / 382));
    Fid saturated = simulateFat(sample);
    EXPECT_NEAR(fitTriglycerides(saturated, forLiver({})).at("TG", "pdff_percent").value, truth, 0.01);
    saturated.acquisition.repetition_s.reset();
    EXPECT_THAT(errorOf([&] { (void)fitTriglycerides(saturated, forLiver({})); }), HasSubstr("needs TR"));
}

TEST(EchoImages, GiveTheFatFractionAtAnyFieldWithHonestSds) {
    for (const double share : {0.0, 0.3, 0.95}) {
        for (const double field_hz : {-400.0, 30.0, 250.0}) {
            const FitResult fit = fitTriglycerides(noisy(echoTrain(share, field_hz), 0.002), {});
            EXPECT_NEAR(fit.at("TG", "pdff_percent").value, 100 * share, 1.5) << field_hz;
            EXPECT_NEAR(fit.at("(overall)", "field_hz").value, field_hz, 3) << share;
            EXPECT_NEAR(fit.at("(overall)", "bipolar_deg").value, 0.3 / kDegree, 2);
        }
    }
    std::vector<FitResult> draws(200);
    for (unsigned k = 0; k < draws.size(); ++k)
        draws[k] = fitTriglycerides(noisy(echoTrain(0.9, 50, 16), 0.004, k), {});
    expectHonest(draws, "TG", "ndb", 3);
    expectHonest(draws, "TG", "pdff_percent", 90);
}

TEST(EchoImages, TooFewEchoesAndMirroredImagesAreNamed) {
    const FitResult six = fitTriglycerides(noisy(echoTrain(0.3, 0, 6), 0.002), {});
    EXPECT_TRUE(six.has("too_few_echoes"));
    EXPECT_EQ(six.find("TG", "ndb"), nullptr);
    EXPECT_THAT(errorOf([] { (void)fitTriglycerides(echoTrain(0.3, 0, 3), {}); }), HasSubstr("5 echoes or more"));

    Fid late = noisy(echoTrain(0.3, 0), 0.002);
    EXPECT_THAT(errorOf([&] { (void)compareFatMethods(late, {}); }), HasSubstr("one method"));
    EXPECT_TRUE(fitTriglycerides(late, forLiver({})).has("settings_not_for_echoes"));
    late.acquisition.start_s = 2.4e-3;
    EXPECT_FALSE(fitTriglycerides(late, {}).trustworthy);

    Dataset images(echoTrain(0, 0));
    images.grid = {4, 4, 1};
    images.samples.resize(12, 16);
    for (unsigned k = 0; k < 16; ++k)
        images.samples.col(k) = noisy(echoTrain(0.05 * k, 10.0 * k), 0.002, k).samples.cast<std::complex<float>>();
    const auto mapped = [&] {
        return fitGrid({std::make_shared<Dataset>(images)}, {.method = Method::triglycerides}, {});
    };
    EXPECT_NEAR(mapped().find("TG", "pdff_percent")->values.values[10], 50, 1.5);
    images.samples = images.samples.conjugate().eval();
    EXPECT_THAT(errorOf([&] { (void)mapped(); }), HasSubstr("--conjugate"));
}

}  // namespace residua
