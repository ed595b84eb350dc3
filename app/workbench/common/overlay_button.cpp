#include "app/workbench/common/overlay_button.h"

#include <QMenu>

#include "app/workbench/common/dialogs.h"
#include "core/process/tools/phasing.h"
#include "widgets/style.h"

namespace residua {
namespace {

double tallestWithin(const Fid& fid, PpmRange range) {
    const SpectrumTransform transform(fid.acquisition, fid.size());
    const Index first = transform.nearest(range.low_ppm);
    return transform(fid.samples).segment(first, transform.nearest(range.high_ppm) - first + 1).cwiseAbs().maxCoeff();
}

}  // namespace

OverlayButton::OverlayButton(Document& document, SpectrumPlot& plot, std::function<Method()> method)
    : document_(document), plot_(plot), method_(std::move(method)) {
    setText(tr("Overlay"));
    setObjectName("overlay");
    setToolTip(tr("Draw another scan, or keep this fit to compare it with the next"));
    setAutoRaise(true);
    setPopupMode(InstantPopup);
    setMenu(new QMenu(this));
    connect(menu(), &QMenu::aboutToShow, this, &OverlayButton::fillMenu);
    connect(&runner_, &Runner::failed, this, [this](const QString& message) { showMessage(this, message); });
    connect(&document, &Document::changed, this, [this] {
        const auto now = document_.scan() != nullptr ? document_.scan()->raw.data : nullptr;
        if (std::exchange(base_, now) != now) clear();
    });
}

const Trace* OverlayButton::shown(Role role) const {
    const auto& traces = plot_.picture().traces;
    const auto found = std::ranges::find(traces, role, &Trace::role);
    return found != traces.end() ? &*found : nullptr;
}

void OverlayButton::fillMenu() {
    menu()->clear();
    menu()
        ->addAction(tr("Keep the present fit"), this,
                    [this] {
                        if (const Trace* fit = shown(Role::fit))
                            add({tr("Kept fit %1").arg(traces_.size() + 1), fit->fid});
                    })
        ->setEnabled(shown(Role::fit) != nullptr);
    for (const Scan& scan : document_.project().scans) {
        if (&scan != document_.scan() && scan.raw.data->voxels() == 1 && shown(Role::data) != nullptr &&
            scan.raw.data->acquisition.nucleus == document_.scan()->raw.data->acquisition.nucleus)
            menu()->addAction(qt(scan.name).replace('&', "&&"), this, [this, scan] { addScan(scan); });
    }
    menu()->addAction(tr("Remove the overlays"), this, &OverlayButton::clear)->setEnabled(!traces_.empty());
}

void OverlayButton::addScan(Scan scan) {
    if (shown(Role::data) == nullptr) return;
    scan.recipe.method = method_();
    runner_.start(
        [scan, own = shown(Role::data)->fid, range = plot_.picture().fitted_range](const Job& job) {
            const Signals prepared = prepare(scan.raw, scan.recipe, job);
            const Index column = chosenColumn(*prepared.data, scan.recipe);
            Curves curves{prepared.data->fid(column)};
            try {
                curves = analyse(prepared, scan.recipe, column, job).curves;
            } catch (const Error&) {
                // With no model of its own, its data are still worth seeing.
            }
            // The scales of two scans have nothing in common.
            const PpmRange within = range.value_or(usualRange(own.acquisition));
            const double scale = tallestWithin(own, within) / tallestWithin(curves.data, within);
            if (!std::isfinite(scale)) throw Error(say("The spectrum is all zeros."));
            std::vector<Trace> traces{
                {tr("%1, scaled").arg(qt(scan.name)), {scale * curves.data.samples, curves.data.acquisition}}};
            if (curves.model.size() > 0)
                traces.push_back({tr("Fit of %1").arg(qt(scan.name)), {scale * curves.model, curves.data.acquisition}});
            return traces;
        },
        [this](const std::vector<Trace>& traces) {
            for (const Trace& trace : traces) add(trace);
        });
}

void OverlayButton::add(Trace trace) {
    trace.role = Role::other;
    trace.colour = static_cast<int>(traces_.size());
    traces_.push_back(std::move(trace));
    plot_.setOverlaid(traces_);
}

void OverlayButton::clear() {
    runner_.abandon();
    if (!std::exchange(traces_, {}).empty()) plot_.setOverlaid({});
}

}  // namespace residua
