#include "widgets/tables/edit_table.h"

#include <QApplication>
#include <QClipboard>
#include <QKeyEvent>
#include <QLabel>
#include <QLineEdit>
#include <QScopedValueRollback>
#include <QStyledItemDelegate>
#include <set>

#include "core/base/message.h"
#include "widgets/style.h"
#include "widgets/tables/text_table.h"

namespace residua {
namespace {

bool same(const EditTable::Cell& a, const EditTable::Cell& b) {
    return std::tie(a.text, a.entry, a.tip, a.tint, a.checked, a.editable) ==
               std::tie(b.text, b.entry, b.tip, b.tint, b.checked, b.editable) &&
           a.icon.cacheKey() == b.icon.cacheKey();
}

}  // namespace

class EditTable::Model : public QAbstractTableModel {
public:
    Model(QStringList headings, QStringList tips, EditTable* table)
        : QAbstractTableModel(table), table_(table), headings_(std::move(headings)), tips_(std::move(tips)) {}

    /// Returns whether the number of rows changed.
    bool set(Cells cells) {
        if (cells.size() != cells_.size()) {
            beginResetModel();
            cells_ = std::move(cells);
            endResetModel();
            return true;
        }
        // Told of more than one cell at a time, the view repaints them all.
        const Cells before = std::exchange(cells_, std::move(cells));
        for (int row = 0; row < rowCount({}); ++row) {
            for (int column = 0; column < columnCount({}); ++column) {
                if (!same(before[row][column], cells_[row][column]))
                    Q_EMIT dataChanged(index(row, column), index(row, column));
            }
        }
        return false;
    }
    [[nodiscard]] int rowCount(const QModelIndex& /*parent*/) const override { return static_cast<int>(cells_.size()); }
    [[nodiscard]] int columnCount(const QModelIndex& /*parent*/) const override {
        return static_cast<int>(headings_.size());
    }
    [[nodiscard]] QVariant headerData(int section, Qt::Orientation orientation, int role) const override {
        if (orientation != Qt::Horizontal) return {};
        if (role == Qt::ToolTipRole) return plainTip(tips_.value(section));
        return role == Qt::DisplayRole ? headings_[section] : QVariant();
    }
    bool setHeaderData(int section, Qt::Orientation orientation, const QVariant& value, int /*role*/) override {
        if (std::exchange(headings_[section], value.toString()) != value.toString())
            Q_EMIT headerDataChanged(orientation, section, section);
        return true;
    }
    [[nodiscard]] Qt::ItemFlags flags(const QModelIndex& index) const override {
        if (!index.isValid()) return {};
        const Cell& cell = cells_[index.row()][index.column()];
        return QAbstractTableModel::flags(index)
            .setFlag(Qt::ItemIsEditable, cell.editable)
            .setFlag(Qt::ItemIsUserCheckable, cell.checked.has_value());
    }
    [[nodiscard]] QVariant data(const QModelIndex& index, int role) const override {
        if (!index.isValid()) return {};
        const Cell& cell = cells_[index.row()][index.column()];
        switch (role) {
            case Qt::DisplayRole:
                return cell.text;
            case Qt::EditRole:
                return cell.entry.isEmpty() ? cell.text : cell.entry;
            case Qt::ToolTipRole:
                return plainTip(cell.tip.isEmpty() ? tips_.value(index.column()) : cell.tip);
            case Qt::DecorationRole:
                return cell.icon.isNull() ? QVariant() : cell.icon;
            case Qt::BackgroundRole:
                return cell.tint.isValid() ? cell.tint : QVariant();
            case Qt::CheckStateRole:
                return cell.checked ? QVariant(*cell.checked ? Qt::Checked : Qt::Unchecked) : QVariant();
            default:
                return {};
        }
    }
    bool setData(const QModelIndex& index, const QVariant& value, int role) override {
        if (role == Qt::CheckStateRole) Q_EMIT table_->toggled(index.row(), value.toInt() == Qt::Checked);
        return role != Qt::EditRole || value == data(index, role) || table_->attempt(index, value.toString(), true);
    }

private:
    EditTable* table_;
    QStringList headings_, tips_;
    Cells cells_;
};

class EditTable::Delegate : public QStyledItemDelegate {
public:
    explicit Delegate(EditTable* table) : QStyledItemDelegate(table), table_(table) {}

