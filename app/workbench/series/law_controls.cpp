#include "app/workbench/series/law_controls.h"

#include <QHeaderView>
#include <QMenu>
#include <QTableWidget>

#include "app/workbench/common/dialogs.h"
#include "core/base/text.h"
#include "core/base/workbook.h"
#include "core/dynamic/dynamic_fit.h"
#include "core/dynamic/ready_laws.h"
#include "core/laws/laws.h"
#include "core/report/result_text.h"

namespace residua {

LawControls::LawControls(Document& document, Workspace& workspace, Form<Recipe>::Commit commit)
    : QObject(&workspace),
      document_(document),
      workspace_(workspace),
      commit_(std::move(commit)),
      form_(new Form<DynamicSettings>([this](const QString& label, const auto& change) { edit(label, change); })),
      variable_table_(new QTableWidget) {
    const QString tip = tr("free, shared, or a formula; empty for what * says, or the default");
    part_table_ =
        new EditTable({tr("Name"), tr("Amplitude"), tr("Shift"), tr("Width"), tr("Phase")}, {{}, tip, tip, tip, tip},
                      [this](int row, int column, const std::string& text, bool apply) {
                          const std::string law = withLinesReplaced(
                              document_.recipe().dynamic.law,
                              fmt::format("{}.{} = {}", rows_[row], keyOf(kLawQuantities.at(column - 1)), text));
                          static_cast<void>(Laws(law, parts_));
                          if (apply) edit(tr("Edit the law"), [&](DynamicSettings& s) { s.law = law; });
                      });
    part_table_->setObjectName("parts");
    variable_table_->setEditTriggers(QAbstractItemView::NoEditTriggers);
    variable_table_->setToolTip(tr("What a formula can use, for each spectrum of the data"));
    variable_table_->verticalHeader()->setDefaultSectionSize(variable_table_->fontMetrics().height() + 4);
    const auto menus = form_->buttons({{tr("Law"), tr("Take a ready-made law as text, or save or load one"), {}},
                                       {tr("Signals"), tr("Take peaks, or the settings of Metabolites"), {}},
                                       {tr("Variables"), tr("Read a table of variables, or of events"), {}}});
    menus[0]->setMenu(makeLawMenu());
    menus[1]->setMenu(makePartMenu());
    menus[2]->setMenu(makeVariableMenu());
    addSpectrumControls();
}

QWidget* LawControls::variableTable() const {
    return variable_table_;
}

void LawControls::edit(const QString& label, const Form<DynamicSettings>::Change& change) {
    commit_(label, [&](Recipe& recipe) { change(recipe.dynamic); });
}

void LawControls::addSpectrumControls() {
    using Settings = DynamicSettings;
    const auto most = static_cast<double>(kMostLawSpectra);
    form_->fold(tr("Spectra and averages"));
    form_->number(tr("First spectrum"), tr("The clock t starts there"), {1, most}, &Settings::first);
    form_->number(tr("Last spectrum"), tr("Later ones are left out"), {0, most, 0, 1, "", tr("the last")},
                  &Settings::last);
    form_->text(
        tr("Leave out"), tr("The numbers of spectra, such as 3, 17"),
        [](Settings& s) {
            std::vector<std::string> numbers;
            for (const int number : s.left_out) numbers.push_back(std::to_string(number));
            return join(numbers);
        },
        [most](Settings& s, const std::string& text) {
            s.left_out.clear();
            for (const auto word : splitWords(text, ",; "))
                s.left_out.push_back(qRound(std::clamp(requireNumber(word, say("The entry")), 0.0, most + 1)));
        });
    form_->choice(
        tr("Repeats"),
        tr("Spectra with the same variables. Automatically they are averaged if the header tells conditions apart"),
        {tr("Automatic"), tr("Average them"), tr("Keep them apart")}, &Settings::repeats);
    form_->number(tr("Average"), tr("So many successive spectra; never those of different conditions"), {1, most},
                  &Settings::block);
    form_->flag(tr("Sliding"), tr("An average starts at every spectrum"), &Settings::sliding);
    form_->fold(tr("Task"));
    form_->number(tr("Rest"), tr("Rest and task alternate, from the first spectrum of the data on"),
                  {0, 1e5, 1, 1, "s"}, &Settings::rest_s);
    form_->number(tr("Task"), tr("It is the variable stimulus"), {0, 1e5, 1, 1, "s", tr("none")}, &Settings::task_s);
    form_->flag(tr("Haemodynamic response"), tr("Convolve the task and any events with it"), &Settings::haemodynamic);
    form_->fold(tr("Drift from spectrum to spectrum"));
    form_->flag(tr("Frequency"), tr("All lines move together"), &Settings::frequency_drifts);
    form_->flag(tr("Phase"), tr("All lines turn together"), &Settings::phase_drifts);
    form_->flag(tr("Width"), tr("All lines widen together, so that narrowing is not taken for a change of amount"),
                &Settings::width_drifts);
}

QMenu* LawControls::makeLawMenu() {
    auto* menu = new QMenu(form_);
    for (const auto& [key, title] : readyLaws()) {
        menu->addAction(qt(title), this, [this, law = key] {
            if (document_.prepared() == nullptr) return;
            attempt(&workspace_, [&] {
                edit(tr("Edit the law"),
                     [&](DynamicSettings& s) { s = withReadyLaw(s, law, *document_.prepared()->data); });
            });
        });
    }
    menu->addSeparator();
    const QString filter = tr("Text (*.txt)");
    menu->addAction(tr("Save the law…"), this, [=, this] {
        saveAs(&workspace_, tr("Save the law"), filter,
               [law = document_.recipe().dynamic.law](const Path&) { return law + "\n"; });
    });
    menu->addAction(tr("Load a law…"), this, [=, this] {
        const auto path = askOpen(&workspace_, tr("Load a law"), filter);
        if (!path) return;
        attempt(&workspace_, [&] {
            edit(tr("Edit the law"), [&](DynamicSettings& s) {
                s.law = whileReading(*path, [&] { return readText(*path, kLargestTextBytes); });
            });
        });
    });
    menu->addAction(tr("Save the values of each spectrum…"), this, [this] {
        if (const auto result = workspace_.awaitResult())
            saveAs(
                &workspace_, tr("Save the values of each spectrum"), tr("CSV (*.csv)"),
                [&](const Path&) { return coursesCsv(*result); }, suggestedName(document_.scan()->name, "courses"));
    });
    return menu;
}

QMenu* LawControls::makePartMenu() {
    auto* menu = new QMenu(form_);
    menu->addAction(tr("The basis and settings of Metabolites"), this, [this] {
        edit(tr("Choose the signals"), [&](DynamicSettings& s) {
            std::tie(s.peaks, s.metabolites) = std::pair(PeakSettings(), document_.recipe().metabolites);
        });
    });
    menu->addAction(tr("The peaks of the Peaks workspace"), this, [this] {
        attempt(&workspace_, [&] {
            requirePeaks(document_.recipe().peaks);
            edit(tr("Choose the signals"), [&](DynamicSettings& s) { s.peaks = document_.recipe().peaks; });
        });
    });
    menu->addSeparator();
    for (const std::string& name : peakPresetNames())
        menu->addAction(qt(name), this, [=, this] {
            edit(tr("Choose the signals"), [&](DynamicSettings& s) { s.peaks = peakPreset(name); });
        });
    return menu;
}

QMenu* LawControls::makeVariableMenu() {
    auto* menu = new QMenu(form_);
    const auto offer = [&](const QString& title, auto member, auto parse) {
        menu->addAction(title + "…", this, [=, this] {
            const auto path = askOpen(&workspace_, title);
            if (!path) return;
            attemptWithRemarks(&workspace_, [&](auto* remarks) {
                edit(title, [&](DynamicSettings& s) { s.*member = parseTableFile(*path, remarks, parse); });
            });
        });
    };
    offer(tr("Read a table of variables"), &DynamicSettings::table, &parseVariables);
    offer(tr("Read BIDS events"), &DynamicSettings::events, &parseEvents);
    menu->addAction(tr("Only those of the header"), this, [this] {
        edit(tr("Only those of the header"), [](DynamicSettings& s) {
            s.table.clear();
            s.events.clear();
        });
    });
    return menu;
}

void LawControls::display(const FitResult* last) {
    const DynamicSettings& settings = document_.recipe().dynamic;
    form_->display(settings);
    form_->setEnabled(document_.scan() != nullptr);
    const auto* details = last != nullptr ? std::any_cast<LawDetails>(&last->details) : nullptr;
    parts_ = !settings.peaks.peaks.empty() ? namesOf(settings.peaks.peaks)
             : details != nullptr          ? details->parts
                                           : std::vector<std::string>();
    displayParts();
    displayVariables();
}

void LawControls::displayParts() {
    rows_ = parts_;
    EditTable::Cells cells;
    try {
        const Laws laws(document_.recipe().dynamic.law, parts_);
        for (const auto& group : laws.groups) rows_.insert(rows_.begin(), group.first);
        rows_.insert(rows_.begin(), "*");
        for (const std::string& name : rows_) {
            auto& row = cells.emplace_back(
                1, EditTable::Cell{.text = name == "*" ? tr("* (the rest)") : qt(name), .editable = false});
            for (const Quantity quantity : kLawQuantities) {
                const Laws::Statement* own = laws.find(name, keyOf(quantity));
                const QString usual = quantity == Quantity::amplitude ? "(free)" : "(shared)";
                const QString text = own != nullptr && own->owner == name ? qt(own->text) : QString();
                row.push_back({.text = text.isEmpty() && name == "*" ? usual : text, .tip = plainTip(text)});
            }
        }
    } catch (const Error&) {
        cells.clear();  // the fit says what is wrong with the text
    }
    part_table_->setCells(std::move(cells));
}

void LawControls::displayVariables() {
    std::vector<Variable> variables;
    try {
        if (document_.prepared() != nullptr)
            variables = variablesOf(*document_.prepared()->data, document_.recipe().dynamic);
    } catch (const Error&) {
        variables.clear();  // likewise
    }
    if (std::exchange(variables_, variables) == variables) return;
    std::ranges::stable_sort(variables, std::greater(), &Variable::varies);
    variable_table_->setColumnCount(static_cast<int>(variables.size()));
    variable_table_->setRowCount(variables.empty() ? 0 : static_cast<int>(variables[0].values.size()));
    for (int column = 0; const Variable& variable : variables) {
        variable_table_->setHorizontalHeaderItem(column, new QTableWidgetItem(qt(variable.name)));
        for (int row = 0; const double value : variable.values)
            variable_table_->setItem(row++, column, new QTableWidgetItem(QString::number(value)));
        ++column;
    }
}

}  // namespace residua
