#include <ostream>

#include "app/cli/commands.h"
#include "app/cli/shared_options.h"
#include "core/metabolites/scans/protocols.h"
#include "core/report/result_text.h"

namespace residua {

Command infoCommand() {
    const auto run = [](const Arguments& arguments, const Console& console) {
        const Scan scan =
            readScan(arguments, arguments.onlyFile(), withProtocolFlags(arguments, withSharedFlags(arguments)));
        const Signals& file = scan.raw;
        const ScanDescription description = describeFully(scan);
        hintAtWater(console, arguments.onlyFile(), scan);
        console.warn(file.warnings);
        if (arguments.has("json")) {
            console.out << datasetJson(*file.data, file.water.get(), description, file.warnings);
            return;
        }
        for (const auto& [name, value] : datasetSummary(*file.data))
            console.out << fmt::format("{:<16} {}\n", name, value);
        if (file.water)
            console.out << fmt::format("{:<16} {}\n", say("Water frames"),
                                       file.water->count() / file.water->voxels() / file.water->sizeOf("DIM_COIL"));
        for (const FactText& fact : factsOf(description)) {
            console.out << fmt::format(
                "{:<16} {}\n", fact.title,
                fact.known ? fmt::format("{:<20} {}", fact.text, describe(fact.origin)) : fact.text);
            if (!fact.remark.empty()) console.out << fmt::format("{:<16} {}\n", "", fact.remark);
        }
    };
    return {"info", "FILE", say("Show what a file holds."),
            readOptions() + scanOptions() + protocolOptions() + Options{{"json", "", say("print one JSON object")}},
            run};
}

}  // namespace residua
