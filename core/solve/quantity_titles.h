#pragma once

#include "core/solve/result.h"

namespace residua {

/// The row's quantity in words, with its unit unless that is plain "a.u.".
[[nodiscard]] std::string titleOfQuantity(const Row& row);

/// Lists parameters in words, as "B (Width)" for "B linewidth_hz".
[[nodiscard]] std::string listOfParameters(std::vector<std::string> names);

}  // namespace residua
