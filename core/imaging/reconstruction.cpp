#include "core/imaging/reconstruction.h"

#include <chrono>

#include "core/algebra/linear_algebra.h"
#include "core/base/message.h"
#include "core/data/provenance.h"
#include "core/imaging/operators/coil_maps.h"
#include "core/imaging/phantom.h"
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
/// Lipid is measured in the first, and compared with the metabolites in the second.
constexpr PpmRange kLipidBand{0.9, 1.7}, kLipidFreePpm{2.8, 3.6};
/// Where signal that the model leaves is taken to be of metabolites.
constexpr PpmRange kMetabolitesOnlyPpm{2.45, 4};
constexpr Index kWaterPoints = 64;
constexpr std::array kModelNames{"low-rank TGV", "low-rank TGV with fixed V", "low-rank TV", "TGV", "no model"};

/// A matrix of `columns` made from each row of `samples`.
MatrixXcf mapRows(const MatrixXcf& samples, Index columns, const std::function<VectorXcd(const VectorXcd&)>& change,
                  const Job& job = {}) {
    constexpr Index kRows = 16;
    MatrixXcf result(samples.rows(), columns);
    parallelFor((samples.rows() + kRows - 1) / kRows,
                [&](Index task) {
                    const Index first = task * kRows;
                    const MatrixXcd fids =
                        samples.middleRows(first, std::min(kRows, samples.rows() - first)).transpose().cast<Complex>();
                    MatrixXcd changed(columns, fids.cols());
                    for (Index k = 0; k < fids.cols(); ++k) changed.col(k) = change(fids.col(k));
                    result.middleRows(first, fids.cols()) = changed.transpose().cast<std::complex<float>>();
                },
                job.silent());
    return result;
}

/// Columns that pick the spectrum in a range out of rows of samples.
MatrixXcf analysisOf(const Acquisition& acquisition, Index points, PpmRange range) {
    const Bins bins(acquisition, points, range);
    MatrixXcf columns(points, bins.size());
    for (Index k = 0; k < bins.size(); ++k)
        columns.col(k) = bins.signal(VectorXcd::Unit(bins.size(), k)).conjugate().cast<std::complex<float>>();
    return columns;
}

/// The same for rows on the band's own grid.
MatrixXcf analysisOf(const NarrowBand& band, PpmRange range) {
    std::vector<Index> kept;
    for (Index k = 0; k < band.bins().size(); ++k) {
        if (range.contains(band.bins().ppm[k])) kept.push_back(k);
    }
    return mapRows(MatrixXcf::Identity(band.times().size(), band.times().size()), band.bins().size(),
                   [&](const VectorXcd& unit) { return band.values(unit); })(Eigen::all, kept);
}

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

