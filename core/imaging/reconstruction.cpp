#include "core/imaging/reconstruction.h"

#include <chrono>

#include "core/algebra/linear_algebra.h"
#include "core/base/message.h"
#include "core/data/provenance.h"
#include "core/imaging/lesions.h"
#include "core/imaging/operators/coil_maps.h"
#include "core/imaging/operators/rows.h"
#include "core/imaging/phantom.h"
#include "core/imaging/solver_charts.h"
#include "core/imaging/water_filter.h"
#include "core/process/tools/phasing.h"
#include "core/process/tools/whitening.h"
#include "core/signal/line_shape.h"
#include "core/signal/narrow_band.h"
#include "core/signal/noise.h"
#include "core/verdict/rules.h"

namespace residua {
namespace {

/// Water is removed if it is so much taller than the metabolites beside it.
constexpr double kWaterStandsOutFactor = 1.5;
constexpr PpmRange kWaterBandPpm{4.4, 5}, kBesideWaterPpm{2.8, 4.1};
/// Where the scalp and the brain are compared to choose the lipid rank.
constexpr PpmRange kLipidBalancePpm{0, 3};
/// Of the line that measures how much NAA goes with the lipid.
constexpr double kNaaWidthPpm = 0.05;
/// With fewer, NAA does not count as restored.
constexpr Index kLeastBlindMixtures = 10;
/// So many simulated FIDs measure the noise in the narrow band.
constexpr int kNoiseDraws = 64;
/// Lipid is compared with the metabolites here.
constexpr PpmRange kLipidFreePpm{2.8, 3.6};
/// The rank is judged once an iteration changes the image by less than this.
constexpr double kRoughChange = 3e-3;
/// Where signal that the model leaves is taken to be of metabolites.
constexpr PpmRange kMetabolitesOnlyPpm{2.45, 4};
constexpr Index kWaterPoints = 64;
/// With no mask, tissue has this much of the water of the brightest voxels. With no water scan either, all voxels
/// count.
constexpr double kTissueWaterShare = 0.5;
constexpr std::array kModelNames{"low-rank TGV", "low-rank TGV with fixed V", "low-rank TV", "TGV", "no model"};

Dataset imageSpaceLike(const Dataset& kspace) {
    Dataset dataset;
    dataset.acquisition = kspace.acquisition;
    dataset.grid = kspace.grid;
    dataset.affine = kspace.affine;
    dataset.details = kspace.details;
    dataset.details.erase("kSpace");
    dataset.simulated = kspace.simulated;
    dataset.samples.setZero(kspace.points(), kspace.voxels());
    return dataset;
}

template <class Value>
Value& named(std::vector<std::pair<std::string, Value>>& list, const std::string& name,
             const std::function<Value()>& make) {
    const auto found = std::ranges::find(list, name, &std::pair<std::string, Value>::first);
    return found != list.end() ? found->second : list.emplace_back(name, make()).second;
}

/// Takes one slab through the pipeline. Samples are scaled so that their noise has an SD of 1.
class SlabReconstruction {
public:
    SlabReconstruction(const ImagingInputs& inputs, const ReconstructionSettings& settings,
                       const ReconstructionExtras& extras, const Slab& slab, Reconstruction& out, Dataset& reference)
        : inputs_(inputs),
          settings_(settings),
          extras_(extras),
          source_(*inputs.data),
          slab_(slab),
          out_(out),
          reference_(reference),
          data_{samplingOf(source_, slab), {}},
          name_(slab.grid != source_.grid ? say("Slice {0}", slab.first + 1) : kOverall) {}

    /// A row per voxel, in the units of the input.
    MatrixXcf run(const Job& job) {
        prepareCoils();
        job.report(0.08);
        keepStage(say("As acquired"));
        if (settings_.remove_water && source_.acquisition.nucleus == "1H") removeWater(job);
        job.report(0.15);
        return solve(job) * scale_;
    }

private:
    void show(const std::string& name, const ArrayXf& values) {
        slab_.of(named<Image>(out_.images, name, [&] { return Image(source_.geometry()); })) = values;
    }

    void add(const char* quantity, double value, const char* unit = "") {
        out_.report.rows.push_back({name_, quantity, value, {}, unit});
    }

