#include "app/workbench/common/result_window.h"

#include <QDialog>
#include <QDialogButtonBox>
#include <QPushButton>
#include <QVBoxLayout>

#include "app/workbench/common/dialogs.h"
#include "app/workbench/common/publishing.h"
#include "core/report/result_text.h"
#include "widgets/plots/chart_view.h"
#include "widgets/tables/result_panel.h"

namespace residua {

void showResultWindow(QWidget* parent, const QString& title, const FitResult& result) {
    auto* window = new QDialog(parent);
    window->setAttribute(Qt::WA_DeleteOnClose);
    window->setObjectName("result window");
    window->setWindowTitle(title);
    window->resize(820, 560);
    auto* panel = new ResultPanel;
    panel->setResult(result);
    if (!result.charts.empty()) panel->setCurrentIndex(1);
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Close);
    QObject::connect(buttons, &QDialogButtonBox::rejected, window, &QDialog::reject);
    QObject::connect(
        buttons->addButton(QCoreApplication::translate("Dialogs", "Export…"), QDialogButtonBox::ActionRole),
        &QPushButton::clicked, window, [=] {
            saveAs(window, title, "CSV (*.csv);;SVG (*.svg);;PDF (*.pdf);;PNG (*.png)", [&](const Path& path) {
                const std::string extension = extensionOf(path);
                if (extension != ".png" && extension != ".pdf" && extension != ".svg") return resultsCsv({result});
                return panel->findChild<ChartPlot*>()->exported(figureFormatFor(path)).toStdString();
            });
        });
    auto* layout = new QVBoxLayout(window);
    layout->addWidget(panel);
    layout->addWidget(buttons);
    window->show();
}

}  // namespace residua
