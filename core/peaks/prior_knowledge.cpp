#include "core/peaks/prior_knowledge.h"

#include "core/base/message.h"
#include "core/base/text.h"

namespace residua {
namespace {

constexpr std::array kMembers{&Peak::amplitude, &Peak::ppm,   &Peak::linewidth_hz,
                              &Peak::phase_deg, &Peak::shape, &Peak::j_hz};

/// The formula with the signs in the peaks' names blanked out, so that only operators are left. The length is the same.
std::string withNamesMasked(std::string_view formula, const std::vector<Peak>& peaks) {
    std::string masked(formula);
    std::vector<std::string_view> names;
    for (const Peak& peak : peaks) names.push_back(peak.name);
    std::ranges::sort(names, std::greater(), &std::string_view::size);
    const auto isEdge = [&](std::size_t at) {
        return at >= masked.size() || std::string_view(" +/()").find(masked[at]) != std::string_view::npos;
    };
    for (const std::string_view name : names) {
        if (name.find_first_of("+()") == std::string_view::npos) continue;
        for (std::size_t at = masked.find(name); at != std::string::npos; at = masked.find(name, at + 1)) {
            if ((at == 0 || isEdge(at - 1)) && isEdge(at + name.size()))
                masked.replace(at, name.size(), name.size(), '_');
        }
    }
    return masked;
}

}  // namespace

const char* keyOf(Quantity quantity) {
    return std::array{"amplitude", "ppm", "linewidth_hz", "phase_deg", "shape", "j_hz"}[static_cast<int>(quantity)];
}

const char* unitOf(Quantity quantity) {
    return std::array{"a.u.", "ppm", "Hz", "deg", "", "Hz"}[static_cast<int>(quantity)];
}

Constraint& Peak::operator[](Quantity quantity) {
    return this->*kMembers[static_cast<int>(quantity)];
}

const Constraint& Peak::operator[](Quantity quantity) const {
    return this->*kMembers[static_cast<int>(quantity)];
}

std::optional<std::size_t> PeakSettings::indexOf(std::string_view name) const {
    const auto found = std::ranges::find(peaks, name, &Peak::name);
    return found == peaks.end() ? std::nullopt : std::optional<std::size_t>(found - peaks.begin());
}

void requirePeaks(const PeakSettings& settings) {
    if (settings.peaks.empty()) throw Error(say("There are no peaks to fit. Add some, or load prior knowledge."));
}

void checkPeakName(std::string_view name) {
    const bool signed_word =
        name.starts_with('+') ||
        (name.starts_with('-') && (name.size() < 2 || std::isdigit(static_cast<unsigned char>(name[1])) == 0));
    if (trim(name, " +()").empty() || name != trim(name) || parseNumber(name) || signed_word || name.starts_with('#') ||
        name.find_first_of("*/=~[];\"\n\t") != std::string_view::npos || name.find("±") != std::string_view::npos) {
        throw Error(
            say("'{0}' cannot name a peak. A name is not a number, and has none of * / = ~ ; or square brackets.",
                excerpt(name)));
    }
}

DerivedQuantity parseDerived(std::string_view text, const std::vector<Peak>& peaks) {
    const std::size_t equals = text.find('=');
    const std::string_view formula = trim(equals == std::string_view::npos ? text : text.substr(equals + 1));
    DerivedQuantity derived{std::string(trim(text.substr(0, equals))), {}, {}};
    const std::string masked = withNamesMasked(formula, peaks);
    const auto sides = splitWords(masked, "/");
    bool valid =
        !derived.name.empty() && std::ssize(sides) == std::ranges::count(formula, '/') + 1 && sides.size() <= 2;
    for (std::size_t k = 0; valid && k < sides.size(); ++k) {
        const auto names = splitWords(sides[k], "()+");
        const bool bracketed = sides[k].starts_with('(') && sides[k].ends_with(')');
        valid = std::ssize(names) == std::ranges::count(sides[k], '+') + 1 &&
                (names.size() == 1 || sides.size() == 1 || bracketed);
        for (const std::string_view name : names)
            (k == 0 ? derived.numerator : derived.denominator)
                .emplace_back(formula.substr(name.data() - masked.data(), name.size()));
    }
    if (!valid)
        throw Error(
            say("'{0}' is not a sum or a ratio. Write it like A + B, A / B or name = (A + B) / C.", excerpt(text)));
    return derived;
}

std::string renamedInFormula(std::string_view text, const std::vector<Peak>& peaks, const std::string& old,
                             const std::string& name) {
    const std::size_t start = text.find('=') + 1;
    const std::string masked = withNamesMasked(text.substr(start), peaks);
    const auto words = splitWords(masked, "()+/");
    std::string renamed(text);
    for (auto word = words.rbegin(); word != words.rend(); ++word) {
        const std::size_t at = start + (word->data() - masked.data());
        if (text.substr(at, word->size()) == old) renamed.replace(at, old.size(), name);
    }
    return renamed;
}

}  // namespace residua
