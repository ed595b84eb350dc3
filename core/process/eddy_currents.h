#pragma once

#include "core/process/steps.h"

namespace residua {

/// The reference may have another length and bandwidth than the data.
void correctEddyCurrents(Signals& io, const EddyStep& step, const Job& job);

}  // namespace residua
