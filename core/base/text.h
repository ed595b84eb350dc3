#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace residua {

/// UTF-8 from the bytes of a text file: UTF-8 or UTF-16 with or without a byte-order mark, otherwise Windows-1252.
/// No-break spaces become blanks and typographic minus signs become hyphens.
[[nodiscard]] std::string decodeText(std::string_view bytes);

/// Lines end with LF, CRLF or CR. The views point into `text`.
[[nodiscard]] std::vector<std::string_view> splitLines(std::string_view text);

/// The non-empty pieces between any of the separators, trimmed.
[[nodiscard]] std::vector<std::string_view> splitWords(std::string_view text, std::string_view separators = " \t");

[[nodiscard]] std::string_view trim(std::string_view text, std::string_view unwanted = " \t\r\n");
[[nodiscard]] std::string lowered(std::string_view text);
[[nodiscard]] std::string join(const std::vector<std::string>& words, std::string_view separator = ", ");

/// The number that the whole text spells, whatever the locale. A decimal comma and Fortran's D exponent are accepted.
/// "nan" and "inf" are returned as such, for the caller to refuse by name.
[[nodiscard]] std::optional<double> parseNumber(std::string_view text);

/// Like parseNumber, but throws Error naming `what` unless the text is a finite number.
[[nodiscard]] double requireNumber(std::string_view text, std::string_view what);

/// The start of a text, made printable, for quoting in a message.
[[nodiscard]] std::string excerpt(std::string_view text);

/// Whether decodeText() would leave these bytes as they are because they are ASCII.
[[nodiscard]] bool isPlainAscii(std::string_view bytes);

}  // namespace residua
