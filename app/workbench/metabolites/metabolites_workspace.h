#pragma once

#include "app/workbench/common/fit_workspace.h"
#include "widgets/tables/edit_table.h"

class QListWidget;

namespace residua {

/// Linear-combination fitting, refitted live.
class MetabolitesWorkspace : public FitWorkspace {
    Q_OBJECT

public:
    explicit MetabolitesWorkspace(Document& document);

    [[nodiscard]] QString whyUnsuited() const override;

    [[nodiscard]] std::optional<Method> method() const override { return Method::metabolites; }

protected:
    void refresh() override;

private:
    QWidget* makeModelControls();
    QWidget* makeWaterControls();
    void addBaselineControls(Form<MetaboliteSettings>& form);
    void enterTime(int row, int column, const std::string& text, bool commit);
    [[nodiscard]] std::vector<RelaxationTimes> shownTimes() const;
    void showEntries();

    QListWidget* entries_;
    EditTable* times_;
};

}  // namespace residua
