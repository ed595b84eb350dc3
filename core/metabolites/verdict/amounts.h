#pragma once

#include "core/metabolites/settings.h"
#include "core/solve/result.h"

namespace residua {

/// Adds findings if no sample could give these amounts. An abnormal brain is no fault.
void judgeAmounts(const MetaboliteSettings& settings, double mhz, FitResult& result);

}  // namespace residua
