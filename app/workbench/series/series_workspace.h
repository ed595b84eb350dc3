#pragma once

#include "app/workbench/common/fit_workspace.h"
#include "app/workbench/series/group_tree.h"
#include "app/workbench/series/law_controls.h"
#include "app/workbench/series/law_editor.h"
#include "app/workbench/series/series_editor.h"
#include "app/workbench/series/series_tables.h"

namespace residua {

class ChartView;
class SeriesModelControls;

/// Builds and fits models of many spectra: the 2DJ-IR model, or peaks or a basis under any law.
class SeriesWorkspace : public FitWorkspace {
    Q_OBJECT

public:
    explicit SeriesWorkspace(Document& document);

    [[nodiscard]] QString whyUnsuited() const override;

    /// The recipe's if it is one of ours, and otherwise the one that suits the data.
    [[nodiscard]] std::optional<Method> method() const override;

protected:
    [[nodiscard]] QString missingStep() const override;
    void draw(const Fid& data) override;
    void refresh() override;

private:
    [[nodiscard]] bool underAnyLaw() const { return method() == Method::dynamic; }
    [[nodiscard]] const FitResult* lastResult() const;
    void makePages();
    void makeLists();
    [[nodiscard]] QWidget* makeModelChoice();
    void dragBorder(int border, double ppm);
    void showBorders();
    void showCharts();
    void showComparison();

    SeriesEditor editor_;
    SeriesTables tables_;
    LawControls laws_;
    SeriesModelControls* controls_;
    GroupTree* tree_ = new GroupTree;
    LawEditor* law_ = new LawEditor;
    QTabWidget* pages_ = new QTabWidget;
    QTabWidget* lists_ = new QTabWidget;
    QComboBox* model_ = new QComboBox;
    QComboBox* shown_ = new QComboBox;
    QComboBox* against_ = new QComboBox;
    NumberBox* spectrum_;
    ChartView* charts_;
    QLabel* comparison_ = plainLabel();
    bool showed_any_law_ = false;
    std::optional<Outcome> kept_;  ///< The fit that later ones are compared with.
};

}  // namespace residua
