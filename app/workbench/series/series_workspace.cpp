#include "app/workbench/series/series_workspace.h"

#include <QScrollArea>

#include "app/workbench/common/dialogs.h"
#include "app/workbench/series/series_model_controls.h"
#include "core/series/series_design.h"
#include "widgets/plots/chart_view.h"

namespace residua {
namespace {

/// Longer stacks are thinned to this many spectra, so that each stays legible.
constexpr std::size_t kMostStacked = 8;
constexpr int kBorderColour = 4;

}  // namespace

SeriesWorkspace::SeriesWorkspace(Document& document)
    : FitWorkspace(document, "series", tr("Series")),
      editor_(
          document, [this](const QString& label, const auto& change) { editRecipe(label, change); },
          [this] { return lastOutcome() ? &lastOutcome()->result : nullptr; }),
      tables_(document, *this, editor_),
      tree_(new GroupTree),
      shown_(new QComboBox),
      charts_(new ChartView) {
    auto* tools = new SpectrumTools(document, view(), tr("Look"),
                                    tr("Drag a dashed line to move a border between the background's groups. Drag with "
                                       "Shift held to choose the range."));
    connect(tools, &SpectrumTools::rangeMarked, this,
            [this](PpmRange range) { editor_.edit(tr("Fit range"), [&](SeriesSettings& s) { s.range = range; }); });
    connect(&plot(), &SpectrumPlot::handlePressed, &document, &Document::beginGesture);
    connect(&plot(), &SpectrumPlot::handleDragged, this,
            [this](const Handle& border, double ppm) { dragBorder(border.id, ppm); });
    shown_->setToolTip(tr("Which spectra are stacked"));
    shown_->setSizeAdjustPolicy(QComboBox::AdjustToContents);
    view().tools().addWidget(shown_);
    connect(shown_, &QComboBox::activated, this, &SeriesWorkspace::refresh);
    connect(tree_, &GroupTree::edited, this, [this](const std::vector<RelaxationGroup>& groups) {
        editor_.edit(tr("Edit groups"), [&](SeriesSettings& s) { s.groups = groups; });
    });
    connect(tree_, &GroupTree::refused, this, [this](const QString& message) { showMessage(this, message); });

    auto* pages = new QTabWidget;
    pages->setObjectName("pages");
    pages->setDocumentMode(true);
    pages->setTabPosition(QTabWidget::South);
    pages->addTab(&view(), tr("Spectra"));
    pages->addTab(charts_, tr("Residual image, background and curves"));
    results().hideCharts();
    auto* lists = new QTabWidget;
    lists->setObjectName("lists");
    lists->setDocumentMode(true);
    lists->addTab(tree_, tr("Model"));
    lists->addTab(tables_.rowTable(), tr("TE, TI and TR"));
    lists->addTab(tables_.ratioTable(), tr("Concentration ratios"));
    auto* controls = new SeriesModelControls(document, *this, editor_, tables_.freeCount());
    onRefresh([controls] { controls->display(); });
    arrangeBeside(pages, lists, &results(), scrollingColumn(controls->widgets()));
}

void SeriesWorkspace::dragBorder(int border, double ppm) {
    std::vector<int> starts = editor_.backgroundStarts();
    if (border < 1 || border >= std::ssize(starts)) return;
    const int line = qRound((ppm - backgroundPpm(-0.5)) / (backgroundPpm(1) - backgroundPpm(0)));
    starts[border] = std::clamp<int>(
        line, starts[border - 1] + 1,
        (border + 1 < std::ssize(starts) ? starts[border + 1] : static_cast<int>(kBackgroundLines)) - 1);
    editor_.edit(tr("Move a border"), [&](SeriesSettings& s) { s.background_starts = starts; });
}

QString SeriesWorkspace::missingStep() const {
    if (document().prepared()->data->count() > 1 && document().prepared()->data->voxels() == 1) return {};
    return tr("This needs several spectra of one voxel. Use File > Open files as one series.");
}

void SeriesWorkspace::draw(const Fid& data) {
    const std::vector<SeriesRow> all = editor_.rows();
    // One stack for each TI that has several echo times, and one over TI at the shortest.
    std::map<std::optional<double>, std::vector<Index>> by_inversion;
    std::vector<Index> shortest;
    for (Index k = 0; k < std::ssize(all); ++k) {
        by_inversion[all[k].ti_ms].push_back(k);
        if (all[k].te_ms == std::ranges::min(all, {}, &SeriesRow::te_ms).te_ms) shortest.push_back(k);
    }
    QStringList names;
    std::vector<std::vector<Index>> stacks;
    for (const auto& [ti_ms, members] : by_inversion) {
        if (members.size() < 2) continue;
        names << (ti_ms ? tr("TI %1").arg(*ti_ms) : tr("No inversion"));
        stacks.push_back(members);
    }
    if (by_inversion.size() > 1) {
        names << tr("All TIs");
        stacks.push_back(shortest);
    }
    showChoices(*shown_, names,
                std::max<int>(0, std::min<int>(shown_->currentIndex(), static_cast<int>(names.size()) - 1)));
    if (stacks.empty()) return plot().setPicture(pictureOf(data));

    const bool over_ti = by_inversion.size() > 1 && shown_->currentIndex() + 1 == names.size();
    const Outcome* last = lastOutcomeOfTheseData();
    const std::vector<Index>& stack = stacks[shown_->currentIndex()];
    Picture picture;
    int row = 0;
    for (std::size_t k = 0; k < stack.size(); k += (stack.size() + kMostStacked - 1) / kMostStacked, ++row) {
        const SeriesRow& times = all[stack[k]];
        const QString name = !over_ti      ? QString("TE %1").arg(times.te_ms.value_or(0))
                             : times.ti_ms ? tr("TI %1").arg(*times.ti_ms)
                                           : tr("none");
        const Curves* curves = nullptr;
        for (std::size_t j = 0; last != nullptr && j < last->result.series.size(); ++j)
            curves = last->result.series[j].first == stack[k] ? &last->result.series[j].second : curves;
        picture.traces.push_back(
            {name, curves != nullptr ? curves->data : document().prepared()->data->fid(stack[k]), Role::data, 0, row});
        if (curves == nullptr) continue;
        picture.traces.push_back({{}, {curves->model, curves->data.acquisition}, Role::fit, 0, row});
        picture.traces.push_back(
            {{}, {curves->data.samples - curves->model, curves->data.acquisition}, Role::residual});
        picture.noise_sd = last->result.noise_sd;
        picture.fitted_range = curves->fitted_range;
    }
    plot().setPicture(std::move(picture));

    std::vector<Handle> borders;
    const BackgroundModel background = document().recipe().series.background;
    const std::vector<int> starts = background == BackgroundModel::none || background == BackgroundModel::given
                                        ? std::vector<int>()
                                        : editor_.backgroundStarts();
    for (int k = 1; k < std::ssize(starts); ++k)
        borders.push_back({Handle::Shape::line, k, backgroundPpm(starts[k] - 0.5), 0, {}, kBorderColour});
    plot().setHandles(std::move(borders));
}

void SeriesWorkspace::refresh() {
    FitWorkspace::refresh();
    tree_->display(document().recipe().series);
    tree_->setEnabled(document().scan() != nullptr);
    tables_.display();
    charts_->setCharts(lastOutcome() ? lastOutcome()->result.charts : std::vector<Chart>());
    charts_->setEnabled(currentResult() != nullptr);
}

QString SeriesWorkspace::whyUnsuited() const {
    const Dataset& data = *document().scan()->raw.data;
    return data.count() > data.voxels() * data.sizeOf("DIM_COIL") || !Workspace::whyUnsuited().isEmpty()
               ? Workspace::whyUnsuited()
               : tr("A series needs spectra at several echo or inversion times.");
}

}  // namespace residua
