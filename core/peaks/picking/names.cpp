#include "core/peaks/picking/names.h"

#include "core/base/message.h"
#include "core/peaks/picking/locating.h"
#include "core/peaks/presets.h"
#include "core/peaks/sheet/constraint_text.h"

namespace residua {
namespace {

struct KnownLine {
    std::string_view nucleus, name;
    double ppm, reach_ppm;
    int lines = 1;
    double j_hz = 0;
    double widest_ppm = kInfinity;
    bool needs_landmarks = false;  ///< Fat has a line there too.
    double narrowest_ppm = 0;
};

/// A broader 1H line is no metabolite, and a narrower one neither fat nor a macromolecule.
constexpr double kWidestMetabolitePpm = 0.13, kNarrowestBroadPpm = 0.02;

/// Of those that suit a line, the first names it. The sources are those of the presets.
constexpr auto kKnownLines = std::to_array<KnownLine>({
    {"1H", "NAA", 2.008, 0.03, 1, 0, kWidestMetabolitePpm},
    {"1H", "Cr", 3.027, 0.04, 1, 0, kWidestMetabolitePpm},
    {"1H", "Cho", 3.21, 0.035, 1, 0, kWidestMetabolitePpm},
    {"1H", "Cr_methylene", 3.92, 0.03, 1, 0, kWidestMetabolitePpm},
    {"1H", "sIns", 3.34, 0.015, 1, 0, kWidestMetabolitePpm, true},
    {"1H", "Ins", 3.55, 0.03, 1, 0, kWidestMetabolitePpm, true},
    {"1H", "Glx", 3.76, 0.03, 1, 0, kInfinity, true},
    {"1H", "Glu", 2.35, 0.03, 1, 0, kWidestMetabolitePpm, true},
    {"1H", "Lac", 1.315, 0.02, 2, 6.93, kWidestMetabolitePpm, true},

    {"1H", "MM09", 0.9, 0.06, 1, 0, kInfinity, true, kNarrowestBroadPpm},
    {"1H", "Lip13", 1.3, 0.08, 1, 0, kInfinity, false, kNarrowestBroadPpm},
    {"1H", "Lip09", 0.9, 0.08, 1, 0, kInfinity, false, kNarrowestBroadPpm},
    {"1H", "Water", 4.7, 0.15},
    {"31P", "PCr", 0, 0.4},
    {"31P", "GATP", -2.48, 0.35, 2, 16.3},
    {"31P", "AATP", -7.55, 0.25, 2, 16.3},
    {"31P", "BATP", -16.15, 0.6, 3, 16.3},
    {"31P", "NAD", -8.3, 0.2},
    {"31P", "UDPG", -9.75, 0.2},
    {"31P", "PE", 6.77, 0.25},
    {"31P", "PC", 6.24, 0.25},
    {"31P", "GPE", 3.5, 0.2},
    {"31P", "GPC", 2.95, 0.25},
    {"31P", "Pi", 4.7, 0.7},
    {"2H", "HDO", 4.75, 0.3},
    {"2H", "Glc", 3.8, 0.3},
    {"2H", "Glx", 2.35, 0.3},
    {"2H", "Lac", 1.35, 0.3},
    {"13C", "Pyr", 171, 0.8},
    {"13C", "Lac", 183.2, 0.8},
    {"13C", "Pyr_hydrate", 179.3, 0.8},
    {"13C", "Ala", 176.5, 0.8},
    {"13C", "Bic", 160.9, 0.8},
});

/// The preset whose peaks are the landmarks of each nucleus.
constexpr auto kLandmarkPresets = std::to_array<std::pair<std::string_view, std::string_view>>(
    {{"1H", "1H-brain"}, {"31P", "31P-muscle"}, {"2H", "2H"}, {"13C", "13C-pyruvate"}});

}  // namespace

PeakNamer::PeakNamer(const Fid& data) : acquisition_(data.acquisition) {
    for (const auto& [nucleus, preset] : kLandmarkPresets) {
        if (nucleus != acquisition_.nucleus) continue;
        const Located located = locatePeaks(data, peakPreset(preset));
        // So many lines crowd a 1H spectrum that two match by chance.
        landmarks_found_ = located.clear_peaks >= (nucleus == "1H" ? 3 : 2);
        if (landmarks_found_) reference_ppm_ = located.shift_ppm;
    }
}

Peak PeakNamer::operator()(const SeenLine& line, const PeakSettings& settings) const {
    for (const KnownLine& known : kKnownLines) {
        const double reach_ppm = known.reach_ppm + (known.lines - 1) * known.j_hz / 2 / acquisition_.mhz;
        if (known.nucleus != acquisition_.nucleus || std::abs(line.ppm - reference_ppm_ - known.ppm) > reach_ppm ||
            line.width_hz > known.widest_ppm * acquisition_.mhz ||
            line.width_hz < known.narrowest_ppm * acquisition_.mhz || (known.needs_landmarks && !landmarks_found_))
            continue;
        if (settings.indexOf(known.name)) break;
        return {.name = std::string(known.name),
                .j_hz = Constraint::fixedAt(known.j_hz),
                .pattern = parsePattern(std::to_string(known.lines))};
    }
    const std::string shift = fmt::format("{:.2f} ppm", line.ppm);
    std::string name = shift;
    for (int number = 2; settings.indexOf(name); ++number) name = fmt::format("{} ({})", shift, number);
    return {name};
}

}  // namespace residua
