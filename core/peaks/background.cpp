#include "core/peaks/background.h"

#include "core/base/message.h"
#include "core/peaks/amares.h"
#include "core/peaks/editing.h"
#include "core/peaks/picking/neighbours.h"
#include "core/verdict/rules.h"

namespace residua {
namespace {

/// A signal is broad from this many widths of a typical peak on. On measured brain spectra, 3 and more let the
/// macromolecules into choline.
constexpr double kBroadWidths = 2;
/// A peak is fitted this many of its widths to either side, and over at least that many bins.
constexpr double kWindowWidths = 4, kLeastWindowBins = 8;
/// A line that is no peak reaches into a window from this many widths away.
constexpr double kNeighbourWidths = 6;
/// A power exceeds that of the noise if it does so by this many SDs.
constexpr double kExcessSds = 2;
/// Where the background ends, the peaks take up most of it, so its power is taken as this multiple of what they leave.
constexpr double kAbsorbedFactor = 6;
/// The width of a peak counts, and its misfit is judged, if it stands out by this many SDs.
constexpr double kClearPeakSds = 8;
/// The solver's tolerance while the weights are improved.
constexpr double kWeighingTolerance = 1e-3;
/// The weights are measured at least twice, and again while that of the first samples grows by this factor.
constexpr int kLeastWeighings = 2, kMostWeighings = 6;
constexpr double kGrowingWeightFactor = 1.15;
/// This share of the FID fades out at its end, where undecayed water or a scanner's spike would ring into every bin.
constexpr Index kFadedEndDivisor = 16;
/// A Lorentzian has fallen to a 500th by then. One that is half as wide as its start loses a few percent of its
/// precision.
constexpr double kKeptSecondsTimesWidth = 2, kLeastKeptPoints = 256;

/// The weights under which the background is white.
class Whitening {
public:
    Whitening(const Fid& data, const PeakSettings& settings)
        : data_(data),
          settings_(settings),
          bins_(FitWindow::binsOf(data, settings)),
          noise_sd_(noiseOrRounding(data.samples)) {
        const PeakValues start = startingValues(settings, data.acquisition);
        place(start, std::vector<bool>(settings.peaks.size(), true));
        fade_ = fadingUpTo(settings.skip_points + bins_.points());
        by_sample = fade_;
        at_start_ = ArrayXd::Ones(data.size());
        by_bin = inside_;
        if (by_bin.sum() < 2)
            by_bin.setOnes();  // the peaks lie outside the spectrum, which the result will say
        else
            weighSamples(data.samples);
    }

    /// Measures the background in what these peaks leave.
    void measure(const PeakValues& values) {
        const Curves curves = peakCurves(data_, settings_, values);
        const VectorXcd rest = data_.samples - curves.model;
        std::vector<bool> clear;
        for (const Component& peak : curves.components) clear.push_back(standsOut(peak.samples));
        place(values, clear);
        if (inside_.sum() < 2) return;
        weighSamples(rest);
        const VectorXcd left = spectrum(rest, by_sample);
        by_bin = inside_;
        for (std::size_t k = 0; k < settings_.peaks.size(); ++k) {
            const ArrayXd own = (owners_ == real(k)).cast<double>() * inside_;
            by_bin -= own * (1 - 1 / std::sqrt(clutter(left, unitPeak(settings_, values, k, data_), windows_[k])));
        }
    }

    [[nodiscard]] VectorXcd spectrum(const VectorXcd& signal, const ArrayXd& weights) const {
        return bins_.of(kept(signal.array() * weights));
    }
    [[nodiscard]] bool standsOut(const VectorXcd& peak) const {
        return (peak.array() * by_sample).matrix().norm() > kClearPeakSds * noise_sd_;
    }
    [[nodiscard]] double noiseSd() const { return noise_sd_; }

    /// What is neither peak nor background.
    [[nodiscard]] VectorXcd residualOf(const VectorXcd& rest) const {
        return rest.array() * (at_start_ * fadingUpTo(data_.size())).square();
    }

