#include "core/metabolites/amounts.h"

#include <span>

namespace residua {
namespace {

/// A sum is present, and ratios to a signal are given, if it stands out by this much.
constexpr double kPresentSumSds = 2;

}  // namespace

std::vector<Amount> amountsOf(const Ingredients& ingredients) {
    std::vector<Amount> amounts;
    for (const auto& [name, members] : ingredients.sums)
        amounts.push_back({name, members, name != ingredients.list[members[0]].name});
    for (const bool metabolites : {true, false}) {
        for (Index k = 0; k < std::ssize(ingredients.list); ++k) {
            const Ingredient& one = ingredients.list[k];
            if (one.metabolite != metabolites) continue;
            if (one.part_of.empty() || amounts.empty() || amounts.back().name != one.part_of)
                amounts.push_back({one.reportedAs(), {}});
            amounts.back().members.push_back(k);
        }
    }
    return amounts;
}

Curves curvesInBins(const Fid& data, const CombinationModel& model, const Bins& bins, const Ingredients& ingredients,
                    const VectorXd& values) {
    Curves curves{data, data.samples - bins.signal(model.unexplained(values))};
    curves.fitted_range = {bins.ppm.minCoeff(), bins.ppm.maxCoeff()};
    curves.baseline = curves.model;
    for (Index k = 0; k < std::ssize(ingredients.list); ++k) {
        const double amplitude = values[Mixture::index(k, Mixture::kAmplitude)];
        if (amplitude == 0 || model.column(k).isZero(0)) continue;
        const VectorXcd samples = bins.signal(amplitude * model.column(k));
        curves.baseline -= samples;
        const std::string& name = ingredients.list[k].reportedAs();
        if (const auto same = std::ranges::find(curves.components, name, &Component::name);
            same != curves.components.end()) {
            same->samples += samples;
        } else {
            curves.components.push_back({name, samples});
        }
    }
    return curves;
}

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
