#include "core/metabolites/fitter.h"

#include "core/base/files.h"
#include "core/metabolites/model/broad_errors.h"
#include "core/metabolites/protocol/header_basis.h"
#include "core/metabolites/protocol/pulse_spread.h"
#include "core/metabolites/water.h"
#include "core/process/steps.h"
#include "core/signal/line_shape.h"
#include "core/signal/spectrum.h"
#include "core/solve/box_quadratic.h"

namespace residua {
namespace {

using M = CombinationModel;

/// The baseline's tail is that of a water line here.
constexpr double kWaterTailPpm = 4.68;
/// Water towers if its top, within this range, is this many times as tall as the fitted range's.
constexpr PpmRange kWaterTopRange{4.4, 5};
constexpr double kToweringWaterRatio = 10;
/// The flexibility of the baseline during the alignment, and during the fit of the common parameters.
constexpr double kAlignmentBaselinePerPpm = 3, kCommonBaselinePerPpm = 2.5;
/// Warm starts round that baseline's room for water and lipid to a power of this, so that they can share their
/// searches.
constexpr double kRoomStepFactor = 4;
constexpr std::size_t kRememberedSearches = 16;

/// The feet are proven if their share stands out by this much.
constexpr double kFootProofSds = 2;
/// No line width is taken to be less.
constexpr double kLeastLinewidthHz = 0.5;
/// The line width is measured on a spectrum that spans this many widths, and is zero-filled this much.
constexpr double kSingletSpanWidths = 32;
constexpr int kSingletZeroFill = 4;

/// The solver's effort for the common parameters, after an entry is held, in the early passes, and in the last.
constexpr SolverOptions kCommonSolve{.iterations = 30, .tolerance = 1e-2};
constexpr SolverOptions kHoldingSolve{.iterations = 3, .tolerance = 5e-3};
constexpr SolverOptions kRoughSolve{.iterations = 100, .tolerance = 5e-3};
constexpr SolverOptions kFinalSolve{.iterations = 100, .tolerance = 5e-5};
/// Once the amounts are held.
constexpr SolverOptions kClosingSolve{.iterations = 30, .tolerance = 1e-3};
/// Of the one step that shows where a closer fit would go, relative to the curvature.
constexpr double kPreferenceDamping = 1e-5;
/// A study learns from the residuals of the priors, which are small, so they must be exact.
constexpr SolverOptions kLessonSolve{.iterations = 100, .tolerance = 1e-6};
/// A warm start is near enough for undamped steps, and one that goes as promised needs no other to confirm it.
constexpr SolverOptions kWarmCommonSolve{.iterations = 30, .tolerance = 3e-2, .last_step = 0.5};
constexpr SolverOptions kWarmRoughSolve{.iterations = 100, .tolerance = 5e-3, .last_step = 0.1, .damping = 1e-5};
constexpr SolverOptions kWarmFinalSolve{.iterations = 100, .tolerance = 5e-5, .last_step = 5e-3, .damping = 1e-6};
/// Passes are added while each cuts the misfit below this share, and leaves it above this multiple of the noise.
constexpr double kFallingMisfitShare = 0.7, kSettledMisfitToNoise = 1.1;
constexpr int kMostExtraPasses = 3;
/// The residual keeps at least one degree of freedom for this many rows.
constexpr double kMostRowsPerFreedom = 4;

/// A range narrower than this holds too few peaks to rule out a false match far away.
constexpr double kNarrowRangePpm = 1.5;
/// In a wider range, a far match stands if its residual is below this multiple of the noise.
constexpr double kConvincingResidualToNoise = 1.4;
/// Otherwise a second fit searches this near, and in a wide range wins only below this share of the first's residual.
constexpr double kNearReachPpm = 0.1, kNearWinsShare = 0.8;

bool showsFoot(const Problem& problem, const VectorXd& values, double noise_sd) {
    const Covariance covariance(problem, values, noise_sd);
    Estimate share;
    for (Index k = 0; k < M::kFeet; ++k) share = share + covariance[M::kFirstFoot + 2 * k];
    return share.value > kFootProofSds * covariance.sd(share).value_or(0);
}

Ingredients ingredientsFor(const Acquisition& acquisition, Index points, const MetaboliteSettings& settings,
                           const Job& job) {
    const BasisPtr basis = settings.basis ? settings.basis : simulatedBasis(acquisition, points, settings, job);
    Ingredients ingredients = prepareIngredients(*basis, settings, acquisition, points);
    for (const auto& [name, share] : pulseSpreads(acquisition, points, settings, job)) {
        if (const auto k = ingredients.indexOf(name)) ingredients.list[*k].spread = share;
    }
    if (std::ranges::any_of(ingredients.list, [](const Ingredient& one) { return one.spread > 0; }))
        ingredients.findings.push_back({"pulses_matter", Weight::note,
                                        say("At this echo time, Glx, Ins and Lac depend on the scanner's refocusing "
                                            "pulses, and their SDs include that."),
                                        say("For smaller SDs, simulate a basis with those pulses.")});
    return ingredients;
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
        solution = solve(problem, kHoldingSolve);
    }
}

/// It leaves the samples out, which a file may round.
std::string signatureOf(const Basis& basis) {
    std::string facts = basis.description;
    for (const BasisEntry& one : basis.entries)
        facts += fmt::format("|{} {:g} {:g}", one.name, one.shift_ppm, one.scale);
    return basis.name + " " + sha256(facts).substr(0, 8);
}

}  // namespace

