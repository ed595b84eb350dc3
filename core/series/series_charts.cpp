#include "core/series/series_result.h"
#include "core/signal/spectrum.h"

namespace residua {
namespace {

constexpr double kChartedEchoesBelowMs = 65;

std::string recoveryLabel(const SeriesRow& row) {
    return row.ti_ms ? say("TI {0:g} ms", *row.ti_ms) : say("No inversion");
}

}  // namespace

Chart backgroundChart(const BackgroundTable& table, const std::vector<double>& echoes_ms,
                      const Acquisition& acquisition, Index points, const BackgroundTable* less) {
    Chart chart{
        .title = less != nullptr ? say("Background less the mono-exponential one") : say("Background against TE"),
        .x_label = say("Chemical shift (ppm)"),
        .y_label = say("Signal (a.u.)"),
        .spectrum_axis = true};
    const SpectrumTransform transform(acquisition, points);
    const auto short_ones = static_cast<std::size_t>(std::max<Index>(
        1, std::ranges::count_if(echoes_ms, [](double te_ms) { return te_ms < kChartedEchoesBelowMs; })));
    for (std::size_t echo = 0; echo < short_ones; echo += (short_ones + 4) / 5) {
        ChartSeries& curve = chart.series.emplace_back(ChartSeries{
            say("TE {0:g} ms", echoes_ms[echo]), static_cast<int>(chart.series.size()), ChartSeries::Style::line});
        VectorXcd spectrum = transform(backgroundSignal(table, echoes_ms[echo], acquisition, points));
        if (less != nullptr) spectrum -= transform(backgroundSignal(*less, echoes_ms[echo], acquisition, points));
        for (Index k = transform.nearest(0.4); k <= transform.nearest(4.4); ++k)
            curve.add(transform.ppm()[k], spectrum[k].real());
    }
    return chart;
}

std::vector<Chart> relaxationCharts(const SeriesDesign& design, const std::vector<SeriesSpectrum>& spectra,
                                    const JointModel& joint, const VectorXd& values, const MatrixXcd& residuals) {
    std::vector<Chart> charts;
    // A point is the model's weight, corrected by how much of the group's own signal the residual holds.
    for (const auto& group : design.groups) {
        Chart decay{say("{0}: decay", group.name), "TE (ms)", say("Share of the full signal")};
        Chart recovery{
            say("{0}: recovery", group.name), "TI (ms)", decay.y_label, {{"", 0}, {"", 0, ChartSeries::Style::line}}};
        const auto weight = [&](const SeriesRow& row) { return group.weight(values, row); };
        SeriesRow inverted;
        for (Index k = 0; k < residuals.cols(); ++k) {
            VectorXcd signal = VectorXcd::Zero(residuals.rows());
            for (Index term = 0; term < std::ssize(design.terms); ++term) {
                const SeriesTerm& one = design.terms[term];
                if (one.t1 == group.t1)
                    signal += values[Mixture::index(term, Mixture::kAmplitude)] *
                              (one.areas.empty() ? 1 : one.areas[spectra[k].echo]) * joint.parts[k].model->column(term);
            }
            signal = (signal.array() - signal.mean()) / spectra[k].noise_sd;
            if (signal.isZero(0)) continue;
            const SeriesRow& row = spectra[k].row;
            const double seen = weight(row) + signal.dot(residuals.col(k)).real() / signal.squaredNorm();
            auto points = std::ranges::find(decay.series, recoveryLabel(row), &ChartSeries::name);
            if (points == decay.series.end()) {
                ChartSeries curve{"", static_cast<int>(decay.series.size() / 2), ChartSeries::Style::line};
                for (int step = 0; step <= 30; ++step)
                    curve.add(design.echoes_ms.back() * step / 30,
                              weight({design.echoes_ms.back() * step / 30, row.ti_ms, row.tr_ms}));
                points = decay.series.insert(points, {curve, {recoveryLabel(row), curve.colour}}) + 1;
            }
            points->add(row.te_ms.value_or(0), seen);
            points->errors.push_back(1 / signal.norm());
            if (!row.ti_ms || spectra[k].echo > 0) continue;
            recovery.series[0].add(*row.ti_ms, seen);
            recovery.series[0].errors.push_back(1 / signal.norm());
            if (row.ti_ms > inverted.ti_ms) inverted = row;
        }
        for (int step = 0; step <= 30 && inverted.ti_ms; ++step) {
            const double ti_ms = 1.3 * *inverted.ti_ms * step / 30;
            recovery.series[1].add(ti_ms, weight({inverted.te_ms, ti_ms, inverted.tr_ms}));
        }
        if (design.echoes_ms.size() > 1) charts.push_back(std::move(decay));
        if (inverted.ti_ms) charts.push_back(std::move(recovery));
    }
    return charts;
}

}  // namespace residua
