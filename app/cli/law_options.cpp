#include "app/cli/law_options.h"

#include "core/base/text.h"

namespace residua {

Options lawOptions() {
    return {{"law", "STATEMENT", say("such as 'PCr.amplitude = full - drop * exp(-t / tau)'; may be repeated"), true},
            {"law-file", "FILE", say("a text with one such statement on each line")}};
}

std::string typedLaw(const Arguments& arguments) {
    std::vector<std::string> lines = arguments.all("law");
    if (const auto path = arguments.text("law-file"))
        lines.insert(lines.begin(), whileReading(*path, [&] { return readText(*path, kLargestTextBytes); }));
    return join(lines, "\n");
}

}  // namespace residua
