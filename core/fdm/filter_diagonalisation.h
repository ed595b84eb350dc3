#pragma once

#include "core/data/fid.h"

namespace residua {

/// One term d u^n of the signal, with the derivatives of d and u by each sample that was used.
struct Pole {
    Complex u, d;
    VectorXcd u_slopes, d_slopes;
};

struct Diagonalisation {
    std::vector<Pole> poles;  ///< Growing ones are dropped.
    Index basis_size = 0;
    Index rank = 0;
    double condition_number = 1;
};

/// The filter diagonalisation method (Mandelshtam and Taylor, J Chem Phys 1997;107:6756) on the first `points` samples.
///
/// The Hankel matrices are taken into a Fourier basis on the windows, U0 is cut to the singular values that stand above
/// the noise (or to `rank`), and U1 b = u U0 b is solved. Both are complex symmetric, so transposes are plain.
[[nodiscard]] Diagonalisation filterDiagonalise(const Fid& data, Index points, const std::vector<PpmRange>& windows,
                                                double noise_sd, std::optional<Index> rank, bool follow_tallest);

}  // namespace residua
