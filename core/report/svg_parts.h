#pragma once

#include "core/solve/chart.h"

/// What the SVG figures share.
namespace residua {

/// Maps values onto a span of the page.
struct SvgAxis {
    double from, to;
    double low = kInfinity, high = -kInfinity;

    void include(double value) {
        if (!std::isfinite(value)) return;
        low = std::min(low, value);
        high = std::max(high, value);
    }
    [[nodiscard]] double span() const { return high > low ? high - low : 1; }
    [[nodiscard]] double operator()(double value) const {
        return from + (to - from) * (0.02 + 0.96 * (value - low) / span());
    }
    [[nodiscard]] std::vector<double> ticks() const {
        const double power = std::pow(10, std::floor(std::log10(span() / 2)));
        const double step = power * (span() / power > 10 ? 2 : span() / power > 5 ? 1 : 0.5);
        std::vector<double> values;
        for (int k = 0; k < 20 && (std::ceil(low / step) + k) * step <= high; ++k)
            values.push_back((std::ceil(low / step) + k) * step + 0.0);
        return values;
    }
};

inline constexpr const char* kSvgCentred = R"(text-anchor="middle")";
inline constexpr const char* kSvgEnded = R"(text-anchor="end")";

[[nodiscard]] std::string svgText(double x, double y, const char* attributes, const std::string& text);
/// A negative colour is a faint grey.
[[nodiscard]] std::string svgSeries(const ChartSeries& series, const SvgAxis& x, const SvgAxis& y);

}  // namespace residua
