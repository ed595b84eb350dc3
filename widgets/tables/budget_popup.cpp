#include "widgets/tables/budget_popup.h"

#include <QApplication>
#include <QGridLayout>
#include <QLabel>
#include <QPainter>
#include <QScreen>

#include "core/report/result_text.h"
#include "core/solve/quantity_titles.h"
#include "widgets/style.h"

namespace residua {
namespace {

constexpr int kBudgetBarLetters = 26;

class BudgetBar : public QWidget {
public:
    BudgetBar(double share, int colour) : share_(share), colour_(colour) {
        setMinimumWidth(kBudgetBarLetters * fontMetrics().averageCharWidth());
    }

protected:
    void paintEvent(QPaintEvent* /*event*/) override {
        QPainter(this).fillRect(QRectF(0, 2, std::max(1.0, share_ * width()), height() - 4),
                                seriesColour(colour_, palette()));
    }

private:
    double share_;
    int colour_;
};

}  // namespace

BudgetPopup::BudgetPopup(const Row& row, QWidget* parent) : QFrame(parent, Qt::Popup) {
    setObjectName("budget");
    setAttribute(Qt::WA_DeleteOnClose);
    setFrameShape(QFrame::StyledPanel);
    auto* layout = new QGridLayout(this);
    layout->setVerticalSpacing(2);
    const auto addSentence = [&](const QString& text) {
        QLabel* label = plainLabel(text);
        layout->addWidget(label, layout->rowCount(), 0, 1, 3);
        return label;
    };
    const double sd = row.sd.value_or(0);
    const auto addBar = [&](const QString& title, double size, int colour, const QString& tip) {
        const int line = layout->rowCount();
        auto* name = new QLabel(title);
        name->setToolTip(tip);
        layout->addWidget(name, line, 0);
        layout->addWidget(new BudgetBar(size / sd, colour), line, 1);
        layout->addWidget(
            new QLabel(relativeSdPercent(row) ? QString("%1 %").arg(100 * size / std::abs(row.value), 0, 'f', 1)
                                              : QString::number(size, 'g', 2)),
            line, 2, Qt::AlignRight);
    };
    QFont bold = font();
    bold.setBold(true);
    addSentence(qt(row.name + ", " + titleOfQuantity(row) + ": " + formatEstimate(row)))->setFont(bold);
    for (const Cause cause : kCauses) {
        if (row.budget.sd(cause) > 0)
            addBar(qt(titleOf(cause)), row.budget.sd(cause), cause == Cause::noise ? 0 : 1, qt(remedyFor(cause)));
    }
    if (const double rest = square(sd) - square(row.budget.total()); rest > 1e-3 * square(sd))
        addBar(tr("Not broken down"), std::sqrt(rest), 1, {});
    addBar(tr("SD: all in quadrature"), sd, 2, qt(uncertaintyAdvice()));
    const Cause largest = std::ranges::max(kCauses, {}, [&](Cause cause) { return row.budget.sd(cause); });
    if (2 * row.budget.total() > sd)
        addSentence(tr("Largest part: %1. %2").arg(qt(titleOf(largest)), qt(remedyFor(largest))))
            ->setContentsMargins(0, 6, 0, 0);
    if (row.on_prior) addSentence(tr("The CRLB is small partly because a prior holds this value."));
}

void BudgetPopup::offerIn(TextTable& table) {
    const auto open = [&table](const QModelIndex& index) {
        const std::shared_ptr<const Row> row = table.cellAt(index).row;
        if (!row || !(row->sd.value_or(0) > 0) || QApplication::activePopupWidget() != nullptr) return;
        auto* popup = new BudgetPopup(*row, &table);
        popup->adjustSize();
        const QRect cell = table.visualRect(index).translated(table.viewport()->mapToGlobal(QPoint()));
        const QRect room = table.screen()->availableGeometry();
        popup->move(std::max(room.left(), std::min(cell.left(), room.right() - popup->width())),
                    cell.bottom() + popup->height() < room.bottom() ? cell.bottom() + 1 : cell.top() - popup->height());
        popup->show();
    };
    connect(&table, &QTableView::clicked, &table, open);
    connect(&table, &QTableView::activated, &table, open);
}

void BudgetPopup::mousePressEvent(QMouseEvent* /*event*/) {
    close();
}

}  // namespace residua
