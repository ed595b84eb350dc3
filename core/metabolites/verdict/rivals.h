#pragma once

#include "core/metabolites/model/combination_model.h"
#include "core/metabolites/model/components.h"
#include "core/solve/covariance.h"
#include "core/verdict/measurements.h"

namespace residua {

/// A finished linear combination of a 1H spectrum. The problem's model is `model`, prepared at `values`.
struct FittedCombination {
    const CombinationModel& model;
    const Problem& problem;
    const VectorXd& values;
    const Covariance& covariance;
    const Ingredients& ingredients;
    const NarrowBand& band;
    const Acquisition& acquisition;
    Index points;
    double noise_sd;
};

/// Looks for a signal that the fit has taken up, and that so leaves too little residual to be seen there: a
/// line on a main metabolite that the basis lacks, or a second copy of all peaks.
///
/// Each such rival is added to the linearised fit, in which all other parameters adjust to it (Rao's score test).
void measureRivals(const FittedCombination& fit, Measurements& measured);

}  // namespace residua
