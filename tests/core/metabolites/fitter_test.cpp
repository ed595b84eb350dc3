#include "core/metabolites/fitter.h"

#include "core/analysis/analysis.h"
#include "core/data/provenance.h"
#include "core/metabolites/protocol/scan_fitter.h"
#include "core/metabolites/water.h"
#include "core/spin/basis_files.h"
#include "core/spin/simulate.h"
#include "tests/core/metabolites/mixtures.h"
#include "tests/support/support.h"

namespace residua {

TEST(CombinationModel, JacobianIsRight) {
    const NarrowBand band(protonsAt3T(), 1024, {0.2, 4.2});
    const Baseline baseline(band.bins().ppm, 4.68);
    const std::vector<VectorXcd> reduced{band.reduce(smallBasis()->entries[0].samples),
                                         band.reduce(smallBasis()->entries[1].samples)};
    CombinationModel model(band, reduced, VectorXcd::Zero(band.bins().size()));
    model.setBaseline(baseline.smoother(50));
    ParameterTable table;
    for (Index k = 0; k < CombinationModel::index(2, CombinationModel::kAmplitude); ++k)
        table.push_back({std::to_string(k), 0.2 + 0.03 * real(k)});
    table[CombinationModel::kGaussSquared].value = 20;
    expectCorrectJacobian({model, table});
}

TEST(MetaboliteFitter, FindsAnyOffsetAndPhaseWithOrWithoutNaa) {
    const MetaboliteFitter fitter = fitterWith({});
    for (const double shift_ppm : {-0.3, -0.17, 0.0, 0.29}) {
        for (const auto& amounts : {kBrain, {{"Cr", 4}, {"GPC", 4}, {"Lac", 9}}, {{"Cr", 10}}}) {
            if (amounts.size() == 1 && shift_ppm > 0.25)
                continue;  // its methylene is out of range, and a lone singlet could be anything
            Fid fid = mixture(amounts, shift_ppm, 10 * shift_ppm);
            fid.samples += linesFid({{4.68 + shift_ppm, {0, 400}, 9}}).samples;
            const FitResult result = fitter.fit(noisy(fid, 0.3));
            for (const auto& [name, amount] : amounts)
                EXPECT_NEAR(result.at(name, "amplitude").value, amount, 0.08 * amount + 0.2)
                    << name << " at " << shift_ppm;
        }
    }
}

TEST(MetaboliteFitter, FindsTheReferenceInARangeThatCutsThroughEntries) {
    Fid fid = mixture(kBrain, 0.02, 1);
    fid.samples += linesFid({{4.68, {0, 900}, 12}, {1.35, {-200, 150}, 45}}).samples;
    for (const PpmRange range : {PpmRange{1.8, 4}, {1.8, 3.5}, {0.2, 3.7}, {2.8, 4.2}})
        EXPECT_NEAR(fitterWith({.range = range}).fit(noisy(fid, 0.3)).at("(overall)", "shift_ppm").value, 0.03, 0.015)
            << range.low_ppm;
}

TEST(MetaboliteFitter, SdsMatchTheScatter) {
    const MetaboliteFitter fitter = fitterWith({.macromolecules = Background::none,
                                                .lipids = false,

                                                .shift_sd_ppm = 0,
                                                .damping_sd_hz = 0});
    std::vector<FitResult> draws(120);
    for (unsigned k = 0; k < draws.size(); ++k) draws[k] = fitter.fit(noisy(mixture(kBrain, 0, 0, 0), 2, k));
    // The priors, which the truth obeys better than they demand, make the SDs somewhat cautious.
    expectHonest(draws, "tNAA", "ratio", 1.5, 0.15);
    expectHonest(draws, "Glu", "amplitude", 9, 0.15);
    expectHonest(draws, "tCho", "amplitude", 1.5, 0.15);
}

TEST(MetaboliteFitter, ScalesByWaterWhateverTheBasisScaleAndTheWatersLength) {
    auto foreign = std::make_shared<Basis>(*smallBasis());
    foreign->linewidth_hz.reset();
    for (BasisEntry& entry : foreign->entries) entry.samples /= 64;
    const Fid water = linesFid({{4.6, std::polar(2 * 35000.0, 1.0), 3, 6}}, 300);
    const FitResult result = fitterWith({.basis = foreign, .water = {.water_mm = 35000, .relaxation = false}})
                                 .fit(noisy(mixture(kBrain), 0.1), &water);
    EXPECT_NEAR(result.at("NAA", "concentration").value, 12, 0.15);
}

TEST(WaterReference, FollowsTheFormulaAndNeverFallsBackSilently) {
    Acquisition acquisition = protonsAt3T();
    acquisition.echo_s = 0.03;
    acquisition.repetition_s = 2;
    const auto share = [](double t1, double t2) { return std::exp(-30 / t2) * (1 - std::exp(-2000 / t1)); };
    const WaterReference reference({.fractions = {{0.6, 0.3, 0.1}}, .times = {{"NAA", 1000, 100}}}, acquisition,
                                   acquisition);
    const double visible = 0.6 * 0.78 * share(1330, 110) + 0.3 * 0.65 * share(830, 80) + 0.1 * 0.97 * share(3820, 500);
    EXPECT_NEAR(reference.millimolar("NAA"), 55510 * visible / 0.9 / share(1000, 100), 1e-6);
    EXPECT_THAT(reference.findings(), Contains(::testing::Field(&Finding::code, "relaxation_assumed")));
    acquisition.mhz = 400;
    EXPECT_THAT(WaterReference({}, acquisition, acquisition).findings(),
                Contains(::testing::Field(&Finding::code, "relaxation_unknown")));
}

TEST(MetaboliteFitter, SaysWhenSomethingIsWrong) {
    Fid extra = mixture(kBrain);
    extra.samples += linesFid({{0.5, 12, 5}}).samples;
    EXPECT_THAT(fitterWith({}).fit(noisy(extra, 1)).warnings, Contains(HasSubstr("not noise")));
    EXPECT_FALSE(fitterWith({}).fit(noisy(linesFid({}), 1)).trustworthy);
    EXPECT_FALSE(fitterWith({.echo_ms = 144}).fit(noisy(mixture(kBrain), 1)).trustworthy);
    EXPECT_THAT(errorOf([] { fitterWith({.omitted = {"Tau"}}); }), HasSubstr("no entry named Tau"));
    EXPECT_EQ(fitterWith({.omitted = {"Cr"}}).fit(noisy(mixture({{"NAA", 9}}), 1)).find("NAA", "ratio"), nullptr);
}

TEST(MetaboliteFitter, OverridesReachTheWaterAndGlxTakesItsOwnTimes) {
    const auto fitted = [](double header_tr_s, MetaboliteSettings settings, const char* name) {
        Fid data = noisy(mixture(kBrain), 0.1);
        Fid water = linesFid({{4.65, 7e4, 8}});
        data.acquisition.echo_s = water.acquisition.echo_s = 0.03;
        data.acquisition.repetition_s = water.acquisition.repetition_s = header_tr_s;
        settings.basis = smallBasis();
        return MetaboliteFitter(data.acquisition, 1024, settings).fit(data, &water).at(name, "concentration").value;
    };
    EXPECT_NEAR(fitted(1, {.repetition_ms = 2000}, "tNAA"), fitted(2, {}, "tNAA"), 1e-6);
    EXPECT_NEAR(fitted(2, {.water = {.times = {{"Glx", 1200, 40}}}}, "Glx") / fitted(2, {}, "Glx"),
                std::exp(30.0 / 40 - 30.0 / 180), 1e-6);
}

TEST(MetaboliteFitter, NamesAndScalesOfEntriesNeverMisleadSilently) {
    const auto edited = [](const std::function<void(Basis&)>& change) {
        auto basis = std::make_shared<Basis>(*smallBasis());
        change(*basis);
        return prepareIngredients(*basis, {}, protonsAt3T(), 1024);
    };
    const Ingredients lone = edited([](Basis& basis) { basis.entries[0].name = "PCr"; });
    EXPECT_THAT(lone.findings,
                Contains(::testing::Field(&Finding::text, HasSubstr("no entry named Cr, so tCr = PCr"))));
    for (const RatioPrior& prior : lone.ratios) EXPECT_NE(prior.numerator, prior.denominator);
    EXPECT_NEAR(edited([](Basis& basis) {
                    basis.linewidth_hz.reset();
                    basis.entries[0].scale = 1.25;
                }).per_proton.value_or(0),
                1, 0.02);
    EXPECT_THAT(prepareIngredients(*smallBasis(), {.omitted = {"Lip13"}}, protonsAt3T(), 1024).findings,
                Contains(::testing::Field(&Finding::code, "unknown_entry")));
    const auto fid = std::make_shared<Basis>(
        simulateBasis({.sequence = {SequenceKind::pulse_acquire}, .mhz = 127.7, .metabolites = {"NAA"}}));
    EXPECT_FALSE(fitterWith({.basis = fid, .echo_ms = 30}).fit(noisy(mixture(kBrain), 1)).trustworthy);
}

TEST(Analysis, DistrustsWaterFromAnotherVoxelAndApodisedData) {
    auto data = std::make_shared<Dataset>(noisy(mixture(kBrain), 1));
    auto water = std::make_shared<Dataset>(linesFid({{4.65, 7e4, 8}}));
    data->affine = water->affine = Eigen::Matrix4d(Eigen::Vector4d(20, 20, 20, 1).asDiagonal());
    const auto run = [&] {
        return analyse({data, water}, {.method = Method::metabolites, .metabolites = {smallBasis()}}, 0);
    };
    EXPECT_TRUE(run().trustworthy);
    water->affine = Eigen::Matrix4d(Eigen::Vector4d(10, 20, 20, 1).asDiagonal());
    EXPECT_THAT(run().warnings, Contains(HasSubstr("0.5 times the volume")));
    recordProcessing(*data, "Apodization", "");
    EXPECT_THAT(run().warnings, Contains(HasSubstr("were apodised")));
}

TEST(HeaderBasis, HasTypicalPulsesOnlyForAScannersData) {
    const Scratch cache;
    Dataset data(linesFid({}));
    data.acquisition.echo_s = 0.03;
    data.acquisition.sequence = "press";
    EXPECT_THAT(basisFor({std::make_shared<Dataset>(data)}, {}, {}, {})->description, HasSubstr("ideal"));
    data.details["Manufacturer"] = R"("Philips")";
    EXPECT_THAT(basisFor({std::make_shared<Dataset>(data)}, {}, {}, {})->description, HasSubstr("optimised (5.2 ms)"));
    EXPECT_THAT(basisFor({std::make_shared<Dataset>(data)}, {.pulses = Pulses::ideal}, {}, {})->description,
                HasSubstr("ideal"));
    for (const SequenceKind kind : {SequenceKind::spin_echo, SequenceKind::press, SequenceKind::semi_laser}) {
        for (const double te_ms : {0.0, 4.0, 28.0, 288.0}) {
            const Basis singlet =
                simulateBasis({.sequence = withTypicalPulses({kind, te_ms}, 297), .mhz = 297, .metabolites = {"Ace"}});
            EXPECT_NEAR(singlet.entries[0].samples[0].real(), 3, 0.06) << te_ms;
        }
    }
}

TEST(MetaboliteFitter, IsNotLedAstrayOnRealScans) {
    SKIP_WITHOUT_REAL_DATA();
    const Scratch cache;
    for (const char* file : {"philips_sdat/brain_3T_te35/press_te35.sdat", "siemens_rda/brain_3T_svs_30.rda",
                             "nifti_mrs/steam_7T_metab.nii.gz"}) {
        EXPECT_NEAR(cli({"fit", realData("formats") / file, "--range-ppm", "2.8:3.4", "--json"})
                        .value("(overall)", "shift_ppm"),
                    0, 0.05)
            << file;
    }
    EXPECT_THAT(cli({"fit", realData("formats/philips_sdat/brain_3T_with_mm/press_te30_ti600.SDAT")}).out,
                HasSubstr("cannot be trusted"));
}

TEST(MetaboliteFitter, TheCrlbOfARealScanFallsWithItsNoise) {
    SKIP_WITHOUT_REAL_DATA();
    const Scratch scratch;
    const Path file = realData("formats/philips_sdat/brain_3T_with_mm/press_te30.SDAT");
    Dataset data = readRecording(file).data;
    data.samples = noisy(data.fid(0), 3 * estimateNoise(data.fid(0).samples).sd).samples.cast<std::complex<float>>();
    writeDataset(scratch / "noisier.nii", data);
    const auto crlbs = [](const Path& path) {
        const FitResult fit =
            analyseScan({"", {std::make_shared<Dataset>(readRecording(path).data)}, {.method = Method::metabolites}});
        double product = 1;
        for (const char* name : {"tNAA", "tCr", "tCho", "Glu"})
            product *= fit.at(name, "amplitude").crlb().value_or(kNaN);
        return std::pow(product, 0.25);
    };
    // A rigid model would give 0.32, and one that follows the small errors of its basis gives 0.67.
    EXPECT_LT(crlbs(file) / crlbs(scratch / "noisier.nii"), 0.55);
}

TEST(MetaboliteFitter, FitsRealScansWithItsOwnBasis) {
    SKIP_WITHOUT_REAL_DATA();
    const Scratch cache;
    for (const char* file :
         {"philips_sdat/brain_3T_with_mm/press_te30.SDAT", "philips_sdat/brain_3T_te35/press_te35.sdat",
          "siemens_rda/brain_3T_svs_30.rda", "nifti_mrs/steam_7T_metab.nii.gz"}) {
        const CliOutcome run = cli({"fit", realData("formats") / file, "--json"});
        EXPECT_LT(run.value("(overall)", "residual_to_noise"), 1.1) << file;
        EXPECT_THAT(run.err + run.out, Not(HasSubstr("not noise"))) << file;
        EXPECT_NEAR(run.value("tNAA", "ratio"), 1.5, 0.45) << file;
        EXPECT_NEAR(run.value("tCho", "ratio"), 0.2, 0.09) << file;
        EXPECT_NEAR(run.value("Glu", "ratio"), 1.1, 0.25) << file;
        EXPECT_NEAR(run.value("Gln", "ratio"), 0.3, 0.2) << file;
    }
}

}  // namespace residua