/// Takes one slice through the pipeline. Samples are scaled so that their noise has an SD of 1.
class SliceReconstruction {
public:
    SliceReconstruction(const ImagingInputs& inputs, const ReconstructionSettings& settings,
                        const ReconstructionExtras& extras, Index slice, Reconstruction& out)
        : inputs_(inputs),
          settings_(settings),
          extras_(extras),
          source_(*inputs.data),
          slice_(slice),
          out_(out),
          data_{samplingOf(source_, slice), {}},
          name_(source_.grid[2] > 1 ? say("Slice {0}", slice + 1) : kOverall) {}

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
        named<Image>(out_.images, name, [&] { return Image(source_.geometry()); }).slice(slice_) = values;
    }

    void add(const char* quantity, double value, const char* unit = "") {
        out_.report.rows.push_back({name_, quantity, value, {}, unit});
    }

    [[nodiscard]] SliceModel wholeModel() const {
        return {data_, maps_.sensitivities, lipids_, driftOf(maps_.b0_hz, source_.acquisition.times(source_.points()))};
    }

    void keepStage(const std::string& name) {
        if (!extras_.keep_stages) return;
        named<Dataset>(out_.stages, name, [&] { return imageSpaceLike(source_); })
            .samples.middleCols(slice_ * maps_.water.size(), maps_.water.size()) =
            wholeModel().combined().transpose() * scale_;
    }

    [[nodiscard]] CoilMaps measureCoils(const MatrixXcf& whitening) const {
        const Dataset& water = inputs_.water ? *inputs_.water : source_;
        const Index points =
            std::min({kWaterPoints, water.points(), inputs_.body ? inputs_.body->points() : kWaterPoints});
        std::optional<KSpace> body;
        if (inputs_.body)
            body = gather(*inputs_.body, slice_, samplingOf(*inputs_.body, slice_), MatrixXcf::Ones(1, 1), points);
        const Sampling sampling = samplingOf(water, slice_);
        judge({.sensitivity_sampling_percent = 100 * real(sampling.size()) / real(sampling.voxels())}, out_.report);
        CoilMaps maps = coilMaps(gather(water, slice_, sampling, whitening, points), body ? &*body : nullptr,
                                 water.acquisition.times(points));
        maps.b0_hz -= static_cast<float>(water.acquisition.hz(defaultCentrePpm(water.acquisition.nucleus)));
        if (!inputs_.water) maps.b0_hz.setZero();
        return maps;
    }

    void prepareCoils() {
        std::mt19937 random(slice_ + 1);
        if (settings_.acceleration > 1) data_.sampling = data_.sampling.thinned(settings_.acceleration, random);
        const Whitening whitening = whiteningOf(noiseSamples(source_, slice_, data_.sampling));
        const double noise_sd = std::max(whitening.noise_sd, 1e-7 * source_.samples.row(0).cwiseAbs().maxCoeff());
        scale_ = static_cast<float>(noise_sd);
        maps_ = measureCoils(whitening.mixing);
        const MatrixXcf compression = coilCompression(maps_, settings_.virtual_coils);
        maps_.sensitivities *= compression;
        const ArrayXf weights = (maps_.water / maps_.water.maxCoeff()).square();
        const float typical =
            std::sqrt((maps_.sensitivities.rowwise().squaredNorm().array() * weights).sum() / weights.sum());
        maps_.sensitivities /= typical;
        data_ = gather(source_, slice_, data_.sampling, whitening.mixing * compression / scale_, source_.points());
        scale_ /= maps_.gain * typical;
        if (extras_.replica != 0) addNoise();

        ArrayXf acquired = ArrayXf::Zero(data_.sampling.voxels());
        acquired(data_.sampling.acquired()) = 1;
        out_.water.slice(slice_) = maps_.water;
        show(say("Sampling"), acquired);
        show(say("B0 (Hz)"), maps_.b0_hz);
        for (Index coil = 0; coil < compression.cols(); ++coil)
            show(say("Sensitivity {0}", coil + 1), maps_.sensitivities.col(coil).cwiseAbs());
        add("sampled_percent", 100 * acquired.mean(), "%");
        add("virtual_coils", real(compression.cols()));
        out_.report.noise_sd = noise_sd;
    }

    void addNoise() {
        std::mt19937 random(1000L * std::abs(extras_.replica) + slice_);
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
        const Geometry plane{{source_.grid[0], source_.grid[1], 1}};
        HeadMasks masks{Image(plane), Image(plane)};
        masks.skull.values = inputs_.skull->slice(slice_);
        masks.brain.values = inputs_.brain->slice(slice_);
        if (!masks.skull.voxelsInside().empty() && !masks.brain.voxelsInside().empty()) return masks;
        out_.report.check("empty_mask", say("A mask is empty in slice {0}, so no lipid was removed there.", slice_ + 1),
                          say("Draw both masks in that slice."));
        return std::nullopt;
    }

    /// Filters both forms of the data, and returns the filter for the narrow one.
    LipidFilter removeLipids(const HeadMasks& masks, const NarrowBand& band, KSpace& narrow) {
        LipidFilter filter(narrow, masks, analysisOf(band, kLipidBalancePpm), settings_.lipid_rank,
                           settings_.spare_naa && settings_.model != ImageModel::none, settings_.most_lipid_rank);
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
    Factors learn(const SliceModel& model, const NarrowBand& band, double noise_sd, const SolverWatch& watch,
                  const Job& job) {
        const MatrixXcf whole = analysisOf(band, {-kInfinity, kInfinity});
        const MatrixXcf metabolites =
            source_.acquisition.nucleus == "1H" ? analysisOf(band, kMetabolitesOnlyPpm) : whole;
        ReconstructionSettings settings = settings_;
        for (;;) {
            Factors factors = solveLowRank(model, settings, noise_sd, watch, job);
            const Index left = metabolites.cols() == 0 ? 0 : componentsLeft(model, factors, metabolites);
            const auto rank = static_cast<int>(factors.u.rows());
            const bool may_grow = !settings_.rank && rank < settings_.most_rank && rank >= settings.rank.value_or(0) &&
                                  settings_.most_rank > kFirstMostRank;
            if (may_grow && (left > 0 || (rank == kFirstMostRank && componentsLeft(model, factors, whole) > 0))) {
                settings.rank = std::min(2 * rank, settings_.most_rank);
                continue;
            }
            if (left == 0) return factors;
            out_.report.check(
                "metabolites_left",
                say("A rank of {0} leaves {1} components of metabolite signal out, so contrast is lost.", rank, left),
                say("Raise the rank, or remove lipid and water first."));
            return factors;
        }
    }

    MatrixXcf solve(const Job& job) {
        const NarrowBand band(source_.acquisition, source_.points(),
                              settings_.band.value_or(usualRange(source_.acquisition)));
        const auto reduce = [&](const VectorXcd& fid) { return band.reduce(fid); };
        KSpace narrow{data_.sampling, {}};
        for (const MatrixXcf& coil : data_.coils)
            narrow.coils.push_back(mapRows(coil, band.times().size(), reduce, job));
        const auto head = masks();
        LipidFilter narrow_lipids = head ? removeLipids(*head, band, narrow) : LipidFilter();
        // The paper fits the plain model to the filtered data (its equation 9).
        if (!settings_.spare_naa && !settings_.filter_plain_model) narrow_lipids = lipids_ = {};
        if (settings_.model == ImageModel::none) return wholeModel().combined();

        SolverState last;
        const SolverWatch watch = [&](const SolverState& state) {
            last = state;
            if (extras_.watch) extras_.watch(state);
        };
        MatrixXcf x;
        if (settings_.model == ImageModel::tgv_only) {
            x = solveLowRank(wholeModel(), settings_, 1, watch, job.part(0.2, 1)).product();
        } else {
            std::mt19937 random(1);
            double variance = 0;
            for (int k = 0; k < kNoiseDraws; ++k)
                variance += reduce(whiteNoise(source_.points(), 1, random)).cwiseAbs2().mean() / (2 * kNoiseDraws);
            const Factors learnt =
                learn({narrow, maps_.sensitivities, narrow_lipids, driftOf(maps_.b0_hz, band.times())}, band,
                      std::sqrt(variance), watch, job.part(0.2, 0.8));
            // The whole band is fitted with the same images, then mixed so that it agrees with the regularised
            // solution.
            // A fixed V is the same mixture of the adjoint's voxels there as in the narrow band.
            const MatrixXcf whole = settings_.model == ImageModel::fixed_v
                                        ? MatrixXcf(learnt.origin * wholeModel().combined())
                                        : fitTimeCourses(wholeModel(), learnt.u, job.part(0.8, 1)).v;
            const MatrixXcd mixing =
                leastSquares(mapRows(whole, band.times().size(), reduce).transpose().cast<Complex>(),
                             learnt.v.transpose().cast<Complex>());
            out_.courses.emplace_back(mixing.transpose().cast<std::complex<float>>() * whole);
            x = Factors{learnt.u, out_.courses.back()}.product();
            for (Index k = 0; k < learnt.u.rows(); ++k)
                show(say("U {0}", k + 1), learnt.u.row(k).cwiseAbs().transpose());
            add("rank", real(learnt.u.rows()));
        }
        record(last);
        return x;
    }

    void record(const SolverState& state) {
        show(say("Data residual"), state.residual);
        add("iterations", real(state.misfits.size()));
        add("residual_to_noise", state.misfits.back());
        out_.report.charts.push_back(convergenceChart(state));
        judge({.image_change_percent = 100 * state.changes.back(), .image_excess = state.misfits.back()}, out_.report);
        out_.report.converged = !out_.report.has("image_unsettled");
    }

    const ImagingInputs& inputs_;
    const ReconstructionSettings& settings_;
    const ReconstructionExtras& extras_;
    const Dataset& source_;
    Index slice_;
    Reconstruction& out_;
    KSpace data_;
    std::string name_;
    CoilMaps maps_;
    LipidFilter lipids_;
    float scale_ = 1;
};

