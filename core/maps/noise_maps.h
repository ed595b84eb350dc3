#pragma once

#include "core/project/map_set.h"

namespace residua {

/// CRLB maps from fits of reconstructed spectra to which draws of their noise were added.
///
/// A few draws say little about one voxel, but neighbours have much the same noise. So squared changes are averaged
/// over a Gaussian in the slice, which is the wider the fewer draws there are.
class NoiseMaps {
public:
    NoiseMaps(const MapSet& set, Index draws);

    /// `refits` are those of the voxel's draws that ended as well as `fit`.
    void add(Index voxel, const FitResult& fit, const std::vector<FitResult>& refits);

    /// Sets the CRLBs, and SDs that hold them in place of the fits' own.
    void finish(MapSet& set) const;

private:
    struct Tally {
        std::string name, quantity;
        Image squares, count;
        Image rest;  ///< The SD without the fit's own CRLB.
    };
    std::vector<Tally> tallies_;
    Index draws_;
};

}  // namespace residua
