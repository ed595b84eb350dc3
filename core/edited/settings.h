#pragma once

#include "core/metabolites/settings.h"

namespace residua {

/// With `automatic`, the header's pulses, or else what the sub-spectra show.
enum class EditingProtocol { automatic, gaba, mm_suppressed, gsh, hermes, hercules };

struct EditedSettings {
    EditingProtocol protocol = EditingProtocol::automatic;
    std::optional<EditingPulses> editing{};  ///< In place of the header's, or of typical ones. Its `ppm` is not used.
    Pulses pulses = Pulses::automatic;       ///< Those that localise.
    BasisPtr on_basis{}, off_basis{};        ///< Both or neither, for two sub-spectra.
    bool swapped = false;                    ///< Exchanges ON and OFF.
    /// Added to the alignment of the ON spectra to the others. Unless both are 0, the fit does not refine it.
    double shift_hz = 0, phase_deg = 0;
    bool difference_only = false;  ///< The sum then gives only the line shape and the references.
    PpmRange range{0.5, 4.2};
    /// An adaptive one also takes up the macromolecules at 0.9 ppm, by which GABA+ is split.
    BaselineKind baseline = BaselineKind::uniform;
    double baseline_per_ppm = 1.8;  ///< Of each difference, if it is uniform.
    double coedited_ratio = 1;      ///< Of the macromolecules at 3.0 ppm to those at 0.9 ppm, per proton.
    bool steady = true;             ///< As in MetaboliteSettings.
    WaterScaling water{};

    bool operator==(const EditedSettings&) const = default;
};

}  // namespace residua
