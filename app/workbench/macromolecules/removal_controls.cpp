#include "app/workbench/macromolecules/removal_controls.h"

#include <QMenu>

#include "app/workbench/common/dialogs.h"
#include "core/macromolecules/finishing.h"
#include "core/macromolecules/residuals.h"
#include "core/peaks/editing.h"

namespace residua {

RemovalControls::RemovalControls(Document& document, Workspace& workspace, MacromoleculeEditor& editor,
                                 PeakEditor& peaks, Runner& runner)
    : QObject(&workspace),
      document_(document),
      workspace_(workspace),
      editor_(editor),
      peaks_(peaks),
      runner_(runner),
      form_(new Form<MacromoleculeSettings>(
          [this](const QString& label, const auto& change) { editor_.iterate(label, false, change); })) {
    form_->heading(tr("Residual peaks"));
    form_->buttons({{tr("Phase and reference"),
                     tr("Adds steps that phase the spectrum and put the first macromolecule peak at 0.9 ppm"),
                     [this] { phaseAndReference(); }}});
    const auto menus = form_->buttons({{tr("Preset"), tr("Add a metabolite's peaks, with widths for this field"), {}},
                                       {tr("Template"), tr("Save or apply constraints"), {}}});
    menus[0]->setMenu(makePresetMenu());
    menus[1]->setMenu(makeTemplateMenu());

    form_->buttons(
        {{tr("Tighten"), tr("Centre all bounds on the present estimate and halve them"), [this] { tightenBounds(); }},
         {tr("Release"), tr("Let the fit choose again all amplitudes that are held"), [this] { releaseHeld(); }}});
    form_->flag(tr("Assist"),
                tr("Fit the peaks against a smooth background that stays in the result. Without it, this is plain "
                   "AMARES, which needs tight bounds."),
                &MacromoleculeSettings::assist);
}

void RemovalControls::display() {
    form_->display(document_.recipe().macromolecules);
    form_->setEnabled(document_.scan() != nullptr);
}

QMenu* RemovalControls::makePresetMenu() {
    auto* presets = new QMenu(form_);
    const auto offer = [&](const QString& title, const std::vector<std::string>& names) {
        presets->addAction(title, this, [this, names] {
            editor_.iterate(tr("Preset"), true, [&](MacromoleculeSettings& s) {
                for (const std::string& name : names) addResidualPreset(s.residuals, name, s.made_for.value().mhz);
            });
        });
    };
    presets->addAction(tr("Those that stand out"), this, [this] {
        if (!document_.fid() || document_.preparing()) return;
        runner_.start(
            [data = *document_.fid(), residuals = editor_.settings().residuals](const Job& job) {
                PeakSettings proposed = residuals;
                if (addProposedResiduals(proposed, data, job) == 0)
                    throw Error(
                        say("No residual peak stands clear of the background. Pick them by hand, or use a preset."));
                return proposed;
            },
            [this, data = document_.prepared()->data, before = editor_.settings()](const PeakSettings& proposed) {
                if (document_.prepared() == nullptr || document_.prepared()->data != data ||
                    editor_.settings() != before)
                    return;
                editor_.iterate(tr("Proposed peaks"), false, [&](MacromoleculeSettings& s) { s.residuals = proposed; });
            });
    });
    offer(tr("All of them"), residualPresetNames());
    for (const std::string& name : residualPresetNames()) offer(qt(name), {name});
    return presets;
}

QMenu* RemovalControls::makeTemplateMenu() {
    auto* templates = new QMenu(form_);
    templates->addAction(tr("Save as a template…"), this, [this] {
        saveAs(&workspace_, tr("Save template"), tr("Residua recipe (*.json)"),
               [&](const Path&) { return encodeTemplate(editor_.settings()); });
    });
    templates->addAction(tr("Apply a template…"), this, [this] {
        const auto path = askOpen(&workspace_, tr("Apply template"), tr("Residua recipe (*.json)"));
        if (!path) return;
        editor_.iterate(tr("Template"), false, [&](MacromoleculeSettings& s) {
            const MacromoleculeSettings saved = readTemplate(*path);
            if (const auto warning = fieldMismatch(saved, s.made_for.value().mhz))
                showMessage(&workspace_, qt(*warning));
            s.residuals = calibratedFor(saved, document_.fid().value()).residuals;
            s.assist = saved.assist;
        });
    });
    templates->addAction(tr("Import a pyAMARES sheet…"), &peaks_, &PeakEditor::importSheet);
    templates->addAction(tr("Export a pyAMARES sheet…"), &peaks_, &PeakEditor::exportSheet);
    return templates;
}

void RemovalControls::phaseAndReference() {
    if (!document_.fid() || document_.preparing()) return;
    runner_.start([data = *document_.fid()](const Job& job) { return phaseAndReferenceSteps(data, job); },
                  [this, data = document_.prepared()->data](const std::vector<Step>& steps) {
                      if (document_.prepared() == nullptr || document_.prepared()->data != data) return;
                      editor_.editRecipe(tr("Phase and reference"),
                                         [&](Recipe& r) { r.steps.insert(r.steps.end(), steps.begin(), steps.end()); });
                  });
}

void RemovalControls::tightenBounds() {
    if (workspace_.currentResult() == nullptr) return;
    editor_.iterate(tr("Tighten"), false, [&](MacromoleculeSettings& s) {
        tighten(s.residuals, peaks_.values(), document_.fid()->acquisition);
    });
}

void RemovalControls::releaseHeld() {
    editor_.iterate(tr("Release"), false, [](MacromoleculeSettings& s) {
        for (Peak& peak : s.residuals.peaks) {
            for (Constraint* held : {&peak.amplitude, &peak.ppm, &peak.linewidth_hz}) {
                if (held->mode == Mode::fixed && (held == &peak.amplitude || held->lower || held->upper))
                    held->mode = Mode::free;
            }
        }
    });
}

}  // namespace residua
