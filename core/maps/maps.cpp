#include "core/maps/maps.h"

#include "core/analysis/scrutiny.h"
#include "core/imaging/reconstruction.h"
#include "core/process/tools/phasing.h"
#include "core/process/tools/registration.h"
#include "core/signal/fourier.h"
#include "core/signal/spectrum.h"

namespace residua {
namespace {

constexpr std::size_t kVoxelsInMean = 200;
/// How far the field may differ across a grid, for 1H and for other nuclei, and where its water then lies.
constexpr double kProtonFieldReachPpm = 0.4, kOtherFieldReachPpm = 1;
constexpr PpmRange kWaterFieldRange{3.9, 5.4};
/// A fit of denoised data may leave this share of the signal.
constexpr double kMostUnexplainedShare = 0.3;
/// A voxel must correlate this well with the mean for its offset from that to be believed.
constexpr double kLeastLikeness = 0.5;

double reachHz(const Acquisition& acquisition) {
    return (acquisition.nucleus == "1H" ? kProtonFieldReachPpm : kOtherFieldReachPpm) * acquisition.mhz;
}

/// Denoised data have too little noise to judge a fit by, so there it is judged by the signal that it leaves.
bool explainsMost(const Curves& curves) {
    const Bins bins(curves.data.acquisition, curves.data.size(),
                    curves.fitted_range.value_or(usualRange(curves.data.acquisition)));
    return curves.model.size() == curves.data.size() && bins.of(curves.data.samples - curves.model).norm() <
                                                            kMostUnexplainedShare * bins.of(curves.data.samples).norm();
}

}  // namespace

Finding understatedFinding() {
    return {"sd_understated", Weight::check,
            say("The data were denoised by a regularised reconstruction, so the CRLBs understate the uncertainty."),
            say("Propagate the noise for an SD map.")};
}

GridFit::GridFit(Signals prepared, Recipe recipe, ImagePtr mask) : prepared_(std::move(prepared)) {
    const Dataset& data = *prepared_.data;
    if (data.kSpace()[0]) throw Error(say("These data are k-space. Reconstruct them first."));
    if (data.count() != data.voxels())
        throw Error(say("Each voxel holds {0} spectra. Combine and average them first.", data.count() / data.voxels()));
    if (!factsOf(recipe.method).makes_maps)
        throw Error(say("This method makes no maps. Choose peaks, metabolites or lipids."));
    methodOf(recipe.method).require_mappable(recipe);
    if (mask && mask->geometry.grid != data.grid) throw Error(say("A mask has another grid than the data."));
    maps_ = {std::move(recipe),
             {},
             Image(data.geometry()),
             data.withSamples(Eigen::MatrixXcf::Zero(data.points(), data.count()))};
    for (const Finding& finding : findingsOf(prepared_)) maps_.add(finding);
    for (Index voxel = 0; voxel < data.voxels(); ++voxel) {
        if (mask ? mask->inside(voxel) : !data.samples.col(voxel).isZero(0)) voxels_.push_back(voxel);
    }
    if (voxels_.empty()) throw Error(say("The mask is empty on the spectra's grid. Mark at least one voxel."));
    maps_.states.values(voxels_) = static_cast<float>(VoxelState::waiting);
    maps_.understated = data.details.contains("ProcessingApplied") &&
                        data.details.at("ProcessingApplied").find(kRegularisedMethod) != std::string::npos;
    if (maps_.understated) maps_.add(understatedFinding());
}

double GridFit::fieldPpm(Index voxel) const {
    if (!prepared_.water || prepared_.water->count() != prepared_.data->count()) return 0;
    return tallestPeakPpm(prepared_.water->fid(voxel), kWaterFieldRange) - defaultCentrePpm("1H");
}

void GridFit::begin(const FitResult& of_mean) {
    const std::scoped_lock guard(lock_);
    const Image blank(maps_.states.geometry, kNoValue);
    for (const Row& row : of_mean.rows) {
        if (factsOf(maps_.recipe.method).maps_row(row))
            maps_.maps.push_back({row.name, row.quantity, row.unit, blank, blank});
    }
    for (const char* quantity : {"snr", "residual_to_noise"}) {
        if (maps_.find("(overall)", quantity) == nullptr)
            maps_.maps.push_back({"(overall)", quantity, "", blank, blank});
    }
    maps_.assumptions = of_mean.assumptions;
    for (Finding finding : of_mean.findings) {
        if (std::ranges::count(maps_.findings, finding) > 0) continue;
        if (finding.code == "data_doubted") {
            std::erase_if(maps_.findings, [&](const Finding& own) { return own.sentences() == finding.sentences(); });
        } else if (finding.weight != Weight::note) {
            // The mean has far less noise than a voxel, and each voxel is judged by its own fit.
            finding.weight = Weight::check;
            finding.text = say("Mean spectrum: {0}", finding.text);
        }
        maps_.add(finding);
    }
}

void GridFit::run(const Job& job) {
    const Dataset& data = *prepared_.data;
    const Recipe recipe = maps_.recipe;
    std::vector<Fid> sample;
    for (std::size_t k = 0; k < voxels_.size(); k += 1 + voxels_.size() / kVoxelsInMean)
        sample.push_back(shifted(data.fid(voxels_[k]), -fieldPpm(voxels_[k])));
    std::ranges::stable_sort(sample, {}, [](const Fid& fid) { return fid.samples.squaredNorm(); });
    std::swap(sample[0], sample[sample.size() / 2]);  // a typical voxel is the first reference
    const Fid mean = alignedMean(sample, usualRange(data.acquisition), reachHz(data.acquisition), false);
    Analysis analysis(prepared_, recipe, voxels_[0], job.silent());
    const Index middle = voxels_[voxels_.size() / 2];
    const FitResult of_mean = analysis(mean, middle, std::nullopt, job.silent());
    analysis.omitComponents();
    begin(of_mean);
    for (const Finding& finding : reviewOf(of_mean, prepared_, recipe, middle, job.silent())) {
        const std::scoped_lock guard(lock_);
        maps_.add(finding);
    }

    const Row* mean_shift = factsOf(recipe.method).takes_shift ? of_mean.find("(overall)", "shift_ppm") : nullptr;
    const Registrar registrar(mean, usualRange(data.acquisition), reachHz(data.acquisition));
    const auto expectedShiftPpm = [&](const Fid& fid, Index voxel) -> std::optional<double> {
        if (mean_shift == nullptr) return std::nullopt;
        const double field_ppm = fieldPpm(voxel);
        const Registration found = registrar(shifted(fid, -field_ppm).samples);
        if (!(found.likeness > kLeastLikeness)) return std::nullopt;
        return mean_shift->value + field_ppm + found.shift_hz / data.acquisition.hzPerPpm();
    };
    parallelFor(
        voxels_.size(),
        [&](std::size_t k) {
            const Index voxel = voxels_[k];
            const Fid fid = data.fid(voxel);
            FitResult result;
            VoxelState state = VoxelState::failed;
            try {
                result = analysis(fid, voxel, expectedShiftPpm(fid, voxel), job.silent());
                state = result.converged && (maps_.understated ? explainsMost(result.curves) : result.trustworthy)
                            ? VoxelState::fitted
                            : VoxelState::doubtful;
            } catch (const Error&) {
                result = {};
            }
            const std::scoped_lock guard(lock_);
            maps_.put(voxel, fid, std::move(result), state);
        },
        job);
}

MapSet GridFit::maps() const {
    const std::scoped_lock guard(lock_);
    return maps_;
}

MapSet GridFit::mapsAlone() const {
    const std::scoped_lock guard(lock_);
    Dataset fit = std::exchange(maps_.fit, {});
    MapSet alone = maps_;
    maps_.fit = std::move(fit);
    return alone;
}

MapSet fitGrid(const Signals& prepared, const Recipe& recipe, const ImagePtr& mask, const Job& job) {
    GridFit fit(prepared, recipe, mask);
    fit.run(job);
    return std::move(fit).takeMaps();
}

Fid meanOfVoxels(const Dataset& data, const std::vector<Index>& voxels) {
    if (voxels.empty()) throw Error(say("The region is empty. Draw or load one."));
    std::vector<Fid> fids;
    for (const Index voxel : voxels) fids.push_back(data.fid(voxel));
    return alignedMean(fids, usualRange(data.acquisition), reachHz(data.acquisition), false);
}

Image integralMap(const Dataset& data, PpmRange range) {
    const Bins bins(data.acquisition, data.points(), range);
    Image map(data.geometry());
    parallelFor(data.voxels(), [&](std::size_t k) {
        const auto voxel = static_cast<Index>(k);
        map.values[voxel] = static_cast<float>(2 * bins.of(data.samples.col(voxel).cast<Complex>()).cwiseAbs().sum() /
                                               std::sqrt(real(data.points())));
    });
    return map;
}

}  // namespace residua
