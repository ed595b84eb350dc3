#include "app/workbench/series/law_editor.h"

#include <QFontDatabase>
#include <QKeyEvent>
#include <QLabel>
#include <QPlainTextEdit>
#include <QVBoxLayout>

#include "core/base/message.h"
#include "core/laws/laws.h"
#include "widgets/style.h"

namespace residua {

LawEditor::LawEditor() : text_(new QPlainTextEdit), complaint_(plainLabel()) {
    constexpr std::chrono::milliseconds kTypingPause{700};
    text_->setObjectName("law");
    text_->setAccessibleName(tr("Law"));
    text_->setFont(QFontDatabase::systemFont(QFontDatabase::FixedFont));
    text_->setTabChangesFocus(true);
    text_->setPlaceholderText(tr("One statement on each line, such as\nPCr.amplitude = full - drop * exp(-t / tau)"));
    text_->setToolTip(
        plainTip(tr("NAME.PARAMETER = free, shared or a formula. NAME.unknown ~ 30 [5 .. 200] gives a start and "
                    "bounds. The fit follows when you pause, or at Ctrl+Enter.")));
    text_->installEventFilter(this);
    complaint_->setObjectName("law complaint");
    complaint_->hide();
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->setSpacing(1);
    layout->addWidget(text_, 1);
    layout->addWidget(complaint_);
    pause_.setSingleShot(true);
    pause_.setInterval(kTypingPause);
    connect(text_, &QPlainTextEdit::textChanged, &pause_, qOverload<>(&QTimer::start));
    connect(&pause_, &QTimer::timeout, this, &LawEditor::flush);
}

void LawEditor::display(const std::string& law, std::vector<std::string> names) {
    names_ = std::move(names);
    if (std::exchange(law_, law) == law) return;  // what is being typed stays
    text_->setPlainText(qt(law));
    pause_.stop();
    complaint_->hide();
}

void LawEditor::flush() {
    pause_.stop();
    const std::string typed = text_->toPlainText().toStdString();
    complaint_->hide();
    if (typed == law_) return;
    try {
        if (!names_.empty()) static_cast<void>(Laws(typed, names_));
        law_ = typed;
        Q_EMIT edited(typed);
    } catch (const Error& error) {
        complaint_->setText(error.what());
        complaint_->setStyleSheet("color: " + warningColour(palette()).name());
        complaint_->show();
    }
}

bool LawEditor::eventFilter(QObject* /*watched*/, QEvent* event) {
    const auto* key = event->type() == QEvent::KeyPress ? static_cast<QKeyEvent*>(event) : nullptr;
    const bool enter = key != nullptr && key->modifiers().testFlag(Qt::ControlModifier) &&
                       (key->key() == Qt::Key_Return || key->key() == Qt::Key_Enter);
    if (enter || (event->type() == QEvent::FocusOut && pause_.isActive())) flush();
    return enter;
}

}  // namespace residua
