#pragma once

#include "core/metabolites/model/combination_model.h"
#include "core/metabolites/model/components.h"

namespace residua {

/// The parameters of a CombinationModel, their bounds and their priors.
class CombinationPriors {
public:
    /// Both must outlive it.
    CombinationPriors(const Ingredients& ingredients, const MetaboliteSettings& settings, double mhz)
        : ingredients_(ingredients), settings_(settings), mhz_(mhz) {}

    [[nodiscard]] ParameterTable parameters(double phase_deg) const;
    void release(Problem& problem, double noise_sd, double linewidth_hz, bool feet) const;
    [[nodiscard]] std::vector<Penalty> ratioPenalties(const VectorXd& values, double noise_sd) const;

private:
    const Ingredients& ingredients_;
    const MetaboliteSettings& settings_;
    double mhz_;
};

}  // namespace residua
