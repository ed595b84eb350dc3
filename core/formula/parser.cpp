#include <array>

#include "core/base/message.h"
#include "core/base/text.h"
#include "core/formula/formula.h"

namespace residua {
namespace {

bool isDigit(char c) {
    return c >= '0' && c <= '9';
}

/// The bytes of the word at the start. Letters of any script count, but for the signs that are operators.
std::size_t wordLength(std::string_view text) {
    std::size_t end = 0;
    for (; end < text.size(); ++end) {
        const auto c = static_cast<unsigned char>(text[end]);
        const auto here = [&](const char* sign) { return text.substr(end).starts_with(sign); };
        if (c < 0x80 ? std::isalnum(c) == 0 && c != '_'
                     : std::ranges::any_of(std::array{"−", "×", "·", "±", "²", "³"}, here))
            break;
    }
    return end;
}

}  // namespace

bool isWord(std::string_view text) {
    return !text.empty() && !isDigit(text[0]) && wordLength(text) == text.size();
}

/// Recursive descent. Each rule returns the step that holds its value.
class Formula::Parser {
public:
    Parser(std::string_view text, const std::vector<std::string>& known, Formula& made)
        : text_(text), known_(known), made_(made) {
        if (text.size() > kLongest)
            throw Error(say("A formula can have at most {0} characters. Give parts of it names.", kLongest));
        comparison();
        if (!rest().empty())
            fail(rest()[0] == ')' ? say("this bracket closes none")
                 : rest()[0] == ','
                     ? say("a comma only separates the arguments of min and max; write decimals with a point")
                     : say("an operator such as * is missing"));
    }

private:
    [[noreturn]] void fail(const std::string& why) const {
        const auto characters =
            std::ranges::count_if(text_.substr(0, at_), [](unsigned char c) { return (c & 0xC0U) != 0x80; });
        throw Error(say("At character {0} of the formula, {1}: {2}▸{3}", characters + 1, why, text_.substr(0, at_),
                        text_.substr(at_)));
    }

    std::string_view rest() {
        at_ = std::min(text_.size(), text_.find_first_not_of(" \t", at_));
        return text_.substr(at_);
    }

    bool take(std::initializer_list<std::string_view> spellings) {
        const auto* sign =
            std::ranges::find_if(spellings, [&](std::string_view one) { return rest().starts_with(one); });
        if (sign != spellings.end()) at_ += sign->size();
        return sign != spellings.end();
    }

    std::size_t step(Op op, std::size_t a, std::size_t b) { return made_.append({op, a, b}); }
    std::size_t number(double value) { return made_.append({Op::number, 0, 0, value}); }

    std::size_t comparison() {
        const std::size_t left = sum();
        const bool less = rest().starts_with('<');
        if (!take({"<", ">"})) return left;
        const bool or_equal = take({"="});
        const std::size_t right = sum();
        const std::size_t holds = less != or_equal ? step(Op::less, left, right) : step(Op::less, right, left);
        return or_equal ? step(Op::subtract, number(1), holds) : holds;
    }

    std::size_t sum() {
        for (std::size_t left = product();;) {
            const bool plus = take({"+"});
            if (!plus && !take({"-", "−"})) return left;
            left = step(plus ? Op::add : Op::subtract, left, product());
        }
    }

    std::size_t product() {
        for (std::size_t left = power();;) {
            const bool times = take({"*", "×", "·"});
            if (!times && !take({"/"})) return left;
            left = step(times ? Op::multiply : Op::divide, left, power());
        }
    }

    /// Every recursion passes through here.
    std::size_t power() {
        if (++depth_ > kDeepest) fail(say("it is nested more than {0} deep", kDeepest));
        std::size_t value = 0;
        if (knownLength() == 0 && take({"-", "−"})) {
            value = power();
            value = step(Op::subtract, number(0), value);
        } else if (knownLength() == 0 && take({"+"})) {
            value = power();
        } else {
            value = operand();
            if (take({"^", "**"})) value = step(Op::power, value, power());
        }
        --depth_;
        return value;
    }

    /// Of the longest known name that stands here whole.
    std::size_t knownLength() {
        std::size_t longest = 0;
        for (const std::string& name : known_) {
            if (rest().starts_with(name) && wordLength(rest().substr(name.size())) == 0)
                longest = std::max(longest, name.size());
        }
        return longest;
    }

    std::size_t operand() {
        std::size_t length = knownLength();
        if (length == 0 && take({"("})) return closed(comparison());
        if (length == 0 && !rest().empty() && (isDigit(rest()[0]) || rest()[0] == '.')) return literal();
        const bool known = length > 0;
        if (!known) length = wordLength(rest());
        if (length == 0) fail(say("a number, a name or a bracket is missing"));
        if (const std::string_view after = rest().substr(length);
            after.starts_with('.') && wordLength(after.substr(1)) > 0)
            length += 1 + wordLength(after.substr(1));
        const std::string name(rest().substr(0, length));
        if (!known && trim(rest().substr(length)).starts_with('(')) return call(name);
        const std::size_t start = std::exchange(at_, at_ + length);
        if (!known && name == "pi") return number(kPi);
        made_.mentions_.emplace_back(start, made_.placeOf(name));
        return step(Op::name, made_.mentions_.back().second, 0);
    }

    std::size_t literal() {
        const auto digitsFrom = [&](std::size_t from) {
            return std::min(text_.size(), text_.find_first_not_of("0123456789.", from));
        };
        std::size_t end = digitsFrom(at_);
        if (end < text_.size() && (text_[end] == 'e' || text_[end] == 'E')) {
            const std::size_t first = end + 1 + (text_.substr(end + 1, 1).find_first_of("+-") == 0 ? 1 : 0);
            if (digitsFrom(first) > first) end = digitsFrom(first);
        }
        const auto value = parseNumber(text_.substr(at_, end - at_));
        if (!value || !std::isfinite(*value)) fail(say("this is not a finite number"));
        at_ = end;
        return number(*value);
    }

    std::size_t call(const std::string& name) {
        static const std::vector<std::string> functions{"min",  "max", "exp", "log", "log10",
                                                        "sqrt", "abs", "sin", "cos"};
        const auto found = std::ranges::find(functions, lowered(name) == "ln" ? "log" : lowered(name));
        if (found == functions.end())
            fail(say("a * is missing, or this is none of the functions {0}", join(functions)));
        const auto op = static_cast<Op>(static_cast<int>(Op::min) + (found - functions.begin()));
        at_ += name.size();
        take({"("});
        const std::size_t first = comparison();
        if (op <= Op::max && !take({","})) fail(say("a comma and a second argument are missing"));
        return closed(step(op, first, op <= Op::max ? comparison() : first));
    }

    std::size_t closed(std::size_t value) {
        if (!take({")"})) fail(say("an operator or a closing bracket is missing"));
        return value;
    }

    std::string_view text_;
    const std::vector<std::string>& known_;
    Formula& made_;
    std::size_t at_ = 0, depth_ = 0;
};

Formula::Formula(std::string_view text, const std::vector<std::string>& known) {
    const Parser parser(text, known, *this);
}

}  // namespace residua
