#pragma once

#include "core/recipe/recipe.h"
#include "core/report/html.h"

namespace residua {

/// The settings of the recipe and of its method under their saved keys, with a row for each peak or step. What is unset
/// is left out, and so is the basis.
[[nodiscard]] HtmlRows settingsRows(Recipe recipe);

}  // namespace residua
