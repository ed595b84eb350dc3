#include "core/edited/scheme.h"

#include <fmt/ranges.h>
#include <nlohmann/json.hpp>
#include <numeric>

#include "core/base/job.h"
#include "core/base/text.h"
#include "core/process/tools/hsvd.h"
#include "core/process/tools/registration.h"
#include "core/scan/landmarks.h"

namespace residua {
namespace {

/// Where the usual protocols put their pulses.
constexpr double kGabaPulsePpm = 1.9, kGshPulsePpm = 4.56, kIdlePulsePpm = 7.5, kMirrorPulsePpm = 1.5;
constexpr double kHerculesOnPpm = 4.58, kHerculesOffPpm = 4.18;
/// A pulse this near to one of those places counts as being there.
constexpr double kSamePulsePpm = 0.15;
/// A pulse leaves far less of NAA, or of water, than 1 over this.
constexpr double kErasedNaaFactor = 1.5, kErasedWaterFactor = 2.5;
/// Sub-spectra are aligned on creatine and choline, which no protocol edits much.
constexpr PpmRange kUneditedRange{2.85, 3.35};
constexpr double kSubSpectraReachPpm = 0.12;
constexpr PpmRange kSubSpectrumWater{4.35, 5};
constexpr Index kSubSpectrumWaterLines = 20;

using Flags = std::vector<bool>;

/// The half of the sub-spectra in which a landmark is erased; empty if there is no such half.
Flags erasedIn(const std::vector<Landmarks>& marks, double Landmarks::*landmark, double factor) {
    std::vector<double> heights;
    for (const Landmarks& one : marks) heights.push_back(one.*landmark / one.creatine);
    std::vector<double> sorted = heights;
    std::ranges::sort(sorted);
    const double tall = sorted[sorted.size() / 2];
    Flags erased;
    if (!(tall > factor * sorted[sorted.size() / 2 - 1])) return erased;
    for (const double height : heights) erased.push_back(height < tall);
    return erased;
}

std::vector<std::string> conditionsOf(const Dataset& data) {
    for (const Dimension& dimension : data.dimensions) {
        if (dimension.size == data.count() && dimension.labels.contains("EditCondition"))
            return dimension.labels.at("EditCondition");
    }
    return {};
}

/// Fills in the pulses if the header gives the place of every one.
void readPulses(const Dataset& data, EditingScheme& scheme) {
    using nlohmann::json;
    if (!data.details.contains("EditPulse")) return;
    const json pulses = json::parse(data.details.at("EditPulse"), nullptr, false);
    std::vector<std::vector<double>> places;
    for (const std::string& condition : conditionsOf(data)) {
        if (!pulses.is_object() || !pulses.contains(condition) || !pulses[condition].is_object()) return;
        const json offset = pulses[condition].value("PulseOffset", json());
        std::vector<double>& own = places.emplace_back();
        for (const json& value : offset.is_array() ? offset : json::array({offset})) {
            if (value.is_number()) own.push_back(value);
        }
        if (own.empty()) own = {kIdlePulsePpm};
        if (const json duration = pulses[condition].value("PulseDuration", json());
            duration.is_number() && duration > 0)
            scheme.duration_ms = 1e3 * duration.get<double>();
    }
    if (!places.empty() && std::ranges::count(places, places[0]) == 1) scheme.pulses_ppm = places;
}

Flags withPulseAt(const EditingScheme& scheme, double ppm) {
    Flags flags;
    for (const auto& own : scheme.pulses_ppm)
        flags.push_back(std::ranges::any_of(own, [&](double band) { return std::abs(band - ppm) < kSamePulsePpm; }));
    return 2 * std::ranges::count(flags, true) == std::ssize(flags) ? flags : Flags();
}

Flags labelledOn(const Dataset& data) {
    Flags on;
    for (const std::string& condition : conditionsOf(data)) on.push_back(lowered(condition) == "on");
    return on.size() == 2 && on[0] != on[1] ? on : Flags();
}

void inferPair(const Dataset& data, EditingProtocol protocol, const Flags& naa, const Flags& water,
               EditingScheme& scheme) {
    using enum EditingProtocol;
    if (protocol == hermes || protocol == hercules)
        throw Error(say("This protocol has four sub-spectra, and the data have two."));
    const bool chosen = protocol != automatic;
    if (!chosen && naa.empty() && water.empty())
        throw Error(
            say("Neither NAA nor water tells what these sub-spectra edit, and the header names no pulses. Choose the "
                "protocol (fit --protocol)."));
    if (!chosen) protocol = naa.empty() ? gsh : gaba;
    const Flags& seen = protocol == gsh ? water : naa;
    const Flags on = seen.empty() ? labelledOn(data) : seen;
    if (on.empty())
        throw Error(say("Neither the header nor the spectra tell which sub-spectrum is ON. Check the protocol."));
    for (const bool is_on : on)
        scheme.pulses_ppm.push_back({is_on                       ? (protocol == gsh ? kGshPulsePpm : kGabaPulsePpm)
                                     : protocol == mm_suppressed ? kMirrorPulsePpm
                                                                 : kIdlePulsePpm});
    if (!chosen && protocol == gaba && data.acquisition.echo_s.value_or(0) > kLongEditingEchoS)
        scheme.findings.push_back(
            {"suppression_unknown", Weight::check,
             say("At this echo time the macromolecules are often suppressed, which the spectra do not show."),
             say("Choose the protocol (fit --protocol).")});
}

void inferPulses(const Dataset& data, EditingProtocol protocol, EditingScheme& scheme) {
    std::vector<Landmarks> marks;
    for (const Fid& fid : data.fids()) marks.push_back(landmarksOf(fid));
    const Flags naa = erasedIn(marks, &Landmarks::naa, kErasedNaaFactor);
    const Flags water = erasedIn(marks, &Landmarks::water, kErasedWaterFactor);
    if (data.count() == 2) {
        inferPair(data, protocol, naa, water, scheme);
    } else {
        if (protocol != EditingProtocol::automatic && protocol != EditingProtocol::hermes &&
            protocol != EditingProtocol::hercules)
            throw Error(say("This protocol has two sub-spectra, and the data have four."));
        if (naa.empty() || water.empty())
            throw Error(
                say("NAA and water do not tell these four sub-spectra apart as those of HERMES or HERCULES. Give a "
                    "header with EditPulse."));
        const bool hercules = protocol == EditingProtocol::hercules ||
                              (protocol == EditingProtocol::automatic &&
                               lowered(data.acquisition.sequence).find("herc") != std::string::npos);
        for (std::size_t k = 0; k < naa.size(); ++k) {
            auto& own = scheme.pulses_ppm.emplace_back();
            if (water[k] || hercules)
                own.push_back(!hercules ? kGshPulsePpm : water[k] ? kHerculesOnPpm : kHerculesOffPpm);
            if (naa[k]) own.push_back(kGabaPulsePpm);
            if (own.empty()) own.push_back(kIdlePulsePpm);
        }
    }
    std::vector<std::string> places;
    for (const auto& own : scheme.pulses_ppm) places.push_back(fmt::format("{}", fmt::join(own, " + ")));
    scheme.findings.push_back(
        {"editing_inferred", Weight::note,
         say("By their NAA and water, the sub-spectra were edited at {0} ppm, in that order.", join(places))});
}

Contrast contrastOf(std::string name, const Flags& on) {
    Contrast contrast{std::move(name), {}};
    for (const bool is_on : on) contrast.weights.push_back((is_on ? 1 : -1) / real(on.size()));
    return contrast;
}

}  // namespace

EditingScheme schemeOf(const Dataset& data, const EditedSettings& settings) {
    if (data.voxels() > 1 || data.acquisition.nucleus != "1H" || (data.count() != 2 && data.count() != 4))
        throw Error(
            say("An edited fit takes two or four 1H sub-spectra of one voxel, and these data hold {0} spectra. Other "
                "schemes can be exported from the workbench (File > Export > Processed data).",
                data.count()));
    EditingScheme scheme;
    readPulses(data, scheme);
    if (settings.protocol != EditingProtocol::automatic) scheme.pulses_ppm.clear();
    if (scheme.pulses_ppm.empty()) inferPulses(data, settings.protocol, scheme);
    if (settings.swapped && data.count() != 2) throw Error(say("Only two sub-spectra can be swapped."));
    if (settings.swapped) {
        std::swap(scheme.pulses_ppm[0], scheme.pulses_ppm[1]);
        scheme.findings.push_back({"editing_swapped", Weight::note, say("ON and OFF are swapped by hand.")});
    }
    const Flags gaba = withPulseAt(scheme, kGabaPulsePpm);
    const Flags gsh = withPulseAt(scheme, kGshPulsePpm);
    scheme.suppresses_macromolecules = !withPulseAt(scheme, kMirrorPulsePpm).empty();
    scheme.contrasts = {contrastOf(say("Sum"), Flags(data.count(), true))};
    if (!gaba.empty()) scheme.contrasts.emplace_back(contrastOf(say("{0} difference", "GABA"), gaba)).edits_gaba = true;
    if (!gsh.empty()) scheme.contrasts.emplace_back(contrastOf(say("{0} difference", "GSH"), gsh)).edits_gsh = true;
    const bool orthogonal =
        scheme.contrasts.size() == 3 &&
        std::abs(std::inner_product(scheme.contrasts[1].weights.begin(), scheme.contrasts[1].weights.end(),
                                    scheme.contrasts[2].weights.begin(), 0.0)) < 1e-9;
    if (data.count() == 2 ? scheme.contrasts.size() != 2 : !orthogonal)
        throw Error(
            say("Only editing of GABA at 1.9 ppm and of GSH at 4.56 ppm can be fitted, and these pulses lie at {0} "
                "ppm. The sub-spectra can be exported from the workbench (File > Export > Processed data).",
                fmt::format("{}", scheme.pulses_ppm)));
    for (std::size_t k = 0; k < scheme.pulses_ppm.size(); ++k)
        scheme.labels.push_back(data.count() == 2   ? (scheme.isOn(k) ? "ON" : "OFF")
                                : gaba[k] && gsh[k] ? "GABA + GSH"
                                : gaba[k]           ? "GABA"
                                : gsh[k]            ? "GSH"
                                                    : "OFF");
    return scheme;
}

std::vector<Fid> alignedSubSpectra(const Dataset& data, const EditingScheme& scheme) {
    std::vector<Fid> parts = data.fids();
    parallelFor(parts.size(),
                [&](std::size_t k) { parts[k] = removeRange(parts[k], kSubSpectrumWater, kSubSpectrumWaterLines); });
    const Fid reference = parts[scheme.firstOff()];
    const Registrar registrar(reference, kUneditedRange, kSubSpectraReachPpm * reference.acquisition.mhz);
    for (Fid& part : parts) part = registrar(part.samples).undo(part);
    return parts;
}

std::vector<Fid> adjustedByHand(std::vector<Fid> parts, const EditingScheme& scheme, const EditedSettings& settings) {
    const Registration opposite{-settings.shift_hz, std::polar(1.0, -settings.phase_deg * kDegree)};
    for (std::size_t k = 0; k < parts.size(); ++k) {
        if (scheme.isOn(k)) parts[k] = opposite.undo(parts[k]);
    }
    return parts;
}

Fid combine(const std::vector<Fid>& parts, const Contrast& contrast) {
    Fid sum{VectorXcd::Zero(parts.at(0).size()), parts[0].acquisition};
    for (std::size_t k = 0; k < parts.size(); ++k) sum.samples += contrast.weights.at(k) * parts[k].samples;
    return sum;
}

}  // namespace residua
