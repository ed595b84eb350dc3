#pragma once

#include "core/data/dataset.h"
#include "core/scan/description.h"
#include "core/solve/result.h"

/// Results as text. No number depends on the locale, and files keep every digit.
namespace residua {

[[nodiscard]] const char* keyOf(Flag flag);

/// The flag in words; empty for none.
[[nodiscard]] std::string describe(Flag flag);

/// "11.23 ± 0.21": the SD to two digits, and the value to the same place.
[[nodiscard]] std::string formatEstimate(const Row& row);

/// The SD as a percentage of the value, for amounts; nothing for shifts, phases and the like.
[[nodiscard]] std::optional<double> relativeSdPercent(const Row& row);
/// Likewise the CRLB.
[[nodiscard]] std::optional<double> crlbPercent(const Row& row);

/// Which of the two uncertainties to use for what.
[[nodiscard]] std::string uncertaintyAdvice();

/// "good", "check" or "do_not_use".
[[nodiscard]] const char* keyOfVerdict(Weight verdict);

/// The weight of the heaviest finding that has this name; a note if there is none.
[[nodiscard]] Weight doubtAbout(const std::string& name, const FitResult& result);

/// The codes of the findings, each once, with spaces between them.
[[nodiscard]] std::string findingCodes(const std::vector<Finding>& findings);

/// The findings that are more than notes, heaviest first, each with its weight and remedy.
[[nodiscard]] std::vector<std::string> doubtLines(const FitResult& result);

/// The noise, the residual, the condition number and the time, in a sentence.
[[nodiscard]] std::string fitSummary(const FitResult& result);

/// An aligned table for people, with a summary of the fit, the assumptions and the verdict.
[[nodiscard]] std::string resultTable(const FitResult& result);

/// A line for each value, with the parts of its SD.
[[nodiscard]] std::string budgetTable(const FitResult& result);

/// With `correlations`, the matrix is included.
[[nodiscard]] std::string resultJson(const FitResult& result, bool correlations = false);

/// One object with a list "spectra".
[[nodiscard]] std::string resultsJson(const std::vector<FitResult>& results);

/// A line per row. With several results, a first column counts them from 1.
[[nodiscard]] std::string resultsCsv(const std::vector<FitResult>& results, char separator = ',');

/// A line for each spectrum of FitResult::courses.
[[nodiscard]] std::string coursesCsv(const FitResult& result);

/// The plotted real spectra: ppm, data, fit, residual, baseline and components.
[[nodiscard]] std::string curvesCsv(const Curves& curves);

/// What `residua-cli info` prints.
[[nodiscard]] std::string datasetJson(const Dataset& dataset, const Dataset* water, const ScanDescription& description,
                                      const std::vector<std::string>& warnings);
/// How the file is laid out; factsOf() has what the scan is.
[[nodiscard]] std::vector<std::pair<std::string, std::string>> datasetSummary(const Dataset& dataset);
/// Such as "Only coil 1 of 4, transient 3 of 16"; empty if there is but one FID.
[[nodiscard]] std::string placeAmongMany(const Dataset& dataset, Index column);

}  // namespace residua
