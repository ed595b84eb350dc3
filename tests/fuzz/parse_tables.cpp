// Feeds the parsers of tables and settings with mutated text. The first byte of an input chooses the parser. Anything
// but a result or an Error is a finding.

#include <fstream>

#include "core/batch/study_list.h"
#include "core/dynamic/variables.h"
#include "core/laws/laws.h"
#include "core/lcmodel/control_file.h"
#include "core/lcmodel/coord_file.h"
#include "core/metabolites/water.h"
#include "core/peaks/sheet/sheet.h"
#include "core/recipe/recipe.h"
#include "core/spin/basis_files.h"
#include "core/spin/pulse.h"
#include "core/triglycerides/settings.h"

namespace residua {
namespace {

const char* const kTableFile = "table.csv";

struct TableParser {
    void (*parse)();
    std::string seed;
};

const std::vector<TableParser>& tableParsers() {
    static const std::vector<TableParser> parsers{
        {[] { std::ignore = readSheet(kTableFile); },
         "Index,A,B\nInitial "
         "Values,,\namplitude,1,A/"
         "2\nchemicalshift,2,A+16Hz\nlinewidth,5,A\nphase,0,A\ng,0,0\nBounds,,\namplitude,\"(0, 9)\",\n"},
        {[] { std::ignore = readSpinSystems(kTableFile); }, formatSpinSystem(findMetabolite("Lac"))},
        {[] { std::ignore = readPulseShape(kTableFile, 1); }, "PULSENAME: x\n0.1 0 ; (0)\n1 0\n1 3.14\n0.1 0\n"},
        {[] { std::ignore = readFatTable(kTableFile); }, encodeFatTable(inVivoFatTable())},
        {[] { std::ignore = readRelaxationTable(kTableFile); }, "name;t1_ms;t2_ms\nGM;1330,5;110\n"},
        {[] { std::ignore = parseSeriesTable(readFile(kTableFile), true); },
         "te_ms\tti_ms\ttr_ms\n20\t300\t2000\n40\t\t2000\n"},
        {[] { std::ignore = parseVariables(readFile(kTableFile)); }, "TE (s);b value\n0,02;1\n0,03;2\n"},
        {[] { std::ignore = parseEvents(readFile(kTableFile)); }, "onset\tduration\ttrial_type\n4\t2\tcue\n"},
        {[] {
             const Laws laws(readFile(kTableFile), {"A", "NAD+"});
             for (const Laws::Statement& one : laws.statements) {
                 const Formula formula = laws.resolved(one, "A", {"t"});
                 VectorXd slopes;
                 std::ignore = formula(VectorXd::Ones(std::ssize(formula.names())), &slopes);
             }
         },
         "group g = A, NAD+\nleft = exp(-t / tau)\nA, *.amplitude = max(s0, 1e-3) * left^2\nA.tau = NAD+.tau\n*.s0 ~ 1 "
         "± 2 [0 .. 9]\n"},
        {[] { std::ignore = listStudy({kTableFile}); }, "file,water,group\na.nii,b.nii,x\n"},
        {[] { std::ignore = readRecipe(kTableFile); },
         encodeRecipe({.steps = {{RemoveStep{}}}, .peaks = {.peaks = {{"A"}}}})},
        {[] { std::ignore = readLcmodelControl(kTableFile); },
         " $LCMODL\n filraw='a', nomit=1, chomit(1)='Gly', dows=T, ppmst=4\n $END\n"},
        {[] { std::ignore = readLcmodelCoord(kTableFile); },
         " 2 lines in following concentration table\n 1.0 5% 1.0 Cr+PCr\n 2 points on ppm-axis\n 2 1\n phased data "
         "points follow\n 1 2\n points of the fit\n 1 2\n"},
        {[] { std::ignore = parseFslEntry(readFile(kTableFile)); },
         R"({"basis":{"basis_re":[1,0],"basis_im":[0,1],"basis_dwell":0.001,"basis_centre":123,"basis_name":"Cr"}})"},
        {[] { std::ignore = readBasis(kTableFile); },
         " $SEQPAR\n HZPPPM=123.2, ECHOT=30, SEQ='PRESS'\n $END\n $BASIS1\n FMTBAS='(6E13.5)', BADELT=0.001, "
         "NDATAB=4\n $END\n $BASIS\n METABO='Cr', CONC=1, ISHIFT=0\n $END\n 1 0 2 0 3 0\n 4 0\n"}};
    return parsers;
}

}  // namespace
}  // namespace residua

extern "C" int LLVMFuzzerInitialize(int* /*argc*/, char*** /*argv*/) {
    for (char number = 0; const auto& parser : residua::tableParsers()) {
        std::ofstream(fmt::format("tables/seed-{:d}", number), std::ios::binary) << number << parser.seed;
        ++number;
    }
    return 0;
}

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
    if (size == 0) return 0;
    std::ofstream(residua::kTableFile, std::ios::binary)
        << std::string_view(reinterpret_cast<const char*>(data), size).substr(1);
    try {
        residua::tableParsers()[data[0] % residua::tableParsers().size()].parse();
    } catch (const residua::Error&) {
    }
    return 0;
}
