#include "core/statistics/comparison.h"

#include "core/base/text.h"
#include "core/metabolites/model/measured_background.h"
#include "core/metabolites/protocol/scan_fitter.h"
#include "core/statistics/statistics.h"

namespace residua {
namespace {

constexpr double kSignificantP = 0.05;

std::vector<double> valuesOf(const std::vector<FitResult>& results, const Row& like) {
    std::vector<double> values;
    for (const FitResult& result : results) {
        const Row* row = result.find(like.name, like.quantity);
        if (row != nullptr && std::isfinite(row->value)) values.push_back(row->value);
    }
    return values;
}

void addPairedRows(const std::string& name, const std::vector<double>& a, const std::vector<double>& b,
                   FitResult& result) {
    // Relative to the group's mean, since single values may be zero.
    const double base = summarise(a).mean;
    std::vector<double> percents(a.size());
    std::ranges::transform(a, b, percents.begin(), [&](double x, double y) { return 100 * (y - x) / base; });
    const Summary difference = summarise(percents);
    result.rows.push_back({name, "difference_percent", difference.mean, difference.sd, "%"});
    result.rows.push_back({name, "p_paired_t", pairedTTest(a, b).value_or(TestOutcome{kNaN}).p});
    result.rows.push_back({name, "test_retest_percent", testRetestPercent(a, b), {}, "%"});
}

/// One row of a group's fits under one variant.
struct VariantValues {
    std::vector<double> values;
    std::size_t rejected = 0;
};

VariantValues valuesUnder(const std::string& key, const std::vector<FitResult>& results, const Row& like) {
    VariantValues found;
    for (const FitResult& result : results) {
        const Row* fitted = result.find(like.name, like.quantity);
        if (fitted == nullptr || !std::isfinite(fitted->value)) continue;
        const auto variant = std::ranges::find(result.variants, key, &Variant::key);
        if (variant == result.variants.end()) continue;
        if (!variant->kept) ++found.rejected;
        const Row* row = variant->find(like.name, like.quantity);
        if (row != nullptr && std::isfinite(row->value)) found.values.push_back(row->value);
    }
    return found;
}

/// Returns the sign of the difference if it is significant, and otherwise 0.
int addDifference(const std::string& label, const std::vector<double>& a, const std::vector<double>& b,
                  FitResult& result) {
    const double base = summarise(a).mean;
    const double difference = summarise(b).mean - base;
    const double p = mannWhitneyTest(a, b).value().p;
    result.rows.push_back({label, "difference_percent", 100 * difference / std::abs(base), {}, "%"});
    result.rows.push_back({label, "p_mann_whitney", p});
    if (!(p < kSignificantP)) return 0;
    return difference > 0 ? 1 : -1;
}

std::string comparedName(const Row& row, const std::vector<std::string>& quantities) {
    return quantities.size() == 1 ? row.name : row.name + " " + row.quantity;
}

}  // namespace

FitResult compareGroups(const std::vector<FitResult>& first, const std::vector<FitResult>& second, bool paired,
                        const std::vector<std::string>& quantities) {
    if (first.empty() || second.empty() || (paired && first.size() != second.size())) {
        throw Error(
            say("Groups of {0} and {1} cannot be compared this way. Each needs a member, and pairs need equal numbers.",
                first.size(), second.size()));
    }
    FitResult result;
    for (const Row& row : first[0].rows) {
        if (row.flag == Flag::fixed || (!quantities.empty() && std::ranges::count(quantities, row.quantity) == 0))
            continue;
        const std::vector<double> a = valuesOf(first, row);
        const std::vector<double> b = valuesOf(second, row);
        if (a.size() != first.size() || b.size() != second.size()) continue;
        const std::string name = comparedName(row, quantities);
        result.rows.push_back({name, "mean_a", summarise(a).mean, summarise(a).sd, row.unit});
        result.rows.push_back({name, "mean_b", summarise(b).mean, summarise(b).sd, row.unit});
        if (paired) addPairedRows(name, a, b, result);
        result.rows.push_back({name, "p_mann_whitney", mannWhitneyTest(a, b).value().p});
    }
    if (result.rows.empty()) throw Error(say("The results have nothing in common to compare."));
    const auto doubtful = [](const auto& group) { return std::ranges::count(group, false, &FitResult::trustworthy); };
    if (const auto count = doubtful(first) + doubtful(second); count > 0)
        result.distrust("compared_fits_doubtful", say("{0} of the compared fits cannot be trusted.", count),
                        say("Look at them first."));
    result.assumptions.push_back(
        say("Groups of {0} and {1}. SDs are over the group. The p-values are two-sided, and not corrected for multiple "
            "comparisons.",
            first.size(), second.size()));
    return result;
}

FitResult compareUnderVariants(const std::vector<FitResult>& first, const std::vector<FitResult>& second,
                               const std::string& name, const std::string& quantity) {
    const Row like{name, quantity};
    const std::vector<double> a = valuesOf(first, like);
    const std::vector<double> b = valuesOf(second, like);
    if (a.empty() || b.empty()) throw Error(say("The results have nothing in common to compare."));
    FitResult result;
    const int sign = addDifference(say("As fitted"), a, b, result);
    std::vector<std::string> against, incomplete;
    int tried = 0;
    // A variant that counts is in every fit that has the row, so one of them lists all.
    const auto listing = std::ranges::find_if(first, [](const FitResult& fit) { return !fit.variants.empty(); });
    for (const Variant& variant : (listing == first.end() ? first.front() : *listing).variants) {
        const VariantValues x = valuesUnder(variant.key, first, like);
        const VariantValues y = valuesUnder(variant.key, second, like);
        if (2 * (x.rejected + y.rejected) > a.size() + b.size()) continue;
        if (x.values.size() != a.size() || y.values.size() != b.size()) {
            incomplete.push_back(variant.label);
            continue;
        }
        ++tried;
        if (addDifference(variant.label, x.values, y.values, result) != sign) against.push_back(variant.label);
    }
    const std::string what = name + " " + quantity;
    if (tried == 0)
        result.note("difference_untested", say("No alternative setting could be compared for {0}.", what));
    else if (sign == 0)
        result.note("difference_not_significant", say("The difference in {0} is not significant as fitted.", what));
    else if (against.empty())
        result.note("difference_robust",
                    say("The difference in {0} keeps its sign and p < 0.05 under all {1} alternatives.", what, tried));
    else
        result.check("difference_fragile",
                     say("The difference in {0} is significant as fitted, but does not survive: {1}.", what,
                         join(against, "; ")),
                     say("Report that it depends on the model."));
    if (!incomplete.empty())
        result.note(
            "variants_incomplete",
            say("These alternatives gave no result for some scans, and are left out: {0}.", join(incomplete, "; ")));
    return result;
}

void addRobustness(const std::vector<FitResult>& first, const std::vector<FitResult>& second,
                   const std::vector<std::string>& quantities, FitResult& comparison) {
    if (first.empty() || first[0].variants.empty()) return;
    for (const Row& row : first[0].rows) {
        if (!quantities.empty() && std::ranges::count(quantities, row.quantity) == 0) continue;
        const std::string name = comparedName(row, quantities);
        const Row* p = comparison.find(name, "p_mann_whitney");
        if (p == nullptr || !(p->value < kSignificantP)) continue;
        FitResult under = compareUnderVariants(first, second, row.name, row.quantity);
        for (Finding& finding : under.findings) {
            if (finding.code != "variants_incomplete") finding.names = {name};
            comparison.add(finding);
        }
    }
}

FitResult compareMacromolecules(const std::vector<Signals>& prepared, const Recipe& recipe, const Fid& first,
                                const Fid& second, const Job& job) {
    if (prepared.empty()) throw Error(say("There are no spectra to fit."));
    Basis bare = *basisFor(prepared[0], recipe.metabolites, recipe.scan, job.silent());
    std::erase_if(bare.entries, [](const BasisEntry& entry) { return entry.macromolecule; });
    std::array<std::vector<FitResult>, 2> groups;
    for (std::size_t side = 0; side < 2; ++side) {
        const Fid& background = side == 0 ? first : second;
        auto basis = std::make_shared<Basis>(bare);
        addSpectrum(*basis, {.name = "MM", .samples = background.samples, .macromolecule = true},
                    background.acquisition);
        Recipe variant = recipe;
        variant.method = Method::metabolites;
        variant.metabolites.macromolecules = Background::automatic;
        useBasis(variant.metabolites, basis);
        for (const Signals& scan : prepared) {
            job.report(real(groups[0].size() + groups[1].size()) / real(2 * prepared.size()));
            groups[side].push_back(analyse(scan, variant, chosenColumn(*scan.data, variant), job.silent()));
        }
    }
    const bool with_water = std::ranges::all_of(prepared, [](const Signals& scan) { return scan.water != nullptr; });
    FitResult result = compareGroups(groups[0], groups[1], true, {with_water ? "concentration" : "ratio"});
    std::erase_if(result.rows, [&](const Row& row) {
        return row.quantity == "p_mann_whitney" || row.quantity == "test_retest_percent" || row.name == "MM" ||
               row.name.starts_with("Lip") || row.name.starts_with('-');
    });
    result.assumptions.push_back(with_water ? say("Concentrations are compared.") : say("Ratios to tCr are compared."));
    return result;
}

}  // namespace residua
