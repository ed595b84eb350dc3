#include "core/imaging/operators/kspace.h"

#include "core/base/job.h"
#include "core/base/message.h"

namespace residua {
namespace {

bool wasAcquired(const Dataset& dataset, Index voxel) {
    for (Index column = voxel; column < dataset.count(); column += dataset.voxels()) {
        if (!dataset.samples.col(column).isZero(0)) return true;
    }
    return false;
}

/// Times by coils, at one point of one slice.
MatrixXcf coilsAt(const Dataset& dataset, Index slice, Index point, Index points) {
    const Index coils = dataset.count() / dataset.voxels();
    const auto stored = [&](Index z) {
        return dataset.samples(Eigen::seqN(0, points),
                               Eigen::seqN(point + z * dataset.geometry().inSlice(), coils, dataset.voxels()));
    };
    if (!dataset.kSpace()[2]) return stored(slice);
    const Index nz = dataset.grid[2];
    MatrixXcf sum = MatrixXcf::Zero(points, coils);
    for (Index z = 0; z < nz; ++z)
        sum += std::complex<float>(
                   std::polar(1 / std::sqrt(real(nz)), 2 * kPi * real((z - nz / 2) * (slice - nz / 2)) / real(nz))) *
               stored(z);
    return sum;
}

bool wasAcquiredAlongZ(const Dataset& dataset, Index point) {
    int runs = 0;
    bool before = false;
    for (Index z = 0; z < dataset.grid[2]; ++z) {
        const bool now = wasAcquired(dataset, point + z * dataset.geometry().inSlice());
        runs += now && !before ? 1 : 0;
        before = now;
    }
    if (runs > 1) throw Error(say("K-space has gaps along z. Only x and y may be undersampled."));
    return runs == 1;
}

}  // namespace

void requireCoilKSpace(const Dataset& dataset, const std::string& what) {
    if (!dataset.kSpace()[0] || !dataset.kSpace()[1])
        throw Error(
            say("{0}: this is not marked as k-space in x and y. Data in image space can be fitted as they are.", what));
    for (const Dimension& dimension : dataset.dimensions) {
        if (dimension.tag != "DIM_COIL")
            throw Error(say("{0}: there is a dimension {1} besides the coils. Average it first.", what, dimension.tag));
    }
}

Sampling samplingOf(const Dataset& dataset, Index slice) {
    const Index count = dataset.geometry().inSlice();
    std::vector<Index> acquired;
    for (Index point = 0; point < count; ++point) {
        if (dataset.kSpace()[2] ? wasAcquiredAlongZ(dataset, point) : wasAcquired(dataset, point + slice * count))
            acquired.push_back(point);
    }
    if (acquired.empty()) throw Error(say("Slice {0} of k-space is all zeros.", slice + 1));
    return {dataset.grid[0], dataset.grid[1], std::move(acquired)};
}

KSpace gather(const Dataset& dataset, Index slice, Sampling sampling, const MatrixXcf& mixing, Index points) {
    constexpr Index kRows = 16;  // written together, so that each cache line is filled at once
    KSpace k{std::move(sampling), {}};
    for (Index coil = 0; coil < mixing.cols(); ++coil) k.coils.emplace_back(k.sampling.size(), points);
    parallelFor((k.sampling.size() + kRows - 1) / kRows, [&](Index task) {
        const Index first = task * kRows;
        const Index rows = std::min(kRows, k.sampling.size() - first);
        MatrixXcf block(points * mixing.cols(), rows);
        for (Index row = 0; row < rows; ++row) {
            const MatrixXcf mixed = coilsAt(dataset, slice, k.sampling.acquired()[first + row], points) * mixing;
            block.col(row) = mixed.reshaped() * k.sampling.fromFile()[first + row];
        }
        for (Index coil = 0; coil < mixing.cols(); ++coil)
            k.coils[coil].middleRows(first, rows) = block.middleRows(coil * points, points).transpose();
    });
    return k;
}

MatrixXcf noiseSamples(const Dataset& dataset, Index slice, const Sampling& sampling) {
    const std::vector<Index> order = sampling.byRadius();
    const Index count = std::clamp<Index>(sampling.size() / 4, 1, 200);
    const Index plane = dataset.kSpace()[2] ? dataset.grid[2] / 2 : slice;  // as acquired: other kz may be zeros
    const Index tail = std::max<Index>(1, dataset.points() / 4);
    MatrixXcf noise(count * tail, dataset.count() / dataset.voxels());
    for (Index k = 0; k < count; ++k)
        noise.middleRows(k * tail, tail) = dataset.samples(
            Eigen::lastN(tail),
            Eigen::seqN(sampling.acquired()[order[sampling.size() - 1 - k]] + plane * dataset.geometry().inSlice(),
                        noise.cols(), dataset.voxels()));
    return noise;
}

}  // namespace residua
