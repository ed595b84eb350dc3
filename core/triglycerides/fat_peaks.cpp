#include "core/triglycerides/fat_peaks.h"

#include "core/base/text.h"
#include "core/peaks/amares.h"
#include "core/triglycerides/triglycerides.h"

namespace residua {
namespace {

constexpr double kFatLineLeewayPpm = 0.06;
/// A T2 less certain than this does not enter the table.
constexpr double kMostT2SdShare = 0.25;

PeakSettings freePeaks(const Fid& data, const FatTable& table) {
    const FatStart start = locateFat(data, table);
    PeakSettings settings;
    settings.phase_deg = {start.phase_deg};
    for (std::size_t k = 0; k < kFatGroups; ++k) {
        const double ppm = table.lines[k].ppm + start.shift_ppm;
        settings.peaks.push_back(
            {.name = fatGroupName(k),
             .ppm = Constraint::between(ppm, ppm - kFatLineLeewayPpm, ppm + kFatLineLeewayPpm),
             .linewidth_hz = Constraint::between(start.width_hz, start.width_hz / 3, 2 * start.width_hz + 20),
             .phase_deg = Constraint::fixedAt(0),
             .shape = {0.5}});
    }
    return settings;
}

/// Fits S0 exp(-TE / T2), and adds the points and the curve to the chart.
Row fitDecay(const std::string& name, ChartSeries points, Chart& chart) {
    CurveModel model([](const Estimates& p, double te_ms) { return p[0] * exp(0 - te_ms / p[1]); }, points.x, points.y,
                     points.errors);
    const Problem problem{model,
                          {{.name = "S0", .lower = 0, .linear = true},
                           {.name = "T2", .value = 50, .lower = 2, .upper = 3000, .largest_step = 100}}};
    const Solution solution = solve(problem);
    // J-modulation scatters the points more than noise does, and the SD should say so.
    const Covariance covariance(problem, solution.values,
                                std::max(1.0, std::sqrt(solution.cost / std::max(1.0, real(points.x.size()) - 2))), 1);
    ChartSeries curve{"", points.colour, ChartSeries::Style::line};
    for (int k = 0; k <= 40; ++k)
        curve.add(std::ranges::max(points.x) * k / 40,
                  solution.values[0] * std::exp(-std::ranges::max(points.x) * k / 40 / solution.values[1]));
    chart.series = {std::move(points), std::move(curve)};
    return covariance.row(name, "t2_ms", covariance[1], "ms");
}

}  // namespace

FitResult fitFatPeaks(const Fid& data, const TriglycerideSettings& settings, const Job& job) {
    validate(settings.table);
    PeakSettings peaks = freePeaks(data, settings.table);
    Constraint& glycerol = peaks.peaks[kGlycerolA].ppm;
    glycerol = Constraint::between((glycerol.value + peaks.peaks[kGlycerolB].ppm.value) / 2, glycerol.value,
                                   peaks.peaks[kGlycerolB].ppm.value + 1e-6);
    peaks.peaks[kGlycerolA].name = "glycerol";
    peaks.peaks.erase(peaks.peaks.begin() + kGlycerolB);
    peaks.starts = settings.starts;
    PeakModel model(data, peaks);
    const Problem problem{model, peakParameters(peaks, data.acquisition)};
    const Solution solution = solvePeaks(problem, data, peaks, job);
    FitResult result = reportPeaks(problem, solution, data, peaks);
    const std::vector<Row> lines = std::exchange(result.rows, {});

    const Covariance covariance(problem, solution.values, result.noise_sd);
    const double echo_s = correctedEchoS(data, settings).value_or(0);
    const auto corrected = [&](std::size_t group) {
        return covariance[PeakValues::index(group < kGlycerolB ? group : group - 1, Quantity::amplitude)] *
               std::exp(1e3 * echo_s / settings.table.lines[group].t2_ms) /
               unsaturatedShare(group, data.acquisition, settings);
    };
    Estimate fat;
    for (std::size_t k = 0; k < kWater; ++k) fat = k == kGlycerolB ? fat : fat + corrected(k);
    requireFat(covariance, corrected(kMethylene) + corrected(kMethyl), (fat + corrected(kWater)).value);
    if (corrected(kMethyl).value == 0)
        throw Error(
            say("The methyl line at 0.9 ppm was not found, so there are no ratios to it. Try the joint method."));
    const Estimate per_proton = corrected(kMethyl) / 9;
    const Estimate ndb = (corrected(kOlefinic) / per_proton - 1) / 2;
    const Estimate nmidb = corrected(kDiallylic) / per_proton / 2;
    addComposition(covariance,
                   {ndb, nmidb, 4 + (corrected(kMethylene) / per_proton + 8 * ndb - 2 * nmidb) / 6,
                    fat / (fat + corrected(kWater))},
                   result);
    std::ranges::copy_if(lines, std::back_inserter(result.rows), [](const Row& row) {
        return row.quantity == "amplitude" || row.quantity == "ppm" || row.quantity == "linewidth_hz";
    });
    return result;
}

FatDecays measureFatT2(const std::vector<Fid>& echoes, const FatTable& table, const Job& job) {
    std::vector<double> times_ms;
    for (const Fid& echo : echoes) {
        if (!echo.acquisition.echo_s)
            throw Error(say("Spectrum {0} of the series has no echo time. Enter it.", times_ms.size() + 1));
        times_ms.push_back(1e3 * *echo.acquisition.echo_s);
    }
    if (times_ms.size() < 3 || std::ranges::min(times_ms) == std::ranges::max(times_ms))
        throw Error(say("T2 needs spectra at three or more echo times."));

    // The shortest echo sets each line's width and shape; later ones, being weaker, keep them.
    const auto tied = [&](const Fid& echo) {
        PeakSettings settings = freePeaks(echo, table);
        for (std::size_t k = 0; k < kFatGroups; ++k) {
            settings.peaks[k].amplitude = {1};
            if (k == kMethylene || k == kWater) continue;
            settings.peaks[k].ppm = Constraint::following(fatGroupName(kMethylene));
            settings.peaks[k].ppm.offset = table.lines[k].ppm - table.lines[kMethylene].ppm;
        }
        settings.peaks[kMethylene].amplitude.lower = 0;
        return settings;
    };
    const Fid& shortest = echoes[std::ranges::min_element(times_ms) - times_ms.begin()];
    const FitResult first = fitPeaks(shortest, tied(shortest), job);
    std::array<ChartSeries, kFatGroups> points;
    for (std::size_t echo = 0; echo < echoes.size(); ++echo) {
        job.report(real(echo) / real(echoes.size()));
        PeakSettings settings = tied(echoes[echo]);
        for (Peak& peak : settings.peaks) {
            peak.linewidth_hz = Constraint::fixedAt(first.at(peak.name, "linewidth_hz").value);
            peak.shape = Constraint::fixedAt(first.at(peak.name, "shape").value);
        }
        const FitResult fit = fitPeaks(echoes[echo], settings, job.silent());
        for (std::size_t k = 0; k < kFatGroups; ++k) {
            const Row& amplitude = fit.at(fatGroupName(k), "amplitude");
            points[k].add(times_ms[echo], amplitude.value);
            points[k].errors.push_back(amplitude.sd.value_or(std::max(fit.noise_sd, std::abs(amplitude.value))));
        }
    }

    FatDecays decays{{}, table};
    decays.table.name = say("measured on {0} echoes", echoes.size());
    std::vector<std::string> kept;
    for (std::size_t k = 0; k < kFatGroups; ++k) {
        Chart& chart = decays.result.charts.emplace_back(
            Chart{fmt::format("{}, {} ppm", fatGroupName(k), table.lines[k].ppm), "TE (ms)", say("Amplitude (a.u.)")});
        const Row& row = decays.result.rows.emplace_back(fitDecay(fatGroupName(k), points[k], chart));
        const bool known = row.flag == Flag::none && row.sd.value_or(kInfinity) < kMostT2SdShare * row.value;
        if (known) decays.table.lines[k].t2_ms = row.value;
        if (!known) kept.push_back(row.name);
    }
    std::rotate(decays.result.charts.begin(), decays.result.charts.begin() + kMethylene,
                decays.result.charts.begin() + kMethylene + 1);
    if (kept.empty()) return decays;
    decays.result.add({"t2_uncertain", Weight::check,
                       say("These T2s are too uncertain, so the table keeps its own: {0}.", join(kept)),
                       say("Measure more echo times, or more averages."), kept});
    decays.table.name += "; " + say("{0} from {1}", join(kept), table.name);
    return decays;
}

}  // namespace residua