MetaboliteFitter::MetaboliteFitter(const Acquisition& acquisition, Index points, MetaboliteSettings settings,
                                   const Job& job)
    : settings_(std::move(settings)),
      header_(acquisition),
      acquisition_(withOverrides(acquisition, settings_)),
      ingredients_(ingredientsFor(acquisition_, points, settings_, job)),
      band_(acquisition_, points, settings_.range),
      dry_baseline_(band_.bins().ppm, {}),
      wet_baseline_(
          std::async(std::launch::deferred, [ppm = band_.bins().ppm] { return Baseline(ppm, kWaterTailPpm); })),
      hz_((band_.bins().ppm - acquisition_.centre_ppm) * acquisition_.hzPerPpm()),
      searches_(std::make_shared<Searches>(kRememberedSearches)) {
    if (!settings_.water.times.empty()) checkRelaxationNames(settings_);
    if (!(settings_.search_ppm >= 0 && settings_.search_ppm <= 1) || !(settings_.baseline_per_ppm.value_or(1) >= 0)) {
        throw Error(say("The search must reach from 0 to 1 ppm, and the baseline's flexibility must not be negative."));
    }
    for (const Ingredient& ingredient : ingredients_.list) reduced_.push_back(band_.reduce(ingredient.samples));
    if (settings_.baseline == BaselineKind::adaptive && !settings_.baseline_per_ppm && acquisition_.nucleus == "1H")
        adaptive_.emplace(wet_baseline_.get(), dry_baseline_, band_.bins(), acquisition_, points, settings_);
    if (!settings_.learnt.empty()) adoptLearntModel();
}

std::string MetaboliteFitter::protocol() const {
    const auto ms = [](std::optional<double> seconds) { return seconds ? fmt::format("{:.4g}", 1e3 * *seconds) : "?"; };
    return fmt::format("{:.0f} MHz, '{}', TE {}, TR {}; sample {}, MM {}.{}, {:g} to {:g} ppm, basis '{}'", header_.mhz,
                       header_.sequence, ms(header_.echo_s), ms(header_.repetition_s),
                       static_cast<int>(settings_.sample), static_cast<int>(settings_.macromolecules),
                       static_cast<int>(settings_.mm_lines), settings_.range.low_ppm, settings_.range.high_ppm,
                       settings_.basis ? signatureOf(*settings_.basis) : "");
}