    [[nodiscard]] Eigen::Array3f perStep() const {
        if (settings_.slice_by_slice || !source_.affine) return {1, 1, 1};
        const Eigen::Array3f edges = source_.affine->topLeftCorner<3, 3>().colwise().norm().cast<float>();
        return edges.head(slab_.grid[2] > 1 ? 3 : 2).minCoeff() / edges;
    }

    [[nodiscard]] SliceModel wholeModel() const {
        return {data_, maps_.sensitivities, lipids_, driftOf(maps_.b0_hz, source_.acquisition.times(source_.points())),
                perStep()};
    }

    void keepStage(const std::string& name) {
        if (!extras_.keep_stages) return;
        named<Dataset>(out_.stages, name, [&] {
            return imageSpaceLike(source_);
        }).samples.middleCols(slab_.firstVoxel(), slab_.voxels()) = wholeModel().combined().transpose() * scale_;
    }

    [[nodiscard]] CoilMaps measureCoils(const MatrixXcf& whitening) const {
        const Dataset& water = inputs_.water ? *inputs_.water : source_;
        const Index points = reference_.points();
        const ArrayXd times = water.acquisition.times(points);
        const MatrixXcf head = imagesOn(water, source_, slab_, points) * whitening;
        CoilMaps maps = coilMaps(head, inputs_.body ? imagesOn(*inputs_.body, source_, slab_, points) : MatrixXcf(),
                                 slab_.grid, coarseness(water, source_), times);
        maps.b0_hz -= static_cast<float>(water.acquisition.hz(defaultCentrePpm(water.acquisition.nucleus)));
        if (!inputs_.water) maps.b0_hz.setZero();
        reference_.samples.middleCols(slab_.firstVoxel(), slab_.voxels()) = maps.combined(head, times);
        return maps;
    }

    void prepareCoils() {
        std::mt19937 random(slab_.first + 1);
        if (settings_.acceleration > 1) data_.sampling = data_.sampling.thinned(settings_.acceleration, random);
        const Whitening whitening = whiteningOf(noiseSamples(source_, slab_, data_.sampling));
        const double noise_sd = std::max(whitening.noise_sd, 1e-7 * source_.samples.row(0).cwiseAbs().maxCoeff());
        scale_ = static_cast<float>(noise_sd);
        maps_ = measureCoils(whitening.mixing);
        const MatrixXcf compression = coilCompression(maps_, settings_.virtual_coils);
        maps_.sensitivities *= compression;
        const ArrayXf weights = (maps_.water / maps_.water.maxCoeff()).square();
        const float typical =
            std::sqrt((maps_.sensitivities.rowwise().squaredNorm().array() * weights).sum() / weights.sum());
        maps_.sensitivities /= typical;
        data_ = gather(source_, slab_, data_.sampling, whitening.mixing * compression / scale_);
        scale_ /= maps_.gain * typical;
        if (!extras_.planted_voxels.empty()) plant();
        if (extras_.replica != 0) addNoise();

        ArrayXf acquired = ArrayXf::Zero(data_.sampling.voxels());
        acquired(data_.sampling.acquired()) = 1;
        slab_.of(out_.water) = maps_.water;
        show(say("Sampling"), acquired);
        show(say("B0 (Hz)"), maps_.b0_hz);
        for (Index coil = 0; coil < compression.cols(); ++coil)
            show(say("Sensitivity {0}", coil + 1), maps_.sensitivities.col(coil).cwiseAbs());
        add("sampled_percent", 100 * acquired.mean(), "%");
        add("virtual_coils", real(compression.cols()));
        out_.report.noise_sd = noise_sd;
    }

    void plant() {
        MatrixXcf x = driftOf(maps_.b0_hz, source_.acquisition.times(source_.points())) *
                      (extras_.planted_signal / scale_).asDiagonal();
        Image spot(source_.geometry());
        spot.values(extras_.planted_voxels) = 1;
        x = slab_.of(spot).matrix().asDiagonal() * x;
        MatrixXcf samples;
        for (Index coil = 0; coil < std::ssize(data_.coils); ++coil) {
            data_.sampling.encode(x, maps_.sensitivities.col(coil), samples);
            data_.coils[coil] += samples;
        }
    }

