#include "core/metabolites/water.h"
#include "core/process/references.h"
#include "core/series/series_fit.h"
#include "core/signal/line_shape.h"
#include "core/signal/spectrum.h"
#include "core/verdict/rules.h"

namespace residua {
namespace {

/// The background is charted for shorter echoes only.
constexpr double kChartedEchoesBelowMs = 65;
/// A given background from a field further off is distrusted.
constexpr double kBackgroundFieldShare = 0.1;

using M = CombinationModel;

std::string recoveryLabel(const SeriesRow& row) {
    return row.ti_ms ? say("TI {0:g} ms", *row.ti_ms) : say("No inversion");
}

Chart backgroundChart(const BackgroundTable& table, const std::vector<double>& echoes_ms,
                      const Acquisition& acquisition, Index points) {
    Chart chart{.title = say("Background against TE"),
                .x_label = say("Chemical shift (ppm)"),
                .y_label = say("Signal (a.u.)"),
                .spectrum_axis = true};
    const SpectrumTransform transform(acquisition, points);
    const auto short_ones = static_cast<std::size_t>(std::max<Index>(
        1, std::ranges::count_if(echoes_ms, [](double te_ms) { return te_ms < kChartedEchoesBelowMs; })));
    for (std::size_t echo = 0; echo < short_ones; echo += (short_ones + 4) / 5) {
        ChartSeries& curve = chart.series.emplace_back(ChartSeries{
            say("TE {0:g} ms", echoes_ms[echo]), static_cast<int>(chart.series.size()), ChartSeries::Style::line});
        const VectorXcd spectrum = transform(backgroundSignal(table, echoes_ms[echo], acquisition, points));
        for (Index k = transform.nearest(0.4); k <= transform.nearest(4.4); ++k)
            curve.add(transform.ppm()[k], spectrum[k].real());
    }
    return chart;
}

void noteGivenBackground(const SeriesSettings& settings, const Dataset& data, FitResult& result) {
    result.assumptions.push_back(say("The background's shape, T1s and T2s are held: {0}.", settings.given.name));
    if (const double mhz = settings.given.mhz.value_or(data.acquisition.mhz);
        std::abs(data.acquisition.mhz / mhz - 1) > kBackgroundFieldShare)
        result.distrust("background_field",
                        say("The background was measured at {0:.0f} MHz, and these data at {1:.0f} MHz.", mhz,
                            data.acquisition.mhz),
                        say("Fit one to them instead."));
}

}  // namespace

BackgroundTable SeriesFit::backgroundOf(const VectorXd& values) const {
    BackgroundTable table{.name = say("fitted to a series"),
                          .starts = starts_,
                          .echoes_ms = adapted_ms_,
                          .echo_areas = std::vector<std::vector<double>>(adapted_ms_.size()),
                          .gauss_hz = gauss_hz_,
                          .mhz = data_.acquisition.mhz,
                          .shift_ppm = grid_shift_ppm_};
    const bool given = settings_.background == BackgroundModel::given;
    if (given) table = settings_.given;
    for (const auto& group : design_.groups) {
        if (!group.background || given) continue;
        table.t1_ms.push_back(values[group.t1]);
        table.t2_ms.push_back(values[group.t2]);
    }
    for (std::size_t line = 0; const SeriesTerm& term : design_.terms) {
        if (!term.background) continue;
        const double scale = values[term.amplitude];
        if (given) {
            table.areas[line] *= scale;
            for (auto& areas : table.echo_areas) areas[line] *= scale;
            ++line;
            continue;
        }
        table.areas.push_back(scale * (term.areas.empty() ? 1 : term.areas.back()));
        for (std::size_t k = 0; k < adapted_ms_.size(); ++k) {
            table.echo_areas[k].push_back(
                scale * term.areas[std::ranges::find(design_.echoes_ms, adapted_ms_[k]) - design_.echoes_ms.begin()]);
        }
    }
    return table;
}

void SeriesFit::addAmounts(const Covariance& covariance, FitResult& result) const {
    const auto total = [&](const std::vector<std::string>& names) {
        Estimate sum;
        for (const auto& [name, index] : design_.metabolites)
            sum = std::ranges::count(names, name) > 0 ? sum + covariance[index] : sum;
        return sum;
    };
    std::vector<std::pair<std::string, Estimate>> amounts{
        {"tNAA", total({"NAA", "NAAG"})}, {"tCho", total({"GPC", "PCho"})}, {"Glx", total({"Glu", "Gln"})}};
    for (const auto& [name, index] : design_.metabolites) amounts.emplace_back(name, covariance[index]);
    const Estimate creatine = total({"Cr", "PCr"});
    std::optional<Fid> water =
        settings_.scale_to_water && !design_.metabolites.empty() ? waterFor(prepared_, 0) : std::nullopt;
    const SeriesRow& first = spectra_[0].row;
    if (water && !water->acquisition.echo_s) water->acquisition.echo_s = design_.echoes_ms[0] / 1e3;
    if (water && !water->acquisition.repetition_s && first.tr_ms) water->acquisition.repetition_s = *first.tr_ms / 1e3;
    const auto reference =
        WaterScale::of(water, design_.ingredients.per_proton, settings_.water, std::nullopt, sample_, result);
    if (reference) amounts.insert(amounts.begin() + 1, {"tCr", creatine});
    for (const auto& [name, amount] : amounts) {
        if (amount.gradient.size() == 0) continue;
        if (reference) {
            reference->addRows(covariance.row(name, "concentration", amount * reference->millimolar(name), "mM"), name,
                               result.rows);
        } else if (creatine.value > 0) {
            result.rows.push_back(covariance.row(name, "concentration", settings_.tcr_mm * amount / creatine, "mM"));
        }
    }
    if (!reference && creatine.value > 0)
        result.assumptions.push_back(say("Concentrations are relative to a tCr of {0} mM.", settings_.tcr_mm));
    if (!reference && creatine.value == 0 && !design_.metabolites.empty())
        result.check("no_creatine", say("There is no creatine, so there are amplitudes but no concentrations."),
                     say("Add creatine to the model, or use the amplitudes."));

    for (const auto& group : design_.groups) {
        for (const auto& [quantity, index] : {std::pair{"t1_ms", group.t1}, {"t2_ms", group.t2}})
            result.rows.push_back(covariance.row(group.name, quantity, covariance[index], "ms"));
        if (!group.background) continue;
        Estimate area;
        for (const SeriesTerm& term : design_.terms)
            area = term.t1 == group.t1 ? area + covariance[term.amplitude] * (term.areas.empty() ? 1 : term.areas[0])
                                       : area;
        amounts.emplace_back(group.name, area);
    }
    for (const auto& [name, amount] : amounts) {
        if (amount.gradient.size() > 0) result.rows.push_back(covariance.row(name, "amplitude", amount, "a.u."));
    }
}

/// `residuals` has a column for each spectrum, in units of its noise.
void SeriesFit::addCharts(const VectorXd& values, const MatrixXcd& residuals, FitResult& result) const {
    const Bins& bins = band_.bins();
    const Index count = std::ssize(spectra_);
    result.charts.push_back({.title = say("Residual of all spectra"),
                             .x_label = say("Chemical shift (ppm)"),
                             .y_label = say("Spectrum"),
                             .image = (residuals * std::polar(1.0, -values[M::kPhase] * kDegree)).real(),
                             .x_span = {bins.ppm[0], bins.ppm[bins.size() - 1]},
                             .y_span = {1, real(std::max<Index>(2, count))},
                             .image_label = say("Residual / noise"),
                             .spectrum_axis = true});
    if (settings_.background != BackgroundModel::none)
        result.charts.push_back(
            backgroundChart(backgroundOf(values), design_.echoes_ms, data_.acquisition, data_.points()));

    // A point is the model's weight, corrected by how much of the group's own signal the residual holds.
    for (const auto& group : design_.groups) {
        Chart decay{say("{0}: decay", group.name), "TE (ms)", say("Share of the full signal")};
        Chart recovery{
            say("{0}: recovery", group.name), "TI (ms)", decay.y_label, {{"", 0}, {"", 0, ChartSeries::Style::line}}};
        const auto weight = [&](const SeriesRow& row) {
            return relaxationWeight(row, values[group.t1], values[group.t2], values[design_.efficiency]).value;
        };
        SeriesRow inverted;
        for (Index k = 0; k < count; ++k) {
            const VectorXd full = design_.law(values, {}, spectra_[k].echo).values;
            VectorXcd signal = VectorXcd::Zero(bins.size());
            for (Index term = 0; term < std::ssize(design_.terms); ++term) {
                if (design_.terms[term].t1 == group.t1)
                    signal += full[M::index(term, M::kAmplitude)] * model_.parts[k].model->column(term);
            }
            signal = (signal.array() - signal.mean()) / spectra_[k].noise_sd;
            if (signal.isZero(0)) continue;
            const SeriesRow& row = spectra_[k].row;
            const double seen = weight(row) + signal.dot(residuals.col(k)).real() / signal.squaredNorm();
            auto points = std::ranges::find(decay.series, recoveryLabel(row), &ChartSeries::name);
            if (points == decay.series.end()) {
                ChartSeries curve{"", static_cast<int>(decay.series.size() / 2), ChartSeries::Style::line};
                for (int step = 0; step <= 30; ++step)
                    curve.add(design_.echoes_ms.back() * step / 30,
                              weight({design_.echoes_ms.back() * step / 30, row.ti_ms, row.tr_ms}));
                points = decay.series.insert(points, {curve, {recoveryLabel(row), curve.colour}}) + 1;
            }
            points->add(row.te_ms.value_or(0), seen);
            points->errors.push_back(1 / signal.norm());
            if (!row.ti_ms || spectra_[k].echo > 0) continue;
            recovery.series[0].add(*row.ti_ms, seen);
            recovery.series[0].errors.push_back(1 / signal.norm());
            if (row.ti_ms > inverted.ti_ms) inverted = row;
        }
        for (int step = 0; step <= 30 && inverted.ti_ms; ++step) {
            const double ti_ms = 1.3 * *inverted.ti_ms * step / 30;
            recovery.series[1].add(ti_ms, weight({inverted.te_ms, ti_ms, inverted.tr_ms}));
        }
        if (design_.echoes_ms.size() > 1) result.charts.push_back(std::move(decay));
        if (inverted.ti_ms) result.charts.push_back(std::move(recovery));
    }
}

FitResult SeriesFit::report(const Solution& solution) {
    const VectorXd& values = solution.values;
    const Bins& bins = band_.bins();
    const Complex unturn = std::polar(1.0, -values[M::kPhase] * kDegree);
    FitResult result;
    MatrixXcd residuals(bins.size(), std::ssize(spectra_));
    Measurements measured{.converged = solution.converged,
                          .noise = {spectra_[0].noise_sd},
                          .rows = 2 * residuals.size(),
                          .combination = true,
                          .living = sample_ != SampleKind::phantom && prepared_.water && settings_.scale_to_water};
    double energy = 0;
    for (Index k = 0; k < residuals.cols(); ++k) {
        const Spectrum& one = spectra_[k];
        const VectorXcd rest = model_.unexplained(values, k);
        residuals.col(k) = rest / one.noise_sd;
        energy += spectrumOf(values, k).squaredNorm() / square(one.noise_sd);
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
    const double excess = residuals.norm() / std::sqrt(real(measured.rows - design_.freeCount()));
    measured.residual_sd = excess * measured.noise.sd;
    measured.misfit_share = std::sqrt(std::max(0.0, square(excess) - 1) * real(measured.rows) / energy);

    // The background's lines overlap so much that only the areas' bound at zero tells them apart; those at zero are
    // out.
    Problem problem{model_, design_.parameters, penalties_};
    for (const SeriesTerm& term : design_.terms) {
        if (term.background && values[term.amplitude] == 0) problem.parameters[term.amplitude].fixed = true;
    }
    model_.weighByMisfit(values);
    const Covariance covariance(problem, values, 1);
    result.assumptions = notes_;
    std::ranges::copy(design_.ingredients.assumptions, std::back_inserter(result.assumptions));
    result.add(findings_);
    result.add(design_.findings);
    if (std::ranges::any_of(spectra_, [](const Spectrum& s) { return !s.row.tr_ms; }))
        result.note("tr_assumed", say("Where TR is not given, full recovery is assumed."));
    if (settings_.background == BackgroundModel::given) noteGivenBackground(settings_, data_, result);
    if (!adapted_ms_.empty())
        result.assumptions.push_back(
            say("The background's areas were fitted at {0} echo times and then held in proportion. The SDs do not "
                "include their uncertainty, and its T2s mean little.",
                adapted_ms_.size()));
    addAmounts(covariance, result);
    result.rows.push_back({kOverall, "free_parameters", real(design_.freeCount())});
    result.rows.push_back({kOverall, "residual_to_noise", excess});
    if (!design_.metabolites.empty())
        result.rows.push_back(covariance.row(kOverall, "gauss_hz", sqrt(covariance[M::kGaussSquared]), "Hz"));
    if (!design_.parameters[design_.efficiency].fixed)
        result.rows.push_back(covariance.row(kOverall, "efficiency", covariance[design_.efficiency]));
    addCharts(values, residuals, result);
    if (settings_.background != BackgroundModel::none) result.details = backgroundOf(values);

    std::vector<std::pair<std::string, Estimate>> main;
    for (Index k = 0; k < values.size(); ++k) {
        const Parameter& one = design_.parameters[k];
        if ((k < M::kFirstShape || k >= design_.efficiency || one.linear) && !one.name.empty() &&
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
    return result;
}

std::vector<std::pair<std::string, SeriesSettings>> seriesVariants(const SeriesSettings& settings, bool levels) {
    std::vector<std::pair<std::string, SeriesSettings>> variants;
    for (int k = 0; k < 3; ++k) {
        auto& [name, variant] =
            variants.emplace_back(levels ? fmt::format("level {}", k + 1) : std::array{"mono", "A", "B"}[k], settings);
        if (levels) variant.groups = restrictionLevel(k + 1);
        if (!levels) variant.background = std::array{BackgroundModel::mono, BackgroundModel::a, BackgroundModel::b}[k];
    }
    return variants;
}

FitResult compareSeriesModels(const Signals& prepared, const ScanCorrections& told,
                              const std::vector<std::pair<std::string, SeriesSettings>>& variants, const Job& job) {
    FitResult all;
    Chart chart{say("Concentrations"), "", "mM"};
    for (std::size_t k = 0; k < variants.size(); ++k) {
        const std::string& label = variants[k].first;
        FitResult fit;
        try {
            fit = fitSeries(prepared, variants[k].second, told,
                            {job.stop, [&](double done) { job.report((real(k) + done) / real(variants.size())); }});
        } catch (const Error& error) {
            all.check("variant_failed", label + ": " + error.what(),
                      say("Compare the others, or change the settings."));
            continue;
        }
        ChartSeries& series = chart.series.emplace_back(ChartSeries{label, static_cast<int>(k)});
        for (const Row& row : fit.rows) {
            if (row.quantity == "amplitude") continue;
            Row& beside = all.rows.emplace_back(row);
            beside.name = row.name == kOverall ? row.quantity : row.name + " " + row.quantity;
            beside.quantity = label;
            beside.unit.clear();
            if (row.quantity != "concentration") continue;
            if (std::ranges::count(chart.categories, row.name) == 0) chart.categories.push_back(row.name);
            series.add(
                real(std::ranges::find(chart.categories, row.name) - chart.categories.begin()) + 0.2 * (real(k) - 1),
                row.value);
            series.errors.push_back(row.sd.value_or(0));
        }
        for (Finding finding : fit.findings) {
            if (finding.weight == Weight::note) continue;
            finding.text = label + ": " + finding.text;
            all.add(std::move(finding));
        }
    }
    if (all.rows.empty()) throw Error(all.findings.at(0).text);
    if (!chart.categories.empty()) all.charts.push_back(std::move(chart));
    return all;
}

}  // namespace residua
