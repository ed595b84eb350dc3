#include "core/report/svg_chart.h"

#include "core/base/message.h"
#include "core/data/image.h"
#include "core/process/tools/phasing.h"
#include "core/report/html.h"
#include "core/report/result_layout.h"
#include "core/report/svg_parts.h"
#include "core/signal/fourier.h"
#include "core/signal/spectrum.h"

namespace residua {
namespace {

constexpr std::array kSvgColours{"#222", "#d55e00", "#0072b2", "#009e73", "#cc79a7", "#e69f00", "#56b4e9"};

/// From dark violet to yellow with steadily rising lightness, like viridis.
std::string svgShade(double share) {
    const Eigen::Matrix<double, 5, 3> anchors{
        {68, 1, 84}, {59, 82, 139}, {33, 145, 140}, {94, 201, 98}, {253, 231, 37}};
    const Index below = std::min<Index>(3, static_cast<Index>(4 * share));
    const Eigen::RowVector3d rgb =
        anchors.row(below) + (4 * share - real(below)) * (anchors.row(below + 1) - anchors.row(below));
    return fmt::format("rgb({:.0f},{:.0f},{:.0f})", rgb[0], rgb[1], rgb[2]);
}

/// The colours end at the 95th percentile, so that a few voxels do not darken the rest.
std::string svgPicture(const Chart& chart, const std::string& placement = R"(width="100%")") {
    constexpr int kShades = 48;
    const Eigen::ArrayXf values = chart.image.reshaped().cast<float>();
    const double low = std::min(0.0, percentile(values, 5));
    const double high = percentile(values, 95);
    if (!(high > low)) return {};
    std::array<std::string, kShades> cells;
    for (Index k = 0; k < values.size(); ++k) {
        if (!std::isfinite(values[k])) continue;
        const Index x = k % chart.image.rows();
        cells[static_cast<int>(std::clamp(kShades * (values[k] - low) / (high - low), 0.0, kShades - 1.0))] +=
            fmt::format("M{} {}h1v1h-1z", chart.spectrum_axis ? chart.image.rows() - 1 - x : x,
                        chart.image.cols() - 1 - k / chart.image.rows());
    }
    std::string picture;
    std::string bar;
    for (int k = 0; k < kShades; ++k) {
        const std::string shade = svgShade((k + 0.5) / kShades);
        picture += fmt::format(R"(<path fill="{}" d="{}"/>)", shade, cells[k]);
        bar += fmt::format(R"(<path fill="{}" d="M318 {}h14v5h-14z"/>)", shade, 265 - 5 * k);
    }
    const char* const middle = kSvgCentred;
    const char* const end = kSvgEnded;
    const auto number = [](double value) { return fmt::format("{:.3g}", value); };
    const auto [left, right] = chart.spectrum_axis ? std::pair{chart.x_span.second, chart.x_span.first} : chart.x_span;
    return fmt::format(
               R"svg(<svg viewBox="0 0 400 310" {} font-size="13"><g shape-rendering="crispEdges">{}<g transform="translate(60 30) scale({} {})">{}</g></g>)svg",
               placement, bar, 240 / real(chart.image.rows()), 240 / real(chart.image.cols()), picture) +
           R"(<path fill="none" stroke="#888" d="M60 30h240v240h-240z"/>)" + svgText(180, 18, middle, chart.title) +
           svgText(180, 300, middle, chart.x_label) +
           svgText(-150, 30, R"svg(text-anchor="middle" transform="rotate(-90)")svg", chart.y_label) +
           svgText(60, 285, middle, number(left)) + svgText(300, 285, middle, number(right)) +
           svgText(55, 270, end, number(chart.y_span.first)) + svgText(55, 40, end, number(chart.y_span.second)) +
           svgText(337, 270, "", number(low)) + svgText(337, 40, "", number(high)) +
           svgText(-150, 350, R"svg(text-anchor="middle" transform="rotate(-90)")svg", chart.image_label) + "</svg>\n";
}

std::string svgColour(int colour) {
    return colour < 0 ? "#bbb" : kSvgColours[colour % kSvgColours.size()];
}

/// Water that is no component is left out if it would dwarf the rest.
PpmRange shownRange(const Curves& curves) {
    constexpr PpmRange kWithWater{0, 5.8}, kWithoutWater{0, 4.2}, kAroundWater{4.3, 5.8};
    constexpr double kDwarfingRatio = 2, kMostComponentShare = 0.2;
    const Acquisition& acquisition = curves.data.acquisition;
    if (curves.fitted_range) return *curves.fitted_range;
    if (acquisition.nucleus != "1H") return usualRange(acquisition);
    const Bins wet(acquisition, curves.data.size(), kAroundWater);
    const Bins dry(acquisition, curves.data.size(), kWithoutWater);
    if (curves.components.empty() || wet.size() == 0 || dry.size() == 0) return kWithWater;
    const auto ratio = [&](const VectorXcd& samples) {
        return wet.of(samples).cwiseAbs().maxCoeff() / dry.of(samples).cwiseAbs().maxCoeff();
    };
    const auto reaches = [&](const Component& one) { return ratio(one.samples) > kMostComponentShare; };
    return ratio(curves.data.samples) > kDwarfingRatio && std::ranges::none_of(curves.components, reaches)
               ? kWithoutWater
               : kWithWater;
}

}  // namespace

std::string svgText(double x, double y, const char* attributes, const std::string& text) {
    return fmt::format(R"(<text x="{:.0f}" y="{:.0f}" {}>{}</text>)", x, y, attributes, escapedHtml(text));
}

std::string svgSeries(const ChartSeries& series, const SvgAxis& x, const SvgAxis& y) {
    std::string line;
    std::string marks;
    for (std::size_t k = 0; k < series.x.size(); ++k) {
        if (!std::isfinite(series.y[k])) continue;
        if (series.style != ChartSeries::Style::points)
            line += fmt::format("{}{:.1f} {:.1f}", line.empty() ? 'M' : 'L', x(series.x[k]), y(series.y[k]));
        if (series.style != ChartSeries::Style::line)
            marks += fmt::format("M{:.1f} {:.1f}m-2-2h4v4h-4z", x(series.x[k]), y(series.y[k]));
        if (k < series.errors.size())
            marks += fmt::format("M{:.1f} {:.1f}V{:.1f}", x(series.x[k]), y(series.y[k] - series.errors[k]),
                                 y(series.y[k] + series.errors[k]));
    }
    return fmt::format(R"(<path fill="none" stroke="{}" d="{}{}"/>)", svgColour(series.colour), line, marks);
}

std::string svgFigure(const std::vector<Chart>& pictures) {
    constexpr std::size_t kWidth = 400, kHeight = 310;
    const std::size_t width = kWidth * ((pictures.size() + 1) / 2);
    std::string svg = fmt::format(
        R"(<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 {0} {1}" width="{0}" height="{1}" font-family="sans-serif"><rect width="{0}" height="{1}" fill="#fff"/>)",
        width, 2 * kHeight);
    for (std::size_t k = 0; k < pictures.size(); ++k)
        svg += svgPicture(pictures[k], fmt::format(R"(x="{}" y="{}" width="{}" height="{}")", k / 2 * kWidth,
                                                   k % 2 * kHeight, kWidth, kHeight));
    return svg + "</svg>\n";
}

