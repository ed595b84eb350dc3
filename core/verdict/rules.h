#pragma once

#include "core/verdict/measurements.h"

namespace residua {

/// Records convergence and the noise, and adds the finding of every rule that these measurements and the result's rows
/// meet. No rule depends on its place in the table, and none takes a finding back. A rule may name the codes that would
/// explain what it sees, and is silent if a rule of one of those is met. Of rules that say the same, the heaviest
/// speaks. Each layer may judge what it alone can measure.
void judge(const Measurements& measured, FitResult& result);

/// Every rule with its limits and their reason, as a table in Markdown.
[[nodiscard]] std::string rulesTable();

}  // namespace residua
