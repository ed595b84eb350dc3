#pragma once

#include "core/data/dataset.h"

/// What was done to a dataset, kept as the ProcessingApplied list of NIfTI-MRS.
namespace residua {

/// Appends an entry to that list.
void recordProcessing(Dataset& dataset, const std::string& method, const std::string& details);

enum class Doubt { everything, water_scaling, worth_a_look };

/// Notes there why the data are not to be trusted, so that every later fit can say so.
void recordDoubt(Dataset& dataset, const std::string& warning, Doubt about = Doubt::everything);
[[nodiscard]] std::vector<std::string> recordedDoubts(const Dataset& dataset, Doubt about = Doubt::everything);

/// Whether any program has recorded this method, by its name in the standard.
[[nodiscard]] bool wasApplied(const Dataset& dataset, const std::string& method);
[[nodiscard]] bool wasApodised(const Dataset& dataset);

/// The details of that list, in a line.
[[nodiscard]] std::string processingRecord(const Dataset& dataset);

/// Carries over to data that were made from several scans what a later fit must know of one of them.
void inheritProvenance(Dataset& whole, const Dataset& part);

}  // namespace residua
