#include "core/imaging/operators/coil_maps.h"

#include "core/algebra/linear_algebra.h"
#include "core/base/job.h"
#include "core/signal/fourier.h"

namespace residua {
namespace {

/// Weak voxels are filled from near ones, and failing those from far ones.
constexpr double kNearBlurVoxels = 1.2, kFarBlurVoxels = 5;
constexpr float kFarBlurWeight = 1e-3F;
/// Smooths the reference's phase.
constexpr double kPhaseBlurVoxels = 2;
/// Set the power, as a share of the greatest, from which a voxel's own ratio counts.
constexpr double kFloorPerBackground = 1e3, kBackgroundPercentile = 10;
constexpr Ends<double> kFloorShare{1e-4, 0.05};
/// Compression adds coils until they hold this share of the energy.
constexpr double kKeptEnergyShare = 0.995;
constexpr Ends<Index> kVirtualCoils{8, 16};

VectorXcd leadingVector(const MatrixXcd& columns) {
    Index strongest = 0;
    columns.colwise().squaredNorm().maxCoeff(&strongest);
    VectorXcd vector = columns.col(strongest);
    for (int k = 0; k < 5; ++k) vector = (columns * (columns.adjoint() * vector)).normalized();
    return vector;
}

/// Above zero everywhere.
MatrixXcf gaussianKernel(Index size, double sd) {
    MatrixXcf kernel(size, size);
    for (Index k = 0; k < kernel.size(); ++k)
        kernel(k) = static_cast<float>(1e-7 + std::exp(-0.5 * square(real(k % size - k / size) / sd)) / sd);
    return kernel;
}

VectorXcf blurred(const VectorXcf& image, const Sampling& grid, double sd) {
    const MatrixXcf plane = image.reshaped(grid.nx(), grid.ny());
    return (gaussianKernel(grid.nx(), sd) * plane * gaussianKernel(grid.ny(), sd)).reshaped();
}

/// weighted / weights where the weights are well above `floor`, and a weighted local mean of that elsewhere.
VectorXcf filledRatio(const VectorXcf& weighted, const ArrayXf& weights, float floor, const Sampling& grid) {
    const auto spread = [&](const VectorXcf& image) -> VectorXcf {
        return blurred(image, grid, kNearBlurVoxels) + kFarBlurWeight * blurred(image, grid, kFarBlurVoxels);
    };
    const ArrayXf local_weights = spread(weights.cast<std::complex<float>>().matrix()).real().array().max(1e-30F);
    return (weighted.array() + floor * spread(weighted).array() / local_weights) / (weights + floor);
}

}  // namespace

double musicFrequency(const VectorXcd& samples) {
    const Index rows = (samples.size() + 1) / 2;
    MatrixXcd hankel(rows, samples.size() - rows + 1);
    for (Index k = 0; k < hankel.cols(); ++k) hankel.col(k) = samples.segment(k, rows);
    // The pseudo-spectrum 1 / (1 - |e(f)^H u|^2) of a signal space u peaks where the spectrum of u does.
    constexpr Index kFine = 1024;
    const VectorXd power = fft(resized(leadingVector(hankel), kFine)).cwiseAbs2();
    Index top = 0;
    power.maxCoeff(&top);
    const double before = power[(top + kFine - 1) % kFine];
    const double after = power[(top + 1) % kFine];
    const double curvature = before - 2 * power[top] + after;
    return std::remainder((real(top) + (curvature < 0 ? (before - after) / (2 * curvature) : 0)) / kFine, 1.0);
}

CoilMaps coilMaps(const KSpace& head, const KSpace* body, const ArrayXd& times_s) {
    const Sampling& grid = head.sampling;
    std::vector<MatrixXcf> images;
    for (const MatrixXcf& coil : head.coils) images.push_back(grid.images(coil));
    ArrayXf hz(grid.voxels());
    parallelFor(grid.voxels(), [&](Index voxel) {
        MatrixXcd fids(times_s.size(), std::ssize(images));
        for (Index coil = 0; coil < fids.cols(); ++coil) fids.col(coil) = images[coil].row(voxel).cast<Complex>();
        hz[voxel] = static_cast<float>(musicFrequency(leadingVector(fids)) / (times_s[1] - times_s[0]));
    });

    const MatrixXcf undo = driftOf(hz, times_s).conjugate();
    MatrixXcf amplitudes(grid.voxels(), std::ssize(images));
    for (Index coil = 0; coil < amplitudes.cols(); ++coil)
        amplitudes.col(coil) = images[coil].cwiseProduct(undo).rowwise().mean();
    VectorXcf reference = amplitudes.rowwise().stableNorm().cast<std::complex<float>>();
    if (body != nullptr) reference = body->sampling.images(body->coils[0]).cwiseProduct(undo).rowwise().mean();
    const ArrayXf water = reference.cwiseAbs();
    reference /= water.maxCoeff();
    const float tallest = amplitudes.cwiseAbs().maxCoeff();
    amplitudes /= tallest;

    // A voxel's own ratio counts where it is some 30 times the background; a field of view with no background is
    // capped.
    const ArrayXf weights = reference.cwiseAbs2();
    const auto floor = static_cast<float>(std::clamp(kFloorPerBackground * percentile(weights, kBackgroundPercentile),
                                                     kFloorShare.least, kFloorShare.most));
    const VectorXcf phase = blurred(reference, grid, kPhaseBlurVoxels).unaryExpr([](std::complex<float> z) {
        return std::polar(1.0F, std::arg(z));
    });
    CoilMaps maps{MatrixXcf(grid.voxels(), amplitudes.cols()), {}, water, tallest / water.maxCoeff()};
    for (Index coil = 0; coil < amplitudes.cols(); ++coil) {
        maps.sensitivities.col(coil) =
            filledRatio(amplitudes.col(coil).cwiseProduct(reference.conjugate()), weights, floor, grid)
                .cwiseProduct(phase);
    }
    // The floor is capped, since these weights are squared.
    maps.b0_hz = filledRatio((hz * weights.square()).cast<std::complex<float>>().matrix(), weights.square(),
                             std::min(floor * floor, 1e-4F), grid)
                     .real();
    return maps;
}

MatrixXcf coilCompression(const CoilMaps& maps, std::optional<int> count) {
    const MatrixXcd seen = (maps.water.matrix().asDiagonal() * maps.sensitivities).cast<Complex>();
    const HermitianEigen eigen = hermitianEigen(seen.adjoint() * seen);
    const Index coils = seen.cols();
    Index kept = std::min<Index>(coils, kVirtualCoils.least);
    while (kept < std::min<Index>(coils, kVirtualCoils.most) &&
           eigen.values.tail(kept).sum() < kKeptEnergyShare * eigen.values.sum())
        ++kept;
    if (count) kept = std::min<Index>(*count, coils);
    return eigen.vectors.rightCols(kept).rowwise().reverse().cast<std::complex<float>>();
}

}  // namespace residua
