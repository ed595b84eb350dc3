#pragma once

#include "core/spin/simulate.h"
#include "core/study/json_fields.h"
#include "core/study/recipe.h"

namespace residua {

/// With the settings of all methods, and without the basis.
[[nodiscard]] Json recipeToJson(const Recipe& recipe);
[[nodiscard]] Recipe recipeFromJson(const Json& json, int version);

[[nodiscard]] Json simulationToJson(const SimulationSettings& settings);
[[nodiscard]] SimulationSettings simulationFromJson(const Json& json);

}  // namespace residua
