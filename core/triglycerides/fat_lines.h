#pragma once

#include "core/data/fid.h"
#include "core/triglycerides/settings.h"

namespace residua {

/// The echo time that T2 correction uses; nothing if it is off. Throws Error if it is needed and unknown.
[[nodiscard]] std::optional<double> correctedEchoS(const Fid& data, const TriglycerideSettings& settings);

/// What saturation leaves of a group. Throws Error if it has a T1 and TR is unknown.
[[nodiscard]] double unsaturatedShare(std::size_t group, const Acquisition& acquisition,
                                      const TriglycerideSettings& settings);

/// A column for each group: the signal of one of its protons on the grid of `like`, with whatever the settings have of
/// relaxation and coupling.
[[nodiscard]] MatrixXcd fatLines(const Fid& like, const TriglycerideSettings& settings);

}  // namespace residua
