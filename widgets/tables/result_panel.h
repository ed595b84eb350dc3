#pragma once

#include <QTabWidget>

#include "core/solve/result.h"
#include "widgets/tables/text_table.h"

class QLabel;
class QPlainTextEdit;

namespace residua {

class ChartView;
class CorrelationPlot;

/// A result as a table, with its verdict, findings, correlations and notes, and whether it is up to date.
class ResultPanel : public QTabWidget {
    Q_OBJECT

public:
    explicit ResultPanel(QWidget* parent = nullptr);

    void setResult(const FitResult& result);

    /// Greys the result, which no longer matches its inputs.
    void setStale(const QString& status);

    /// Removes the result and says why.
    void setMessage(const QString& message, bool is_error = false);

    void showCharts() { setCurrentIndex(1); }
    /// For an owner that shows the charts elsewhere.
    void hideCharts() { with_charts_ = false; }

    [[nodiscard]] TextTable& table() const { return *table_; }

    void setStatus(const QString& text, bool warning = false);

Q_SIGNALS:
    /// The user pressed a finding's button. There are buttons only if this is connected.
    void fixWanted(const residua::Fix& fix);

private:
    void showFindings(std::vector<Finding> findings);
    void removeFixes();
    void setWarning(const QString& text);

    TextTable* table_;
    QLabel* status_;
    QLabel* derived_;
    QLabel* overall_;
    QPlainTextEdit* warning_;
    QWidget* fixes_;
    QPlainTextEdit* notes_;
    CorrelationPlot* correlations_;
    ChartView* charts_;
    bool with_charts_ = true;
};

/// The heading for a quantity of the results.
[[nodiscard]] QString quantityTitle(const Row& row);

[[nodiscard]] TextTable::Cell cellOf(const Row* row);

}  // namespace residua