    ArrayXd by_sample, by_bin;
    double early_weight = 1;  ///< How much the start of the FID counts.

private:
    [[nodiscard]] VectorXcd kept(const VectorXcd& signal) const {
        return signal.segment(settings_.skip_points, bins_.points());
    }

    [[nodiscard]] ArrayXd fadingUpTo(Index end) const {
        ArrayXd weights = ArrayXd::Zero(data_.size());
        const Index faded = (end - settings_.skip_points) / kFadedEndDivisor;
        weights.head(end - faded) = 1;
        weights.segment(end - faded, faded) = ArrayXd::LinSpaced(faded, 0, kPi / 2).cos().square();
        return weights;
    }

    void weighSamples(const VectorXcd& rest) {
        const double later_weight = 1 / std::sqrt(kAbsorbedFactor * excess(rest, broader_ - broad_));
        const double first_weight = 1 / std::sqrt(excess(rest, 1 - broad_));
        at_start_ = broad_.max(later_weight * broader_).max(first_weight);
        by_sample = at_start_ * fade_;
        early_weight = (first_weight + later_weight) / 2;
    }

    /// Sets the windows, and the scale of what is broad. The widths of peaks that are not `clear` mean nothing.
    void place(const PeakValues& values, const std::vector<bool>& clear) {
        const double mhz = data_.acquisition.mhz;
        const double bin_hz = data_.acquisition.bandwidthHz() / real(bins_.points());
        std::vector<double> widths_hz;
        for (std::size_t k = 0; k < clear.size(); ++k) {
            if (clear[k]) widths_hz.push_back(values(k, Quantity::width));
        }
        if (!widths_hz.empty())
            typical_hz_ = std::max({median(widths_hz), std::ranges::max(widths_hz) / kBroadWidths, bin_hz});
        Fid from_first_point = data_;
        from_first_point.acquisition.start_s = -settings_.skip_points * data_.acquisition.dwell_s;
        broad_ = broadSignalWeights(from_first_point, kBroadWidths * typical_hz_);
        broader_ = broadSignalWeights(from_first_point, 2 * kBroadWidths * typical_hz_);

        windows_.clear();
        owners_ = ArrayXd::Zero(bins_.size());
        ArrayXd nearest = ArrayXd::Constant(bins_.size(), kInfinity);
        for (std::size_t k = 0; k < clear.size(); ++k) {
            const double width_hz = clear[k] ? std::max(values(k, Quantity::width), typical_hz_) : typical_hz_;
            const double split_hz =
                real(settings_.peaks[k].pattern.size() - 1) * std::abs(values(k, Quantity::coupling));
            const double reach_ppm =
                (std::max(kWindowWidths * width_hz, kLeastWindowBins * bin_hz) + split_hz / 2) / mhz;
            const double ppm = values(k, Quantity::ppm);
            windows_.push_back({ppm - reach_ppm, ppm + reach_ppm});
            const ArrayXd distance = (bins_.ppm - ppm).abs() / reach_ppm;
            owners_ = (distance < nearest).select(real(k), owners_);
            nearest = nearest.min(distance);
        }
        inside_ = (nearest <= 1).cast<double>();
    }

    /// The power of the weighted signal in the windows, over that of noise; 1 if chance explains it.
    [[nodiscard]] double excess(const VectorXcd& signal, const ArrayXd& weights) const {
        const double samples = inside_.sum() * weights.segment(settings_.skip_points, bins_.points()).square().mean();
        const double power =
            (spectrum(signal, weights).array().abs2() * inside_).sum() / (2 * square(noise_sd_) * samples);
        return std::max(1.0, power - kExcessSds / std::sqrt(samples));
    }

