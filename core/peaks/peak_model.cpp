#include "core/peaks/peak_model.h"

#include <numeric>
#include <unsupported/Eigen/AutoDiff>

#include "core/algebra/linear_algebra.h"
#include "core/base/message.h"
#include "core/signal/line_shape.h"

namespace residua {
namespace {

/// A number with its derivatives by a peak's quantities, and then by the overall phase and the begin time.
constexpr int kLineInputs = kQuantities.size() + 2;
using Dual = Eigen::AutoDiffScalar<Eigen::Matrix<double, kLineInputs, 1>>;

Index inputOf(std::size_t peak, std::size_t input) {
    return input < kQuantities.size() ? PeakValues::index(peak, kQuantities[input])
                                      : static_cast<Index>(input - kQuantities.size());
}

/// One line of a peak as a component of a Mixture, whose times leave out the begin time. With L = (1 - shape) width,
/// the formula of Olivero and Longbothum gives G^2, whose slope at shape 0 is not zero, so a fit can leave it.
std::array<Dual, Mixture::kOwnCount> lineOf(const Peak& peak, std::size_t index, std::size_t line,
                                            const VectorXd& values, const Acquisition& acquisition) {
    std::array<Dual, kLineInputs> inputs;
    for (int k = 0; k < kLineInputs; ++k) inputs[k] = {values[inputOf(index, k)], kLineInputs, k};
    const auto& [amplitude, ppm, width, phase, shape, coupling, overall, begin_ms] = inputs;
    const double share = peak.pattern[line] / std::accumulate(peak.pattern.begin(), peak.pattern.end(), 0.0);
    const double place = real(line) - real(peak.pattern.size() - 1) / 2;
    const Dual hz = (ppm - acquisition.centre_ppm + coupling * (place / acquisition.mhz)) * acquisition.hzPerPpm();
    const Dual lorentz = (1 - shape) * width;
    const Dual gauss_squared = width * width * shape * (0.9308 + 0.0692 * shape);
    const Dual begin_s = begin_ms / 1e3;
    const Dual left = exp(Dual(-begin_s * (kPi * lorentz + kGaussRate * gauss_squared * begin_s)));
    return {share * amplitude * left, hz, lorentz + 2 * kGaussRate / kPi * gauss_squared * begin_s,
            overall + phase + 360 * hz * begin_s, gauss_squared};
}

Index endOfFit(const Fid& data, const PeakSettings& settings) {
    return settings.last_point == 0 ? data.size() : std::min<Index>(settings.last_point, data.size());
}

std::vector<const VectorXcd*> plainLines(const PeakSettings& settings) {
    std::vector<const VectorXcd*> lines;
    for (const Peak& peak : settings.peaks) lines.resize(lines.size() + peak.pattern.size());
    return lines;
}

}  // namespace

VectorXcd unitPeak(const PeakSettings& settings, const PeakValues& values, std::size_t peak, const Fid& like) {
    PeakValues unit = values;
    unit(peak, Quantity::amplitude) = 1;
    VectorXcd sum;
    for (std::size_t k = 0; k < settings.peaks[peak].pattern.size(); ++k) {
        const auto [size, hz, lorentz, phase, gauss_squared] =
            lineOf(settings.peaks[peak], peak, k, unit.all, like.acquisition);
        VectorXcd line = decay({-kPi * lorentz.value(), 2 * kPi * hz.value()}, kGaussRate * gauss_squared.value(),
                               like.acquisition.start_s, like.acquisition.dwell_s, like.size());
        line *= std::polar(size.value(), phase.value() * kDegree);
        sum = k == 0 ? std::move(line) : VectorXcd(sum + line);
    }
    return sum;
}

Curves peakCurves(const Fid& data, const PeakSettings& settings, const PeakValues& values) {
    Curves curves{data, VectorXcd::Zero(data.size())};
    curves.data.acquisition.start_s += values.all[PeakValues::kBegin] / 1e3;
    for (std::size_t k = 0; k < settings.peaks.size(); ++k) {
        curves.components.push_back(
            {settings.peaks[k].name, values(k, Quantity::amplitude) * unitPeak(settings, values, k, data)});
        curves.model += curves.components.back().samples;
    }
    return curves;
}

Bins FitWindow::binsOf(const Fid& data, const PeakSettings& settings) {
    return {data.acquisition, std::max<Index>(0, endOfFit(data, settings) - settings.skip_points),
            settings.range.value_or(PpmRange{-kInfinity, kInfinity})};
}

FitWindow::FitWindow(const Fid& data, const PeakSettings& settings, const ArrayXd& whitening, const ArrayXd& by_bin)
    : first_(settings.skip_points), weighted_(settings.weight_points > 0), whitened_(whitening.size() > 0) {
    const Index end = endOfFit(data, settings);
    if (first_ < 0 || settings.weight_points < 0 || end - first_ < 2 + settings.weight_points) {
        throw Error(say("Of {0} points, skipping {1}, weighting {2} and ending at {3} leaves nothing to fit.",
                        data.size(), first_, settings.weight_points, end));
    }
    weights_ = whitened_ ? ArrayXd(whitening.segment(first_, end - first_)) : ArrayXd::Ones(end - first_);
    for (Index k = 0; k < settings.weight_points; ++k)
        weights_[k] = std::sin(kPi / 2 * real(k) / settings.weight_points);
    if (!settings.range && by_bin.size() == 0) return;
    bins_ = binsOf(data, settings);
    if (settings.range && bins_->size() < 2) {
        throw Error(say("The range from {0} to {1} ppm holds no data. The spectrum runs from {2:.2f} to {3:.2f} ppm.",
                        settings.range->low_ppm, settings.range->high_ppm, data.acquisition.band().low_ppm,
                        data.acquisition.band().high_ppm));
    }
    if (by_bin.size() == 0) return;
    std::vector<Index> kept;
    for (Index k = 0; k < by_bin.size(); ++k) {
        if (by_bin[k] > 0) kept.push_back(k);
    }
    bins_->keep(kept);
    bin_weights_ = by_bin(kept);
}

VectorXcd FitWindow::operator()(VectorXcd signal) const {
    if (weights_.size() < signal.size()) signal = signal.segment(first_, weights_.size()).eval();
    if (weighted_ || whitened_) signal.array() *= weights_;
    if (!bins_) return signal;
    VectorXcd rows = bins_->of(signal);
    if (bin_weights_.size() > 0) rows.array() *= bin_weights_;
    return rows;
}

VectorXcd FitWindow::adjoint(const VectorXcd& rows) const {
    if (bin_weights_.size() > 0 && bins_) return bins_->signal(rows.array() * bin_weights_).array() * weights_;
    return (bins_ ? bins_->signal(rows) : rows).array() * weights_;
}

PeakModel::PeakModel(const Fid& data, PeakSettings settings, const ArrayXd& whitening, const ArrayXd& by_bin)
    : FidModel({data.samples.head(std::max<Index>(0, endOfFit(data, settings))), data.acquisition},
               plainLines(settings)),
      settings_(std::move(settings)),
      window_(data, settings_, whitening, by_bin) {}

LocalValues PeakModel::law(const VectorXd& values) const {
    LocalValues local{VectorXd::Zero(index(components(), kAmplitude))};
    Index next = kFirstOwn;
    for (std::size_t peak = 0; peak < settings_.peaks.size(); ++peak) {
        for (std::size_t line = 0; line < settings_.peaks[peak].pattern.size(); ++line) {
            for (const Dual& own : lineOf(settings_.peaks[peak], peak, line, values, data_.acquisition)) {
                for (int k = 0; k < kLineInputs; ++k) {
                    if (const double by = own.derivatives()[k]; by != 0)
                        local.slopes.push_back({next, inputOf(peak, k), by});
                }
                local.values[next++] = own.value();
            }
        }
    }
    return local;
}

Information PeakModel::information(const VectorXd& values, const std::vector<Terms>& directions) const {
    const MatrixXd jacobian = derivatives(values, directions);
    Information known{gram(jacobian)};
    if (!window_.weighted() && !window_.whitened()) return known;
    MatrixXd by_noise(2 * window_.points(), jacobian.cols());
    for (Index k = 0; k < jacobian.cols(); ++k) {
        VectorXd column = jacobian.col(k);
        asComplex(by_noise.col(k)) = window_.adjoint(asComplex(column));
    }
    const MatrixXd& noise = known.spreads[Cause::noise] = gram(by_noise);
    // Whitening weights lower the noise by as much as the background adds.
    if (!window_.weighted()) known.spreads[Cause::baseline] = known.h - noise;
    return known;
}

}  // namespace residua
