#pragma once

#include "core/method/settings_json.h"
#include "core/peaks/prior_knowledge.h"

namespace residua {

RESIDUA_JSON_ENUM(Mode, "free", "fixed", "linked")
RESIDUA_JSON_ENUM(Fitted, "nothing", "ratio", "offset")
RESIDUA_JSON_FIELDS(Constraint, value, mode, lower, upper, source, ratio, offset, offset_in_hz, fitted, mean, sd,
                    formula)
RESIDUA_JSON_FIELDS(Peak, name, amplitude, ppm, linewidth_hz, phase_deg, shape, j_hz, pattern)
RESIDUA_JSON_FIELDS(PeakSettings, peaks, phase_deg, begin_ms, skip_points, last_point, weight_points, range, starts,
                    derived, background, locate, nucleus)

}  // namespace residua
