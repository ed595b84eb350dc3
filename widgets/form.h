#pragma once

#include <QCheckBox>
#include <QComboBox>
#include <QFormLayout>
#include <QLabel>
#include <QLineEdit>
#include <QPushButton>
#include <QSlider>
#include <functional>
#include <map>

#include "core/data/acquisition.h"
#include "widgets/number_box.h"
#include "widgets/style.h"

class QListWidget;

namespace residua {

/// Sets the items of a combo box, leaving it alone if they are the same.
void showChoices(QComboBox& box, const QStringList& names, int current);

/// Adds or removes items at the end, so that the others keep their state.
void resizeList(QListWidget& list, std::ptrdiff_t count);

/// Holds a list between forms. It asks for a few lines, and takes all the height that it is given.
[[nodiscard]] QWidget* roomFor(QWidget& list);

/// The layout of a panel of labelled controls. Each control's object name is its label.
class FormLayout : public QWidget {
public:
    explicit FormLayout(QWidget* parent = nullptr);

    void heading(const QString& text);
    /// A heading that opens and shuts the rows up to the next one. It stays as the user leaves it.
    void fold(const QString& text);
    void addRow(const QString& label, const QString& tip, QWidget* field);
    void addWide(QWidget* widget);

    struct Button {
        QString text;
        QString tip;
        std::function<void()> action;
    };
    /// Side by side.
    std::vector<QPushButton*> buttons(const std::vector<Button>& buttons);

    /// A slider under a box, which it moves.
    QSlider* addSliderFor(NumberBox& box);

    void setRowVisible(QWidget* field, bool visible);
    /// False if the widget, or a row that holds it, was hidden for any reason but a fold or a tab.
    [[nodiscard]] static bool applies(QWidget& widget);

protected:
    [[nodiscard]] static QWidget* sideBySide(const std::vector<QWidget*>& widgets);

private:
    struct FoldedRow {
        QAbstractButton* fold = nullptr;
        bool wanted = true;
    };

    void noteRow(QWidget* field);
    void showRow(QWidget* field);

    QFormLayout* layout_;
    QAbstractButton* last_fold_ = nullptr;
    std::map<QWidget*, FoldedRow> rows_;
};

/// Controls bound to the members of a settings struct. The form keeps no state: display() shows a value, and each
/// control hands its change to `commit`. A `member` is a pointer to a member, or a function that returns a reference.
template <class Settings>
class Form : public FormLayout {
public:
    using Change = std::function<void(Settings&)>;
    using Commit = std::function<void(const QString& label, const Change&)>;

    explicit Form(Commit commit, QWidget* parent = nullptr) : FormLayout(parent), commit_(std::move(commit)) {}

    void display(Settings settings) {
        for (const Change& show : displays_) show(settings);
    }

    /// Runs on each display(), for whatever else depends on the settings.
    void onDisplay(Change show) { displays_.push_back(std::move(show)); }

    void showIf(QWidget* field, std::function<bool(const Settings&)> condition) {
        onDisplay([=, this](Settings& s) { setRowVisible(field, condition(s)); });
    }

    /// For an int, a double, or an optional of either, which is empty at the range's lowest value. The box shows the
    /// member times `scale`.
    template <class Member>
    NumberBox* number(const QString& label, const QString& tip, const NumberRange& range, Member member,
                      double scale = 1) {
        return value(
            label, tip, range, [=](Settings& s) { return valueOr(std::invoke(member, s), range.low / scale) * scale; },
            [=](Settings& s, double number) { assign(std::invoke(member, s), number / scale, number <= range.low); });
    }

    NumberBox* value(const QString& label, const QString& tip, const NumberRange& range,
                     std::function<double(Settings&)> get, std::function<void(Settings&, double)> set) {
        auto* box = new NumberBox(range);
        addRow(label, tip, box);
        connect(box, &NumberBox::valueChanged, this,
                [=, this](double number) { commit_(label, [&](Settings& s) { set(s, number); }); });
        onDisplay([=](Settings& s) { box->display(get(s)); });
        return box;
    }

