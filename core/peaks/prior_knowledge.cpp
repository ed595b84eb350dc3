#include "core/peaks/prior_knowledge.h"

#include "core/base/message.h"
#include "core/base/text.h"

namespace residua {
namespace {

constexpr std::array kMembers{&Peak::amplitude, &Peak::ppm,   &Peak::linewidth_hz,
                              &Peak::phase_deg, &Peak::shape, &Peak::j_hz};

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

std::vector<std::string> namesOf(const std::vector<Peak>& peaks) {
    std::vector<std::string> names(peaks.size());
    std::ranges::transform(peaks, names.begin(), &Peak::name);
    return names;
}

std::pair<std::size_t, Quantity> meaningOf(const std::string& name, const std::vector<std::string>& peaks,
                                           Quantity usual) {
    for (std::size_t k = 0; k < peaks.size(); ++k) {
        if (name == peaks[k]) return {k, usual};
        for (const Quantity quantity : kQuantities) {
            if (name == peaks[k] + "." + keyOf(quantity)) return {k, quantity};
        }
    }
    throw Error(say("A formula names {0}, but there is no such peak. The peaks are: {1}.", name, join(peaks)));
}

std::size_t startOfFormula(std::string_view text) {
    const std::size_t sign = text.find_first_of("=<>");
    return sign != std::string_view::npos && text[sign] == '=' ? sign + 1 : 0;
}

DerivedQuantity parseDerived(std::string_view text, const std::vector<Peak>& peaks) {
    const std::size_t start = startOfFormula(text);
    const std::string_view name = trim(start == 0 ? text : text.substr(0, start - 1));
    if (name.empty()) throw Error(say("'{0}' has no name before its =.", excerpt(text)));
    return {std::string(name), Formula(trim(text.substr(start)), namesOf(peaks))};
}

}  // namespace residua
