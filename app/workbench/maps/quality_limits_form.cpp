#include "app/workbench/maps/quality_limits_form.h"

namespace residua {

QualityLimitsForm::QualityLimitsForm(std::function<void()> changed)
    : Form([this, changed = std::move(changed)](const QString&, const Change& change) {
          change(limits_);
          changed();
      }) {
    fold(tr("Grey out voxels with"));
    const QString off = tr("no limit");
    number(tr("CRLB above"),
           tr("A relative limit drops low concentrations, which biases means upwards. Values that rest on a prior fail "
              "it too."),
           {0, 999, 0, 5, "%", off}, &QualityLimits::crlb_percent);
    number(tr("SD above"), tr("In the map's own unit"), {0, 1e12, 3, 0.1, {}, off}, &QualityLimits::sd);
    number(tr("SNR below"), tr("The tallest fitted peak over the noise"), {0, 1e6, 0, 2, {}, off}, &QualityLimits::snr);
    number(tr("Width above"), tr("The fitted line width"), {0, 1e4, 1, 1, "Hz", off}, &QualityLimits::linewidth_hz);
}

}  // namespace residua
