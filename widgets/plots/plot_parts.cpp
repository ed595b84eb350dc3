#include "widgets/plots/plot_parts.h"

#include "core/base/numbers.h"

namespace residua {

QCPColorGradient gradientThrough(std::span<const QRgb> colours) {
    QCPColorGradient gradient;
    for (std::size_t k = 0; k < colours.size(); ++k)
        gradient.setColorStopAt(real(k) / real(colours.size() - 1), colours[k]);
    gradient.setNanHandling(QCPColorGradient::nhTransparent);
    return gradient;
}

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
