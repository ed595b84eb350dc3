#pragma once

#include "core/edited/settings.h"
#include "core/method/method.h"

namespace residua {

[[nodiscard]] MethodDefinition<EditedSettings> editedMethod();

}  // namespace residua
