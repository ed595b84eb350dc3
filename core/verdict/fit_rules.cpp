#include "core/base/text.h"
#include "core/solve/quantity_titles.h"
#include "core/verdict/rule.h"

namespace residua {
namespace {

constexpr Limits kMainMisfit{0.15, 0.6};
constexpr double kWidestPhantomHz = 3.5;

Met largeResidual(bool met, const Case& c, bool covered = false) {
    return !met ? Met()
                : found(
                      say("The residual is {0:.3g} times the noise, so the model leaves signal unexplained.", c.excess),
                      covered ? say("The SDs are widened by as much.")
                              : say("Look for what the model lacks; the SDs may not cover it."));
}

Met structuredResidual(bool met, const Case& c) {
    return !met ? Met()
                : found(say("The residual is not noise: neighbouring points correlate by {0:.2f}.", c.likeness),
                        say("Look for a missing or distorted peak."));
}

/// The main metabolites, or the others, whose misfit is beyond its limit. Lactate is main, but lies under others.
std::vector<std::string> misfitted(const Case& c, bool main, double most_of_strong = kMainMisfit[0],
                                   double most_of_covered = kMainMisfit[1]) {
    std::vector<std::string> names;
    for (const auto& [name, share, sds] : c.under_metabolites) {
        const bool strong = std::ranges::count(std::array{"tNAA", "tCr", "tCho", "Glx", "Ins"}, name) > 0;
        if ((strong || name == "Lac") == main && share > (strong ? most_of_strong : most_of_covered))
            names.push_back(name);
    }
    return names;
}

Met misfitUnder(const std::vector<std::string>& names) {
    return names.empty()
               ? Met()
               : found(say("The residual has structure under {0}.", join(names)),
                       say("Look there for a missing or distorted peak; the other metabolites are not affected."),
                       names);
}

Met misfitUnderPeaks(bool met, const Case& c, double most) {
    std::vector<std::string> names;
    for (const auto& [name, share, sds] : c.under_peaks) {
        if (share > most) names.push_back(name);
    }
    return !(met && !names.empty()) ? Met()
                                    : found(say("The residual has structure under {0}.", join(names)),
                                            say("Add the peaks that lie there too, or make it a multiplet."), names);
}

Met unusedBackground(bool met, const Case& c, double least_sds) {
    if (!c.background) return std::nullopt;
    return !(met && c.background->sds < least_sds)
               ? Met()
               : found(say("The fit does not use the macromolecule spectrum {0}.", c.background->name),
                       say("Check that it is for this field and TE, or simulate the macromolecules."), {},
                       Fix{say("Simulate them"), R"({"metabolites": {"macromolecules": "simulated"}})"});
}

Met unexplainedDifference(const Case& c, const Limits& l) {
    return !(c.difference_excess > l[0])
               ? Met()
               : found(say("The residual of the difference is {0:.1f} times its noise.", c.difference_excess),
                       say("Look at it under the edited peak. If it is large everywhere, check the protocol, and which "
                           "sub-spectrum is ON."));
}

Met likeADifference(std::string text) {
    return found(std::move(text),
                 say("Fit the OFF spectrum, or supply a basis for the difference. For a solution, choose the sample "
                     "(--sample)."));
}

Met otherField(const Case& c, const Limits& l) {
    const double gap = 100 * std::abs(c.mhz / c.basis_mhz - 1);
    if (!(gap > l[0])) return std::nullopt;
    return found(
        say("The basis is for {0:.1f} MHz and the data are at {1:.1f} MHz, so its multiplets are {2:.0f} % off.",
            c.basis_mhz, c.mhz, gap),
        say("Use a basis for this scan."));
}

Met otherEcho(const Case& c, const Limits& l) {
    if (!(std::round(1e5 * std::abs(c.basis_echo_s - c.echo_s)) > 100 * l[0])) return std::nullopt;
    return found(
        say("The basis is for TE {0:.4g} ms, but the data have TE {1:.4g} ms, so coupled metabolites will be wrong.",
            1e3 * c.basis_echo_s, 1e3 * c.echo_s),
        say("Use a basis for this scan."));
}

}  // namespace

// clang-format off
std::vector<Rule> fitRules() {
    using enum Weight;
    using C = const Case&;
    using L = const Limits&;
    return {
    {"not_converged", do_not_use, {}, "The fit did not converge",
     [](C c, L) { return c.converged ? Met() : found(say("The fit did not converge."),
                              say("Improve the starting values or add constraints.")); }},
    {"noise_fades", do_not_use, {}, "The noise fades along the FID, as after apodisation or zero filling",
     [](C c, L) { return !(c.noise.fading && c.noise.sd > c.rounding) ? Met() : found(
                              say("The noise fades along the FID, as if the data had been apodised or zero-filled."),
                              say("The SDs assume white noise: fit the unfiltered data.")); }},
    {"on_bound", check, {}, "A bound set a value, and the data did not",
     [](C c, L) { return c.on_bound.empty() ? Met() : found(
                              say("On a bound, so set by the prior knowledge and not by the data: {0}.",
                                  listOfParameters(c.on_bound)),
                              say("Widen the bounds if the data should decide.")); }},
    {"undetermined", check, {}, "Some values of a linear combination have no SD",
     [](C c, L) { return !(c.combination && !c.undetermined.empty()) ? Met() : found(
                              say("The data cannot determine these, so they have no SD: {0}.",
                                  listOfParameters(c.undetermined)),
                              say("Switch some off, or widen the range.")); }},
    {"undetermined", do_not_use, {}, "Some values of the peaks have no SD",
     [](C c, L) { return !(!c.combination && !c.undetermined.empty()) ? Met() : found(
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
    {"local_misfit", check, kMainMisfit,
     "The misfit under tNAA, tCr, tCho, Glx or Ins is above {0} of its signal, or that under lactate above {1}",
     [](C c, L l) { return misfitUnder(misfitted(c, true, l[0], l[1])); }},
    {"local_misfit", note, {0.6}, "The misfit under another metabolite is above {0} of its signal",
     [](C c, L l) { return misfitUnder(misfitted(c, false, l[0], l[0])); }},
    {"peak_misfit", check, {0.4},
     "With a background, the misfit under a peak is above {0} of it; good scans of a brain leave up to 0.3",
     [](C c, L l) { return misfitUnderPeaks(true, c, l[0]); }},
    {"peak_misfit", do_not_use, {0.4, 0.6}, "That under the tallest peak is above {1}",
     [](C c, L l) { return misfitUnderPeaks(!c.under_peaks.empty() && c.under_peaks[0].share > l[1], c, l[0]); }},
    {"law_rejected", check, {1.25, 3.5}, "Free values scatter about their law by over {0} times their SDs, and by {1} SDs more than chance gives",
     [](C c, L l) { std::vector<std::string> names;
                    for (const auto& one : c.about_laws) { if (one.share > l[0] && one.sds > l[1]) names.push_back(one.name); }
                    return names.empty() ? Met() : found(say("The data reject the law of {0}: the free values stray from it by more than noise.", join(names)),
                        say("Look at their course, and change the law or the spectra that it covers. The SDs include that scatter."), names); }},
    {"baseline_limp", check, {90}, "The baseline uses over {0} % of the freedom that it may have",
     [](C c, L l) { return !(100 * c.baseline_share > l[0]) ? Met() : found(
                                say("The baseline is as flexible as it can be, so the data hold broad signals that the model lacks."),
                                say("Look at the baseline, and at the sensitivity.")); }},

    {"basis_field", check, {2}, "The basis is for a field that is over {0} % off", otherField},
    {"basis_field", do_not_use, {5}, "It is over {0} % off", otherField},
    {"basis_echo", check, {2}, "The basis is for a TE that is over {0} ms off", otherEcho},
    {"basis_echo", do_not_use, {5}, "It is over {0} ms off", otherEcho},
    {"no_signal", do_not_use, {4.5, 3, 0.15, 4},
     "The SNR is below {0} and none of tNAA, tCr and tCho stands out by {3} SDs, as they may at a high field. Or the shift is on its bound. Or none of them stands out by {1} SDs, and "
     "either nothing else does (Glx aside, in tissue) or the match lies over {2} ppm away",
     [](C c, L l) { const bool adrift = c.singlet_sds < l[1] && (c.metabolite_sds < l[1] || std::abs(c.shift_ppm) > l[2]);
                    return !((c.snr < l[0] && c.singlet_sds < l[3]) || c.shift_on_bound || adrift) ? Met() : found(say("No clear metabolite signal was found."),
                                say("Check the reference, the sign convention and the basis.")); },
     {"looks_nulled"}},
    {"lines_too_wide", do_not_use, {0.15, 12}, "Lines of 1H that are wider than both {0} ppm and {1} Hz cannot tell the metabolites apart",
     [](C c, L l) { return !(c.ordinary_protons && c.linewidth_hz > std::max(l[0] * c.mhz, l[1])) ? Met() : found(
                                say("The lines are {0:.0f} Hz wide, too wide to tell the metabolites apart.", c.linewidth_hz),
                                say("Align the transients if you have them, or measure again with a better shim.")); }},
    {"lipid_towers", do_not_use, {12, 4, 3.5},
     "Lipid is {0} times as tall as the metabolites, and so decides the phase and the line shape. {1} times is enough "
     "if the line shape is strained, or the residual has structure",
     [](C c, L l) { const bool strained = c.shape_strained || c.structureSds() > l[2];
                    return !(c.fits_lipids && c.lipid_height > (strained ? l[1] : l[0])) ? Met() : found(
                                say("Lipid is {0:.0f} times as tall as the metabolites, and may have misled the fit.", c.lipid_height),
                                say("Fit from 1.8 ppm upwards, and compare."), {},
                                Fix{say("Fit from 1.8 ppm"), R"({"metabolites": {"range": {"low_ppm": 1.8}}})"}); },
     {"looks_nulled"}},
    {"split_lines", do_not_use, {}, "The peaks have a [second copy](#signals-that-a-fit-takes-up), as after a movement",
     [](C c, L) { return !(c.copy_ppm > 0) ? Met() : found(
                              say("The peaks have a second copy {0:.2f} ppm away, as after a movement or a jump in frequency.", c.copy_ppm),
                              say("Align the transients if you have them, or measure again.")); },
     {"no_signal", "lipid_towers", "looks_edited", "looks_nulled"}},
    {"foreign_signal", do_not_use, {},
     "A line that the basis lacks was [taken up](#signals-that-a-fit-takes-up), and distorts the ratios named",
     [](C c, L) { return !c.foreign ? Met() : found(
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
     [](C c, L l) { return !(c.mostMillimolar() > l[0] || (c.living && c.mostMillimolar({"tNAA", "tCr", "tCho"}) > l[1])) ? Met() : found(
                                say("Concentrations reach {0:.3g} mM, which is implausible.", c.mostMillimolar()),
                                say("Check that the water reference is unsuppressed, and on the same scale.")); }},
    {"concentration_impossible", do_not_use, {1}, "No tissue that gives a spectrum holds under {0} mM of every metabolite",
     [](C c, L l) { return !(c.living && c.mostMillimolar() < l[0]) ? Met() : found(
                                say("No concentration exceeds {0:.2g} mM, which is implausible.", c.mostMillimolar()),
                                say("Check that the water reference is unsuppressed, and on the same scale.")); }},
    {"unsuppressed", do_not_use, {}, "It seems to be a water reference",
     [](C c, L) { return !c.unsuppressed ? Met() : found(say("The water is unsuppressed, so this seems to be a water reference."),
                              say("Fit the suppressed scan, and give this one as its water.")); }},
    {"looks_like_phantom", do_not_use, {1.95, kWidestPhantomHz, 0.1},
     "No living brain has lines under {0} Hz, or under {1} Hz with its water {2} ppm too high, as when cool",
     [](C c, L l) { return !(c.sample_assumed && c.linewidth_hz < (c.shift_ppm < -l[2] ? l[1] : l[0])) ? Met() : found(
                                say("With lines {0:.1f} Hz wide, this looks like a phantom, but it was fitted as a human brain.", c.linewidth_hz),
                                say("Choose the sample (--sample)."), {},
                                Fix{say("Fit as a phantom"), R"({"scan": {"sample": "phantom"}})"}); },
     {"no_signal"}},
    {"looks_like_phantom", check, {kWidestPhantomHz},
     "A single voxel is then fitted as a phantom, if that fit finds lines under {0} Hz too",
     [](C c, L l) { return !(c.phantom_width_hz > 0 && c.linewidth_hz < l[0]) ? Met() : found(
                      say("With lines {0:.1f} Hz wide, this looks like a phantom, so it was fitted as one.", c.phantom_width_hz),
                      say("Choose the sample (--sample)."), {},
                      Fix{say("Fit as a phantom"), R"({"scan": {"sample": "phantom"}})"}); }},
    {"looks_edited", do_not_use, {6, 2},
     "NAA is over {0} times creatine and three times choline, which even Canavan's disease does not reach, or they do "
     "not stand out by {1} SDs",
     [](C c, L l) { const auto dwarfed = [&](const char* name, double size) {
                        return c.amount("tNAA") > (c.sds(name) > l[1] ? l[0] : 1) * size * c.amount(name); };
                    return !(c.ordinaryTissue() && dwarfed("tCr", 1) && dwarfed("tCho", 3) && c.sds("tNAA") > l[1]) ? Met() : likeADifference(
                        say("There is NAA but hardly any creatine or choline, as in the difference spectrum of an edited scan.")); },
     {"looks_like_phantom"}},
    {"looks_edited", do_not_use, {20, 4}, "Glx stands out by {1} SDs, and is over {0} times any singlet",
     [](C c, L l) { return !(c.ordinaryTissue() && c.amount("Glx") > l[0] * c.largestSinglet() && c.sds("Glx") > l[1]) ? Met() : likeADifference(
                        say("There is Glx but hardly any singlet, as in the difference spectrum of an edited scan.")); },
     {"looks_like_phantom"}},
    {"looks_nulled", do_not_use, {0.25, 4, 3},
     "Every singlet is under {0} of MM09, which stands out by {1} CRLBs and is no lipid: that is {2} times as tall at "
     "1.3 ppm",
     [](C c, L l) { const bool lipid = c.amount("Lip13a") + c.amount("Lip13b") > c.amount("MM09") || c.lipid_height > l[2] * c.methyl_height;
                    const Row* methyl = c.result.find("MM09", "amplitude");
                    const bool clear = methyl != nullptr && methyl->value > l[1] * methyl->crlb().value_or(kInfinity);
                    return !(c.ordinaryTissue() && c.largestSinglet() < l[0] * c.amount("MM09") && clear && !lipid) ? Met() : found(
                                say("The macromolecules dwarf the metabolites, as in a metabolite-nulled scan."),
                                say("Open it in Macromolecules, or use 'mm'.")); }},
    {"creatine_doubtful", do_not_use, {100, 35, 3},
     "Above {0} MHz, creatine is the largest singlet but lacks over {1} % of its peak at 3.9 ppm, by {2} SDs, as when "
     "another signal lies at 3.0 ppm",
     [](C c, L l) { const double lost = 100 * c.amount("-CrCH2") / c.amount("tCr");
                    return !(c.ordinaryTissue() && c.mhz > l[0] && c.amount("tCr") == c.largestSinglet() && lost > l[1] && c.sds("-CrCH2") > l[2]) ? Met() : found(
                                say("The largest singlet, at 3.0 ppm, is counted as creatine, but {0:.0f} % of creatine's peak at "
                                    "3.9 ppm is missing. All ratios may be too low.", lost),
                                say("Look for another signal at 3.0 ppm. If the water suppression reaches 3.9 ppm, the ratios stand.")); }},

    {"difference_unexplained", check, {1.6}, "The residual of an edited difference is above {0} times its noise", unexplainedDifference},
    {"difference_unexplained", do_not_use, {3.5}, "It is above {0} times", unexplainedDifference},
    {"poor_subtraction", check, {1.5, 3},
     "A difference holds over {0} % of choline, by {1} SDs; as much of creatine would be a tenth of GABA+",
     [](C c, L l) { return !(c.choline_percent > l[0] && c.choline_sds > l[1]) ? Met() : found(
                                say("The difference holds {0:.1f} % of choline, so creatine may be left under the edited peak too.", c.choline_percent),
                                say("Align and reject the transients, or adjust the shift and the phase by hand.")); }},
    {"editing_drift", check, {0.08}, "The frequency moved by over {0} ppm, which changes GABA+ by several percent",
     [](C c, L l) { return !(c.drift_hz > l[0] * c.mhz) ? Met() : found(
                                say("The frequency moved by {0:.0f} Hz during the scan, which changes how much is edited.", c.drift_hz),
                                say("Alignment cannot undo that. Compare only with scans of like drift.")); }}};
}
// clang-format on

}  // namespace residua
