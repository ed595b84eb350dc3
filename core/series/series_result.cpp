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
        for (const auto& [quantity, index] : {std::pair{"t1_ms", group.t1}, {"t2_ms", group.t2}}) {
            if (std::ranges::count(group.weight.places, index) + std::ranges::count(group.width_hz.places, index) > 0)
                result.rows.push_back(covariance.row(group.name, quantity, covariance[index], "ms"));
        }
        if (!group.background) continue;
        const auto within = [&](const SeriesTerm& term) { return term.t1 == group.t1; };
        const auto& terms = fit.design.terms;
        const Index first = std::ranges::find_if(terms, within) - (terms.end() - fit.design.grid.lines);
        for (const auto& [quantity, line] :
             {std::pair{"from_ppm", first}, {"to_ppm", first + std::ranges::count_if(terms, within) - 1}})
            result.rows.push_back({group.name,
                                   quantity,
                                   fit.design.grid.ppmOf(real(line)) + fit.background.shift_ppm,
                                   {},
                                   "ppm",
                                   Flag::fixed});
        Estimate area;
        for (const SeriesTerm& term : fit.design.terms)
            area = within(term) ? area + covariance[term.amplitude] * (term.areas.empty() ? 1 : term.areas[0]) : area;
        amounts.emplace_back(group.name, area);
    }
    for (const auto& [name, index] : fit.design.unknowns) {
        const std::size_t dot = name.rfind('.');
        result.rows.push_back(
            covariance.row(dot == 0 ? kOverall : name.substr(0, dot), name.substr(dot + 1), covariance[index]));
    }
    for (const auto& [name, amount] : amounts) {
        if (amount.gradient.size() > 0) result.rows.push_back(covariance.row(name, "amplitude", amount, "a.u."));
    }
}

/// Each spectrum's metabolites, and its background as one, in the bins of the fit.
std::vector<std::vector<Component>> componentsOf(const FittedSeries& fit) {
    std::vector<std::vector<Component>> all(fit.spectra.size());
    for (std::size_t k = 0; k < all.size(); ++k) {
        const VectorXd local = fit.joint.law(fit.solution.values, k).values;
        for (Index term = 0; const SeriesTerm& one : fit.design.terms) {
            const std::string name = one.background ? "MM" : fit.design.parameters[one.amplitude].name;
            auto same = std::ranges::find(all[k], name, &Component::name);
            if (same == all[k].end()) same = all[k].insert(same, {name, VectorXcd::Zero(fit.bins.size())});
            same->samples += local[Mixture::index(term, Mixture::kAmplitude)] * fit.joint.parts[k].model->column(term);
            ++term;
        }
    }
    return all;
}

}  // namespace

void describeResiduals(const MatrixXcd& residuals, const Bins& bins, double energy, double free_count, double overlap,
                       Measurements& measured, FitResult& result) {
    result.residual_sum_of_squares = residuals.squaredNorm();
    Measurements pooled{.noise = {1}};
    const VectorXcd sizes = residuals.rowwise().norm().cast<Complex>() / std::sqrt(real(residuals.cols()));
    measureResidual(sizes, sizes, pooled);
    measured.one_place_share = pooled.one_place_share;
    const double rows = real(2 * residuals.size());
    measured.rows = std::lround(rows / overlap);
    const double excess = residuals.norm() / std::sqrt(std::max(rows / 4, rows - free_count));
    measured.residual_sd = excess * measured.noise.sd;
    measured.misfit_share = std::sqrt(std::max(0.0, square(excess) - 1) * rows / energy);
    result.rows.push_back({kOverall, "free_parameters", std::round(free_count)});
    result.rows.push_back({kOverall, "data_points", rows, {}, "", Flag::fixed});
    result.rows.push_back({kOverall, "residual_to_noise", excess});
    // Less what noise alone would give, so that the digits that differ between models are the first.
    result.rows.push_back({kOverall, "aic", (residuals.squaredNorm() - rows) / overlap + 2 * free_count});
    result.charts.push_back({.title = say("Residual of all spectra"),
                             .x_label = say("Chemical shift (ppm)"),
                             .y_label = say("Spectrum"),
                             .image = residuals.real(),
                             .x_span = {bins.ppm[0], bins.ppm[bins.size() - 1]},
                             .y_span = {1, real(std::max<Index>(2, residuals.cols()))},
                             .image_label = say("Residual / noise"),
                             .spectrum_axis = true});
}

void describeSeries(const FittedSeries& fit, FitResult& result) {
    const VectorXd& values = fit.solution.values;
    const Bins& bins = fit.bins;
    const Complex unturn = std::polar(1.0, -values[Mixture::kPhase] * kDegree);
    MatrixXcd residuals(bins.size(), std::ssize(fit.spectra));
    Measurements measured{.converged = fit.solution.converged,
                          .noise = {fit.spectra[0].noise_sd},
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
    const auto components = std::make_shared<const std::vector<std::vector<Component>>>(componentsOf(fit));
    result.add_components = [components, bins, unturn](std::size_t place, Curves& curves) {
        curves.baseline = curves.model;
        for (const auto& [name, spectrum] : components->at(place))
            curves.baseline -= curves.components.emplace_back(Component{name, unturn * bins.signal(spectrum)}).samples;
    };
    for (const auto& [name, members] : mainSums()) {
        MatrixXcd own = MatrixXcd::Zero(residuals.rows(), residuals.cols());
        for (Index k = 0; k < own.cols(); ++k) {
            for (const Component& one : (*components)[k]) {
                if (std::ranges::count(members, one.name) > 0) own.col(k) += one.samples / fit.spectra[k].noise_sd;
            }
        }
        measured.under_metabolites.push_back({name, localMisfit(residuals.reshaped(), own.reshaped(), 1)});
    }
    if (fit.settings.background == BackgroundModel::given)
        std::tie(measured.mhz, measured.background_mhz) =
            std::pair(result.curves.data.acquisition.mhz, fit.background.mhz.value_or(kNaN));

    const Covariance covariance(fit.problem, values, 1);
    addSeriesAmounts(fit, covariance, result);
    describeResiduals(residuals * unturn, bins, energy, real(fit.design.freeCount()), 1, measured, result);
    // What is not counted among the free parameters is freedom all the same.
    Row& aic = result.rows.back();
    for (const JointModel::Part& part : fit.joint.parts) aic.value += 4 * part.model->baseline().freedom();
    for (const SeriesTerm& term : fit.design.terms)
        aic.value += fit.mono && term.background ? 2 * real(fit.background.echoes_ms.size()) : 0;
    if (!fit.design.metabolites.empty())
        result.rows.push_back(covariance.row(kOverall, "gauss_hz", sqrt(covariance[Mixture::kGaussSquared]), "Hz"));
    if (!fit.design.parameters[fit.design.efficiency].fixed)
        result.rows.push_back(covariance.row(kOverall, "efficiency", covariance[fit.design.efficiency]));
    if (fit.settings.background != BackgroundModel::none) {
        result.charts.push_back(
            backgroundChart(fit.background, fit.design.echoes_ms, result.curves.data.acquisition, bins.points()));
        if (fit.mono)
            result.charts.push_back(backgroundChart(fit.background, fit.design.echoes_ms,
                                                    result.curves.data.acquisition, bins.points(), &*fit.mono));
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
