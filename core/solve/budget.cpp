#include "core/solve/budget.h"

#include <numeric>

#include "core/base/message.h"

namespace residua {

const char* keyOf(Cause cause) {
    return std::array{"noise",  "misfit", "macromolecules", "baseline",   "line_shape",
                      "pulses", "priors", "water",          "relaxation", "tissue"}
        .at(static_cast<std::size_t>(cause));
}

std::string titleOf(Cause cause) {
    return std::array{say("Noise (CRLB)"), say("Misfit"),          say("Macromolecules"), say("Baseline"),
                      say("Line shape"),   say("Pulses"),          say("Priors"),         say("Water"),
                      say("Relaxation"),   say("Tissue fractions")}
        .at(static_cast<std::size_t>(cause));
}

std::string remedyFor(Cause cause) {
    return std::array{say("Scan longer, or use a larger voxel."),
                      say("Find what the residual holds, and add it to the model."),
                      say("Measure the macromolecules, or let the study learn them."),
                      say("Suppress water and outer lipid better, or measure the macromolecules."),
                      say("Shim better, correct eddy currents, or use ratios."),
                      say("Simulate the basis with the scanner's own sequence, TE and pulses."),
                      say("Only a higher SNR or better resolved lines let the data decide."),
                      say("Give the water content of this tissue."),
                      say("Use a shorter TE and a longer TR, or measure the relaxation times."),
                      say("Give the voxel's tissue fractions, from a good segmentation.")}
        .at(static_cast<std::size_t>(cause));
}

double Budget::sd(Cause cause) const {
    return std::sqrt(std::max(0.0, variances_.at(static_cast<std::size_t>(cause))));
}

double Budget::total() const {
    return std::sqrt(std::max(0.0, std::accumulate(variances_.begin(), variances_.end(), 0.0)));
}

Budget Budget::times(double factor) const {
    Budget scaled = *this;
    for (double& variance : scaled.variances_) variance *= square(factor);
    return scaled;
}

}  // namespace residua
