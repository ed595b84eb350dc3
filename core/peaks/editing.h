#pragma once

#include "core/peaks/peak_model.h"

/// Changes to a list of peaks that keep its links whole.
namespace residua {

/// "A", "B", ... "AA": the first that is not taken. Names without digits never form a multiplet by accident.
[[nodiscard]] std::string unusedPeakName(const PeakSettings& settings);

/// Links and derived quantities follow. Throws Error if the name is taken or not allowed.
void renamePeak(PeakSettings& settings, std::size_t peak, const std::string& name);

/// What followed the peak takes over its constraint or becomes free; derived quantities that name it are dropped.
void removePeak(PeakSettings& settings, std::size_t peak, const Acquisition& acquisition);

/// Sets the starting or fixed value, within its bounds. For a linked parameter, it moves what that follows.
void movePeak(PeakSettings& settings, std::size_t peak, Quantity quantity, double value,
              const Acquisition& acquisition);

/// How far a parameter is usually let stray from a value that is roughly known.
[[nodiscard]] double usualLeeway(Quantity quantity, double value, double mhz);

/// A link to `source` that keeps the peak's value: by a ratio for an amplitude or a width, otherwise by an offset.
[[nodiscard]] Constraint keepingLink(const PeakSettings& settings, const PeakValues& values, std::size_t peak,
                                     std::size_t source, Quantity quantity);

/// Makes these values the starts of everything that is fitted.
void adoptValues(PeakSettings& settings, const PeakValues& values, const Acquisition& acquisition);

/// What to draw after an edit, before the refit is in: the last fit where the constraints are the same as they were
/// for it, and the new starting values elsewhere.
[[nodiscard]] PeakValues previewValues(const PeakSettings& settings, const PeakSettings& fitted_settings,
                                       const PeakValues& fitted, const Acquisition& acquisition);

}  // namespace residua
