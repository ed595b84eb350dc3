#include "app/workbench/common/dialogs.h"

#include <QCoreApplication>
#include <QDialogButtonBox>
#include <QFileDialog>
#include <QLabel>
#include <QMessageBox>
#include <QSettings>
#include <QStatusTipEvent>

#include "core/base/text.h"
#include "core/io/failure.h"
#include "widgets/form.h"
#include "widgets/style.h"

namespace residua {
namespace {

struct Dialogs {
    Q_DECLARE_TR_FUNCTIONS(Dialogs)
};

std::vector<Path> chosenFiles(QFileDialog& dialog) {
    QSettings settings;
    dialog.setDirectory(settings.value("folder", QDir::currentPath()).toString());
    std::vector<Path> paths;
    if (dialog.exec() != QDialog::Accepted) return paths;
    settings.setValue("folder", dialog.directory().absolutePath());
    for (const QString& name : dialog.selectedFiles()) paths.push_back(pathOf(name));
    return paths;
}

std::optional<Path> chosenFile(QFileDialog& dialog, QFileDialog::FileMode mode) {
    dialog.setFileMode(mode);
    const std::vector<Path> paths = chosenFiles(dialog);
    return paths.empty() ? std::nullopt : std::optional(paths[0]);
}

}  // namespace

Path pathOf(const QString& name) {
    return QFileInfo(name).filesystemFilePath();
}

QString nameOf(const Path& path) {
    return QFileInfo(path).filePath();
}

void showMessage(QWidget* parent, const QString& text) {
    auto* box = new QMessageBox(QMessageBox::Warning, "Residua", text, QMessageBox::Ok, parent->window());
    box->setTextFormat(Qt::PlainText);
    box->setAttribute(Qt::WA_DeleteOnClose);
    box->open();
}

bool attempt(QWidget* parent, const std::function<void()>& action) {
    try {
        action();
        return true;
    } catch (const std::exception& error) {
        showMessage(parent, qt(messageOf(error)));
        return false;
    }
}

std::vector<Path> askOpenMany(QWidget* parent, const QString& title, const QString& filters) {
    QFileDialog dialog(parent, title, {}, filters);
    dialog.setFileMode(QFileDialog::ExistingFiles);
    return chosenFiles(dialog);
}

std::optional<Path> askOpen(QWidget* parent, const QString& title, const QString& filters) {
    QFileDialog dialog(parent, title, {}, filters.isEmpty() ? filters : filters + ";;" + Dialogs::tr("All files (*)"));
    return chosenFile(dialog, QFileDialog::ExistingFile);
}

std::optional<Path> askFolder(QWidget* parent, const QString& title) {
    QFileDialog dialog(parent, title);
    return chosenFile(dialog, QFileDialog::Directory);
}

std::optional<Path> askSave(QWidget* parent, const QString& title, const QString& filters, const QString& suggestion) {
    QFileDialog dialog(parent, title, {}, filters);
    // A desktop's own dialog looks for a file to overwrite before the extension is added.
    dialog.setOption(QFileDialog::DontUseNativeDialog);
    dialog.setAcceptMode(QFileDialog::AcceptSave);
    const auto followFilter = [&](const QString& filter) {
        dialog.setDefaultSuffix(QRegularExpression(R"(\*\.([\w.]+))").match(filter).captured(1));
    };
    followFilter(filters);
    QObject::connect(&dialog, &QFileDialog::filterSelected, &dialog, followFilter);
    dialog.selectFile(suggestion);
    return chosenFile(dialog, QFileDialog::AnyFile);
}

QString suggestedName(const std::string& subject, const QString& kind) {
    static const QRegularExpression unfit(R"([^\p{L}\p{N}-]+)");
    return (qt(subject) + ' ' + kind).split(unfit, Qt::SkipEmptyParts).join('_');
}

bool attemptToWrite(QWidget* parent, const Path& path, const std::function<void()>& write) {
    if (!attempt(parent, write)) return false;
    QStatusTipEvent tip(Dialogs::tr("Written: %1").arg(nameOf(path)));
    QCoreApplication::sendEvent(parent, &tip);
    return true;
}

void saveAs(QWidget* parent, const QString& title, const QString& filters,
            const std::function<std::string(const Path&)>& content, const QString& suggestion) {
    if (const auto path = askSave(parent, title, filters, suggestion))
        attemptToWrite(parent, *path, [&] { writeFile(*path, content(*path)); });
}

QString spectrumFilters() {
    return Dialogs::tr("NIfTI-MRS (*.nii.gz *.nii);;jMRUI text (*.txt);;LCModel (*.RAW *.H2O);;CSV (*.csv)");
}

bool askWith(QWidget* parent, const QString& title, QWidget* content) {
    auto* dialog = new QDialog(parent);
    dialog->setWindowTitle(title);
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Ok | QDialogButtonBox::Cancel);
    QObject::connect(buttons, &QDialogButtonBox::accepted, dialog, &QDialog::accept);
    QObject::connect(buttons, &QDialogButtonBox::rejected, dialog, &QDialog::reject);
    auto* layout = new QVBoxLayout(dialog);
    layout->addWidget(content);
    layout->addWidget(buttons);
    if (content->focusProxy() != nullptr) content->setFocus(Qt::TabFocusReason);
    const bool accepted = dialog->exec() == QDialog::Accepted;
    dialog->deleteLater();
    return accepted;
}

