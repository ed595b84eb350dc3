#pragma once

#include "core/io/recording.h"

/// NIfTI-MRS (Clarke et al., Magn Reson Med 2022;88:2358).
namespace residua {

/// Of the header extension, only the standard's technical keys are kept, so nothing that names a patient, an
/// institution or a scanner can reach a project or an export.
[[nodiscard]] Dataset decodeNiftiMrs(std::string bytes);

/// Uncompressed NIfTI-2 with complex64 samples.
[[nodiscard]] std::string encodeNiftiMrs(const Dataset& dataset);

/// Appends an entry to the standard's ProcessingApplied list.
void recordProcessing(Dataset& dataset, const std::string& method, const std::string& details);

/// Notes there why the data are not to be trusted, so that every later fit can say so.
void recordDoubt(Dataset& dataset, const std::string& warning);
[[nodiscard]] std::vector<std::string> recordedDoubts(const Dataset& dataset);

/// Whether any program has recorded an apodisation.
[[nodiscard]] bool wasApodised(const Dataset& dataset);

/// The details of that list, in a line.
[[nodiscard]] std::string processingRecord(const Dataset& dataset);

}  // namespace residua
