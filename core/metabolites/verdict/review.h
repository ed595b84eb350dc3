#pragma once

#include "core/metabolites/settings.h"
#include "core/method/method.h"

namespace residua {

/// Tests the header against the data unless a study has done so, and whether a poor fit is of a mirrored or misplaced
/// spectrum.
[[nodiscard]] std::vector<Finding> reviewScan(const MetaboliteSettings& settings, const FitContext& context,
                                              const FitResult& fit, const Job& job);

}  // namespace residua
