#include "core/fdm/fdm.h"

#include "core/fdm/filter_diagonalisation.h"
#include "core/metabolites/water.h"
#include "core/peaks/editing.h"
#include "core/process/tools/phasing.h"
#include "core/signal/fourier.h"
#include "core/signal/line_shape.h"
#include "core/solve/estimate.h"
#include "core/verdict/rules.h"

namespace residua {
namespace {

/// A line is named only if its size exceeds so many SDs.
constexpr double kClearLineSds = 2;
/// Offsets at which lines are sought: any CH2 and IMCL from IMCL's place, EMCL from where the fibre angle puts it, and
/// a CH3 from its CH2.
constexpr PpmRange kCh2Offsets{-0.16, 0.36}, kImclOffsets{-0.07, 0.07}, kEmclOffsets{-0.08, 0.08};
constexpr PpmRange kMethylOffsets{-0.45, -0.34};
/// A line this near to IMCL's place lies at it.
constexpr double kAtImclPpm = 0.05;
/// Two poles that are closer, or differ more in phase, describe the shape of one line.
constexpr double kLeastSplitPpm = 0.06, kMostPhaseGapDeg = 70;
/// A fibre angle that implies less leaves EMCL and IMCL inseparable.
constexpr double kLeastExpectedSplitPpm = 0.05;
/// How long a signal is used: for 1H up to this field, and the share of that for other nuclei.
constexpr double kUsualDurationS = 0.2, kUsualDurationMhz = 125, kOtherNucleiShare = 0.4;
/// A line this far outside a window still counts as within it.
constexpr double kWindowSlackPpm = 0.05;
/// A line wider than both goes to the baseline.
constexpr double kBaselineWidthHz = 100.0, kBaselineWidthPpm = 0.8;
/// The least leeway of a peak made from a line, and the margin of the fitted range about those peaks.
constexpr double kLeastPeakReachPpm = 0.05, kRangeMarginReaches = 3;

/// The real part of a holomorphic function of the samples, with its gradient by their real and imaginary parts.
Estimate realPart(Complex value, const VectorXcd& slopes) {
    return {value.real(), asReal(slopes.conjugate().eval())};
}

struct Resonance {
    std::string name;
    Complex amplitude;  ///< At time zero.
    VectorXcd amplitude_slopes;
    Estimate ppm, width_hz;
    VectorXcd samples;

