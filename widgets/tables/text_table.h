#pragma once

#include <QTableView>
#include <memory>
#include <optional>
#include <vector>

namespace residua {

struct Row;

/// A read-only table of texts. Ctrl+C copies the selected rows for a spreadsheet.
class TextTable : public QTableView {
    Q_OBJECT

public:
    struct Cell {
        QString text;
        QString tip{};
        enum class Look { plain, faint, warning } look = Look::plain;
        std::optional<double> number{};    ///< What it is sorted by, in place of its text.
        double bar = 0;                    ///< The share of the cell that a bar fills.
        std::shared_ptr<const Row> row{};  ///< The result that it shows, if any.
    };
    using Cells = std::vector<std::vector<Cell>>;

    explicit TextTable(QWidget* parent = nullptr);

    /// Keeps the selection if the shape stays the same.
    void setCells(const QStringList& headings, Cells cells);
    [[nodiscard]] Cell cellAt(const QModelIndex& index) const;
    void selectName(const QString& name);
    /// A click on a heading then sorts by it, upwards, then downwards, then not at all. So does S, by the current
    /// column.
    void makeSortable();

    /// The headings and the rows, all or those selected, as CSV.
    [[nodiscard]] std::string csv(char separator = ',', bool selected_only = false) const;

Q_SIGNALS:
    /// The user chose a row; `name` is the text of its first cell.
    void rowChosen(int row, const QString& name);

protected:
    void keyPressEvent(QKeyEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;

private:
    class Model;

    void sortBy(int column);
    [[nodiscard]] int widthOfColumn(int column, bool units_below) const;
    /// Whether the columns fit only if the headings have their units on a second line.
    [[nodiscard]] bool needsUnitsBelow() const;
    void fitColumns();

    Model* model_;
    std::vector<int> cell_widths_;
    bool selecting_ = false;
    bool sortable_ = false;
};

/// The compact look that all tables share.
void styleTable(QTableView& table);

}  // namespace residua
