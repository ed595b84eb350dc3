#include "core/formula/formula.h"

#include "core/base/message.h"
#include "tests/support/support.h"

namespace residua {
namespace {

double valueOfText(const std::string& text) {
    return Formula(text)({});
}

std::string faultOf(const std::string& text) {
    return errorOf([&] { static_cast<void>(Formula(text)); });
}

/// Smooth and finite for inputs near 1.
std::string randomFormula(std::mt19937& random, int depth) {
    if (depth == 0) return std::array{"a", "b", "c", "0.7"}.at(random() % 4);
    constexpr std::array kForms{"({0} + {1})",   "({0} - {1})",         "{0} * {1}",         "{0} / (2 + ({1})^2)",
                                "exp(sin({0}))", "log(2 + cos({0}))",   "sqrt(1 + ({0})^2)", "(1 + ({0})^2)^cos({1})",
                                "(-{0})",        "min({0}, 1e6 + {1})", "abs(3 + sin({0}))", "log10(3 + sin({0}))"};
    const std::string first = randomFormula(random, depth - 1);
    const std::string second = randomFormula(random, depth - 1);
    return fmt::format(fmt::runtime(kForms.at(random() % kForms.size())), first, second);
}

}  // namespace

TEST(Formula, FollowsTheUsualPrecedence) {
    for (const auto& [text, value] : std::map<std::string, double>{{"1 + 2 * 3", 7},
                                                                   {"2 ^ 3 ^ 2", 512},
                                                                   {"-2 ^ 2", -4},
                                                                   {"2 ** -1", 0.5},
                                                                   {"8 / 4 / 2", 1},
                                                                   {"1 - 2 - 3", -4},
                                                                   {"1.5e2 × .5 − 5", 70},
                                                                   {"max(1, 2) + min(3,4)", 5},
                                                                   {"cos(pi)", -1},
                                                                   {"LN(exp(2))", 2},
                                                                   {"(2 > 1) + (2 < 1) + (1 >= 1) + (2 <= 1)", 2},
                                                                   {"+(3)", 3}})
        EXPECT_DOUBLE_EQ(valueOfText(text), value) << text;
}

TEST(Formula, ItsSlopesAreThoseOfCentralDifferences) {
    std::mt19937 random(1);
    for (int k = 0; k < 300; ++k) {
        const std::string text = randomFormula(random, 4);
        const Formula formula(text);
        const VectorXd at = VectorXd::LinSpaced(3, 0.6, 1.3).head(std::ssize(formula.names()));
        VectorXd slopes;
        static_cast<void>(formula(at, &slopes));
        for (Index j = 0; j < at.size(); ++j) {
            const VectorXd step = 1e-6 * VectorXd::Unit(at.size(), j);
            EXPECT_NEAR(slopes[j], (formula(at + step) - formula(at - step)) / 2e-6, 1e-6 * (1 + std::abs(slopes[j])))
                << text;
        }
    }
}

TEST(Formula, ATermThatHasVanishedHasNoSlope) {
    VectorXd slopes;
    EXPECT_EQ(Formula("1 - 2 * exp(-TI / T1)")(Eigen::Vector2d(kInfinity, 1400), &slopes), 1);
    EXPECT_TRUE(slopes.isZero(0));
}

TEST(Formula, ReadsKnownNamesWholeAndRenamesThem) {
    const std::vector<std::string> known{"NAD", "NAD+", "Pi (ex)", "-CrCH2", "2HG"};
    EXPECT_THAT(Formula("NAD+ + NAD+Pi (ex) - -CrCH2 * 2HG.tau", known).names(),
                ElementsAre("NAD+", "NAD", "Pi (ex)", "-CrCH2", "2HG.tau"));
    EXPECT_EQ(Formula::renamed("NAD+ / (NAD + NAD.ppm)", known, "NAD", "X"), "NAD+ / (X + X.ppm)");
}

TEST(Formula, KnowsWhatItIsLinearIn) {
    const auto linear = [](const char* text) {
        return Formula(text).linearIn([](const std::string& name) { return name < "c"; });
    };
    EXPECT_TRUE(linear("a - b * exp(-t / tau) / 2"));
    for (const char* text : {"a * b", "1 / a", "exp(a)", "a ^ 2", "max(a, 0)"}) EXPECT_FALSE(linear(text)) << text;
}

TEST(Formula, AFaultIsPointedAt) {
    EXPECT_THAT(faultOf("full - drop * exp(-t / )"), HasSubstr("character 24"));
    EXPECT_THAT(faultOf("τ + 2 a"), ::testing::AllOf(HasSubstr("character 7"), HasSubstr("τ + 2 ▸a")));
    EXPECT_THAT(faultOf("0,5 * a"), HasSubstr("decimals with a point"));
    EXPECT_THAT(faultOf("a (1 + b)"), HasSubstr("a * is missing"));
    for (const char* text : {"", "(a", "a)", "1e999", "1.2.3", "min(1)", "a = b", "a < b < c"})
        EXPECT_THAT(faultOf(text), HasSubstr("▸")) << text;
}

TEST(Formula, ItsLimitsHold) {
    EXPECT_EQ(valueOfText(std::string(31, '(') + "1" + std::string(31, ')')), 1);
    EXPECT_THAT(faultOf(std::string(400, '(')), HasSubstr("more than 32 deep"));
    EXPECT_THAT(faultOf(std::string(999, '-') + "1"), HasSubstr("more than 32 deep"));
    EXPECT_THAT(faultOf(std::string(1001, '1')), HasSubstr("at most 1000"));
    EXPECT_THAT(errorOf([] {
                    Formula growing("a + b");
                    for (int k = 0; k < 40; ++k)
                        growing = Formula("a * b").with([&](const std::string& /*name*/) { return growing; });
                }),
                HasSubstr("over 5000 steps"));
}

TEST(Formula, MutatedTextGivesAValueOrAnError) {
    std::mt19937 random(2);
    const std::string_view bytes = "()+-*/^<>=.,e0159 at\xE2\x88\x92\xFF";
    int read = 0;
    for (int k = 0; k < 20000; ++k) {
        std::string text = randomFormula(random, 2);
        for (auto edits = random() % 4; edits > 0; --edits)
            text.replace(random() % (text.size() + 1), random() % 3, random() % 2, bytes[random() % bytes.size()]);
        try {
            const Formula formula(text, {"a+", "-b"});
            VectorXd slopes;
            static_cast<void>(formula(VectorXd::Ones(std::ssize(formula.names())), &slopes));
            ++read;
        } catch (const Error& error) {
            EXPECT_THAT(error.what(), HasSubstr("▸")) << text;
        }
    }
    EXPECT_GT(read, 5000);
    EXPECT_LT(read, 19000);
}

}  // namespace residua
