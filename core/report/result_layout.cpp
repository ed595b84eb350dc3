#include "core/report/result_layout.h"

#include "core/base/message.h"
#include "core/base/text.h"
#include "core/report/result_text.h"
#include "core/solve/quantity_titles.h"

namespace residua {
namespace {

constexpr auto kChiefQuantities = std::to_array<std::string_view>({"ndb", "nmidb", "pdff_percent", "t1_ms", "t2_ms"});

void shortenArbitraryUnits(std::vector<Row>& rows) {
    double largest = 0;
    for (const Row& row : rows) {
        if (row.unit == "a.u." && std::isfinite(row.value)) largest = std::max(largest, std::abs(row.value));
    }
    const int exponent = shortExponent(largest);
    const double factor = std::pow(10.0, -exponent);
    for (Row& row : rows) {
        if (row.unit != "a.u.") continue;
        row = row.times(factor);
        row.unit = arbitraryUnit(exponent);
    }
}

bool isFlagged(const Row& row) {
    return row.flag == Flag::on_bound || row.flag == Flag::undetermined;
}

}  // namespace

std::string denominatorOf(const std::vector<Row>& rows) {
    const auto found = std::ranges::find_if(
        rows, [](const Row& row) { return row.quantity == "ratio" && row.flag == Flag::fixed && row.value == 1; });
    return found != rows.end() ? found->name : "";
}

int shortExponent(double largest) {
    if (!std::isnormal(largest) || (largest >= 0.1 && largest < 1e4)) return 0;
    return 3 * static_cast<int>(std::floor(std::log10(std::abs(largest)) / 3));
}

std::string arbitraryUnit(int exponent) {
    constexpr std::array kRaised{"⁰", "¹", "²", "³", "⁴", "⁵", "⁶", "⁷", "⁸", "⁹"};
    if (exponent == 0) return "a.u.";
    std::string unit = "10";
    for (const char c : std::to_string(exponent)) unit += c == '-' ? "⁻" : kRaised.at(c - '0');
    return unit + " a.u.";
}

std::string ResultLayout::Column::title() const {
    if (shows == Shows::value) return titleOfQuantity(sample);
    const std::string title = shows == Shows::crlb       ? say("CRLB")
                              : shows == Shows::model_sd ? say("Model SD")
                                                         : say("Scatter");
    return relative ? title + " (%)" : title;
}

std::optional<double> ResultLayout::Column::sizeOf(const Row* row) const {
    if (row == nullptr || shows == Shows::value) return std::nullopt;
    return shows == Shows::crlb ? row->crlb() : shows == Shows::model_sd ? row->model_sd : row->scatter;
}

std::optional<double> ResultLayout::Column::percentOf(const Row* row) const {
    const std::optional<double> size = sizeOf(row);
    return size && relativeSdPercent(*row) ? std::optional(100 * *size / std::abs(row->value)) : std::nullopt;
}

std::string ResultLayout::Column::textOf(const Row* row) const {
    if (row == nullptr) return "";
    if (shows == Shows::value)
        return formatEstimate(*row) + (mixed_units && !row->unit.empty() ? " " + row->unit : "") +
               (isFlagged(*row) ? " !" : "");
    const char* mark = shows == Shows::crlb && row->on_prior ? " †" : "";
    if (const std::optional<double> size = sizeOf(row); size && !relative)
        return fmt::format("{:.{}g}{}", *size, *size < 100 ? 2 : 4, mark);
    const auto percent = percentOf(row);
    if (!percent) return "";
    return (*percent > 999 ? "> 999" : fmt::format("{:.{}f}", *percent, *percent < 100 ? 1 : 0)) + mark;
}

ResultLayout::ResultLayout(const FitResult& result) : rows_(result.rows), with_laws_(!result.courses.empty()) {
    shortenArbitraryUnits(rows_);
    const auto whole =
        std::stable_partition(rows_.begin(), rows_.end(), [](const Row& row) { return row.name != kOverall; });
    if (whole != rows_.begin()) {
        overall_.assign(whole, rows_.end());
        rows_.erase(whole, rows_.end());
    }
    for (const Row& row : rows_) {
        if (std::ranges::count(names, row.name) == 0) names.push_back(row.name);
        const auto known =
            std::ranges::find(columns, row.quantity, [](const Column& one) { return one.sample.quantity; });
        if (known == columns.end()) {
            columns.push_back({row});
        } else if (known->sample.unit != row.unit) {
            known->mixed_units = true;
        }
    }
    const std::string denominator = denominatorOf(rows_);
    for (Column& column : columns) {
        if (column.mixed_units) column.sample.unit.clear();
        if (column.sample.quantity == "ratio" && !denominator.empty()) column.sample.unit = say("to {0}", denominator);
    }
    // A column that is fixed at zero throughout says nothing.
    std::erase_if(columns, [&](const Column& column) {
        return std::ranges::all_of(rows_, [&](const Row& row) {
            return row.quantity != column.sample.quantity || (row.flag == Flag::fixed && row.value == 0);
        });
    });
    addSpreads();
}

void ResultLayout::addSpreads() {
    const auto any = [&](const Column& column, const auto& test) {
        return std::ranges::any_of(rows_,
                                   [&](const Row& row) { return row.quantity == column.sample.quantity && test(row); });
    };
    const auto isAmount = [&](const Column& column) {
        return any(column, [](const Row& row) { return relativeSdPercent(row).has_value(); });
    };
    // The first amount of which no value is fixed, as a ratio's denominator is; or else the first.
    auto lead = std::ranges::find_if(columns, [&](const Column& column) {
        return isAmount(column) && !any(column, [](const Row& row) { return row.flag == Flag::fixed; });
    });
    if (lead == columns.end()) lead = std::ranges::find_if(columns, isAmount);
    std::vector<Column> all;
    for (auto column = columns.begin(); column != columns.end(); ++column) {
        all.push_back(*column);
        if (column != lead && column->sample.quantity == "amplitude") continue;
        for (const Shows shows : {Shows::crlb, Shows::model_sd, Shows::scatter}) {
            const Column spread{.sample = column->sample, .shows = shows, .relative = isAmount(*column)};
            // One CRLB speaks for all amounts of a name. Of the rest, only the chief results get theirs.
            if (shows == Shows::crlb && column != lead && !(with_laws_ && !column->sample.isAmount()) &&
                std::ranges::count(kChiefQuantities, column->sample.quantity) == 0)
                continue;
            if (any(*column, [&](const Row& row) { return spread.sizeOf(&row).has_value(); })) all.push_back(spread);
        }
    }
    columns = std::move(all);
}

const Row* ResultLayout::at(const std::string& name, const Column& column) const {
    const auto found = std::ranges::find_if(
        rows_, [&](const Row& row) { return row.name == name && row.quantity == column.sample.quantity; });
    return found != rows_.end() ? &*found : nullptr;
}

bool ResultLayout::turned() const {
    return names.size() <= 3 && columns.size() >= (names.size() == 1 && names[0] == kOverall ? 2 : 7);
}

std::vector<std::vector<std::string>> ResultLayout::cells(const FitResult& result) const {
    std::vector<std::vector<std::string>> lines{{turned() ? "" : say("Name")}};
    for (const Column& column : columns) lines[0].push_back(column.title());
    for (const std::string& name : names) {
        const Weight doubt = doubtAbout(name, result);
        auto& line = lines.emplace_back(1, doubt == Weight::note ? name : name + " (" + titleOfVerdict(doubt) + ")");
        for (const Column& column : columns) {
            const Row* row = at(name, column);
            line.push_back(column.textOf(row));
            if (row != nullptr && column.shows == Shows::value && row->flag == Flag::fixed)
                line.back() += " (" + describe(row->flag) + ")";
        }
    }
    if (!turned()) return lines;
    std::vector<std::vector<std::string>> downwards(lines[0].size());
    for (const auto& line : lines) {
        for (std::size_t k = 0; k < line.size(); ++k) downwards[k].push_back(line[k]);
    }
    return downwards;
}

std::string ResultLayout::legend() const {
    std::vector<std::string> sentences;
    if (std::ranges::any_of(rows_, [](const Row& row) { return row.crlb().has_value(); }))
        sentences.push_back(uncertaintyAdvice());
    if (std::ranges::any_of(columns, [&](const Column& column) {
            return std::ranges::any_of(
                names, [&](const auto& name) { return column.textOf(at(name, column)).ends_with("†"); });
        }))
        sentences.push_back(say("A CRLB marked † is small partly because a prior holds the value."));
    if (std::ranges::any_of(rows_, isFlagged))
        sentences.push_back(say("A value marked ! is on a bound, or is undetermined if it has no SD."));
    return join(sentences, " ");
}

std::vector<std::string> ResultLayout::overallFigures() const {
    std::vector<std::string> figures;
    for (const Row& row : overall_) {
        std::string& text = figures.emplace_back(titleOfQuantity({"", row.quantity}) + " " + formatEstimate(row));
        if (!row.unit.empty()) text += " " + row.unit;
        if (isFlagged(row)) text += " (" + describe(row.flag) + ")";
    }
    return figures;
}

}  // namespace residua
