#include <fmt/ranges.h>

#include "core/analysis/analysis.h"
#include "core/examples/examples.h"
#include "core/lcmodel/control_file.h"
#include "core/lcmodel/coord_file.h"
#include "core/spin/basis_files.h"
#include "tests/support/support.h"

namespace residua {

TEST(Lcmodel, AControlFileIsARecipeAndItsResultLiesBesideOurs) {
    const Scratch scratch;
    const Scan example = makeExample("metabolites").scans[0];
    writeDataset(scratch / "a.RAW", *example.raw.data);
    writeDataset(scratch / "a.H2O", *example.raw.water);
    writeBasis(scratch / "b.BASIS", *example.recipe.metabolites.basis);
    const Path control = scratch.file(
        "a.control",
        " $LCMODL\n ! ppmend=1.8\n key=1, FILRAW='/gone/a.RAW', filh2o='a.H2O'\n filbas='b.BASIS'\n dows=.TRUE., "
        "wconc=40000, atth2o=1.\n"
        " ppmst=4.1, nomit=2, chomit(1)='Gly', chomit(2)='Gua'\n dkntmn=0.5, filcoo='a.COORD'\n $END\n");
    const Scan scan = readLcmodelControl(control).scan;
    EXPECT_THAT(scan.raw.warnings, ElementsAre(HasSubstr("not used: dkntmn.")));
    EXPECT_THAT(scan.recipe.metabolites.omitted, ElementsAre("Gly"));
    EXPECT_EQ(scan.recipe.metabolites.range.low_ppm, 0.2);
    EXPECT_THAT(errorOf([&] {
                    (void)readLcmodelControl(
                        scratch.file("c", " $LCMODL\n filraw='/m/a.RAW', filh2o='/w/a.RAW', dows=T\n $END"));
                }),
                HasSubstr("same file"));
    const FitResult ours = analyseScan(scan);
    Scan direct = example;
    direct.recipe.metabolites.omitted = {"Gly"};
    direct.recipe.metabolites.range.high_ppm = 4.1;
    EXPECT_NEAR(ours.at("tNAA", "concentration").value, analyseScan(direct).at("tNAA", "concentration").value, 0.05);

    const SpectrumTransform transform(ours.curves.data.acquisition, ours.curves.data.size());
    const VectorXd spectrum = 7 * transform(ours.curves.data.samples).real();
    const std::string curve = fmt::format("{}", fmt::join(spectrum, " "));
    (void)scratch.file("a.COORD", fmt::format(" 3 lines in following concentration table = NCONC+1\n Conc. %SD /Cr+PCr "
                                              "Metabolite\n 12.000 3% 1.500 NAA+NAAG\n"
                                              " 8.000 2% 1.000 Cr+PCr\n 9 points on ppm-axis = NY\n{}\n NY phased data "
                                              "points follow\n{}\n NY points of the fit to the data follow\n{}\n",
                                              fmt::join(transform.ppm(), " "), curve, curve));
    const CliOutcome both = cli({"lcmodel", control, "--compare", "--overlay", scratch / "both.svg", "--json"});
    EXPECT_EQ(both.value("tNAA", "lcmodel_ratio"), 1.5);
    EXPECT_NEAR(both.value("tNAA", "difference_percent"), 100 * (ours.at("tNAA", "ratio").value / 1.5 - 1), 1e-6);
    EXPECT_THAT(both.out, Not(HasSubstr("lcmodel_other_data")));
    EXPECT_THAT(readFile(scratch / "both.svg"), HasSubstr("LCModel"));
    LcmodelResult other = readLcmodelCoord(scratch / "a.COORD");
    std::ranges::reverse(other.data);
    EXPECT_TRUE(besideLcmodel(ours, other).has("lcmodel_other_data"));
    EXPECT_THAT(errorOf([] { (void)parseLcmodelCoord("1 2 3"); }), HasSubstr("LCOORD"));
}

}  // namespace residua
