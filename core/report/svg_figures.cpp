#include "core/report/svg_figures.h"

#include <Eigen/LU>

#include "core/base/message.h"
#include "core/report/svg_chart.h"
#include "core/report/svg_parts.h"
#include "core/signal/spectrum.h"

namespace residua {
namespace {

constexpr int kPlanePixels = 112, kPlaneGap = 4, kGreys = 32;
constexpr double kPlaneMm = 140;

/// The voxel's edge that runs most nearly along a side of the body, as a unit vector, and its length.
std::pair<Eigen::Vector3d, double> edgeTowards(const Eigen::Matrix3d& edges, const Eigen::Vector3d& side) {
    Index nearest = 0;
    (edges.colwise().normalized().transpose() * side).cwiseAbs().maxCoeff(&nearest);
    const Eigen::Vector3d edge = edges.col(nearest);
    return {edge.normalized() * std::copysign(1.0, edge.dot(side)), edge.norm()};
}

/// Runs of equal grey are drawn as one.
std::string greyCells(const Eigen::ArrayXf& values) {
    // With some headroom, so that white matter does not glare.
    const double white = 1.2 * percentile(values, 99);
    std::array<std::string, kGreys> runs;
    const auto greyAt = [&](int x, int y) {
        const double share = values[x + kPlanePixels * y] / white;
        return share > 0 ? static_cast<int>(std::min(kGreys * share, kGreys - 1.0)) : 0;
    };
    for (int y = 0; y < kPlanePixels; ++y) {
        for (int x = 0, end = 0; x < kPlanePixels; x = end) {
            while (end < kPlanePixels && greyAt(end, y) == greyAt(x, y)) ++end;
            // They overlap, so that no seam shows.
            runs.at(greyAt(x, y)) += fmt::format("M{} {}h{}.3v1.3H{}z", x, y, end - x, x);
        }
    }
    std::string svg = fmt::format(R"(<path d="M0 0h{0}v{0}H0z"/>)", kPlanePixels);
    for (int grey = 1; grey < kGreys; ++grey)
        svg +=
            fmt::format(R"svg(<path fill="rgb({0},{0},{0})" d="{1}"/>)svg", 255 * grey / (kGreys - 1), runs.at(grey));
    return svg;
}

}  // namespace

std::string svgOfComponents(const Curves& curves) {
    constexpr double kRight = 790, kTallestPx = 110, kLeastPitchPx = 15, kWidestLetterPx = 8;
    // A tall peak may reach into the lines above it.
    constexpr double kClearedShare = 0.55;
    if (curves.components.size() < 2) return {};
    const Chart whole = chartOf(curves);
    const SpectrumTransform transform(curves.data.acquisition, curves.data.size());
    const std::vector<double>& ppm = whole.series[0].x;
    std::vector<VectorXd> spectra;
    double tallest = 0;
    double left = 0;
    for (const Component& component : curves.components) {
        left = std::max(left, std::min(kRight / 3, kWidestLetterPx * real(component.name.size() + 1)));
        spectra.emplace_back(transform(component.samples).real().segment(transform.nearest(ppm.front()), ppm.size()));
        tallest = std::max(tallest, spectra.back().cwiseAbs().maxCoeff());
    }
    if (!(tallest > 0)) return {};
    const SvgAxis x{kRight, left, ppm.front(), ppm.back()};
    std::string svg;
    double level = 0;
    double bottom = 0;
    for (std::size_t k = 0; k < spectra.size(); ++k) {
        const VectorXd rise_px = spectra[k] * kTallestPx / tallest;
        level = std::max(level + std::max(kLeastPitchPx, kClearedShare * rise_px.maxCoeff()), rise_px.maxCoeff() + 2);
        std::string line;
        for (Index at = 0; at < rise_px.size(); ++at)
            line += fmt::format("{}{:.1f} {:.1f}", at == 0 ? 'M' : 'L', x(ppm[at]), level - rise_px[at]);
        const char* colour = k % 2 == 0 ? "#0072b2" : "#222";
        svg += fmt::format(R"(<path fill="none" stroke="{}" d="{}"/>)", colour, line) +
               svgText(left + 8, level + 4, fmt::format(R"({} fill="{}")", kSvgEnded, colour).c_str(),
                       curves.components[k].name);
        const double depth_px = std::max(0.0, -rise_px.minCoeff());
        bottom = std::max(bottom, level + depth_px + 8);
        level += kClearedShare * depth_px;
    }
    std::string axis = fmt::format("M{:.1f} {:.1f}H{:.1f}", x(ppm.front()), bottom, x(ppm.back()));
    for (const double tick : x.ticks()) {
        svg += svgText(x(tick), bottom + 18, kSvgCentred, fmt::format("{:.4g}", tick));
        axis += fmt::format("M{:.1f} {:.1f}v4", x(tick), bottom);
    }
    return fmt::format(R"(<svg viewBox="0 0 800 {:.0f}" font-size="12"><path stroke="#888" d="{}"/>)", bottom + 42,
                       axis) +
           svg + svgText((left + kRight) / 2, bottom + 36, kSvgCentred, whole.x_label) + "</svg>\n";
}

std::string svgOfVoxel(const Geometry& voxel, const Image& anatomy) {
    using Eigen::Vector3d;
    if (!voxel.affine || !anatomy.geometry.affine || voxel.voxels() != 1) return {};
    const Eigen::Matrix4d to_anatomy = anatomy.geometry.affine->inverse();
    const Eigen::Matrix3d edges = voxel.affine->topLeftCorner<3, 3>();
    // Rightwards and downwards on the page: seen from the feet, from the front and from the left.
    const std::array<std::pair<Vector3d, Vector3d>, 3> planes{{{-Vector3d::UnitX(), -Vector3d::UnitY()},
                                                               {-Vector3d::UnitX(), -Vector3d::UnitZ()},
                                                               {-Vector3d::UnitY(), -Vector3d::UnitZ()}}};
    constexpr double kStepMm = kPlaneMm / kPlanePixels, kMiddle = kPlanePixels / 2.0;
    std::string svg =
        fmt::format(R"(<svg viewBox="0 0 {} {}" font-size="8">)", kPlanePixels, 3 * kPlanePixels + 2 * kPlaneGap);
    for (int top = 0; const auto& [rightwards, downwards] : planes) {
        const auto [across, width_mm] = edgeTowards(edges, rightwards);
        // Of a voxel at 45 degrees, one edge is as near to both sides.
        const auto [down, height_mm] = edgeTowards(edges, downwards - across * across.dot(downwards));
        Eigen::ArrayXf values(kPlanePixels * kPlanePixels);
        for (int k = 0; k < values.size(); ++k) {
            const auto [row, column] = std::div(k, kPlanePixels);
            const Vector3d mm = voxel.affine->col(3).head<3>() +
                                kStepMm * ((column + 0.5 - kMiddle) * across + (row + 0.5 - kMiddle) * down);
            values[k] = anatomy.at(to_anatomy.topLeftCorner<3, 3>() * mm + to_anatomy.col(3).head<3>());
        }
        const char* const light = R"(text-anchor="middle" fill="#ff6a3d")";
        svg +=
            fmt::format(R"svg(<g transform="translate(0 {})">)svg",
                        std::exchange(top, top + kPlanePixels + kPlaneGap)) +
            greyCells(values) +
            fmt::format(R"(<rect fill="none" stroke="#ff6a3d" x="{:.1f}" y="{:.1f}" width="{:.1f}" height="{:.1f}"/>)",
                        kMiddle - width_mm / kStepMm / 2, kMiddle - height_mm / kStepMm / 2, width_mm / kStepMm,
                        height_mm / kStepMm) +
            svgText(5, kMiddle + 3, light, {sideOf(-across)}) + svgText(kMiddle, 9, light, {sideOf(-down)}) + "</g>";
    }
    return svg + "</svg>\n";
}

}  // namespace residua
