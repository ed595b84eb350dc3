#include "core/metabolites/header_basis.h"

#include <mutex>

#include "core/spin/simulate.h"

namespace residua {
namespace {

/// Zero-quantum coherence makes multiplets oscillate with the mixing time, so the mean is nearer the truth than a
/// guess. The times are uneven, so that no frequency is in step with them.
Basis meanOverMixingTimes(SimulationSettings settings, const Job& job) {
    constexpr std::array kTimesMs{10.0, 13.1, 17.3, 20.0, 24.7, 28.9, 32.0, 37.3};
    Basis mean;
    for (const double tm_ms : kTimesMs) {
        settings.sequence.tm_ms = tm_ms;
        Basis one = simulateBasis(settings, job);
        for (std::size_t k = 0; k < mean.entries.size(); ++k) one.entries[k].samples += mean.entries[k].samples;
        mean = std::move(one);
    }
    for (BasisEntry& entry : mean.entries) entry.samples /= real(kTimesMs.size());
    mean.description =
        say("Simulated: STEAM, TE {0:.4g} ms, ideal pulses, {1:.6g} MHz; TM is unknown, so the mean over 10 to 37 ms",
            settings.sequence.te_ms, settings.mhz);
    return mean;
}

}  // namespace

Acquisition withOverrides(Acquisition acquisition, const MetaboliteSettings& settings) {
    if (settings.echo_ms) acquisition.echo_s = *settings.echo_ms / 1e3;
    if (settings.repetition_ms) acquisition.repetition_s = *settings.repetition_ms / 1e3;
    if (settings.mixing_ms) acquisition.mixing_s = *settings.mixing_ms / 1e3;
    if (settings.sequence) acquisition.sequence = kSequenceKeys[static_cast<int>(*settings.sequence)];
    return acquisition;
}

bool usesTypicalPulses(const MetaboliteSettings& settings, const Dataset& data) {
    return settings.pulses == Pulses::automatic ? data.fromScanner() : settings.pulses == Pulses::typical;
}

BasisPtr basisFromHeader(const Acquisition& acquisition, Index points, bool typical, const Job& job) {
    SimulationSettings settings = simulationFor(acquisition, points);
    settings.mhz = std::round(10 * settings.mhz) / 10;
    if (typical) settings.sequence = withTypicalPulses(settings.sequence, settings.mhz);
    const bool averaged = typical && settings.sequence.kind == SequenceKind::steam && !acquisition.mixing_s;
    const std::tuple key{settings, averaged, acquisition.start_s};

    static std::mutex lock;
    static std::pair<std::remove_const_t<decltype(key)>, BasisPtr> last;
    {
        const std::scoped_lock guard(lock);
        if (last.second && last.first == key) return last.second;
    }
    Basis basis = averaged ? meanOverMixingTimes(settings, job.silent()) : simulateBasis(settings, job);
    basis.acquisition.start_s = acquisition.start_s;  // a delay that came as the echo time is part of the signal
    const std::scoped_lock guard(lock);
    last = {key, std::make_shared<Basis>(std::move(basis))};
    return last.second;
}

BasisPtr basisFor(const Dataset& data, const MetaboliteSettings& settings, const Job& job) {
    if (settings.basis) return settings.basis;
    return basisFromHeader(withOverrides(data.fid(0).acquisition, settings), data.points(),
                           usesTypicalPulses(settings, data), job);
}

}  // namespace residua
