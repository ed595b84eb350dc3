#include "core/base/text.h"
#include "core/series/series_design.h"

namespace residua {
namespace {

/// In the order of Bound's inputs. The last is a parameter, which all groups share.
const std::vector<std::string>& seriesVariables() {
    static const std::vector<std::string> names{"TE", "TI", "TR", "inverted", "amount", "efficiency"};
    return names;
}

}  // namespace

double SeriesDesign::Bound::operator()(const VectorXd& values, const SeriesRow& row, Terms* slopes) const {
    const std::array variables{row.te_ms.value_or(0), row.ti_ms.value_or(kInfinity), row.tr_ms.value_or(kInfinity),
                               row.ti_ms ? 1.0 : 0.0, 1.0};
    VectorXd by;
    const double value = formula(
        VectorXd::NullaryExpr(std::ssize(places),
                              [&](Index k) { return places[k] >= 0 ? values[places[k]] : variables.at(~places[k]); }),
        &by);
    for (Index k = 0; slopes != nullptr && k < by.size(); ++k) {
        if (places[k] >= 0) slopes->push_back({places[k], by[k]});
    }
    return value;
}

Index SeriesDesign::placeOf(const std::string& name, const Laws& laws, const Laws::Statement& statement) {
    const auto unknown = asUnknown(name);
    if (!unknown)
        return name == "efficiency" ? efficiency
                                    : ~(std::ranges::find(seriesVariables(), name) - seriesVariables().begin());
    const auto& [owner, word] = *unknown;
    const Laws::Statement* told = laws.find(owner, word);
    const auto group = std::ranges::find(groups, owner, &Group::name);
    if (told == nullptr && group != groups.end() && (word == "t1_ms" || word == "t2_ms"))
        return word == "t1_ms" ? group->t1 : group->t2;
    if (told == nullptr || std::isnan(told->known.value))
        statement.refuse(
            say("The groups' times are t1_ms and t2_ms. Any other unknown needs a start, as in *.{0} ~ 1 [0 .. 10].",
                word));
    if (unknowns.contains(name)) return unknowns[name];
    const Constraint& known = told->known;
    const Index place = unknowns[name] =
        add(parameters, {.name = std::string(trim(owner + " " + word)),
                         .value = known.value,
                         .lower = known.lower.value_or(-kInfinity),
                         .upper = known.upper.value_or(kInfinity),
                         .largest_step = known.value != 0 ? std::abs(known.value) / 2 : kInfinity});
    if (known.mean && known.sd) priors.push_back(prior(place, *known.mean, *known.sd, 1));
    return place;
}

void SeriesDesign::addLaws(const std::string& text) {
    std::vector<std::string> names;
    for (const Group& group : groups) names.push_back(group.name);
    // The background is one group until the pre-fit has split it.
    for (int k = 2; k <= grid.lines / 3 && groups.back().name == "MM1"; ++k) names.push_back(fmt::format("MM{}", k));
    const Laws typed(text, names);
    const Laws published(publishedLaw(), {});
    for (const Laws::Statement& one : typed.statements) {
        if (!typed.groups.empty() ||
            (one.quantity() &&
             (one.kind != Laws::Kind::formula || one.quantity() == Quantity::ppm || one.quantity() == Quantity::phase)))
            one.refuse(say(
                "In the 2DJ-IR model, only a group's amplitude and linewidth_hz take a law, and that is a formula."));
    }
    std::vector<bool> used(parameters.size());
    for (Group& group : groups) {
        for (const auto& [quantity, bound] :
             {std::pair{Quantity::amplitude, &group.weight}, {Quantity::width, &group.width_hz}}) {
            const Laws& laws = typed.find(group.name, keyOf(quantity)) != nullptr ? typed : published;
            const Laws::Statement& statement = *laws.find(group.name, keyOf(quantity));
            *bound = {laws.resolved(statement, group.name, seriesVariables())};
            for (const std::string& name : bound->formula.names())
                bound->places.push_back(placeOf(name, laws, statement));
            for (const Index place : bound->places) {
                if (place >= 0 && place < std::ssize(used)) used[place] = true;
            }
            const auto isAmount = [](const std::string& name) { return name == "amount"; };
            if (std::ranges::any_of(bound->formula.names(), isAmount) != (quantity == Quantity::amplitude) ||
                !bound->formula.linearIn(isAmount))
                statement.refuse(
                    say("An amplitude is each pattern's amount times a weight, as in amount * exp(-TE / t2_ms)."));
        }
    }
    for (const Group& group : groups) {
        for (const Index place : {group.t1, group.t2, efficiency}) parameters[place].fixed |= !used[place];
    }
}

LocalValues SeriesDesign::law(const VectorXd& values, const SeriesRow& row, std::size_t echo) const {
    LocalValues local = sharedValues(values, efficiency);
    double weight = 0;
    double width_hz = 0;
    Terms of_weight;
    Terms of_width;
    for (Index k = 0; k < std::ssize(terms); ++k) {
        const SeriesTerm& term = terms[k];
        if (k == 0 || term.group != terms[k - 1].group) {
            of_weight = of_width = {};
            weight = groups[term.group].weight(values, row, &of_weight);
            width_hz = groups[term.group].width_hz(values, row, &of_width);
        }
        const Index amplitude = Mixture::index(k, Mixture::kAmplitude);
        const Index damping = Mixture::index(k, Mixture::kDampingHz);
        const double area = term.areas.empty() ? 1 : term.areas[echo];
        const double size = area * values[amplitude];
        local.values[amplitude] = size * weight;
        local.values[damping] += width_hz;
        local.slopes[amplitude].by = area * weight;
        if (size == 0) continue;
        for (const auto& [parameter, by] : of_weight) local.slopes.push_back({amplitude, parameter, size * by});
        for (const auto& [parameter, by] : of_width) local.slopes.push_back({damping, parameter, by});
    }
    return local;
}

}  // namespace residua
