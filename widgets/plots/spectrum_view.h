#pragma once

#include <QToolBar>

#include "widgets/plots/spectrum_plot.h"

namespace residua {

/// A SpectrumPlot under a bar with its view controls and read-out.
class SpectrumView : public QWidget {
    Q_OBJECT

public:
    explicit SpectrumView(QWidget* parent = nullptr);

    [[nodiscard]] SpectrumPlot& plot() const { return *plot_; }
    [[nodiscard]] QToolBar& tools() const { return *tools_; }

    /// Puts it after the controls of the view.
    void addControl(QWidget* control);

private:
    SpectrumPlot* plot_;
    QToolBar* tools_;
};

}  // namespace residua
