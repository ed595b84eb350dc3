#pragma once

#include "core/analysis/preparation.h"

/// What the header lacks is inferred once for all scans of one protocol, so that the choice adds no scatter to a study.
namespace residua {

/// The scans of a study decide by the first few of each protocol.
inline constexpr std::size_t kScansThatDecide = 8;

/// The protocol of a scan whose fit has something to infer, or a header to check; otherwise empty.
[[nodiscard]] std::string openProtocol(const Signals& prepared, const Recipe& recipe);

/// The decision of the first kScansThatDecide of `count` scans that are of this protocol. scan(k) gives the k-th, and
/// is called in order. Scans that cannot be read or prepared are passed over; if the decision fails, there is none, and
/// each scan will fail or decide for itself.
[[nodiscard]] std::optional<Inference> decideProtocol(const std::string& protocol, std::size_t count,
                                                      const std::function<Scan(std::size_t)>& scan, const Job& job);

/// Puts the decision of its protocol into each scan's recipe.
void decideTogether(std::vector<Scan>& scans, const Job& job = {});

/// `recipe` with the models that its metabolite fit learns from the single voxels among `count` scans, in place of any
/// that it had. scan(k) gives the k-th, on any thread. Throws Error for another method, or if nothing can be learnt.
[[nodiscard]] Recipe withLearntModels(Recipe recipe, std::size_t count, const std::function<Scan(std::size_t)>& scan,
                                      const Job& job = {});

/// The description of a scan, with the sequence and the echo time inferred if they can be.
[[nodiscard]] ScanDescription describeFully(const Scan& scan, const Job& job = {});

}  // namespace residua
