#include "core/metabolites/protocol/inference.h"

#include "core/base/recent.h"
#include "core/base/text.h"

namespace residua {
namespace {

/// What is usual, in the units of Candidate::cost: 2 makes a candidate e times less probable.
constexpr double kLessUsual = 2, kUnusual = 8;
/// A rival is ruled out when it is 100 times less probable.
constexpr double kRuledOut = 9.2;
/// Rivals matter if a main ratio differs by more than this share.
constexpr double kOtherNumbers = 0.1;
/// Unless one of the main singlets stands out by this many SDs, there is nothing to judge a sequence by.
constexpr double kClearSinglet = 5;
/// A fit at the best TE still has the wrong pulses, which act like an error of this size in TE.
constexpr double kLeastEchoSdMs = 2;
/// Most semi-LASER scans are near this TE; the prior has this SD in its logarithm.
constexpr double kUsualEchoMs = 30, kEchoLogSd = 0.6;
/// The best TE is refined if the next that was tried lies farther away than the first. The gap counts as no wider
/// than the second.
constexpr double kFineEnoughMs = 6, kWidestRefinedGapMs = 20.0;

struct SequenceHabit {
    SequenceKind sequence;
    double shortest_ms, longest_ms;  ///< On a scanner for humans.
    double cost;
    std::vector<double> echoes_ms;  ///< Tried when TE is open.
};

const std::vector<SequenceHabit>& habits() {
    using enum SequenceKind;
    static const std::vector<SequenceHabit> table{
        {press, kShortestDoubleEchoMs, kInfinity, 0, {21, 25, 30, 35, 42, 55, 68, 80, 97, 120, 135, 144, 270, 288}},
        {semi_laser, kShortestDoubleEchoMs, kInfinity, kLessUsual, {22, 25, 28, 31, 35, 40, 50, 68, 85, 110, 135}},
        {steam, 0, kInfinity, kLessUsual, {2, 6, 11, 15, 20, 30, 45}},
        {spin_echo, 0, 15, kUnusual, {3, 6, 9, 14, 20, 30}},
        {pulse_acquire, 0, 2.5, kLessUsual, {0}}};
    return table;
}

std::vector<Candidate> candidatesFor(const OpenQuestions& open) {
    const Pulses pulses = open.pulses == Pulses::automatic ? Pulses::typical : open.pulses;
    std::vector<Candidate> candidates;
    for (const SequenceHabit& habit : habits()) {
        if (open.sequence ? habit.sequence != open.sequence : !open.echo_ms && habit.longest_ms < kInfinity) continue;
        if (!open.echo_ms) {
            for (const double echo_ms : habit.echoes_ms) {
                const double odd = habit.sequence == SequenceKind::semi_laser
                                       ? square(std::log(echo_ms / kUsualEchoMs) / kEchoLogSd)
                                       : 0;
                candidates.push_back({habit.sequence, echo_ms, pulses, habit.cost + odd});
            }
        } else if (*open.echo_ms >= habit.shortest_ms / (open.for_animals ? kAnimalEchoFactor : 1) &&
                   *open.echo_ms <= habit.longest_ms) {
            candidates.push_back({habit.sequence, *open.echo_ms, pulses, habit.cost});
            // A file that names no scanner may be a simulation.
            if (open.pulses == Pulses::automatic && habit.sequence == SequenceKind::press)
                candidates.push_back({habit.sequence, *open.echo_ms, Pulses::ideal, habit.cost + kLessUsual});
        }
    }
    return candidates;
}

bool sameSequence(const Candidate& a, const Candidate& b) {
    return a.sequence == b.sequence && a.pulses == b.pulses;
}

/// The best candidate's neighbours in TE; itself where it has none.
std::array<const Candidate*, 2> neighboursOf(const Candidate& best, const std::vector<Candidate>& candidates) {
    std::array<const Candidate*, 2> found{&best, &best};
    for (const Candidate& other : candidates) {
        if (!sameSequence(other, best) || &other == &best) continue;
        const Candidate*& side = found.at(other.echo_ms > best.echo_ms ? 1 : 0);
        if (side == &best || std::abs(other.echo_ms - best.echo_ms) < std::abs(side->echo_ms - best.echo_ms))
            side = &other;
    }
    return found;
}

/// Adds candidates between the best and its neighbours, if those are far.
void refineEcho(std::vector<Candidate>& candidates, const std::vector<Probe>& probes,
                const MetaboliteSettings& settings, const Job& job) {
    const Candidate& best = bestOf(candidates);
    std::vector<double> echoes_ms;
    for (const Candidate* side : neighboursOf(best, candidates)) {
        const double gap_ms = std::clamp(side->echo_ms - best.echo_ms, -kWidestRefinedGapMs, kWidestRefinedGapMs);
        for (int third = 1; third < 3 && std::abs(gap_ms) > kFineEnoughMs; ++third)
            echoes_ms.push_back(std::round(best.echo_ms + gap_ms * third / 3));
    }
    addEchoTimes(candidates, echoes_ms, probes, settings, job);
}

/// The mean and the SD of TE under the candidates' probabilities.
std::pair<double, double> echoEstimate(const Candidate& best, const std::vector<Candidate>& candidates) {
    Eigen::Array3d moments = Eigen::Array3d::Zero();
    for (const Candidate& other : candidates) {
        if (!sameSequence(other, best)) continue;
        const auto [below, above] = neighboursOf(other, candidates);
        const double width_ms = std::clamp(above->echo_ms - below->echo_ms, 1.0, 20.0);
        const double off_ms = other.echo_ms - best.echo_ms;
        moments += width_ms * std::exp((best.cost - other.cost) / 2) * Eigen::Array3d(1, off_ms, square(off_ms));
    }
    const double mean_ms = moments[1] / moments[0];
    const double sd_ms = std::sqrt(std::max(0.0, moments[2] / moments[0] - square(mean_ms)));
    // Where two distant echo times fit, their mean would not.
    const auto [below, above] = neighboursOf(best, candidates);
    return {std::round(std::clamp(best.echo_ms + mean_ms, below->echo_ms, above->echo_ms)),
            std::hypot(sd_ms, kLeastEchoSdMs)};
}

/// By how many yardsticks a row is larger under `other`, as the mean over the probes.
double changeOf(const Row& row, const Candidate& best, const Candidate& other) {
    double sum = 0;
    double count = 0;
    for (std::size_t p = 0; p < best.fits.size(); ++p) {
        const Row* own = best.fits[p].find(row.name, row.quantity);
        const Row* theirs = other.fits[p].find(row.name, row.quantity);
        const double yardstick = yardstickOf(best.fits[p], row.quantity);
        if (own == nullptr || theirs == nullptr || !(yardstick > 0)) continue;
        sum += (theirs->value - own->value) / yardstick;
        ++count;
    }
    return count > 0 ? sum / count : 0;
}

/// The slope along TE times its SD, and the RMS change under the other sequences by their probabilities.
std::vector<Spread> spreadsOf(const Candidate& best, const std::vector<Candidate>& candidates, double echo_sd_ms) {
    const auto [below, above] = neighboursOf(best, candidates);
    const FitResult& fullest =
        *std::ranges::max_element(best.fits, {}, [](const FitResult& fit) { return fit.rows.size(); });
    std::vector<Spread> spreads;
    for (const Row& row : fullest.rows) {
        if (row.name == kOverall || !row.sd) continue;
        double variance = 0;
        double weights = 0;
        for (const Candidate& other : candidates) {
            const double weight = std::exp((best.cost - other.cost) / 2);
            weights += weight;
            if (!sameSequence(other, best)) variance += weight * square(changeOf(row, best, other));
        }
        const double per_ms = below == above ? 0
                                             : (changeOf(row, best, *above) - changeOf(row, best, *below)) /
                                                   (above->echo_ms - below->echo_ms);
        spreads.push_back({row.name, row.quantity, std::sqrt(variance / weights + square(per_ms * echo_sd_ms))});
    }
    return spreads;
}

std::string nameOf(const Candidate& candidate, const OpenQuestions& open) {
    std::string name = titleOf(candidate.sequence);
    if (open.pulses == Pulses::automatic && candidate.pulses == Pulses::ideal)
        name = say("{0} with ideal pulses", name);
    return open.echo_ms ? name : say("{0} at TE {1:.0f} ms", name, candidate.echo_ms);
}

void remarkOnSequence(const Candidate& best, const std::vector<Candidate>& candidates, const OpenQuestions& open,
                      Inference& found) {
    const Candidate* next = nullptr;
    for (const Candidate& other : candidates) {
        if (other.sequence != best.sequence && (next == nullptr || other.cost < next->cost)) next = &other;
    }
    if (next == nullptr) {
        found.sequence_origin = Origin::assumed;
        found.sequence_remark =
            say("The header names no sequence. {0} is inferred, since no other suits the echo time.",
                titleOf(best.sequence));
        return;
    }
    const bool clear = next->cost - best.cost > kRuledOut;
    found.sequence_remark =
        (clear
             ? say("The header names no sequence. {0} is inferred from the data, and wins clearly.", nameOf(best, open))
             : say("The header names no sequence. {0} is inferred from the data, but wins only narrowly.",
                   nameOf(best, open))) +
        " " +
        say("Under the next, {0}, the residual changes by {1:+.1f} %.", nameOf(*next, open),
            100 * (next->overall("residual_to_noise") / best.overall("residual_to_noise") - 1));
}

void warnOfRival(const Candidate& best, const std::vector<Candidate>& candidates, const OpenQuestions& open,
                 Inference& found) {
    const auto effect = [&](const Candidate& other) {
        return other.cost - best.cost > kRuledOut ? 0 : std::abs(largestDifference(best, other).second);
    };
    const Candidate& rival = *std::ranges::max_element(candidates, {}, effect);
    if (effect(rival) <= kOtherNumbers) return;
    const auto [name, change] = largestDifference(best, rival);
    found.findings.push_back({"protocol_ambiguous", Weight::check,
                              say("The data cannot tell {0} from {1}, under which {2} changes by {3:+.0f} %.",
                                  nameOf(best, open), nameOf(rival, open), name, 100 * change),
                              say("Give the sequence and the echo time.")});
}

/// Singlets are the same under any sequence, so the cheapest basis will do.
bool showsMetabolites(const Candidate& any, const std::vector<Probe>& probes, const MetaboliteSettings& settings,
                      const Job& job) {
    std::vector<Candidate> quick{{any.sequence, any.echo_ms, Pulses::ideal}};
    fitCandidates(quick, probes, settings, job);
    return std::ranges::any_of(quick[0].fits, [](const FitResult& fit) {
        return std::ranges::any_of(std::array{"tNAA", "tCr", "tCho"}, [&](const char* name) {
            const Row& row = fit.at(name, "amplitude");
            return row.value > kClearSinglet * row.sd.value_or(kInfinity);
        });
    });
}

Inference inferAnew(const std::vector<Probe>& probes, const OpenQuestions& open, const MetaboliteSettings& settings,
                    const Job& job) {
    if (open.sequence && open.echo_ms) {
        const Candidate stated{*open.sequence, *open.echo_ms, open.pulses};
        return {.sequence = stated.sequence,
                .sequence_origin = Origin::header,
                .echo_ms = stated.echo_ms,
                .pulses = stated.pulses,
                .findings = checkHeader(stated, open.for_animals, probes, settings, job)};
    }
    std::vector<Candidate> candidates = candidatesFor(open);
    if (candidates.empty())
        throw Error(say("An echo time of {0:.4g} ms is impossible. Correct it.", open.echo_ms.value_or(0)));
    const Candidate usual = bestOf(candidates);
    if (!showsMetabolites(usual, probes, settings, job.silent())) {
        if (!open.echo_ms)
            throw Error(
                say("The echo time is unknown, and the spectrum shows too little to infer it. Give the echo time, or "
                    "supply a basis."));
        return {.sequence = usual.sequence,
                .sequence_origin = Origin::assumed,
                .echo_ms = usual.echo_ms,
                .pulses = usual.pulses,
                .sequence_remark =
                    say("The header names no sequence, and the spectrum shows too little to infer it. {0} is assumed.",
                        titleOf(usual.sequence))};
    }
    fitCandidates(candidates, probes, settings, job);
    if (!open.echo_ms) refineEcho(candidates, probes, settings, job.silent());
    const Candidate& best = bestOf(candidates);
    const auto [echo_ms, sd_ms] = open.echo_ms ? std::pair(*open.echo_ms, 0.0) : echoEstimate(best, candidates);
    Inference found{.sequence = best.sequence,
                    .echo_ms = echo_ms,
                    .pulses = best.pulses,
                    .spreads = spreadsOf(best, candidates, sd_ms)};
    if (!open.sequence) remarkOnSequence(best, candidates, open, found);
    if (!open.echo_ms)
        found.echo_remark =
            say("An echo time of {0:.0f} ± {1:.0f} ms is inferred from the data, and the SDs include its uncertainty.",
                echo_ms, sd_ms);
    if (probes.size() > 1)
        (open.echo_ms ? found.sequence_remark : found.echo_remark) +=
            " " + say("That was decided once for this protocol, on {0} scans.", probes.size());
    warnOfRival(best, candidates, open, found);
    return found;
}

std::string textOf(const OpenQuestions& open, SampleKind sample) {
    return fmt::format("{} TE {:.5g} pulses {} {}", open.sequence ? keyOf(*open.sequence) : "?",
                       open.echo_ms.value_or(kNaN), static_cast<int>(open.pulses),
                       kSampleKeys[static_cast<int>(sample)]);
}

}  // namespace

std::string protocolOf(const Dataset& data, const OpenQuestions& open, SampleKind sample) {
    const Acquisition& acquisition = data.acquisition;
    return fmt::format("{}; header: '{}' TE {:.5g} TM {:.5g} TI {:.5g}, {:.0f} MHz, {}", textOf(open, sample),
                       acquisition.sequence, acquisition.echo_s.value_or(kNaN), acquisition.mixing_s.value_or(kNaN),
                       acquisition.inversion_s.value_or(kNaN), acquisition.mhz,
                       data.fromScanner() ? lowered(data.details.at("Manufacturer")) : "");
}

Inference inferProtocol(const std::vector<Probe>& probes, const OpenQuestions& open, const MetaboliteSettings& settings,
                        const Job& job) {
    using Spectrum = std::pair<Acquisition, std::size_t>;
    const auto mark = [](const Fid& fid) {
        return Spectrum(fid.acquisition,
                        std::hash<std::string_view>()(
                            {reinterpret_cast<const char*>(fid.samples.data()), sizeof(Complex) * fid.size()}));
    };
    std::vector<Spectrum> spectra;
    for (const Probe& probe : probes) {
        spectra.push_back(mark(probe.data));
        if (probe.water) spectra.push_back(mark(*probe.water));
    }
    using Time = std::optional<double>;
    static Recent<std::tuple<std::vector<Spectrum>, std::string, Time, Time, WaterScaling>, Inference> recent(32);
    return recent.get(
        {spectra, textOf(open, settings.sample), settings.repetition_ms, settings.mixing_ms, settings.water},
        [&] { return inferAnew(probes, open, settings, job); });
}

void addSpreads(const Inference& inference, FitResult& result) {
    const std::map<std::string, double> yardsticks{{"amplitude", yardstickOf(result, "amplitude")},
                                                   {"ratio", yardstickOf(result, "ratio")},
                                                   {"concentration", yardstickOf(result, "concentration")}};
    for (Row& row : result.rows) {
        const auto spread = std::ranges::find_if(
            inference.spreads, [&](const Spread& s) { return s.name == row.name && s.quantity == row.quantity; });
        if (spread != inference.spreads.end() && yardsticks.contains(row.quantity))
            row.widen(Cause::pulses, spread->share * yardsticks.at(row.quantity));
    }
}

}  // namespace residua
