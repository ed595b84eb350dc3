#include <benchmark/benchmark.h>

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

}  // namespace
}  // namespace residua
