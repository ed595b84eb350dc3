#pragma once

#include "core/edited/scheme.h"
#include "core/metabolites/model/components.h"
#include "core/metabolites/model/joint_model.h"
#include "core/process/steps.h"
#include "core/solve/covariance.h"
#include "core/verdict/measurements.h"

namespace residua {

/// NAA is twenty times as tall as GABA in its difference, so figures of that begin beside it.
inline constexpr PpmRange kBesideNaaRange{2.17, 4.2};

/// The component that the fit takes for an error of the subtraction.
inline constexpr const char* kSubtractionName = "Subtraction";

/// The `details` of an edited fit.
struct EditedSpectra {
    EditingScheme scheme;
    std::vector<Fid> parts;      ///< The sub-spectra: aligned, phased and referenced, but not adjusted by hand.
    std::vector<Curves> curves;  ///< For each of the scheme's contrasts.
};

/// Fits the sum and the differences of an edited scan's sub-spectra together, with shared amounts and line shape.
///
/// Rows: `concentration` (with water), `ratio` (to tCr) and `amplitude` for GABA+, GABA, MM3co and GSH where they are
/// edited, and for the sums, Ins and Lac; under "(overall)", `snr`, `linewidth_hz`, `subtraction_percent` and
/// `residual_to_noise`. The curves are those of the first difference.
[[nodiscard]] FitResult fitEdited(const Signals& prepared, const EditedSettings& settings, const Job& job = {});

/// An edited fit as it stands; the stages are in edited_fit.cpp, and its report in edited_report.cpp.
class EditedFit {
public:
    EditedFit(const Signals& prepared, const EditedSettings& settings, const Job& job);
    [[nodiscard]] FitResult run();

private:
    /// Adds a signal that only one difference has, and returns its index.
    Index addToDifference(std::size_t contrast, Ingredient ingredient);
    void listSignals(const std::vector<Basis>& bases);
    void addCoeditedMacromolecules(std::size_t contrast);
    void addSaturatedMacromolecules(std::size_t contrast);
    void freeEditingEfficiency(std::size_t contrast);
    void addSubtractionErrors(std::size_t contrast);
    void buildModel();
    [[nodiscard]] VectorXd sumAmplitudes() const;

    [[nodiscard]] FitResult report(const Problem& problem, const Solution& solution) const;
    void addAmounts(const Covariance& covariance, FitResult& result) const;
    [[nodiscard]] Curves curvesOf(std::size_t contrast, const VectorXd& values) const;
    void measureSubtraction(const VectorXd& values, Measurements& measured) const;

    const Signals& prepared_;
    const EditedSettings& settings_;
    const Job& job_;
    EditedSpectra spectra_;
    Acquisition acquisition_;
    NarrowBand band_;
    MetaboliteSettings of_sum_;
    FitResult sum_fit_;
    Ingredients ingredients_;
    std::vector<std::vector<VectorXcd>> signals_, reduced_;  ///< For each contrast, those of every ingredient.
    std::map<std::string, Index> in_difference_;  ///< With `difference_only`, the edited signals' own amounts.
    std::vector<Fid> combined_;
    JointModel model_;
};

}  // namespace residua
