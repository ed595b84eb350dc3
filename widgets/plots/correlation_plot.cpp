#include "widgets/plots/correlation_plot.h"

#include "core/report/drawing.h"
#include "widgets/plots/plot_parts.h"
#include "widgets/style.h"

namespace residua {

CorrelationPlot::CorrelationPlot(QWidget* parent) : Plot(parent), map_(new QCPColorMap(xAxis, yAxis)) {
    setMouseTracking(true);
    auto* scale = new QCPColorScale(this);
    plotLayout()->addElement(0, 1, scale);
    scale->setLabel(tr("Correlation"));
    scale->setBarWidth(12);
    map_->setColorScale(scale);
    map_->setGradient(gradientThrough(kDivergingScale));
    map_->setDataRange({-1, 1});
    map_->setInterpolate(false);
    yAxis->setRangeReversed(true);
    xAxis->setTicks(false);
    Plot::applyPalette();
}

void CorrelationPlot::setCorrelations(Correlations correlations) {
    correlations_ = std::move(correlations);
    const int count = static_cast<int>(correlations_.names.size());
    map_->data()->setSize(count, count);
    map_->data()->setRange({0, real(count - 1)}, {0, real(count - 1)});
    map_->setVisible(count > 1);
    std::pair strongest{0, 0};
    for (int row = 0; row < count; ++row) {
        for (int column = 0; column < count; ++column) {
            const double value = correlations_.matrix(row, column);
            map_->data()->setCell(column, row, value);
            if (row < column && (strongest.second == 0 ||
                                 std::abs(value) > std::abs(correlations_.matrix(strongest.first, strongest.second)))) {
                strongest = {row, column};
            }
        }
    }
    xAxis->setLabel(count < 2
                        ? QString()
                        : tr("Strongest: %1 with %2, %3")
                              .arg(qt(correlations_.names[strongest.first]), qt(correlations_.names[strongest.second]),
                                   QString::number(correlations_.matrix(strongest.first, strongest.second), 'f', 2)));
    xAxis->setRange(-0.5, count - 0.5);
    yAxis->setRange(-0.5, count - 0.5);
    labelRows();
    if (isVisible()) replot(rpQueuedReplot);
}

void CorrelationPlot::labelRows() {
    const int count = static_cast<int>(correlations_.names.size());
    const int every = 1 + count * fontMetrics().height() / std::max(1, height() - 40);
    const auto ticker = QSharedPointer<QCPAxisTickerText>::create();
    for (int row = 0; row < count; row += every) ticker->addTick(row, qt(correlations_.names[row]));
    yAxis->setTicker(ticker);
}

void CorrelationPlot::resizeEvent(QResizeEvent* event) {
    labelRows();
    Plot::resizeEvent(event);
}

void CorrelationPlot::mouseMoveEvent(QMouseEvent* event) {
    const auto column = std::lround(xAxis->pixelToCoord(event->pos().x()));
    const auto row = std::lround(yAxis->pixelToCoord(event->pos().y()));
    if (std::min(row, column) < 0 || std::max(row, column) >= std::ssize(correlations_.names))
        return QToolTip::hideText();
    QToolTip::showText(event->globalPosition().toPoint(),
                       plainTip(qt(correlations_.names[row] + "\n" + correlations_.names[column] + "\n") +
                                QString::number(correlations_.matrix(row, column), 'f', 3)),
                       this);
}

}  // namespace residua
