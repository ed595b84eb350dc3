#include "widgets/form.h"

#include <QLabel>
#include <QListWidget>
#include <QSettings>
#include <QToolButton>

namespace residua {

FormLayout::FormLayout(QWidget* parent) : QWidget(parent), layout_(new QFormLayout(this)) {
    layout_->setContentsMargins(6, 4, 6, 4);
    layout_->setVerticalSpacing(3);
    // Rows never wrap: Qt 6.4 loses the field of a wrapped row that a hidden one follows.
    layout_->setRowWrapPolicy(QFormLayout::DontWrapRows);
    layout_->setFieldGrowthPolicy(QFormLayout::AllNonFixedFieldsGrow);
}

void FormLayout::heading(const QString& text) {
    QLabel* label = plainLabel(text);
    QFont bold = label->font();
    bold.setBold(true);
    label->setFont(bold);
    label->setContentsMargins(0, layout_->rowCount() > 0 ? 6 : 0, 0, 0);
    last_fold_ = nullptr;
    addWide(label);
}

void FormLayout::fold(const QString& text) {
    auto* button = new QToolButton;
    button->setObjectName("fold");
    button->setText(text);
    button->setCheckable(true);
    button->setToolButtonStyle(Qt::ToolButtonTextBesideIcon);
    button->setArrowType(Qt::RightArrow);
    button->setIconSize({10, 10});
    button->setStyleSheet(
        "QToolButton { border: 1px solid transparent; color: palette(window-text); font-weight: bold; padding-top: 3px "
        "}"
        "QToolButton:disabled { color: gray } QToolButton:focus { border-color: palette(highlight) }");
    last_fold_ = nullptr;
    addWide(button);
    last_fold_ = button;
    const QString key = "unfolded/" + text;
    connect(button, &QToolButton::toggled, this, [=, this](bool open) {
        button->setArrowType(open ? Qt::DownArrow : Qt::RightArrow);
        QSettings().setValue(key, open);
        for (const auto& row : rows_) showRow(row.first);
    });
    button->setChecked(QSettings().value(key).toBool());
}

void FormLayout::noteRow(QWidget* field) {
    rows_[field].fold = last_fold_;
    showRow(field);
}

void FormLayout::showRow(QWidget* field) {
    const FoldedRow& row = rows_[field];
    const bool visible = row.wanted && (row.fold == nullptr || row.fold->isChecked());
    if (layout_->isRowVisible(field) != visible) layout_->setRowVisible(field, visible);
}

void FormLayout::addRow(const QString& label, const QString& tip, QWidget* field) {
    field->setObjectName(label);
    field->setAccessibleName(label);
    field->setToolTip(plainTip(tip));
    layout_->addRow(label, field);
    layout_->labelForField(field)->setToolTip(field->toolTip());
    noteRow(field);
}

void FormLayout::addWide(QWidget* widget) {
    layout_->addRow(widget);
    noteRow(widget);
}

std::vector<QPushButton*> FormLayout::buttons(const std::vector<Button>& buttons) {
    std::vector<QPushButton*> made;
    for (const Button& button : buttons) {
        auto* push = made.emplace_back(new QPushButton(button.text));
        push->setObjectName(button.text);
        push->setToolTip(plainTip(button.tip));
        push->setMinimumWidth(push->fontMetrics().horizontalAdvance(button.text) + (button.action ? 12 : 30));
        if (button.action) connect(push, &QPushButton::clicked, this, button.action);
    }
    addWide(sideBySide({made.begin(), made.end()}));
    return made;
}

void FormLayout::setRowVisible(QWidget* field, bool visible) {
    while (field->parentWidget() != this) field = field->parentWidget();
    rows_[field].wanted = visible;
    showRow(field);
}

bool FormLayout::applies(QWidget& widget) {
    for (QWidget* part = &widget; part->parentWidget() != nullptr; part = part->parentWidget()) {
        const auto* form = dynamic_cast<const FormLayout*>(part->parentWidget());
        if (form != nullptr && form->rows_.contains(part)
                ? !form->rows_.at(part).wanted
                : part->isHidden() && !part->parentWidget()->inherits("QStackedWidget"))
            return false;
    }
    return true;
}

QWidget* FormLayout::sideBySide(const std::vector<QWidget*>& widgets) {
    auto* row = new QWidget;
    auto* layout = new QHBoxLayout(row);
    layout->setContentsMargins({});
    layout->setSpacing(3);
    for (QWidget* widget : widgets) layout->addWidget(widget);
    return row;
}

QSlider* FormLayout::addSliderFor(NumberBox& box) {
    constexpr int kSteps = 400;
    auto* slider = new QSlider(Qt::Horizontal);
    slider->setObjectName(box.objectName() + " slider");
    slider->setAccessibleName(box.accessibleName());
    slider->setToolTip(box.toolTip());
    slider->setRange(0, kSteps);
    slider->setSingleStep(4);
    slider->setPageStep(40);
    addWide(slider);
    connect(slider, &QSlider::valueChanged, &box,
            [&box](int step) { box.setValue(std::lerp(box.minimum(), box.maximum(), real(step) / kSteps)); });
    connect(&box, &NumberBox::displayed, slider, [&box, slider] {
        const QSignalBlocker quiet(slider);
        if (!slider->isSliderDown())
            slider->setValue(qRound(kSteps * (box.value() - box.minimum()) / (box.maximum() - box.minimum())));
    });
    return slider;
}

void showChoices(QComboBox& box, const QStringList& names, int current) {
    QStringList shown;
    for (int k = 0; k < box.count(); ++k) shown << box.itemText(k);
    if (shown != names) {
        box.clear();
        box.addItems(names);
    }
    box.setCurrentIndex(current);
}

QWidget* roomFor(QWidget& list) {
    list.setMinimumHeight(3 * list.fontMetrics().height() + 8);
    list.setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Ignored);
    auto* room = new QWidget;
    (new QVBoxLayout(room))->addWidget(&list);
    room->layout()->setContentsMargins(6, 0, 6, 0);
    return room;
}

void resizeList(QListWidget& list, std::ptrdiff_t count) {
    while (list.count() > count) delete list.item(list.count() - 1);
    while (list.count() < count) list.addItem("");
}

}  // namespace residua
