#pragma once

#include <QColor>
#include <QPalette>
#include <QString>
#include <string>

class QLabel;

namespace residua {

[[nodiscard]] inline QString qt(std::string_view text) {
    return QString::fromUtf8(text.data(), static_cast<qsizetype>(text.size()));
}

[[nodiscard]] bool isDark(const QPalette& palette);

/// How a colour that was chosen for white paper is shown in this palette.
[[nodiscard]] QColor suitedColour(QRgb on_paper, const QPalette& palette);
/// Those of kSeriesColours that are neither ink nor the colour of fits, in a cycle.
[[nodiscard]] QColor seriesColour(int index, const QPalette& palette);
[[nodiscard]] QColor fitColour(const QPalette& palette);
[[nodiscard]] QColor warningColour(const QPalette& palette);

/// A tooltip that shows the text as it is, even if it looks like markup, and wraps it.
[[nodiscard]] QString plainTip(const QString& text);

/// A wrapping label that never reads its text as markup.
[[nodiscard]] QLabel* plainLabel(const QString& text = {}, QWidget* parent = nullptr);

[[nodiscard]] QPalette darkPalette();

}  // namespace residua
