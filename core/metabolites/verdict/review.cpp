#include "core/metabolites/verdict/review.h"

#include "core/metabolites/protocol/scan_fitter.h"

namespace residua {
namespace {

/// The mirror image must show metabolites this many times as tall, and this clearly.
constexpr double kMirrorGain = 3, kMirrorSnr = 8;

std::optional<Finding> findMirroring(const Probe& probe, const MetaboliteSettings& settled, double snr,
                                     const Job& job) {
    const Fid mirrored{probe.data.samples.conjugate(), probe.data.acquisition};
    const FitResult fit = MetaboliteFitter(mirrored.acquisition, mirrored.size(), settled, job)
                              .fit(mirrored, nullptr, {.components = false}, job);
    if (!fit.trustworthy || fit.at("(overall)", "snr").value < std::max(kMirrorSnr, kMirrorGain * snr))
        return std::nullopt;
    return Finding{"mirrored", Weight::do_not_use,
                   say("The spectrum is mirrored: its mirror image shows the metabolites."),
                   say("Add the step 'Mirror the spectrum' (--conjugate).")};
}

}  // namespace

std::vector<Finding> reviewScan(const MetaboliteSettings& settings, const FitContext& context, const FitResult& fit,
                                const Job& job) {
    const auto* resolved = std::any_cast<ScanProtocol::Resolved>(&fit.details);
    if (resolved == nullptr || resolved->description.nucleus.value != "1H") return {};
    const ScanProtocol protocol(context.prepared, context.like_column, settings, context.told);
    if (fit.verdict() != Weight::note) {
        if (const auto mirrored =
                findMirroring(protocol.probe(), resolved->settings, fit.at("(overall)", "snr").value, job.silent()))
            return {*mirrored};
    }
    const bool other_kind = fit.has("no_signal") || fit.has("unsuppressed") || fit.has("looks_edited") ||
                            fit.has("looks_nulled") || fit.has("edited");
    if (other_kind || resolved->inference || protocol.key().empty()) return {};
    return protocol.infer({protocol.probe()}, job).findings;
}

}  // namespace residua
