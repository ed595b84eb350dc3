#pragma once

#include "core/imaging/operators/kspace.h"

namespace residua {

/// The voxels of one slice that hold scalp, and those that hold brain.
struct HeadMasks {
    Image skull, brain;
};

/// Lipid removal by metabolite-lipid orthogonality: each coil's data lose their part in the space of that coil's scalp
/// signals. The default filter removes nothing.
///
/// That space holds much of NAA too. To spare it, the part is kept for those mixtures of central k-space points that
/// are blind to the scalp. The filter stays an orthogonal projection, so a model that is passed through it as well can
/// be fitted without bias.
class LipidFilter {
public:
    LipidFilter() = default;

    /// With no `rank`, each coil gets the smallest that leaves the scalp no more energy than the brain in the band
    /// that the columns of `band` analyse (Klauser et al., 2019).
    LipidFilter(const KSpace& data, const HeadMasks& masks, const MatrixXcf& band, std::optional<int> rank,
                bool spare_naa, std::optional<int> most_rank = {});

    /// The same filter for the same data on another time grid.
    [[nodiscard]] LipidFilter on(const KSpace& data) const;

    void apply(MatrixXcf& samples, std::size_t coil) const;

    [[nodiscard]] bool empty() const { return spaces_.empty(); }
    [[nodiscard]] double meanRank() const;
    /// The share of a signal's energy that lies in the lipid space, as a mean over the coils.
    [[nodiscard]] double shareOf(const VectorXcd& signal) const;
    [[nodiscard]] Index blindMixtures() const { return blind_.cols(); }

private:
    std::vector<Index> scalp_, centre_;
    std::vector<MatrixXcf> patterns_;  ///< Per coil: how the scalp's voxels mix into each lipid signal.
    std::vector<MatrixXcf> spaces_;    ///< Per coil: orthonormal lipid signals as columns.
    MatrixXcf blind_;
};

/// Scalp where the lipid image is bright, and brain where the water image is, away from the scalp.
[[nodiscard]] HeadMasks proposeHeadMasks(const Image& lipid, const Image& water);

}  // namespace residua
