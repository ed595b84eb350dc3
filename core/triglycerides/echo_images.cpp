#include "core/triglycerides/echo_images.h"

#include "core/signal/line_shape.h"
#include "core/solve/covariance.h"
#include "core/triglycerides/fat_lines.h"
#include "core/triglycerides/fat_model.h"
#include "core/verdict/rules.h"

namespace residua {
namespace {

/// The fewest echoes for a fat fraction with a bipolar phase and for a composition, and the most that images have.
constexpr Index kFewestEchoes = 5, kFewestCompositionEchoes = 8, kMostImageEchoes = 48;
/// The search tries this many fields for each echo, at this width.
constexpr Index kFieldsPerEcho = 4;
constexpr double kEchoStartWidthHz = 15;
/// The prior SDs of ndb and nmidb about those of adipose tissue, and the SD of ndb above which the prior decides.
constexpr double kEchoNdbSd = 2, kEchoNmidbSd = 1, kMostEchoNdbSd = 0.7;
constexpr SolverOptions kEchoSolve{.iterations = 40, .tolerance = 1e-4};
/// Images are mirrored if, among so many voxels, those whose mirror image leaves less than this share of the squared
/// residual outnumber those with the opposite by this factor.
constexpr Index kMirrorVoxels = 600;
constexpr double kMirroredEchoShare = 0.5, kMirroredMajority = 2;

struct EchoFit {
    ParameterTable table;
    Solution solution;
};

/// The best start among the mostly watery ones, and among the mostly fatty ones. At each field, the even and the odd
/// echoes get a phase each, and water and fat real amplitudes (Bydder et al., Magn Reson Imaging 2011;29:216).
std::array<ParameterTable, 2> echoStarts(const Fid& data, const MatrixXcd& lines) {
    const Acquisition& a = data.acquisition;
    const Index n = data.size();
    static const ParameterTable typical = FatModel::parameters();
    const Estimates protons =
        fatProtons(typical[FatModel::kNdb].value, typical[FatModel::kNmidb].value, typical[FatModel::kChain].value);
    VectorXcd counts = VectorXcd::NullaryExpr(std::ssize(protons), [&](Index k) { return protons[k].value; });
    Eigen::MatrixX2cd shapes(n, 2);
    shapes << lines.col(kWater), lines.leftCols(kWater) * (counts / counts.sum());
    shapes.array().colwise() *= voigtLine(a, n, a.centre_ppm, kEchoStartWidthHz).array();
    const Eigen::Matrix2d normal = (shapes.adjoint() * shapes).real();
    std::array<ParameterTable, 2> starts{typical, typical};
    std::array best{-1.0, -1.0};
    // A field that differs by half the bandwidth only turns the odd echoes, which the alternation would undo.
    for (Index step = 0; step < kFieldsPerEcho * n / 2; ++step) {
        const double hz = (real(step) / real(kFieldsPerEcho * n) - 0.25) / a.dwell_s;
        const VectorXcd still = data.samples.cwiseProduct(decay(-2 * kPi * kI * hz, 0, a.start_s, a.dwell_s, n));
        std::array<Eigen::Vector2cd, 2> overlap{Eigen::Vector2cd::Zero(), Eigen::Vector2cd::Zero()};
        for (Index k = 0; k < n; ++k) overlap[k % 2] += shapes.row(k).adjoint() * still[k];
        for (const double share : {0.03, 0.15, 0.3, 0.45, 0.55, 0.7, 0.85, 0.97}) {
            const Eigen::Vector2d mix(1 - share, share);
            const Complex even = mix[0] * overlap[0][0] + mix[1] * overlap[0][1];
            const Complex odd = mix[0] * overlap[1][0] + mix[1] * overlap[1][1];
            const double explained =
                square(std::sqrt(std::norm(even)) + std::sqrt(std::norm(odd))) / mix.dot(normal * mix);
            const std::size_t kind = share > 0.5 ? 1 : 0;
            if (!(explained > best[kind])) continue;
            best[kind] = explained;
            starts[kind][FatModel::kFatShare].value = share;
            starts[kind][FatModel::kShiftHz].value = hz;
            starts[kind][FatModel::kPhase].value = (std::arg(even) + std::arg(odd)) / 2 / kDegree;
            starts[kind][FatModel::kAlternation].value = (std::arg(even) - std::arg(odd)) / 2;
        }
    }
    return starts;
}

/// The better fit first. The composition is that of adipose tissue.
std::array<EchoFit, 2> fitBothWays(const Fid& data, const MatrixXcd& lines) {
    FatModel model(data, lines);
    std::array<EchoFit, 2> fits;
    for (std::size_t kind = 0; ParameterTable & table : echoStarts(data, lines)) {
        table[FatModel::kLorentzHz].value = kEchoStartWidthHz;
        table[FatModel::kNdb].fixed = table[FatModel::kNmidb].fixed = true;
        table[FatModel::kAlternation].fixed = false;
        // Noise must be able to make the share negative, or the mean over a lean liver would be too high.
        table[FatModel::kFatShare].lower = -1;
        table[FatModel::kFatShare].upper = 2;
        fits[kind].solution = solve({model, table}, kEchoSolve);
        startFrom(table, fits[kind].solution.values);
        fits[kind++].table = std::move(table);
    }
    if (fits[1].solution.cost < fits[0].solution.cost) std::swap(fits[0], fits[1]);
    return fits;
}

/// With the first echo time as its begin time.
Fid timedTrain(const Fid& data, const TriglycerideSettings& settings) {
    if (data.size() < kFewestEchoes)
        throw Error(
            say("A fat fraction needs {0} echoes or more, and these images have {1}.", kFewestEchoes, data.size()));
    Fid train = data;
    Acquisition& a = train.acquisition;
    const double first_s = settings.echo_ms ? *settings.echo_ms / 1e3 : a.echo_s.value_or(0);
    if (first_s == 0 && a.start_s == 0)
        throw Error(say("These are multi-echo images. Give the time of the first echo (--te-ms)."));
    if (first_s != a.start_s) a.start_s += first_s;  // a header may state the same time twice
    return train;
}

void addEchoRows(const Covariance& covariance, const Acquisition& a, FitResult& result) {
    using M = FatModel;
    result.rows.push_back(covariance.row("TG", "pdff_percent", 100 * covariance[M::kFatShare], "%"));
    result.rows.push_back(
        covariance.row("TG", "amplitude", covariance[M::kAmplitude] * covariance[M::kFatShare], "a.u."));
    // Of the fields that the echoes cannot tell apart, this is the one that needs the least alternation.
    const double quarters = std::round(covariance[M::kAlternation].value / (kPi / 2));
    const Estimate field = covariance[M::kShiftHz] + quarters / 2 / a.dwell_s;
    result.rows.push_back(
        covariance.row(kOverall, "field_hz", field - std::round(field.value * a.dwell_s) / a.dwell_s, "Hz"));
    result.rows.push_back(covariance.row(kOverall, "r2star_per_s", kPi * covariance[M::kLorentzHz], "1/s"));
    result.rows.push_back(
        covariance.row(kOverall, "bipolar_deg", covariance[M::kAlternation] / kDegree - 90 * quarters, "deg"));
}

}  // namespace

bool isEchoTrain(const Fid& data) {
    return data.size() <= kMostImageEchoes && data.acquisition.nucleus == "1H";
}

bool echoesAreMirrored(const Dataset& images, const TriglycerideSettings& settings) {
    const Eigen::ArrayXf sizes = images.samples.colwise().norm();
    const float mean_size = sizes.mean();
    const MatrixXcd lines =
        fatLines(timedTrain(images.fid(0), settings), {.table = settings.table, .t2_correction = false});
    std::array<int, 2> votes{1, 0};  // one voxel alone decides nothing
    const Index stride = 1 + (sizes > mean_size).count() / kMirrorVoxels;
    for (Index voxel = 0, strong = 0; voxel < sizes.size(); ++voxel) {
        if (!(sizes[voxel] > mean_size) || strong++ % stride != 0) continue;
        const Fid train = timedTrain(images.fid(voxel), settings);
        const double own = fitBothWays(train, lines)[0].solution.cost;
        const double mirrored = fitBothWays({train.samples.conjugate(), train.acquisition}, lines)[0].solution.cost;
        votes[0] += own < kMirroredEchoShare * mirrored ? 1 : 0;
        votes[1] += mirrored < kMirroredEchoShare * own ? 1 : 0;
    }
    return votes[1] > kMirroredMajority * votes[0];
}

FitResult fitEchoTrain(const Fid& data, const TriglycerideSettings& settings) {
    using M = FatModel;
    const Fid train = timedTrain(data, settings);
    const Acquisition& a = train.acquisition;
    const MatrixXcd lines = fatLines(train, {.table = settings.table, .t2_correction = false});
    auto [fit, other] = fitBothWays(train, lines);
    const double rigid_cost = fit.solution.cost;
    FatModel model(train, lines);
    Problem problem{model, fit.table};
    const bool composition = train.size() >= kFewestCompositionEchoes;
    const bool linked = settings.link && composition;
    model.setLinked(linked);
    const double size = train.samples.norm() / std::sqrt(real(2 * train.size()));
    const double freedom = real(2 * train.size() - (linked ? 7 : composition ? 8 : 6));
    double noise_sd = 0.02 * size;  // a first guess, to weigh the priors
    for (int pass = 0; pass < 2; ++pass) {
        problem.parameters[M::kNdb].fixed = !composition;
        problem.parameters[M::kNmidb].fixed = !composition || linked;
        problem.penalties = {prior(M::kNdb, fit.table[M::kNdb].value, kEchoNdbSd, noise_sd),
                             prior(M::kNmidb, fit.table[M::kNmidb].value, kEchoNmidbSd, noise_sd)};
        fit.solution = solve(problem, kEchoSolve);
        startFrom(problem.parameters, fit.solution.values);
        noise_sd = std::max(model.residual(fit.solution.values).norm() / std::sqrt(freedom), 1e-7 * size);
    }
    const Covariance covariance(problem, fit.solution.values, noise_sd);

    FitResult result;
    result.curves = model.curves(fit.solution.values);
    result.curves.data = data;
    result.converged = fit.solution.converged;
    result.noise_sd = noise_sd;
    result.residual_sum_of_squares = freedom * square(noise_sd);
    addEchoRows(covariance, a, result);
    result.rows.push_back({kOverall, "snr", std::numbers::sqrt2 * size / noise_sd});
    const bool measured = covariance.sd(covariance[M::kNdb]).value_or(kInfinity) < kMostEchoNdbSd;
    for (const auto& [quantity, index] : {std::pair{"ndb", M::kNdb}, {"nmidb", M::kNmidb}}) {
        if (composition && (index == M::kNdb || !linked))
            result.rows.push_back(measured ? covariance.row("TG", quantity, covariance[index])
                                           : Row{"TG", quantity, kNaN});
    }
    if (!composition)
        result.check(
            "too_few_echoes",
            say("{0} echoes are too few for a composition, so that of adipose tissue is assumed.", train.size()),
            say("Measure {0} echoes or more.", kFewestCompositionEchoes));
    if (linked) result.note("nmidb_linked", say("The link nmidb = 0.093 ndb² is in force, so nmidb is not measured."));
    if (composition && !measured)
        result.note("too_little_fat", say("Where there is too little fat to tell its composition, none is given."));
    if (settings.method == FatMethod::peaks || settings.multiplets || settings.water_t1_ms || settings.fat_t1_ms ||
        settings.held_ndb || settings.held_nmidb || settings.held_pdff_percent)
        result.check(
            "settings_not_for_echoes",
            say("The peak method, couplings, T1s and held values do not apply to multi-echo images, and are not used."),
            say("Switch them off."));
    judge({.echo_residual_share = result.converged && size > 0 ? noise_sd / size : kInfinity,
           .swap_share = std::abs(other.solution.values[M::kFatShare] - fit.solution.values[M::kFatShare]),
           .swap_variances = (other.solution.cost / rigid_cost - 1) * freedom},
          result);
    result.assumptions.push_back(
        say("{0} echoes from {1:.3g} ms, {2:.3g} ms apart, with one R2*, a phase between odd and even echoes, and no "
            "correction for T1. Shifts: {3}.",
            train.size(), 1e3 * a.start_s, 1e3 * a.dwell_s, settings.table.name));
    return result;
}

}  // namespace residua
