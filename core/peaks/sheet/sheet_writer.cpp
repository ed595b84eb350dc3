#include <numeric>
#include <regex>

#include "core/base/csv.h"
#include "core/peaks/peak_model.h"
#include "core/peaks/sheet/constraint_text.h"
#include "core/peaks/sheet/sheet.h"

namespace residua {
namespace {

/// A multiplet as its lines: the first keeps the name and the constraints, and the others follow it.
std::vector<Peak> expandMultiplet(Peak first, const Acquisition& acquisition) {
    const std::vector<double> pattern = first.pattern;
    const double j_hz = first.j_hz.value;
    const auto lead = std::ranges::max_element(pattern) - pattern.begin();
    const double share = pattern[lead] / std::accumulate(pattern.begin(), pattern.end(), 0.0);
    const double shift_ppm = (real(lead) - real(pattern.size() - 1) / 2) * j_hz / acquisition.mhz;
    const auto transform = [](Constraint& c, double scale, double shift) {
        for (double* value : {&c.value, c.lower ? &*c.lower : nullptr, c.upper ? &*c.upper : nullptr}) {
            if (value != nullptr) *value = *value * scale + shift;
        }
    };
    transform(first.amplitude, share, 0);
    transform(first.ppm, 1, shift_ppm);
    std::vector<Peak> lines{first};
    for (Index k = 0; k < std::ssize(pattern); ++k) {
        if (k == lead) continue;
        Peak line{first.name + std::to_string(lines.size() + 1)};
        for (const Quantity quantity : kQuantities) line[quantity] = Constraint::following(first.name);
        if (first.shape.mode == Mode::fixed) line.shape = first.shape;
        line.amplitude.ratio = pattern[k] / pattern[lead];
        line.ppm.offset = real(k - lead) * j_hz;
        line.ppm.offset_in_hz = true;
        lines.push_back(std::move(line));
    }
    return lines;
}

std::string startCell(Constraint constraint, Quantity quantity) {
    if (constraint.mode != Mode::linked) return fmt::format("{}", constraint.value);
    constraint.lower = constraint.upper = std::nullopt;
    if (quantity == Quantity::phase) constraint.offset *= kDegree;
    const bool in_ppm = quantity == Quantity::ppm && constraint.offset != 0 && !constraint.offset_in_hz;
    return formatConstraint(constraint, 15) + (in_ppm ? "ppm" : "");
}

std::string boundsCell(const Constraint& constraint) {
    if (constraint.mode == Mode::fixed) return fmt::format("{}", constraint.value);
    if (!constraint.lower && !constraint.upper) return "";
    return (constraint.lower ? fmt::format("({}", *constraint.lower) : "") + ", " +
           (constraint.upper ? fmt::format("{})", *constraint.upper) : "");
}

/// Moves each peak behind those that it follows, as far as that is possible.
std::vector<Peak> linksPointingLeft(std::vector<Peak> peaks, std::vector<std::string>& notes) {
    for (auto next = peaks.begin(); next != peaks.end(); ++next) {
        const auto ready = std::find_if(next, peaks.end(), [&](const Peak& peak) {
            return std::ranges::all_of(kQuantities, [&](Quantity q) {
                return peak[q].mode != Mode::linked ||
                       std::ranges::find(peaks.begin(), next, peak[q].source, &Peak::name) != next;
            });
        });
        if (ready == peaks.end()) {
            notes.push_back(say("Some links have to point right, which Residua reads but pyAMARES does not."));
            break;
        }
        std::rotate(next, ready, ready + 1);
    }
    return peaks;
}

}  // namespace

EncodedSheet encodeSheet(const PeakSettings& settings, const Acquisition& acquisition) {
    EncodedSheet sheet;
    const PeakValues start = startingValues(settings, acquisition);
    const auto isMultiplet = [&](const std::string& name) {
        return settings.peaks[settings.indexOf(name).value_or(0)].pattern.size() > 1;
    };
    if (settings.background)
        sheet.notes.push_back(
            say("A sheet cannot hold the background. Switch it on again after importing (--background)."));
    if (settings.begin_ms != Constraint::fixedAt(0)) sheet.notes.push_back(say("A sheet cannot hold the begin time."));
    std::vector<Peak> lines;
    std::string common_phase;
    for (std::size_t k = 0; k < settings.peaks.size(); ++k) {
        Peak peak = settings.peaks[k];
        for (const Quantity quantity : kQuantities) {
            Constraint& c = peak[quantity];
            if (std::exchange(c.sd, std::nullopt) && c.mode == Mode::free)
                sheet.notes.push_back(
                    say("A sheet cannot hold the soft constraint on {0} {1}.", peak.name, keyOf(quantity)));
            const bool per_line = quantity == Quantity::amplitude || quantity == Quantity::ppm;
            if (c.mode != Mode::linked || (c.fitted == Fitted::nothing && c.formula.empty() &&
                                           !(per_line && (isMultiplet(peak.name) || isMultiplet(c.source)))))
                continue;
            c = {start(k, quantity)};
            sheet.notes.push_back(
                say("A sheet cannot hold the link of {0} {1}; it is written as free.", peak.name, keyOf(quantity)));
        }
        if (peak.pattern.size() > 1 && peak.j_hz.mode != Mode::fixed)
            sheet.notes.push_back(say("The J of {0} is written as fixed.", peak.name));
        peak.j_hz = Constraint::fixedAt(start(k, Quantity::coupling));
        // Fixed phases under a fitted overall phase are phases that move together.
        Constraint& phase = peak.phase_deg;
        if (phase.mode != Mode::linked) {
            phase.value += settings.phase_deg.value;
            if (phase.lower) *phase.lower += settings.phase_deg.value;
            if (phase.upper) *phase.upper += settings.phase_deg.value;
        }
        if (phase.mode == Mode::fixed && settings.phase_deg.mode == Mode::free && common_phase.empty()) {
            phase.mode = Mode::free;
            common_phase = peak.name;
        } else if (phase.mode == Mode::fixed && settings.phase_deg.mode == Mode::free) {
            phase = Constraint::following(common_phase);
            phase.offset =
                start(k, Quantity::phase) - start(settings.indexOf(common_phase).value_or(0), Quantity::phase);
        }
        static const std::regex plain_name("[A-Za-z_]+[0-9]*");
        if (!std::regex_match(peak.name, plain_name)) {
            sheet.notes.push_back(say(
                "pyAMARES will refuse the name {0}: it takes letters and _, with digits only at the end.", peak.name));
        }
        for (Peak& line : expandMultiplet(std::move(peak), acquisition)) lines.push_back(std::move(line));
    }
    for (Peak& line : lines) line.j_hz = Constraint::fixedAt(0);
    lines = linksPointingLeft(std::move(lines), sheet.notes);

    if (std::ranges::any_of(lines, [](const Peak& line) { return line.shape.mode == Mode::free; })) {
        sheet.text = std::string(kFitShapesComment) + "\n";
    }
    std::vector<std::string> names = namesOf(lines);
    names.insert(names.begin(), "Index");
    sheet.text += csvLine(names);
    for (const bool bounds : {false, true}) {
        sheet.text += (bounds ? "Bounds" : "Initial Values") + std::string(lines.size(), ',') + "\n";
        for (std::size_t k = 0; k < kSheetLabels.size(); ++k) {
            std::vector<std::string> cells{std::string(kSheetLabels[k])};
            for (const Peak& line : lines) {
                cells.push_back(bounds ? boundsCell(line[kQuantities[k]])
                                       : startCell(line[kQuantities[k]], kQuantities[k]));
            }
            sheet.text += csvLine(cells);
        }
    }
    return sheet;
}

}  // namespace residua
