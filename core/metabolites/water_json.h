#pragma once

#include "core/json/json_fields.h"
#include "core/metabolites/settings.h"

namespace residua {

RESIDUA_JSON_ENUM(Pulses, "automatic", "typical", "ideal")
RESIDUA_JSON_FIELDS(RelaxationTimes, name, t1_ms, t2_ms)
RESIDUA_JSON_FIELDS(WaterScaling, water_mm, fractions, water_content, relaxation, times, molal)

}  // namespace residua
