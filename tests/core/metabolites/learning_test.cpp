#include "core/metabolites/learning.h"

#include "core/base/csv.h"
#include "core/batch/batch.h"
#include "core/metabolites/fitter.h"
#include "core/statistics/statistics.h"
#include "tests/core/metabolites/mixtures.h"

namespace residua {
namespace {

constexpr double kTrueGluShiftPpm = 0.006;

/// Its macromolecules have other shares and widths than the fit's, and its Glu lies beside the basis's.
Fid studyScan(unsigned seed, double naa = 12) {
    auto others = kBrain;
    others.erase("Glu");
    others["NAA"] = naa;
    Fid fid = mixture(others);
    fid.samples += mixture({{"Glu", 9}}, kTrueGluShiftPpm).samples;
    fid.samples += linesFid({{0.91, 20, 16, 10},
                             {1.22, 6, 12, 8},
                             {1.41, 14, 18, 10},
                             {1.69, 18, 25, 15},
                             {2.04, 30, 25, 15},
                             {2.28, 11, 18, 10},
                             {2.6, 8, 25, 15},
                             {3.0, 9, 18, 10},
                             {3.2, 5, 18, 10},
                             {3.85, 22, 35, 20}})
                       .samples;
    return noisy(fid, 3, seed);
}

std::vector<TeachingScan> teachingStudy(unsigned count) {
    std::vector<TeachingScan> scans;
    for (unsigned seed = 1; seed <= count; ++seed)
        scans.push_back({studyScan(seed, seed % 2 == 0 ? 12 : 8), {smallBasis()}});
    return scans;
}

}  // namespace

TEST(Learning, FindsASharedShiftAndSteadiesTheAmountsWithoutPullingThem) {
    const std::vector<LearntModel> models = learnModels(teachingStudy(24));
    ASSERT_EQ(models.size(), 1);
    const auto shiftOf = [&](const char* name) {
        return std::ranges::find_if(
                   models[0].values,
                   [&](const LearntValue& one) { return one.name == name && one.quantity == "shift_ppm"; })
            ->value;
    };
    EXPECT_NEAR(shiftOf("Glu") - shiftOf("NAA"), kTrueGluShiftPpm, 0.002);

    // On scans that it has not seen, half of them with a third less NAA.
    const auto spreadWith = [](const std::vector<LearntModel>& learnt, double* contrast) {
        const MetaboliteFitter fitter = fitterWith({.learnt = learnt});
        std::array<std::vector<double>, 2> groups;
        for (unsigned seed = 100; seed < 160; ++seed)
            groups.at(seed % 2).push_back(
                fitter.fit(studyScan(seed, seed % 2 == 0 ? 12 : 8)).at("NAA", "amplitude").value);
        *contrast = summarise(groups[0]).mean - summarise(groups[1]).mean;
        return std::hypot(summarise(groups[0]).sd.value_or(0), summarise(groups[1]).sd.value_or(0));
    };
    double contrast = 0;
    const double alone = spreadWith({}, &contrast);
    EXPECT_LT(spreadWith(models, &contrast), alone);
    EXPECT_NEAR(contrast, 4, 0.4);
}

TEST(Learning, KeepsWhatItCouldNotLearnInTheSd) {
    std::vector<LearntModel> models = learnModels(teachingStudy(3));
    const Row honest = fitterWith({.learnt = models}).fit(studyScan(9)).at("NAA", "amplitude");
    for (LearntValue& value : models.at(0).values) value.errors.clear();
    const Row blind = fitterWith({.learnt = models}).fit(studyScan(9)).at("NAA", "amplitude");
    EXPECT_EQ(honest.value, blind.value);
    EXPECT_EQ(honest.crlb(), blind.crlb());
    EXPECT_GT(honest.budget.sd(Cause::macromolecules), 1.1 * blind.budget.sd(Cause::macromolecules));
}

TEST(Learning, PassesOverBadScansAndSaysWhereItsModelDoesNotApply) {
    std::vector<TeachingScan> scans = teachingStudy(3);
    const std::vector<LearntModel> models = learnModels(scans);
    scans.push_back({noisy(linesFid({}), 3), {smallBasis()}});
    EXPECT_EQ(learnModels(scans), models);
    EXPECT_THAT(learnModels(teachingStudy(2)), IsEmpty());
    EXPECT_TRUE(fitterWith({.learnt = models}).fit(studyScan(9)).has("model_learnt"));
    const FitResult other = fitterWith({.range = {1.8, 4.2}, .learnt = models}).fit(studyScan(9));
    EXPECT_TRUE(other.has("learnt_model_unused") && !other.has("model_learnt"));
}

TEST(Learning, InABatchIsBlindSavedAndTheSameInTasks) {
    const Scratch scratch;
    std::string table = "file,group\n";
    std::string regrouped = table;
    for (unsigned k = 1; k <= 4; ++k) {
        static_cast<void>(scratch.spectrum(fmt::format("{}.nii", k), studyScan(k)));
        table += fmt::format("{}.nii,{}\n", k, k % 2);
        regrouped += fmt::format("{}.nii,{}\n", 5 - k, k / 3);
    }
    const Path recipe =
        scratch.file("r.json", encodeRecipe({.method = Method::metabolites, .metabolites = {smallBasis()}}));
    ASSERT_EQ(cli({"batch", recipe, scratch.file("a.csv", table), "--learn", "-o", scratch / "local"}).status, 0);
    ASSERT_EQ(
        cli({"batch", recipe, scratch.file("b.csv", regrouped), "--learn", "--slurm", "-o", scratch / "far"}).status,
        0);
    for (const char* task : {"1", "2"})
        ASSERT_EQ(cli({"batch", "--resume", scratch / "far", "--tasks", "2", "--task", task}).status, 0);
    EXPECT_EQ(readFile(scratch / "local/recipe.json"), readFile(scratch / "far/recipe.json"));
    const FitResult first = Batch(scratch / "local").merge().front().result;
    EXPECT_TRUE(first.has("model_learnt"));
    const Row& naa = first.at("NAA", "amplitude");
    EXPECT_EQ(Batch(scratch / "far").merge().back().result.at("NAA", "amplitude").value, naa.value);
    const CliOutcome alone = cli({"run", scratch / "local/recipe.json", scratch / "1.nii", "--json"});
    EXPECT_EQ(alone.value("NAA", "amplitude"), naa.value);
    EXPECT_DOUBLE_EQ(alone.value("NAA", "amplitude", "crlb"), naa.crlb().value_or(0));
    EXPECT_THAT(readFile(scratch / "local/results_wide.csv"),
                HasSubstr("NAA_ratio,NAA_ratio_sd,NAA_ratio_crlb,NAA_ratio_crlb_percent"));
    EXPECT_THAT(cli({"batch", recipe, scratch / "1.nii", "--learn", "-o", scratch / "few"}).err,
                HasSubstr("at least 3"));
}

}  // namespace residua
