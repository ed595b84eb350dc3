#include "app/workbench/series/series_editor.h"

#include "core/series/series_design.h"

namespace residua {
namespace {

/// Data with more spectra get no rows, since the table is rebuilt after each edit.
constexpr Index kMostSeriesRows = 4096;

}  // namespace

SeriesEditor::SeriesEditor(const Document& document, Form<Recipe>::Commit commit,
                           std::function<const FitResult*()> last_result)
    : document_(document), commit_(std::move(commit)), last_result_(std::move(last_result)) {}

void SeriesEditor::edit(const QString& label, const std::function<void(SeriesSettings&)>& change) {
    commit_(label, [&](Recipe& recipe) { change(recipe.series); });
}

std::vector<SeriesRow> SeriesEditor::rows() const {
    const Signals* prepared = document_.prepared();
    if (prepared == nullptr || prepared->data->voxels() > 1 || prepared->data->count() > kMostSeriesRows) return {};
    std::vector<SeriesRow> rows = document_.recipe().series.rows;
    if (std::ssize(rows) == prepared->data->count()) return rows;
    rows.clear();
    for (const Fid& fid : prepared->data->fids()) rows.push_back(rowFromHeader(fid.acquisition));
    return rows;
}

std::vector<int> SeriesEditor::backgroundStarts() const {
    const SeriesSettings& settings = document_.recipe().series;
    if (!settings.background_starts.empty()) return settings.background_starts;
    const BackgroundTable table = fittedBackground() != nullptr ? *fittedBackground() : publishedBackground();
    return table.grid == settings.grid ? table.starts : std::vector{0};
}

const BackgroundTable* SeriesEditor::fittedBackground() const {
    const FitResult* last = last_result_();
    return last != nullptr ? std::any_cast<BackgroundTable>(&last->details) : nullptr;
}

}  // namespace residua
