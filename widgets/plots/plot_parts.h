#pragma once

#include <qcustomplot.h>

namespace residua {

/// Labels an axis in multiples of a power of ten, which the axis's title then names.
class ScaledTicker : public QCPAxisTicker {
public:
    int exponent = 0;
    bool whole = false;  ///< The axis counts things, so it has no ticks between them.

protected:
    double getTickStep(const QCPRange& range) override {
        const double step = QCPAxisTicker::getTickStep(range);
        return whole ? std::max(1.0, std::floor(step)) : step;
    }
    int getSubTickCount(double step) override { return whole ? 0 : QCPAxisTicker::getSubTickCount(step); }
    QString getTickLabel(double tick, const QLocale& locale, QChar format, int precision) override {
        return QCPAxisTicker::getTickLabel(tick * std::pow(10.0, -exponent), locale, format, precision);
    }
};

/// On a dense screen a hairline is too faint and a wider pen too slow, so the hairline is drawn again beside itself.
class SteadyGraph : public QCPGraph {
public:
    using QCPGraph::QCPGraph;

    bool thin = false;

protected:
    void drawLinePlot(QCPPainter* painter, const QVector<QPointF>& lines) const override;
};

}  // namespace residua
