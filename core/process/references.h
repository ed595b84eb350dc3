#pragma once

#include "core/process/steps.h"
#include "core/scan/corrections.h"

namespace residua {

/// The water that belongs to one FID of processed data, on the data's scale; nothing if there is no reference, or a
/// grid's is empty there. Throws Error if the reference does not suit the data.
[[nodiscard]] std::optional<Fid> waterFor(const Signals& prepared, Index column);

/// The signals with the user's sequence, times and nucleus in their headers. A time that the references shared with the
/// data is corrected in them too. A reference grid is put into the data's order. Nothing is copied unless something
/// changes.
[[nodiscard]] Signals corrected(Signals input, const ScanCorrections& told);

/// The reference may have another length and bandwidth than the data.
void correctEddyCurrents(Signals& io, const EddyStep& step, const Job& job);

}  // namespace residua
