#include "core/base/message.h"
#include "core/peaks/peak_model.h"

namespace residua {
namespace {

Parameter unlinked(std::string name, const Constraint& constraint) {
    Parameter parameter{std::move(name), constraint.value};
    parameter.fixed = constraint.mode == Mode::fixed;
    if (!parameter.fixed && constraint.fitted == Fitted::nothing) {
        parameter.lower = constraint.lower.value_or(-kInfinity);
        parameter.upper = constraint.upper.value_or(kInfinity);
    }
    return parameter;
}

/// A phase that may go all the way round has no bounds: they would only trap the search at 180 degrees.
void treatAsPhase(Parameter& parameter) {
    parameter.largest_step = 45;
    if (parameter.upper - parameter.lower < 360) return;
    parameter.lower = -kInfinity;
    parameter.upper = kInfinity;
}

void keepWithin(Parameter& parameter, double lower, double upper) {
    if (parameter.fixed ? parameter.value < lower || parameter.value > upper
                        : parameter.upper < lower || parameter.lower > upper) {
        throw Error(say("{0} must lie between {1} and {2}.", parameter.name, lower, upper));
    }
    parameter.lower = std::max(parameter.lower, lower);
    parameter.upper = std::min(parameter.upper, upper);
}

Parameter parameterOf(const Peak& peak, Quantity quantity, const Acquisition& acquisition) {
    Parameter parameter = unlinked(peak.name + " " + keyOf(quantity), peak[quantity]);
    const double width_hz = std::clamp(peak.linewidth_hz.value, 10.0, 1e6);  // the scale of the steps
    switch (quantity) {
        case Quantity::amplitude:
            parameter.linear = true;
            break;
        case Quantity::ppm:
            parameter.largest_step = width_hz / acquisition.mhz;
            break;
        case Quantity::phase:
            treatAsPhase(parameter);
            break;
        case Quantity::shape:
            keepWithin(parameter, 0, 1);
            break;
        case Quantity::width:
            keepWithin(parameter, 0, kInfinity);
            parameter.largest_step = 2 * width_hz;
            break;
        case Quantity::coupling:
            parameter.fixed = parameter.fixed || peak.pattern.size() == 1;
            parameter.largest_step = width_hz;
            break;
    }
    return parameter;
}

void addLink(const PeakSettings& settings, std::size_t peak, Quantity quantity, double mhz, ParameterTable& table) {
    const Constraint& constraint = settings.peaks[peak][quantity];
    const Index own = PeakValues::index(peak, quantity);
    const auto source = settings.indexOf(constraint.source);
    if (!source)
        throw Error(say("{0} is linked to {1}, but there is no such peak.", table[own].name, constraint.source));
    Link link{PeakValues::index(*source, quantity), constraint.ratio, constraint.offset * constraint.offsetUnit(mhz)};
    if (!constraint.formula.empty()) {
        const std::vector<std::string> names = namesOf(settings.peaks);
        link.formula = std::make_shared<Formula>(constraint.formula, names);
        for (const std::string& name : link.formula->names()) {
            const auto [other, which] = meaningOf(name, names, quantity);
            link.inputs.push_back(PeakValues::index(other, which));
        }
        table[own].linear &= link.formula->linearIn(
            [&](const std::string& name) { return meaningOf(name, names, quantity).second == Quantity::amplitude; });
    } else if (constraint.fitted != Fitted::nothing) {
        const bool ratio = constraint.fitted == Fitted::ratio;
        const double unit = ratio ? 1 : constraint.offsetUnit(mhz);
        Parameter part{table[own].name + (ratio ? " ratio" : " offset"), ratio ? link.ratio : link.offset,
                       constraint.lower.value_or(-kInfinity) * unit, constraint.upper.value_or(kInfinity) * unit};
        part.linear = !ratio && table[own].linear;
        if (!ratio) part.largest_step = table[own].largest_step;
        (ratio ? link.ratio_parameter : link.offset_parameter) = add(table, std::move(part));
    }
    table[own].link = link;
}

}  // namespace

ParameterTable peakParameters(const PeakSettings& settings, const Acquisition& acquisition) {
    if (settings.peaks.size() > kMostPeaks) throw Error(say("There can be at most {0} peaks.", kMostPeaks));
    if (settings.phase_deg.mode == Mode::linked || settings.begin_ms.mode == Mode::linked) {
        throw Error(say("The overall phase and the begin time cannot be linked."));
    }
    ParameterTable table{unlinked("overall phase_deg", settings.phase_deg),
                         unlinked("overall begin_ms", settings.begin_ms)};
    treatAsPhase(table[PeakValues::kPhase]);
    table[PeakValues::kBegin].largest_step = 500 * acquisition.dwell_s;  // half a sample, in ms
    for (std::size_t k = 0; k < settings.peaks.size(); ++k) {
        const Peak& peak = settings.peaks[k];
        checkPeakName(peak.name);
        if (settings.indexOf(peak.name) != k) throw Error(say("Two peaks are named {0}. Rename one.", peak.name));
        if (peak.pattern.empty() || !(std::ranges::max(peak.pattern) > 0) || std::ranges::min(peak.pattern) < 0) {
            throw Error(say("The pattern of {0} needs heights that are not negative, and not all zero.", peak.name));
        }
        for (const Quantity quantity : kQuantities) table.push_back(parameterOf(peak, quantity, acquisition));
    }
    for (std::size_t k = 0; k < settings.peaks.size(); ++k) {
        for (const Quantity quantity : kQuantities) {
            if (settings.peaks[k][quantity].mode == Mode::linked)
                addLink(settings, k, quantity, acquisition.mhz, table);
        }
    }
    return table;
}

std::vector<Penalty> peakPenalties(const PeakSettings& settings, const Fid& data, const ParameterTable& table) {
    std::vector<Penalty> penalties;
    std::optional<double> noise_sd;
    const auto soften = [&](const Constraint& constraint, Index parameter) {
        if (!constraint.sd || !constraint.varies()) return;
        if (!(*constraint.sd > 0) || !constraint.mean)
            throw Error(say("The soft constraint on {0} needs a mean, and an SD above 0.", table[parameter].name));
        if (const auto& link = table[parameter].link)
            parameter = link->ratio_parameter.value_or(link->offset_parameter.value_or(parameter));
        const double unit = constraint.fitted == Fitted::offset ? constraint.offsetUnit(data.acquisition.mhz) : 1;
        if (!noise_sd) noise_sd = noiseOrRounding(data.samples);
        penalties.push_back(prior(parameter, *constraint.mean * unit, *constraint.sd * unit, *noise_sd));
    };
    soften(settings.phase_deg, PeakValues::kPhase);
    soften(settings.begin_ms, PeakValues::kBegin);
    for (std::size_t k = 0; k < settings.peaks.size(); ++k) {
        for (const Quantity quantity : kQuantities) soften(settings.peaks[k][quantity], PeakValues::index(k, quantity));
    }
    return penalties;
}

PeakValues startingValues(const PeakSettings& settings, const Acquisition& acquisition) {
    return {FreeVariables(peakParameters(settings, acquisition)).startValues()};
}

}  // namespace residua
