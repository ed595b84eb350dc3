#pragma once

#include "core/metabolites/model/echoes.h"
#include "core/metabolites/setup.h"
#include "core/solve/covariance.h"
#include "core/verdict/measurements.h"

namespace residua {

/// What is known beforehand about one spectrum.
struct SpectrumHints {
    std::optional<double> shift_ppm{};  ///< The search then stays within `reach_ppm` of it.
    double reach_ppm = 0.15;
    bool components = true;          ///< Whether their curves and the baseline's are wanted.
    const VectorXd* like = nullptr;  ///< FitResult::values of a similar spectrum. It saves the first stages.
    std::optional<std::array<double, 3>> tissue{};  ///< In place of the settings' fractions.
    bool rivals = true;                             ///< Whether measureRivals() is wanted.
    bool firm = true;  ///< Otherwise it is the closest fit, as a comparison of models needs.
    bool sample_assumed = false, unsuppressed = false;  ///< These and the next are as in Measurements.
    double phantom_width_hz = kNaN;
};

/// A finished SpectrumFit, to whose model and problem it refers.
struct FittedCombination {
    const CombinationSetup& setup;
    Fid data;  ///< Moved by the coarse shift.
    double coarse_shift_ppm;
    const CombinationModel& model;
    const Problem& problem;
    Covariance covariance;  ///< Of the fit that gave the amounts.
    VectorXd start;         ///< Its parameters and its baseline's variances, from which a like spectrum can start.
    Solution solution;      ///< The closest fit with those amounts, at which the model is prepared.
    NoiseEstimate noise;
    double misfit_sd;              ///< The noise, or the residual's size if that is larger.
    std::optional<Echoes> echoes;  ///< The model's data are without them.
    double linewidth_hz;
    VectorXcd metabolites;  ///< In the bins of the fit.
    VectorXd closest;       ///< The values with no firmness.
};

/// What one spectrum says about the values of a learnt model.
struct Lesson {
    VectorXd slope;                  ///< Of its log likelihood, by each value over its Learnable::heldSd().
    MatrixXd information;            ///< The curvature that goes with that.
    std::vector<double> baseline{};  ///< As LearntModel::baseline.
};

/// The least misfit that counts, as a share of the tallest peak: below it lies the rounding of the model.
inline constexpr double kModelRounding = 1e-4;

/// The linear combination of one spectrum. Building it runs all stages but the last, which is finish() or teach().
class SpectrumFit {
public:
    SpectrumFit(const CombinationSetup& setup, const Fid& data, const SpectrumHints& hints, const Job& job);

    [[nodiscard]] FittedCombination finish(bool firmly = true);
    /// The setup must have a learnt model.
    [[nodiscard]] Lesson teach();

private:
    /// The fit with no firmness.
    struct Closest {
        VectorXd values;
        std::vector<Penalty> penalties;
        Smoother baseline;
    };

    [[nodiscard]] Smoother provisionalBaseline(const VectorXcd& data, double per_ppm) const;
    [[nodiscard]] Alignment align(const Fid& data, const SpectrumHints& hints) const;
    void fitCommonParameters(const SolverOptions& options);
    void chooseBaseline();
    void refine(const SolverOptions& options, double firmness = 1, bool choose_baseline = true);
    void closeIn(const Closest& closest);
    [[nodiscard]] double firmness() const;
    [[nodiscard]] VectorXcd metabolites() const;
    [[nodiscard]] double linewidthHz() const;
    [[nodiscard]] double leastSd() const;
    [[nodiscard]] double misfitSd() const;

    const CombinationSetup& setup_;
    const Job& job_;
    const Baseline& uniform_;
    bool warm_, steady_;
    Alignment alignment_;
    double coarse_ppm_;
    Fid centred_;
    CombinationModel model_;
    NoiseEstimate noise_;
    Problem problem_;
    bool feet_;

    Solution solution_;
    double linewidth_hz_ = 0;        ///< After the fit of the common parameters.
    double weight_sd_ = 0;           ///< Against which the latest pass weighted its priors and its baseline.
    std::vector<double> variances_;  ///< Of the adaptive baseline's parts.
    VectorXcd wrapped_end_;          ///< The model's data are without it until finish().
    std::optional<Echoes> echoes_;
};

/// The rows, the curves and the verdict.
[[nodiscard]] FitResult resultOf(const FittedCombination& fitted, const Fid* water, const SpectrumHints& hints);

/// Looks for a signal that the fit has taken up, and that so leaves too little residual to be seen there: a
/// line on a main metabolite that the basis lacks, or a second copy of all peaks.
///
/// Each such rival is added to the linearised fit, in which all other parameters adjust to it (Rao's score test).
/// That is the closest fit, at which the model is left prepared.
void measureRivals(FittedCombination fit, Measurements& measured);

}  // namespace residua
