#pragma once

#include <qcustomplot.h>

#include <span>

namespace residua {

/// Through these colours at equal distances. NaN is transparent.
[[nodiscard]] QCPColorGradient gradientThrough(std::span<const QRgb> colours);

/// Labels an axis in multiples of a power of ten, which the axis's title then names.
class ScaledTicker : public QCPAxisTicker {
public:
    int exponent = 0;

protected:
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
