#pragma once

#include "core/data/dataset.h"

namespace residua {

/// A brain under editing pulses at 3 T, with co-edited macromolecules, residual water and an uneven line.
struct EditedSample {
    std::vector<std::vector<double>> pulses_ppm{{7.5}, {1.9}};
    double echo_ms = 68;
    double gaba_mm = 1.4, coedited_mm = 1, gsh_mm = 1.8;  ///< tCr is 8 mM.
    Index cycles = 32;
    double noise_sd = 2;
    double drift_hz = 3;
    unsigned seed = 1;
};

/// Its transients, interleaved and unlabelled, and marked as simulated.
[[nodiscard]] Dataset simulateEdited(const EditedSample& sample);

}  // namespace residua
