#pragma once

#include "core/solve/result.h"

namespace residua {

/// What a method measures of its fit, for the rules to judge. What it does not measure is NaN or empty, and then meets
/// no rule. The rules also read the result's rows.
struct Measurements {
    bool converged = true;
    NoiseEstimate noise{};
    double residual_sd = kNaN;  ///< The RMS of the real residuals that were minimised, in the unit of the noise,
    Index rows = 1;             ///< and their number.
    std::vector<std::string> on_bound{}, undetermined{};  ///< Parameters.

    struct Misfit {
        std::string name;
        double share;  ///< See localMisfit().
    };
    std::vector<Misfit> under_peaks{};        ///< Of those that stand out, the tallest first.
    std::vector<Misfit> under_metabolites{};  ///< Of those that are present.

    /// The rest is of linear combinations, whose SDs grow with the residual.
    bool combination = false;
    double misfit_share = kNaN;     ///< What is not noise in the residual, over the metabolites.
    double one_place_share = kNaN;  ///< The most of that within a twentieth of the range.
    double likeness = kNaN;         ///< The correlation of the residual's neighbouring bins.
    double mhz = kNaN, echo_s = kNaN, snr = kNaN, linewidth_hz = kNaN, shift_ppm = kNaN;
    bool shift_on_bound = false;
    double singlet_sds = kNaN, metabolite_sds = kNaN;  ///< By how many SDs the clearest of each stands out.
    double baseline_share = kNaN;                      ///< Of the most freedom that it could choose.

    bool living = false;
    bool ordinary_protons = false;  ///< A 1H spectrum that should be neither edited nor nulled.
    bool sample_assumed = false;    ///< A scanner's data, taken for a brain since nothing says otherwise.
    bool unsuppressed = false;
    /// How far the data stray from a straight line below 1.9 ppm, and below 1 ppm, over the tallest metabolite.
    double lipid_height = kNaN, methyl_height = kNaN;
    bool fits_lipids = false, shape_strained = false;
    double copy_ppm = kNaN;  ///< How far away the peaks have a second copy.
    struct ForeignLine {
        double ppm;
        std::vector<std::string> moved_ratios;
    };
    std::optional<ForeignLine> foreign{};
    struct Background {
        std::string name;
        double sds;
        bool whole;
    };
    std::optional<Background> background{};  ///< The measured one that stands out least.

    double difference_excess = kNaN;  ///< Of an edited scan: the residual of the worst difference over its noise,
    double choline_percent = kNaN, choline_sds = kNaN;  ///< what it holds of choline,
    double drift_hz = kNaN;                             ///< and the range of the transients' frequencies.
};

/// A second copy of the peaks is sought this far from the first. Nearer, the free line shape follows it.
inline constexpr double kNearestCopyPpm = 0.07, kFarthestCopyPpm = 0.25;

/// The RMS of what is not noise in the residual over that of the spectrum, both weighted by the spectrum's power. It is
/// 0 if chance explains it.
[[nodiscard]] double localMisfit(const VectorXcd& residual, const VectorXcd& spectrum, double noise_sd);

/// Both are given in the bins of the fit, and the noise must be known.
void measureResidual(const VectorXcd& residual, const VectorXcd& metabolites, Measurements& measured);

/// The lipid in a 1H spectrum, and any second copy of the metabolites in its residual.
void measureProtons(const ArrayXd& ppm, const VectorXcd& data, const VectorXcd& residual, const VectorXcd& metabolites,
                    Measurements& measured);

}  // namespace residua
