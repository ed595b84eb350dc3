#pragma once

#include "core/data/fid.h"
#include "core/model/baseline.h"
#include "core/signal/narrow_band.h"

namespace residua {

/// How the data differ from the basis.
struct Alignment {
    double shift_ppm = 0;
    double phase_deg = 0;
};

/// The Gaussian width that lines are taken to have before anything is fitted.
[[nodiscard]] double startingWidthHz(double mhz);

/// Tries every shift within `reach_ppm` at its best phase, and returns the one at which a non-negative combination of
/// the whole basis explains most of the data. No particular peak needs to be present. One search serves many
/// spectra of one acquisition.
class BasisSearch {
public:
    BasisSearch(const Acquisition& acquisition, const NarrowBand& band, const std::vector<VectorXcd>& reduced,
                Smoother baseline, double reach_ppm);

    [[nodiscard]] Alignment operator()(const Fid& data) const;

private:
    NarrowBand band_;
    Smoother baseline_;
    Bins shifts_;
    std::vector<VectorXcd> entries_;
    MatrixXd mutual_, inverse_;  ///< The entries' overlaps with each other, which hardly depend on a common shift.
};

}  // namespace residua
