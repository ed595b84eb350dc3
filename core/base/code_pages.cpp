#include <algorithm>
#include <array>

#include "core/base/csv.h"
#include "core/base/message.h"
#include "core/base/text.h"

namespace residua {
namespace {

/// How the upper half of the Western code page begins in UTF-8: its letters, and its signs.
constexpr std::array<std::string_view, 2> kAccentedLeads{"\xC3", "\xC5"};
constexpr std::array<std::string_view, 4> kSignLeads{"\xC2", "\xC6", "\xCB", "\xE2\x80"};

/// A Western word has few accents for its letters, and no signs among them.
bool looksGarbled(std::string_view word) {
    int plain = 0, accented = 0, signs = 0;
    for (; !word.empty(); word.remove_prefix(1)) {
        const auto begins = [&](std::string_view lead) { return word.starts_with(lead); };
        plain += (word[0] >= 'a' && word[0] <= 'z') || (word[0] >= 'A' && word[0] <= 'Z') ? 1 : 0;
        accented += std::ranges::any_of(kAccentedLeads, begins) ? 1 : 0;
        signs += std::ranges::any_of(kSignLeads, begins) ? 1 : 0;
    }
    return accented + signs >= std::max(plain, signs > 0 ? 2 : 3);
}

}  // namespace

void remarkOnCodePage(std::string_view text, std::vector<std::string>& remarks) {
    if (std::ranges::any_of(splitWords(text, " \t\r\n,;/._-"), looksGarbled))
        remarks.push_back(say("The table seems to be in a code page that is not read rightly. Save it as UTF-8."));
}

}  // namespace residua
