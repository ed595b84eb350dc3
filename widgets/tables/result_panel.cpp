#include "widgets/tables/result_panel.h"

#include <QLabel>
#include <QMetaMethod>
#include <QPlainTextEdit>
#include <QPushButton>
#include <QVBoxLayout>
#include <span>

#include "core/base/message.h"
#include "core/base/text.h"
#include "core/report/result_text.h"
#include "widgets/plots/chart_view.h"
#include "widgets/plots/correlation_plot.h"
#include "widgets/style.h"

namespace residua {
namespace {

/// A column that gives a spread of each name's amount, as a percentage of it.
struct SpreadColumn {
    QString heading;
    std::optional<double> Row::*member;
};

std::vector<SpreadColumn> spreadColumnsOf(const FitResult& result) {
    std::vector<SpreadColumn> columns{{ResultPanel::tr("CRLB (%)"), &Row::sd},
                                      {ResultPanel::tr("Model SD (%)"), &Row::model_sd},
                                      {ResultPanel::tr("Scatter (%)"), &Row::scatter}};
    std::erase_if(columns, [&](const SpreadColumn& column) {
        return std::ranges::none_of(
            result.rows, [&](const Row& row) { return relativeSdPercent(row) && (row.*column.member).has_value(); });
    });
    return columns;
}

TextTable::Cell spreadCell(const Row* amount, const SpreadColumn& column) {
    const std::optional<double> spread = amount != nullptr ? amount->*column.member : std::nullopt;
    if (!spread) return {};
    const double percent = 100 * *spread / std::abs(amount->value);
    return {QString::number(percent, 'f', percent < 100 ? 1 : 0)};
}

/// The ratios that the user asked for and the pH, whose columns would lie far to the right.
QString derivedText(const FitResult& result) {
    QStringList parts;
    for (const Row& row : result.rows) {
        if (row.quantity != "ph" &&
            (row.quantity != "ratio" || std::ranges::count(result.rows, row.name, &Row::name) > 1))
            continue;
        parts << QString((row.quantity == "ph" ? "pH" : qt(row.name)) + " " + cellOf(&row).text)
                     .replace(' ', QChar::Nbsp);
    }
    return parts.join("     ");
}

void markIfNamed(std::vector<TextTable::Cell>& line, const std::string& name, const std::vector<Finding>& findings) {
    for (const Finding& finding : findings) {
        if (std::ranges::count(finding.names, name) == 0) continue;
        for (TextTable::Cell& cell : line) {
            cell.tip = (cell.tip + '\n' + qt(finding.sentences())).trimmed();
            if (finding.weight != Weight::note) cell.look = TextTable::Cell::Look::warning;
        }
        // Colour alone is not enough, and the name must stay as it is.
        if (finding.weight != Weight::note && line.size() > 1 && !line[1].text.endsWith('!')) line[1].text += " !";
    }
}

}  // namespace

QString quantityTitle(const Row& row) {
    const std::map<std::string, QString> titles{
        {"amplitude", ResultPanel::tr("Amplitude")},
        {"multiplet_amplitude", ResultPanel::tr("Multiplet")},
        {"ppm", ResultPanel::tr("Shift")},
        {"ppm_offset", ResultPanel::tr("Offset")},
        {"linewidth_hz", ResultPanel::tr("Width")},
        {"phase_deg", ResultPanel::tr("Phase")},
        {"shape", ResultPanel::tr("Shape")},
        {"j_hz", "J"},
        {"ph", "pH"},
        {"begin_ms", ResultPanel::tr("Begin time")},
        {"ratio", ResultPanel::tr("Ratio")},
        {"ratio_grey", ResultPanel::tr("Ratio in grey matter")},
        {"ratio_white", ResultPanel::tr("Ratio in white matter")},
        {"concentration_grey", ResultPanel::tr("In grey matter")},
        {"concentration_white", ResultPanel::tr("In white matter")},
        {"grey_share", ResultPanel::tr("Grey matter")},
        {"white_share", ResultPanel::tr("White matter")},
        {"csf_share", ResultPanel::tr("CSF")},
        {"free_parameters", ResultPanel::tr("Free parameters")},
        {"gauss_hz", ResultPanel::tr("Gaussian width")},
        {"efficiency", ResultPanel::tr("Inversion efficiency")},
        {"chain_length", ResultPanel::tr("Chain length")},
        {"pdff_percent", ResultPanel::tr("Fat fraction")},
        {"sfa_percent", "SFA"},
        {"mufa_percent", "MUFA"},
        {"pufa_percent", "PUFA"},
        {"t1_ms", "T1"},
        {"t2_ms", "T2"},
        {"ratio_to_water", ResultPanel::tr("To water")},
        {"ratio_to_creatine", ResultPanel::tr("To creatine")},
        {"rank", ResultPanel::tr("Rank")},
        {"voxels", ResultPanel::tr("Voxels")},
        {"sampled_percent", ResultPanel::tr("K-space sampled")},
        {"virtual_coils", ResultPanel::tr("Virtual coils")},
        {"lipid_rank", ResultPanel::tr("Lipid rank")},
        {"naa_in_lipid_space_percent", ResultPanel::tr("NAA in the lipid space")},
        {"iterations", ResultPanel::tr("Iterations")},
        {"nrmse", "NRMSE"},
        {"naa_error_percent", ResultPanel::tr("Error of the NAA map")},
        {"water_linewidth_hz", ResultPanel::tr("Width of water")},
        {"bias", ResultPanel::tr("Bias")},
        {"scatter", ResultPanel::tr("Scatter")},
        {"mean_sd", ResultPanel::tr("Reported SD")},
        {"left_percent", ResultPanel::tr("Left")},
        {"roughness", ResultPanel::tr("Roughness")},
        {"mean_a", ResultPanel::tr("Mean A")},
        {"mean_b", ResultPanel::tr("Mean B")},
        {"difference_percent", ResultPanel::tr("B − A")},
        {"p_paired_t", ResultPanel::tr("p, paired t")},
        {"p_mann_whitney", ResultPanel::tr("p, Mann-Whitney")},
        {"test_retest_percent", ResultPanel::tr("Test-retest")},
        {"concentration", ResultPanel::tr("Concentration")},
        {"molality", ResultPanel::tr("Molality")},
        {"subtraction_percent", ResultPanel::tr("Subtraction artefact")},
        {"lcmodel_ratio", ResultPanel::tr("LCModel's ratio")},
        {"lcmodel_concentration", ResultPanel::tr("LCModel's concentration")},
        {"snr", ResultPanel::tr("SNR")},
        {"shift_ppm", ResultPanel::tr("Shift")},
        {"delay_ms", ResultPanel::tr("Delay")},
        {"baseline_per_ppm", ResultPanel::tr("Baseline per ppm")},
        {"residual_to_noise", ResultPanel::tr("Residual / noise")}};
    if (row.quantity.ends_with("_scatter")) return ResultPanel::tr("Scatter");
    const auto found = titles.find(row.quantity);
    const QString title = found == titles.end() ? qt(row.quantity) : found->second;
    return row.unit.empty() || row.unit == "a.u." ? title : title + " (" + qt(row.unit) + ")";
}

TextTable::Cell cellOf(const Row* row) {
    using Look = TextTable::Cell::Look;
    if (row == nullptr) return {};
    const bool doubtful = row->flag == Flag::on_bound || row->flag == Flag::undetermined;
    return {qt(formatEstimate(*row)) + (doubtful ? " !" : ""), qt(describe(row->flag)),
            doubtful                   ? Look::warning
            : row->flag == Flag::fixed ? Look::faint
                                       : Look::plain};
}

ResultPanel::ResultPanel(QWidget* parent)
    : QTabWidget(parent),
      table_(new TextTable),
      status_(new QLabel),
      derived_(plainLabel()),
      overall_(plainLabel()),
      warning_(new QPlainTextEdit),
      fixes_(new QWidget),
      notes_(new QPlainTextEdit),
      correlations_(new CorrelationPlot),
      charts_(new ChartView) {
    setDocumentMode(true);
    setUsesScrollButtons(false);
    status_->setObjectName("verdict");
    status_->setTextFormat(Qt::PlainText);
    status_->setContentsMargins(4, 0, 6, 4);
    setCornerWidget(status_);
    warning_->setObjectName("findings");
    warning_->setReadOnly(true);
    warning_->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    warning_->setFrameShape(QFrame::NoFrame);
    warning_->document()->setDocumentMargin(2);
    warning_->setFixedHeight(2 * fontMetrics().lineSpacing() + 4);
    warning_->hide();
    derived_->setObjectName("derived");
    QFont bold = font();
    bold.setBold(true);
    derived_->setFont(bold);
    for (QLabel* line : {derived_, overall_}) {
        line->hide();
        line->setContentsMargins(4, 0, 4, 0);
    }
    notes_->setReadOnly(true);
    auto* page = new QWidget;
    auto* layout = new QVBoxLayout(page);
    layout->setContentsMargins({});
    layout->setSpacing(1);
    layout->addWidget(derived_);
    layout->addWidget(table_, 1);
    layout->addWidget(overall_);
    (new QHBoxLayout(fixes_))->setContentsMargins({});
    fixes_->hide();
    auto* findings = new QHBoxLayout;
    findings->addWidget(warning_, 1);
    findings->addWidget(fixes_);
    layout->addLayout(findings);
    addTab(page, tr("Results"));
    addTab(charts_, tr("Charts"));
    setTabVisible(1, false);
    addTab(correlations_, tr("Correlations"));
    addTab(notes_, tr("Notes"));
    connect(this, &QTabWidget::currentChanged, correlations_,
            [this] { correlations_->replot(QCustomPlot::rpQueuedReplot); });
}

void ResultPanel::setResult(FitResult result) {
    // What describes the whole fit goes in a line under the table, unless there is nothing else.
    QStringList overall;
    const std::span<Row> rest(std::stable_partition(result.rows.begin(), result.rows.end(),
                                                    [](const Row& row) { return row.name != "(overall)"; }),
                              result.rows.end());
    if (rest.size() < result.rows.size()) {
        for (const Row& row : rest)
            overall << (quantityTitle({"", row.quantity}) + " " + cellOf(&row).text + " " + qt(row.unit))
                           .trimmed()
                           .replace(' ', QChar::Nbsp);
        result.rows.resize(result.rows.size() - rest.size());
    }
    overall_->setText(overall.join(";   "));
    overall_->setVisible(!overall.isEmpty());
    overall_->setEnabled(true);
    derived_->setText(derivedText(result));
    derived_->setVisible(!derived_->text().isEmpty());
    derived_->setEnabled(true);
    const Pivot pivot(result);
    // A column that is fixed at zero throughout says nothing.
    std::vector<const Row*> columns = pivot.columns;
    std::erase_if(columns, [&](const Row* column) {
        return std::ranges::all_of(result.rows, [&](const Row& r) {
            return r.quantity != column->quantity || (r.flag == Flag::fixed && r.value == 0);
        });
    });
    const std::vector<SpreadColumn> spreads = columns.empty() ? std::vector<SpreadColumn>() : spreadColumnsOf(result);
    QStringList headings{tr("Name")};
    for (const Row* column : columns) headings << quantityTitle(*column);
    for (qsizetype at = 2; const SpreadColumn& spread : spreads) headings.insert(at++, spread.heading);
    TextTable::Cells cells;
    for (const std::string& name : pivot.names) {
        auto& line = cells.emplace_back(std::vector<TextTable::Cell>{{qt(name)}});
        const Row* amount = nullptr;
        for (const Row* column : columns) {
            const Row* row = result.find(name, column->quantity);
            line.push_back(cellOf(row));
            if (row != nullptr && amount == nullptr && relativeSdPercent(*row)) amount = row;
        }
        for (int at = 2; const SpreadColumn& spread : spreads)
            line.insert(line.begin() + at++, spreadCell(amount, spread));
        markIfNamed(line, name, result.findings);
    }
    // A few names with many quantities read better downwards.
    if (pivot.names.size() <= 3 && headings.size() > (pivot.names == std::vector<std::string>{"(overall)"} ? 2 : 7)) {
        TextTable::Cells turned;
        for (qsizetype column = 1; column < headings.size(); ++column) {
            auto& line = turned.emplace_back(std::vector<TextTable::Cell>{{headings[column]}});
            for (const auto& row : cells) line.push_back(row[column]);
        }
        if (!spreads.empty()) turned.erase(turned.begin() + 1);
        headings = QStringList{QString()};
        for (const std::string& name : pivot.names) headings << qt(name);
        cells = std::move(turned);
    }
    table_->setCells(headings, std::move(cells));
    table_->setEnabled(true);
    correlations_->setCorrelations(result.correlations);
    setTabVisible(1, with_charts_ && !result.charts.empty());
    setTabVisible(2, result.correlations.names.size() > 1);
    charts_->setCharts(result.charts);
    charts_->setEnabled(true);
    correlations_->setEnabled(true);
    showFindings(result.findings);
    std::vector<std::string> notes = result.warnings;
    notes.insert(notes.end(), result.assumptions.begin(), result.assumptions.end());
    if (result.noise_sd > 0) notes.push_back(fitSummary(result));
    notes_->setPlainText(qt(join(notes, "\n\n")));
    setStatus(qt(titleOfVerdict(result.verdict())), result.verdict() != Weight::note);
}

void ResultPanel::showFindings(std::vector<Finding> findings) {
    std::erase_if(findings, [](const Finding& finding) { return finding.weight == Weight::note; });
    std::ranges::stable_sort(findings, std::greater(), &Finding::weight);
    removeFixes();
    const bool can_fix = isSignalConnected(QMetaMethod::fromSignal(&ResultPanel::fixWanted));
    QStringList lines;
    std::vector<Fix> offered;
    for (const Finding& finding : findings) {
        lines << qt(finding.sentences());
        if (!can_fix || !finding.fix || std::ranges::count(offered, *finding.fix) > 0) continue;
        const Fix& fix = offered.emplace_back(*finding.fix);
        auto* button = new QPushButton(qt(fix.label).replace('&', "&&"));
        button->setObjectName(qt(fix.label));
        button->setToolTip(plainTip(lines.back()));
        connect(button, &QPushButton::clicked, this, [this, fix] { Q_EMIT fixWanted(fix); });
        fixes_->layout()->addWidget(button);
    }
    fixes_->setVisible(!offered.empty());
    fixes_->setEnabled(true);
    setWarning(lines.join('\n'));
}

void ResultPanel::removeFixes() {
    // One of them may be in the middle of its click.
    for (QPushButton* button : fixes_->findChildren<QPushButton*>()) {
        button->hide();
        button->deleteLater();
    }
    fixes_->hide();
}

void ResultPanel::setStale(const QString& status) {
    table_->setEnabled(false);
    derived_->setEnabled(false);
    overall_->setEnabled(false);
    fixes_->setEnabled(false);
    correlations_->setEnabled(false);
    charts_->setEnabled(false);
    setStatus(status, false);
}

void ResultPanel::setMessage(const QString& message, bool is_error) {
    table_->setCells({}, {});
    derived_->hide();
    overall_->hide();
    correlations_->setCorrelations({});
    charts_->setCharts({});
    if (is_error) setCurrentIndex(0);
    notes_->setPlainText(message);
    removeFixes();
    setWarning(message);
    if (!is_error) warning_->setPalette({});
    setStatus(is_error ? tr("Failed") : QString(), is_error);
}

void ResultPanel::setStatus(const QString& text, bool warning) {
    QPalette colours;
    if (warning) colours.setColor(QPalette::WindowText, warningColour(palette()));
    status_->setPalette(colours);
    status_->setText(text);
}

void ResultPanel::setWarning(const QString& text) {
    QPalette colours;
    colours.setColor(QPalette::Text, warningColour(palette()));
    warning_->setPalette(colours);
    warning_->setPlainText(text);
    warning_->setToolTip(plainTip(text));
    warning_->setVisible(!text.isEmpty());
}

}  // namespace residua
