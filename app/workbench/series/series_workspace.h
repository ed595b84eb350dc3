#pragma once

#include "app/workbench/common/fit_workspace.h"
#include "app/workbench/series/group_tree.h"
#include "app/workbench/series/series_editor.h"
#include "app/workbench/series/series_tables.h"

namespace residua {

class ChartView;

/// Builds and fits models of spectra over TE and TI.
class SeriesWorkspace : public FitWorkspace {
    Q_OBJECT

public:
    explicit SeriesWorkspace(Document& document);

    [[nodiscard]] QString whyUnsuited() const override;

    [[nodiscard]] std::optional<Method> method() const override { return Method::series; }

protected:
    [[nodiscard]] QString missingStep() const override;
    void draw(const Fid& data) override;
    void refresh() override;

private:
    void dragBorder(int border, double ppm);

    SeriesEditor editor_;
    SeriesTables tables_;
    GroupTree* tree_;
    QComboBox* shown_;
    ChartView* charts_;
};

}  // namespace residua
