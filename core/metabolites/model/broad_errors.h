#pragma once

#include "core/metabolites/model/components.h"
#include "core/model/combination_model.h"

namespace residua {

/// How the true macromolecules and lipids may differ from the simulated ones, in detail too fine for the baseline. The
/// metabolites take such detail up and leave no residual, so only a prior can put it into their SDs.
///
/// Each error is one SD of an independent bump, in units of `noise_sd`, and proportional to the simulated signal that
/// the fit has put there. `ppm` are the model's bins, and the model must be prepared at `values`.
[[nodiscard]] std::vector<LocalError> broadErrors(const CombinationModel& model, const Ingredients& ingredients,
                                                  const VectorXd& values, const ArrayXd& ppm, double linewidth_ppm,
                                                  double noise_sd);

}  // namespace residua
