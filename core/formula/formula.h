#pragma once

#include <functional>
#include <string>
#include <string_view>
#include <vector>

#include "core/base/numbers.h"

namespace residua {

/// Arithmetic that a user has typed, with exact derivatives: numbers, names, brackets, + - * / ^, the comparisons < and
/// > (which give 1 or 0), pi, and the functions exp, log, log10, sqrt, abs, sin, cos, min and max.
///
/// A name is a word, or two joined by a dot, as in `PCr.tau`. What it stands for is up to the caller.
class Formula {
public:
    /// The limits on the text's characters and brackets, and on the steps once definitions are put in.
    static constexpr std::size_t kLongest = 1000, kDeepest = 32, kMostSteps = 5000;

    explicit Formula(double constant = 0) : steps_{{Op::number, 0, 0, constant}} {}
    /// The `known` names are read whole, even with signs or blanks in them, as NAD+. Throws Error, which points at the
    /// place.
    explicit Formula(std::string_view text, const std::vector<std::string>& known = {});
    [[nodiscard]] static Formula named(std::string name);

    /// Each once. Inputs and slopes are in this order.
    [[nodiscard]] const std::vector<std::string>& names() const { return names_; }

    /// A term that has vanished, as exp(-TI / T1) with an infinite TI, adds nothing to the slopes.
    [[nodiscard]] double operator()(const VectorXd& inputs, VectorXd* slopes = nullptr) const;

    /// With each name replaced by its meaning. Throws Error if that grows too large.
    [[nodiscard]] Formula with(const std::function<Formula(const std::string&)>& meaning) const;

    /// Whether it is linear in all these names together, by its form.
    [[nodiscard]] bool linearIn(const std::function<bool(const std::string&)>& among) const;

    /// The text with a name replaced, also before a dot.
    [[nodiscard]] static std::string renamed(std::string_view text, const std::vector<std::string>& known,
                                             const std::string& old, const std::string& name);

private:
    enum class Op {
        number,
        name,
        add,
        subtract,
        multiply,
        divide,
        power,
        less,
        min,
        max,
        exp,
        log,
        log10,
        sqrt,
        abs,
        sin,
        cos
    };
    /// Its operands are earlier steps. For a name, `a` is that name's place.
    struct Step {
        Op op;
        std::size_t a, b;
        double number = 0;
    };
    class Parser;

    std::size_t append(Step step);
    std::size_t placeOf(const std::string& name);

    std::vector<Step> steps_;  ///< The last gives the value.
    std::vector<std::string> names_;
    std::vector<std::pair<std::size_t, std::size_t>> mentions_;  ///< Where the text has a name, and which.
};

/// Whether a formula would read this as one word.
[[nodiscard]] bool isWord(std::string_view text);

}  // namespace residua
