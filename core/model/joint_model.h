#pragma once

#include <functional>

#include "core/model/combination_model.h"

namespace residua {

using Law = std::function<LocalValues(const VectorXd& values, std::size_t spectrum)>;

/// The first `count` parameters as they are. Alone, it is the law of spectra that share them all.
[[nodiscard]] LocalValues sharedValues(const VectorXd& values, Index count);

/// A fit around some values, as one spectrum sees it.
struct Linearised {
    MatrixXd jacobian;  ///< Both without any baseline.
    MatrixXd residual;  ///< Further columns are of spectra like it, which need the same kind of baseline.
    Quadratic others;   ///< What the priors and any other spectra add.
};

/// The problem's model is a CombinationModel with no baseline, prepared at `values`.
[[nodiscard]] Linearised linearised(const Problem& problem, const VectorXd& values);

/// Linear combinations of several spectra under one law. Each spectrum's rows are divided by its SD. What is its own is
/// eliminated within its block, and the blocks are summed a few at a time, so cost is linear in the spectra.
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
    /// How each spectrum may stray from the law, as by a shift of its own: directions of its model, each one prior SD
    /// long. The caller takes that out of the data, and information() covers what stays unknown of it.
    std::vector<Terms> strays;

    void prepare(const VectorXd& values) override;
    [[nodiscard]] VectorXd residual(const VectorXd& values) const override;
    [[nodiscard]] MatrixXd derivatives(const VectorXd& values, const std::vector<Terms>& directions) const override;
    [[nodiscard]] Quadratic normalEquations(const VectorXd& values, const std::vector<Terms>& directions,
                                            const VectorXd& residual) const override;
    [[nodiscard]] Information information(const VectorXd& values, const std::vector<Terms>& directions) const override;

    /// The components of one spectrum, and its data without them and its best baseline.
    [[nodiscard]] VectorXcd withoutBaseline(const VectorXd& values, std::size_t spectrum) const;
    [[nodiscard]] VectorXcd unexplained(const VectorXd& values, std::size_t spectrum) const;
    /// Sets each spectrum's SD to the size of that, but no less than its noise.
    void weighByMisfit(const VectorXd& values);
    /// Gives each spectrum the baseline that `choose` finds for it and its variances, beside the others' present ones.
    /// This must be the problem's model, and prepared at `values`.
    void chooseBaselines(const Problem& problem, const VectorXd& values,
                         const std::function<Smoother(std::size_t, const Linearised&, std::vector<double>&)>& choose);

private:
    [[nodiscard]] Index rowsEach() const { return 2 * parts.at(0).model->data().size(); }
    /// One spectrum's values, and the directions as it sees them.
    [[nodiscard]] std::pair<VectorXd, std::vector<Terms>> seenBy(std::size_t spectrum, const VectorXd& values,
                                                                 const std::vector<Terms>& directions) const;
};

}  // namespace residua
