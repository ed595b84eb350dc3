#include "core/base/message.h"
#include "core/metabolites/protocol/candidates.h"
#include "core/verdict/main_ratios.h"

namespace residua {
namespace {

/// How much less a rival must cost (see Candidate::cost), and by what share a main ratio must then differ: for a look,
/// and to put the numbers in doubt.
struct Suspicion {
    double gain, change;
};
constexpr Suspicion kSuspicious{12, 0.1}, kDamning{25, 0.12};
/// With a change of this size, a suspicion is enough.
constexpr double kGrossChange = 0.4;
/// Above the first gain, the numbers are also in doubt if a main ratio would be off by a share of grossChange(). That
/// share is the second gain over the rival's, so a clearer rival needs a smaller change, down to a limit.
constexpr double kNotableGain = 6, kGrossChangeGain = 7.5, kLeastGrossShare = 0.5;
/// STEAM is no shorter than this on a scanner for humans.
constexpr double kShortestStimulatedEchoMs = 4;
/// A metabolite that has vanished counts as having kept this share.
constexpr double kLeastKeptShare = 0.1;
/// An unknown mixing time modulates the multiplets much as another TE does, so that costs more.
constexpr double kUnknownMixingCost = 10;
/// Up to this TE, the neighbours lie at fixed distances. Beyond, they are the echo times in common use.
constexpr double kShortEchoMs = 50;
constexpr std::array kNeighbourGapsMs{-15.0, -9.0, 9.0, 16.0};
constexpr std::array kCommonEchoesMs{30.0, 45.0, 68.0, 97.0, 135.0, 288.0};
/// A short TE also has these neighbours, at which lactate is inverted.
constexpr std::array kLactateEchoesMs{135.0, 144.0};
constexpr double kCommonSteamEchoMs = 14;
/// Pulses that differ from the typical ones act like an error in TE of up to this share.
constexpr double kLikeEchoShare = 0.15;
/// A notably better TE is followed this much further from the stated one.
constexpr std::array kFurtherGapsMs{5.0, 10.0};

double shortestEchoMs(SequenceKind kind, bool for_animals) {
    return (kind == SequenceKind::steam ? kShortestStimulatedEchoMs : kShortestDoubleEchoMs) /
           (for_animals ? kAnimalEchoFactor : 1);
}

std::vector<Candidate> withNeighbours(const Candidate& stated, bool for_animals, double other_echo_cost) {
    using enum SequenceKind;
    std::vector<double> echoes_ms(kCommonEchoesMs.begin(), kCommonEchoesMs.end());
    if (stated.sequence == steam) echoes_ms.push_back(kCommonSteamEchoMs);
    if (stated.echo_ms <= kShortEchoMs) {
        echoes_ms.assign(kLactateEchoesMs.begin(), kLactateEchoesMs.end());
        for (const double gap_ms : kNeighbourGapsMs) echoes_ms.push_back(std::round(stated.echo_ms + gap_ms));
    }
    std::vector<Candidate> candidates{stated};
    // The header says nothing of the pulses, so it is not wrong if others fit.
    if (stated.pulses == Pulses::typical && stated.sequence != steam)
        candidates.push_back({stated.sequence, stated.echo_ms, Pulses::ideal});
    for (const double echo_ms : echoes_ms) {
        if (echo_ms >= shortestEchoMs(stated.sequence, for_animals) &&
            std::abs(echo_ms - stated.echo_ms) > kLikeEchoShare * stated.echo_ms)
            candidates.push_back({stated.sequence, echo_ms, stated.pulses, other_echo_cost});
    }
    for (const SequenceKind kind : {press, semi_laser, steam}) {
        if (kind != stated.sequence && stated.echo_ms >= shortestEchoMs(kind, for_animals))
            candidates.push_back({kind, stated.echo_ms, stated.pulses});
    }
    return candidates;
}

/// How much less the best candidate costs than the stated protocol, which comes first, does with any pulses.
double gainOver(const std::vector<Candidate>& candidates) {
    const Candidate& own = candidates[0];
    double least = kInfinity;
    for (const Candidate& one : candidates) {
        if (one.sequence == own.sequence && one.echo_ms == own.echo_ms) least = std::min(least, one.cost);
    }
    return least - bestOf(candidates).cost;
}

/// The neighbours reach only so far. If the true TE lies beyond, they understate the error and suggest a wrong remedy.
std::vector<double> echoesBeyondTheBest(const std::vector<Candidate>& candidates, bool for_animals) {
    const Candidate& own = candidates[0];
    const Candidate& best = bestOf(candidates);
    const double off_ms = best.echo_ms - own.echo_ms;
    if (own.echo_ms > kShortEchoMs || !(gainOver(candidates) > kNotableGain) ||
        (std::abs(off_ms - kNeighbourGapsMs.front()) > 1 && std::abs(off_ms - kNeighbourGapsMs.back()) > 1))
        return {};
    std::vector<double> echoes_ms;
    for (const double gap_ms : kFurtherGapsMs) {
        if (const double echo_ms = best.echo_ms + std::copysign(gap_ms, off_ms);
            echo_ms >= shortestEchoMs(best.sequence, for_animals))
            echoes_ms.push_back(echo_ms);
    }
    return echoes_ms;
}

/// The main ratio that would be most wrong if `rival` were right, with its change; nothing unless that is gross.
std::optional<std::pair<std::string, double>> grossDifference(const Candidate& own, const Candidate& rival,
                                                              double gain) {
    std::optional<std::pair<std::string, double>> found;
    double most = std::max(kLeastGrossShare, kGrossChangeGain / gain);
    for (const char* name : kMainRatios) {
        double stated = 0;
        double other = 0;
        double sd = 0;
        for (std::size_t p = 0; p < own.fits.size(); ++p) {
            const Row* a = own.fits[p].find(name, "ratio");
            const Row* b = rival.fits[p].find(name, "ratio");
            if (a == nullptr || b == nullptr) continue;
            stated += a->value;
            other += b->value;
            sd += a->sd.value_or(kInfinity);
        }
        const double share = std::abs(other - stated) / grossChange(other, sd);
        if (!(share > most)) continue;
        most = share;
        found = {name, other / std::max(stated, kLeastKeptShare * other) - 1};
    }
    return found;
}

Fix fixFor(const Candidate& stated, const Candidate& better) {
    if (better.sequence != stated.sequence)
        return {say("Use {0}", titleOf(better.sequence)),
                fmt::format(R"({{"scan": {{"sequence": "{}"}}, "metabolites": {{"sequence": null}}}})",
                            keyOf(better.sequence))};
    return {say("Use TE {0:.0f} ms", better.echo_ms),
            fmt::format(R"({{"scan": {{"echo_ms": {}}}, "metabolites": {{"echo_ms": null}}}})", better.echo_ms)};
}

}  // namespace

std::vector<Finding> checkHeader(const Candidate& stated, bool for_animals, const std::vector<Probe>& probes,
                                 const MetaboliteSettings& settings, const Job& job) {
    if (stated.sequence == SequenceKind::pulse_acquire) return {};
    const bool unknown_mixing =
        stated.sequence == SequenceKind::steam && !settings.mixing_ms && !probes.at(0).data.acquisition.mixing_s;
    std::vector<Candidate> candidates = withNeighbours(stated, for_animals, unknown_mixing ? kUnknownMixingCost : 0);
    fitCandidates(candidates, probes, settings, job);
    addEchoTimes(candidates, echoesBeyondTheBest(candidates, for_animals), probes, settings, job.silent());
    const Candidate& own = candidates[0];
    const Candidate& best = bestOf(candidates);
    // A metabolite that the wrong basis has lost is compared from the other side.
    auto [name, change] = largestDifference(own, best);
    if (const auto [lost, back] = largestDifference(best, own); back < -kGrossChange && std::abs(change) < kGrossChange)
        std::tie(name, change) = std::pair(lost, 1 / std::max(1 + back, kLeastKeptShare) - 1);
    const double gain = gainOver(candidates);
    const auto gross = gain > kNotableGain ? grossDifference(own, best, gain) : std::nullopt;
    if (gross) std::tie(name, change) = *gross;
    if (!gross && !(gain > kSuspicious.gain && std::abs(change) > kSuspicious.change)) return {};
    return {
        {.code = "header_contradicted",
         .weight = gross || std::abs(change) > (gain > kDamning.gain ? kDamning.change : kGrossChange)
                       ? Weight::do_not_use
                       : Weight::check,
         .text = say("{0} at TE {1:.0f} ms fits clearly better than the stated {2} at {3:.4g} ms, and changes {4} by "
                     "{5:+.0f} %.",
                     titleOf(best.sequence), best.echo_ms, titleOf(own.sequence), own.echo_ms, name, 100 * change),
         .remedy = say("Look the protocol up, and correct the sequence or the echo time; or supply a basis for it."),
         .fix = fixFor(own, best)}};
}

}  // namespace residua
