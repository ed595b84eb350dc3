#include <benchmark/benchmark.h>

#include "core/signal/fourier.h"
#include "core/signal/noise.h"
#include "core/spin/simulate.h"
#include "core/study/analysis.h"
#include "core/study/examples.h"
#include "tests/support/support.h"

namespace residua {
namespace {

/// The argument is the number of echo times.
void simulate(benchmark::State& state, const Sequence& sequence) {
    SimulationSettings settings{.sequence = sequence, .points = 2048};
    settings.metabolites.emplace_back("Ace");
    std::vector<double> echoes_ms;
    while (std::ssize(echoes_ms) < state.range(0)) echoes_ms.push_back(30 + 10 * real(echoes_ms.size()));
    while (state.KeepRunning()) {
        const Scratch empty_cache;
        benchmark::DoNotOptimize(simulateBases(settings, echoes_ms));
    }
}
BENCHMARK_CAPTURE(simulate, ideal, Sequence{})->Arg(1)->Arg(10)->UseRealTime()->Unit(benchmark::kMillisecond);
BENCHMARK_CAPTURE(simulate, shaped44, (Sequence{.excitation = {"sinc", 2}, .refocusing = {"optimised", 5}}))
    ->Arg(1)
    ->Arg(10)
    ->UseRealTime()
    ->Unit(benchmark::kMillisecond);

/// The argument multiplies the length of the FID, which goes on as noise.
void analyseExample(benchmark::State& state, const char* key) {
    const Scan scan = makeExample(key).scans[0];
    Fid fid = scan.raw.data->fid(0);
    const Index points = fid.size();
    const Fid longer =
        noisy({VectorXcd::Zero(state.range(0) * points), fid.acquisition}, estimateNoise(fid.samples).sd);
    fid.samples = resized(fid.samples, longer.size());
    fid.samples.tail(longer.size() - points) = longer.samples.tail(longer.size() - points);
    const Signals data{std::make_shared<Dataset>(fid)};
    while (state.KeepRunning()) benchmark::DoNotOptimize(analyse(data, scan.recipe, 0));
}
BENCHMARK_CAPTURE(analyseExample, peaks, "peaks")->Arg(1)->Arg(10)->Unit(benchmark::kMillisecond);
BENCHMARK_CAPTURE(analyseExample, jointFat, "lipids")->Arg(1)->Arg(10)->Unit(benchmark::kMillisecond);
BENCHMARK_CAPTURE(analyseExample, fdm, "lipids-muscle")->Arg(1)->Arg(10)->Unit(benchmark::kMillisecond);
BENCHMARK_CAPTURE(analyseExample, metabolites, "metabolites")->Arg(1)->Arg(10)->Unit(benchmark::kMillisecond);
BENCHMARK_CAPTURE(analyseExample, macromolecules, "macromolecules")->Arg(1)->Arg(10)->Unit(benchmark::kMillisecond);

}  // namespace
}  // namespace residua