    void addNoise() {
        std::mt19937 random(Index{1000} * std::abs(extras_.replica) + slab_.first);
        const float sign = extras_.replica > 0 ? 1 : -1;
        for (MatrixXcf& coil : data_.coils) {
            coil.reshaped() += sign * whiteNoise(coil.size(), 1, random).cast<std::complex<float>>();
            coil /= std::numbers::sqrt2_v<float>;
        }
        scale_ *= std::numbers::sqrt2_v<float>;
    }

    /// HSVD takes the metabolites' own lines near water too, so it is not used on water that is no taller than they
    /// are.
    [[nodiscard]] bool waterStandsOut() const {
        std::vector<Index> centre = data_.sampling.byRadius();
        centre.resize(std::min<std::size_t>(centre.size(), 64));
        const MatrixXcf fids = data_.coils[0](centre, Eigen::all);
        const auto tallest = [&](PpmRange range) {
            return (fids * analysisOf(source_.acquisition, source_.points(), range)).colwise().norm().maxCoeff();
        };
        const PpmRange band = source_.acquisition.band();
        return band.contains(kWaterBandPpm.low_ppm) && band.contains(kWaterBandPpm.high_ppm) &&
               (!band.contains(kBesideWaterPpm.low_ppm) ||
                tallest(kWaterBandPpm) > kWaterStandsOutFactor * tallest(kBesideWaterPpm));
    }

    void removeWater(const Job& job) {
        if (!waterStandsOut())
            return out_.report.assumptions.push_back(
                say("Residual water is no taller than the metabolites, and was left in."));
        const WaterFilter filter(source_.acquisition, source_.points(), 1);
        for (MatrixXcf& coil : data_.coils) {
            coil = mapRows(
                coil, coil.cols(),
                [&](const VectorXcd& fid) -> VectorXcd {
                    const VectorXcd water = filter.water(fid);
                    return water.size() > 0 ? fid - water : fid;
                },
                job);
        }
        keepStage(say("Water removed"));
    }

    [[nodiscard]] std::optional<HeadMasks> masks() const {
        if (!settings_.remove_lipids || !inputs_.skull) return std::nullopt;
        HeadMasks masks{slab_.cut(*inputs_.skull), slab_.cut(*inputs_.brain)};
        if (!masks.skull.voxelsInside().empty() && !masks.brain.voxelsInside().empty()) return masks;
        out_.report.check("empty_mask",
                          say("A mask is empty in slice {0}, so no lipid was removed there.", slab_.first + 1),
                          say("Draw both masks in that slice."));
        return std::nullopt;
    }

    /// Filters both forms of the data, and returns the filter for the narrow one.
    LipidFilter removeLipids(const HeadMasks& masks, const NarrowBand& band, KSpace& narrow, double noise_sd) {
        using Sparing = LipidFilter::Sparing;
        const Sparing sparing = !settings_.spare_naa || settings_.model == ImageModel::none ? Sparing::none
                                : settings_.slice_by_slice                                  ? Sparing::blind
                                                                                            : Sparing::weighed;
        LipidFilter filter(narrow, masks, analysisOf(band, kLipidBalancePpm), settings_.lipid_rank, sparing, noise_sd,
                           settings_.most_lipid_rank);
        lipids_ = filter.on(data_);
        parallelFor(data_.coils.size(), [&](std::size_t coil) {
            filter.apply(narrow.coils[coil], coil);
            lipids_.apply(data_.coils[coil], coil);
        });
        keepStage(say("Lipid removed"));
        const double share = 100 * lipids_.shareOf(voigtLine(source_.acquisition, source_.points(), 2.01,
                                                             kNaaWidthPpm * source_.acquisition.mhz));
        add("lipid_rank", filter.meanRank());
        add("naa_in_lipid_space_percent", share, "%");
        const bool restored = filter.blindMixtures() >= kLeastBlindMixtures &&
                              settings_.model != ImageModel::tgv_only && settings_.model != ImageModel::fixed_v;
        judge({.naa_restored = restored, .naa_taken_percent = share}, out_.report);
        return filter;
    }

