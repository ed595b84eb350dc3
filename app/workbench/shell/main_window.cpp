#include "app/workbench/shell/main_window.h"

#include <QApplication>
#include <QCloseEvent>
#include <QMenuBar>
#include <QMessageBox>
#include <QMimeData>
#include <QSettings>
#include <QStackedWidget>
#include <QStatusBar>
#include <QStyle>
#include <QTabWidget>

#include "app/workbench/basis/basis_workspace.h"
#include "app/workbench/common/dialogs.h"
#include "app/workbench/edited/edited_workspace.h"
#include "app/workbench/imaging/imaging_workspace.h"
#include "app/workbench/lipids/lipids_workspace.h"
#include "app/workbench/macromolecules/macromolecules_workspace.h"
#include "app/workbench/maps/maps_workspace.h"
#include "app/workbench/metabolites/metabolites_workspace.h"
#include "app/workbench/peaks/peaks_workspace.h"
#include "app/workbench/process/process_workspace.h"
#include "app/workbench/scan_panel/data_panel.h"
#include "app/workbench/scan_panel/step_list.h"
#include "app/workbench/series/series_workspace.h"
#include "app/workbench/shell/activity_bar.h"
#include "app/workbench/shell/analysis_menu.h"
#include "app/workbench/shell/command_search.h"
#include "app/workbench/shell/exports.h"
#include "app/workbench/shell/glossary_tips.h"
#include "app/workbench/shell/language.h"
#include "app/workbench/shell/manual.h"
#include "app/workbench/shell/start_page.h"
#include "app/workbench/shell/tool_bar.h"
#include "app/workbench/study/study_workspace.h"
#include "core/examples/examples.h"
#include "widgets/accessibility.h"
#include "widgets/remembered_splitter.h"
#include "widgets/steady_tabs.h"

