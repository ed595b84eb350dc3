#pragma once

#include "core/data/fid.h"
#include "core/model/mixture.h"
#include "core/solve/model.h"

namespace residua {

/// A Mixture under a law, fitted to the samples of one FID: to all, or to some, or with weights.
class FidModel : public Model, protected Mixture {
public:
    void prepare(const VectorXd& values) override;
    [[nodiscard]] VectorXd residual(const VectorXd& values) const override;
    [[nodiscard]] MatrixXd derivatives(const VectorXd& values, const std::vector<Terms>& directions) const override;

protected:
    FidModel(Fid data, const std::vector<const VectorXcd*>& lines)
        : Mixture(data.acquisition.start_s, data.acquisition.dwell_s, data.size(), lines, std::ssize(lines)),
          data_(std::move(data)) {}

    [[nodiscard]] virtual LocalValues law(const VectorXd& values) const = 0;
    /// Linear, and as many as rows().
    [[nodiscard]] virtual VectorXcd rowsOf(VectorXcd signal) const = 0;
    [[nodiscard]] virtual Index rows() const = 0;

    Fid data_;

private:
    /// The rows of the derivatives by the components' own parameters at unit amplitude, as they are needed.
    mutable std::vector<VectorXcd> unit_rows_;
};

}  // namespace residua
