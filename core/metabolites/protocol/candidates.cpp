#include "core/metabolites/protocol/candidates.h"

#include "core/metabolites/fitter.h"
#include "core/metabolites/protocol/header_basis.h"
#include "core/process/tools/automatic.h"

namespace residua {
namespace {

/// A probe keeps at least this bandwidth, and this many cycles of 1 ppm: more would only cost time.
constexpr double kProbeBandPpm = 15, kProbeCycles = 130;
/// Misfits are correlated between neighbouring points, so each counts this many times less than noise would; and less
/// again by the fourth power of the best residual over the noise, since the rest is then the fault of every candidate.
constexpr double kTempering = 2;
/// The share of the progress that the simulations take.
constexpr double kSimulationProgress = 0.6;
/// A ratio is compared between candidates only if it stands out by this much.
constexpr double kComparedRatioSds = 3;

Fid shortened(Fid fid) {
    const auto factor = static_cast<int>(fid.acquisition.bandwidthHz() / fid.acquisition.mhz / kProbeBandPpm);
    if (factor > 1 && fid.size() > 64 * factor) fid = decimated(std::move(fid), factor);
    const auto enough = static_cast<Index>(kProbeCycles / fid.acquisition.mhz / fid.acquisition.dwell_s);
    fid.samples.conservativeResize(std::min(fid.size(), std::max<Index>(enough, 2048)));
    return fid;
}

MetaboliteSettings settingsFor(const Candidate& candidate, const MetaboliteSettings& given) {
    return {.sample = given.sample,
            .sequence = candidate.sequence,
            .pulses = candidate.pulses,
            .echo_ms = candidate.echo_ms,
            .repetition_ms = given.repetition_ms,
            .mixing_ms = given.mixing_ms,
            .water = given.water};
}

/// The echo times of one sequence are simulated together, with the pulses of the longest that fit into the shortest.
std::vector<BasisPtr> basesFor(const std::vector<Candidate>& candidates, const Fid& like,
                               const MetaboliteSettings& given, const Job& job) {
    std::vector<BasisPtr> bases(candidates.size());
    for (std::size_t first = 0; first < candidates.size(); ++first) {
        if (bases[first]) continue;
        std::vector<std::size_t> members;
        std::vector<double> echoes_ms;
        for (std::size_t k = first; k < candidates.size(); ++k) {
            if (candidates[k].sequence != candidates[first].sequence ||
                candidates[k].pulses != candidates[first].pulses)
                continue;
            members.push_back(k);
            echoes_ms.push_back(candidates[k].echo_ms);
        }
        MetaboliteSettings settings = settingsFor(candidates[first], given);
        settings.echo_ms = std::ranges::min(echoes_ms);
        const Acquisition acquisition = withOverrides(like.acquisition, settings);
        if (members.size() == 1) {
            bases[first] = simulatedBasis(acquisition, like.size(), settings, job);
            continue;
        }
        std::vector<Basis> made = simulateBases(simulationOfScan(acquisition, like.size(), settings), echoes_ms, job);
        for (std::size_t k = 0; k < members.size(); ++k)
            bases[members[k]] = std::make_shared<Basis>(std::move(made[k]));
    }
    return bases;
}

/// Akaike's criterion with the noise's size left free, so that a limp baseline buys nothing.
double misfitOf(const FitResult& fit, const Fid& data, PpmRange range) {
    const double span_ppm = range.high_ppm - range.low_ppm;
    const double rows = 2 * real(Bins(data.acquisition, data.size(), range).size());
    return rows * std::log(fit.residual_sum_of_squares) + 4 * span_ppm * fit.overall("baseline_per_ppm");
}

}  // namespace

double Candidate::overall(const char* quantity) const {
    double sum = 0;
    for (const FitResult& fit : fits) sum += fit.overall(quantity);
    return sum / real(fits.size());
}

void fitCandidates(std::vector<Candidate>& candidates, const std::vector<Probe>& probes,
                   const MetaboliteSettings& given, const Job& job) {
    std::vector<Fid> spectra;
    for (const Probe& probe : probes) spectra.push_back(shortened(probe.data));
    const std::vector<BasisPtr> bases = basesFor(candidates, spectra.at(0), given, job.part(0, kSimulationProgress));
    std::vector<double> misfits(candidates.size());
    parallelFor(
        candidates.size(),
        [&](std::size_t k) {
            MetaboliteSettings settings = settingsFor(candidates[k], given);
            settings.basis = bases[k];
            for (std::size_t p = 0; p < probes.size(); ++p) {
                const std::optional<Fid>& water = probes[p].water;
                const MetaboliteFitter fitter(spectra[p].acquisition, spectra[p].size(), settings);
                FitResult& fit = candidates[k].fits.emplace_back(
                    fitter.fit(spectra[p], water ? &*water : nullptr,
                               {.components = false, .rivals = false, .firm = false}, job.silent()));
                misfits[k] += misfitOf(fit, spectra[p], settings.range) / real(probes.size());
                fit.curves = {};
            }
        },
        job.part(kSimulationProgress, 1));
    const auto least = std::ranges::min_element(misfits);
    const double excess = std::max(1.0, candidates[least - misfits.begin()].overall("residual_to_noise"));
    for (std::size_t k = 0; k < candidates.size(); ++k)
        candidates[k].cost += (misfits[k] - *least) / (kTempering * square(square(excess)));
}

const Candidate& bestOf(const std::vector<Candidate>& candidates) {
    return *std::ranges::min_element(candidates, {}, &Candidate::cost);
}

void addEchoTimes(std::vector<Candidate>& candidates, const std::vector<double>& echoes_ms,
                  const std::vector<Probe>& probes, const MetaboliteSettings& given, const Job& job) {
    if (echoes_ms.empty()) return;
    const Candidate& best = bestOf(candidates);
    // The best is fitted again, to tie the costs.
    std::vector<Candidate> more{{best.sequence, best.echo_ms, best.pulses}};
    for (const double echo_ms : echoes_ms) more.push_back({best.sequence, echo_ms, best.pulses});
    fitCandidates(more, probes, given, job);
    const double offset = best.cost - more[0].cost;
    for (std::size_t k = 1; k < more.size(); ++k) candidates.emplace_back(std::move(more[k])).cost += offset;
}

double yardstickOf(const FitResult& result, const std::string& quantity) {
    double largest = 0;
    for (const char* name : {"tNAA", "tCr", "tCho"}) {
        if (const Row* row = result.find(name, quantity)) largest = std::max(largest, row->value);
    }
    return largest;
}

std::pair<std::string, double> largestDifference(const Candidate& first, const Candidate& second) {
    std::pair<std::string, double> largest;
    for (const char* name : {"tNAA", "tCho", "Glu", "Ins"}) {
        double own = 0;
        double other = 0;
        for (std::size_t p = 0; p < first.fits.size(); ++p) {
            const Row* a = first.fits[p].find(name, "ratio");
            const Row* b = second.fits[p].find(name, "ratio");
            if (a == nullptr || b == nullptr || a->value < kComparedRatioSds * a->sd.value_or(0)) continue;
            own += a->value;
            other += b->value;
        }
        if (own > 0 && std::abs(other / own - 1) > std::abs(largest.second)) largest = {name, other / own - 1};
    }
    return largest;
}

}  // namespace residua
