#pragma once

#include <span>

#include "core/io/header_fields.h"
#include "core/io/recording.h"

namespace residua {

/// The numbers on a line, separated by blanks, tabs, semicolons or commas, with decimal points or commas. Empty if
/// anything else is on it.
[[nodiscard]] std::vector<double> numbersOn(std::string_view line);

/// Consecutive real-imaginary pairs as FIDs of equal length.
[[nodiscard]] Eigen::MatrixXcf pairsToFids(std::span<const double> values, double count = 1);

/// The acquisition as `key: value` texts, for the comment fields of formats that have no place for all of it.
[[nodiscard]] std::vector<std::string> acquisitionComments(const Dataset& dataset);

/// Takes from such comments what the dataset does not have yet.
void readAcquisitionComments(const HeaderFields& comments, Dataset& dataset);

/// Whether text above the numbers is a title, as opposed to a row of them with a bad cell.
[[nodiscard]] bool isTitle(std::string_view line);

}  // namespace residua
