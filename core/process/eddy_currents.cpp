#include "core/base/message.h"
#include "core/data/columns.h"
#include "core/process/references.h"
#include "core/signal/noise.h"
#include "core/signal/resample.h"
#include "core/signal/spectrum.h"

namespace residua {
namespace {

/// Sharpness is measured in this range, against flanks so far from each peak.
constexpr PpmRange kSharpnessPpm{1.6, 3.6};
constexpr double kSharpnessFlankPpm = 0.15;
/// Water stands out if this sample is so far above the noise.
constexpr Index kWaterProbeSample = 16;
constexpr double kClearWaterSds = 20;
/// Water's phase is extrapolated once it has fallen below either.
constexpr double kPhaseFloorSds = 10, kPhaseFloorShare = 1e-4;

/// A correction that leaves less than this of the sharpness undoes one that the scanner has made, or is not the scan's.
constexpr double kLeastSharpness = 0.93;

/// Grows as the metabolites' lines get narrower, whatever their phase, and wherever within 0.3 ppm they lie.
double sharpnessOf(const Fid& fid) {
    const SpectrumTransform transform(fid.acquisition, fid.size(), {.lorentz_hz = 2});
    const VectorXcd spectrum = transform(fid.samples);
    double sum = 0;
    for (Index k = transform.nearest(kSharpnessPpm.low_ppm); k <= transform.nearest(kSharpnessPpm.high_ppm); ++k) {
        const double ppm = transform.ppm()[k];
        sum += square(std::norm(spectrum[k] - (spectrum[transform.nearest(ppm - kSharpnessFlankPpm)] +
                                               spectrum[transform.nearest(ppm + kSharpnessFlankPpm)]) /
                                                  2.0));
    }
    return std::sqrt(sum);
}

bool standsOutOfNoise(const VectorXcd& water) {
    return water.size() > kWaterProbeSample &&
           std::abs(water[kWaterProbeSample]) > kClearWaterSds * estimateNoise(water).sd;
}

/// exp(-i phase) of a water FID (Klose, Magn Reson Med 1990;14:26), for `points` samples. Once the water has ended or
/// sunk into the noise, its last frequency is kept.
VectorXcd eddyCorrection(const VectorXcd& water, Index points) {
    const double floor =
        std::max(kPhaseFloorSds * estimateNoise(water).sd, kPhaseFloorShare * water.cwiseAbs().maxCoeff());
    Index last = water.size() - 1;
    while (last > 0 && std::abs(water[last]) < floor) --last;
    if (last < 8) throw Error(say("The water reference is too weak to correct eddy currents. Switch that step off."));
    const Index span = std::max<Index>(4, last / 4);
    const double turn = std::arg(water.segment(last - span, span).dot(water.segment(last - span + 1, span)));
    VectorXcd correction(points);
    for (Index k = 0; k < correction.size(); ++k)
        correction[k] =
            std::polar(1.0, -std::arg(water[std::min(k, last)]) - turn * real(std::max<Index>(0, k - last)));
    return correction;
}

std::shared_ptr<const Dataset> withoutPhaseOf(const Dataset& reference, const Dataset& data, const Job& job) {
    const Acquisition& own = reference.acquisition;
    const double step = data.acquisition.dwell_s / own.dwell_s;
    const auto covered = static_cast<Index>(std::lround(real(reference.points()) / step));
    const bool same_times = std::abs(step - 1) <= 1e-4;
    const Resampler resample(0, same_times ? 1 : step,
                             same_times ? reference.points() : std::min(covered, data.points()));
    return eachColumn(data, job, [&](Fid fid, Index column) {
        const VectorXcd water = resample(reference.samples.col(column % reference.count()).cast<Complex>());
        if (reference.voxels() == 1 || standsOutOfNoise(water))
            fid.samples.array() *= eddyCorrection(water, fid.size()).array();
        return shifted(std::move(fid), defaultCentrePpm(own.nucleus) - own.centre_ppm);
    });
}

void requireEddyReference(const Dataset& reference, const Dataset& data) {
    if (reference.grid != data.grid || (reference.count() != reference.voxels() && reference.count() != data.count()))
        throw Error(say("The water reference holds {0} spectra. Combine and average them first.", reference.count()));
    Fid like = data.fid(0);
    like.acquisition = reference.acquisition;
    like.acquisition.dwell_s = data.acquisition.dwell_s;
    requireSameGrid(data.fid(0), like);
}

}  // namespace

void correctEddyCurrents(Signals& io, const EddyStep& step, const Job& job) {
    const auto reference = io.eddy ? io.eddy : io.water;
    std::shared_ptr<const Dataset> corrected;
    try {
        if (!reference) throw Error(say("Correcting eddy currents needs a water reference."));
        requireEddyReference(*reference, *io.data);
        corrected = withoutPhaseOf(*reference, *io.data, job);
    } catch (const Error& error) {
        if (!step.if_it_helps) throw;
        return io.findings.push_back(
            {"eddy_not_corrected", Weight::check, say("Eddy currents were not corrected."), error.what()});
    }
    const Index middle = io.data->geometry().middle();
    if (step.if_it_helps && sharpnessOf(corrected->fid(middle)) < kLeastSharpness * sharpnessOf(io.data->fid(middle)))
        return io.findings.push_back({"eddy_not_needed", Weight::note,
                                      say("Eddy currents were not corrected, since that would broaden the lines."),
                                      say("The scanner may have done it already.")});
    io.data = corrected;
    for (auto* own : io.references()) *own = withoutPhaseOf(**own, **own, job);
}

}  // namespace residua
