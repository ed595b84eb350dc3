#pragma once

#include "core/base/message.h"
#include "core/base/numbers.h"

namespace residua {

/// HSVD and a simulated basis take seconds at this length, and minutes at the most that a file may hold.
inline constexpr Index kMostModelledPoints = Index{1} << 17U;

inline void requireModelledLength(Index points) {
    if (points > kMostModelledPoints)
        throw Error(
            say("The FID has {0} points, and this job takes at most {1}. Shorten it with the step that truncates "
                "(process --points).",
                points, kMostModelledPoints));
}

}  // namespace residua
