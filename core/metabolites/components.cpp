#include "core/metabolites/components.h"

#include <bit>

#include "core/base/text.h"
#include "core/peaks/amares.h"
#include "core/signal/line_shape.h"
#include "core/spin/spin_system.h"

namespace residua {
namespace {

struct Singlet {
    const char* metabolite;
    double ppm, protons;
    std::optional<double> neighbour_ppm;
};

/// Finds the scale and width of a foreign basis from one of its singlets, leaving out the user's scaling of that entry.
void calibrate(const Basis& basis, const Basis& unedited, Ingredients& ingredients) {
    for (const Singlet& singlet :
         {Singlet{"Cr", 3.027, 3, 3.913}, Singlet{"PCr", 3.029, 3, 3.93}, Singlet{"NAA", 2.008, 3, 2.6},
          Singlet{"Gly", 3.548, 2, {}}, Singlet{"Ace", 1.904, 3, {}}, Singlet{"sIns", 3.34, 6, {}}}) {
        const auto entry = std::ranges::find_if(
            basis.entries, [&](const BasisEntry& e) { return canonicalMetabolite(e.name) == singlet.metabolite; });
        if (entry == basis.entries.end()) continue;
        PeakSettings settings;
        settings.peaks = {{.name = "A",
                           .ppm = Constraint::between(singlet.ppm, singlet.ppm - 0.1, singlet.ppm + 0.1),
                           .linewidth_hz = Constraint::between(3, 0, 25),
                           .shape = {0.1}}};
        if (singlet.neighbour_ppm) {
            settings.peaks.push_back({.name = "B",
                                      .ppm = Constraint::fixedAt(*singlet.neighbour_ppm),
                                      .linewidth_hz = Constraint::following("A")});
        }
        settings.last_point = static_cast<int>(std::min<std::size_t>(
            basis.points(), std::bit_ceil<std::size_t>(std::lround(0.25 / basis.acquisition.dwell_s))));
        settings.skip_points = 1;
        settings.range = {singlet.ppm - 0.25, singlet.ppm + 0.25};
        const Fid fid{entry->samples.head(settings.last_point) / entry->samples.norm(), basis.acquisition};
        PeakModel model(fid, settings);
        const Problem problem{model, peakParameters(settings, fid.acquisition)};
        // The singlet of a basis is nearly always where it should be, which saves the search.
        const double size = model.window()(fid.samples).norm();
        PeakValues found{solve(problem).values};
        if (model.residual(found.all).norm() > 0.05 * size) found = {solvePeaks(problem, fid, settings, {}).values};
        if (model.residual(found.all).norm() > 0.25 * size) continue;
        ingredients.per_proton = found(0, Quantity::amplitude) * entry->samples.norm() / singlet.protons /
                                 std::abs(unedited.find(entry->name)->scale);
        ingredients.linewidth_hz = found(0, Quantity::width);
        ingredients.assumptions.push_back(
            say("The basis is calibrated on the singlet of {0}: {1:.4g} per proton, {2:.2f} Hz wide.", entry->name,
                *ingredients.per_proton, ingredients.linewidth_hz));
        return;
    }
}

void reportMismatch(const Basis& basis, const Acquisition& data, Ingredients& ingredients) {
    const Acquisition& own = basis.acquisition;
    if (const double gap = std::abs(data.mhz / own.mhz - 1); gap > 0.02) {
        ingredients.warnings.push_back(
            say("The basis is for {0:.1f} MHz and the data are at {1:.1f} MHz. Its shifts were adapted, but its "
                "multiplets are {2:.0f} % off.",
                own.mhz, data.mhz, 100 * gap));
        ingredients.mismatched = gap > 0.05;
    }
    // Other programs write 0 for an unknown echo time, and vendors give the delay of a pulse-acquire scan as its TE.
    if (!own.echo_s || !data.echo_s || (*own.echo_s == 0 && (own.sequence != "fid" || *data.echo_s < 0.005))) return;
    if (const double gap_s = std::abs(*own.echo_s - *data.echo_s); gap_s > 2.01e-3) {
        ingredients.warnings.push_back(
            say("The basis is for TE {0:.4g} ms, but the data have TE {1:.4g} ms. Coupled metabolites will be wrong.",
                1e3 * *own.echo_s, 1e3 * *data.echo_s));
        ingredients.mismatched = ingredients.mismatched || gap_s > 5.01e-3;
    }
}

struct Hump {
    double ppm, protons, fwhm_ppm;
};

struct Broad {
    const char* name;
    bool lipid;
    double shift_sd_ppm, extra_ppm, extra_sd_ppm;
    std::vector<Hump> humps;
};

const std::vector<Broad>& broadSignals() {
    static const std::vector<Broad> table{
        {"Lip13a", true, 0.01, 0.05, 0.035, {{1.28, 2, 0.15}}},
        {"Lip13b", true, 0.01, 0.001, 0.035, {{1.28, 2, 0.089}}},
        {"Lip09", true, 0.02, 0.05, 0.035, {{0.89, 3, 0.14}}},
        {"Lip20", true, 0.005, 0.05, 0.025, {{2.04, 1.33, 0.15}, {2.25, 0.67, 0.15}, {2.8, 0.87, 0.2}}},
        {"MM09", false, 0.02, 0.03, 0.015, {{0.91, 3, 0.14}}},
        {"MM12", false, 0.01, 0.05, 0.02, {{1.21, 2, 0.15}}},
        {"MM14", false, 0.02, 0.03, 0.02, {{1.43, 2, 0.17}}},
        {"MM17", false, 0.03, 0.02, 0.02, {{1.67, 2, 0.15}}},
        {"MM20",
         false,
         0.005,
         0.03,
         0.01,
         {{2.08, 1.33, 0.15}, {2.25, 0.33, 0.2}, {1.95, 0.33, 0.15}, {3.0, 0.4, 0.2}}},
        {"MM26", false, 0.03, 0.03, 0.02, {{2.62, 2, 0.3}}},
        {"MM32", false, 0.01, 0.03, 0.02, {{3.21, 2, 0.12}}},
        {"MM37", false, 0.02, 0.03, 0.02, {{3.72, 2, 0.22}}},
        {"MM39", false, 0.02, 0.03, 0.02, {{3.95, 2, 0.16}}}};
    return table;
}

void addBroadSignals(bool macromolecules, bool lipids, const Acquisition& acquisition, Index points,
                     Ingredients& ingredients) {
    // Much of these widths is J-coupling, which is constant in Hz, so in ppm they narrow with the field.
    const double hz_per_ppm = acquisition.mhz * std::min(1.0, 0.4 + 0.6 * 125 / acquisition.mhz);
    for (const Broad& broad : broadSignals()) {
        const auto same_name = [&](const Ingredient& other) { return lowered(other.name) == lowered(broad.name); };
        if (!(broad.lipid ? lipids : macromolecules) || std::ranges::any_of(ingredients.list, same_name)) continue;
        VectorXcd samples = VectorXcd::Zero(points);
        for (const Hump& hump : broad.humps)
            samples += hump.protons * voigtLine(acquisition, points, hump.ppm, 0, hump.fwhm_ppm * hz_per_ppm);
        ingredients.list.push_back({broad.name, samples * ingredients.per_proton.value_or(1), false, broad.shift_sd_ppm,
                                    broad.extra_ppm * hz_per_ppm, broad.extra_sd_ppm * hz_per_ppm});
    }
}

void addRatioPriors(bool of_metabolites, double mhz, Ingredients& ingredients) {
    using Names = std::vector<std::pair<const char*, double>>;
    const auto add = [&](const Names& numerator, const Names& denominator, double mean, double sd) {
        RatioPrior prior{{}, {}, mean, sd};
        for (const auto& [names, terms] :
             {std::pair{&numerator, &prior.numerator}, std::pair{&denominator, &prior.denominator}}) {
            for (const auto& [name, weight] : *names) {
                if (const auto index = ingredients.indexOf(name)) terms->emplace_back(*index, weight);
            }
        }
        // The split of a sum means nothing when one member stands alone.
        if (!prior.numerator.empty() && !prior.denominator.empty() && prior.numerator != prior.denominator)
            ingredients.ratios.push_back(std::move(prior));
    };
    const Names lipid{{"Lip13a", 1}, {"Lip13b", 1}};
    add({{"Lip09", 1}}, lipid, 0.267, 0.1);
    add({{"Lip20", 1}}, lipid, 0.15, 0.07);
    for (const auto& [name, mean, sd] : {std::tuple{"MM20", 1.5, 0.375},
                                         {"MM12", 0.3, 0.1},
                                         {"MM14", 0.75, 0.45},
                                         {"MM17", 0.375, 0.3},
                                         {"MM26", 0.6, 0.4},
                                         {"MM32", 0.25, 0.15},
                                         {"MM37", 0.9, 0.5},
                                         {"MM39", 0.6, 0.4}}) {
        add({{name, 1}}, {{"MM09", 1}}, mean, sd);
    }
    add({{"-CrCH2", 1}}, {{"Cr", 1}, {"PCr", 1}}, 0.1, 0.25);
    if (!of_metabolites) return;
    const Names big_three{{"NAA", 1}, {"NAAG", 1}, {"Cr", 1}, {"PCr", 1}, {"GPC", 3}, {"PCho", 3}, {"Cho", 3}};
    for (const auto& [name, share] : {std::pair{"Asp", 0.05},
                                      {"GABA", 0.03},
                                      {"Gly", 0.04},
                                      {"Glc", 0.03},
                                      {"sIns", 0.01},
                                      {"Asc", 0.04},
                                      {"PE", 0.05},
                                      {"Tau", mhz < 190 ? 0.05 : 0.15}}) {
        add({{name, 1}}, big_three, share, share);
    }
    // Pairs that overlap almost completely; the priors decide little more than how their sum is split.
    add({{"NAAG", 1}}, {{"NAA", 1}}, 0.15, 0.15);
    add({{"PCr", 1}}, {{"Cr", 1}, {"PCr", 1}}, 0.5, 0.15);
    add({{"PCho", 1}}, {{"GPC", 1}, {"PCho", 1}}, 0.4, 0.25);
}

void addSums(const Basis& basis, Ingredients& ingredients) {
    using Sum = std::pair<const char*, std::vector<const char*>>;
    std::vector<std::string> spelt;
    for (const auto& [name, members] : {Sum{"tNAA", {"NAA", "NAAG"}}, Sum{"tCr", {"Cr", "PCr"}},
                                        Sum{"tCho", {"GPC", "PCho", "Cho"}}, Sum{"Glx", {"Glu", "Gln"}}}) {
        std::vector<Index> indices;
        std::vector<std::string> names;
        for (const char* member : members) {
            const auto index = ingredients.indexOf(member);
            if (!index) continue;
            indices.push_back(*index);
            names.push_back(ingredients.list[*index].name);
        }
        if (indices.empty() || ingredients.indexOf(name)) continue;
        ingredients.sums.emplace_back(name, indices);
        spelt.push_back(name + (" = " + join(names, " + ")));
        // One choline entry often stands for them all, but PCr, NAAG or Gln alone suggests a name that was not
        // recognised.
        const auto is_first = [first = members[0]](const BasisEntry& entry) {
            return canonicalMetabolite(entry.name) == first;
        };
        if (members.size() == 2 && !ingredients.indexOf(members[0]) && std::ranges::none_of(basis.entries, is_first))
            ingredients.warnings.push_back(
                say("The basis has no entry named {0}, so {1}. If it has one under another name, rename it.",
                    members[0], spelt.back()));
    }
    if (!spelt.empty()) ingredients.assumptions.push_back(say("Sums: {0}.", join(spelt, "; ")));
}

}  // namespace

std::optional<Index> Ingredients::indexOf(std::string_view metabolite) const {
    for (const std::string part : {"", "_CH3", "_acetyl", "_trimethyl"}) {
        for (Index k = 0; k < std::ssize(list); ++k) {
            const std::string& name = list[k].name;
            if (name.ends_with(part) && canonicalMetabolite(name.substr(0, name.size() - part.size())) == metabolite)
                return k;
        }
    }
    return std::nullopt;
}

Ingredients prepareIngredients(const Basis& original, const MetaboliteSettings& settings,
                               const Acquisition& acquisition, Index points) {
    validate(original);
    if (!(settings.shift_sd_ppm >= 0 && settings.damping_sd_hz >= 0))
        throw Error(say("The SDs of the priors must not be negative."));
    Ingredients ingredients;
    Basis basis = adapted(original, acquisition, points);
    reportMismatch(original, acquisition, ingredients);
    ingredients.assumptions.push_back(say("Basis: {0}.", basis.description.empty() ? basis.name : basis.description));
    const bool protons = acquisition.nucleus == "1H";
    if (basis.linewidth_hz) {
        ingredients.per_proton = 1;
        ingredients.linewidth_hz = *basis.linewidth_hz;
    } else if (protons) {
        calibrate(basis, original, ingredients);
    }

    const auto omitted = [&](const std::string& name) { return std::ranges::count(settings.omitted, name) > 0; };
    const double damping_sd_hz = settings.damping_sd_hz * std::sqrt(acquisition.mhz / 125);
    bool measured = false;
    for (BasisEntry& entry : basis.entries) {
        if (omitted(entry.name) || (entry.macromolecule && settings.macromolecules != Background::automatic)) continue;
        measured = measured || entry.macromolecule;
        // A measured background has a line shape of its own already, so its width is held only loosely.
        ingredients.list.push_back({entry.name, std::move(entry.samples), !entry.macromolecule,
                                    (entry.macromolecule ? 2 : 1) * settings.shift_sd_ppm, 0,
                                    (entry.macromolecule ? 10 : 1) * damping_sd_hz});
    }
    if (ingredients.list.empty()) throw Error(say("Every entry of the basis is switched off."));
    if (protons) {
        // Water suppression, and a shorter T2, take more from creatine's methylene than from its methyl.
        if (const auto creatine = ingredients.indexOf("Cr");
            creatine && ingredients.per_proton && !ingredients.list[*creatine].name.ends_with("_CH3")) {
            ingredients.list.push_back(
                {"-CrCH2",
                 -2 * *ingredients.per_proton * voigtLine(acquisition, points, 3.92, ingredients.linewidth_hz), false,
                 settings.shift_sd_ppm, 0, damping_sd_hz});
        }
        addBroadSignals(settings.macromolecules != Background::none && !measured, settings.lipids, acquisition, points,
                        ingredients);
        std::erase_if(ingredients.list, [&](const Ingredient& ingredient) { return omitted(ingredient.name); });
        addRatioPriors(settings.ratio_priors, acquisition.mhz, ingredients);
    }
    for (const std::string& name : settings.omitted) {
        if (original.find(name) != nullptr || std::ranges::count(broadSignals(), name, &Broad::name) > 0 ||
            name == "-CrCH2")
            continue;
        const std::string complaint = say("The basis has no entry named {0}, so it cannot be left out.", name);
        // Saved recipes may hold any name that begins like a simulated signal's.
        if (!name.starts_with("MM") && !name.starts_with("Lip")) throw Error(complaint);
        ingredients.warnings.push_back(complaint);
    }

    addSums(original, ingredients);
    return ingredients;
}

}  // namespace residua
