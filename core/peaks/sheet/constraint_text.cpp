#include "core/peaks/sheet/constraint_text.h"

#include <regex>
#include <utility>

#include "core/base/message.h"
#include "core/base/text.h"

namespace residua {
namespace {

constexpr const char* kNumber = R"(((?:\d+[.,]?\d*|[.,]\d+)(?:[eE][-+]?\d+)?))";

std::string withoutBlanks(std::string_view text) {
    std::string packed(text);
    std::erase(packed, ' ');
    return packed;
}

void parseBounds(std::string_view text, Constraint& constraint) {
    const std::string_view inside = text.substr(1, text.size() - (text.ends_with(']') ? 2 : 1));
    for (const std::string_view separator : {"..", ";", ", ", ","}) {
        const std::size_t at = inside.find(separator);
        if (at == std::string_view::npos || (separator == "," && std::ranges::count(inside, ',') > 1)) continue;
        const auto lower = trim(inside.substr(0, at));
        const auto upper = trim(inside.substr(at + separator.size()));
        if (!lower.empty()) constraint.lower = requireNumber(lower, say("The lower bound"));
        if (!upper.empty()) constraint.upper = requireNumber(upper, say("The upper bound"));
        if (constraint.lower.value_or(-kInfinity) > constraint.upper.value_or(kInfinity)) {
            throw Error(say("The lower bound is above the upper bound."));
        }
        return;
    }
    throw Error(say("Write bounds like [2.98 .. 3.06]. Either side may be left empty."));
}

void parseOffsetUnit(const std::string& unit, Quantity quantity, Constraint& constraint) {
    constraint.offset_in_hz = quantity == Quantity::ppm && unit == "hz";
    if (quantity == Quantity::phase && unit == "rad") {
        constraint.offset /= kDegree;
    } else if (!unit.empty() && !constraint.offset_in_hz && unit != lowered(unitOf(quantity))) {
        throw Error(say("The unit '{0}' does not suit this quantity.", unit));
    }
}

/// Reads what follows the source's name.
bool parseOperations(std::string text, Quantity quantity, Constraint& constraint) {
    static const std::regex factor(fmt::format(R"(^([*/])(~?)(-?){0})", kNumber));
    static const std::regex offset(fmt::format(R"((?:([-+])(~?){0}([A-Za-z]*))?)", kNumber));
    if (text.size() > 100) return false;
    Constraint read = constraint;
    std::smatch parts;
    for (; std::regex_search(text, parts, factor); text = parts.suffix().str()) {
        const double number = requireNumber(parts.str(3) + parts.str(4), say("The ratio"));
        if (number == 0 && parts[1] == "/") throw Error(say("A link cannot divide by zero."));
        read.ratio *= parts[1] == "*" ? number : 1 / number;
        if (parts[2] == "~") read.fitted = Fitted::ratio;
    }
    if (!std::regex_match(text, parts, offset)) return false;
    if (parts[1].matched) {
        read.offset = requireNumber(parts.str(1) + parts.str(3), say("The offset"));
        parseOffsetUnit(lowered(parts.str(4)), quantity, read);
    }
    if (parts[2] == "~" && std::exchange(read.fitted, Fitted::offset) == Fitted::ratio)
        throw Error(say("Fit either the ratio or the offset of a link, not both."));
    constraint = read;
    return true;
}

/// A number, which may carry the quantity's own unit.
std::optional<double> parseValue(std::string_view text, Quantity quantity) {
    for (const std::string& unit : {lowered(unitOf(quantity)), std::string(quantity == Quantity::phase ? "°" : "")}) {
        if (!unit.empty() && lowered(text).ends_with(unit)) text = trim(text.substr(0, text.size() - unit.size()));
    }
    return parseNumber(text);
}

void parseLink(std::string_view whole, Quantity quantity, std::vector<std::string> names, Constraint& constraint) {
    std::string text = withoutBlanks(whole);
    constraint.mode = Mode::linked;
    const Constraint unlinked = constraint;
    if (const std::size_t star = text.find('*'); const auto factor = parseNumber(text.substr(0, star))) {
        if (star == std::string::npos || !std::isfinite(*factor))
            throw Error(say("'{0}' is not a finite number.", excerpt(whole)));
        constraint.ratio = *factor;
        text.erase(0, star + 1);
    }
    // The longest name wins, so that "ATP2" is not read as "ATP" and a stray digit; exact case before any case.
    std::ranges::stable_sort(names, std::greater(), &std::string::size);
    for (const bool exact : {true, false}) {
        for (const std::string& name : names) {
            const std::string packed = withoutBlanks(name);
            if (exact ? !text.starts_with(packed) : !lowered(text).starts_with(lowered(packed))) continue;
            constraint.source = name;
            if (parseOperations(text.substr(packed.size()), quantity, constraint)) return;
        }
    }
    const Formula formula(whole, names);
    if (formula.names().empty() || unlinked.lower || unlinked.upper)
        throw Error(say("'{0}' is neither a number nor a link to one of the peaks. Links look like A, A*0.5 or A-7Hz.",
                        excerpt(whole)));
    for (const std::string& name : formula.names()) static_cast<void>(meaningOf(name, names, quantity));
    constraint = unlinked;
    constraint.source = names[meaningOf(formula.names()[0], names, quantity).first];
    constraint.formula = whole;
}

}  // namespace

Constraint parseConstraint(std::string_view text, Quantity quantity, const std::vector<std::string>& names) {
    Constraint constraint;
    text = trim(text);
    if (const std::size_t bracket = text.find('['); bracket != std::string_view::npos) {
        parseBounds(text.substr(bracket), constraint);
        text = trim(text.substr(0, bracket));
    }
    for (const std::string_view sign : {"±", "+/-", "+-"}) {
        const std::size_t at = text.rfind(sign);
        const auto sd = at == std::string_view::npos ? std::nullopt : parseNumber(trim(text.substr(at + sign.size())));
        // In NAD+-0.1, the plus belongs to the name.
        if (!sd || std::ranges::count(names, std::string(text.substr(0, at + 1))) > 0) continue;
        if (!(*sd > 0 && *sd < kInfinity)) throw Error(say("An SD must be above 0."));
        constraint.sd = sd;
        text = trim(text.substr(0, at));
    }
    if (text.empty()) throw Error(say("Enter a starting value, =value to fix it, or a peak's name to link to it."));
    if (text.starts_with('=')) {
        constraint.mode = Mode::fixed;
        text = trim(text.substr(1));
    }
    const bool named = std::ranges::count(names, text) > 0;
    if (const auto value = parseValue(text, quantity); !named && value && std::isfinite(*value)) {
        constraint.value = *value;
        if (constraint.mode == Mode::fixed) constraint.lower = constraint.upper = std::nullopt;
    } else {
        parseLink(text, quantity, names, constraint);
    }
    if (constraint.sd && !constraint.varies())
        throw Error(say("Only what is fitted can have an SD. For a link, write it like A*~0.5 ± 0.1."));
    if (constraint.sd) constraint.mean = constraint.variable();
    return constraint;
}

std::string formatConstraint(Constraint constraint, int digits) {
    const bool soft = constraint.sd && constraint.mean && constraint.varies();
    if (soft) constraint.variable() = *constraint.mean;
    const auto number = [&](double value) { return fmt::format("{:.{}g}", value, digits); };
    if (constraint.mode == Mode::fixed) return "=" + number(constraint.value);
    if (constraint.mode == Mode::linked && !constraint.formula.empty()) return constraint.formula;
    std::string text = constraint.mode == Mode::free ? number(constraint.value) : constraint.source;
    if (constraint.mode == Mode::linked && (constraint.ratio != 1 || constraint.fitted == Fitted::ratio)) {
        text += (constraint.fitted == Fitted::ratio ? "*~" : "*") + number(constraint.ratio);
    }
    if (constraint.mode == Mode::linked && (constraint.offset != 0 || constraint.fitted == Fitted::offset)) {
        text +=
            fmt::format("{}{}{}{}", constraint.offset < 0 ? "-" : "+", constraint.fitted == Fitted::offset ? "~" : "",
                        number(std::abs(constraint.offset)), constraint.offset_in_hz ? "Hz" : "");
    }
    if (soft) text += " ± " + number(*constraint.sd);
    if (constraint.lower || constraint.upper) {
        text += fmt::format(" [{}..{}]", constraint.lower ? number(*constraint.lower) + " " : "",
                            constraint.upper ? " " + number(*constraint.upper) : "");
    }
    return text;
}

std::vector<double> parsePattern(std::string_view text) {
    const std::string word = lowered(trim(text));
    constexpr std::array<std::string_view, 5> kNames{"singlet", "doublet", "triplet", "quartet", "quintet"};
    for (std::size_t lines = 1; lines <= 9; ++lines) {
        if (word != std::to_string(lines) && (lines > kNames.size() || !kNames[lines - 1].starts_with(word))) continue;
        std::vector<double> binomial{1};
        for (std::size_t k = 1; k < lines; ++k) binomial.push_back(binomial.back() * real(lines - k) / real(k));
        return binomial;
    }
    std::vector<double> pattern;
    for (const auto height : splitWords(word, ":")) pattern.push_back(parseNumber(height).value_or(-1));
    const bool valid = std::ranges::all_of(pattern, [](double height) { return height >= 0 && height < kInfinity; });
    if (!valid || pattern.size() < 2 || pattern.size() > 32 || std::ranges::max(pattern) == 0) {
        throw Error(say("Write a pattern as singlet, doublet, triplet or quartet, or as heights like 1:2:1."));
    }
    return pattern;
}

std::string formatPattern(const std::vector<double>& pattern) {
    std::vector<std::string> heights;
    for (const double height : pattern) heights.push_back(fmt::format("{}", height));
    return join(heights, ":");
}

}  // namespace residua
