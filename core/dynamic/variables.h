#pragma once

#include "core/data/dataset.h"
#include "core/dynamic/settings.h"

namespace residua {

/// All that a law may use: the entries of the dimensions' headers; TE, TI, TR and TM in ms, where a missing TI is
/// infinite, and `inverted`; the table's columns; each kind of event; and `n` and `t`, the spectra and the seconds
/// since the first one used. Throws Error if the table has another length than the data.
[[nodiscard]] std::vector<Variable> variablesOf(const Dataset& data, const DynamicSettings& settings);

[[nodiscard]] const Variable* findVariable(const std::vector<Variable>& variables, std::string_view name);
[[nodiscard]] std::vector<std::string> namesOf(const std::vector<Variable>& variables);

/// Whether the header says that the spectra were measured under different conditions.
[[nodiscard]] bool hasConditions(const Dataset& data);

/// A heading for each variable, and a row for each spectrum. Columns of text are left out, with a remark.
[[nodiscard]] std::vector<Variable> parseVariables(std::string_view text, std::vector<std::string>* remarks = nullptr);

/// A BIDS events table: onset and duration in seconds, and trial_type if there are several kinds.
[[nodiscard]] std::vector<TaskEvent> parseEvents(std::string_view text, std::vector<std::string>* remarks = nullptr);

}  // namespace residua
