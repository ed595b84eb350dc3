#include "core/macromolecules/removal.h"

#include "core/algebra/linear_algebra.h"
#include "core/base/message.h"
#include "core/base/text.h"
#include "core/macromolecules/background.h"
#include "core/macromolecules/residuals.h"
#include "core/peaks/amares.h"
#include "core/process/tools/hsvd.h"
#include "core/signal/line_shape.h"
#include "core/signal/spectrum.h"
#include "core/verdict/rules.h"

namespace residua {
namespace {

/// The fitted range has these margins about the peaks, and covers at least this span.
constexpr double kMarginBelowPpm = 0.4, kMarginAbovePpm = 0.2;
constexpr PpmRange kCoveredRange{1.6, 4.3};
/// How often the envelope is improved before the last fit.
constexpr int kEnvelopePasses = 3;
/// A peak takes at least the HSVD lines this near.
constexpr double kLeastHlsvdReachPpm = 0.025;
/// Roughness is measured this far either side of a peak.
constexpr double kRoughnessReachPpm = 0.05;
/// The bounds move together by no more than the first. A move beyond the second gets a finding.
constexpr double kMostOffsetPpm = 0.06, kUnremarkedMovePpm = 0.025;

/// The peaks with a margin, clear of water.
PpmRange rangeAround(const PeakSettings& settings, const Acquisition& acquisition) {
    const PeakValues start = startingValues(settings, acquisition);
    PpmRange range{kInfinity, -kInfinity};
    for (std::size_t k = 0; k < settings.peaks.size(); ++k) {
        const double ppm = start(k, Quantity::ppm);
        range = {std::min({range.low_ppm, ppm - kMarginBelowPpm, kCoveredRange.low_ppm}),
                 std::max({range.high_ppm, ppm + kMarginAbovePpm, kCoveredRange.high_ppm})};
    }
    return settings.range.value_or(range);
}

/// A residual peak may have either sign, so from beside its line it can settle on a bump of the other. Each therefore
/// starts where a matched filter finds most within its bounds. With `locate`, all bounds first move together to where
/// that is most, the less so the farther a peak is then from their middle. One peak alone matches any line, so the
/// clearest has no say in that, and the move must gain what one more peak would add. Returns the move.
double startOnLines(const Fid& data, const ArrayXd& weights, PeakSettings& settings) {
    const Acquisition& a = data.acquisition;
    const PeakValues start = startingValues(settings, a);
    const SpectrumTransform transform(a, data.size(), {.zero_fill = 4});
    std::map<double, ArrayXd> powers;
    const auto best = [&](std::size_t k, double shift_ppm) {
        const Constraint& own = settings.peaks[k].ppm;
        const double width_hz = std::abs(start(k, Quantity::width));
        if (!powers.contains(width_hz)) {
            const ArrayXd filter = weights * (-kPi * width_hz * data.times()).exp();
            powers[width_hz] = transform((data.samples.array() * weights * filter).matrix()).real().array().square() /
                               filter.square().sum();
        }
        std::pair found(0.0, own.value + shift_ppm);
        if (own.mode != Mode::free || !own.lower || !own.upper || *own.lower == *own.upper) return found;
        for (Index bin = transform.nearest(*own.lower + shift_ppm); bin <= transform.nearest(*own.upper + shift_ppm);
             ++bin) {
            const double ppm = transform.ppm()[bin];
            const double off = (2 * (ppm - shift_ppm) - *own.lower - *own.upper) / (*own.upper - *own.lower);
            found = std::max(found, {powers[width_hz][bin] * std::exp(-square(off)), ppm});
        }
        return found;
    };
    const auto support = [&](double shift_ppm) {
        const ArrayXd each =
            ArrayXd::NullaryExpr(std::ssize(settings.peaks), [&](Index k) { return best(k, shift_ppm).first; });
        return each.sum() - each.maxCoeff();
    };
    std::pair common(support(0) * (1 + 1 / std::max(1.0, real(settings.peaks.size()) - 1)), 0.0);
    for (double shift_ppm = -kMostOffsetPpm; settings.locate && shift_ppm <= kMostOffsetPpm;
         shift_ppm += transform.stepPpm()) {
        if (const double own = support(shift_ppm); own > common.first) common = {own, shift_ppm};
    }
    for (std::size_t k = 0; k < settings.peaks.size(); ++k) {
        Constraint& own = settings.peaks[k].ppm;
        if (own.mode != Mode::free) continue;
        own.value = best(k, common.second).second;
        for (std::optional<double>* bound : {&own.lower, &own.upper}) {
            if (*bound) **bound += common.second;
        }
    }
    return common.second;
}

FitResult fitAssisted(const Fid& data, PeakSettings settings, const Job& job) {
    settings.range = rangeAround(settings, data.acquisition);
    settings.weight_points = 0;
    ArrayXd weights = smoothnessWeights(data);
    const double moved_ppm = startOnLines(data, weights, settings);
    ParameterTable parameters = peakParameters(settings, data.acquisition);

    // The envelope is measured on the residue, so estimate and envelope are improved in turn.
    for (int pass = 0;; ++pass) {
        PeakModel model(data, settings, weights);
        const Problem problem{model, parameters, peakPenalties(settings, data, parameters)};
        const Solution solution = solve(problem, {.tolerance = pass == kEnvelopePasses ? 1e-6 : 1e-4}, job);
        if (pass == kEnvelopePasses) {
            FitResult result = reportPeaks(problem, solution, data, settings, Residual::whitened_background);
            if (std::abs(moved_ppm) > kUnremarkedMovePpm)
                result.check(
                    "bounds_moved",
                    say("The residual peaks were found {0:+.2f} ppm from their places, so their bounds were moved.",
                        moved_ppm),
                    say("Check that each name is on its peak."));
            return result;
        }
        startFrom(parameters, solution.values);
        weights = backgroundWeights(
            {data.samples - peakCurves(data, settings, {solution.values}).model, data.acquisition}, *settings.range);
    }
}

FitResult fitPlain(const Fid& data, const PeakSettings& settings, const Job& job) {
    PeakModel model(data, settings);
    const Problem problem = peakProblem(model, settings, data);
    FitResult result =
        reportPeaks(problem, solvePeaks(problem, data, settings, job), data, settings, Residual::background);
    result.assumptions.push_back(
        say("Without assistance the SDs cover noise only, not the macromolecules under the peaks."));
    return result;
}

/// Each peak takes the HSVD lines whose centre lies within its bounds or its half width, even those as broad as the
/// macromolecules.
FitResult removeByHlsvd(const Fid& data, const MacromoleculeSettings& settings) {
    const std::vector<Peak>& peaks = settings.residuals.peaks;
    const PeakValues start = startingValues(settings.residuals, data.acquisition);
    std::vector<std::vector<DampedLine>> taken(peaks.size());
    for (const DampedLine& line : hsvd(data, settings.hlsvd_components)) {
        if (line.width_hz > data.acquisition.mhz) continue;  // wider than 1 ppm, it only cancels other such lines
        std::size_t nearest = 0;
        const auto gap = [&](std::size_t k) { return std::abs(line.ppm - start(k, Quantity::ppm)); };
        for (std::size_t k = 1; k < peaks.size(); ++k) nearest = gap(k) < gap(nearest) ? k : nearest;
        if (gap(nearest) < std::max(kLeastHlsvdReachPpm, start(nearest, Quantity::width) / 2 / data.acquisition.mhz))
            taken[nearest].push_back(line);
    }
    FitResult result;
    result.curves = {data, VectorXcd::Zero(data.size())};
    std::vector<std::string> missed;
    for (std::size_t k = 0; k < peaks.size(); ++k) {
        result.curves.components.push_back({peaks[k].name, synthesise(taken[k], data)});
        result.curves.model += result.curves.components.back().samples;
        const auto main =
            std::ranges::max_element(taken[k], {}, [](const DampedLine& line) { return std::abs(line.amplitude); });
        if (taken[k].empty()) missed.push_back(peaks[k].name);
        result.rows.push_back(
            {peaks[k].name, "amplitude", result.curves.components.back().samples[0].real(), {}, "a.u."});
        result.rows.push_back(
            {peaks[k].name, "ppm", taken[k].empty() ? start(k, Quantity::ppm) : main->ppm, {}, "ppm"});
        result.rows.push_back(
            {peaks[k].name, "linewidth_hz", taken[k].empty() ? start(k, Quantity::width) : main->width_hz, {}, "Hz"});
    }
    result.noise_sd = estimateNoise(data.samples).sd;
    result.residual_sum_of_squares = (data.samples - result.curves.model).squaredNorm();
    if (!missed.empty())
        result.add({"hlsvd_missed", Weight::check, say("HLSVD has no component at {0}.", join(missed)),
                    say("Try more components."), missed});
    return result;
}

void measureWhatIsLeft(const PeakSettings& settings, Measurements& measured, FitResult& result) {
    const Fid residue = residueOf(result);
    const Acquisition& acquisition = residue.acquisition;
    const PpmRange range = rangeAround(settings, acquisition);
    const Bins bins(acquisition, residue.size(), range);
    const ArrayXd weights = backgroundWeights(residue, range);
    const VectorXd rows = asReal(bins.of(residue.samples.array() * weights));
    const Index count = std::ssize(settings.peaks);
    const auto fitted = [&](Index k, const char* quantity) {
        return result.at(settings.peaks[k].name, quantity).value;
    };
    MatrixXd lines(rows.size(), count);
    for (Index k = 0; k < count; ++k) {
        const Complex sign = result.curves.components[k].samples[0].real() < 0 ? -1 : 1;
        asComplex(lines.col(k)) =
            sign *
            bins.of(
                voigtLine(acquisition, residue.size(), fitted(k, "ppm"), std::abs(fitted(k, "linewidth_hz"))).array() *
                weights);
    }
    MatrixXd overlaps = gram(lines);
    overlaps.diagonal() *= 1 + 1e-6;  // lines may coincide
    const MatrixXd inverse =
        solvePositive(overlaps, MatrixXd::Identity(count, count)).value_or(MatrixXd::Zero(count, count));
    const VectorXd left = inverse * (lines.transpose() * rows);
    const double sd = (rows - lines * left).norm() / std::sqrt(real(rows.size()));

    const ArrayXd narrow = rows.reshaped(2, bins.size()).colwise().squaredNorm() / (2 * square(sd));
    for (Index k = 0; k < count; ++k) {
        const std::string& name = settings.peaks[k].name;
        const double taken = std::abs(fitted(k, "amplitude"));
        const double spread = sd * std::sqrt(inverse(k, k));
        const ArrayXd near = ((bins.ppm - fitted(k, "ppm")).abs() < kRoughnessReachPpm).cast<double>();
        result.rows.push_back({name, "left_percent", 100 * left[k] / taken, 0, "%"});
        result.rows.back().widen(Cause::misfit, 100 * spread / taken);
        result.rows.push_back({name, "roughness", std::sqrt((narrow * near).sum() / near.sum())});
        measured.residues.push_back({name, std::abs(left[k]) / taken, std::abs(left[k]) / spread});
        measured.residues_held += result.at(name, "amplitude").flag == Flag::on_bound ? 1 : 0;
    }
}

}  // namespace

FitResult removeResiduals(const Fid& data, const MacromoleculeSettings& given, const Job& job) {
    const MacromoleculeSettings settings = calibratedFor(given, data);
    FitResult result;
    Measurements measured;
    if (settings.residuals.peaks.empty()) {
        result.curves = {data, VectorXcd::Zero(data.size())};
        result.noise_sd = estimateNoise(data.samples).sd;
    } else {
        result = settings.removal == Removal::hlsvd ? removeByHlsvd(data, settings)
                 : settings.assist                  ? fitAssisted(data, settings.residuals, job)
                                                    : fitPlain(data, settings.residuals, job);
        measureWhatIsLeft(settings.residuals, measured, result);
    }
    if (const auto warning = fieldMismatch(given, data.acquisition.mhz))
        result.check("template_field", *warning, say("Check the list of peaks against the spectrum."));
    const auto [ppm, phase_deg] = locateMacromolecules(residueOf(result));
    std::tie(measured.mm_ppm, measured.mm_offset_ppm, measured.mm_phase_deg) =
        std::tuple(ppm, ppm - kMacromoleculePpm, phase_deg);
    judge(measured, result);
    return result;
}

std::string removalRecord(const FitResult& result, const MacromoleculeSettings& settings) {
    std::vector<std::string> peaks;
    for (const Component& peak : result.curves.components) {
        peaks.push_back(fmt::format("{} ({:.3f} ppm, {:.1f} Hz, {:.3g})", peak.name, result.at(peak.name, "ppm").value,
                                    result.at(peak.name, "linewidth_hz").value, peak.samples[0].real()));
    }
    if (peaks.empty()) return say("No residual peaks removed");
    return say("Residual peaks removed by {0}: {1}",
               settings.removal == Removal::hlsvd ? "HLSVD"
               : settings.assist                  ? say("assisted AMARES")
                                                  : "AMARES",
               join(peaks));
}

}  // namespace residua
