#pragma once

#include "app/workbench/common/spectrum_tools.h"
#include "core/peaks/peak_model.h"
#include "widgets/form.h"
#include "widgets/tables/peak_table.h"

namespace residua {

/// Ties a list of peaks to a plot and a table: clicks add peaks, handles drag them, and the selection is shared.
class PeakEditor : public QObject {
    Q_OBJECT

public:
    using Commit = Form<PeakSettings>::Commit;

    PeakEditor(Document& document, SpectrumPlot& plot, SpectrumTools& tools, Commit commit);

    [[nodiscard]] PeakTable& table() const { return *table_; }

    /// Updates the table and the handles, and returns the model to draw: the last fit, with the edits made since.
    Curves display(const Fid& data, const PeakSettings& settings);

    /// A fit that arrives during a drag is held back until the drag ends, so that the peak stays under the pointer.
    void setFit(const PeakSettings& settings, const FitResult& result, const Acquisition& acquisition);
    void forgetFit();

    /// The values of the model on show.
    [[nodiscard]] const PeakValues& values() const { return values_; }
    [[nodiscard]] bool dragging() const { return at_press_.has_value(); }
    void select(const QString& name);
    [[nodiscard]] const std::string& selection() const { return selected_; }

    void pickAutomatically(double sigmas);
    /// Marks the tallest line in view that the model leaves, if it stands this many noise SDs high. A click adds it.
    void suggest(double sigmas);
    void acceptSuggestion();
    void importSheet();
    void exportSheet();

    /// Adds the controls for the overall phase, the begin time, and the points and range that are fitted.
    void addFitControls(Form<PeakSettings>& form);

    /// Makes the peak that a click adds, from what the model leaves, the shift and its reach. By default a Picker does.
    std::function<Peak(const Fid&, double, double, const PeakSettings&)> make_peak;

    /// Whether dragging a top fixes the peak with that amplitude, and leaves the shift alone.
    bool hold_dragged_amplitude = false;

Q_SIGNALS:
    void redrawNeeded();
    void selected(const QString& name);

private:
    struct Fit {
        PeakSettings settings;
        PeakValues values;
        VectorXcd background;
        double axis_shift_ppm = 0;
    };

    void addPeak(double ppm, double reach_ppm);
    void add(const Peak& peak);
    [[nodiscard]] PeakSettings shown() const;
    [[nodiscard]] PpmRange rangeInView() const;
    void removeSelected();
    void drag(const Handle& handle, double ppm, double height);
    void placeHandles();
    [[nodiscard]] Fid unexplained() const;
    [[nodiscard]] double flankOffsetHz(std::size_t peak, const PeakValues& values) const;

    Document& document_;
    SpectrumPlot& plot_;
    PeakTable* table_;
    Commit commit_;
    Fid data_;
    PeakSettings settings_;
    PeakValues values_;
    std::vector<double> unit_heights_;
    std::optional<Fit> fit_, held_fit_;
    std::optional<PeakValues> at_press_;
    double unit_height_at_press_ = 1;
    std::string selected_;
    std::optional<Peak> suggestion_;
    double suggestion_height_ = 0;
    bool click_added_ = false;
};

}  // namespace residua
