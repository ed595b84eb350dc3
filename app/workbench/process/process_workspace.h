#pragma once

#include "app/workbench/common/workspace.h"
#include "widgets/plots/chart_view.h"
#include "widgets/plots/spectrum_view.h"
#include "widgets/tables/result_panel.h"

namespace residua {

/// Shows what a step does, and the transients that go into the average.
class ProcessWorkspace : public Workspace {
    Q_OBJECT

public:
    explicit ProcessWorkspace(Document& document);

    [[nodiscard]] QString whyUnsuited() const override { return whyNoSpectra(); }
    [[nodiscard]] QString nextStep() const override;

    [[nodiscard]] std::optional<Method> method() const override { return Method::quality; }
    [[nodiscard]] const FitResult* currentResult() const override { return quality_ ? &*quality_ : nullptr; }

    /// The step whose input and output are shown; -1 for all steps together.
    void selectStep(int index);

protected:
    void refresh() override;

private:
    /// The last stage that still has all transients and no coils.
    [[nodiscard]] const Signals* transientStage() const;
    void showStep();
    void showTransients();
    void toggleTransient(int number);

    SpectrumView* view_;
    ChartPlot *transients_, *drift_;
    ResultPanel* results_;
    int step_ = -1;
    std::optional<FitResult> quality_;
};

}  // namespace residua
