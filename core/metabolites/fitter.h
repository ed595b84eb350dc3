#pragma once

#include "core/metabolites/spectrum_fit.h"

namespace residua {

/// Linear-combination fitting. Building one does everything that does not depend on the samples, so that it can then
/// fit many spectra of one acquisition, on any threads.
///
/// Rows: `amplitude`, `ratio` (to tCr by default) and, with water, `concentration` for each entry and sum; and under
/// "(overall)", `snr`, `linewidth_hz`, `shift_ppm`, `phase_deg`, `delay_ms`, `baseline_per_ppm` and
/// `residual_to_noise`. The SDs include the priors and the baseline, and use the residual's size where that exceeds the
/// noise. The CRLBs do neither.
class MetaboliteFitter {
public:
    MetaboliteFitter(const Acquisition& acquisition, Index points, MetaboliteSettings settings, const Job& job = {})
        : setup_(acquisition, points, std::move(settings), job) {}

    explicit MetaboliteFitter(CombinationSetup setup) : setup_(std::move(setup)) {}

    [[nodiscard]] const CombinationSetup& setup() const { return setup_; }
    [[nodiscard]] FitResult fit(const Fid& data, const Fid* water = nullptr, const SpectrumHints& hints = {},
                                const Job& job = {}) const;

    /// A shift beyond this may be a false match.
    static constexpr double kFarShiftPpm = 0.15;

private:
    CombinationSetup setup_;
};

}  // namespace residua
