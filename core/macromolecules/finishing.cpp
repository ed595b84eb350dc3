#include "core/macromolecules/finishing.h"

#include "core/base/message.h"
#include "core/macromolecules/background.h"
#include "core/metabolites/model/measured_background.h"
#include "core/peaks/amares.h"
#include "core/process/tools/hsvd.h"
#include "core/process/tools/registration.h"

namespace residua {
namespace {

constexpr PpmRange kMisfitRangePpm{0.5, 4.2}, kWaterTailPpm{4.35, 5};
/// The first peak's top varies by this much with the field and the subject, so a smaller offset is no error of the
/// axis.
constexpr double kOwnScatterPpm = 0.02;
/// Where, and how far, subjects are aligned.
constexpr PpmRange kSubjectRangePpm{0.4, 4.1};
constexpr double kSubjectReachPpm = 0.2;

struct VoigtLine {
    const char* group;
    double ppm, fwhm_ppm;
};

constexpr std::array kHealthy{
    VoigtLine{"MM09", 0.87, 0.09}, VoigtLine{"MM09", 0.94, 0.09}, VoigtLine{"MM12", 1.21, 0.12},
    VoigtLine{"MM14", 1.40, 0.13}, VoigtLine{"MM17", 1.60, 0.15}, VoigtLine{"MM17", 1.71, 0.13},
    VoigtLine{"MM20", 1.90, 0.14}, VoigtLine{"MM20", 2.04, 0.14}, VoigtLine{"MM23", 2.27, 0.15},
    VoigtLine{"MM27", 2.52, 0.15}, VoigtLine{"MM27", 2.72, 0.15}, VoigtLine{"MM30", 2.99, 0.11},
    VoigtLine{"MM32", 3.21, 0.10}, VoigtLine{"MM38", 3.50, 0.16}, VoigtLine{"MM38", 3.76, 0.16},
    VoigtLine{"MM38", 3.92, 0.14}, VoigtLine{"MM42", 4.10, 0.16}, VoigtLine{"MM42", 4.28, 0.16}};
constexpr std::array kTumour{VoigtLine{"MMLip09", 0.90, 0.06}, VoigtLine{"MMLip13", 1.30, 0.07},
                             VoigtLine{"MMLip28", 2.80, 0.07}, VoigtLine{"MM365", 3.65, 0.10}};

struct VoigtFit {
    std::vector<VoigtLine> lines;
    Curves curves;
    double phase_deg;
};

VoigtFit fitVoigtLines(const Fid& spectrum, bool tumour, bool fit_phase, const Job& job) {
    std::vector<VoigtLine> lines(kHealthy.begin(), kHealthy.end());
    if (tumour) lines.insert(lines.end(), kTumour.begin(), kTumour.end());
    const double mhz = spectrum.acquisition.mhz;
    PeakSettings settings;
    settings.range = {0.2, 4.35};
    settings.skip_points = 1;
    if (fit_phase) settings.phase_deg = Constraint::between(0, -60, 60);
    for (const VoigtLine& line : lines) {
        const double width_hz = line.fwhm_ppm * mhz;
        const double leeway = line.fwhm_ppm / 3;
        settings.peaks.push_back(
            {.name = fmt::format("{} at {}", line.group, line.ppm),
             .ppm = Constraint::between(line.ppm, line.ppm - leeway, line.ppm + leeway),
             .linewidth_hz = Constraint::between(width_hz, 0.45 * width_hz, 2 * width_hz),
             .phase_deg = Constraint::fixedAt(0),
             .shape = settings.peaks.empty() ? Constraint{0.4} : Constraint::following(settings.peaks[0].name)});
    }
    PeakModel model(spectrum, settings);
    const PeakValues values{
        solve({model, peakParameters(settings, spectrum.acquisition)}, {.iterations = 60, .tolerance = 1e-4}, job)
            .values};
    return {lines, peakCurves(spectrum, settings, values), values.all[PeakValues::kPhase]};
}

}  // namespace

std::vector<Step> phaseAndReferenceSteps(const Fid& spectrum, const Job& job) {
    const auto [ppm, phase_deg] = locateMacromolecules(spectrum);
    // The tail of residual water would turn the fit by tens of degrees.
    const Fid rough = removeRange(shifted(phased(spectrum, {-phase_deg}), kMacromoleculePpm - ppm), kWaterTailPpm,
                                  RemoveStep().components);
    const double rest_deg = fitVoigtLines(rough, false, true, job).phase_deg;
    std::vector<Step> steps{{PhaseStep{std::remainder(-phase_deg - rest_deg, 360)}}};
    if (std::abs(kMacromoleculePpm - ppm) >= kOwnScatterPpm) steps.push_back({ReferenceStep{kMacromoleculePpm - ppm}});
    return steps;
}

Fid averageSubjects(const std::vector<Fid>& spectra) {
    return alignedMean(spectra, kSubjectRangePpm, kSubjectReachPpm * spectra.at(0).acquisition.mhz, true);
}

std::vector<BasisEntry> finishedEntries(const Fid& spectrum, const MacromoleculeSettings& settings,
                                        const std::string& record, const Job& job) {
    if (settings.finish == Finish::measured)
        return {{.name = "MM", .samples = spectrum.samples, .macromolecule = true, .origin = record}};
    const VoigtFit fit = fitVoigtLines(spectrum, settings.tumour, false, job);
    const Bins bins(spectrum.acquisition, spectrum.size(), kMisfitRangePpm);
    const double misfit =
        bins.of(spectrum.samples - fit.curves.model).real().norm() / bins.of(spectrum.samples).real().norm();
    const std::string origin = record + "; " +
                               say("modelled by {0} Voigt lines, which leave {1:.1f} % of the spectrum, noise included",
                                   fit.lines.size(), 100 * misfit);
    std::vector<BasisEntry> entries;
    for (std::size_t k = 0; k < fit.lines.size(); ++k) {
        const VectorXcd& samples = fit.curves.components[k].samples;
        const std::string name = settings.finish == Finish::voigt ? "MM" : fit.lines[k].group;
        if (samples.isZero(0)) continue;
        if (entries.empty() || entries.back().name != name)
            entries.push_back(
                {.name = name, .samples = VectorXcd::Zero(samples.size()), .macromolecule = true, .origin = origin});
        entries.back().samples += samples;
    }
    if (entries.empty()) throw Error(say("No Voigt line has any signal. Phase the spectrum first."));
    return entries;
}

Fid sumOf(const std::vector<BasisEntry>& entries, const Acquisition& acquisition) {
    Fid sum{entries.at(0).samples, acquisition};
    for (std::size_t k = 1; k < entries.size(); ++k) sum.samples += entries[k].samples;
    return sum;
}

Basis withMacromolecules(Basis basis, const std::vector<BasisEntry>& entries, const Acquisition& acquisition) {
    std::erase_if(basis.entries, [](const BasisEntry& entry) { return entry.macromolecule; });
    for (const BasisEntry& entry : entries) addSpectrum(basis, entry, acquisition);
    return basis;
}

}  // namespace residua
