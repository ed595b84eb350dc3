#pragma once

#include "core/peaks/peak_model.h"
#include "widgets/plots/spectrum_plot.h"

/// The bounds and the links of one peak, as things to drag on the plot.
namespace residua {

/// `tops` holds each peak's top, in ppm and height.
[[nodiscard]] std::vector<Handle> constraintHandles(const PeakSettings& settings, const PeakValues& values, int peak,
                                                    const std::vector<QPointF>& tops, double mhz);

/// Follows one of them to where it was dragged. `before` holds the values at the start of the drag.
void dragConstraint(PeakSettings& settings, const PeakValues& before, const Handle& handle, QPointF place, double mhz);

}  // namespace residua
