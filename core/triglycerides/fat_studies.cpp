#include "core/triglycerides/fat_studies.h"

#include "core/signal/line_shape.h"
#include "core/triglycerides/echo_images.h"
#include "core/triglycerides/triglycerides.h"

namespace residua {

Fid simulateFat(const FatSample& sample) {
    const Acquisition& a = sample.acquisition;
    Estimates protons = fatProtons(sample.ndb, sample.nmidb, 16.8 + 0.25 * sample.ndb);
    protons.emplace_back(2 * sample.water_per_fat);
    Fid fid{VectorXcd::Zero(sample.points), a};
    for (std::size_t k = 0; k < kFatGroups; ++k) {
        const double rate = 1e3 / sample.table.lines[k].t2_ms;
        fid.samples += protons[k].value * std::exp(-rate * a.echo_s.value_or(0)) *
                       voigtLine(a, sample.points, sample.table.lines[k].ppm, rate / kPi,
                                 sample.gauss_per_s / std::sqrt(kGaussRate));
    }
    return fid;
}

FitResult fatErrorMap(FatSample sample, TriglycerideSettings settings, const Job& job) {
    constexpr Index kSide = 13;
    settings.held_ndb = settings.held_nmidb = settings.held_pdff_percent = std::nullopt;
    settings.starts = std::min(settings.starts, 2);
    settings.water_t1_ms = settings.fat_t1_ms = std::nullopt;
    settings.multiplets.reset();
    sample.table = settings.table;
    if (settings.echo_ms) sample.acquisition.echo_s = *settings.echo_ms / 1e3;
    std::array<MatrixXd, 2> errors{MatrixXd::Constant(kSide, kSide, kNaN), MatrixXd::Constant(kSide, kSide, kNaN)};
    const auto composition = [](Index cell) {
        return std::pair(0.5 * real(cell % kSide), 0.25 * real(cell - cell % kSide) / kSide);
    };
    parallelFor(
        kSide * kSide,
        [&](std::size_t number) {
            const auto cell = static_cast<Index>(number);
            FatSample here = sample;
            std::tie(here.ndb, here.nmidb) = composition(cell);
            if (here.nmidb > here.ndb) return;
            const FitResult fit = fitTriglycerides(simulateFat(here), settings, job.silent());
            errors[0](cell) = fit.at("TG", "ndb").value - here.ndb;
            errors[1](cell) = fit.at("TG", "nmidb").value - here.nmidb;
        },
        job);

    FitResult result;
    for (Index cell = 0; cell < kSide * kSide; ++cell) {
        if (std::isnan(errors[0](cell))) continue;
        const std::string name = fmt::format("ndb {} nmidb {}", composition(cell).first, composition(cell).second);
        result.rows.push_back({name, "ndb_error", errors[0](cell)});
        result.rows.push_back({name, "nmidb_error", errors[1](cell)});
    }
    for (const int k : {0, 1}) {
        const std::string title = say("Error in {0}", k == 0 ? "ndb" : "nmidb");
        result.charts.push_back({.title = title,
                                 .x_label = "ndb",
                                 .y_label = "nmidb",
                                 .image = errors[k],
                                 .x_span = {0, 6},
                                 .y_span = {0, 3},
                                 .image_label = title});
    }
    result.assumptions.push_back(
        say("Simulated, noise-free Voigt lines with the table's T2s. Errors are the estimate minus the truth."));
    return result;
}

FitResult compareFatMethods(const Fid& data, TriglycerideSettings settings, const Job& job) {
    settings.held_ndb = settings.held_nmidb = settings.held_pdff_percent = std::nullopt;
    if (isEchoTrain(data)) throw Error(say("Multi-echo images have one method only, so there is nothing to compare."));
    FitResult all;
    for (int k = 0; const std::string name : {"joint", "stepwise", "peaks"}) {
        settings.method = static_cast<FatMethod>(k++);
        try {
            const FitResult fit = fitTriglycerides(data, settings, job);
            for (const Row& row : fit.rows) {
                if (row.name == "TG" && row.quantity != "amplitude") all.rows.emplace_back(row).name = name;
            }
            for (Finding finding : fit.findings) {
                // One method's failure is what a comparison is there to show, and leaves the other rows standing.
                finding.weight = std::min(finding.weight, Weight::check);
                finding.text = name + ": " + finding.text;
                finding.names = {name};
                finding.fix.reset();
                all.add(std::move(finding));
            }
            all.assumptions.push_back(fit.assumptions[0]);
            ChartSeries series = fit.charts[0].series[0];
            series.name = name;
            series.colour = k - 1;
            for (double& x : series.x) x += 0.15 * (k - 2);
            if (all.charts.empty()) all.charts.emplace_back(fit.charts[0]).series.clear();
            all.charts[0].series.push_back(std::move(series));
        } catch (const Error& error) {
            all.check("variant_failed", name + ": " + error.what(), say("Compare the others, or change the settings."));
        }
    }
    if (all.rows.empty()) throw Error(all.findings.at(0).text);
    return all;
}

}  // namespace residua
