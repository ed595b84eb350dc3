#pragma once

#include <qcustomplot.h>

namespace residua {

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
    void drawLinePlot(QCPPainter* painter, const QVector<QPointF>& lines) const override {
        QCPGraph::drawLinePlot(painter, lines);
        const double ratio = painter->device()->devicePixelRatioF();
        if (thin || ratio < 1.5 || painter->modes().testFlag(QCPPainter::pmNonCosmetic)) return;
        for (const QPointF offset : {QPointF(1 / ratio, 0), QPointF(0, 1 / ratio)}) {
            painter->translate(offset);
            QCPGraph::drawLinePlot(painter, lines);
            painter->translate(-offset);
        }
    }
};

}  // namespace residua
