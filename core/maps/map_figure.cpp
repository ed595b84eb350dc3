#include "core/maps/map_figure.h"

#include "core/base/job.h"
#include "core/maps/map_products.h"
#include "core/maps/shown_map.h"
#include "core/process/tools/phasing.h"
#include "core/report/svg_chart.h"
#include "core/signal/spectrum.h"

namespace residua {
namespace {

using FigurePoint = Drawing::Point;
using TextAnchor = Drawing::Text::Anchor;

/// A figure is drawn in pixels of this size, which are fine enough for print.
constexpr double kFigurePxPerMm = 12, kMmPerPoint = 25.4 / 72;
constexpr double kMostPanelPixels = 800;
constexpr std::size_t kMostPanels = 400, kMostFigureSpectra = 24;
constexpr double kFigureLinePx = 2.2;

/// One slice of one scan, turned so that the body's right is on the left, and its front or top above.
struct SliceView {
    SliceView(const FigureScan& of, Index z, const MapLook& look, std::string text)
        : scan(of), slice(z), label(std::move(text)) {
        const Geometry& geometry = scan.maps.states.geometry;
        const Eigen::Matrix3d steps = geometry.affine ? Eigen::Matrix3d(geometry.affine->topLeftCorner<3, 3>())
                                                      : Eigen::Vector3d(-1, 1, 1).asDiagonal();
        const auto rank = [&](int axis) { return std::string_view("RLAPSI").find(sideOf(steps.col(axis))) / 2; };
        if (rank(1) < rank(0)) axes = {1, 0};
        if (scan.anatomy) anatomy.emplace(*scan.anatomy, geometry, slice);
        for (std::size_t k = 0; k < 2; ++k) {
            const int axis = axes.at(k);
            Ends<double>& span = spans.at(k) =
                anatomy && look.crop ? anatomy->head.at(axis) : fittedSpan(axis, look.crop);
            mm.at(k) = (span.most - span.least) * steps.col(axis).norm();
            const bool backwards = std::string_view("RAS").find(sideOf(steps.col(axis))) != std::string_view::npos;
            if (backwards) std::swap(span.least, span.most);
            if (geometry.affine) sides.at(k) = {sideOf(steps.col(axis) * (backwards ? 1 : -1))};
        }
    }

    [[nodiscard]] Ends<double> fittedSpan(int axis, bool crop) const {
        const Image& states = scan.maps.states;
        Ends<double> span{kInfinity, -kInfinity};
        for (Index voxel = 0; voxel < states.geometry.voxels(); ++voxel) {
            const double at = real(states.geometry.place(voxel).at(axis));
            if (!crop || states.values[voxel] > 0)
                span = {std::min(span.least, at - 0.5), std::max(span.most, at + 0.5)};
        }
        return span.most > span.least ? span : fittedSpan(axis, false);
    }
    /// In voxels, for shares of the width and of the height.
    [[nodiscard]] std::array<double, 2> placeAt(double across, double down) const {
        std::array<double, 2> place{};
        place.at(axes[0]) = std::lerp(spans[0].least, spans[0].most, across);
        place.at(axes[1]) = std::lerp(spans[1].least, spans[1].most, down);
        return place;
    }

