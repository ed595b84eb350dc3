#pragma once

#include "core/solve/result.h"

namespace residua {

/// The row's quantity in words, with its unit unless that is plain "a.u.".
[[nodiscard]] std::string titleOfQuantity(const Row& row);

}  // namespace residua