namespace residua {

MainWindow::MainWindow()
    : document_(this), files_(document_, *this), pages_(new QStackedWidget), workspaces_(new SteadyTabs) {
    auto* data = new DataPanel(document_);
    workspaces_->setDocumentMode(true);
    auto* process = new ProcessWorkspace(document_);
    connect(&data->steps(), &StepList::stepSelected, process, &ProcessWorkspace::selectStep);
    for (Workspace* space : std::initializer_list<Workspace*>{
             process, new PeaksWorkspace(document_), new MacromoleculesWorkspace(document_),
             new LipidsWorkspace(document_), new MetabolitesWorkspace(document_), new BasisWorkspace(document_),
             new SeriesWorkspace(document_), new ImagingWorkspace(document_), new MapsWorkspace(document_),
             new StudyWorkspace(document_), new EditedWorkspace(document_)}) {
        workspaces_->addTab(space, space->windowTitle());
        connect(space, &Workspace::workspaceWanted, this, &MainWindow::showWorkspace);
        connect(space, &Workspace::refreshed, this, &MainWindow::guide);
        connect(space, &Workspace::announced, this,
                [this](const QString& message) { statusBar()->showMessage(message, 15000); });
    }
    auto* splitter = new RememberedSplitter("window", Qt::Horizontal, {data, workspaces_},
                                            {34 * fontMetrics().averageCharWidth(), 1100});
    splitter->setStretchFactor(1, 1);
    splitter->setCollapsible(1, false);
    auto* start = new StartPage(files_);
    connect(start, &StartPage::jobChosen, this, [this](const QString& key) { job_ = key; });
    pages_->addWidget(start);
    pages_->addWidget(splitter);
    setCentralWidget(pages_);
    statusBar()->addPermanentWidget(new ActivityBar(*this));
    setAcceptDrops(true);
    setWindowIcon(QIcon(":/resources/residua.png"));
    makeFileMenu();
    makeOtherMenus();
    auto* search = new CommandSearch(*menuBar(), [this]() -> Workspace& { return workspace(); });
    connect(findChild<QAction*>("search"), &QAction::triggered, search, [search] { search->setFocus(); });
    tools_ = new ToolBar(*this, search);
    addToolBar(tools_);
    setContextMenuPolicy(Qt::NoContextMenu);
    makeAccessible(*this);
    workspaces_->setCurrentWidget(findChild<Workspace*>("peaks"));
    followDocument();
    connect(&files_, &ProjectFiles::pathChanged, this, &MainWindow::updateTitle);
    connect(&files_, &ProjectFiles::autosaveFailed, this,
            [this](const QString& message) { statusBar()->showMessage(message); });
    connect(&document_.undoStack(), &QUndoStack::cleanChanged, this, &MainWindow::updateTitle);
    updateTitle();
    guide();
    resize(1366, 740);
    restoreGeometry(QSettings().value("geometry").toByteArray());
}

void MainWindow::followDocument() {
    connect(workspaces_, &QTabWidget::currentChanged, this, [this] {
        document_.view().workspace = workspace().objectName().toStdString();
        led_here_ = false;
    });
    connect(pages_, &QStackedWidget::currentChanged, this, &MainWindow::guide);
    connect(&document_, &Document::replaced, this, [this] {
        if (document_.scan() == nullptr && document_.view().workspace.empty()) return pages_->setCurrentIndex(0);
        document_.view().workspace.empty() ? showSuitedWorkspace() : showWorkspace(qt(document_.view().workspace));
    });
    connect(&files_, &ProjectFiles::recipeApplied, this, &MainWindow::showSuitedWorkspace);
    connect(&files_, &ProjectFiles::basisOpened, this, [this] {
        showWorkspace("basis");
        led_here_ = true;
    });
    // A scan stays in a workspace that the user has chosen, if that applies to it.
    connect(&files_, &ProjectFiles::scanOpened, this, [this] {
        const QString job = std::exchange(job_, {});
        const bool chosen = pages_->currentIndex() == 1 && !led_here_;
        const QString wanted = chosen ? workspace().objectName() : job;
        const auto* named = wanted.isEmpty() ? nullptr : workspaces_->findChild<Workspace*>(wanted);
        named != nullptr && named->whyUnsuited().isEmpty() ? showWorkspace(wanted) : showSuitedWorkspace();
    });
}

void MainWindow::showSuitedWorkspace() {
    if (document_.scan() != nullptr) showWorkspace(workspaceFor(*document_.scan()));
    led_here_ = true;
}

void MainWindow::guide() {
    if (tools_ == nullptr) return;
    const auto whyUnsuited = [this](const QWidget* page) {
        return document_.scan() == nullptr ? QString() : qobject_cast<const Workspace*>(page)->whyUnsuited();
    };
    for (int k = 0; k < workspaces_->count(); ++k) {
        const QString reason = whyUnsuited(workspaces_->widget(k));
        const QColor colour = reason.isEmpty() ? QColor() : QColor(Qt::gray).darker(isDark(palette()) ? 115 : 120);
        if (workspaces_->tabBar()->tabTextColor(k) != colour) workspaces_->tabBar()->setTabTextColor(k, colour);
        workspaces_->setTabToolTip(k, plainTip(reason));
    }
    if (pages_->currentIndex() == 0) return tools_->setAdvice(tr("You can also drop files on the window."), false);
    if (const QString reason = whyUnsuited(&workspace()); !reason.isEmpty()) return tools_->setAdvice(reason, true);
    const QString step = workspace().nextStep();
    tools_->setAdvice(step.isEmpty() ? step : tr("Next: %1").arg(step), false);
}

MainWindow::~MainWindow() {
    tools_ = nullptr;
    workspaces_->disconnect(this);
    delete centralWidget();  // the panels refer to the document, so they go first
}

Workspace& MainWindow::workspace() const {
    return *static_cast<Workspace*>(workspaces_->currentWidget());
}

void MainWindow::showWorkspace(const QString& key) {
    if (auto* space = findChild<Workspace*>(key)) workspaces_->setCurrentWidget(space);
    pages_->setCurrentIndex(1);
    document_.view().workspace = workspace().objectName().toStdString();
}

void MainWindow::makeFileMenu() {
    QMenu* file = menuBar()->addMenu(tr("&File"));
    file->addAction(tr("&New project"), QKeySequence::New, &files_, &ProjectFiles::startNew);
    file->addAction(tr("&Open…"), QKeySequence::Open, this,
                    [this] { files_.open(askOpenMany(this, tr("Open data, a project or a recipe"))); })
        ->setObjectName("open");
    file->addAction(tr("Open a scan &folder…"), this, [this] {
        if (const auto folder = askFolder(this, tr("Open a scan folder"))) files_.open({*folder});
    });
    file->addAction(tr("Open files as one se&ries…"), this,
                    [this] { files_.openSeries(askOpenMany(this, tr("Choose all spectra of the series"))); });
    QAction* water = file->addAction(tr("Open a &water reference…"), this, [this] {
        if (const auto path = askOpen(this, tr("Open the water reference of this scan"))) files_.openWater(*path);
    });
    QAction* eddy = file->addAction(tr("Open a reference for e&ddy currents…"), this, [this] {
        if (const auto path = askOpen(this, tr("Open a separate water scan for eddy currents")))
            files_.openWater(*path, true);
    });
    QMenu* recent = file->addMenu(tr("Open &recent"));
    connect(file, &QMenu::aboutToShow, this, [=, this] {
        for (QAction* action : {water, eddy}) action->setEnabled(document_.scan() != nullptr);
        recent->clear();
        for (const QString& name : ProjectFiles::recent()) {
            recent->addAction(QString(name).replace('&', "&&"), this, [this, name] { files_.open({pathOf(name)}); });
        }
        recent->setEnabled(!recent->isEmpty());
    });
    QMenu* samples = file->addMenu(tr("&Examples"));
    for (const Example& example : examples())
        samples->addAction(qt(example.title), this, [this, key = example.key] { files_.openExample(key); });
    file->addSeparator();
    file->addAction(tr("&Save project"), QKeySequence::Save, &files_, &ProjectFiles::save)->setObjectName("save");
    file->addAction(tr("Save project &as…"), QKeySequence("Ctrl+Shift+S"), &files_, &ProjectFiles::saveAs);
    file->addMenu(new ExportMenu(
        document_, files_, [this]() -> Workspace& { return workspace(); }, this));
    file->addSeparator();
    file->addAction(tr("&Quit"), QKeySequence("Ctrl+Q"), this, &QWidget::close);
}

void MainWindow::makeOtherMenus() {
    QMenu* edit = menuBar()->addMenu(tr("&Edit"));
    QAction* undo = document_.undoStack().createUndoAction(this, tr("&Undo"));
    QAction* redo = document_.undoStack().createRedoAction(this, tr("&Redo"));
    undo->setShortcut(QKeySequence::Undo);
    redo->setShortcuts({QKeySequence("Ctrl+Shift+Z"), QKeySequence("Ctrl+Y")});
    undo->setObjectName("undo");
    redo->setObjectName("redo");
    edit->addActions({undo, redo});

    menuBar()->addMenu(new AnalysisMenu(
        document_, [this]() -> Workspace& { return workspace(); }, this));

    QMenu* view = menuBar()->addMenu(tr("&View"));
    view->addAction(tr("&Start page"), QKeySequence("Alt+Home"), this,
                    [this] { pages_->setCurrentIndex(1 - pages_->currentIndex()); })
        ->setObjectName("start page");
    for (int k = 0; k < workspaces_->count(); ++k) {
        view->addAction(workspaces_->tabText(k),
                        k < 10 ? QKeySequence(QString("Ctrl+%1").arg((k + 1) % 10)) : QKeySequence(), this,
                        [this, k] { showWorkspace(workspaces_->widget(k)->objectName()); });
    }
    view->addSeparator();
    QAction* dark = view->addAction(tr("&Dark colours"));
    dark->setCheckable(true);
    connect(dark, &QAction::toggled, this, [this](bool on) {
        QSettings().setValue("dark", on);
        QApplication::setPalette(on ? darkPalette() : QApplication::style()->standardPalette());
        // A style sheet keeps the colours that it first saw.
        for (QWidget* widget : findChildren<QWidget*>()) {
            if (!widget->styleSheet().isEmpty()) widget->setStyleSheet(widget->styleSheet());
        }
        QMetaObject::invokeMethod(this, &MainWindow::guide, Qt::QueuedConnection);
    });
    dark->setChecked(QSettings().value("dark").toBool());

    view->addMenu(languageMenu(this));
    view->addAction(tr("&Reset the layout"), this, [this] {
        for (QSplitter* splitter : findChildren<QSplitter*>()) {
            if (auto* remembered = dynamic_cast<RememberedSplitter*>(splitter)) remembered->forget();
        }
    });

    QMenu* help = menuBar()->addMenu(tr("&Help"));
    help->addAction(tr("&This workspace"), QKeySequence(Qt::Key_F1), this,
                    [this] { showManual(this, pages_->currentIndex() == 0 ? "index" : workspace().objectName()); });
    help->addAction(tr("&Search commands"), QKeySequence("Ctrl+K"))->setObjectName("search");
    help->addAction(tr("&Manual"), this, [this] { showManual(this, "index"); });
    help->addAction(tr("&Glossary"), QKeySequence("Shift+F1"), this,
                    [tips = new GlossaryTips(*this)] { tips->lookUp(); });
    help->addAction(tr("&About Residua"), this, [this] {
        QMessageBox::about(
            this, tr("About Residua"),
            tr("Residua %1, a workbench for in vivo MR spectroscopy.\n\nIt is for research, and is not a medical "
               "device.\nFree software under the GNU GPL, version 3 or later.")
                .arg(RESIDUA_VERSION));
    });
}

void MainWindow::updateTitle() {
    setWindowTitle((files_.path().empty() ? tr("Untitled") : nameOf(files_.path().filename())) + "[*] – Residua");
    setWindowModified(!document_.undoStack().isClean());
}

void MainWindow::closeEvent(QCloseEvent* event) {
    event->setAccepted(files_.mayDiscard());
    QSettings().setValue("geometry", saveGeometry());
}

void MainWindow::dragEnterEvent(QDragEnterEvent* event) {
    if (std::ranges::any_of(event->mimeData()->urls(), &QUrl::isLocalFile)) event->acceptProposedAction();
}

void MainWindow::dropEvent(QDropEvent* event) {
    std::vector<Path> paths;
    for (const QUrl& url : event->mimeData()->urls()) {
        if (url.isLocalFile()) paths.push_back(pathOf(url.toLocalFile()));
    }
    files_.open(paths);
}

}  // namespace residua
