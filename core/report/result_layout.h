#pragma once

#include "core/solve/result.h"

namespace residua {

/// The multiple of three by which values up to `largest` are written shortly, as so many 10^n; 0 if they are short.
[[nodiscard]] int shortExponent(double largest);

/// "a.u.", or such as "10⁻⁶ a.u.".
[[nodiscard]] std::string arbitraryUnit(int exponent);

/// The name whose ratio is fixed at 1; empty if there is none.
[[nodiscard]] std::string denominatorOf(const std::vector<Row>& rows);

/// A result as people read it, on the screen, on paper and in a terminal: a line for each name, a column for each
/// quantity, and one scale for arbitrary units. Files for programs keep the plain rows.
class ResultLayout {
public:
    enum class Shows { value, crlb, model_sd, scatter };

    struct Column {
        Row sample;                  ///< It has the quantity and the unit.
        Shows shows = Shows::value;  ///< The value comes with its SD; the others are percentages if it is an amount.
        bool mixed_units = false;    ///< Each cell then has its own.
        bool relative = true;

        [[nodiscard]] std::string title() const;
        /// Of a spread; nothing if the row has none.
        [[nodiscard]] std::optional<double> sizeOf(const Row* row) const;
        [[nodiscard]] std::optional<double> percentOf(const Row* row) const;
        [[nodiscard]] std::string textOf(const Row* row) const;
    };

    explicit ResultLayout(const FitResult& result);

    /// Null if the name lacks that quantity.
    [[nodiscard]] const Row* at(const std::string& name, const Column& column) const;
    /// A few names with many quantities read better downwards.
    [[nodiscard]] bool turned() const;
    /// A line of headings, then the lines, turned if need be. Doubts are put in words, and flags marked as legend()
    /// says.
    [[nodiscard]] std::vector<std::vector<std::string>> cells(const FitResult& result) const;
    /// What the marks mean, and which uncertainty to use for what.
    [[nodiscard]] std::string legend() const;
    /// Such as "SNR 136", for each row that describes the whole fit.
    [[nodiscard]] std::vector<std::string> overallFigures() const;

    std::vector<std::string> names;
    /// The spreads follow the quantity that they belong to.
    std::vector<Column> columns;

private:
    void addSpreads();

    std::vector<Row> rows_, overall_;
    bool with_laws_;  ///< Their unknowns are chief results.
};

}  // namespace residua
