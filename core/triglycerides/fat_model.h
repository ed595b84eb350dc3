#pragma once

#include "core/model/fid_model.h"
#include "core/solve/curve_model.h"
#include "core/solve/result.h"
#include "core/triglycerides/settings.h"

namespace residua {

inline constexpr double kLinkFactor = 0.093;

/// The protons of each of the nine fat groups in one triglyceride (Hamilton et al., NMR Biomed 2011;24:784).
template <class Number = Estimate>
[[nodiscard]] std::vector<Number> fatProtons(const std::type_identity_t<Number>& ndb,
                                             const std::type_identity_t<Number>& nmidb,
                                             const std::type_identity_t<Number>& chain_length) {
    return {2 * ndb + 1, 2, 2, 2 * nmidb, 6, 4 * (ndb - nmidb), 6, 6 * (chain_length - 4) - 8 * ndb + 2 * nmidb, 9};
}

/// The TG-parameter model (Nemeth et al., 2018), as a law for the amplitudes of a Mixture:
///
///     A exp(i phase(t) + 2 pi i shift t - pi L t - c G^2 t^2) [ p sum_k n_k line_k(t) / sum_k n_k + (1 - p) water(t) ]
///
/// where p is the fat's share of the protons and each line decays as exp(-(TE + t) / T2). Each may have a shift and a
/// damping of its own. Eddy currents add four decaying exponentials to the phase.
class FatModel : public FidModel {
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

    /// With lines from fatLines(). Only `samples` are fitted, if any are given.
    FatModel(const Fid& data, const MatrixXcd& lines, std::vector<Index> samples = {});

    /// A typical composition with a Lorentzian shape; the rest is fixed at zero.
    [[nodiscard]] static ParameterTable parameters();

    /// Makes nmidb follow ndb; its own parameter then does nothing.
    void setLinked(bool linked) { linked_ = linked; }

    [[nodiscard]] Curves curves(const VectorXd& values) const;  ///< As prepared.

private:
    FatModel(const Fid& data, std::shared_ptr<const std::vector<VectorXcd>> lines, std::vector<Index> samples);

    [[nodiscard]] LocalValues law(const VectorXd& values) const override;
    [[nodiscard]] VectorXcd rowsOf(VectorXcd signal) const override {
        return samples_.empty() ? std::move(signal) : VectorXcd(signal(samples_));
    }
    [[nodiscard]] Index rows() const override { return samples_.empty() ? data_.size() : std::ssize(samples_); }

    std::shared_ptr<const std::vector<VectorXcd>> lines_;
    std::vector<Index> samples_;
    bool linked_ = false;
};

}  // namespace residua
