#include "core/analysis/scrutiny.h"
#include "core/metabolites/model/broad_signals.h"
#include "core/metabolites/water.h"
#include "core/signal/line_shape.h"
#include "core/spin/basis_files.h"
#include "tests/support/scans.h"

namespace residua {
namespace {

Scan statedAsPress(Dataset data, double stated_ms) {
    data.acquisition.sequence = "PRESS";
    data.acquisition.echo_s = stated_ms / 1e3;
    return {"", {std::make_shared<Dataset>(std::move(data))}, {.method = Method::metabolites}};
}

Scan pressScan(double stated_ms = 30, const std::map<std::string, double>& millimolar = healthyBrain(),
               unsigned seed = 1) {
    return statedAsPress(brainScan(SequenceKind::press, 30, seed, 1.5, millimolar), stated_ms);
}

FitResult judged(const Scan& scan) {
    FitResult fit = analyseScan(scan);
    scrutinise(fit, scan, scan.raw, 0);
    return fit;
}

Scan withSamplesChanged(Scan scan, const std::function<VectorXcd(const Fid&)>& change) {
    scan.raw.data = std::make_shared<Dataset>(
        scan.raw.data->withSamples(change(scan.raw.data->fid(0)).cast<std::complex<float>>()));
    return scan;
}

}  // namespace

TEST(Verdict, AGoodScanHasNoWarningAndATumourIsNoFault) {
    EXPECT_THAT(judged(pressScan()).warnings, ElementsAre());
    auto tumour = healthyBrain();
    tumour["NAA"] = tumour["NAAG"] = 0;
    tumour["GPC"] = 4;
    tumour["Lac"] = 10;
    const FitResult fit = judged(pressScan(30, tumour));
    EXPECT_TRUE(fit.trustworthy) << ::testing::PrintToString(fit.warnings);
}

// Their amounts, lipid and noise are drawn at random, so that no rule was chosen on them.
TEST(Verdict, TumoursAreTrustedAndRight) {
    std::mt19937 random(77);
    const auto between = [&](double low, double high) { return std::lerp(low, high, real(random()) / 0x1p32); };
    for (unsigned seed = 1; seed <= 8; ++seed) {
        auto tumour = healthyBrain();
        for (const char* name : {"NAA", "NAAG", "Glu"}) tumour[name] *= between(0.05, 0.5);
        tumour["GPC"] *= between(1.5, 3.5);
        tumour["Lac"] = between(3, 15);
        const double lipid = between(10, 120);
        const FitResult fit = judged(withSamplesChanged(pressScan(30, tumour, seed), [&](const Fid& fid) -> VectorXcd {
            return fid.samples + linesFid({{1.29, lipid, 7, 14}, {0.9, lipid / 3, 6, 13}, {2.05, lipid / 8, 8, 14}},
                                          fid.size(), fid.acquisition)
                                     .samples;
        }));
        EXPECT_TRUE(fit.trustworthy) << seed << ::testing::PrintToString(fit.warnings);
        const Row& naa = fit.at("tNAA", "ratio");
        EXPECT_NEAR(naa.value, (tumour["NAA"] + tumour["NAAG"]) / (tumour["Cr"] + tumour["PCr"]),
                    3 * naa.sd.value_or(0))
            << seed;
    }
}

TEST(Verdict, AWrongEchoTimeIsNamedNeverOverriddenAndCuredByItsFix) {
    Scan scan = pressScan(45);
    const FitResult fit = judged(scan);
    const auto found = std::ranges::find(fit.findings, "header_contradicted", &Finding::code);
    ASSERT_NE(found, fit.findings.end());
    EXPECT_FALSE(fit.trustworthy);
    EXPECT_EQ(fit.at("Glu", "ratio").value, analyseScan(scan).at("Glu", "ratio").value);
    scan.recipe = withFix(scan.recipe, found->fix.value_or(Fix()));
    EXPECT_EQ(scan.recipe.scan.echo_ms, 30);
    EXPECT_EQ(judged(scan).verdict(), Weight::note);
}

TEST(Verdict, FollowsABetterEchoTimeBeyondTheNeighbours) {
    const Scan scan = statedAsPress(brainScan(SequenceKind::press, 21, 1, 1.5), 46);
    const FitResult fit = judged(scan);
    const auto found = std::ranges::find(fit.findings, "header_contradicted", &Finding::code);
    ASSERT_NE(found, fit.findings.end());
    EXPECT_FALSE(fit.trustworthy);
    EXPECT_EQ(withFix(scan.recipe, found->fix.value_or(Fix())).scan.echo_ms, 21);
}

TEST(Verdict, NamesOtherKindsOfSpectrum) {
    EXPECT_TRUE(judged(withSamplesChanged(pressScan(), [](const Fid& fid) -> VectorXcd {
                    return fid.samples.conjugate();
                })).has("mirrored"));
    EXPECT_TRUE(judged(pressScan(30, {{"NAA", 10}, {"Glu", 2}})).has("looks_edited"));
    EXPECT_TRUE(judged(pressScan(30, {{"Glu", 20}})).has("looks_edited"));
    EXPECT_FALSE(judged(pressScan(30, {{"NAA", 0.1}})).trustworthy);
}

TEST(Verdict, NoiseAloneHasNoSignal) {
    for (unsigned seed = 1; seed <= 4; ++seed) {
        const Scan scan = withSamplesChanged(pressScan(), [&](const Fid& fid) -> VectorXcd {
            return noisy({VectorXcd::Zero(fid.size()), fid.acquisition}, 1, seed).samples;
        });
        EXPECT_TRUE(analyseScan(scan).has("no_signal")) << seed;
    }
}

TEST(Verdict, AFaintDifferenceSpectrumIsNotTrusted) {
    for (unsigned seed = 1; seed <= 4; ++seed)
        EXPECT_FALSE(analyseScan(pressScan(30, {{"NAA", 0.9}}, seed)).trustworthy) << seed;
}

TEST(Verdict, NamesASecondCopyOfThePeaks) {
    for (const double apart_ppm : {-0.17, 0.12}) {
        const FitResult fit = analyseScan(withSamplesChanged(pressScan(), [&](const Fid& fid) -> VectorXcd {
            const Acquisition& a = fid.acquisition;
            return fid.samples.array() * (0.62 + 0.38 * voigtLine(a, fid.size(), a.centre_ppm + apart_ppm, 0).array());
        }));
        EXPECT_TRUE(fit.has("split_lines")) << apart_ppm;
    }
}

TEST(Verdict, NamesASecondCopyThatTheLineShapeHasTakenUp) {
    const FitResult fit = analyseScan(withSamplesChanged(pressScan(), [](const Fid& fid) -> VectorXcd {
        const Acquisition& a = fid.acquisition;
        const auto line = [&](double ppm) { return voigtLine(a, fid.size(), a.centre_ppm + ppm, 0, 9); };
        return noisy({fid.samples.cwiseProduct(line(-0.055) + line(0.055)) / 2, a}, 2, 5).samples;
    }));
    EXPECT_TRUE(fit.has("split_lines"));
    EXPECT_LT(fit.overall("residual_to_noise"), 1.1) << "the residual alone would not show it";
}

TEST(Verdict, GlxWithoutSingletsIsNoSignalOfTissue) {
    const auto besideLipid = [](const char* name, double millimolar) {  // which hides that the scan is nulled
        return analyseScan(withSamplesChanged(pressScan(30, {{name, millimolar}}), [](const Fid& fid) -> VectorXcd {
            return fid.samples + linesFid({{1.29, 30, 7, 14}}, fid.size(), fid.acquisition).samples;
        }));
    };
    const FitResult fit = besideLipid("Glu", 8);
    EXPECT_TRUE(fit.has("no_signal")) << ::testing::PrintToString(fit.warnings);
    EXPECT_FALSE(besideLipid("Lac", 20).has("no_signal")) << "as in a cyst";
}

TEST(Verdict, NamesALineThatAMetaboliteHasTakenUp) {
    for (const auto& [ppm, name] : {std::pair{3.2, "tCho"}, {2.34, "Glx"}, {3.56, "Ins"}}) {
        const FitResult fit = analyseScan(withSamplesChanged(pressScan(), [ppm = ppm](const Fid& fid) -> VectorXcd {
            const double apart_ppm = 3.5 / fid.acquisition.mhz;
            return fid.samples + linesFid({{ppm - apart_ppm, 9, 2.5, 4.5}, {ppm + apart_ppm, 9, 2.5, 4.5}}, fid.size(),
                                          fid.acquisition)
                                     .samples;
        }));
        const auto found = std::ranges::find(fit.findings, "foreign_signal", &Finding::code);
        ASSERT_NE(found, fit.findings.end()) << name;
        EXPECT_THAT(found->names, ::testing::Contains(name));
        EXPECT_FALSE(fit.trustworthy);
        EXPECT_LT(fit.at("(overall)", "residual_to_noise").value, 1.5) << "the residual alone would not show it";
    }
}

TEST(Verdict, DoubtsASingletOnCreatineButNotWideWaterSuppression) {
    const auto withLine = [](double ppm, double protons) {
        return analyseScan(withSamplesChanged(pressScan(), [&](const Fid& fid) -> VectorXcd {
            return fid.samples + linesFid({{ppm - 0.004, protons, 2.5, 4.5}}, fid.size(), fid.acquisition).samples;
        }));
    };
    const FitResult foreign = withLine(3.028, 24);
    EXPECT_TRUE(foreign.has("creatine_doubtful"));
    EXPECT_FALSE(foreign.trustworthy);
    const FitResult suppressed = withLine(3.92, -9);
    EXPECT_GT(suppressed.at("-CrCH2", "ratio").value, 0.4);
    EXPECT_TRUE(suppressed.trustworthy) << ::testing::PrintToString(suppressed.warnings);
}

TEST(Verdict, AtAShortEchoTimeASingletOnNaaIsNotNaa) {
    const Scan scan = withSamplesChanged(pressScan(), [](const Fid& fid) -> VectorXcd {
        return brainScan(SequenceKind::press, 30, 1, 0.4).fid(0).samples +
               linesFid({{2.004, 30, 2.5, 4.5}}, fid.size(), fid.acquisition).samples;
    });
    EXPECT_TRUE(analyseScan(scan).has("foreign_signal"));
}

TEST(Verdict, SaysHowFarASpectrumLiesBeyondTheSearch) {
    for (const double shift_ppm : {-1.2, 0.7}) {
        const FitResult fit = judged(withSamplesChanged(
            pressScan(), [&](const Fid& fid) -> VectorXcd { return shifted(fid, shift_ppm).samples; }));
        const auto found = std::ranges::find(fit.findings, "reference_far", &Finding::code);
        ASSERT_NE(found, fit.findings.end()) << shift_ppm;
        EXPECT_NEAR(std::stod(found->remedy.substr(found->remedy.rfind(' '))), -shift_ppm, 0.02);
    }
}

TEST(Verdict, NaaIsNotTakenForAnotherSingletInANoisyScan) {
    for (const double gauss_hz : {0.0, 6.0}) {
        const FitResult fit = judged(withSamplesChanged(pressScan(), [&](const Fid& fid) -> VectorXcd {
            const VectorXcd moved = shifted(fid, 1.3).samples.cwiseProduct(linesFid({{4.65, 1, 0, gauss_hz}}).samples);
            return noisy({moved, fid.acquisition}, 6, 11).samples;
        }));
        EXPECT_TRUE(fit.has("reference_far")) << gauss_hz;
    }
}

TEST(Verdict, NarrowMacromoleculesLeaveTheAreasOfMetabolitesAlone) {
    auto none = healthyBrain();
    for (auto& entry : none) entry.second = 0;
    const Fid whole = brainScan(SequenceKind::press, 30, 1, 0).fid(0);
    const VectorXcd metabolites = whole.samples - brainScan(SequenceKind::press, 30, 1, 0, none).fid(0).samples;
    const auto groups = simulatedMacromolecules(MacromoleculeLines::brain, whole.acquisition, whole.size());
    const auto creatineWith = [&](double width_share, bool shared) {
        VectorXcd broad = VectorXcd::Zero(whole.size());
        for (std::size_t k = 0; k < groups.size(); ++k)
            broad += 7 * usualMacromolecules().at(k).amplitude *
                     groups[k].samples.cwiseProduct(
                         linesFid({{4.65, 1, 1.5 + width_share * groups[k].damping_hz, 3.5}}).samples);
        const Fid data{(metabolites + broad).cwiseProduct(linesFid({{4.65, 1, 2, 8}}).samples), whole.acquisition};
        Scan scan =
            withSamplesChanged(pressScan(), [&](const Fid&) -> VectorXcd { return noisy(data, 0.5, 1).samples; });
        scan.recipe.metabolites.shared_mm_width = shared;
        return analyseScan(scan).at("tCr", "amplitude").value;
    };
    EXPECT_NEAR(creatineWith(1, true), 8, 0.4);
    EXPECT_NEAR(creatineWith(0.2, true), 8, 0.4);
    EXPECT_LT(creatineWith(0.2, false), 6.5) << "as in a fit that an earlier release saved";
}

TEST(Verdict, ASumNearZeroIsNoSurerThanItsMainMember) {
    auto tumour = healthyBrain();
    tumour["NAA"] = 0;
    tumour["NAAG"] = 0.3;
    int on_bound = 0;
    for (unsigned seed = 1; seed <= 12; ++seed) {
        const FitResult fit = analyseScan(pressScan(30, tumour, seed));
        const Row& naa = fit.at("NAA", "amplitude");
        on_bound += naa.flag == Flag::on_bound ? 1 : 0;
        EXPECT_GT(fit.at("tNAA", "amplitude").sd.value_or(0), 0.7 * naa.sd.value_or(kInfinity)) << seed;
    }
    EXPECT_GT(on_bound, 0);
}

TEST(Verdict, NamesALongEchoTimeThatIsStatedAsShort) {
    const Scan scan = statedAsPress(brainScan(SequenceKind::press, 144, 1, 1.5, healthyBrain()), 35);
    const FitResult fit = judged(scan);
    const auto found = std::ranges::find(fit.findings, "header_contradicted", &Finding::code);
    ASSERT_NE(found, fit.findings.end());
    EXPECT_EQ(withFix(scan.recipe, found->fix.value_or(Fix())).scan.echo_ms, 144);
}

TEST(Verdict, TheSdOfInsGrowsWithTheMacromoleculesUnderIt) {
    const auto insWith = [](double protons) {
        const Fid fid = brainScan(SequenceKind::press, 30, 1, 0.3).fid(0);
        return analyseScan(withSamplesChanged(
                               pressScan(),
                               [&](const Fid&) -> VectorXcd {
                                   return fid.samples +
                                          linesFid({{3.59, protons, 18, 10}}, fid.size(), fid.acquisition).samples;
                               }))
            .at("Ins", "ratio");
    };
    const Row without = insWith(0);
    const Row with = insWith(6);
    EXPECT_NEAR(with.value, without.value, with.sd.value_or(0));
    EXPECT_GT(with.sd.value_or(0), 1.3 * without.sd.value_or(kInfinity));
}

TEST(Verdict, TheSdCoversLipidThatPassesForNaa) {
    auto tumour = healthyBrain();
    tumour["NAA"] = tumour["NAAG"] = 0;
    Scan scan = withSamplesChanged(pressScan(30, tumour), [](const Fid& fid) -> VectorXcd {
        return fid.samples + linesFid({{1.3, 400, 5, 11}, {0.89, 80, 5, 11}, {2.03, 60, 5, 11}, {2.25, 36, 5, 11}},
                                      fid.size(), fid.acquisition)
                                 .samples;
    });
    scan.recipe.metabolites.firmness = 2;
    const Row firm = analyseScan(scan).at("tNAA", "ratio");
    EXPECT_LT(firm.value, 3 * firm.sd.value_or(0));
    scan.recipe.metabolites.firmness = 1;
    const Row naa = analyseScan(scan).at("tNAA", "ratio");
    EXPECT_LT(naa.value, 3 * naa.sd.value_or(0));
    scan.recipe.metabolites.broad_errors = false;
    const Row plain = analyseScan(scan).at("tNAA", "ratio");
    EXPECT_EQ(plain.value, naa.value);
    EXPECT_GT(plain.value, 3 * plain.sd.value_or(kInfinity));
}

TEST(Verdict, AFirmFitAddsItsDistanceFromTheClosestToTheSd) {
    const Fid fid = brainScan(SequenceKind::press, 30, 1, 0.3).fid(0);
    Scan scan = withSamplesChanged(pressScan(), [&](const Fid&) -> VectorXcd {
        return fid.samples + linesFid({{3.59, 6, 18, 10}}, fid.size(), fid.acquisition).samples;
    });
    const Row closest = analyseScan(scan).at("Ins", "ratio");
    scan.recipe.metabolites.firmness = 2;
    const Row firm = analyseScan(scan).at("Ins", "ratio");
    EXPECT_LT(firm.crlb().value_or(kInfinity), closest.crlb().value_or(0));
    EXPECT_GT(firm.sd.value_or(0), closest.sd.value_or(kInfinity)) << "it gives part of the shoulder to Ins";
}

TEST(Verdict, TheSdCoversUnknownPulsesAtALongEchoTime) {
    Dataset data = brainScan(SequenceKind::press, 144, 1, 0.4);
    data.acquisition.sequence = "PRESS";
    const FitResult fit = analyseScan({"", {std::make_shared<Dataset>(data)}, {.method = Method::metabolites}});
    const Row& glx = fit.at("Glx", "ratio");
    EXPECT_NEAR(glx.value, 11.5 / 8, 3 * glx.sd.value_or(0));
    EXPECT_LT(fit.at("tCho", "ratio").sd.value_or(1), 0.1 * 1.5 / 8) << "singlets do not depend on the pulses";
}

TEST(Verdict, APeakOnOneMetaboliteDoubtsThatOneAlone) {
    const FitResult fit = judged(withSamplesChanged(pressScan(), [](const Fid& fid) -> VectorXcd {
        return fid.samples + 8 * voigtLine(fid.acquisition, fid.size(), 3.58, 1.5);
    }));
    const auto found = std::ranges::find(fit.findings, "local_misfit", &Finding::code);
    ASSERT_NE(found, fit.findings.end());
    EXPECT_EQ(found->weight, Weight::check);
    EXPECT_THAT(found->names, ElementsAre("Ins"));
}

TEST(Verdict, ImpossibleTimesPutConcentrationsInDoubt) {
    const Acquisition fine{.mhz = 123.2, .dwell_s = 5e-4, .echo_s = 0.03, .repetition_s = 2};
    const auto doubted = [](const WaterReference& reference) {
        return std::ranges::count(reference.findings(), Weight::do_not_use, &Finding::weight) > 0;
    };
    EXPECT_FALSE(doubted({{}, fine, fine}));
    EXPECT_TRUE(doubted({{.times = {{"tNAA", 270, 1410}}}, fine, fine}));
    for (const auto& [echo_s, repetition_s] : {std::pair{30.0, 40.0}, {0.03, 0.002}, {0.288, 0.2}, {0.03, 2000.0}}) {
        const Acquisition odd{.mhz = 123.2, .dwell_s = 5e-4, .echo_s = echo_s, .repetition_s = repetition_s};
        EXPECT_TRUE(doubted({{}, fine, odd}) && doubted({{}, odd, fine})) << echo_s << " " << repetition_s;
    }
}

TEST(Sensitivity, IsTheRmsChangeUnderTheKeptAlternativesAndLeavesTheValuesAlone) {
    Scan scan = pressScan();
    const FitResult plain = judged(scan);
    scan.recipe.sensitivity = true;
    const FitResult fit = judged(scan);
    EXPECT_EQ(fit.at("Glx", "ratio").value, plain.at("Glx", "ratio").value);
    EXPECT_FALSE(plain.at("Glx", "ratio").model_sd);
    std::vector<double> changes;
    for (const Variant& variant : fit.variants) {
        if (variant.kept)
            changes.push_back(FitResult{variant.rows}.at("Glx", "ratio").value - plain.at("Glx", "ratio").value);
    }
    ASSERT_GE(changes.size(), 5);
    EXPECT_LT(changes.size(), fit.variants.size());  // a Voigt line cannot describe the uneven one
    const double rms = VectorXd::Map(changes.data(), std::ssize(changes)).norm() / std::sqrt(real(changes.size()));
    EXPECT_GT(rms, 0.01);
    const auto narrow = std::ranges::find(fit.variants, "range_low", &Variant::key);
    ASSERT_NE(narrow, fit.variants.end());
    EXPECT_EQ(FitResult{narrow->rows}.find("Lip13a", "amplitude"), nullptr);
    EXPECT_NEAR(fit.at("Glx", "ratio").model_sd.value_or(0), rms, 1e-12);
}

}  // namespace residua
