#include "core/verdict/rules.h"

#include <ostream>

#include "app/cli/commands.h"
#include "app/cli/shared_options.h"

namespace residua {

Command rulesCommand() {
    return {
        "rules", "", say("List the rules by which fits are judged."), {}, [](const Arguments&, const Console& console) {
            console.out << rulesTable();
        }};
}

}  // namespace residua
