#pragma once

#include "core/metabolites/spectrum_fit.h"
#include "core/verdict/measurements.h"

namespace residua {

/// Looks for a signal that the fit has taken up, and that so leaves too little residual to be seen there: a
/// line on a main metabolite that the basis lacks, or a second copy of all peaks.
///
/// Each such rival is added to the linearised fit, in which all other parameters adjust to it (Rao's score test).
void measureRivals(const FittedCombination& fit, Measurements& measured);

}  // namespace residua
