#include "core/series/series_fit.h"

#include <mutex>

#include "core/algebra/linear_algebra.h"
#include "core/macromolecules/background.h"
#include "core/metabolites/alignment.h"
#include "core/process/tools/registration.h"
#include "core/signal/line_shape.h"

namespace residua {
namespace {

/// The background's usual Gaussian width, which scales with the field.
constexpr double kBackgroundGaussHz = 5;
constexpr double kBackgroundGaussAtMhz = 123.2;
/// Of the largest sample: the least noise by which a spectrum is weighted.
constexpr double kLeastSeriesNoiseShare = 1e-5;
/// Spectra are sums if that leaves their noise less than this as uneven as means would.
constexpr double kSumsUnevennessShare = 0.5;
/// Noise that follows the averages this closely is pooled.
constexpr double kEvenNoiseShare = 0.08;
/// Rough times that pick the strongest spectrum.
constexpr double kMetaboliteT1Ms = 1400;
constexpr double kMetaboliteT2Ms = 170;
constexpr double kBackgroundT1Ms = 300;
constexpr double kBackgroundT2Ms = 20;
/// The baseline and the reach of the first alignment.
constexpr double kStartFlexibility = 3;
constexpr double kStartReachPpm = 0.3;
/// The first macromolecule peak is moved only if it lies clearly off its usual place.
constexpr double kFirstPeakMiddlePpm = 0.92;
constexpr double kClearOffsetPpm = 0.06;
/// Limits each fit of all spectra.
constexpr int kSeriesIterations = 100;
/// The pre-fit's limit, from the paper.
constexpr double kPreFitLongestEchoMs = 60;
/// End the pre-fit.
constexpr int kPreFitIterations = 20;
constexpr double kPreFitTolerance = 2e-3;
/// How far a spectrum may be shifted onto its model.
constexpr double kRegistrationReachPpm = 0.06;
/// Lowers the precision granted to a registration.
constexpr double kMisfitVarianceFactor = 4;
/// Bound a spectrum's weight in the trend of the shifts.
constexpr double kLeastPrecisionPerHz2 = 1e-12;
constexpr double kLeastShiftVarianceHz2 = 0.01;
/// The prior SD of a shift about that trend.
constexpr double kShiftScatterHz = 0.5;
/// The prior SD of a phase about zero.
constexpr double kPhaseScatterRad = 0.1;
/// The T1 by which method B finds the metabolite-nulled spectrum.
constexpr double kNulledT1Ms = 1450;
/// A spectrum with more of the metabolites left is not nulled.
constexpr double kMostNulledShare = 0.2;
/// End the fits before the two alignments.
constexpr double kFirstAlignTolerance = 3e-2;
constexpr double kSecondAlignTolerance = 1e-3;
/// Over the number of residuals, ends the final fits.
constexpr double kFinalToleranceTimesRows = 0.02;

/// The line shape is adapted so often at most.
constexpr int kShapePasses = 3;

using M = SeriesModel;

/// The last one is kept, since the workbench refits the same series after every edit of the model.
std::shared_ptr<const std::vector<Basis>> basesFor(const SimulationSettings& settings,
                                                   const std::vector<double>& echoes_ms, const Job& job) {
    static std::mutex lock;
    static std::tuple<SimulationSettings, std::vector<double>, std::shared_ptr<const std::vector<Basis>>> last;
    {
        const std::scoped_lock guard(lock);
        if (std::get<0>(last) == settings && std::get<1>(last) == echoes_ms) return std::get<2>(last);
    }
    const auto bases = std::make_shared<std::vector<Basis>>(simulateBases(settings, echoes_ms, job));
    const std::scoped_lock guard(lock);
    last = {settings, echoes_ms, bases};
    return bases;
}

/// The spread of the values about their mean, as a share of it.
double unevenness(const ArrayXd& values) {
    return std::sqrt((values / values.mean() - 1).square().mean());
}

}  // namespace

SeriesFit::SeriesFit(const Dataset& data, SeriesSettings settings, const Job& job)
    : data_(data),
      settings_(std::move(settings)),
      job_(job),
      rows_(seriesRows(data, settings_)),
      starts_(settings_.background == BackgroundModel::given ? settings_.given.starts
              : settings_.background_starts.empty()          ? std::vector{0}
                                                             : settings_.background_starts),
      design_(settings_, rows_, starts_),
      band_(data.acquisition, data.points(), settings_.range),
      gauss_hz_(settings_.background == BackgroundModel::given
                    ? settings_.given.gauss_hz
                    : settings_.background_gauss_hz.value_or(kBackgroundGaussHz * data.acquisition.mhz /
                                                             kBackgroundGaussAtMhz)) {
    if (data.acquisition.nucleus != "1H" || !(settings_.tcr_mm > 0))
        throw Error(say("A series is of 1H spectra, and the assumed tCr must be positive."));
    loadSpectra();
    const Acquisition& a = data.acquisition;
    if (settings_.typical_pulses && data.fromScanner() && !settings_.sequence.shaped()) {
        settings_.sequence.te_ms = design_.echoes_ms.at(0);  // the shortest
        settings_.sequence = withTypicalPulses(settings_.sequence, a.mhz);
    }
    SimulationSettings simulation{settings_.sequence, {},  a.mhz,           static_cast<int>(data.points()),
                                  a.bandwidthHz(),    0,   1e3 * a.start_s, {},
                                  settings_.own,      true};
    for (const auto& [name, index] : design_.metabolites) simulation.metabolites.push_back(name);
    const auto bases = simulation.metabolites.empty() ? nullptr : basesFor(simulation, design_.echoes_ms, job.silent());
    const VectorXcd recentre = voigtLine(a, data.points(), defaultCentrePpm("1H"), 0);
    for (int line = 0; SeriesTerm & term : design_.terms) {
        if (term.background)
            term.fids = {band_.reduce(voigtLine(a, data.points(), backgroundPpm(line++), 0, gauss_hz_))};
        for (std::size_t echo = 0; !term.background && echo < bases->size(); ++echo)
            term.fids.push_back(band_.reduce((*bases)[echo].find(term.name)->samples.cwiseProduct(recentre)));
    }
}

void SeriesFit::loadSpectra() {
    for (Index column = 0; column < data_.count(); ++column) {
        const SeriesRow& row = rows_[column];
        if (!row.used) continue;
        const Fid& fid = fids_.emplace_back(data_.fid(column));
        if (fid.samples.isZero(0)) throw Error(say("Spectrum {0} is all zeros. Leave it out.", column + 1));
        const auto echo =
            static_cast<std::size_t>(std::ranges::find(design_.echoes_ms, row.te_ms) - design_.echoes_ms.begin());
        spectra_.push_back({column, row, echo, estimateNoise(fid.samples).sd, {}});
    }
    const auto each = [&](const auto& get) -> ArrayXd {
        return ArrayXd::NullaryExpr(std::ssize(spectra_), [&](Index k) { return get(spectra_[k]); });
    };
    ArrayXd noise = each([](const SeriesSpectrum& s) {
                        return s.noise_sd;
                    }).max(kLeastSeriesNoiseShare * data_.samples.cwiseAbs().maxCoeff());
    const ArrayXd roots = each([](const SeriesSpectrum& s) { return std::sqrt(s.row.averages.value_or(1)); });
    if (!(roots.minCoeff() > 0)) throw Error(say("The number of averages must be positive."));
    // The noise tells whether the spectra are means or sums of their averages.
    const bool sums = unevenness(noise / roots) < kSumsUnevennessShare * unevenness(noise * roots);
    if (sums) {
        noise /= roots.square();
        for (Index k = 0; k < noise.size(); ++k) fids_[k].samples /= square(roots[k]);
        notes_.push_back(
            say("The noise grows with the number of averages, so the spectra are taken as sums, and divided by it."));
    }
    if (unevenness(noise * roots) < kEvenNoiseShare) noise = (noise * roots).mean() / roots;
    for (Index k = 0; k < noise.size(); ++k) {
        spectra_[k].noise_sd = noise[k];
        spectra_[k].values = band_.bins().of(fids_[k].samples);
    }
}

/// Takes over a design that differs only in the background's groups.
void SeriesFit::useDesign(SeriesDesign design) {
    for (std::size_t k = 0; k < design.terms.size(); ++k) design.terms[k].fids = std::move(design_.terms[k].fids);
    for (Parameter& parameter : design.parameters) {
        const auto old = std::ranges::find(design_.parameters, parameter.name, &Parameter::name);
        if (old != design_.parameters.end() && !parameter.fixed) parameter.value = old->value;
    }
    design_ = std::move(design);
}

/// Shift and phase from the spectrum in which the signal should be strongest.
void SeriesFit::findStart() {
    const bool patterns = !design_.metabolites.empty();
    const auto weight = [&](const SeriesSpectrum& s) {
        return (patterns ? relaxationWeight(s.row, kMetaboliteT1Ms, kMetaboliteT2Ms)
                         : relaxationWeight(s.row, kBackgroundT1Ms, kBackgroundT2Ms))
                   .value /
               s.noise_sd;
    };
    const auto best =
        std::ranges::max_element(spectra_, {}, [&](const SeriesSpectrum& s) { return std::abs(weight(s)); });
    const Fid& fid = fids_[best - spectra_.begin()];
    Alignment found;
    if (patterns) {
        std::vector<VectorXcd> reduced;
        for (const auto& [name, index] : design_.metabolites) {
            VectorXcd& sum = reduced.emplace_back(VectorXcd::Zero(band_.times().size()));
            for (const SeriesTerm& term : design_.terms) {
                if (term.amplitude == index) sum += term.fids[best->echo];
            }
        }
        found = alignToBasis(fid, band_, reduced, Baseline(band_.bins().ppm, {}).withFlexibility(kStartFlexibility),
                             kStartReachPpm);
    } else {
        const auto [ppm, phase_deg] = locateMacromolecules(fid);
        // That peak lies between 0.89 and 0.95 ppm, depending on the field, so only a clear offset is undone.
        const bool offset =
            settings_.alignment != SeriesAlignment::none && std::abs(ppm - kFirstPeakMiddlePpm) > kClearOffsetPpm;
        found = {offset ? ppm - kMacromoleculePpm : 0, phase_deg};
        design_.parameters[M::kShiftHz].fixed = true;  // lines that are free in area can be anywhere
        if (offset)
            notes_.push_back(say("With no metabolites to go by, the first macromolecule peak is put at 0.9 ppm."));
    }
    design_.parameters[M::kPhase].value = found.phase_deg + (weight(*best) < 0 ? 180 : 0);
    for (std::size_t k = 0; k < fids_.size(); ++k) {
        fids_[k] = Registration{found.shift_ppm * data_.acquisition.hzPerPpm()}.undo(fids_[k]);
        spectra_[k].values = band_.bins().of(fids_[k].samples);
    }
}

Solution SeriesFit::solveAll(SeriesModel& model, double tolerance) {
    Solution solution =
        solve({model, design_.parameters}, {.iterations = kSeriesIterations, .tolerance = tolerance}, job_);
    startFrom(design_.parameters, solution.values);
    return solution;
}

/// The paper's pre-fit: the spectra without inversion up to TE 60 ms, with the background's T1 and T2 held.
void SeriesFit::preFit() {
    std::vector<SeriesSpectrum> early;
    std::ranges::copy_if(spectra_, std::back_inserter(early),
                         [](const SeriesSpectrum& s) { return !s.row.ti_ms && s.row.te_ms <= kPreFitLongestEchoMs; });
    if (early.empty()) early = spectra_;
    ParameterTable table = design_.parameters;
    for (const auto& group : design_.groups) {
        table[group.t1].fixed = true;
        table[group.t2].fixed = table[group.t2].fixed || group.background;
    }
    table[M::kEfficiency].fixed = true;
    SeriesModel model(band_, design_.terms, early);
    const VectorXd values =
        solve({model, table}, {.iterations = kPreFitIterations, .tolerance = kPreFitTolerance}, job_).values;
    startFrom(design_.parameters, values);
    if (settings_.background == BackgroundModel::none || settings_.background == BackgroundModel::given ||
        !settings_.background_starts.empty())
        return;
    starts_ = splitAtTroughs(backgroundOf(values).areas);
    const bool shift_fixed = design_.parameters[M::kShiftHz].fixed;
    useDesign(SeriesDesign(settings_, rows_, starts_));
    design_.parameters[M::kShiftHz].fixed = shift_fixed;
}

/// Each spectrum is registered to its own model, so inverted and nulled ones align as well as any. Shifts are drawn
/// towards a straight line in TE, and phases towards zero, the more so the weaker the spectrum is.
void SeriesFit::align(const VectorXd& values, const SeriesModel& model) {
    const Index count = std::ssize(spectra_);
    if (settings_.alignment == SeriesAlignment::none || count < 2) return;
    const Bins& bins = band_.bins();
    std::vector<Registration> found;
    ArrayXd shift_precision(count);
    ArrayXd phase_precision(count);
    MatrixXd line(count, design_.echoes_ms.size() > 1 ? 2 : 1);
    VectorXd shifts(count);
    for (Index k = 0; k < count; ++k) {
        const VectorXcd expected = model.spectrum(values, spectra_[k]);
        const Fid reference{bins.signal(expected), data_.acquisition};
        found.push_back(
            Registrar(reference, settings_.range, kRegistrationReachPpm * data_.acquisition.mhz)(fids_[k].samples));
        const double bin_hz = data_.acquisition.bandwidthHz() / real(data_.points());
        const double misfit =
            std::max(square(spectra_[k].noise_sd),
                     (1 - square(found[k].likeness)) * spectra_[k].values.squaredNorm() / real(2 * bins.size()));
        shift_precision[k] = (expected.tail(bins.size() - 1) - expected.head(bins.size() - 1)).squaredNorm() /
                             square(bin_hz) / misfit / kMisfitVarianceFactor;
        phase_precision[k] = expected.squaredNorm() / misfit / kMisfitVarianceFactor;
        const double root =
            1 / std::sqrt(1 / std::max(shift_precision[k], kLeastPrecisionPerHz2) + kLeastShiftVarianceHz2);
        line.row(k) = root * Eigen::Vector2d(1, spectra_[k].row.te_ms.value_or(0) / 100).head(line.cols());
        shifts[k] = root * found[k].shift_hz;
    }
    const VectorXd trend = solvePositive(gram(line), line.transpose() * shifts).value_or(VectorXd::Zero(line.cols()));
    const bool each = settings_.alignment == SeriesAlignment::each;
    for (Index k = 0; k < count; ++k) {
        const double on_line = line.row(k).dot(trend) / line(k, 0);
        const double shift_hz =
            std::lerp(on_line, found[k].shift_hz,
                      each ? shift_precision[k] / (shift_precision[k] + 1 / square(kShiftScatterHz)) : 0);
        const double phase =
            each ? std::arg(found[k].scale) * phase_precision[k] / (phase_precision[k] + 1 / square(kPhaseScatterRad))
                 : 0;
        fids_[k] = Registration{shift_hz, std::polar(1.0, phase)}.undo(fids_[k]);
        spectra_[k].values = bins.of(fids_[k].samples);
    }
}

/// Methods A and B: at each short TE the lines' areas are fitted on their own, with everything else held.
void SeriesFit::adaptBackground() {
    ParameterTable table = design_.parameters;
    for (Parameter& parameter : table) parameter.fixed = true;
    std::vector<SeriesTerm*> lines;
    for (SeriesTerm& term : design_.terms) {
        if (term.background) lines.push_back(&term);
        if (term.background) table[term.amplitude].fixed = false;
    }
    MatrixXd areas(lines.size(), design_.echoes_ms.size());
    for (Index echo = 0; echo < areas.cols(); ++echo) {
        std::vector<SeriesSpectrum> chosen;
        std::ranges::copy_if(spectra_, std::back_inserter(chosen),
                             [&](const SeriesSpectrum& s) { return std::cmp_equal(s.echo, echo); });
        if (settings_.background == BackgroundModel::b) {
            const auto left = [](const SeriesSpectrum& s) {
                return std::abs(relaxationWeight(s.row, kNulledT1Ms, kInfinity).value);
            };
            chosen = {*std::ranges::min_element(chosen, {}, left)};
            if (!chosen[0].row.ti_ms || left(chosen[0]) > kMostNulledShare) chosen.clear();
        }
        VectorXd values = FreeVariables(table).expand(FreeVariables(table).start());
        if (!chosen.empty() && design_.echoes_ms[echo] < settings_.adapt_below_ms) {
            SeriesModel model(band_, design_.terms, chosen);
            values = solve({model, table}, {}, job_).values;
            adapted_ms_.push_back(design_.echoes_ms[echo]);
        }
        for (Index line = 0; line < areas.rows(); ++line) areas(line, echo) = values[lines[line]->amplitude];
    }
    if (adapted_ms_.empty()) {
        throw Error(settings_.background == BackgroundModel::b
                        ? say("Method B needs metabolite-nulled spectra below TE {0} ms, and there are none.",
                              settings_.adapt_below_ms)
                        : say("Method A needs spectra below TE {0} ms, and there are none.", settings_.adapt_below_ms));
    }
    for (Index line = 0; line < areas.rows(); ++line) {
        lines[line]->areas.assign(areas.row(line).begin(), areas.row(line).end());
        lines[line]->areas.push_back(
            table[lines[line]->amplitude].value);  // the mono-exponential one, for longer echoes
        design_.parameters[lines[line]->amplitude].fixed = areas.row(line).isZero(0);
    }
}

FitResult SeriesFit::run() {
    findStart();
    job_.report(0.1);
    preFit();
    SeriesModel model(band_, design_.terms, spectra_);
    for (const double tolerance : {kFirstAlignTolerance, kSecondAlignTolerance}) {
        job_.report(tolerance > kSecondAlignTolerance ? 0.2 : 0.4);
        align(solveAll(model, tolerance).values, model);
    }
    job_.report(0.6);
    const double final_tolerance = kFinalToleranceTimesRows / real(2 * band_.bins().size() * std::ssize(spectra_));
    Solution solution = solveAll(model, final_tolerance);
    for (int pass = 0; pass < kShapePasses && settings_.free_shape && adaptLineShape(model, solution); ++pass) {
        if (pass == 0)
            notes_.push_back(
                say("A Voigt shape left more than noise, so the line shape is free, and each pattern has its own shift "
                    "and width."));
        solution = solveAll(model, final_tolerance);
    }
    if (settings_.background == BackgroundModel::a || settings_.background == BackgroundModel::b) {
        job_.report(0.75);
        adaptBackground();
        solution = solveAll(model, final_tolerance);
    }
    return report(model, solution);
}

FitResult fitSeries(const Dataset& data, const SeriesSettings& settings, const Job& job) {
    return SeriesFit(data, settings, job).run();
}

}  // namespace residua
