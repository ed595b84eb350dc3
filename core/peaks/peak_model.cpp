#include "core/peaks/peak_model.h"

#include <numeric>

#include "core/algebra/linear_algebra.h"
#include "core/base/message.h"
#include "core/signal/line_shape.h"

namespace residua {
namespace {

/// The exponent of a line is rate t - curvature t^2. With L = (1 - shape) width, the formula of Olivero and Longbothum
/// gives G^2 = width^2 shape (0.9308 + 0.0692 shape), whose slope at shape 0 is not zero, so a fit can leave it.
struct Exponent {
    Complex rate;
    double curvature;
    double damping_by_width, damping_by_shape, curvature_by_width, curvature_by_shape;
};

Exponent exponentOf(const PeakValues& values, std::size_t peak, const Acquisition& acquisition) {
    const double width = values(peak, Quantity::width);
    const double shape = values(peak, Quantity::shape);
    const double gauss = kGaussRate * shape * (0.9308 + 0.0692 * shape);
    return {{-kPi * (1 - shape) * width, 2 * kPi * acquisition.hz(values(peak, Quantity::ppm))},
            gauss * square(width),
            kPi * (1 - shape),
            -kPi * width,
            2 * gauss * width,
            kGaussRate * (0.9308 + 0.1384 * shape) * square(width)};
}

double firstTime(const PeakValues& values, const Fid& like) {
    return like.acquisition.start_s + values.all[PeakValues::kBegin] / 1e3;
}

Index endOfFit(const Fid& data, const PeakSettings& settings) {
    return settings.last_point == 0 ? data.size() : std::min<Index>(settings.last_point, data.size());
}

/// The lines of a peak, summed. With `by_offset`, each is multiplied by 2 pi i times its frequency offset per Hz of J.
VectorXcd sumOfLines(const Peak& peak, const PeakValues& values, std::size_t index, const Fid& like, bool by_offset) {
    const Acquisition& acquisition = like.acquisition;
    const Exponent exponent = exponentOf(values, index, acquisition);
    const Complex phase = std::polar(1.0, (values.all[PeakValues::kPhase] + values(index, Quantity::phase)) * kDegree);
    const double total = std::accumulate(peak.pattern.begin(), peak.pattern.end(), 0.0);
    VectorXcd sum;
    for (std::size_t k = 0; k < peak.pattern.size(); ++k) {
        const double place = real(k) - real(peak.pattern.size() - 1) / 2;
        const Complex turn = 2 * kPi * kI * place * acquisition.hzPerPpm() / acquisition.mhz;
        VectorXcd line = decay(exponent.rate + turn * values(index, Quantity::coupling), exponent.curvature,
                               firstTime(values, like), acquisition.dwell_s, like.size());
        line *= phase * (peak.pattern[k] / total) * (by_offset ? turn : 1.0);
        sum = k == 0 ? std::move(line) : VectorXcd(sum + line);
    }
    return sum;
}

}  // namespace

VectorXcd unitPeak(const PeakSettings& settings, const PeakValues& values, std::size_t peak, const Fid& like) {
    return sumOfLines(settings.peaks[peak], values, peak, like, false);
}

Curves peakCurves(const Fid& data, const PeakSettings& settings, const PeakValues& values) {
    Curves curves{data, VectorXcd::Zero(data.size())};
    curves.data.acquisition.start_s = firstTime(values, data);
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

PeakModel::PeakModel(Fid data, PeakSettings settings, const ArrayXd& whitening, const ArrayXd& by_bin)
    : data_(std::move(data)),
      settings_(std::move(settings)),
      window_(data_, settings_, whitening, by_bin),
      peaks_(settings_.peaks.size()) {
    data_.samples.conservativeResize(endOfFit(data_, settings_));
}

void PeakModel::prepare(const VectorXd& values) {
    const PeakValues named{values};
    times_ = data_.times() + values[PeakValues::kBegin] / 1e3;
    for (std::size_t k = 0; k < peaks_.size(); ++k) peaks_[k] = unitPeak(settings_, named, k, data_);
}

VectorXd PeakModel::residual(const VectorXd& values) const {
    VectorXcd rest = data_.samples;
    for (std::size_t k = 0; k < peaks_.size(); ++k)
        rest -= values[PeakValues::index(k, Quantity::amplitude)] * peaks_[k];
    return asReal(window_(std::move(rest)));
}

/// `along` holds the direction's weight for each Quantity, then for the begin time in seconds. Except for J, a
/// derivative is the peak times a quadratic in t.
void PeakModel::addDerivative(const PeakValues& values, std::size_t peak, const std::array<double, 7>& along,
                              VectorXcd& column) const {
    const auto [amplitude, ppm, width, phase, shape, coupling, begin_s] = along;
    const double size = values(peak, Quantity::amplitude);
    const Exponent e = exponentOf(values, peak, data_.acquisition);
    const Complex constant = amplitude + size * (kI * phase * kDegree + begin_s * e.rate);
    const Complex slope =
        size * Complex(-width * e.damping_by_width - shape * e.damping_by_shape - 2 * begin_s * e.curvature,
                       2 * kPi * ppm * data_.acquisition.hzPerPpm());
    const double bend = -size * (width * e.curvature_by_width + shape * e.curvature_by_shape);
    if (slope == 0.0 && bend == 0) {
        column += constant * peaks_[peak];
    } else {
        const VectorXcd& line = peaks_[peak];
        for (Index k = 0; k < line.size(); ++k)
            column[k] += line[k] * (constant + times_[k] * (slope + bend * times_[k]));
    }
    if (settings_.peaks[peak].pattern.size() > 1 && (coupling != 0 || begin_s != 0)) {
        column.array() += sumOfLines(settings_.peaks[peak], values, peak, data_, true).array() *
                          (size * (coupling * times_ + begin_s * values(peak, Quantity::coupling)));
    }
}

MatrixXd PeakModel::derivatives(const VectorXd& values, const std::vector<Terms>& directions) const {
    const PeakValues named{values};

    MatrixXd jacobian(2 * window_.size(), directions.size());
    for (Index k = 0; k < jacobian.cols(); ++k) {
        VectorXd weights = VectorXd::Zero(values.size());
        for (const Term& term : directions[k]) weights[term.parameter] += term.weight;
        VectorXcd column = VectorXcd::Zero(data_.size());
        for (std::size_t peak = 0; peak < peaks_.size(); ++peak) {
            std::array<double, 7> along{};
            std::copy_n(&weights[PeakValues::index(peak, Quantity::amplitude)], kQuantities.size(), along.begin());
            along[static_cast<int>(Quantity::phase)] += weights[PeakValues::kPhase];
            along.back() = weights[PeakValues::kBegin] / 1e3;
            if (along != std::array<double, 7>{}) addDerivative(named, peak, along, column);
        }
        asComplex(jacobian.col(k)) = window_(std::move(column));
    }
    return jacobian;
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
