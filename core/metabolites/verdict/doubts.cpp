#include "core/metabolites/fitter.h"

namespace residua {
namespace {

/// Lipid is measured below this shift, and the metabolites above.
constexpr double kLipidEdgePpm = 1.9;
/// Macromolecules are tallest below this shift. What is this many times as tall above it is lipid.
constexpr double kMethylEdgePpm = 1, kLipidOverMethyl = 3;
/// Lipid this many times as tall as the metabolites is distrusted: in a fit that shows strain, and in any.
constexpr double kStrainedLipidRatio = 4, kToweringLipidRatio = 12;
/// A far shift is believed if a sum stands out by this much, and a fit without creatine if any metabolite does.
constexpr double kClearSumSds = 3;
/// Below this, there is no clear metabolite signal.
constexpr double kLeastClearSnr = 4.5;
/// Lines wider than both of these cannot tell the metabolites apart.
constexpr double kWidestUsefulPpm = 0.15, kWidestUsefulHz = 12.0;
/// Above this share of its greatest flexibility, the baseline counts as being at its limit.
constexpr double kLimpBaselineShare = 0.9;
/// Lipid this many times as tall as the metabolites, as in a tumour, can hide the macromolecules.
constexpr double kHidingLipidRatio = 1;
/// A measured background is used if it stands out by this much. Below this TE and above this SNR, it always should.
constexpr double kUsedBackgroundSds = 2, kBackgroundEchoS = 0.05, kBackgroundSnr = 15;

/// Whether a spline of the free shape has gone more than half way to its bound.
bool strainsShape(const ParameterTable& table, const VectorXd& values) {
    for (Index k = CombinationModel::kFirstShape; k < CombinationModel::kFirstFoot; ++k) {
        if (std::abs(values[k]) > table[k].upper / 2) return true;
    }
    return false;
}

/// How far the data below kLipidEdgePpm stray from a straight line, over the tallest metabolite above.
struct LipidExcess {
    double anywhere = 0, methyl = 0;  ///< Both are 0 if the range lacks either side.
};

LipidExcess lipidExcess(const ArrayXd& ppm, const VectorXcd& data, const VectorXcd& metabolites) {
    const Index low = (ppm < kLipidEdgePpm).count();
    const double tallest = low < 2 || low == ppm.size() ? 0 : metabolites.tail(ppm.size() - low).cwiseAbs().maxCoeff();
    if (!(tallest > 0)) return {};
    const VectorXcd chord = data[0] + (data[low - 1] - data[0]) * ArrayXd::LinSpaced(low, 0, 1);
    const ArrayXd excess = (data.head(low) - chord).cwiseAbs() / tallest;
    return {excess.maxCoeff(), (ppm.head(low) < kMethylEdgePpm).select(excess, 0).maxCoeff()};
}

}  // namespace

/// `metabolites` is the sum of their spectra. `result` has its overall rows already.
void MetaboliteFitter::addDoubts(const Fitted& fitted, bool structured, const VectorXcd& metabolites,
                                 FitResult& result) const {
    const auto overall = [&](const char* quantity) -> const Row& { return result.at(kOverall, quantity); };
    // Lipid shares the phase and the line shape, and when it towers it decides them.
    const auto [excess, methyl] = lipidExcess(band_.bins().ppm, fitted.model.data(), metabolites);
    if (acquisition_.nucleus == "1H" && settings_.lipids &&
        (!result.has("looks_nulled") || excess > kLipidOverMethyl * methyl) &&
        excess > (structured || strainsShape(fitted.problem.parameters, fitted.solution.values)
                      ? kStrainedLipidRatio
                      : kToweringLipidRatio)) {
        result.withdraw([](const Finding& one) { return one.code == "looks_nulled"; });
        result.add(
            {.code = "lipid_towers",
             .weight = Weight::do_not_use,
             .text = say("Lipid is {0:.0f} times as tall as the metabolites, and may have misled the fit.", excess),
             .remedy = say("Fit from 1.8 ppm upwards, and compare."),
             .fix = Fix{say("Fit from 1.8 ppm"), R"({"metabolites": {"range": {"low_ppm": 1.8}}})"}});
    }
    if (fitted.echoes) {
        result.check(
            "spurious_echo",
            say("A spurious echo peaks at {0:.1f} ppm and {1:.0f} ms, after the metabolites have decayed.",
                fitted.echoes->ppm, 1e3 * fitted.echoes->time_s),
            say("It is drawn as {0} and left out of the residual; look at the metabolites under it.", kEchoName));
    }
    const auto clear = [&](const std::string& name) {
        const Row* row = result.find(name, "amplitude");
        return row != nullptr && row->value > kClearSumSds * row->sd.value_or(0);
    };
    const bool unanchored =
        ingredients_.sums.size() > 2 && std::ranges::none_of(ingredients_.sums, [&](const auto& sum) {
            return sum.first != "Glx" && clear(sum.first);
        });
    const bool astray = unanchored && std::abs(overall("shift_ppm").value) > kFarShiftPpm;
    const bool empty = unanchored && result.has("no_creatine") &&
                       std::ranges::none_of(ingredients_.list,
                                            [&](const Ingredient& one) { return one.metabolite && clear(one.name); });
    if (astray || empty || overall("snr").value < kLeastClearSnr || overall("shift_ppm").flag == Flag::on_bound)
        result.distrust("no_signal", say("No clear metabolite signal was found."),
                        say("Check the reference, the sign convention and the basis."));
    if (const double width_hz = overall("linewidth_hz").value;
        width_hz > std::max(kWidestUsefulPpm * acquisition_.mhz, kWidestUsefulHz))
        result.distrust("lines_too_wide",
                        say("The lines are {0:.0f} Hz wide, too wide to tell the metabolites apart.", width_hz),
                        say("Align the transients if you have them, or measure again with a better shim."));
    for (const Ingredient& one : ingredients_.list) {
        const bool alone = one.measured && settings_.refine_measured &&
                           std::ranges::count(ingredients_.list, true, &Ingredient::measured) == 1;
        if (!one.turns && !alone) continue;
        const std::string& name = alone ? one.name : one.part_of;
        if (const Row& row = result.at(name, "amplitude");
            row.value < kUsedBackgroundSds * row.sd.value_or(kInfinity)) {
            const bool expected = one.turns && acquisition_.echo_s.value_or(0) < kBackgroundEchoS &&
                                  overall("snr").value > kBackgroundSnr;
            result.add({"background_unused",
                        excess > kHidingLipidRatio ? Weight::note
                        : expected                 ? Weight::do_not_use
                                                   : Weight::check,
                        say("The fit does not use the macromolecule spectrum {0}.", name),
                        say("Check that it is for this field and TE, or simulate the macromolecules."),
                        {},
                        Fix{say("Simulate them"), R"({"metabolites": {"macromolecules": "simulated"}})"}});
        }
    }
    const double most_per_ppm = adaptive_ ? dry_baseline_.flexibilityPerPpm(0) : Baseline::kMostPerPpm;
    if (!settings_.baseline_per_ppm && overall("baseline_per_ppm").value > kLimpBaselineShare * most_per_ppm)
        result.check(
            "baseline_limp",
            say("The baseline is as flexible as it can be, so the data hold broad signals that the model lacks."),
            say("Look at the baseline, and at the sensitivity."));
}

}  // namespace residua
