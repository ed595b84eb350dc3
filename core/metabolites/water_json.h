#pragma once

#include "core/json/json_fields.h"
#include "core/metabolites/settings.h"

namespace residua {

RESIDUA_JSON_ENUM(Pulses, "automatic", "typical", "ideal")
RESIDUA_JSON_ENUM(BaselineKind, "adaptive", "uniform")
RESIDUA_JSON_FIELDS(RelaxationTimes, name, t1_ms, t2_ms)
RESIDUA_JSON_FIELDS(ScalingErrors, content_percent, times_percent, fraction)
RESIDUA_JSON_FIELDS(WaterScaling, water_mm, fractions, water_content, relaxation, times, molal, errors)

/// Before version 5, the SDs took the scaling as exact. `settings` are those of a method, as they were saved.
inline void keepSavedErrors(WaterScaling& water, const Json& settings, int version) {
    if (version < 5 && !settings.contains("/water/errors"_json_pointer)) water.errors = {0, 0, 0};
}

}  // namespace residua
