#pragma once

#include "core/base/job.h"
#include "core/data/acquisition.h"
#include "core/spin/sequence.h"
#include "core/spin/spin_system.h"

namespace residua {

/// A spectrum as infinitely narrow lines, with their amplitudes at the echo's top.
struct Sticks {
    std::vector<double> ppm;
    std::vector<Complex> amplitudes;

    /// Their FID, with a Lorentzian decay from time zero.
    [[nodiscard]] VectorXcd fid(const Acquisition& acquisition, Index points, double linewidth_hz) const;
};

/// Simulates spin groups under one sequence, by the density matrix with strong coupling and without relaxation.
///
/// Crushers are modelled as the choice of one coherence order after each pulse. Slice gradients are resolved in space,
/// but one direction at a time: the state is averaged over a direction before the next begins, so that the cost of the
/// directions adds. Signals are scaled so that an uncoupled proton at the carrier gives 1.
class SpinSimulator {
public:
    /// `echo_times_ms` replace the sequence's own. The pulses are computed once for all of them.
    SpinSimulator(const Sequence& sequence, double mhz, const std::vector<double>& echo_times_ms);

    /// One for each echo time. Safe to call from several threads.
    [[nodiscard]] std::vector<Sticks> operator()(const SpinGroup& group, const Job& job = {}) const;

    /// Everything that the result for a group depends on, as bytes.
    [[nodiscard]] std::string fingerprint(const SpinGroup& group) const;

private:
    [[nodiscard]] std::vector<Sticks> unscaled(const SpinGroup& group, bool edits, const Job& job) const;
    [[nodiscard]] std::vector<double> offsetsHz(const std::optional<Pulse>& pulse) const;

    Sequence sequence_;
    double mhz_;
    std::vector<std::vector<std::vector<Event>>> programs_;  ///< One for each echo time.
    std::array<std::optional<Pulse>, 4> pulses_;             ///< By Event::Kind; empty if ideal.
    std::vector<Complex> reference_;
};

/// simulator(group), kept under $XDG_CACHE_HOME/residua. An entry is used only if its whole fingerprint and its
/// checksum match. The oldest entries go when there are more than 256 MiB, and a cache that cannot be written is no
/// error.
[[nodiscard]] std::vector<Sticks> cachedSticks(const SpinSimulator& simulator, const SpinGroup& group, const Job& job);

}  // namespace residua
