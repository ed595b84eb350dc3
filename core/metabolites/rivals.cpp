#include "core/algebra/linear_algebra.h"
#include "core/metabolites/spectrum_fit.h"
#include "core/signal/line_shape.h"
#include "core/signal/spectrum.h"
#include "core/verdict/main_ratios.h"

namespace residua {
namespace {

using M = CombinationModel;

/// Rivals are tried at most this far apart.
constexpr double kRivalStepPpm = 0.015;
/// A line is tried where the fitted signals reach this share of their top, as they must if they have taken it up.
constexpr double kTakenUpShare = 0.12;
constexpr PpmRange kMainPeaksRange{1.85, 3.85};
/// The coupling of a doublet or triplet, as between the protons of neighbouring carbons.
constexpr double kVicinalHz = 7;
/// A line counts if it meets one of these. What unknown pulses and NAAG leave in measured brains is as clear as the
/// first two ask, but smaller.
struct ForeignLine {
    double sds;
    double share;  ///< Of the protons of the largest singlet.
    /// Of grossChange(), in a main ratio. The linearised fit understates a large move.
    double change_share;
};
constexpr std::array<ForeignLine, 3> kForeignLines{{{3.5, 0.33, 1}, {4, 0.33, 0.6}, {7, 0.25, 0.9}}};
/// One this clear disproves the model, and so its SDs. Its change is a share of the ratio, but at least the next.
constexpr ForeignLine kCertainLine{8, 0.33, 0.08};
constexpr double kLeastRatioChange = 0.02;
/// Any other must be larger beside NAA, since white matter can hold far more NAAG than its prior expects.
constexpr PpmRange kNaagRange{2.02, 2.07};
constexpr double kLeastShareOnNaag = 0.55;
/// A singlet this near one of these is the metabolite's own, whose other protons may have relaxed or dephased. Up to
/// this TE, that cannot make a certain line.
constexpr double kOwnSingletPpm = 0.012, kLittleLostEchoS = 0.05;
constexpr std::array kMainSingletsPpm{2.008, 3.028, 3.21};
/// Creatine that a line would replace counts as having kept this share.
constexpr double kLeastCreatineShare = 0.1;
/// A copy counts if it stands out by this many SDs, and has this share of the first. Nearer than kShoulderPpm it must
/// be larger, since an ordinary shim leaves a shoulder there.
constexpr double kHiddenCopySds = 5.5, kHiddenCopyShare = 0.13, kShoulderShare = 0.2, kShoulderPpm = 0.13;
/// Of the first top, above the valley between them. The line shapes of measured brains reach a fifth of this.
constexpr double kSecondTopShare = 0.1;

/// What the linearised fit makes of further signals, each tried alone.
class ScoreTest {
public:
    struct Outcome {
        double amplitude, sds;
        VectorXd values;  ///< Of the fit's own parameters, beside that signal.
    };

    /// The signals will be mixtures of `columns`. Parameters on a bound stay there.
    ScoreTest(const FittedCombination& fit, const MatrixXd& columns)
        : values_(fit.solution.values), noise_sd_(fit.misfit_sd) {
        ParameterTable table = fit.problem.parameters;
        for (Index k = 0; k < values_.size(); ++k)
            table[k].fixed = table[k].fixed || values_[k] <= table[k].lower || values_[k] >= table[k].upper;
        const FreeVariables free(table);
        for (Index k = 0; k < free.size(); ++k) free_.push_back(free.parameterIndex(k));
        const std::vector<Terms> directions = free.directions(values_);
        const Index own = free.size();
        const Index extra = columns.cols();

        MatrixXd all(columns.rows(), own + extra);
        all << fit.model.plainDerivatives(values_, directions), columns;
        Quadratic local = fit.model.baseline().normalEquations(all, fit.model.residual(values_));
        addPenalties(fit.problem.penalties, values_, directions, local);
        auto& [information, descent] = local;
        information.diagonal() = information.diagonal().array() * (1 + 1e-10) + 1e-200;  // keeps it invertible

        taken_ = solvePositive(information.topLeftCorner(own, own), information.topRightCorner(own, extra))
                     .value_or(MatrixXd::Zero(own, extra));
        information_ = information.bottomRightCorner(extra, extra) - information.bottomLeftCorner(extra, own) * taken_;
        descent_ = descent.tail(extra) - taken_.transpose() * descent.head(own);
    }

