#include "widgets/plots/chart_view.h"

#include "widgets/form.h"
#include "widgets/plots/plot_parts.h"
#include "widgets/style.h"

namespace residua {
namespace {

void paintCells(QCPPainter& painter, const Drawing::Cells& cells) {
    QCPColorGradient gradient = gradientThrough(cells.scale);
    QImage image(QSize(cells.shares.rows(), cells.shares.cols()), QImage::Format_ARGB32_Premultiplied);
    for (int y = 0; y < image.height(); ++y)
        gradient.colorize(cells.shares.col(y).data(), {0, 1}, reinterpret_cast<QRgb*>(image.scanLine(y)),
                          image.width());
    const QRectF area(cells.corner.x, cells.corner.y, cells.size.x, cells.size.y);
    // Viewers of PDF and SVG would blur a coarse image.
    painter.drawImage(
        area, painter.modes().testFlag(QCPPainter::pmVectorized) ? image.scaled(3 * area.size().toSize()) : image);
}

void paintPath(QCPPainter& painter, const Drawing::Path& path, const QColor& colour) {
    QPolygonF points;
    for (const auto& [x, y] : path.points) points << QPointF(x, y);
    painter.setPen(path.width > 0 ? QPen(colour, path.width) : QPen(Qt::NoPen));
    painter.setBrush(colour);
    if (path.width == 0) return painter.drawPolygon(points);
    if (painter.modes().testFlag(QCPPainter::pmVectorized)) return painter.drawPolyline(points);
    // A noisy line is drawn far faster piece by piece.
    for (qsizetype k = 1; k < points.size(); ++k) painter.drawLine(points[k - 1], points[k]);
}

void paintText(QCPPainter& painter, const Drawing::Text& text, const QColor& colour) {
    const double share_before = 0.5 * static_cast<int>(text.anchor);
    painter.save();
    painter.setPen(colour);
    painter.translate(text.at.x, text.at.y);
    painter.rotate(text.turn_deg);
    painter.drawText(QPointF(-share_before * painter.fontMetrics().horizontalAdvance(qt(text.text)), 0), qt(text.text));
    painter.restore();
}

}  // namespace

class ChartPlot::Layer : public QCPLayerable {
public:
    explicit Layer(ChartPlot& plot) : QCPLayerable(&plot), plot_(plot) {}

protected:
    void applyDefaultAntialiasingHint(QCPPainter* painter) const override { painter->setAntialiasing(true); }
    void draw(QCPPainter* painter) override {
        const QRect area = plot_.viewport();
        const Drawing& drawing = plot_.drawing_ =
            drawingOf(plot_.chart_, area.width(), area.height(), Medium::screen, plot_.fontInfo().pixelSize());
        painter->setFont(plot_.font());
        for (const Drawing::Cells& cells : drawing.cells) paintCells(*painter, cells);
        for (const Drawing::Path& path : drawing.paths)
            paintPath(*painter, path, suitedColour(path.colour, plot_.palette()));
        for (const Drawing::Text& text : drawing.texts)
            paintText(*painter, text, suitedColour(text.colour, plot_.palette()));
    }

private:
    ChartPlot& plot_;
};

ChartPlot::ChartPlot(QWidget* parent) : Plot(parent) {
    for (QCPAxis* axis : {xAxis, yAxis}) axis->setVisible(false);
    new Layer(*this);
    Plot::applyPalette();
}

void ChartPlot::setChart(Chart chart) {
    chart_ = std::move(chart);
    replot(rpQueuedReplot);
}

void ChartPlot::mousePressEvent(QMouseEvent* event) {
    const double y = drawing_.y.valueAt(event->position().y());
    const bool inside = chart_.image.size() > 0 && (y - drawing_.y.low) * (y - drawing_.y.high) <= 0;
    if (inside && event->button() == Qt::LeftButton) Q_EMIT imageClicked(y);
    Plot::mousePressEvent(event);
}

ChartView::ChartView(QWidget* parent)
    : QWidget(parent), choices_(new QHBoxLayout), choice_(new QComboBox), plot_(new ChartPlot) {
    choice_->setToolTip(tr("Which chart is shown"));
    choice_->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->setSpacing(1);
    choices_->addWidget(choice_, 1);
    layout->addLayout(choices_);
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
