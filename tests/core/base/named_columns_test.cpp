#include "core/base/csv.h"
#include "core/base/text.h"
#include "core/metabolites/water.h"
#include "core/series/settings.h"
#include "tests/support/support.h"

namespace residua {

TEST(NamedColumns, TimesComeInMillisecondsWhereverTheirUnitStands) {
    const std::vector<SeriesRow> truth{{20, {}, 2000}, {35, 600, 1500}};
    for (const char* text :
         {"TE,TI,TR\n20,,2000\n35,600,1500", "TEs,TIs,TRs\n20,,2000\n35,600,1500",
          "Echo time (s);TI [ms];TR in s\n0,02;;2\n0,035;600;1,5", "TE,TI,TR\nms,ms,s\n20,,2\n35,600,1.5",
          "te_ms,ti_ms,tr_ms\n20 ms,,2 s\n35ms,0.6 sec,1500", "TE (µs),TI,TR\n20000,,2000\n35000,600,1500"})
        EXPECT_TRUE(parseSeriesTable(text) == truth) << text;
    EXPECT_THAT(errorOf([] { (void)parseSeriesTable("TE (ms)\ns\n20"); }), HasSubstr("one unit in its heading"));
    EXPECT_THAT(errorOf([] { (void)parseSeriesTable("TE,te_ms\n20,20"); }), HasSubstr("two columns"));
}

TEST(NamedColumns, WhatIsNotUsedOrNotLegibleIsRemarkedOn) {
    TableRemarks remarks;
    EXPECT_EQ(parseSeriesTable("TE,Flip,Remark\n20,90,moved", false, &remarks).size(), 1U);
    EXPECT_THAT(remarks, ElementsAre(HasSubstr("Flip, Remark")));
    remarks.clear();
    (void)namedColumns(decodeText("name\n\xC8\xE2\xE0\xED\xEE\xE2"), {"name"}, 1, &remarks);
    EXPECT_THAT(remarks, ElementsAre(HasSubstr("UTF-8")));
    EXPECT_EQ(decodeText("α-ATP \xB5"), "α-ATP µ");
}

TEST(NamedColumns, TakesLineBreaksInCellsFencesAndUnitsInBrackets) {
    const auto rows =
        namedColumns("```csv\nfile,GM,note\n,(%),\na,50,\"moved,\ntwice\"\nb,40,\"open\nc,30,\"shut\"\n```\n",
                     {"file", "gm", "note"});
    ASSERT_EQ(rows.size(), 3U);
    EXPECT_THAT(rows[0].cells, ElementsAre("a", "50", "moved, twice"));
    EXPECT_THAT(rows[2].cells, ElementsAre("c", "30", "shut"));
    TableRemarks remarks;
    (void)namedColumns(decodeText("name\n\x8A\xB3\x8E\xD2"), {"name"}, 1, &remarks);
    EXPECT_THAT(remarks, ElementsAre(HasSubstr("UTF-8")));
}

TEST(NamedColumns, ARelaxationTimeMayStandOnlyOnce) {
    const Scratch scratch;
    EXPECT_THAT(
        errorOf([&] { (void)readRelaxationTable(scratch.file("t.csv", "name,T1,T2\nIns,1100,200\nmI,1200,150\n")); }),
        HasSubstr("a second time"));
}

}  // namespace residua
