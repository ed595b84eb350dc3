#include "core/macromolecules/inversion_series.h"

#include "core/base/message.h"
#include "core/macromolecules/background.h"
#include "core/macromolecules/residuals.h"
#include "core/signal/spectrum.h"

namespace residua {
namespace {

constexpr double kTypicalT1S = 1.5;
/// The scales on which the broad signal is taken off a profile, and off its pure form.
constexpr double kProfileFilterPpm = 0.5, kPureScalePpm = 0.05;
/// A top must reach this share of the tallest, and stand so far above the noise.
constexpr double kLeastTopShare = 0.08, kLeastTopSds = 5;
/// Tops this near are one peak.
constexpr double kSameProposalPpm = 0.03;
/// How far from the series' mean, in exp(-TI / T1), a peak may cross zero.
constexpr double kNullReachFactor = 1.5, kNullReachMargin = 0.05;
/// A top below this share of a peak of the other sign, this far to either side, is only its trough.
constexpr double kTroughShare = 0.5;
constexpr Index kTroughReachPoints = 30;

struct Profile {
    ArrayXd heights;
    ArrayXd pure;  ///< With much more taken off, so that no macromolecule peak adds to it.
    double noise;
};

/// The narrow part of the real spectrum, on a grid of shifts that spectra of any length can share.
Profile profileOf(const Fid& fid, const ArrayXd& ppm) {
    const SpectrumTransform transform(fid.acquisition, fid.size(),
                                      {.lorentz_hz = 0.02 * fid.acquisition.mhz, .zero_fill = 4});
    // Less is taken off than for the narrow part proper, whose side lobes would pass for peaks.
    const ArrayXd weights = 1 - (-(fid.times() * (kProfileFilterPpm * fid.acquisition.mhz)).square()).exp();
    const auto sampled = [&](const ArrayXd& filter) -> ArrayXd {
        const VectorXd spectrum = transform(fid.samples.array() * filter).real();
        return ppm.unaryExpr([&](double shift) { return spectrum[transform.nearest(shift)]; });
    };
    return {sampled(weights), sampled(smoothnessWeights(fid, kPureScalePpm)),
            estimateNoise(fid.samples).sd * transform.noiseGain()};
}

std::vector<Index> topsOf(const ArrayXd& heights, double threshold) {
    constexpr Index kApart = 8;
    threshold = std::max(threshold, kLeastTopShare * heights.maxCoeff());
    std::vector<Index> tops;
    for (Index k = kApart; k + kApart < heights.size(); ++k) {
        if (heights[k] > threshold && heights[k] > heights[k - 1] &&
            heights[k] == heights.segment(k - kApart, 2 * kApart + 1).maxCoeff())
            tops.push_back(k);
    }
    return tops;
}

/// The peaks proposed so far, with the evidence for each.
struct Proposals {
    const Fid& nulled;
    const ArrayXd& ppm;
    PeakSettings& proposed;
    FitResult& result;

    void add(Index top, const char* quantity, double value, const char* unit) const {
        auto peak = std::ranges::find_if(
            proposed.peaks, [&](const Peak& other) { return std::abs(other.ppm.value - ppm[top]) < kSameProposalPpm; });
        if (peak == proposed.peaks.end()) {
            peak = proposed.peaks.insert(peak, residualAt(nulled, ppm[top], 0, proposed));
            result.rows.push_back({peak->name, "ppm", peak->ppm.value, {}, "ppm"});
        }
        if (result.find(peak->name, quantity) == nullptr)
            result.rows.push_back({peak->name, quantity, value, {}, unit});
    }
};

/// Proposes the peaks that change sign with the inversion time, and finds the time that nulls them best.
void proposeSignChanges(const std::vector<Fid>& series, const Proposals& proposals) {
    const ArrayXd& ppm = proposals.ppm;
    ArrayXd x(series.size());
    MatrixXd heights(ppm.size(), series.size());
    MatrixXd pure(ppm.size(), series.size());
    double noise = 0;
    for (Index k = 0; k < x.size(); ++k) {
        if (!series[k].acquisition.inversion_s)
            throw Error(say("Spectrum {0} of the series has no inversion time. Enter it.", k + 1));
        x[k] = std::exp(-*series[k].acquisition.inversion_s / kTypicalT1S);
        const Profile profile = profileOf(series[k], ppm);
        heights.col(k) = profile.heights;
        pure.col(k) = profile.pure;
        noise = std::max(noise, profile.noise);
    }
    const VectorXd centred = x - x.mean();
    if (centred.norm() < 1e-6) throw Error(say("The series needs at least two different inversion times."));
    const ArrayXd growth = -(pure * centred) / centred.squaredNorm();
    const ArrayXd level = pure.rowwise().mean();
    const auto timeMs = [&](double offset) { return -1e3 * kTypicalT1S * std::log(x.mean() + offset); };
    double overlap = 0;
    double power = 0;
    // Macromolecules have all but recovered, so a peak that crosses zero in or near the series is a metabolite's.
    for (const Index top :
         topsOf(-(heights * centred) / centred.squaredNorm(), kLeastTopSds * noise / centred.norm())) {
        const double offset = level[top] / growth[top];
        if (growth[top] <= 0 || std::abs(offset) > kNullReachFactor * centred.cwiseAbs().maxCoeff() + kNullReachMargin)
            continue;
        proposals.add(top, "null_ti_ms", timeMs(offset), "ms");
        overlap += level[top] * growth[top];
        power += square(growth[top]);
    }
    if (power > 0) {
        proposals.result.rows.push_back({kOverall, "best_ti_ms", timeMs(overlap / power), {}, "ms"});
        const double best = x.mean() + overlap / power;
        if (best < x.minCoeff() || best > x.maxCoeff())
            proposals.result.check("ti_extrapolated",
                                   say("The best inversion time lies outside the series, so it is an extrapolation."),
                                   say("Measure inversion times on both sides of it."));
    }
}

/// Proposes the peaks that outlive the macromolecules.
void proposeSurvivors(const Fid& late, const Proposals& proposals) {
    const ArrayXd& ppm = proposals.ppm;
    // Both signs count, but not the shallow troughs that the filter digs beside a tall peak.
    const Profile profile = profileOf(late, ppm);
    const ArrayXd size = profile.heights.abs();
    for (const Index top : topsOf(size, kLeastTopSds * profile.noise)) {
        const Index first = std::max<Index>(0, top - kTroughReachPoints);
        const auto around =
            profile.heights.segment(first, std::min<Index>(2 * kTroughReachPoints + 1, ppm.size() - first));
        if (size[top] > kTroughShare * (profile.heights[top] > 0 ? -around.minCoeff() : around.maxCoeff()))
            proposals.add(top, "long_te_snr", size[top] / profile.noise, "");
    }
}

}  // namespace

SeriesAdvice inspectSeries(const Fid& nulled, const std::vector<Fid>& series, const std::vector<Fid>& long_echoes) {
    const ArrayXd ppm = ArrayXd::LinSpaced(481, 1.8, 4.2);  // the grid that the profiles share
    SeriesAdvice advice;
    PeakSettings proposed;
    const Proposals proposals{nulled, ppm, proposed, advice.result};
    if (series.size() >= 2) proposeSignChanges(series, proposals);
    for (const Fid& late : long_echoes) proposeSurvivors(late, proposals);
    if (proposed.peaks.empty())
        advice.result.check("no_residual_peaks", say("No peak changes sign or outlives the macromolecules."),
                            say("Check that all spectra are phased alike."));
    advice.peaks = std::move(proposed.peaks);
    return advice;
}

}  // namespace residua
