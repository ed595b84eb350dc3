#pragma once

#include <mutex>

#include "core/analysis/analysis.h"
#include "core/maps/noise_maps.h"
#include "core/maps/survey.h"
#include "core/project/map_set.h"
#include "core/project/project.h"

namespace residua {

struct GridOptions {
    /// With none, every voxel that is not all zeros is fitted. One that shows no tissue and fits badly is then outside.
    ImagePtr mask{};
    std::array<ImagePtr, 3> tissues{};  ///< See tissues.h. They scale the water, and become maps.
    Index first_voxel = 0;              ///< The work spreads from here, through its slice first.
    bool first_slice_only = false;
    std::shared_ptr<const MapSet> earlier{};  ///< Its shifts are the starts.
    Signals raw{};                            ///< If it has draws of its noise, they give the CRLBs.
};

/// A voxel's grey matter, white matter and CSF, if there is a segmentation.
[[nodiscard]] std::optional<std::array<double, 3>> tissueOf(const GridOptions& options, Index voxel);

/// The scan's mask, tissues and noise.
[[nodiscard]] GridOptions gridOptionsOf(const Scan& scan);

/// Fits every voxel with one recipe. The mean of the voxels that look most like the tissue decides which maps there
/// are. Each voxel starts from its own and its neighbours' shifts, and from the fit of one typical voxel; if it ends
/// badly, it is tried again without. Results do not depend on the order of work.
class GridFit {
public:
    GridFit(Signals prepared, Recipe recipe, GridOptions options);

    void run(const Job& job = {});
    /// What is done so far. It may be called from any thread, also after run() was cancelled.
    [[nodiscard]] MapSet maps() const;
    /// The same without the fitted spectra, which take far longer to copy.
    [[nodiscard]] MapSet mapsAlone() const;

    /// Once run() has returned; it leaves nothing behind.
    [[nodiscard]] MapSet takeMaps() && { return withNoise(std::move(maps_)); }

private:
    class VoxelFitter;

    void begin(const FitResult& of_mean);
    [[nodiscard]] MapSet withNoise(MapSet maps) const;

    Signals prepared_;
    GridOptions options_;
    std::vector<Index> voxels_;
    mutable std::mutex lock_;
    mutable MapSet maps_;  ///< mapsAlone() sets the fit aside while it holds the lock.
    std::optional<NoiseMaps> noise_;
};

[[nodiscard]] MapSet fitGrid(const Signals& prepared, const Recipe& recipe, GridOptions options, const Job& job = {});

/// The aligned mean of these voxels' FIDs.
[[nodiscard]] Fid meanOfVoxels(const Dataset& data, const std::vector<Index>& voxels);

/// The integral of the magnitude spectrum over a range, for every voxel.
[[nodiscard]] Image integralMap(const Dataset& data, PpmRange range);

}  // namespace residua
