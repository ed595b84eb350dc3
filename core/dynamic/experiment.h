#pragma once

#include "core/base/job.h"
#include "core/dynamic/variables.h"

namespace residua {

/// The spectra that a law is fitted to: those that are used, aligned to each other, and averaged as the settings say.
struct Experiment {
    /// Unless `timed`, for a law that uses the clock, the order of the repeats of a condition means nothing.
    Experiment(const Dataset& data, const DynamicSettings& settings, bool timed, const Job& job);

    struct Spectrum {
        Fid fid;
        std::vector<Index> members;  ///< The columns of the data whose mean it is.
        double noise_sd = 0;
        double shift_hz = 0, phase_deg = 0;  ///< What the alignment took out of them, on average.
    };
    std::vector<Variable> variables;
    std::vector<Spectrum> spectra;
    /// Of the spectra with the TE and the TI of the strongest one, since others have other shapes.
    Fid mean;
    double overlap = 1;   ///< In how many of the spectra a column of the data stands, on average.
    bool has_conditions;  ///< As hasConditions().
    std::vector<std::string> notes;

    [[nodiscard]] Index size() const { return std::ssize(spectra); }
    [[nodiscard]] double valueOf(const Variable& variable, Index spectrum) const;
};

}  // namespace residua
