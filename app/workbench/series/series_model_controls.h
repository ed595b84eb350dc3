#pragma once

#include "app/workbench/series/background_controls.h"

namespace residua {

/// The right-hand panel of the Series workspace: presets, model files, comparisons, and the settings of the fit and of
/// the simulation.
class SeriesModelControls : public QObject {
    Q_OBJECT

public:
    /// `summary` goes at the top.
    SeriesModelControls(Document& document, Workspace& workspace, SeriesEditor& editor, QWidget* summary);

    /// From top to bottom.
    [[nodiscard]] std::vector<QWidget*> widgets() const { return {form_, sequence_}; }
    void display();

private:
    [[nodiscard]] QMenu* makeModelMenu();
    void compare(bool levels);
    [[nodiscard]] Sequence shownSequence() const;

    Document& document_;
    Workspace& workspace_;
    SeriesEditor& editor_;
    BackgroundControls background_;
    Form<SeriesSettings>* form_;
    Form<Sequence>* sequence_;
    Runner runner_;
};

}  // namespace residua
