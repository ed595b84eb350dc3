#pragma once

#include <any>
#include <functional>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "core/data/fid.h"
#include "core/signal/noise.h"
#include "core/solve/budget.h"
#include "core/solve/chart.h"
#include "core/solve/finding.h"

namespace residua {

/// The name of the rows that concern the whole fit.
inline constexpr const char* kOverall = "(overall)";

inline constexpr const char* kVariable = "(variable)";
inline constexpr const char* kByLaw = "_by_law";

enum class Flag { none, fixed, on_bound, undetermined };

struct Row {
    std::string name;
    std::string quantity;
    double value = 0;
    std::optional<double> sd{};  ///< The whole uncertainty, errors of the model included.
    std::string unit{};
    Flag flag = Flag::none;
    std::optional<double> model_sd{};  ///< The RMS change under other defensible settings, if they were tried.
    std::optional<double> scatter{};   ///< The SD over resamplings of the scan's own transients, if they were made.
    Budget budget{};                   ///< What is known of the SD's causes.
    bool on_prior = false;  ///< A prior steadies the value, which is thus less well measured than its CRLB says.

    /// What noise alone does to the value.
    [[nodiscard]] std::optional<double> crlb() const;
    /// Whether it is an amplitude, a ratio or a concentration, whose uncertainties are given in percent.
    [[nodiscard]] bool isAmount() const;
    /// Adds an independent error to the SD, if there is one, and to the budget.
    void widen(Cause cause, double by_sd);
    /// With the value and all its uncertainties multiplied by a positive factor.
    [[nodiscard]] Row times(double factor) const;
};

/// The outcome of the same fit under other defensible settings.
struct Variant {
    std::string key, label;  ///< The key is the same in every language.
    bool kept = true;        ///< Otherwise the data reject it, or its fit failed.
    std::vector<Row> rows{};

    [[nodiscard]] const Row* find(std::string_view name, std::string_view quantity) const;
};

struct Correlations {
    std::vector<std::string> names;
    MatrixXd matrix;
};

struct Component {
    std::string name;
    VectorXcd samples;
};

/// What a fit looks like. Every signal is in the time domain, on the grid of `data`, and unweighted.
struct Curves {
    Fid data;
    VectorXcd model{};  ///< The components plus the baseline.
    std::vector<Component> components{};
    VectorXcd baseline{};                    ///< Empty if there is none.
    std::optional<PpmRange> fitted_range{};  ///< Outside it, the model says nothing.
};

/// All of them turned by this phase.
[[nodiscard]] Curves turned(Curves curves, double phase_deg);

/// The outcome of any analysis. Tables, files and plots are views of it.
struct FitResult {
    std::vector<Row> rows;
    Curves curves;
    std::vector<std::pair<Index, Curves>> series;  ///< For a fit of several spectra at once: each, with its column.
    /// Adds the components and the baseline to one of those, which lack them to save memory.
    std::function<void(std::size_t place, Curves&)> add_components;
    /// For each of those, if they have values of their own: its variables under kVariable, then what was free in it,
    /// and what a law makes of that, under the quantity with kByLaw after it.
    std::vector<std::vector<Row>> courses;
    std::vector<Chart> charts;
    std::any details;  ///< Whatever else the method documents.
    VectorXd values;   ///< All parameters, for a method that can draw its model again from them.
    Correlations correlations;
    double condition_number = kNaN;
    double residual_sum_of_squares = 0;
    double noise_sd = 0;
    double seconds = 0;
    bool converged = true;
    /// The next three members are views of these, and add() keeps them in step.
    std::vector<Finding> findings;
    bool trustworthy = true;            ///< False if a finding says not to use the numbers.
    std::vector<std::string> warnings;  ///< The findings that are more than notes.
    std::vector<std::string>
        assumptions;                ///< The notes, and how the method worked, for the methods section of a paper.
    std::vector<Variant> variants;  ///< Empty unless the sensitivity was asked for.

    [[nodiscard]] const Row* find(std::string_view name, std::string_view quantity) const;

    /// Throws Error if there is no such row.
    [[nodiscard]] const Row& at(std::string_view name, std::string_view quantity) const;
    [[nodiscard]] double overall(std::string_view quantity) const { return at(kOverall, quantity).value; }

    /// The heaviest finding's weight. With notes alone, the result is good.
    [[nodiscard]] Weight verdict() const;
    [[nodiscard]] bool has(std::string_view code) const;

    /// One that is there already is not added again.
    void add(Finding finding);
    void add(const std::vector<Finding>& several);

    void note(std::string code, std::string text, std::string remedy = {});
    void check(std::string code, std::string text, std::string remedy);
    void distrust(std::string code, std::string text, std::string remedy);
};

/// "note", "check" or "do_not_use".
[[nodiscard]] const char* keyOf(Weight weight);
/// "Good", "Check" or "Do not use", in the user's language.
[[nodiscard]] std::string titleOfVerdict(Weight verdict);

}  // namespace residua