    /// Likewise for the whitened spectrum `left` in one window, at the times when that peak lives. Its mean over the
    /// bins would fall with the length of the FID.
    [[nodiscard]] double clutter(const VectorXcd& left, const VectorXcd& peak, PpmRange window) const {
        const ArrayXd own = (bins_.ppm >= window.low_ppm && bins_.ppm <= window.high_ppm).cast<double>();
        const double share = own.sum() / real(bins_.points());
        ArrayXd alive = kept(peak.array() * by_sample).array().abs2();
        if (!(share > 0 && alive.sum() > 0)) return 1;
        alive /= alive.sum();
        const double power =
            (bins_.signal(left.array() * own).array().abs2() * alive).sum() / (2 * square(noise_sd_) * share);
        return std::max(1.0, power - kExcessSds * std::sqrt(std::min(1.0, alive.square().sum() / share)));
    }

    const Fid& data_;
    const PeakSettings& settings_;
    Bins bins_;
    double noise_sd_;
    double typical_hz_ = 0;
    ArrayXd at_start_, fade_;  ///< The two factors of `by_sample`.
    ArrayXd broad_, broader_;  ///< The second drops only what is twice as broad.
    std::vector<PpmRange> windows_;
    ArrayXd inside_, owners_;  ///< For each bin: 1 if it is in a window, and the number of the nearest peak.
};

/// Nothing draws a peak of no amplitude back to its line, and under other weights it may be found there.
void restartAbsentPeaks(const ParameterTable& given, const PeakSettings& settings, ParameterTable& parameters) {
    for (std::size_t k = 0; k < settings.peaks.size(); ++k) {
        if (parameters[PeakValues::index(k, Quantity::amplitude)].value != 0) continue;
        for (const Quantity quantity : {Quantity::ppm, Quantity::width})
            parameters[PeakValues::index(k, quantity)] = given[PeakValues::index(k, quantity)];
    }
}

/// Where the narrowest peak has long decayed. Later samples would only cost time.
Index pointsWithSignal(const Fid& data, const PeakSettings& settings) {
    const PeakValues start = startingValues(settings, data.acquisition);
    double narrowest_hz = kInfinity;
    for (std::size_t k = 0; k < settings.peaks.size(); ++k)
        narrowest_hz = std::min(narrowest_hz, start(k, Quantity::width));
    const double points = std::max(kLeastKeptPoints, kKeptSecondsTimesWidth / narrowest_hz / data.acquisition.dwell_s);
    const double rounded =
        std::min(std::exp2(std::ceil(std::log2(points))), 3 * std::exp2(std::ceil(std::log2(points / 3))));
    return static_cast<Index>(std::min(real(data.size()), settings.skip_points + rounded));
}

/// A rough fit from the given starts. Peaks that it does not find stay at those.
PeakValues firstFit(const Fid& data, const PeakSettings& settings, const Job& job) {
    const Whitening whitening(data, settings);
    PeakModel model(data, settings, whitening.by_sample, whitening.by_bin);
    const Problem problem = peakProblem(model, settings, data);
    ParameterTable parameters = problem.parameters;
    startFrom(parameters, solvePeaks(problem, data, settings, job, kWeighingTolerance).values);
    restartAbsentPeaks(problem.parameters, settings, parameters);
    return {FreeVariables(parameters).startValues()};
}

/// The data less the narrow lines beside the peaks, which no weights could keep out of them. Those are fitted along
/// with the peaks, whose starts are improved on the way.
Fid withoutNeighbours(const Fid& data, PeakSettings& settings, const Job& job, bool may_move = true) {
    const PeakSettings all = withNeighbours(data, settings, kNeighbourWidths);
    if (all.peaks.size() == settings.peaks.size()) return data;
    const Whitening whitening(data, all);
    PeakModel model(data, all, whitening.by_sample, whitening.by_bin);
    const PeakValues values{solve(peakProblem(model, all, data), {.tolerance = kWeighingTolerance}, job).values};
    // A peak that has settled beside its line has left that to a neighbour, which is stronger and within its bounds.
    for (std::size_t k = 0; may_move && k < settings.peaks.size(); ++k) {
        Constraint& own = settings.peaks[k].ppm;
        for (std::size_t line = settings.peaks.size(); line < all.peaks.size(); ++line) {
            const double ppm = values(line, Quantity::ppm);
            if (own.mode != Mode::free || !own.lower || !own.upper || !PpmRange{*own.lower, *own.upper}.contains(ppm) ||
                values(line, Quantity::amplitude) <= values(k, Quantity::amplitude))
                continue;
            own.value = ppm;
            return withoutNeighbours(data, settings, job, false);
        }
    }
    Fid isolated = data;
    for (std::size_t k = settings.peaks.size(); k < all.peaks.size(); ++k)
        isolated.samples -= values(k, Quantity::amplitude) * unitPeak(all, values, k, data);
    adoptValues(settings, values, data.acquisition);
    return isolated;
}

void judgeUnderPeaks(const Whitening& whitening, FitResult& result) {
    const VectorXcd left = whitening.spectrum(result.curves.data.samples - result.curves.model, whitening.by_sample);
    Measurements measured;
    double tallest = 0;
    for (const Component& peak : result.curves.components) {
        if (!whitening.standsOut(peak.samples)) continue;
        const VectorXcd own = whitening.spectrum(peak.samples, whitening.by_sample);
        auto& misfits = measured.under_peaks;
        misfits.insert(own.norm() > tallest ? misfits.begin() : misfits.end(),
                       {peak.name, localMisfit(left, own, whitening.noiseSd())});
        tallest = std::max(tallest, own.norm());
    }
    judge(measured, result);
}

}  // namespace

ArrayXd broadSignalWeights(const Fid& like, double scale_hz) {
    return 1 - (-(like.times().max(0) * (2 * scale_hz)).square().square()).exp();
}

FitResult fitOnBackground(const Fid& data, PeakSettings settings, const Job& job) {
    settings.weight_points = 0;
    static_cast<void>(FitWindow(data, settings));  // it says what is wrong with the points and the range
    const PeakSettings given = settings;
    const auto shorten = [&] {
        if (given.last_point == 0) settings.last_point = static_cast<int>(pointsWithSignal(data, settings));
    };
    shorten();
    adoptValues(settings, firstFit(data, settings, job), data.acquisition);
    shorten();
    const Fid isolated = withoutNeighbours(data, settings, job);

    Whitening whitening(isolated, settings);
    ParameterTable parameters = peakParameters(settings, data.acquisition);
    const std::vector<Penalty> penalties = peakPenalties(settings, data, parameters);
    const ParameterTable given_parameters = peakParameters(given, data.acquisition);
    for (int pass = 0; pass < kMostWeighings; ++pass) {
        PeakModel model(isolated, settings, whitening.by_sample, whitening.by_bin);
        const Solution solution = solve({model, parameters, penalties}, {.tolerance = kWeighingTolerance}, job);
        startFrom(parameters, solution.values);
        restartAbsentPeaks(given_parameters, settings, parameters);
        const double before = whitening.early_weight;
        whitening.measure({solution.values});
        if (pass + 1 >= kLeastWeighings && whitening.early_weight < kGrowingWeightFactor * before) break;
    }
    PeakModel model(isolated, settings, whitening.by_sample, whitening.by_bin);
    const Problem problem{model, parameters, penalties};
    FitResult result =
        reportPeaks(problem, solve(problem, {.tolerance = 1e-7}, job), isolated, settings, Residual::background);
    judgeUnderPeaks(whitening, result);
    Curves& curves = result.curves;
    curves.baseline = data.samples - curves.model - whitening.residualOf(data.samples - curves.model);
    curves.model += curves.baseline;
    curves.data.samples = data.samples;
    result.assumptions.push_back(say("Broad signals are a background that the SDs include."));
    return result;
}

}  // namespace residua
