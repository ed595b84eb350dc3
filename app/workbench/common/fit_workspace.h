#pragma once

#include "app/workbench/common/spectrum_tools.h"
#include "app/workbench/common/workspace.h"
#include "core/analysis/scrutiny.h"
#include "widgets/tables/result_panel.h"

namespace residua {

/// A workspace that keeps one method's fit of the current spectrum up to date. An edit redraws at once and marks the
/// result as stale; the refit runs behind it, and the newest edit wins. The method's slow checks follow each fit.
class FitWorkspace : public Workspace {
    Q_OBJECT

public:
    FitWorkspace(Document& document, const QString& key, const QString& title);

    [[nodiscard]] const FitResult* currentResult() const override;
    [[nodiscard]] bool checking() const override;
    [[nodiscard]] bool unchecked() const override { return outcome_ && !outcome_->reviewed; }
    [[nodiscard]] SpectrumPlot& plot() const { return view_->plot(); }
    [[nodiscard]] ResultPanel& results() const { return *results_; }

    [[nodiscard]] bool offersSensitivity() const;
    [[nodiscard]] bool offersResampling() const;
    /// Both work in the background, and add to the result on show unless it changes meanwhile.
    void runSensitivity();
    void resample();

protected:
    /// What a result was computed from.
    struct Inputs {
        std::shared_ptr<const Dataset> data, water;
        Recipe recipe;

        bool operator==(const Inputs&) const = default;
    };
    struct Outcome {
        Inputs inputs;
        FitResult result;
        Signals prepared{};
        Index column = 0;
        bool reviewed = false;
    };

    /// What the user must do before there can be a fit, if anything.
    [[nodiscard]] virtual QString missingStep() const { return {}; }

    /// Shows the spectrum. By default, the last fit of these data if there is one.
    virtual void draw(const Fid& data);

    /// Called when a fit has finished, before draw().
    virtual void fitted(const Outcome& /*outcome*/) {}

    void refresh() override;
    void fitNow();
    void setAutomatic(bool automatic);

    /// The last fit of the current scan, stale or not.
    [[nodiscard]] const std::optional<Outcome>& lastOutcome() const { return outcome_; }
    [[nodiscard]] const Outcome* lastOutcomeOfTheseData() const;
    [[nodiscard]] SpectrumView& view() const { return *view_; }
    [[nodiscard]] Recipe recipeToRun() const;

private:
    [[nodiscard]] Inputs inputs() const;
    [[nodiscard]] Scan scanToRun() const;
    /// The outcome, if it is up to date; otherwise it tells the user.
    [[nodiscard]] const Outcome* outcomeToExamine();
    void showOutcome();
    void startReview();
    void abandonScrutiny();
    void showVariants(const FitResult& fit, std::vector<VariantFit> variants);

    SpectrumView* view_;
    ResultPanel* results_;
    Runner runner_;
    /// These are abandoned whenever another fit is wanted, so what they deliver belongs to `outcome_`.
    Runner reviewer_{tr("Checking"), this};
    Runner varier_{tr("Trying other settings"), this};
    Runner resampler_{tr("Resampling"), this};
    bool automatic_ = true;
    std::shared_ptr<const Dataset> scan_data_;
    std::optional<Inputs> requested_;
    std::optional<Outcome> outcome_;
};

}  // namespace residua
