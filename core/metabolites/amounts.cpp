#include "core/metabolites/amounts.h"

#include <span>

#include "core/model/mixture.h"

namespace residua {
namespace {

/// A sum is present, and ratios to a signal are given, if it stands out by this much.
constexpr double kPresentSumSds = 2;

}  // namespace

void addAmounts(const std::vector<Amount>& amounts, const Ingredients& ingredients, const Covariance& covariance,
                const std::optional<WaterScale>& water, const std::string& ratio_to, FitResult& result,
                const std::vector<Index>& absent) {
    const auto total = [&](const Amount& amount, const auto& weight) {
        Estimate sum;
        for (const Index k : amount.members)
            sum = sum + covariance[Mixture::index(k, Mixture::kAmplitude)] * weight(ingredients.list[k]);
        return sum;
    };
    const auto plain = [](const Ingredient& /*member*/) { return 1.0; };
    const auto given = std::ranges::find(amounts, ratio_to, &Amount::name);
    const bool usual = ratio_to == MetaboliteSettings().ratio_to;
    if (!usual && given == amounts.end())
        throw Error(
            say("Ratios to {0} are asked for, but the fit has no such signal. Choose tNAA, tCr, tCho, Glx or an entry.",
                ratio_to));
    const Estimate denominator = given == amounts.end() ? 0 : total(*given, plain);
    const bool ratios = denominator.value > kPresentSumSds * covariance.sd(denominator).value_or(kInfinity);
    if (!ratios && given != amounts.end())
        result.check("no_creatine",
                     usual ? say("Creatine is not clearly present, so there are no ratios to it.")
                           : say("{0} is not clearly present, so there are no ratios to it.", ratio_to),
                     say("Use concentrations or amplitudes."));

    // An absent entry or foot ends at zero in half of all fits, and then passes no noise on. Holding it in those fits,
    // and only those, gives its mean squared effect on the sums; counting it as free in all would double that.
    const Covariance of_sums = covariance.holding(absent);
    for (const Amount& amount : amounts) {
        const Estimate sum = total(amount, plain);
        // With its absent members held, a sum near zero would seem to be known far better than any of them.
        const Covariance& own =
            amount.sum && sum.value > kPresentSumSds * covariance.sd(sum).value_or(0) ? of_sums : covariance;
        const std::size_t first_row = result.rows.size();
        const auto relaxing = [&](const Ingredient& one) {
            return amount.relaxes_as.empty() ? one.name : amount.relaxes_as;
        };
        if (const Ingredient& first = ingredients.list[amount.members[0]];
            water && (first.metabolite || !amount.relaxes_as.empty())) {
            const Estimate millimolar =
                total(amount, [&](const Ingredient& one) { return water->millimolar(relaxing(one)); });
            water->addRows(own.row(amount.name, "concentration", millimolar, "mM"), relaxing(first), result.rows);
        }
        if (ratios)
            result.rows.push_back(amount.name == ratio_to ? Row{amount.name, "ratio", 1, {}, "", Flag::fixed}
                                                          : own.row(amount.name, "ratio", sum / denominator));
        result.rows.push_back(own.row(amount.name, "amplitude", sum, "a.u."));
        const double spread = total(amount, [](const Ingredient& one) { return one.spread; }).value;
        for (Row& row : std::span(result.rows).subspan(first_row)) {
            if (spread > 0) row.widen(Cause::pulses, row.value * spread / sum.value);
        }
    }
    if (!usual) result.note("ratio_to", say("Ratios are to {0}.", ratio_to));
}

}  // namespace residua
