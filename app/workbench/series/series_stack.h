#pragma once

#include "core/data/dataset.h"
#include "core/series/settings.h"
#include "widgets/plots/picture.h"

namespace residua {

/// Spectra of a series that are shown one above another.
struct SeriesStack {
    QString title;
    std::vector<std::pair<Index, QString>> members;  ///< Each one's column in the data, and its label.
};

/// One for each TI that has several echo times, and one over TI at the shortest.
[[nodiscard]] std::vector<SeriesStack> stacksOf(const std::vector<SeriesRow>& rows);
/// The spectra of the fit, or else of the data, by their numbers.
[[nodiscard]] SeriesStack stackOfAll(const Dataset& data, const FitResult* fit);

[[nodiscard]] Picture pictureOf(const SeriesStack& stack, const Dataset& data, const FitResult* fit);
/// The fitted spectrum that begins with this column, with its components; or else the column as it is.
[[nodiscard]] Picture pictureOfSpectrum(Index column, const Dataset& data, const FitResult* fit);

}  // namespace residua
