#include "core/dynamic/joint_law.h"

#include "core/base/message.h"
#include "core/base/text.h"

namespace residua {
namespace {

/// The prior SDs of what drifts or is free, which only steady a weak spectrum: in line widths, and in degrees.
constexpr double kStrayWidths = 0.5, kStrayDeg = 25;
/// A common error is a parameter that a prior with this SD holds, and whose target is in doubt by 1.
constexpr double kHeldErrorSd = 1e-3;

Formula combined(const char* text, const Formula& a, const Formula& b) {
    return Formula(text).with([&](const std::string& name) { return name == "a" ? a : b; });
}

}  // namespace

JointLaw::JointLaw(const Experiment& experiment, const SpectralModel& model, const Laws& laws,
                   const DynamicSettings& settings)
    : parts(model.parts),
      parameters(model.parameters),
      experiment_(experiment),
      model_(model),
      mean_(FreeVariables(model.parameters).startValues()),
      own_(model.own) {
    for (const auto& [name, members] : laws.groups) {
        SpectralModel::Part group{name, {}, true};
        for (const std::string& member : members)
            std::ranges::copy(std::ranges::find(parts, member, &SpectralModel::Part::name)->members,
                              std::back_inserter(group.members));
        parts.push_back(std::move(group));
    }
    for (const Experiment::Spectrum& one : experiment.spectra) row_sds.push_back(one.noise_sd);
    addDrifts(settings);
    ParameterTable spectral = model.parameters;
    for (const Quantity quantity : kLawQuantities) addTargets(laws, quantity, spectral);
    spectral_.emplace(spectral);
    for (Index k = 0; k < std::ssize(spectral); ++k) parameters[k] = {.name = spectral[k].name, .fixed = true};
    for (Index k = 0; k < spectral_->size(); ++k) parameters[spectral_->parameterIndex(k)] = (*spectral_)[k];
    for (const Setting& setting : settings_) parameters[setting.parameter].fixed = true;
    for (std::size_t k = 0; k < model.errors.size(); ++k) errors_.push_back(add(parameters, {}));

    for (const Laws::Statement& one : laws.statements) {
        const auto meant = [&](const auto& entry) {
            return one.owner == "*" ? entry.first.ends_with("." + one.word) : entry.first == one.owner + "." + one.word;
        };
        if (one.kind == Laws::Kind::unknown && one.known.mode != Mode::fixed && std::ranges::none_of(unknowns, meant))
            one.refuse(say("No formula of a parameter has the unknown {0}.", one.word));
    }
}

Formula JointLaw::addNamed(const std::string& key, Parameter parameter) {
    places_[key] = add(parameters, std::move(parameter));
    return Formula::named(key);
}

void JointLaw::addDrifts(const DynamicSettings& settings) {
    const double sd_hz = kStrayWidths * model_.linewidth_hz;
    drifts = {add(parameters, {.name = "drift_hz", .fixed = !settings.frequency_drifts, .largest_step = sd_hz}),
              add(parameters, {.name = "phase_deg", .fixed = !settings.phase_drifts, .largest_step = kStrayDeg}),
              add(parameters, {.name = "broadening_hz",
                               .lower = -model_.most_narrowing_hz,
                               .fixed = !settings.width_drifts,
                               .largest_step = sd_hz})};
    for (std::size_t k = 0; const double sd : {sd_hz, kStrayDeg, sd_hz / 2}) {
        own_.push_back(drifts.at(k++));
        own_priors_.push_back(prior(own_.back(), 0, sd, 1, Cause::line_shape));
    }
}

void JointLaw::addTargets(const Laws& laws, Quantity quantity, ParameterTable& spectral) {
    const auto which = static_cast<std::size_t>(quantity);
    std::map<Index, std::string> named;
    for (const bool by_name : {true, false}) {
        for (const SpectralModel::Part& part : parts) {
            const Laws::Statement* statement = laws.find(part.name, keyOf(quantity));
            if (by_name != (statement != nullptr && statement->owner == part.name)) continue;
            const auto taken =
                std::ranges::find_if(part.members, [&](const auto& at) { return named.contains(at[which]); });
            if (by_name && taken != part.members.end())
                statement->refuse(say("{0} and {1} have a member in common, so only one of them can set it.", part.name,
                                      named[(*taken)[which]]));
            // The rest leaves alone what the prior knowledge ties or holds, and what is absent from the mean.
            const Parameter& first = spectral[part.members[0][which]];
            const bool tied = first.link ? !first.link->ratio_parameter && !first.link->offset_parameter
                                         : first.fixed && quantity == Quantity::amplitude;
            if (!by_name && (part.sum || taken != part.members.end() || tied)) continue;
            if (!by_name && std::ranges::all_of(part.members, [&](const auto& at) { return mean_[at[0]] == 0; })) {
                for (const auto& at : part.members)
                    spectral[at[which]].fixed |= quantity == Quantity::amplitude || model_.combination;
                continue;
            }
            for (const auto& at : part.members) named[at[which]] = part.name;
            if (statement != nullptr || quantity == Quantity::amplitude)
                addTarget(part, quantity, laws, statement, spectral);
        }
    }
}

Formula JointLaw::lawOf(const Laws& laws, const Laws::Statement& statement, const std::string& owner) {
    Formula formula = laws.resolved(statement, owner, namesOf(experiment_.variables));
    bool changes = false;
    bool only_own = !formula.names().empty();
    for (const std::string& name : formula.names()) {
        const auto unknown = asUnknown(name);
        changes |= !unknown && findVariable(experiment_.variables, name)->varies();
        only_own &= !unknown || unknown->first == owner;
        if (!unknown || unknowns.contains(name)) continue;
        const Laws::Statement* told = laws.find(unknown->first, unknown->second);
        const Constraint known = told != nullptr ? told->known : Constraint{kNaN};
        const double lower = known.lower.value_or(-kInfinity);
        const double upper = known.upper.value_or(kInfinity);
        addNamed(name, {std::string(trim(unknown->first + " " + unknown->second)),
                        std::clamp(std::isnan(known.value) ? 1 : known.value, lower, upper), lower, upper});
        const Index place = unknowns[name] = places_[name];
        if (std::isnan(known.value)) unstarted.push_back(place);
        if (known.mean && known.sd) priors.push_back(prior(place, *known.mean, *known.sd, 1));
    }
    if (!changes && only_own && formula.names().size() > 1)
        statement.refuse(say("The formula has no variable that changes from spectrum to spectrum. The data have: {0}.",
                             join(namesOf(experiment_.variables))));
    return formula;
}

void JointLaw::addTarget(const SpectralModel::Part& part, Quantity quantity, const Laws& laws,
                         const Laws::Statement* statement, ParameterTable& spectral) {
    const auto which = static_cast<std::size_t>(quantity);
    const bool amplitude = quantity == Quantity::amplitude;
    const Laws::Kind kind = statement != nullptr ? statement->kind : Laws::Kind::free;
    const std::string name = part.name + " " + keyOf(quantity);
    const double unit = model_.units.at(which);
    const double width = quantity == Quantity::phase
                             ? kStrayDeg / kStrayWidths
                             : model_.linewidth_hz / (quantity == Quantity::ppm ? experiment_.mean.acquisition.mhz : 1);
    Parameter free{.name = name, .largest_step = amplitude ? kInfinity : kStrayWidths * width};
    double sd = kStrayWidths * width;
    for (const auto& at : part.members) {
        Parameter& own = spectral[at[which]];
        free.value += mean_[at[which]] / unit / (amplitude ? 1 : real(part.members.size()));
        if (kind == Laws::Kind::shared && !amplitude) {
            own = {.name = name,
                   .value = mean_[at[which]],
                   .lower = own.lower,
                   .upper = own.upper,
                   .fixed = false,
                   .largest_step = own.largest_step,
                   .link = own.link};
            continue;
        }
        std::pair limits(own.lower, own.upper);
        for (const auto& fitted : own.link ? std::vector{own.link->ratio_parameter, own.link->offset_parameter}
                                           : std::vector<std::optional<Index>>()) {
            if (!fitted) continue;
            spectral[*fitted].fixed = true;
            if (const double rest = mean_[at[which]] - mean_[*fitted]; fitted == own.link->offset_parameter)
                limits = {rest + spectral[*fitted].lower, rest + spectral[*fitted].upper};
        }
        if (!amplitude) std::tie(free.lower, free.upper) = std::minmax({limits.first / unit, limits.second / unit});
        own = {.name = own.name, .value = mean_[at[which]]};
    }
    if (kind == Laws::Kind::shared && !amplitude) return;
    if (std::isfinite(free.upper - free.lower) && quantity == Quantity::ppm)
        sd = std::max(sd, (free.upper - free.lower) / 4);
    free.value = std::clamp(free.value, free.lower, free.upper);
    const Formula freed = addNamed("free " + name, free);
    Target target{&part, quantity, places_["free " + name], {}, statement != nullptr && statement->owner == "*"};
    own_.push_back(target.free);
    if (!amplitude) own_priors_.push_back(prior(target.free, free.value, sd, 1));

    Formula law = freed;
    if (kind == Laws::Kind::shared) {
        law =
            addNamed("shared " + name, {name, free.value, std::min(0.0, model_.parameters[part.members[0][0]].lower)});
    } else if (kind == Laws::Kind::formula) {
        law = lawOf(laws, *statement, part.name);
    }
    if (kind != Laws::Kind::free) target.law = bound(law);
    targets.push_back(std::move(target));

    // Each member of a sum takes a share of what the earlier ones have left.
    Formula left(unit);
    double amount_left = free.value;
    for (std::size_t k = 0; k < part.members.size(); ++k) {
        const Index parameter = part.members[k][which];
        Formula factor = left;
        if (amplitude && k + 1 < part.members.size()) {
            const double start = amount_left > 0 ? std::clamp(mean_[parameter] / amount_left, 0.0, 1.0) : 0.5;
            const Formula share =
                addNamed(fmt::format("share {} {}", k, name), {spectral[parameter].name, start, 0, 1});
            std::tie(factor, left) = std::pair(combined("a * b", left, share), combined("a * (1 - b)", left, share));
            amount_left -= mean_[parameter];
        }
        settings_.push_back({parameter,
                             {bound(combined("a * b", factor, law)).value_or(Bound()),
                              bound(combined("a * b", factor, freed)).value_or(Bound())}});
    }
}

std::optional<JointLaw::Bound> JointLaw::bound(Formula formula) const {
    Bound made{std::move(formula), {}};
    for (const std::string& name : made.formula.names()) {
        const Variable* variable = findVariable(experiment_.variables, name);
        if (variable == nullptr && !places_.contains(name)) return std::nullopt;
        made.places.push_back(variable != nullptr ? ~(variable - experiment_.variables.data()) : places_.at(name));
    }
    return made;
}

bool JointLaw::hasLaws() const {
    return std::ranges::any_of(targets, [](const Target& target) { return target.law.has_value(); });
}

double JointLaw::valueOf(const Bound& bound, const VectorXd& values, Index spectrum, Terms* slopes) const {
    const std::vector<Index>& members = experiment_.spectra[spectrum].members;
    const std::size_t count =
        std::ranges::all_of(bound.places, [](Index place) { return place >= 0; }) ? 1 : members.size();
    VectorXd inputs(bound.places.size());
    VectorXd own;
    VectorXd sum = VectorXd::Zero(inputs.size());
    double value = 0;
    for (std::size_t member = 0; member < count; ++member) {
        for (Index k = 0; const Index place : bound.places)
            inputs[k++] = place >= 0 ? values[place] : experiment_.variables[~place].values[members[member]];
        value += bound.formula(inputs, slopes != nullptr ? &own : nullptr) / real(count);
        if (slopes != nullptr) sum += own / real(count);
    }
    for (Index k = 0; slopes != nullptr && k < sum.size(); ++k) {
        if (bound.places[k] >= 0 && sum[k] != 0) slopes->push_back({bound.places[k], sum[k]});
    }
    return value;
}

JointLaw::Local JointLaw::localOf(const VectorXd& values, Index spectrum, bool freed) const {
    const FreeVariables& spectral = *spectral_;
    VectorXd own = values;
    std::vector<Terms> slopes(spectral.table().size());
    for (Index k = 0; k < spectral.size(); ++k) slopes[spectral.parameterIndex(k)] = {{spectral.parameterIndex(k), 1}};
    for (const Setting& setting : settings_) {
        slopes[setting.parameter].clear();
        own[setting.parameter] = valueOf(setting.by.at(freed ? 1 : 0), values, spectrum, &slopes[setting.parameter]);
    }
    Local local{spectral.expand(
                    VectorXd::NullaryExpr(spectral.size(), [&](Index k) { return own[spectral.parameterIndex(k)]; })),
                std::vector<Terms>(parameters.size())};
    for (Index k = 0; const Terms& direction : spectral.directions(local.values)) {
        for (const auto& [parameter, by] : slopes[spectral.parameterIndex(k++)]) {
            for (const Term& term : direction)
                local.directions[parameter].push_back({term.parameter, by * term.weight});
        }
    }
    for (std::size_t k = 0; k < drifts.size(); ++k) {
        for (const Term& term : local.directions[drifts.at(k)] = model_.drifts.at(k))
            local.values[term.parameter] += values[drifts.at(k)] * term.weight;
    }
    return local;
}

Estimate JointLaw::estimateOf(const SpectralModel::Part& part, Quantity quantity, const Local& local) const {
    const auto which = static_cast<std::size_t>(quantity);
    VectorXd weights = VectorXd::Zero(local.values.size());
    for (const auto& at : part.members)
        weights[at[which]] =
            1 / model_.units.at(which) / (quantity == Quantity::amplitude ? 1 : real(part.members.size()));
    Estimate estimate(weights.dot(local.values), VectorXd::Zero(std::ssize(parameters)));
    for (Index k = 0; k < estimate.gradient.size(); ++k) {
        for (const Term& term : local.directions[k]) estimate.gradient[k] += term.weight * weights[term.parameter];
    }
    return estimate;
}

Block JointLaw::linearise(const VectorXd& values, Index spectrum, bool freed, bool with_spreads) const {
    Local local = localOf(values, spectrum, freed);
    const Index size = std::ssize(parameters);
    const auto zero = [&] { return Quadratic{MatrixXd::Zero(size, size), VectorXd::Zero(size)}; };
    Block block{0, zero()};
    if (!local.values.allFinite()) return {kInfinity, zero()};

    // The model's priors count once among all spectra.
    std::vector<Terms> ours(size);
    for (const Index k : own_) ours[k] = {{k, 1}};
    const auto addPriors = [&](const std::vector<Penalty>& rows, const VectorXd& at,
                               const std::vector<Terms>& directions, double weight) {
        block.cost += weight * penaltyResiduals(rows, at).squaredNorm();
        for (const Cause cause :
             with_spreads ? std::vector(kCauses.begin(), kCauses.end()) : std::vector{Cause::priors}) {
            std::vector<Penalty> some;
            std::ranges::copy_if(rows, std::back_inserter(some),
                                 [&](const Penalty& row) { return !with_spreads || row.cause == cause; });
            if (some.empty()) continue;
            Quadratic own = zero();
            addPenalties(some, at, directions, own);
            block.local.h += weight * own.h;
            block.local.g += weight * own.g;
            if (with_spreads) block.spreads.try_emplace(cause, zero().h).first->second += weight * own.h;
        }
    };
    addPriors(model_.penalties, local.values, local.directions, 1 / real(experiment_.size()));
    addPriors(own_priors_, values, ours, 1 / experiment_.overlap);

    for (std::size_t k = 0; with_spreads && k < errors_.size(); ++k)
        local.directions[errors_[k]] = model_.termsOf(model_.errors[k], spectrum, local.values);
    std::vector<Index> places;
    std::vector<Terms> directions;
    for (Index k = 0; k < size; ++k) {
        if (parameters[k].fixed || local.directions[k].empty()) continue;
        places.push_back(k);
        directions.push_back(std::move(local.directions[k]));
    }
    const std::unique_ptr<Model> model = model_.modelOf(spectrum);
    model->prepare(local.values);
    const VectorXd residual = model->residual(local.values);
    const double weight = 1 / square(row_sds[spectrum]) / experiment_.overlap;
    block.cost += weight * residual.squaredNorm();
    if (!with_spreads) {
        const Quadratic own = model->normalEquations(local.values, directions, residual);
        block.local.h(places, places) += weight * own.h;
        block.local.g(places) += weight * own.g;
        return block;
    }
    Information known = model->information(local.values, directions);
    block.local.h(places, places) += weight * known.h;
    const double noise_share = square(experiment_.spectra[spectrum].noise_sd / row_sds[spectrum]);
    MatrixXd& noise = known.spreads.try_emplace(Cause::noise, known.h).first->second;
    known.spreads[Cause::misfit] = (1 - noise_share) * noise;
    noise *= noise_share;
    for (const auto& [cause, spread] : known.spreads)
        block.spreads.try_emplace(cause, zero().h).first->second(places, places) += weight * spread;
    return block;
}

BlockProblem JointLaw::problem(bool freed) const {
    BlockProblem made{parameters, own_};
    for (const Target& target : targets) {
        if (!target.law) continue;
        made.parameters[target.free].fixed = !freed;
        for (const Index place : target.law->places) {
            if (place >= 0) made.parameters[place].fixed = freed;
        }
    }
    if (!freed) made.penalties = priors;
    for (std::size_t k = 0; k < errors_.size(); ++k) {
        made.penalties.push_back(prior(errors_[k], 0, kHeldErrorSd, 1, model_.errors[k].cause));
        made.doubts.push_back({{{errors_[k], 1 / square(kHeldErrorSd)}}, 0, model_.errors[k].cause});
    }
    made.linearise = [this, freed](Index spectrum, const VectorXd& values, bool with_spreads) {
        return linearise(values, spectrum, freed, with_spreads);
    };
    return made;
}

}  // namespace residua
