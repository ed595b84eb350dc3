#include "core/report/html.h"

#include <fmt/core.h>

namespace residua {
namespace {

/// With its unit on a second line.
std::string brokenHeading(const std::string& heading) {
    const std::size_t unit = heading.rfind(" (");
    return unit == std::string::npos
               ? escapedHtml(heading)
               : escapedHtml(heading.substr(0, unit)) + "<br>" + escapedHtml(heading.substr(unit + 1));
}

}  // namespace

std::string escapedHtml(std::string_view text) {
    std::string escaped;
    for (const char c : text)
        escaped += std::string_view("&<>\"'").find(c) == std::string_view::npos
                       ? std::string(1, c)
                       : fmt::format("&#{};", static_cast<int>(c));
    return escaped;
}

std::string htmlParagraph(const std::string& text, const char* style) {
    return text.empty() ? text : fmt::format("<p class=\"{}\">{}</p>\n", style, escapedHtml(text));
}

std::string htmlTable(const HtmlRows& rows, bool unbroken) {
    std::string html = R"(<table class="numbers" width="100%" cellspacing="0" cellpadding="1">)";
    for (std::size_t k = 0; k < rows.size(); ++k) {
        html += k == 0 ? R"(<tr bgcolor="#dde3e8">)" : k % 2 == 0 ? R"(<tr bgcolor="#f3f5f7">)" : "<tr>";
        for (const std::string& cell : rows[k])
            html += fmt::format(R"(<{0} align="left"{1}>{2}</{0}>)", k == 0 ? "th" : "td",
                                unbroken ? R"( style="white-space:nowrap")" : "",
                                k == 0 && unbroken ? brokenHeading(cell) : escapedHtml(cell));
        html += "</tr>\n";
    }
    return html + "</table>";
}

std::string htmlList(const std::vector<std::string>& items) {
    std::string html;
    for (const std::string& item : items) html += "<li>" + escapedHtml(item) + "</li>\n";
    return html.empty() ? html : "<ul>" + html + "</ul>";
}

std::string htmlSection(const std::string& title, const std::string& html, bool new_page) {
    if (html.empty()) return html;
    return (new_page ? R"(<h2 style="page-break-before:always">)" : "<h2>") + escapedHtml(title) + "</h2>\n" + html +
           "\n";
}

std::string htmlColumns(const std::vector<std::string>& parts, std::size_t across) {
    std::string html;
    for (std::size_t first = 0; first < parts.size(); first += across) {
        html += "<tr>";
        for (std::size_t k = first; k < first + across; ++k)
            html +=
                fmt::format(R"(<td valign="top" width="{}%">{}</td>)", 100 / across, k < parts.size() ? parts[k] : "");
        html += "</tr>\n";
    }
    return html.empty() ? html : R"(<table width="100%" cellspacing="0" cellpadding="3">)" + html + "</table>\n";
}

std::string htmlPage(const std::string& title, const std::string& body) {
    return R"(<!DOCTYPE html><html><head><meta charset="utf-8"><title>)" + escapedHtml(title) +
           "</title><style>body{font-family:sans-serif;font-size:9pt;color:#111}h1{font-size:14pt;margin-bottom:2px}"
           "h2{font-size:11pt;margin-top:10px;margin-bottom:3px}p,ul{margin-top:3px;margin-bottom:3px}"
           ".numbers,.small,pre{font-size:7pt}.numbers td,.numbers "
           "th{padding-right:4px}.small{color:#555}.good,.check,.do_not_use{font-size:12pt;font-weight:"
           "bold}"
           ".good{color:#00694c}.check{color:#a35b00}.do_not_use{color:#b00020}"
           "body{max-width:190mm}</style><style>@media screen and "
           "(min-width:1000px){body{margin:auto;zoom:1.35}}</style></head><body><h1>" +
           escapedHtml(title) + "</h1>\n" + body + "</body></html>\n";
}

}  // namespace residua
