#pragma once

#include "core/data/fid.h"
#include "core/model/mixture.h"
#include "core/solve/model.h"

namespace residua {

/// A Mixture under a law, fitted to the samples of one FID: to all, or to some, or with weights.
class FidModel : public Model, protected Mixture {
public:
    void prepare(const VectorXd& values) override { mix(law(values).values); }

    [[nodiscard]] VectorXd residual(const VectorXd& values) const override {
        return asReal(rowsOf(data_.samples - sum(law(values).values)));
    }

    [[nodiscard]] MatrixXd derivatives(const VectorXd& values, const std::vector<Terms>& directions) const override {
        LocalValues local = law(values);
        Slopes slopes(*this, local.values);
        MatrixXd jacobian(2 * rows(), std::ssize(directions));
        for (Index k = 0; const Terms& direction : local.seen(directions))
            asComplex(jacobian.col(k++)) = rowsOf(slopes.along(direction));
        return jacobian;
    }

protected:
    FidModel(Fid data, const std::vector<const VectorXcd*>& signals)
        : Mixture(data.acquisition.start_s, data.acquisition.dwell_s, data.size(), signals, std::ssize(signals)),
          data_(std::move(data)) {}

    [[nodiscard]] virtual LocalValues law(const VectorXd& values) const = 0;
    /// Linear, and as many as rows().
    [[nodiscard]] virtual VectorXcd rowsOf(VectorXcd signal) const = 0;
    [[nodiscard]] virtual Index rows() const = 0;

    Fid data_;
};

}  // namespace residua