    QWidget* createEditor(QWidget* parent, const QStyleOptionViewItem& /*option*/,
                          const QModelIndex& index) const override {
        auto* editor = new QLineEdit(parent);
        connect(editor, &QLineEdit::textEdited, table_,
                [table = table_, at = QPersistentModelIndex(index)](const QString& text) {
                    table->attempt(at, text, false);
                });
        return editor;
    }
    void setEditorData(QWidget* editor, const QModelIndex& index) const override {
        // A result arriving in the background must not overwrite what is being typed.
        if (!static_cast<QLineEdit*>(editor)->isModified()) QStyledItemDelegate::setEditorData(editor, index);
    }
    void updateEditorGeometry(QWidget* editor, const QStyleOptionViewItem& option,
                              const QModelIndex& /*index*/) const override {
        QRect area = option.rect;
        area.setWidth(std::max(area.width(), 22 * option.fontMetrics.averageCharWidth()));
        area.moveRight(std::min(area.right(), table_->viewport()->width()));
        editor->setGeometry(area);
    }

protected:
    bool eventFilter(QObject* editor, QEvent* event) override {
        const int key = event->type() == QEvent::KeyPress ? static_cast<QKeyEvent*>(event)->key() : 0;
        if (key == Qt::Key_Escape) table_->complaint_->hide();
        const bool commits =
            key == Qt::Key_Return || key == Qt::Key_Enter || key == Qt::Key_Tab || key == Qt::Key_Backtab;
        return (commits && !table_->complaint().isEmpty()) || QStyledItemDelegate::eventFilter(editor, event);
    }

private:
    EditTable* table_;
};

EditTable::EditTable(const QStringList& headings, const QStringList& tips, Enter enter, QWidget* parent)
    : QTableView(parent),
      model_(new Model(headings, tips, this)),
      enter_(std::move(enter)),
      complaint_(plainLabel({}, this)) {
    QTableView::setModel(model_);
    setItemDelegate(new Delegate(this));
    styleTable(*this);
    setIconSize({12, 12});
    complaint_->setStyleSheet("background: #FFF0E0; color: #7A2C00; border: 1px solid #D55E00; padding: 3px");
    complaint_->hide();
    connect(selectionModel(), &QItemSelectionModel::currentChanged, this,
            [this](const QModelIndex& current, const QModelIndex& before) {
                if (current.isValid() && current.row() != before.row() && !selecting_) Q_EMIT rowChosen(current.row());
            });
    connect(this, &QTableView::pressed, complaint_, &QLabel::hide);
}

void EditTable::setCells(Cells cells) {
    const QModelIndex current = currentIndex();
    const QScopedValueRollback quiet(selecting_, true);
    if (model_->set(std::move(cells)) && current.isValid())
        setCurrentIndex(model_->index(current.row(), current.column()));
    if (state() != EditingState) complaint_->hide();
    // Measuring every cell is too slow for each step of a drag.
    if (QApplication::mouseButtons() == Qt::NoButton) resizeColumnsToContents();
}

void EditTable::setCurrentRow(int row) {
    const QScopedValueRollback quiet(selecting_, true);
    if (row != currentIndex().row()) setCurrentIndex(model_->index(row, std::max(0, currentIndex().column())));
}

std::vector<int> EditTable::selectedRows() const {
    std::set<int> rows;
    for (const QModelIndex& index : selectedIndexes()) rows.insert(index.row());
    return {rows.begin(), rows.end()};
}

bool EditTable::enter(int row, int column, const QString& text) {
    return attempt(model_->index(row, column), text, true);
}

QString EditTable::complaint() const {
    return complaint_->isHidden() ? QString() : complaint_->text();
}

bool EditTable::attempt(const QModelIndex& index, const QString& text, bool commit) {
    if (!index.isValid()) return false;
    try {
        complaint_->hide();
        enter_(index.row(), index.column(), text.trimmed().toStdString(), commit);
        return true;
    } catch (const Error& error) {
        complaint_->setText(error.what());
        const int span = std::min(width() - 8, 420);
        QRect area(0, 0, span, complaint_->heightForWidth(span));
        const QRect cell = visualRect(index).translated(viewport()->pos());
        area.moveTopLeft({std::clamp(cell.left(), 0, width() - span), cell.bottom() + 2});
        if (area.bottom() > height()) area.moveBottom(cell.top() - 2);
        complaint_->setGeometry(area);
        complaint_->show();
        complaint_->raise();
        return false;
    }
}

void EditTable::keyPressEvent(QKeyEvent* event) {
    if (event->matches(QKeySequence::Paste)) {
        Q_EMIT pasted(QApplication::clipboard()->text());
    } else if (event->key() == Qt::Key_Delete) {
        Q_EMIT deletePressed();
    } else if ((event->key() == Qt::Key_Return || event->key() == Qt::Key_Enter) && state() != EditingState) {
        edit(currentIndex());
    } else {
        QTableView::keyPressEvent(event);
    }
}

}  // namespace residua
