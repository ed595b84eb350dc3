#pragma once

#include "core/metabolites/settings.h"
#include "core/solve/budget.h"
#include "core/solve/finding.h"

namespace residua {

/// One signal of the linear combination, with the priors on how it may differ from the rest.
struct Ingredient {
    std::string name;
    VectorXcd samples;
    bool metabolite = true;
    double shift_sd_ppm = 0;
    double damping_hz = 0;  ///< The expected extra Lorentzian width.
    double damping_sd_hz = 0;
    double spread = 0;       ///< The SD of its own size, as a share; see pulseSpreads().
    bool measured = false;   ///< A background of the basis, on a scale of its own.
    std::string part_of{};   ///< The entry of the basis that is reported in its place.
    bool turns = false;      ///< It is a correction of either sign, and no part of that entry's amplitude.
    bool simulated = false;  ///< A macromolecule or lipid of broad_signals.h.

    [[nodiscard]] const std::string& reportedAs() const { return part_of.empty() ? name : part_of; }
    [[nodiscard]] bool isMacromolecule() const { return measured || (simulated && name.starts_with("MM")); }
    /// Of a measured spectrum, whose place and phase the scan must tell.
    [[nodiscard]] bool isRegion() const { return measured && !part_of.empty(); }
};

/// numerator = (mean +- sd) * denominator, each a weighted sum of amplitudes.
struct RatioPrior {
    std::vector<std::pair<Index, double>> numerator, denominator;
    double mean, sd;
    Cause cause = Cause::macromolecules;
};

/// A basis made ready for one grid.
struct Ingredients {
    std::vector<Ingredient> list;
    std::vector<RatioPrior> ratios;
    std::vector<std::pair<std::string, std::vector<Index>>> sums;  ///< tNAA, tCr, tCho and Glx, where they exist.
    std::optional<double> per_proton;  ///< The basis's signal for one proton, if it has a singlet to tell.
    double linewidth_hz = 0;           ///< The basis's own.
    double basis_mhz = kNaN, basis_echo_s = kNaN;
    std::vector<Finding> findings;
    std::vector<std::string> assumptions;
    bool simulates_macromolecules = false;
    bool living = true;
    /// If the sample holds only some of them: by how many SDs each must stand out not to be held at zero.
    std::vector<double> proof_sds;

    /// The ingredient that stands for a metabolite: itself under any usual spelling, or else its main sub-pattern.
    [[nodiscard]] std::optional<Index> indexOf(std::string_view metabolite) const;
};

/// The soft ratios between the metabolites of that kind of sample, and how the sums are split.
void addMetabolitePriors(SampleKind sample, double mhz, Ingredients& ingredients);

/// Adapts the basis, leaves out what is switched off, and adds simulated macromolecules and lipids. Throws Error for a
/// name that the basis lacks.
[[nodiscard]] Ingredients prepareIngredients(const Basis& basis, const MetaboliteSettings& settings,
                                             const Acquisition& acquisition, Index points);

/// Adds findings for entries that were there twice, and for unknown ones that look like a member of a sum.
void checkEntryNames(const Acquisition& acquisition, Ingredients& ingredients);

}  // namespace residua
