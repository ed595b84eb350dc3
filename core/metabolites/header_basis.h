#pragma once

#include "core/base/job.h"
#include "core/metabolites/settings.h"
#include "core/signal/dataset.h"

/// The basis for a scan that is fitted without one.
namespace residua {

/// With the settings' sequence and times in place of the header's.
[[nodiscard]] Acquisition withOverrides(Acquisition acquisition, const MetaboliteSettings& settings);

[[nodiscard]] bool usesTypicalPulses(const MetaboliteSettings& settings, const Dataset& data);

/// With `typical`, the pulses are those of withTypicalPulses(), and STEAM with no stated mixing time is averaged over
/// the usual ones. The last basis is kept, since the workbench refits after every edit and a study's scans are alike.
[[nodiscard]] BasisPtr basisFromHeader(const Acquisition& acquisition, Index points, bool typical, const Job& job);

/// The settings' own basis, or else the one that a fit of these data would simulate.
[[nodiscard]] BasisPtr basisFor(const Dataset& data, const MetaboliteSettings& settings, const Job& job);

}  // namespace residua
