#pragma once

#include <map>

#include "core/metabolites/settings.h"
#include "core/spin/simulate.h"

/// The basis for a scan that is fitted without one.
namespace residua {

/// With the settings' sequence and times in place of the header's.
[[nodiscard]] Acquisition withOverrides(Acquisition acquisition, const MetaboliteSettings& settings);

/// What is simulated for this acquisition: the sample's compounds, and the pulses of withTypicalPulses() if the
/// settings ask for typical ones.
[[nodiscard]] SimulationSettings simulationOfScan(const Acquisition& acquisition, Index points,
                                                  const MetaboliteSettings& settings);

/// The basis of simulationOfScan(). With typical pulses, STEAM with no stated mixing time is averaged over the usual
/// ones. The last few are kept, since the workbench refits after every edit and a study's scans are alike.
[[nodiscard]] BasisPtr simulatedBasis(const Acquisition& acquisition, Index points, const MetaboliteSettings& settings,
                                      const Job& job);

/// What the scanner's unknown refocusing pulses add to the SD of each entry, as a share of its value.
///
/// In PRESS at a long TE, the displacement of the slices refocuses the couplings in much of the voxel, so the size of a
/// multiplet depends on the pulses' bandwidth while its shape, and with it the residual, hardly does. The share is how
/// much the entry differs between typical and ideal pulses. There are none for any other scan, or with a given basis.
[[nodiscard]] std::map<std::string, double> pulseSpreads(const Acquisition& acquisition, Index points,
                                                         const MetaboliteSettings& settings, const Job& job);

}  // namespace residua
