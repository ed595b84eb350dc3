#include "core/model/fid_model.h"

namespace residua {

void FidModel::prepare(const VectorXd& values) {
    mix(law(values).values);
    unit_rows_.assign(mixedAt().size(), {});
}

VectorXd FidModel::residual(const VectorXd& values) const {
    return asReal(rowsOf(data_.samples - sum(law(values).values)));
}

MatrixXd FidModel::derivatives(const VectorXd& values, const std::vector<Terms>& directions) const {
    LocalValues local = law(values);
    const VectorXd ones = VectorXd::Ones(local.values.size());
    Slopes slopes(*this, local.values);
    MatrixXd jacobian(2 * rows(), std::ssize(directions));
    for (Index k = 0; const Terms& direction : local.seen(directions)) {
        auto column = asComplex(jacobian.col(k++));
        if (direction.size() != 1 || direction[0].parameter < kFirstOwn) {
            column = rowsOf(slopes.along(direction));
            continue;
        }
        const auto [component, own] = ownerOf(direction[0].parameter);
        const auto [twin, factor] = twinOf(direction[0].parameter);
        if (unit_rows_[twin].size() == 0) unit_rows_[twin] = rowsOf(Slopes(*this, ones).along({{twin, 1}}));
        const double size = own == kAmplitude ? 1 : local.values[index(component, kAmplitude)];
        column = direction[0].weight * size * factor * unit_rows_[twin];
    }
    return jacobian;
}

}  // namespace residua
