#pragma once

#include <future>

#include "core/base/recent.h"
#include "core/metabolites/alignment.h"
#include "core/metabolites/model/adaptive_baseline.h"
#include "core/metabolites/model/combination_model.h"
#include "core/metabolites/model/components.h"
#include "core/metabolites/model/echoes.h"
#include "core/metabolites/model/priors.h"
#include "core/solve/covariance.h"
#include "core/verdict/measurements.h"

namespace residua {

/// Linear-combination fitting. Building one does everything that does not depend on the samples, so that it can then
/// fit many spectra of one acquisition, on any threads.
///
/// Rows: `amplitude`, `ratio` (to tCr by default) and, with water, `concentration` for each entry and sum; and under
/// "(overall)", `snr`, `linewidth_hz`, `shift_ppm`, `phase_deg`, `delay_ms`, `baseline_per_ppm` and
/// `residual_to_noise`. The SDs include the priors and the baseline, and use the residual's size where that exceeds the
/// noise. The CRLBs do neither.
class MetaboliteFitter {
public:
    MetaboliteFitter(const Acquisition& acquisition, Index points, MetaboliteSettings settings, const Job& job = {});

    /// What is known beforehand about one spectrum.
    struct Hints {
        std::optional<double> shift_ppm{};  ///< The search then stays within `reach_ppm` of it.
        double reach_ppm = 0.15;
        bool components = true;          ///< Whether their curves and the baseline's are wanted.
        const VectorXd* like = nullptr;  ///< FitResult::values of a similar spectrum. It saves the first stages.
        std::optional<std::array<double, 3>> tissue{};      ///< In place of the settings' fractions.
        bool rivals = true;                                 ///< Whether measureRivals() is wanted.
        bool sample_assumed = false, unsuppressed = false;  ///< As in Measurements.
    };

    [[nodiscard]] FitResult fit(const Fid& data, const Fid* water, const Hints& hints, const Job& job = {}) const;
    [[nodiscard]] FitResult fit(const Fid& data, const Fid* water = nullptr) const { return fit(data, water, Hints{}); }

    /// What one spectrum says about the values of the settings' learnt model, which must be there.
    struct Lesson {
        VectorXd slope;                ///< Of its log likelihood, by each value over its Learnable::heldSd().
        MatrixXd information;          ///< The curvature that goes with that.
        std::vector<double> baseline;  ///< As LearntModel::baseline.
    };
    [[nodiscard]] Lesson lesson(const Fid& data, double shift_ppm, const Job& job = {}) const;
    [[nodiscard]] std::vector<Learnable> learnable() const { return priors().learnable(); }
    /// Scans may share a learnt model if this is the same.
    [[nodiscard]] std::string protocol() const;

    /// A shift beyond this may be a false match.
    static constexpr double kFarShiftPpm = 0.15;

private:
    /// The least misfit that counts, as a share of the tallest peak: below it lies the rounding of the model.
    static constexpr double kRounding = 1e-4;

    class Attempt;
    struct Fitted;

    [[nodiscard]] FitResult fitOnce(const Fid& data, const Fid* water, const Hints& hints, const Job& job) const;
    [[nodiscard]] const Baseline& baselineFor(const Fid& data) const;
    [[nodiscard]] CombinationPriors priors() const {
        return {ingredients_, settings_, acquisition_.mhz, learnt_ ? &*learnt_ : nullptr};
    }
    [[nodiscard]] VectorXcd metabolitesOf(const CombinationModel& model, const VectorXd& values) const;
    void adoptLearntModel();
    [[nodiscard]] Alignment align(const Fid& data, const Baseline& uniform, const Hints& hints) const;
    [[nodiscard]] double coarseShiftPpm(const Alignment& alignment) const;
    [[nodiscard]] Smoother provisionalBaseline(const Baseline& uniform, const VectorXcd& data, double per_ppm) const;
    void chooseBaseline(const Baseline& uniform, CombinationModel& model, const Problem& problem,
                        const VectorXd& values, double noise_sd, std::vector<double>& variances, bool roughly) const;
    [[nodiscard]] double linewidthHz(const CombinationModel& model, const VectorXd& values) const;
    [[nodiscard]] FitResult report(const Fitted& fitted, const Fid* water, const Hints& hints) const;
    void addAmounts(const Covariance& covariance, const Covariance& of_sums, const Fid* water, const Hints& hints,
                    FitResult& result) const;
    void measure(const Fitted& fitted, const VectorXcd& residual, const FitResult& result,
                 Measurements& measured) const;
    [[nodiscard]] Curves curvesOf(const Fitted& fitted, const VectorXcd& residual, bool components) const;

    MetaboliteSettings settings_;
    Acquisition header_, acquisition_;  ///< Before and after the settings' times replace the header's.
    Ingredients ingredients_;
    std::optional<LearntModel> learnt_;
    NarrowBand band_;
    Baseline dry_baseline_;
    std::shared_future<Baseline> wet_baseline_;  ///< With the tail of the water line; made when first needed.
    std::optional<AdaptiveBaseline> adaptive_;
    ArrayXd hz_;
    std::vector<VectorXcd> reduced_;
    /// For warm starts, by the baseline's room for water and lipid and by the reach.
    using Searches = Recent<std::pair<double, double>, std::shared_ptr<const BasisSearch>>;
    std::shared_ptr<Searches> searches_;
};

struct MetaboliteFitter::Fitted {
    Fid data;  ///< Moved by the coarse shift.
    double coarse_shift_ppm;
    const CombinationModel& model;
    const Problem& problem;
    Covariance covariance, of_sums;  ///< Of the fit that gave the amounts; the second holds what is absent.
    VectorXd start;     ///< Its parameters and its baseline's variances, from which a like spectrum can start.
    Solution solution;  ///< The closest fit with those amounts.
    NoiseEstimate noise;
    double misfit_sd;              ///< The noise, or the residual's size if that is larger.
    std::optional<Echoes> echoes;  ///< The model's data are without them.
};

}  // namespace residua
