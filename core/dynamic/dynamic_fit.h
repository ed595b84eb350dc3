#pragma once

#include "core/dynamic/settings.h"
#include "core/method/method.h"

namespace residua {

/// One fit of all spectra of the data under the settings' law.
///
/// Rows: each unknown, and each definition that has no variables, under its name or else under "(overall)"; each part's
/// mean `amplitude`; and under "(overall)", `spectra`, `free_parameters`, `residual_to_noise` and `aic`. The result's
/// `courses` have what changes from spectrum to spectrum, and its `details` are LawDetails.
[[nodiscard]] FitResult fitDynamic(const Dataset& data, const DynamicSettings& settings,
                                   const ScanCorrections& told = {}, const Job& job = {});

struct LawDetails {
    std::vector<std::string> parts;  ///< What the law can name, without its own groups.
};

/// A chart of each course against a variable.
[[nodiscard]] std::vector<Chart> courseCharts(const FitResult& result, const std::string& variable);

/// Which of two fits of the same spectra Akaike's criterion prefers, in a sentence. Throws Error if they are of others.
[[nodiscard]] std::string comparisonOfModels(const FitResult& first, const FitResult& second);

}  // namespace residua
