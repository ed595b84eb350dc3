#pragma once

#include <Eigen/Geometry>

#include "core/io/recording.h"

namespace residua {

/// The geometry that Siemens gives in RDA and CSA headers alike, in patient space.
struct SiemensPlacement {
    Eigen::Vector3d row, column;

    /// `sizes_mm` run along the row, the column and their normal.
    [[nodiscard]] std::optional<Eigen::Matrix4d> voxel(const Eigen::Vector3d& sizes_mm,
                                                       const Eigen::Vector3d& centre_mm) const {
        Eigen::Matrix3d steps;
        steps << row * sizes_mm[0], column * sizes_mm[1], row.cross(column) * sizes_mm[2];
        return affineFromPatientSpace(steps, centre_mm);
    }

    /// `corner_mm` is the first voxel's corner within the slice, and its centre across it.
    [[nodiscard]] std::optional<Eigen::Matrix4d> grid(const Eigen::Vector3d& sizes_mm,
                                                      const Eigen::Vector3d& corner_mm) const {
        return voxel(sizes_mm, corner_mm + (row * sizes_mm[0] + column * sizes_mm[1]) / 2);
    }
};

}  // namespace residua
