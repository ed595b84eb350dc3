#include "core/algebra/linear_algebra.h"
#include "core/base/message.h"
#include "core/peaks/amares.h"

namespace residua {
namespace {

/// The search for a common shift reaches as far as the larger of these.
constexpr double kShiftSearchPpm = 0.3, kShiftSearchHz = 60;
/// A shifted start is tried if it matches this many times as well as the given one.
constexpr double kShiftedMatchRatio = 1.05;
/// A begin time is sought this far from its start, in steps that turn the outermost peak by that much.
constexpr double kEarliestBeginMs = -0.5, kLatestBeginMs = 4, kBeginSearchStepDeg = 10;
/// Two peaks fit equally well a whole turn later, so each ms costs this share of the match.
constexpr double kBeginCostPerMs = 0.03;

/// The complex amplitudes of the peaks as they start, each weighted by its size and its energy.
VectorXcd phaseVotes(const PeakValues& start, const FitWindow& window, const Fid& data, const PeakSettings& settings) {
    const Index count = std::ssize(settings.peaks);
    MatrixXcd columns(window.size(), count);
    for (Index k = 0; k < count; ++k) columns.col(k) = window(unitPeak(settings, start, k, data));
    const MatrixXcd overlap = columns.adjoint() * columns;
    MatrixXcd damped = overlap;
    damped.diagonal() *= 1.01;  // a ridge, for peaks that overlap
    VectorXcd votes = leastSquares(damped, columns.adjoint() * window(data.samples));
    for (Index k = 0; k < count; ++k)
        votes[k] *= std::abs(votes[k]) * overlap(k, k).real() * (start(k, Quantity::amplitude) < 0 ? -1.0 : 1.0);
    return votes;
}

/// The start with the begin time under which the peaks' phases agree best.
ParameterTable timedStart(ParameterTable table, const FitWindow& window, const Fid& data,
                          const PeakSettings& settings) {
    const PeakValues start{FreeVariables(table).startValues()};
    // The roots, so that the weak peaks far out have a say.
    VectorXcd votes = phaseVotes(start, window, data, settings).unaryExpr([](Complex v) {
        return std::polar(std::sqrt(std::abs(v)), std::arg(v));
    });
    ArrayXd hz(votes.size());
    for (Index k = 0; k < hz.size(); ++k) {
        hz[k] = data.acquisition.hz(start(k, Quantity::ppm));
        if (k > 0 && settings.peaks[k].phase_deg.varies()) votes[k] = 0;
    }
    Parameter& begin = table[PeakValues::kBegin];
    const double step_ms = 1e3 * kBeginSearchStepDeg / 360 / std::max(1.0, hz.maxCoeff() - hz.minCoeff());
    std::pair best(0.0, 0.0);
    for (auto step = static_cast<Index>(kEarliestBeginMs / step_ms); real(step) * step_ms <= kLatestBeginMs; ++step) {
        const double ms = real(step) * step_ms;
        if (begin.value + ms < begin.lower || begin.value + ms > begin.upper) continue;
        const Complex sum = (votes.array() * (-2e-3 * kPi * ms * kI * hz).exp()).sum();
        best = std::max(best, {std::abs(sum) * (1 - kBeginCostPerMs * std::abs(ms)), ms});
    }
    begin.value += best.second;
    return table;
}

/// The start with each free phase turned to where a fit of complex amplitudes finds it. Without this, a peak whose
/// phase starts half a turn off gets an amplitude of zero and never recovers.
ParameterTable phasedStart(ParameterTable table, const FitWindow& window, const Fid& data,
                           const PeakSettings& settings) {
    const FreeVariables free(table);
    const PeakValues start{free.startValues()};
    const VectorXcd votes = phaseVotes(start, window, data, settings);
    const auto directions = free.directions(start.all);
    for (Index variable = 0; variable < free.size(); ++variable) {
        Complex vote = 0;
        for (const Term& term : directions[variable]) {
            for (Index k = 0; k < votes.size(); ++k) {
                if (term.parameter == PeakValues::kPhase || term.parameter == PeakValues::index(k, Quantity::phase))
                    vote += votes[k];
            }
        }
        table[free.parameterIndex(variable)].value = free[variable].value + std::arg(vote) / kDegree;
    }
    return table;
}

/// The start with all free shifts moved together, within their bounds, to where the peaks best match the data. Nothing
/// if they match best where they are.
std::optional<ParameterTable> shiftedStart(ParameterTable table, const Fid& data, const PeakSettings& settings) {
    const PeakValues start{FreeVariables(table).startValues()};
    const Acquisition& acquisition = data.acquisition;
    const double reach_ppm = std::max(kShiftSearchPpm, kShiftSearchHz / acquisition.mhz);
    const Bins shifts(acquisition, 2 * data.size(),
                      {acquisition.centre_ppm - reach_ppm, acquisition.centre_ppm + reach_ppm});
    ArrayXd match = ArrayXd::Zero(shifts.size());
    for (std::size_t k = 0; k < settings.peaks.size(); ++k) {
        const VectorXcd peak = unitPeak(settings, start, k, data).normalized();
        match += shifts.of(peak.conjugate().cwiseProduct(data.samples)).array().abs2();
    }
    Index best = 0;
    if (match.maxCoeff(&best) < kShiftedMatchRatio * match[match.size() / 2]) return std::nullopt;
    for (std::size_t k = 0; k < settings.peaks.size(); ++k) {
        Parameter& ppm = table[PeakValues::index(k, Quantity::ppm)];
        if (!ppm.fixed) ppm.value += shifts.ppm[best] - acquisition.centre_ppm;
    }
    return table;
}

ParameterTable randomStart(const ParameterTable& table, std::mt19937& random) {
    const FreeVariables free(table);
    ParameterTable start = table;
    for (Index k = 0; k < free.size(); ++k) {
        const Parameter& variable = free[k];
        const double reach =
            std::isfinite(variable.largest_step) ? variable.largest_step : std::abs(variable.value) / 2;
        const bool bounded = std::isfinite(variable.upper - variable.lower);
        const double low = bounded ? variable.lower : std::max(variable.lower, variable.value - reach);
        const double high = bounded ? variable.upper : std::min(variable.upper, variable.value + reach);
        start[free.parameterIndex(k)].value = low + (high - low) * (real(random()) + 0.5) / 0x1p32;
    }
    return start;
}

Solution solveFromBestVariant(const Problem& problem, const Fid& data, const PeakSettings& settings, const Job& job,
                              double tolerance) {
    const FitWindow& window = dynamic_cast<const PeakModel&>(problem.model).window();
    const auto phased = [&](const ParameterTable& table) { return phasedStart(table, window, data, settings); };
    std::vector<ParameterTable> candidates{problem.parameters, phased(problem.parameters)};
    if (const auto shifted = settings.locate ? std::nullopt : shiftedStart(problem.parameters, data, settings))
        candidates.push_back(phased(*shifted));
    // Classical AMARES, as it was saved, keeps its own start.
    if (settings.begin_ms.varies() && (settings.locate || settings.background))
        candidates.push_back(phased(timedStart(problem.parameters, window, data, settings)));
    Problem best = problem;
    double lowest = kInfinity;
    for (const ParameterTable& candidate : candidates) {
        const double cost = solve({problem.model, candidate, problem.penalties}, {.iterations = 0}).cost;
        if (cost >= lowest) continue;
        lowest = cost;
        best.parameters = candidate;
    }
    return solve(best, {.tolerance = tolerance}, job);
}

}  // namespace

Solution solvePeaks(const Problem& problem, const Fid& data, const PeakSettings& settings, const Job& job,
                    double tolerance) {
    requirePeaks(settings);
    if (settings.starts < 1 || settings.starts > 1000) throw Error(say("The number of starts must be from 1 to 1000."));
    Solution best = solveFromBestVariant(problem, data, settings, job, tolerance);
    std::mt19937 random(1);
    for (int start = 1; start < settings.starts; ++start) {
        job.report(real(start) / settings.starts);
        Solution other =
            solveFromBestVariant({problem.model, randomStart(problem.parameters, random), problem.penalties}, data,
                                 settings, job, tolerance);
        // A start that merely swaps two peaks gains only rounding, and must not win.
        if (other.cost < best.cost * (1 - 1e-6)) best = std::move(other);
    }
    if (settings.starts > 1) problem.model.prepare(best.values);
    return best;
}

}  // namespace residua
