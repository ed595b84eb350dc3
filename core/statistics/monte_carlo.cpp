#include "core/statistics/monte_carlo.h"

#include "core/signal/noise.h"
#include "core/statistics/statistics.h"

namespace residua {
namespace {

/// The results that came out; a draw that fails is left out.
std::vector<FitResult> refits(const Signals& clean, const Recipe& recipe, double noise_sd, int draws, const Job& job) {
    std::vector<FitResult> results(draws);
    parallelFor(
        results.size(),
        [&](std::size_t draw) {
            std::mt19937 random(draw + 1);
            auto data = std::make_shared<Dataset>(*clean.data);
            data->samples += whiteNoise(data->samples.size(), noise_sd, random)
                                 .reshaped(data->points(), data->count())
                                 .cast<std::complex<float>>();
            try {
                results[draw].rows = analyse({data, clean.water}, recipe, 0, job.silent()).rows;
            } catch (const Error&) {
                // It is counted by the caller.
            }
        },
        job);
    std::erase_if(results, [](const FitResult& result) { return result.rows.empty(); });
    return results;
}

}  // namespace

FitResult monteCarlo(const Signals& clean, const Recipe& recipe, const std::vector<Row>& truth,
                     const std::vector<double>& snrs, int draws, const Job& job) {
    if (draws < 4 || draws > 100000 || snrs.empty() || !(std::ranges::min(snrs) > 0))
        throw Error(say("A Monte Carlo run takes from 4 to 100000 draws, and positive SNRs."));
    FitResult result;
    std::vector<std::vector<FitResult>> runs;
    for (const double snr : snrs) {
        const Job part = job.part(real(runs.size()) / real(snrs.size()), real(runs.size() + 1) / real(snrs.size()));
        std::vector<FitResult> run =
            refits(clean, recipe, clean.data->samples.cwiseAbs().maxCoeff() / snr, draws, part);
        if (std::ssize(run) < draws)
            result.check(
                "draws_failed",
                say("At SNR {0:.3g}, {1} of {2} fits failed and are left out.", snr, draws - std::ssize(run), draws),
                say("The scatter at that SNR may be too small: use a higher one."));
        runs.push_back(std::move(run));
    }
    for (const Row& row : truth) {
        if (!row.sd || row.name == kOverall) continue;
        using Style = ChartSeries::Style;
        Chart chart{row.name + " " + row.quantity,
                    say("SNR of the FID"),
                    row.quantity + (row.unit.empty() ? "" : " (" + row.unit + ")"),
                    {{say("Bias"), 0, Style::joined_points},
                     {say("Scatter"), 1, Style::points},
                     {say("CRLB"), 2, Style::line}}};
        for (std::size_t level = 0; level < snrs.size(); ++level) {
            std::vector<double> errors;
            std::vector<double> sds;
            std::vector<double> crlbs;
            for (const FitResult& refit : runs[level]) {
                const Row* found = refit.find(row.name, row.quantity);
                if (found == nullptr) continue;
                errors.push_back(row.quantity == "phase_deg" ? std::remainder(found->value - row.value, 360)
                                                             : found->value - row.value);
                if (found->sd) sds.push_back(*found->sd);
                if (const auto crlb = found->crlb()) crlbs.push_back(*crlb);
            }
            if (errors.size() < 2) continue;
            const Summary error = summarise(errors);
            const double scatter = error.sd.value_or(0);
            const std::string name = fmt::format("{} at SNR {:.3g}", chart.title, snrs[level]);
            const std::array<Row, 3> rows{Row{name, "bias", error.mean, scatter / std::sqrt(real(error.count))},
                                          Row{name, "scatter", scatter, scatter / std::sqrt(2 * real(error.count - 1))},
                                          Row{name, "mean_crlb", summarise(crlbs).mean}};
            for (std::size_t k = 0; k < rows.size(); ++k) {
                result.rows.push_back(rows[k]);
                chart.series[k].add(snrs[level], rows[k].value);
                if (rows[k].sd) chart.series[k].errors.push_back(rows[k].sd.value_or(0));
            }
            result.rows.push_back({name, "mean_sd", summarise(sds).mean});
        }
        result.charts.push_back(std::move(chart));
    }
    result.assumptions.push_back(
        say("Simulated: {0} draws of white noise at each SNR. Values are in the unit of the quantity, with their "
            "standard errors.",
            draws));
    return result;
}

FitResult monteCarloOf(const FitResult& fit, const Signals& prepared, const Recipe& recipe, Index column,
                       std::vector<double> snrs, int draws, const Job& job) {
    const BoundMethod& method = methodOf(recipe.method);
    if (method.facts.scope == Scope::all_spectra && fit.series.empty())
        throw Error(say("This method has no Monte Carlo run. Resample the transients instead (--resample)."));
    const Fid signal = method.facts.noiseless(fit, prepared.data->fid(column));
    auto clean =
        std::make_shared<Dataset>(fit.series.empty() ? prepared.data->derived(signal, column) : *prepared.data);
    for (const auto& [index, curves] : fit.series) clean->samples.col(index) = curves.model.cast<std::complex<float>>();
    Signals signals{clean};
    if (prepared.water)
        signals.water =
            std::make_shared<Dataset>(prepared.water->derived(prepared.water->fid(column % prepared.water->count())));
    if (snrs.empty() && fit.noise_sd > 0) {
        for (const double factor : {0.25, 0.5, 1.0, 2.0, 4.0})
            snrs.push_back(factor * clean->samples.cwiseAbs().maxCoeff() / fit.noise_sd);
    }
    // Noise would change neither the protocol nor the doubt about it.
    Recipe same = recipe;
    method.settle(same, fit);
    return monteCarlo(signals, same, fit.rows, snrs, draws, job);
}

}  // namespace residua
