#include "core/laws/laws.h"

#include "tests/support/support.h"

namespace residua {
namespace {

Formula amplitudeOf(const std::string& text, const std::string& owner = "A") {
    const Laws laws(text, {"A", "B", "NAD+"});
    return laws.resolved(*laws.find(owner, "amplitude"), owner, {"t", "Bval"});
}

}  // namespace

TEST(Laws, EachNameHasItsOwnUnknownsUnlessTheyAreShared) {
    EXPECT_THAT(amplitudeOf("*.amplitude = s0 * exp(-t / tau)").names(), ElementsAre("A.s0", "t", "A.tau"));
    EXPECT_THAT(amplitudeOf("*.amplitude = s0 * exp(-t / tau)\nA.tau = NAD+.tau").names(),
                ElementsAre("A.s0", "t", "NAD+.tau"));
    EXPECT_THAT(
        amplitudeOf("tau ~ [1 .. 9]\nleft = exp(-t / tau) # for all\n\na, B.Amplitude = s0 * left", "B").names(),
        ElementsAre("B.s0", "t", ".tau"));
    EXPECT_DOUBLE_EQ(
        amplitudeOf("A.amplitude = 5 - B.amplitude\nB.amplitude = k * t\nB.k = 0.5")(VectorXd::Constant(1, 4)), 3);
}

TEST(Laws, AnUnknownTakesAStartAPriorAndBounds) {
    const Laws laws("A.tau ~ 30 ± 10 [5 .. 200]\n*.tau ~ [0 ..]\ngroup both = A, B\nboth.ppm = free", {"A", "B"});
    EXPECT_EQ(laws.find("A", "tau")->known, (Constraint{.value = 30, .lower = 5, .upper = 200, .mean = 30, .sd = 10}));
    EXPECT_TRUE(std::isnan(laws.find("B", "tau")->known.value));
    EXPECT_THAT(laws.groups.at(0).second, ElementsAre("A", "B"));
    EXPECT_EQ(laws.find("both", "ppm")->kind, Laws::Kind::free);
}

TEST(Laws, AFaultNamesItsLineAndItsCause) {
    for (const auto& [text, cause] : std::map<std::string, std::string>{
             {"A.amplitude = 1\nC.amplitude = free", "Line 2 of the law: The model has nothing named C"},
             {"A.amplitude = s0 * (t", "s0 * (t▸"},
             {"A.amplitude = free\nA.amplitude = shared", "Line 1 sets A.amplitude already"},
             {"A.amplitude = x\nA.x = y\nA.y = x", "leads back to itself"},
             {"A.amplitude = s0 * exp(-bval * D)", "spelt Bval"},
             {"A.amplitude = s0 * exp(-TE / T2)", "no variable TE"},
             {"A.amplitude = 2 * B", "has no formula"},
             {"A.amplitude = B.amplitude\nB.amplitude = free", "has no formula"},
             {"A.amplitud = free", "A parameter is"},
             {"A.amplitude", "Write a statement"}})
        EXPECT_THAT(errorOf([&, law = text] { static_cast<void>(amplitudeOf(law)); }), HasSubstr(cause));
}

TEST(Laws, LinesAreReplacedNameByName) {
    EXPECT_EQ(withLinesReplaced("# decay\nA, *.amplitude = s0\nflip = 90\nB.ppm = free",
                                "A.amplitude = free\nflip ~ 80\nB.ppm = "),
              "# decay\n*.amplitude = s0\nA.amplitude = free\nflip ~ 80");
}

}  // namespace residua
