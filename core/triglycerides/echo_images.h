#pragma once

#include "core/data/dataset.h"
#include "core/solve/result.h"
#include "core/triglycerides/settings.h"

namespace residua {

/// Whether these few samples are the echoes of a gradient-echo image, and no FID.
[[nodiscard]] bool isEchoTrain(const Fid& data);

/// Whether the phase of these images turns the other way, as some makers have it. Only voxels with fat can tell.
[[nodiscard]] bool echoesAreMirrored(const Dataset& images, const TriglycerideSettings& settings);

/// One voxel of a multi-echo image. The echoes are evenly spaced from TE plus the begin time; lines beyond
/// their bandwidth alias in the model as in the data. Rows: `pdff_percent`, `amplitude` and, with enough echoes, `ndb`
/// and, without the link, `nmidb` under "TG"; `field_hz`, `r2star_per_s` and `bipolar_deg` under "(overall)". The SDs
/// come from the residual. Throws Error if there are too few echoes or no signal.
[[nodiscard]] FitResult fitEchoTrain(const Fid& data, const TriglycerideSettings& settings);

}  // namespace residua
