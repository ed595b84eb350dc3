#include "widgets/tables/result_panel.h"

#include <QAbstractTextDocumentLayout>
#include <QLabel>
#include <QMetaMethod>
#include <QPlainTextEdit>
#include <QPushButton>
#include <QVBoxLayout>

#include "core/base/message.h"
#include "core/base/text.h"
#include "core/report/result_layout.h"
#include "core/report/result_text.h"
#include "core/solve/quantity_titles.h"
#include "widgets/plots/chart_view.h"
#include "widgets/plots/correlation_plot.h"
#include "widgets/style.h"
#include "widgets/tables/budget_popup.h"

namespace residua {
namespace {

/// The relative SD that fills its bar.
constexpr double kFullBarPercent = 50;

TextTable::Cell cellIn(const ResultLayout::Column& column, const Row* row) {
    if (row == nullptr) return {};
    TextTable::Cell cell{.number = column.sizeOf(row)};
    QStringList tips;
    if (column.shows == ResultLayout::Shows::value) {
        cell = cellOf(row);
        tips << cell.tip;
    } else if (column.relative) {
        cell.number = column.percentOf(row);
        cell.bar = cell.number.value_or(0) / kFullBarPercent;
        tips << ResultPanel::tr("As a percentage of: %1").arg(quantityTitle(column.sample));
    }
    if (column.shows == ResultLayout::Shows::crlb) tips << qt(uncertaintyAdvice());
    if (column.shows == ResultLayout::Shows::crlb && row->on_prior)
        tips << ResultPanel::tr("† It is small partly because a prior holds the value.");
    if (row->sd) tips << ResultPanel::tr("Click for the parts of the SD.");
    cell.text = qt(column.textOf(row));
    cell.tip = tips.join('\n').trimmed();
    cell.row = std::make_shared<Row>(*row);
    return cell;
}

/// As tall as its text, up to a few lines.
class FindingsBox : public QPlainTextEdit {
public:
    FindingsBox() {
        setSizePolicy(QSizePolicy::Preferred, QSizePolicy::Maximum);
        connect(document()->documentLayout(), &QAbstractTextDocumentLayout::documentSizeChanged, this,
                &QWidget::updateGeometry);
    }
    [[nodiscard]] QSize sizeHint() const override {
        constexpr int kMostLines = 7;
        const int needed = fontMetrics().boundingRect(0, 0, width() - 8, 0, Qt::TextWordWrap, toPlainText()).height();
        return {0, std::min(needed, kMostLines * fontMetrics().lineSpacing()) + 8};
    }
    [[nodiscard]] QSize minimumSizeHint() const override { return {0, fontMetrics().lineSpacing() + 8}; }

protected:
    void resizeEvent(QResizeEvent* event) override {
        QPlainTextEdit::resizeEvent(event);
        updateGeometry();
    }
};

void showAsBadge(QLabel& label, Weight verdict) {
    constexpr std::array<QRgb, 3> kFills{0x1B7355, 0x9A5B00, 0xB00020};
    QPalette colours;
    colours.setColor(QPalette::Window, kFills.at(static_cast<std::size_t>(verdict)));
    colours.setColor(QPalette::WindowText, Qt::white);
    label.setPalette(colours);
    label.setAutoFillBackground(true);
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
    return qt(titleOfQuantity(row));
}

TextTable::Cell cellOf(const Row* row) {
    using Look = TextTable::Cell::Look;
    if (row == nullptr) return {};
    const bool doubtful = row->flag == Flag::on_bound || row->flag == Flag::undetermined;
    return {qt(formatEstimate(*row)) + (doubtful ? " !" : ""), qt(describe(row->flag)),
            doubtful                   ? Look::warning
            : row->flag == Flag::fixed ? Look::faint
                                       : Look::plain,
            row->value};
}

ResultPanel::ResultPanel(QWidget* parent)
    : QTabWidget(parent),
      table_(new TextTable),
      status_(new QLabel),
      derived_(plainLabel()),
      overall_(plainLabel()),
      warning_(new FindingsBox),
      fixes_(new QWidget),
      notes_(new QPlainTextEdit),
      correlations_(new CorrelationPlot),
      charts_(new ChartView) {
    setDocumentMode(true);
    setUsesScrollButtons(false);
    status_->setObjectName("verdict");
    status_->setTextFormat(Qt::PlainText);
    status_->setContentsMargins(8, 2, 8, 2);
    setCornerWidget(status_);
    warning_->setObjectName("findings");
    warning_->setReadOnly(true);
    warning_->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    warning_->setFrameShape(QFrame::NoFrame);
    warning_->document()->setDocumentMargin(2);
    warning_->setAccessibleName(tr("Findings"));
    table_->setAccessibleName(tr("Results"));
    table_->makeSortable();
    BudgetPopup::offerIn(*table_);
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
    (new QHBoxLayout(fixes_))->setContentsMargins({});
    fixes_->hide();
    layout->addWidget(warning_);
    layout->addWidget(fixes_, 0, Qt::AlignLeft);
    layout->addWidget(derived_);
    layout->addWidget(table_, 1);
    layout->addWidget(overall_);
    addTab(page, tr("Results"));
    addTab(charts_, tr("Charts"));
    setTabVisible(1, false);
    addTab(correlations_, tr("Correlations"));
    addTab(notes_, tr("Notes"));
    connect(this, &QTabWidget::currentChanged, correlations_,
            [this] { correlations_->replot(QCustomPlot::rpQueuedReplot); });
}

void ResultPanel::setResult(const FitResult& result) {
    const ResultLayout layout(result);
    QStringList overall;
    for (const std::string& figure : layout.overallFigures()) overall << qt(figure).replace(' ', QChar::Nbsp);
    overall_->setText(overall.join(";   "));
    overall_->setVisible(!overall.isEmpty());
    overall_->setEnabled(true);
    derived_->setText(derivedText(result));
    derived_->setVisible(!derived_->text().isEmpty());
    derived_->setEnabled(true);
    QStringList headings{tr("Name")};
    for (const ResultLayout::Column& column : layout.columns) headings << qt(column.title());
    TextTable::Cells cells;
    for (const std::string& name : layout.names) {
        auto& line = cells.emplace_back(std::vector<TextTable::Cell>{{qt(name)}});
        for (const ResultLayout::Column& column : layout.columns)
            line.push_back(cellIn(column, layout.at(name, column)));
        markIfNamed(line, name, result.findings);
    }
    if (layout.turned()) {
        TextTable::Cells turned;
        for (qsizetype column = 1; column < headings.size(); ++column) {
            auto& line = turned.emplace_back(std::vector<TextTable::Cell>{{headings[column]}});
            for (const auto& row : cells) line.push_back(row[column]);
        }

        headings = QStringList{QString()};
        for (const std::string& name : layout.names) headings << qt(name);
        cells = std::move(turned);
    }
    table_->setCells(headings, std::move(cells));
    table_->setEnabled(true);
    correlations_->setCorrelations(result.correlations);
    for (const auto& [tab, wanted] :
         {std::pair{1, with_charts_ && !result.charts.empty()}, {2, result.correlations.names.size() > 1}}) {
        if (isTabVisible(tab) != wanted) setTabVisible(tab, wanted);  // each call lays the tabs out and paints them
    }
    charts_->setCharts(result.charts);
    charts_->setEnabled(true);
    correlations_->setEnabled(true);
    showFindings(result.findings);
    std::vector<std::string> notes = result.warnings;
    if (const std::string legend = layout.legend(); !legend.empty()) notes.push_back(legend);
    notes.insert(notes.end(), result.assumptions.begin(), result.assumptions.end());
    if (result.noise_sd > 0) notes.push_back(fitSummary(result));
    notes_->setPlainText(qt(join(notes, "\n\n")));
    setStatus(qt(titleOfVerdict(result.verdict())), result.verdict() != Weight::note);
    if (result.rows.empty() && result.verdict() == Weight::note) return setStatus({});
    showAsBadge(*status_, result.verdict());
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
    setWarning(lines.size() > 1 ? "• " + lines.join("\n• ") : lines.value(0));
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
    status_->setAutoFillBackground(false);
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
