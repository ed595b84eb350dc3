#pragma once

#include "app/workbench/common/workspace.h"
#include "widgets/tables/edit_table.h"

class QTableWidget;

namespace residua {

/// The controls of a fit under any law: its ready-made texts, its variables, and which spectra are averaged. Also the
/// tables of the model's parts and of the variables.
class LawControls : public QObject {
    Q_OBJECT

public:
    LawControls(Document& document, Workspace& workspace, Form<Recipe>::Commit commit);

    [[nodiscard]] QWidget* form() const { return form_; }
    [[nodiscard]] QWidget* partTable() const { return part_table_; }
    [[nodiscard]] QWidget* variableTable() const;
    /// What the law can name: the peaks, or else the entries of the last fit.
    [[nodiscard]] const std::vector<std::string>& parts() const { return parts_; }

    void display(const FitResult* last);

private:
    void edit(const QString& label, const Form<DynamicSettings>::Change& change);
    [[nodiscard]] QMenu* makeLawMenu();
    [[nodiscard]] QMenu* makePartMenu();
    [[nodiscard]] QMenu* makeVariableMenu();
    void addSpectrumControls();
    void displayParts();
    void displayVariables();

    Document& document_;
    Workspace& workspace_;
    Form<Recipe>::Commit commit_;
    Form<DynamicSettings>* form_;
    EditTable* part_table_;
    QTableWidget* variable_table_;
    std::vector<std::string> parts_, rows_;  ///< The second also has the law's groups, and *.
    std::vector<Variable> variables_;
};

}  // namespace residua
