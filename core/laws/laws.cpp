#include "core/laws/laws.h"

#include <map>

#include "core/base/message.h"
#include "core/base/text.h"
#include "core/peaks/sheet/constraint_text.h"

namespace residua {
namespace {

/// An unknown named like a variable is a slip, and would give a law that does not change.
void requireNoSlip(const std::string& word, const std::vector<std::string>& variables) {
    const auto alike = [&](std::string_view name) {
        return name == word || (word.size() > 1 && lowered(name) == lowered(word));
    };
    if (const auto meant = std::ranges::find_if(variables, alike); meant != variables.end())
        throw Error(say("The variable is spelt {0}, not {1}.", *meant, word));
    if (std::ranges::any_of(std::array{"t", "TE", "TI", "TR", "TM", "Bval", "stimulus"}, alike))
        throw Error(say("These data have no variable {0}; they have {1}. Give it in a table.", word, join(variables)));
}

}  // namespace

std::optional<Quantity> Laws::Statement::quantity() const {
    const auto* found = std::ranges::find(kLawQuantities, word, [](Quantity one) { return std::string(keyOf(one)); });
    return found == kLawQuantities.end() ? std::nullopt : std::optional(*found);
}

void Laws::Statement::refuse(const std::string& why) const {
    throw Error(say("Line {0} of the law: {1}", line, why));
}

Laws::Laws(std::string_view text, std::vector<std::string> components) : names_(std::move(components)) {
    if (text.size() > kMostStatements * Formula::kLongest)
        throw Error(say("A law can have at most {0} statements.", kMostStatements));
    const std::vector<std::string_view> lines = splitLines(text);
    for (const bool of_groups : {true, false}) {
        for (std::size_t k = 0; k < lines.size(); ++k) {
            const std::string_view line = trim(lines[k].substr(0, lines[k].find('#')));
            const std::size_t equals = line.find('=');
            const bool group = lowered(line).starts_with("group ") && equals != std::string_view::npos &&
                               isWord(trim(line.substr(5, equals - 5)));
            try {
                if (group && of_groups) readGroup(trim(line.substr(5, equals - 5)), line.substr(equals + 1));
                if (!group && !of_groups && !line.empty()) read(line, k + 1);
                if (statements.size() + groups.size() > kMostStatements)
                    throw Error(say("A law can have at most {0} statements.", kMostStatements));
            } catch (const Error& error) {
                Statement{.line = k + 1}.refuse(error.what());
            }
        }
    }
}

std::vector<std::string> Laws::listed(std::string_view text, bool with_rest) const {
    if (std::ranges::count(names_, trim(text)) > 0) return {std::string(trim(text))};
    std::vector<std::string> names;
    for (const std::string_view name : splitWords(text, ",")) {
        const auto alike = [&](const std::string& known) { return lowered(known) == lowered(name); };
        if (std::ranges::count(names_, name) > 0 || (with_rest && name == "*")) {
            names.emplace_back(name);
        } else if (std::ranges::count_if(names_, alike) == 1) {
            names.push_back(*std::ranges::find_if(names_, alike));
        } else {
            throw Error(say("The model has nothing named {0}. It has: {1}.", excerpt(name), join(names_)));
        }
    }
    if (names.empty()) throw Error(say("A name is missing."));
    return names;
}

void Laws::readGroup(std::string_view name, std::string_view members) {
    if (std::ranges::count(names_, name) > 0) throw Error(say("Two groups are named {0}. Rename one.", name));
    groups.emplace_back(name, listed(members, false));
    names_.emplace_back(name);
}

void Laws::read(std::string_view text, std::size_t line) {
    const std::size_t sign = text.find_first_of("=~");
    const std::string_view left = trim(text.substr(0, sign));
    const std::size_t dot = left.rfind('.');
    Statement made{.word = std::string(dot == std::string_view::npos ? left : trim(left.substr(dot + 1))),
                   .line = line};
    if (sign == std::string_view::npos || !isWord(made.word))
        throw Error(say("Write a statement like PCr.amplitude = full - drop * exp(-t / tau)."));
    if (const std::string word = std::exchange(made.word, lowered(made.word)); !made.quantity()) made.word = word;
    const std::string_view right = made.text = trim(text.substr(sign + 1));
    if (text[sign] == '~') {
        made.kind = Kind::unknown;
        const bool open = right.empty() || right.starts_with('[');
        made.known = parseConstraint((open ? "0 " : "") + std::string(right), Quantity::amplitude, {});
        if (open) made.known.value = kNaN;
    } else if (lowered(right) == "free" || lowered(right) == "shared") {
        made.kind = lowered(right) == "free" ? Kind::free : Kind::shared;
    } else {
        made.formula = Formula(right, names_);
    }
    const bool of_parameter = made.kind == Kind::free || made.kind == Kind::shared;
    if (made.quantity() ? made.kind == Kind::unknown || dot == std::string_view::npos : of_parameter)
        throw Error(
            say("A parameter is NAME.amplitude, .ppm, .linewidth_hz or .phase_deg, and is set with = to free, shared "
                "or a formula. Only an unknown takes ~."));
    for (const std::string& owner :
         dot == std::string_view::npos ? std::vector<std::string>{""} : listed(left.substr(0, dot), true)) {
        if (const Statement* other = find(owner, made.word); other != nullptr && other->owner == owner)
            throw Error(say("Line {0} sets {1} already.", other->line, left));
        statements.emplace_back(made).owner = owner;
    }
}

const Laws::Statement* Laws::find(const std::string& owner, std::string_view word) const {
    for (const char* whose : {owner.c_str(), owner.empty() ? "" : "*", ""}) {
        const auto found = std::ranges::find_if(
            statements, [&](const Statement& one) { return one.word == word && one.owner == whose; });
        if (found != statements.end()) return &*found;
    }
    return nullptr;
}

Formula Laws::resolved(const Statement& statement, const std::string& owner,
                       const std::vector<std::string>& variables) const {
    std::map<std::string, Formula> known;
    const std::function<Formula(const std::string&, const std::string&, std::size_t)> meaning =
        [&](const std::string& reader, const std::string& name, std::size_t depth) {
            auto [whose, word] = asUnknown(name).value_or(std::pair(reader, name));
            if (word != name) whose = listed(whose, false)[0];
            const std::string key = whose + "." + word;
            if (known.contains(key)) return known.at(key);
            const Statement* own = find(whose, word);
            if (own != nullptr && own->kind == Kind::unknown)
                return own->known.mode == Mode::fixed ? Formula(own->known.value)
                                                      : Formula::named(own->owner.empty() ? "." + word : key);
            if (own != nullptr && own->kind == Kind::formula) {
                if (depth > Formula::kDeepest) throw Error(say("The definition of {0} leads back to itself.", word));
                const std::string& scope = whose;
                return known[key] = own->formula.with(
                           [&](const std::string& inner) { return meaning(scope, inner, depth + 1); });
            }
            if (word == name && std::ranges::count(variables, name) > 0) return Formula::named(name);
            if (Statement{.word = word}.quantity() || std::ranges::count(names_, name) > 0)
                throw Error(say(
                    "{0} has no formula, so another cannot use it. Name one of its unknowns, as in PCr.tau.", name));
            requireNoSlip(word, variables);
            return Formula::named(key);
        };
    try {
        return statement.formula.with([&](const std::string& name) { return meaning(owner, name, 0); });
    } catch (const Error& error) {
        statement.refuse(error.what());
    }
}

std::optional<std::pair<std::string, std::string>> asUnknown(const std::string& name) {
    const std::size_t dot = name.rfind('.');
    return dot == std::string::npos ? std::nullopt
                                    : std::optional(std::pair(name.substr(0, dot), name.substr(dot + 1)));
}

std::string withLinesReplaced(std::string_view text, std::string_view changes) {
    if (trim(text).empty() && !trim(changes).ends_with('=')) return std::string(changes);
    struct Sides {
        std::vector<std::string> owners;
        std::string word, rest;
    };
    const auto sidesOf = [](std::string_view line) {
        const std::size_t sign = line.substr(0, line.find('#')).find_first_of("=~");
        if (sign == std::string_view::npos) return Sides();
        const auto [owners, word] = asUnknown(std::string(line.substr(0, sign)))
                                        .value_or(std::pair(std::string(), std::string(line.substr(0, sign))));
        const auto names = splitWords(owners, ",");
        return Sides{
            names.empty() ? std::vector<std::string>{""} : std::vector<std::string>(names.begin(), names.end()),
            std::string(trim(word)), std::string(line.substr(sign))};
    };
    std::vector<std::string> lines;
    for (const std::string_view line : splitLines(trim(text))) {
        Sides own = sidesOf(line);
        std::size_t removed = 0;
        for (const std::string_view change : splitLines(changes)) {
            const Sides other = sidesOf(change);
            for (const std::string& owner : other.owners)
                removed += other.word == own.word ? std::erase(own.owners, owner) : 0;
        }
        if (removed == 0) lines.emplace_back(line);
        if (removed > 0 && !own.owners.empty()) lines.push_back(join(own.owners) + "." + own.word + " " + own.rest);
    }
    for (const std::string_view change : splitLines(trim(changes))) {
        if (trim(sidesOf(change).rest) != "=") lines.emplace_back(change);
    }
    return join(lines, "\n");
}

}  // namespace residua
