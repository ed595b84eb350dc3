#pragma once

#include <functional>

#include "core/metabolites/model/adaptive_baseline.h"
#include "core/metabolites/model/combination_model.h"

namespace residua {

/// The parameters of one spectrum's CombinationModel, as a law makes them from those of the whole fit.
struct LocalValues {
    struct Slope {
        Index local, global;
        double by;
    };
    VectorXd values;
    std::vector<Slope> slopes;  ///< All derivatives that are not zero.
};
using Law = std::function<LocalValues(const VectorXd& values, std::size_t spectrum)>;

/// The first `count` parameters as they are. Alone, it is the law of spectra that share them all.
[[nodiscard]] LocalValues sharedValues(const VectorXd& values, Index count);

/// Linear combinations of several spectra under one law. Each spectrum's rows are divided by its SD. Its baseline is
/// eliminated within its own block, and the blocks are summed a few at a time, so cost is linear in the spectra.
class JointModel : public Model {
public:
    struct Part {
        std::unique_ptr<CombinationModel> model;
        double noise_sd = 1;
        double sd = noise_sd;             ///< Of noise and misfit together.
        std::vector<double> variances{};  ///< Of its adaptive baseline.
    };
    std::vector<Part> parts;
    Law law = [](const VectorXd& values, std::size_t /*spectrum*/) { return sharedValues(values, values.size()); };

    void prepare(const VectorXd& values) override;
    [[nodiscard]] VectorXd residual(const VectorXd& values) const override;
    [[nodiscard]] MatrixXd derivatives(const VectorXd& values, const std::vector<Terms>& directions) const override;
    [[nodiscard]] Quadratic normalEquations(const VectorXd& values, const std::vector<Terms>& directions,
                                            const VectorXd& residual) const override;
    [[nodiscard]] Information information(const VectorXd& values, const std::vector<Terms>& directions) const override;

    /// The data of one spectrum without its components and its best baseline.
    [[nodiscard]] VectorXcd unexplained(const VectorXd& values, std::size_t spectrum) const;
    /// Sets each spectrum's SD to the size of that, but no less than its noise.
    void weighByMisfit(const VectorXd& values);
    /// Gives each spectrum for which `kindOf` has one the likeliest such baseline, beside the others' present ones.
    /// This must be the problem's model, and prepared at `values`.
    void chooseBaselines(const Problem& problem, const VectorXd& values,
                         const std::function<const AdaptiveBaseline*(std::size_t)>& kindOf);

private:
    [[nodiscard]] Index rowsEach() const { return 2 * parts.at(0).model->data().size(); }
    /// One spectrum's values, and the directions as it sees them.
    [[nodiscard]] std::pair<VectorXd, std::vector<Terms>> seenBy(std::size_t spectrum, const VectorXd& values,
                                                                 const std::vector<Terms>& directions) const;
};

}  // namespace residua
