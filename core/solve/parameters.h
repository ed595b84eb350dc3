#pragma once

#include <memory>
#include <optional>
#include <string>
#include <vector>

#include "core/formula/formula.h"

namespace residua {

/// value = ratio * source + offset. The ratio and the offset are constants, or parameters of their own.
struct Link {
    Index source = 0;
    double ratio = 1;
    double offset = 0;
    std::optional<Index> ratio_parameter{}, offset_parameter{};
    /// If given, it takes the place of all that, with these parameters for its names.
    std::shared_ptr<const Formula> formula{};
    std::vector<Index> inputs{};
};

struct Parameter {
    std::string name;
    double value = 0;  ///< The start, moved inside the bounds if it is not; or the fixed value.
    double lower = -kInfinity;
    double upper = kInfinity;
    bool fixed = false;
    bool linear = false;              ///< The model is linear in all such parameters together.
    double largest_step = kInfinity;  ///< Keeps a weak line from leaping across the spectrum in one iteration.
    std::optional<Link> link{};
};

using ParameterTable = std::vector<Parameter>;

/// Appends a parameter and returns its index.
Index add(ParameterTable& table, Parameter parameter);

struct Term {
    Index parameter = 0;
    double weight = 1;
};

/// A direction in the space of all parameters, or a linear form on it.
using Terms = std::vector<Term>;

/// Reduces a table to its free variables. Links may point either way; bounds on a linked parameter restrict the
/// variable that it follows. Throws Error, naming the parameters, for a cycle or for bounds that no value satisfies.
class FreeVariables {
public:
    explicit FreeVariables(ParameterTable table);

    [[nodiscard]] Index size() const { return std::ssize(parameters_); }
    [[nodiscard]] const ParameterTable& table() const { return table_; }
    [[nodiscard]] Index parameterIndex(Index variable) const { return parameters_[variable]; }

    /// A variable's entry, with the bounds of its followers merged in.
    [[nodiscard]] const Parameter& operator[](Index variable) const { return table_[parameters_[variable]]; }

    [[nodiscard]] VectorXd start() const;
    [[nodiscard]] VectorXd expand(const VectorXd& variables) const;
    [[nodiscard]] VectorXd startValues() const { return expand(start()); }

    /// For each variable, the derivatives of all parameters with respect to it.
    [[nodiscard]] std::vector<Terms> directions(const VectorXd& values) const;

private:
    void sortLinks();
    void passBoundsToSources();

    ParameterTable table_;
    std::vector<Index> parameters_;
    std::vector<Index> linked_;  ///< Each comes after those that it depends on.
};

}  // namespace residua
