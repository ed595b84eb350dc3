#pragma once

#include <memory>

#include "core/solve/parameters.h"

namespace residua {

/// The signal of every model, on an even grid of times: components under one line shape.
///
///     shape(t) sum_k a_k signal_k(t) exp(i phase_k + 2 pi i shift_k t - pi damping_k t - c G_k^2 t^2)
///     shape(t) = exp(i phase + 2 pi i shift t - pi L t - c G^2 t^2) (1 + sum_j z_j B_j(t))
///
/// The complex z_j weigh curves that the model chooses. Shifts and widths are in Hz, and phases in degrees.
class Mixture {
public:
    /// The delay is for a model that fits a spectrum, and does nothing here.
    enum Common : Index { kPhase, kDelayMs, kShiftHz, kLorentzHz, kGaussSquared, kFirstShape };
    enum Own : Index { kAmplitude, kOwnShiftHz, kDampingHz, kOwnPhase, kOwnGaussSquared, kOwnCount };
    static constexpr Index kShapeCurves = 9;
    static constexpr Index kFirstOwn = kFirstShape + 2 * kShapeCurves;

    [[nodiscard]] static constexpr Index index(Index component, Own own) {
        return kFirstOwn + kOwnCount * component + own;
    }
    /// The inverse of index().
    [[nodiscard]] static std::pair<Index, Own> ownerOf(Index parameter) {
        return {(parameter - kFirstOwn) / kOwnCount, static_cast<Own>((parameter - kFirstOwn) % kOwnCount)};
    }

    /// The signals must outlive it; a null one is a plain line. Those from `first_plain` on have widths of their own,
    /// and take only the phase and the shift from shape(t).
    Mixture(double start_s, double dwell_s, Index points, std::vector<const VectorXcd*> lines, Index first_plain);

    /// With `turning`, the last factor of the shape is exp(i sum_j Im z_j B_j(t)) instead.
    void setCurves(MatrixXd curves, bool turning = false);

    /// Keeps each component that it has, or that `like` has, with the same signal and values.
    void mix(const VectorXd& values, const Mixture* like = nullptr);

    [[nodiscard]] Index components() const { return std::ssize(lines_); }
    [[nodiscard]] bool hasSignalsOf(const Mixture& other) const { return lines_ == other.lines_; }

    /// The rest is as mixed, but for the amplitudes. Any signal times shape(t):
    [[nodiscard]] VectorXcd shaped(const VectorXcd& signal) const { return signal.cwiseProduct(shape_); }
    /// At unit amplitude.
    [[nodiscard]] VectorXcd signalOf(Index component) const;
    [[nodiscard]] VectorXcd sum(const VectorXd& values) const;

    /// The derivatives of sum() at one point.
    class Slopes {
    public:
        Slopes(const Mixture& mixture, const VectorXd& values) : mixture_(mixture), values_(values) {}
        [[nodiscard]] VectorXcd along(const Terms& direction);

    private:
        const Mixture& mixture_;
        const VectorXd& values_;
        VectorXcd unshaped_, plain_;  ///< The sums of the two kinds of component; empty until they are needed.
    };

protected:
    /// A shift differs from a width only by a factor, as do the two parts of z, so each such pair can share one
    /// transform. This is the parameter that stands for the pair, and the factor on its derivative.
    [[nodiscard]] std::pair<Index, Complex> twinOf(Index parameter) const;
    /// Whether the component is the very same as in the other, before it is shaped.
    [[nodiscard]] bool sharesComponent(const Mixture& other, Index k) const { return own_[k] == other.own_[k]; }
    [[nodiscard]] bool hasPlain() const { return first_plain_ < components(); }
    [[nodiscard]] const VectorXd& mixedAt() const { return values_; }

private:
    [[nodiscard]] VectorXcd decayOf(double phase_deg, double shift_hz, double lorentz_hz, double gauss_squared) const;
    [[nodiscard]] VectorXcd unshapedSum(const VectorXd& values, Index first, Index end) const;

    double dwell_s_;
    ArrayXd times_;
    std::vector<const VectorXcd*> lines_;
    Index first_plain_;
    MatrixXd curves_;
    bool turning_ = false;
    VectorXd values_;
    std::vector<std::shared_ptr<const VectorXcd>> own_;  ///< The components before they are shaped.
    VectorXcd voigt_, shape_, plain_shape_;              ///< The first is shape(t) without its last factor.
    bool shapeless_ = false;                             ///< Whether shape(t) is 1.
};

[[nodiscard]] std::vector<const VectorXcd*> addressesOf(const std::vector<VectorXcd>& lines);

/// 1 + sum_j z_j B_j, for the z_j among these values.
[[nodiscard]] VectorXcd distortionOf(const MatrixXd& curves, const VectorXd& values);

/// The parameters of a Mixture, as a law makes them from others.
struct LocalValues {
    struct Slope {
        Index local, global;
        double by;
    };
    VectorXd values;
    std::vector<Slope> slopes{};  ///< All derivatives that are not zero.

    /// The directions among the other parameters, as they move these.
    [[nodiscard]] std::vector<Terms> seen(const std::vector<Terms>& directions);
};

}  // namespace residua
