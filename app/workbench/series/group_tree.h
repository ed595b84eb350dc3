#pragma once

#include <QTreeWidget>

#include "core/series/settings.h"

namespace residua {

/// The groups of a series model with their patterns, and under them the metabolites' patterns that are not in it.
/// Patterns are dragged from group to group, or moved by the context menu; names and times are typed in place.
/// The groups of the macromolecule background follow, to be split, merged, unticked and given times of their own.
class GroupTree : public QTreeWidget {
    Q_OBJECT

public:
    GroupTree();

    /// `starts` are those of the background's groups, also if the settings leave them to the fit.
    void display(const SeriesSettings& settings, const std::vector<int>& starts);

    /// Into the group with this index; past the last group, out of the model; at -1, into a new group.
    void moveSelectedTo(int group);

    /// Both act on the current group of the background.
    void splitCurrent();
    void mergeCurrent();

Q_SIGNALS:
    void edited(const residua::SeriesSettings& settings);
    void refused(const QString& message);

protected:
    void dropEvent(QDropEvent* event) override;
    void contextMenuEvent(QContextMenuEvent* event) override;

private:
    void rebuild();
    void takeEntry(QTreeWidgetItem* item, int column);

    void addBackground();
    /// The number of an item among the background's groups; -1 for any other.
    [[nodiscard]] static int backgroundGroupOf(const QTreeWidgetItem* item);
    /// Hands on the settings with this change, or else what it throws.
    void change(const std::function<void(SeriesSettings&)>& edit);
    /// Likewise, with the borders held where they are.
    void changeBackground(const QTreeWidgetItem* item, const std::function<void(SeriesSettings&, std::size_t)>& edit);

    SeriesSettings settings_;
    std::vector<int> starts_;
};

}  // namespace residua
