#pragma once

#include <map>

#include "core/base/job.h"
#include "core/metabolites/settings.h"

namespace residua {

/// What the scanner's unknown refocusing pulses add to the SD of each entry, as a share of its value.
///
/// In PRESS at a long TE, the displacement of the slices refocuses the couplings in much of the voxel, so the size of a
/// multiplet depends on the pulses' bandwidth while its shape, and with it the residual, hardly does. The share is how
/// much the entry differs between typical and ideal pulses. There are none for any other scan, or with a given basis.
[[nodiscard]] std::map<std::string, double> pulseSpreads(const Acquisition& acquisition, Index points,
                                                         const MetaboliteSettings& settings, const Job& job);

}  // namespace residua
