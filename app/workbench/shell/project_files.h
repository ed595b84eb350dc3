#pragma once

#include <QWidget>

#include "app/workbench/shell/autosave.h"

namespace residua {

/// Opening, saving and recovering. Nothing unsaved is discarded without asking, and a file that cannot be read leaves
/// the project as it was.
class ProjectFiles : public QObject {
    Q_OBJECT

public:
    ProjectFiles(Document& document, QWidget& window);

    /// Reads in the background. Data are added to the project, a recipe is applied to the current scan, and a project
    /// replaces the open one.
    void open(const std::vector<Path>& paths);

    /// Adds one scan that holds the spectra of all these files, in the order of their names.
    void openSeries(std::vector<Path> paths, const ReadOptions& options = {});

    /// Makes a file the water reference of the current scan, or a second one for eddy currents alone.
    void openWater(const Path& path, bool for_eddy_currents = false);

    void openExample(const std::string& key);
    void startNew();
    bool save();
    bool saveAs();
    bool saveTo(const Path& path);

    /// Offers to save if there are changes. False if the user wants to go on with this project.
    [[nodiscard]] bool mayDiscard();

    /// Offers each recovery copy in turn until one is taken. Returns whether one was.
    bool offerRecovery();

    [[nodiscard]] const Path& path() const { return path_; }
    /// The file that a scan was read from since the project was opened; otherwise empty.
    [[nodiscard]] Path originOf(ScanId scan) const { return origins_.contains(scan) ? origins_.at(scan) : Path(); }
    [[nodiscard]] static QStringList recent();

Q_SIGNALS:
    void pathChanged();
    void recipeApplied();
    void scanOpened();
    void basisOpened();
    void autosaveFailed(const QString& message);

private:
    struct Loaded;

    [[nodiscard]] static Loaded load(const Path& path, const ReadOptions& options);
    void accept(Loaded loaded, const Path& path);
    void readNext();
    void replace(Project project, Path path);

    Document& document_;
    QWidget& window_;
    Path path_;
    std::string checksum_;  ///< Of that file, as this window last read or wrote it.
    std::map<ScanId, Path> origins_;
    std::vector<std::pair<Path, ReadOptions>> queue_;
    ReadOptions last_answer_;
    Runner runner_;
    Autosave autosave_;
};

}  // namespace residua