    /// Lipid and water take the first components, so an automatic rank is doubled while any signal is left: what is
    /// left of them hides small lesions too. Only metabolite signal that is still left at the end is a finding.
    Factors learn(const SliceModel& model, const NarrowBand& band, double noise_sd, MatrixXcf& residual,
                  const Job& job) {
        const MatrixXcf whole = analysisOf(band, {-kInfinity, kInfinity});
        const MatrixXcf metabolites =
            source_.acquisition.nucleus == "1H" ? analysisOf(band, kMetabolitesOnlyPpm) : whole;
        ReconstructionSettings settings = settings_;
        MatrixXcf start;
        if (extras_.start != nullptr && out_.solutions.size() < extras_.start->solutions.size())
            start = extras_.start->solutions[out_.solutions.size()].product();
        for (;;) {
            LowRankSolver solver(model, settings, noise_sd, start, job);
            Factors factors;
            Index left = 0;
            const auto wantsMore = [&](double change) {
                factors = solver.run(watcher(band), job, change);
                residual = model.residual(factors.product());
                left = metabolites.cols() == 0 ? 0 : componentsLeft(model, residual, factors.v, metabolites);
                const auto rank = static_cast<int>(factors.u.rows());
                const bool may_grow = !settings_.rank && rank < settings_.most_rank &&
                                      rank >= settings.rank.value_or(0) && settings_.most_rank > kFirstMostRank;
                return may_grow &&
                       (left > 0 || (rank == kFirstMostRank && componentsLeft(model, residual, factors.v, whole) > 0));
            };
            if ((!settings_.slice_by_slice && !settings_.rank && wantsMore(kRoughChange)) ||
                wantsMore(kSettledChange)) {
                settings.rank = std::min(2 * static_cast<int>(factors.u.rows()), settings_.most_rank);
                if (!settings_.slice_by_slice) start = factors.product();
                continue;
            }
            if (left > 0)
                out_.report.check(
                    "metabolites_left",
                    say("A rank of {0} leaves {1} components of metabolite signal out, so contrast is lost.",
                        factors.u.rows(), left),
                    say("Raise the rank, or remove lipid and water first."));
            record(solver.state(), band);
            return factors;
        }
    }

    [[nodiscard]] SolverWatch watcher(const NarrowBand& band) const {
        if (!extras_.watch) return {};
        return [&](const SolverState& state) { extras_.watch(slab_, state, solverCharts(state, band)); };
    }

    /// The whole band is fitted with the same images, then mixed so that it agrees with the regularised solution. A
    /// fixed V is the same mixture of the adjoint's voxels there as in the narrow band.
    [[nodiscard]] MatrixXcf wholeCourses(const Factors& learnt, const NarrowBand& band, const Job& job) const {
        const MatrixXcf whole = settings_.model == ImageModel::fixed_v
                                    ? MatrixXcf(learnt.origin * wholeModel().combined())
                                    : fitTimeCourses(wholeModel(), learnt.u, job).v;
        const MatrixXcd mixing =
            leastSquares(reducedRows(whole, band).transpose().cast<Complex>(), learnt.v.transpose().cast<Complex>());
        return mixing.transpose().cast<std::complex<float>>() * whole;
    }

    /// Adds what the image lost of small lesions to `x`, and maps where the data still disagree.
    void review(const SliceModel& model, const NarrowBand& band, MatrixXcf residual, MatrixXcf& x, const Job& job) {
        Image tissue = inputs_.brain ? slab_.cut(*inputs_.brain)
                                     : thresholded(slab_.cut(out_.water), inputs_.water ? kTissueWaterShare : 0);
        const VectorXcf mean = x.transpose() * (tissue.values > 0.5F).cast<std::complex<float>>().matrix();
        if (mean.isZero(0) || !mean.allFinite()) return;
        const MatrixXcf peaks = mainPeaks({mean.normalized().cast<Complex>(), source_.acquisition},
                                          settings_.band.value_or(usualRange(source_.acquisition)));
        const ResidualTest test(model, reducedRows(peaks, band), tissue.voxelsInside());
        // Sensitivities from the data themselves have a wrong phase here and there, which would come back as a lesion.
        if (settings_.restore_lesions && inputs_.water && peaks.rows() > 0) {
            const Eigen::MatrixXf added = test.restore(residual, job);
            x.noalias() += added.cast<std::complex<float>>() * peaks;
            show(say("Restored spots"), scale_ * added.rowwise().norm());
            add("restored_voxels", real((added.rowwise().norm().array() > 0).count()));
        }
        if (out_.disagreement.values.size() == 0) out_.disagreement = Image(source_.geometry());
        slab_.of(out_.disagreement) = test.scores(residual);
        const Index count = (slab_.of(out_.disagreement) > static_cast<float>(test.threshold())).count();
        add("disagreeing_voxels", real(count));
        if (count > 0)
            out_.report.note(
                "image_disagrees",
                say("In {0} voxels the data disagree with the image by more than noise would (a score above {1:.1f}).",
                    count, test.threshold()),
                say("The map of disagreement shows where contrast was lost."));
    }

