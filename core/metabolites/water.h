#pragma once

#include "core/metabolites/settings.h"
#include "core/solve/result.h"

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
    /// With no acquisition for the metabolites, their amplitudes are taken as corrected for relaxation.
    WaterReference(const WaterScaling& scaling, const std::optional<Acquisition>& metabolites, const Acquisition& water,
                   SampleKind sample = SampleKind::brain);

    /// The concentration in mM of a metabolite that gives as much signal per proton as water does.
    [[nodiscard]] double millimolar(const std::string& metabolite) const;

    /// Appends a concentration of that metabolite, and its molality if that is wanted. Their SDs gain the errors of the
    /// scaling, and that of the water's amplitude, which is given as a share of it.
    void addRows(const Row& concentration, const std::string& metabolite, double amplitude_sd_share,
                 std::vector<Row>& rows) const;

    [[nodiscard]] const std::vector<Finding>& findings() const { return findings_; }
    [[nodiscard]] const std::vector<std::string>& assumptions() const { return assumptions_; }

private:
    void chooseTimes(SampleKind sample, const std::array<double, 3>& fractions, bool one_tissue);
    void judgeTimes();
    [[nodiscard]] const RelaxationTimes* timesOf(const std::string& metabolite) const;

    struct Water {
        double total_mm, visible_mm;
        double kg_per_litre;  ///< Of the tissue without its CSF. A concentration over it is molal.
    };
    /// With the T1s and the T2s multiplied by these factors.
    [[nodiscard]] Water waterIn(const std::array<double, 3>& fractions, double t1_factor = 1,
                                double t2_factor = 1) const;
    void findErrors(const std::array<double, 3>& fractions, bool living, bool one_tissue);

    WaterScaling scaling_;
    Acquisition metabolites_, reference_;
    std::vector<RelaxationTimes> times_;  ///< Empty if relaxation is not corrected for.
    Water water_{};
    Budget molar_errors_,
        molal_errors_;  ///< As shares of a value; those of the metabolite's own times are not in them.
    std::vector<Finding> findings_;
    std::vector<std::string> assumptions_;
};

/// Turns the amplitudes of a linear combination into concentrations.
class WaterScale {
public:
    /// Nothing without water, or if the basis's signal for one proton is unknown. The result is told what is assumed.
    [[nodiscard]] static std::optional<WaterScale> of(const std::optional<Fid>& water, std::optional<double> per_proton,
                                                      const WaterScaling& scaling,
                                                      const std::optional<Acquisition>& metabolites, SampleKind sample,
                                                      FitResult& result);

    /// For an amplitude of 1.
    [[nodiscard]] double millimolar(const std::string& metabolite) const {
        return molecules_ * reference_.millimolar(metabolite);
    }
    void addRows(const Row& concentration, const std::string& metabolite, std::vector<Row>& rows) const {
        reference_.addRows(concentration, metabolite, sd_share_, rows);
    }

private:
    WaterScale(WaterReference reference, double molecules, double sd_share)
        : reference_(std::move(reference)), molecules_(molecules), sd_share_(sd_share) {}

    WaterReference reference_;
    double molecules_;  ///< Per molecule of water, for an amplitude of 1.
    double sd_share_;
};

}  // namespace residua
