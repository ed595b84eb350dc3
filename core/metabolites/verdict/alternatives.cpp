#include "core/metabolites/verdict/alternatives.h"

namespace residua {
namespace {

/// Many fit from here, to stay clear of lipid, and up to there, to stay clear of water.
constexpr double kClearOfLipidPpm = 1.8, kClearOfWaterPpm = 3.85;
/// Degrees of freedom per ppm, for a baseline that follows only rolls and for one that follows broad peaks too.
constexpr double kStiffPerPpm = 2, kSupplePerPpm = 6;
/// The priors on each metabolite's own shift and width are loosened by this factor.
constexpr double kLooserLines = 2.5;

}  // namespace

std::vector<Alternative<MetaboliteSettings>> alternativesTo(const MetaboliteSettings& own) {
    using S = MetaboliteSettings;
    std::vector<Alternative<S>> all;
    const auto offer = [&](const char* key, std::string label, const auto& change) {
        S other = own;
        change(other);
        if (other != own) all.push_back({key, std::move(label), std::move(other)});
    };
    const auto uniform = [](std::optional<double> per_ppm) {
        return
            [per_ppm](S& s) { std::tie(s.baseline, s.baseline_per_ppm) = std::pair(BaselineKind::uniform, per_ppm); };
    };
    offer("baseline_adaptive", say("Adaptive baseline"), [](S& s) {
        s.baseline = BaselineKind::adaptive;
        s.baseline_per_ppm.reset();
    });
    offer("baseline_stiff", say("Stiff baseline"), uniform(kStiffPerPpm));
    offer("baseline_supple", say("Supple baseline"), uniform(kSupplePerPpm));
    if (own.free_shape)
        offer("foot", own.line_foot ? say("No broad foot") : say("With a broad foot"),
              [](S& s) { s.line_foot = !s.line_foot; });
    offer("shape", own.free_shape ? say("Voigt lines") : say("Free line shape"),
          [](S& s) { s.free_shape = !s.free_shape; });
    offer("lines", say("Looser shifts and widths"), [](S& s) {
        s.shift_sd_ppm *= kLooserLines;
        s.damping_sd_hz *= kLooserLines;
    });
    offer("priors", own.ratio_priors ? say("No ratio priors") : say("With ratio priors"),
          [](S& s) { s.ratio_priors = !s.ratio_priors; });
    const bool measured = own.basis && own.macromolecules == Background::automatic &&
                          std::ranges::any_of(own.basis->entries, &BasisEntry::macromolecule);
    // A learnt model holds for one range and one kind of MM, and losing it would be the larger change.
    const bool learnt = !own.learnt.empty();
    if (!learnt && !measured && own.macromolecules != Background::none && own.sample != SampleKind::phantom) {
        const bool brain = own.mm_lines == MacromoleculeLines::brain;
        offer("mm_lines", brain ? say("Classic MM lines") : say("The brain's MM lines"),
              [&](S& s) { s.mm_lines = brain ? MacromoleculeLines::classic : MacromoleculeLines::brain; });
    }
    if (!own.basis && own.sequence != SequenceKind::steam && own.sequence != SequenceKind::pulse_acquire) {
        const bool typical = own.pulses == Pulses::typical;
        offer("pulses", typical ? say("Ideal pulses") : say("Typical pulses"),
              [&](S& s) { s.pulses = typical ? Pulses::ideal : Pulses::typical; });
    }
    if (!learnt && own.range.contains(kClearOfLipidPpm) && own.range.contains(kClearOfWaterPpm)) {
        offer("range_low", say("From {0} ppm", kClearOfLipidPpm), [](S& s) { s.range.low_ppm = kClearOfLipidPpm; });
        offer("range_high", say("Up to {0} ppm", kClearOfWaterPpm), [](S& s) { s.range.high_ppm = kClearOfWaterPpm; });
    }
    return all;
}

}  // namespace residua
