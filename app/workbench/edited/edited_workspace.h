#pragma once

#include "app/workbench/common/fit_workspace.h"

namespace residua {

/// The sub-spectra of an edited scan, their sum, and their differences with the fit.
class EditedWorkspace : public FitWorkspace {
    Q_OBJECT

public:
    explicit EditedWorkspace(Document& document);

    [[nodiscard]] QString whyUnsuited() const override;

    [[nodiscard]] std::optional<Method> method() const override { return Method::edited; }

protected:
    [[nodiscard]] QString missingStep() const override;
    void draw(const Fid& data) override;

private:
    [[nodiscard]] QWidget* makeControls();

    QComboBox* shown_;
};

}  // namespace residua