    /// Tries the sum of these columns.
    [[nodiscard]] Outcome operator()(const Terms& mixture) const {
        double descent = 0;
        double information = 0;
        VectorXd taken = VectorXd::Zero(taken_.rows());
        for (const auto& [column, weight] : mixture) {
            descent += weight * descent_[column];
            taken += weight * taken_.col(column);
            for (const Term& other : mixture)
                information += weight * other.weight * information_(column, other.parameter);
        }
        if (!(information > 0)) return {0, 0, values_};
        Outcome outcome{descent / information, descent / std::sqrt(information) / noise_sd_, values_};
        outcome.values(free_) -= outcome.amplitude * taken;
        return outcome;
    }

private:
    VectorXd values_;
    double noise_sd_;
    std::vector<Index> free_;
    MatrixXd taken_;  ///< How the parameters mimic each column.
    MatrixXd information_;
    VectorXd descent_;
};

/// Singlets on an even grid, from which doublets and triplets can be mixed.
struct LineGrid {
    Index half_coupling;  ///< In steps.
    double step_ppm;
    std::vector<Index> centres;      ///< Where lines are tried, in steps from 0 ppm.
    std::map<Index, Index> columns;  ///< The column of each place that is needed.

    LineGrid(const ArrayXd& ppm, const ArrayXd& heights, double mhz)
        : half_coupling(std::lround(std::ceil(kVicinalHz / 2 / mhz / kRivalStepPpm))),
          step_ppm(kVicinalHz / 2 / mhz / real(half_coupling)) {
        const double least = kTakenUpShare * heights.maxCoeff();
        for (Index place = std::lround(kMainPeaksRange.low_ppm / step_ppm);
             real(place) * step_ppm < kMainPeaksRange.high_ppm; ++place) {
            const Index bin = std::lround((real(place) * step_ppm - ppm[0]) / (ppm[1] - ppm[0]));
            if (bin < 0 || bin >= ppm.size() || heights[bin] < least) continue;
            centres.push_back(place);
            for (Index k = -2; k <= 2; ++k) columns.try_emplace(place + k * half_coupling, std::ssize(columns));
        }
    }

