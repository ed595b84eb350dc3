#include "core/maps/noise_maps.h"

#include "core/base/message.h"

namespace residua {
namespace {

/// So many squared changes go into each CRLB. Were they independent, they would give it to a tenth.
constexpr double kPooledChanges = 50;

/// Sums over a Gaussian of this SD in voxels, within each slice.
Image pooled(Image image, double sd) {
    const auto weights = [&](Index size) -> Eigen::MatrixXf {
        return Eigen::MatrixXf::NullaryExpr(
            size, size, [&](Index a, Index b) { return static_cast<float>(std::exp(-square(real(a - b) / sd) / 2)); });
    };
    const auto [columns, rows, slices] = image.geometry.grid;
    for (Index z = 0; z < slices; ++z) {
        const Eigen::MatrixXf sums = weights(columns) * image.slice(z).matrix().reshaped(columns, rows) * weights(rows);
        image.slice(z) = sums.reshaped();
    }
    return image;
}

}  // namespace

NoiseMaps::NoiseMaps(const MapSet& set, Index draws) : draws_(draws) {
    const Image zeros(set.states.geometry);
    for (const Map& map : set.maps)
        tallies_.push_back({map.name, map.quantity, zeros, zeros, Image(zeros.geometry, kNoValue)});
}

void NoiseMaps::add(Index voxel, const FitResult& fit, const std::vector<FitResult>& refits) {
    for (Tally& tally : tallies_) {
        const Row* row = fit.find(tally.name, tally.quantity);
        if (row == nullptr || !row->sd) continue;
        tally.rest.values[voxel] =
            static_cast<float>(std::sqrt(std::max(0.0, square(*row->sd) - square(row->crlb().value_or(0)))));
        for (const FitResult& refit : refits) {
            const Row* other = refit.find(tally.name, tally.quantity);
            if (other == nullptr || !std::isfinite(other->value)) continue;
            const double change = other->value - row->value;
            tally.squares.values[voxel] +=
                static_cast<float>(square(row->unit == "deg" ? std::remainder(change, 360) : change));
            tally.count.values[voxel] += 1;
        }
    }
}

void NoiseMaps::finish(MapSet& set) const {
    const double sd = std::sqrt(kPooledChanges / (4 * kPi * real(draws_)));
    for (std::size_t k = 0; const Tally& tally : tallies_) {
        Map& map = set.maps.at(k++);
        const Eigen::ArrayXf crlb = (pooled(tally.squares, sd).values / pooled(tally.count, sd).values).sqrt();
        map.crlb.values = (tally.rest.values.isFinite() && crlb > 0).select(crlb, kNoValue);
        map.sd.values = (map.crlb.values.square() + tally.rest.values.square()).sqrt();
    }
    set.assumptions.push_back(
        say("The CRLBs are the change under noise that was added to k-space (draws: {0}), averaged over about {1:.1f} "
            "voxels in each direction. Neither they nor the SDs hold the bias of the regularisation.",
            draws_, sd));
}

}  // namespace residua
