#include "core/verdict/rules.h"

#include "core/base/message.h"
#include "core/base/text.h"
#include "core/solve/quantity_titles.h"

namespace residua {
namespace {

/// One fit before the rules.
struct Case : Measurements {
    const FitResult& result;
    double rounding;     ///< Data stored in single precision cannot be fitted more closely, noise or no noise.
    double excess;       ///< The residual over the noise,
    double sure_excess;  ///< less the four SDs that chance may add.

    [[nodiscard]] double amount(const char* name, const char* quantity = "amplitude") const {
        const Row* row = result.find(name, quantity);
        return row == nullptr ? kNaN : row->value;
    }
    [[nodiscard]] double sds(const char* name) const {
        const Row* row = result.find(name, "amplitude");
        return row == nullptr ? kNaN : row->value / row->sd.value_or(kInfinity);
    }
    /// Per three protons.
    [[nodiscard]] double largestSinglet() const {
        return std::max({amount("tNAA"), amount("tCr"), 3 * amount("tCho")});
    }
    [[nodiscard]] double mostMillimolar(const std::vector<std::string>& among = {}) const {
        double most = kNaN;
        for (const Row& row : result.rows) {
            if (row.quantity == "concentration" && (among.empty() || std::ranges::count(among, row.name) > 0))
                most = std::fmax(most, row.value);
        }
        return most;
    }
    [[nodiscard]] double structureSds() const { return likeness * std::sqrt(real(rows) / 2); }
    [[nodiscard]] bool ordinaryTissue() const { return ordinary_protons && living; }
};

using Limits = std::array<double, 4>;
using Met = std::optional<Finding>;

struct Rule {
    std::string_view code;
    Weight weight;
    Limits limits;
    const char* reason;  ///< For the manual, with the limits as {0} to {3}.
    Met (*test)(const Case&, const Limits&);
    /// The codes that would explain it; "*" stands for any other that forbids the use of the result.
    std::vector<std::string_view> unless{};
};

Met when(bool met, std::string text, std::string remedy, std::vector<std::string> names = {},
         std::optional<Fix> fix = {}) {
    if (!met) return std::nullopt;
    return Finding{{}, {}, std::move(text), std::move(remedy), std::move(names), std::move(fix)};
}

Met largeResidual(bool met, const Case& c, bool covered = false) {
    return when(met, say("The residual is {0:.3g} times the noise, so the model leaves signal unexplained.", c.excess),
                covered ? say("The SDs are widened by as much.")
                        : say("Look for what the model lacks; the SDs may not cover it."));
}

Met structuredResidual(bool met, const Case& c) {
    return when(met, say("The residual is not noise: neighbouring points correlate by {0:.2f}.", c.likeness),
                say("Look for a missing or distorted peak."));
}

/// The main metabolites, or the others, whose misfit is beyond its limit. Lactate is main, but lies under others.
std::vector<std::string> misfitted(const Case& c, bool main, double most_of_strong = 0.15,
                                   double most_of_covered = 0.6) {
    std::vector<std::string> names;
    for (const auto& [name, share] : c.under_metabolites) {
        const bool strong = std::ranges::count(std::array{"tNAA", "tCr", "tCho", "Glx", "Ins"}, name) > 0;
        if ((strong || name == "Lac") == main && share > (strong ? most_of_strong : most_of_covered))
            names.push_back(name);
    }
    return names;
}

Met misfitUnder(const std::vector<std::string>& names) {
    return when(!names.empty(), say("The residual has structure under {0}.", join(names)),
                say("Look there for a missing or distorted peak; the other metabolites are not affected."), names);
}

Met misfitUnderPeaks(bool met, const Case& c, double most) {
    std::vector<std::string> names;
    for (const auto& [name, share] : c.under_peaks) {
        if (share > most) names.push_back(name);
    }
    return when(met && !names.empty(), say("The residual has structure under {0}.", join(names)),
                say("Add the peaks that lie there too, or make it a multiplet."), names);
}

Met unusedBackground(bool met, const Case& c, double least_sds) {
    if (!c.background) return std::nullopt;
    return when(met && c.background->sds < least_sds,
                say("The fit does not use the macromolecule spectrum {0}.", c.background->name),
                say("Check that it is for this field and TE, or simulate the macromolecules."), {},
                Fix{say("Simulate them"), R"({"metabolites": {"macromolecules": "simulated"}})"});
}

Met unexplainedDifference(const Case& c, const Limits& l) {
    return when(c.difference_excess > l[0],
                say("The residual of the difference is {0:.1f} times its noise.", c.difference_excess),
                say("Look at it under the edited peak. If it is large everywhere, check the protocol, and which "
                    "sub-spectrum is ON."));
}

Met likeADifference(bool met, std::string text) {
    return when(met, std::move(text),
                say("Fit the OFF spectrum, or supply a basis for the difference. For a solution, choose the sample "
                    "(--sample)."));
}

// clang-format off
const std::vector<Rule>& rules() {
    using enum Weight;
    using C = const Case&;
    using L = const Limits&;
    static const std::vector<Rule> table{
    {"not_converged", do_not_use, {}, "The fit did not converge",
     [](C c, L) { return when(!c.converged, say("The fit did not converge."),
                              say("Improve the starting values or add constraints.")); }},
    {"noise_fades", do_not_use, {}, "The noise fades along the FID, as after apodisation or zero filling",
     [](C c, L) { return when(c.noise.fading && c.noise.sd > c.rounding,
                              say("The noise fades along the FID, as if the data had been apodised or zero-filled."),
                              say("The SDs assume white noise: fit the unfiltered data.")); }},
    {"on_bound", check, {}, "A bound set a value, and the data did not",
     [](C c, L) { return when(!c.on_bound.empty(),
                              say("On a bound, so set by the prior knowledge and not by the data: {0}.",
                                  listOfParameters(c.on_bound)),
                              say("Widen the bounds if the data should decide.")); }},
    {"undetermined", check, {}, "Some values of a linear combination have no SD",
     [](C c, L) { return when(c.combination && !c.undetermined.empty(),
                              say("The data cannot determine these, so they have no SD: {0}.",
                                  listOfParameters(c.undetermined)),
                              say("Switch some off, or widen the range.")); }},
    {"undetermined", do_not_use, {}, "Some values of the peaks have no SD",
     [](C c, L) { return when(!c.combination && !c.undetermined.empty(),
                              say("The data cannot determine these, so they have no SD: {0}.",
                                  listOfParameters(c.undetermined)),
                              say("Fix or link some of them.")); }},

    {"residual_large", note, {1.1}, "The residual of a linear combination is above {0} times the noise; its SDs grow with it",
     [](C c, L l) { return largeResidual(c.combination && c.sure_excess > l[0], c, true); }},
    {"residual_large", check, {1.1, 1.5, 0.5},
     "It is above {1} times the noise, which good scans of a brain are not. {0} times is enough in other methods, or "
     "under a main metabolite, or if over {2} of it lies in one place",
     [](C c, L l) { const bool local = !c.combination || c.one_place_share > l[2] || !misfitted(c, true).empty();
                    return largeResidual(c.sure_excess > (local ? l[0] : l[1]), c); }},
    {"residual_large", do_not_use, {2, 4},
     "It is above {0} times the noise, unless the misfit is under {1} % of the metabolites, as with very little noise",
     [](C c, L l) { return largeResidual(c.sure_excess > l[0] && !(100 * c.misfit_share < l[1]), c); }},
    {"residual_structured", note, {3.5}, "Neighbouring points of the residual correlate by {0} times what chance gives",
     [](C c, L l) { return structuredResidual(c.structureSds() > l[0], c); }},
    {"residual_structured", check, {3.5, 1.5}, "And the residual is above {1} times the noise",
     [](C c, L l) { return structuredResidual(c.structureSds() > l[0] && c.sure_excess > l[1], c); }},
    {"local_misfit", check, {0.15, 0.6},
     "The misfit under tNAA, tCr, tCho, Glx or Ins is above {0} of its signal, or that under lactate above {1}",
     [](C c, L l) { return misfitUnder(misfitted(c, true, l[0], l[1])); }},
    {"local_misfit", note, {0.6}, "The misfit under another metabolite is above {0} of its signal",
     [](C c, L l) { return misfitUnder(misfitted(c, false, l[0], l[0])); }},
    {"peak_misfit", check, {0.4},
     "With a background, the misfit under a peak is above {0} of it; good scans of a brain leave up to 0.3",
     [](C c, L l) { return misfitUnderPeaks(true, c, l[0]); }},
    {"peak_misfit", do_not_use, {0.4, 0.6}, "That under the tallest peak is above {1}",
     [](C c, L l) { return misfitUnderPeaks(!c.under_peaks.empty() && c.under_peaks[0].share > l[1], c, l[0]); }},
    {"baseline_limp", check, {90}, "The baseline uses over {0} % of the freedom that it may have",
     [](C c, L l) { return when(100 * c.baseline_share > l[0],
                                say("The baseline is as flexible as it can be, so the data hold broad signals that the model lacks."),
                                say("Look at the baseline, and at the sensitivity.")); }},

    {"no_signal", do_not_use, {4.5, 3, 0.15},
     "The SNR is below {0}, or the shift is on its bound. Or none of tNAA, tCr and tCho stands out by {1} SDs, and "
     "either nothing else does or the match lies over {2} ppm away",
     [](C c, L l) { const bool adrift = c.singlet_sds < l[1] && (c.metabolite_sds < l[1] || std::abs(c.shift_ppm) > l[2]);
                    return when(c.snr < l[0] || c.shift_on_bound || adrift, say("No clear metabolite signal was found."),
                                say("Check the reference, the sign convention and the basis.")); }},
    {"lines_too_wide", do_not_use, {0.15, 12}, "Lines wider than both {0} ppm and {1} Hz cannot tell the metabolites apart",
     [](C c, L l) { return when(c.linewidth_hz > std::max(l[0] * c.mhz, l[1]),
                                say("The lines are {0:.0f} Hz wide, too wide to tell the metabolites apart.", c.linewidth_hz),
                                say("Align the transients if you have them, or measure again with a better shim.")); }},
    {"lipid_towers", do_not_use, {12, 4, 3.5},
     "Lipid is {0} times as tall as the metabolites, and so decides the phase and the line shape. {1} times is enough "
     "if the line shape is strained, or the residual has structure",
     [](C c, L l) { const bool strained = c.shape_strained || c.structureSds() > l[2];
                    return when(c.fits_lipids && c.lipid_height > (strained ? l[1] : l[0]),
                                say("Lipid is {0:.0f} times as tall as the metabolites, and may have misled the fit.", c.lipid_height),
                                say("Fit from 1.8 ppm upwards, and compare."), {},
                                Fix{say("Fit from 1.8 ppm"), R"({"metabolites": {"range": {"low_ppm": 1.8}}})"}); },
     {"looks_nulled"}},
    {"split_lines", do_not_use, {}, "The peaks have a [second copy](#signals-that-a-fit-takes-up), as after a movement",
     [](C c, L) { return when(c.copy_ppm > 0,
                              say("The peaks have a second copy {0:.2f} ppm away, as after a movement or a jump in frequency.", c.copy_ppm),
                              say("Align the transients if you have them, or measure again.")); },
     {"no_signal", "lipid_towers", "looks_edited", "looks_nulled"}},
    {"foreign_signal", do_not_use, {},
     "A line that the basis lacks was [taken up](#signals-that-a-fit-takes-up), and distorts the ratios named",
     [](C c, L) { return !c.foreign ? Met() : when(true,
                      say("A signal at {0:.2f} ppm that the basis lacks has been counted as a metabolite, and distorts "
                          "the ratio of {1} to creatine.", c.foreign->ppm, join(c.foreign->moved_ratios)),
                      say("Add the compound to the basis, or check that the basis suits the sequence."),
                      c.foreign->moved_ratios); },
     {"*"}},
    {"background_unused", note, {2}, "A measured MM spectrum stands out by less than {0} SDs",
     [](C c, L l) { return unusedBackground(true, c, l[0]); }},
    {"background_unused", check, {2, 1}, "And lipid, which could hide it, is no taller than the metabolites",
     [](C c, L l) { return unusedBackground(!(c.lipid_height > l[1]), c, l[0]); }},
    {"background_unused", do_not_use, {2, 1, 50, 15},
     "And it is a whole spectrum, which should show below TE {2} ms at an SNR above {3}",
     [](C c, L l) { const bool due = c.background && c.background->whole && !(1e3 * c.echo_s >= l[2]) && c.snr > l[3];
                    return unusedBackground(due && !(c.lipid_height > l[1]), c, l[0]); }},

    {"concentration_impossible", do_not_use, {500, 60},
     "No sample holds over {0} mM of a metabolite, and no tissue over {1} mM of tNAA, tCr or tCho",
     [](C c, L l) { return when(c.mostMillimolar() > l[0] || (c.living && c.mostMillimolar({"tNAA", "tCr", "tCho"}) > l[1]),
                                say("Concentrations reach {0:.3g} mM, which is implausible.", c.mostMillimolar()),
                                say("Check that the water reference is unsuppressed, and on the same scale.")); }},
    {"concentration_impossible", do_not_use, {1}, "No tissue that gives a spectrum holds under {0} mM of every metabolite",
     [](C c, L l) { return when(c.living && c.mostMillimolar() < l[0],
                                say("No concentration exceeds {0:.2g} mM, which is implausible.", c.mostMillimolar()),
                                say("Check that the water reference is unsuppressed, and on the same scale.")); }},
    {"unsuppressed", do_not_use, {}, "It seems to be a water reference",
     [](C c, L) { return when(c.unsuppressed, say("The water is unsuppressed, so this seems to be a water reference."),
                              say("Fit the suppressed scan, and give this one as its water.")); }},
    {"looks_like_phantom", do_not_use, {1.95, 3.5, 0.1},
     "No living brain has lines under {0} Hz, or under {1} Hz with its water {2} ppm too high, as when cool. A single "
     "voxel is then fitted as a phantom, and the weight is `check` if that leaves no misfit under a main metabolite",
     [](C c, L l) { return when(c.sample_assumed && c.linewidth_hz < (c.shift_ppm < -l[2] ? l[1] : l[0]),
                                say("With lines {0:.1f} Hz wide, this looks like a phantom, but it was fitted as a human brain.", c.linewidth_hz),
                                say("Choose the sample (--sample)."), {},
                                Fix{say("Fit as a phantom"), R"({"scan": {"sample": "phantom"}})"}); },
     {"no_signal"}},
    {"looks_edited", do_not_use, {6, 2},
     "NAA is over {0} times creatine and three times choline, which even Canavan's disease does not reach, or they do "
     "not stand out by {1} SDs",
     [](C c, L l) { const auto dwarfed = [&](const char* name, double size) {
                        return c.amount("tNAA") > (c.sds(name) > l[1] ? l[0] : 1) * size * c.amount(name); };
                    return likeADifference(c.ordinaryTissue() && dwarfed("tCr", 1) && dwarfed("tCho", 3) && c.sds("tNAA") > l[1],
                        say("There is NAA but hardly any creatine or choline, as in the difference spectrum of an edited scan.")); },
     {"looks_like_phantom"}},
    {"looks_edited", do_not_use, {20, 4}, "Glx stands out by {1} SDs, and is over {0} times any singlet",
     [](C c, L l) { return likeADifference(c.ordinaryTissue() && c.amount("Glx") > l[0] * c.largestSinglet() && c.sds("Glx") > l[1],
                        say("There is Glx but hardly any singlet, as in the difference spectrum of an edited scan.")); },
     {"looks_like_phantom"}},
    {"looks_nulled", do_not_use, {0.25, 4, 3},
     "Every singlet is under {0} of MM09, which stands out by {1} SDs and is no lipid: that is {2} times as tall at "
     "1.3 ppm",
     [](C c, L l) { const bool lipid = c.amount("Lip13a") + c.amount("Lip13b") > c.amount("MM09") || c.lipid_height > l[2] * c.methyl_height;
                    return when(c.ordinaryTissue() && c.largestSinglet() < l[0] * c.amount("MM09") && c.sds("MM09") > l[1] && !lipid,
                                say("The macromolecules dwarf the metabolites, as in a metabolite-nulled scan."),
                                say("Open it in Macromolecules, or use 'mm'.")); }},
    {"creatine_doubtful", do_not_use, {100, 35, 3},
     "Above {0} MHz, creatine is the largest singlet but lacks over {1} % of its peak at 3.9 ppm, by {2} SDs, as when "
     "another signal lies at 3.0 ppm",
     [](C c, L l) { const double lost = 100 * c.amount("-CrCH2") / c.amount("tCr");
                    return when(c.ordinaryTissue() && c.mhz > l[0] && c.amount("tCr") == c.largestSinglet() && lost > l[1] && c.sds("-CrCH2") > l[2],
                                say("The largest singlet, at 3.0 ppm, is counted as creatine, but {0:.0f} % of creatine's peak at "
                                    "3.9 ppm is missing. All ratios may be too low.", lost),
                                say("Look for another signal at 3.0 ppm. If the water suppression reaches 3.9 ppm, the ratios stand.")); }},

    {"difference_unexplained", check, {1.6}, "The residual of an edited difference is above {0} times its noise", unexplainedDifference},
    {"difference_unexplained", do_not_use, {3.5}, "It is above {0} times", unexplainedDifference},
    {"poor_subtraction", check, {1.5, 3},
     "A difference holds over {0} % of choline, by {1} SDs; as much of creatine would be a tenth of GABA+",
     [](C c, L l) { return when(c.choline_percent > l[0] && c.choline_sds > l[1],
                                say("The difference holds {0:.1f} % of choline, so creatine may be left under the edited peak too.", c.choline_percent),
                                say("Align and reject the transients, or adjust the shift and the phase by hand.")); }},
    {"editing_drift", check, {0.08}, "The frequency moved by over {0} ppm, which changes GABA+ by several percent",
     [](C c, L l) { return when(c.drift_hz > l[0] * c.mhz,
                                say("The frequency moved by {0:.0f} Hz during the scan, which changes how much is edited.", c.drift_hz),
                                say("Alignment cannot undo that. Compare only with scans of like drift.")); }}};
    return table;
}
// clang-format on

}  // namespace

void judge(const Measurements& measured, FitResult& result) {
    result.converged = measured.converged;
    result.noise_sd = measured.noise.sd;
    const VectorXcd& samples = result.curves.data.samples;
    const double rounding = 1e-6 * std::sqrt(samples.cwiseAbs2().maxCoeff());
    const double excess = measured.residual_sd / std::max(measured.noise.sd, rounding);
    const double noise_samples = real(samples.size()) * real(std::max<std::size_t>(1, result.series.size()));
    const Case fit{measured, result, rounding, excess,
                   excess - 4 * std::sqrt(0.5 / real(measured.rows) + 1 / noise_samples)};

    std::vector<std::pair<const Rule*, Finding>> met;
    for (const Rule& rule : rules()) {
        if (Met finding = rule.test(fit, rule.limits)) met.emplace_back(&rule, std::move(*finding));
    }
    for (const auto& one : met) {
        const Rule& rule = *one.first;
        const auto silences = [&](const auto& other) {
            const Rule& rival = *other.first;
            if (rival.code == rule.code) return rival.weight > rule.weight && other.second.text == one.second.text;
            return std::ranges::count(rule.unless, rival.code) > 0 ||
                   (std::ranges::count(rule.unless, "*") > 0 && rival.weight == Weight::do_not_use);
        };
        if (std::ranges::any_of(met, silences)) continue;
        Finding finding = one.second;
        std::tie(finding.code, finding.weight) = std::pair(rule.code, rule.weight);
        result.add(std::move(finding));
    }
}

std::string rulesTable() {
    std::string text = "| Code | Weight | When |\n|---|---|---|\n";
    for (const auto& [code, weight, l, reason, test, unless] : rules()) {
        std::string also;
        for (const std::string_view other : unless)
            also += (also.empty() ? ". Not beside " : ", ") +
                    (other == "*" ? "another `do_not_use`" : fmt::format("`{}`", other));
        text += fmt::format("| `{}` | {} | {}{} |\n", code, keyOf(weight),
                            fmt::format(fmt::runtime(reason), l[0], l[1], l[2], l[3]), also);
    }
    return text;
}

}  // namespace residua
