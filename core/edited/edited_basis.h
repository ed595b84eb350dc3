#pragma once

#include "core/edited/scheme.h"
#include "core/spin/simulate.h"

namespace residua {

/// The bases of the sub-spectra, added up as a contrast adds the data. Throws Error if they differ in their entries.
[[nodiscard]] Basis combine(const std::vector<Basis>& bases, const Contrast& contrast);

/// Half of ON minus OFF, without the entries that editing leaves alone.
[[nodiscard]] Basis differenceBasis(const Basis& on, const Basis& off);

/// One for each sub-spectrum, on the data's grid: the settings' own, or simulated.
[[nodiscard]] std::vector<Basis> editedBases(const Dataset& data, const EditingScheme& scheme,
                                             const EditedSettings& settings, const Job& job);

}  // namespace residua
