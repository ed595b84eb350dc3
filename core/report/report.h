#pragma once

#include "core/project/project.h"
#include "core/report/html.h"
#include "core/solve/result.h"

namespace residua {

/// One self-contained HTML page: the verdict, the fit, the voxel and the results, and then the components, an MRSinMRS
/// table, a paragraph of methods and the settings. The scan's name is left out, since files are often named after
/// people. `figure` is HTML to show in place of the SVG plots.
[[nodiscard]] std::string reportHtml(const Scan& scan, const FitResult& result, const std::string& figure = {});

/// The settings of the recipe and of its method under their saved keys, with a row for each peak or step. What is unset
/// is left out, and so is the basis.
[[nodiscard]] HtmlRows settingsRows(Recipe recipe);

}  // namespace residua
