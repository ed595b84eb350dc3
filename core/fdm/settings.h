#pragma once

#include <vector>

#include "core/data/acquisition.h"

namespace residua {

struct FdmSettings {
    std::vector<PpmRange> windows{};  ///< If empty, those for muscle, or else the usual range.
    double margin_ppm = 0.4;  ///< The basis reaches this far beyond each window, to take up the neighbours' tails.
    std::optional<int> points{}, rank{};
    bool muscle = false;
    std::optional<double> fibre_angle_deg{};
    bool follow_tallest = true;  ///< Whether the basis moves with the tallest line, or lies evenly in each window.

    bool operator==(const FdmSettings&) const = default;
};

/// The setting of Lin and Tsai: 200 points, and two narrow windows at 1.49 and 1.28 ppm.
[[nodiscard]] inline FdmSettings publishedFdmSettings() {
    return {.windows = {{1.465, 1.515}, {1.255, 1.305}},
            .margin_ppm = 0,
            .points = 200,
            .muscle = true,
            .follow_tallest = false};
}

}  // namespace residua
