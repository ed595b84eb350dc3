#include "core/spin/simulate.h"

#include "core/data/dataset.h"

namespace residua {

std::vector<Basis> simulateBases(const SimulationSettings& settings, const std::vector<double>& echo_times_ms,
                                 const Job& job) {
    Dataset probe({VectorXcd::Zero(2),
                   {.mhz = settings.mhz, .dwell_s = 1 / settings.bandwidth_hz, .start_s = settings.delay_ms / 1e3}});
    validate(probe);
    if (settings.metabolites.empty() || echo_times_ms.empty())
        throw Error(say("Choose at least one metabolite and one echo time."));
    if (settings.points < 16 || !(settings.linewidth_hz >= 0))
        throw Error(say("A basis needs at least 16 points, and a line width that is not negative."));

    std::vector<std::pair<const Metabolite*, const SpinGroup*>> groups;
    for (const std::string& name : settings.metabolites) {
        const Metabolite& metabolite = findMetabolite(name, settings.own);
        validate(metabolite);
        if (std::ranges::any_of(groups, [&](const auto& earlier) { return earlier.first == &metabolite; }))
            throw Error(say("{0} is listed twice.", metabolite.name));
        for (const SpinGroup& group : metabolite.groups) groups.emplace_back(&metabolite, &group);
    }
    checkSize(settings.points, real(groups.size() * echo_times_ms.size()));
    const SpinSimulator simulator(settings.sequence, settings.mhz, echo_times_ms);
    std::vector<std::vector<VectorXcd>> fids(groups.size());
    parallelFor(
        groups.size(),
        [&](std::size_t k) {
            const SpinGroup& group = *groups[k].second;
            for (const Sticks& sticks :
                 settings.sequence.shaped() ? cachedSticks(simulator, group, job) : simulator(group, job)) {
                fids[k].push_back(sticks.fid(probe.acquisition, settings.points, settings.linewidth_hz));
            }
        },
        job);

    std::vector<Basis> bases;
    for (std::size_t echo = 0; echo < echo_times_ms.size(); ++echo) {
        Sequence sequence = settings.sequence;
        sequence.te_ms = sequence.kind == SequenceKind::pulse_acquire ? 0 : echo_times_ms[echo];
        const std::string& key = keyOf(sequence.kind);
        Basis& basis =
            bases.emplace_back(Basis{fmt::format("{} TE {:.4g}, {:.0f} MHz", key, sequence.te_ms, settings.mhz),
                                     probe.acquisition,
                                     {},
                                     settings.linewidth_hz,
                                     say("Simulated: {0}, {1:.6g} MHz", describe(sequence), settings.mhz)});
        basis.acquisition.echo_s = sequence.te_ms / 1e3;
        basis.acquisition.sequence = key;
        for (std::size_t k = 0; k < groups.size(); ++k) {
            const auto [metabolite, group] = groups[k];
            if (!settings.split && k > 0 && groups[k - 1].first == metabolite) {
                basis.entries.back().samples += fids[k][echo];
                continue;
            }
            const bool part = settings.split && metabolite->groups.size() > 1;
            basis.entries.push_back({.name = metabolite->name + (part ? "_" + group->name : ""),
                                     .samples = std::move(fids[k][echo]),
                                     .origin = say("simulated")});
        }
    }
    return bases;
}

Basis simulateBasis(const SimulationSettings& settings, const Job& job) {
    return simulateBases(settings, {settings.sequence.te_ms}, job)[0];
}

SimulationSettings simulationFor(const Acquisition& acquisition, Index points, SimulationSettings settings) {
    if (acquisition.nucleus != "1H")
        throw Error(say("Only 1H basis sets can be simulated. Supply a basis, or fit peaks."));
    Sequence& sequence = settings.sequence;
    sequence.kind = sequenceNamed(acquisition.sequence).kind.value_or(SequenceKind::press);
    sequence.te_ms = 1e3 * acquisition.echo_s.value_or(0);
    sequence.tm_ms = 1e3 * acquisition.mixing_s.value_or(sequence.tm_ms / 1e3);
    if (!acquisition.echo_s && sequence.kind != SequenceKind::pulse_acquire)
        throw Error(
            say("The echo time is unknown, so no basis can be simulated. Give the echo time, or supply a basis."));
    settings.mhz = acquisition.mhz;
    settings.points = static_cast<int>(points);
    settings.bandwidth_hz = acquisition.bandwidthHz();
    // Vendors give the delay of a pulse-acquire sequence as its echo time.
    const bool delay_as_echo = sequence.kind == SequenceKind::pulse_acquire && acquisition.start_s == 0;
    settings.delay_ms = delay_as_echo ? sequence.te_ms : 1e3 * acquisition.start_s;
    return settings;
}

}  // namespace residua
