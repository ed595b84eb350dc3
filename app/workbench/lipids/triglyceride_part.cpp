#include "app/workbench/lipids/triglyceride_part.h"

#include "app/workbench/common/dialogs.h"
#include "app/workbench/common/result_window.h"
#include "core/base/text.h"
#include "core/triglycerides/fat_peaks.h"
#include "core/triglycerides/fat_studies.h"
#include "core/triglycerides/triglycerides.h"

namespace residua {

TriglyceridePart::TriglyceridePart(FitWorkspace& workspace, Document& document, Form<TriglycerideSettings>& form,
                                   EditRecipe edit_recipe, LastResult last_result)
    : workspace_(workspace),
      document_(document),
      form_(form),
      edit_recipe_(std::move(edit_recipe)),
      last_result_(std::move(last_result)) {
    addSettings();
    form_.buttons(
        {{tr("Map this method's error"), tr("Over all compositions, on simulated signals"), [this] { mapError(); }}});
    addSliders();
    tables_->setObjectName("lipid tables");
    tables_->setDocumentMode(true);
    tables_->addTab(makeTablePage(), tr("Shifts and T2s"));
    tables_->addTab(methods_, tr("Methods side by side"));
    QObject::connect(tables_, &QTabWidget::currentChanged, &methods_runner_, [this] { compareMethods(); });
    QObject::connect(&methods_runner_, &Runner::failed, methods_,
                     [this](const QString& message) { methods_->setMessage(message, true); });
    QObject::connect(&study_runner_, &Runner::failed, &workspace_,
                     [this](const QString& message) { showMessage(&workspace_, message); });
}

void TriglyceridePart::addSettings() {
    using Settings = TriglycerideSettings;
    const auto only = [this](FatMethod method, QWidget* field) {
        form_.showIf(field, [method](const Settings& s) { return s.method == method; });
    };
    form_.choice(tr("Method"),
                 tr("Joint is one fit with a Voigt shape and eddy currents. Stepwise and peaks are the paper's two."),
                 {tr("Joint"), tr("Stepwise"), tr("Peaks")}, &Settings::method);
    only(FatMethod::joint, form_.flag(tr("Eddy-current phase"), tr("Fit a smooth phase over the start of the FID"),
                                      &Settings::eddy_currents));
    only(FatMethod::joint,
         form_.flag(tr("Fit the chain length"), tr("Otherwise it is 16.8 + 0.25 ndb"), &Settings::free_chain));
    only(FatMethod::joint,
         form_.flag(tr("Free lines"), tr("Each gets its own shift and width, if the table's leave more than noise"),
                    &Settings::free_lines));
    auto* couplings = new QComboBox;
    couplings->addItems({tr("None"), "PRESS", "STEAM"});
    form_.addRow(tr("Couplings"), tr("Model the multiplets and their evolution. The T2s should then be free of it."),
                 couplings);
    QObject::connect(couplings, &QComboBox::activated, &form_, [this](int k) {
        edit_recipe_(tr("Couplings"), [k](Recipe& recipe) {
            recipe.triglycerides.multiplets =
                k == 0 ? std::nullopt : std::optional(k == 1 ? SequenceKind::press : SequenceKind::steam);
        });
    });
    form_.onDisplay([couplings](Settings& s) {
        couplings->setCurrentIndex(!s.multiplets ? 0 : *s.multiplets == SequenceKind::steam ? 2 : 1);
    });
    form_.showIf(couplings, [](const Settings& s) { return s.method != FatMethod::peaks; });
    for (const auto& [label, time] :
         {std::pair{tr("T1 of water"), &Settings::water_t1_ms}, {tr("T1 of fat"), &Settings::fat_t1_ms}})
        form_.number(label, tr("Corrects for saturation at the scan's TR"),
                     {0, 10000, 0, 50, "ms", tr("not corrected")}, time);
    only(FatMethod::stepwise,
         form_.flag(tr("Undersample"), tr("Fit 32 samples, as multi-echo imaging would. The FID view marks them."),
                    &Settings::undersample));
    only(FatMethod::stepwise,
         form_.flag(tr("Link nmidb to ndb"), tr("nmidb = 0.093 ndb², which is steady but biased"), &Settings::link));
    only(FatMethod::peaks,
         form_.number(tr("Starts"), tr("The number of random starts"), {1, 1000, 0, 5}, &Settings::starts));
    form_.flag(tr("Correct for T2"), tr("With the table below"), &Settings::t2_correction);
    form_.showIf(form_.number("TE", tr("The echo time, if the header's is missing or wrong"),
                              {0, 5000, 2, 1, "ms", tr("As described")}, &Settings::echo_ms),
                 [](const Settings& s) { return s.t2_correction && s.echo_ms; });
}

void TriglyceridePart::addSliders() {
    using Settings = TriglycerideSettings;
    form_.fold(tr("Try values by hand"));
    const auto add = [&](const QString& label, const char* quantity, const NumberRange& range,
                         std::optional<double> Settings::*held) {
        const auto shown = [=, this](Settings& s) {
            const FitResult* last = last_result_();
            const Row* row = last != nullptr ? last->find("TG", quantity) : nullptr;
            return (s.*held).value_or(row != nullptr ? row->value : 0);
        };
        NumberBox* box = form_.value(label, tr("Moving it holds the value, and the rest is fitted around it"), range,
                                     shown, [=](Settings& s, double value) { s.*held = value; });
        QSlider* slider = form_.addSliderFor(*box);
        QObject::connect(slider, &QSlider::sliderPressed, &document_, &Document::beginGesture);
        QObject::connect(slider, &QSlider::sliderReleased, &document_, &Document::endGesture);
        form_.onDisplay([box, slider](Settings& s) {
            box->setEnabled(s.method != FatMethod::peaks);
            slider->setEnabled(box->isEnabled());
        });
    };
    add("ndb", "ndb", {0, 7, 3, 0.05}, &Settings::held_ndb);
    add("nmidb", "nmidb", {0, 3.5, 3, 0.05}, &Settings::held_nmidb);
    add(tr("Fat fraction"), "pdff_percent", {0, 100, 2, 1, "%"}, &Settings::held_pdff_percent);
    QPushButton* release = form_.buttons({{tr("Fit them again"), tr("Release the values that are held"), [this] {
                                               edit_recipe_(tr("Release"), [](Recipe& r) {
                                                   r.triglycerides.held_ndb = r.triglycerides.held_nmidb =
                                                       r.triglycerides.held_pdff_percent = std::nullopt;
                                               });
                                           }}})[0];
    form_.onDisplay([release](Settings& s) { release->setEnabled(s.held_ndb || s.held_nmidb || s.held_pdff_percent); });
}

QWidget* TriglyceridePart::makeTablePage() {
    table_ = new EditTable({tr("Group"), tr("Shift (ppm)"), tr("T2 (ms)")}, {},
                           [this](int row, int column, const std::string& text, bool commit) {
                               FatTable table = document_.recipe().triglycerides.table;
                               (column == 1 ? table.lines[row].ppm : table.lines[row].t2_ms) =
                                   requireNumber(text, column == 1 ? say("The shift") : "T2");
                               table.name = say("edited by hand");
                               validate(table);
                               if (commit)
                                   edit_recipe_(tr("Edit the table"),
                                                [&](Recipe& recipe) { recipe.triglycerides.table = table; });
                           });
    const auto use = [this](const FatTable& table) {
        edit_recipe_(tr("Edit the table"), [&](Recipe& recipe) {
            TriglycerideSettings& settings = recipe.triglycerides;
            if (settings == forLiver(settings)) settings.water_t1_ms = settings.fat_t1_ms = std::nullopt;
            settings.table = table;
        });
    };
    auto* form = new FormLayout;
    form->addWide(table_name_);
    form->buttons(
        {{tr("In vivo"), tr("The paper's values for subcutaneous fat at 3 T"), [=] { use(inVivoFatTable()); }},
         {tr("In vitro"), tr("The paper's values for oils at 4.7 T"), [=] { use(inVitroFatTable()); }},
         {tr("Liver"), tr("The T2s and T1s of the liver at 3 T"), [this] {
              edit_recipe_(tr("Edit the table"),
                           [](Recipe& recipe) { recipe.triglycerides = forLiver(recipe.triglycerides); });
          }}});
    form->buttons({{tr("Import…"), tr("A table with the columns ppm and t2_ms"),
                    [=, this] {
                        if (const auto path = askOpen(&workspace_, tr("Import shifts and T2s"),
                                                      tr("Tables (*.csv *.tsv *.txt *.xlsx)")))
                            attemptWithRemarks(&workspace_, [&](auto* remarks) { use(readFatTable(*path, remarks)); });
                    }},
                   {tr("Export…"), tr("A table with the columns ppm and t2_ms"), [this] {
                        saveAs(&workspace_, tr("Export shifts and T2s"), "CSV (*.csv)",
                               [&](const Path&) { return encodeFatTable(document_.recipe().triglycerides.table); });
                    }}});
    form->buttons({{tr("Measure T2s"),
                    tr("From this scan's echo times. To make one scan of several, use the right mouse button on the "
                       "list of scans."),
                    [this] { measureT2(); }}});
    auto* page = new QWidget;
    auto* layout = new QHBoxLayout(page);
    layout->setContentsMargins({});
    layout->addWidget(table_, 3);
    layout->addWidget(form, 2);
    return page;
}

void TriglyceridePart::mapError() {
    study_runner_.start(
        [settings = document_.recipe().triglycerides](const Job& job) { return fatErrorMap({}, settings, job); },
        [this](const FitResult& map) { showResultWindow(&workspace_, tr("Error over ndb and nmidb"), map); });
}

void TriglyceridePart::measureT2() {
    if (document_.prepared() == nullptr) return;
    study_runner_.start(
        [data = document_.prepared()->data, table = document_.recipe().triglycerides.table](const Job& job) {
            if (data->voxels() > 1) throw Error(say("T2 needs spectra at three or more echo times."));
            return measureFatT2(data->fids(), table, job);
        },
        [this, raw = document_.scan()->raw.data](const FatDecays& decays) {
            if (document_.scan() != nullptr && document_.scan()->raw.data == raw)
                edit_recipe_(tr("Measure T2s"), [&](Recipe& recipe) { recipe.triglycerides.table = decays.table; });
            showResultWindow(&workspace_, tr("T2 of each line"), decays.result);
        });
}

void TriglyceridePart::compareMethods() {
    methods_runner_.abandon();
    const auto data = document_.fid();
    if (!data) methods_->setMessage({});
    if (!data || tables_->currentWidget() != methods_ || !chosen()) return;
    methods_->setStale(tr("Fitting…"));
    methods_runner_.start([data, settings = document_.recipe().triglycerides](
                              const Job& job) { return compareFatMethods(*data, settings, job); },
                          [this](const FitResult& result) { methods_->setResult(result); });
}

void TriglyceridePart::refresh() {
    table_name_->setText(tr("In use: %1").arg(qt(document_.recipe().triglycerides.table.name)));
    EditTable::Cells cells;
    for (std::size_t k = 0; k < kFatGroups && document_.scan() != nullptr; ++k) {
        const FatLine& line = document_.recipe().triglycerides.table.lines[k];
        cells.push_back({{.text = qt(fatGroupName(k)), .editable = false},
                         {QString::number(line.ppm)},
                         {QString::number(line.t2_ms, 'g', 4)}});
    }
    table_->setCells(std::move(cells));
    compareMethods();
}

void TriglyceridePart::markSamples(const Fid& data) {
    const TriglycerideSettings& settings = document_.recipe().triglycerides;
    std::vector<double> marked_s;
    if (chosen() && settings.method == FatMethod::stepwise && settings.undersample) {
        for (const Index point : undersampledPoints(data))
            marked_s.push_back(data.acquisition.start_s + real(point) * data.acquisition.dwell_s);
    }
    workspace_.plot().setMarkedTimes(std::move(marked_s));
}

std::optional<Picture> TriglyceridePart::preview(const Fid& data, const FitResult& last) const {
    const TriglycerideSettings& settings = document_.recipe().triglycerides;
    if (!chosen() || last.values.size() == 0 || settings.method == FatMethod::peaks) return std::nullopt;
    try {
        return pictureOf(previewTriglycerides(data, settings, last), last.noise_sd);
    } catch (const Error&) {
        return std::nullopt;  // The fit that is under way will say what is wrong.
    }
}

}  // namespace residua
