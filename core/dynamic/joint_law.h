#pragma once

#include "core/dynamic/spectral_model.h"
#include "core/laws/laws.h"
#include "core/solve/blocks.h"

namespace residua {

/// The parameters of all spectra of an experiment under its laws. They are those of the spectral model, which the
/// spectra share unless a law says otherwise, then the drifts, the unknowns and the values that are free.
///
/// It has two forms. In the freed one, whatever has a formula is free in each spectrum instead: that gives the starts
/// of the unknowns, and the points by which the law is judged.
class JointLaw {
public:
    /// All must outlive it. Throws Error for a law that makes no sense.
    JointLaw(const Experiment& experiment, const SpectralModel& model, const Laws& laws,
             const DynamicSettings& settings);

    /// A formula with the place of each name: a parameter's, or for a variable the complement of its number.
    struct Bound {
        Formula formula{};
        std::vector<Index> places;
    };
    /// One quantity of one part that is not simply shared.
    struct Target {
        const SpectralModel::Part* part;
        Quantity quantity;
        Index free;                  ///< The parameter that holds its value while it is free.
        std::optional<Bound> law{};  ///< Without one it stays free.
        bool of_the_rest = false;    ///< Its statement is for *.
    };

    std::vector<SpectralModel::Part> parts;  ///< The model's, and the law's groups.
    std::vector<Target> targets;
    ParameterTable parameters;
    std::map<std::string, Index> unknowns;  ///< By their resolved names.
    std::vector<Index> unstarted;           ///< The unknowns whose start is to be found.
    std::vector<Penalty> priors;            ///< On unknowns.
    std::array<Index, 3> drifts{};
    std::vector<double> row_sds;  ///< Of each spectrum's rows.

    [[nodiscard]] bool hasLaws() const;
    [[nodiscard]] BlockProblem problem(bool freed) const;

    /// Its mean over a spectrum's members, and its slopes by the parameters.
    [[nodiscard]] double valueOf(const Bound& bound, const VectorXd& values, Index spectrum,
                                 Terms* slopes = nullptr) const;
    /// Nothing if it has a name that is neither a variable nor an unknown.
    [[nodiscard]] std::optional<Bound> bound(Formula formula) const;

    /// The values of the spectral model, and the direction among them of each of our parameters.
    struct Local {
        VectorXd values;
        std::vector<Terms> directions;
    };
    [[nodiscard]] Local localOf(const VectorXd& values, Index spectrum, bool freed) const;
    /// A part's quantity in one spectrum, by our parameters. Its drift is included.
    [[nodiscard]] Estimate estimateOf(const SpectralModel::Part& part, Quantity quantity, const Local& local) const;

private:
    /// A variable of the spectral model that a target sets, under the law and when freed.
    struct Setting {
        Index parameter;
        std::array<Bound, 2> by;
    };

    void addDrifts(const DynamicSettings& settings);
    void addTargets(const Laws& laws, Quantity quantity, ParameterTable& spectral);
    void addTarget(const SpectralModel::Part& part, Quantity quantity, const Laws& laws,
                   const Laws::Statement* statement, ParameterTable& spectral);
    [[nodiscard]] Formula lawOf(const Laws& laws, const Laws::Statement& statement, const std::string& owner);
    /// Returns the name by which formulas know it.
    Formula addNamed(const std::string& key, Parameter parameter);
    [[nodiscard]] Block linearise(const VectorXd& values, Index spectrum, bool freed, bool with_spreads) const;

    const Experiment& experiment_;
    const SpectralModel& model_;
    VectorXd mean_;  ///< The spectral model's values for the mean.
    std::map<std::string, Index> places_;
    std::vector<Setting> settings_;
    std::optional<FreeVariables> spectral_;
    std::vector<Index> own_;
    std::vector<Penalty> own_priors_;
    std::vector<Index> errors_;  ///< A parameter for each of the model's.
};

/// A target's values when it is free, with the SDs that are each spectrum's own.
struct FreePoints {
    VectorXd values, sds;
    double chi_squared = 0;  ///< About the law that suits these points best.
};

/// Gives the unknowns their starts, by fitting each formula to its target's points. What a law for the rest says of a
/// weak signal also gets a wide prior, about the value in the strongest one; returns whether anything did.
bool findStarts(JointLaw& joint, const Experiment& experiment, std::vector<FreePoints>& points);

}  // namespace residua
