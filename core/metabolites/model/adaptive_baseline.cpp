#include "core/metabolites/model/adaptive_baseline.h"

#include <array>

#include "core/algebra/linear_algebra.h"
#include "core/metabolites/model/broad_signals.h"
#include "core/signal/line_shape.h"

namespace residua {
namespace {

/// The prior on a part's variance is this power of it. That keeps a part from being ruled out just because the data
/// cannot show it, which would make the SDs too small (Chung et al., Psychometrika 2013;78:685).
constexpr double kCredit = 0.03;
/// The Gaussian widths of the rolls, and the spacing of their lines over that width.
constexpr std::array kRollWidthsPpm{2.4, 1.2, 0.6};
constexpr double kRollStepWidths = 0.4;
/// The variance of the constant, so large as to leave it free. Variances are in units of the noise's.
constexpr double kOffsetVariance = 1e10;
/// Before the fit, water and lipid get this many times the data's broad power.
constexpr double kToweringRoomFactor = 10;

/// Mostly the methylene line, moved by the different field outside the voxel.
double strayLipid(double ppm) {
    return std::exp(-square((ppm - 1.35) / 0.2) / 2) + 0.03 * std::exp(-square((ppm - 1.5) / 0.55) / 2);
}

/// Lines of one shape, evenly spread, with independent complex amplitudes.
struct Comb {
    PpmRange range;
    double step_ppm, lorentz_ppm, gauss_ppm;
    std::function<double(double)> variance = [](double /*ppm*/) { return 1.0; };
};

/// The covariance of the modes' coefficients when the real and the imaginary part are alike and independent.
MatrixXd forBothParts(const MatrixXd& covariance) {
    const Index count = covariance.rows();
    MatrixXd both = MatrixXd::Zero(2 * count, 2 * count);
    both.topLeftCorner(count, count) = both.bottomRightCorner(count, count) = covariance;
    return both;
}

/// A column for each line, scaled by its SD.
MatrixXd spectraOf(const Comb& comb, const Bins& bins, Acquisition acquisition, Index points) {
    acquisition.start_s = 0;
    VectorXcd line = voigtLine(acquisition, points, acquisition.centre_ppm, comb.lorentz_ppm * acquisition.mhz,
                               comb.gauss_ppm * acquisition.mhz);
    line[0] /= 2;
    const VectorXcd spectrum = fft(line);
    const Index count = 1 + std::lround((comb.range.high_ppm - comb.range.low_ppm) / comb.step_ppm);
    MatrixXd lines(2 * bins.size(), count);
    for (Index k = 0; k < count; ++k) {
        const double ppm = comb.range.low_ppm + real(k) * comb.step_ppm;
        const Index offset = std::lround(acquisition.hz(ppm) * acquisition.dwell_s * real(points)) % points;
        const double size = std::sqrt(comb.variance(ppm));
        for (Index row = 0; row < bins.size(); ++row) {
            const Complex value = size * spectrum[(bins.indices[row] - offset + points) % points];
            lines(row, k) = value.real();
            lines(bins.size() + row, k) = value.imag();
        }
    }
    return lines;
}

/// Of the modes' coefficients, when each line has any phase. Its trace is 1.
MatrixXd covarianceOf(const MatrixXd& lines, const MatrixXd& modes) {
    const MatrixXd along = alongModes(modes, lines);
    MatrixXd turned(along.rows(), 2 * lines.cols());
    turned << along.topRows(modes.cols()), -along.bottomRows(modes.cols()), along.bottomRows(modes.cols()),
        along.topRows(modes.cols());
    return gram(turned.transpose()) / turned.squaredNorm();
}

/// What the data say about the baseline's coefficients when nothing is assumed about them, in units of the noise.
struct Evidence {
    MatrixXd coefficients;  ///< A column for each spectrum.
    MatrixXd covariance;
};

Evidence evidenceOn(const MatrixXd& modes, const Linearised& fit, double noise_sd) {
    const auto& [jacobian, residual, others] = fit;
    MatrixXd information = gram(jacobian) + others.h;
    const MatrixXd slope = (jacobian.transpose() * residual).colwise() + others.g;
    information.diagonal() = information.diagonal().array() * (1 + 1e-9) + 1e-200;  // keeps it invertible

    // The parameters can mimic part of the baseline, and the data say that much less about it.
    const MatrixXd root = inverseCholesky(information);
    const MatrixXd mimicked = root * alongModes(modes, jacobian).transpose();
    MatrixXd precision = -gram(mimicked);
    precision.diagonal().array() += 1 + 1e-6;  // with a ridge
    const MatrixXd covariance = gram(inverseCholesky(precision));
    return {covariance * (alongModes(modes, residual) - mimicked.transpose() * (root * slope)) / noise_sd, covariance};
}

}  // namespace

AdaptiveBaseline::AdaptiveBaseline(const Baseline& wet, const Baseline& dry, const Bins& bins,
                                   const Acquisition& acquisition, Index points, const MetaboliteSettings& settings)
    : dry_(dry),
      modes_(wet.modes()),
      offset_(kOffsetVariance * forBothParts(gram(modes_.colwise().sum().normalized()))),
      dry_modes_(modes_.transpose() * dry.modes()) {
    const auto keep = [&](const MatrixXd& part) {
        parts_.conservativeResize(part.size(), parts_.cols() + 1);
        parts_.rightCols<1>() = part.reshaped();
        return part;
    };
    const auto add = [&](const Comb& comb) {
        return keep(covarianceOf(spectraOf(comb, bins, acquisition, points), modes_));
    };
    const Comb water_flank{{4.6, 4.76}, 0.08, 0.04, 0.04};
    const Comb stray_lipid{{0.6, 2.44}, 0.08, 0.06, 0.21, strayLipid};
    const Comb macromolecule_errors{{0.7, 4.3}, 0.05, 0.07, 0.085, macromoleculeDensity};
    towering_ = add(water_flank);
    if (settings.lipids) towering_ += add(stray_lipid);
    passing_parts_ = parts_.cols();
    if (settings.macromolecules != Background::none) add(macromolecule_errors);
    for (const double width : kRollWidthsPpm)
        add({{bins.ppm.minCoeff() - width / 2, bins.ppm.maxCoeff() + width / 2}, kRollStepWidths * width, 0, width});
    const MatrixXd spline = splineCovariance((dry.roughness() > 0).select(dry.roughness().inverse(), 0));
    keep(spline / spline.trace());
}

MatrixXd AdaptiveBaseline::splineCovariance(const ArrayXd& variances) const {
    return forBothParts(gram(variances.sqrt().matrix().asDiagonal() * dry_modes_.transpose()));
}

MatrixXd AdaptiveBaseline::covarianceWith(const std::vector<double>& variances) const {
    MatrixXd sum = offset_;
    VectorXd::Map(sum.data(), sum.size()).noalias() += parts_ * VectorXd::Map(variances.data(), parts_.cols());
    return sum;
}

double AdaptiveBaseline::roomFor(const VectorXd& data) const {
    // The peaks that are too narrow for any baseline take the place of the noise.
    const double broad = alongModes(modes_, data).squaredNorm();
    const double narrow = std::max(data.squaredNorm() - broad, 1e-6 * broad) / real(data.size());
    return broad > 0 ? kToweringRoomFactor * broad / narrow : 0;
}

Smoother AdaptiveBaseline::withRoom(double room, double flexibility_per_ppm) const {
    const MatrixXd spline =
        splineCovariance((dry_.penaltyFor(flexibility_per_ppm) * dry_.roughness()).max(1e-10).inverse());
    return {modes_, spline + room * towering_};
}

Smoother AdaptiveBaseline::likeliest(const Linearised& fit, double noise_sd, std::vector<double>& variances,
                                     bool roughly, const std::vector<double>& held) const {
    const Evidence evidence = evidenceOn(modes_, fit, noise_sd);
    variances.resize(parts_.cols(), 100);  // the start, if none is given
    const Index chosen = std::ssize(held) == lastingParts() ? passing_parts_ : parts_.cols();
    std::copy_n(held.begin(), parts_.cols() - chosen, variances.begin() + chosen);
    // MacKay's fixed point (Neural Comput 1992;4:415): a part's size should match the freedom that it uses.
    for (int iteration = 0; iteration < 30; ++iteration) {
        const MatrixXd precision = gram(inverseCholesky(evidence.covariance + covarianceWith(variances)));
        const MatrixXd weights = precision * evidence.coefficients;
        const MatrixXd squares = weights * weights.transpose() / real(weights.cols());
        const VectorXd freedoms = parts_.transpose() * VectorXd::Map(precision.data(), precision.size());
        const VectorXd sizes = parts_.transpose() * VectorXd::Map(squares.data(), squares.size());
        double change = 0;
        for (Index k = 0; k < chosen; ++k) {
            const double freedom = std::max(variances[k] * freedoms[k], 1e-12);
            const double size = variances[k] * std::max(0.0, sizes[k]) + 2 * kCredit / real(weights.cols());
            variances[k] = std::clamp(variances[k] * size / freedom, 1e-6, 1e12);
            const double weight = roughly ? std::sqrt(std::min(1.0, std::max(size, freedom))) : 1;
            change = std::max(change, weight * std::abs(std::log(size / freedom)));
        }
        if (change < 0.1) break;
    }
    return with(variances);
}

}  // namespace residua
