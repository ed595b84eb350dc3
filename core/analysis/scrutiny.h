#pragma once

#include "core/analysis/analysis.h"

/// What is done after a fit to learn how far it can be believed. All of it takes further fits.
namespace residua {

/// The findings of the method's slow checks of `fit`, such as the header against the data. Answers are remembered.
[[nodiscard]] std::vector<Finding> reviewOf(const FitResult& fit, const Signals& prepared, const Recipe& recipe,
                                            Index column, const Job& job = {});

/// analyseEach(), with one review for all, since the spectra share a header.
[[nodiscard]] std::vector<FitResult> reviewedFitsOfEach(const Signals& prepared, const Recipe& recipe,
                                                        const Job& job = {});

/// One fit under other settings.
struct VariantFit {
    Variant variant;
    Recipe recipe;
    FitResult fit;  ///< With curves. If it failed, it has only a finding.
};

/// Fits the column under each of the method's alternatives. Throws Error for a method that has none.
[[nodiscard]] std::vector<VariantFit> fitVariants(const FitResult& fit, const Signals& prepared, const Recipe& recipe,
                                                  Index column, const Job& job = {});

/// Sets `variants`, gives the rows their `model_sd`, and adds a note.
void addVariants(const std::vector<VariantFit>& variants, FitResult& fit);

/// Adds reviewOf(), and the sensitivity and the scatter if the scan's recipe asks for them.
void scrutinise(FitResult& fit, const Scan& scan, const Signals& prepared, Index column, const Job& job = {});

}  // namespace residua
