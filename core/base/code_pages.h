#pragma once

#include <string>
#include <string_view>
#include <vector>

namespace residua {

/// Adds a remark if decoded text looks like another script that was read as Western European.
void remarkOnCodePage(std::string_view text, std::vector<std::string>& remarks);

}  // namespace residua
