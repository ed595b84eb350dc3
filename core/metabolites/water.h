#pragma once

#include "core/metabolites/settings.h"

namespace residua {

/// Throws Error if one of the user's relaxation times is for nothing that the fit knows.
void checkRelaxationNames(const MetaboliteSettings& settings);

/// The amplitude of an unsuppressed water FID at time zero, and its SD. The logarithm of the magnitude is extrapolated
/// from the early samples, so that neither the line shape nor eddy currents matter. The first two are not used, since
/// receivers and exports often distort them.
[[nodiscard]] std::pair<double, double> waterAmplitude(const Fid& water);

/// The user's times over the sample's defaults, which exist only at some fields. The water of a sample that is one
/// tissue goes by the name GM.
[[nodiscard]] std::vector<RelaxationTimes> relaxationTable(const WaterScaling& scaling, double mhz,
                                                           SampleKind sample = SampleKind::brain);

/// A table with the columns name, t1_ms and t2_ms.
[[nodiscard]] std::vector<RelaxationTimes> readRelaxationTable(const Path& path,
                                                               std::vector<std::string>* remarks = nullptr);

/// Turns a ratio to water into a concentration (Gasparovic et al., Magn Reson Med 2006;55:1219):
///
///     mM = (molecules / water molecules) * sum_i(f_i d_i R_i) 55510 / (1 - f_CSF) / R_metabolite
///
/// with R = exp(-TE / T2) (1 - exp(-TR / T1)). A given `water_mm` replaces sum_i(f_i d_i) 55510 / (1 - f_CSF).
class WaterReference {
public:
    WaterReference(WaterScaling scaling, const Acquisition& metabolites, const Acquisition& water,
                   SampleKind sample = SampleKind::brain);

    /// The concentration in mM of a metabolite that gives as much signal per proton as water does.
    [[nodiscard]] double millimolar(const std::string& metabolite) const;

    /// Of the tissue without its CSF. A concentration over it is molal.
    [[nodiscard]] double waterKgPerLitre() const { return kg_per_litre_; }

    [[nodiscard]] const std::vector<Finding>& findings() const { return findings_; }
    [[nodiscard]] const std::vector<std::string>& assumptions() const { return assumptions_; }

private:
    void chooseTimes(const WaterScaling& scaling, SampleKind sample, const std::array<double, 3>& fractions,
                     bool one_tissue);
    void judgeTimes(const Acquisition& water);

    Acquisition metabolites_;
    std::vector<RelaxationTimes> times_;  ///< Empty if relaxation is not corrected for.
    double water_mm_ = 0;
    double kg_per_litre_ = 1;
    std::vector<Finding> findings_;
    std::vector<std::string> assumptions_;
};

}  // namespace residua
