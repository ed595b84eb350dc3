#include "core/edited/edited_basis.h"

#include "core/base/recent.h"
#include "core/scan/sequence_names.h"

namespace residua {
namespace {

/// The editing pulses of most scanners last this long, and their bandwidth times their length is about this
/// (Mikkelsen et al., NeuroImage 2017;159:32). Four sub-spectra have longer ones.
constexpr double kUsualEditingMs = 15, kHadamardEditingMs = 20, kEditingTimeBandwidth = 1.24;
/// An entry with less in the difference than this share of its own size is not edited.
constexpr double kLeastEditedShare = 0.02;

}  // namespace

Basis combine(const std::vector<Basis>& bases, const Contrast& contrast) {
    Basis sum = bases.at(0);
    for (BasisEntry& entry : sum.entries) {
        entry.samples.setZero();
        for (std::size_t k = 0; k < bases.size(); ++k) {
            const BasisEntry* own = bases[k].find(entry.name);
            if (own == nullptr || bases[k].entries.size() != sum.entries.size())
                throw Error(say("The bases of the sub-spectra must have the same entries."));
            entry.samples += contrast.weights.at(k) * own->samples;
        }
    }
    return sum;
}

Basis differenceBasis(const Basis& on, const Basis& off) {
    Basis difference = combine({on, off}, {"", {0.5, -0.5}});
    std::erase_if(difference.entries, [&](const BasisEntry& entry) {
        return entry.samples.norm() < kLeastEditedShare * off.find(entry.name)->samples.norm();
    });
    difference.description = say("Half the difference of {0}, and {1}", on.description, off.description);
    return difference;
}

std::vector<Basis> editedBases(const Dataset& data, const EditingScheme& scheme, const EditedSettings& settings,
                               const Job& job) {
    const Acquisition acquisition = data.fid(0).acquisition;
    std::vector<Basis> bases;
    if (settings.on_basis || settings.off_basis) {
        if (!settings.on_basis || !settings.off_basis || data.count() != 2)
            throw Error(say("Give a basis for ON and one for OFF, and data with two sub-spectra."));
        for (std::size_t k = 0; k < 2; ++k)
            bases.push_back(
                adapted(scheme.isOn(k) ? *settings.on_basis : *settings.off_basis, acquisition, data.points()));
        return bases;
    }
    SimulationSettings simulation = simulationFor(acquisition, data.points());
    simulation.mhz = std::round(10 * simulation.mhz) / 10;
    Sequence& sequence = simulation.sequence;
    sequence.kind = sequenceOf(data).kind.value_or(SequenceKind::press);
    if (settings.pulses == Pulses::typical || (settings.pulses == Pulses::automatic && data.fromScanner()))
        sequence = withTypicalPulses(sequence, simulation.mhz);
    sequence.editing = settings.editing.value_or(EditingPulses{.shape = {"gaussian", 0}});
    PulseShape& shape = sequence.editing.shape;
    if (shape.duration_ms == 0)
        shape.duration_ms =
            scheme.duration_ms.value_or(acquisition.echo_s > kLongEditingEchoS ? kHadamardEditingMs : kUsualEditingMs);
    if (shape.name == "gaussian" && !sequence.editing.bandwidth_hz && (data.fromScanner() || !scheme.duration_ms))
        sequence.editing.bandwidth_hz = 1e3 * kEditingTimeBandwidth / shape.duration_ms;
    static Recent<SimulationSettings, BasisPtr> recent(8);
    for (const std::vector<double>& places : scheme.pulses_ppm) {
        sequence.editing.ppm = places;
        const BasisPtr own =
            recent.get(simulation, [&] { return std::make_shared<Basis>(simulateBasis(simulation, job)); });
        bases.push_back(adapted(*own, acquisition, data.points()));
    }
    return bases;
}

}  // namespace residua
