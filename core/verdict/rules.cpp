#include "core/verdict/rules.h"

#include "core/verdict/rule.h"

namespace residua {
namespace {

const std::vector<Rule>& rules() {
    static const std::vector<Rule> table = [] {
        std::vector<Rule> all = fitRules();
        std::ranges::move(methodRules(), std::back_inserter(all));
        return all;
    }();
    return table;
}

}  // namespace

void judge(const Measurements& measured, FitResult& result) {
    result.converged = result.converged && measured.converged;
    if (measured.noise.sd > 0) result.noise_sd = measured.noise.sd;
    const VectorXcd& samples = result.curves.data.samples;
    const double rounding = samples.size() == 0 ? 0 : 1e-6 * std::sqrt(samples.cwiseAbs2().maxCoeff());
    const double excess = measured.residual_sd / std::max(measured.noise.sd, rounding);
    const double noise_samples = real(samples.size()) * real(std::max<std::size_t>(1, result.series.size()));
    const Case fit{measured, result, rounding, excess,
                   excess - 4 * std::sqrt(0.5 / real(measured.rows) + 1 / noise_samples)};

    std::vector<std::pair<const Rule*, Finding>> met;
    for (const Rule& rule : rules()) {
        if (Met finding = rule.test(fit, rule.limits)) met.emplace_back(&rule, std::move(*finding));
    }
    for (const auto& one : met) {
        const Rule& rule = *one.first;
        const auto silences = [&](const auto& other) {
            const Rule& rival = *other.first;
            if (rival.code == rule.code) return rival.weight > rule.weight && other.second.text == one.second.text;
            return std::ranges::count(rule.unless, rival.code) > 0 ||
                   (std::ranges::count(rule.unless, "*") > 0 && rival.weight == Weight::do_not_use);
        };
        if (std::ranges::any_of(met, silences)) continue;
        Finding finding = one.second;
        std::tie(finding.code, finding.weight) = std::pair(rule.code, rule.weight);
        result.add(std::move(finding));
    }
}

std::string rulesTable() {
    std::string text = "| Code | Weight | When |\n|---|---|---|\n";
    for (const auto& [code, weight, l, reason, test, unless] : rules()) {
        std::string also;
        for (const std::string_view other : unless)
            also += (also.empty() ? ". Not beside " : ", ") +
                    (other == "*" ? "another `do_not_use`" : fmt::format("`{}`", other));
        text += fmt::format("| `{}` | {} | {}{} |\n", code, keyOf(weight),
                            fmt::format(fmt::runtime(reason), l[0], l[1], l[2], l[3]), also);
    }
    return text;
}

}  // namespace residua