void MetaboliteFitter::adoptLearntModel() {
    const auto own = std::ranges::find(settings_.learnt, protocol(), &LearntModel::protocol);
    if (own == settings_.learnt.end()) {
        ingredients_.findings.push_back({"learnt_model_unused",
                                         Weight::check,
                                         say("The recipe's learnt model is for another protocol or other settings, so "
                                             "this scan is fitted without it."),
                                         say("Do not pool it with scans that have the model. Learn again, from at "
                                             "least three scans like this one."),
                                         {},
                                         Fix{say("Forget the learnt model"), R"({"metabolites": {"learnt": []}})"}});
        return;
    }
    learnt_ = *own;
    ingredients_.findings.push_back(
        {"model_learnt", Weight::note,
         say("The shape of the macromolecules, the baseline's stiffness and the compounds' shifts were learnt from {0} "
             "scans, blind to their groups, and are held.",
             own->scans)});
}

VectorXcd MetaboliteFitter::metabolitesOf(const CombinationModel& model, const VectorXd& values) const {
    VectorXcd sum = VectorXcd::Zero(hz_.size());
    for (Index k = 0; k < std::ssize(ingredients_.list); ++k) {
        if (ingredients_.list[k].metabolite) sum += values[M::index(k, M::kAmplitude)] * model.column(k);
    }
    return sum;
}

/// The tail costs precision, so it is used only beside water that towers over the range.
const Baseline& MetaboliteFitter::baselineFor(const Fid& data) const {
    const Bins water(acquisition_, data.size(), kWaterTopRange);
    if (acquisition_.nucleus != "1H" || water.size() == 0) return dry_baseline_;
    const VectorXcd spectrum = fft(data.samples);
    return spectrum(water.indices).cwiseAbs2().maxCoeff() >
                   square(kToweringWaterRatio) * spectrum(band_.bins().indices).cwiseAbs2().maxCoeff()
               ? wet_baseline_.get()
               : dry_baseline_;
}

Smoother MetaboliteFitter::provisionalBaseline(const Baseline& uniform, const VectorXcd& data, double per_ppm) const {
    return adaptive_ ? adaptive_->generous(stacked(data), per_ppm) : uniform.withFlexibility(per_ppm);
}

void MetaboliteFitter::chooseBaseline(const Baseline& uniform, CombinationModel& model, const Problem& problem,
                                      const VectorXd& values, double noise_sd, std::vector<double>& variances,
                                      bool roughly) const {
    if (adaptive_) {
        std::vector<double> held = learnt_ ? learnt_->baseline : std::vector<double>();
        const double energy = held.empty() ? 0 : metabolitesOf(model, values).squaredNorm() / square(noise_sd);
        for (double& variance : held) variance *= energy;
        model.setBaseline({});
        model.setBaseline(adaptive_->likeliest(linearised(problem, values), noise_sd, variances, roughly, held));
    } else if (settings_.baseline_per_ppm) {
        model.setBaseline(uniform.withFlexibility(*settings_.baseline_per_ppm));
    } else {
        MatrixXd present(2 * hz_.size(), std::ssize(reduced_));
        Index count = 0;
        for (Index k = 0; k < present.cols(); ++k) {
            if (values[M::index(k, M::kAmplitude)] != 0) present.col(count++) = stacked(model.column(k));
        }
        model.setBaseline(
            uniform.smoother(uniform.likeliestPenalty(stacked(model.data()), present.leftCols(count), noise_sd)));
    }
}

