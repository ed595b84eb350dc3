#pragma once

#include "core/base/job.h"
#include "core/metabolites/settings.h"
#include "core/solve/result.h"

/// Fits of the same spectra under several sequences and echo times, so that they can be compared.
namespace residua {

/// PRESS and semi-LASER are no shorter than this on a scanner for humans. One for animals is that many times faster.
inline constexpr double kShortestDoubleEchoMs = 18, kAnimalEchoFactor = 3;

/// A spectrum that stands for its protocol.
struct Probe {
    Fid data;
    std::optional<Fid> water{};  ///< On the data's scale.
};

struct Candidate {
    SequenceKind sequence;
    double echo_ms;
    Pulses pulses;
    /// Minus twice the log of how probable it is, up to a constant. The caller gives its prior; fitCandidates() adds
    /// what the data say, as the mean over the probes. That is tempered, since no candidate is exactly right.
    double cost = 0;
    std::vector<FitResult> fits{};  ///< Without curves, one for each probe.

    /// The mean over the probes of a row under "(overall)".
    [[nodiscard]] double overall(const char* quantity) const;
};

/// Fits every probe under every candidate, with the settings' sample, times and water scaling and otherwise the
/// defaults.
void fitCandidates(std::vector<Candidate>& candidates, const std::vector<Probe>& probes,
                   const MetaboliteSettings& settings, const Job& job);

[[nodiscard]] const Candidate& bestOf(const std::vector<Candidate>& candidates);

/// Adds the best of the fitted `candidates` at these further echo times.
void addEchoTimes(std::vector<Candidate>& candidates, const std::vector<double>& echoes_ms,
                  const std::vector<Probe>& probes, const MetaboliteSettings& given, const Job& job);

/// The row against which those of the same quantity are measured: the largest of tNAA, tCr and tCho. 0 if there is
/// none.
[[nodiscard]] double yardstickOf(const FitResult& result, const std::string& quantity);

/// The main ratio that differs most between two candidates, as a share of its value in the first.
[[nodiscard]] std::pair<std::string, double> largestDifference(const Candidate& first, const Candidate& second);

/// Fits the probes under the stated protocol and its neighbours in sequence and TE. There is a finding if one of those
/// fits clearly better and gives other numbers.
[[nodiscard]] std::vector<Finding> checkHeader(const Candidate& stated, bool for_animals,
                                               const std::vector<Probe>& probes, const MetaboliteSettings& settings,
                                               const Job& job);

}  // namespace residua
