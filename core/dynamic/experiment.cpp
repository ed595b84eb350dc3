#include "core/dynamic/experiment.h"

#include <set>

#include "core/base/message.h"
#include "core/process/tools/phasing.h"
#include "core/process/tools/registration.h"
#include "core/series/series_spectra.h"
#include "core/signal/noise.h"

namespace residua {
namespace {

/// How far spectra may lie apart: for 1H, and for other nuclei.
constexpr double kProtonReachPpm = 0.15, kOtherReachPpm = 0.5;
/// A spectrum that matches the mean by fewer SDs would be aligned to its noise.
constexpr double kAlignedSds = 6;

std::vector<Index> usedColumns(const Dataset& data, const DynamicSettings& settings) {
    std::vector<int> named = settings.left_out;
    named.insert(named.end(), {settings.first, settings.last == 0 ? 1 : settings.last});
    for (const int number : named) {
        if (number < 1 || number > data.count())
            throw Error(say("There is no spectrum {0}: the data hold {1}.", number, data.count()));
    }
    std::vector<Index> columns;
    for (Index k = settings.first - 1; k < (settings.last == 0 ? data.count() : settings.last); ++k) {
        if (std::ranges::count(settings.left_out, k + 1) == 0 && !data.samples.col(k).isZero(0)) columns.push_back(k);
    }
    if (columns.empty()) throw Error(say("Every spectrum of the series is left out."));
    return columns;
}

bool sameIn(const std::vector<const Variable*>& variables, Index a, Index b) {
    return std::ranges::all_of(variables, [&](const Variable* one) { return one->values[a] == one->values[b]; });
}

/// The columns in each spectrum. What counts as a condition is a variable that takes each value twice, on average; or
/// any but the clock, if repeats are averaged.
std::vector<std::vector<Index>> membersOf(const std::vector<Index>& columns, const std::vector<Variable>& variables,
                                          const DynamicSettings& settings, bool repeats, bool from_header) {
    if (settings.block < 1) throw Error(say("The number of averages must be positive."));
    std::vector<const Variable*> conditions;
    for (const Variable& one : variables) {
        const std::set<double> values(one.values.begin(), one.values.end());
        if (one.name != "t" && one.name != "n" && (repeats || from_header || 2 * values.size() <= one.values.size()))
            conditions.push_back(&one);
    }
    std::vector<std::vector<Index>> all;
    for (std::size_t k = 0; k < columns.size();) {
        if (repeats) {
            const auto same = std::ranges::find_if(
                all, [&](const auto& members) { return sameIn(conditions, members[0], columns[k]); });
            (same == all.end() ? all.emplace_back() : *same).push_back(columns[k++]);
            continue;
        }
        std::size_t end = k + 1;
        while (end < columns.size() && sameIn(conditions, columns[k], columns[end])) ++end;
        const std::size_t block = std::min<std::size_t>(settings.block, end - k);
        for (; k + (settings.sliding ? block : 1) <= end; k += settings.sliding ? 1 : block)
            all.emplace_back(columns.data() + k, columns.data() + std::min(end, k + block));
        k = end;
    }
    return all;
}

/// One that is too weak to be aligned follows the nearest that is not. A spectrum may be inverted if the TIs differ, so
/// then its phase is only found within half a turn.
std::map<Index, Registration> registrationsOf(const std::map<Index, Fid>& fids, const Fid& mean, PpmRange range,
                                              double reach_hz, bool either_sign, const Job& job) {
    const Registrar registrar(mean, range, reach_hz);
    const Bins bins(mean.acquisition, mean.size(), range);
    std::map<Index, Registration> found;
    std::vector<Index> clear;
    for (const auto& [column, fid] : fids) {
        job.throwIfCancelled();
        Registration& own = found[column] = registrar(fid.samples);
        if (either_sign && own.scale.real() < 0) own.scale = -own.scale;
        if (own.likeness * std::sqrt(real(2 * bins.size())) > kAlignedSds) clear.push_back(column);
    }
    for (auto& [column, own] : found) {
        const auto nearest =
            std::ranges::min_element(clear, {}, [at = column](Index other) { return std::abs(other - at); });
        own = clear.empty() ? Registration() : found[*nearest];
    }
    return found;
}

}  // namespace

Experiment::Experiment(const Dataset& data, const DynamicSettings& settings, bool timed, const Job& job)
    : variables(variablesOf(data, settings)), has_conditions(hasConditions(data)) {
    const std::vector<Index> columns = usedColumns(data, settings);
    const Acquisition& a = data.acquisition;
    const PpmRange range = usualRange(a);
    const Bins bins(a, data.points(), range);
    std::map<Index, Fid> fids;
    std::map<Index, double> strengths;
    std::vector<const Variable*> shaping;
    for (const char* name : {"TE", "TI"}) {
        if (const Variable* one = findVariable(variables, name)) shaping.push_back(one);
    }
    const Variable* echo = findVariable(variables, "TE");
    const Variable* inversion = findVariable(variables, "TI");
    for (const Index column : columns) {
        Fid& fid = fids[column] = data.fid(column);
        if (echo != nullptr && std::isfinite(echo->values[column])) fid.acquisition.echo_s = echo->values[column] / 1e3;
        strengths[column] = bins.of(fid.samples).norm();
    }
    // The longest TI is upright, and the shortest TE shows most.
    const Index leader = std::ranges::max(columns, {}, [&](Index k) {
        return std::tuple(inversion != nullptr ? inversion->values[k] : 0, echo != nullptr ? -echo->values[k] : 0,
                          strengths[k]);
    });
    std::vector<Fid> alike{fids[leader]};
    for (const Index column : columns) {
        if (column != leader && sameIn(shaping, column, leader)) alike.push_back(fids[column]);
    }
    const double reach_hz = (a.nucleus == "1H" ? kProtonReachPpm : kOtherReachPpm) * a.mhz;
    std::map<Index, Registration> found = registrationsOf(fids, alignedMean(alike, range, reach_hz, false), range,
                                                          reach_hz, inversion != nullptr && inversion->varies(), job);
    mean = {VectorXcd::Zero(data.points()), fids[leader].acquisition};
    for (auto& [column, fid] : fids) {
        Registration& own = found[column];
        own = {settings.frequency_drifts ? own.shift_hz : 0, settings.phase_drifts ? own.scale : 1};
        fid = own.undo(std::move(fid));
        if (sameIn(shaping, column, leader)) mean.samples += fid.samples / real(alike.size());
    }

    const bool repeats =
        settings.repeats == Repeats::average || (settings.repeats == Repeats::automatic && has_conditions && !timed);
    if (repeats && timed)
        throw Error(
            say("The law uses the clock, so spectra of different times are no repeats. Average blocks instead."));
    std::vector<Fid> means;
    std::vector<SeriesRow> rows;
    overlap = 0;
    for (std::vector<Index>& members : membersOf(columns, variables, settings, repeats, has_conditions)) {
        const double count = real(members.size());
        Spectrum& one = spectra.emplace_back(
            Spectrum{{VectorXcd::Zero(data.points()), fids[members[0]].acquisition}, std::move(members)});
        Complex turn = 0;
        for (const Index column : one.members) {
            one.fid.samples += fids[column].samples / count;
            one.shift_hz += found[column].shift_hz / count;
            turn += found[column].scale;
        }
        one.phase_deg = std::arg(turn) / kDegree;
        overlap += count / real(columns.size());
        means.push_back(one.fid);
        rows.push_back({.averages = count});
    }
    if (spectra.size() < 2)
        throw Error(say("Only one spectrum is left, so there is nothing for a law to describe. Average fewer."));
    for (const SeriesSpectrum& one : seriesSpectra(seriesOf(means), rows, {}, notes))
        spectra[one.column].noise_sd = one.noise_sd;
    if (spectra.size() < columns.size())
        notes.push_back(say("The {0} spectra were aligned, and averaged into {1}. The law is averaged likewise.",
                            columns.size(), spectra.size()));
    if (std::ssize(columns) < data.count())
        notes.push_back(say("{0} of the {1} spectra are used.", columns.size(), data.count()));
}

double Experiment::valueOf(const Variable& variable, Index spectrum) const {
    const std::vector<Index>& members = spectra[spectrum].members;
    double sum = 0;
    for (const Index column : members) sum += variable.values[column];
    return sum / real(members.size());
}

}  // namespace residua
