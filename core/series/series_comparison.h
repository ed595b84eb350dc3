#pragma once

#include "core/series/series_fit.h"

namespace residua {

/// The fits under each variant of the settings, side by side: a row for each metabolite and group, whose quantities are
/// named after the variants.
[[nodiscard]] FitResult compareSeriesModels(const Signals& prepared, const ScanCorrections& told,
                                            const std::vector<std::pair<std::string, SeriesSettings>>& variants,
                                            const Job& job = {});

/// The three restriction levels, or the three models of the background.
[[nodiscard]] std::vector<std::pair<std::string, SeriesSettings>> seriesVariants(const SeriesSettings& settings,
                                                                                 bool levels);

}  // namespace residua
