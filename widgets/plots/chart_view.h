#pragma once

#include "core/report/drawing.h"
#include "widgets/plots/plot.h"

namespace residua {

/// Draws one Chart.
class ChartPlot : public Plot {
    Q_OBJECT

public:
    explicit ChartPlot(QWidget* parent = nullptr);

    void setChart(Chart chart);
    /// As it was last painted. Its axes, unlike QCustomPlot's, map between pixels and the data.
    [[nodiscard]] const Drawing& drawing() const { return drawing_; }

Q_SIGNALS:
    /// At this place on the vertical axis of a picture.
    void imageClicked(double y);

protected:
    void mousePressEvent(QMouseEvent* event) override;

private:
    class Layer;

    Chart chart_;
    Drawing drawing_;
};

/// A ChartPlot with a choice among several charts.
class ChartView : public QWidget {
    Q_OBJECT

public:
    explicit ChartView(QWidget* parent = nullptr);

    void addBesideChoice(QWidget* widget) { choices_->addWidget(widget); }
    void setCharts(std::vector<Chart> charts);
    [[nodiscard]] ChartPlot& plot() const { return *plot_; }

protected:
    void showEvent(QShowEvent* event) override;

private:
    void showChosen();

    std::vector<Chart> charts_;
    QHBoxLayout* choices_;
    QComboBox* choice_;
    ChartPlot* plot_;
};

}  // namespace residua
