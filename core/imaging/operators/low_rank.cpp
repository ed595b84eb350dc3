#include "core/imaging/operators/low_rank.h"

#include "core/algebra/linear_algebra.h"
#include "core/imaging/operators/tgv.h"

namespace residua {
namespace {

/// The automatic rank counts the eigenvalues clear of the noise, adds spares, and stays within limits.
constexpr double kNoiseEdgeFactor = 1.5;
constexpr double kLeftEdgeFactor = 1.1;  // the fit has taken the tallest of the noise
constexpr Index kSpareRank = 2, kLeastAutomaticRank = 6;
/// The denoiser's steps in each iteration.
constexpr int kLowRankDenoiseSteps = 8, kFullRankDenoiseSteps = 3;
constexpr float kMostMomentum = 0.85F;
/// From this iteration on, the solver stops at so small a change.
constexpr int kFirstSettledIteration = 10;
constexpr double kSettledChange = 3e-4;
constexpr int kFillingRank = 2;
constexpr double kLambdaPerNoise = 0.6;

/// The largest eigenvalue of the Gram matrix of such weighted images, if they were noise of SD 1.
double noiseEdge(const SliceModel& model, const MatrixXcf& images) {
    const double filled = real(model.data.sampling.size()) / real(model.data.sampling.voxels());
    return 2 * filled * square(std::sqrt(real(images.rows())) + std::sqrt(real(images.cols())));
}

/// The leading right singular vectors of the weighted adjoint, as rows.
MatrixXcf startingCourses(const SliceModel& model, const MatrixXcf& combined, std::optional<int> rank,
                          double noise_sd) {
    const MatrixXcf weighted = model.weights().sqrt().matrix().asDiagonal() * combined;
    const HermitianEigen eigen = hermitianEigen((weighted.adjoint() * weighted).cast<Complex>());
    const double noise_edge = square(noise_sd) * noiseEdge(model, weighted);
    const Index automatic =
        std::clamp<Index>((eigen.values.array() > kNoiseEdgeFactor * noise_edge).count() + kSpareRank,
                          kLeastAutomaticRank, kFirstMostRank);
    const Index count = std::min({rank ? *rank : automatic, weighted.cols(), weighted.rows()});
    return eigen.vectors.rightCols(count).rowwise().reverse().adjoint().cast<std::complex<float>>();
}

/// The orthonormal rows v that bring u^T v closest to x.
MatrixXcf turnedCourses(const MatrixXcf& u, const ArrayXf& weights, const MatrixXcf& x) {
    const MatrixXcf weighted = u.conjugate() * weights.matrix().asDiagonal();
    const Svd parts = svd((weighted * x).cast<Complex>());
    return (parts.u * parts.v.adjoint()).cast<std::complex<float>>();
}

MatrixXcf imagesFor(const MatrixXcf& x, const MatrixXcf& v) {
    return v.size() == 0 ? MatrixXcf(x.transpose()) : v.conjugate() * x.transpose();
}

TgvDenoiser::Penalty penaltyFor(const ReconstructionSettings& settings, Index components, double noise_sd) {
    // Noise makes a joint norm grow with the root of the number of components.
    const double lambda =
        settings.lambda * kLambdaPerNoise * noise_sd * std::sqrt(2 * real(settings.joint_edges ? components : 1));
    return {static_cast<float>(lambda),
            settings.model == ImageModel::low_rank_tv ? std::nullopt
                                                      : std::optional(static_cast<float>(settings.second_order)),
            settings.joint_edges};
}

}  // namespace

ArrayXf SliceModel::weights() const {
    const ArrayXf sum = sensitivities.rowwise().squaredNorm();
    return sum.max(1e-3F * sum.mean());  // since weights are inverted
}

MatrixXcf SliceModel::adjoint() const {
    MatrixXcf sum = MatrixXcf::Zero(drift.rows(), drift.cols());
    for (Index coil = 0; coil < sensitivities.cols(); ++coil)
        data.sampling.addAdjoint(data.coils[coil], sensitivities.col(coil), sum);
    sum.array() *= drift.array().conjugate();
    return sum;
}

MatrixXcf SliceModel::combined() const {
    return weights().inverse().matrix().asDiagonal() * adjoint();
}

MatrixXcf SliceModel::normal(const MatrixXcf& x, double* misfit) const {
    const MatrixXcf shifted = x.cwiseProduct(drift);
    MatrixXcf sum = MatrixXcf::Zero(x.rows(), x.cols());
    MatrixXcf samples;
    double squares = 0;
    for (Index coil = 0; coil < sensitivities.cols(); ++coil) {
        data.sampling.encode(shifted, sensitivities.col(coil), samples);
        lipids.apply(samples, coil);
        for (Index t = 0; misfit != nullptr && t < samples.cols(); ++t)
            squares += (samples.col(t) -= data.coils[coil].col(t)).squaredNorm();
        data.sampling.addAdjoint(samples, sensitivities.col(coil), sum);
    }
    if (misfit != nullptr) *misfit = std::sqrt(squares / real(2 * samples.size() * sensitivities.cols()));
    sum.array() *= drift.array().conjugate();
    return sum;
}

MatrixXcf Factors::product() const {
    return v.size() == 0 ? MatrixXcf(u.transpose()) : u.transpose() * v;
}

Factors solveLowRank(const SliceModel& model, const ReconstructionSettings& settings, double noise_sd,
                     const SolverWatch& watch, const Job& job) {
    const bool low_rank = settings.model != ImageModel::tgv_only;
    const ArrayXf weights = model.weights();
    const VectorXcf steps = weights.inverse().cast<std::complex<float>>();
    MatrixXcf ahead = model.combined();
    const bool fixed = settings.model == ImageModel::fixed_v;
    if (low_rank && !fixed && model.lipids.blindMixtures() > 0 &&
        settings.rank.value_or(kFillingRank + 1) > kFillingRank) {
        // Next to the scalp, the data say little about what the filter took. Many components would leave it out; a few
        // must fill it in from the rest of the brain, so their solution is the start. That takes many iterations.
        ReconstructionSettings few = settings;
        few.rank = kFillingRank;

        ahead = solveLowRank(model, few, noise_sd, {}, job.silent()).product();
        double misfit = 0;
        ahead -= steps.asDiagonal() * model.normal(ahead, &misfit);
    }
    Factors factors;
    if (low_rank) factors.v = startingCourses(model, ahead, settings.rank, noise_sd);
    factors.u = imagesFor(ahead, factors.v);
    if (fixed) factors.origin = factors.u.conjugate() * weights.matrix().asDiagonal();
    TgvDenoiser denoise({model.data.sampling.nx(), model.data.sampling.ny()}, factors.u, weights,
                        penaltyFor(settings, factors.u.rows(), noise_sd));
    MatrixXcf x = ahead = factors.product();
    SolverState state;
    for (int iteration = 0; iteration < settings.iterations; ++iteration) {
        job.report(real(iteration) / settings.iterations);
        double misfit = 0;
        const MatrixXcf gradient = model.normal(ahead, &misfit);
        ahead -= steps.asDiagonal() * gradient;
        if (low_rank && !fixed) factors.v = turnedCourses(factors.u, weights, ahead);
        factors.u = denoise(imagesFor(ahead, factors.v), low_rank ? kLowRankDenoiseSteps : kFullRankDenoiseSteps);
        MatrixXcf next = factors.product();
        state.misfits.push_back(misfit / noise_sd);
        state.changes.push_back((next - x).norm() / next.norm());
        ahead = next +
                std::min(kMostMomentum, static_cast<float>(iteration) / static_cast<float>(iteration + 3)) * (next - x);
        x = std::move(next);
        state.image = factors.u.colwise().norm().transpose();
        state.residual = gradient.rowwise().norm();
        if (watch) watch(state);
        if (iteration >= kFirstSettledIteration && state.changes.back() < kSettledChange) break;
    }
    return factors;
}

Index componentsLeft(const SliceModel& model, const Factors& factors, const MatrixXcf& band) {
    double misfit = 0;
    MatrixXcf left = model.weights().rsqrt().matrix().asDiagonal() * model.normal(factors.product(), &misfit);
    left -= (left * factors.v.adjoint()) * factors.v;
    const MatrixXcf spectra = left * band;
    const VectorXd powers = hermitianEigen((spectra.adjoint() * spectra).cast<Complex>()).values;
    // Undersampling gathers the noise into fewer images than there are voxels, and so raises its edge.
    const double edge = 2 * square(std::sqrt(real(model.data.sampling.size())) + std::sqrt(real(spectra.cols())));
    return (powers.array() > kLeftEdgeFactor * edge).count();
}

Factors fitTimeCourses(const SliceModel& model, const MatrixXcf& u, const Job& job) {
    constexpr int kSteps = 10;
    // Images that are orthonormal under the weights make the normal equations nearly the identity.
    const VectorXd roots = model.weights().sqrt().cast<double>();
    const MatrixXcd images =
        roots.cwiseInverse().asDiagonal() * orthonormalise(roots.asDiagonal() * u.transpose().cast<Complex>());
    Factors factors{images.transpose().cast<std::complex<float>>(), MatrixXcf::Zero(u.rows(), model.drift.cols())};
    MatrixXcf left = factors.u.conjugate() * model.adjoint();
    MatrixXcf direction = left;
    const float enough = 1e-6F * left.squaredNorm();
    for (int step = 0; step < kSteps && left.squaredNorm() > enough; ++step) {
        job.report(real(step) / kSteps);
        const MatrixXcf turned = factors.u.conjugate() * model.normal(factors.u.transpose() * direction);
        const float before = left.squaredNorm();
        const float length = before / direction.reshaped().dot(turned.reshaped()).real();
        factors.v += length * direction;
        left -= length * turned;
        direction = left + left.squaredNorm() / before * direction;
    }
    return factors;
}

}  // namespace residua