    [[nodiscard]] Estimate logPart(Complex factor) const {
        return realPart(factor * std::log(amplitude), factor * amplitude_slopes / amplitude);
    }
    [[nodiscard]] Estimate size() const { return exp(logPart(1)); }
};

Resonance resonanceOf(const Pole& pole, const Fid& data) {
    const Acquisition& a = data.acquisition;
    const Complex rate = std::log(pole.u) / a.dwell_s;
    const VectorXcd rate_slopes = pole.u_slopes / (pole.u * a.dwell_s);
    const Complex back = std::exp(-rate * a.start_s);
    return {"",
            pole.d * back,
            back * (pole.d_slopes - pole.d * a.start_s * rate_slopes),
            a.centre_ppm + realPart(-kI * rate, -kI * rate_slopes) / (2 * kPi * a.hzPerPpm()),
            realPart(rate, rate_slopes) / -kPi,
            pole.d * decay(rate, 0, 0, a.dwell_s, data.size())};
}

/// IMCL lies at 1.28 ppm whatever the orientation. EMCL is shifted from it by 0.21 ppm (3 cos^2 - 1) / 2.
void assignMuscle(std::vector<Resonance>& lines, const FdmSettings& settings, Measurements& measured,
                  FitResult& result) {
    // Names the tallest unnamed line at these offsets that stands clear of its SD.
    const auto take = [&](const char* name, PpmRange offsets, double from_ppm = 0) {
        const PpmRange range{from_ppm + offsets.low_ppm, from_ppm + offsets.high_ppm};
        Resonance* best = nullptr;
        for (Resonance& line : lines) {
            const Estimate size = line.size();
            const bool clear = size.value > kClearLineSds * result.noise_sd * size.gradient.norm();
            if (!line.name.empty() || !clear || !range.contains(line.ppm.value)) continue;
            if (best == nullptr || line.samples.norm() > best->samples.norm()) best = &line;
        }
        if (best != nullptr) best->name = name;
        return best;
    };
    take("water", {4.4, 5});
    const Resonance* creatine = take("Cr", {2.93, 3.12});
    const double imcl_ppm = 1.28 + (creatine != nullptr ? creatine->ppm.value - 3.03 : 0);
    const double expected = 0.105 * (3 * square(std::cos(settings.fibre_angle_deg.value_or(0) * kDegree)) - 1);
    Resonance* first = take("CH2", kCh2Offsets, imcl_ppm);
    if (first == nullptr)
        return result.distrust("no_ch2_line", say("There is no lipid CH2 line near 1.3 ppm."),
                               say("Check the reference and the sign convention."));
    const bool first_is_imcl = std::abs(first->ppm.value - imcl_ppm) < kAtImclPpm;
    Resonance* second = !first_is_imcl             ? take("CH2", kImclOffsets, imcl_ppm)
                        : settings.fibre_angle_deg ? take("CH2", kEmclOffsets, imcl_ppm + expected)
                                                   : take("CH2", kCh2Offsets, imcl_ppm);
    const bool apart = second != nullptr && std::abs(first->ppm.value - second->ppm.value) > kLeastSplitPpm &&
                       std::abs(std::arg(first->amplitude / second->amplitude)) < kMostPhaseGapDeg * kDegree;
    if (!apart || (settings.fibre_angle_deg && std::abs(expected) < kLeastExpectedSplitPpm)) {
        if (second != nullptr) second->name.clear();
        return result.distrust("lipids_unresolved",
                               say("EMCL and IMCL cannot be separated here: there is one CH2 line."),
                               say("Fibres near 55° to the field, a poor shim or noise can cause that."));
    }
    Resonance& imcl = first_is_imcl ? *first : *second;
    Resonance& emcl = first_is_imcl ? *second : *first;
    imcl.name = "IMCL_CH2";
    emcl.name = "EMCL_CH2";
    measured.split_ppm = emcl.ppm.value - imcl.ppm.value;
    if (settings.fibre_angle_deg) measured.implied_split_ppm = expected;
    take("IMCL_CH3", kMethylOffsets, imcl.ppm.value);
    take("EMCL_CH3", kMethylOffsets, emcl.ppm.value);
    const Estimate gap = (emcl.logPart(-kI) - imcl.logPart(-kI)) / kDegree;
    measured.skew_deg = std::abs(std::remainder(gap.value, 360));
    measured.skew_sds = measured.skew_deg / (result.noise_sd * gap.gradient.norm());
    for (const Resonance& line : lines) {
        if (line.name.empty() &&
            PpmRange{imcl_ppm - kAtImclPpm, imcl_ppm + kCh2Offsets.high_ppm}.contains(line.ppm.value))
            measured.further_ch2_share = std::fmax(measured.further_ch2_share, line.size().value / imcl.size().value);
    }
}

void addRows(const std::vector<Resonance>& lines, const Fid* water, bool muscle, FitResult& result) {
    std::vector<VectorXd> gradients;
    const auto add = [&](const std::string& name, const char* quantity, const Estimate& estimate, const char* unit) {
        result.rows.emplace_back(Row{name, quantity, estimate.value, 0, unit})
            .widen(Cause::noise, result.noise_sd * estimate.gradient.norm());
    };
    const auto sizeOf = [&](const char* name) {
        const auto line = std::ranges::find(lines, name, &Resonance::name);
        return line == lines.end() || !muscle ? std::nullopt : std::optional(line->size());
    };
    const auto creatine = sizeOf("Cr");
    const std::optional<Estimate> reference =
        water != nullptr ? std::optional<Estimate>(waterAmplitude(*water).first) : sizeOf("water");
    for (const Resonance& line : lines) {
        add(line.name, "amplitude", line.size(), "a.u.");
        add(line.name, "ppm", line.ppm, "ppm");
        add(line.name, "linewidth_hz", line.width_hz, "Hz");
        add(line.name, "phase_deg", line.logPart(-kI) / kDegree, "deg");
        if (reference && line.name.find("CH") != std::string::npos)
            add(line.name, "ratio_to_water", line.size() / *reference, "");
        if (creatine && line.name.find("CH") != std::string::npos)
            add(line.name, "ratio_to_creatine", line.size() / *creatine, "");
        result.correlations.names.push_back(line.name + " amplitude");
        gradients.push_back(line.size().gradient.normalized());
    }
    if (const auto imcl = sizeOf("IMCL_CH2"), emcl = sizeOf("EMCL_CH2"); imcl && emcl)
        add("IMCL/EMCL", "ratio", *imcl / *emcl, "");
    if (reference && water == nullptr)
        result.assumptions.push_back(
            say("Ratios to water use the water in this spectrum, and mean nothing if it was suppressed."));
    if (muscle)
        result.assumptions.push_back(
            say("Ratios are of signals, with no correction for relaxation or the number of protons."));
    const Index count = std::ssize(gradients);
    result.correlations.matrix =
        MatrixXd::NullaryExpr(count, count, [&](Index a, Index b) { return gradients[a].dot(gradients[b]); });
}

}  // namespace

std::vector<PpmRange> fdmWindows(const FdmSettings& settings, const Acquisition& acquisition) {
    if (!settings.windows.empty()) return settings.windows;
    if (settings.muscle) return {{0.7, 2.4}, {2.9, 3.3}, {4.55, 4.85}};
    return {usualRange(acquisition)};
}

FitResult fitFdm(const Fid& data, const FdmSettings& settings, const Fid* water) {
    const Acquisition& a = data.acquisition;
    if (!(settings.margin_ppm >= 0)) throw Error(say("The margin must not be negative."));
    const std::vector<PpmRange> windows = fdmWindows(settings, a);
    std::vector<PpmRange> wide;
    for (const PpmRange window : windows) {
        wide.push_back({window.low_ppm - settings.margin_ppm, window.high_ppm + settings.margin_ppm});
    }
    // Samples after the signal has decayed add only noise; 0.2 s suits 1H at 3 T.
    const double duration_s = kUsualDurationS * std::min(1.0, std::sqrt(kUsualDurationMhz / a.mhz)) *
                              (a.nucleus == "1H" ? 1 : kOtherNucleiShare);
    const Index points = settings.points.value_or(std::min<Index>(data.size(), std::lround(duration_s / a.dwell_s)));
    const NoiseEstimate noise = estimateNoise(data.samples);
    const Diagonalisation found =
        filterDiagonalise(data, points, wide, noise.sd, settings.rank, settings.follow_tallest);

    FitResult result;
    result.noise_sd = noise.sd;
    result.curves = {data, VectorXcd::Zero(data.size()), {}, VectorXcd::Zero(data.size())};
    std::vector<Resonance> lines;
    for (const Pole& pole : found.poles) {
        Resonance line = resonanceOf(pole, data);
        result.curves.model += line.samples;
        const bool wanted = std::ranges::any_of(windows, [&](PpmRange w) {
            return PpmRange{w.low_ppm - kWindowSlackPpm, w.high_ppm + kWindowSlackPpm}.contains(line.ppm.value);
        });
        if (wanted && line.width_hz.value < std::max(kBaselineWidthHz, kBaselineWidthPpm * a.mhz)) {
            lines.push_back(std::move(line));
        } else {
            result.curves.baseline += line.samples;
        }
    }
    if (lines.empty()) throw Error(say("No line stands above the noise in the windows. Move or widen them."));
    std::ranges::sort(lines, std::greater(), [](const Resonance& line) { return line.ppm.value; });
    Measurements measured{.noise = noise};
    if (settings.muscle) assignMuscle(lines, settings, measured, result);
    PeakSettings taken;
    for (Resonance& line : lines) {
        if (line.name.empty()) line.name = taken.peaks.emplace_back(Peak{unusedPeakName(taken)}).name;
        result.curves.components.push_back({line.name, line.samples});
    }
    std::stable_partition(lines.begin(), lines.end(),
                          [](const Resonance& line) { return line.name.find("CH") != std::string::npos; });
    addRows(lines, water, settings.muscle, result);
    result.rows.push_back({kOverall, "rank", real(found.rank)});
    result.condition_number = found.condition_number;
    result.assumptions.push_back(say("{0} points, {1} basis functions, rank {2}. Every line is taken as Lorentzian.",
                                     points, found.basis_size, found.rank));

    const VectorXcd rest = fft(data.samples - result.curves.model) / std::sqrt(real(data.size()));
    Index count = 0;
    for (const PpmRange window : windows) {
        const Bins bins(a, data.size(), window);
        result.residual_sum_of_squares += rest(bins.indices).squaredNorm();
        count += 2 * bins.size();
    }
    measured.rows = std::max<Index>(1, count);
    measured.residual_sd = std::sqrt(result.residual_sum_of_squares / real(measured.rows));
    judge(measured, result);
    return result;
}

PeakSettings peaksFromFdm(const FitResult& result) {
    PeakSettings settings;
    const double mhz = result.curves.data.acquisition.mhz;
    PpmRange range{kInfinity, -kInfinity};
    for (const Component& line : result.curves.components) {
        const auto value = [&](const char* quantity) { return result.at(line.name, quantity).value; };
        const double reach = std::max(kLeastPeakReachPpm, value("linewidth_hz") / mhz);
        settings.peaks.push_back({line.name,
                                  {value("amplitude"), Mode::free, 0.0},
                                  Constraint::between(value("ppm"), value("ppm") - reach, value("ppm") + reach),
                                  {value("linewidth_hz")},
                                  {value("phase_deg")}});
        range = {std::min(range.low_ppm, value("ppm") - kRangeMarginReaches * reach),
                 std::max(range.high_ppm, value("ppm") + kRangeMarginReaches * reach)};
    }
    settings.range = range;
    return settings;
}

}  // namespace residua
