#pragma once

#include <qcustomplot.h>

#include "core/data/fid.h"

namespace residua {

class SpectrumPlot;

/// Something on the plot that can be dragged.
struct Handle {
    /// A bound is a bracket that opens towards `from`, and a link an arrow from there. An offer is only clicked.
    enum class Shape { top, flank, line, bound, link, offer };
    Shape shape = Shape::top;
    int id = 0;
    double ppm = 0;
    double height = 0;
    QString label{};
    int colour = 0;
    int part = 0;          ///< Tells apart those of one id and shape.
    QPointF from{}, to{};  ///< In ppm and height.
};

/// What is painted over the curves of a SpectrumPlot, which owns it. A change shows at the next replot.
class SpectrumOverlay : public QCPLayerable {
public:
    explicit SpectrumOverlay(SpectrumPlot& plot);

    QString hint, caption;
    std::vector<Handle> handles;
    std::vector<PpmRange> shaded;
    std::optional<PpmRange> marking;  ///< The range that is being dragged out.
    std::vector<double> marked_times_s;

protected:
    void applyDefaultAntialiasingHint(QCPPainter* painter) const override { painter->setAntialiasing(true); }
    void draw(QCPPainter* painter) override;

private:
    void paintMarkedTimes(QCPPainter& painter) const;
    void paintRanges(QCPPainter& painter) const;
    void paintHandles(QCPPainter& painter) const;
    /// A place for a peak's label that is clear of the data and of the other labels.
    [[nodiscard]] std::optional<QRect> clearPlace(QRect label, bool below, const QRegion& taken) const;

    const SpectrumPlot& plot_;
};

}  // namespace residua
