#pragma once

#include "core/peaks/prior_knowledge.h"
#include "core/signal/lines.h"

namespace residua {

/// Names lines from their shifts, after the spectrum's own reference has been found.
class PeakNamer {
public:
    explicit PeakNamer(const Fid& data);

    /// A peak with a name that `settings` lack, and the pattern and J if it is known as a multiplet. A line that is
    /// not known is named by its shift.
    [[nodiscard]] Peak operator()(const SeenLine& line, const PeakSettings& settings) const;

private:
    Acquisition acquisition_;
    double reference_ppm_ = 0;
    bool landmarks_found_ = false;
};

}  // namespace residua
