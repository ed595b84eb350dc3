#include "core/io/failure.h"

#include "core/process/tools/hsvd.h"
#include "core/signal/length_limit.h"
#include "tests/support/support.h"

namespace residua {

TEST(Failure, ShowsOurTextAndNeverALibrarys) {
    EXPECT_EQ(messageOf(Error("Ours.")), "Ours.");
    EXPECT_THAT(messageOf(std::out_of_range("map::at")), Not(HasSubstr("map::at")));
    const std::filesystem::filesystem_error denied("cannot open", "/a/b",
                                                   std::make_error_code(std::errc::permission_denied));
    EXPECT_THAT(messageOf(denied), AllOf(HasSubstr("/a/b"), Not(HasSubstr("filesystem error"))));
}

TEST(Failure, AnFidTooLongToModelIsRefusedWithARemedy) {
    EXPECT_THAT(errorOf([] { (void)hsvd(linesFid({}, kMostModelledPoints + 1), 25); }), HasSubstr("--points"));
}

}  // namespace residua
