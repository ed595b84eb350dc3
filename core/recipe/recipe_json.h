#pragma once

#include "core/json/json_fields.h"
#include "core/recipe/recipe.h"

namespace residua {

/// With the settings of all methods, and without the basis.
[[nodiscard]] Json recipeToJson(const Recipe& recipe);
/// With those of its own method only, and nothing that holds only within one project or study.
[[nodiscard]] Json ownPartsToJson(const Recipe& recipe);
[[nodiscard]] Recipe recipeFromJson(const Json& json, int version);

/// `first`, with those of `second` where it has none.
[[nodiscard]] ScanCorrections withGapsFilled(const ScanCorrections& first, const ScanCorrections& second);

}  // namespace residua
