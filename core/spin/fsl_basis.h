#pragma once

#include "core/spin/basis.h"

/// FSL-MRS keeps a basis set as a folder with one JSON file for each entry.
namespace residua {

/// A basis of that one entry. Throws Error.
[[nodiscard]] Basis parseFslEntry(std::string_view text);

[[nodiscard]] std::string encodeFslEntry(const Basis& basis, const BasisEntry& entry);

}  // namespace residua
