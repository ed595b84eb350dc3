#include "core/peaks/sheet/sheet.h"

#include <boost/algorithm/string/replace.hpp>

#include "core/peaks/amares.h"
#include "core/recipe/recipe.h"
#include "tests/support/support.h"

namespace residua {

TEST(Sheet, ReadsLinksBoundsAndFixedValues) {
    const auto peaks = readSheet(sample("sheet.csv")).peaks;
    ASSERT_EQ(peaks.size(), 3U);
    EXPECT_EQ(peaks[0].ppm, Constraint::between(3.02, 2.98, 3.06));
    EXPECT_EQ(peaks[0].linewidth_hz, Constraint::following("Lac"));
    EXPECT_EQ(peaks[0].shape, Constraint::fixedAt(0));
    EXPECT_EQ(peaks[1].linewidth_hz, Constraint::fixedAt(6.25));
    EXPECT_EQ(peaks[2].amplitude.ratio, 0.5);
    EXPECT_EQ(peaks[2].ppm.offset, -7.5);
    EXPECT_EQ(readSheet(sample("sheet.csv"), true).peaks[0].shape, Constraint::between(0, 0, 1));
}

TEST(Sheet, ReadsTheSameAsAGermanExcelSavesIt) {
    const Scratch scratch;
    const Path path = scratch.file(
        "excel.csv",
        "\xEF\xBB\xBFMy sheet;;;\r\n;;;\r\nINDEX;Cr;Lac;Lac2\r\nInitial values;;;\r\nAmplitude;8,5;2;Lac/2\r\n"
        "Chemical shift (ppm);3,02;1,335;Lac-7,5Hz\r\nlinewidth;Lac;6,5;Lac\r\nphase;0;Cr;Cr\r\ng;0;0;0\r\n"
        "Bounds;;;\r\namplitude;(0,;(0, ;\r\nchemicalshift;(2,98,3,06);\"(1,31; 1,35)\";\r\nlinewidth;;6,25;\r\n"
        "phase;(-180,180);;\r\ng;(0,1);0;0\r\n\" # the end\";;;\r\n");
    EXPECT_EQ(readSheet(path).peaks, readSheet(sample("sheet.csv")).peaks);
}

TEST(Sheet, NamesWhatIsWrong) {
    const std::string good = readFile(sample("sheet.csv"));
    for (const auto& [from, to, message] : std::vector<std::array<std::string, 3>>{
             {"Lac/2", "Lax/2", "Line 3, peak Lac2"},
             {"linewidth,Lac", "linewdth,Lac", "linewdth"},
             {"Lac,Lac2", "Lac,Lac", "Two peaks"},
             {"(2.98,3.06)", "(2,98,3)", "two ways"},
             {"\"(2.98,3.06)\",\"(1.31, 1.35)\"", "(2.98,3.06),(1.31,1.35)", "quotes"},
             {"linewidth,Lac", "linewidth (ppm),Lac", "is in ppm"},
             {"3.02", "", "no starting chemicalshift"}}) {
        const std::string bad = boost::replace_first_copy(good, from, to);
        EXPECT_THAT(errorOf([&] { static_cast<void>(parseSheet(bad)); }), HasSubstr(message));
    }
}

TEST(Sheet, TakesRemarksUnitsAndWarnsOfALinkThatIsFixed) {
    const Sheet sheet = parseSheet(
        "Index,Unit,NAD+,Pi (ex),Remarks\nInitial Values\namplitude,a.u.,3,NAD+*2/3,\"a guess, no more\"\n"
        "chemicalshift,ppm,-8.2 ppm,5.2\nlinewidth,Hz,20 Hz,NAD+\nBounds\nlinewidth,Hz,,12\n");
    ASSERT_EQ(sheet.peaks.size(), 2U);
    EXPECT_EQ(sheet.peaks[0].linewidth_hz.value, 20);
    EXPECT_DOUBLE_EQ(sheet.peaks[1].amplitude.ratio, 2.0 / 3);
    EXPECT_THAT(sheet.notes, ElementsAre(HasSubstr("Remarks"), HasSubstr("both linked and fixed")));
}

TEST(Sheet, ALinkMayFollowANameThatLooksLikeASum) {
    const Sheet sheet = parseSheet(
        "Index,Glu+Gln,Lac\nInitial Values\namplitude,3,Glu+Gln*2/3\nchemicalshift,1.5,2.3\nlinewidth,8,8\n");
    ASSERT_EQ(sheet.peaks.size(), 2U);
    EXPECT_EQ(sheet.peaks[0].name, "Glu+Gln");
    EXPECT_EQ(sheet.peaks[1].amplitude.source, "Glu+Gln");
    EXPECT_DOUBLE_EQ(sheet.peaks[1].amplitude.ratio, 2.0 / 3);
}

TEST(Sheet, ReadsAWorkbookAndNamesOtherFiles) {
    EXPECT_EQ(readSheet(sample("sheet.xlsx")).peaks, readSheet(sample("sheet.csv")).peaks);
    const Scratch scratch;
    const std::string book = readFile(sample("sheet.xlsx"));
    const auto complaint = [&](std::string_view bytes) {
        return errorOf([&] { static_cast<void>(readSheet(scratch.file("sheet", bytes))); });
    };
    EXPECT_THAT(complaint(book.substr(0, book.size() / 2)), HasSubstr("damaged workbook"));
    EXPECT_THAT(complaint(std::string_view("\xAC\xED\x00\x05sr", 6)), HasSubstr("jMRUI"));
    // The archive's directory promises 2 GiB for each part.
    std::string swollen = book;
    for (std::size_t at = book.find("PK\x01\x02"); at != std::string::npos; at = book.find("PK\x01\x02", at + 1))
        swollen[at + 27] = 0x7F;
    EXPECT_THAT(complaint(swollen), HasSubstr("limit of 32 MiB"));
}

TEST(Sheet, AnExportedPresetFitsToTheSameAmplitudes) {
    const Acquisition acquisition{"31P", 120, 2e-4, 0};
    PeakSettings preset = peakPreset("31P-brain");
    preset.background = false;
    preset.begin_ms = Constraint::fixedAt(0);
    const Fid fid =
        noisy({Complex(0.8, 0.6) *
                   peakCurves(linesFid({}, 1024, acquisition), preset, startingValues(preset, acquisition)).model,
               acquisition},
              0.1);
    PeakSettings again;
    again.peaks = parseSheet(encodeSheet(preset, acquisition).text).peaks;
    EXPECT_NEAR(fitPeaks(fid, again).at("BATP", "multiplet_amplitude").value,
                fitPeaks(fid, preset).at("BATP", "amplitude").value, 1e-3);
}

TEST(Sheet, ReadsThePublishedSheets) {
    SKIP_WITHOUT_REAL_DATA();
    for (const auto& [name, count] : {std::pair{"129Xe_lung", 3U},
                                      {"2H_3T", 4U},
                                      {"31P_brain_7T", 16U},
                                      {"mm_residual_removal_9p4T", 12U},
                                      {"two_singlets", 2U}}) {
        EXPECT_EQ(readSheet(realData(fmt::format("formats/amares_prior_knowledge/{}.csv", name))).peaks.size(), count);
    }
}

}  // namespace residua
