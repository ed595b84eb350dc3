#pragma once

#include <functional>

#include "core/io/recording.h"

/// NIfTI-MRS (Clarke et al., Magn Reson Med 2022;88:2358).
namespace residua {

/// Of the header extension, only the standard's technical keys are kept, so nothing that names a patient, an
/// institution or a scanner can reach a project or an export. A file with no extension takes the keys from the JSON
/// text that `sidecar` gives.
[[nodiscard]] Dataset decodeNiftiMrs(std::string bytes, const std::function<std::string()>& sidecar = {});

/// Uncompressed NIfTI-2 with complex64 samples.
[[nodiscard]] std::string encodeNiftiMrs(const Dataset& dataset);

/// Throws Error if the begin time or the centre differs between the spectra, since a Dataset has one of each.
void requireOneAxis(const Dataset& dataset);

/// The gzip of encodeNiftiMrs() for a grid like `like`, whose samples come a few time points at a time:
/// rows(first, count) has a column for each voxel. It is called on several threads.
[[nodiscard]] std::string gzippedGrid(const Dataset& like, const std::function<Eigen::MatrixXcf(Index, Index)>& rows);

}  // namespace residua
