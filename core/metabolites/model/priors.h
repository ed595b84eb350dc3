#pragma once

#include "core/metabolites/model/components.h"
#include "core/model/combination_model.h"

namespace residua {

/// A number that the scans of one protocol share, with its prior: an ingredient's shift, or a macromolecule's damping
/// or share of all of them.
struct Learnable {
    std::string name, quantity;
    double mean, sd;
    double shared_sd = 0;  ///< Of an error that all which have one have in common.
    Index place = 0;       ///< Of its parameter; for a share, of its prior among the ingredients' ratios.

    /// Once learnt, it may differ this much from scan to scan.
    [[nodiscard]] double heldSd() const { return sd / 4; }
};

/// The parameters of a CombinationModel, their bounds and their priors.
class CombinationPriors {
public:
    /// All must outlive it.
    CombinationPriors(const Ingredients& ingredients, const MetaboliteSettings& settings, double mhz,
                      const LearntModel* learnt = nullptr)
        : ingredients_(ingredients), settings_(settings), mhz_(mhz), learnt_(learnt) {}

    /// At first only the common parameters and the amplitudes are free.
    [[nodiscard]] ParameterTable parameters(double phase_deg) const;

    /// Frees the line shape and each ingredient's shift and damping, and sets all penalties, for a fit that starts from
    /// `values`. The first penalties are those of the learnt values, in their order.
    void release(Problem& problem, const VectorXd& values, double noise_sd, double linewidth_hz, bool feet) const;

    [[nodiscard]] std::vector<Learnable> learnable() const;

private:
    [[nodiscard]] Penalty ratioPenalty(const RatioPrior& ratio, const VectorXd& values, double noise_sd) const;
    [[nodiscard]] bool sharesWidth(const Ingredient& ingredient) const;
    [[nodiscard]] bool isLearnt(const std::string& name, std::string_view quantity) const;
    void holdLearnt(Problem& problem, const VectorXd& values, double noise_sd) const;
    void releaseShape(Problem& problem, double noise_sd, bool feet) const;
    void releaseIngredients(Problem& problem, double noise_sd, double linewidth_hz) const;

    const Ingredients& ingredients_;
    const MetaboliteSettings& settings_;
    double mhz_;
    const LearntModel* learnt_;
};

/// The amplitudes and feet that ended at zero.
[[nodiscard]] std::vector<Index> absentParameters(const Ingredients& ingredients, const VectorXd& values);

}  // namespace residua
