#pragma once

#include "core/process/steps.h"
#include "core/scan/description.h"
#include "core/series/series_design.h"
#include "core/solve/result.h"

namespace residua {

/// Concentrations, T1, T2 and the macromolecule background from one simultaneous fit of all spectra.
///
/// Rows: `concentration` (from the water, or else relative to the assumed tCr) and `amplitude` for metabolites and
/// sums; `t1_ms` and `t2_ms` for the groups, and for the background's, MM1 and so on, with their `amplitude`. The
/// result's `details` is its BackgroundTable.
[[nodiscard]] FitResult fitSeries(const Signals& prepared, const SeriesSettings& settings,
                                  const ScanCorrections& told = {}, const Job& job = {});

/// The settings' sequence, with the kind and TM that the scan has if that is to decide.
[[nodiscard]] Sequence sequenceOfSeries(const SeriesSettings& settings, const ScanDescription& scan);

}  // namespace residua
