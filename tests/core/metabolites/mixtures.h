#pragma once

#include "core/metabolites/fitter.h"
#include "core/spin/simulate.h"
#include "tests/support/support.h"

namespace residua {

inline BasisPtr smallBasis() {
    static const auto basis =
        std::make_shared<Basis>(simulateBasis({.mhz = 127.7,
                                               .points = 1024,
                                               .bandwidth_hz = 2000,
                                               .metabolites = {"Cr", "Glu", "GPC", "Ins", "Lac", "NAA"}}));
    return basis;
}

/// With an uneven line shape, an offset and a phase.
inline Fid mixture(const std::map<std::string, double>& amounts, double shift_ppm = 0, double phase = 0,
                   double split_ppm = 0.03) {
    Fid fid = linesFid({{4.65 + shift_ppm, std::polar(0.7, phase), 1, 4},
                        {4.65 + split_ppm + shift_ppm, std::polar(0.3, phase), 1, 4}});
    VectorXcd sum = VectorXcd::Zero(1024);
    for (const auto& [name, amount] : amounts) sum += amount * smallBasis()->find(name)->samples;
    fid.samples.array() *= sum.array();
    return fid;
}

inline const std::map<std::string, double> kBrain{{"Cr", 8},  {"Glu", 9}, {"GPC", 1.5},
                                                  {"Ins", 6}, {"Lac", 1}, {"NAA", 12}};

inline MetaboliteFitter fitterWith(MetaboliteSettings settings) {
    if (!settings.basis) settings.basis = smallBasis();
    return {protonsAt3T(), 1024, settings};
}

}  // namespace residua
