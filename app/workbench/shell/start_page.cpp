#include "app/workbench/shell/start_page.h"

#include <QCommandLinkButton>
#include <QListWidget>

#include "app/workbench/common/dialogs.h"
#include "core/examples/examples.h"

namespace residua {
namespace {

constexpr QSize kExamplePicture(230, 110);
constexpr int kStartGapPx = 12;

QLabel* startHeading(const QString& text, double scale) {
    QLabel* label = plainLabel(text);
    QFont font = label->font();
    font.setPointSizeF(scale * font.pointSizeF());
    font.setBold(true);
    label->setFont(font);
    return label;
}

/// One click opens an item, and so does Return.
void onChosen(QListWidget& list, const std::function<void(const QString&)>& open) {
    const auto chosen = [open](const QListWidgetItem* item) {
        if (item != nullptr && item->flags().testFlag(Qt::ItemIsEnabled)) open(item->data(Qt::UserRole).toString());
    };
    QObject::connect(&list, &QListWidget::itemClicked, &list, chosen);
    auto* enter = new QShortcut(&list);
    enter->setKeys({Qt::Key_Return, Qt::Key_Enter});
    enter->setContext(Qt::WidgetShortcut);
    QObject::connect(enter, &QShortcut::activated, &list, [&list, chosen] { chosen(list.currentItem()); });
    list.viewport()->setCursor(Qt::PointingHandCursor);
    list.setFrameShape(QFrame::NoFrame);
    list.setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
}

}  // namespace

StartPage::StartPage(ProjectFiles& files) : files_(files), recent_(new QListWidget), examples_(new QListWidget) {
    setObjectName("start");
    setBackgroundRole(QPalette::Base);
    setAutoFillBackground(true);
    recent_->setObjectName("recent");
    recent_->setAccessibleName(tr("Recent"));
    recent_->setSpacing(2);
    recent_->setTextElideMode(Qt::ElideMiddle);
    onChosen(*recent_, [this](const QString& name) { files_.open({pathOf(name)}); });
    examples_->setObjectName("examples");
    examples_->setAccessibleName(tr("Examples"));
    examples_->setViewMode(QListView::IconMode);
    examples_->setMovement(QListView::Static);
    examples_->setResizeMode(QListView::Adjust);
    examples_->setWordWrap(true);
    examples_->setIconSize(kExamplePicture);
    examples_->setGridSize(kExamplePicture + QSize(24, 3 * fontMetrics().height()));
    for (const Example& example : examples()) {
        auto* item = new QListWidgetItem(QPixmap(":/docs/images/examples/" + qt(example.key) + ".png"),
                                         qt(example.title).replace(" T ", QString(QChar::Nbsp) + "T "), examples_);
        item->setData(Qt::UserRole, qt(example.key));
        item->setSizeHint(examples_->gridSize() - QSize(8, 4));
    }
    onChosen(*examples_, [this](const QString& key) { files_.openExample(key.toStdString()); });

    auto* layout = new QGridLayout(this);
    layout->setContentsMargins(28, 14, 16, 0);
    layout->addWidget(startHeading(tr("What would you like to do?"), 1.7), 0, 0, 1, 2);
    layout->addLayout(makeJobs(), 1, 0, 1, 2);
    layout->addWidget(startHeading(tr("Recent"), 1.2), 2, 0);
    layout->addWidget(startHeading(tr("Examples"), 1.2), 2, 1);
    layout->addWidget(recent_, 3, 0);
    layout->addWidget(examples_, 3, 1);
    layout->setColumnStretch(0, 1);
    layout->setColumnStretch(1, 4);
    layout->setRowStretch(3, 1);
    layout->setVerticalSpacing(kStartGapPx);
}

QLayout* StartPage::makeJobs() {
    auto* row = new QHBoxLayout;
    row->setSpacing(kStartGapPx);
    for (const auto& [title, text, key] :
         {std::tuple{tr("Fit a spectrum"),
                     tr("Open a scanner's file. Its water reference is found, and it is processed and fitted."), ""},
          {tr("Build an MM spectrum"),
           tr("Open a metabolite-nulled scan, remove what is left of the metabolites, and add it to a basis."),
           "macromolecules"},
          {tr("Map a grid"), tr("Open an MRSI grid or its k-space, and make maps of the metabolites and their CRLBs."),
           ""}}) {
        auto* job = new QCommandLinkButton(title, text);
        job->setObjectName(title);
        job->setIcon({});
        job->setStyleSheet(
            "QCommandLinkButton { border: 1px solid palette(mid); border-radius: 6px; background: "
            "palette(alternate-base) }"
            "QCommandLinkButton:hover, QCommandLinkButton:focus { border: 2px solid palette(highlight) }");
        job->setCursor(Qt::PointingHandCursor);
        connect(job, &QPushButton::clicked, this, [this, job, workspace = QString(key)] {
            const std::vector<Path> paths = askOpenMany(this, job->text());
            if (paths.empty()) return;
            Q_EMIT jobChosen(workspace);
            files_.open(paths);
        });
        row->addWidget(job, 1);
    }
    return row;
}

void StartPage::showEvent(QShowEvent* /*event*/) {
    recent_->clear();
    for (const QString& name : ProjectFiles::recent()) {
        const QFileInfo file(name);
        auto* item =
            new QListWidgetItem(file.fileName() + QChar::LineSeparator + "    " + file.dir().dirName(), recent_);
        item->setData(Qt::UserRole, name);
        item->setToolTip(plainTip(name));
    }
    if (recent_->count() == 0) (new QListWidgetItem(tr("Nothing yet"), recent_))->setFlags({});
}

}  // namespace residua
