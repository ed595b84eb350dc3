#include "widgets/plots/map_plot.h"

#include "core/report/drawing.h"
#include "widgets/plots/plot_parts.h"
#include "widgets/style.h"

namespace residua {
namespace {

constexpr int kAnatomyPixels = 256;
constexpr double kAnatomyReachMm = 110;
/// In voxels, which leaves gaps between tiles. The baseline lies below the centre.
constexpr double kTileWidth = 0.94, kTileHeight = 0.8, kTileBaseline = 0.35;

QCPColorGradient gradientOf(MapLook::Colours colours) {
    QCPColorGradient gradient = colours == MapLook::Colours::grey ? QCPColorGradient(QCPColorGradient::gpGrayscale)
                                                                  : gradientThrough(kSequentialScale);
    if (colours == MapLook::Colours::inferno)
        gradient.setColorStops(
            {{0, "#000004"}, {0.2, "#420a68"}, {0.4, "#932667"}, {0.6, "#dd513a"}, {0.8, "#fca50a"}, {1, "#fcffa4"}});
    gradient.setNanHandling(QCPColorGradient::nhTransparent);
    return gradient;
}

QCPRange windowOf(const Image& image, const Image& masked, double percent) {
    Eigen::ArrayXf values = image.values;
    if (masked.values.size() == values.size()) values = (masked.values > 0.5F).select(static_cast<float>(kNaN), values);
    const double low = std::min(0.0, percentile(values, 100 - percent));
    double high = percentile(values, percent);
    if (!(high > low)) high = percentile(values, 100);
    return high > low ? QCPRange(low, high) : QCPRange(low, low + 1);
}

Eigen::Vector3d stepOf(const Geometry& geometry, int axis) {
    return geometry.affine ? Eigen::Vector3d(geometry.affine->col(axis).head<3>()) : Eigen::Vector3d::Unit(axis);
}

/// Right is on the left, and anterior or superior at the top.
bool runsBackwards(const Geometry& geometry, int axis) {
    return geometry.affine && QString(axis == 0 ? "RAS" : "LPI").contains(sideOf(stepOf(geometry, axis)));
}

void spanCells(QCPColorMap& map, int nx, int ny) {
    // QCustomPlot needs two cells along each axis to give a cell a size.
    map.data()->setSize(std::max(2, nx), std::max(2, ny));
    map.data()->setRange(nx > 1 ? QCPRange(0, nx - 1) : QCPRange(-0.25, 0.25),
                         ny > 1 ? QCPRange(0, ny - 1) : QCPRange(-0.25, 0.25));
}

}  // namespace

MapPlot::MapPlot(QWidget* parent)
    : Plot(parent),
      anatomy_(new QCPColorMap(xAxis, yAxis)),
      values_(new QCPColorMap(xAxis, yAxis)),
      masked_(new QCPColorMap(xAxis, yAxis)),
      scale_(new QCPColorScale(this)),
      title_(new QCPTextElement(this, "", font())),
      crosshair_(new QCPItemRect(this)),
      box_(new QCPItemRect(this)),
      block_(new QCPItemRect(this)) {
    setFocusPolicy(Qt::StrongFocus);
    setMinimumSize(200, 170);
    setAccessibleName(tr("Map"));
    plotLayout()->insertRow(0);
    plotLayout()->addElement(0, 0, title_);
    plotLayout()->addElement(1, 1, scale_);
    plotLayout()->setRowSpacing(0);
    scale_->setBarWidth(10);
    scale_->setRangeDrag(false);
    scale_->setRangeZoom(false);
    values_->setColorScale(scale_);
    auto* margins = new QCPMarginGroup(this);
    axisRect()->setMinimumMargins({4, 6, 0, 8});
    axisRect()->setMarginGroup(QCP::msTop | QCP::msBottom, margins);
    scale_->setMarginGroup(QCP::msTop | QCP::msBottom, margins);
    xAxis->setVisible(false);
    yAxis->setVisible(false);
    anatomy_->setGradient(gradientOf(MapLook::Colours::grey));
    anatomy_->setVisible(false);
    masked_->setGradient(gradientOf(MapLook::Colours::grey));
    masked_->setDataRange({0, 1});
    masked_->setInterpolate(false);
    crosshair_->setLayer("overlay");
    crosshair_->setPen(QPen(QColor(255, 70, 70), 2));
    box_->setPen(QPen(QColor(255, 230, 90), 1, Qt::DashLine));
    block_->setPen(QPen(Qt::white, 1.5, Qt::DotLine));
    block_->setVisible(false);
    for (std::size_t k = 0; k < tiles_.size(); ++k) {
        tiles_.at(k) = new QCPCurve(xAxis, yAxis);
        tiles_.at(k)->setPen(hairline(k == 0 ? QColor(Qt::white) : QColor(255, 140, 40)));
    }
    for (QCPItemText*& side : sides_) {
        side = new QCPItemText(this);
        side->position->setType(QCPItemPosition::ptAxisRectRatio);
        side->setColor(Qt::white);
        side->setFont(font());
        side->setLayer("axes");
    }
    connect(this, &QCustomPlot::afterLayout, this, &MapPlot::keepProportions);
    connect(this, &QCustomPlot::afterReplot, this, [this] { drawn_ = true; });
    MapPlot::applyPalette();
    setPicture({}, {});
}

void MapPlot::applyPalette() {
    Plot::applyPalette();
    const QColor ink = exporting() ? QColor(Qt::black) : palette().text().color();

    crosshair_->layer()->setVisible(!exporting());
    title_->setTextColor(ink);
    scale_->axis()->setLabelColor(ink);
    scale_->axis()->setTickLabelColor(ink);
}

Index MapPlot::slice() const {
    return std::clamp<Index>(look_.slice - 1, 0, picture_.values.geometry.grid[2] - 1);
}

void MapPlot::setPicture(MapPicture picture, const MapLook& look) {
    if (picture.values.values.size() == 0) picture.values = Image({}, static_cast<float>(kNaN));
    const Geometry& geometry = picture.values.geometry;
    const bool moved =
        geometry.grid != picture_.values.geometry.grid || geometry.affine != picture_.values.geometry.affine;
    const bool other_anatomy = moved || picture.anatomy != picture_.anatomy || look.slice != look_.slice;
    picture_ = std::move(picture);
    look_ = look;
    const bool empty = !picture_.anatomy && picture_.values.geometry.voxels() == 1;
    axisRect()->setBackground(empty ? QBrush() : QBrush(QColor(24, 24, 24)));
    title_->setText(picture_.title);
    fillValues();
    const auto ticker = QSharedPointer<ScaledTicker>::create();
    const QCPRange range = scale_->axis()->range();
    const auto [exponent, label] = shortScale(picture_.unit.toStdString(), std::max(-range.lower, range.upper));
    ticker->exponent = exponent;
    scale_->axis()->setTicker(ticker);
    scale_->setLabel(qt(label));
    if (other_anatomy) fillAnatomy();
    drawOutlines();
    nameSides();
    drawBox();
    drawTiles();
    if (moved || (other_anatomy && picture_.values.geometry.voxels() == 1)) home();
    setCrosshair(voxel_);
    replot(rpQueuedReplot);
}

void MapPlot::fillValues() {
    const Geometry& geometry = picture_.values.geometry;
    for (QCPColorMap* map : {values_, masked_})
        spanCells(*map, static_cast<int>(geometry.grid[0]), static_cast<int>(geometry.grid[1]));
    const double opacity = picture_.anatomy ? look_.opacity : 1;
    for (int y = 0; y < values_->data()->valueSize(); ++y) {
        for (int x = 0; x < values_->data()->keySize(); ++x) {
            const Index voxel = geometry.index(x % geometry.grid[0], y % geometry.grid[1], slice());
            const bool masked = picture_.masked.values.size() > 0 && picture_.masked.inside(voxel);
            const bool shown = !masked && std::isfinite(picture_.values.values[voxel]);
            values_->data()->setCell(x, y, shown ? picture_.values.values[voxel] : 0);
            values_->data()->setAlpha(x, y, static_cast<unsigned char>(shown ? 255 * opacity : 0));
            masked_->data()->setCell(x, y, (x + y) % 2 == 0 ? 0.45 : 0.55);
            masked_->data()->setAlpha(x, y, static_cast<unsigned char>(masked ? 255 * opacity : 0));
        }
    }
    values_->setInterpolate(look_.smooth);
    scale_->setGradient(gradientOf(look_.colours));
    scale_->setDataRange(windowOf(picture_.scaled_like.values.size() > 0 ? picture_.scaled_like : picture_.values,
                                  picture_.masked, look_.percentile));
    scale_->setVisible(picture_.values.values.isFinite().any());
}

void MapPlot::fillAnatomy() {
    anatomy_->setVisible(picture_.anatomy != nullptr);
    if (!picture_.anatomy) return;
    const Geometry& geometry = picture_.values.geometry;
    const Eigen::Matrix4d map = indexMap(geometry, picture_.anatomy->geometry);
    const auto span = [&](int axis) {
        const double middle = real(geometry.grid[axis] - 1) / 2;
        const double reach =
            std::max(middle + 0.5, geometry.affine ? kAnatomyReachMm / stepOf(geometry, axis).norm() : 0);
        return QCPRange(middle - reach, middle + reach);
    };
    QCPColorMapData& cells = *anatomy_->data();
    cells.setSize(kAnatomyPixels, kAnatomyPixels);
    cells.setRange(span(0), span(1));
    Eigen::ArrayXf seen(kAnatomyPixels * kAnatomyPixels);
    for (int k = 0; k < seen.size(); ++k) {
        Eigen::Vector4d position(0, 0, real(slice()), 1);
        cells.cellToCoord(k % kAnatomyPixels, k / kAnatomyPixels, &position.x(), &position.y());
        seen[k] = picture_.anatomy->at((map * position).head<3>());
        cells.setCell(k % kAnatomyPixels, k / kAnatomyPixels, std::isnan(seen[k]) ? 0 : seen[k]);
    }
    // Spectra need a dark ground.
    anatomy_->setDataRange({0, std::max(1e-30, percentile(seen, 99)) * (picture_.tiles.empty() ? 1 : 2.5)});
}

void MapPlot::drawOutlines() {
    for (QCPCurve* curve : std::exchange(outlines_, {})) removePlottable(curve);
    for (const Image& mask : picture_.outlines) {
        auto* curve = outlines_.emplace_back(new QCPCurve(xAxis, yAxis));
        curve->setPen(
            QPen(std::array{QColor(Qt::white), QColor(255, 160, 40), QColor(90, 200, 255)}[(outlines_.size() - 1) % 3],
                 1.5));
        const auto& grid = mask.geometry.grid;
        const auto inside = [&](Index x, Index y) {
            return x >= 0 && y >= 0 && x < grid[0] && y < grid[1] && mask.inside(mask.geometry.index(x, y, slice()));
        };
        for (Index k = 0; mask.values.size() > 0 && k < 2 * (grid[0] + 1) * (grid[1] + 1); ++k) {
            const Index across = k % 2;
            const Index x = k / 2 % (grid[0] + 1);
            const Index y = k / 2 / (grid[0] + 1);
            if (inside(x, y) == inside(x - across, y - 1 + across)) continue;
            curve->addData(real(x) - 0.5, real(y) - 0.5);
            curve->addData(real(x + 1 - across) - 0.5, real(y + across) - 0.5);
            curve->addData(real(x), kNaN);
        }
    }
}

void MapPlot::drawBox() {
    box_->setVisible(false);
    if (!picture_.box || !picture_.values.geometry.affine) return;
    const Eigen::Matrix4d map = indexMap({{1, 1, 1}, picture_.box}, picture_.values.geometry);
    const Eigen::Vector3d centre = map.col(3).head<3>();
    const Eigen::Vector3d reach = map.topLeftCorner<3, 3>().cwiseAbs().rowwise().sum() / 2;
    box_->setVisible(std::abs(centre.z() - real(slice())) <= reach.z());
    box_->topLeft->setCoords(centre.x() - reach.x(), centre.y() - reach.y());
    box_->bottomRight->setCoords(centre.x() + reach.x(), centre.y() + reach.y());
}

void MapPlot::drawTiles() {
    const double rightwards = xAxis->rangeReversed() ? -1 : 1;
    const double upwards = yAxis->rangeReversed() ? -1 : 1;
    for (std::size_t part = 0; part < tiles_.size(); ++part) {
        QVector<QCPCurveData> points;
        for (const MapTile& tile : picture_.tiles) {
            const auto place = picture_.values.geometry.place(tile.voxel);
            const VectorXd& values = part == 0 ? tile.data : tile.fit;
            for (Index k = 0; k <= values.size(); ++k) {
                const double height =
                    k < values.size() ? std::clamp(kTileHeight * values[k] - kTileBaseline, -0.5, 0.5) : kNaN;
                points.append({real(points.size()),
                               real(place[0]) + rightwards * kTileWidth * (0.5 - real(k) / real(values.size() + 1)),
                               real(place[1]) + upwards * height});
            }
        }
        tiles_.at(part)->data()->set(points, true);
    }
}

void MapPlot::frame(QCPItemRect& item, Index corner, Index opposite) const {
    const auto a = picture_.values.geometry.place(corner);
    const auto b = picture_.values.geometry.place(opposite);
    item.topLeft->setCoords(real(std::min(a[0], b[0])) - 0.5, real(std::min(a[1], b[1])) - 0.5);
    item.bottomRight->setCoords(real(std::max(a[0], b[0])) + 0.5, real(std::max(a[1], b[1])) + 0.5);
}

void MapPlot::zoomTo(Index corner, Index opposite) {
    frame(*block_, corner, opposite);
    xAxis->setRange(block_->topLeft->key(), block_->bottomRight->key());
    yAxis->setRange(block_->topLeft->value(), block_->bottomRight->value());
    wanted_ = {xAxis->range().size(), yAxis->range().size()};
    replot(rpQueuedReplot);
}

void MapPlot::nameSides() {
    const Geometry& geometry = picture_.values.geometry;
    xAxis->setRangeReversed(runsBackwards(geometry, 0));
    yAxis->setRangeReversed(runsBackwards(geometry, 1));
    for (int k = 0; k < 4; ++k) {
        const int axis = k / 2;
        const double way = k % 2 == 0 ? -1 : 1;  // towards the right or the top
        sides_[k]->setText(geometry.affine
                               ? QString(sideOf(stepOf(geometry, axis) * (runsBackwards(geometry, axis) ? -way : way)))
                               : QString());
        sides_[k]->position->setCoords(axis == 0 ? QPointF(0.5 + 0.47 * way, 0.5) : QPointF(0.5, 0.5 - 0.47 * way));
    }
}

void MapPlot::home() {
    const auto& grid = picture_.values.geometry.grid;
    const bool around = picture_.anatomy && picture_.values.geometry.voxels() == 1;
    xAxis->setRange(around ? anatomy_->data()->keyRange() : QCPRange(-0.5, real(grid[0]) - 0.5));
    yAxis->setRange(around ? anatomy_->data()->valueRange() : QCPRange(-0.5, real(grid[1]) - 0.5));
    wanted_ = {xAxis->range().size(), yAxis->range().size()};
}

void MapPlot::keepProportions() {
    const QSizeF mm(stepOf(picture_.values.geometry, 0).norm(), stepOf(picture_.values.geometry, 1).norm());
    const QSizeF pixels = axisRect()->size().expandedTo({1, 1});
    const double mm_per_pixel =
        std::max(wanted_.width() * mm.width() / pixels.width(), wanted_.height() * mm.height() / pixels.height());
    xAxis->setRange(xAxis->range().center(), mm_per_pixel * pixels.width() / mm.width(), Qt::AlignCenter);
    yAxis->setRange(yAxis->range().center(), mm_per_pixel * pixels.height() / mm.height(), Qt::AlignCenter);
}

void MapPlot::setCrosshair(Index voxel) {
    voxel_ = std::clamp<Index>(voxel, 0, picture_.values.geometry.voxels() - 1);
    const auto place = picture_.values.geometry.place(voxel_);
    crosshair_->setVisible(picture_.values.geometry.voxels() > 1 && place[2] == slice());
    frame(*crosshair_, voxel_, voxel_);
    if (drawn_) crosshair_->layer()->replot();
}

void MapPlot::setPainting(bool painting) {
    painting_ = painting;
    setCursor(painting ? Qt::PointingHandCursor : Qt::CrossCursor);
}

void MapPlot::link(MapPlot& other) {
    for (const auto& pair : {std::pair{this, &other}, std::pair{&other, this}}) {
        connect(pair.first, &MapPlot::viewMoved, pair.second, [from = pair.first, to = pair.second] {
            to->wanted_ = from->wanted_;
            to->xAxis->setRange(from->xAxis->range());
            to->yAxis->setRange(from->yAxis->range());
            to->replot(rpQueuedReplot);
        });
    }
}

QPoint MapPlot::pixelOf(Index voxel) const {
    const auto place = picture_.values.geometry.place(voxel);
    return QPointF(xAxis->coordToPixel(real(place[0])), yAxis->coordToPixel(real(place[1]))).toPoint();
}

Index MapPlot::voxelAt(QPointF position) const {
    const Geometry& geometry = picture_.values.geometry;
    const Index x = std::lround(xAxis->pixelToCoord(position.x()));
    const Index y = std::lround(yAxis->pixelToCoord(position.y()));
    return x < 0 || y < 0 || x >= geometry.grid[0] || y >= geometry.grid[1] ? -1 : geometry.index(x, y, slice());
}

QImage MapPlot::thumbnail(const Image& values, const Image& masked, const MapLook& look) {
    constexpr QRgb kUnfitted = qRgb(24, 24, 24), kMasked = qRgb(112, 112, 112);
    const Geometry& geometry = values.geometry;
    QCPColorGradient gradient = gradientOf(look.colours);
    const QCPRange window = windowOf(values, masked, look.percentile);
    const Index slice = std::clamp<Index>(look.slice - 1, 0, geometry.grid[2] - 1);
    QImage image(static_cast<int>(geometry.grid[0]), static_cast<int>(geometry.grid[1]), QImage::Format_RGB32);
    for (int k = 0; k < geometry.inSlice(); ++k) {
        const float value = values.slice(slice)[k];
        image.setPixel(k % image.width(), k / image.width(),
                       !std::isfinite(value)        ? kUnfitted
                       : masked.slice(slice)[k] > 0 ? kMasked
                                                    : gradient.color(value, window));
    }
    return image.mirrored(runsBackwards(geometry, 0), !runsBackwards(geometry, 1));
}

void MapPlot::mousePressEvent(QMouseEvent* event) {
    last_ = event->position();
    pressed_ = event->button() == Qt::LeftButton ? voxelAt(last_) : -1;
    if (painting_ && event->button() != Qt::MiddleButton) Q_EMIT strokeBegan();
    mouseMoveEvent(event);
}

void MapPlot::mouseMoveEvent(QMouseEvent* event) {
    const QPointF from = std::exchange(last_, event->position());
    const Index voxel = voxelAt(last_);
    if (event->buttons().testFlag(Qt::MiddleButton)) {
        xAxis->moveRange(xAxis->pixelToCoord(from.x()) - xAxis->pixelToCoord(last_.x()));
        yAxis->moveRange(yAxis->pixelToCoord(from.y()) - yAxis->pixelToCoord(last_.y()));
        Q_EMIT viewMoved();
        replot(rpQueuedReplot);
    } else if (painting_ && event->buttons() != Qt::NoButton) {
        const int steps = 1 + (last_ - from).toPoint().manhattanLength();
        Index before = -1;
        for (int k = 0; k <= steps; ++k) {
            const Index passed = voxelAt(from + (last_ - from) * k / steps);
            if (passed != std::exchange(before, passed) && passed >= 0)
                Q_EMIT painted(passed, event->buttons().testFlag(Qt::LeftButton));
        }
    } else if (pressed_ >= 0 && voxel >= 0 && (voxel != pressed_ || block_->visible())) {
        frame(*block_, pressed_, voxel);
        block_->setVisible(true);
        replot(rpQueuedReplot);
    } else {
        Q_EMIT pointed(voxel);
    }
}

void MapPlot::mouseReleaseEvent(QMouseEvent* event) {
    const Index corner = std::exchange(pressed_, -1);
    const Index voxel = voxelAt(event->position());
    if (block_->visible()) replot(rpQueuedReplot);
    block_->setVisible(false);
    if (painting_) {
        Q_EMIT strokeEnded();
    } else if (corner >= 0 && voxel >= 0 && corner != voxel) {
        Q_EMIT blockMarked(corner, voxel);
    } else if (event->button() == Qt::LeftButton && voxel >= 0) {
        Q_EMIT picked(voxel);
    }
}

void MapPlot::mouseDoubleClickEvent(QMouseEvent* event) {
    if (painting_) return mousePressEvent(event);
    home();
    Q_EMIT viewMoved();
    replot();
}

void MapPlot::wheelEvent(QWheelEvent* event) {
    const double factor = std::pow(0.85, event->angleDelta().y() / 120.0);
    wanted_ *= factor;
    xAxis->scaleRange(factor, xAxis->pixelToCoord(event->position().x()));
    yAxis->scaleRange(factor, yAxis->pixelToCoord(event->position().y()));
    Q_EMIT viewMoved();
    replot(rpQueuedReplot);
}

void MapPlot::keyPressEvent(QKeyEvent* event) {
    const QMap<int, QPoint> steps{
        {Qt::Key_Left, {-1, 0}}, {Qt::Key_Right, {1, 0}}, {Qt::Key_Up, {0, 1}}, {Qt::Key_Down, {0, -1}}};
    if (!steps.contains(event->key())) return Plot::keyPressEvent(event);
    const Geometry& geometry = picture_.values.geometry;
    const auto moved = [&](int axis, int step) {
        return std::clamp<Index>(geometry.place(voxel_)[axis] + (runsBackwards(geometry, axis) ? -step : step), 0,
                                 geometry.grid[axis] - 1);
    };
    Q_EMIT picked(geometry.index(moved(0, steps[event->key()].x()), moved(1, steps[event->key()].y()), slice()));
}

void MapPlot::leaveEvent(QEvent* /*event*/) {
    Q_EMIT pointed(-1);
}

}  // namespace residua
