#pragma once

#include <string>
#include <string_view>
#include <vector>

/// The parts of a report's page, in the HTML that both browsers and Qt's text layout know. Texts are escaped.
namespace residua {

using HtmlRows = std::vector<std::vector<std::string>>;

[[nodiscard]] std::string escapedHtml(std::string_view text);
[[nodiscard]] std::string htmlParagraph(const std::string& text, const char* style = "");
/// The first row has the headings. If it is `unbroken`, no line is broken, except before the unit of a heading.
[[nodiscard]] std::string htmlTable(const HtmlRows& rows, bool unbroken = false);
[[nodiscard]] std::string htmlList(const std::vector<std::string>& items);

/// These take HTML, and give nothing for none.
[[nodiscard]] std::string htmlSection(const std::string& title, const std::string& html, bool new_page = false);
[[nodiscard]] std::string htmlColumns(const std::vector<std::string>& parts, std::size_t across);
[[nodiscard]] std::string htmlPage(const std::string& title, const std::string& body);

}  // namespace residua
