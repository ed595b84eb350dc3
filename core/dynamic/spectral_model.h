#pragma once

#include "core/dynamic/experiment.h"
#include "core/method/method.h"
#include "core/solve/model.h"

namespace residua {

/// The model of one spectrum, as it was fitted to the mean of an experiment. A law sets its parameters for each.
class SpectralModel {
public:
    SpectralModel() = default;
    SpectralModel(const SpectralModel&) = delete;
    SpectralModel& operator=(const SpectralModel&) = delete;
    virtual ~SpectralModel() = default;

    /// The places of one signal's parameters, in the order of kLawQuantities.
    using Places = std::array<Index, 4>;
    /// What a law can name.
    struct Part {
        std::string name;
        std::vector<Places> members;
        bool sum = false;    ///< Its members are parts too.
        bool broad = false;  ///< A macromolecule or a lipid.
    };
    std::vector<Part> parts;
    std::array<double, 4> units{1, 1, 1, 1};  ///< What a law's value is multiplied by to give the parameter.

    ParameterTable parameters;
    std::vector<Penalty> penalties;  ///< For rows whose SD is 1.
    std::vector<Penalty> errors;     ///< Each has the terms of one SD of an error that all spectra have in common.
    std::vector<Index> own;          ///< The parameters that are each spectrum's own, whatever the law.
    std::array<Terms, 3> drifts;     ///< A hertz more of frequency, a degree of phase, and a hertz of width.
    double linewidth_hz = 0;
    double most_narrowing_hz = 0;
    FitResult of_mean;  ///< With only those findings that hold for all spectra.
    PpmRange range;     ///< That is fitted, or that holds the peaks.
    bool combination = false;

    [[nodiscard]] virtual std::unique_ptr<Model> modelOf(Index spectrum) const = 0;
    /// The terms of one of the errors in this spectrum.
    [[nodiscard]] virtual Terms termsOf(const Penalty& error, Index /*spectrum*/, const VectorXd& /*values*/) const {
        return error.terms;
    }
    /// They are turned by the phase.
    [[nodiscard]] virtual Curves curvesOf(Index spectrum, const VectorXd& values) const = 0;

    /// Gives the spectra as much of a baseline of their own as they need beside the one that they share, and returns
    /// its degrees of freedom. `values` has a column for each; a typical one is free along these directions.
    virtual double chooseBaseline(const MatrixXd& /*values*/, Index /*typical*/,
                                  const std::vector<Terms>& /*directions*/) {
        return 0;
    }

protected:
    /// Takes over the assumptions of the mean's fit, and those of its findings that hold.
    void learnFrom(const FitResult& fit, const std::function<bool(const Finding&)>& holds) {
        for (const Finding& finding : fit.findings) {
            if (holds(finding)) of_mean.add(finding);
        }
        std::ranges::copy_if(fit.assumptions, std::back_inserter(of_mean.assumptions), [&](const std::string& text) {
            return std::ranges::count(fit.findings, text, &Finding::sentences) == 0;
        });
    }
};

/// The experiment must outlive either.
[[nodiscard]] std::unique_ptr<SpectralModel> modelOfPeaks(const Experiment& experiment, const PeakSettings& settings,
                                                          const Job& job);
[[nodiscard]] std::unique_ptr<SpectralModel> modelOfBasis(const Experiment& experiment,
                                                          const MetaboliteSettings& settings, const Dataset& like,
                                                          const ScanCorrections& told, const Job& job);

}  // namespace residua
