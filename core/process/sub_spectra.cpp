#include "core/base/message.h"
#include "core/base/text.h"
#include "core/data/columns.h"
#include "core/process/transients.h"
#include "core/scan/description.h"
#include "core/scan/landmarks.h"

namespace residua {
namespace {

/// An editing pulse at 1.9 ppm leaves far less of NAA than 1 over this.
constexpr double kNaaWhenOff = 1.5;

std::shared_ptr<Dataset> subSpectrum(const Dataset& data, Index member) {
    const Along parts(data, "DIM_EDIT");
    return parts.collapse(data, [&](Index) -> Eigen::VectorXcf { return Eigen::VectorXcf::Unit(parts.size, member); });
}

Index offSpectrum(const Dataset& data) {
    const Along parts(data, "DIM_EDIT");
    if (parts.size == 1)
        throw Error(say("This needs two sub-spectra in a dimension for editing, ISIS or metabolite cycling."));
    const auto& labels = data.dimensions[parts.position].labels;
    for (Index k = 0; labels.contains("EditCondition") && k < parts.size; ++k) {
        if (lowered(labels.at("EditCondition")[k]) == "off") return k;
    }
    if (parts.size == 2) {
        const double first_over_second =
            landmarksOf(*subSpectrum(data, 0)).naa / landmarksOf(*subSpectrum(data, 1)).naa;
        if (first_over_second > kNaaWhenOff) return 0;
        if (first_over_second < 1 / kNaaWhenOff) return 1;
    }
    throw Error(
        say("Neither the header nor NAA tells which of the {0} sub-spectra is OFF. In the workbench, switch this step "
            "off and choose it under Spectrum.",
            parts.size));
}

void takeOffSpectrum(Signals& io) {
    const Index count = io.data->sizeOf("DIM_EDIT");
    const Index member = offSpectrum(*io.data);
    for (auto* reference : io.references()) {
        if ((*reference)->sizeOf("DIM_EDIT") == count) *reference = subSpectrum(**reference, member);
    }
    const auto off = subSpectrum(*io.data, member);
    markEditing(*off, Editing::off);
    io.data = off;
}

}  // namespace

void combineSubSpectra(Signals& io, const SubSpectraStep& step) {
    if (step.combination == Combination::off) return takeOffSpectrum(io);
    // Localisation comes first and editing last, whatever the order of the dimensions.
    std::string tag;
    for (const char* each : {"DIM_EDIT", "DIM_METCYCLE", "DIM_ISIS"}) {
        if (io.data->sizeOf(each) > 1) tag = each;
    }
    const Along parts(*io.data, tag);
    if (parts.size != 2)
        throw Error(say("This needs two sub-spectra in a dimension for editing, ISIS or metabolite cycling."));
    const auto& labels = io.data->dimensions[parts.position].labels;
    const float sign = labels.contains("EditCondition") && lowered(labels.at("EditCondition")[1]) == "on" ? -1 : 1;
    const auto mixed = [&](const Dataset& data, float second) {
        return Along(data, tag).collapse(data, [&](Index) -> Eigen::VectorXcf {
            return Eigen::Vector2cf(0.5F, second / 2) * (second < 0 ? sign : 1);
        });
    };
    const auto sum = mixed(*io.data, 1);
    const auto difference = mixed(*io.data, -1);
    // What ISIS and metabolite cycling cancel is the larger part, whichever way the receiver's phase was cycled.
    const bool subtract = step.combination == Combination::automatic
                              ? tag == "DIM_EDIT" || difference->samples.norm() < sum->samples.norm()
                              : step.combination == Combination::difference;
    if (tag == "DIM_EDIT") markEditing(subtract ? *difference : *sum, subtract ? Editing::difference : Editing::mixed);
    io.data = subtract ? difference : sum;
    for (auto* reference : io.references()) {
        if ((*reference)->sizeOf(tag) != 2) continue;
        const bool larger_difference = mixed(**reference, -1)->samples.norm() > mixed(**reference, 1)->samples.norm();
        *reference = mixed(**reference, (tag == "DIM_ISIS" ? subtract : larger_difference) ? -1 : 1);
    }
    if (!io.water && tag == "DIM_METCYCLE") io.water = subtract ? sum : difference;
}

void separateSubSpectra(Signals& io, const SeparateStep& step) {
    const Along repeats(*io.data, "DIM_DYN");
    if (step.cycle < 2 || repeats.size < step.cycle)
        throw Error(say("Separating {0} sub-spectra needs at least as many transients, and there are {1}.", step.cycle,
                        repeats.size));
    const Index cycles = repeats.size / step.cycle;
    if (repeats.size % step.cycle != 0)
        io.findings.push_back({"incomplete_cycle", Weight::check,
                               say("The last set of sub-spectra is incomplete, and is left out."),
                               say("Check the length of the cycle.")});
    std::vector<Index> order(cycles * step.cycle);
    for (Index k = 0; k < std::ssize(order); ++k) order[k % step.cycle * cycles + k / step.cycle] = k;
    const auto data = repeats.keep(*io.data, order);
    const auto place = data->dimensions.begin() + static_cast<Index>(repeats.position);
    *place = {"DIM_EDIT", step.cycle};
    if (cycles > 1) data->dimensions.insert(place, {"DIM_DYN", cycles});
    io.data = data;
}

}  // namespace residua
