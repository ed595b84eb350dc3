#pragma once

#include <memory>

#include "core/metabolites/model/combination_model.h"

namespace residua {

/// Linear combinations of several spectra with one set of parameters. Each spectrum's rows are divided by its SD.
class JointModel : public Model {
public:
    struct Part {
        std::unique_ptr<CombinationModel> model;
        double noise_sd = 1;
        double sd = noise_sd;  ///< Of noise and misfit together.
    };
    std::vector<Part> parts;

    void prepare(const VectorXd& values) override;
    [[nodiscard]] VectorXd residual(const VectorXd& values) const override;
    [[nodiscard]] MatrixXd derivatives(const VectorXd& values, const std::vector<Terms>& directions) const override;
    [[nodiscard]] Quadratic normalEquations(const VectorXd& values, const std::vector<Terms>& directions,
                                            const VectorXd& residual) const override;
    [[nodiscard]] Information information(const VectorXd& values, const std::vector<Terms>& directions) const override;

private:
    [[nodiscard]] Index rowsEach() const { return 2 * parts.at(0).model->data().size(); }
};

}  // namespace residua
