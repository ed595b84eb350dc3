#include "app/workbench/common/workspace.h"

#include <QProgressDialog>
#include <QScrollArea>
#include <QScrollBar>
#include <QTimer>

#include "app/workbench/common/dialogs.h"
#include "core/io/failure.h"
#include "widgets/plots/spectrum_plot.h"
#include "widgets/remembered_splitter.h"
#include "widgets/tables/result_panel.h"

namespace residua {
namespace {

constexpr std::chrono::milliseconds kCheckPollInterval{50};

/// Never narrower than what it holds, in any language.
class ColumnArea : public QScrollArea {
public:
    [[nodiscard]] QSize minimumSizeHint() const override {
        return {widget()->minimumSizeHint().width() + verticalScrollBar()->sizeHint().width(),
                QScrollArea::minimumSizeHint().height()};
    }

protected:
    bool viewportEvent(QEvent* event) override {
        if (event->type() == QEvent::LayoutRequest) updateGeometry();
        return QScrollArea::viewportEvent(event);
    }
};

}  // namespace

Workspace::Workspace(Document& document, const QString& key, const QString& title) : document_(document) {
    setObjectName(key);
    setWindowTitle(title);
    connect(&document, &Document::changed, this, &Workspace::refreshIfShown);
}

QString Workspace::whyNoSpectra() const {
    return document_.scan()->raw.data->kSpace()[0] ? tr("These data are k-space. Reconstruct them in Imaging first.")
                                                   : QString();
}

QString Workspace::whyUnsuited() const {
    return whyNoSpectra().isEmpty() && document_.description().nucleus.value != "1H"
               ? tr("This is for 1H spectra. Other nuclei are fitted in Peaks.")
               : whyNoSpectra();
}

QString Workspace::stepAround(const QString& before, const QString& after) const {
    if (document_.scan() == nullptr) return tr("Open a scan, or drop one on the window.");
    if (const FitResult* result = currentResult()) {
        return result->verdict() != Weight::note ? tr("Read the findings above the results, and apply their remedies.")
               : after.isEmpty()                 ? tr("Look at the residual, then export the results or a report.")
                                                 : after;
    }
    return std::ranges::any_of(findChildren<Runner*>(), &Runner::busy) ? QString() : before;
}

QString Workspace::nextStep() const {
    return stepAround({}, {});
}

std::optional<FitResult> Workspace::awaitResult() {
    if (checking()) {
        QProgressDialog waiting(tr("Waiting for the check of the header…"), tr("Cancel"), 0, 0, window());
        QTimer poll;
        connect(&poll, &QTimer::timeout, &waiting, [&] {
            if (!checking()) waiting.accept();
        });
        poll.start(kCheckPollInterval);
        if (waiting.exec() != QDialog::Accepted) return std::nullopt;
    }
    // Behind the start page, a workspace does not follow the project.
    if (const FitResult* current = isVisible() ? currentResult() : nullptr) {
        FitResult result = *current;
        if (unchecked())
            result.check("review_failed", say("The header could not be checked against the data."),
                         tr("The check was cancelled; F5 runs it.").toStdString());
        return result;
    }
    showMessage(this, tr("There is no up-to-date result in this workspace."));
    return std::nullopt;
}

Plot* Workspace::activePlot() const {
    const auto weight = [](const Plot* plot) {
        return std::tuple(plot->isVisible(), plot->hasFocus(), plot->width() * plot->height());
    };
    const auto plots = findChildren<Plot*>();
    return plots.isEmpty() ? nullptr : *std::ranges::max_element(plots, {}, weight);
}

void Workspace::arrange(QWidget* centre, QWidget* controls, const std::vector<QWidget*>& below,
                        const QList<int>& shares) {
    auto* top = new RememberedSplitter(objectName() + "/top", Qt::Horizontal, {centre, controls},
                                       {800, 40 * fontMetrics().averageCharWidth()});
    top->setStretchFactor(0, 1);
    QList<int> sizes;
    for (const int share : shares) sizes << 1000 * share;
    auto* bottom = new RememberedSplitter(objectName() + "/bottom", Qt::Horizontal, below, sizes);
    fillWith(new RememberedSplitter(objectName() + "/whole", Qt::Vertical, {top, bottom}, {2000, 1300}));
}

void Workspace::arrangeBeside(QWidget* centre, QWidget* below, QWidget* results, QWidget* controls) {
    QWidget* left = below == nullptr
                        ? centre
                        : new RememberedSplitter(objectName() + "/left", Qt::Vertical, {centre, below}, {2000, 850});
    auto* right = new RememberedSplitter(objectName() + "/right", Qt::Vertical, {results, controls}, {2000, 1000});
    fillWith(new RememberedSplitter(objectName() + "/whole", Qt::Horizontal, {left, right}, {2000, 1480}));
}

void Workspace::fillWith(QSplitter* whole) {
    whole->setCollapsible(0, false);
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->addWidget(whole);
    for (ResultPanel* panel : findChildren<ResultPanel*>())
        connect(panel, &ResultPanel::fixWanted, this, &Workspace::applyFix);
}

void Workspace::applyFix(const Fix& fix) {
    try {
        editRecipe(qt(fix.label), [&](Recipe& recipe) { recipe = withFix(recipe, fix); });
    } catch (const std::exception& error) {
        showMessage(this, qt(messageOf(error)));
    }
}

void Workspace::adopt(SpectrumPlot& plot, const std::string& name) {
    const std::string key = objectName().toStdString() + "/" + name;
    connect(&plot, &SpectrumPlot::viewChanged, this, [this, &plot, key] { document_.view().plots[key] = plot.view(); });
    connect(&document_, &Document::replaced, this,
            [this, &plot, key] { plot.setView(PlotView(document_.view().plots[key])); });
    refreshers_.emplace_back([this, &plot] { plot.setApodisation(document_.recipe().display); });
}

void Workspace::editRecipe(const QString& label, const std::function<void(Recipe&)>& change) {
    document_.editRecipe(label, [&](Recipe& recipe) {
        change(recipe);
        recipe.method = method().value_or(recipe.method);
    });
}

void Workspace::refreshIfShown() {
    if (!isVisible()) return;
    if (const auto own = method()) document_.setMethodInView(*own);
    for (const auto& refresher : refreshers_) refresher();
    refresh();
    Q_EMIT refreshed();
}

void Workspace::showEvent(QShowEvent* event) {
    QWidget::showEvent(event);
    refreshIfShown();
}

void Workspace::changeEvent(QEvent* event) {
    QWidget::changeEvent(event);
    if (event->type() == QEvent::PaletteChange)
        QMetaObject::invokeMethod(this, &Workspace::refreshIfShown, Qt::QueuedConnection);
}

QString workspaceFor(const Scan& scan) {
    if (scan.raw.data->voxels() > 1) return scan.raw.data->kSpace()[0] ? "imaging" : "maps";
    return qt(std::string(factsOf(scan.recipe.method).workspace));
}

QScrollArea* scrollingColumn(const std::vector<QWidget*>& widgets) {
    auto* column = new QWidget;
    auto* layout = new QVBoxLayout(column);
    layout->setContentsMargins({});
    layout->setSpacing(0);
    for (QWidget* widget : widgets) layout->addWidget(widget);
    layout->addStretch(1);
    auto* area = new ColumnArea;
    area->setWidget(column);
    area->setWidgetResizable(true);
    area->setFrameShape(QFrame::NoFrame);
    return area;
}

}  // namespace residua
