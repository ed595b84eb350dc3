#include "core/analysis/resampling.h"

#include <random>

#include "core/base/numbers.h"
#include "core/process/references.h"
#include "core/verdict/rules.h"

namespace residua {
namespace {

constexpr std::size_t kBootstrapDraws = 40;  ///< They give an SD to 11 %.
constexpr Index kFewestResampled = 8;
constexpr double kWellDeterminedShare = 0.2;  ///< The CRLB over the value; the usual limit for reporting an amount.

bool averagesTransients(const Step& step) {
    return step.enabled && std::holds_alternative<AverageStep>(step.action);
}

/// A dataset's columns by transient. The sub-spectra, coils and voxels of one transient are drawn together.
class TransientPool {
public:
    explicit TransientPool(const Dataset& data) : data_(&data) {
        std::map<Index, std::vector<Member>> found;
        for (Index column = 0; column < data.count(); ++column) {
            if (data.samples.col(column).isZero(0)) continue;  // never acquired
            Index transient = 0;
            Index place = column % data.voxels();
            Index places = data.voxels();
            Index rest = column / data.voxels();
            for (const Dimension& dimension : data.dimensions) {
                if (dimension.tag == "DIM_DYN") {
                    transient = transient * dimension.size + rest % dimension.size;
                } else {
                    place += places * (rest % dimension.size);
                    places *= dimension.size;
                }
                rest /= dimension.size;
            }
            found[transient].push_back({column, place});
        }
        for (auto& entry : found) transients_.push_back(std::move(entry.second));
    }

    [[nodiscard]] Index size() const { return std::ssize(transients_); }

    /// The mean of n - 1 transients drawn with replacement, in the form of the true `mean`. Its variance is that of
    /// the true mean; with n, it would be too small by (n - 1) / n.
    [[nodiscard]] Dataset draw(const Dataset& mean, std::size_t seed) const {
        std::mt19937_64 random(seed);
        Eigen::MatrixXcd sums = Eigen::MatrixXcd::Zero(mean.points(), mean.count());
        VectorXd counts = VectorXd::Zero(mean.count());
        for (Index k = 1; k < size(); ++k) {
            for (const Member& member : transients_[random() % transients_.size()]) {
                sums.col(member.place) += data_->samples.col(member.column).cast<Complex>();
                counts[member.place] += 1;
            }
        }
        for (Index place = 0; place < sums.cols(); ++place) sums.col(place) /= std::max(counts[place], 1.0);
        return mean.withSamples(sums.cast<std::complex<float>>());
    }

private:
    struct Member {
        Index column, place;  ///< In the data, and in their mean.
    };
    const Dataset* data_;
    std::vector<std::vector<Member>> transients_;
};

/// The SD of a row over the refits, if most of them have it.
std::optional<double> scatterAmong(const std::vector<FitResult>& refits, const Row& row) {
    const bool angle = row.quantity.ends_with("_deg");
    std::vector<double> changes;
    for (const FitResult& refit : refits) {
        const Row* found = refit.find(row.name, row.quantity);
        if (found == nullptr || !std::isfinite(found->value)) continue;
        changes.push_back(angle ? std::remainder(found->value - row.value, 360) : found->value - row.value);
    }
    if (2 * changes.size() <= refits.size()) return std::nullopt;
    const Eigen::Map<const VectorXd> values(changes.data(), std::ssize(changes));
    return std::sqrt((values.array() - values.mean()).square().sum() / real(values.size() - 1));
}

void judgeScatter(Index transients, FitResult& fit) {
    std::vector<double> ratios;
    for (const Row& row : fit.rows) {
        const double crlb = row.crlb().value_or(0);
        const double scatter = row.scatter.value_or(0);
        if (row.isAmount() && row.flag == Flag::none && crlb > 0 && scatter > 0 &&
            crlb < kWellDeterminedShare * std::abs(row.value))
            ratios.push_back(crlb / scatter);
    }
    if (ratios.empty())
        return fit.note(
            "scatter_not_checked",
            say("The transients were resampled, but no amount is determined well enough to check its CRLB."));
    const double ratio = median(ratios);
    fit.note("scatter_checked", say("The CRLBs are {0:.2f} times the scatter over {1} resamplings of {2} transients.",
                                    ratio, kBootstrapDraws, transients));
    judge({.scatter_to_crlb = 1 / ratio}, fit);
}

void noteTooFewTransients(FitResult& fit) {
    fit.note("scatter_not_checked",
             say("The CRLBs were not checked by resampling, which needs at least {0} transients that are averaged.",
                 kFewestResampled));
}

}  // namespace

bool canResample(const Scan& scan) {
    const Dataset& data = *scan.raw.data;
    Index transients = 1;
    for (const Dimension& dimension : data.dimensions) transients *= dimension.tag == "DIM_DYN" ? dimension.size : 1;
    return transients >= kFewestResampled && !data.kSpace()[0] && factsOf(scan.recipe.method).fits &&
           std::ranges::any_of(stepsFor(scan.raw, scan.recipe), averagesTransients);
}

void addScatter(const Scan& scan, Index column, FitResult& fit, const Job& job) {
    if (!canResample(scan)) return noteTooFewTransients(fit);
    const std::vector<Step> steps = stepsFor(scan.raw, scan.recipe);
    const auto averaging = std::ranges::find_if(steps, averagesTransients);
    const Signals single = applySteps(corrected(scan.raw, scan.recipe.scan), {steps.begin(), averaging}, job.silent());
    const TransientPool pool(*single.data);
    if (pool.size() < kFewestResampled) return noteTooFewTransients(fit);

    // The references keep their true means: their noise is negligible, and their transients are not the data's.
    const Signals averaged = applyStep(single, *averaging, job.silent());
    const std::vector<Step> later(averaging + 1, steps.end());
    Recipe recipe = scan.recipe;
    methodOf(recipe.method).settle(recipe, fit);
    const auto analysisOf = [&](const Signals& prepared) {
        Analysis analysis(prepared, recipe, column, job.silent());
        analysis.omitComponents();
        return analysis;
    };
    const Analysis shared = analysisOf(applySteps(averaged, later, job.silent()));
    const bool series = factsOf(recipe.method).scope == Scope::all_spectra;
    std::vector<FitResult> refits(kBootstrapDraws);
    parallelFor(
        refits.size(),
        [&](std::size_t k) {
            Signals drawn = averaged;
            drawn.data = std::make_shared<Dataset>(pool.draw(*averaged.data, k + 1));
            try {
                drawn = applySteps(std::move(drawn), later, job.silent());
                refits[k].rows = series ? analysisOf(drawn)(column, job.silent()).rows
                                        : shared(drawn.data->fid(column), column, std::nullopt, job.silent()).rows;
            } catch (const Error&) {
                refits[k].converged = false;
            }
        },
        job);
    if (const auto failed = std::ranges::count(refits, false, &FitResult::converged); failed > 0)
        fit.note("resamplings_failed",
                 say("{0} of {1} fits to resampled transients failed and are left out.", failed, kBootstrapDraws));
    for (Row& row : fit.rows) {
        if (row.sd && row.flag != Flag::fixed) row.scatter = scatterAmong(refits, row);
    }
    judgeScatter(pool.size(), fit);
}

}  // namespace residua
