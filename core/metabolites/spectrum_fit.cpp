#include "core/metabolites/spectrum_fit.h"

#include "core/metabolites/model/broad_errors.h"
#include "core/process/steps.h"
#include "core/signal/line_shape.h"
#include "core/signal/spectrum.h"

namespace residua {
namespace {

using M = CombinationModel;

/// Water towers if its top, within this range, is this many times as tall as the fitted range's.
constexpr PpmRange kWaterTopRange{4.4, 5};
constexpr double kToweringWaterRatio = 10;
/// The flexibility of the baseline during the alignment, and during the fit of the common parameters.
constexpr double kAlignmentBaselinePerPpm = 3, kCommonBaselinePerPpm = 2.5;
/// Warm starts round that baseline's room for water and lipid to a power of this, so that they can share their
/// searches.
constexpr double kRoomStepFactor = 4;

/// The feet are proven if their share stands out by this much.
constexpr double kFootProofSds = 2;
/// No line width is taken to be less.
constexpr double kLeastLinewidthHz = 0.5;
/// The line width is measured on a spectrum that spans this many widths.
constexpr double kSingletSpanWidths = 32;

/// The solver's effort for the common parameters, in the early passes, and in the last.
struct Effort {
    SolverOptions common, rough, last;
};
constexpr Effort kColdEffort{.common = {.iterations = 30, .tolerance = 1e-2},
                             .rough = {.iterations = 100, .tolerance = 5e-3},
                             .last = {.iterations = 100, .tolerance = 5e-5}};
/// A warm start is near enough for undamped steps, and one that goes as promised needs no other to confirm it.
constexpr Effort kWarmEffort{.common = {.iterations = 30, .tolerance = 3e-2, .last_step = 0.5},
                             .rough = {.iterations = 100, .tolerance = 5e-3, .last_step = 0.1, .damping = 1e-5},
                             .last = {.iterations = 100, .tolerance = 5e-5, .last_step = 5e-3, .damping = 1e-6}};
/// A weak metabolite and its own shift make a shallow valley, in which that last tolerance stops up to 0.3 SD short.
constexpr SolverOptions kSteadySolve{.iterations = 100, .tolerance = 3e-6, .last_step = 1e-5, .damping = 1e-5};
/// Passes are added while each cuts the misfit below this share, and leaves it above this multiple of the noise.
constexpr double kFallingMisfitShare = 0.7, kSettledMisfitToNoise = 1.1;
constexpr int kMostExtraPasses = 3;
/// Beyond this firmness, the error against known amounts grows again.
constexpr double kMostOwnFirmness = 1.5;

bool showsFoot(const Problem& problem, const VectorXd& values, double noise_sd) {
    const Covariance covariance(problem, values, noise_sd);
    Estimate share;
    for (Index k = 0; k < M::kFeet; ++k) share = share + covariance[M::kFirstFoot + 2 * k];
    return share.value > kFootProofSds * covariance.sd(share).value_or(0);
}

/// Holds at zero, one after another, the entry that stands out least, until all that are left are proven.
/// Entries that can pass for each other, as Gly for Ins, then no longer share what belongs to one of them.
void holdAbsentEntries(Problem& problem, Solution& solution, const Ingredients& ingredients, double noise_sd) {
    const Index entries = std::ssize(ingredients.list);
    for (Index left = entries; left > 1; --left) {
        const Covariance covariance(problem, solution.values, noise_sd);
        std::vector<std::pair<double, Index>> standing;
        for (Index k = 0; k < entries; ++k) {
            const Index amplitude = M::index(k, M::kAmplitude);
            if (!problem.parameters[amplitude].fixed)
                standing.emplace_back(solution.values[amplitude] /
                                          covariance.sd(covariance[amplitude]).value_or(kInfinity) /
                                          ingredients.proof_sds[k],
                                      amplitude);
        }
        std::ranges::sort(standing);
        if (standing.size() < 2 || standing[0].first >= 1) return;
        startFrom(problem.parameters, solution.values);
        for (std::size_t k = 0; k + 1 < standing.size() && (k == 0 || standing[k].first == 0); ++k)
            problem.parameters[standing[k].second] = {
                .name = problem.parameters[standing[k].second].name, .fixed = true, .linear = true};
        solution = solve(problem, {.iterations = 3, .tolerance = 5e-3});
    }
}

/// The uniform baseline. The tail of water costs precision, so it is used only if that towers over the range.
const Baseline& baselineFor(const CombinationSetup& setup, const Fid& data) {
    const Bins water(setup.acquisition, data.size(), kWaterTopRange);
    if (setup.adaptive || setup.acquisition.nucleus != "1H" || water.size() == 0) return setup.dry_baseline;
    const VectorXcd spectrum = fft(data.samples);
    return spectrum(water.indices).cwiseAbs2().maxCoeff() >
                   square(kToweringWaterRatio) * spectrum(setup.band.bins().indices).cwiseAbs2().maxCoeff()
               ? setup.wet_baseline.get()
               : setup.dry_baseline;
}

/// The FFT puts the end of the FID before its start, where an adaptive baseline sees it, and passes its noise on to the
/// amounts. This is that end in the bins of the fit; nothing unless lines of this width have decayed by then.
VectorXcd wrappedEnd(const CombinationSetup& setup, Fid data, double linewidth_hz) {
    constexpr double kDecayedWidths = 2;  // a Lorentzian has fallen to a 500th
    const Acquisition& a = setup.acquisition;
    const double seen_s = real(setup.dry_baseline.modes().cols()) / setup.dry_baseline.spanPpm() / a.mhz;
    const Index kept = data.size() - std::lround(seen_s / a.dwell_s);
    if (!(real(kept) * a.dwell_s * linewidth_hz > kDecayedWidths)) return VectorXcd::Zero(setup.band.bins().size());
    data.samples.head(kept).setZero();
    data.samples.tail((data.size() - kept) / 4).setZero();  // a filter rings there, which the baseline must follow
    return setup.band.bins().of(data.samples);
}

double coarseShiftPpm(const CombinationSetup& setup, double shift_ppm) {
    const double bin_ppm = setup.band.bins().ppm[1] - setup.band.bins().ppm[0];
    return setup.adaptive ? bin_ppm * std::round(shift_ppm / bin_ppm) : shift_ppm;
}

}  // namespace

SpectrumFit::SpectrumFit(const CombinationSetup& setup, const Fid& data, const SpectrumHints& hints, const Job& job)
    : setup_(setup),
      job_(job),
      uniform_(baselineFor(setup, data)),
      warm_(hints.like != nullptr && setup.adaptive),
      steady_(setup.settings.steady && setup.adaptive),
      alignment_(align(data, hints)),
      coarse_ppm_(coarseShiftPpm(setup, alignment_.shift_ppm)),
      centred_(shifted(data, -coarse_ppm_)),
      model_(setup.band, setup.reduced, setup.band.bins().of(centred_.samples)),
      noise_(estimateNoise(data.samples)),
      problem_{model_, setup.priors().parameters(alignment_.phase_deg)},
      feet_(setup.settings.free_shape && setup.settings.line_foot) {
    model_.setRough(steady_ && noise_.sd > kRoughNoiseShare * model_.data().cwiseAbs().maxCoeff());
    // First the common parameters and the amplitudes: from the widths and under the baseline of another fit, or else on
    // a fairly flexible baseline.
    if (warm_) {
        const VectorXd& like = *hints.like;
        variances_.assign(like.begin() + std::ssize(problem_.parameters), like.end());
        model_.setBaseline(setup.adaptive->with(variances_));
        for (const Index k : {M::kLorentzHz, M::kGaussSquared, M::kDelayMs}) problem_.parameters[k].value = like[k];
    } else {
        model_.setBaseline(
            provisionalBaseline(model_.data(), setup.settings.baseline_per_ppm.value_or(kCommonBaselinePerPpm)));
    }
    fitCommonParameters(warm_ ? kWarmEffort.common : kColdEffort.common);

    wrapped_end_ = steady_ ? wrappedEnd(setup, centred_, linewidth_hz_) : VectorXcd::Zero(model_.data().size());
    model_.setData(model_.data() - wrapped_end_);

    // Then all others. An adaptive baseline gets more passes while the misfit falls.
    refine(warm_ ? kWarmEffort.rough : kColdEffort.rough, 1, !warm_);
    for (int pass = 0; setup.adaptive && pass < kMostExtraPasses; ++pass) {
        const double sd = misfitSd();
        if (sd >= kFallingMisfitShare * weight_sd_ || sd <= kSettledMisfitToNoise * noise_.sd) break;
        refine(kColdEffort.rough);
    }

    // Simulated macromolecules can pass for a foot, so there it stays in the fit, and in the SDs, even if unproven.
    feet_ = feet_ && (setup.ingredients.simulates_macromolecules || showsFoot(problem_, solution_.values, weight_sd_));
    if (setup.settings.spurious_echoes && setup.acquisition.nucleus == "1H" && !noise_.fading)
        echoes_ = findEchoes(model_.unexplained(solution_.values), model_.withoutBaseline(solution_.values),
                             setup.band.bins(), setup.acquisition, linewidthHz(), leastSd());
    if (echoes_) model_.setData(model_.data() - echoes_->spectrum);
    if (!setup.ingredients.proof_sds.empty()) holdAbsentEntries(problem_, solution_, setup.ingredients, misfitSd());
}

Smoother SpectrumFit::provisionalBaseline(const VectorXcd& data, double per_ppm) const {
    return setup_.adaptive ? setup_.adaptive->generous(stacked(data), per_ppm) : uniform_.withFlexibility(per_ppm);
}

Alignment SpectrumFit::align(const Fid& data, const SpectrumHints& hints) const {
    const Fid expected = hints.shift_ppm ? shifted(data, -*hints.shift_ppm) : data;
    const VectorXcd spectrum = setup_.band.bins().of(expected.samples);
    const double reach_ppm =
        hints.shift_ppm ? std::min(hints.reach_ppm, setup_.settings.search_ppm) : setup_.settings.search_ppm;
    const auto searchWith = [&](Smoother baseline) {
        std::vector<VectorXcd> positive;  // a negative line would match any peak of the data upside down
        for (std::size_t k = 0; k < setup_.reduced.size(); ++k) {
            if (!setup_.ingredients.list[k].name.starts_with('-')) positive.push_back(setup_.reduced[k]);
        }
        return std::make_shared<const BasisSearch>(data.acquisition, setup_.band, positive, std::move(baseline),
                                                   reach_ppm);
    };
    const auto sharedSearch = [&](const AdaptiveBaseline& adaptive) {
        const double steps = std::round(std::log(adaptive.roomFor(stacked(spectrum))) / std::log(kRoomStepFactor));
        const double room = std::pow(kRoomStepFactor, steps);
        return setup_.searches->get({room, reach_ppm},
                                    [&] { return searchWith(adaptive.withRoom(room, kAlignmentBaselinePerPpm)); });
    };
    const auto search =
        warm_ ? sharedSearch(*setup_.adaptive) : searchWith(provisionalBaseline(spectrum, kAlignmentBaselinePerPpm));
    Alignment found = (*search)(expected);
    found.shift_ppm += hints.shift_ppm.value_or(0);
    return found;
}

void SpectrumFit::fitCommonParameters(const SolverOptions& options) {
    const double hz_per_ppm = setup_.acquisition.hzPerPpm();
    Parameter& shift = problem_.parameters[M::kShiftHz];
    shift.value = std::clamp((alignment_.shift_ppm - coarse_ppm_) * hz_per_ppm, shift.lower, shift.upper);
    solution_ = solve(problem_, options, job_);
    // Unless the data are moved exactly, how their wrapped end is turned against the signal depends on where the peaks
    // fall between the bins. A shift on its bound stays there, for the verdict to see.
    if (double& hz = solution_.values[M::kShiftHz]; steady_ && hz > shift.lower && hz < shift.upper) {
        coarse_ppm_ += hz / hz_per_ppm;
        centred_ = shifted(std::move(centred_), -std::exchange(hz, 0) / hz_per_ppm);
        model_.setData(setup_.band.bins().of(centred_.samples));
        startFrom(problem_.parameters, solution_.values);
        solution_ = solve(problem_, {.iterations = 0}, job_);
    }
    linewidth_hz_ = linewidthHz();
    model_.setShapeScale(linewidth_hz_);
}

/// One pass. Its baseline and the weight of its priors follow from the pass before.
void SpectrumFit::refine(const SolverOptions& options, double firmness, bool choose_baseline) {
    weight_sd_ = firmness * misfitSd();
    setup_.priors().release(problem_, solution_.values, weight_sd_, linewidth_hz_, feet_);
    // Held as firmly as the rest, the shape would leave the singlets' flanks to the feet.
    for (Penalty& penalty : problem_.penalties) {
        for (Term& term : penalty.terms) {
            if (term.parameter >= M::kFirstShape && term.parameter < M::kFirstFoot) term.weight /= std::sqrt(firmness);
        }
    }
    if (choose_baseline) chooseBaseline();
    solution_ = solve(problem_, options, job_);
}

void SpectrumFit::chooseBaseline() {
    const VectorXd& values = solution_.values;
    if (setup_.adaptive) {
        std::vector<double> held = setup_.learnt ? setup_.learnt->baseline : std::vector<double>();
        const double energy = held.empty() ? 0 : metabolites().squaredNorm() / square(weight_sd_);
        for (double& variance : held) variance *= energy;
        model_.setBaseline({});
        model_.setBaseline(
            setup_.adaptive->likeliest(linearised(problem_, values), weight_sd_, variances_, warm_, held));
    } else if (setup_.settings.baseline_per_ppm) {
        model_.setBaseline(uniform_.withFlexibility(*setup_.settings.baseline_per_ppm));
    } else {
        MatrixXd present(2 * model_.data().size(), model_.components());
        Index count = 0;
        for (Index k = 0; k < present.cols(); ++k) {
            if (values[M::index(k, M::kAmplitude)] != 0) present.col(count++) = stacked(model_.column(k));
        }
        model_.setBaseline(
            uniform_.smoother(uniform_.likeliestPenalty(stacked(model_.data()), present.leftCols(count), weight_sd_)));
    }
}

/// What the residual holds beyond the noise is as wide as the lines, and not independent from bin to bin. On a
/// Lorentzian's area it acts like white noise with this many times its power: pi times the width in bins.
double SpectrumFit::firmness() const {
    if (!setup_.ingredients.living || setup_.acquisition.nucleus != "1H") return 1;
    const double bins = std::max(1.0, kPi * linewidth_hz_ * real(centred_.size()) * setup_.acquisition.dwell_s);
    const double asked = std::sqrt(1 + (bins - 1) * (1 - square(leastSd() / misfitSd())));
    return std::max(setup_.settings.firmness, steady_ ? std::min(asked, kMostOwnFirmness) : 1);
}

FittedCombination SpectrumFit::finish(bool firmly) {
    const SolverOptions& last = warm_ ? kWarmEffort.last : steady_ ? kSteadySolve : kColdEffort.last;
    refine(last);
    VectorXd start(solution_.values.size() + std::ssize(variances_));
    start << solution_.values, VectorXd::Map(variances_.data(), std::ssize(variances_));
    const double firm = firmly ? firmness() : 1;
    std::optional<Closest> closest;
    if (firm > 1) {
        closest = {solution_.values, problem_.penalties, model_.baseline()};
        refine(last, firm);
    }

    model_.setData(model_.data() + wrapped_end_);  // the residual is that of all data
    const VectorXd values = start.head(solution_.values.size()) = solution_.values;
    const double misfit_sd = misfitSd();
    const double linewidth_hz = linewidthHz();
    if (setup_.settings.broad_errors)
        model_.setErrors(broadErrors(model_, setup_.ingredients, values, setup_.band.bins().ppm,
                                     linewidth_hz / setup_.acquisition.mhz, firm * misfit_sd));
    Covariance covariance(problem_, values, firm * misfit_sd, noise_.sd, misfit_sd);
    if (closest) {
        covariance.doubt(Cause::baseline, closest->values);
        closeIn(*closest);
    }
    return {setup_,           centred_,
            coarse_ppm_,      model_,
            problem_,         std::move(covariance),
            std::move(start), solution_,
            noise_,           misfitSd(),
            echoes_,          linewidth_hz,
            metabolites(),    closest ? closest->values : values};
}

/// Moving a prior's mean changes the likelihood by its residual, and the curvature is what the data add to the prior's.
Lesson SpectrumFit::teach() {
    // A study learns from the residuals of the priors, which are small, so they must be exact.
    refine({.iterations = 100, .tolerance = 1e-6});
    const VectorXd& values = solution_.values;
    const Covariance covariance =
        Covariance(problem_, values, weight_sd_).holding(absentParameters(setup_.ingredients, values));
    const Index count = setup_.learnt ? std::ssize(setup_.learnt->values) : 0;
    std::vector<Estimate> rows(count);
    for (Index k = 0; k < count; ++k) {
        for (const Term& term : problem_.penalties[k].terms)
            rows[k] = rows[k] + covariance[term.parameter] * (term.weight / weight_sd_);
    }
    Lesson lesson{-penaltyResiduals(problem_.penalties, values).head(count) / weight_sd_,
                  MatrixXd::Identity(count, count) - covariance.posterior(rows)};
    const double energy = metabolites().squaredNorm() / square(weight_sd_);
    for (Index k = setup_.adaptive ? setup_.adaptive->lastingParts() : 0; k > 0; --k)
        lesson.baseline.push_back(*(variances_.end() - k) / energy);
    return lesson;
}

/// Holds the metabolites' amounts, and fits all else as closely as before. What is then left in the residual is what
/// the model lacks, and not what the amounts were told to ignore.
void SpectrumFit::closeIn(const Closest& closest) {
    const Solution firm = solution_;
    const ParameterTable free = problem_.parameters;
    problem_.penalties = closest.penalties;
    model_.setBaseline(closest.baseline);
    startFrom(problem_.parameters, closest.values);
    for (Index k = 0; k < std::ssize(setup_.ingredients.list); ++k) {
        Parameter& amount = problem_.parameters[M::index(k, M::kAmplitude)];
        if (setup_.ingredients.list[k].metabolite)
            std::tie(amount.value, amount.fixed) = std::pair(firm.values[M::index(k, M::kAmplitude)], true);
    }
    solution_ = solve(problem_, warm_ ? kWarmEffort.rough : kColdEffort.rough, job_);
    problem_.parameters = free;
    solution_.converged = firm.converged;
}

double SpectrumFit::leastSd() const {
    return std::max(noise_.sd, kModelRounding * model_.data().cwiseAbs().maxCoeff());
}

/// The residual's size per degree of freedom, but at least the noise. At least a quarter of the rows count as free.
double SpectrumFit::misfitSd() const {
    const double rows = real(2 * model_.data().size());
    const double freedom = std::max(rows - 2 * model_.baseline().freedom() - real(setup_.reduced.size()), rows / 4);
    return std::max(leastSd(), model_.unexplained(solution_.values).norm() / std::sqrt(freedom));
}

VectorXcd SpectrumFit::metabolites() const {
    VectorXcd sum = VectorXcd::Zero(model_.data().size());
    for (Index k = 0; k < model_.components(); ++k) {
        if (setup_.ingredients.list[k].metabolite)
            sum += solution_.values[M::index(k, M::kAmplitude)] * model_.column(k);
    }
    return sum;
}

double SpectrumFit::linewidthHz() const {
    const VectorXd& values = solution_.values;
    // The free shape can take the whole decay over from the Voigt widths, so the scale comes from the decay itself.
    const ArrayXd& times = setup_.band.times();
    const ArrayXd envelope = model_.shaped(setup_.band.decay(-kPi * setup_.ingredients.linewidth_hz)).cwiseAbs();
    const double halved_s = (times > 0 && envelope < 0.5).select(times, kInfinity).minCoeff();
    const double guess_hz =
        std::max({kLeastLinewidthHz, std::numbers::ln2 / kPi / halved_s,
                  voigtWidthHz(std::max(0.0, values[M::kLorentzHz] + setup_.ingredients.linewidth_hz),
                               std::sqrt(values[M::kGaussSquared]))});
    constexpr Index kPoints = 128;
    const Acquisition grid{.mhz = 1, .dwell_s = 1 / (kSingletSpanWidths * guess_hz)};
    const VectorXcd singlet =
        model_.lineShape(values, grid, kPoints)
            .cwiseProduct(voigtLine(grid, kPoints, grid.centre_ppm, setup_.ingredients.linewidth_hz));
    const SpectrumTransform transform(grid, kPoints, {.zero_fill = 4});
    const VectorXd spectrum = transform(singlet).real();
    Index top = 0;
    spectrum.maxCoeff(&top);
    return std::max(kLeastLinewidthHz, halfHeightWidth(spectrum, top, true) * transform.stepPpm());
}

}  // namespace residua
