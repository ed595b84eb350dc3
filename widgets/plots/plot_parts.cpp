#include "widgets/plots/plot_parts.h"

namespace residua {

void SteadyGraph::drawLinePlot(QCPPainter* painter, const QVector<QPointF>& lines) const {
    constexpr double kDenseRatio = 1.5;
    if (painter->modes().testFlag(QCPPainter::pmNonCosmetic)) return QCPGraph::drawLinePlot(painter, lines);
    const double ratio = painter->device()->devicePixelRatioF();
    const bool doubled = !thin && ratio >= kDenseRatio;
    const QPointF rightwards(1 / ratio, 0), downwards(0, 1 / ratio);
    if (painter->pen().style() != Qt::SolidLine) {
        // Dashes must run on from one segment to the next.
        QCPGraph::drawLinePlot(painter, lines);
        if (doubled) QCPGraph::drawLinePlot(painter, QPolygonF(lines).translated(downwards));
        return;
    }
    QVector<QLineF> segments;
    segments.reserve((doubled ? 2 : 1) * lines.size());
    for (qsizetype k = 1; k < lines.size(); ++k) {
        const QLineF segment(lines[k - 1], lines[k]);
        if (!std::isfinite(segment.dx() + segment.dy())) continue;
        segments << segment;
        if (doubled)
            segments << segment.translated(std::abs(segment.dy()) > std::abs(segment.dx()) ? rightwards : downwards);
    }
    applyDefaultAntialiasingHint(painter);
    painter->drawLines(segments);
}

}  // namespace residua