double MetaboliteFitter::linewidthHz(const CombinationModel& model, const VectorXd& values) const {
    // The free shape can take the whole decay over from the Voigt widths, so the scale comes from the decay itself.
    const ArrayXd& times = band_.times();
    const ArrayXd envelope = model.shaped(band_.decay(-kPi * ingredients_.linewidth_hz)).cwiseAbs();
    const double halved_s = (times > 0 && envelope < 0.5).select(times, kInfinity).minCoeff();
    const double guess_hz = std::max({kLeastLinewidthHz, std::numbers::ln2 / kPi / halved_s,
                                      voigtWidthHz(std::max(0.0, values[M::kLorentzHz] + ingredients_.linewidth_hz),
                                                   std::sqrt(values[M::kGaussSquared]))});
    constexpr Index kPoints = 128;
    const Acquisition grid{.mhz = 1, .dwell_s = 1 / (kSingletSpanWidths * guess_hz)};
    const VectorXcd singlet = model.lineShape(values, grid, kPoints)
                                  .cwiseProduct(voigtLine(grid, kPoints, grid.centre_ppm, ingredients_.linewidth_hz));
    const SpectrumTransform transform(grid, kPoints, {.zero_fill = kSingletZeroFill});
    const VectorXd spectrum = transform(singlet).real();
    Index top = 0;
    spectrum.maxCoeff(&top);
    return std::max(kLeastLinewidthHz, halfHeightWidth(spectrum, top) * transform.stepPpm());
}

FitResult MetaboliteFitter::fit(const Fid& data, const Fid* water, const Hints& hints, const Job& job) const {
    FitResult found = fitOnce(data, water, hints, job);
    const auto excess = [](const FitResult& result) { return result.at(kOverall, "residual_to_noise").value; };
    const bool narrow = dry_baseline_.spanPpm() < kNarrowRangePpm;
    if (hints.shift_ppm || std::abs(found.at(kOverall, "shift_ppm").value) < kFarShiftPpm ||
        (!narrow && excess(found) < kConvincingResidualToNoise))
        return found;
    Hints nearby = hints;
    std::tie(nearby.shift_ppm, nearby.reach_ppm, nearby.like) = std::tuple(0, kNearReachPpm, nullptr);
    FitResult near = fitOnce(data, water, nearby, job);
    return excess(near) < (narrow ? 1 : kNearWinsShare) * excess(found) ? near : found;
}

Alignment MetaboliteFitter::align(const Fid& data, const Baseline& uniform, const Hints& hints) const {
    const Fid expected = hints.shift_ppm ? shifted(data, -*hints.shift_ppm) : data;
    const VectorXcd spectrum = band_.bins().of(expected.samples);
    const double reach_ppm = hints.shift_ppm ? std::min(hints.reach_ppm, settings_.search_ppm) : settings_.search_ppm;
    const auto searchWith = [&](Smoother baseline) {
        std::vector<VectorXcd> positive;  // a negative line would match any peak of the data upside down
        for (std::size_t k = 0; k < reduced_.size(); ++k) {
            if (!ingredients_.list[k].name.starts_with('-') && !ingredients_.list[k].turns)
                positive.push_back(reduced_[k]);
        }
        return std::make_shared<const BasisSearch>(data.acquisition, band_, positive, std::move(baseline), reach_ppm);
    };
    const auto sharedSearch = [&](const AdaptiveBaseline& adaptive) {
        const double steps = std::round(std::log(adaptive.roomFor(stacked(spectrum))) / std::log(kRoomStepFactor));
        const double room = std::pow(kRoomStepFactor, steps);
        return searches_->get({room, reach_ppm},
                              [&] { return searchWith(adaptive.withRoom(room, kAlignmentBaselinePerPpm)); });
    };
    const auto search = hints.like != nullptr && adaptive_
                            ? sharedSearch(*adaptive_)
                            : searchWith(provisionalBaseline(uniform, spectrum, kAlignmentBaselinePerPpm));
    Alignment found = (*search)(expected);
    found.shift_ppm += hints.shift_ppm.value_or(0);
    return found;
}

/// A shift by whole bins keeps what a filter left at the end of the FID smooth.
double MetaboliteFitter::coarseShiftPpm(const Alignment& alignment) const {
    const double bin_ppm = band_.bins().ppm[1] - band_.bins().ppm[0];
    return adaptive_ ? bin_ppm * std::round(alignment.shift_ppm / bin_ppm) : alignment.shift_ppm;
}

