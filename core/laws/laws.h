#pragma once

#include <array>

#include "core/peaks/prior_knowledge.h"

namespace residua {

/// What a law can set, in the order of Quantity.
inline constexpr std::array kLawQuantities{Quantity::amplitude, Quantity::ppm, Quantity::width, Quantity::phase};

/// How the parameters of many spectra hang together, as it is typed: a statement on each line, and # before a comment.
///
///     PCr.amplitude = full - drop * exp(-t / tau)   a formula of variables and of PCr's unknowns; or free, or shared
///     tNAA, *.amplitude = ...                       for several names, with * for each of the rest
///     PCr.tau ~ 30 ± 10 [5 .. 200]                  an unknown's start, prior and bounds
///     Pi.tau = PCr.tau                              a definition; this one shares an unknown, and a number fixes it
///     efficiency ~ 0.9                              with no name, one unknown for all names
///     left = exp(-TE / T2)                          a definition that each name reads with its own unknowns
///     group sugars = Glc, Ins, sIns                 a sum of components
class Laws {
public:
    enum class Kind { formula, free, shared, unknown };
    struct Statement {
        std::string owner, word;  ///< The owner is a name, "*", or empty.
        Kind kind = Kind::formula;
        Formula formula{};
        Constraint known{};  ///< Of an unknown; its value is NaN if the start is to be found.
        std::size_t line = 0;
        std::string text{};  ///< What follows its sign.

        [[nodiscard]] std::optional<Quantity> quantity() const;
        /// Puts the line's number before a message.
        [[noreturn]] void refuse(const std::string& why) const;
    };
    static constexpr std::size_t kMostStatements = 1000;

    /// Throws Error, which names the line, for bad syntax or a name that is not among `components`.
    Laws(std::string_view text, std::vector<std::string> components);

    std::vector<Statement> statements;
    std::vector<std::pair<std::string, std::vector<std::string>>> groups;

    /// The owner's own statement on that word, or else that for the rest, or else the one without a name; or null.
    [[nodiscard]] const Statement* find(const std::string& owner, std::string_view word) const;

    /// A statement's formula as this owner reads it, with all definitions put in. What is left are variables, and
    /// unknowns named `owner.word`, whose owner is empty if they are for all.
    [[nodiscard]] Formula resolved(const Statement& statement, const std::string& owner,
                                   const std::vector<std::string>& variables) const;

private:
    void read(std::string_view text, std::size_t line);
    void readGroup(std::string_view name, std::string_view members);
    [[nodiscard]] std::vector<std::string> listed(std::string_view text, bool with_rest) const;

    std::vector<std::string> names_;
};

/// The owner and the word of a resolved name, if that is an unknown's.
[[nodiscard]] std::optional<std::pair<std::string, std::string>> asUnknown(const std::string& name);

/// The text followed by `changes`. What they set, it no longer does; one with nothing after its = only removes.
[[nodiscard]] std::string withLinesReplaced(std::string_view text, std::string_view changes);

}  // namespace residua
