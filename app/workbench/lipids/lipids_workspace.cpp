#include "app/workbench/lipids/lipids_workspace.h"

#include <QScrollArea>

#include "app/workbench/common/overlay_button.h"

namespace residua {
namespace {

constexpr int kTriglycerideTab = 0;
constexpr int kFdmTab = 1;

/// From below the methyl line to above the olefinic one.
constexpr PpmRange kProtonLipidRange{0.2, 5.9};

}  // namespace

LipidsWorkspace::LipidsWorkspace(Document& document)
    : FitWorkspace(document, "lipids", tr("Lipids")),
      controls_(new QTabWidget),
      triglycerides_(*this, document, *recipeForm(&Recipe::triglycerides),
                     std::bind_front(&LipidsWorkspace::editRecipe, this),
                     [this] { return lastOutcome() ? &lastOutcome()->result : nullptr; }),
      fdm_(*this, document, view(), *recipeForm(&Recipe::fdm), std::bind_front(&LipidsWorkspace::editRecipe, this)) {
    controls_->setObjectName("lipid methods");
    controls_->setDocumentMode(true);
    controls_->addTab(scrollingColumn({triglycerides_.controls()}), tr("Triglycerides"));
    controls_->addTab(scrollingColumn({fdm_.controls()}), tr("Muscle (FDM)"));
    connect(controls_, &QTabWidget::currentChanged, this, [this](int index) {
        this->document().editRecipe(tr("Choose method"), [&](Recipe& recipe) {
            recipe.method = index == kFdmTab ? FdmPart::kMethod : TriglyceridePart::kMethod;
        });
    });
    view().addControl(new OverlayButton(document, plot(), [this] { return recipeToRun().method; }));
    arrange(&view(), controls_, {triglycerides_.tables(), &results()});
}

std::optional<Method> LipidsWorkspace::method() const {
    return fdmChosen() ? FdmPart::kMethod : TriglyceridePart::kMethod;
}

void LipidsWorkspace::draw(const Fid& data) {
    fdm_.drawWindows(data);
    triglycerides_.markSamples(data);
    const Outcome* last = lastOutcomeOfTheseData();
    Picture picture = last != nullptr ? pictureOf(last->result.curves, last->result.noise_sd) : pictureOf(data);
    if (last != nullptr && currentResult() == nullptr) {
        if (auto preview = triglycerides_.preview(data, last->result)) picture = std::move(*preview);
    }
    if (data.acquisition.nucleus == "1H") picture.home = kProtonLipidRange;
    plot().setPicture(std::move(picture));
}

void LipidsWorkspace::refresh() {
    const QSignalBlocker quiet(controls_);
    controls_->setCurrentIndex(fdmChosen() ? kFdmTab : kTriglycerideTab);
    triglycerides_.tables()->setVisible(!fdmChosen());
    FitWorkspace::refresh();
    triglycerides_.refresh();
}

}  // namespace residua
