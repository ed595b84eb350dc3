#pragma once

#include "core/solve/curve_model.h"
#include "core/solve/result.h"
#include "core/triglycerides/settings.h"

namespace residua {

inline constexpr double kLinkFactor = 0.093;

/// The protons of each of the nine fat groups in one triglyceride (Hamilton et al., NMR Biomed 2011;24:784).
[[nodiscard]] Estimates fatProtons(const Estimate& ndb, const Estimate& nmidb, const Estimate& chain_length);

/// The TG-parameter model (Nemeth et al., 2018), as
///
///     A exp(i phase(t) + 2 pi i shift t - pi L t - c G^2 t^2) [ p sum_k n_k line_k(t) / sum_k n_k + (1 - p) water(t) ]
///
/// where p is the fat's share of the protons and each line decays as exp(-(TE + t) / T2). Each may have a shift and a
/// damping of its own. Eddy currents add four decaying exponentials to the phase.
class FatModel : public Model {
public:
    enum Place : Index {
        kAmplitude,
        kFatShare,
        kNdb,
        kNmidb,
        kChain,
        kPhase,
        kShiftHz,
        kLorentzHz,
        kGaussSquared,
        kWaterShiftHz,
        kWaterDampingHz,
        kFirstEddy
    };
    static constexpr Index kEddyTerms = 4;
    /// The shift and then the damping of each fat line, in Hz.
    static constexpr Index kFirstLine = kFirstEddy + kEddyTerms;
    /// In radians: the even samples are turned by it and the odd ones against it, as by a bipolar readout.
    static constexpr Index kAlternation = kFirstLine + 2 * static_cast<Index>(kWater);

    /// Only `samples` are fitted, if any are given. Without `echo_s` there is no T2 correction.
    FatModel(const Fid& data, const FatTable& table, std::optional<double> echo_s, std::vector<Index> samples = {});

    /// With lines from fatLines().
    FatModel(Fid data, MatrixXcd lines, std::vector<Index> samples = {});

    /// A typical composition with a Lorentzian shape; the rest is fixed at zero.
    [[nodiscard]] static ParameterTable parameters();

    /// Makes nmidb follow ndb; its own parameter then does nothing.
    void setLinked(bool linked) { linked_ = linked; }

    void prepare(const VectorXd& values) override;
    [[nodiscard]] VectorXd residual(const VectorXd& values) const override;
    [[nodiscard]] MatrixXd derivatives(const VectorXd& values, const std::vector<Terms>& directions) const override;

    [[nodiscard]] Curves curves(const VectorXd& values) const;  ///< As prepared.

private:
    [[nodiscard]] VectorXcd picked(const VectorXcd& signal) const {
        return samples_.empty() ? signal : VectorXcd(signal(samples_));
    }
    [[nodiscard]] VectorXcd mixed(const VectorXd& weights) const;

    Fid data_;
    std::vector<Index> samples_;
    ArrayXd times_;
    MatrixXcd lines_, moved_;  ///< As in the table, and as prepared.
    MatrixXd eddies_;
    bool linked_ = false;
    VectorXd weights_;
    MatrixXd weight_slopes_;  ///< By the fat share, ndb, nmidb and the chain length.
    VectorXcd common_, unit_;
};

}  // namespace residua