    MatrixXcf solve(const Job& job) {
        const NarrowBand band(source_.acquisition, source_.points(),
                              settings_.band.value_or(usualRange(source_.acquisition)));
        KSpace narrow{data_.sampling, {}};
        for (const MatrixXcf& coil : data_.coils) narrow.coils.push_back(reducedRows(coil, band, job));
        std::mt19937 random(1);
        double variance = 0;
        for (int k = 0; k < kNoiseDraws; ++k)
            variance += band.reduce(whiteNoise(source_.points(), 1, random)).cwiseAbs2().mean() / (2 * kNoiseDraws);
        const auto head = masks();
        LipidFilter narrow_lipids = head ? removeLipids(*head, band, narrow, std::sqrt(variance)) : LipidFilter();
        // The paper fits the plain model to the filtered data (its equation 9).
        if (!settings_.spare_naa && !settings_.filter_plain_model) narrow_lipids = lipids_ = {};
        if (settings_.model == ImageModel::none) return wholeModel().combined();
        if (settings_.model == ImageModel::tgv_only) {
            const SliceModel model = wholeModel();
            LowRankSolver solver(model, settings_, 1);
            MatrixXcf x = solver.run(watcher(band), job.part(0.2, 1)).product();
            record(solver.state(), band);
            return x;
        }

        // The data say little about the scalp once it is filtered out, so the image drifts there.
        const SliceModel model{narrow,        maps_.sensitivities,
                               narrow_lipids, driftOf(maps_.b0_hz, band.times()),
                               perStep(),     head && !settings_.slice_by_slice ? head->brain.values : ArrayXf()};
        MatrixXcf residual;
        const Factors& learnt =
            out_.solutions.emplace_back(learn(model, band, std::sqrt(variance), residual, job.part(0.2, 0.8)));
        out_.courses.push_back(wholeCourses(learnt, band, job.part(0.8, 1)));
        MatrixXcf x = Factors{learnt.u, out_.courses.back()}.product();
        for (Index k = 0; k < learnt.u.rows(); ++k) show(say("U {0}", k + 1), learnt.u.row(k).cwiseAbs().transpose());
        add("rank", real(learnt.u.rows()));

        review(model, band, std::move(residual), x, job);
        return x;
    }

    void record(const SolverState& state, const NarrowBand& band) {
        show(say("Data residual"), state.residual);
        add("iterations", real(state.misfits.size()));
        add("residual_to_noise", state.misfits.back());
        std::ranges::move(solverCharts(state, band), std::back_inserter(out_.report.charts));
        judge({.image_change_percent = state.settled() ? kNaN : 100 * state.changes.back(),
               .image_excess = state.misfits.back()},
              out_.report);
        out_.report.converged = !out_.report.has("image_unsettled");
    }

