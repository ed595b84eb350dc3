#include "core/metabolites/model/broad_errors.h"

namespace residua {
namespace {

/// The SD of the true signal about the simulated one, as a share of it. With these, the errors of the main ratios in
/// simulated healthy brains and tumours have the size of their SDs.
constexpr double kMacromoleculeErrorShare = 0.08, kLipidErrorShare = 0.35;
/// The shoulder under Ins is far less certain, since the nulled scans that show it also hold what is left of Ins.
constexpr double kShoulderErrorShare = 0.2, kShoulderTopPpm = 3.58, kShoulderSdPpm = 0.12;
/// An error above this share of the tallest metabolite could not be taken up, and would show in the residual.
constexpr double kMostHiddenShare = 0.12;
/// The errors are correlated over this distance, before the line shape blurs them.
constexpr double kErrorDetailPpm = 0.03;
/// Errors below this share of the noise are left out.
constexpr double kNegligibleErrorShare = 0.05;
/// The bumps are pure absorption. The dispersion that goes with one moves an estimate as much again.
constexpr double kWithDispersion = 2;

}  // namespace

std::vector<LocalError> broadErrors(const CombinationModel& model, const Ingredients& ingredients,
                                    const VectorXd& values, const ArrayXd& ppm, double linewidth_ppm, double noise_sd) {
    const VectorXcd phases = model.phases();
    ArrayXd lipids = ArrayXd::Zero(ppm.size());
    ArrayXd macromolecules = lipids;
    ArrayXd metabolites = lipids;
    for (Index k = 0; k < std::ssize(ingredients.list); ++k) {
        const Ingredient& one = ingredients.list[k];
        if (!one.simulated && !one.metabolite) continue;
        ArrayXd& broad = one.name.starts_with("Lip") ? lipids : macromolecules;
        (one.simulated ? broad : metabolites) += values[CombinationModel::index(k, CombinationModel::kAmplitude)] *
                                                 (model.column(k).array() * phases.array().conjugate()).real();
    }
    const ArrayXd shares = kMacromoleculeErrorShare +
                           kShoulderErrorShare * (-((ppm - kShoulderTopPpm) / kShoulderSdPpm).square() / 2).exp();
    // The first sample of a FID lifts its whole spectrum.
    const ArrayXd size = ((kLipidErrorShare * (lipids - lipids.minCoeff())).square() +
                          (shares * (macromolecules - macromolecules.minCoeff())).square())
                             .sqrt()
                             .min(kMostHiddenShare * (metabolites.maxCoeff() - metabolites.minCoeff()));
    const double step_ppm = ppm[1] - ppm[0];
    const Index spacing = std::max<Index>(1, std::lround(kErrorDetailPpm / step_ppm));
    const double sharp_ppm = kErrorDetailPpm / std::numbers::sqrt2;
    const double blurred_ppm = std::hypot(sharp_ppm, linewidth_ppm / std::sqrt(8 * std::numbers::ln2));
    // The squares of the sharp bumps add up to one everywhere, and blurring keeps their area.
    const double height = std::sqrt(real(spacing) * step_ppm / (std::sqrt(kPi) * sharp_ppm)) * sharp_ppm / blurred_ppm;
    const Index reach = std::lround(3 * blurred_ppm / step_ppm);
    const ArrayXd bump =
        (-(ArrayXd::LinSpaced(2 * reach + 1, -real(reach), real(reach)) * step_ppm / blurred_ppm).square() / 2).exp();

    std::vector<LocalError> errors;
    for (Index top = 0; top < ppm.size(); top += spacing) {
        if (size[top] < kNegligibleErrorShare * noise_sd) continue;
        const Index first = std::max<Index>(0, top - reach);
        const Index count = std::min(ppm.size(), top + reach + 1) - first;
        errors.push_back({first, kWithDispersion * height * size[top] / noise_sd *
                                     bump.segment(first - top + reach, count) * phases.segment(first, count).array()});
    }
    return errors;
}

}  // namespace residua
