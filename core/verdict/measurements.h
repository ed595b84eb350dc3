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
        double sds = kNaN;
    };
    std::vector<Misfit> under_peaks{};        ///< Of those that stand out, the tallest first.
    std::vector<Misfit> under_metabolites{};  ///< Of those that are present.
    std::vector<Misfit> about_laws{};         ///< The scatter of free values about their law, over their SDs.

    bool free_lines = false;  ///< Whether lines were free to settle anywhere.

    /// The next are of linear combinations, whose SDs grow with the residual.
    bool combination = false;
    double misfit_share = kNaN;     ///< What is not noise in the residual, over the metabolites.
    double one_place_share = kNaN;  ///< The most of that within a twentieth of the range.
    double likeness = kNaN;         ///< The correlation of the residual's neighbouring bins.
    double mhz = kNaN, echo_s = kNaN, snr = kNaN, linewidth_hz = kNaN, shift_ppm = kNaN;
    double basis_mhz = kNaN, basis_echo_s = kNaN, background_mhz = kNaN;
    bool shift_on_bound = false;
    double singlet_sds = kNaN, metabolite_sds = kNaN;  ///< By how many SDs the clearest of each stands out.
    double baseline_share = kNaN;                      ///< Of the most freedom that it could choose.

    bool living = false;
    bool ordinary_protons = false;  ///< A 1H spectrum that should be neither edited nor nulled.
    bool sample_assumed = false;    ///< A scanner's data, taken for a brain since nothing says otherwise.
    bool unsuppressed = false;
    double phantom_width_hz = kNaN;  ///< The line width for which it is fitted as a phantom instead.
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

    double water_volume = kNaN, water_distance_mm = kNaN,
           edge_mm = kNaN;          ///< The reference's voxel against the data's.
    double scatter_to_crlb = kNaN;  ///< Over resamplings.

    std::vector<Misfit> residues{};  ///< What is left of each residual peak of an MM spectrum, as a share of it,
    Index residues_held = 0;         ///< and how many have their amplitude on a bound.
    double mm_ppm = kNaN, mm_offset_ppm = kNaN, mm_phase_deg = kNaN;  ///< Of its first peak.

    bool preset_water_t2 = false;       ///< Whether fat is corrected with a preset's T2 of water,
    double preset_mhz = kNaN;           ///< and the field of any preset's T2s.
    double echo_residual_share = kNaN;  ///< Of multi-echo images; infinite if the fit did not converge.
    double swap_share = kNaN,
           swap_variances = kNaN;  ///< How far off the fit with water and fat swapped is, and how much worse.
    double split_ppm = kNaN, implied_split_ppm = kNaN;  ///< Of EMCL from IMCL.
    double skew_deg = kNaN, skew_sds = kNaN, further_ch2_share = kNaN;

    double sensitivity_sampling_percent = kNaN;  ///< These are of a reconstruction.
    double image_lipid = kNaN;                   ///< Over the metabolites, if it was not removed.
    bool band_misses_lipid = false, naa_restored = false;
    double naa_taken_percent = kNaN, image_change_percent = kNaN, image_excess = kNaN;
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
