#include "app/workbench/basis/simulation_controls.h"

#include "app/workbench/common/dialogs.h"
#include "app/workbench/common/sequence_form.h"
#include "core/base/text.h"
#include "core/metabolites/protocol/header_basis.h"
#include "core/metabolites/samples.h"

namespace residua {

SimulationControls::SimulationControls(const Document& document, Workspace& workspace,
                                       Form<SimulationSettings>::Commit commit)
    : QObject(&workspace), document_(document), workspace_(workspace), commit_(std::move(commit)) {
    makeSequenceForm();
    makeSamplingForm();
}

void SimulationControls::makeSequenceForm() {
    const Form<Sequence>::Commit commit = [this](const QString& label, const auto& change) {
        commit_(label, [&](SimulationSettings& s) { change(s.sequence); });
    };
    sequence_ = new Form<Sequence>(commit);
    sequence_->heading(tr("Simulation"));
    const auto buttons = sequence_->buttons(
        {{tr("Simulate"), tr("Make a basis set for each echo time"), [this] { Q_EMIT simulationWanted(); }},
         {tr("Match the scan"), tr("Take the sequence, timing, field and sampling from the current scan"),
          [this] { matchScan(); }}});
    match_ = buttons[1];
    addSequenceControls(*sequence_, commit);
}

void SimulationControls::makeSamplingForm() {
    sampling_ = new Form<SimulationSettings>(commit_);
    QLineEdit* echoes = sampling_->text(
        tr("TE (ms)"), tr("One echo time, or several separated by blanks"),
        [](SimulationSettings& s) {
            std::string text = fmt::format("{:g}", s.sequence.te_ms);
            for (const double te_ms : s.further_echoes_ms) text += fmt::format(" {:g}", te_ms);
            return text;
        },
        [](SimulationSettings& s, const std::string& text) {
            std::vector<double> times;
            for (const auto word : splitWords(text, " ;")) times.push_back(requireNumber(trim(word, ","), "TE"));
            s.sequence.te_ms = times.empty() ? s.sequence.te_ms : times[0];
            s.further_echoes_ms.assign(times.begin() + (times.empty() ? 0 : 1), times.end());
        });
    sampling_->showIf(echoes,
                      [](const SimulationSettings& s) { return s.sequence.kind != SequenceKind::pulse_acquire; });
    sampling_->fold(tr("Sampling"));
    sampling_->number(tr("Delay"), tr("From the excitation, or from the echo's top, to the first sample"),
                      {-10, 100, 3, 0.1, "ms"}, &SimulationSettings::delay_ms);
    sampling_->number(tr("Frequency"), tr("The spectrometer frequency"), {1, 2000, 4, 1, "MHz"},
                      &SimulationSettings::mhz);
    sampling_->number(tr("Bandwidth"), tr("The spectral width"), {100, 1e6, 1, 500, "Hz"},
                      &SimulationSettings::bandwidth_hz);
    sampling_->number(tr("Points"), tr("The length of each FID"), {16, 65536, 0, 1024}, &SimulationSettings::points);
    sampling_->number(tr("Line width"), tr("Lorentzian. It should be narrower than the data."), {0, 100, 2, 0.5, "Hz"},
                      &SimulationSettings::linewidth_hz);
    sampling_->flag(tr("Separate sub-patterns"), tr("An entry for each uncoupled part, such as Cr_CH3 and Cr_CH2"),
                    &SimulationSettings::split);
}

void SimulationControls::matchScan() {
    const Fid fid = document_.fid().value();
    attempt(&workspace_, [&] {
        commit_(tr("Match the scan"), [&](SimulationSettings& s) {
            const ScanDescription& scan = document_.description();
            MetaboliteSettings own = document_.recipe().metabolites;
            if (!own.sequence) own.sequence = scan.sequence.value;
            if (!own.echo_ms) own.echo_ms = scan.echo_ms.value;
            if (!own.echo_ms && !scan.echo_ms.remark.empty())
                throw Error(scan.echo_ms.remark + " " +
                            tr("Correct it on the left, or let Metabolites infer it.").toStdString());
            s = withCompoundsOf(scan.sample.value.value_or(SampleKind::brain),
                                simulationFor(withOverrides(fid.acquisition, own), fid.size(), s));
            s.further_echoes_ms.clear();
            if (!s.sequence.refocusing.amplitudes.empty()) return;  // a pulse from a file is the user's own
            s.sequence.refocusing = Sequence().refocusing;
            if (own.pulses == Pulses::automatic ? document_.scan()->raw.data->fromScanner()
                                                : own.pulses == Pulses::typical)
                s.sequence = withTypicalPulses(s.sequence, s.mhz);
        });
    });
}

void SimulationControls::display() {
    sequence_->display(document_.project().simulation.sequence);
    sampling_->display(document_.project().simulation);
    match_->setEnabled(document_.fid().has_value());
}

}  // namespace residua
