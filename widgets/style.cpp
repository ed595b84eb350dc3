#include "widgets/style.h"

#include <QLabel>

#include "core/report/drawing.h"

namespace residua {

bool isDark(const QPalette& palette) {
    return palette.color(QPalette::Base).lightness() < 128;
}

QColor suitedColour(QRgb on_paper, const QPalette& palette) {
    if (on_paper == kSeriesColours[0]) return palette.color(QPalette::Active, QPalette::Text);
    if (!isDark(palette)) return {on_paper};
    return on_paper == kSeriesColours[1] ? QColor(0xFF8A4C) : QColor(on_paper).lighter(135);
}

QColor seriesColour(int index, const QPalette& palette) {
    return suitedColour(kSeriesColours[2 + index % (kSeriesColours.size() - 2)], palette);
}

QColor fitColour(const QPalette& palette) {
    return suitedColour(kSeriesColours[1], palette);
}

QColor warningColour(const QPalette& palette) {
    return {isDark(palette) ? QRgb{0xFFB070} : QRgb{0xA33B00}};
}

QString plainTip(const QString& text) {
    return text.isEmpty() ? text : "<qt>" + text.toHtmlEscaped().replace('\n', "<br>") + "</qt>";
}

QLabel* plainLabel(const QString& text, QWidget* parent) {
    auto* label = new QLabel(text, parent);
    label->setTextFormat(Qt::PlainText);
    label->setWordWrap(true);
    return label;
}

QPalette darkPalette() {
    QPalette palette(QColor(0x484C52), QColor(0x393D42));
    palette.setColor(QPalette::Base, QColor(0x1D1F22));
    palette.setColor(QPalette::AlternateBase, QColor(0x26292D));
    palette.setColor(QPalette::Highlight, QColor(0x2A6A9E));
    palette.setColor(QPalette::Link, QColor(0x7CC4F0));
    palette.setColor(QPalette::PlaceholderText, QColor(0x8A8E94));
    for (const auto role : {QPalette::Text, QPalette::WindowText, QPalette::ButtonText}) {
        palette.setColor(role, QColor(0xE6E6E6));
        palette.setColor(QPalette::Disabled, role, QColor(0x85898F));
    }
    return palette;
}

}  // namespace residua
