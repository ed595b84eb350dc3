#pragma once

#include "core/metabolites/settings.h"
#include "core/peaks/prior_knowledge.h"

namespace residua {

/// Something of the experiment, with a value for each spectrum of the data.
struct Variable {
    std::string name;
    std::vector<double> values{};

    [[nodiscard]] bool varies() const {
        return std::ranges::adjacent_find(values, std::not_equal_to()) != values.end();
    }
    bool operator==(const Variable&) const = default;
};

/// A time of stimulation, counted from the first spectrum of the data.
struct TaskEvent {
    std::string name;
    double onset_s = 0, duration_s = 0;
    bool operator==(const TaskEvent&) const = default;
};

/// Whether spectra with the same variables are averaged. Automatically they are if the header tells conditions apart.
enum class Repeats { automatic, average, keep };

inline constexpr Index kMostLawSpectra = 10000;

struct DynamicSettings {
    PeakSettings peaks{};  ///< If it has none, the model is the linear combination.
    MetaboliteSettings metabolites{};
    std::string law{};  ///< See core/laws/laws.h.

    std::vector<Variable> table{};  ///< In place of the header's variables of the same names.
    std::vector<TaskEvent> events{};
    double rest_s = 0,
           task_s = 0;          ///< If the second is not 0, they alternate, and the task is the variable `stimulus`.
    bool haemodynamic = false;  ///< Whether events and tasks are convolved with that response.

    int first = 1, last = 0;  ///< The spectra that are used, counted from 1; 0 is the last of all.
    std::vector<int> left_out{};
    Repeats repeats = Repeats::automatic;
    int block = 1;         ///< How many successive spectra are averaged,
    bool sliding = false;  ///< and whether such a block starts at every one.
    bool frequency_drifts = true, phase_drifts = true, width_drifts = true;

    bool operator==(const DynamicSettings&) const = default;
};

}  // namespace residua
