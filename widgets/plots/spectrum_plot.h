#pragma once

#include "core/project/plot_view.h"
#include "core/signal/spectrum.h"
#include "widgets/plots/picture.h"
#include "widgets/plots/plot.h"
#include "widgets/plots/plot_parts.h"

namespace residua {

enum class PlotMode { real, imaginary, magnitude, fid };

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

/// Spectra on a falling ppm axis, with the residual above them. The wheel zooms at the cursor (with Ctrl, vertically),
/// a drag pans and a double click resets; so do the arrow keys, + and -, and Home.
class SpectrumPlot : public Plot {
    Q_OBJECT

public:
    /// What dragging the background does. Shift always marks a range.
    enum class Drag { pan, range, report };

    explicit SpectrumPlot(QWidget* parent = nullptr);

    void setPicture(Picture picture);
    void setHint(const QString& hint);  ///< Shown while there is no picture.
    /// A line over the picture, as when that is one FID of many.
    void setCaption(const QString& caption);
    [[nodiscard]] const QString& caption() const { return caption_; }
    void setApodisation(const Apodisation& apodisation);
    void setHandles(std::vector<Handle> handles);
    void setShadedRanges(std::vector<PpmRange> ranges);
    void setMarkedTimes(std::vector<double> times_s);  ///< Dots on the first trace of the FID view.
    void setHighlight(const QString& name);
    /// Puts each component on a named line of its own, under the fit.
    void setStacked(bool stacked);
    /// These are drawn with every picture.
    void setOverlaid(std::vector<Trace> traces);
    void setDrag(Drag drag) { drag_ = drag; }

    [[nodiscard]] const Picture& picture() const { return picture_; }
    [[nodiscard]] const std::vector<Handle>& handles() const { return handles_; }
    [[nodiscard]] const Apodisation& apodisation() const { return apodisation_; }
    [[nodiscard]] const PlotView& view() const { return view_; }
    void setView(const PlotView& view);
    [[nodiscard]] PlotMode mode() const { return static_cast<PlotMode>(view_.mode); }
    [[nodiscard]] PpmRange visibleRange() const { return {xAxis->range().lower, xAxis->range().upper}; }
    [[nodiscard]] QPoint pixelOf(double ppm, double height) const;

    /// How tall a signal's tallest line is drawn when in phase; negative if it points down.
    [[nodiscard]] double heightOf(const Fid& fid);

Q_SIGNALS:
    void clicked(double ppm, double reach_ppm);
    void clickWithdrawn();  ///< The last click turned out to be half of a double click.
    void handlePressed(const residua::Handle& handle);
    void handleDragged(const residua::Handle& handle, double ppm, double height);
    void backgroundPressed(double ppm);
    void backgroundDragged(QPoint offset);
    void released();
    void rangeMarked(residua::PpmRange range);
    void deletePressed();
    void pointed(const QString& readout);
    void viewChanged();
    void pictureChanged();

protected:
    void applyPalette() override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void mouseReleaseEvent(QMouseEvent* event) override;
    void mouseDoubleClickEvent(QMouseEvent* event) override;
    void wheelEvent(QWheelEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;

private:
    class Overlay;
    struct Gesture {
        QPoint origin;
        QCPRange x_range, y_range;
        Drag drag = Drag::pan;
        std::optional<Handle> handle{};
        bool moved = false;
    };

    const SpectrumTransform& transformFor(const Fid& fid);
    /// Traces that `before` has in the same place are not transformed again.
    void fillGraphs(const Picture& before = {});
    void styleGraphs();
    /// Sets how far each trace is moved, and names the lines. `extent` is that of the spectra in view.
    void placeRows(QCPRange extent);
    void layOut();
    /// At the top: on the right, or else where the data leave room.
    void placeLegend();
    [[nodiscard]] QCPRange homeRange() const;
    void zoom(double factor, double centre, bool vertical);
    void setRanges(std::optional<QCPRange> x, std::optional<QCPRange> y);
    [[nodiscard]] const Handle* handleAt(QPoint position) const;
    [[nodiscard]] bool showsHandles() const;
    [[nodiscard]] QString readout(QPoint position) const;
    [[nodiscard]] QString curveAt(QPoint position) const;
    /// A place for a peak's label that is clear of the data and of the other labels.
    [[nodiscard]] std::optional<QRect> clearPlace(QRect label, bool below, const QRegion& taken) const;
    void paintRowNames(QCPPainter& painter) const;
    void paintOverlay(QCPPainter& painter) const;
    void paintHandles(QCPPainter& painter) const;

    QCPAxisRect* residual_rect_;
    Picture picture_;
    std::vector<SteadyGraph*> graphs_;
    std::vector<VectorXd> values_;  ///< Of each trace, before stacking.
    std::vector<ArrayXd> keys_;
    std::vector<std::optional<Complex>>
        tops_;                   ///< Of each component that is drawn, which spares heightOf() a transform.
    std::vector<double> lifts_;  ///< What stacking adds to each trace.
    std::vector<std::pair<QString, double>> rows_;  ///< The name and the height of each line of a stack.
    bool stacked_ = false;
    std::vector<Trace> own_traces_, overlaid_;               ///< While there are others: the picture's own, and those.
    std::array<QSharedPointer<ScaledTicker>, 2> tickers_{};  ///< Of the spectra and of the residual.
    double noise_band_ = 0;
    Apodisation apodisation_;
    std::optional<std::tuple<Acquisition, Index, SpectrumTransform>> transform_;
    PlotView view_;
    std::vector<Handle> handles_;
    std::vector<PpmRange> shaded_;
    std::vector<double> marked_times_s_;
    std::optional<PpmRange> marking_;
    QString hint_, caption_, highlight_, pointed_curve_;
    Drag drag_ = Drag::pan;
    std::optional<Gesture> gesture_;
    bool last_was_click_ = false;
};

}  // namespace residua
