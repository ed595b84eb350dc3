#pragma once

#include <array>
#include <map>
#include <optional>

#include "core/base/files.h"

namespace residua {

/// One scan of a study.
struct StudyEntry {
    std::string name;
    std::string group{};
    /// Absolute paths under "data", and any of "water", "ecc", "body", "mask", "skull", "brain", and
    /// "segmentation" or "gm", "wm" and "csf".
    std::map<std::string, std::string> files{};
    int slice = 0;                                  ///< If not 0, only this slice of a grid is fitted.
    std::optional<std::array<double, 3>> tissue{};  ///< Its own fractions of grey matter, white matter and CSF.

    bool operator==(const StudyEntry&) const = default;
};

/// The scans in data files, BIDS folders, and tables (.csv, .tsv, .xlsx, .list). A table has the column `file`, and may
/// have `water`, `ecc`, `group`, `name`, `body`, `mask`, `skull`, `brain`, `segmentation`, and `gm`, `wm` and `csf`
/// with numbers or files; a .list has a file on each line. Paths are relative to the table. Names that repeat get a
/// number.
[[nodiscard]] std::vector<StudyEntry> listStudy(const std::vector<Path>& sources,
                                                std::vector<std::string>* remarks = nullptr);

}  // namespace residua
