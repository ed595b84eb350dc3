#include "widgets/plots/spectrum_view.h"

#include <QCheckBox>
#include <QComboBox>
#include <QLabel>
#include <QVBoxLayout>

namespace residua {
namespace {

/// Holds a label outside any layout, where each new text would lay the whole window out again.
class Readout : public QWidget {
public:
    explicit Readout(SpectrumPlot& plot) {
        label_->setTextFormat(Qt::PlainText);
        label_->setAlignment(Qt::AlignRight | Qt::AlignVCenter);
        connect(&plot, &SpectrumPlot::pointed, this, &Readout::display);
        plot.installEventFilter(this);
    }

protected:
    void resizeEvent(QResizeEvent* /*event*/) override { label_->resize(size()); }

    bool eventFilter(QObject* /*plot*/, QEvent* event) override {
        if (event->type() == QEvent::Leave) display({});
        return false;
    }

private:
    /// Where the bar is too short for the text, it goes to the status bar.
    void display(const QString& text) {
        const bool fits = text.isEmpty() || fontMetrics().horizontalAdvance(text) < width();
        label_->setText(fits ? text : QString());
        QStatusTipEvent tip(fits ? QString() : text);
        if (std::exchange(in_status_bar_, !fits) || !fits) QCoreApplication::sendEvent(this, &tip);
    }

    QLabel* label_ = new QLabel(this);
    bool in_status_bar_ = false;
};

}  // namespace

SpectrumView::SpectrumView(QWidget* parent) : QWidget(parent), plot_(new SpectrumPlot), tools_(new QToolBar) {
    auto* mode = new QComboBox;
    mode->addItems({tr("Real"), tr("Imaginary"), tr("Magnitude"), tr("FID")});
    mode->setToolTip(
        tr("Which part of the signal is drawn. The wheel zooms (with Ctrl, vertically), a drag pans, and a "
           "double click resets the view."));
    auto* components = new QCheckBox(tr("Components"));
    components->setToolTip(tr("Draw each component of the model"));
    components->setChecked(true);
    mode->setAccessibleName(tr("Part of the signal"));
    auto* stack = new QCheckBox(tr("Stack"));
    stack->setObjectName("stack");
    stack->setToolTip(tr("Put each component on a line of its own, with its name"));
    components->hide();
    stack->hide();
    auto* readout = new Readout(*plot_);

    auto* bar = new QHBoxLayout;
    bar->setContentsMargins(2, 0, 6, 0);
    bar->addWidget(tools_);
    bar->addWidget(mode);
    bar->addWidget(components);
    bar->addWidget(stack);
    bar->addWidget(readout, 1);
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->setSpacing(1);
    layout->addLayout(bar);
    layout->addWidget(plot_, 1);

    connect(stack, &QCheckBox::toggled, plot_, &SpectrumPlot::setStacked);
    connect(components, &QCheckBox::toggled, stack, &QWidget::setEnabled);
    connect(plot_, &SpectrumPlot::pictureChanged, this, [=, this] {
        const auto count = std::ranges::count(plot_->picture().traces, Role::component, &Trace::role);
        components->setVisible(count > 0);
        stack->setVisible(count > 1);
    });
    connect(plot_, &SpectrumPlot::viewChanged, this, [=, this] {
        mode->setCurrentIndex(plot_->view().mode);
        components->setChecked(plot_->view().components);
    });
    connect(mode, &QComboBox::activated, this, [this](int index) {
        const bool same_axis = (static_cast<PlotMode>(index) == PlotMode::fid) == (plot_->mode() == PlotMode::fid);
        plot_->setView(
            {index, same_axis ? plot_->view().x_range : std::vector<double>(), {}, plot_->view().components});
    });
    connect(components, &QCheckBox::clicked, this, [this](bool on) {
        PlotView view = plot_->view();
        view.components = on;
        plot_->setView(view);
    });
}

void SpectrumView::addControl(QWidget* control) {
    auto* bar = qobject_cast<QHBoxLayout*>(layout()->itemAt(0)->layout());
    bar->insertWidget(bar->count() - 1, control);
}

}  // namespace residua
