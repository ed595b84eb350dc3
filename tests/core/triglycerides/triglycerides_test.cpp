#include "core/triglycerides/triglycerides.h"

#include "core/algebra/linear_algebra.h"
#include "core/peaks/peak_model.h"
#include "core/statistics/monte_carlo.h"
#include "core/triglycerides/fat_peaks.h"
#include "core/triglycerides/fat_studies.h"
#include "tests/support/support.h"

namespace residua {
namespace {

/// The paper's first study: one T2* of 22.4 ms, and no weighting by the echo time.
FatSample simpleSample() {
    FatSample sample{.gauss_per_s = 0};
    sample.acquisition.echo_s = 0;
    for (FatLine& line : sample.table.lines) line.t2_ms = 22.4;
    return sample;
}

Fid atSnr(const Fid& fid, double snr, unsigned seed = 1) {
    return noisy(fid, std::abs(fid.samples[0]) / snr, seed);
}

}  // namespace

TEST(FatModel, JacobianIsRight) {
    for (const bool linked : {false, true}) {
        const Fid fid = simulateFat({.points = 200});
        FatModel model(fid, fatLines(fid, {.echo_ms = 20}),
                       linked ? std::vector<Index>{0, 3, 50} : std::vector<Index>());
        model.setLinked(linked);
        ParameterTable table = FatModel::parameters();
        for (Parameter& parameter : table) parameter = {parameter.name, parameter.value + 0.3};
        table[FatModel::kGaussSquared].value = 100;
        for (Index k = FatModel::kFirstLine; k < FatModel::kAlternation; ++k) table[k].value = 8;
        table[FatModel::kNmidb].fixed = linked;
        expectCorrectJacobian({model, table}, 1e-4);
    }
}

TEST(FatModel, ReproducesTheBoundsOfTableA2) {
    const Fid fid = simulateFat(simpleSample());
    for (const auto& [undersampled, ndb_percent, nmidb_percent] :
         {std::tuple{false, 0.99, 6.54}, {true, 1.52, 10.15}}) {
        FatModel model(fid, fatLines(fid, {.t2_correction = false}),
                       undersampled ? undersampledPoints(fid) : std::vector<Index>());
        Problem problem{model, FatModel::parameters()};
        problem.parameters[FatModel::kPhase].fixed = problem.parameters[FatModel::kShiftHz].fixed = true;
        ASSERT_EQ(FreeVariables(problem.parameters).size(), 5);
        const Covariance covariance(problem, solve(problem).values, fid.samples[0].real() / 210);
        EXPECT_NEAR(covariance[FatModel::kNdb].value, 2.7, 1e-5);
        EXPECT_NEAR(100 * covariance.sd(covariance[FatModel::kNdb]).value_or(0) / 2.7, ndb_percent, 0.12 * ndb_percent);
        EXPECT_NEAR(100 * covariance.sd(covariance[FatModel::kNmidb]).value_or(0) / 0.54, nmidb_percent,
                    0.12 * nmidb_percent);
    }
}

/// The paper's numbers are of unscaled Jacobians, with amplitudes in molecules that sum to 1, and rates in 1/s.
TEST(FatModel, ThePeakModelIsFarWorseConditionedAsInTableA2) {
    const auto conditionOf = [](Model& model, const VectorXd& values, const std::vector<Terms>& directions) {
        model.prepare(values);
        const VectorXd singular = svd(model.derivatives(values, directions).cast<Complex>()).values;
        return singular.maxCoeff() / singular.minCoeff();
    };
    const Fid fid = simulateFat(simpleSample());
    const double fat = 37.0 / 38;
    const double protons = 6 * 17.475 + 2 - 2 * 2.7;
    const double total = fat * protons + 2 * (1 - fat);
    const double share = fat * protons / total;
    using M = FatModel;
    VectorXd values = VectorXd::Zero(std::ssize(M::parameters()));
    values.head(M::kGaussSquared) << total, share, 2.7, 0.54, 17.475, 0, 0, 1e3 / 22.4 / kPi;
    const auto moreFat = [&](double by) {
        return Terms{{M::kAmplitude, by}, {M::kFatShare, by * (1 - share) / total}};
    };
    Terms by_ndb = moreFat(-2 * fat);
    by_ndb.push_back({M::kNdb, 1});
    const std::vector<Terms> five{{{M::kAmplitude, 2}, {M::kFatShare, -2 * share / total}},
                                  moreFat(protons),
                                  by_ndb,
                                  {{M::kNmidb, 1}},
                                  {{M::kLorentzHz, 1 / kPi}}};
    FatModel model(fid, fatLines(fid, {.t2_correction = false}));
    const double few = conditionOf(model, values, five);
    EXPECT_NEAR(few, 91.58, 0.02 * 91.58);

    Estimates sizes = fatProtons(2.7, 0.54, 17.475);
    sizes.emplace_back(2 * (1 - fat) / fat);
    PeakSettings peaks;
    std::vector<Terms> each;
    for (std::size_t k = 0; k < kFatGroups; ++k) {
        if (k == kGlycerolB) continue;
        for (const auto& [quantity, unit] : {std::pair{Quantity::amplitude, 1.0},
                                             {Quantity::width, 1 / kPi},
                                             {Quantity::ppm, 1 / fid.acquisition.mhz}})
            each.push_back({{PeakValues::index(peaks.peaks.size(), quantity), unit}});
        peaks.peaks.push_back({.name = fatGroupName(k),
                               .amplitude = {fat * sizes[k].value * (k == kGlycerolA ? 2 : 1)},
                               .ppm = {k == kGlycerolA ? 4.25 : inVivoFatTable().lines[k].ppm},
                               .linewidth_hz = {1e3 / 22.4 / kPi}});
    }
    PeakModel lines(fid, peaks);
    const double many = conditionOf(lines, startingValues(peaks, fid.acquisition).all, each);
    EXPECT_NEAR(many, 1.13e4, 0.12 * 1.13e4);
    EXPECT_GT(many, 100 * few);
}

TEST(Triglycerides, WithoutTheLinkStepwiseFindsAnOilThatDisobeysIt) {
    const FitResult oil = fitTriglycerides(simulateFat({.ndb = 2.6, .nmidb = 0.17, .gauss_per_s = 0}),
                                           {.method = FatMethod::stepwise, .link = false});
    EXPECT_NEAR(oil.at("TG", "ndb").value, 2.6, 5e-3);
    EXPECT_NEAR(oil.at("TG", "nmidb").value, 0.17, 5e-3);
}

TEST(Triglycerides, NeverTrustsPureNoise) {
    Fid silence = simulateFat({});
    silence.samples.setZero();
    for (unsigned seed = 1; seed <= 5; ++seed) {
        try {
            EXPECT_TRUE(fitTriglycerides(noisy(silence, 1, seed), {}).has("no_signal")) << seed;
        } catch (const Error& error) {
            EXPECT_THAT(error.what(), HasSubstr("no clear fat signal"));
        }
    }
}

TEST(Triglycerides, WarnsOfThePresetsWaterT2InAnEditedTableToo) {
    FatTable table = inVivoFatTable();
    table.lines[kMethyl].t2_ms += 1;
    EXPECT_THAT(fitTriglycerides(atSnr(simulateFat({.water_per_fat = 200}), 2000), {.table = table}).warnings,
                Contains(HasSubstr("water's T2")));
}

TEST(Triglycerides, ThePeakModelIsFarLessPrecise) {
    const Fid fid = atSnr(simulateFat(simpleSample()), 2000);
    const FitResult few = fitTriglycerides(fid, {.method = FatMethod::stepwise, .t2_correction = false, .link = false});
    const FitResult many = fitTriglycerides(fid, {.method = FatMethod::peaks, .starts = 2});

    EXPECT_GT(many.at("TG", "ndb").sd.value_or(0), 4 * few.at("TG", "ndb").sd.value_or(kInfinity));
    EXPECT_NEAR(many.at("TG", "ndb").value, 2.7, 0.1);
}

TEST(Triglycerides, TheJointFitIsHonestFromOilToLiverAtAnyField) {
    for (const auto& [mhz, water, snr] : {std::tuple{127.7, 0.03, 210.0}, {63.9, 450, 3000}, {400, 0, 1000}}) {
        Fid clean = simulateFat({.ndb = 3.3,
                                 .nmidb = 0.9,
                                 .water_per_fat = water,
                                 .acquisition = {.mhz = mhz, .dwell_s = 0.06 / mhz, .echo_s = 0.02}});
        clean.samples.array() *=
            (kI * (2 + 2 * kPi * 0.2 * mhz * clean.times() + 0.8 * (-clean.times() / 0.03).exp())).exp();
        std::vector<FitResult> draws(100);
        for (unsigned k = 0; k < draws.size(); ++k) draws[k] = fitTriglycerides(atSnr(clean, snr, k), {});
        expectHonest(draws, "TG", "ndb", 3.3);
        expectHonest(draws, "TG", "pufa_percent", 30);
        if (water > 1)
            expectHonest(draws, "TG", "pdff_percent", 100 * 101.15 / (101.15 + 900));  // 6 CL + 2 - 2 ndb protons
    }
}

TEST(Triglycerides, StepwiseIsExactWhereItsAssumptionsHoldAndSaysThatItLinks) {
    FatSample sample{.nmidb = kLinkFactor * 2.7 * 2.7, .gauss_per_s = 0};
    for (const bool undersample : {false, true}) {
        const FitResult result =
            fitTriglycerides(simulateFat(sample), {.method = FatMethod::stepwise, .undersample = undersample});
        EXPECT_NEAR(result.at("TG", "ndb").value, 2.7, 5e-3);
        EXPECT_THAT(result.warnings, Contains(HasSubstr("link")));
    }
}

TEST(Triglycerides, ExplainsNoFatBadTablesAndImpossibleCompositions) {
    Fid water = noisy(linesFid({{4.7, 100, 10}}), 0.1);
    water.acquisition.echo_s = 0.02;
    for (const FatMethod method : {FatMethod::joint, FatMethod::stepwise, FatMethod::peaks}) {
        EXPECT_THAT(errorOf([&] { static_cast<void>(fitTriglycerides(water, {.method = method, .starts = 1})); }),
                    HasSubstr("no clear fat"));
    }
    EXPECT_FALSE(fitTriglycerides(atSnr(simulateFat({.ndb = 2, .nmidb = 1.5}), 500), {}).trustworthy);
    const Scratch scratch;
    const std::string good = encodeFatTable(inVitroFatTable());
    EXPECT_EQ(readFatTable(scratch.file("t.csv", good)).lines, inVitroFatTable().lines);
    for (const auto& [from, to, message] : {std::tuple{"2.75,48.6,diallylic", "", "near 2.75"},
                                            {"48.6", "-48.6", "T2 at 2.75"},
                                            {"48.6", "", "T2 in line 5"}}) {
        const std::string bad = std::string(good).replace(good.find(from), std::strlen(from), to);
        EXPECT_THAT(errorOf([&] { static_cast<void>(readFatTable(scratch.file("t.csv", bad))); }), HasSubstr(message));
    }
}

TEST(Triglycerides, MeasuresT2AndTakesThePhaseOfTheSecondEcho) {
    std::vector<Fid> echoes;
    for (const double te_s : {0.014, 0.024, 0.034, 0.054})
        echoes.push_back(noisy(
            simulateFat({.table = inVitroFatTable(), .acquisition = {.mhz = 200, .dwell_s = 2.5e-4, .echo_s = te_s}}),
            0.01));
    const FatTable measured = measureFatT2(echoes, inVivoFatTable()).table;
    for (const FatGroup group : {kOlefinic, kAllylic, kMethylene, kMethyl})
        EXPECT_NEAR(measured.lines[group].t2_ms / inVitroFatTable().lines[group].t2_ms, 1, 0.04);

    const Fid clean = echoes[0];
    echoes[0].samples.array() *= (kI * (-clean.times() / 0.02).exp()).exp();
    EXPECT_LT(
        relativeError(applyStep({std::make_shared<Dataset>(seriesOf(echoes))}, {EchoPhaseStep{}}).data->fid(0).samples,
                      clean.samples),
        0.12);
}

TEST(MonteCarlo, ShowsTheBiasOfTheLinkAndTheScatterBesideTheBound) {
    const Signals clean{std::make_shared<Dataset>(simulateFat(simpleSample()))};
    const Recipe recipe{.method = Method::triglycerides,
                        .triglycerides = {.method = FatMethod::stepwise, .t2_correction = false}};
    const FitResult result = monteCarlo(clean, recipe, {{"TG", "nmidb", 0.54, 1}}, {100, 200}, 80);
    EXPECT_GT(result.at("TG nmidb at SNR 200", "bias").value, 0.08);
    EXPECT_NEAR(result.at("TG nmidb at SNR 200", "scatter").value / result.at("TG nmidb at SNR 200", "mean_sd").value,
                1, 0.25);
    EXPECT_NEAR(result.at("TG nmidb at SNR 100", "scatter").value / result.at("TG nmidb at SNR 200", "scatter").value,
                2, 0.1);
    EXPECT_NEAR(fatErrorMap({}, {}).at("ndb 3 nmidb 1", "nmidb_error").value, 0, 1e-3);
}

}  // namespace residua
