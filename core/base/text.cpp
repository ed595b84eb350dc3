#include "core/base/text.h"

#include <algorithm>
#include <array>
#include <boost/algorithm/string/join.hpp>
#include <boost/algorithm/string/replace.hpp>
#include <boost/locale/encoding_utf.hpp>
#include <charconv>
#include <cmath>
#include <utility>

#include "core/base/message.h"

namespace residua {
namespace {

namespace conv = boost::locale::conv;

std::string fromUtf16(std::string_view bytes, bool big_endian) {
    std::u16string units(bytes.size() / 2, u'\0');
    for (std::size_t k = 0; k < units.size(); ++k) {
        const auto high = static_cast<unsigned char>(bytes[2 * k + (big_endian ? 0 : 1)]);
        const auto low = static_cast<unsigned char>(bytes[2 * k + (big_endian ? 1 : 0)]);
        units[k] = static_cast<char16_t>(high << 8U | low);
    }
    return conv::utf_to_utf<char>(units);
}

std::string fromWindows1252(std::string_view bytes) {
    constexpr std::u16string_view kFrom0x80 = u"€?‚ƒ„…†‡ˆ‰Š‹Œ?Ž??‘’“”•–—˜™š›œ?žŸ";
    std::u16string units;
    for (const unsigned char byte : bytes) units += byte >= 0x80 && byte < 0xA0 ? kFrom0x80[byte - 0x80] : byte;
    return conv::utf_to_utf<char>(units);
}

/// UTF-8 keeps its characters, even with a few stray bytes. Anything else is Windows-1252 throughout.
std::string mended(std::string_view bytes) {
    std::string text;
    std::size_t whole = 0;
    std::size_t stray = 0;
    for (const char* at = bytes.data(); at != bytes.data() + bytes.size();) {
        const char* next = at;
        if (boost::locale::utf::is_valid_codepoint(
                boost::locale::utf::utf_traits<char>::decode(next, bytes.data() + bytes.size()))) {
            whole += next - at > 1 ? 1 : 0;
            text.append(std::exchange(at, next), next);
        } else {
            ++stray;
            text += fromWindows1252({at++, 1});
        }
    }
    return whole >= stray ? text : fromWindows1252(bytes);
}

std::string toUtf8(std::string_view bytes) {
    if (bytes.starts_with("\xFF\xFE")) return fromUtf16(bytes.substr(2), false);
    if (bytes.starts_with("\xFE\xFF")) return fromUtf16(bytes.substr(2), true);
    if (bytes.size() >= 4 && bytes[0] && !bytes[1] && bytes[2] && !bytes[3]) return fromUtf16(bytes, false);
    if (bytes.size() >= 4 && !bytes[0] && bytes[1] && !bytes[2] && bytes[3]) return fromUtf16(bytes, true);
    if (bytes.starts_with("\xEF\xBB\xBF")) bytes.remove_prefix(3);
    return isPlainAscii(bytes) ? std::string(bytes) : mended(bytes);
}

}  // namespace

bool isPlainAscii(std::string_view bytes) {
    unsigned char seen = 0;
    for (const unsigned char byte : bytes) seen |= byte;
    return seen < 0x80 && bytes.substr(0, 4).find('\0') == std::string_view::npos && !bytes.ends_with('\x1A');
}

std::string decodeText(std::string_view bytes) {
    std::string text = toUtf8(bytes);
    if (text.ends_with('\x1A')) text.pop_back();  // the end-of-file mark of DOS
    if (isPlainAscii(text)) return text;
    for (const char* blank : {"\u00A0", "\u202F"}) boost::replace_all(text, blank, " ");
    for (const char* minus : {"\u2212", "\u2013"}) boost::replace_all(text, minus, "-");
    for (const char* invisible : {"\uFEFF", "\u200B"}) boost::replace_all(text, invisible, "");
    return text;
}

std::vector<std::string_view> splitLines(std::string_view text) {
    std::vector<std::string_view> lines;
    std::size_t start = 0;
    for (std::size_t k = 0; k < text.size(); ++k) {
        if (text[k] != '\n' && text[k] != '\r') continue;
        lines.push_back(text.substr(start, k - start));
        if (text.substr(k, 2) == "\r\n") ++k;
        start = k + 1;
    }
    if (start < text.size()) lines.push_back(text.substr(start));
    return lines;
}

std::vector<std::string_view> splitWords(std::string_view text, std::string_view separators) {
    std::vector<std::string_view> words;
    while (!text.empty()) {
        const std::size_t end = std::min(text.find_first_of(separators), text.size());
        if (const auto word = trim(text.substr(0, end)); !word.empty()) words.push_back(word);
        text.remove_prefix(std::min(end + 1, text.size()));
    }
    return words;
}

std::string_view trim(std::string_view text, std::string_view unwanted) {
    const std::size_t first = text.find_first_not_of(unwanted);
    if (first == std::string_view::npos) return {};
    return text.substr(first, text.find_last_not_of(unwanted) - first + 1);
}

std::string lowered(std::string_view text) {
    std::string result(text);
    for (char& c : result) c = c >= 'A' && c <= 'Z' ? static_cast<char>(c - 'A' + 'a') : c;
    return result;
}

std::string join(const std::vector<std::string>& words, std::string_view separator) {
    return boost::join(words, std::string(separator));
}

std::optional<double> parseNumber(std::string_view text) {
    text = trim(text);
    if (text.starts_with('+') && !text.starts_with("+-")) text.remove_prefix(1);
    std::array<char, 64> plain{};
    if (text.empty() || text.size() > plain.size()) return std::nullopt;
    auto* end = std::transform(text.begin(), text.end(), plain.begin(),
                               [](char c) { return c == ',' ? '.' : (c == 'D' || c == 'd' ? 'e' : c); });
    double value = 0;
    const auto [stop, error] = std::from_chars(plain.data(), end, value);
    if (stop != end || error != std::errc()) return std::nullopt;
    return value;
}

double requireNumber(std::string_view text, std::string_view what) {
    const auto value = parseNumber(text);
    if (!value || !std::isfinite(*value))
        throw Error(say("{0} should be a number, but is '{1}'.", what, excerpt(text)));
    return *value;
}

std::string excerpt(std::string_view text) {
    constexpr std::size_t kLongest = 40;
    const std::string_view start = trim(text).substr(0, kLongest);
    std::string shown = conv::utf_to_utf<char>(start.data(), start.data() + start.size());
    std::ranges::replace_if(
        shown, [](unsigned char c) { return c < ' '; }, ' ');
    return trim(text).size() > kLongest ? shown + "..." : shown;
}

}  // namespace residua
