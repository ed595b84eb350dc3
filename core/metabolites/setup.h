#pragma once

#include <future>

#include "core/base/job.h"
#include "core/base/recent.h"
#include "core/metabolites/alignment.h"
#include "core/metabolites/model/adaptive_baseline.h"
#include "core/metabolites/model/priors.h"

namespace residua {

/// All of a linear combination that does not depend on the samples.
struct CombinationSetup {
    CombinationSetup(const Acquisition& stated, Index points, MetaboliteSettings given, const Job& job);

    /// Scans may share a learnt model if this is the same.
    [[nodiscard]] std::string protocol() const;
    [[nodiscard]] CombinationPriors priors() const {
        return {ingredients, settings, acquisition.mhz, learnt ? &*learnt : nullptr};
    }

    MetaboliteSettings settings;
    Acquisition header, acquisition;  ///< Before and after the settings' times replace the header's.
    Ingredients ingredients;
    std::optional<LearntModel> learnt;
    NarrowBand band;
    Baseline dry_baseline;
    std::shared_future<Baseline> wet_baseline;  ///< With the tail of the water line; made when first needed.
    std::optional<AdaptiveBaseline> adaptive;
    std::vector<VectorXcd> reduced;  ///< The ingredients on the band's grid.
    /// For warm starts, by the baseline's room for water and lipid and by the reach.
    using Searches = Recent<std::pair<double, double>, std::shared_ptr<const BasisSearch>>;
    std::shared_ptr<Searches> searches;
};

/// With noise above this share of the tallest peak, the priors keep a fit well within single precision.
inline constexpr double kRoughNoiseShare = 2e-3;

/// From the basis of the settings, or a simulated one.
[[nodiscard]] Ingredients ingredientsFor(const Acquisition& acquisition, Index points,
                                         const MetaboliteSettings& settings, const Job& job);

}  // namespace residua