std::string svgOf(const Chart& chart, double width, double height) {
    if (chart.image.size() > 0) return svgPicture(chart);
    constexpr double kLeft = 62, kTop = 24;
    constexpr double kLetterPx = 7.5, kLegendGapPx = 18, kLinePx = 16;
    // Where no title is in the way, the legend runs above the curves. Otherwise it has a column beside them.
    std::size_t longest_name = 0;
    for (const ChartSeries& series : chart.series) longest_name = std::max(longest_name, series.name.size());
    const double legend_px = chart.title.empty() ? 0 : std::min(width / 3, kLetterPx * real(longest_name));
    const double right = width - 10 - legend_px, bottom = height - (chart.x_label.empty() ? 24 : 42);
    SvgAxis x{chart.spectrum_axis ? right : kLeft, chart.spectrum_axis ? kLeft : right};
    SvgAxis y{bottom, kTop};
    if (!chart.categories.empty()) {
        x.include(-0.5);
        x.include(real(chart.categories.size()) - 0.5);
    }
    for (const ChartSeries& series : chart.series) {
        for (std::size_t k = 0; k < series.x.size(); ++k) {
            x.include(series.x[k]);
            for (const double sign : {-1, 1})
                y.include(series.y[k] + (k < series.errors.size() ? sign * series.errors[k] : 0));
        }
    }
    if (y.low > y.high) return {};
    std::string svg =
        fmt::format(R"(<svg viewBox="0 0 {} {}" font-size="13"><path fill="none" stroke="#888" d="M{} {}V{}H{}"/>)",
                    width, height, kLeft, kTop, bottom, right) +
        svgText((kLeft + right) / 2, 15, R"(text-anchor="middle" font-weight="bold")", chart.title) +
        svgText((kLeft + right) / 2, height - 6, kSvgCentred, chart.x_label) +
        svgText(-(kTop + bottom) / 2, 13, R"svg(text-anchor="middle" transform="rotate(-90)")svg", chart.y_label);
    std::string ticks;
    for (const double tick : chart.categories.empty() ? x.ticks() : std::vector<double>()) {
        svg += svgText(x(tick), bottom + 18, kSvgCentred, fmt::format("{:.4g}", tick));
        ticks += fmt::format("M{:.1f} {}v4", x(tick), bottom);
    }
    for (std::size_t k = 0; k < chart.categories.size(); ++k)
        svg += svgText(x(real(k)), bottom + 18, kSvgCentred, chart.categories[k]);
    for (const double tick : y.ticks()) {
        svg += svgText(kLeft - 6, y(tick) + 4, kSvgEnded, fmt::format("{:.4g}", tick));
        ticks += fmt::format("M{} {:.1f}h-4", kLeft, y(tick));
    }
    svg += fmt::format(R"(<path stroke="#888" d="{}"/>)", ticks);
    double left = kLeft + kLegendGapPx, row = kTop + 14;
    for (const ChartSeries& series : chart.series) {
        svg += svgSeries(series, x, y);
        if (series.name.empty()) continue;
        const std::string ink = fmt::format(R"(fill="{}")", svgColour(series.colour));
        svg +=
            chart.title.empty()
                ? svgText(std::exchange(left, left + kLegendGapPx + kLetterPx * real(series.name.size())), 15,
                          ink.c_str(), series.name)
                : svgText(width - 2, std::exchange(row, row + kLinePx), (ink + " " + kSvgEnded).c_str(), series.name);
    }
    return svg + "</svg>\n";
}

std::string svgFileOf(const Chart& chart) {
    return R"(<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 800 365" font-family="sans-serif"><rect width="800" height="365" fill="#fff"/>)" +
           svgOf(chart) + "</svg>\n";
}

