#pragma once

#include "core/metabolites/model/components.h"
#include "core/metabolites/water.h"
#include "core/model/combination_model.h"
#include "core/solve/covariance.h"

namespace residua {

/// What gets rows of its own: an ingredient, or several that are added.
struct Amount {
    std::string name;
    std::vector<Index> members;
    bool sum = false;          ///< Its members have rows too.
    std::string relaxes_as{};  ///< If empty, each member that is a metabolite relaxes as itself.
};

/// The sums, then the metabolites, then the other signals.
[[nodiscard]] std::vector<Amount> amountsOf(const Ingredients& ingredients);

/// What a prepared model makes of `data`, within its bins. The baseline is all that the ingredients leave of the fit.
[[nodiscard]] Curves curvesInBins(const Fid& data, const CombinationModel& model, const Bins& bins,
                                  const Ingredients& ingredients, const VectorXd& values);

/// Adds `concentration` (with water), `ratio` (if the denominator is clearly there) and `amplitude` for each.
/// Throws Error if ratios are to anything but tCr and there is no such amount. The SDs of sums hold the `absent`
/// parameters.
void addAmounts(const std::vector<Amount>& amounts, const Ingredients& ingredients, const Covariance& covariance,
                const std::optional<WaterScale>& water, const std::string& ratio_to, FitResult& result,
                const std::vector<Index>& absent = {});

}  // namespace residua
