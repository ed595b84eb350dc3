#include <benchmark/benchmark.h>

#include <sys/resource.h>

#include "core/analysis/analysis.h"
#include "core/dynamic/dynamic_fit.h"
#include "core/examples/examples.h"
#include "core/metabolites/fitter.h"
#include "core/series/series_fit.h"
#include "core/series/series_signals.h"
#include "core/series/simulated_series.h"

namespace residua {
namespace {

/// The paper's first layout, repeated. The first fit, which simulates the basis, is not timed.
void seriesLevel3(benchmark::State& state) {
    std::vector<SeriesRow> rows;
    while (std::ssize(rows) < state.range(0)) std::ranges::copy(publishedLayout(1), std::back_inserter(rows));
    Dataset data = simulateSeries(rows, publishedBackground(), 2048);
    std::mt19937 random(1);
    data.samples +=
        whiteNoise(data.samples.size(), 2, random).reshaped(data.points(), data.count()).cast<std::complex<float>>();
    const Signals signals{std::make_shared<Dataset>(data)};
    SeriesDesign design({}, rows, {0});
    static_cast<void>(patternSignals({}, data, design, {}));  // fills the cache
    while (state.KeepRunning()) benchmark::DoNotOptimize(fitSeries(signals, {}));
}
BENCHMARK(seriesLevel3)->Arg(64)->Arg(640)->Iterations(1)->UseRealTime()->Unit(benchmark::kMillisecond);

/// So many noisy copies of the fit to the metabolites' example, and its settings.
std::pair<Dataset, MetaboliteSettings> functionalRun(Index count) {
    const Scan scan = makeExample("metabolites").scans[0];
    const VectorXcd clean = analyseScan(scan).curves.model;
    Dataset data = scan.raw.data->withSamples(clean.cast<std::complex<float>>().replicate(1, count));
    data.dimensions = {{"DIM_DYN", count}};
    std::mt19937 random(1);
    data.samples.reshaped() += whiteNoise(data.samples.size(), 8, random).cast<std::complex<float>>();
    return {data, scan.recipe.metabolites};
}

/// The peak of memory is that of the process, so each size must run alone for it to count.
void lawOfProtons(benchmark::State& state) {
    const auto [data, metabolites] = functionalRun(state.range(0));
    const DynamicSettings settings{
        .metabolites = metabolites,
        .law = "*.amplitude = shared\nGlu, tNAA, tCr.amplitude = rest * (1 + change * stimulus)",
        .rest_s = 48,
        .task_s = 48};
    while (state.KeepRunning()) benchmark::DoNotOptimize(fitDynamic(data, settings));
    rusage usage{};
    getrusage(RUSAGE_SELF, &usage);
    state.counters["peak_mb"] = real(usage.ru_maxrss) / 1024;
}
BENCHMARK(lawOfProtons)->Arg(64)->Arg(100)->Arg(300)->Arg(1000)->Iterations(1)->UseRealTime()->Unit(benchmark::kSecond);

/// What that is compared with, also on all cores.
void protonsOneByOne(benchmark::State& state) {
    const auto run = functionalRun(state.range(0));
    while (state.KeepRunning()) {
        const MetaboliteFitter fitter(run.first.acquisition, run.first.points(), run.second);
        parallelFor(run.first.count(), [&](std::size_t k) {
            benchmark::DoNotOptimize(fitter.fit(run.first.fid(static_cast<Index>(k)), nullptr, {.components = false}));
        });
    }
}
BENCHMARK(protonsOneByOne)->Arg(64)->Iterations(1)->UseRealTime()->Unit(benchmark::kSecond);

}  // namespace
}  // namespace residua
