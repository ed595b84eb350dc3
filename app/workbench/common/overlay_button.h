#pragma once

#include <QToolButton>

#include "app/workbench/document/document.h"
#include "widgets/plots/spectrum_plot.h"

namespace residua {

/// Lays other scans with their fits, or an earlier fit of this scan, over a plot. They go when another scan is chosen.
class OverlayButton : public QToolButton {
    Q_OBJECT

public:
    /// `method` gives that of the fit on show; other scans are fitted by it with their own settings.
    OverlayButton(Document& document, SpectrumPlot& plot, std::function<Method()> method);

private:
    void fillMenu();
    void addScan(Scan scan);
    void add(Trace trace);
    void clear();
    [[nodiscard]] const Trace* shown(Role role) const;

    Document& document_;
    SpectrumPlot& plot_;
    std::function<Method()> method_;
    std::vector<Trace> traces_;
    std::shared_ptr<const Dataset> base_;
    Runner runner_{tr("Overlaying"), this};
};

}  // namespace residua
