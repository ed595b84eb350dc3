#pragma once

#include "core/peaks/picking/names.h"

namespace residua {

/// Turns the lines that a model leaves in a spectrum into named peaks, with bounds that keep each on its line.
///
/// The first peak has a free phase and shape, and switches the background on. Later ones share its shape, and its
/// phase, inverted or not, if their lines do. In an FID they always share it, and the begin time is fitted.
class Picker {
public:
    /// `model` holds the peaks so far, with their fitted values as starts.
    Picker(const Fid& data, PeakSettings model);

    /// The line within `reach_ppm` of a click.
    [[nodiscard]] Peak at(double ppm, double reach_ppm);
    /// The lines in the range that stand `sigmas` noise SDs above their surroundings and clear of the peaks, tallest
    /// first.
    [[nodiscard]] std::vector<Peak> next(PpmRange range, double sigmas, std::size_t most);

private:
    [[nodiscard]] Peak peakOn(SeenLine line, const PeakSettings& beside) const;

    PeakSettings model_;
    Fid unexplained_;
    LineFinder finder_;
    PeakNamer namer_;
};

/// Appends a peak that a Picker made for data of this acquisition.
void addPicked(PeakSettings& settings, Peak peak, const Acquisition& acquisition);

inline constexpr std::size_t kMostPickedPeaks = 30;

/// Appends all that Picker::next() finds, and returns how many. If they are the first peaks, and a taller line such as
/// water lies outside `range`, the fit is limited to that range.
std::size_t pickPeaks(const Fid& data, PpmRange range, double sigmas, PeakSettings& settings);

}  // namespace residua
