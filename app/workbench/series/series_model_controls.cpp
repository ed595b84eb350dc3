#include "app/workbench/series/series_model_controls.h"

#include <QMenu>

#include "app/workbench/common/dialogs.h"
#include "app/workbench/common/result_window.h"
#include "app/workbench/common/sequence_form.h"
#include "core/series/series_comparison.h"
#include "core/spin/basis_files.h"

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

    const auto has_water = [this](const Settings&) {
        return document_.scan() != nullptr && document_.scan()->raw.water;
    };
    form_->showIf(form_->flag(tr("Scale to water"),
                              tr("Concentrations come from the water reference, in place of an assumed tCr"),
                              &Settings::scale_to_water),
                  has_water);
    form_->showIf(form_->number(tr("Assumed tCr"), tr("Concentrations are relative to it"), {0.1, 100, 2, 0.1, "mM"},
                                &Settings::tcr_mm),
                  [=](const Settings& s) { return !s.scale_to_water || !has_water(s); });
    form_->range(tr("Range (ppm)"), tr("The part of the spectrum that is fitted"), &Settings::range);
    form_->fold(tr("Alignment and line shape"));
    form_->choice(tr("Align"), tr("Each spectrum is aligned to its own model, so inverted and nulled ones align too"),
                  {tr("Not at all"), tr("Shift along TE"), tr("Each spectrum")}, &Settings::alignment);
    form_->flag(tr("Fit the inversion efficiency"), tr("Otherwise the inversion is taken as perfect"),
                &Settings::fit_efficiency);
    form_->flag(tr("Fit an extra Lorentzian width"), tr("Beyond the 1 / (π T2) of each pattern"),
                &Settings::fit_lorentzian);
    form_->flag(tr("Free line shape"), tr("Where a Voigt shape leaves more than noise"), &Settings::free_shape);
    form_->flag(tr("Adaptive baseline"), tr("Where a constant leaves more than noise"), &Settings::free_baseline);
    form_->flag(tr("Priors for this kind of sample"), tr("Soft ratios between the metabolites, as in Metabolites"),
                &Settings::ratio_priors);
    form_->flag(tr("Sequence of the scan"),
                tr("The scan's description decides the sequence and TM, until you change them under Simulation"),
                &Settings::sequence_from_scan);
    form_->flag(tr("Typical pulses"), tr("In place of ideal ones, if the data come from a scanner"),
                &Settings::typical_pulses);
    background_.addTo(*form_);

    const Form<Sequence>::Commit commit = [this](const QString& label, const auto& change) {
        editor_.edit(label, [&](Settings& s) {
            const Sequence before = s.sequence = shownSequence();
            change(s.sequence);
            if (s.sequence.kind != before.kind || s.sequence.tm_ms != before.tm_ms) s.sequence_from_scan = false;
        });
    };
    sequence_ = new Form<Sequence>(commit);
    sequence_->fold(tr("Simulation"));
    addSequenceControls(*sequence_, commit);
}

void SeriesModelControls::display() {
    form_->display(document_.recipe().series);
    form_->setEnabled(document_.scan() != nullptr);
    sequence_->display(shownSequence());
}

Sequence SeriesModelControls::shownSequence() const {
    const SeriesSettings& settings = document_.recipe().series;
    return document_.scan() == nullptr ? settings.sequence : sequenceOfSeries(settings, document_.description());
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
    models->addAction(tr("Add a basis for one echo time…"), this, [this] {
        const auto path = askOpen(&workspace_, tr("Open a basis set"));
        if (!path) return;
        attempt(&workspace_, [&] {
            editor_.edit(tr("Choose basis"),
                         [&](Settings& s) { s.bases.push_back(std::make_shared<Basis>(readBasis(*path))); });
        });
    });
    models->addAction(tr("Simulate the bases"), this,
                      [this] { editor_.edit(tr("Choose basis"), [](Settings& s) { s.bases.clear(); }); });
    models->addAction(tr("Water scaling of Metabolites"), this, [this] {
        editor_.edit(tr("Water scaling"), [&](Settings& s) { s.water = document_.recipe().metabolites.water; });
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
        [prepared = *document_.prepared(), told = document_.recipe().scan,
         variants = seriesVariants(document_.recipe().series, levels)](const Job& job) {
            return compareSeriesModels(prepared, told, variants, job);
        },
        [this](const FitResult& result) { showResultWindow(&workspace_, tr("Models side by side"), result); });
}

}  // namespace residua
