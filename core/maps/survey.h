#pragma once

#include "core/base/job.h"
#include "core/process/steps.h"

namespace residua {

/// What can be said of a grid's voxels before any is fitted.
struct Survey {
    Image strength;   ///< Of the narrow lines, in a.u.; 0 where noise explains them.
    Image shift_ppm;  ///< Of NAA, creatine and choline from their places; NaN where two of them do not show.

    /// The voxels that look like the tissue, and those that they enclose.
    [[nodiscard]] Image tissue() const;
    /// The median shift of a voxel and of those that touch it, if any of them has one.
    [[nodiscard]] std::optional<double> shiftAround(Index voxel) const;
};

/// In a brain, the strength is that of the second tallest of the three singlets, so that lipid, water and a lack of
/// NAA do not count. In any other grid it is that of the tallest narrow line. The water reference's frequency, if there
/// is one, centres each voxel's search.
[[nodiscard]] Survey surveyGrid(const Signals& prepared, const std::vector<Index>& voxels, const Job& job = {});

/// Survey::tissue() of the whole grid, within the excited volume if the header has one. Throws Error if it is empty.
[[nodiscard]] Image proposeMask(const Signals& prepared, const Job& job = {});

}  // namespace residua
