#include "app/workbench/series/background_controls.h"

#include "app/workbench/common/dialogs.h"
#include "core/base/text.h"
#include "core/macromolecules/finishing.h"
#include "core/peaks/sheet/constraint_text.h"
#include "core/series/series_fit.h"

namespace residua {
namespace {

/// Offered for a basis set that does not say its echo time: a usual short one.
constexpr double kProposedEchoS = 0.03;

}  // namespace

BackgroundControls::BackgroundControls(Document& document, Workspace& workspace, SeriesEditor& editor)
    : QObject(&workspace), document_(document), workspace_(workspace), editor_(editor) {}

void BackgroundControls::addTo(Form<SeriesSettings>& form) {
    using Settings = SeriesSettings;
    form.fold(tr("Macromolecule background"));
    auto* model = new QComboBox;
    model->addItems({tr("None"), tr("Mono-exponential"), tr("Method A"), tr("Method B"), tr("Published or saved")});
    form.addRow(tr("Decay"),
                tr("A and B free each line's area at each short TE: A from all spectra of that TE, B from the "
                   "metabolite-nulled one"),
                model);
    connect(model, &QComboBox::activated, this, [this](int index) {
        editor_.edit(tr("Background"), [&](Settings& s) {
            s.background = static_cast<BackgroundModel>(index);
            if (s.background == BackgroundModel::given && s.given.areas.empty()) s.given = publishedBackground();
        });
    });
    QLabel* given = plainLabel();
    form.addWide(given);
    form.showIf(given, [](const Settings& s) { return s.background == BackgroundModel::given; });
    form.onDisplay([=](Settings& s) {
        model->setCurrentIndex(static_cast<int>(s.background));
        given->setText(qt(s.given.name));
    });
    const auto fitted = [](const Settings& s) {
        return s.background != BackgroundModel::none && s.background != BackgroundModel::given;
    };
    for (const auto& [label, time] :
         {std::pair{tr("T1 (ms)"), &Settings::background_t1_ms}, {tr("T2 (ms)"), &Settings::background_t2_ms}}) {
        form.showIf(
            form.text(
                label, tr("The start and the bounds for each group, as in 20 [5 .. 35]. The presets are for 3 T."),
                [member = time](Settings& s) { return formatConstraint(s.*member); },
                [member = time](Settings& s, const std::string& text) {
                    s.*member = parseConstraint(text, Quantity::amplitude, {});
                }),
            fitted);
    }
    form.showIf(
        form.number(tr("Gaussian"), tr("The lines' Gaussian width; by default 5 Hz at 3 T, in proportion to the field"),
                    {0, 100, 1, 1, "Hz", tr("auto")}, &Settings::background_gauss_hz),
        fitted);
    const auto regrid = [](Settings& s) -> BackgroundGrid& {
        s.background_starts.clear();
        s.background_groups.clear();
        return s.grid;
    };
    form.showIf(form.value(
                    tr("Lines"), tr("How many Voigt lines make the background; a change groups them anew"),
                    {kFewestBackgroundLines, kMostBackgroundLines}, [](Settings& s) { return s.grid.lines; },
                    [=](Settings& s, double lines) { regrid(s).lines = qRound(lines); }),
                fitted);
    for (const auto& [label, end] :
         {std::pair{tr("First line"), &BackgroundGrid::low_ppm}, {tr("Last line"), &BackgroundGrid::high_ppm}})
        form.showIf(form.value(
                        label, tr("The lines are evenly spaced between these shifts"), {-5, 15, 3, 0.05, "ppm"},
                        [member = end](Settings& s) { return s.grid.*member; },
                        [=, member = end](Settings& s, double ppm) { regrid(s).*member = ppm; }),
                    fitted);
    const auto buttons = form.buttons(
        {{tr("Split again"), tr("Forget the borders that you dragged, and split at the pre-fit's troughs"),
          [=, this] { editor_.edit(tr("Split again"), regrid); }},
         {tr("Add to a basis…"), tr("The fitted background, at the basis set's echo time"), [this] { addToBasis(); }}});
    form.buttons(
        {{tr("Save as a spectrum…"), tr("The fitted background, at any echo time"), [this] { saveSpectrum(); }}});
    form.onDisplay([=](Settings& s) { buttons[0]->setEnabled(!s.background_starts.empty()); });
}

const BackgroundTable* BackgroundControls::requireFitted() {
    const BackgroundTable* fitted = workspace_.currentResult() != nullptr ? editor_.fittedBackground() : nullptr;
    if (fitted == nullptr) showMessage(&workspace_, tr("There is no up-to-date background."));
    return fitted;
}

void BackgroundControls::saveSpectrum() {
    const BackgroundTable* fitted = requireFitted();
    if (fitted == nullptr) return;
    const BackgroundTable background = *fitted;  // the fit may be replaced while the dialog is open
    const auto data = document_.prepared()->data;
    auto* form = new FormLayout;
    auto* echo = new NumberBox({0, 1000, 2, 1, "ms"});
    echo->display(1e3 * kProposedEchoS);
    form->addRow("TE", tr("The echo time of the background"), echo);
    if (!askWith(&workspace_, tr("Save as a spectrum"), form)) return;
    Dataset spectrum(backgroundFid(background, echo->value(), *data));
    spectrum.simulated = data->simulated;
    saveAs(
        &workspace_, tr("Save as a spectrum"), spectrumFilters(),
        [&](const Path& path) { return encodeDataset(path, spectrum); }, suggestedName(document_.scan()->name, "mm"));
}

void BackgroundControls::addToBasis() {
    const std::vector<BasisPtr> bases = document_.project().bases;
    const BackgroundTable* fitted = requireFitted();
    if (fitted == nullptr) return;
    if (bases.empty())
        return showMessage(&workspace_, tr("Simulate or import a basis set in the Basis workspace first."));
    const BackgroundTable background = *fitted;  // the fit may be replaced while the dialog is open
    const auto data = document_.prepared()->data;
    auto* form = new FormLayout;
    auto* target = new QComboBox;
    auto* echo = new NumberBox({0, 1000, 2, 1, "ms"});
    connect(target, &QComboBox::currentIndexChanged, echo,
            [=](int index) { echo->display(1e3 * bases[index]->acquisition.echo_s.value_or(kProposedEchoS)); });
    for (const BasisPtr& basis : bases) target->addItem(qt(basis->name));
    form->addRow(tr("Basis"), tr("Any MM spectrum in it is replaced"), target);
    form->addRow("TE", tr("The echo time of the background"), echo);
    if (!askWith(&workspace_, tr("Add to a basis"), form)) return;
    attempt(&workspace_, [&] {
        const Fid fid = backgroundFid(background, echo->value(), *data);
        const BasisEntry entry{.name = "MM",
                               .samples = fid.samples,
                               .macromolecule = true,
                               .origin = say("background of a series fit, at TE {0:g} ms", echo->value())};
        const BasisPtr& old = bases[target->currentIndex()];
        document_.edit(tr("Add to a basis"), [&](Project& project) {
            project.replaceBasis(old, std::make_shared<Basis>(withMacromolecules(*old, {entry}, fid.acquisition)));
        });
        Q_EMIT workspace_.announced(tr("The MM spectrum is now in the basis %1.").arg(qt(old->name)));
    });
}

}  // namespace residua
