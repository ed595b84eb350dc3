#include "core/solve/parameters.h"

#include <functional>

#include "core/base/message.h"
#include "core/base/text.h"

namespace residua {

Index add(ParameterTable& table, Parameter parameter) {
    table.push_back(std::move(parameter));
    return std::ssize(table) - 1;
}

FreeVariables::FreeVariables(ParameterTable table) : table_(std::move(table)) {
    for (const Parameter& parameter : table_) {
        if (!std::isfinite(parameter.value)) throw Error(say("{0} is not a finite number.", parameter.name));
        if (!(parameter.lower <= parameter.upper)) {
            throw Error(say("The lower bound of {0} is above its upper bound.", parameter.name));
        }
    }
    sortLinks();
    passBoundsToSources();
    for (Index k = 0; k < std::ssize(table_); ++k) {
        Parameter& parameter = table_[k];
        if (parameter.link || parameter.fixed) continue;
        parameter.value = std::clamp(parameter.value, parameter.lower, parameter.upper);
        if (parameter.lower < parameter.upper) parameters_.push_back(k);
    }
}

void FreeVariables::sortLinks() {
    std::vector<bool> done(table_.size());
    std::vector<Index> path;
    const std::function<void(Index)> visit = [&](Index k) {
        const auto& link = table_[k].link;
        if (done[k] || !link) return;
        if (auto again = std::ranges::find(path, k); again != path.end()) {
            std::vector<std::string> names;
            for (; again != path.end(); ++again) names.push_back(table_[*again].name);
            names.push_back(table_[k].name);
            throw Error(say("The links form a cycle: {0}. Make one of them free or fixed.", join(names, " -> ")));
        }
        path.push_back(k);
        visit(link->source);
        for (const Index input : link->inputs) visit(input);
        if (link->ratio_parameter) visit(*link->ratio_parameter);
        if (link->offset_parameter) visit(*link->offset_parameter);
        path.pop_back();
        done[k] = true;
        linked_.push_back(k);
    };
    for (Index k = 0; k < std::ssize(table_); ++k) visit(k);
}

void FreeVariables::passBoundsToSources() {
    for (auto k = linked_.rbegin(); k != linked_.rend(); ++k) {
        const Parameter& follower = table_[*k];
        const Link& link = *follower.link;
        for (const Index input : link.inputs) table_[input].linear &= follower.linear;
        if (link.formula) continue;
        Parameter& source = table_[link.source];
        if (!follower.linear) {
            source.linear = false;
            if (link.offset_parameter) table_[*link.offset_parameter].linear = false;
        }
        if (link.ratio_parameter || link.offset_parameter || link.ratio == 0) continue;
        const auto [lower, upper] =
            std::minmax({(follower.lower - link.offset) / link.ratio, (follower.upper - link.offset) / link.ratio});
        const bool held = source.fixed && !source.link;
        const double slack = 1e-9 * std::abs(source.value);  // for rounding
        source.lower = std::max(source.lower, lower);
        source.upper = std::min(source.upper, upper);
        if (held ? source.value < lower - slack || source.value > upper + slack : source.lower > source.upper) {
            throw Error(say("{0} follows {1}, but no value suits the bounds of both. Widen or remove one of them.",
                            follower.name, source.name));
        }
    }
}

VectorXd FreeVariables::start() const {
    VectorXd variables(size());
    for (Index k = 0; k < size(); ++k) variables[k] = (*this)[k].value;
    return variables;
}

VectorXd FreeVariables::expand(const VectorXd& variables) const {
    VectorXd values(table_.size());
    for (Index k = 0; k < values.size(); ++k) values[k] = table_[k].value;
    for (Index k = 0; k < size(); ++k) values[parameters_[k]] = variables[k];
    for (const Index k : linked_) {
        const Link& link = *table_[k].link;
        values[k] = link.formula
                        ? (*link.formula)(values(link.inputs))
                        : (link.ratio_parameter ? values[*link.ratio_parameter] : link.ratio) * values[link.source] +
                              (link.offset_parameter ? values[*link.offset_parameter] : link.offset);
    }
    return values;
}

std::vector<Terms> FreeVariables::directions(const VectorXd& values) const {
    std::vector<Terms> directions;
    VectorXd slope = VectorXd::Zero(values.size());
    for (const Index variable : parameters_) {
        Terms& terms = directions.emplace_back(Terms{{variable, 1}});
        slope[variable] = 1;
        for (const Index k : linked_) {
            const Link& link = *table_[k].link;
            slope[k] = (link.ratio_parameter ? values[*link.ratio_parameter] : link.ratio) * slope[link.source];
            if (link.ratio_parameter) slope[k] += values[link.source] * slope[*link.ratio_parameter];
            if (link.offset_parameter) slope[k] += slope[*link.offset_parameter];
            if (VectorXd by; link.formula) {
                static_cast<void>((*link.formula)(values(link.inputs), &by));
                slope[k] = by.dot(slope(link.inputs));
            }
            if (slope[k] != 0) terms.push_back({k, slope[k]});
        }
        for (const Term& term : terms) slope[term.parameter] = 0;
    }
    return directions;
}

}  // namespace residua
