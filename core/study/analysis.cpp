#include "core/study/analysis.h"

#include <Eigen/LU>
#include <chrono>

#include "core/io/nifti_image.h"
#include "core/lipids/fdm.h"
#include "core/lipids/triglycerides.h"
#include "core/macromolecules/removal.h"
#include "core/metabolites/fitter.h"
#include "core/metabolites/header_basis.h"
#include "core/peaks/amares.h"
#include "core/process/automatic.h"
#include "core/series/series_fit.h"
#include "core/signal/provenance.h"

namespace residua {
namespace {

void raiseDoubts(const Dataset& data, Doubt about, FitResult& result) {
    for (const std::string& doubt : recordedDoubts(data, about)) {
        std::erase(result.warnings, doubt);
        result.distrust(doubt);
    }
}

void judgeWater(const Dataset& data, const Dataset& water, FitResult& result) {
    raiseDoubts(data, Doubt::water_scaling, result);
    if (!data.affine || !water.affine) return;
    const double volume = std::abs(data.affine->determinant());
    const double share = std::abs(water.affine->determinant()) / volume;
    const double distance_mm = (data.affine->col(3) - water.affine->col(3)).norm();
    if (std::abs(share - 1) > 0.02)
        result.distrust(
            say("The water reference's voxel has {0:.3g} times the volume of the data's, which is not corrected for. "
                "Choose the one that belongs to them.",
                share));
    if (distance_mm > 0.3 * std::cbrt(volume))
        result.distrust(say(
            "The water reference's voxel lies {0:.0f} mm from that of the data. Choose the one that belongs to them.",
            distance_mm));
}

}  // namespace

Signals readSignals(const Path& path, const ReadOptions& options, const std::optional<Path>& water) {
    Recording recording = readRecording(path, options);
    if (water) {
        Recording reference = readRecording(*water, options);
        recording.water = std::move(reference.data);
        recording.warnings.insert(recording.warnings.end(), reference.warnings.begin(), reference.warnings.end());
    }
    return {std::make_shared<Dataset>(std::move(recording.data)),
            recording.water ? std::make_shared<Dataset>(std::move(*recording.water)) : nullptr,
            std::move(recording.warnings)};
}

void attachFiles(Scan& scan, const std::map<std::string, Path>& files) {
    for (const auto& [role, path] : files) {
        if (role == "body") scan.body = readSignals(path, scan.recipe.read).data;
        if (role == "region_mask")
            scan.images["region"] = std::make_shared<Image>(readRegions(path, scan.raw.data->geometry()));
        if (role == "mask" || role == "skull" || role == "brain")
            scan.images[role] = std::make_shared<Image>(readMask(path, scan.raw.data->geometry()));
    }
}

const std::vector<Signals>& StepCache::run(const Signals& input, const std::vector<Step>& steps, const Job& job) {
    if (stages_.empty() || stages_[0].data != input.data || stages_[0].water != input.water) {
        stages_ = {input};
        steps_.clear();
    }
    steps_.erase(std::ranges::mismatch(steps_, steps).in1, steps_.end());
    stages_.resize(steps_.size() + 1);
    while (steps_.size() < steps.size()) {
        stages_.push_back(applyStep(stages_.back(), steps[steps_.size()], job));
        steps_.push_back(steps[steps_.size()]);
    }
    return stages_;
}

Signals applySteps(Signals input, const std::vector<Step>& steps, const Job& job) {
    for (const Step& step : steps) input = applyStep(std::move(input), step, job);
    return input;
}

Index chosenColumn(const Dataset& data, const Recipe& recipe) {
    if (recipe.method == Method::series) return 0;
    if (!recipe.spectrum && data.count() > 1) {
        throw Error(say("The data hold {0} spectra. Choose one (--spectrum), fit each (--each), or combine them first.",
                        data.count()));
    }
    const Index number = recipe.spectrum.value_or(1);
    if (number < 1 || number > data.count())
        throw Error(say("There is no spectrum {0}: the data hold {1}.", number, data.count()));
    return number - 1;
}

Analysis::Analysis(Signals prepared, Recipe recipe, Index like_column, const Job& job)
    : prepared_(std::move(prepared)), recipe_(std::move(recipe)) {
    if (prepared_.data->kSpace()[0]) throw Error(say("These data are k-space. Reconstruct them first."));
    if (recipe_.method == Method::reconstruction)
        throw Error(say("A reconstruction runs with 'reconstruct' or 'run', or in the Imaging workspace."));
    if (recipe_.method != Method::metabolites) return;
    acquisition_ = prepared_.data->fid(like_column).acquisition;
    if (usesTypicalPulses(recipe_.metabolites, *prepared_.data)) recipe_.metabolites.pulses = Pulses::typical;
    if (prepared_.data->simulated && recipe_.metabolites.pulses == Pulses::automatic)
        recipe_.metabolites.pulses = Pulses::ideal;
    metabolites_ = std::make_shared<MetaboliteFitter>(acquisition_, prepared_.data->points(), recipe_.metabolites, job);
}

std::optional<Fid> Analysis::waterFor(Index column) const {
    if (!prepared_.water) return std::nullopt;
    const Dataset& data = *prepared_.data;
    const Dataset& water = *prepared_.water;
    if (water.grid != data.grid || std::abs(water.acquisition.mhz / data.acquisition.mhz - 1) > 1e-3) {
        throw Error(say(
            "The water reference has another grid or frequency than the data. Choose the one that belongs to them."));
    }
    if (water.count() != water.voxels() && water.count() != data.count()) {
        throw Error(say("The water reference holds {0} spectra. Combine and average them first.", water.count()));
    }
    Fid fid = water.fid(column % water.count());
    fid.samples *= water.calibration / data.calibration;
    return fid;
}

FitResult Analysis::runMethod(const Fid& fid, Index column, std::optional<double> shift_ppm, const Job& job) const {
    if (recipe_.method == Method::quality) return qualityOf({prepared_.data, prepared_.water}, column);
    if (recipe_.method == Method::series) return fitSeries(*prepared_.data, recipe_.series, job);
    if (recipe_.method == Method::peaks) return fitPeaks(fid, recipe_.peaks, job);
    if (recipe_.method == Method::macromolecules) return removeResiduals(fid, recipe_.macromolecules, job);
    if (recipe_.method == Method::triglycerides) return fitTriglycerides(fid, recipe_.triglycerides, job);
    const auto water = waterFor(column);
    if (recipe_.method == Method::fdm) return fitFdm(fid, recipe_.fdm, water ? &*water : nullptr);
    if (fid.acquisition != acquisition_)
        return Analysis(prepared_, recipe_, column, job).runMethod(fid, column, shift_ppm, job);
    return metabolites_->fit(fid, water ? &*water : nullptr,
                             {.shift_ppm = shift_ppm, .reach_ppm = 0.06, .components = components_}, job);
}

FitResult Analysis::operator()(Index column, const Job& job) const {
    return (*this)(prepared_.data->fid(column), column, std::nullopt, job);
}

FitResult Analysis::operator()(const Fid& fid, Index column, std::optional<double> shift_ppm, const Job& job) const {
    const auto start = std::chrono::steady_clock::now();
    if (fid.samples.isZero(0)) throw Error(say("The spectrum is all zeros."));
    FitResult result = runMethod(fid, column, shift_ppm, job);
    result.warnings.insert(result.warnings.begin(), prepared_.warnings.begin(), prepared_.warnings.end());
    raiseDoubts(*prepared_.data, Doubt::everything, result);
    if (prepared_.water && (recipe_.method == Method::metabolites || recipe_.method == Method::fdm))
        judgeWater(*prepared_.data, *prepared_.water, result);
    if (wasApodised(*prepared_.data) && recipe_.method != Method::quality)
        result.distrust(
            say("The header says that the data were apodised. The SDs assume white noise: fit the unfiltered data."));
    if (prepared_.data->simulated) result.assumptions.push_back(say("The data are simulated."));
    result.seconds = std::chrono::duration<double>(std::chrono::steady_clock::now() - start).count();
    return result;
}

FitResult analyse(const Signals& prepared, const Recipe& recipe, Index column, const Job& job) {
    return Analysis(prepared, recipe, column, job)(column, job);
}

FitResult analyseScan(const Scan& scan, const Job& job) {
    const Signals prepared = applySteps(scan.raw, scan.recipe.steps, job.silent());
    return analyse(prepared, scan.recipe, chosenColumn(*prepared.data, scan.recipe), job);
}

std::vector<FitResult> analyseEach(const Signals& prepared, const Recipe& recipe, const Job& job) {
    if (recipe.method == Method::series) throw Error(say("A series is fitted as a whole, not spectrum by spectrum."));
    Analysis analysis(prepared, recipe, 0, job.silent());
    analysis.omitComponents();
    std::vector<FitResult> results(prepared.data->count());
    parallelFor(
        results.size(),
        [&](std::size_t k) {
            try {
                results[k] = analysis(static_cast<Index>(k), job.silent());
                results[k].curves = {};
            } catch (const Error& error) {
                results[k].converged = false;
                results[k].distrust(error.what());
            }
        },
        job);
    if (std::ranges::all_of(results, [](const FitResult& result) { return result.rows.empty(); }))
        throw Error(results[0].warnings[0]);
    return results;
}

Dataset withProvenance(Dataset prepared, const std::vector<Step>& steps) {
    for (const Step& step : steps) {
        if (step.enabled) recordProcessing(prepared, standardMethodName(step.action), describe(step.action));
    }
    return prepared;
}

}  // namespace residua
