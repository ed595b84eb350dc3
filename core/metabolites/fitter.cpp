#include "core/metabolites/fitter.h"

namespace residua {
namespace {

/// A range narrower than this holds too few peaks to rule out a false match far away.
constexpr double kNarrowRangePpm = 1.5;
/// In a wider range, a far match stands if its residual is below this multiple of the noise.
constexpr double kConvincingResidualToNoise = 1.4;
/// Otherwise a second fit searches this near, and in a wide range wins only below this share of the first's residual.
constexpr double kNearReachPpm = 0.1, kNearWinsShare = 0.8;

}  // namespace

FitResult MetaboliteFitter::fit(const Fid& data, const Fid* water, const SpectrumHints& hints, const Job& job) const {
    const auto once = [&](const SpectrumHints& own) {
        return resultOf(SpectrumFit(setup_, data, own, job).finish(own.firm), water, own);
    };
    FitResult found = once(hints);
    const auto excess = [](const FitResult& result) { return result.overall("residual_to_noise"); };
    const bool narrow = setup_.dry_baseline.spanPpm() < kNarrowRangePpm;
    if (hints.shift_ppm || std::abs(found.overall("shift_ppm")) < kFarShiftPpm ||
        (!narrow && excess(found) < kConvincingResidualToNoise))
        return found;
    SpectrumHints nearby = hints;
    std::tie(nearby.shift_ppm, nearby.reach_ppm, nearby.like) = std::tuple(0, kNearReachPpm, nullptr);
    FitResult near = once(nearby);
    return excess(near) < (narrow ? 1 : kNearWinsShare) * excess(found) ? near : found;
}

}  // namespace residua