std::optional<ReadOptions> askSampling(QWidget* parent, const MissingValues& missing, const ReadOptions& before,
                                       ReadOptions options) {
    const Acquisition& known = missing.known();
    auto* form = new FormLayout;
    form->addWide(plainLabel(missing.what()));
    auto* mhz = new NumberBox({0, 5000, 6, 1, "MHz", Dialogs::tr("required")});
    auto* bandwidth = new NumberBox({0, 1e7, 3, 100, "Hz", Dialogs::tr("required")});
    auto* nucleus = new QComboBox;
    auto* mirrored = new QCheckBox(Dialogs::tr("Mirror the spectrum (data from jMRUI or pyAMARES)"));
    mhz->display(known.mhz > 0 ? known.mhz : before.mhz.value_or(0));
    bandwidth->display(known.dwell_s > 0 ? known.bandwidthHz() : before.bandwidth_hz.value_or(0));
    nucleus->setEditable(true);
    nucleus->addItems({"1H", "31P", "13C", "2H", "19F", "23NA", "129XE"});
    nucleus->setCurrentText(qt(known.mhz > 0 ? known.nucleus : before.nucleus.value_or(known.nucleus)));
    mirrored->setChecked(options.conjugate || (before.conjugate && known.mhz == 0));
    form->addRow(Dialogs::tr("Frequency"), Dialogs::tr("The spectrometer frequency for this nucleus"), mhz);
    form->addRow(Dialogs::tr("Bandwidth"), Dialogs::tr("The spectral width, which is one over the dwell time"),
                 bandwidth);
    form->addRow(Dialogs::tr("Nucleus"), Dialogs::tr("It sets the centre of the ppm axis"), nucleus);
    form->addWide(mirrored);
    auto* space = new QComboBox;
    space->addItems({Dialogs::tr("Choose…"), Dialogs::tr("k-space"), Dialogs::tr("Voxels of an image")});
    if (missing.spaceUnknown()) {
        form->addRow(Dialogs::tr("The array holds"), Dialogs::tr("k-space is reconstructed before it is fitted"),
                     space);
    } else {
        space->setParent(form);
        space->hide();
    }
    if (known.mhz > 0 && !(known.dwell_s > 0)) form->setFocusProxy(bandwidth);
    if (!askWith(parent, Dialogs::tr("How was it sampled?"), form)) return std::nullopt;
    options.nucleus = nucleus->currentText().toStdString();
    options.conjugate = mirrored->isChecked();
    if (space->currentIndex() > 0) options.image_space = space->currentIndex() == 2;
    if (mhz->value() > 0 && std::abs(mhz->value() - known.mhz) > 1e-6) options.mhz = mhz->value();
    if (bandwidth->value() > 0 && std::abs(bandwidth->value() * known.dwell_s - 1) > 1e-6)
        options.bandwidth_hz = bandwidth->value();
    return options;
}

void attemptWithRemarks(QWidget* parent, const std::function<void(std::vector<std::string>*)>& action) {
    std::vector<std::string> remarks;
    if (attempt(parent, [&] { action(&remarks); }) && !remarks.empty())
        showMessage(parent, QString::fromStdString(join(remarks, "\n")));
}

}  // namespace residua
