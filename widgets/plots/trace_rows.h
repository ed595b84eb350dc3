#pragma once

#include <qcustomplot.h>

#include "widgets/plots/picture.h"

namespace residua {

/// The named lines of a stack of traces, one below another.
class TraceRows {
public:
    /// Traces go to their own rows if they have any, and otherwise components do if `stacked`. `extent` is that of the
    /// spectra in view.
    void place(const std::vector<Trace>& traces, bool stacked, QCPRange extent);

    /// What stacking adds to a trace.
    [[nodiscard]] double liftOf(std::size_t trace) const { return lifts_[trace]; }
    [[nodiscard]] bool empty() const { return rows_.empty(); }
    [[nodiscard]] bool has(const QString& name) const { return std::ranges::count(rows_, name, &Line::first) > 0; }

    /// In the margin beside the vertical axis.
    void paintNames(QPainter& painter, const QCustomPlot& plot) const;

private:
    using Line = std::pair<QString, double>;  ///< Its name and height.

    std::vector<double> lifts_;
    std::vector<Line> rows_;
};

}  // namespace residua
