#include "app/workbench/shell/project_files.h"

#include <QFileInfo>
#include <QMessageBox>
#include <QSettings>

#include "app/workbench/common/dialogs.h"
#include "app/workbench/common/lasting_work.h"
#include "core/analysis/combining.h"
#include "core/base/text.h"
#include "core/dynamic/ready_laws.h"
#include "core/examples/examples.h"
#include "core/lcmodel/control_file.h"
#include "core/spin/basis_files.h"
#include "widgets/style.h"

namespace residua {
namespace {

void rememberRecent(const Path& path) {
    QStringList names = ProjectFiles::recent();
    names.prepend(QFileInfo(nameOf(path)).absoluteFilePath());
    names.removeDuplicates();
    QSettings().setValue("recent", names.mid(0, 10));
}

/// Both files of a Philips pair are often chosen together, and are one scan.
bool isHeaderOfAnother(const Path& path, const std::vector<Path>& paths) {
    return extensionOf(path) == ".spar" && std::ranges::any_of(paths, [&](const Path& other) {
               return extensionOf(other) == ".sdat" && other.parent_path() == path.parent_path() &&
                      stemOf(other) == stemOf(path);
           });
}

}  // namespace

struct ProjectFiles::Loaded {
    std::variant<Scan, Project, Recipe, BasisPtr, MissingValues, QString> content;
    std::string checksum{};  ///< Of a project.
};

ProjectFiles::ProjectFiles(Document& document, QWidget& window)
    : QObject(&window), document_(document), window_(window), runner_(tr("Reading"), this), autosave_(document, this) {
    connect(&autosave_, &Autosave::failed, this, &ProjectFiles::autosaveFailed);
    connect(&runner_, &Runner::cancelled, this, [this] { queue_.clear(); });
    connect(&runner_, &Runner::failed, this, [this](const QString& message) {
        queue_.clear();
        showMessage(&window_, message);
    });
}

QStringList ProjectFiles::recent() {
    return QSettings().value("recent").toStringList();
}

ProjectFiles::Loaded ProjectFiles::load(const Path& path, const ReadOptions& options) {
    try {
        const std::string start =
            std::filesystem::is_directory(path) ? "" : whileReading(path, [&] { return readStart(path, 1024); });
        if (isProject(start)) {
            std::string checksum = checksumOfFile(path);  // first, so that a change in between counts as one
            return {readProject(path), std::move(checksum)};
        }
        if (isRecipe(start)) return {readRecipe(path)};
        if (extensionOf(path) == ".basis") return {std::make_shared<const Basis>(readBasis(path))};
        if (isLcmodelControl(start)) return {readLcmodelControl(path, options).scan};
        Scan scan{stemOf(path), readSignals(path, options)};
        scan.recipe.read = options;
        scan.checksum = checksumOfFile(path);
        attachWaterBeside(scan, path);
        scan.recipe.method = methodSuitedTo(*scan.raw.data);
        scan.recipe.dynamic = proposedSettings(*scan.raw.data);
        return {std::move(scan)};
    } catch (const MissingValues& missing) {
        return {missing};
    } catch (const Error& error) {
        return {QString(error.what())};
    }
}

void ProjectFiles::open(const std::vector<Path>& paths) {
    const bool idle = queue_.empty();
    for (const Path& path : paths) {
        if (!isHeaderOfAnother(path, paths)) queue_.emplace_back(path, ReadOptions());
    }
    if (idle) readNext();
}

void ProjectFiles::readNext() {
    if (queue_.empty()) return;
    runner_.start(
        [next = queue_.front()](const Job&) { return load(next.first, next.second); },
        [this](Loaded loaded) {
            if (const auto* missing = std::get_if<MissingValues>(&loaded.content)) {
                if (const auto answer = askSampling(&window_, *missing, last_answer_, queue_.front().second)) {
                    queue_.front().second = last_answer_ = *answer;
                    return readNext();
                }
            } else {
                accept(std::move(loaded), queue_.front().first);
            }
            queue_.erase(queue_.begin());
            readNext();
        });
}

void ProjectFiles::accept(Loaded loaded, const Path& path) {
    if (const auto* message = std::get_if<QString>(&loaded.content)) return showMessage(&window_, *message);
    rememberRecent(path);
    if (auto* scan = std::get_if<Scan>(&loaded.content)) {
        if (const auto warnings = warningsOf(scan->raw); !warnings.empty())
            showMessage(&window_, qt(join(warnings, "\n")));
        const bool grid = scan->raw.data->voxels() > 1;

        // Where there are steps to run, they are an edit of their own, so that one undo shows the data as they came.
        const bool has_steps = !stepsFor(scan->raw, {.usual_steps = true}).empty();
        scan->recipe.usual_steps = !has_steps;
        document_.addScan(tr("Open %1").arg(qt(scan->name)), std::move(*scan));
        origins_[document_.scan()->id] = std::filesystem::absolute(path);
        Q_EMIT grid ? recipeApplied() : scanOpened();
        if (has_steps)
            document_.editRecipe(tr("Use the usual steps"), [](Recipe& recipe) { recipe.usual_steps = true; });
    } else if (auto* project = std::get_if<Project>(&loaded.content)) {
        if (!mayDiscard()) return;
        replace(std::move(*project), path);
        checksum_ = loaded.checksum;
    } else if (const auto* basis = std::get_if<BasisPtr>(&loaded.content)) {
        document_.view().basis = static_cast<int>(document_.project().bases.size());
        document_.edit(tr("Open %1").arg(qt((*basis)->name)), [&](Project& open) { open.bases.push_back(*basis); });
        Q_EMIT basisOpened();
    } else if (document_.scan() == nullptr) {
        showMessage(&window_, tr("%1 is a recipe. Open the data that it is meant for first.").arg(nameOf(path)));
    } else {
        document_.editRecipe(tr("Apply recipe"), [&](Recipe& recipe) {
            recipe = withRecipeApplied(recipe, std::get<Recipe>(loaded.content));
        });
        Q_EMIT recipeApplied();
    }
}

void ProjectFiles::openSeries(std::vector<Path> paths, const ReadOptions& options) {
    if (paths.empty() || !queue_.empty()) return;
    std::ranges::sort(paths);
    runner_.start(
        [paths, options](const Job& job) -> std::variant<Signals, MissingValues> {
            std::vector<Scan> scans;
            for (const Path& path : paths) {
                if (isHeaderOfAnother(path, paths)) continue;
                try {
                    scans.push_back({stemOf(path),
                                     readSignals(path, options),
                                     {.method = Method::macromolecules, .usual_steps = true}});
                } catch (const MissingValues& missing) {
                    return missing;
                }
            }
            return combined(scans, Joining::series, job);
        },
        [this, paths, options](const std::variant<Signals, MissingValues>& read) {
            if (const auto* missing = std::get_if<MissingValues>(&read)) {
                if (const auto answer = askSampling(&window_, *missing, last_answer_, options))
                    openSeries(paths, last_answer_ = *answer);
                return;
            }
            const auto& made = std::get<Signals>(read);
            document_.addScan(tr("Open a series"),
                              {tr("Series").toStdString(),
                               made,
                               {.method = made.data->acquisition.nucleus == "1H" ? Method::series : Method::dynamic,
                                .dynamic = proposedSettings(*made.data)}});
            Q_EMIT recipeApplied();
        });
}

void ProjectFiles::openWater(const Path& path, bool for_eddy_currents) {
    if (document_.scan() == nullptr || !queue_.empty()) return;
    runner_.start([path, options = document_.recipe().read](const Job&) { return readSignals(path, options).data; },
                  [this, for_eddy_currents, id = document_.scan()->id](const std::shared_ptr<const Dataset>& water) {
                      document_.edit(tr("Water reference"), [&](Project& project) {
                          Scan* scan = project.findScan(id);
                          if (scan != nullptr)
                              for_eddy_currents ? scan->useEddyReference(water) : scan->useWater(water);
                      });
                  });
}

void ProjectFiles::replace(Project project, Path path) {
    path_ = std::move(path);
    origins_.clear();
    document_.reset(std::move(project));
    Q_EMIT pathChanged();
}

void ProjectFiles::openExample(const std::string& key) {
    if (!queue_.empty()) return;
    runner_.start([key](const Job&) { return makeExample(key); },
                  [this](Project project) {
                      if (mayDiscard()) replace(std::move(project), {});
                  });
}

void ProjectFiles::startNew() {
    if (mayDiscard()) replace({}, {});
}

bool ProjectFiles::save() {
    return path_.empty() ? saveAs() : saveTo(path_);
}

bool ProjectFiles::saveAs() {
    const auto path =
        askSave(&window_, tr("Save project"), tr("Residua project (*.residua)"), nameOf(path_.filename()));
    return path && saveTo(*path);
}

bool ProjectFiles::saveTo(const Path& path) {
    std::error_code ignored;
    if (std::filesystem::equivalent(path, path_, ignored) && checksumOfFile(path) != checksum_) {
        QMessageBox box(QMessageBox::Warning, "Residua",
                        tr("%1 has been changed elsewhere since this window read it. Replace those changes? With No, "
                           "you choose another name.")
                            .arg(nameOf(path)),
                        QMessageBox::Yes | QMessageBox::No | QMessageBox::Cancel, &window_);
        box.setTextFormat(Qt::PlainText);
        box.setDefaultButton(QMessageBox::No);
        if (const int answer = box.exec(); answer != QMessageBox::Yes) return answer == QMessageBox::No && saveAs();
    }
    if (!attempt(&window_, [&] {
            const std::string bytes = encodeProject(document_.project());
            writeFile(path, bytes);
            checksum_ = sha256(bytes);
        }))
        return false;
    path_ = path;
    document_.undoStack().setClean();
    rememberRecent(path);
    Q_EMIT pathChanged();
    return true;
}

bool ProjectFiles::mayDiscard() {
    const auto lasts = [](const Runner* runner) { return runner->busy() && runner->property(kLastingWork).toBool(); };
    if (std::ranges::any_of(window_.findChildren<Runner*>(), lasts) &&
        QMessageBox::question(&window_, "Residua",
                              tr("An analysis is still running, and what it has done will be lost. Stop it?"),
                              QMessageBox::Yes | QMessageBox::No, QMessageBox::No) != QMessageBox::Yes)
        return false;
    if (document_.undoStack().isClean()) return true;
    const auto answer =
        QMessageBox::question(&window_, "Residua", tr("The project has unsaved changes. Save them?"),
                              QMessageBox::Save | QMessageBox::Discard | QMessageBox::Cancel, QMessageBox::Save);
    return answer == QMessageBox::Discard || (answer == QMessageBox::Save && save());
}

bool ProjectFiles::offerRecovery() {
    for (const QString& name : Autosave::orphans()) {
        const QString when = QLocale().toString(QFileInfo(name).lastModified(), QLocale::ShortFormat);
        const auto answer = QMessageBox::question(
            &window_, "Residua", tr("Residua ended with unsaved changes, last kept at %1. Open them?").arg(when),
            QMessageBox::Open | QMessageBox::Discard | QMessageBox::Ignore, QMessageBox::Open);
        if (answer == QMessageBox::Discard) QFile::remove(name);
        if (answer != QMessageBox::Open || !attempt(&window_, [&] { replace(readProject(pathOf(name)), {}); }))
            continue;
        document_.undoStack().resetClean();
        autosave_.takeOver(name);
        return true;
    }
    return false;
}

}  // namespace residua
