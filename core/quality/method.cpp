#include "core/method/list.h"
#include "core/process/tools/automatic.h"
#include "core/quality/raw_scan.h"

namespace residua {
namespace {

Fitter qualityMeter(const std::monostate& /*settings*/, const FitContext& context, const Job& /*job*/) {
    return [signals = Signals{context.prepared.data, context.prepared.water}](
               const FitRequest& request, const Job& /*job*/) { return qualityOf(signals, request.column); };
}

/// There is nothing to fit in a water scan.
Suitability waterSuits(const Dataset& data, const ScanDescription& scan) {
    return data.voxels() == 1 && scan.water_suppressed.value == false && data.sizeOf("DIM_METCYCLE") == 1
               ? Suitability::special
               : Suitability::none;
}

ExampleScans<std::monostate> processExample() {
    const Signals raw = simulateRawScan();
    return {{{say("8 coils, 32 transients (simulated)"), raw, defaultSteps(raw)}, {}}};
}

}  // namespace

MethodDefinition<std::monostate> qualityMethod() {
    return {.facts = {.name = "quality",
                      .workspace = "process",
                      .references = {"Near et al., NMR Biomed 2021"},
                      .fits = false,
                      .suits = waterSuits,
                      .example_key = "process",
                      .example_title = [] { return say("Process: 8 coils and 32 transients (simulated)"); }},
            .prepare = qualityMeter,
            .example = processExample};
}

}  // namespace residua
