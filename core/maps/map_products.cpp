#include "core/maps/map_products.h"

#include <set>

#include "core/base/csv.h"
#include "core/base/folders.h"
#include "core/base/text.h"
#include "core/imaging/noise_draws.h"
#include "core/io/nifti/nifti_image.h"
#include "core/io/nifti/nifti_mrs.h"
#include "core/maps/tissues.h"

namespace residua {
namespace {

/// A metabolite is missing from a grid if its median SD exceeds the first; a voxel still shows it below the second.
constexpr float kMissingSdPercent = 40, kShownSdPercent = 15;
/// A regression needs this many voxels, and this SD in their share of grey matter.
constexpr Index kLeastRegressedVoxels = 10;
constexpr double kLeastGreySpread = 0.05;

/// The start of each name's files. Names that would share one keep their own letters, and if need be get a number.
std::map<std::string, std::string> fileStemsOf(const MapSet& set) {
    std::map<std::string, std::string> stems;
    for (const Map& map : set.maps) stems[map.name] = safeFileName(map.name == kOverall ? "overall" : map.name);
    for (const bool numbered : {false, true}) {
        const auto before = stems;
        for (int number = 0; auto& [name, stem] : stems) {
            if (std::ranges::count(before, lowered(stem), [](const auto& other) { return lowered(other.second); }) == 1)
                continue;
            for (std::size_t k = 0; !numbered && name.size() == stem.size() && k < stem.size(); ++k) {
                if (!isPlainAscii({&name[k], 1})) stem[k] = name[k];
            }
            if (numbered) stem.insert(0, fmt::format("{}_", ++number));
        }
    }
    return stems;
}

void addPureTissues(const MapSet& set, const Map& map, std::vector<Index> voxels, FitResult& result) {
    const Map* grey = set.find(kOverall, kTissueKeys[0]);
    const Map* white = set.find(kOverall, kTissueKeys[1]);
    if (grey == nullptr || white == nullptr || (map.quantity != "ratio" && map.quantity != "concentration")) return;
    const Eigen::ArrayXf shares = grey->values.values / (grey->values.values + white->values.values);
    std::erase_if(voxels, [&](Index voxel) { return !std::isfinite(shares[voxel]); });
    const double count = real(voxels.size());
    if (count < kLeastRegressedVoxels) return;
    const ArrayXd x = shares(voxels).cast<double>();
    const ArrayXd y = map.values.values(voxels).cast<double>();
    const double spread = (x - x.mean()).square().sum();
    if (spread < count * square(kLeastGreySpread)) return;
    const double slope = ((x - x.mean()) * y).sum() / spread;
    const double variance = (y - y.mean() - slope * (x - x.mean())).square().sum() / (count - 2);
    for (const auto& [ending, end] : {std::pair{"_grey", 1 - x.mean()}, {"_white", -x.mean()}})
        result.rows.push_back({map.name, map.quantity + ending, y.mean() + slope * end,
                               std::sqrt(variance * (1 / count + square(end) / spread)), map.unit});
    result.note("tissues_regressed", say("The SDs for pure grey and white matter take the voxels as independent, so "
                                         "they are too small where voxels overlap."));
}

}  // namespace

Image failingVoxels(const MapSet& set, const Map& map, const QualityLimits& limits) {
    Image failing(map.values.geometry);
    const auto fail = [&](const auto& passes) {
        failing.values = failing.values.max((!passes && map.values.values.isFinite()).template cast<float>());
    };
    if (set.count(VoxelState::fitted) > 0) fail(set.states.values != static_cast<float>(VoxelState::doubtful));
    const Map* amplitude = set.find(map.name, "amplitude");
    if (const Map& amount = amplitude != nullptr ? *amplitude : map; limits.crlb_percent && map.name != kOverall) {
        // Maps that were saved without CRLBs are limited by their SDs, as they were then.
        const Image percent = amount.crlb.values.isFinite().any() ? amount.crlbPercent() : amount.sdPercent();
        fail(percent.values <= static_cast<float>(*limits.crlb_percent) && !(amount.on_prior.values > 0));
    }
    if (const Map* limited = set.find(map.name, limits.quantity);
        limits.sd && limited != nullptr && map.name != kOverall)
        fail(limited->sd.values <= static_cast<float>(*limits.sd));
    if (const Map* snr = set.find(kOverall, "snr"); limits.snr && snr != nullptr)
        fail(snr->values.values >= static_cast<float>(*limits.snr));
    const Map* width = set.find(map.name, "linewidth_hz");
    if (width == nullptr) width = set.find(kOverall, "linewidth_hz");
    if (limits.linewidth_hz && width != nullptr) fail(width->values.values <= static_cast<float>(*limits.linewidth_hz));
    return failing;
}

Image greyedVoxels(const MapSet& set, const Map& map, const QualityLimits& limits) {
    Image grey = failingVoxels(set, map, limits);
    const Map* amplitude = set.find(map.name, "amplitude");
    if (amplitude == nullptr) return grey;
    const Eigen::ArrayXf sd = amplitude->sdPercent().values;
    if (percentile((grey.values > 0).select(kNoValue, sd), 50) > kMissingSdPercent)
        grey.values = grey.values.max((map.values.values.isFinite() && !(sd < kShownSdPercent)).cast<float>());
    return grey;
}

FitResult voxelResult(const MapSet& set, Index voxel, const FitResult* refit) {
    FitResult result;
    for (const Map& map : set.maps) {
        if (std::isfinite(map.values.values[voxel])) result.rows.push_back(map.at(voxel));
    }
    for (Row& row : result.rows) {
        if (row.quantity == "ratio" && row.value == 1 && !row.sd) row.flag = Flag::fixed;
        const Row* like = refit != nullptr && row.crlb() ? refit->find(row.name, row.quantity) : nullptr;
        const auto rest = [](const Row& one) { return square(one.sd.value_or(0)) - square(one.crlb().value_or(0)); };
        for (const Cause cause : kCauses) {
            if (like != nullptr && cause != Cause::noise && rest(*like) > 0)
                row.budget.addVariance(cause, square(like->budget.sd(cause)) * rest(row) / rest(*like));
        }
    }
    result.add(set.findings);
    result.assumptions = set.assumptions;
    if (set.state(voxel) == VoxelState::doubtful || set.state(voxel) == VoxelState::failed)
        result.distrust("voxels_doubtful", say("The fit of this voxel is in doubt."),
                        say("Open it in the method's workspace to see why."));
    return result;
}

FitResult regionStatistics(const MapSet& set, const Image& region, const QualityLimits& limits) {
    FitResult result;
    result.add(set.findings);
    result.assumptions = set.assumptions;  // the notes are among them
    if (set.doubted && result.trustworthy)
        result.distrust("data_doubted", say("The data of these maps are in doubt."),
                        say("Process the original data again."));
    const std::vector<Index> inside = region.voxelsInside();
    for (const Map& map : set.maps) {
        const Image failing = failingVoxels(set, map, limits);
        std::vector<Index> voxels = inside;
        std::erase_if(voxels,
                      [&](Index voxel) { return !std::isfinite(map.values.values[voxel]) || failing.inside(voxel); });
        if (result.find(map.name, "voxels") == nullptr)
            result.rows.push_back({map.name, "voxels", real(voxels.size())});
        if (voxels.empty()) continue;
        const ArrayXd values = map.values.values(voxels).cast<double>();
        const double scatter = std::sqrt((values - values.mean()).square().sum() / real(values.size() - 1));
        result.rows.push_back({map.name, map.quantity, values.mean(), {}, map.unit});
        if (values.size() > 1 && map.name != kOverall)
            result.rows.push_back({map.name, map.quantity + "_scatter", scatter, {}, map.unit});
        addPureTissues(set, map, voxels, result);
    }
    result.assumptions.push_back(
        say("Values are means over voxels. The scatter is the SD between voxels, not a CRLB."));
    if (limits.crlb_percent || limits.sd || limits.snr || limits.linewidth_hz) {
        result.assumptions.push_back(
            say("Voxels count if their CRLB is at most {0} %, the SD of their {1} at most {2}, their SNR at least {3} "
                "and their width at most {4} Hz.",
                limits.crlb_percent.value_or(kInfinity), limits.quantity, limits.sd.value_or(kInfinity),
                limits.snr.value_or(0), limits.linewidth_hz.value_or(kInfinity)));
    }
    if (const Index waiting = set.count(VoxelState::waiting); waiting > 0)
        result.distrust("voxels_waiting", say("{0} voxels have not been fitted yet.", waiting),
                        say("Let the fit finish."));
    const Index failed = set.count(VoxelState::failed);
    const Index doubtful = set.count(VoxelState::doubtful);
    if (failed + doubtful > 0)
        result.add({"voxels_doubtful",
                    3 * (failed + doubtful) > set.count(VoxelState::fitted) ? Weight::do_not_use : Weight::check,
                    say("The fit failed in {0} voxels and is in doubt in {1}.", failed, doubtful),
                    say("See the status map.")});
    return result;
}

std::string regionsCsv(const MapSet& set, const Image& numbers, const QualityLimits& limits) {
    std::string table = csvLine({"region", "name", "quantity", "value", "unit", "status", "message"});
    for (const auto& [number, voxels] : regionsOf(numbers)) {
        Image region(numbers.geometry);
        region.values(voxels) = 1;
        const FitResult means = regionStatistics(set, region, limits);
        for (const Row& row : means.rows)
            table += csvLine({std::to_string(number), row.name, row.quantity, fmt::format("{}", row.value), row.unit,
                              means.trustworthy ? "ok" : "doubtful",
                              &row == means.rows.data() ? join(means.warnings, " ") : ""});
    }
    return table;
}

std::vector<Chart> mapCharts(const MapSet& set, const QualityLimits& limits) {
    const Geometry& geometry = set.states.geometry;
    Index slice = 0;
    for (Index z = 1; z < geometry.grid[2]; ++z) {
        if ((set.states.slice(z) > 1).count() > (set.states.slice(slice) > 1).count()) slice = z;
    }
    const auto axis = [&](int k) {
        return geometry.affine ? say("Voxel, towards {0}", sideOf(geometry.affine->col(k).head<3>())) : say("Voxel");
    };
    const auto picture = [&](const std::string& title, Image image, const Image& grey, const std::string& unit) {
        image.values = (grey.values > 0).select(kNoValue, image.values);
        return Chart{.title = geometry.grid[2] > 1 ? title + ", " + say("Slice {0}", slice + 1) : title,
                     .x_label = axis(0),
                     .y_label = axis(1),
                     .image = image.slice(slice).matrix().reshaped(geometry.grid[0], geometry.grid[1]).cast<double>(),
                     .x_span = {1, real(geometry.grid[0])},
                     .y_span = {1, real(geometry.grid[1])},
                     .image_label = unit};
    };
    const std::string uncertainty = set.uncertaintyTitle();
    std::vector<Chart> charts;
    std::set<std::string> shown{kOverall};
    for (const Map& map : set.maps) {
        if (charts.size() == 8 || !shown.insert(map.name).second) continue;
        const Map* amplitude = factsOf(set.recipe.method).maps_amplitudes ? set.find(map.name, "amplitude") : nullptr;
        const Map* concentration = set.find(map.name, "concentration");
        const Map& best = concentration != nullptr ? *concentration : amplitude != nullptr ? *amplitude : map;
        const Image grey = greyedVoxels(set, best, limits);
        charts.push_back(picture(best.name + " " + best.quantity, best.values, grey, best.unit));
        charts.push_back(picture(best.name + ": " + uncertainty, best.crlbPercent(), grey, "%"));
    }
    return charts;
}

Chart histogramOf(const Image& image, const std::vector<Index>& voxels, const std::string& label) {
    constexpr int kClasses = 20;
    Chart chart{say("Histogram"), label, say("Voxels"), {{.style = ChartSeries::Style::line}}};
    const Eigen::ArrayXf values = image.values(voxels);
    const double low = percentile(values, 0);
    const double width = std::max((percentile(values, 100) - low) / kClasses, 1e-6 * std::abs(low) + 1e-30);
    for (int k = 0; k < kClasses && std::isfinite(low); ++k) {
        const auto count = std::count_if(values.begin(), values.end(), [&](float value) {
            return std::isfinite(value) && std::min(kClasses - 1, static_cast<int>((value - low) / width)) == k;
        });
        for (const auto& [side, height] : {std::pair{0, 0.0}, {0, real(count)}, {1, real(count)}, {1, 0.0}})
            chart.series[0].add(low + width * (k + 0.05 + 0.9 * side), height);
    }
    return chart;
}

void writeMaps(const Path& folder, const MapSet& set, const Dataset& data, const Image* regions,
               const QualityLimits& limits) {
    std::vector<std::pair<std::string, std::string>> files;
    if (set.fit.points() != data.points() || set.fit.count() != data.count())
        throw Error(say("The maps were made with another method or length. Fit all voxels."));
    const auto fileNameOf = [stems = fileStemsOf(set)](const std::string& name, const std::string& ending) {
        return stems.at(name) + "_" + ending + ".nii.gz";
    };
    std::error_code ignored;
    const std::string origin = data.simulated ? "simulated; " : "";
    const std::string caution = set.understated ? "; understated after regularisation" : "";
    for (const Map& map : set.maps) {
        const auto add = [&](const std::string& ending, const Image& image, const std::string& description) {
            files.emplace_back(fileNameOf(map.name, ending), encodeImage(image, origin + description));
        };
        add(map.quantity, map.values, map.unit);
        if (map.sd.values.isFinite().any()) add(map.quantity + "_sd", map.sd, map.unit + caution);
        if (!map.crlb.values.isFinite().any()) continue;
        add(map.quantity + "_crlb", map.crlb, map.unit + caution);
        if (map.quantity != "amplitude") continue;
        add("crlb_percent", map.crlbPercent(), "%" + caution);
        if ((map.on_prior.values > 0).any() ||
            std::filesystem::exists(folder / fileNameOf(map.name, "on_prior"), ignored))
            add("on_prior", map.on_prior, "1 rests on a prior");
    }
    files.emplace_back("status.nii.gz",
                       encodeImage(set.states, "0 outside 1 waiting 2 fitted 3 doubtful 4 failed 5 by hand"));
    std::set<std::string> names;
    for (const auto& file : files) {
        if (!names.insert(lowered(file.first)).second)
            throw Error(say("Two maps would both be named {0}. Rename one of the peaks or entries.", file.first));
    }
    for (const auto& item : std::filesystem::directory_iterator(folder, ignored)) {
        const std::string name = lowered(item.path().filename().string());
        const bool ours = std::ranges::any_of(std::array{"_sd.nii.gz", "_crlb.nii.gz", "_on_prior.nii.gz"},
                                              [&](const char* ending) { return name.ends_with(ending); });
        if ((ours && !names.contains(name)) || (name == "regions.csv" && regions == nullptr))
            throw Error(
                say("{0} is from another fit, and would be mistaken for one of these maps. Choose an empty folder.",
                    item.path().string()));
    }
    parallelFor(files.size(), [&](std::size_t k) { (files[k].second = gzip(files[k].second)).shrink_to_fit(); });
    const Eigen::VectorXcf fitted = set.fit.samples.row(0)
                                        .cwiseAbs2()
                                        .cwiseSign()
                                        .cwiseMax(set.fit.samples.row(1).cwiseAbs2().cwiseSign())
                                        .cast<std::complex<float>>();
    files.emplace_back("fit.nii.gz", gzippedGrid(set.fit, [&](Index first, Index count) -> Eigen::MatrixXcf {
                           return set.fit.samples.middleRows(first, count);
                       }));
    files.emplace_back("residual.nii.gz", gzippedGrid(data, [&](Index first, Index count) -> Eigen::MatrixXcf {
                           // Adding zero turns -0 into 0, which compresses far better.
                           return ((data.samples.middleRows(first, count) - set.fit.samples.middleRows(first, count)) *
                                   fitted.asDiagonal())
                                      .array() +
                                  std::complex<float>();
                       }));
    if (regions != nullptr) files.emplace_back("regions.csv", regionsCsv(set, *regions, limits));
    std::vector<std::pair<Path, std::string_view>> placed;
    for (const auto& [name, bytes] : files) placed.emplace_back(folder / name, bytes);
    makeFolder(folder);
    writeFiles(placed);
}

bool isMapJob(const Dataset& prepared, const Recipe& recipe) {
    return prepared.voxels() > 1 && !recipe.spectrum && factsOf(recipe.method).makes_maps;
}

Scan reconstructedScan(const Scan& kspace, const Reconstruction& made, const Job& job) {
    Scan scan{.name = say("{0}, reconstructed", kspace.name),
              .raw = {.data = made.data, .findings = made.report.findings},
              .source = kspace.id,
              .checksum = kspace.checksum};
    scan.raw.noise = drawNoise(imagingInputs(kspace), kspace.recipe.reconstruction, *made.data, job);
    scan.recipe = {.method = Method::metabolites,
                   .scan = kspace.recipe.scan,
                   .metabolites = kspace.recipe.metabolites,
                   .reconstruction = kspace.recipe.reconstruction};
    scan.images["mask"] =
        kspace.image("brain") ? kspace.image("brain") : std::make_shared<Image>(thresholded(made.water, 0.5));
    if (kspace.image("anatomy")) scan.images["anatomy"] = kspace.image("anatomy");
    return scan;
}

ImagingInputs imagingInputs(const Scan& scan) {
    const Signals prepared = prepare(scan.raw, scan.recipe);
    return {prepared.data, prepared.water, scan.body, scan.image("skull"), scan.image("brain"), scan.truth};
}

std::shared_ptr<const Dataset> drawNoiseAgain(const Scan& kspace, const Scan& images, int replicas, const Job& job) {
    const ImagingInputs inputs = imagingInputs(kspace);
    ReconstructionSettings settings = images.recipe.reconstruction;
    settings.replicas = replicas;
    const double first_share = 1.0 / (2 * replicas + 1);
    const Reconstruction made = reconstruct(inputs, settings, {}, job.part(0, first_share));
    const Dataset& kept = *images.raw.data;
    if (made.data->grid != kept.grid || made.data->points() != kept.points() ||
        !made.data->samples.isApprox(kept.samples, 1e-3F))
        throw Error(
            say("The k-space scan no longer gives these spectra: its masks, steps or references have changed. "
                "Reconstruct it again."));
    return drawNoise(inputs, settings, *made.data, job.part(first_share, 1));
}

}  // namespace residua