    const FigureScan& scan;
    Index slice;
    std::string label;
    std::optional<AnatomySlice> anatomy;
    std::array<int, 2> axes{0, 1};        ///< Those of the grid that run across and down.
    std::array<Ends<double>, 2> spans{};  ///< From the left to the right, and from the top to the bottom.
    std::array<double, 2> mm{};
    std::array<std::string, 2> sides;  ///< Of the body, on the left and at the top.
};

Rgb mixedColour(Rgb below, Rgb above, double share) {
    return shadeOf(std::array{below, above}, share);
}

Rgb pixelColour(const SliceView& view, const ShownMap& map, const MapLook& look, std::array<double, 2> place) {
    const Rgb ground = view.anatomy ? mixedColour(0, 0xFFFFFF, view.anatomy->greyAt(place[0], place[1], look)) : 0;
    const Geometry& geometry = map.values.geometry;
    const auto voxelAt = [&](double x, double y) {
        const bool inside = x >= 0 && y >= 0 && x < real(geometry.grid[0]) && y < real(geometry.grid[1]);
        return inside ? geometry.index(std::lround(x), std::lround(y), view.slice) : -1;
    };
    const Index voxel = voxelAt(std::floor(place[0] + 0.5), std::floor(place[1] + 0.5));
    if (voxel < 0) return ground;
    const double opacity = view.anatomy ? std::clamp(look.opacity, 0.0, 1.0) : 1;
    if (map.rejected.inside(voxel) && look.rejected == Rejected::grey)
        return mixedColour(ground, kRejectedGrey, opacity);
    if (map.strengthAt(voxel) == 0) return ground;
    double sum = 1e-9 * map.values.values[voxel];
    double weights = 1e-9;
    for (int corner = 0; look.smooth && corner < 4; ++corner) {  // among the voxels that are shown
        const double x = std::floor(place[0]) + (corner & 1);
        const double y = std::floor(place[1]) + (corner >> 1);
        const Index other = voxelAt(x, y);
        if (other < 0 || map.strengthAt(other) == 0) continue;
        const double weight = (1 - std::abs(x - place[0])) * (1 - std::abs(y - place[1]));
        std::tie(sum, weights) = std::pair(sum + weight * map.values.values[other], weights + weight);
    }
    const double low = map.scale.low.value_or(0);
    const double share = std::clamp((sum / weights - low) / (map.scale.high.value_or(1) - low), 0.0, 1.0);
    return mixedColour(ground, shadeOf(coloursOf(map.scale.colours), share), opacity * map.strengthAt(voxel));
}

/// The panels of one map in all views.
using Strip = std::vector<ShownMap>;

/// Gives all panels of these strips the scale that holds each of theirs.
void shareScale(const std::vector<Strip*>& strips) {
    ColourScale scale = strips[0]->at(0).scale;
    for (const Strip* strip : strips) {
        for (const ShownMap& one : *strip)
            scale = {std::min(scale.low, one.scale.low), std::max(scale.high, one.scale.high), scale.colours};
    }
    for (Strip* strip : strips) {
        for (ShownMap& one : *strip) one.scale = scale;
    }
}

/// Lays the maps out along one direction, and their views and colour bars along the other.
class Sheet {
public:
    Sheet(const std::vector<SliceView>& views, const MapLook& look, std::size_t maps)
        : views_(views),
          look_(look),
          // A single map above its CRLB would be taller than a page.
          turned_(look.figure.transposed || (maps == 1 && views.size() == 1 && look.figure.crlb)),
          em_(look.figure.font_pt * kMmPerPoint * kFigurePxPerMm),
          gap_(0.3 * em_) {
        drawing = {.width = std::round(look.figure.width_mm * kFigurePxPerMm), .font_px = em_};
        const double labels = views[0].label.empty() ? 0 : 1.5 * em_;
        const double blocks = look.figure.crlb ? 2 : 1;
        for (const SliceView& view : views) mm_ = {std::max(mm_.x, view.mm[0]), std::max(mm_.y, view.mm[1])};
        const double room = drawing.width - 2 * em_ - (turned_ ? blocks * barRoom() : labels);
        panel_.x = std::floor(room / (turned_ ? blocks * real(views.size()) : real(maps)) - gap_);
        panel_.y = std::floor(panel_.x * mm_.y / mm_.x);
        if (panel_.x < 3 * em_)
            throw Error(say("The maps do not fit side by side. Widen the figure, or swap its rows and columns."));
        first_ = turned_ ? std::max(labels, em_ / 2) : em_ + labels;
        level_ = 1.6 * em_;
        drawing.height = turned_ ? along(maps) : 0;
    }

    void addTitles(const std::vector<Strip>& strips) {
        for (std::size_t k = 0; k < strips.size(); ++k)
            drawing.texts.push_back({strips[k][0].title, at((along(k) + along(k + 1) - gap_) / 2, 1.1 * em_),
                                     TextAnchor::middle, turned_ ? -90.0 : 0.0, 0, true});
    }

    void addBlock(const std::vector<Strip>& strips, bool values) {
        for (std::size_t v = 0; v < views_.size(); ++v) {
            const double depth = turned_ ? panel_.x : panel_.y;
            drawing.texts.push_back({views_[v].label, at(first_ - 0.4 * em_, level_ + depth / 2), TextAnchor::middle,
                                     turned_ ? 0.0 : -90.0, 0});
            for (std::size_t k = 0; k < strips.size(); ++k)
                addPanel(views_[v], strips[k][v], at(along(k), level_), values && k == 0);
            level_ += depth + gap_;
        }
        for (std::size_t k = 0, end = 1; k < strips.size(); k = end++) {
            const ShownMap& one = strips[k][0];
            while (end < strips.size() && strips[end][0].scale == one.scale &&
                   strips[end][0].shared_key == one.shared_key)
                ++end;
            const std::string label = values ? one.unit : one.title + " (%)";
            addBar(one.scale, label, along(k) + 0.8 * em_, along(end) - gap_ - 0.8 * em_);
        }
        level_ += barRoom();
        if (!turned_) drawing.height = level_;
    }

