#pragma once

#include "core/metabolites/model/components.h"

/// Making a measured macromolecule spectrum fit for use in a linear combination.
namespace residua {

/// How a spectrum lies against the macromolecules of the brain.
struct PatternMatch {
    double shift_ppm = 0, phase_deg = 0;
    double likeness = 0;  ///< From 0 to 1, at that shift and phase.
    double evenness = 0;  ///< Its size in the weaker half of the range, over that in the stronger.

    /// Whether it is a whole macromolecule spectrum, and not a few lines.
    [[nodiscard]] bool whole() const;
};
[[nodiscard]] PatternMatch matchMacromolecules(const Fid& spectrum);

/// addEntry(). If the entry is a whole macromolecule spectrum at 3 T with a known TI, each region is first divided by
/// what the inversion left of it.
void addSpectrum(Basis& basis, BasisEntry entry, const Acquisition& acquisition);

/// Replaces a whole spectrum among the measured ingredients by its regions, aligned and without their noise, which are
/// tied together by priors. Returns the simulated groups that no measured ingredient stands for.
[[nodiscard]] std::vector<Ingredient> refineMeasured(const Acquisition& acquisition, Index points,
                                                     Ingredients& ingredients);

}  // namespace residua
