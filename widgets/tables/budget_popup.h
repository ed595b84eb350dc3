#pragma once

#include <QFrame>

#include "core/solve/result.h"
#include "widgets/tables/text_table.h"

namespace residua {

/// The parts of a value's SD as bars, and what makes the largest one smaller. Any click or Escape closes it.
class BudgetPopup : public QFrame {
    Q_OBJECT

public:
    BudgetPopup(const Row& row, QWidget* parent);

    /// A click on a cell that has a row with an SD, or Enter there, then opens one.
    static void offerIn(TextTable& table);

protected:
    void mousePressEvent(QMouseEvent* event) override;
};

}  // namespace residua
