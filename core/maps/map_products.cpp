#include "core/maps/map_products.h"

#include <set>

#include "core/base/csv.h"
#include "core/base/text.h"
#include "core/imaging/noise_draws.h"
#include "core/maps/shown_map.h"
#include "core/maps/tissues.h"

namespace residua {
namespace {

/// A metabolite is missing from a grid if its median SD exceeds the first; a voxel still shows it below the second.
constexpr float kMissingSdPercent = 40, kShownSdPercent = 15;
/// A regression needs this many voxels, and this SD in their share of grey matter.
constexpr Index kLeastRegressedVoxels = 10;
constexpr double kLeastGreySpread = 0.05;

/// Each metabolite's excited volume lies elsewhere, so ratios are wrong where the signal falls off, and next to there.
Image edgeOfExcitation(const MapSet& set) {
    Image weak(set.states.geometry);
    if (const Map* snr = set.find(kOverall, "snr"))
        weak.values = (snr->values.values < static_cast<float>(percentile(snr->values.values, 90) / 2)).cast<float>();
    return dilated(weak);
}

std::string limitsInWords(const QualityLimits& limits) {
    std::vector<std::string> asked;
    if (limits.crlb_percent) asked.push_back(fmt::format("CRLB ≤ {:g} %", *limits.crlb_percent));
    if (limits.sd) asked.push_back(fmt::format("SD ({}) ≤ {:g}", limits.quantity, *limits.sd));
    if (limits.snr) asked.push_back(fmt::format("SNR ≥ {:g}", *limits.snr));
    if (limits.linewidth_hz) asked.push_back(fmt::format("FWHM ≤ {:g} Hz", *limits.linewidth_hz));
    return asked.empty() ? "" : say("Voxels count if they meet these limits: {0}.", join(asked));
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
        if (std::isfinite(map.values.values[voxel]) && !isAtOneTime(map.quantity)) result.rows.push_back(map.at(voxel));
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
    const Image edge = edgeOfExcitation(set);
    for (const Map& map : set.maps) {
        if (isAtOneTime(map.quantity)) continue;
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
        std::erase_if(voxels, [&](Index voxel) { return edge.inside(voxel); });
        addPureTissues(set, map, voxels, result);
    }
    result.assumptions.push_back(
        say("Values are means over voxels. The scatter is the SD between voxels, not a CRLB."));
    if (const std::string words = limitsInWords(limits); !words.empty()) result.assumptions.push_back(words);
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
                              &row == means.rows.data()
                                  ? std::string(trim(join(means.warnings, " ") + " " + limitsInWords(limits)))
                                  : ""});
    }
    return table;
}

std::vector<const Map*> chiefMaps(const MapSet& set) {
    std::vector<const Map*> chief;
    std::set<std::string> shown{kOverall};
    for (const Map& map : set.maps) {
        if (chief.size() == 4 || !shown.insert(map.name).second) continue;
        const Map* amplitude = factsOf(set.recipe.method).maps_amplitudes ? set.find(map.name, "amplitude") : nullptr;
        const Map* concentration = set.find(map.name, "concentration");
        chief.push_back(concentration != nullptr ? concentration : amplitude != nullptr ? amplitude : &map);
    }
    return chief;
}

std::vector<Chart> mapCharts(const MapSet& set, const QualityLimits& limits) {
    const Geometry& geometry = set.states.geometry;
    const Index slice = fullestSlice(set);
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
    for (const Map* chief : chiefMaps(set)) {
        const Map& best = *chief;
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

bool isMapJob(const Dataset& prepared, const Recipe& recipe) {
    return prepared.voxels() > 1 && !recipe.spectrum && factsOf(recipe.method).makes_maps;
}

Scan reconstructedScan(const Scan& kspace, const Reconstruction& made, const Job& job) {
    Scan scan{.name = say("{0}, reconstructed", kspace.name),
              .raw = {.data = made.data, .water = made.reference, .findings = made.report.findings},
              .source = kspace.id,
              .checksum = kspace.checksum};
    scan.raw.noise = drawNoise(imagingInputs(kspace), kspace.recipe.reconstruction, *made.data, job);
    scan.recipe = {.method = Method::metabolites,
                   .scan = kspace.recipe.scan,
                   .metabolites = kspace.recipe.metabolites,
                   .reconstruction = kspace.recipe.reconstruction};
    // Without a water scan, the water is what its suppression left, which does not show where the tissue is.
    if (kspace.image("brain")) {
        scan.images["mask"] = kspace.image("brain");
    } else if (made.reference) {
        scan.images["mask"] = std::make_shared<Image>(thresholded(made.water, 0.5));
    }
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
