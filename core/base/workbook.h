#pragma once

#include <functional>

#include "core/base/files.h"

/// Tables that are kept in Excel workbooks (Office Open XML, ECMA-376).
namespace residua {

/// What a workbook may unpack to, and how many cells a worksheet may span.
inline constexpr std::size_t kLargestUnpackedBytes = std::size_t{32} << 20U, kMostWorksheetCells = 1'000'000;

struct Worksheet {
    std::string name;
    std::string csv;  ///< With a line for each row. A formula gives its stored value.
};

[[nodiscard]] bool isWorkbook(std::string_view bytes);

/// The visible worksheets that are not empty. Throws Error.
[[nodiscard]] std::vector<Worksheet> parseWorkbook(std::string_view bytes);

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
