#include "core/base/text.h"
#include "core/dynamic/dynamic_fit.h"
#include "core/dynamic/fitted_law.h"
#include "core/series/series_result.h"
#include "core/verdict/rules.h"

namespace residua {
namespace {

/// The unknowns in the order in which they were met, then the definitions that need no variable.
void addUnknowns(const FittedLaw& fit, const JointLaw& joint, const Laws& laws, const Covariance& covariance,
                 FitResult& result) {
    const auto addRow = [&](const std::string& owner, const std::string& word, const Estimate& estimate) {
        const std::string name = owner.empty() ? kOverall : owner;
        if (result.find(name, word) == nullptr) result.rows.push_back(covariance.row(name, word, estimate));
    };
    std::map<Index, std::string> ordered;
    for (const auto& [name, place] : joint.unknowns) ordered[place] = name;
    for (const auto& [place, name] : ordered)
        addRow(name.substr(0, name.rfind('.')), name.substr(name.rfind('.') + 1), covariance[place]);

    const std::vector<std::string> variables = namesOf(fit.experiment->variables);
    for (const Laws::Statement& statement : laws.statements) {
        if (statement.kind != Laws::Kind::formula || statement.quantity()) continue;
        const bool general = statement.owner.empty() || statement.owner == "*";
        std::vector<std::string> owners{statement.owner};
        for (const JointLaw::Target& target : joint.targets) {
            if (general && target.law && laws.find(target.part->name, statement.word) == &statement)
                owners.push_back(target.part->name);
        }
        bool understood = false;
        for (const std::string& owner : owners) {
            const auto bound = owner == "*" ? std::nullopt : joint.bound(laws.resolved(statement, owner, variables));
            understood |= bound.has_value();
            if (!bound || std::ranges::any_of(bound->places, [](Index place) { return place < 0; })) continue;
            std::vector<Estimate> inputs;
            for (const Index place : bound->places) inputs.push_back(covariance[place]);
            addRow(owner, statement.word, estimateOf(bound->formula, inputs));
            if (owner.empty()) break;  // it is the same for all
        }
        if (!understood)
            statement.refuse(say(
                "The definition of {0} has a word that is neither a variable nor an unknown of a parameter's formula.",
                statement.word));
    }
}

/// How far each target's free points scatter about its law. Whatever exceeds chance is added to the SDs of that name,
/// and of the unknowns that are for all.
void measureLaws(const FittedLaw& fit, const JointLaw& joint, const Experiment& experiment, Measurements& measured,
                 FitResult& result) {
    std::map<std::string, double> surplus;
    for (std::size_t j = 0; j < joint.targets.size(); ++j) {
        const JointLaw::Target& target = joint.targets[j];
        if (!target.law) continue;
        const double unknowns = real(std::ranges::count_if(target.law->places, [](Index place) { return place >= 0; }));
        const double freedom = real(experiment.size()) / experiment.overlap - unknowns;
        if (freedom < 1) continue;
        const double variance = fit.points[j].chi_squared / experiment.overlap / freedom;
        // The cube root of chi-squared is nearly normal (Wilson and Hilferty).
        const double sds = (std::cbrt(variance) - 1 + 2 / (9 * freedom)) / std::sqrt(2 / (9 * freedom));
        measured.about_laws.push_back({target.part->name, std::sqrt(variance), sds});
        for (const std::string& name : {target.part->name, std::string(kOverall)})
            surplus[name] = std::max(surplus[name], variance - 1 - 2 * std::sqrt(2 / freedom));
    }
    for (Row& row : result.rows) row.widen(Cause::misfit, row.crlb().value_or(0) * std::sqrt(surplus[row.name]));
}

void addResiduals(const FittedLaw& fit, const JointLaw& joint, const Experiment& experiment, Measurements& measured,
                  FitResult& result) {
    result.series.resize(experiment.spectra.size());
    parallelFor(result.series.size(), [&](std::size_t k) {
        const Curves whole = fit.curvesOf(static_cast<Index>(k));
        result.series[k] = {experiment.spectra[k].members[0],
                            {.data = whole.data, .model = whole.model, .fitted_range = whole.fitted_range}};
    });
    const Fid& first = result.series[0].second.data;
    const Bins bins(first.acquisition, first.size(), fit.model->range);
    MatrixXcd residuals(bins.size(), experiment.size());
    double energy = 0;
    for (Index k = 0; k < residuals.cols(); ++k) {
        const Curves& curves = result.series[k].second;
        residuals.col(k) = bins.of(curves.data.samples - curves.model) / experiment.spectra[k].noise_sd;
        energy += bins.of(curves.model).squaredNorm() / square(experiment.spectra[k].noise_sd);
    }
    const BlockProblem problem = joint.problem(false);
    double count = fit.baseline_freedom * real(experiment.size()) - real(fit.model->errors.size());
    for (Index k = 0; k < std::ssize(problem.parameters); ++k)
        count += problem.parameters[k].fixed ? 0 : std::ranges::count(problem.own, k) > 0 ? real(experiment.size()) : 1;
    result.rows.push_back({kOverall, "spectra", real(experiment.size())});
    describeResiduals(residuals, bins, energy, count, experiment.overlap, measured, result);
}

}  // namespace

FitResult resultOf(const std::shared_ptr<const FittedLaw>& fitted) {
    const FittedLaw& fit = *fitted;
    const JointLaw& joint = *fit.joint;
    const Experiment& experiment = *fit.experiment;
    const Covariance& covariance = fit.lawful.covariance->shared();
    FitResult result = fit.model->of_mean;
    std::ranges::copy(experiment.notes, std::back_inserter(result.assumptions));
    if (fit.steadied)
        result.assumptions.push_back(
            say("Under a law for *, each unknown that is not linear has a wide prior about its value in the strongest "
                "signal."));
    addUnknowns(fit, joint, *fit.laws, covariance, result);
    Measurements measured{.converged = fit.lawful.solution.converged,
                          .noise = estimateNoise(experiment.mean.samples),
                          .combination = true};
    measured.noise.sd = experiment.spectra[0].noise_sd;
    for (const Row& row : result.rows) {
        if (row.flag == Flag::on_bound) measured.on_bound.push_back(row.name + " " + row.quantity);
        if (row.flag == Flag::undetermined) measured.undetermined.push_back(row.name + " " + row.quantity);
    }
    addCourses(fit, result);
    measureLaws(fit, joint, experiment, measured, result);
    addResiduals(fit, joint, experiment, measured, result);
    std::rotate(result.charts.begin(), result.charts.end() - 1, result.charts.end());
    result.curves = fit.curvesOf(0);
    result.add_components = [fitted](std::size_t place, Curves& curves) {
        curves = fitted->curvesOf(static_cast<Index>(place));
    };
    std::vector<std::pair<std::string, Estimate>> unknowns;
    for (const auto& [name, place] : joint.unknowns)
        unknowns.emplace_back(joint.parameters[place].name, covariance[place]);
    result.correlations = covariance.correlations(unknowns);
    result.condition_number = covariance.conditionNumber();
    LawDetails details;
    for (const SpectralModel::Part& part : fit.model->parts) details.parts.push_back(part.name);
    result.details = std::move(details);
    judge(measured, result);
    return result;
}

}  // namespace residua
