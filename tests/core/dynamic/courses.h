#pragma once

#include "core/dynamic/dynamic_fit.h"
#include "tests/support/support.h"

namespace residua {

/// `count` noisy spectra of these lines, 2 s apart, whose frequency and phase drift.
inline Dataset driftingSeries(Index count, const std::function<std::vector<Line>(Index)>& lines, double noise_sd = 0.5,
                              unsigned seed = 1, const Acquisition& acquisition = protonsAt3T()) {
    std::vector<Fid> fids;
    for (Index k = 0; k < count; ++k) {
        Fid fid = linesFid(lines(k), 512, acquisition);
        const Line drift{acquisition.ppm(3 * real(k) / real(count)), std::polar(1.0, 1 + 0.1 * std::sin(real(3 * k))),
                         0};
        fid.samples.array() *= linesFid({drift}, 512, acquisition).samples.array();
        fid.acquisition.repetition_s = 2;
        fids.push_back(noisy(fid, noise_sd, 1000 * seed + k));
    }
    Dataset data = seriesOf(fids);
    data.dimensions = {{"DIM_DYN", count}};
    return data;
}

/// A at 2 ppm and B at 3 ppm.
inline DynamicSettings twoPeaks(std::string law = {}) {
    DynamicSettings settings{.peaks = {.phase_deg = {50}}, .law = std::move(law)};
    for (const auto& [name, ppm] : {std::pair{"A", 2.0}, {"B", 3.0}})
        settings.peaks.peaks.push_back(
            {.name = name, .ppm = Constraint::between(ppm, ppm - 0.3, ppm + 0.3), .phase_deg = Constraint::fixedAt(0)});
    return settings;
}

inline void expectWithinSds(const FitResult& fit, const std::string& name, const std::string& quantity, double truth,
                            double most_sd) {
    const Row& row = fit.at(name, quantity);
    EXPECT_NEAR(row.value, truth, 3.5 * row.sd.value_or(0)) << name << " " << quantity;
    EXPECT_LT(row.sd.value_or(kInfinity), most_sd) << name << " " << quantity;
}

}  // namespace residua
