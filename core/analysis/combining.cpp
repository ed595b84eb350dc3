#include "core/analysis/combining.h"

#include "core/analysis/analysis.h"
#include "core/data/provenance.h"
#include "core/process/references.h"
#include "core/process/tools/phasing.h"
#include "core/process/tools/registration.h"
#include "core/scan/description.h"
#include "core/signal/fourier.h"

namespace residua {
namespace {

std::vector<Fid> cohortMean(const std::vector<std::vector<Fid>>& subjects) {
    const std::vector<Fid>& first = subjects[0];
    const PpmRange range = usualRange(first[0].acquisition);
    const Bins bins(first[0].acquisition, first[0].size(), range);
    const auto strongest =
        std::ranges::max_element(first, {}, [&](const Fid& fid) { return bins.of(fid.samples).norm(); }) -
        first.begin();
    const Registrar registrar(first[strongest], range, std::max(30.0, 0.2 * first[0].acquisition.mhz));
    std::vector<Fid> mean = first;
    for (std::size_t subject = 1; subject < subjects.size(); ++subject) {
        const std::vector<Fid>& own = subjects[subject];
        if (own.size() != first.size())
            throw Error(say("Scan {0} has {1} spectra, and the first has {2}.", subject + 1, own.size(), first.size()));
        requireSameGrid(first[0], own[0]);
        const Registration found = registrar(own[strongest].samples);
        if (found.likeness < 0.3)
            throw Error(say("Scan {0} is too unlike the first to be aligned with it.", subject + 1));
        for (std::size_t k = 0; k < own.size(); ++k) {
            if (own[k].acquisition.echo_s != first[k].acquisition.echo_s ||
                own[k].acquisition.inversion_s != first[k].acquisition.inversion_s) {
                throw Error(
                    say("Spectrum {0} of scan {1} has another TE or TI than in the first scan.", k + 1, subject + 1));
            }
            mean[k].samples += found.undo(own[k]).samples / std::abs(found.scale);
        }
    }
    for (Fid& fid : mean) fid.samples /= real(subjects.size());
    return mean;
}

}  // namespace

Signals combined(const std::vector<Scan>& scans, Joining how, const Job& job) {
    std::vector<std::vector<Fid>> subjects;
    std::vector<Fid> all;
    std::vector<std::string> warnings;
    std::vector<Finding> findings;
    bool simulated = false;
    Dataset origins;
    std::shared_ptr<const Dataset> water;
    for (const Scan& scan : scans) {
        // Spectra that are combined may be inverted, so none is turned upright.
        Recipe recipe = scan.recipe;
        if (factsOf(recipe.method).scope != Scope::all_spectra) recipe.method = Method::macromolecules;
        const Signals prepared = prepare(scan.raw, recipe, job);
        if (prepared.data->voxels() > 1)
            throw Error(say("{0} is a grid; only single voxels can be combined.", scan.name));
        std::ranges::copy(subjects.emplace_back(prepared.data->fids()), std::back_inserter(all));
        std::ranges::copy(prepared.warnings, std::back_inserter(warnings));
        std::ranges::copy(prepared.findings, std::back_inserter(findings));
        if (const auto own =
                how == Joining::series && scan.recipe.method == Method::series ? waterFor(prepared, 0) : std::nullopt) {
            // It is on the scale of the joined data, which keep no gain. A weaker one may have been inverted.
            if (!water || own->samples.norm() > water->samples.norm()) water = std::make_shared<Dataset>(*own);
        }
        simulated = simulated || prepared.data->simulated;
        inheritProvenance(origins, *prepared.data);
    }
    auto dataset = std::make_shared<Dataset>(seriesOf(how == Joining::mean ? cohortMean(subjects) : all));
    dataset->format = "combined";
    dataset->details = origins.details;
    dataset->simulated = simulated;
    // The first scan may name its sequence in details that are not kept.
    if (const auto kind = describeScan(*scans[0].raw.data, scans[0].recipe.scan).sequence.value)
        dataset->acquisition.sequence = keyOf(*kind);
    return {.data = dataset, .water = water, .warnings = warnings, .findings = findings};
}

}  // namespace residua
