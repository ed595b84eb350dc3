#pragma once

#include "app/workbench/common/workspace.h"
#include "widgets/plots/spectrum_view.h"
#include "widgets/tables/edit_table.h"

namespace residua {

/// Simulates, imports, edits and exports the project's basis sets.
class BasisWorkspace : public Workspace {
    Q_OBJECT

public:
    explicit BasisWorkspace(Document& document);

    [[nodiscard]] QString whyUnsuited() const override { return {}; }
    [[nodiscard]] QString nextStep() const override;

protected:
    void refresh() override;

private:
    QWidget* makeLibraryControls();

    [[nodiscard]] BasisPtr current() const;
    void editBasis(const QString& label, const std::function<void(Basis&)>& change);
    void editSimulation(const QString& label, const std::function<void(SimulationSettings&)>& change);
    void addBases(const QString& label, std::vector<Basis> bases);
    void enterCell(int row, int column, const std::string& text, bool commit);
    void simulate();
    void import(const std::optional<Path>& path);
    void exportAs(const std::optional<Path>& path, const std::string& extension);
    void addCurrentScan();

    SpectrumView* view_;
    EditTable* entries_;
    QComboBox* library_;
    QLabel* description_;

    BasisPtr shown_;
    Runner runner_;
};

}  // namespace residua
