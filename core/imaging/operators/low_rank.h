#pragma once

#include "core/base/job.h"
#include "core/imaging/lipid_filter.h"
#include "core/imaging/settings.h"

namespace residua {

/// The model s = F C B x of one slice, seen through the lipid filter. x has a row per voxel and a column per time.
struct SliceModel {
    const KSpace& data;  ///< Filtered already.
    const MatrixXcf& sensitivities;
    const LipidFilter& lipids;
    MatrixXcf drift;

    /// The sum of the squared sensitivities, which bounds A^H A from above.
    [[nodiscard]] ArrayXf weights() const;
    /// A^H s.
    [[nodiscard]] MatrixXcf adjoint() const;
    /// Roemer's combination of the zero-filled images, with the B0 shift undone.
    [[nodiscard]] MatrixXcf combined() const;
    /// A^H A x; or, if `misfit` is given, A^H (A x - s), and there the RMS of the real part of A x - s.
    [[nodiscard]] MatrixXcf normal(const MatrixXcf& x, double* misfit = nullptr) const;
};

/// x = u^T v.
struct Factors {
    MatrixXcf u;         ///< A row per component and a column per voxel.
    MatrixXcf v;         ///< A row per component and a column per time; empty stands for the identity.
    MatrixXcf origin{};  ///< For a fixed v: the mixtures of the voxels of SliceModel::combined() that span it.

    [[nodiscard]] MatrixXcf product() const;
};

struct SolverState {
    std::vector<double> misfits;  ///< After each iteration, in units of the noise.
    std::vector<double> changes;  ///< Of x, relative to its size.
    ArrayXf image, residual;      ///< Per voxel, the size of x and of A^H (A x - s).
};

using SolverWatch = std::function<void(const SolverState&)>;

/// Minimises |s - A(u^T v)|^2 / 2 + lambda TGV(u) over u, and over v with orthonormal rows, from the SVD of the
/// adjoint. Each iteration takes a gradient step with momentum, turns v towards it, and runs the primal-dual method.
[[nodiscard]] Factors solveLowRank(const SliceModel& model, const ReconstructionSettings& settings, double noise_sd,
                                   const SolverWatch& watch, const Job& job);

/// How many components of what `factors` leave stand clear of the noise, among the spectra that the columns of `band`
/// analyse; those must keep the noise's SD at 1. What the penalty took from the factors' own courses does not count.
[[nodiscard]] Index componentsLeft(const SliceModel& model, const Factors& factors, const MatrixXcf& band);

/// Factors that span the same images as `u` and fit the data best, by conjugate gradients.
[[nodiscard]] Factors fitTimeCourses(const SliceModel& model, const MatrixXcf& u, const Job& job);

}  // namespace residua
