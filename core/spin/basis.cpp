#include "core/spin/basis.h"

#include "core/base/message.h"
#include "core/base/text.h"
#include "core/signal/fourier.h"
#include "core/signal/line_shape.h"
#include "core/signal/resample.h"

namespace residua {

const BasisEntry* Basis::find(std::string_view entry) const {
    const auto found = std::ranges::find(entries, entry, &BasisEntry::name);
    return found == entries.end() ? nullptr : &*found;
}

Fid Basis::fid(const BasisEntry& entry) const {
    Fid fid{entry.scale * entry.samples, acquisition};
    if (entry.shift_ppm != 0)
        fid.samples.array() *= voigtLine(acquisition, fid.size(), acquisition.centre_ppm + entry.shift_ppm, 0).array();
    return fid;
}

void validate(const Basis& basis) {
    if (basis.entries.empty() || basis.entries.size() > kMostBasisEntries) {
        throw Error(say("The basis has {0} entries; it takes from 1 to {1}.", basis.entries.size(), kMostBasisEntries));
    }
    if (!(basis.acquisition.mhz > 0 && basis.acquisition.dwell_s > 0 && basis.acquisition.dwell_s < 1) ||
        basis.points() < 16) {
        throw Error(say("The basis does not give its frequency, bandwidth and length. Export it again."));
    }
    for (const BasisEntry& entry : basis.entries) {
        if (trim(entry.name).empty()) throw Error(say("An entry of the basis has no name. Give it one."));
        if (basis.find(entry.name) != &entry)
            throw Error(say("The basis holds {0} twice. Rename or remove one.", entry.name));
        if (entry.samples.size() != basis.points() || !entry.samples.allFinite() || entry.samples.isZero(0) ||
            entry.scale == 0) {
            throw Error(
                say("The basis entry {0} is empty, cut short or not finite. Replace or remove it.", entry.name));
        }
    }
}

bool isMacromoleculeName(std::string_view name) {
    const std::string lower = lowered(name);
    return lower.starts_with("mac") || lower.starts_with("mm");
}

Basis adapted(const Basis& basis, const Acquisition& acquisition, Index points) {
    const Acquisition& own = basis.acquisition;
    if (own.nucleus != acquisition.nucleus)
        throw Error(say("The basis is for {0}, but the data are {1}.", own.nucleus, acquisition.nucleus));
    const double ratio = acquisition.mhz / own.mhz;
    if (std::abs(ratio - 1) > 0.1) {
        throw Error(say("The basis is for {0:.1f} MHz, but the data are at {1:.1f} MHz. Simulate one for this field.",
                        own.mhz, acquisition.mhz));
    }
    const Resampler resample((acquisition.start_s * ratio - own.start_s) / own.dwell_s,
                             acquisition.dwell_s * ratio / own.dwell_s, points);
    const VectorXcd recentre = voigtLine(acquisition, points, own.centre_ppm, 0);
    Basis result{basis.name, acquisition, {}, basis.linewidth_hz, basis.description};
    result.acquisition.echo_s = own.echo_s;
    if (result.linewidth_hz) *result.linewidth_hz *= ratio;
    for (const BasisEntry& entry : basis.entries) {
        result.entries.push_back({entry.name, resample(basis.fid(entry).samples).cwiseProduct(recentre), 0, 1,
                                  entry.macromolecule, entry.origin});
    }
    return result;
}

void addEntry(Basis& basis, BasisEntry entry, const Acquisition& acquisition) {
    if (basis.entries.empty()) {
        basis.acquisition = acquisition;
    } else {
        if (std::abs(basis.acquisition.mhz / acquisition.mhz - 1) > 0.1)
            throw Error(
                say("The spectrum is from {0:.1f} MHz, but the basis is for {1:.1f} MHz. Use one from this field.",
                    acquisition.mhz, basis.acquisition.mhz));
        entry = adapted({.acquisition = acquisition, .entries = {entry}}, basis.acquisition, basis.points()).entries[0];
        const Bins bins(basis.acquisition, basis.points(), {0.5, 4.2});
        std::vector<double> sizes;
        for (const BasisEntry& other : basis.entries) sizes.push_back(bins.of(other.samples).norm());
        if (const double size = bins.of(entry.samples).norm(); entry.macromolecule && size > 0)
            entry.samples *= median(sizes) / size;
    }
    basis.entries.push_back(std::move(entry));
    validate(basis);
}

}  // namespace residua
