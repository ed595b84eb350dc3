#include "core/algebra/linear_algebra.h"
#include "core/series/series_fit.h"
#include "core/signal/line_shape.h"
#include "core/signal/splines.h"

namespace residua {
namespace {

/// The splines of the shape, the time between their knots times the line width, and the prior SD of their weights.
constexpr Index kSeriesShapeSplines = 6;
constexpr double kSeriesKnotWidths = 0.25, kSeriesShapeSd = 0.15;
/// The natural width, which the fit's own widths come on top of.
constexpr double kNaturalWidthHz = 2;
/// The prior SDs of a pattern's own shift and width, as in Metabolites.
constexpr double kPatternShiftSdPpm = 0.004, kPatternDampingSdHz = 0.4;
/// The shapes must take away this much of the squared residual, in units of its variance. Chance gives about 30.
constexpr double kLeastShapeGain = 60;

/// Holds back the other parameters in that step, as a share of their curvature.
constexpr double kUsualDamping = 1e-2;

/// Two columns for each of `chosen`: the rows of its terms times `factor`, and times i `factor`.
MatrixXd slopesOf(const NarrowBand& band, std::vector<SeriesTerm> terms, const std::vector<SeriesSpectrum>& spectra,
                  const VectorXd& values, const ArrayXd& factor,
                  const std::vector<std::function<bool(const SeriesTerm&)>>& chosen) {
    for (SeriesTerm& term : terms) {
        for (VectorXcd& fid : term.fids) fid.array() *= factor;
    }
    SeriesModel model(band, terms, spectra);
    model.prepare(values);
    const Index rows = 2 * band.bins().size();
    MatrixXd columns(rows * std::ssize(spectra), 2 * std::ssize(chosen));
    for (Index j = 0; j < std::ssize(chosen); ++j) {
        for (Index k = 0; k < std::ssize(spectra); ++k) {
            const VectorXcd slope = model.spectrum(values, spectra[k], chosen[j]) / spectra[k].noise_sd;
            columns.col(2 * j).segment(k * rows, rows) = asReal(slope);
            columns.col(2 * j + 1).segment(k * rows, rows) = asReal((kI * slope).eval());
        }
    }
    return columns;
}

}  // namespace

/// Multiplies every metabolite by 1 + sum z_j B_j(t), with complex z_j and splines that vanish at time zero, and gives
/// each pattern a shift and a width of its own, as Metabolites does. They are found together with a step of all other
/// parameters. Returns whether they were needed.
bool SeriesFit::adaptLineShape(const SeriesModel& model, const Solution& solution) {
    const VectorXd& values = solution.values;
    const VectorXd residual = model.residual(values);
    const double variance = std::max(1.0, solution.cost / real(residual.size()));
    if (design_.metabolites.empty() || variance < square(1 + 3 / std::sqrt(real(residual.size())))) return false;
    const double width_hz = voigtWidthHz(std::max(0.0, values[SeriesModel::kLorentzHz]) + kNaturalWidthHz,
                                         std::sqrt(values[SeriesModel::kGaussSquared]));
    const ArrayXd knots = band_.times() * (width_hz / kSeriesKnotWidths);
    MatrixXd splines(knots.size(), kSeriesShapeSplines);
    std::vector<std::function<bool(const SeriesTerm&)>> patterns;
    for (const SeriesTerm& term : design_.terms) {
        if (!term.background) patterns.emplace_back([&](const SeriesTerm& other) { return other.name == term.name; });
    }
    const FreeVariables free(design_.parameters);
    const Index own = 2 * (kSeriesShapeSplines + std::ssize(patterns));
    const MatrixXd usual = model.derivatives(values, free.directions(values));
    MatrixXd columns(residual.size(), own + usual.cols());
    for (Index j = 0; j < kSeriesShapeSplines; ++j) {
        splines.col(j) = kSeriesShapeSd * (knots - real(j + 2)).unaryExpr(&cubicBSpline);
        columns.middleCols(2 * j, 2) = slopesOf(band_, design_.terms, spectra_, values, splines.col(j),
                                                {[](const SeriesTerm& term) { return !term.background; }});
    }
    const Eigen::Array2d rate_sds(kPi * kPatternDampingSdHz, 2 * kPi * kPatternShiftSdPpm * data_.acquisition.mhz);
    columns.middleCols(2 * kSeriesShapeSplines, 2 * std::ssize(patterns)) =
        slopesOf(band_, design_.terms, spectra_, values, band_.times(), patterns) *
        rate_sds.matrix().replicate(std::ssize(patterns), 1).asDiagonal();

    columns.rightCols(usual.cols()) = usual;
    MatrixXd normal = gram(columns);
    normal.diagonal().head(own).array() += variance;
    normal.diagonal().tail(usual.cols()).array() =
        normal.diagonal().tail(usual.cols()).array() * (1 + kUsualDamping) + std::numeric_limits<double>::min();
    const VectorXd pull = columns.transpose() * residual;
    const auto step = solvePositive(normal, pull);
    if (!step) return false;
    const VectorXd weights = step->topRows(own);
    if (weights.dot(pull.head(own)) < kLeastShapeGain * variance) return false;
    Eigen::ArrayXcd shape = Eigen::ArrayXcd::Ones(knots.size());
    for (Index j = 0; j < kSeriesShapeSplines; ++j)
        shape += Complex(weights[2 * j], weights[2 * j + 1]) * splines.col(j).array();
    for (Index at = 2 * kSeriesShapeSplines; SeriesTerm & term : design_.terms) {
        if (term.background) continue;
        const VectorXcd moved = band_.decay({rate_sds[0] * weights[at], rate_sds[1] * weights[at + 1]});
        for (VectorXcd& fid : term.fids) fid.array() *= shape * moved.array();
        at += 2;
    }
    return true;
}

}  // namespace residua
