#include <benchmark/benchmark.h>

#include "core/io/formats.h"
#include "core/peaks/amares.h"
#include "core/peaks/presets.h"
#include "core/peaks/sheet/sheet.h"
#include "core/process/tools/hsvd.h"
#include "tests/support/support.h"

namespace residua {
namespace {

void amares31P(benchmark::State& state) {
    if (!std::filesystem::exists(realData("amares-31p"))) return state.SkipWithError("RESIDUA_TEST_DATA is not set");
    Fid fid = readRecording(realData("amares-31p/fid.txt"),
                            {.mhz = 120, .bandwidth_hz = 1e4, .nucleus = "31P", .conjugate = true})
                  .data.fid(0);
    fid.acquisition.start_s = 3e-4;
    PeakSettings settings;
    settings.peaks = readSheet(realData("amares-31p/prior.csv")).peaks;
    while (state.KeepRunning()) benchmark::DoNotOptimize(fitPeaks(fid, settings));
}
BENCHMARK(amares31P)->Unit(benchmark::kMillisecond);

void amaresOnBackground(benchmark::State& state) {
    const Path file = realData("formats/philips_sdat/brain_3T_with_mm/press_te30.SDAT");
    if (!std::filesystem::exists(file)) return state.SkipWithError("RESIDUA_TEST_DATA is not set");
    const Fid fid = readRecording(file, {}).data.fid(0);
    const PeakSettings preset = peakPreset("1H-brain");
    while (state.KeepRunning()) benchmark::DoNotOptimize(fitPeaks(fid, preset));
}
BENCHMARK(amaresOnBackground)->Unit(benchmark::kMillisecond);

void waterRemoval(benchmark::State& state) {
    const Fid fid = noisy(linesFid({{2, 10, 5}, {4.7, 1000, 5, 5}}, state.range(0)), 1);
    while (state.KeepRunning()) benchmark::DoNotOptimize(removeRange(fid, {4.4, 4.9}, 25));
}
BENCHMARK(waterRemoval)->Arg(2048)->Arg(20480)->Unit(benchmark::kMillisecond);

}  // namespace
}  // namespace residua
