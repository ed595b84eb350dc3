#pragma once

#include "app/workbench/common/workspace.h"
#include "app/workbench/series/series_editor.h"

namespace residua {

/// The controls of a series model's macromolecule background.
class BackgroundControls : public QObject {
    Q_OBJECT

public:
    BackgroundControls(Document& document, Workspace& workspace, SeriesEditor& editor);

    void addTo(Form<SeriesSettings>& form);

    /// The fitted background if it is up to date. Otherwise tells the user so, and returns null.
    [[nodiscard]] const BackgroundTable* requireFitted();

private:
    void saveSpectrum();
    void addToBasis();

    Document& document_;
    Workspace& workspace_;
    SeriesEditor& editor_;
};

}  // namespace residua
