#include "core/base/message.h"
#include "core/metabolites/model/components.h"
#include "core/signal/line_shape.h"
#include "core/spin/spin_system.h"

namespace residua {
namespace {

/// At the width of lines in vivo, an entry that correlates this well with another takes part of its signal.
constexpr double kLikeEntryWidthPpm = 0.08, kLikeEntryCorrelation = 0.8;

bool isKnownName(const std::string& name) {
    const std::size_t part = name.find('_');
    const auto known =
        std::ranges::find(builtInMetabolites(), canonicalMetabolite(name.substr(0, part)), &Metabolite::name);
    return known != builtInMetabolites().end() &&
           (part == std::string::npos ||
            std::ranges::count(known->groups, name.substr(part + 1), &SpinGroup::name) > 0);
}

}  // namespace

void checkEntryNames(const Acquisition& acquisition, Ingredients& ingredients) {
    for (const Ingredient& entry : ingredients.list) {
        if (entry.name.ends_with(" (2)")) {
            const std::string plain = entry.name.substr(0, entry.name.rfind(' '));
            ingredients.findings.push_back(
                {"entry_doubled",
                 Weight::check,
                 say("The basis holds {0} twice; the second is fitted as {1}.", plain, entry.name),
                 say("Rename or remove one."),
                 {plain, entry.name}});
        }
        const auto counts = [&](const auto& sum) {
            return std::ranges::count(sum.second, &entry - ingredients.list.data()) > 0;
        };
        if (!entry.metabolite || isKnownName(entry.name) || std::ranges::any_of(ingredients.sums, counts)) continue;
        const VectorXcd width =
            voigtLine(acquisition, entry.samples.size(), acquisition.centre_ppm, kLikeEntryWidthPpm * acquisition.mhz);
        const VectorXcd own = entry.samples.cwiseProduct(width).normalized();
        for (const auto& [sum, members] : ingredients.sums) {
            const auto alike = [&](Index k) {
                return ingredients.list[k].samples.cwiseProduct(width).normalized().dot(own).real() >
                       kLikeEntryCorrelation;
            };
            if (const auto member = std::ranges::find_if(members, alike); member != members.end())
                ingredients.findings.push_back({"entry_unrecognised", sum == "tCr" ? Weight::do_not_use : Weight::check,
                                                say("The entry {0} looks like {1}, but is not counted in {2}.",
                                                    entry.name, ingredients.list[*member].name, sum),
                                                say("Give it its usual name (basis --rename), or leave it out.")});
        }
    }
}

}  // namespace residua
