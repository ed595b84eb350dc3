#pragma once

#include "app/cli/arguments.h"

namespace residua {

/// --law and --law-file.
[[nodiscard]] Options lawOptions();
/// The text of that file, and then those lines.
[[nodiscard]] std::string typedLaw(const Arguments& arguments);

}  // namespace residua
