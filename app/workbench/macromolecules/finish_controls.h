#pragma once

#include "app/workbench/macromolecules/metabolite_handover.h"
#include "core/macromolecules/scans/product.h"

namespace residua {

/// The controls that choose how the clean spectrum is made, and send it to a basis, a file, an average or a test.
class FinishControls : public QObject {
    Q_OBJECT

public:
    /// `runner` makes the MM spectra.
    FinishControls(Document& document, Workspace& workspace, MacromoleculeEditor& editor, Runner& runner);

    [[nodiscard]] QWidget* widget() const { return form_; }

    /// While `comparing_hlsvd`, HLSVD's control is shown whichever way the peaks are removed.
    void display(bool comparing_hlsvd);

private:
    /// Makes the product of these scans in the background, then calls `use`.
    void produce(std::vector<Scan> scans, std::function<void(MacromoleculeProduct)> use);
    void exportSpectrum();
    void averageSubjects();

    Document& document_;
    Workspace& workspace_;
    MacromoleculeEditor& editor_;
    Runner& runner_;
    MetaboliteHandover handover_;
    Form<MacromoleculeSettings>* form_;
    bool comparing_hlsvd_ = false;
};

}  // namespace residua
