#pragma once

#include <array>

#include "core/peaks/prior_knowledge.h"
#include "widgets/tables/edit_table.h"

namespace residua {

/// Prior knowledge with a row per peak. Each cell's symbol and tint tell free, fixed, bounded and linked apart.
class PeakTable : public EditTable {
    Q_OBJECT

public:
    explicit PeakTable(QWidget* parent = nullptr);

    void setPeaks(const PeakSettings& settings, const Acquisition& acquisition);

Q_SIGNALS:
    void edited(const residua::PeakSettings& settings);

protected:
    void contextMenuEvent(QContextMenuEvent* event) override;

private:
    void drawIcons();
    void enterCell(PeakSettings& settings, int row, int column, const std::string& text) const;

    /// Changes the constraint of every selected cell, as one edit.
    void changeSelected(const std::function<void(Constraint&, Quantity, const Peak&)>& change);

    PeakSettings settings_;
    Acquisition acquisition_;
    // Kept, because a cell with a new icon is repainted.
    std::optional<QPalette> icons_palette_;
    std::array<QIcon, 4> symbols_;
    std::vector<QIcon> swatches_;
};

}  // namespace residua