/// One fit of one spectrum, and the state that its stages hand on.
class MetaboliteFitter::Attempt {
public:
    /// Finds a coarse shift and phase, and sets up the model on the data moved by that shift.
    Attempt(const MetaboliteFitter& fitter, const Fid& data, const Hints& hints, const Job& job)
        : fitter_(fitter),
          job_(job),
          uniform_(fitter.adaptive_ ? fitter.dry_baseline_ : fitter.baselineFor(data)),
          alignment_(fitter.align(data, uniform_, hints)),
          coarse_ppm_(fitter.coarseShiftPpm(alignment_)),
          centred_(shifted(data, -coarse_ppm_)),
          model_(fitter.band_, fitter.reduced_, fitter.hz_, fitter.band_.bins().of(centred_.samples)),
          noise_(estimateNoise(data.samples)),
          problem_{model_, fitter.priors().parameters(alignment_.phase_deg)},
          feet_(fitter.settings_.free_shape && fitter.settings_.line_foot),
          firmness_(fitter.ingredients_.living && fitter.acquisition_.nucleus == "1H" ? fitter.settings_.firmness : 1) {
    }

    /// All that comes before finish() or teach(). `like` is another fit to start from, or null.
    void runStages(const VectorXd* like) {
        if (like != nullptr && fitter_.adaptive_) {
            fitLike(*like);
        } else {
            fitCommonParameters();
            fitAllParameters();
        }
        dropUnprovenFeet();
        subtractEchoes();
        dropUnprovenEntries();
    }

    /// Fits the common parameters and the amplitudes, on a fairly flexible baseline.
    void fitCommonParameters() {
        model_.setBaseline(fitter_.provisionalBaseline(
            uniform_, model_.data(), fitter_.settings_.baseline_per_ppm.value_or(kCommonBaselinePerPpm)));
        startAtAlignment();
        solution_ = solve(problem_, kCommonSolve, job_);
    }

    /// In place of the two stages around it: all parameters at once, from the widths and under the baseline of another
    /// fit.
    void fitLike(const VectorXd& like) {
        warm_ = true;
        const Index count = std::ssize(problem_.parameters);
        variances_.assign(like.begin() + count, like.end());
        model_.setBaseline(fitter_.adaptive_->with(variances_));
        for (const Index k : {M::kLorentzHz, M::kGaussSquared, M::kDelayMs}) problem_.parameters[k].value = like[k];
        startAtAlignment();
        solution_ = solve(problem_, kWarmCommonSolve, job_);
        scaleShape();
        refine(kWarmRoughSolve, false);
        settle();
    }

    /// Frees the other parameters. An adaptive baseline gets more passes while the misfit falls.
    void fitAllParameters() {
        scaleShape();
        refine(kRoughSolve);
        settle();
    }

    /// Simulated macromolecules can pass for a foot, so there it stays in the fit, and in the SDs, even if unproven.
    void dropUnprovenFeet() {
        feet_ = feet_ &&
                (fitter_.ingredients_.simulates_macromolecules || showsFoot(problem_, solution_.values, weight_sd_));
    }

    void subtractEchoes() {
        if (!fitter_.settings_.spurious_echoes || fitter_.acquisition_.nucleus != "1H" || noise_.fading) return;
        echoes_ = findEchoes(model_.unexplained(solution_.values), model_.withoutBaseline(solution_.values),
                             fitter_.band_.bins(), fitter_.acquisition_, fitter_.linewidthHz(model_, solution_.values),
                             leastSd());
        if (echoes_) model_.subtract(echoes_->spectrum);
    }

    void dropUnprovenEntries() {
        if (!fitter_.ingredients_.proof_sds.empty())
            holdAbsentEntries(problem_, solution_, fitter_.ingredients_, misfitSd());
    }

