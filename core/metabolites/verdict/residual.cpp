#include "core/metabolites/verdict/residual.h"

#include "core/base/message.h"
#include "core/base/text.h"
#include "core/solve/misfit.h"

namespace residua {
namespace {

/// The residual is not noise if its neighbouring bins correlate by this many times what chance gives.
constexpr double kStructuredResidualSds = 3.5;
/// The residual over the noise that is worth a note, a look, and that puts the fit in doubt. Good scans of a living
/// brain leave up to 1.5.
constexpr double kNotedExcess = 1.1, kCheckedExcess = 1.5, kDoubtedExcess = 2;
/// With little noise, even a close fit leaves much more than that. It is not doubted while the misfit is a smaller
/// share of the metabolites.
constexpr double kHarmlessMisfitShare = 0.04;
/// A misfit counts only under a metabolite that stands out by this many SDs.
constexpr double kPresentSds = 3;
/// The misfit as a share of the metabolite's own signal, for the strong ones and for those that lie under others.
constexpr double kMainMisfitShare = 0.15, kMinorMisfitShare = 0.6;
/// One place is this part of the fitted range: 0.2 ppm of the usual one.
constexpr Index kPlacesInRange = 20;
/// A second copy counts if it stands out by this many SDs, and if the fit leaves this share of it, which is far less
/// than there is.
constexpr double kCopySds = 5, kLeastCopyShare = 0.04;
constexpr auto kMainMetabolites = std::to_array<std::string_view>({"tNAA", "tCr", "tCho", "Glx", "Ins", "Lac"});

/// Whether most of what is not noise in the residual lies in one place, as it does under a line that the basis lacks.
bool liesInOnePlace(const VectorXcd& residual, double noise_sd) {
    const ArrayXd surplus = residual.array().abs2() - 2 * square(noise_sd);
    const Index width = std::max<Index>(1, surplus.size() / kPlacesInRange);
    double most = 0;
    for (Index first = 0; first + width <= surplus.size(); ++first)
        most = std::max(most, surplus.segment(first, width).sum());
    return most > surplus.sum() / 2;
}

/// Returns whether a main metabolite is in doubt.
bool judgeEachMetabolite(const VectorXcd& residual, const std::vector<Component>& spectra, FitResult& result) {
    std::vector<std::string> main;
    std::vector<std::string> minor;
    for (const auto& [name, spectrum] : spectra) {
        const Row& row = result.at(name, "amplitude");
        if (!(row.value > kPresentSds * row.sd.value_or(kInfinity))) continue;
        const bool is_main = std::ranges::count(kMainMetabolites, name) > 0;
        const double misfit = localMisfit(residual, spectrum, result.noise_sd);
        if (misfit > (is_main && name != "Lac" ? kMainMisfitShare : kMinorMisfitShare))
            (is_main ? main : minor).push_back(name);
    }
    for (const auto& [names, weight] : {std::pair{&main, Weight::check}, {&minor, Weight::note}}) {
        if (!names->empty())
            result.add({"local_misfit", weight, say("The residual has structure under {0}.", join(*names)),
                        say("Look there for a missing or distorted peak; the other metabolites are not affected."),
                        *names});
    }
    return !main.empty();
}

}  // namespace

bool judgeResidual(const VectorXcd& residual, const VectorXcd& metabolites, const std::vector<Component>& spectra,
                   FitResult& result) {
    const Index bins = residual.size();
    const double noise = std::sqrt(real(2 * bins)) * result.noise_sd;
    const double excess = residual.norm() / noise;
    const double sure_excess = excess - chanceExcess(result, 2 * bins);
    const double misfit_share = std::sqrt(std::max(0.0, square(excess) - 1)) * noise / metabolites.norm();
    const bool local = judgeEachMetabolite(residual, spectra, result) ||
                       (sure_excess > kNotedExcess && liesInOnePlace(residual, result.noise_sd));
    const Weight weight = sure_excess > kDoubtedExcess && !(misfit_share < kHarmlessMisfitShare) ? Weight::do_not_use
                          : sure_excess > kCheckedExcess || local                                ? Weight::check
                                                                                                 : Weight::note;
    if (sure_excess > kNotedExcess)
        result.add({"residual_large", weight,
                    say("The residual is {0:.3g} times the noise, so the model leaves signal unexplained.", excess),
                    weight == Weight::note ? say("The SDs are widened by as much.")
                                           : say("Look for what the model lacks; the SDs may not cover it.")});
    // Neighbouring bins of white noise are independent; those of a missing or misshapen peak are not.
    const double likeness = std::abs(residual.head(bins - 1).dot(residual.tail(bins - 1))) / residual.squaredNorm();
    const bool structured = likeness > kStructuredResidualSds / std::sqrt(real(bins));
    if (structured)
        result.add({"residual_structured", std::min(weight, Weight::check),
                    say("The residual is not noise: neighbouring points correlate by {0:.2f}.", likeness),
                    say("Look for a missing or distorted peak.")});
    return structured;
}

void judgeSplitting(const VectorXcd& residual, const VectorXcd& metabolites, const ArrayXd& ppm, FitResult& result) {
    const double step_ppm = ppm[1] - ppm[0];
    const double sd = residual.norm() / std::sqrt(real(2 * residual.size()));
    double tallest = 0;
    double apart_ppm = 0;
    for (Index lag = 1; real(lag) * step_ppm <= kFarthestCopyPpm && lag < residual.size(); ++lag) {
        if (real(lag) * step_ppm < kNearestCopyPpm) continue;
        const Index n = residual.size() - lag;
        for (const double overlap :
             {metabolites.head(n).dot(residual.tail(n)).real(), metabolites.tail(n).dot(residual.head(n)).real()}) {
            if (overlap > tallest) std::tie(tallest, apart_ppm) = std::pair(overlap, real(lag) * step_ppm);
        }
    }
    if (tallest > kCopySds * sd * metabolites.norm() && tallest > kLeastCopyShare * metabolites.squaredNorm())
        result.add(splitLinesFinding(apart_ppm));
}

Finding splitLinesFinding(double apart_ppm) {
    return {
        "split_lines", Weight::do_not_use,
        say("The peaks have a second copy {0:.2f} ppm away, as after a movement or a jump in frequency.", apart_ppm),
        say("Align the transients if you have them, or measure again.")};
}

}  // namespace residua
