#pragma once

#include "core/base/job.h"
#include "core/macromolecules/settings.h"
#include "core/peaks/peak_model.h"

/// Constraints on residual metabolite peaks. Ours have a fixed phase and an amplitude of either sign.
namespace residua {

/// Cr, NAA, Tau, Glu, Glx, Ins and Cho.
[[nodiscard]] std::vector<std::string> residualPresetNames();

/// Adds a metabolite's peaks, with the widths that they have at this field. Those that are there already stay.
void addResidualPreset(PeakSettings& settings, std::string_view metabolite, double mhz);

/// A residual at the narrow feature of `residue` that is nearest to `ppm`, named after a metabolite if one is there.
[[nodiscard]] Peak residualAt(const Fid& residue, double ppm, double reach_ppm, const PeakSettings& settings);

/// Adds the presets' peaks that stand clear of a smooth background in this one spectrum. Returns how many.
int addProposedResiduals(PeakSettings& settings, const Fid& data, const Job& job = {});

/// Centres the bounds of everything that is fitted on `values`, and at least halves them.
void tighten(PeakSettings& settings, const PeakValues& values, const Acquisition& acquisition);

/// The constraints as they apply to this spectrum, marked as made for it.
[[nodiscard]] MacromoleculeSettings calibratedFor(MacromoleculeSettings settings, const Fid& data);

/// A warning, if the constraints were made at another field.
[[nodiscard]] std::optional<std::string> fieldMismatch(const MacromoleculeSettings& settings, double mhz);

/// Adds the present constraints to the history. They replace the last iteration if `merge` is set and it has this
/// label.
void recordIteration(MacromoleculeSettings& settings, const std::string& label, bool merge);

}  // namespace residua
