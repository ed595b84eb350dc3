#include "core/series/series_result.h"

#include "core/metabolites/water.h"
#include "core/verdict/rules.h"

namespace residua {
namespace {

const std::map<std::string, std::vector<std::string>>& mainSums() {
    static const std::map<std::string, std::vector<std::string>> sums{{"tNAA", {"NAA", "NAAG"}},
                                                                      {"tCr", {"Cr", "PCr"}},
                                                                      {"tCho", {"GPC", "PCho"}},
                                                                      {"Glx", {"Glu", "Gln"}},
                                                                      {"Ins", {"Ins"}}};
    return sums;
}

void addSeriesAmounts(const FittedSeries& fit, const Covariance& covariance, FitResult& result) {
    const auto total = [&](const char* key) {
        Estimate sum;
        for (const auto& [name, index] : fit.design.metabolites)
            sum = std::ranges::count(mainSums().at(key), name) > 0 ? sum + covariance[index] : sum;
        return sum;
    };
    std::vector<std::pair<std::string, Estimate>> amounts;
    for (const char* name : {"tNAA", "tCho", "Glx"}) amounts.emplace_back(name, total(name));
    for (const auto& [name, index] : fit.design.metabolites) amounts.emplace_back(name, covariance[index]);
    const Estimate creatine = total("tCr");
    std::optional<Fid> water = fit.water;
    const SeriesRow& first = fit.spectra[0].row;
    if (water && !water->acquisition.echo_s) water->acquisition.echo_s = fit.design.echoes_ms[0] / 1e3;
    if (water && !water->acquisition.repetition_s && first.tr_ms) water->acquisition.repetition_s = *first.tr_ms / 1e3;
    const auto reference =
        WaterScale::of(water, fit.design.ingredients.per_proton, fit.settings.water, std::nullopt, fit.sample, result);
    if (reference) amounts.insert(amounts.begin() + 1, {"tCr", creatine});
    for (const auto& [name, amount] : amounts) {
        if (amount.gradient.size() == 0) continue;
        if (reference) {
            reference->addRows(covariance.row(name, "concentration", amount * reference->millimolar(name), "mM"), name,
                               result.rows);
        } else if (creatine.value > 0) {
            result.rows.push_back(covariance.row(name, "concentration", fit.settings.tcr_mm * amount / creatine, "mM"));
        }
    }
    if (!reference && creatine.value > 0)
        result.assumptions.push_back(say("Concentrations are relative to a tCr of {0} mM.", fit.settings.tcr_mm));
    if (!reference && creatine.value == 0 && !fit.design.metabolites.empty())
        result.check("no_creatine", say("There is no creatine, so there are amplitudes but no concentrations."),
                     say("Add creatine to the model, or use the amplitudes."));

    for (const auto& group : fit.design.groups) {
        for (const auto& [quantity, index] : {std::pair{"t1_ms", group.t1}, {"t2_ms", group.t2}})
            result.rows.push_back(covariance.row(group.name, quantity, covariance[index], "ms"));
        if (!group.background) continue;
        const auto within = [&](const SeriesTerm& term) { return term.t1 == group.t1; };
        const auto& terms = fit.design.terms;
        const Index first = std::ranges::find_if(terms, within) - (terms.end() - kBackgroundLines);
        for (const auto& [quantity, line] :
             {std::pair{"from_ppm", first}, {"to_ppm", first + std::ranges::count_if(terms, within) - 1}})
            result.rows.push_back(
                {group.name, quantity, backgroundPpm(real(line)) + fit.background.shift_ppm, {}, "ppm", Flag::fixed});
        Estimate area;
        for (const SeriesTerm& term : fit.design.terms)
            area = within(term) ? area + covariance[term.amplitude] * (term.areas.empty() ? 1 : term.areas[0]) : area;
        amounts.emplace_back(group.name, area);
    }
    for (const auto& [name, amount] : amounts) {
        if (amount.gradient.size() > 0) result.rows.push_back(covariance.row(name, "amplitude", amount, "a.u."));
    }
}

}  // namespace

void describeSeries(const FittedSeries& fit, FitResult& result) {
    const VectorXd& values = fit.solution.values;
    const Bins& bins = fit.bins;
    const Complex unturn = std::polar(1.0, -values[Mixture::kPhase] * kDegree);
    MatrixXcd residuals(bins.size(), std::ssize(fit.spectra));
    Measurements measured{.converged = fit.solution.converged,
                          .noise = {fit.spectra[0].noise_sd},
                          .rows = 2 * residuals.size(),
                          .combination = true,
                          .living = fit.sample != SampleKind::phantom && fit.water};
    double energy = 0;
    for (Index k = 0; k < residuals.cols(); ++k) {
        const SeriesSpectrum& one = fit.spectra[k];
        const VectorXcd rest = fit.joint.unexplained(values, k);
        residuals.col(k) = rest / one.noise_sd;
        energy += fit.joint.withoutBaseline(values, k).squaredNorm() / square(one.noise_sd);
        Curves curves{{one.fid.samples * unturn, one.fid.acquisition}};
        curves.model = curves.data.samples - unturn * bins.signal(rest);
        curves.fitted_range = {bins.ppm.minCoeff(), bins.ppm.maxCoeff()};
        result.series.emplace_back(one.column, std::move(curves));
        const NoiseEstimate own = estimateNoise(one.fid.samples);
        measured.noise.fading |= own.fading && own.sd > one.noise_sd / 2;  // not if it is only the rounding
    }
    result.curves = result.series[0].second;
    result.residual_sum_of_squares = residuals.squaredNorm();
    Measurements pooled{.noise = {1}};
    const VectorXcd sizes = residuals.rowwise().norm().cast<Complex>() / std::sqrt(real(residuals.cols()));
    measureResidual(sizes, sizes, pooled);
    measured.one_place_share = pooled.one_place_share;
    const double excess = residuals.norm() / std::sqrt(real(measured.rows - fit.design.freeCount()));
    measured.residual_sd = excess * measured.noise.sd;
    measured.misfit_share = std::sqrt(std::max(0.0, square(excess) - 1) * real(measured.rows) / energy);

    for (const auto& [name, members] : mainSums()) {
        MatrixXcd own = MatrixXcd::Zero(residuals.rows(), residuals.cols());
        for (Index k = 0; k < own.cols(); ++k) {
            const VectorXd local = fit.joint.law(values, k).values / fit.spectra[k].noise_sd;
            for (Index term = 0; term < std::ssize(fit.design.terms); ++term) {
                if (std::ranges::count(members, fit.design.parameters[fit.design.terms[term].amplitude].name) > 0)
                    own.col(k) +=
                        local[Mixture::index(term, Mixture::kAmplitude)] * fit.joint.parts[k].model->column(term);
            }
        }
        measured.under_metabolites.push_back({name, localMisfit(residuals.reshaped(), own.reshaped(), 1)});
    }
    if (fit.settings.background == BackgroundModel::given)
        std::tie(measured.mhz, measured.background_mhz) =
            std::pair(result.curves.data.acquisition.mhz, fit.background.mhz.value_or(kNaN));

    const Covariance covariance(fit.problem, values, 1);
    addSeriesAmounts(fit, covariance, result);
    result.rows.push_back({kOverall, "free_parameters", real(fit.design.freeCount())});
    result.rows.push_back({kOverall, "residual_to_noise", excess});
    if (!fit.design.metabolites.empty())
        result.rows.push_back(covariance.row(kOverall, "gauss_hz", sqrt(covariance[Mixture::kGaussSquared]), "Hz"));
    if (!fit.design.parameters[fit.design.efficiency].fixed)
        result.rows.push_back(covariance.row(kOverall, "efficiency", covariance[fit.design.efficiency]));
    result.charts.push_back({.title = say("Residual of all spectra"),
                             .x_label = say("Chemical shift (ppm)"),
                             .y_label = say("Spectrum"),
                             .image = (residuals * unturn).real(),
                             .x_span = {bins.ppm[0], bins.ppm[bins.size() - 1]},
                             .y_span = {1, real(std::max<Index>(2, residuals.cols()))},
                             .image_label = say("Residual / noise"),
                             .spectrum_axis = true});
    if (fit.settings.background != BackgroundModel::none) {
        result.charts.push_back(
            backgroundChart(fit.background, fit.design.echoes_ms, result.curves.data.acquisition, bins.points()));
        result.details = fit.background;
    }
    std::ranges::move(relaxationCharts(fit.design, fit.spectra, fit.joint, values, residuals),
                      std::back_inserter(result.charts));

    std::vector<std::pair<std::string, Estimate>> main;
    for (Index k = 0; k < values.size(); ++k) {
        const Parameter& one = fit.design.parameters[k];
        if ((k < Mixture::kFirstShape || k >= fit.design.efficiency || one.linear) && !one.name.empty() &&
            !one.name.starts_with("MM line"))
            main.emplace_back(one.name, covariance[k]);
    }
    result.correlations = covariance.correlations(main);
    result.condition_number = covariance.conditionNumber();
    for (const Row& row : result.rows) {
        if (row.quantity.ends_with("_ms") && row.flag == Flag::on_bound)
            measured.on_bound.push_back(row.name + " " + row.quantity);
    }
    judge(measured, result);
}

}  // namespace residua
