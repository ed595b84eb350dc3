#include "app/workbench/study/study_workspace.h"

#include <QCoreApplication>
#include <QStandardPaths>
#include <numeric>
#include <set>

#include "app/cli/jobs/worker.h"
#include "app/workbench/common/dialogs.h"
#include "app/workbench/common/lasting_work.h"
#include "app/workbench/common/publishing.h"
#include "app/workbench/common/result_window.h"
#include "core/base/text.h"
#include "core/batch/project_study.h"
#include "core/batch/study_report.h"
#include "core/maps/map_products.h"
#include "core/maps/maps.h"
#include "core/report/result_layout.h"
#include "core/report/result_text.h"
#include "core/statistics/comparison.h"
#include "core/statistics/contrasts.h"
#include "core/statistics/statistics.h"
#include "core/system/system.h"

namespace residua {
namespace {

constexpr std::size_t kMostOverlaid = 24;
constexpr qsizetype kLongestNote = 70;  ///< Characters in a cell; its tooltip has them all.

double overallOf(const ScanOutcome& outcome, const char* quantity) {
    const Row* row = outcome.result.find(kOverall, quantity);
    return row != nullptr ? row->value : kNaN;
}

}  // namespace

StudyWorkspace::StudyWorkspace(Document& document)
    : Workspace(document, "study", tr("Study")),
      table_(new TextTable),
      groups_(new ChartPlot),
      view_(new SpectrumView),
      quantity_(new QComboBox),
      summary_(plainLabel()),
      columns_(new ColumnsPage(document)) {
    setLasting(runner_);
    adopt(view_->plot());
    view_->plot().setHint(tr("Select rows to overlay their spectra. A double click opens a row."));
    table_->setObjectName("cohort");
    table_->setSelectionMode(QAbstractItemView::ExtendedSelection);
    summary_->setContentsMargins(6, 0, 6, 0);
    auto* pages = new QTabWidget;
    pages->setObjectName("pages");
    pages->setDocumentMode(true);
    pages->setTabPosition(QTabWidget::South);
    pages->addTab(table_, tr("Scans"));
    pages->addTab(columns_, tr("Groups and columns"));
    pages->addTab(overview_, tr("All metabolites"));
    pages->addTab(comparison_, tr("Comparison"));
    Form<StudyDesign>* design = makeDesignForm(document);
    design->buttons({{tr("Export the comparison…"), tr("Its differences, intervals and p-values, as CSV"), [this] {
                          if (contrasts_)
                              saveAs(
                                  this, tr("Export results"), tr("CSV (*.csv)"),
                                  [&](const Path&) { return resultsCsv({*contrasts_}); }, "study_comparison");
                      }}});
    onRefresh([=, this] {
        design->display(study().design);
        design->setVisible(hasCohort() && pages->currentIndex() > 0);
    });
    connect(pages, &QTabWidget::currentChanged, this, &StudyWorkspace::refreshIfShown);
    arrange(pages, scrollingColumn({design, makeControls(), summary_}), {view_, groups_});
    connect(&document, &Document::replaced, &runner_, &Runner::abandon);
    connect(table_->horizontalHeader(), &QHeaderView::sectionClicked, this, [this](int column) {
        descending_ = std::exchange(sort_column_, column) == column && !descending_;
        table_->clearSelection();
        refreshIfShown();
    });
    connect(table_->selectionModel(), &QItemSelectionModel::selectionChanged, this, &StudyWorkspace::overlaySelected);
    connect(table_, &QTableView::doubleClicked, this, [this](const QModelIndex& index) { openRow(index.row()); });
    connect(quantity_, &QComboBox::activated, this, &StudyWorkspace::refreshIfShown);
    connect(filter_, &QComboBox::activated, this, [this] {
        table_->clearSelection();
        refreshIfShown();
    });
    connect(&runner_, &Runner::failed, this, [this](const QString& message) { showMessage(this, message); });
    connect(&reader_, &Runner::failed, this, &Workspace::announced);
}

QWidget* StudyWorkspace::makeControls() {
    auto* form = new Form<Limits>([this](const QString&, const auto& change) {
        change(limits_);
        refreshIfShown();
    });
    form->heading(tr("Apply this recipe to"));
    std::vector<QPushButton*> starters =
        form->buttons({{tr("Files or a table…"), tr("Scans, or a table with the columns file, water and group"),
                        [this] { runOn(askOpenMany(this, tr("Choose the study's scans"))); }}});
    starters.push_back(form->buttons(
        {{tr("A BIDS folder…"), tr("Its single-voxel and MRSI scans, with their references and groups"), [this] {
              if (const auto folder = askFolder(this, tr("Choose the study's scans"))) runOn({*folder});
          }}})[0]);
    starters.push_back(form->buttons(
        {{tr("This project's scans"), tr("The results are saved with the project"), [this] { runOnProject(); }}})[0]);
    QPushButton* again =
        form->buttons({{tr("The same scans again"), tr("With the groups and columns as they stand here"),
                        [this] { runAgain(); }}})[0];
    sensitivity_->setObjectName(sensitivity_->text());
    sensitivity_->setToolTip(
        tr("Also fit each scan under other defensible settings, which takes several times as long"));
    form->addWide(sensitivity_);
    learn_->setObjectName(learn_->text());
    learn_->setToolTip(
        plainTip(tr("First learn the shape of the macromolecules, the baseline's stiffness and the compounds' "
                    "shifts from all scans of a protocol, blind to their groups, and then hold them in each")));
    form->addWide(learn_);
    form->heading(tr("Results"));
    form->buttons({{tr("Open a batch…"), tr("Show the results in a batch's folder, and finish what is missing"),
                    [this] {
                        const auto folder = askFolder(this, tr("Open a batch"));
                        if (!folder) return;
                        runner_.start([folder](const Job& job) { return finish(Batch(*folder), job); },
                                      [this](Study made) { take(std::move(made)); });
                    }},
                   {tr("Export…"), tr("The tidy table of all results"), [this] { exportTable(); }}});
    form->buttons({{tr("Export a wide table…"), tr("One row for each scan, for R, SPSS and spreadsheets"), [this] {
                        saveAs(
                            this, tr("Export results"), tr("CSV (*.csv)"),
                            [&](const Path&) { return wideStudyCsv(study().outcomes); }, "study_wide");
                    }}});
    form->buttons(
        {{tr("Export a report…"),
          tr("The groups' spectra, a plot for each metabolite, and the flagged scans, of those that pass the filter"),
          [this] { exportReport(); }}});
    form->addRow(tr("Show"), tr("The quantity in the table and the plot"), quantity_);
    filter_->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
    filter_->addItems({tr("All"), tr("Good only")});
    form->addRow(tr("Filter"), tr("The scans in the table, the plot and the statistics, by their findings"), filter_);
    form->fold(tr("Variants and flags"));
    compare_ = form->buttons({{tr("Compare under variants"),
                               tr("Whether the difference between two groups survives other settings. Run the study "
                                  "with Sensitivity ticked first."),
                               [this] { compareVariants(); }}})[0];
    form->number(tr("Flag SNR below"), tr("Flagged scans stay in the statistics"), {0, 1e6, 0, 1}, &Limits::snr);
    form->number(tr("Flag width above"), tr("Flagged scans stay in the statistics"), {0, 1e4, 1, 1, "Hz"},
                 &Limits::linewidth_hz);

    onRefresh([=, this] {
        form->display(limits_);
        again->setEnabled(hasCohort() && document().scan() != nullptr);
        sensitivity_->setEnabled(methodOf(document().recipe().method).alternatives != nullptr);
        learn_->setEnabled(document().recipe().method == Method::metabolites);
        for (QPushButton* button : starters) button->setEnabled(document().scan() != nullptr);
    });
    return form;
}

void StudyWorkspace::exportTable() {
    saveAs(
        this, tr("Export results"), tr("CSV (*.csv)"), [&](const Path&) { return studyCsv(study().outcomes); },
        "study_results");
}

std::vector<ScanOutcome> StudyWorkspace::filtered() const {
    std::vector<ScanOutcome> shown;
    std::ranges::copy_if(study().outcomes, std::back_inserter(shown),
                         [this](const ScanOutcome& one) { return passesFilter(one); });
    return shown;
}

void StudyWorkspace::exportReport() {
    exportPage(
        this, [&] { return studyReportHtml(filtered(), {}, study().design); }, "study_report");
}

const Study& StudyWorkspace::study() const {
    static const Study none;
    return document().project().study ? *document().project().study : none;
}

Study StudyWorkspace::finish(const Batch& batch, const Job& job) {
    runInWorker(batch,
                pathOf(QStandardPaths::findExecutable(
                    "residua", {nameOf(std::filesystem::canonical(ownProgram()).parent_path())})),
                job);
    return {batch.recipe(), batch.merge(), std::filesystem::absolute(batch.folder()).string()};
}

Recipe StudyWorkspace::recipeToRun() const {
    Recipe recipe = forOtherScans(document().recipe());
    recipe.sensitivity = sensitivity_->isEnabled() && sensitivity_->isChecked();
    if (document().scan()->raw.data->voxels() > 1) recipe.spectrum.reset();
    return recipe;
}

void StudyWorkspace::runOn(const std::vector<Path>& sources) {
    const auto folder = sources.empty() ? std::nullopt : askFolder(this, tr("Choose a folder for the results"));
    if (!folder) return;
    runner_.start(
        [=, recipe = recipeToRun(), before = study(),
         learn = learn_->isEnabled() && learn_->isChecked()](const Job& job) {
            std::vector<std::string> remarks;
            std::vector<StudyEntry> entries = listStudy(sources, &remarks);
            for (StudyEntry& entry : entries) keepEdits(before, entry);
            return std::pair(finish({*folder, learn ? learntFrom(entries, recipe, job) : recipe, entries}, job),
                             remarks);
        },
        [this](std::pair<Study, std::vector<std::string>> made) {
            take(std::move(made.first));
            if (!made.second.empty()) showMessage(this, qt(join(made.second, "\n")));
        });
}

void StudyWorkspace::runAgain() {
    if (study().folder.empty()) return runOnProject();
    std::vector<StudyEntry> entries;
    for (const ScanOutcome& outcome : study().outcomes) entries.push_back(outcome.entry);
    runner_.start(
        [entries, folder = study().folder, recipe = recipeToRun(),
         learn = learn_->isEnabled() && learn_->isChecked()](const Job& job) {
            return finish({folder, learn ? learntFrom(entries, recipe, job) : recipe, entries}, job);
        },
        [this](Study made) { take(std::move(made)); });
}

void StudyWorkspace::runOnProject() {
    runner_.start([scans = document().project().scans, recipe = recipeToRun(),
                   learn = learn_->isEnabled() &&
                           learn_->isChecked()](const Job& job) { return studyOfScans(scans, recipe, learn, job); },
                  [this](Study made) { take(std::move(made)); });
}

void StudyWorkspace::take(Study made) {
    table_->clearSelection();
    filter_->setCurrentIndex(0);
    made.design = study().design;
    for (ScanOutcome& outcome : made.outcomes) keepEdits(study(), outcome.entry);
    document().edit(tr("Run the study"),
                    [&](Project& project) { project.study = std::make_shared<Study>(std::move(made)); });
}

void StudyWorkspace::listChoices() {
    std::vector<std::pair<std::string, std::string>> quantities;
    QStringList titles, filters{tr("All"), tr("Good only")};
    std::set<std::string> codes;
    for (const ScanOutcome& outcome : study().outcomes) {
        for (const Row& row : outcome.result.rows) {
            if (std::ranges::count(quantities, std::pair{row.name, row.quantity}) > 0) continue;
            quantities.emplace_back(row.name, row.quantity);
            titles << qt(row.name) + ": " + quantityTitle(row);
        }
        for (const Finding& finding : outcome.result.findings) codes.insert(finding.code);
    }
    for (const std::string& code : codes) filters << qt(code);
    showChoices(*filter_, filters, std::max(0, static_cast<int>(filters.indexOf(filter_->currentText()))));
    if (std::exchange(quantities_, quantities) == quantities) return;
    const auto usual = std::ranges::find(quantities_, std::pair<std::string, std::string>{"tNAA", "ratio"});
    showChoices(*quantity_, titles, usual == quantities_.end() ? 0 : static_cast<int>(usual - quantities_.begin()));
}

void StudyWorkspace::showComparison() {
    contrasts_.reset();
    overview_->setChart({});
    try {
        const std::vector<ScanOutcome> shown = filtered();
        overview_->setChart(overviewOf(shown, study().design));
        comparison_->setResult(contrasts_.emplace(contrastsOf(shown, study().design)));
    } catch (const Error& error) {
        comparison_->setMessage(hasCohort() ? error.what() : "");
    }
}

const Row* StudyWorkspace::valueOf(const ScanOutcome& outcome) const {
    const int index = quantity_->currentIndex();
    return index < 0 ? nullptr : outcome.result.find(quantities_[index].first, quantities_[index].second);
}

QString StudyWorkspace::complaintAbout(const ScanOutcome& outcome) const {
    if (!outcome.entry.excluded.empty()) return tr("Excluded");
    if (!outcome.error.empty()) return tr("Failed");
    if (outcome.result.verdict() != Weight::note) return qt(titleOfVerdict(outcome.result.verdict()));
    if (overallOf(outcome, "snr") < limits_.snr) return tr("Low SNR");
    return overallOf(outcome, "linewidth_hz") > limits_.linewidth_hz ? tr("Broad lines") : QString();
}

bool StudyWorkspace::passesFilter(const ScanOutcome& outcome) const {
    if (filter_->currentIndex() == 0) return true;
    if (filter_->currentIndex() == 1) return outcome.error.empty() && outcome.result.verdict() == Weight::note;
    return outcome.result.has(filter_->currentText().toStdString());
}

std::map<std::string, std::vector<const FitResult*>> StudyWorkspace::groupedResults() const {
    std::map<std::string, std::vector<const FitResult*>> groups;
    for (const ScanOutcome& outcome : study().outcomes) {
        if (const Row* row = valueOf(outcome);
            row != nullptr && std::isfinite(row->value) && passesFilter(outcome) && outcome.usable())
            groups[outcome.entry.group + placeSuffix(outcome, study().outcomes)].push_back(&outcome.result);
    }
    return groups;
}

void StudyWorkspace::compareVariants() {
    const auto groups = groupedResults();
    if (groups.size() != 2) return;
    std::vector<FitResult> first;
    std::vector<FitResult> second;
    for (const FitResult* result : groups.begin()->second) first.push_back(*result);
    for (const FitResult* result : groups.rbegin()->second) second.push_back(*result);
    const auto& [name, quantity] = quantities_[quantity_->currentIndex()];
    try {
        showResultWindow(this,
                         tr("%1, %2 (B) against %3 (A)")
                             .arg(quantity_->currentText(), qt(groups.rbegin()->first), qt(groups.begin()->first)),
                         compareUnderVariants(first, second, name, quantity));
    } catch (const Error& error) {
        showMessage(this, error.what());
    }
}

void StudyWorkspace::refresh() {
    listChoices();
    columns_->display(study());
    showComparison();
    compare_->setEnabled(study().recipe.sensitivity && groupedResults().size() == 2);
    fillTable();
    plotGroups();
}

void StudyWorkspace::fillTable() {
    const auto& outcomes = study().outcomes;
    const auto shown = std::ranges::find_if(outcomes, [&](const ScanOutcome& one) { return valueOf(one) != nullptr; });
    const ResultLayout::Column crlb{.shows = ResultLayout::Shows::crlb,
                                    .relative = shown == outcomes.end() || valueOf(*shown)->isAmount()};
    const auto cellsOf = [&](const ScanOutcome& outcome) {
        const QString notes = qt(outcome.entry.excluded.empty() ? outcome.error + join(outcome.result.warnings, " ")
                                                                : outcome.entry.excluded);
        const QString complaint = complaintAbout(outcome);
        return std::vector<TextTable::Cell>{
            {qt(outcome.entry.name) + (outcome.entry.slice > 0 ? QString(" [%1]").arg(outcome.entry.slice) : "")},
            {qt(outcome.entry.group)},
            cellOf(valueOf(outcome)),
            {qt(crlb.textOf(valueOf(outcome)))},
            cellOf(outcome.result.find(kOverall, "snr")),
            cellOf(outcome.result.find(kOverall, "linewidth_hz")),
            complaint.isEmpty() ? TextTable::Cell{qt(titleOfVerdict(Weight::note))}
                                : TextTable::Cell{complaint, notes, TextTable::Cell::Look::warning},
            {notes.left(kLongestNote), notes}};
    };
    std::vector<std::tuple<double, QString, std::size_t>> keys;
    for (const ScanOutcome& outcome : outcomes) {
        const double number =
            std::array{
                real(keys.size()),
                0.0,
                valueOf(outcome) != nullptr ? valueOf(outcome)->value : kNaN,
                (crlb.relative ? crlb.percentOf(valueOf(outcome)) : crlb.sizeOf(valueOf(outcome))).value_or(kNaN),
                overallOf(outcome, "snr"),
                overallOf(outcome, "linewidth_hz"),
                0.0,
                0.0}
                .at(sort_column_);
        keys.emplace_back(std::isnan(number) ? kInfinity : number, cellsOf(outcome)[sort_column_].text, keys.size());
    }
    std::erase_if(keys, [&](const auto& key) { return !passesFilter(outcomes[std::get<2>(key)]); });
    std::ranges::sort(keys);
    if (descending_) std::ranges::reverse(keys);
    order_.clear();
    TextTable::Cells cells;
    for (const auto& key : keys) cells.push_back(cellsOf(outcomes[order_.emplace_back(std::get<2>(key))]));
    table_->setCells({tr("Scan"), tr("Group"), quantity_->currentText(), qt(crlb.title()), tr("SNR"), tr("Width (Hz)"),
                      tr("Verdict"), tr("Notes")},
                     std::move(cells));
}

void StudyWorkspace::plotGroups() {
    std::map<std::string, std::vector<double>> groups;
    for (const auto& [group, results] : groupedResults()) {
        const auto& [name, quantity] = quantities_[quantity_->currentIndex()];
        for (const FitResult* result : results) groups[group].push_back(result->at(name, quantity).value);
    }
    Chart chart = groupChart(groups);
    chart.x_label = tr("Group").toStdString();
    chart.y_label = quantity_->currentText().toStdString();
    QStringList lines;
    for (const auto& [name, values] : groups) {
        const Summary summary = summarise(values);
        lines << qt(fmt::format("{} {} (n = {})", name, formatEstimate({.value = summary.mean, .sd = summary.sd}),
                                summary.count));
    }
    if (const auto test =
            groups.size() == 2 ? mannWhitneyTest(groups.begin()->second, groups.rbegin()->second) : std::nullopt)
        lines << tr("Mann-Whitney p = %1, not corrected for multiple comparisons").arg(test->p, 0, 'g', 2);
    const auto doubtful = std::ranges::count_if(
        study().outcomes, [&](const ScanOutcome& outcome) { return passesFilter(outcome) && !outcome.usable(); });
    if (doubtful > 0) lines << tr("Not in these numbers, as failed, not to be used or excluded: %1").arg(doubtful);
    const bool sliced =
        std::ranges::any_of(study().outcomes, [](const ScanOutcome& outcome) { return outcome.entry.slice > 0; });
    summary_->setText(sliced ? tr("Slices of one scan are not independent, so there are no statistics.")
                             : lines.join('\n'));
    groups_->setChart(std::move(chart));
}

void StudyWorkspace::overlaySelected() {
    std::vector<std::size_t> chosen;
    for (const QModelIndex& index : table_->selectionModel()->selectedRows()) {
        if (chosen.size() < kMostOverlaid && index.row() < std::ssize(order_) &&
            order_[index.row()] < study().outcomes.size())
            chosen.push_back(order_[index.row()]);
    }
    reader_.start(
        [chosen, made = document().project().study, scans = document().project().scans](const Job& job) {
            Picture picture;
            for (const std::size_t k : chosen) {
                const Scan scan = scanOfEntry(made->outcomes[k].entry, made->recipe, scans);
                const Signals prepared = prepare(scan.raw, scan.recipe, job.silent());
                picture.traces.push_back(
                    {qt(scan.name),
                     prepared.data->voxels() > 1
                         ? meanOfVoxels(*prepared.data,
                                        (scan.image("mask") ? *scan.image("mask") : Image(prepared.data->geometry(), 1))
                                            .voxelsInside())
                         : prepared.data->fid(chosenColumn(*prepared.data, scan.recipe)),
                     picture.traces.empty() ? Role::data : Role::other, static_cast<int>(picture.traces.size())});
            }
            return picture;
        },
        [this](Picture picture) { view_->plot().setPicture(std::move(picture)); });
}

void StudyWorkspace::openRow(int row) {
    runner_.start(
        [entry = study().outcomes.at(order_.at(row)).entry, recipe = study().recipe,
         scans = document().project().scans](const Job&) {
            Scan scan = scanOfEntry(entry, recipe, scans);
            if (entry.scan == ScanId::none) scan.checksum = checksumOfFile(entry.files.at("data"));
            return scan;
        },
        [this](Scan scan) {
            const Project& project = document().project();
            const Scan* own = project.findScan(scan.id);
            const QString key = workspaceFor(scan);
            if (own == nullptr) {
                document().addScan(tr("Open scan"), std::move(scan));
            } else {
                document().selectScan(static_cast<int>(own - project.scans.data()));
                document().editRecipe(tr("Open scan"), [&](Recipe& recipe) { recipe = scan.recipe; });
            }
            Q_EMIT workspaceWanted(key);
        });
}

QString StudyWorkspace::nextStep() const {
    if (document().scan() == nullptr) return Workspace::nextStep();
    return hasCohort() ? tr("Double-click a flagged scan to see its fit, then export the table or a report.")
                       : tr("Choose the scans to which the present settings are applied.");
}

}  // namespace residua
