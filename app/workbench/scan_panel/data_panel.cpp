#include "app/workbench/scan_panel/data_panel.h"

#include <QLabel>
#include <QMenu>
#include <QScrollArea>

#include "app/workbench/common/dialogs.h"
#include "app/workbench/common/scan_chooser.h"
#include "app/workbench/common/workspace.h"
#include "app/workbench/scan_panel/description_panel.h"
#include "core/analysis/combining.h"

namespace residua {

DataPanel::DataPanel(Document& document)
    : document_(document),
      scans_(new QListWidget),

      steps_(new StepList(document)),
      display_(new Form<Recipe>(
          [&document](const QString& label, const auto& change) { document.editRecipe(label, change); })) {
    auto* top = new FormLayout;
    top->heading(tr("Scans"));
    scans_->setObjectName("scans");
    scans_->setAccessibleName(tr("Scans"));
    scans_->setToolTip(tr("Double-click a name to change it. The right mouse button offers more."));
    scans_->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    scans_->setContextMenuPolicy(Qt::CustomContextMenu);

    spectrum_ =
        display_->number(tr("Spectrum"), tr("Which of the FIDs is shown and fitted"), {1, 1, 0, 1}, &Recipe::spectrum);
    display_->fold(tr("Display"));
    const QString note = tr("For the eye only: fits always use the unfiltered data, so that their SDs stay true.");
    display_->number(
        tr("Lorentzian"), tr("Apodisation. %1").arg(note), {0, 1000, 1, 1, "Hz"},
        [](Recipe & r) -> auto& { return r.display.lorentz_hz; });
    display_->number(
        tr("Gaussian"), tr("Apodisation. %1").arg(note), {0, 1000, 1, 1, "Hz"},
        [](Recipe & r) -> auto& { return r.display.gauss_hz; });
    display_->number(
        tr("Zero filling"), note, {1, 16, 0, 1, "×"}, [](Recipe & r) -> auto& { return r.display.zero_fill; });

    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    QScrollArea* column = scrollingColumn({top, roomFor(*scans_), new DescriptionPanel(document), steps_, display_});
    layout->addWidget(column);
    // The two lists share whatever room is left.
    for (int place = 0; const int stretch : {0, 1, 0, 3, 0, 0})
        qobject_cast<QVBoxLayout*>(column->widget()->layout())->setStretch(place++, stretch);

    connect(&runner_, &Runner::failed, this, [this](const QString& message) { showMessage(this, message); });
    connect(scans_, &QListWidget::currentRowChanged, &document, &Document::selectScan);
    connect(scans_, &QListWidget::customContextMenuRequested, this, &DataPanel::offerMenu);
    connect(scans_, &QListWidget::itemChanged, this, [this](QListWidgetItem* item) {
        document_.edit(tr("Rename scan"),
                       [&](Project& project) { project.scans[scans_->row(item)].name = item->text().toStdString(); });
    });
    connect(&document, &Document::changed, this, &DataPanel::refresh);
    refresh();
}

void DataPanel::refresh() {
    const std::vector<Scan>& scans = document_.project().scans;
    const QSignalBlocker quiet(scans_);
    while (scans_->count() > std::ssize(scans)) delete scans_->item(scans_->count() - 1);
    while (scans_->count() < std::ssize(scans)) {
        auto* item = new QListWidgetItem(scans_);
        item->setFlags(item->flags() | Qt::ItemIsEditable);
    }
    for (int row = 0; row < scans_->count(); ++row) scans_->item(row)->setText(qt(scans[row].name));
    if (scans_->currentRow() != document_.view().scan) scans_->setCurrentRow(document_.view().scan);

    const Index count = document_.prepared() != nullptr ? document_.prepared()->data->count() : 1;
    {
        const QSignalBlocker silent(spectrum_);
        spectrum_->setMaximum(real(count));
    }

    display_->setRowVisible(spectrum_, count > 1);
    display_->display(document_.recipe());
    spectrum_->display(real(document_.column() + 1));
    display_->setEnabled(!scans.empty());
}

void DataPanel::offerMenu(QPoint position) {
    if (document_.scan() == nullptr) return;
    const int current = document_.view().scan;
    auto* menu = new QMenu(this);
    menu->setAttribute(Qt::WA_DeleteOnClose);
    menu->addAction(tr("Duplicate"), this, [this] {
        Scan copy = *document_.scan();
        copy.name = tr("%1 (copy)").arg(qt(copy.name)).toStdString();
        document_.addScan(tr("Duplicate scan"), std::move(copy));
    });
    QMenu* water = menu->addMenu(tr("Water reference"));
    const auto offerWater = [&](const QString& name, const std::shared_ptr<const Dataset>& data) {
        water->addAction(name, this, [this, current, data] {
            document_.edit(tr("Water reference"), [&](Project& project) { project.scans[current].useWater(data); });
        });
    };
    offerWater(tr("None"), nullptr);
    for (const Scan& other : document_.project().scans) {
        if (&other != document_.scan()) offerWater(qt(other.name).replace('&', "&&"), other.raw.data);
    }
    menu->addAction(tr("Combine scans…"), this, &DataPanel::combineScans);
    menu->addAction(tr("Use these settings for all scans"), this, [this, current] {
        document_.edit(tr("Copy settings"), [&](Project& project) {
            const Recipe chosen = project.scans[current].recipe;
            for (Scan& scan : project.scans) scan.recipe = withSettingsOf(chosen, scan.recipe);
        });
    });
    menu->addAction(tr("Remove from the project"), this, [this, current] {
        document_.edit(tr("Remove scan"),
                       [&](Project& project) { project.scans.erase(project.scans.begin() + current); });
    });
    menu->popup(scans_->viewport()->mapToGlobal(position));
}

void DataPanel::combineScans() {
    auto* form = new FormLayout;
    auto* how = new QComboBox;
    how->addItems({tr("One after another, as a series"), tr("Their aligned mean, spectrum by spectrum")});
    form->addRow(tr("Result"), tr("Each scan goes through its own steps first"), how);
    auto* chooser = new ScanChooser(document_.project().scans, [](const Scan&) { return true; });
    form->addWide(chooser);
    if (!askWith(this, tr("Combine scans"), form) || chooser->chosen().empty()) return;
    const bool mean = how->currentIndex() == 1;
    std::vector<Scan> scans = chooser->chosen();
    for (Scan& scan : scans) scan.recipe.method = document_.methodInView();
    runner_.start(
        [scans, mean](const Job& job) { return combined(scans, mean ? Joining::mean : Joining::series, job); },
        [this, name = mean ? tr("Mean") : tr("Series")](const Signals& made) {
            document_.addScan(tr("Combine scans"), {name.toStdString(), made});
        });
}

}  // namespace residua
