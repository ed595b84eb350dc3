#pragma once

#include "core/project/project.h"

namespace residua {

/// A finished macromolecule spectrum, with a record of how it was made.
struct MacromoleculeProduct {
    std::vector<BasisEntry> entries;
    Dataset spectrum;  ///< Their sum.
    std::vector<std::string> warnings;
};

/// Processes each scan and removes its residual peaks by its own recipe, averages the residues if there are several,
/// and finishes the result as the first scan's recipe says.
[[nodiscard]] MacromoleculeProduct makeMacromolecules(const std::vector<Scan>& scans, const Job& job = {});

}  // namespace residua
