#include "widgets/plots/chart_view.h"

#include "widgets/form.h"
#include "widgets/plots/scaled_axis.h"

namespace residua {
namespace {

QCPColorGradient gradientOf(const std::vector<QRgb>& colours) {
    QCPColorGradient gradient;
    for (std::size_t k = 0; k < colours.size(); ++k)
        gradient.setColorStopAt(real(k) / real(colours.size() - 1), colours[k]);
    gradient.setNanHandling(QCPColorGradient::nhTransparent);
    return gradient;
}

bool isWhole(double value) {
    return value == std::round(value);
}

}  // namespace

QCPColorGradient sequentialGradient() {
    return gradientOf({0x440154, 0x472D7B, 0x3B528B, 0x2C728E, 0x21918C, 0x28AE80, 0x5EC962, 0xADDC30, 0xFDE725});
}

QCPColorGradient divergingGradient() {
    return gradientOf({0x0072B2, 0xF7F7F7, 0xD55E00});
}

ChartPlot::ChartPlot(QWidget* parent) : Plot(parent) {
    setAutoAddPlottableToLegend(false);
}

void ChartPlot::setChart(Chart chart) {
    chart_ = std::move(chart);
    applyPalette();
    replot(rpQueuedReplot);
}

void ChartPlot::addSeries(const ChartSeries& series) {
    using Style = ChartSeries::Style;
    const QColor colour = seriesColour(series.colour, palette());
    QCPGraph* graph = addGraph();
    graph->setData({series.x.begin(), series.x.end()}, {series.y.begin(), series.y.end()},
                   series.style != Style::points);
    graph->setAdaptiveSampling(false);
    graph->setPen(QPen(colour, 1.5));
    graph->setLineStyle(series.style == Style::points ? QCPGraph::lsNone : QCPGraph::lsLine);
    if (series.style != Style::line)
        graph->setScatterStyle({std::array{QCPScatterStyle::ssDisc, QCPScatterStyle::ssSquare,
                                           QCPScatterStyle::ssTriangle}[series.colour % 3],
                                7});
    graph->setName(qt(series.name));
    if (!series.name.empty()) graph->addToLegend();
    if (series.errors.empty()) return;
    auto* bars = new QCPErrorBars(xAxis, yAxis);
    bars->setDataPlottable(graph);
    bars->setData({series.errors.begin(), series.errors.end()});
    bars->setPen(QPen(colour, 1));
    bars->setSymbolGap(0);
}

void ChartPlot::addImage() {
    const MatrixXd& image = chart_.image;
    scale_ = new QCPColorScale(this);
    plotLayout()->addElement(0, 1, scale_);
    scale_->setBarWidth(12);

    auto* map = new QCPColorMap(xAxis, yAxis);
    map->data()->setSize(static_cast<int>(image.rows()), static_cast<int>(image.cols()));
    map->data()->setRange({chart_.x_span.first, chart_.x_span.second}, {chart_.y_span.first, chart_.y_span.second});
    for (int x = 0; x < image.rows(); ++x) {
        for (int y = 0; y < image.cols(); ++y) map->data()->setCell(x, y, image(x, y));
    }
    const MatrixXd known = image.array().isFinite().select(image, 0);
    const double reach = std::max(known.cwiseAbs().maxCoeff(), 1e-300);
    map->setColorScale(scale_);
    map->setInterpolate(false);
    map->setGradient(known.minCoeff() < 0 ? divergingGradient() : sequentialGradient());
    map->setDataRange({known.minCoeff() < 0 ? -reach : 0, reach});
    labelShortly(*scale_->axis(), qt(chart_.image_label));
}

void ChartPlot::applyPalette() {
    clearPlottables();
    if (scale_ != nullptr) plotLayout()->remove(std::exchange(scale_, nullptr));
    plotLayout()->simplify();
    if (chart_.image.size() > 0) addImage();
    for (const ChartSeries& series : chart_.series) addSeries(series);
    xAxis->setRange(0, 1);
    yAxis->setRange(0, 1);
    rescaleAxes();
    if (scale_ == nullptr) {
        yAxis->setRange(yAxis->range().expanded(0));
        for (QCPAxis* axis : {xAxis, yAxis}) axis->scaleRange(1.1);
    } else {
        // The spans reach from the middle of the first cell to that of the last.
        for (const auto& [axis, cells] : {std::pair{xAxis, chart_.image.rows()}, {yAxis, chart_.image.cols()}})
            axis->scaleRange(real(cells) / real(std::max<Index>(1, cells - 1)));
    }
    const auto ticker = QSharedPointer<ScaledTicker>::create();
    ticker->whole = scale_ == nullptr && std::ranges::all_of(chart_.series, [](const ChartSeries& one) {
                        return std::ranges::all_of(one.x, isWhole);
                    });
    xAxis->setTicker(ticker);
    if (!chart_.categories.empty()) {
        const auto names = QSharedPointer<QCPAxisTickerText>::create();
        for (std::size_t k = 0; k < chart_.categories.size(); ++k) names->addTick(real(k), qt(chart_.categories[k]));
        xAxis->setTicker(names);
        xAxis->setRange(-0.5, real(chart_.categories.size()) - 0.3);
    }
    xAxis->setTickLabelRotation(chart_.categories.size() > 10 ? 60 : 0);
    xAxis->setRangeReversed(chart_.spectrum_axis);
    xAxis->setLabel(qt(chart_.x_label));
    labelShortly(*yAxis, qt(chart_.y_label),
                 scale_ != nullptr && chart_.y_span == std::pair(1.0, real(chart_.image.cols())));
    legend->setVisible(legend->itemCount() > 1);
    const bool filled = chart_.image.size() > 0 ||
                        std::ranges::any_of(chart_.series, [](const ChartSeries& one) { return !one.x.empty(); });
    for (QCPAxis* axis : {xAxis, yAxis}) axis->setVisible(filled);
    Plot::applyPalette();
}

ChartView::ChartView(QWidget* parent) : QWidget(parent), choice_(new QComboBox), plot_(new ChartPlot) {
    choice_->setToolTip(tr("Which chart is shown"));
    choice_->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->setSpacing(1);
    layout->addWidget(choice_);
    layout->addWidget(plot_, 1);
    connect(choice_, &QComboBox::activated, this, &ChartView::showChosen);
}

void ChartView::setCharts(std::vector<Chart> charts) {
    charts_ = std::move(charts);
    QStringList titles;
    for (const Chart& chart : charts_) titles << qt(chart.title);
    showChoices(*choice_, titles, std::max<int>(0, static_cast<int>(titles.indexOf(choice_->currentText()))));
    choice_->setVisible(titles.size() > 1);
    if (isVisible()) showChosen();
}

void ChartView::showEvent(QShowEvent* /*event*/) {
    showChosen();
}

void ChartView::showChosen() {
    plot_->setChart(charts_.empty() ? Chart() : charts_[choice_->currentIndex()]);
}

}  // namespace residua
