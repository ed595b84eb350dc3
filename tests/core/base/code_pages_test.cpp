#include "core/base/csv.h"
#include "core/base/text.h"
#include "core/peaks/sheet/sheet.h"
#include "tests/support/support.h"

namespace residua {

TEST(CodePages, ShortNamesInOtherScriptsAreRemarkedOnAndWesternOnesAreNot) {
    const auto remarked = [](std::string_view bytes) {
        std::vector<std::string> remarks;
        remarkOnCodePage(decodeText(bytes), remarks);
        return !remarks.empty();
    };
    // Cyrillic, Shift JIS three times, and Big5.
    for (const char* bytes :
         {"a,\xCA\xE8\xEC", "\x93\x63\x92\x86", "\x8E\x52\x93\x63", "\x83\x4B\x83\x4A", "\xB3\xAF\xA4\x6A\xA4\xE5"})
        EXPECT_TRUE(remarked(bytes)) << bytes;
    for (const char* text : {"Größe", "été", "TE (µs)", "37 °C", "“good”", "α-ATP", "Ким", "田中"})
        EXPECT_FALSE(remarked(text)) << text;
    EXPECT_THAT(
        parseSheet(
            decodeText(
                "Index,\xCA\xE8\xEC\nInitial Values,\namplitude,1\nchemicalshift,2\nlinewidth,5\nphase,0\ng,0\n"))
            .notes,
        Contains(HasSubstr("UTF-8")));
}

}  // namespace residua
