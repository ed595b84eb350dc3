#include "core/series/series_signals.h"

#include "core/base/recent.h"
#include "core/base/text.h"
#include "core/signal/line_shape.h"

namespace residua {
namespace {

/// A basis is for an echo time if it states one this near.
constexpr double kBasisEchoSlackMs = 1;

Ingredients namesIn(const Basis& basis) {
    Ingredients names;
    for (const BasisEntry& entry : basis.entries) {
        if (!entry.macromolecule) names.list.push_back({.name = entry.name});
    }
    return names;
}

/// The entry of that name, or the whole metabolite if this is its main pattern.
std::optional<Index> entryFor(const std::string& pattern, const Ingredients& entries) {
    const std::string whole = pattern.substr(0, pattern.find('_'));
    const Ingredients alone{.list = {{.name = pattern}}};
    const auto own = std::ranges::find(entries.list, pattern, &Ingredient::name);
    if (own != entries.list.end()) return own - entries.list.begin();
    return alone.indexOf(whole) ? entries.indexOf(whole) : std::nullopt;
}

Ingredients ownBasisAt(double te_ms, const SeriesSettings& settings, const Dataset& data) {
    const auto basis = std::ranges::find_if(settings.bases, [&](const BasisPtr& one) {
        return std::abs(1e3 * one->acquisition.echo_s.value_or(kNaN) - te_ms) <= kBasisEchoSlackMs;
    });
    if (basis == settings.bases.end())
        throw Error(
            say("None of the bases states TE {0:g} ms. Give one for each echo time, or let them be simulated.", te_ms));
    Acquisition acquisition = data.acquisition;
    acquisition.echo_s = te_ms / 1e3;
    return prepareIngredients(**basis, {.macromolecules = Background::none, .lipids = false, .ratio_priors = false},
                              acquisition, data.points());
}

}  // namespace

SeriesSettings suitedToBases(SeriesSettings settings, std::vector<Finding>& findings) {
    if (settings.bases.empty()) return settings;
    const Ingredients entries = namesIn(*settings.bases[0]);
    std::vector<std::string> unused;
    for (const Ingredient& entry : entries.list) unused.push_back(entry.name);
    std::vector<std::string> lacking;
    for (RelaxationGroup& group : settings.groups) {
        std::erase_if(group.patterns, [&](const std::string& pattern) {
            const auto entry = entryFor(pattern, entries);
            if (entry) {
                std::erase(unused, entries.list[*entry].name);
            } else {
                lacking.push_back(pattern);
            }
            return !entry;
        });
    }
    if (!lacking.empty())
        findings.push_back(
            {"patterns_left_out", Weight::note, say("The bases have no entries of their own for {0}.", join(lacking))});
    if (!unused.empty())
        findings.push_back(
            {"entries_unused", Weight::check,
             say("No group holds these entries of the bases, so they are not fitted: {0}.", join(unused)),
             say("Add them to a group if the sample has them.")});
    return settings;
}

std::vector<std::vector<VectorXcd>> patternSignals(const SeriesSettings& settings, const Dataset& data,
                                                   SeriesDesign& design, const Job& job) {
    // The workbench refits the same series after every edit of the model.
    static Recent<std::pair<SimulationSettings, std::vector<double>>, std::shared_ptr<const std::vector<Basis>>> recent(
        1);
    std::vector<std::vector<VectorXcd>> signals(design.echoes_ms.size());
    if (design.metabolites.empty()) return signals;
    const Acquisition& a = data.acquisition;
    SimulationSettings simulation{settings.sequence, {},  a.mhz,           static_cast<int>(data.points()),
                                  a.bandwidthHz(),   0,   1e3 * a.start_s, {},
                                  settings.own,      true};
    for (const auto& [name, index] : design.metabolites) simulation.metabolites.push_back(name);
    const auto simulate = [&] {
        return std::make_shared<const std::vector<Basis>>(simulateBases(simulation, design.echoes_ms, job));
    };
    const auto simulated = settings.bases.empty() ? recent.get({simulation, design.echoes_ms}, simulate) : nullptr;
    const VectorXcd recentre = voigtLine(a, data.points(), defaultCentrePpm("1H"), 0);
    design.ingredients.per_proton = 1;
    for (const BasisPtr& basis : settings.bases)
        design.ingredients.assumptions.push_back(
            say("Basis: {0}.", basis->description.empty() ? basis->name : basis->description));
    for (std::size_t echo = 0; echo < signals.size(); ++echo) {
        const Ingredients own =
            simulated ? Ingredients{.per_proton = 1} : ownBasisAt(design.echoes_ms[echo], settings, data);
        if (!own.per_proton) design.ingredients.per_proton.reset();
        std::ranges::copy(own.findings, std::back_inserter(design.findings));
        // The patterns get their widths from their T2s, so the basis's own is taken out as far as all have it.
        Parameter& width = design.parameters[CombinationModel::kLorentzHz];
        width.lower = std::min(width.lower, -own.linewidth_hz);
        width.value = width.lower;
        for (const Ingredient& pattern : design.ingredients.list) {
            if (!pattern.metabolite) continue;
            const auto entry = entryFor(pattern.name, own);
            if (!simulated && !entry)
                throw Error(say("The basis for TE {0:g} ms lacks {1}, which the first has.", design.echoes_ms[echo],
                                pattern.name));
            signals[echo].push_back(simulated
                                        ? (*simulated)[echo].find(pattern.name)->samples.cwiseProduct(recentre).eval()
                                        : (own.list[entry.value_or(0)].samples / own.per_proton.value_or(1)).eval());
        }
    }
    return signals;
}

}  // namespace residua
