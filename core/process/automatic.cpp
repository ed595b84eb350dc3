#include "core/process/automatic.h"

#include "core/base/message.h"
#include "core/process/phasing.h"
#include "core/signal/fourier.h"
#include "core/signal/line_shape.h"
#include "core/signal/noise.h"
#include "core/signal/resample.h"
#include "core/signal/spectrum.h"

namespace residua {
namespace {

struct PeakShape {
    double ppm, snr, width_hz;
};

PeakShape tallestPeak(const Fid& fid, PpmRange range) {
    const SpectrumTransform transform(fid.acquisition, fid.size(), {.zero_fill = 8});
    const double ppm = tallestPeakPpm(fid, range);
    const VectorXd real_part = transform(phased(fid, {automaticPhaseDeg(fid, {ppm - 0.1, ppm + 0.1})}).samples).real();
    const Index top = transform.nearest(ppm);
    return {ppm, real_part[top] / (estimateNoise(fid.samples).sd * transform.noiseGain()),
            halfHeightWidth(real_part, top) * transform.stepPpm() * fid.acquisition.mhz};
}

}  // namespace

std::vector<Step> defaultSteps(const Signals& raw) {
    const Dataset& data = *raw.data;
    const bool protons = data.acquisition.nucleus == "1H";
    const bool cycled = data.sizeOf("DIM_METCYCLE") == 2;
    const bool unsuppressed =
        data.details.contains("WaterSuppressed") && data.details.at("WaterSuppressed") == "false" && !cycled;
    std::vector<Step> steps;
    const auto add = [&](bool wanted, Action action) {
        if (wanted) steps.push_back({std::move(action)});
    };
    if (data.kSpace()[0]) return data.sizeOf("DIM_DYN") > 1 ? std::vector<Step>{{AverageStep{}}} : steps;
    add(data.sizeOf("DIM_COIL") > 1, CombineCoilsStep{});
    add(data.sizeOf("DIM_ISIS") == 2, SubSpectraStep{});
    add(data.sizeOf("DIM_DYN") > 1,
        AlignStep{protons && (cycled || unsuppressed) ? std::optional(PpmRange{4.2, 5.2}) : std::nullopt});
    add(data.sizeOf("DIM_DYN") > 1, RejectStep{});
    add(data.sizeOf("DIM_DYN") > 1 || (raw.water && raw.water->sizeOf("DIM_DYN") > 1), AverageStep{});
    add(cycled, SubSpectraStep{});
    add(protons && (raw.water || cycled), EddyStep{});
    add(protons && !unsuppressed, RemoveStep{{4.35, 5}});
    add(true, AutoPhaseStep{protons && unsuppressed ? std::optional(PpmRange{0.2, 5.5}) : std::nullopt});
    add(protons && !unsuppressed, AutoReferenceStep{});
    add(data.sizeOf("DIM_EDIT") == 2, SubSpectraStep{});
    return steps;
}

bool standsOutOfNoise(const VectorXcd& water) {
    return water.size() > 16 && std::abs(water[16]) > 20 * estimateNoise(water).sd;
}

VectorXcd eddyCorrection(const VectorXcd& water) {
    const double floor = std::max(10 * estimateNoise(water).sd, 1e-4 * water.cwiseAbs().maxCoeff());
    Index last = water.size() - 1;
    while (last > 0 && std::abs(water[last]) < floor) --last;
    if (last < 8) throw Error(say("The water reference is too weak to correct eddy currents. Switch that step off."));
    const Index span = std::max<Index>(4, last / 4);
    const double turn = std::arg(water.segment(last - span, span).dot(water.segment(last - span + 1, span)));
    VectorXcd correction(water.size());
    for (Index k = 0; k < water.size(); ++k)
        correction[k] =
            std::polar(1.0, -std::arg(water[std::min(k, last)]) - turn * real(std::max<Index>(0, k - last)));
    return correction;
}

std::optional<double> referenceShiftPpm(const Fid& fid, const AutoReferenceStep& step) {
    constexpr double kNaaPpm = 2.008;
    constexpr double kCreatinePpm = 3.027;
    const SpectrumTransform transform(fid.acquisition, fid.size(),
                                      {.lorentz_hz = 0.02 * fid.acquisition.mhz, .zero_fill = 4});
    const VectorXcd spectrum = transform(fid.samples);
    const double noise = estimateNoise(fid.samples).sd * transform.noiseGain();
    const auto prominence = [&](double ppm) {
        return std::abs(spectrum[transform.nearest(ppm)] -
                        (spectrum[transform.nearest(ppm - 0.08)] + spectrum[transform.nearest(ppm + 0.08)]) / 2.0) /
               noise;
    };
    if (step.ppm) {
        const double found = tallestPeakPpm(fid, {*step.ppm - step.reach_ppm, *step.ppm + step.reach_ppm});
        return std::abs(spectrum[transform.nearest(found)]) > 5 * noise ? std::optional(*step.ppm - found)
                                                                        : std::nullopt;
    }
    if (fid.acquisition.nucleus != "1H") throw Error(say("For this nucleus, give the shift of the reference peak."));
    const ArrayXd offsets = ArrayXd::LinSpaced(201, -step.reach_ppm, step.reach_ppm);
    Index best = 0;
    offsets.unaryExpr([&](double offset) { return prominence(kNaaPpm + offset) * prominence(kCreatinePpm + offset); })
        .maxCoeff(&best);
    const auto [weaker, stronger] =
        std::minmax({prominence(kNaaPpm + offsets[best]), prominence(kCreatinePpm + offsets[best])});
    if (weaker < 5 || weaker < 0.15 * stronger) return std::nullopt;
    return kNaaPpm - tallestPeakPpm(fid, {kNaaPpm + offsets[best] - 0.02, kNaaPpm + offsets[best] + 0.02});
}

Fid decimated(Fid fid, int factor) {
    if (factor < 1 || fid.size() / factor < 8) throw Error(say("The factor must be at least 1 and leave 8 points."));
    const Index points = fid.size() / factor;
    // Predicted backwards and faded in, the FID has no step at its start at which the filter would ring.
    constexpr Index kLead = 40;
    VectorXcd both = resized(fid.samples, 2 * points * factor);
    const Index lead = std::min(kLead, points);
    both.tail(lead) =
        Resampler(-real(lead), 1, lead)(fid.samples).array() * ArrayXd::LinSpaced(lead, 0, kPi / 2).sin().square();
    const VectorXcd spectrum = fft(both);
    VectorXcd middle(2 * points);
    middle << spectrum.head(points), spectrum.tail(points);
    fid.samples = inverseFft(middle).head(points) / factor;
    fid.acquisition.dwell_s *= factor;
    return fid;
}

FitResult qualityOf(const Signals& prepared, Index column) {
    const Fid fid = prepared.data->fid(column);
    const PeakShape peak = tallestPeak(fid, usualRange(fid.acquisition));
    FitResult result{.rows = {{"(overall)", "snr", peak.snr},
                              {"(overall)", "linewidth_hz", peak.width_hz, {}, "Hz"},
                              {"(overall)", "ppm", peak.ppm, {}, "ppm"}},
                     .warnings = prepared.warnings};
    if (prepared.water)
        result.rows.push_back({"(overall)",
                               "water_linewidth_hz",
                               tallestPeak(prepared.water->fid(column % prepared.water->count()), {3.5, 6}).width_hz,
                               {},
                               "Hz"});
    result.noise_sd = estimateNoise(fid.samples).sd;
    result.assumptions.push_back(
        say("SNR and line width are those of the tallest peak in the real spectrum, with no apodisation and no fit."));
    return result;
}

}  // namespace residua
