#pragma once

#include "app/workbench/common/workspace.h"

namespace residua {

/// Why the workspace with this key does not apply to the current scan; empty if it does, or if there is none.
[[nodiscard]] QString whyUnsuited(const QString& key, const Document& document);

/// What a newcomer should do next in the workspace on show.
[[nodiscard]] QString nextStep(const Workspace& workspace, const Document& document);

}  // namespace residua
