#include "core/verdict/rules.h"

#include "tests/support/support.h"

namespace residua {
namespace {

std::vector<std::string> codesFor(const Measurements& measured, std::vector<Row> rows = {}) {
    FitResult result{.rows = std::move(rows), .curves = {linesFid({{2, 1, 5}})}};
    judge(measured, result);
    std::vector<std::string> codes;
    for (const Finding& finding : result.findings) codes.push_back(finding.code + " " + keyOf(finding.weight));
    return codes;
}

}  // namespace

TEST(Rules, WhatIsNotMeasuredMeetsNone) {
    EXPECT_THAT(codesFor({}), IsEmpty());
    EXPECT_THAT(codesFor({.combination = true, .living = true, .ordinary_protons = true, .sample_assumed = true}),
                IsEmpty());
}

TEST(Rules, AResidualWeighsByHowFarTheResultCouldBeOff) {
    Measurements measured{.noise = {1}, .residual_sd = 3, .rows = 2000, .combination = true, .misfit_share = 0.2};
    EXPECT_THAT(codesFor(measured), ElementsAre("residual_large do_not_use"));
    measured.misfit_share = 0.01;
    EXPECT_THAT(codesFor(measured), ElementsAre("residual_large check"));
    measured.residual_sd = 1.4;
    EXPECT_THAT(codesFor(measured), ElementsAre("residual_large note"));
    measured.combination = false;
    EXPECT_THAT(codesFor(measured), ElementsAre("residual_large check"));
}

TEST(Rules, ACauseSilencesWhatItExplains) {
    Measurements measured{.foreign = Measurements::ForeignLine{3.2, {"tCho"}}};
    EXPECT_THAT(codesFor(measured), ElementsAre("foreign_signal do_not_use"));
    measured.sample_assumed = true;
    measured.linewidth_hz = 1.6;
    EXPECT_THAT(codesFor(measured), ElementsAre("looks_like_phantom do_not_use"));
}

TEST(Rules, AFitAsAPhantomMustFindNarrowLinesToo) {
    Measurements measured;
    measured.phantom_width_hz = 1.3;
    measured.linewidth_hz = 1.6;
    EXPECT_THAT(codesFor(measured), ElementsAre("looks_like_phantom check"));
    measured.linewidth_hz = 5.3;
    EXPECT_THAT(codesFor(measured), IsEmpty());
}

TEST(Rules, ImpossibleAmountsAreCaughtHighAndLow) {
    for (const double millimolar : {2517.0, 90.0, 0.38, 0.008})
        EXPECT_THAT(codesFor({.living = true}, {{"tNAA", "concentration", millimolar}}),
                    ElementsAre("concentration_impossible do_not_use"))
            << millimolar;
    EXPECT_THAT(codesFor({}, {{"tNAA", "concentration", 90}}), IsEmpty());
}

TEST(Rules, TheManualListsThemAsTheyAre) {
    EXPECT_THAT(readFile(sample("../../docs/verdict.md")), HasSubstr(cli({"rules"}).out))
        << "Run docs/make-tables rules.";
}

}  // namespace residua