    [[nodiscard]] std::array<Terms, 3> multipletsAt(Index place) const {
        const auto at = [&](Index k) { return columns.at(place + k * half_coupling); };
        return {Terms{{at(0), 1}}, Terms{{at(-1), 0.5}, {at(1), 0.5}},
                Terms{{at(-2), 0.25}, {at(0), 0.5}, {at(2), 0.25}}};
    }
};

/// Of a sum or an entry; 0 if the basis lacks it.
Estimate amplitudeAmong(const FittedCombination& fit, std::string_view name) {
    const auto own = [&](Index k) { return fit.covariance[M::index(k, M::kAmplitude)]; };
    if (const auto entry = fit.setup.ingredients.indexOf(name)) return own(*entry);
    Estimate total;
    for (const auto& [sum, members] : fit.setup.ingredients.sums) {
        for (const Index k : members) total = sum == name ? total + own(k) : total;
    }
    return total;
}

/// The main ratios to creatine that would move beside this line by more than `least(ratio, sd)`.
std::vector<std::string> movedRatios(const FittedCombination& fit, const ScoreTest::Outcome& line,
                                     const std::function<double(double, double)>& least) {
    const Estimate creatine = amplitudeAmong(fit, "tCr");
    const auto movedValue = [&](const Estimate& amplitude) {
        return amplitude.gradient.size() == 0 ? 0 : std::max(0.0, amplitude.gradient.dot(line.values));
    };
    std::vector<std::string> names;
    for (const char* name : kMainRatios) {
        const Estimate amplitude = amplitudeAmong(fit, name);
        const Estimate ratio = amplitude / creatine;
        const double other =
            movedValue(amplitude) / std::max(movedValue(creatine), kLeastCreatineShare * creatine.value);
        if (std::abs(other - ratio.value) > least(other, fit.covariance.sd(ratio).value_or(kInfinity)))
            names.emplace_back(name);
    }
    return names;
}

/// A line must stand out by more than `clearest`.
std::optional<Measurements::ForeignLine> foreignLine(const FittedCombination& fit, const LineGrid& grid,
                                                     const ScoreTest& test, double clearest, double linewidth_hz) {
    const auto amount = [&](const char* name) { return amplitudeAmong(fit, name).value; };
    const double most_protons = 3 * std::max({amount("tNAA"), amount("tCr"), 3 * amount("tCho")});
    std::optional<Measurements::ForeignLine> found;
    for (const Index place : grid.centres) {
        const double ppm = real(place) * grid.step_ppm;
        for (const Terms& multiplet : grid.multipletsAt(place)) {
            const ScoreTest::Outcome outcome = test(multiplet);
            const double share = outcome.amplitude / most_protons;
            const auto meets = [&](const ForeignLine& kind) { return outcome.sds > kind.sds && share >= kind.share; };
            const bool certain = meets(kCertainLine);
            if (outcome.sds <= clearest || (!certain && kNaagRange.contains(ppm) && share < kLeastShareOnNaag))
                continue;
            const auto names = movedRatios(fit, outcome, [&](double ratio, double sd) {
                double least = certain ? std::max(kCertainLine.change_share * ratio, kLeastRatioChange) : kInfinity;
                for (const ForeignLine& kind : kForeignLines)
                    least = meets(kind) ? std::min(least, kind.change_share * grossChange(ratio, sd)) : least;
                return least;
            });
            if (names.empty()) continue;
            clearest = outcome.sds;
            found.reset();
            const auto on = [&](double own_ppm) { return std::abs(ppm - own_ppm) < kOwnSingletPpm; };
            // A splitting that the lines are too wide to show is no more than a shape.
            if ((multiplet.size() == 1 || kVicinalHz < linewidth_hz) && std::ranges::any_of(kMainSingletsPpm, on) &&
                !(certain && fit.setup.acquisition.echo_s.value_or(kInfinity) <= kLittleLostEchoS))
                continue;
            found = {ppm, names};
        }
    }
    return found;
}

/// How far away the fitted line shape has a second top; or zero. A copy that the shape has taken up improves no fit.
double secondTopPpm(const FittedCombination& fit) {
    const Acquisition& acquisition = fit.setup.acquisition;
    const Index points = fit.data.size();
    const SpectrumTransform transform(acquisition, points, {.zero_fill = 2});
    const VectorXd line = transform(fit.model.lineShape(fit.solution.values, acquisition, points)
                                        .cwiseProduct(voigtLine(acquisition, points, acquisition.centre_ppm,
                                                                fit.setup.ingredients.linewidth_hz)))
                              .real();
    Index top = 0;
    double clearest = kSecondTopShare * line.maxCoeff(&top);
    double apart_ppm = 0;
    for (const Index side : {-1, 1}) {
        double valley = line[top];
        for (Index k = top; k >= 0 && k < line.size(); k += side) {
            const double ppm = real(std::abs(k - top)) * transform.stepPpm();
            if (ppm > kFarthestCopyPpm) break;
            valley = std::min(valley, line[k]);
            const double rise = line[k] - std::max(valley, 0.0);
            if (ppm >= kNearestCopyPpm && rise > clearest) std::tie(clearest, apart_ppm) = std::pair(rise, ppm);
        }
    }
    return apart_ppm;
}

}  // namespace

void measureRivals(FittedCombination fit, Measurements& measured) {
    fit.problem.model.prepare(fit.solution.values = fit.closest);
    const ArrayXd& ppm = fit.setup.band.bins().ppm;
    const Acquisition& acquisition = fit.setup.acquisition;
    const Estimate creatine = amplitudeAmong(fit, "tCr");
    // In a solution, temperature and pH move lines by more than their width.
    const bool lines = fit.setup.ingredients.living && fit.setup.ingredients.per_proton &&
                       creatine.value > 2 * fit.covariance.sd(creatine).value_or(kInfinity);
    const ArrayXd absorption =
        (fit.model.withoutBaseline(fit.solution.values).array() * fit.model.phases().array().conjugate()).real();
    const LineGrid grid(
        ppm,
        (ppm > kMainPeaksRange.low_ppm).select((absorption - median({absorption.begin(), absorption.end()})).abs(), 0),
        acquisition.mhz);
    std::vector<double> copies_ppm;
    for (Index k = 0; kNearestCopyPpm + real(k) * kRivalStepPpm <= kFarthestCopyPpm; ++k) {
        for (const double side : {-1, 1}) copies_ppm.push_back(side * (kNearestCopyPpm + real(k) * kRivalStepPpm));
    }

    const Index first_copy = std::ssize(grid.columns);
    MatrixXd columns(2 * ppm.size(), first_copy + std::ssize(copies_ppm));
    const double middle_ppm = ppm.mean();
    const VectorXcd proton = fit.model.shaped(
        fit.setup.band.reduce(fit.setup.ingredients.per_proton.value_or(1) *
                              voigtLine(acquisition, fit.data.size(), middle_ppm, fit.setup.ingredients.linewidth_hz)));
    VectorXcd peaks = VectorXcd::Zero(proton.size());
    for (Index k = 0; k < std::ssize(fit.setup.ingredients.list); ++k) {
        if (fit.setup.ingredients.list[k].metabolite)
            peaks += fit.solution.values[M::index(k, M::kAmplitude)] * fit.model.signalOf(k);
    }
    const auto moved = [&](const VectorXcd& signal, double by_ppm) {
        return stacked(fit.model.spectrumOf(
            signal.cwiseProduct(fit.setup.band.decay(2 * kPi * kI * by_ppm * acquisition.hzPerPpm()))));
    };
    for (const auto& [place, column] : grid.columns)
        columns.col(column) = moved(proton, real(place) * grid.step_ppm - middle_ppm);
    for (Index k = 0; k < std::ssize(copies_ppm); ++k) columns.col(first_copy + k) = moved(peaks, copies_ppm[k]);
    const ScoreTest test(fit, columns);

    double clearest = kHiddenCopySds;
    double apart_ppm = 0;
    for (Index k = 0; k < std::ssize(copies_ppm); ++k) {
        const ScoreTest::Outcome copy = test({{first_copy + k, 1}});
        const double distance = std::abs(copies_ppm[k]);
        if (copy.sds > clearest && copy.amplitude > (distance < kShoulderPpm ? kShoulderShare : kHiddenCopyShare))
            std::tie(clearest, apart_ppm) = std::pair(copy.sds, distance);
    }
    // Either can pass for the other, so the clearer one is named.
    if (lines)
        measured.foreign =
            foreignLine(fit, grid, test, apart_ppm > 0 ? clearest : kForeignLines[0].sds, measured.linewidth_hz);
    if (apart_ppm == 0) apart_ppm = secondTopPpm(fit);
    if (apart_ppm > 0 && !measured.foreign && std::isnan(measured.copy_ppm)) measured.copy_ppm = apart_ppm;
}

}  // namespace residua