    Drawing drawing;

private:
    [[nodiscard]] double barRoom() const { return (turned_ ? 5.2 : 3.9) * em_; }
    [[nodiscard]] double along(std::size_t map) const {
        return first_ + real(map) * ((turned_ ? panel_.y : panel_.x) + gap_);
    }
    [[nodiscard]] FigurePoint at(double along, double level) const {
        return turned_ ? FigurePoint{level, along} : FigurePoint{along, level};
    }

    void addPanel(const SliceView& view, const ShownMap& map, FigurePoint corner, bool marked) {
        // All views are at one scale, each in the middle of its panel.
        const FigurePoint zoom{mm_.x / view.mm[0], mm_.y / view.mm[1]};
        const double fineness = std::min(1.0, kMostPanelPixels / std::max(panel_.x, panel_.y));
        Drawing::Raster& raster = drawing.rasters.emplace_back(Drawing::Raster{corner, panel_, {}});
        auto& colours = raster.colours;
        colours.resize(std::lround(fineness * panel_.x), std::max(1L, std::lround(fineness * panel_.y)));
        parallelFor(colours.cols(), [&](Index y) {
            for (Index x = 0; x < colours.rows(); ++x)
                colours(x, y) =
                    pixelColour(view, map, look_,
                                view.placeAt(0.5 + zoom.x * ((real(x) + 0.5) / real(colours.rows()) - 0.5),
                                             0.5 + zoom.y * ((real(y) + 0.5) / real(colours.cols()) - 0.5)));
        });
        if (!marked) return;
        drawing.texts.push_back(
            {view.sides[0], {corner.x + 0.2 * em_, corner.y + panel_.y - 0.3 * em_}, TextAnchor::start, 0, 0xFFFFFF});
        for (int number = 1; const int voxel : look_.figure.voxels) {
            const auto place = map.values.geometry.place(voxel - 1);
            const std::string name = std::to_string(number++);
            if (&view.scan != &views_[0].scan || place[2] != view.slice) continue;
            const auto share = [&](std::size_t k, double by) {
                return (real(place.at(view.axes.at(k))) - view.spans.at(k).least) /
                           (view.spans.at(k).most - view.spans.at(k).least) +
                       by / std::abs(view.spans.at(k).most - view.spans.at(k).least) - 0.5;
            };
            const auto point = [&](double x, double y) {
                return FigurePoint{corner.x + panel_.x * (0.5 + share(0, x) / zoom.x),
                                   corner.y + panel_.y * (0.5 + share(1, y) / zoom.y)};
            };
            drawing.paths.push_back(
                {{point(-0.5, -0.5), point(0.5, -0.5), point(0.5, 0.5), point(-0.5, 0.5), point(-0.5, -0.5)},
                 0xFF3030,
                 1.6 * kFigureLinePx});
            drawing.texts.push_back({name,
                                     {point(0.5, 0).x + 0.15 * em_, point(0, 0).y + 0.35 * em_},
                                     TextAnchor::start,
                                     0,
                                     0xFF3030,
                                     true});
        }
    }

    void addBar(const ColourScale& scale, const std::string& label, double from, double to) {
        const double inset = std::max(0.0, (to - from - 22 * em_) / 2);
        std::tie(from, to) = std::pair(from + inset, to - inset);
        ChartAxis axis{label, scale.low.value_or(0), scale.high.value_or(1) + 1e-9 * std::abs(scale.high.value_or(1))};
        axis.place(turned_ ? to : from, turned_ ? from : to, 4 * em_);
        const double edge = level_ + 0.7 * em_;
        Drawing::Raster& bar =
            drawing.rasters.emplace_back(Drawing::Raster{at(from, level_), at(to - from, 0.7 * em_), {}});
        bar.colours = decltype(bar.colours)::NullaryExpr(turned_ ? 1 : 256, turned_ ? 256 : 1, [&](Index x, Index y) {
            return shadeOf(coloursOf(scale.colours), real(turned_ ? 255 - y : x) / 255);
        });
        drawing.paths.push_back(
            {{at(from, level_), at(to, level_), at(to, edge), at(from, edge), at(from, level_)}, 0, kFigureLinePx / 2});
        for (const auto& [value, text] : axis.ticks) {
            drawing.paths.push_back({{at(axis(value), edge), at(axis(value), edge + 0.25 * em_)}, 0, kFigureLinePx});
            drawing.texts.push_back(
                {text, turned_ ? at(axis(value) + 0.35 * em_, edge + 0.45 * em_) : at(axis(value), edge + 1.2 * em_),
                 turned_ ? TextAnchor::start : TextAnchor::middle, 0, 0});
        }
        drawing.texts.push_back({axis.title, at((from + to) / 2, edge + (turned_ ? 3.8 : 2.4) * em_),
                                 TextAnchor::middle, turned_ ? -90.0 : 0.0, 0});
    }