    /// The last pass, after which no stage may run. The result refers to this attempt's model and problem.
    [[nodiscard]] Fitted finish() {
        refine(warm_ ? kWarmFinalSolve : kFinalSolve);
        const VectorXd values = solution_.values;
        const double misfit_sd = misfitSd();
        const double row_sd = firmness_ * misfit_sd;
        if (fitter_.settings_.broad_errors)
            model_.setErrors(broadErrors(model_, fitter_.ingredients_, values, fitter_.band_.bins().ppm,
                                         fitter_.linewidthHz(model_, values) / fitter_.acquisition_.mhz, row_sd));
        Covariance covariance(problem_, values, row_sd, noise_.sd, misfit_sd);
        VectorXd start(values.size() + std::ssize(variances_));
        start << values, VectorXd::Map(variances_.data(), std::ssize(variances_));
        if (firmness_ > 1) {
            firmness_ = 1;
            // A voxel that has left no more than noise needs no closer curves.
            if (warm_ && misfit_sd < kSettledMisfitToNoise * noise_.sd) {
                reweigh(true);
            } else {
                closeIn();
            }
            covariance.doubt(Cause::baseline, preferredValues());
        }
        // An absent entry or foot ends at zero in half of all fits, and then passes no noise on. Holding it in those
        // fits, and only those, gives its mean squared effect on the sums; counting it as free in all would double
        // that.
        Covariance of_sums = covariance.holding(absentParameters(fitter_.ingredients_, values));
        const double left_sd = misfitSd();
        return {std::move(centred_), coarse_ppm_,          model_, problem_, std::move(covariance), std::move(of_sums),
                std::move(start),    std::move(solution_), noise_, left_sd,  std::move(echoes_)};
    }

    /// In place of finish(). Moving a prior's mean changes the likelihood by its residual, and the curvature is what
    /// the data add to the prior's.
    [[nodiscard]] Lesson teach() {
        refine(kLessonSolve);
        const VectorXd& values = solution_.values;
        const Covariance covariance =
            Covariance(problem_, values, weight_sd_).holding(absentParameters(fitter_.ingredients_, values));
        const Index count = fitter_.learnt_ ? std::ssize(fitter_.learnt_->values) : 0;
        std::vector<Estimate> rows(count);
        for (Index k = 0; k < count; ++k) {
            for (const Term& term : problem_.penalties[k].terms)
                rows[k] = rows[k] + covariance[term.parameter] * (term.weight / weight_sd_);
        }
        Lesson lesson{-penaltyResiduals(problem_, values).head(count) / weight_sd_,
                      MatrixXd::Identity(count, count) - covariance.posterior(rows)};
        const double energy = fitter_.metabolitesOf(model_, values).squaredNorm() / square(weight_sd_);
        for (Index k = fitter_.adaptive_ ? fitter_.adaptive_->lastingParts() : 0; k > 0; --k)
            lesson.baseline.push_back(*(variances_.end() - k) / energy);
        return lesson;
    }

private:
    void startAtAlignment() {
        Parameter& shift = problem_.parameters[M::kShiftHz];
        shift.value = std::clamp((alignment_.shift_ppm - coarse_ppm_) * fitter_.acquisition_.hzPerPpm(), shift.lower,
                                 shift.upper);
    }

    void scaleShape() {
        linewidth_hz_ = fitter_.linewidthHz(model_, solution_.values);
        model_.setShapeScale(linewidth_hz_);
    }

    void settle() {
        for (int pass = 0; fitter_.adaptive_ && pass < kMostExtraPasses && stillFalling(); ++pass) refine(kRoughSolve);
    }

    /// One pass. Its baseline and the weight of its priors follow from the pass before.
    void refine(const SolverOptions& options, bool choose_baseline = true) {
        reweigh(choose_baseline);
        solution_ = solve(problem_, options, job_);
    }

