#pragma once

#include "core/dynamic/variables.h"

namespace residua {

/// The laws that come with Residua: their keys, and their titles in the user's language.
[[nodiscard]] std::vector<std::pair<std::string, std::string>> readyLaws();

/// The settings with that law as text, in the words of these data, and with the peaks that it needs if they have none.
/// Throws Error for an unknown key.
[[nodiscard]] DynamicSettings withReadyLaw(DynamicSettings settings, std::string_view key, const Dataset& data);

/// The key of the law that suits these data; empty if none does.
[[nodiscard]] std::string proposedLaw(const Dataset& data, const DynamicSettings& settings);

/// That law, and for other nuclei than 1H their usual peaks.
[[nodiscard]] DynamicSettings proposedSettings(const Dataset& raw);

}  // namespace residua
