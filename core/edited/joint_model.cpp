#include "core/edited/joint_model.h"

namespace residua {

void JointModel::prepare(const VectorXd& values) {
    for (const Part& part : parts) part.model->prepare(values);
}

VectorXd JointModel::residual(const VectorXd& values) const {
    VectorXd rows(rowsEach() * std::ssize(parts));
    for (Index k = 0; const Part& part : parts)
        rows.segment(rowsEach() * k++, rowsEach()) = part.model->residual(values) / part.sd;
    return rows;
}

MatrixXd JointModel::derivatives(const VectorXd& values, const std::vector<Terms>& directions) const {
    MatrixXd jacobian(rowsEach() * std::ssize(parts), std::ssize(directions));
    for (Index k = 0; const Part& part : parts)
        jacobian.middleRows(rowsEach() * k++, rowsEach()) = part.model->derivatives(values, directions) / part.sd;
    return jacobian;
}

Quadratic JointModel::normalEquations(const VectorXd& values, const std::vector<Terms>& directions,
                                      const VectorXd& residual) const {
    const Index count = std::ssize(directions);
    Quadratic sum{MatrixXd::Zero(count, count), VectorXd::Zero(count)};
    for (Index k = 0; const Part& part : parts) {
        const Quadratic own =
            part.model->normalEquations(values, directions, residual.segment(rowsEach() * k++, rowsEach()));
        sum.h += own.h / square(part.sd);
        sum.g += own.g / part.sd;
    }
    return sum;
}

Information JointModel::information(const VectorXd& values, const std::vector<Terms>& directions) const {
    const MatrixXd none = MatrixXd::Zero(std::ssize(directions), std::ssize(directions));
    Information sum{none};
    for (const Part& part : parts) {
        Information own = part.model->information(values, directions);
        const double noise_share = square(part.noise_sd / part.sd);
        own.spreads[Cause::misfit] = (1 - noise_share) * own.spreads.at(Cause::noise);
        own.spreads[Cause::noise] *= noise_share;
        sum.h += own.h / square(part.sd);
        for (const auto& [cause, spread] : own.spreads)
            sum.spreads.try_emplace(cause, none).first->second += spread / square(part.sd);
    }
    return sum;
}

}  // namespace residua
