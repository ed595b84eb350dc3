#pragma once

#include <algorithm>
#include <array>

namespace residua {

/// A fit is wrong if the ratio of one of these to creatine is off by more than grossChange().
inline constexpr std::array kMainRatios{"tNAA", "tCho", "Glx", "Ins"};

/// Both a fifth of the true value and three of the reported SDs.
[[nodiscard]] inline double grossChange(double truth, double sd) {
    return std::max(0.2 * truth, 3 * sd);
}

}  // namespace residua
