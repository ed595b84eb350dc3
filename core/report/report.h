#pragma once

#include "core/project/project.h"
#include "core/solve/result.h"

namespace residua {

/// One self-contained HTML page: the verdict, the fit, the voxel and the results, and then the components, an MRSinMRS
/// table, a paragraph of methods and the settings. The scan's name is left out, since files are often named after
/// people. `figure` is HTML to show in place of the SVG plots.
[[nodiscard]] std::string reportHtml(const Scan& scan, const FitResult& result, const std::string& figure = {});

}  // namespace residua
