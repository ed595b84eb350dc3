#pragma once

#include "app/cli/shared_options.h"

namespace residua {

[[nodiscard]] Options editedOptions();

/// Makes it a recipe for an edited scan, with the water scaling that it has for metabolites. Throws UsageError for a
/// flag of ordinary fits that would have no effect.
void applyEditedFlags(const Arguments& arguments, Recipe& recipe);

/// Throws UsageError if there is a flag for edited scans.
void requireNoEditedFlags(const Arguments& arguments);

}  // namespace residua
