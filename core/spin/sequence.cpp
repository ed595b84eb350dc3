#include "core/spin/sequence.h"

#include <fmt/ranges.h>

namespace residua {

namespace {

/// MEGA-semi-LASER plays three refocusing pulses early, which leaves room for the editing pulses. The second of those
/// ends this long before the echo.
constexpr std::array kEarlyRefocusingS{0.004, 0.010, 0.016};
constexpr double kAfterEditingS = 0.001;

std::vector<std::vector<Event>> editedEventsOf(const Sequence& sequence) {
    using enum Event::Kind;
    const bool laser = sequence.kind == SequenceKind::semi_laser;
    if (!laser && sequence.kind != SequenceKind::press)
        throw Error(say("Editing can be simulated for PRESS and semi-LASER, but not for {0}.", keyOf(sequence.kind)));
    const double te = sequence.te_ms / 1e3;
    const double half = sequence.editing.shape.duration_ms / 2e3 - 1e-9;
    const double before = laser ? kEarlyRefocusingS[2] : sequence.firstEchoMs() / 2e3;
    const double last = before + te / 2 - (laser ? kEarlyRefocusingS[1] - kEarlyRefocusingS[0] : 0);
    const double usual = laser ? std::min((before + last) / 2, te / 2 - half - kAfterEditingS) : (before + last) / 2;
    const double first = sequence.editing.first_ms.value_or(1e3 * usual) / 1e3;
    const double second = first + te / 2;
    if (std::min({first - before, last - first, second - last, te - second}) < half)
        throw Error(say("Editing pulses of {0:.4g} ms do not fit into TE {1:.4g} ms. Shorten them, or correct TE.",
                        sequence.editing.shape.duration_ms, sequence.te_ms));
    const std::vector<Event> end{{refocus, -1, second - last}, {edit, -1, te - second}};
    if (!laser) return {{{excite, -1, before}}, {{refocus, 1, first - before}, {edit, 1, last - first}}, end};
    const auto gap = [&](std::size_t k) { return kEarlyRefocusingS.at(k + 1) - kEarlyRefocusingS.at(k); };
    return {{{excite, -1, kEarlyRefocusingS[0]}},
            {{refocus, 1, gap(0)}, {refocus, -1, gap(1)}},
            {{refocus, 1, first - before}, {edit, 1, last - first}, end[0], end[1]}};
}

}  // namespace

double Sequence::firstEchoMs() const {
    return te1_ms.value_or(kind == SequenceKind::semi_laser ? te_ms / 2 : std::min(te_ms / 2, 14.0));
}

bool Sequence::shaped() const {
    return !excitation.ideal() ||
           (!refocusing.ideal() && kind != SequenceKind::pulse_acquire && kind != SequenceKind::steam);
}

std::string describe(const Sequence& s) {
    const std::array timings{say("pulse-acquire"), say("spin echo, TE {0:.4g} ms", s.te_ms),
                             say("PRESS, TE {0:.4g} + {1:.4g} ms", s.firstEchoMs(), s.te_ms - s.firstEchoMs()),
                             say("STEAM, TE {0:.4g} ms, TM {1:.4g} ms", s.te_ms, s.tm_ms),
                             say("semi-LASER, TE {0:.4g} + {1:.4g} ms", s.firstEchoMs(), s.te_ms - s.firstEchoMs())};
    std::string timing = timings[static_cast<int>(s.kind)];
    if (!s.editing.ppm.empty())
        timing =
            say("{0}, editing at {1} ppm ({2}, {3:.4g} ms)", timing, fmt::format("{}", fmt::join(s.editing.ppm, " + ")),
                s.editing.shape.name, s.editing.shape.duration_ms);
    if (!s.shaped()) return say("{0}, ideal pulses", timing);
    const auto named = [](const PulseShape& pulse) {
        return pulse.ideal() ? say("ideal") : fmt::format("{} ({:.4g} ms)", pulse.name, pulse.duration_ms);
    };
    return say("{0}, excitation {1}, refocusing {2}, {3} positions per direction, centred on {4:.4g} ppm", timing,
               named(s.excitation), named(s.refocusing), s.positions, s.carrier_ppm);
}

Sequence withTypicalPulses(Sequence sequence, double mhz) {
    if (sequence.kind == SequenceKind::pulse_acquire || sequence.kind == SequenceKind::steam) return sequence;
    const bool adiabatic = sequence.kind == SequenceKind::semi_laser;
    // Human scanners are limited by B1, which fixes the bandwidth in Hz; those for animals have B1 to spare.
    const double usual_ms = (adiabatic ? 4.5 : 5.2) * (mhz > 310 ? 0.5 : 1);
    const double shorter_echo_ms = sequence.kind == SequenceKind::spin_echo
                                       ? sequence.te_ms
                                       : std::min(sequence.firstEchoMs(), sequence.te_ms - sequence.firstEchoMs());
    const double duration_ms = std::min(usual_ms, (adiabatic ? 0.35 : 0.5) * shorter_echo_ms);
    if (!(duration_ms >= 0.5)) return sequence;
    sequence.refocusing = {adiabatic ? "adiabatic" : "optimised", duration_ms};
    sequence.positions = 24;
    return sequence;
}

std::vector<std::vector<Event>> eventsOf(const Sequence& sequence) {
    using enum Event::Kind;
    if (sequence.positions < 1 || sequence.positions > 256)
        throw Error(say("The number of positions must be from 1 to 256."));
    const double te = sequence.te_ms / 1e3;
    const double first = sequence.firstEchoMs() / 1e3;
    const double second = te - first;
    const bool two_echoes = sequence.kind == SequenceKind::press || sequence.kind == SequenceKind::semi_laser;
    if (!(te >= 0 && te <= 10 && sequence.tm_ms >= 0) || (two_echoes && !(first >= 0 && second >= 0))) {
        throw Error(say("The times of this sequence are impossible: {0}.", describe(sequence)));
    }
    if (!sequence.editing.ppm.empty()) return editedEventsOf(sequence);
    switch (sequence.kind) {
        case SequenceKind::pulse_acquire:
            return {{{excite, -1, 0}}};
        case SequenceKind::spin_echo:
            return {{{excite, 1, te / 2}}, {{refocus, -1, te / 2}}};
        case SequenceKind::press:
            return {{{excite, -1, first / 2}}, {{refocus, 1, te / 2}}, {{refocus, -1, second / 2}}};
        case SequenceKind::steam:
            return {{{excite, 1, te / 2}}, {{store, 0, sequence.tm_ms / 1e3}}, {{excite, -1, te / 2}}};
        case SequenceKind::semi_laser:
            break;
    }
    return {{{excite, -1, first / 4}},
            {{refocus, 1, first / 2}, {refocus, -1, te / 4}},
            {{refocus, 1, second / 2}, {refocus, -1, second / 4}}};
}

}  // namespace residua
