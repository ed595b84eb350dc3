#include "app/workbench/sensitivity/sensitivity_plot.h"

#include <QToolTip>

#include "core/report/result_text.h"
#include "widgets/style.h"

namespace residua {
namespace {

constexpr double kLargestSdPercent = 50;
constexpr double kBarHeight = 0.7;  ///< In lines. The variants are spread over it, so that each can be clicked.
constexpr double kAxisMargin = 1.08;
constexpr int kPointPx = 6;
constexpr int kClickReachPx = 8;

bool isMainMetabolite(const std::string& name, double sd_percent) {
    constexpr std::array<std::string_view, 7> kAlways{"tNAA", "tCr", "tCho", "Glx", "Glu", "Gln", "Ins"};
    if (sd_percent <= 0 || name.starts_with("MM") || name.starts_with("Lip")) return false;
    return sd_percent < kLargestSdPercent || std::ranges::count(kAlways, name) > 0;
}

}  // namespace

void SensitivityPlot::setVariants(const FitResult& fit, const std::vector<VariantFit>& variants,
                                  const std::string& quantity) {
    points_.clear();
    sds_percent_.clear();
    reach_percent_ = 1;
    const auto names = QSharedPointer<QCPAxisTickerText>::create();
    for (const Row& row : fit.rows) {
        const double sd_percent = relativeSdPercent(row).value_or(0);
        if (row.quantity != quantity || !std::isfinite(sd_percent) || !isMainMetabolite(row.name, sd_percent)) continue;
        const double line = -real(sds_percent_.size());
        names->addTick(line, qt(row.name));
        sds_percent_.push_back(sd_percent);
        reach_percent_ = std::max(reach_percent_, sd_percent);
        for (std::size_t k = 0; k < variants.size(); ++k) {
            const Variant& variant = variants[k].variant;
            const Row* other = variant.find(row.name, quantity);
            if (other == nullptr || !std::isfinite(other->value)) continue;
            const double change = 100 * (other->value - row.value) / std::abs(row.value);
            if (variant.kept) reach_percent_ = std::max(reach_percent_, std::abs(change));
            points_.push_back({k, variant.kept, change,
                               line + kBarHeight * (0.5 - (real(k) + 0.5) / real(variants.size())),
                               qt(fmt::format("{}\n{} {:+.1f} %", variant.label, row.name, change))});
        }
    }
    yAxis->setTicker(names);
    yAxis->setRange(-real(sds_percent_.size()) + 0.4, 0.6);
    xAxis->setRange(-kAxisMargin * reach_percent_, kAxisMargin * reach_percent_);
    xAxis->setLabel(tr("Change from the reported value (%)"));
    applyPalette();
    replot();
}

void SensitivityPlot::setChosen(std::size_t variant) {
    chosen_ = variant;
    applyPalette();
    replot();
}

void SensitivityPlot::applyPalette() {
    Plot::applyPalette();
    clearGraphs();
    clearItems();
    const QColor grey = palette().color(QPalette::PlaceholderText);
    xAxis->grid()->setZeroLinePen(hairline(grey));
    yAxis->grid()->setZeroLinePen(Qt::NoPen);
    QColor shade = palette().color(QPalette::Text);
    shade.setAlpha(35);
    for (std::size_t k = 0; k < sds_percent_.size(); ++k) {
        auto* bar = new QCPItemRect(this);
        bar->setLayer("grid");
        bar->topLeft->setCoords(-sds_percent_[k], -real(k) + kBarHeight / 2);
        bar->bottomRight->setCoords(sds_percent_[k], -real(k) - kBarHeight / 2);
        bar->setPen(Qt::NoPen);
        bar->setBrush(shade);
    }
    const auto scatter = [this](QCPScatterStyle::ScatterShape shape, const QColor& colour, int size_px) {
        QCPGraph* graph = addGraph();
        graph->setLineStyle(QCPGraph::lsNone);
        graph->setAdaptiveSampling(false);
        graph->setScatterStyle(QCPScatterStyle(shape, colour, size_px));
        return graph;
    };
    QCPGraph* rejected = scatter(QCPScatterStyle::ssCircle, grey, kPointPx);
    QCPGraph* kept = scatter(QCPScatterStyle::ssDisc, seriesColour(0, palette()), kPointPx);
    QCPGraph* rings = scatter(QCPScatterStyle::ssCircle, fitColour(palette()), 2 * kPointPx);
    for (const Point& point : points_) {
        (point.kept ? kept : rejected)->addData(placeOf(point), point.height);
        if (point.variant == chosen_) rings->addData(placeOf(point), point.height);
    }
}

double SensitivityPlot::placeOf(const Point& point) const {
    return std::clamp(point.change_percent, -reach_percent_, reach_percent_);
}

QPoint SensitivityPlot::pixelOf(const Point& point) const {
    return QPointF(xAxis->coordToPixel(placeOf(point)), yAxis->coordToPixel(point.height)).toPoint();
}

const SensitivityPlot::Point* SensitivityPlot::pointAt(QPoint position) const {
    const auto distance = [&](const Point& point) { return (pixelOf(point) - position).manhattanLength(); };
    const auto nearest = std::ranges::min_element(points_, {}, distance);
    return nearest != points_.end() && distance(*nearest) <= kClickReachPx ? &*nearest : nullptr;
}

void SensitivityPlot::mousePressEvent(QMouseEvent* event) {
    const Point* point = pointAt(event->pos());
    if (point != nullptr && event->button() == Qt::LeftButton) Q_EMIT variantClicked(point->variant);
}

void SensitivityPlot::mouseMoveEvent(QMouseEvent* event) {
    const Point* point = pointAt(event->pos());
    setCursor(point != nullptr ? Qt::PointingHandCursor : Qt::ArrowCursor);
    QToolTip::showText(event->globalPosition().toPoint(), point != nullptr ? plainTip(point->tip) : QString(), this);
}

}  // namespace residua
