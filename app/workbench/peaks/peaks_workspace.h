#pragma once

#include "app/workbench/common/fit_workspace.h"
#include "app/workbench/peaks/peak_inspector.h"

namespace residua {

/// AMARES under a live residual.
class PeaksWorkspace : public FitWorkspace {
    Q_OBJECT

public:
    explicit PeaksWorkspace(Document& document);

    [[nodiscard]] QString whyUnsuited() const override { return whyNoSpectra(); }
    [[nodiscard]] QString nextStep() const override;

    [[nodiscard]] std::optional<Method> method() const override { return Method::peaks; }
    [[nodiscard]] PeakEditor& editor() const { return *editor_; }

protected:
    [[nodiscard]] QString missingStep() const override;
    void draw(const Fid& data) override;
    void fitted(const Outcome& outcome) override;
    void refresh() override;

private:
    QWidget* makeControls();
    void inspect();

    PeakEditor* editor_;
    PeakInspector* inspector_ = nullptr;
    NumberBox* threshold_ = nullptr;
    bool suggestion_due_ = false;
};

}  // namespace residua
