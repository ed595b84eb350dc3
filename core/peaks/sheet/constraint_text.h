#pragma once

#include "core/peaks/prior_knowledge.h"

/// Constraints as they are typed into a table cell:
///
///     3.02                 free, starting at 3.02
///     3.02 [2.98 .. 3.06]  bounded; either side may be empty
///     3.02 ± 0.01          soft: a Gaussian prior, also typed +-; a fitted ratio or offset can have one too
///     =3.02                fixed
///     Cr   Cr*0.5   Cr*2/3   Cr+0.1   Cr-7Hz   linked
///     Cr*~0.5 [0 .. 1]     linked by a ratio that is fitted, within bounds; Cr+~0.1 likewise
///     (Cr + PCr) / 2       linked by any other formula of the peaks
namespace residua {

/// Throws Error with an explanation. `names` are those of all peaks.
[[nodiscard]] Constraint parseConstraint(std::string_view text, Quantity quantity,
                                         const std::vector<std::string>& names);

/// The inverse of parseConstraint, with numbers to `digits` significant digits.
[[nodiscard]] std::string formatConstraint(Constraint constraint, int digits = 12);

/// "doublet", "t", "3" and "1:2:1" all give relative heights.
[[nodiscard]] std::vector<double> parsePattern(std::string_view text);
[[nodiscard]] std::string formatPattern(const std::vector<double>& pattern);

}  // namespace residua
