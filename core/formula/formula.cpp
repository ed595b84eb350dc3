#include "core/formula/formula.h"

#include <array>

#include "core/base/message.h"

namespace residua {

Formula Formula::named(std::string name) {
    Formula formula;
    formula.steps_ = {{Op::name, 0, 0}};
    formula.names_ = {std::move(name)};
    return formula;
}

std::size_t Formula::append(Step step) {
    if (steps_.size() >= kMostSteps)
        throw Error(say("With its definitions put in, a formula has over {0} steps. Simplify it.", kMostSteps));
    steps_.push_back(step);
    return steps_.size() - 1;
}

std::size_t Formula::placeOf(const std::string& name) {
    const std::size_t place = std::ranges::find(names_, name) - names_.begin();
    if (place == names_.size()) names_.push_back(name);
    return place;
}

double Formula::operator()(const VectorXd& inputs, VectorXd* slopes) const {
    struct Outcome {
        double value = 0, by_a = 0, by_b = 0, weight = 0;
    };
    std::vector<Outcome> done(steps_.size());
    const auto outcomeOf = [&](const Step& step) -> Outcome {
        if (step.op == Op::name) return {inputs[static_cast<Index>(step.a)]};
        const double a = done[step.a].value;
        const double b = done[step.b].value;
        switch (step.op) {
            case Op::add:
                return {a + b, 1, 1};
            case Op::subtract:
                return {a - b, 1, -1};
            case Op::multiply:
                return {a * b, b, a};
            case Op::divide:
                return {a / b, 1 / b, -a / b / b};
            case Op::power:
                return {std::pow(a, b), b * std::pow(a, b - 1), a > 0 ? std::pow(a, b) * std::log(a) : 0};
            case Op::less:
                return {a < b ? 1.0 : 0.0};
            case Op::min:
                return b < a ? Outcome{b, 0, 1} : Outcome{a, 1, 0};
            case Op::max:
                return b > a ? Outcome{b, 0, 1} : Outcome{a, 1, 0};
            case Op::exp:
                return {std::exp(a), std::exp(a)};
            case Op::log:
                return {std::log(a), 1 / a};
            case Op::log10:
                return {std::log10(a), std::numbers::log10e / a};
            case Op::sqrt:
                return {std::sqrt(a), 0.5 / std::sqrt(a)};
            case Op::abs:
                return {std::abs(a), a < 0 ? -1.0 : 1.0};
            case Op::sin:
                return {std::sin(a), std::cos(a)};
            case Op::cos:
                return {std::cos(a), -std::sin(a)};
            default:
                return {step.number};
        }
    };
    for (std::size_t k = 0; k < steps_.size(); ++k) done[k] = outcomeOf(steps_[k]);
    if (slopes == nullptr) return done.back().value;

    slopes->setZero(inputs.size());
    done.back().weight = 1;
    for (std::size_t k = steps_.size(); k-- > 0;) {
        const auto& [value, by_a, by_b, weight] = done[k];
        if (weight == 0) continue;
        if (steps_[k].op == Op::name) (*slopes)[static_cast<Index>(steps_[k].a)] += weight;
        if (by_a != 0) done[steps_[k].a].weight += weight * by_a;
        if (by_b != 0) done[steps_[k].b].weight += weight * by_b;
    }
    return done.back().value;
}

Formula Formula::with(const std::function<Formula(const std::string&)>& meaning) const {
    Formula whole;
    // Appends a formula's steps, with `forName` giving the step of each of its names, and returns its last.
    const auto take = [&](const Formula& part, const auto& forName) {
        std::vector<std::size_t> places(part.steps_.size());
        for (std::size_t k = 0; const Step& step : part.steps_)
            places[k++] = step.op == Op::name ? forName(step.a)
                                              : whole.append({step.op, places[step.a], places[step.b], step.number});
        return places.back();
    };
    std::vector<std::size_t> meanings;
    for (const std::string& name : names_) {
        const Formula part = meaning(name);
        meanings.push_back(take(part, [&](std::size_t k) {
            return whole.append({Op::name, whole.placeOf(part.names_[k]), 0});
        }));
    }
    take(*this, [&](std::size_t k) { return meanings[k]; });
    return whole;
}

bool Formula::linearIn(const std::function<bool(const std::string&)>& among) const {
    std::vector<int> degrees;  // 2 stands for all that is not linear
    for (const Step& step : steps_) {
        if (step.op <= Op::name) {
            degrees.push_back(step.op == Op::name && among(names_[step.a]) ? 1 : 0);
            continue;
        }
        const int a = degrees[step.a];
        const int b = degrees[step.b];
        degrees.push_back(std::min(2, step.op <= Op::subtract   ? std::max(a, b)
                                      : step.op == Op::multiply ? a + b
                                      : step.op == Op::divide   ? a + 2 * b
                                                                : 2 * (a + b)));
    }
    return degrees.back() < 2;
}

std::string Formula::renamed(std::string_view text, const std::vector<std::string>& known, const std::string& old,
                             const std::string& name) {
    const Formula formula(text, known);
    std::string changed(text);
    for (auto mention = formula.mentions_.rbegin(); mention != formula.mentions_.rend(); ++mention) {
        const std::string& whole = formula.names_[mention->second];
        if (whole == old || whole.substr(0, whole.rfind('.')) == old) changed.replace(mention->first, old.size(), name);
    }
    return changed;
}

}  // namespace residua
