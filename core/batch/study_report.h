#pragma once

#include "core/batch/batch.h"

namespace residua {

/// The spectrum of a fit, thinned and with its tallest point at 1; empty for maps.
[[nodiscard]] ChartSeries glimpseOfSpectrum(const FitResult& result);

/// Each value as a point, beside its group's mean and SD.
[[nodiscard]] Chart groupChart(const std::map<std::string, std::vector<double>>& groups);

/// One self-contained HTML page: the flagged scans by name, each group's spectra, and a plot and the means of each
/// metabolite. Scans that are not to be used, or are left out, are in no mean and no plot.
[[nodiscard]] std::string studyReportHtml(const std::vector<ScanOutcome>& outcomes,
                                          const std::vector<std::string>& leave_out = {});

}  // namespace residua