    void reweigh(bool choose_baseline) {
        weight_sd_ = firmness_ * misfitSd();
        fitter_.priors().release(problem_, solution_.values, weight_sd_, linewidth_hz_, feet_);
        // Held as firmly as the rest, the shape would leave the singlets' flanks to the feet.
        for (Penalty& penalty : problem_.penalties) {
            for (Term& term : penalty.terms) {
                if (term.parameter >= M::kFirstShape && term.parameter < M::kFirstFoot)
                    term.weight /= std::sqrt(firmness_);
            }
        }
        if (choose_baseline)
            fitter_.chooseBaseline(uniform_, model_, problem_, solution_.values, weight_sd_, variances_, warm_);
    }

    /// Holds the metabolites' amounts, and lets all else follow the data with no firmness. What is then left in the
    /// residual is what the model lacks, and not what the amounts were told to ignore.
    void closeIn() {
        const ParameterTable free = problem_.parameters;
        const bool converged = solution_.converged;
        for (Index k = 0; const Ingredient& one : fitter_.ingredients_.list)
            problem_.parameters[M::index(k++, M::kAmplitude)].fixed |= one.metabolite;
        refine(kClosingSolve);
        problem_.parameters = free;
        solution_.converged = converged;
    }

    /// Where one Gauss-Newton step leads from the solution, under the present weights and with the amounts free.
    [[nodiscard]] VectorXd preferredValues() {
        const VectorXd& values = solution_.values;
        startFrom(problem_.parameters, values);
        const FreeVariables free(problem_.parameters);
        const std::vector<Terms> directions = free.directions(values);
        Quadratic local = model_.normalEquations(values, directions, model_.residual(values));
        addPenalties(problem_, values, directions, local);
        local.h.diagonal() *= 1 + kPreferenceDamping;
        const auto room = [&](double Parameter::*bound) -> VectorXd {
            return VectorXd::NullaryExpr(free.size(), [&](Index k) { return free[k].*bound - free[k].value; });
        };
        return free.expand(free.start() +
                           minimiseInBox(local.h, local.g, room(&Parameter::lower), room(&Parameter::upper)));
    }

    [[nodiscard]] double leastSd() const {
        return std::max(noise_.sd, kRounding * model_.data().cwiseAbs().maxCoeff());
    }

    /// The residual's size per degree of freedom, but at least the noise.
    [[nodiscard]] double misfitSd() const {
        const double rows = real(2 * fitter_.hz_.size());
        const double freedom = std::max(rows - 2 * model_.baseline().freedom() - real(fitter_.reduced_.size()),
                                        rows / kMostRowsPerFreedom);
        return std::max(leastSd(), model_.unexplained(solution_.values).norm() / std::sqrt(freedom));
    }

    [[nodiscard]] bool stillFalling() const {
        const double sd = misfitSd();
        return sd < kFallingMisfitShare * weight_sd_ / firmness_ && sd > kSettledMisfitToNoise * noise_.sd;
    }

    const MetaboliteFitter& fitter_;
    const Job& job_;
    const Baseline& uniform_;
    Alignment alignment_;
    double coarse_ppm_;
    Fid centred_;
    CombinationModel model_;
    NoiseEstimate noise_;
    Problem problem_;
    bool feet_;
    double firmness_;
    bool warm_ = false;

    Solution solution_;
    double linewidth_hz_ = 0;        ///< After the fit of the common parameters.
    double weight_sd_ = 0;           ///< Against which the latest pass weighted its priors and its baseline.
    std::vector<double> variances_;  ///< Of the adaptive baseline's parts.
    std::optional<Echoes> echoes_;
};

MetaboliteFitter::Lesson MetaboliteFitter::lesson(const Fid& data, double shift_ppm, const Job& job) const {
    Attempt attempt(*this, data, {shift_ppm, kNearReachPpm}, job);
    attempt.runStages(nullptr);
    return attempt.teach();
}

FitResult MetaboliteFitter::fitOnce(const Fid& data, const Fid* water, const Hints& hints, const Job& job) const {
    Attempt attempt(*this, data, hints, job);
    attempt.runStages(hints.like);
    return report(attempt.finish(), water, hints);
}

}  // namespace residua