Chart chartOf(const Curves& curves) {
    Chart chart{.x_label = say("Chemical shift (ppm)"), .spectrum_axis = true};
    if (curves.data.size() == 0) return chart;
    const SpectrumTransform transform(curves.data.acquisition, curves.data.size());
    const PpmRange range = shownRange(curves);
    const Index first = transform.nearest(range.low_ppm), last = transform.nearest(range.high_ppm);
    const int exponent =
        shortExponent(transform(curves.data.samples).segment(first, last - first + 1).real().cwiseAbs().maxCoeff());
    chart.y_label = say("Signal ({0})", arbitraryUnit(exponent));
    const auto add = [&](const std::string& name, const VectorXcd& samples, double offset) {
        const VectorXd spectrum = transform(samples).real() * std::pow(10.0, -exponent);
        ChartSeries& series = chart.series.emplace_back(
            ChartSeries{name, static_cast<int>(chart.series.size()), ChartSeries::Style::line});
        for (Index k = first; k <= last; ++k) series.add(transform.ppm()[k], spectrum[k] + offset);
    };
    add(say("Data"), curves.data.samples, 0);
    if (curves.model.size() != curves.data.size()) return chart;
    const auto [low, high] = std::ranges::minmax(chart.series[0].y);
    add(say("Fit"), curves.model, 0);
    const std::vector<double>& data = chart.series[0].y;
    const std::vector<double>& model = chart.series[1].y;
    const double tallest =
        (VectorXd::Map(data.data(), std::ssize(data)) - VectorXd::Map(model.data(), std::ssize(model))).maxCoeff();
    add(say("Residual, moved down"), curves.data.samples - curves.model, low - std::max(0.12 * (high - low), tallest));
    if (curves.baseline.size() > 0) add(say("Baseline"), curves.baseline, 0);
    return chart;
}

}  // namespace residua
