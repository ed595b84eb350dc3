#include "core/analysis/preparation.h"

#include "core/base/text.h"
#include "core/data/provenance.h"
#include "core/imaging/noise_draws.h"
#include "core/io/nifti/nifti_image.h"
#include "core/io/water_files.h"
#include "core/process/references.h"
#include "core/process/usual_steps.h"
#include "core/recipe/methods.h"

namespace residua {

Signals readSignals(const Path& path, const ReadOptions& options, const std::optional<Path>& water,
                    const std::optional<Path>& eddy) {
    Recording recording = readRecording(path, options);
    Signals signals{std::make_shared<Dataset>(std::move(recording.data)),
                    recording.water ? std::make_shared<Dataset>(std::move(*recording.water)) : nullptr,
                    std::move(recording.warnings)};
    for (const auto& [file, reference] : {std::pair{&water, &signals.water}, {&eddy, &signals.eddy}}) {
        if (!*file) continue;
        Recording own = readRecording(**file, options);
        *reference = std::make_shared<Dataset>(std::move(own.data));
        std::ranges::move(own.warnings, std::back_inserter(signals.warnings));
    }
    std::error_code ignored;
    if (const Path beside = noisePathOf(path);
        isRegularised(*signals.data) && std::filesystem::exists(beside, ignored)) {
        try {
            auto noise = std::make_shared<Dataset>(readRecording(beside, options).data);
            if (isNoiseOf(*noise, *signals.data)) signals.noise = std::move(noise);
        } catch (const Error& error) {
            signals.warnings.emplace_back(error.what());  // and the maps will say that their CRLBs are too small
        }
    }
    return signals;
}

void attachFiles(Scan& scan, const std::map<std::string, Path>& files) {
    for (const auto& [role, path] : files) {
        if (role == "body") scan.body = readSignals(path, scan.recipe.read).data;
        if (role == "region_mask")
            scan.images["region"] = std::make_shared<Image>(readRegions(path, scan.raw.data->geometry()));
        if (role == "mask" || role == "skull" || role == "brain")
            scan.images[role] = std::make_shared<Image>(readMask(path, scan.raw.data->geometry(), scan.raw.warnings));
    }
}

const std::vector<Signals>& StepCache::run(const Signals& input, const std::vector<Step>& steps, const Job& job) {
    if (stages_.empty() || !stages_[0].sharesDataWith(input)) {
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

void attachWaterBeside(Scan& scan, const Path& path) {
    if (scan.raw.water) return;
    const WaterFiles files = findWaterFiles(path, *scan.raw.data, scan.recipe.read);
    scan.raw.water = files.scaling.data;
    scan.raw.eddy = files.eddy.data;
    std::vector<std::string> notes;
    if (files.scaling.data)
        notes.push_back(say("Water reference: {0}, found beside the scan.", files.scaling.path.filename().string()));
    if (files.eddy.data) notes.push_back(say("For eddy currents: {0}.", files.eddy.path.filename().string()));
    std::vector<std::string> rivals;
    for (const Path& rival : files.rivals) rivals.push_back(rival.filename().string());
    if (!rivals.empty())
        notes.push_back(say("Several water references match, so choose one yourself: {0}.", join(rivals)));
    scan.water_note = join(notes, " ");
}

std::vector<Step> stepsFor(const Signals& raw, const Recipe& recipe) {
    if (!recipe.usual_steps) return recipe.steps;
    std::vector<Step> steps = usualSteps(corrected(raw, recipe.scan), recipe.scan, factsOf(recipe.method).steps);
    steps.insert(steps.end(), recipe.steps.begin(), recipe.steps.end());
    return steps;
}

Signals prepare(const Signals& raw, const Recipe& recipe, const Job& job) {
    Signals input = corrected(raw, recipe.scan);
    const std::vector<Step> steps = stepsFor(input, recipe);
    return applySteps(std::move(input), steps, job);
}

void allowRawData(Scan& scan) {
    Recipe& recipe = scan.recipe;
    const auto combines = [](const Step& step) {
        return std::holds_alternative<AverageStep>(step.action) ||
               std::holds_alternative<CombineCoilsStep>(step.action);
    };
    if ((isRaw(*scan.raw.data) || recipe.scan.editing == ToldEditing::off) && !recipe.spectrum &&
        std::ranges::none_of(recipe.steps, combines) && factsOf(recipe.method).steps.average &&
        factsOf(recipe.method).fits)
        recipe.usual_steps = true;
}

void addEddyStep(Scan& scan) {
    std::vector<Step>& steps = scan.recipe.steps;
    const auto corrects = [](const Step& step) { return std::holds_alternative<EddyStep>(step.action); };
    if (scan.raw.eddy && !scan.recipe.usual_steps && std::ranges::none_of(steps, corrects))
        steps.push_back({EddyStep{}});
}

Dataset withProvenance(Dataset prepared, const std::vector<Step>& steps) {
    for (const Step& step : steps) {
        if (step.enabled) recordProcessing(prepared, standardMethodName(step.action), describe(step.action));
    }
    return prepared;
}

}  // namespace residua
