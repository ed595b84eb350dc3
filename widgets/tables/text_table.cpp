#include "widgets/tables/text_table.h"

#include <QApplication>
#include <QClipboard>
#include <QHeaderView>
#include <QKeyEvent>
#include <QPainter>
#include <QScopedValueRollback>
#include <QStyledItemDelegate>
#include <cmath>

#include "core/base/csv.h"
#include "widgets/style.h"

namespace residua {

namespace {

constexpr int kBarRole = Qt::UserRole;

QString chosenName(const QTableView& table) {
    return table.selectionModel()->selectedRows().value(0).data().toString();
}

class BarDelegate : public QStyledItemDelegate {
public:
    using QStyledItemDelegate::QStyledItemDelegate;

    void paint(QPainter* painter, const QStyleOptionViewItem& option, const QModelIndex& index) const override {
        QStyledItemDelegate::paint(painter, option, index);
        const double share = std::clamp(index.data(kBarRole).toDouble(), 0.0, 1.0);
        QRectF bar = option.rect.adjusted(1, 2, -1, -2);
        bar.setWidth(share * bar.width());
        QColor colour = seriesColour(share < 1 ? 0 : 2, option.palette);
        colour.setAlpha(60);
        if (share > 0) painter->fillRect(bar, colour);
    }
};

}  // namespace

class TextTable::Model : public QAbstractTableModel {
public:
    using QAbstractTableModel::QAbstractTableModel;

    void set(const QStringList& headings, Cells cells) {
        const bool reshaped = headings != headings_ || cells.size() != cells_.size();
        if (headings != headings_) sorted_by = -1;
        if (reshaped) beginResetModel();
        headings_ = headings;
        given_ = cells;
        cells_ = std::move(cells);
        if (sorted_by >= 0)
            std::ranges::stable_sort(cells_, {}, [this](const std::vector<Cell>& line) { return sortKey(line); });
        if (sorted_by >= 0 && descending)
            std::ranges::reverse(cells_.begin(), std::ranges::find_if(cells_, [this](const auto& line) {
                                     return std::get<0>(sortKey(line));
                                 }));
        if (reshaped) return endResetModel();
        if (!cells_.empty()) Q_EMIT dataChanged(index(0, 0), index(rowCount({}) - 1, columnCount({}) - 1));
    }
    [[nodiscard]] const Cell* cellAt(const QModelIndex& index) const {
        return index.isValid() && index.column() < std::ssize(cells_[index.row()])
                   ? &cells_[index.row()][index.column()]
                   : nullptr;
    }
    void sortAgain() { set(QStringList(headings_), given_); }
    [[nodiscard]] int rowCount(const QModelIndex& /*parent*/) const override { return static_cast<int>(cells_.size()); }
    [[nodiscard]] int columnCount(const QModelIndex& /*parent*/) const override {
        return static_cast<int>(headings_.size());
    }
    [[nodiscard]] QVariant headerData(int section, Qt::Orientation orientation, int role) const override {
        return orientation == Qt::Horizontal && role == Qt::DisplayRole ? heading(section, units_below_) : QVariant();
    }
    [[nodiscard]] QString heading(int column, bool unit_below = false) const {
        return unit_below ? headings_.value(column).replace(" (", "\n(") : headings_.value(column);
    }
    [[nodiscard]] bool unitsBelow() const { return units_below_; }
    void setUnitsBelow(bool below) {
        if (std::exchange(units_below_, below) != below && !headings_.isEmpty())
            Q_EMIT headerDataChanged(Qt::Horizontal, 0, columnCount({}) - 1);
    }
    [[nodiscard]] QVariant data(const QModelIndex& index, int role) const override {
        if (cellAt(index) == nullptr) return {};
        const Cell& cell = *cellAt(index);
        const QPalette palette = QApplication::palette();
        if (role == Qt::DisplayRole) return cell.text;
        if (role == kBarRole) return cell.bar;
        if (role == Qt::ToolTipRole) return plainTip(cell.tip);
        if (role == Qt::ForegroundRole && cell.look == Cell::Look::warning) return warningColour(palette);
        if (role == Qt::ForegroundRole && cell.look == Cell::Look::faint)
            return palette.color(QPalette::PlaceholderText);
        return {};
    }

    int sorted_by = -1;
    bool descending = false;

private:
    /// Empty cells come last either way.
    [[nodiscard]] std::tuple<bool, double, QString> sortKey(const std::vector<Cell>& line) const {
        const Cell cell = sorted_by < std::ssize(line) ? line[sorted_by] : Cell();
        const double number = cell.number.value_or(0);
        return {cell.text.isEmpty() || std::isnan(number), std::isnan(number) ? 0 : number, cell.text.toLower()};
    }

