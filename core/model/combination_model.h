#pragma once

#include "core/model/baseline.h"
#include "core/model/mixture.h"
#include "core/signal/narrow_band.h"
#include "core/solve/model.h"

namespace residua {

/// A Mixture on a baseline, fitted to the complex spectrum in a range:
///
///     exp(2 pi i (f - f0) delay) FT[ mixture(t) ] + baseline
///
/// The curves of its line shape are B-splines in time that vanish at time zero. They give the line any asymmetry, or
/// undo eddy currents, and leave its area alone. The last are no splines: the real weight of each is the share of the
/// area that lies in a foot of some width. f0 is the middle of the range.
class CombinationModel : public Model, public Mixture {
public:
    static constexpr Index kFeet = 2;
    static constexpr Index kFirstFoot = kFirstOwn - 2 * kFeet;

    /// The places of the directions that change the model, and those directions. Those of an absent component's shape
    /// do not.
    [[nodiscard]] static std::pair<std::vector<Index>, std::vector<Terms>> feltAmong(
        const VectorXd& values, const std::vector<Terms>& directions);

    /// The signals are on the band's grid, and `data` are its bins. The band must outlive the model.
    CombinationModel(const NarrowBand& band, std::vector<const VectorXcd*> lines, Index first_plain, VectorXcd data);
    CombinationModel(const NarrowBand& band, const std::vector<VectorXcd>& lines, VectorXcd data)
        : CombinationModel(band, addressesOf(lines), std::ssize(lines), std::move(data)) {}

    void setData(VectorXcd data) { data_ = std::move(data); }
    void setBaseline(Smoother baseline) { baseline_ = std::move(baseline); }
    /// What the model may lack, in units of the noise. It changes no fit, but information() then covers it.
    void setErrors(std::vector<LocalError> errors) { errors_ = std::move(errors); }

    /// Whether the solver's non-linear steps may take rough normal equations. Noise must set the fit's precision.
    void setRough(bool rough) { rough_ = rough; }

    /// Spreads the splines over the time in which a line of this width decays.
    void setShapeScale(double linewidth_hz);

    void prepare(const VectorXd& values) override { prepareLike(values, nullptr); }
    /// Takes over the components that another model, which is prepared, has with the same signal and the same values.
    void prepareLike(const VectorXd& values, const CombinationModel* like);
    [[nodiscard]] VectorXd residual(const VectorXd& values) const override;
    [[nodiscard]] MatrixXd derivatives(const VectorXd& values, const std::vector<Terms>& directions) const override;
    [[nodiscard]] Quadratic normalEquations(const VectorXd& values, const std::vector<Terms>& directions,
                                            const VectorXd& residual) const override;
    [[nodiscard]] Information information(const VectorXd& values, const std::vector<Terms>& directions) const override;
    /// As derivatives(), but not whitened.
    [[nodiscard]] MatrixXd plainDerivatives(const VectorXd& values, const std::vector<Terms>& directions) const;

    /// The spectrum of a component at unit amplitude, as prepared.
    [[nodiscard]] const VectorXcd& column(Index component) const { return *columns_[component]; }
    /// The bins of a signal that is shaped.
    [[nodiscard]] VectorXcd spectrumOf(const VectorXcd& signal) const {
        return band_.values(signal).cwiseProduct(ramp_);
    }
    /// The phase of each bin.
    [[nodiscard]] VectorXcd phases() const { return std::polar(1.0, mixedAt()[kPhase] * kDegree) * ramp_; }
    [[nodiscard]] VectorXcd withoutBaseline(const VectorXd& values) const;
    /// The data without the components and the best baseline.
    [[nodiscard]] VectorXcd unexplained(const VectorXd& values) const;
    [[nodiscard]] const Smoother& baseline() const { return baseline_; }
    [[nodiscard]] const VectorXcd& data() const { return data_; }

    /// shape(t) without the phase and the shift, on any grid.
    [[nodiscard]] VectorXcd lineShape(const VectorXd& values, const Acquisition& acquisition, Index points) const;

private:
    [[nodiscard]] MatrixXd shapeSplines(const ArrayXd& times) const;

    const NarrowBand& band_;
    Smoother baseline_;
    ArrayXd hz_;  ///< From f0.
    VectorXcd data_;
    double knot_s_ = 1;
    bool rough_ = false;
    std::vector<LocalError> errors_;
    VectorXcd ramp_;
    std::vector<std::shared_ptr<const VectorXcd>> columns_;
};

}  // namespace residua
