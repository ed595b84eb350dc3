#pragma once

#include <exception>
#include <string>

namespace residua {

/// What to tell the user about any exception: its own text if Residua wrote that, and otherwise a sentence in place of
/// the library's.
[[nodiscard]] std::string messageOf(const std::exception& failure);

}  // namespace residua
