#pragma once

#include <memory>

#include "core/metabolites/model/baseline.h"
#include "core/signal/narrow_band.h"
#include "core/solve/model.h"

namespace residua {

/// The linear combination, fitted to the complex spectrum in a range:
///
///     exp(2 pi i (f - f0) delay) FT[ shape(t) sum_k a_k basis_k(t) exp((2 pi i shift_k - pi damping_k) t) ] + baseline
///     shape(t) = exp(i phase + 2 pi i shift t - pi L t - c G^2 t^2) (1 + sum_j z_j B_j(t))
///
/// The complex z_j weigh B-splines in time that vanish at time zero. They give the line any asymmetry, or undo eddy
/// currents, and leave its area alone. The last B_j are no splines: the real weight of each is the share of the area
/// that lies in a foot of some width. Shifts are in Hz; f0 is the middle of the range.
class CombinationModel : public Model {
public:
    enum Common : Index { kPhase, kDelayMs, kShiftHz, kLorentzHz, kGaussSquared, kFirstShape };
    enum Own : Index { kAmplitude, kOwnShiftHz, kDampingHz };
    static constexpr Index kFeet = 2;
    static constexpr Index kShapeSplines = 7 + kFeet;
    static constexpr Index kFirstFoot = kFirstShape + 2 * (kShapeSplines - kFeet);

    [[nodiscard]] static Index index(Index component, Own own) {
        return kFirstShape + 2 * kShapeSplines + 3 * component + own;
    }

    /// The places of the directions that change the model, and those directions. The shift and damping of an absent
    /// component do not.
    [[nodiscard]] static std::pair<std::vector<Index>, std::vector<Terms>> feltAmong(
        const VectorXd& values, const std::vector<Terms>& directions);

    /// `reduced` holds the basis on the band's grid, and `data` the band's bins. All must outlive the model.
    CombinationModel(const NarrowBand& band, const std::vector<VectorXcd>& reduced, const ArrayXd& hz, VectorXcd data);

    /// For signals that several models share. Those from `first_plain` on have widths of their own, and take only the
    /// phase and the shift from shape(t).
    CombinationModel(const NarrowBand& band, std::vector<const VectorXcd*> reduced, Index first_plain,
                     const ArrayXd& hz, VectorXcd data);

    void setData(VectorXcd data) { data_ = std::move(data); }
    void setBaseline(Smoother baseline) { baseline_ = std::move(baseline); }
    /// What the model may lack, in units of the noise. It changes no fit, but information() then covers it.
    void setErrors(std::vector<LocalError> errors) { errors_ = std::move(errors); }
    void subtract(const VectorXcd& spectrum) { data_ -= spectrum; }

    /// Spreads the splines over the time in which a line of this width decays.
    void setShapeScale(double linewidth_hz);

    void prepare(const VectorXd& values) override { prepareLike(values, nullptr); }
    /// Takes over the components that another model, which is prepared, has with the same signal and the same values.
    void prepareLike(const VectorXd& values, const CombinationModel* like);
    [[nodiscard]] bool hasSignalsOf(const CombinationModel& other) const { return reduced_ == other.reduced_; }
    [[nodiscard]] VectorXd residual(const VectorXd& values) const override;
    [[nodiscard]] MatrixXd derivatives(const VectorXd& values, const std::vector<Terms>& directions) const override;
    [[nodiscard]] Quadratic normalEquations(const VectorXd& values, const std::vector<Terms>& directions,
                                            const VectorXd& residual) const override;
    [[nodiscard]] Information information(const VectorXd& values, const std::vector<Terms>& directions) const override;

    /// The spectrum of a component at unit amplitude, as prepared.
    [[nodiscard]] const VectorXcd& column(Index component) const { return prepared_[component]->column; }
    [[nodiscard]] const NarrowBand& band() const { return band_; }
    [[nodiscard]] VectorXcd withoutBaseline(const VectorXd& values) const;
    /// The data without the components and the best baseline.
    [[nodiscard]] VectorXcd unexplained(const VectorXd& values) const;
    [[nodiscard]] const Smoother& baseline() const { return baseline_; }
    [[nodiscard]] const VectorXcd& data() const { return data_; }

    /// shape(t) without the phase and the shift, on any grid.
    [[nodiscard]] VectorXcd lineShape(const VectorXd& values, const Acquisition& acquisition, Index points) const;

    /// As derivatives(), but not whitened.
    [[nodiscard]] MatrixXd plainDerivatives(const VectorXd& values, const std::vector<Terms>& directions) const;

    /// The rest is as prepared. The phase of each bin:
    [[nodiscard]] const VectorXcd& phases() const { return ramp_; }
    /// A signal on the band's grid times shape(t), but for the phase; and the same of a component.
    [[nodiscard]] VectorXcd shaped(const VectorXcd& signal) const {
        return signal.cwiseProduct(common_).cwiseProduct(distortion_);
    }
    [[nodiscard]] VectorXcd signalOf(Index component) const {
        const VectorXcd& signal = prepared_[component]->undistorted;
        return component < first_plain_ ? signal.cwiseProduct(distortion_) : signal;
    }
    /// The bins of such a signal, with their phases.
    [[nodiscard]] VectorXcd spectrumOf(const VectorXcd& signal) const {
        return band_.values(signal).cwiseProduct(ramp_);
    }

private:
    struct Prepared {
        VectorXcd undistorted, column;
    };
    class Slopes;

    [[nodiscard]] MatrixXd shapeSplines(const ArrayXd& times) const;

    const NarrowBand& band_;
    std::vector<const VectorXcd*> reduced_;
    Index first_plain_;
    Smoother baseline_;
    ArrayXd hz_;
    VectorXcd data_;
    double knot_s_ = 1;
    MatrixXd splines_;
    std::vector<LocalError> errors_;
    VectorXcd ramp_, common_, distortion_;
    std::vector<std::shared_ptr<const Prepared>> prepared_;
    VectorXd values_;  ///< As prepared.
};

}  // namespace residua
