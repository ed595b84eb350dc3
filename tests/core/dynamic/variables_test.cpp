#include "core/dynamic/experiment.h"
#include "tests/core/dynamic/courses.h"

namespace residua {
namespace {

Dataset plainSeries(Index count) {
    return driftingSeries(count, [](Index) { return std::vector<Line>{{2, 10, 6}}; });
}

std::vector<double> valuesOf(const char* name, const Dataset& data, const DynamicSettings& settings) {
    return findVariable(variablesOf(data, settings), name)->values;
}

std::vector<std::vector<Index>> membersIn(const Dataset& data, const DynamicSettings& settings, bool timed = false) {
    std::vector<std::vector<Index>> all;
    for (const auto& one : Experiment(data, settings, timed, {}).spectra) all.push_back(one.members);
    return all;
}

}  // namespace

TEST(Variables, ComeFromTheHeaderTheTableAndTheClock) {
    Dataset data = plainSeries(6);
    data.dimensions = {{"DIM_DYN", 2},
                       {"DIM_USER_0", 3, "", {{"EchoTime", {0.02, 0.05, 0.09}}, {"InversionTime", {kNaN, 0.3, 0.3}}}}};
    EXPECT_THAT(valuesOf("TE", data, {}), ElementsAre(20, 20, 50, 50, 90, 90));
    EXPECT_THAT(valuesOf("inverted", data, {}), ElementsAre(0, 0, 1, 1, 1, 1));
    EXPECT_THAT(valuesOf("t", data, {.first = 3}), ElementsAre(-4, -2, 0, 2, 4, 6));
    EXPECT_THAT(valuesOf("TE", data, {.table = {{"TE", {1, 2, 3, 4, 5, 6}}}}), ElementsAre(1, 2, 3, 4, 5, 6));
    EXPECT_THAT(errorOf([&] {
                    valuesOf("x", data, {.table = {{"x", {1, 2}}}});
                }),
                HasSubstr("2 rows, but there are 6"));
}

TEST(Variables, ATableIsReadAsPeopleSaveIt) {
    std::vector<std::string> remarks;
    EXPECT_THAT(parseVariables("My design;;\nte (s);b value;Note;TI\n0,02;1,5;x;\n\n0,03;2;y;300\n", &remarks),
                ElementsAre(Variable{"TE", {20, 30}}, Variable{"b_value", {1.5, 2}}, Variable{"TI", {kInfinity, 300}}));
    EXPECT_THAT(remarks, ElementsAre(HasSubstr("Note")));
    for (const char* text : {"1\n2\n", "a\n", "a\n1\nx\n", "a,a\n1,2\n", "t,a\ns,\n1,2\n", "a,b\n1,2\n3\n"})
        EXPECT_NE(errorOf([&] { static_cast<void>(parseVariables(text)); }), "no error") << text;
}

TEST(Variables, EventsAndBlocksMakeRegressors) {
    const Dataset data = plainSeries(40);
    DynamicSettings settings{.events = parseEvents("onset\tduration\ttrial_type\n4\t4\tleft hand\n12\t0\tcue\n")};
    const auto firstEight = [&](const char* name) {
        std::vector<double> values = valuesOf(name, data, settings);
        values.resize(8);
        return values;
    };
    EXPECT_THAT(firstEight("left_hand"), ElementsAre(0, 0, 1, 1, 0, 0, 0, 0));
    EXPECT_THAT(firstEight("cue"), ElementsAre(0, 0, 0, 0, 0, 0, 1, 0));
    settings = {.rest_s = 4, .task_s = 2};
    EXPECT_THAT(firstEight("stimulus"), ElementsAre(0, 0, 1, 0, 0, 1, 0, 0));
    settings = {.rest_s = 10, .task_s = 100, .haemodynamic = true};
    const std::vector<double> response = valuesOf("stimulus", data, settings);
    EXPECT_LT(response[6], 0.03) << "after 2 s";
    EXPECT_GT(response[11], 1.1) << "it overshoots after 12 s";
    EXPECT_NEAR(response[39], 1, 1e-6);
}

TEST(Experiment, AveragesRepeatsAndBlocksButNeverTwoConditions) {
    using Members = std::vector<std::vector<Index>>;
    Dataset data = plainSeries(6);
    EXPECT_EQ(membersIn(data, {}).size(), 6);
    EXPECT_EQ(membersIn(data, {.left_out = {2}, .block = 2}), (Members{{0, 2}, {3, 4}, {5}}));
    const std::vector<Variable> task{{"stimulus", {0, 0, 0, 1, 1, 1}}};
    EXPECT_EQ(membersIn(data, {.table = task, .block = 2}), (Members{{0, 1}, {2}, {3, 4}, {5}}));
    EXPECT_EQ(membersIn(data, {.table = task, .block = 2, .sliding = true}), (Members{{0, 1}, {1, 2}, {3, 4}, {4, 5}}));
    data.dimensions[0].values["Bval"] = {0, 1, 2, 0, 1, 2};
    EXPECT_EQ(membersIn(data, {}), (Members{{0, 3}, {1, 4}, {2, 5}}));
    EXPECT_EQ(membersIn(data, {.block = 3}, true).size(), 6);
    const Experiment averaged(data, {}, false, {});
    EXPECT_NEAR(std::abs(averaged.spectra[0].fid.samples[200]) / std::abs(linesFid({{2, 10, 6}}).samples[200]), 1, 0.5);
    EXPECT_NEAR(averaged.spectra[2].shift_hz - averaged.spectra[0].shift_hz, 1, 0.1);
}

}  // namespace residua
