#include "core/metabolites/water.h"
#include "tests/support/support.h"

namespace residua {
namespace {

/// A concentration of 10 mM with a CRLB of 0.2, and its molality.
std::vector<Row> scaledRows(WaterScaling scaling, SampleKind sample = SampleKind::brain) {
    Acquisition acquisition = protonsAt3T();
    acquisition.echo_s = 0.03;
    acquisition.repetition_s = 500;
    scaling.molal = true;
    Row row{"NAA", "concentration", 10, 0};
    row.widen(Cause::noise, 0.2);
    std::vector<Row> rows;
    WaterReference(scaling, acquisition, acquisition, sample).addRows(row, "NAA", 0, rows);
    return rows;
}

}  // namespace

TEST(WaterErrors, OfRelaxationAreThoseOfTheTwoDecays) {
    const Row row = scaledRows({.times = {{"water", 1000, 60}, {"other", 1000, 150}}}, SampleKind::phantom)[0];
    EXPECT_NEAR(row.budget.sd(Cause::relaxation), 10 * 0.15 * std::hypot(30.0 / 60, 30.0 / 150), 1e-3);
    EXPECT_EQ(row.budget.sd(Cause::water) + row.budget.sd(Cause::tissue), 0);
    EXPECT_NEAR(row.crlb().value_or(0), 0.2, 1e-12);
}

TEST(WaterErrors, OfTheTissueFollowItsWaterAndCancelInAMolality) {
    const auto rows = scaledRows({.fractions = std::array{0.5, 0.5, 0.0}, .relaxation = false});
    const double content = (0.78 + 0.65) / 2;
    EXPECT_NEAR(rows[0].budget.sd(Cause::tissue), 10 * 0.04 * std::hypot(0.78 - 0.65, 0.97) / content, 1e-3);
    EXPECT_NEAR(rows[0].budget.sd(Cause::water), 0.3, 1e-9);
    EXPECT_NEAR(rows[1].budget.sd(Cause::tissue) / rows[1].value, 0.04 * 0.97 / content, 1e-4);
    EXPECT_EQ(rows[1].budget.sd(Cause::water), 0);
    EXPECT_GT(scaledRows({.relaxation = false})[0].budget.sd(Cause::tissue), 2 * rows[0].budget.sd(Cause::tissue));
}

TEST(WaterErrors, AreNoneWhereNothingIsAssumed) {
    EXPECT_NEAR(scaledRows({.water_mm = 35000, .relaxation = false})[0].sd.value_or(0), 0.2, 1e-9);
    EXPECT_NEAR(scaledRows({.errors = {0, 0, 0}})[0].sd.value_or(0), 0.2, 1e-9);
}

}  // namespace residua
