#include "core/io/recording.h"

#include <Eigen/LU>
#include <set>

#include "core/base/text.h"

namespace residua {

std::optional<Path> sibling(const Path& folder, std::string_view name) {
    std::error_code error;
    if (std::filesystem::exists(folder / name, error)) return folder / name;
    for (const auto& entry : std::filesystem::directory_iterator(folder.empty() ? "." : folder, error)) {
        if (lowered(entry.path().filename().string()) == lowered(name)) return folder / entry.path().filename();
    }
    return std::nullopt;
}

std::optional<Eigen::Matrix4d> affineFromPatientSpace(const Eigen::Matrix3d& steps_mm,
                                                      const Eigen::Vector3d& first_mm) {
    Eigen::Matrix4d affine = Eigen::Matrix4d::Identity();
    affine.topLeftCorner<3, 3>() = steps_mm;
    affine.topRightCorner<3, 1>() = first_mm;
    affine.topRows<2>() *= -1;
    if (!affine.allFinite() || std::abs(steps_mm.determinant()) < 1e-9) return std::nullopt;
    return affine;
}

void blankDamagedFids(Dataset& dataset, std::vector<std::string>& warnings) {
    if (dataset.samples.allFinite() || dataset.kSpace()[0]) return;
    Index stride = dataset.voxels();
    Index coil_stride = 1;
    for (const Dimension& dimension : dataset.dimensions) {
        if (dimension.size > 1 && dimension.tag != "DIM_COIL" && (dimension.tag != "DIM_DYN" || whatVaries(dimension)))
            return;
        if (dimension.tag == "DIM_COIL") coil_stride = stride;
        stride *= dimension.size;
    }
    const Index coils = dataset.sizeOf("DIM_COIL");
    std::set<Index> damaged;  // by their first coil
    for (Index k = 0; k < dataset.count(); ++k) {
        if (!dataset.samples.col(k).allFinite()) damaged.insert(k - k / coil_stride % coils * coil_stride);
    }
    if (stride != dataset.count() || std::ssize(damaged) * coils == dataset.count()) return;
    for (const Index first : damaged) dataset.samples(Eigen::all, Eigen::seqN(first, coils, coil_stride)).setZero();
    warnings.push_back(
        say("{0} of {1} spectra hold values that are not numbers, and are left out. The first is number {2}.",
            std::ssize(damaged) * coils, dataset.count(), *damaged.begin() + 1));
}

}  // namespace residua
