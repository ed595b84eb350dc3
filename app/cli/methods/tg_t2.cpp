#include "app/cli/commands.h"
#include "app/cli/shared_options.h"
#include "core/triglycerides/fat_peaks.h"

namespace residua {

Command fatT2Command() {
    const auto run = [](const Arguments& arguments, const Console& console) {
        std::vector<Fid> echoes = readSpectra(arguments.files(), withSharedFlags(arguments));
        overrideTimes(arguments, "te-ms", &Acquisition::echo_s, echoes);
        const FatDecays decays =
            measureFatT2(echoes, fatTableNamed(arguments.text("t2").value_or("in-vivo"), arguments.remarks()));
        Outputs outputs;
        if (const auto path = arguments.text("output")) outputs.emplace_back(*path, encodeFatTable(decays.table));
        report(arguments, console, {decays.result}, std::move(outputs));
    };
    const Options own{{"output", "TABLE.csv", say("save the table, for 'tg --t2'")},
                      {"te-ms", "T,...", say("the echo times, in place of the headers'")},
                      {"t2", "TABLE.csv", say("the shifts, and the T2s to keep where the data say too little")}};
    return {"tg-t2", "FILE... [-o TABLE.csv]", say("Measure the T2 of each fat line from several echo times."),
            own + readOptions() + stepOptions() + tableOptions(), run};
}

}  // namespace residua
