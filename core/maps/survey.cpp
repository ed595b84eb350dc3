#include "core/maps/survey.h"

#include "core/base/message.h"
#include "core/process/tools/phasing.h"
#include "core/scan/header_notes.h"
#include "core/signal/lines.h"
#include "core/signal/noise.h"
#include "core/triglycerides/echo_images.h"

namespace residua {
namespace {

constexpr std::array kBrainSingletsPpm{2.008, 3.027, 3.21};
/// How far the field may differ across a grid, and where its water then lies.
constexpr double kSurveyReachPpm = 0.45;
constexpr PpmRange kWaterFieldRange{3.9, 5.4};
/// The smoothing of the view, and its least value. The FID is cut where the smoothing has left a fortieth.
constexpr double kSurveySmoothingPpm = 0.04, kLeastSurveySmoothingHz = 2.5, kSurveySecondsTimesSmoothing = 1.2;
/// The tallest and the second singlet must stand out by this many SDs, and a line of any other grid by the first.
constexpr double kFirstSingletSds = 5, kSecondSingletSds = 2.5;
/// It is a brain if this share of the voxels with any line shows the singlets.
constexpr double kBrainVoxelShare = 0.15;
/// Tissue has this share of the strength of the percentile, among the voxels with any.
constexpr double kTissueStrengthShare = 0.2, kTissuePercentile = 90;

struct VoxelSurvey {
    double any_line = 0, singlets = 0, shift_ppm = kNaN;
};

VoxelSurvey surveyVoxel(Fid fid, double field_ppm) {
    const Acquisition& acquisition = fid.acquisition;
    if (isEchoTrain(fid)) return {.any_line = fid.samples.norm()};
    const double noise_sd = noiseOrRounding(fid.samples);
    const double smoothing_hz = std::max(kLeastSurveySmoothingHz,
                                         (acquisition.nucleus == "1H" ? 1 : 5) * kSurveySmoothingPpm * acquisition.mhz);
    const double enough =
        std::exp2(std::ceil(std::log2(kSurveySecondsTimesSmoothing / smoothing_hz / acquisition.dwell_s)));
    fid.samples.conservativeResize(std::min(fid.size(), static_cast<Index>(std::max(enough, 64.0))));
    const LineView view(fid, smoothing_hz, noise_sd);
    VoxelSurvey found;
    const PpmRange range = usualRange(acquisition);
    double best = 0;
    for (const double ppm : view.axis().ppm()) {
        if (!range.contains(ppm)) continue;
        if (const double bump = view.bump(ppm); bump > kFirstSingletSds)
            found.any_line = std::max(found.any_line, bump * noise_sd);
        const double shift_ppm = ppm - kBrainSingletsPpm[0];
        if (acquisition.nucleus != "1H" || std::abs(shift_ppm - field_ppm) > kSurveyReachPpm) continue;
        Eigen::Array3d bumps =
            Eigen::Array3d(kBrainSingletsPpm.data()).unaryExpr([&](double own) { return view.bump(own + shift_ppm); });
        const double match = (bumps / kSecondSingletSds).square().log1p().sum();
        if (match <= best) continue;
        best = match;
        std::ranges::sort(bumps);
        const bool clear = bumps[2] > kFirstSingletSds && bumps[1] > kSecondSingletSds;
        found.singlets = clear ? bumps[1] * noise_sd : 0;
        found.shift_ppm = clear ? shift_ppm : kNaN;
    }
    return found;
}

/// Adds the voxels of each slice that have the mask on all four sides, such as a ventricle's or a necrosis's.
Image withEnclosed(const Image& mask) {
    Image filled = mask;
    const auto& grid = mask.geometry.grid;
    for (Index z = 0; z < grid[2]; ++z) {
        const auto plane = mask.slice(z).reshaped(grid[0], grid[1]).eval();
        for (Index k = 0; k < plane.size(); ++k) {
            const Index x = k % grid[0];
            const Index y = k / grid[0];
            if (plane.col(y).head(x).sum() > 0 && plane.col(y).tail(grid[0] - x).sum() > 0 &&
                plane.row(x).head(y).sum() > 0 && plane.row(x).tail(grid[1] - y).sum() > 0)
                filled.slice(z)[k] = 1;
        }
    }
    return filled;
}

}  // namespace

Image Survey::tissue() const {
    Image mask = strength;
    const double typical =
        percentile((strength.values > 0).select(strength.values, static_cast<float>(kNaN)), kTissuePercentile);
    mask.values = (strength.values > static_cast<float>(kTissueStrengthShare * typical)).cast<float>();
    return withEnclosed(mask);
}

std::optional<double> Survey::shiftAround(Index voxel) const {
    const Geometry& geometry = shift_ppm.geometry;
    const auto place = geometry.place(voxel);
    std::vector<double> shifts;
    for (Index k = 0; k < 27; ++k) {
        const std::array at{place[0] + k % 3 - 1, place[1] + k / 3 % 3 - 1, place[2] + k / 9 - 1};
        if (std::ranges::min(at) < 0 || at[0] >= geometry.grid[0] || at[1] >= geometry.grid[1] ||
            at[2] >= geometry.grid[2])
            continue;
        if (const float shift = shift_ppm.values[geometry.index(at[0], at[1], at[2])]; std::isfinite(shift))
            shifts.push_back(shift);
    }
    return shifts.empty() ? std::nullopt : std::optional(median(shifts));
}

Survey surveyGrid(const Signals& prepared, const std::vector<Index>& voxels, const Job& job) {
    const Dataset& data = *prepared.data;
    Survey survey{Image(data.geometry()), Image(data.geometry(), static_cast<float>(kNaN))};
    Image any_line(data.geometry());
    const bool has_field =
        prepared.water && prepared.water->count() == data.count() && data.acquisition.nucleus == "1H";
    parallelFor(
        voxels.size(),
        [&](std::size_t k) {
            const Index voxel = voxels[k];
            if (data.samples.col(voxel).isZero(0)) return;
            const bool wet = has_field && !prepared.water->samples.col(voxel).isZero(0);
            const VoxelSurvey found = surveyVoxel(
                data.fid(voxel),
                wet ? tallestPeakPpm(prepared.water->fid(voxel), kWaterFieldRange) - defaultCentrePpm("1H") : 0);
            any_line.values[voxel] = static_cast<float>(found.any_line);
            survey.strength.values[voxel] = static_cast<float>(found.singlets);
            survey.shift_ppm.values[voxel] = static_cast<float>(found.shift_ppm);
        },
        job);
    if (real((survey.strength.values > 0).count()) > kBrainVoxelShare * real((any_line.values > 0).count()))
        return survey;
    return {any_line, Image(data.geometry(), static_cast<float>(kNaN))};
}

Image proposeMask(const Signals& prepared, const Job& job) {
    const Dataset& data = *prepared.data;
    if (data.kSpace()[0] || data.voxels() == 1 || data.count() != data.voxels())
        throw Error(say("A mask can be proposed only for a grid with one spectrum in each voxel."));
    Image inside(data.geometry(), 1);
    if (const auto box = excitedVolume(data); box && data.affine) {
        const Eigen::Matrix4d map = indexMap(data.geometry(), {{1, 1, 1}, box});
        for (Index voxel = 0; voxel < data.voxels(); ++voxel) {
            const Eigen::Vector4d at = map * data.geometry().point(voxel);
            inside.values[voxel] = at.head<3>().cwiseAbs().maxCoeff() <= 0.5 ? 1 : 0;
        }
    }
    Image mask = surveyGrid(prepared, inside.voxelsInside(), job).tissue();
    if (mask.voxelsInside().empty())
        throw Error(say("No voxel shows a clear line, so no mask can be proposed. Paint or load one."));
    return mask;
}

}  // namespace residua
