#pragma once

#include "core/base/job.h"
#include "core/data/fid.h"
#include "core/metabolites/settings.h"

/// The scans of one protocol share the shape of their macromolecules, the stiffness that their baseline needs, and the
/// small shifts of their compounds. Each scan alone knows these poorly, and passes that on to its amounts.
namespace residua {

/// Fewer scans of a protocol teach nothing.
inline constexpr std::size_t kFewestTeachingScans = 3;

/// A spectrum, and the settings with its sample, sequence and times resolved.
struct TeachingScan {
    Fid data;
    MetaboliteSettings settings;
};

/// A model for each protocol that has enough scans whose ordinary fit is trusted. Its values are the most probable ones
/// under the usual priors, given all those scans with everything else, their amounts too, left free in each. Their
/// errors are those of the posterior. The baseline's variances are the medians of the scans' own.
[[nodiscard]] std::vector<LearntModel> learnModels(std::vector<TeachingScan> scans, const Job& job = {});

}  // namespace residua
