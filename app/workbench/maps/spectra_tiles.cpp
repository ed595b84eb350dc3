#include "app/workbench/maps/spectra_tiles.h"

#include "core/process/tools/phasing.h"

namespace residua {
namespace {

/// A tile's height is this percentile of the spectra's, so that scalp does not flatten the rest.
constexpr double kTileHeightPercentile = 80;

}  // namespace

std::vector<MapTile> spectraTiles(const Dataset& grid, const MapSet* maps, Index corner, Index opposite, PpmRange range,
                                  const Apodisation& display) {
    const Geometry geometry = grid.geometry();
    const auto a = geometry.place(corner);
    const auto b = geometry.place(opposite);
    const SpectrumTransform transform(grid.acquisition, grid.points(), display);
    const Index first = transform.nearest(range.low_ppm);
    const Index count = transform.nearest(range.high_ppm) - first + 1;
    const Map* phases = maps == nullptr ? nullptr : maps->find(kOverall, "phase_deg");
    std::vector<MapTile> tiles;
    std::vector<float> heights;
    for (Index y = std::min(a[1], b[1]); y <= std::max(a[1], b[1]); ++y) {
        for (Index x = std::min(a[0], b[0]); x <= std::max(a[0], b[0]); ++x) {
            const Index voxel = geometry.index(x, y, a[2]);
            const Fid data = grid.fid(voxel);
            if (data.samples.isZero(0)) continue;
            const bool fitted =
                maps != nullptr && maps->fit.points() == data.size() && !maps->fit.samples.col(voxel).isZero(0);
            const double phase_deg = fitted && phases != nullptr
                                         ? -phases->values.values[voxel]
                                         : automaticPhaseDeg(data, usualRange(data.acquisition));
            const auto shown = [&](const VectorXcd& samples) -> VectorXd {
                return (transform(samples).segment(first, count) * std::polar(1.0, phase_deg * kDegree)).real();
            };
            tiles.push_back({voxel, shown(data.samples), fitted ? shown(maps->fit.fid(voxel).samples) : VectorXd()});
            heights.push_back(static_cast<float>(tiles.back().data.cwiseAbs().maxCoeff()));
        }
    }
    const double height = percentile(Eigen::ArrayXf::Map(heights.data(), std::ssize(heights)), kTileHeightPercentile);
    for (MapTile& tile : tiles) {
        tile.data /= height;
        tile.fit /= height;
    }
    return tiles;
}

}  // namespace residua
