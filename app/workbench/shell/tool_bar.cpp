#include "app/workbench/shell/tool_bar.h"

#include <QLabel>
#include <QSvgRenderer>

#include "widgets/style.h"

namespace residua {
namespace {

/// The name of each action, and its icon as an SVG path in a square of 20.
constexpr std::array<std::pair<const char*, const char*>, 8> kToolIcons{
    {{"start page", "M2 10L10 3l8 7M4.5 8.5V17h4v-5h3v5h4V8.5"},
     {"open", "M2 16V4h5l2 2h7v3M2 16l3-7h14l-3 7z"},
     {"save", "M3 3h11l3 3v11H3zM6 3v4h7V3M6 17v-6h8v6"},
     {"undo", "M7 3L3 7l4 4M3 7h9a5 5 0 0 1 0 10H8"},
     {"redo", "M13 3l4 4-4 4M17 7H8a5 5 0 0 0 0 10h4"},
     {"results", "M2 4h16v12H2zM2 8h16M2 12h16M8 4v12"},
     {"report", "M4 2h8l4 4v12H4zM12 2v4h4M7 10h6M7 14h6"},
     {"plot", "M1 16h3l2-6 2 6h2l2-13 2 13h5"}}};

/// However long its text, it pushes nothing off the bar.
class YieldingLabel : public QLabel {
public:
    [[nodiscard]] QSize sizeHint() const override { return {1, QLabel::sizeHint().height()}; }
    [[nodiscard]] QSize minimumSizeHint() const override { return sizeHint(); }
};

}  // namespace

ToolBar::ToolBar(const QWidget& window, QWidget* search) : advice_(new YieldingLabel) {
    setWindowTitle(tr("Toolbar"));
    setMovable(false);
    setIconSize({18, 18});
    for (const auto& [name, path] : kToolIcons) {
        auto* action = window.findChild<QAction*>(name);
        const bool exports = action->parent()->inherits("residua::ExportMenu");
        if (action->objectName() == "results") addSeparator();
        addAction(action);
        action->setIconVisibleInMenu(false);
        if (!exports) continue;
        action->setToolTip(tr("Export: %1").arg(action->iconText()));
        qobject_cast<QToolButton*>(widgetForAction(action))->setToolButtonStyle(Qt::ToolButtonTextBesideIcon);
    }
    addSeparator();
    advice_->setObjectName("next step");
    advice_->setForegroundRole(QPalette::WindowText);
    advice_->setTextFormat(Qt::PlainText);
    advice_->setContentsMargins(6, 0, 6, 0);
    advice_->setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Preferred);
    addWidget(advice_);
    addWidget(search);
    drawIcons();
}

void ToolBar::setAdvice(const QString& text, bool warning) {
    QPalette colours;
    colours.setColor(QPalette::WindowText, warning ? warningColour(palette()) : seriesColour(0, palette()));
    advice_->setPalette(colours);
    advice_->setText(text);
    advice_->setToolTip(plainTip(text));
}

void ToolBar::changeEvent(QEvent* event) {
    QToolBar::changeEvent(event);
    if (event->type() == QEvent::PaletteChange) drawIcons();
}

void ToolBar::drawIcons() {
    constexpr int kPixels = 72;
    for (QAction* action : actions()) {
        const auto* icon =
            std::ranges::find_if(kToolIcons, [&](const auto& one) { return action->objectName() == one.first; });
        if (icon == kToolIcons.end()) continue;
        QPixmap picture(kPixels, kPixels);
        picture.fill(Qt::transparent);
        QPainter painter(&picture);
        QSvgRenderer(
            QString(
                R"(<svg viewBox="0 0 20 20"><path fill="none" stroke="%1" stroke-width="1.5" stroke-linejoin="round" d="%2"/></svg>)")
                .arg(palette().color(QPalette::WindowText).name(), icon->second)
                .toUtf8())
            .render(&painter);
        painter.end();
        action->setIcon(picture);
    }
}

}  // namespace residua
