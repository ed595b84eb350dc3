#include "app/workbench/macromolecules/inversion_series_panel.h"

#include "core/base/text.h"
#include "core/macromolecules/inversion_series.h"
#include "core/peaks/editing.h"

namespace residua {
namespace {

/// A proposed peak closer than this to one of the constraints is taken to be that one.
constexpr double kSamePeakPpm = 0.03;
/// Bounds the work and the height of the stack when a ticked scan holds many spectra.
constexpr Index kMostSpectraPerCompanion = 64;
constexpr int kProposalColour = 2;

}  // namespace

InversionSeriesPanel::InversionSeriesPanel(const Document& document, MacromoleculeEditor& editor, SideView& side)
    : document_(document), editor_(editor), side_(side) {
    companions_ = new EditTable(
        {tr("Scan"), tr("TI (ms)")},
        {tr("Tick the scans that belong to the inversion series, or that have a long echo time"),
         tr("The inversion time; empty for the header's, or 'long TE' for a scan at a long echo time")},
        [this](int row, int, const std::string& text, bool commit) {
            const bool long_echo = lowered(text).find("te") != std::string::npos;
            const auto time_ms = text.empty() || long_echo ? std::nullopt : std::optional(requireNumber(text, "TI"));
            if (commit) editCompanion(row, [&](std::optional<Companion>& c) { c = {"", time_ms, long_echo}; });
        });
    companions_->setObjectName("companions");
    connect(companions_, &EditTable::toggled, this, [this](int row, bool on) {
        editCompanion(row, [&](std::optional<Companion>& c) { c = on ? std::optional(Companion()) : std::nullopt; });
    });
    auto* form = new FormLayout;
    form->buttons({{tr("Add the proposed peaks"),
                    tr("Those that change sign or outlive the macromolecules; the TI series page marks them"),
                    [this] { Q_EMIT proposedPeaksWanted(); }}});
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->setSpacing(0);
    layout->addWidget(companions_, 1);
    layout->addWidget(form);
}

void InversionSeriesPanel::addProposedPeaks() {
    editor_.iterate(tr("Peaks from the series"), false, [&](MacromoleculeSettings& s) {
        for (Peak peak : proposed_) {
            const auto near = [&](const Peak& other) {
                return std::abs(other.ppm.value - peak.ppm.value) < kSamePeakPpm;
            };
            if (s.residuals.indexOf(peak.name)) peak.name = unusedPeakName(s.residuals);
            if (std::ranges::none_of(s.residuals.peaks, near)) s.residuals.peaks.push_back(peak);
        }
    });
}

void InversionSeriesPanel::editCompanion(int row, const std::function<void(std::optional<Companion>&)>& change) {
    const ScanId id = document_.project().scans[row].id;
    std::optional<Companion> companion;
    change(companion);
    editor_.editRecipe(tr("Scans of the series"), [&](Recipe& recipe) {
        auto& companions = recipe.macromolecules.companions;
        std::erase_if(companions, [&](const Companion& other) { return other.id == id; });
        if (companion) companions.push_back({"", companion->inversion_ms, companion->long_echo, id});
    });
}

void InversionSeriesPanel::display() {
    const auto& companions = document_.recipe().macromolecules.companions;
    EditTable::Cells cells;
    for (const Scan& scan : document_.project().scans) {
        const auto own = std::ranges::find(companions, scan.id, &Companion::id);
        const bool used = own != companions.end();
        const auto header_s = scan.raw.data->fid(0).acquisition.inversion_s;
        const QString time = used && own->long_echo       ? tr("long TE")
                             : used && own->inversion_ms  ? QString::number(*own->inversion_ms)
                             : scan.raw.data->count() > 1 ? QString()
                             : header_s                   ? QString::number(1e3 * *header_s)
                                                          : QString();
        cells.push_back({{.text = qt(scan.name), .checked = used, .editable = false}, {time}});
    }
    companions_->setCells(std::move(cells));
}

void InversionSeriesPanel::showSeries(const Fid& data) {
    std::vector<std::pair<Scan, Companion>> members;
    for (const Scan& scan : document_.project().scans) {
        const auto& companions = document_.recipe().macromolecules.companions;
        if (const auto own = std::ranges::find(companions, scan.id, &Companion::id); own != companions.end())
            members.emplace_back(scan, *own);
    }
    proposed_.clear();
    if (members.empty()) {
        return side_.showHint(
            tr("Open the scans at other inversion times, and one at a long echo time if you have it. Tick them in the "
               "table below."));
    }
    side_.runner().start(
        [=](const Job& job) {
            std::array<std::vector<Fid>, 2> spectra;  // the series, and those at a long echo time
            for (const auto& [scan, role] : members) {
                Recipe recipe = scan.recipe;
                recipe.method = Method::macromolecules;
                const Signals prepared = prepare(scan.raw, recipe, job);
                for (Index k = 0; k < std::min<Index>(prepared.data->count(), kMostSpectraPerCompanion); ++k) {
                    Fid& fid = spectra[role.long_echo ? 1 : 0].emplace_back(prepared.data->fid(k));
                    if (role.inversion_ms) fid.acquisition.inversion_s = *role.inversion_ms / 1e3;
                }
            }
            std::ranges::stable_sort(spectra[0], std::greater(),
                                     [](const Fid& fid) { return fid.acquisition.inversion_s; });
            return std::pair(spectra, inspectSeries(data, spectra[0], spectra[1]));
        },
        [this](const auto& found) {
            const auto& [spectra, advice] = found;
            Picture picture;
            for (const int kind : {0, 1}) {
                for (const Fid& fid : spectra[kind]) {
                    const int row = static_cast<int>(picture.traces.size());
                    picture.traces.push_back(
                        {kind == 0 ? tr("TI %1").arg(1e3 * fid.acquisition.inversion_s.value_or(0)) : tr("long TE"),
                         fid, Role::other, kind, row});
                }
            }
            side_.plot().setPicture(std::move(picture));
            proposed_ = advice.peaks;
            std::vector<Handle> marks;
            QStringList notes;
            for (const Peak& peak : proposed_) {
                marks.push_back({Handle::Shape::line, 0, peak.ppm.value, 0, {}, kProposalColour});
                notes << qt(peak.name);
            }
            side_.plot().setHandles(std::move(marks));
            const Row* best = advice.result.find(kOverall, "best_ti_ms");
            side_.setNote((best != nullptr
                               ? tr("Metabolites are nulled best at TI %1 ms.").arg(best->value, 0, 'f', 0) + " "
                               : QString()) +
                          (notes.isEmpty() ? QString() : tr("Proposed residuals: %1.").arg(notes.join(", "))) + " " +
                          qt(join(advice.result.warnings, " ")));
        });
}

}  // namespace residua
