#pragma once

#include "core/metabolites/model/components.h"

namespace residua {

/// Adds findings for entries that were there twice, and for unknown ones that look like a member of a sum.
void checkEntryNames(const Acquisition& acquisition, Ingredients& ingredients);

}  // namespace residua
