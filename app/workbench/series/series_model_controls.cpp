#include "app/workbench/series/series_model_controls.h"

#include <QMenu>

#include "app/workbench/common/dialogs.h"
#include "app/workbench/common/result_window.h"
#include "app/workbench/common/sequence_form.h"
#include "core/series/series_fit.h"

namespace residua {

SeriesModelControls::SeriesModelControls(Document& document, Workspace& workspace, SeriesEditor& editor,
                                         QWidget* summary)
    : QObject(&workspace),
      document_(document),
      workspace_(workspace),
      editor_(editor),
      background_(document, workspace, editor),
      form_(
          new Form<SeriesSettings>([this](const QString& label, const auto& change) { editor_.edit(label, change); })),
      runner_(tr("Comparing"), this) {
    using Settings = SeriesSettings;
    connect(&runner_, &Runner::failed, this, [this](const QString& message) { showMessage(&workspace_, message); });
    form_->addWide(summary);
    const auto menus = form_->buttons({{tr("Model"), tr("Take a preset, or save or load a model"), {}},
                                       {tr("Compare"), tr("Fit several variants, and show them side by side"), {}}});
    menus[0]->setMenu(makeModelMenu());
    auto* comparisons = new QMenu(form_);
    comparisons->addAction(tr("The three levels"), this, [this] { compare(true); });
    comparisons->addAction(tr("The three backgrounds"), this, [this] { compare(false); });
    menus[1]->setMenu(comparisons);

    form_->number(tr("Assumed tCr"), tr("Concentrations are relative to it"), {0.1, 100, 2, 0.1, "mM"},
                  &Settings::tcr_mm);
    form_->range(tr("Range (ppm)"), tr("The part of the spectrum that is fitted"), &Settings::range);
    form_->fold(tr("Alignment and line shape"));
    form_->choice(tr("Align"), tr("Each spectrum is aligned to its own model, so inverted and nulled ones align too"),
                  {tr("Not at all"), tr("Shift along TE"), tr("Each spectrum")}, &Settings::alignment);
    form_->flag(tr("Fit the inversion efficiency"), tr("Otherwise the inversion is taken as perfect"),
                &Settings::fit_efficiency);
    form_->flag(tr("Fit an extra Lorentzian width"), tr("Beyond the 1 / (π T2) of each pattern"),
                &Settings::fit_lorentzian);
    form_->flag(tr("Free line shape"), tr("Where a Voigt shape leaves more than noise"), &Settings::free_shape);
    form_->flag(tr("Typical pulses"), tr("In place of ideal ones, if the data come from a scanner"),
                &Settings::typical_pulses);
    background_.addTo(*form_);

    const Form<Sequence>::Commit commit = [this](const QString& label, const auto& change) {
        editor_.edit(label, [&](Settings& s) { change(s.sequence); });
    };
    sequence_ = new Form<Sequence>(commit);
    sequence_->fold(tr("Simulation"));
    addSequenceControls(*sequence_, commit);
}

void SeriesModelControls::display() {
    form_->display(document_.recipe().series);
    form_->setEnabled(document_.scan() != nullptr);
    sequence_->display(document_.recipe().series.sequence);
}

QMenu* SeriesModelControls::makeModelMenu() {
    using Settings = SeriesSettings;
    auto* models = new QMenu(form_);
    for (const int level : {1, 2, 3}) {
        models->addAction(tr("Restriction level %1").arg(level), this, [=, this] {
            editor_.edit(tr("Preset"), [&](Settings& s) { s.groups = restrictionLevel(level); });
        });
    }
    models->addAction(tr("Background only"), this,
                      [this] { editor_.edit(tr("Preset"), [](Settings& s) { s.groups.clear(); }); });
    models->addAction(tr("Use the spin systems of the Basis workspace"), this, [this] {
        editor_.edit(tr("Edit spin system"), [&](Settings& s) { s.own = document_.project().simulation.own; });
    });
    models->addSeparator();
    const auto save = [this](const Settings& settings) {
        saveAs(&workspace_, tr("Save model"), tr("Residua recipe (*.json)"),
               [=](const Path&) { return encodeSeriesModel(settings); });
    };
    models->addAction(tr("Save the model…"), this, [=, this] { save(Settings(document_.recipe().series)); });
    models->addAction(tr("Save it with the fitted background held…"), this, [=, this] {
        if (const BackgroundTable* fitted = background_.requireFitted())
            save(withGivenBackground(document_.recipe().series, *fitted));
    });
    models->addAction(tr("Load a model…"), this, [this] {
        const auto path = askOpen(&workspace_, tr("Load model"), tr("Residua recipe (*.json)"));
        if (!path) return;
        attempt(&workspace_, [&] {
            editor_.edit(tr("Load model"), [&](Settings& s) {
                const std::vector<SeriesRow> own = s.rows;
                s = readSeriesModel(*path);
                s.rows = own;
            });
        });
    });
    return models;
}

void SeriesModelControls::compare(bool levels) {
    if (document_.prepared() == nullptr) return;
    runner_.start(
        [data = document_.prepared()->data, variants = seriesVariants(document_.recipe().series, levels)](
            const Job& job) { return compareSeriesModels(*data, variants, job); },
        [this](const FitResult& result) { showResultWindow(&workspace_, tr("Models side by side"), result); });
}

}  // namespace residua