    template <class Member>
    QCheckBox* flag(const QString& label, const QString& tip, Member member) {
        return flag(
            label, tip, [=](Settings& s) { return std::invoke(member, s); },
            [=](Settings& s, bool on) { std::invoke(member, s) = on; });
    }

    QCheckBox* flag(const QString& label, const QString& tip, std::function<bool(Settings&)> get,
                    std::function<void(Settings&, bool)> set) {
        auto* box = new QCheckBox(label);
        box->setObjectName(label);
        box->setToolTip(plainTip(tip));
        addWide(box);
        connect(box, &QCheckBox::clicked, this,
                [=, this](bool on) { commit_(label, [&](Settings& s) { set(s, on); }); });
        onDisplay([=](Settings& s) { box->setChecked(get(s)); });
        return box;
    }

    /// For an enumeration whose enumerators are in the order of `names`.
    template <class Member>
    QComboBox* choice(const QString& label, const QString& tip, const QStringList& names, Member member) {
        auto* box = new QComboBox;
        box->addItems(names);

        addRow(label, tip, box);
        connect(box, &QComboBox::activated, this, [=, this](int index) {
            commit_(label, [&](Settings& s) {
                auto& value = std::invoke(member, s);
                value = static_cast<std::remove_reference_t<decltype(value)>>(index);
            });
        });
        onDisplay([=](Settings& s) { box->setCurrentIndex(static_cast<int>(std::invoke(member, s))); });
        return box;
    }

    /// `set` may throw Error, which is then shown under the field.
    QLineEdit* text(const QString& label, const QString& tip, std::function<std::string(Settings&)> get,
                    std::function<void(Settings&, const std::string&)> set) {
        auto* field = new QLineEdit;
        addRow(label, tip, field);
        auto* complaint = plainLabel();
        addWide(complaint);
        setRowVisible(complaint, false);
        connect(field, &QLineEdit::editingFinished, this, [=, this] {
            if (!field->isModified()) return;
            try {
                field->setModified(false);
                commit_(label, [&](Settings& s) { set(s, field->text().trimmed().toStdString()); });
            } catch (const std::runtime_error& error) {
                complaint->setText(error.what());
                complaint->setStyleSheet("color: " + warningColour(palette()).name());
                setRowVisible(complaint, true);
            }
        });
        onDisplay([=, this](Settings& s) {
            if (field->isModified()) return;
            setRowVisible(complaint, false);
            if (const QString now = qt(get(s)); now != field->text()) {
                field->setText(now);
                field->setCursorPosition(0);
            }
        });
        return field;
    }

    /// For a PpmRange.
    template <class Member>
    QWidget* range(const QString& label, const QString& tip, Member member) {
        std::vector<QWidget*> boxes;
        for (const auto end : {&PpmRange::low_ppm, &PpmRange::high_ppm}) {
            auto* box = new NumberBox({-1e4, 1e4, 2, 0.05});
            boxes.push_back(box);
            connect(box, &NumberBox::valueChanged, this, [=, this](double value) {
                commit_(label, [&](Settings& s) { std::invoke(member, s).*end = value; });
            });
            onDisplay([=](Settings& s) { box->display(std::invoke(member, s).*end); });
        }
        QWidget* pair = sideBySide(boxes);
        addRow(label, tip, pair);
        return pair;
    }

private:
    template <class Number>
    static void assign(Number& target, double value, bool /*lowest*/) {
        target = static_cast<Number>(value);
    }
    template <class Number>
    static void assign(std::optional<Number>& target, double value, bool lowest) {
        target = lowest ? std::nullopt : std::optional(static_cast<Number>(value));
    }
    template <class Number>
    static double valueOr(const Number& value, double fallback) {
        if constexpr (std::is_arithmetic_v<Number>) {
            return static_cast<double>(value);
        } else {
            return value ? static_cast<double>(*value) : fallback;
        }
    }

    Commit commit_;
    std::vector<Change> displays_;
};

}  // namespace residua
