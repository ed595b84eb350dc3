#pragma once

#include "core/solve/result.h"

namespace residua {

/// The chart's series as an SVG element; empty if it has none.
[[nodiscard]] std::string svgOf(const Chart& chart, double width = 800, double height = 365);

/// Likewise as a file of its own.
[[nodiscard]] std::string svgFileOf(const Chart& chart);

/// A file of its own, with pairs of pictures one above the other.
[[nodiscard]] std::string svgFigure(const std::vector<Chart>& pictures);

/// Data, fit and residual as a chart.
[[nodiscard]] Chart chartOf(const Curves& curves);

}  // namespace residua
