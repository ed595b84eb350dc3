#pragma once

#include "core/base/message.h"
#include "core/verdict/measurements.h"

/// What the parts of the table of rules are made of.
namespace residua {

/// One fit before the rules.
struct Case : Measurements {
    const FitResult& result;
    double rounding;     ///< Data stored in single precision cannot be fitted more closely, noise or no noise.
    double excess;       ///< The residual over the noise,
    double sure_excess;  ///< less the four SDs that chance may add.

    [[nodiscard]] double amount(const char* name, const char* quantity = "amplitude") const {
        const Row* row = result.find(name, quantity);
        return row == nullptr ? kNaN : row->value;
    }
    [[nodiscard]] double sds(const char* name) const {
        const Row* row = result.find(name, "amplitude");
        return row == nullptr ? kNaN : row->value / row->sd.value_or(kInfinity);
    }
    /// Per three protons.
    [[nodiscard]] double largestSinglet() const {
        return std::max({amount("tNAA"), amount("tCr"), 3 * amount("tCho")});
    }
    [[nodiscard]] double mostMillimolar(const std::vector<std::string>& among = {}) const {
        double most = kNaN;
        for (const Row& row : result.rows) {
            if (row.quantity == "concentration" && (among.empty() || std::ranges::count(among, row.name) > 0))
                most = std::fmax(most, row.value);
        }
        return most;
    }
    [[nodiscard]] double structureSds() const { return likeness * std::sqrt(real(rows) / 2); }
    [[nodiscard]] bool ordinaryTissue() const { return ordinary_protons && living; }
};

using Limits = std::array<double, 4>;
using Met = std::optional<Finding>;

struct Rule {
    std::string_view code;
    Weight weight;
    Limits limits;
    const char* reason;  ///< For the manual, with the limits as {0} to {3}.
    Met (*test)(const Case&, const Limits&);
    /// The codes that would explain it; "*" stands for any other that forbids the use of the result.
    std::vector<std::string_view> unless{};
};

[[nodiscard]] inline Met found(std::string text, std::string remedy, std::vector<std::string> names = {},
                               std::optional<Fix> fix = {}) {
    return Finding{{}, {}, std::move(text), std::move(remedy), std::move(names), std::move(fix)};
}

/// For any fit and for linear combinations; and for the other methods.
[[nodiscard]] std::vector<Rule> fitRules();
[[nodiscard]] std::vector<Rule> methodRules();

}  // namespace residua
