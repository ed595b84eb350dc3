#include "core/metabolites/model/measured_background.h"

#include "core/algebra/linear_algebra.h"
#include "core/base/message.h"
#include "core/metabolites/model/broad_signals.h"
#include "core/model/baseline.h"
#include "core/signal/fourier.h"
#include "core/signal/line_shape.h"
#include "core/signal/noise.h"

namespace residua {
namespace {

/// Where a spectrum is compared with the pattern, how far it may be off, and the step of that search.
constexpr PpmRange kPatternRange{0.5, 4.15};
constexpr double kPatternReachPpm = 0.3, kPatternStepPpm = 0.004;
/// Signals broader than this are left out of the comparison, and the pattern gets this much shim.
constexpr double kPatternBroadestPpm = 0.7, kPatternShimPpm = 0.05;
/// Measured spectra reach a likeness of 0.75 and more. The line at 0.9 ppm alone can be as like the pattern as the
/// first asks, but has nothing above the third.
constexpr double kWholeLikeness = 0.62, kWholeEvenness = 0.15, kPatternMiddlePpm = 1.85;
/// A spectrum is mirrored if its mirror image is this many times as like the pattern.
constexpr double kMirroredLikenessGain = 1.3;
/// Published spectra differ this much among themselves, so smaller differences are left for the fit to settle.
constexpr double kToleratedShiftPpm = 0.055, kToleratedPhaseDeg = 20;
/// The regions of like T1 end in the valleys between the peaks, over this width.
constexpr std::array kRegionEdgesPpm{-kInfinity, 1.07, 1.52, 2.17, 2.75, 3.5, kInfinity};
constexpr double kRegionEdgeWidthPpm = 0.04;
/// Where the signal is weighed against the noise, clear of water.
constexpr PpmRange kMeasuredRange{0, 4.45};
/// Of each region at 3 T (Hoefemann et al., NMR Biomed 2020), and the frequencies for which they hold.
constexpr std::array kRegionT1Ms{291.0, 311.0, 231.0, 263.0, 400.0, 338.0};
constexpr double kLeastT1Mhz = 115, kMostT1Mhz = 140;
/// A region of which the inversion leaves less cannot be restored.
constexpr double kLeastRecoveredShare = 0.3;
/// The prior SD of a region's size. A spectrum without noise is a model, and mostly corrected for the inversion.
constexpr double kRegionSdShare = 0.15, kModelledRegionSdShare = 0.07;
/// The signal's power is averaged over this many independent samples when it is weighed against the noise.
constexpr double kPowerSamples = 12;
/// The fit broadens every entry by the scan's shim, so this much of a measured spectrum's own is taken out.
constexpr double kRemovedShimPpm = 0.03;
/// From this many entries for single peaks on, they are tied together, with this prior SD. The first belongs here.
constexpr std::size_t kFewestTiedEntries = 4;
constexpr double kSingleEntrySdShare = 0.25, kFirstGroupPpm = 0.91;
/// An entry whose Wiener gain starts below this is noise, and stands for nothing.
constexpr double kLeastStartGain = 0.8;
/// A group counts as measured above this share of the height that the entry leads one to expect: in a whole spectrum,
/// and in one of a few lines.
constexpr double kCoveredWholeShare = 0.25, kCoveredLineShare = 0.5;

/// Multiplies the absorption spectrum by `weight`, which keeps the signal causal and its dispersion right.
VectorXcd reweighted(const Fid& fid, const std::function<double(double)>& weight) {
    const Index n = fid.size();
    VectorXcd padded = resized(fid.samples, 2 * n);
    padded[0] /= 2;
    VectorXcd spectrum = fft(padded);
    const Bins bins(fid.acquisition, 2 * n);
    for (Index k = 0; k < bins.size(); ++k) {
        const Complex late = std::polar(1.0, 2 * kPi * fid.acquisition.hz(bins.ppm[k]) * fid.acquisition.start_s);
        Complex& value = spectrum[bins.indices[k]];
        value = 2 * weight(bins.ppm[k]) * (value / late).real() * late;
    }
    return inverseFft(spectrum).head(n);
}

double shareInRegion(std::size_t region, double ppm) {
    const auto above = [&](double edge) { return std::erfc((edge - ppm) / kRegionEdgeWidthPpm) / 2; };
    return above(kRegionEdgesPpm.at(region)) - above(kRegionEdgesPpm.at(region + 1));
}

VectorXcd simulatedShape(const Ingredient& group, const Acquisition& acquisition) {
    return group.samples.cwiseProduct(voigtLine(acquisition, group.samples.size(), acquisition.centre_ppm,
                                                group.damping_hz, kPatternShimPpm * acquisition.mhz));
}

VectorXcd brainPattern(const Acquisition& acquisition, Index points) {
    const std::vector<Ingredient> groups = simulatedMacromolecules(MacromoleculeLines::brain, acquisition, points);
    VectorXcd pattern = VectorXcd::Zero(points);
    for (std::size_t k = 0; const UsualAmount& usual : usualMacromolecules())
        pattern += usual.amplitude * simulatedShape(groups[k++], acquisition);
    return pattern;
}

/// The Wiener gain along the FID. It only falls, so that late noise never passes for signal.
ArrayXd signalGain(const Fid& fid) {
    const Bins bins(fid.acquisition, fid.size(), kMeasuredRange);
    const ArrayXd power = bins.signal(bins.of(fid.samples)).cwiseAbs2();
    const double share = real(bins.size()) / real(fid.size());
    const double noise = 2 * share * square(estimateNoise(fid.samples).sd);
    const Index reach = std::lround(kPowerSamples / share / 2);
    ArrayXd gain(fid.size());
    double lowest = kInfinity;
    for (Index k = 0; k < gain.size(); ++k) {
        const Index first = std::max<Index>(0, k - reach);
        lowest = std::min(lowest, power.segment(first, std::min(k + reach + 1, gain.size()) - first).mean());
        gain[k] = lowest > noise ? 1 - noise / lowest : 0;
    }
    return gain;
}

/// The absorption spectrum at the top of each group, over the group's own usual height there.
std::vector<double> heightsAtGroups(const Fid& fid, const std::vector<Ingredient>& groups, bool over_usual) {
    const Bins bins(fid.acquisition, fid.size(), kMeasuredRange);
    const auto absorption = [&](VectorXcd samples) -> VectorXd {
        samples[0] /= 2;
        return bins.of(samples).real();
    };
    const VectorXd own = absorption(fid.samples);
    const std::vector<UsualAmount> usual = usualMacromolecules();
    std::vector<double> heights;
    for (std::size_t k = 0; k < groups.size(); ++k) {
        Index top = 0;
        const double tallest = absorption(simulatedShape(groups[k], fid.acquisition)).maxCoeff(&top);
        heights.push_back(own[top] / (over_usual ? usual[k].amplitude * tallest : 1));
    }
    return heights;
}

Fid aligned(Fid fid, PatternMatch match, const Ingredient& entry, Ingredients& ingredients) {
    if (std::abs(match.shift_ppm) < kToleratedShiftPpm) match.shift_ppm = 0;
    if (match.shift_ppm == 0 && std::abs(match.phase_deg) < kToleratedPhaseDeg) return fid;
    fid.samples.array() *=
        std::polar(1.0, -match.phase_deg * kDegree) *
        voigtLine(fid.acquisition, fid.size(), fid.acquisition.centre_ppm - match.shift_ppm, 0).array();
    ingredients.findings.push_back(
        {"background_aligned", Weight::note,
         say("{0} was moved by {1:+.2f} ppm and turned by {2:+.0f}° to match the macromolecules of the brain.",
             entry.name, -match.shift_ppm, -match.phase_deg)});
    return fid;
}

/// Each region is scaled so that the amplitudes of all add up to that of the whole.
void addRegions(const Fid& whole, const Ingredient& original, bool noisy, Ingredients& ingredients) {
    std::vector<VectorXcd> regions;
    double total = 0;
    for (std::size_t k = 0; k < kRegionT1Ms.size(); ++k) {
        regions.push_back(reweighted(whole, [k](double ppm) { return shareInRegion(k, ppm); }));
        total += regions.back().norm();
    }
    Ingredient part = original;
    part.part_of = original.name;
    std::vector<std::pair<Index, double>> all;
    std::vector<double> shares;
    for (std::size_t k = 0; k < regions.size(); ++k) {
        if (regions[k].isZero(0)) continue;
        shares.push_back(regions[k].norm() / total);
        all.emplace_back(std::ssize(ingredients.list), 1);
        part.name = fmt::format("{} {}", original.name, k + 1);
        part.samples = regions[k] / shares.back();
        ingredients.list.push_back(part);
    }
    for (std::size_t k = 0; k < all.size(); ++k)
        ingredients.ratios.push_back(
            {{all[k]}, all, shares[k], (noisy ? kRegionSdShare : kModelledRegionSdShare) * shares[k]});

    ingredients.assumptions.push_back(say(
        "{0} is measured. Its noise is filtered out, and its phase and six regions vary under priors.", original.name));
}

/// Entries for single peaks each come on a scale of their own. They are tied together in the proportions in which they
/// make up the pattern. Their place is judged by the one nearest to its first peak.
void tieSingleEntries(const std::vector<Index>& entries, const Acquisition& acquisition, Ingredients& ingredients) {
    const Index points = ingredients.list[entries[0]].samples.size();
    const Bins bins(acquisition, points, kPatternRange);
    MatrixXd columns(2 * bins.size(), std::ssize(entries));
    double off_ppm = kInfinity;
    for (Index k = 0; k < columns.cols(); ++k) {
        const VectorXcd spectrum = bins.of(ingredients.list[entries[k]].samples);
        columns.col(k) = stacked(spectrum);
        Index top = 0;
        spectrum.cwiseAbs2().maxCoeff(&top);
        off_ppm = std::min(off_ppm, std::abs(bins.ppm[top] - kFirstGroupPpm));
    }
    if (off_ppm > kToleratedShiftPpm && off_ppm < kPatternReachPpm / 2)
        ingredients.findings.push_back({"background_moved", Weight::check,
                                        say("The first macromolecule entry lies {0:.2f} ppm from its place.", off_ppm),
                                        say("Reference that spectrum like the scan that it came with.")});
    const auto sizes =
        solvePositive(gram(columns), columns.transpose() * stacked(bins.of(brainPattern(acquisition, points))));
    std::vector<std::pair<Index, double>> all;
    for (Index k = 0; sizes && k < columns.cols(); ++k) {
        if ((*sizes)(k) > 0) all.emplace_back(entries[k], 1 / (*sizes)(k));
    }
    // A prior's floor is in amplitudes, so the weights are about 1.
    double mean = 0;
    for (const auto& [entry, weight] : all) mean += weight / real(all.size());
    for (auto& [entry, weight] : all) weight /= mean;
    for (const auto& one : all)
        ingredients.ratios.push_back({{one}, all, 1 / real(all.size()), kSingleEntrySdShare / real(all.size())});
}

}  // namespace

bool PatternMatch::whole() const {
    return likeness > kWholeLikeness && evenness > kWholeEvenness;
}

PatternMatch matchMacromolecules(const Fid& spectrum) {
    const Acquisition& a = spectrum.acquisition;
    const Index n = spectrum.size();
    const Bins bins(a, n, kPatternRange);
    if (a.nucleus != "1H" || !a.band().contains(kPatternRange.low_ppm)) return {};
    const VectorXcd structure = (1 - voigtLine(a, n, a.centre_ppm, 0, kPatternBroadestPpm * a.mhz).array()) *
                                voigtLine(a, n, a.centre_ppm, 0, kPatternShimPpm * a.mhz).array();
    const auto compared = [&](const VectorXcd& samples) {
        return bins.signal(bins.of(samples.cwiseProduct(structure)));
    };
    const VectorXcd own = compared(spectrum.samples);
    const VectorXcd pattern = compared(brainPattern(a, n));
    const VectorXcd product = pattern.conjugate().cwiseProduct(own) / (pattern.norm() * own.norm());
    const auto length = static_cast<Index>(
        std::exp2(std::ceil(std::log2(std::max(real(n), 1 / (a.dwell_s * kPatternStepPpm * a.mhz))))));
    const Bins shifts(a, length, {a.centre_ppm - kPatternReachPpm, a.centre_ppm + kPatternReachPpm});
    const VectorXcd overlap = fft(resized(product, length))(shifts.indices);
    if (!overlap.allFinite()) return {};
    Index best = 0;
    const double likeness = overlap.cwiseAbs().maxCoeff(&best);
    const Complex turn = overlap[best] * std::polar(1.0, -2 * kPi * a.hz(shifts.ppm[best]) * a.start_s);
    const VectorXcd expected = bins.of(pattern);
    const VectorXcd found = bins.of(own.cwiseProduct(voigtLine(a, n, 2 * a.centre_ppm - shifts.ppm[best], 0))) / turn;
    const auto size = [&](const ArrayXd& half) {
        return ((expected.conjugate().array() * found.array()).real() * half).sum() /
               (expected.array().abs2() * half).sum();
    };
    const auto [weaker, stronger] = std::minmax(
        {size((bins.ppm < kPatternMiddlePpm).cast<double>()), size((bins.ppm >= kPatternMiddlePpm).cast<double>())});
    return {shifts.ppm[best] - a.centre_ppm, std::arg(turn) / kDegree, likeness, weaker / stronger};
}

void addSpectrum(Basis& basis, BasisEntry entry, const Acquisition& acquisition) {
    const double inversion_ms = 1e3 * acquisition.inversion_s.value_or(0);
    const auto recovered = [&](double t1_ms) {
        return 1 - 2 * std::exp(-inversion_ms / t1_ms) +
               std::exp(-1e3 * acquisition.repetition_s.value_or(kInfinity) / t1_ms);
    };
    if (entry.macromolecule && !basis.entries.empty() && acquisition.mhz > kLeastT1Mhz &&
        acquisition.mhz < kMostT1Mhz && recovered(std::ranges::max(kRegionT1Ms)) > kLeastRecoveredShare) {
        if (const PatternMatch match = matchMacromolecules({entry.samples, acquisition}); match.whole()) {
            const Complex turn = std::polar(1.0, match.phase_deg * kDegree);
            entry.samples += turn * reweighted({entry.samples / turn, acquisition}, [&](double ppm) {
                                 double lost = 0;
                                 for (std::size_t k = 0; k < kRegionT1Ms.size(); ++k)
                                     lost +=
                                         shareInRegion(k, ppm - match.shift_ppm) * (1 / recovered(kRegionT1Ms[k]) - 1);
                                 return lost;
                             });
            entry.origin += (entry.origin.empty() ? "" : "; ") +
                            say("corrected for TI {0:.0f} ms with published T1s", inversion_ms);
        }
    }
    addEntry(basis, std::move(entry), acquisition);
}

std::vector<Ingredient> refineMeasured(const Acquisition& acquisition, Index points, Ingredients& ingredients) {
    const std::vector<Ingredient> groups = simulatedMacromolecules(MacromoleculeLines::brain, acquisition, points);
    if (!acquisition.band().contains(kPatternRange.low_ppm)) return {};
    std::vector<bool> covered(groups.size(), false);
    std::vector<std::tuple<Fid, Ingredient, bool>> wholes;
    for (Ingredient& entry : ingredients.list) {
        if (!entry.measured) continue;
        Fid fid{entry.samples, acquisition};
        const PatternMatch match = matchMacromolecules(fid);
        if (const PatternMatch mirror = matchMacromolecules({fid.samples.conjugate(), acquisition});
            mirror.whole() && mirror.likeness > kMirroredLikenessGain * match.likeness)
            ingredients.findings.push_back({"background_mirrored", Weight::do_not_use,
                                            say("The macromolecule spectrum {0} is mirrored.", entry.name),
                                            say("Make it again with the step 'Mirror the spectrum' (--conjugate).")});
        if (match.whole()) {
            fid = aligned(std::move(fid), match, entry, ingredients);
            const ArrayXd gain = signalGain(fid);
            // Only a spectrum whose signal drowns in noise was measured, and so has a shim of its own.
            const bool noisy = gain[gain.size() / 4] == 0;
            const double shim_hz = noisy ? kRemovedShimPpm * acquisition.mhz : 0;
            fid.samples.array() *= (gain > 0).select(gain * (kPi * shim_hz * fid.times()).exp(), 0);
            wholes.emplace_back(fid, entry, noisy);
        }
        if (!match.whole() && signalGain(fid)[0] < kLeastStartGain) continue;
        const std::vector<double> heights = heightsAtGroups(fid, groups, match.whole());
        const double least =
            match.whole() ? kCoveredWholeShare * median(heights) : kCoveredLineShare * std::ranges::max(heights);
        for (std::size_t k = 0; k < groups.size(); ++k) covered[k] = covered[k] || heights[k] > least;
    }
    for (const auto& whole : wholes)
        std::erase_if(ingredients.list,
                      [&](const Ingredient& one) { return one.name == std::get<Ingredient>(whole).name; });
    for (const auto& [fid, original, noisy] : wholes) addRegions(fid, original, noisy, ingredients);
    std::vector<Index> singles;
    for (Index k = 0; k < std::ssize(ingredients.list); ++k) {
        if (ingredients.list[k].measured && ingredients.list[k].part_of.empty()) singles.push_back(k);
    }
    if (wholes.empty() && singles.size() >= kFewestTiedEntries) tieSingleEntries(singles, acquisition, ingredients);
    std::vector<Ingredient> gaps;
    for (std::size_t k = 0; k < groups.size(); ++k) {
        if (!covered[k]) gaps.push_back(groups[k]);
    }
    return gaps;
}

}  // namespace residua
