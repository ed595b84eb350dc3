#pragma once

#include "core/macromolecules/settings.h"
#include "core/process/steps.h"
#include "core/spin/basis.h"

namespace residua {

/// The steps that phase a macromolecule spectrum and put its first peak at 0.9 ppm, unless it is as near as it
/// naturally lies.
[[nodiscard]] std::vector<Step> phaseAndReferenceSteps(const Fid& spectrum, const Job& job = {});

/// Aligns the spectra in shift, phase and size, and averages them.
[[nodiscard]] Fid averageSubjects(const std::vector<Fid>& spectra);

/// The spectrum as the settings' `finish` wants it: one entry named MM, or one for each group of Voigt lines that has
/// any signal. `record` says how it was made so far.
[[nodiscard]] std::vector<BasisEntry> finishedEntries(const Fid& spectrum, const MacromoleculeSettings& settings,
                                                      const std::string& record, const Job& job = {});

/// The sum of such entries.
[[nodiscard]] Fid sumOf(const std::vector<BasisEntry>& entries, const Acquisition& acquisition);

/// The basis with these entries in place of its own macromolecules.
[[nodiscard]] Basis withMacromolecules(Basis basis, const std::vector<BasisEntry>& entries,
                                       const Acquisition& acquisition);

}  // namespace residua