    QStringList headings_;
    Cells given_, cells_;
    bool units_below_ = false;
};

void styleTable(QTableView& table) {
    table.verticalHeader()->hide();
    table.verticalHeader()->setDefaultSectionSize(table.fontMetrics().height() + 5);
    table.horizontalHeader()->setHighlightSections(false);
    table.horizontalHeader()->setDefaultAlignment(Qt::AlignLeft | Qt::AlignVCenter);
    table.horizontalHeader()->setResizeContentsPrecision(40);
    table.setAlternatingRowColors(true);
    table.setWordWrap(false);
    table.setTabKeyNavigation(false);
    table.setHorizontalScrollMode(QAbstractItemView::ScrollPerPixel);
}

TextTable::TextTable(QWidget* parent) : QTableView(parent), model_(new Model(this)) {
    QTableView::setModel(model_);
    styleTable(*this);
    setSelectionBehavior(SelectRows);
    setItemDelegate(new BarDelegate(this));
    connect(selectionModel(), &QItemSelectionModel::currentRowChanged, this, [this](const QModelIndex& current) {
        if (current.isValid() && !selecting_)
            Q_EMIT rowChosen(current.row(), current.siblingAtColumn(0).data().toString());
    });
}

void TextTable::setCells(const QStringList& headings, Cells cells) {
    const QString chosen = chosenName(*this);
    model_->set(headings, std::move(cells));
    if (model_->sorted_by >= 0 && !chosen.isEmpty()) selectName(chosen);
    horizontalHeader()->setSortIndicatorShown(model_->sorted_by >= 0);
    cell_widths_.resize(headings.size());
    for (int column = 0; column < headings.size(); ++column) cell_widths_[column] = sizeHintForColumn(column);
    fitColumns();
}

TextTable::Cell TextTable::cellAt(const QModelIndex& index) const {
    const Cell* cell = model_->cellAt(index);
    return cell != nullptr ? *cell : Cell();
}

int TextTable::widthOfColumn(int column, bool units_below) const {
    constexpr int kHeadingMarginPx = 10, kArrowPx = 14;
    return std::max(cell_widths_[column], fontMetrics().size(0, model_->heading(column, units_below)).width() +
                                              kHeadingMarginPx + (column == model_->sorted_by ? kArrowPx : 0));
}

bool TextTable::needsUnitsBelow() const {
    int width = 0;
    for (int column = 0; column < std::ssize(cell_widths_); ++column) width += widthOfColumn(column, false);
    return width > viewport()->width();
}

void TextTable::fitColumns() {
    const bool below = needsUnitsBelow();
    const bool changed = below != model_->unitsBelow();
    model_->setUnitsBelow(below);
    for (int column = 0; column < std::ssize(cell_widths_); ++column)
        setColumnWidth(column, widthOfColumn(column, below));
    if (changed) updateGeometries();
}

void TextTable::resizeEvent(QResizeEvent* event) {
    QTableView::resizeEvent(event);
    if (needsUnitsBelow() != model_->unitsBelow()) fitColumns();
}

void TextTable::makeSortable() {
    sortable_ = true;
    connect(horizontalHeader(), &QHeaderView::sectionClicked, this, &TextTable::sortBy);
}

void TextTable::sortBy(int column) {
    const bool again = model_->sorted_by == column;
    model_->sorted_by = again && model_->descending ? -1 : column;
    model_->descending = again && !model_->descending;
    const QString chosen = chosenName(*this);
    const int current_column = currentIndex().column();
    model_->sortAgain();
    if (chosen.isEmpty()) {
        selectionModel()->clear();
    } else {
        selectName(chosen);
        const QScopedValueRollback quiet(selecting_, true);
        selectionModel()->setCurrentIndex(currentIndex().siblingAtColumn(current_column),
                                          QItemSelectionModel::NoUpdate);
    }
    horizontalHeader()->setSortIndicatorShown(model_->sorted_by >= 0);
    horizontalHeader()->setSortIndicator(model_->sorted_by,
                                         model_->descending ? Qt::DescendingOrder : Qt::AscendingOrder);
    fitColumns();
}

void TextTable::selectName(const QString& name) {
    const QScopedValueRollback quiet(selecting_, true);
    const auto found = model_->match(model_->index(0, 0), Qt::DisplayRole, name, 1, Qt::MatchExactly);
    if (found.isEmpty()) return clearSelection();
    if (!selectionModel()->isRowSelected(found[0].row())) selectRow(found[0].row());
}

std::string TextTable::csv(char separator, bool selected_only) const {
    std::string text;
    for (int row = -1; row < model_->rowCount({}); ++row) {
        if (row >= 0 && selected_only && !selectionModel()->isRowSelected(row)) continue;
        std::vector<std::string> cells(model_->columnCount({}));
        for (int column = 0; column < model_->columnCount({}); ++column) {
            const QString cell = row < 0 ? model_->heading(column) : model_->index(row, column).data().toString();
            cells[column] = cell.toStdString();
        }
        text += csvLine(cells, separator);
    }
    return text;
}

void TextTable::keyPressEvent(QKeyEvent* event) {
    if (sortable_ && event->key() == Qt::Key_S && event->modifiers() == Qt::NoModifier)
        return sortBy(std::max(0, currentIndex().column()));
    if (!event->matches(QKeySequence::Copy)) return QTableView::keyPressEvent(event);
    QApplication::clipboard()->setText(qt(csv('\t', true)));
}

}  // namespace residua
