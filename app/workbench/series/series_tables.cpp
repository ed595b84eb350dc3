#include "app/workbench/series/series_tables.h"

#include "app/workbench/common/dialogs.h"
#include "core/base/text.h"
#include "core/peaks/sheet/constraint_text.h"
#include "core/series/series_design.h"

namespace residua {

SeriesTables::SeriesTables(Document& document, Workspace& workspace, SeriesEditor& editor)
    : QObject(&workspace), document_(document), workspace_(workspace), editor_(editor), count_(plainLabel()) {
    makeRowTable();
    makeRatioTable();
}

void SeriesTables::makeRowTable() {
    row_table_ =
        new EditTable({tr("Spectrum"), "TE (ms)", "TI (ms)", "TR (ms)", tr("Averages")},
                      {tr("Untick a spectrum to leave it out. Ctrl+V pastes TE, TI, TR and averages for all rows from "
                          "a spreadsheet."),
                       tr("The echo time"), tr("Empty for no inversion"), tr("Between excitations"),
                       tr("Optional; it refines the weights")},
                      [this](int row, int column, const std::string& text, bool commit) {
                          std::vector<SeriesRow> changed = editor_.rows();
                          constexpr std::array kMembers{&SeriesRow::te_ms, &SeriesRow::ti_ms, &SeriesRow::tr_ms,
                                                        &SeriesRow::averages};
                          changed[row].*kMembers[column - 1] =
                              text.empty() ? std::nullopt : std::optional(requireNumber(text, say("The entry")));
                          if (commit) editor_.edit(tr("Edit the table"), [&](SeriesSettings& s) { s.rows = changed; });
                      });
    row_table_->setObjectName("series rows");
    connect(row_table_, &EditTable::toggled, this, [this](int row, bool on) {
        editor_.edit(tr("Edit the table"), [&](SeriesSettings& s) {
            s.rows = editor_.rows();
            s.rows[row].used = on;
        });
    });
    connect(row_table_, &EditTable::pasted, this, [this](const QString& text) {
        if (document_.prepared() == nullptr) return;
        attemptWithRemarks(&workspace_, [&](auto* remarks) {
            editor_.edit(tr("Edit the table"), [&](SeriesSettings& s) {
                s.rows = parseSeriesTable(text.toStdString(), true, remarks);
                s.rows = seriesRows(*document_.prepared()->data, s);
            });
        });
    });
}

void SeriesTables::makeRatioTable() {
    ratio_table_ = new EditTable(
        {tr("Metabolite"), tr("Tied to")},
        {{}, tr("Empty for free. Cr*0.5 fixes the ratio to Cr; Cr*~0.5 [0.2 .. 1] fits it within bounds.")},
        [this](int row, int, const std::string& text, bool commit) {
            SeriesSettings changed = document_.recipe().series;
            changed.ratios.erase(metabolites_[row]);
            if (!text.empty()) {
                const Constraint& ratio = changed.ratios[metabolites_[row]] =
                    parseConstraint(text, Quantity::amplitude, metabolites_);
                if (ratio.mode != Mode::linked) throw Error(tr("Name another metabolite, as in Cr*0.5.").toStdString());
            }
            static_cast<void>(SeriesDesign(changed, editor_.rows(), {0}).freeCount());
            if (commit) editor_.edit(tr("Edit ratios"), [&](SeriesSettings& s) { s = changed; });
        });
}

void SeriesTables::display() {
    const SeriesSettings& settings = document_.recipe().series;
    const auto text = [](std::optional<double> value) {
        return EditTable::Cell{value ? QString::number(*value) : QString()};
    };
    EditTable::Cells cells;
    for (const SeriesRow& row : editor_.rows()) {
        cells.push_back({{.text = QString::number(cells.size() + 1), .checked = row.used, .editable = false},
                         text(row.te_ms),
                         text(row.ti_ms),
                         text(row.tr_ms),
                         text(row.averages)});
    }
    row_table_->setCells(std::exchange(cells, {}));
    count_->clear();
    try {
        const SeriesDesign design(settings, editor_.rows(), editor_.backgroundStarts());
        count_->setText(tr("Free parameters: %1").arg(design.freeCount()));
        metabolites_.clear();
        for (const auto& [name, index] : design.metabolites) metabolites_.push_back(name);
    } catch (const Error&) {
        // The fit says what is wrong, and the table keeps its rows so that it can be mended there.
    }
    for (const std::string& name : metabolites_) {
        cells.push_back(
            {{.text = qt(name), .editable = false},
             {settings.ratios.contains(name) ? qt(formatConstraint(settings.ratios.at(name))) : QString()}});
    }
    ratio_table_->setCells(std::move(cells));
}

}  // namespace residua
