#include "core/edited/simulated_scan.h"

#include "core/signal/line_shape.h"
#include "core/signal/noise.h"
#include "core/spin/simulate.h"

namespace residua {
namespace {

VectorXcd subSpectrumOf(const EditedSample& sample, const std::vector<double>& pulses_ppm, Acquisition& acquisition) {
    const std::map<std::string, double> millimolar{{"Asp", 2},
                                                   {"Cr", 4},
                                                   {"GABA", sample.gaba_mm},
                                                   {"Gln", 2.5},
                                                   {"Glu", 9.5},
                                                   {"GPC", 1.5},
                                                   {"GSH", sample.gsh_mm},
                                                   {"Ins", 6},
                                                   {"NAA", 11},
                                                   {"NAAG", 1.2},
                                                   {"PCr", 4}};
    SimulationSettings settings{
        .sequence = {.te_ms = sample.echo_ms, .editing = {pulses_ppm, {"gaussian", 15}, sample.echo_ms > 75 ? 62 : 82}},
        .points = 2048,
        .bandwidth_hz = 2000,
        .metabolites = {}};
    for (const auto& [name, amount] : millimolar) settings.metabolites.push_back(name);
    const Basis basis = simulateBasis(settings);
    acquisition = basis.acquisition;
    const auto line = [&](double ppm, double lorentz_hz, double gauss_hz) {
        return voigtLine(acquisition, basis.points(), ppm, lorentz_hz, gauss_hz);
    };
    const auto has = [&](double ppm) { return std::ranges::count(pulses_ppm, ppm) > 0; };
    VectorXcd sum = (has(4.56) ? 10 : 150) * line(4.68, 4, 0);
    for (const BasisEntry& entry : basis.entries) sum += millimolar.at(entry.name) * entry.samples;
    if (has(1.9)) sum += sample.coedited_mm * (1.85 * line(3.0, 3, 11) + 2.8 * line(0.92, 3, 9));
    return sum.cwiseProduct(0.75 * line(4.65, 2, 3.5) + 0.25 * line(4.675, 2, 3.5));
}

}  // namespace

Dataset simulateEdited(const EditedSample& sample) {
    Dataset data;
    std::vector<VectorXcd> parts;
    for (const auto& pulses_ppm : sample.pulses_ppm)
        parts.push_back(subSpectrumOf(sample, pulses_ppm, data.acquisition));
    data.acquisition.repetition_s = 2;
    data.simulated = true;
    const Index count = sample.cycles * std::ssize(parts);
    data.dimensions = {{"DIM_DYN", count}};
    data.samples.resize(parts[0].size(), count);
    std::mt19937 random(sample.seed);
    for (Index k = 0; k < count; ++k) {
        const VectorXcd drift = std::polar(1.0, 0.7 + 0.05 * whiteNoise(1, 1, random)[0].real()) *
                                decay(2 * kPi * kI * sample.drift_hz * real(k) / real(count), 0, 0,
                                      data.acquisition.dwell_s, data.points());
        data.samples.col(k) =
            (parts[k % parts.size()].cwiseProduct(drift) + whiteNoise(data.points(), sample.noise_sd, random))
                .cast<std::complex<float>>();
    }
    return data;
}

}  // namespace residua
