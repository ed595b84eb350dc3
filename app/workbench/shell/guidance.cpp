#include "app/workbench/shell/guidance.h"

#include "app/workbench/study/study_workspace.h"

namespace residua {
namespace {

struct Guidance {
    Q_DECLARE_TR_FUNCTIONS(Guidance)
};

QString stepWithoutResult(const Workspace& workspace, const Document& document) {
    const QString key = workspace.objectName();
    const Recipe& recipe = document.recipe();
    if (key != "study" && std::ranges::any_of(workspace.findChildren<Runner*>(), &Runner::busy)) return {};
    if (key == "peaks" && recipe.peaks.peaks.empty())
        return Guidance::tr("Click a peak, or choose Find peaks or a Preset.");
    if (key == "maps") return Guidance::tr("Press Fit all voxels.");
    if (key == "imaging") return Guidance::tr("Press Reconstruct.");
    if (const auto* study = qobject_cast<const StudyWorkspace*>(&workspace))
        return study->hasCohort()
                   ? Guidance::tr("Double-click a flagged scan to see its fit, then export the table or a report.")
                   : Guidance::tr("Choose the scans to which the present settings are applied.");
    return {};
}

QString stepWithResult(const QString& key, const FitResult& result) {
    if (key == "maps" && result.verdict() != Weight::note)
        return Guidance::tr("Read the findings under Means over the region, then press Export maps.");
    if (result.verdict() != Weight::note)
        return Guidance::tr("Read the findings above the results, and apply their remedies.");
    if (key == "process") return Guidance::tr("Go on to Metabolites or Peaks, or export the processed data.");
    if (key == "macromolecules") return Guidance::tr("When no narrow peak is left, press Add to a basis or Export.");
    if (key == "maps") return Guidance::tr("Point at a voxel to see its fit, then press Export maps.");
    if (key == "imaging") return Guidance::tr("Press Keep and make maps.");
    return Guidance::tr("Look at the residual, then export the results or a report.");
}

}  // namespace

QString whyUnsuited(const QString& key, const Document& document) {
    if (document.scan() == nullptr || key == "study" || key == "basis") return {};
    const Dataset& data = *document.scan()->raw.data;
    const ScanDescription& scan = document.description();
    if (data.kSpace()[0])
        return key == "imaging" ? QString()
                                : Guidance::tr("These data are k-space. Reconstruct them in Imaging first.");
    if (key == "imaging") return Guidance::tr("Imaging reconstructs k-space, and this scan holds spectra.");
    if (key == "maps")
        return data.voxels() > 1 || document.scan()->image("anatomy")
                   ? QString()
                   : Guidance::tr("Maps need a grid. For this single voxel, Anatomy shows where it lies.");
    if (key == "process" || key == "peaks") return {};
    if (scan.nucleus.value != "1H" && !(key == "metabolites" && document.recipe().metabolites.basis))
        return Guidance::tr("This is for 1H spectra. Other nuclei are fitted in Peaks.");
    if (key == "edited" && scan.editing.value != Editing::sub_spectra && document.recipe().method != Method::edited)
        return Guidance::tr("This scan has no edited sub-spectra.");
    if (key == "series" && data.count() == data.voxels() * data.sizeOf("DIM_COIL"))
        return Guidance::tr("A series needs spectra at several echo or inversion times.");
    return {};
}

QString nextStep(const Workspace& workspace, const Document& document) {
    const QString key = workspace.objectName();
    if (key == "basis")
        return document.project().bases.empty() ? Guidance::tr("Press Simulate, or import a basis set.")
                                                : Guidance::tr("Choose this basis in Metabolites, or export it.");
    if (document.scan() == nullptr) return Guidance::tr("Open a scan, or drop one on the window.");
    if (key == "macromolecules" && document.recipe().macromolecules.residuals.peaks.empty())
        return Guidance::tr("Check the phase, then click the residual peaks or choose a Preset.");
    const FitResult* result = workspace.currentResult();
    return result != nullptr ? stepWithResult(key, *result) : stepWithoutResult(workspace, document);
}

}  // namespace residua