    const std::vector<SliceView>& views_;
    const MapLook& look_;
    bool turned_;
    double em_, gap_;
    FigurePoint mm_{}, panel_{};
    double first_ = 0, level_ = 0;
};

/// Data, fit and residual of each, all on one scale, side by side under the drawing.
void addSpectra(const std::vector<Curves>& spectra, Drawing& drawing) {
    const double em = drawing.font_px;
    const std::size_t abreast = std::clamp<std::size_t>(std::lround(drawing.width / (15 * em)), 1, spectra.size());
    const double width = std::min((drawing.width - em) / real(abreast), 30 * em);
    const double height = std::min(0.6 * width, 12 * em);
    const SpectrumTransform transform(spectra[0].data.acquisition, spectra[0].data.size(), {.zero_fill = 2});
    const PpmRange range = shownRange(spectra[0]);
    const auto shown = Eigen::seq(transform.nearest(range.low_ppm), transform.nearest(range.high_ppm));
    const ArrayXd ppm = transform.ppm()(shown);
    std::vector<std::vector<ArrayXd>> lines;
    Ends<double> span{0, 1e-300};
    for (const Curves& curves : spectra) {
        std::vector<ArrayXd>& own = lines.emplace_back(1, transform(curves.data.samples)(shown).real());
        if (curves.model.size() > 0) {
            own.emplace_back(transform(curves.model)(shown).real());
            const ArrayXd residual = own[0] - own[1];
            own.emplace_back(residual + std::min(0.0, own[0].minCoeff()) - residual.maxCoeff());
        }
        for (const ArrayXd& line : own)
            span = {std::min(span.least, line.minCoeff()), std::max(span.most, line.maxCoeff())};
    }
    double top = 0;
    for (std::size_t k = 0; k < lines.size(); ++k) {
        if (k % abreast == 0) top = std::exchange(drawing.height, drawing.height + height + 3.2 * em);
        const double left = (drawing.width - real(abreast) * width) / 2 + real(k % abreast) * width + 0.6 * em;
        ChartAxis x{say("Chemical shift (ppm)"), ppm.minCoeff(), ppm.maxCoeff()};
        x.place(left + width - 1.2 * em, left, 4 * em);
        const ChartAxis y{"", span.least, span.most, false, top + height - 0.2 * em, top};
        for (std::size_t part = 0; part < lines[k].size(); ++part) {
            Drawing::Path& path = drawing.paths.emplace_back(
                Drawing::Path{{}, std::array<Rgb, 3>{0, kSeriesColours[1], 0x777777}.at(part), kFigureLinePx});
            for (Index j = 0; j < ppm.size(); ++j) path.points.push_back({x(ppm[j]), y(lines[k][part][j])});
        }
        const double level = top + height;
        drawing.paths.push_back({{{x.from_px, level}, {x.to_px, level}}, 0, kFigureLinePx});
        for (const auto& [value, text] : x.ticks) {
            drawing.paths.push_back({{{x(value), level}, {x(value), level + 0.25 * em}}, 0, kFigureLinePx});
            drawing.texts.push_back({text, {x(value), level + 1.2 * em}, TextAnchor::middle, 0, 0});
        }
        drawing.texts.push_back({x.title, {(x.from_px + x.to_px) / 2, level + 2.4 * em}, TextAnchor::middle, 0, 0});
        drawing.texts.push_back({std::to_string(k + 1), {left, top + em}, TextAnchor::start, 0, 0xFF3030, true});
    }
}

std::vector<SliceView> viewsOf(const std::vector<FigureScan>& scans, const MapLook& look) {
    std::vector<SliceView> views;
    for (const FigureScan& scan : scans) {
        const Index slices = scan.maps.states.geometry.grid[2];
        for (const int slice : look.figure.slices.empty() ? std::vector{static_cast<int>(fullestSlice(scan.maps)) + 1}
                                                          : look.figure.slices) {
            if (slice < 1 || slice > slices)
                throw Error(say("The figure has slice {0}, but the grid has {1}.", slice, slices));
            const std::string name = scans.size() > 1 ? scan.name : "";
            views.emplace_back(
                scan, slice - 1, look,
                look.figure.slices.size() < 2 ? name : name + (name.empty() ? "" : ", ") + say("Slice {0}", slice));
        }
    }
    return views;
}

}  // namespace

std::string figureOfMaps(const std::vector<FigureScan>& scans, const MapLook& look) {
    const MapFigure& figure = look.figure;
    std::vector<std::string> names = figure.maps;
    for (const Map* map : figure.maps.empty() ? chiefMaps(scans[0].maps) : std::vector<const Map*>())
        names.push_back(map->key());
    if (!(figure.width_mm >= 30 && figure.width_mm <= 600 && figure.font_pt >= 4 && figure.font_pt <= 36))
        throw Error(say("A figure is 30 to 600 mm wide, and its font has 4 to 36 points."));
    if (names.empty() || names.size() * scans.size() * std::max<std::size_t>(1, figure.slices.size()) > kMostPanels ||
        figure.voxels.size() > kMostFigureSpectra)
        throw Error(say("A figure has 1 to {0} maps, and at most {1} spectra.", kMostPanels, kMostFigureSpectra));
    const std::vector<SliceView> views = viewsOf(scans, look);
    std::vector<Curves> spectra;
    for (const int voxel : figure.voxels) {
        if (voxel < 1 || voxel > scans[0].maps.states.geometry.voxels())
            throw Error(
                say("The figure has voxel {0}, but the grid has {1}.", voxel, scans[0].maps.states.geometry.voxels()));
        if (scans[0].prepared == nullptr) continue;
        Curves& curves = spectra.emplace_back(phasedVoxel(*scans[0].prepared, &scans[0].maps, voxel - 1));
        if (const Map* shifts = scans[0].maps.find(kOverall, "shift_ppm");
            shifts != nullptr && std::isfinite(shifts->values.values[voxel - 1])) {
            curves.model = shifted({curves.model, curves.data.acquisition}, -shifts->values.values[voxel - 1]).samples;
            curves.data = shifted(curves.data, -shifts->values.values[voxel - 1]);
        }
    }
    std::vector<Strip> values(names.size());
    std::vector<Strip> bounds(names.size());
    std::vector<Strip*> all_bounds;
    const bool amounts =
        std::ranges::all_of(names, [&](const std::string& name) { return isAmount(mapNamed(scans[0].maps, name)); });
    for (std::size_t k = 0; k < names.size(); ++k) {
        const std::string key = mapNamed(scans[0].maps, names[k]).key();
        for (const SliceView& view : views) {
            const MapSet& set = view.scan.maps;
            values[k].push_back(shownMap(set, mapNamed(set, key), look));
            ShownMap& bound = bounds[k].emplace_back(shownMap(
                set, mapNamed(set, key), look, isAmount(mapNamed(set, key)) ? Aspect::crlb_percent : Aspect::crlb));
            if (!amounts) bound.unit = bound.title + (bound.unit.empty() ? "" : " (" + bound.unit + ")");
            if (values[k].back().title != values[k][0].title)
                throw Error(say("{0} and {1} cannot share a scale. Fit the scans alike.", values[k][0].title,
                                values[k].back().title));
        }
        shareScale({&values[k]});
        shareScale({&bounds[k]});
        all_bounds.push_back(&bounds[k]);
    }
    if (amounts) shareScale(all_bounds);
    Sheet sheet(views, look, names.size());
    sheet.addTitles(values);
    sheet.addBlock(values, true);
    if (figure.crlb) sheet.addBlock(bounds, !amounts);
    if (!spectra.empty()) addSpectra(spectra, sheet.drawing);
    if (std::ranges::any_of(scans, [](const FigureScan& one) { return one.maps.fit.simulated; })) {
        Drawing& drawing = sheet.drawing;
        drawing.height += 1.2 * drawing.font_px;
        drawing.texts.push_back({say("The data are simulated."),
                                 {drawing.font_px, drawing.height - 0.4 * drawing.font_px},
                                 TextAnchor::start});
    }
    return svgFileOf(sheet.drawing, figure.width_mm);
}

}  // namespace residua
