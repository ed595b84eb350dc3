#include "app/workbench/process/process_workspace.h"

#include "core/process/tools/automatic.h"
#include "core/process/tools/phasing.h"
#include "core/process/usual_steps.h"
#include "core/report/result_text.h"

namespace residua {
namespace {

/// The first FID, averaged over its transients if they come first.
Fid glimpseOf(const Dataset& data, Index voxel) {
    Index stride = data.voxels();
    Fid fid = data.fid(voxel % stride);
    for (const Dimension& dimension : data.dimensions) {
        if (dimension.tag == "DIM_DYN")
            fid.samples =
                Eigen::MatrixXcf(data.samples(Eigen::all, Eigen::seqN(voxel % data.voxels(), dimension.size, stride)))
                    .rowwise()
                    .mean()
                    .cast<Complex>();
        stride *= dimension.size;
    }
    return fid;
}

}  // namespace

ProcessWorkspace::ProcessWorkspace(Document& document)
    : Workspace(document, "process", tr("Process")),
      view_(new SpectrumView),
      transients_(new ChartPlot),
      drift_(new ChartPlot),
      results_(new ResultPanel) {
    adopt(view_->plot());
    view_->plot().setHint(tr("Open a file from the scanner, or the example under File."));
    auto* form = new FormLayout;
    form->buttons(
        {{tr("Use the usual steps"), tr("Replace the steps with those that suit the data's dimensions"), [this] {
              step_ = -1;
              this->document().editRecipe(tr("Use the usual steps"), [&](Recipe& recipe) {
                  const Signals& raw = this->document().scan()->raw;
                  recipe.usual_steps = isRaw(*raw.data) && raw.data->voxels() == 1 && raw.data->sizeOf("DIM_EDIT") == 1;
                  recipe.steps = recipe.usual_steps ? std::vector<Step>() : defaultSteps(raw, recipe.scan);
              });
          }}});
    form->addWide(
        plainLabel(tr("Select a step on the left to see the spectrum before and after it. Click a transient in the "
                      "image to reject or restore it.")));
    form->addWide(results_);
    onRefresh([=, this] { form->setEnabled(this->document().scan() != nullptr); });
    transients_->setObjectName("transients");
    connect(transients_, &QCustomPlot::mousePress, this, [this](QMouseEvent* event) {
        toggleTransient(qRound(transients_->drawing().y.valueAt(event->position().y())));
    });
    arrange(view_, form, {transients_, drift_}, {3, 2});
}

void ProcessWorkspace::selectStep(int index) {
    step_ = index;
    if (isVisible()) showStep();
}

const Signals* ProcessWorkspace::transientStage() const {
    const Signals* found = nullptr;
    for (const Signals& stage : document().stages()) {
        const auto& dimensions = stage.data->dimensions;
        if (stage.transients.rejected.empty() && stage.data->voxels() == 1 && !dimensions.empty() &&
            dimensions[0].tag == "DIM_DYN")
            found = &stage;
    }
    return found;
}

void ProcessWorkspace::refresh() {
    showStep();
    showTransients();
    transients_->parentWidget()->setVisible(transientStage() != nullptr);
    quality_.reset();
    results_->setResult({});
    if (document().prepared() == nullptr || document().preparing())
        return results_->setMessage(document().preparationError(), true);
    try {
        quality_ = qualityOf(*document().prepared(), document().column());
        results_->setResult(*quality_);
    } catch (const Error& error) {
        results_->setMessage(error.what(), true);
    }
}

void ProcessWorkspace::showStep() {
    const std::vector<Signals>& stages = document().stages();
    Picture picture;
    if (!stages.empty()) {
        const bool one = step_ >= 0 && step_ + 1 < std::ssize(stages);
        picture.traces.push_back({stages.size() > 1 ? tr("After") : tr("Data"),
                                  glimpseOf(*(one ? stages[step_ + 1] : stages.back()).data, document().column())});
        if (stages.size() > 1)
            picture.traces.push_back(
                {tr("Before"), glimpseOf(*stages[one ? step_ : 0].data, document().column()), Role::other, 1});
        const auto glimpsed = [&](const Signals& stage) {
            Dataset layout = stage.data->withSamples({});
            std::erase_if(layout.dimensions, [](const Dimension& dimension) { return dimension.tag == "DIM_DYN"; });
            return qt(placeAmongMany(layout, document().column() % layout.voxels()));
        };
        const QString before = stages.size() > 1 ? glimpsed(stages[one ? step_ : 0]) : QString();
        view_->plot().setCaption((glimpsed(one ? stages[step_ + 1] : stages.back()) +
                                  (before.isEmpty() ? "" : '\n' + tr("Before: %1").arg(before)))
                                     .trimmed());
    }
    if (!document().description().water_suppressed.value.value_or(true)) picture.home = PpmRange{0.2, 6.5};
    view_->plot().setPicture(std::move(picture));
}

void ProcessWorkspace::showTransients() {
    Chart image{"", "ppm", tr("Transient").toStdString()};
    Chart drift{"", tr("Transient").toStdString(), tr("Drift (Hz)").toStdString()};
    if (const Signals* stage = transientStage()) {
        const Dataset& data = *stage->data;
        const TransientLog& log = document().prepared()->transients;
        const SpectrumTransform transform(data.acquisition, data.points(), {.lorentz_hz = 3, .zero_fill = 1});
        const PpmRange range = usualRange(data.acquisition);
        const Index first = transform.nearest(range.low_ppm);
        image.image.resize(transform.nearest(range.high_ppm) - first + 1, data.dimensions[0].size);
        image.x_span = {range.low_ppm, range.high_ppm};
        image.y_span = {1, real(image.image.cols())};
        image.spectrum_axis = true;
        image.image_label = tr("Magnitude").toStdString();
        drift.series = {{.style = ChartSeries::Style::joined_points}, {tr("Rejected").toStdString(), 1}};
        for (Index k = 0; k < image.image.cols(); ++k) {
            const bool rejected = k < std::ssize(log.rejected) && log.rejected[k];
            image.image.col(k) =
                transform(data.samples.col(k).cast<Complex>()).segment(first, image.image.rows()).cwiseAbs() *
                (rejected ? kNaN : 1);
            drift.series[rejected ? 1 : 0].add(real(k + 1), k < std::ssize(log.shift_hz) ? log.shift_hz[k] : 0);
        }
    }
    transients_->setChart(std::move(image));
    drift_->setChart(std::move(drift));
}

void ProcessWorkspace::toggleTransient(int number) {
    if (transientStage() == nullptr || number < 1 || number > transientStage()->data->dimensions[0].size) return;
    const std::vector<bool>& rejected = document().prepared()->transients.rejected;
    const bool restore = number <= std::ssize(rejected) && rejected[number - 1];
    document().editSteps(restore ? tr("Restore transient") : tr("Reject transient"), [&](std::vector<Step>& steps) {
        auto step = std::ranges::find_if(steps, [](const Step& s) {
            return (s.enabled && std::holds_alternative<RejectStep>(s.action)) ||
                   std::holds_alternative<AverageStep>(s.action);
        });
        if (step == steps.end() || !std::holds_alternative<RejectStep>(step->action))
            step = steps.insert(step, {RejectStep{.threshold = 1000}});
        auto& reject = std::get<RejectStep>(step->action);
        std::erase(restore ? reject.rejected : reject.restored, number);
        (restore ? reject.restored : reject.rejected).push_back(number);
    });
}

QString ProcessWorkspace::nextStep() const {
    return stepAround({}, tr("Go on to Metabolites or Peaks, or export the processed data."));
}

}  // namespace residua
