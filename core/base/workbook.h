#pragma once

#include <functional>

#include "core/base/files.h"

/// Tables that are kept in Excel workbooks (Office Open XML, ECMA-376).
namespace residua {

/// The text of a table, for parseCsv(). Of a workbook, it is the only worksheet, or the only one that `read` takes
/// without an Error. Throws like readFile.
[[nodiscard]] std::string readTable(const Path& path, const std::function<void(std::string_view)>& read);

/// Returns parse() of that text.
template <class Parse>
auto parseTableFile(const Path& path, const Parse& parse) {
    return whileReading(
        path, [&] { return parse(readTable(path, [&](std::string_view text) { static_cast<void>(parse(text)); })); });
}

/// Likewise for parse(text, remarks), of which only those on the chosen worksheet are kept.
template <class Parse>
auto parseTableFile(const Path& path, std::vector<std::string>* remarks, const Parse& parse) {
    return whileReading(path, [&] {
        return parse(readTable(path, [&](std::string_view text) { static_cast<void>(parse(text, nullptr)); }), remarks);
    });
}

}  // namespace residua