    const ImagingInputs& inputs_;
    const ReconstructionSettings& settings_;
    const ReconstructionExtras& extras_;
    const Dataset& source_;
    Slab slab_;
    Reconstruction& out_;
    Dataset& reference_;
    KSpace data_;
    std::string name_;
    CoilMaps maps_;
    LipidFilter lipids_;
    float scale_ = 1;
};

/// Zeros on the grid of the data, for as much of the water scan as is used.
Dataset blankReference(const ImagingInputs& inputs) {
    const Dataset& water = inputs.water ? *inputs.water : *inputs.data;
    Dataset reference = water.withSamples(
        MatrixXcf::Zero(std::min({kWaterPoints, water.points(), inputs.body ? inputs.body->points() : kWaterPoints}),
                        inputs.data->voxels()));
    reference.grid = inputs.data->grid;
    reference.affine = inputs.data->affine;
    reference.dimensions.clear();
    reference.details.erase("kSpace");
    return reference;
}

void judgeWaterScan(const ImagingInputs& inputs, FitResult& report) {
    const Dataset& water = inputs.water ? *inputs.water : *inputs.data;
    double share = 1;
    for (const Slab& slab : slabsOf(water)) {
        // A ball fills two thirds as much of its box as a disc does.
        share =
            std::min(share, real(samplingOf(water, slab).size()) / real(slab.voxels()) * (slab.grid[2] > 1 ? 1.5 : 1));
    }
    judge({.sensitivity_sampling_percent = 100 * share}, report);
    if (const double coarse = coarseness(water, *inputs.data).maxCoeff(); coarse > 1.01)
        report.note("water_coarse", say("The water scan's voxels are {0:.2g} times as long as the data's, so "
                                        "concentrations are less sure near edges.",
                                        coarse));
}

double lipidOverMetabolites(const Dataset& images) {
    const auto strongest = [&](PpmRange range) {
        return (analysisOf(images.acquisition, images.points(), range).transpose() * images.samples)
            .colwise()
            .norm()
            .maxCoeff();
    };
    const PpmRange band = images.acquisition.band();
    const bool seen = images.acquisition.nucleus == "1H" && band.contains(kScalpLipidPpm.low_ppm) &&
                      band.contains(kLipidFreePpm.high_ppm);
    return seen ? strongest(kScalpLipidPpm) / strongest(kLipidFreePpm) : kNaN;
}

}  // namespace

Reconstruction reconstruct(const ImagingInputs& inputs, const ReconstructionSettings& settings,
                           const ReconstructionExtras& extras, const Job& job) {
    checkImagingInputs(inputs, settings);
    const auto start = std::chrono::steady_clock::now();
    const Geometry geometry = inputs.data->geometry();
    Reconstruction out{.water = Image(geometry)};
    auto data = std::make_shared<Dataset>(imageSpaceLike(*inputs.data));
    auto reference = std::make_shared<Dataset>(blankReference(inputs));
    judgeWaterScan(inputs, out.report);
    const std::vector<Slab> slabs = slabsOf(*inputs.data, settings.slice_by_slice);
    for (std::size_t k = 0; k < slabs.size(); ++k) {
        ReconstructionSettings own = settings;
        if (!extras.ranks.empty()) own.rank = extras.ranks.at(k);
        const Job part = job.part(real(k) / real(slabs.size()), real(k + 1) / real(slabs.size()));
        data->samples.middleCols(slabs[k].firstVoxel(), slabs[k].voxels()) =
            SlabReconstruction(inputs, own, extras, slabs[k], out, *reference).run(part).transpose();
    }
    if (inputs.water) out.reference = std::move(reference);
    if (out.disagreement.values.size() > 0)
        out.images.emplace(out.images.begin(), say("Disagreement (score)"), out.disagreement);
    if (out.report.converged && settings.model != ImageModel::none)
        out.report.assumptions.push_back(
            say("The solver converged: the image changed by under {0:g} % per iteration.", 100 * kSettledChange));
    if (!data->samples.allFinite())
        throw Error(say("The reconstruction gave no finite image. Check that the water scans hold a signal."));
    FitResult& report = out.report;
    const bool masked = settings.remove_lipids && inputs.skull;
    const bool missed = masked && settings.band && !settings.band->contains(1.3);
    if (!masked || missed) judge({.image_lipid = lipidOverMetabolites(*data), .band_misses_lipid = missed}, report);
    if (!inputs.water)
        report.check("no_water_scan",
                     say("With no water scan, B0 is not corrected and the sensitivities come from the data."),
                     say("Give a water scan if there is one."));
    if (!inputs.body)
        report.assumptions.push_back(
            say("With no body-coil scan, the image keeps the shading of the coils; ratios are not affected."));
    if (data->simulated) report.assumptions.push_back(say("The data are simulated."));
    recordProcessing(
        *data, settings.model == ImageModel::none ? "RF coil combination" : kRegularisedMethod,
        fmt::format("{}, lambda {}, acceleration {}, lipid {}", kModelNames[static_cast<int>(settings.model)],
                    settings.lambda, settings.acceleration, masked ? "removed" : "kept"));
    for (const std::string& warning : report.warnings)
        recordDoubt(*data, warning, report.trustworthy ? Doubt::worth_a_look : Doubt::everything);
    if (inputs.truth) addErrors(*data, *inputs.truth, report);
    report.seconds = std::chrono::duration<double>(std::chrono::steady_clock::now() - start).count();
    out.data = std::move(data);
    return out;
}

}  // namespace residua
