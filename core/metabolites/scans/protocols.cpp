#include "core/metabolites/scans/protocols.h"

#include "core/analysis/analysis.h"
#include "core/metabolites/learning.h"
#include "core/metabolites/protocol/scan_fitter.h"
#include "core/process/references.h"

namespace residua {
namespace {

ScanProtocol protocolOfScan(const Signals& prepared, const Recipe& recipe) {
    return {prepared, std::clamp<Index>(recipe.spectrum.value_or(1), 1, prepared.data->count()) - 1, recipe.metabolites,
            recipe.scan};
}

}  // namespace

std::string openProtocol(const Signals& prepared, const Recipe& recipe) {
    if (recipe.method != Method::metabolites || recipe.metabolites.basis || prepared.data->kSpace()[0]) return {};
    return protocolOfScan(prepared, recipe).key();
}

std::optional<Inference> decideProtocol(const std::string& protocol, std::size_t count,
                                        const std::function<Scan(std::size_t)>& scan, const Job& job) {
    std::optional<ScanProtocol> first;
    std::vector<Probe> probes;
    for (std::size_t k = 0; k < count && probes.size() < kScansThatDecide; ++k) {
        try {
            const Scan own = scan(k);
            const Signals prepared = prepare(own.raw, own.recipe, job.silent());
            if (openProtocol(prepared, own.recipe) != protocol) continue;
            const ScanProtocol member = protocolOfScan(prepared, own.recipe);
            // A water scan or a difference spectrum among them would tell nothing true.
            const ScanDescription& known = member.description();
            if (known.water_suppressed.value == false ||
                (known.editing.value != Editing::none && known.editing.value != Editing::off))
                continue;
            probes.push_back(member.probe());
            if (!first) first = member;
        } catch (const std::runtime_error&) {
            // It fails again when it is analysed, and is reported then.
        }
    }
    try {
        return first ? std::optional(first->infer(probes, job.silent())) : std::nullopt;
    } catch (const Error&) {
        return std::nullopt;
    }
}

void decideTogether(std::vector<Scan>& scans, const Job& job) {
    std::map<std::string, std::vector<Scan*>> protocols;
    for (Scan& scan : scans) {
        if (scan.recipe.method != Method::metabolites || scan.recipe.metabolites.basis) continue;
        try {
            protocols[openProtocol(prepare(scan.raw, scan.recipe, job.silent()), scan.recipe)].push_back(&scan);
        } catch (const Error&) {
            // As above.
        }
    }
    protocols.erase("");
    for (const auto& group : protocols) {
        const auto decision = decideProtocol(
            group.first, group.second.size(), [&](std::size_t k) { return *group.second[k]; }, job);
        for (Scan* scan : group.second) scan->recipe.metabolites.decided = decision;
    }
}

Recipe withLearntModels(Recipe recipe, std::size_t count, const std::function<Scan(std::size_t)>& scan,
                        const Job& job) {
    if (recipe.method != Method::metabolites) throw Error(say("Only a fit of metabolites can learn its model."));
    std::vector<Scan> prepared(count);  // without their raw data, which would not all fit into memory
    parallelFor(
        count,
        [&](std::size_t k) {
            try {
                const Scan own = scan(k);
                if (own.raw.data->voxels() > 1) return;
                const Signals signals = prepare(own.raw, own.recipe, job.silent());
                static_cast<void>(chosenColumn(*signals.data, own.recipe));
                prepared[k] = {own.name, signals, own.recipe};
                prepared[k].recipe.steps.clear();
                prepared[k].recipe.usual_steps = false;
            } catch (const std::runtime_error&) {
                // It fails again when it is analysed, and is reported then.
            }
        },
        job.part(0, 0.2));
    job.throwIfCancelled();
    std::erase_if(prepared, [](const Scan& one) { return !one.raw.data; });
    decideTogether(prepared, job);
    std::vector<TeachingScan> teachers;
    for (const Scan& one : prepared) {
        try {
            teachers.push_back({one.raw.data->fid(chosenColumn(*one.raw.data, one.recipe)),
                                protocolOfScan(one.raw, one.recipe).resolve(job.silent()).settings});
        } catch (const Error&) {
            // As above.
        }
    }
    recipe.metabolites.learnt = learnModels(std::move(teachers), job.part(0.2, 1));
    if (recipe.metabolites.learnt.empty())
        throw Error(
            say("A model is learnt from at least {0} single voxels of one protocol whose fits can be trusted, and "
                "there are fewer. Add scans, or run the study without learning.",
                kFewestTeachingScans));
    return recipe;
}

ScanDescription describeFully(const Scan& scan, const Job& job) {
    ScanCorrections told = scan.recipe.scan;
    if (!told.nucleus && scan.recipe.read.nucleus) told.nucleus = scan.raw.data->acquisition.nucleus;
    ScanDescription description = describeScan(*corrected(scan.raw, told).data, told);
    if ((description.sequence.value && description.echo_ms.value) || description.water_suppressed.value != true)
        return description;
    try {
        const Recipe recipe{.method = Method::metabolites, .scan = told, .usual_steps = true};
        const Signals prepared = prepare(scan.raw, recipe, job);
        if (prepared.data->count() > prepared.data->voxels()) return description;
        const ScanDescription inferred = protocolOfScan(prepared, recipe).resolve(job).description;
        description.sequence = inferred.sequence;
        description.echo_ms = inferred.echo_ms;
    } catch (const Error&) {
        // They stay unknown.
    }
    return description;
}

}  // namespace residua
