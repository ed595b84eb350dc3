#include "core/solve/result.h"

#include "core/base/message.h"

namespace residua {
namespace {

/// The residual over the noise that is worth a look, and that makes the SDs meaningless.
constexpr double kNoticedExcess = 1.1, kRuinousExcess = 2;
constexpr double kChanceSds = 4;

/// Data stored in single precision cannot be fitted more closely than this, noise or no noise.
double roundingOf(const FitResult& result) {
    return 1e-6 * result.curves.data.samples.cwiseAbs().maxCoeff();
}

const Row* rowAmong(const std::vector<Row>& rows, std::string_view name, std::string_view quantity) {
    const auto row = std::ranges::find_if(rows, [&](const Row& r) { return r.name == name && r.quantity == quantity; });
    return row == rows.end() ? nullptr : &*row;
}

}  // namespace

std::optional<double> Row::crlb() const {
    const double noise = budget.sd(Cause::noise);
    return noise > 0 ? std::optional(noise) : std::nullopt;
}

bool Row::isAmount() const {
    return quantity.ends_with("amplitude") || quantity.starts_with("ratio") || quantity == "concentration" ||
           quantity == "molality";
}

void Row::widen(Cause cause, double by_sd) {
    if (!sd) return;
    sd = std::hypot(*sd, by_sd);
    budget.addVariance(cause, square(by_sd));
}

Row Row::times(double factor) const {
    Row scaled = *this;
    scaled.value *= factor;
    scaled.budget = budget.times(factor);
    for (std::optional<double>* spread : {&scaled.sd, &scaled.model_sd, &scaled.scatter}) {
        if (*spread) **spread *= factor;
    }
    return scaled;
}

const Row* Variant::find(std::string_view name, std::string_view quantity) const {
    return rowAmong(rows, name, quantity);
}

const Row* FitResult::find(std::string_view name, std::string_view quantity) const {
    return rowAmong(rows, name, quantity);
}

const Row& FitResult::at(std::string_view name, std::string_view quantity) const {
    const Row* row = find(name, quantity);
    if (row == nullptr) throw Error(say("The result has no {1} for {0}.", name, quantity));
    return *row;
}

Weight FitResult::verdict() const {
    return findings.empty() ? Weight::note : std::ranges::max_element(findings, {}, &Finding::weight)->weight;
}

bool FitResult::has(std::string_view code) const {
    return std::ranges::find(findings, code, &Finding::code) != findings.end();
}

void FitResult::add(Finding finding) {
    if (std::ranges::count(findings, finding) > 0) return;
    (finding.weight == Weight::note ? assumptions : warnings).push_back(finding.sentences());
    trustworthy = trustworthy && finding.weight != Weight::do_not_use;
    findings.push_back(std::move(finding));
}

void FitResult::add(const std::vector<Finding>& several) {
    for (const Finding& finding : several) add(finding);
}

void FitResult::withdraw(const std::function<bool(const Finding&)>& matches) {
    for (const Finding& finding : findings) {
        if (matches(finding)) std::erase(finding.weight == Weight::note ? assumptions : warnings, finding.sentences());
    }
    std::erase_if(findings, matches);
    trustworthy = verdict() != Weight::do_not_use;
}

void FitResult::note(std::string code, std::string text, std::string remedy) {
    add(Finding{std::move(code), Weight::note, std::move(text), std::move(remedy)});
}

void FitResult::check(std::string code, std::string text, std::string remedy) {
    add(Finding{std::move(code), Weight::check, std::move(text), std::move(remedy)});
}

void FitResult::distrust(std::string code, std::string text, std::string remedy) {
    add(Finding{std::move(code), Weight::do_not_use, std::move(text), std::move(remedy)});
}

const char* keyOf(Weight weight) {
    return std::array{"note", "check", "do_not_use"}.at(static_cast<std::size_t>(weight));
}

std::string titleOfVerdict(Weight verdict) {
    return std::array{say("Good"), say("Check"), say("Do not use")}.at(static_cast<std::size_t>(verdict));
}

void judgeNoise(FitResult& result, bool converged, const NoiseEstimate& noise) {
    result.converged = converged;
    result.noise_sd = noise.sd;
    if (!converged)
        result.distrust("not_converged", say("The fit did not converge."),
                        say("Improve the starting values or add constraints."));
    if (noise.fading && noise.sd > roundingOf(result))
        result.distrust("noise_fades",
                        say("The noise fades along the FID, as if the data had been apodised or zero-filled."),
                        say("The SDs assume white noise: fit the unfiltered data."));
}

double chanceExcess(const FitResult& result, Index rows) {
    return kChanceSds * std::sqrt(0.5 / real(rows) + 1 / real(result.curves.data.size()));
}

void judgeFit(FitResult& result, bool converged, const NoiseEstimate& noise, double residual_sd, Index rows) {
    judgeNoise(result, converged, noise);
    const double excess = residual_sd / std::max(noise.sd, roundingOf(result));
    const double chance = chanceExcess(result, rows);
    if (excess > kNoticedExcess + chance)
        result.add({"residual_large", excess > kRuinousExcess + chance ? Weight::do_not_use : Weight::check,
                    say("The residual is {0:.3g} times the noise, so the model leaves signal unexplained.", excess),
                    say("Look for what the model lacks; the SDs may not cover it.")});
}

}  // namespace residua