double lipidOverMetabolites(const Dataset& images) {
    const auto strongest = [&](PpmRange range) {
        return (analysisOf(images.acquisition, images.points(), range).transpose() * images.samples)
            .colwise()
            .norm()
            .maxCoeff();
    };
    const PpmRange band = images.acquisition.band();
    const bool seen = images.acquisition.nucleus == "1H" && band.contains(kLipidBand.low_ppm) &&
                      band.contains(kLipidFreePpm.high_ppm);
    return seen ? strongest(kLipidBand) / strongest(kLipidFreePpm) : kNaN;
}

}  // namespace

Chart convergenceChart(const SolverState& state) {
    Chart chart{say("Convergence"), say("Iteration"), say("Residual / noise")};
    chart.series.push_back({.style = ChartSeries::Style::joined_points});
    for (std::size_t k = 0; k < state.misfits.size(); ++k) chart.series[0].add(real(k + 1), state.misfits[k]);
    return chart;
}

Reconstruction reconstruct(const ImagingInputs& inputs, const ReconstructionSettings& settings,
                           const ReconstructionExtras& extras, const Job& job) {
    checkImagingInputs(inputs, settings);
    const auto start = std::chrono::steady_clock::now();
    const Geometry geometry = inputs.data->geometry();
    Reconstruction out{.water = Image(geometry)};
    auto data = std::make_shared<Dataset>(imageSpaceLike(*inputs.data));
    for (Index z = 0; z < geometry.grid[2]; ++z) {
        ReconstructionSettings own = settings;
        if (!extras.ranks.empty()) own.rank = extras.ranks.at(z);
        const Job part = job.part(real(z) / real(geometry.grid[2]), real(z + 1) / real(geometry.grid[2]));
        data->samples.middleCols(z * geometry.inSlice(), geometry.inSlice()) =
            SliceReconstruction(inputs, own, extras, z, out).run(part).transpose();
    }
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

Image bandImage(const Dataset& kspace, PpmRange range) {
    requireCoilKSpace(kspace, say("The data"));
    const MatrixXcf band = analysisOf(kspace.acquisition, kspace.points(), range);
    const Index coils = kspace.count() / kspace.voxels();
    Image image(kspace.geometry());
    for (Index z = 0; z < kspace.grid[2]; ++z) {
        const KSpace slice =
            gather(kspace, z, samplingOf(kspace, z), MatrixXcf::Identity(coils, coils), kspace.points());
        for (const MatrixXcf& coil : slice.coils)
            image.slice(z) += slice.sampling.images(coil * band).rowwise().squaredNorm().array();
    }
    image.values = image.values.sqrt();
    return image;
}

HeadMasks proposeHeadMasks(const ImagingInputs& inputs) {
    if (!inputs.water) throw Error(say("Proposing masks needs the water scan."));
    checkImagingInputs({inputs.data, inputs.water, inputs.body}, {});
    return proposeHeadMasks(bandImage(*inputs.data, kLipidBand),
                            bandImage(inputs.body ? *inputs.body : *inputs.water, kAroundWaterPpm));
}

}  // namespace residua
