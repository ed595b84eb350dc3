#include "app/workbench/shell/analysis_menu.h"

#include "app/workbench/common/dialogs.h"
#include "app/workbench/common/fit_workspace.h"
#include "app/workbench/common/result_window.h"
#include "app/workbench/common/scan_chooser.h"
#include "core/base/text.h"
#include "core/lcmodel/coord_file.h"
#include "core/metabolites/scans/protocols.h"
#include "core/statistics/comparison.h"
#include "core/statistics/monte_carlo.h"

namespace residua {

AnalysisMenu::AnalysisMenu(Document& document, std::function<Workspace&()> workspace, QWidget* window)
    : QMenu(tr("&Analysis"), window),
      document_(document),
      workspace_(std::move(workspace)),
      runner_(tr("Analysing"), this) {
    const auto fitting = [this] { return qobject_cast<FitWorkspace*>(&workspace_()); };
    QAction* sensitivity = addAction(tr("&Sensitivity"), this, [fitting] {
        if (FitWorkspace* own = fitting()) own->runSensitivity();
    });
    QAction* resample = addAction(tr("&Resample the transients"), this, [fitting] {
        if (FitWorkspace* own = fitting()) own->resample();
    });
    connect(this, &QMenu::aboutToShow, this, [=] {
        const FitWorkspace* own = fitting();
        sensitivity->setEnabled(own != nullptr && own->offersSensitivity());
        resample->setEnabled(own != nullptr && own->offersResampling());
    });
    addAction(tr("&Monte Carlo…"), this, &AnalysisMenu::runMonteCarlo);
    addAction(tr("&Compare groups, or test and retest…"), this, &AnalysisMenu::compareScans);
    addAction(tr("Compare with &LCModel…"), this, [this, window] {
        const auto ours = workspace_().awaitResult();
        if (!ours) return;
        if (const auto path = askOpen(window, tr("Open LCModel's COORD file of this scan")))
            attempt(window, [&] {
                showResultWindow(window, tr("Residua and LCModel"), besideLcmodel(*ours, readLcmodelCoord(*path)));
            });
    });
    connect(&runner_, &Runner::failed, this, [window](const QString& message) { showMessage(window, message); });
}

void AnalysisMenu::runMonteCarlo() {
    const FitResult* current = workspace_().currentResult();
    const auto method = workspace_().method();
    if (current == nullptr || !method)
        return showMessage(parentWidget(), tr("There is no up-to-date result in this workspace."));
    const FitResult fit = *current;
    Recipe recipe = document_.recipe();
    recipe.method = *method;
    auto* form = new FormLayout;
    form->addWide(plainLabel(tr("The present fit is taken as the truth, and fitted again under fresh noise.")));
    auto* draws = new NumberBox({4, 100000, 0, 50});
    draws->display(fit.seconds > 0.3 ? 10 : 100);
    auto* levels = new QLineEdit;
    levels->setPlaceholderText(tr("around that of the data"));
    form->addRow(tr("Draws"), tr("How many fits at each SNR"), draws);
    form->addRow(tr("SNRs"), tr("The largest magnitude of the FID over the noise's SD; several, separated by blanks"),
                 levels);
    const Signals prepared = *document_.prepared();
    if (!askWith(parentWidget(), tr("Monte Carlo"), form)) return;
    runner_.start(
        [=, column = document_.column(), count = qRound(draws->value()),
         text = levels->text().toStdString()](const Job& job) {
            std::vector<double> snrs;
            for (const auto word : splitWords(text, " ;")) snrs.push_back(requireNumber(trim(word, ","), "SNR"));
            return monteCarloOf(fit, prepared, recipe, column, snrs, count, job);
        },
        [this](const FitResult& result) { showResultWindow(parentWidget(), tr("Monte Carlo"), result); });
}

void AnalysisMenu::compareScans() {
    const auto method = workspace_().method();
    if (!method || document_.project().scans.size() < 2)
        return showMessage(parentWidget(),
                           tr("Open at least two scans, and go to the workspace whose results you want to compare."));
    auto* form = new FormLayout;
    form->addWide(
        plainLabel(tr("Each scan is analysed with its own settings in this workspace. To give all the same ones, use "
                      "the right mouse button on the list of scans.")));
    const auto none = [](const Scan&) { return false; };
    const std::array choosers{new ScanChooser(document_.project().scans, none),
                              new ScanChooser(document_.project().scans, none)};
    form->addRow(tr("Group A"), tr("Or the tests"), choosers[0]);
    form->addRow(tr("Group B"), tr("Or the retests"), choosers[1]);
    auto* paired = new QCheckBox(tr("The scans are pairs, in the order of the list"));
    form->addWide(paired);
    if (!askWith(parentWidget(), tr("Compare groups"), form)) return;
    runner_.start(
        [groups = std::array{choosers[0]->chosen(), choosers[1]->chosen()}, method,
         pairs = paired->isChecked()](const Job& job) {
            std::vector<Scan> scans = groups[0];
            scans.insert(scans.end(), groups[1].begin(), groups[1].end());
            for (Scan& scan : scans) scan.recipe.method = *method;
            decideTogether(scans, job);
            std::array<std::vector<FitResult>, 2> results;
            for (std::size_t k = 0; k < scans.size(); ++k) {
                job.report(real(k) / real(scans.size()));
                results.at(k < groups[0].size() ? 0 : 1).push_back(analyseScan(scans[k], job.silent()));
            }
            return compareGroups(results[0], results[1], pairs);
        },
        [this](const FitResult& result) { showResultWindow(parentWidget(), tr("Group B against group A"), result); });
}

}  // namespace residua
