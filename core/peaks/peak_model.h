#pragma once

#include "core/model/fid_model.h"
#include "core/peaks/prior_knowledge.h"
#include "core/signal/fourier.h"
#include "core/solve/result.h"

namespace residua {

/// The values of all parameters of a peak model: the overall phase, the begin time, then six for each peak.
struct PeakValues {
    VectorXd all;

    static constexpr Index kPhase = 0;
    static constexpr Index kBegin = 1;
    [[nodiscard]] static Index index(std::size_t peak, Quantity quantity) {
        return 2 + static_cast<Index>(peak * kQuantities.size()) + static_cast<Index>(quantity);
    }
    [[nodiscard]] double operator()(std::size_t peak, Quantity quantity) const { return all[index(peak, quantity)]; }
    [[nodiscard]] double& operator()(std::size_t peak, Quantity quantity) { return all[index(peak, quantity)]; }
};

/// The table in the order of PeakValues, followed by the fitted ratios and offsets. Throws Error, naming the peak, for
/// settings that make no sense.
[[nodiscard]] ParameterTable peakParameters(const PeakSettings& settings, const Acquisition& acquisition);

/// The soft constraints on that table, weighted against the noise of the data.
[[nodiscard]] std::vector<Penalty> peakPenalties(const PeakSettings& settings, const Fid& data,
                                                 const ParameterTable& table);

/// The starting values, within their bounds and with the links followed. Throws Error for a cycle too.
[[nodiscard]] PeakValues startingValues(const PeakSettings& settings, const Acquisition& acquisition);

/// One peak for an amplitude of 1:
///
///     exp(i (overall + phase)) exp(2 pi i f t - pi L t - (pi G t)^2 / (4 ln 2)) sum_k h_k exp(2 pi i f_k t)
///
/// The Lorentzian FWHM is L = (1 - shape) width, and the Gaussian G is what makes the whole line `width` wide. The
/// heights h_k of a multiplet sum to 1.
[[nodiscard]] VectorXcd unitPeak(const PeakSettings& settings, const PeakValues& values, std::size_t peak,
                                 const Fid& like);

/// The peaks and their sum beside the data.
[[nodiscard]] Curves peakCurves(const Fid& data, const PeakSettings& settings, const PeakValues& values);

/// Turns a signal into the rows that are fitted: points are cut off, weighted, and restricted to a range of shifts.
class FitWindow {
public:
    /// `whitening`, if not empty, has a weight for each sample that makes the noise white. `by_bin` does the same for
    /// each of binsOf(), and drops those with a weight of 0.
    FitWindow(const Fid& data, const PeakSettings& settings, const ArrayXd& whitening = {}, const ArrayXd& by_bin = {});

    /// The bins in the range, for the points that are kept.
    [[nodiscard]] static Bins binsOf(const Fid& data, const PeakSettings& settings);

    [[nodiscard]] VectorXcd operator()(VectorXcd signal) const;
    [[nodiscard]] VectorXcd adjoint(const VectorXcd& rows) const;
    [[nodiscard]] Index size() const { return bins_ ? bins_->size() : weights_.size(); }
    [[nodiscard]] bool weighted() const { return weighted_; }
    [[nodiscard]] bool whitened() const { return whitened_; }
    [[nodiscard]] double meanSquareWeight() const { return weights_.square().mean(); }

    [[nodiscard]] Index points() const { return weights_.size(); }

private:
    Index first_;
    ArrayXd weights_, bin_weights_;
    bool weighted_, whitened_;
    std::optional<Bins> bins_;
};

/// AMARES (Vanhamme, van den Boogaart and Van Huffel, J Magn Reson 1997;129:35), as a law that makes lines of peaks.
class PeakModel : public FidModel {
public:
    PeakModel(const Fid& data, PeakSettings settings, const ArrayXd& whitening = {}, const ArrayXd& by_bin = {});

    [[nodiscard]] Information information(const VectorXd& values, const std::vector<Terms>& directions) const override;

    [[nodiscard]] const FitWindow& window() const { return window_; }

private:
    [[nodiscard]] LocalValues law(const VectorXd& values) const override;
    [[nodiscard]] VectorXcd rowsOf(VectorXcd signal) const override { return window_(std::move(signal)); }
    [[nodiscard]] Index rows() const override { return window_.size(); }
    PeakSettings settings_;
    FitWindow window_;
};

}  // namespace residua
