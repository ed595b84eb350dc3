#include "app/workbench/series/series_stack.h"

#include <QCoreApplication>

namespace residua {

std::vector<SeriesStack> stacksOf(const std::vector<SeriesRow>& rows) {
    const auto inversion = [](std::optional<double> ti_ms) {
        return ti_ms ? QString("TI %1").arg(*ti_ms) : QCoreApplication::translate("SeriesStack", "No inversion");
    };
    std::map<std::optional<double>, SeriesStack> by_inversion;
    SeriesStack shortest{QCoreApplication::translate("SeriesStack", "All TIs"), {}};
    const auto first = std::ranges::min_element(rows, {}, &SeriesRow::te_ms);
    for (Index k = 0; const SeriesRow& row : rows) {
        by_inversion[row.ti_ms].title = inversion(row.ti_ms);
        by_inversion[row.ti_ms].members.emplace_back(k, QString("TE %1").arg(row.te_ms.value_or(0)));
        if (row.te_ms == first->te_ms) shortest.members.emplace_back(k, row.ti_ms ? inversion(row.ti_ms) : "–");
        ++k;
    }
    std::vector<SeriesStack> stacks;
    for (const auto& entry : by_inversion) {
        if (entry.second.members.size() > 1) stacks.push_back(entry.second);
    }
    if (by_inversion.size() > 1) stacks.push_back(shortest);
    return stacks;
}

SeriesStack stackOfAll(const Dataset& data, const FitResult* fit) {
    SeriesStack stack{QCoreApplication::translate("SeriesStack", "All spectra"), {}};
    for (Index k = 0; k < (fit != nullptr ? std::ssize(fit->series) : data.count()); ++k) {
        const Index column = fit != nullptr ? fit->series[k].first : k;
        stack.members.emplace_back(column, QString::number(column + 1));
    }
    return stack;
}

Picture pictureOf(const SeriesStack& stack, const Dataset& data, const FitResult* fit) {
    std::map<Index, const Curves*> fitted;
    for (std::size_t k = 0; fit != nullptr && k < fit->series.size(); ++k)
        fitted[fit->series[k].first] = &fit->series[k].second;
    Picture picture;
    for (int row = 0; const auto& [column, label] : stack.members) {
        const Curves* curves = fitted[column];
        picture.traces.push_back({label, curves != nullptr ? curves->data : data.fid(column), Role::data, 0, row++});
        if (curves == nullptr) continue;
        picture.traces.push_back({{}, {curves->model, curves->data.acquisition}, Role::fit, 0, row - 1});
        picture.traces.push_back(
            {{}, {curves->data.samples - curves->model, curves->data.acquisition}, Role::residual});
        picture.noise_sd = fit->noise_sd;
        picture.fitted_range = curves->fitted_range;
    }
    return picture;
}

Picture pictureOfSpectrum(Index column, const Dataset& data, const FitResult* fit) {
    std::optional<std::size_t> place;
    for (std::size_t k = 0; fit != nullptr && k < fit->series.size(); ++k) {
        if (fit->series[k].first == column) place = k;
    }
    if (!place) return pictureOf(data.fid(std::min(column, data.count() - 1)));
    Curves curves = fit->series[*place].second;
    fit->add_components(*place, curves);
    return pictureOf(curves, estimateNoise(curves.data.samples).sd);
}

}  // namespace residua
