#pragma once

#include "app/cli/arguments.h"
#include "core/analysis/analysis.h"
#include "core/project/project.h"

/// The flags that several commands have, and the run that all fitting commands share.
namespace residua {

[[nodiscard]] Options readOptions();
/// What the user may say about a scan for any method.
[[nodiscard]] Options scanOptions();
/// The sequence and the times, for commands that have no such flags of their own.
[[nodiscard]] Options protocolOptions();
[[nodiscard]] Recipe withProtocolFlags(const Arguments& arguments, Recipe recipe);
[[nodiscard]] Options stepOptions();

/// How a table of results is printed and saved.
[[nodiscard]] Options tableOptions();

/// --sensitivity and --resample.
[[nodiscard]] Options scrutinyOptions();
/// Throws UsageError if one of those flags cannot apply to this method, or to anything but the fit of `one_spectrum`.
void requireScrutinyApplies(const Arguments& arguments, Method method, bool one_spectrum);

/// How results are chosen, printed and saved.
[[nodiscard]] Options resultOptions();

/// The flags that save a recipe, a project or a report.
[[nodiscard]] Options savingOptions();
/// Masks and the body coil's scan, which readScan() reads.
[[nodiscard]] Options gridOptions();
/// Reading, steps and results.
[[nodiscard]] Options fitOptions();
/// --output and --mask, for commands that can make maps.
[[nodiscard]] Options mapOptions();

/// The recipe with the reading, step and spectrum flags applied; steps are appended.
[[nodiscard]] Recipe withSharedFlags(const Arguments& arguments, Recipe recipe = {});

/// Reads --anatomy if it is given, and refuses an image that cannot be laid over the scan.
void attachAnatomy(const Arguments& arguments, Scan& scan);

/// Reads `file`, and --water and --ecc if they are given.
[[nodiscard]] Scan readScan(const Arguments& arguments, const Path& file, Recipe recipe);

/// Names a water reference that lies beside the file, if the scan has none.
void hintAtWater(const Console& console, const Path& file, const Scan& scan);

/// Every FID of these files, after the recipe's steps.
[[nodiscard]] std::vector<Fid> readSpectra(const std::vector<std::string>& files, const Recipe& recipe);

/// Sets one of the spectra's times from a flag that lists them in ms, if it is given.
void overrideTimes(const Arguments& arguments, const std::string& flag, std::optional<double> Acquisition::*time,
                   std::vector<Fid>& spectra);

/// Files to write, with their contents. They are written together once everything has succeeded.
using Outputs = std::vector<std::pair<Path, std::string>>;

/// Throws UsageError if one of them would replace an input.
void writeOutputs(const Arguments& arguments, const Outputs& outputs);

/// Adds the files of savingOptions(): the project, its first scan's recipe, and the report on its last scan.
void addSavedSettings(const Arguments& arguments, const Project& project, const FitResult& result, Outputs& outputs);

/// Adds the files that a command makes from its result.
using ExtraOutputs = std::function<void(const Signals& prepared, const FitResult& result, Outputs& outputs)>;

/// Returns work(), and puts the file's name in front of any Error that it throws.
template <class Work>
auto whileAnalysing(const Path& file, const Work& work) {
    try {
        return work();
    } catch (const Error& error) {
        throw Error(say("Cannot analyse {0}: {1}", file.string(), error.what()));
    }
}

/// Runs the scan's recipe, then prints and saves as the flags say. Maps and reconstructions go to --output.
void fitAndReport(const Arguments& arguments, const Console& console, Scan scan, const ExtraOutputs& extra = {});

/// Prints results that were got some other way, and writes `outputs` and the --csv file.
void report(const Arguments& arguments, const Console& console, const std::vector<FitResult>& results,
            Outputs outputs = {});

/// Writes the maps into the output folder, and returns their means and pictures.
[[nodiscard]] FitResult exportedMaps(const Arguments& arguments, const Scan& scan, const MapSet& maps,
                                     const Dataset& prepared);

}  // namespace residua
