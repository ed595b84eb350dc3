#include "app/workbench/series/group_tree.h"

#include <QDropEvent>
#include <QMenu>
#include <QScrollBar>
#include <set>

#include "core/base/message.h"
#include "core/peaks/sheet/constraint_text.h"
#include "widgets/style.h"

namespace residua {
namespace {

constexpr int kPatternsRole = Qt::UserRole, kBackgroundRole = Qt::UserRole + 1;

}  // namespace

GroupTree::GroupTree() {
    setHeaderLabels({tr("Group and its patterns"), tr("T1 (ms)"), tr("T2 (ms)")});
    setToolTip(
        tr("Drag patterns onto a group to make them share its T1 and T2; the right mouse button does the same. Type a "
           "time as "
           "1400 [900 .. 2000], as =1400 to fix it, or as another group's name to share only that time."));
    setSelectionMode(ExtendedSelection);
    setDragDropMode(DragDrop);
    setDefaultDropAction(Qt::CopyAction);
    connect(this, &QTreeWidget::itemChanged, this, &GroupTree::takeEntry);
}

void GroupTree::display(const SeriesSettings& settings, const std::vector<int>& starts) {
    if (topLevelItemCount() > 0 && settings == settings_ && starts == starts_) return;
    std::tie(settings_, starts_) = std::tie(settings, starts);
    // Not at once: an item of this tree may be in the middle of reporting its own edit.
    QMetaObject::invokeMethod(this, &GroupTree::rebuild, Qt::QueuedConnection);
}

void GroupTree::rebuild() {
    const QSignalBlocker quiet(this);
    QStringList open;
    for (int row = 0; row < topLevelItemCount(); ++row) {
        if (topLevelItem(row)->isExpanded()) open << topLevelItem(row)->text(0);
    }
    const int scrolled = verticalScrollBar()->value();
    clear();
    const auto addPatterns = [](QTreeWidgetItem* parent, const QString& text, const QStringList& patterns) {
        auto* item = new QTreeWidgetItem(parent, {text});
        item->setData(0, kPatternsRole, patterns);
        return item;
    };
    std::set<std::string> placed;
    for (const RelaxationGroup& group : settings_.groups) {
        auto* item = new QTreeWidgetItem(
            this, {qt(group.name), qt(formatConstraint(group.t1_ms)), qt(formatConstraint(group.t2_ms))});
        item->setFlags((item->flags() | Qt::ItemIsEditable) & ~Qt::ItemIsDragEnabled);
        for (const std::string& pattern : group.patterns) addPatterns(item, qt(pattern), {qt(pattern)});
        placed.insert(group.patterns.begin(), group.patterns.end());
    }
    auto* rest = new QTreeWidgetItem(this, {tr("Not in the model")});
    rest->setFlags(rest->flags() & ~Qt::ItemIsDragEnabled);
    for (const auto* list : {&std::as_const(settings_.own), &builtInMetabolites()}) {
        for (const Metabolite& metabolite : *list) {
            QStringList missing;
            for (const std::string& pattern : patternsOf(metabolite)) {
                if (placed.insert(pattern).second) missing << qt(pattern);
            }
            if (missing.isEmpty()) continue;
            QTreeWidgetItem* item = addPatterns(rest, qt(metabolite.name), missing);
            for (const QString& pattern : metabolite.groups.size() > 1 ? missing : QStringList())
                addPatterns(item, pattern, {pattern});
        }
    }
    addBackground();
    for (int row = 0; row < topLevelItemCount(); ++row)
        topLevelItem(row)->setExpanded(open.contains(topLevelItem(row)->text(0)));
    for (int column = 0; column < 3; ++column) resizeColumnToContents(column);
    verticalScrollBar()->setValue(scrolled);
}

void GroupTree::addBackground() {
    if (settings_.background == BackgroundModel::none || settings_.background == BackgroundModel::given) return;
    auto* parent = new QTreeWidgetItem(this, {tr("Macromolecules")});
    parent->setFlags(parent->flags() & ~Qt::ItemIsDragEnabled & ~Qt::ItemIsDropEnabled);
    const BackgroundGrid& grid = settings_.grid;
    for (std::size_t k = 0; k < starts_.size(); ++k) {
        const BackgroundGroup own = k < settings_.background_groups.size() && !settings_.background_starts.empty()
                                        ? settings_.background_groups[k]
                                        : BackgroundGroup();
        const int last = (k + 1 < starts_.size() ? starts_[k + 1] : grid.lines) - 1;
        auto* item = new QTreeWidgetItem(
            parent, {qt(fmt::format("MM{}: {:.2f}–{:.2f} ppm", k + 1, grid.ppmOf(starts_[k]), grid.ppmOf(last))),
                     qt(formatConstraint(own.t1_ms.value_or(settings_.background_t1_ms))),
                     qt(formatConstraint(own.t2_ms.value_or(settings_.background_t2_ms)))});
        item->setFlags((item->flags() | Qt::ItemIsEditable | Qt::ItemIsUserCheckable) & ~Qt::ItemIsDragEnabled &
                       ~Qt::ItemIsDropEnabled);
        item->setCheckState(0, own.used ? Qt::Checked : Qt::Unchecked);
        item->setData(0, kBackgroundRole, static_cast<int>(k + 1));
        item->setToolTip(0, tr("Untick it to fit without its lines. The right mouse button splits and merges."));
    }
}

int GroupTree::backgroundGroupOf(const QTreeWidgetItem* item) {
    return item == nullptr ? -1 : item->data(0, kBackgroundRole).toInt() - 1;
}

void GroupTree::change(const std::function<void(SeriesSettings&)>& edit) {
    try {
        SeriesSettings changed = settings_;
        edit(changed);
        Q_EMIT edited(changed);
    } catch (const Error& error) {
        Q_EMIT refused(error.what());
    }
    QMetaObject::invokeMethod(this, &GroupTree::rebuild, Qt::QueuedConnection);
}

void GroupTree::changeBackground(const QTreeWidgetItem* item,
                                 const std::function<void(SeriesSettings&, std::size_t)>& edit) {
    const int group = backgroundGroupOf(item);
    if (group < 0) return;
    change([&](SeriesSettings& s) {
        if (s.background_starts.empty()) s.background_groups.clear();
        s.background_starts = starts_;
        s.background_groups.resize(starts_.size());
        edit(s, group);
    });
}

void GroupTree::splitCurrent() {
    changeBackground(currentItem(), splitBackgroundGroup);
}

void GroupTree::mergeCurrent() {
    changeBackground(currentItem(), mergeBackgroundGroups);
}

void GroupTree::takeEntry(QTreeWidgetItem* item, int column) {
    const std::string text = item->text(column).trimmed().toStdString();
    changeBackground(item, [&](SeriesSettings& s, std::size_t group) {
        BackgroundGroup& own = s.background_groups[group];
        own.used = item->checkState(0) == Qt::Checked;
        if (column > 0)
            (column == 1 ? own.t1_ms : own.t2_ms) =
                text.empty() ? std::nullopt : std::optional(parseConstraint(text, Quantity::amplitude, {}));
    });
    const int row = indexOfTopLevelItem(item);
    if (row < 0 || row >= std::ssize(settings_.groups)) return;
    change([&](SeriesSettings& s) {
        std::vector<RelaxationGroup>& groups = s.groups;
        std::vector<std::string> names(groups.size());
        std::ranges::transform(groups, names.begin(), &RelaxationGroup::name);
        if (column == 0) checkPeakName(text);
        for (RelaxationGroup& group : groups) {
            for (Constraint* time : {&group.t1_ms, &group.t2_ms})
                time->source = column == 0 && time->source == names[row] ? text : time->source;
        }
        if (column == 0) groups[row].name = text;
        if (column > 0)
            (column == 1 ? groups[row].t1_ms : groups[row].t2_ms) = parseConstraint(text, Quantity::amplitude, names);
    });
}

void GroupTree::moveSelectedTo(int group) {
    std::vector<std::string> moved;
    for (const QTreeWidgetItem* item : selectedItems()) {
        for (const QString& pattern : item->data(0, kPatternsRole).toStringList()) {
            if (std::ranges::count(moved, pattern.toStdString()) == 0) moved.push_back(pattern.toStdString());
        }
    }
    if (moved.empty()) return;
    std::vector<RelaxationGroup> groups = settings_.groups;
    for (RelaxationGroup& each : groups)
        std::erase_if(each.patterns,
                      [&](const std::string& pattern) { return std::ranges::count(moved, pattern) > 0; });
    if (group >= 0 && group < std::ssize(groups))
        groups[group].patterns.insert(groups[group].patterns.end(), moved.begin(), moved.end());
    std::erase_if(groups, [](const RelaxationGroup& each) { return each.patterns.empty(); });
    std::string name = moved[0];
    while (std::ranges::count(groups, name, &RelaxationGroup::name) > 0) name += "_2";
    if (group < 0) groups.push_back({name, moved});
    change([&](SeriesSettings& s) { s.groups = groups; });
}

void GroupTree::dropEvent(QDropEvent* event) {
    QTreeWidgetItem* target = itemAt(event->position().toPoint());
    while (target != nullptr && target->parent() != nullptr) target = target->parent();
    moveSelectedTo(indexOfTopLevelItem(target));
    event->setDropAction(Qt::IgnoreAction);  // the tree is rebuilt from the model, so Qt must not move any item itself
    stopAutoScroll();
    setState(NoState);
}

void GroupTree::contextMenuEvent(QContextMenuEvent* event) {
    auto* menu = new QMenu(this);
    menu->setAttribute(Qt::WA_DeleteOnClose);
    if (backgroundGroupOf(currentItem()) >= 0) {
        menu->addAction(tr("Split this group"), this, &GroupTree::splitCurrent);
        menu->addAction(tr("Merge it with the next"), this, &GroupTree::mergeCurrent);
        return menu->popup(event->globalPos());
    }
    menu->addAction(tr("Move to a new group"), this, [this] { moveSelectedTo(-1); });
    QMenu* into = menu->addMenu(tr("Move to"));
    for (int row = 0; row <= std::ssize(settings_.groups); ++row)
        into->addAction(topLevelItem(row)->text(0).replace('&', "&&"), this, [this, row] { moveSelectedTo(row); });
    menu->popup(event->globalPos());
}

}  // namespace residua
