#pragma once

#include <QWidget>

#include "app/workbench/document/document.h"
#include "widgets/form.h"

class QScrollArea;
class QSplitter;

namespace residua {

class Plot;
class SpectrumPlot;

/// One task: its plots in the centre, its controls on the right, and its tables below. It is refreshed after each
/// change to the document while it is showing.
class Workspace : public QWidget {
    Q_OBJECT

public:
    /// `key` names the workspace in projects, and its page of the manual.
    Workspace(Document& document, const QString& key, const QString& title);

    /// The method that a recipe saved from here runs.
    [[nodiscard]] virtual std::optional<Method> method() const { return std::nullopt; }

    /// The result on show, if it is up to date.
    [[nodiscard]] virtual const FitResult* currentResult() const { return nullptr; }

    /// Whether a recipe saved from here is for all voxels, not for the one on show.
    [[nodiscard]] virtual bool usesWholeGrid() const { return false; }
    /// Why this task does not apply to the current scan; empty if it does. By default it takes 1H spectra.
    [[nodiscard]] virtual QString whyUnsuited() const;
    /// What to do next, in a sentence; empty while there is nothing to do but wait.
    [[nodiscard]] virtual QString nextStep() const;
    /// Whether checks of the result on show are still running, or are yet to come.
    [[nodiscard]] virtual bool checking() const { return false; }
    /// Whether that check was cancelled.
    [[nodiscard]] virtual bool unchecked() const { return false; }
    /// Waits for the checks, which may change the verdict, and copies the result, which a refit may replace. Nothing if
    /// the user cancels, or is told that there is none.
    [[nodiscard]] std::optional<FitResult> awaitResult();

    /// The plot that has the focus, or else the largest.
    [[nodiscard]] Plot* activePlot() const;

Q_SIGNALS:
    /// For the status bar.
    void announced(const QString& message);
    void workspaceWanted(const QString& key);
    /// What is on show, or its verdict, may have changed.
    void refreshed();

protected:
    virtual void refresh() = 0;

    /// whyUnsuited() for a task that takes spectra of any nucleus.
    [[nodiscard]] QString whyNoSpectra() const;
    /// nextStep() for a task with these steps before it has a result, and after it has a good one.
    [[nodiscard]] QString stepAround(const QString& before, const QString& after) const;

    /// Runs before each refresh().
    void onRefresh(std::function<void()> refresher) { refreshers_.push_back(std::move(refresher)); }

    /// Also makes the buttons of the findings work, in every ResultPanel among these.
    void arrange(QWidget* centre, QWidget* controls, const std::vector<QWidget*>& below,
                 const QList<int>& shares = {1, 1});

    /// For results of many rows: they stand beside the plots, above the controls. `below` may be null.
    void arrangeBeside(QWidget* centre, QWidget* below, QWidget* results, QWidget* controls);

    /// Stores the plot's view in the project, and applies the recipe's apodisation to it.
    void adopt(SpectrumPlot& plot, const std::string& name = "main");

    /// A form for one part of the current recipe.
    template <class Settings>
    Form<Settings>* recipeForm(Settings Recipe::*part) {
        auto* form = new Form<Settings>([this, part](const QString& label, const auto& change) {
            editRecipe(label, [&](Recipe& recipe) { change(recipe.*part); });
        });
        refreshers_.emplace_back([this, form, part] {
            form->display(document().recipe().*part);
            form->setEnabled(document().scan() != nullptr);
        });
        return form;
    }

    /// A number with a slider; a drag of the slider is undone as one edit.
    template <class Settings, class Get, class Set>
    NumberBox* addSlider(Form<Settings>& form, const QString& label, const QString& tip, const NumberRange& range,
                         Get get, Set set) {
        NumberBox* box = form.value(label, tip, range, get, set);
        QSlider* slider = form.addSliderFor(*box);
        connect(slider, &QSlider::sliderPressed, &document_, &Document::beginGesture);
        connect(slider, &QSlider::sliderReleased, &document_, &Document::endGesture);
        return box;
    }

    /// Like Document::editRecipe, and makes this workspace's method the recipe's.
    void editRecipe(const QString& label, const std::function<void(Recipe&)>& change);

    [[nodiscard]] Document& document() const { return document_; }
    void showEvent(QShowEvent* event) override;
    void changeEvent(QEvent* event) override;

    /// Shows the document again: the forms, then refresh().
    void refreshIfShown();

private:
    void fillWith(QSplitter* whole);
    void applyFix(const Fix& fix);

    Document& document_;
    std::vector<std::function<void()>> refreshers_;
};

/// The key of the workspace that shows this scan's recipe.
[[nodiscard]] QString workspaceFor(const Scan& scan);

/// Widgets one under another, scrolling if they must.
[[nodiscard]] QScrollArea* scrollingColumn(const std::vector<QWidget*>& widgets);

}  // namespace residua
