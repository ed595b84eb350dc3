#include "core/analysis/scrutiny.h"

#include "core/analysis/resampling.h"
#include "core/base/text.h"
#include "core/process/references.h"

namespace residua {
namespace {

/// The data reject an alternative whose residual exceeds the fit's by this factor.
constexpr double kRejectedResidualFactor = 1.1;

/// A row whose SD grows by more than this has lost its signal, as lactate does in a narrower range.
constexpr double kLostSdFactor = 3;

bool stillMeasured(const Row& row, const FitResult& own) {
    const Row* before = own.find(row.name, row.quantity);
    return std::isfinite(row.value) &&
           (before == nullptr || !before->sd || row.sd.value_or(kInfinity) <= kLostSdFactor * *before->sd);
}

bool dataAccept(const FitResult& other, const FitResult& own) {
    const Row* before = own.find(kOverall, "residual_to_noise");
    const Row* after = other.find(kOverall, "residual_to_noise");
    return other.converged && (other.trustworthy || !own.trustworthy) &&
           (before == nullptr || after == nullptr || after->value <= kRejectedResidualFactor * before->value);
}

}  // namespace

std::vector<Finding> reviewOf(const FitResult& fit, const Signals& prepared, const Recipe& recipe, Index column,
                              const Job& job) {
    const BoundMethod& method = methodOf(recipe.method);
    if (!method.review) return {};
    try {
        return method.review(recipe, {corrected(prepared, recipe.scan), recipe.scan, recipe.steps, column}, fit, job);
    } catch (const Error& error) {
        return {
            {"review_failed", Weight::check, say("The header could not be checked against the data."), error.what()}};
    }
}

std::vector<FitResult> reviewedFitsOfEach(const Signals& prepared, const Recipe& recipe, const Job& job) {
    std::vector<FitResult> results = analyseEach(prepared, recipe, job);
    if (!methodOf(recipe.method).review) return results;
    // A wrong header may be the very reason why no fit is good.
    const auto best = std::ranges::min_element(
        results, {}, [](const FitResult& fit) { return std::pair(fit.rows.empty(), fit.verdict()); });
    const Index column = std::count_if(results.begin(), best,
                                       [](const FitResult& fit) { return !fit.rows.empty() || fit.has("fit_failed"); });
    // Those results have no curves, which a review may need.
    const std::vector<Finding> review =
        reviewOf(analyse(prepared, recipe, column), prepared, recipe, column, job.silent());
    for (FitResult& result : results) result.add(review);
    return results;
}

std::vector<VariantFit> fitVariants(const FitResult& fit, const Signals& prepared, const Recipe& recipe, Index column,
                                    const Job& job) {
    const BoundMethod& method = methodOf(recipe.method);
    if (!method.alternatives) throw Error(say("This method has no alternative settings to try."));
    Recipe settled = recipe;
    method.settle(settled, fit);
    std::vector<VariantFit> variants;
    for (Alternative<Recipe>& one : method.alternatives(settled))
        variants.push_back({{one.key, one.label, false}, std::move(one.settings), {}});
    parallelFor(
        variants.size(),
        [&](std::size_t k) {
            VariantFit& one = variants[k];
            try {
                one.fit = analyse(prepared, one.recipe, column, job.silent());
                std::ranges::copy_if(one.fit.rows, std::back_inserter(one.variant.rows),
                                     [&](const Row& row) { return stillMeasured(row, fit); });
                one.variant.kept = dataAccept(one.fit, fit);
            } catch (const Error& error) {
                one.fit.distrust("fit_failed", say("The fit failed."), error.what());
            }
        },
        job);
    return variants;
}

void addVariants(const std::vector<VariantFit>& variants, FitResult& fit) {
    fit.variants.clear();
    std::vector<std::string> rejected;
    for (const VariantFit& one : variants) {
        fit.variants.push_back(one.variant);
        if (!one.variant.kept) rejected.push_back(one.variant.label);
    }
    for (Row& row : fit.rows) {
        if (!row.sd || row.name == kOverall) continue;
        double sum = 0;
        double count = 0;
        for (const VariantFit& one : variants) {
            const Row* other = one.variant.find(row.name, row.quantity);
            if (!one.variant.kept || other == nullptr) continue;
            sum += square(other->value - row.value);
            ++count;
        }
        row.model_sd = count > 0 ? std::optional(std::sqrt(sum / count)) : std::nullopt;
    }
    fit.note(
        "sensitivity",
        say("The model SD is the RMS change under {0} other defensible settings.", variants.size() - rejected.size()),
        rejected.empty() ? "" : say("The data reject these: {0}.", join(rejected)));
}

void scrutinise(FitResult& fit, const Scan& scan, const Signals& prepared, Index column, const Job& job) {
    fit.add(reviewOf(fit, prepared, scan.recipe, column, job.silent()));
    if (scan.recipe.sensitivity && methodOf(scan.recipe.method).alternatives)
        addVariants(fitVariants(fit, prepared, scan.recipe, column, job), fit);
    if (scan.recipe.resample) addScatter(scan, column, fit, job);
}

}  // namespace residua
