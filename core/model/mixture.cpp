#include "core/model/mixture.h"

#include "core/signal/line_shape.h"

namespace residua {
namespace {

/// Every derivative of a line is the line times a polynomial in t.
struct Polynomial {
    Complex constant, slope;
    double bend = 0;

    void addPhase(double weight) { constant += kI * kDegree * weight; }
    void addShift(double weight) { slope += 2 * kPi * kI * weight; }
    void addLorentz(double weight) { slope -= kPi * weight; }
    void addGauss(double weight) { bend -= kGaussRate * weight; }

    /// Adds the signal times this to a sum that may still be empty.
    void addTimes(const VectorXcd& signal, const ArrayXd& t, VectorXcd& sum) const {
        const bool level = slope == 0.0 && bend == 0;
        if (level && constant == 0.0) return;
        if (sum.size() == 0) sum.setZero(t.size());
        if (level) {
            for (Index k = 0; k < t.size(); ++k) sum[k] += constant * signal[k];
        } else {
            for (Index k = 0; k < t.size(); ++k) sum[k] += signal[k] * (constant + t[k] * (slope + bend * t[k]));
        }
    }
};

}  // namespace

std::vector<const VectorXcd*> addressesOf(const std::vector<VectorXcd>& lines) {
    std::vector<const VectorXcd*> addresses;
    for (const VectorXcd& signal : lines) addresses.push_back(&signal);
    return addresses;
}

VectorXcd distortionOf(const MatrixXd& curves, const VectorXd& values) {
    VectorXcd factor = VectorXcd::Ones(curves.rows());
    for (Index j = 0; j < curves.cols(); ++j) {
        const Index at = Mixture::kFirstShape + 2 * j;
        if (const Complex z(values[at], values[at + 1]); z != 0.0) factor += z * curves.col(j);
    }
    return factor;
}

Mixture::Mixture(double start_s, double dwell_s, Index points, std::vector<const VectorXcd*> lines, Index first_plain)
    : dwell_s_(dwell_s),
      times_(start_s + dwell_s * ArrayXd::LinSpaced(points, 0, real(points - 1))),
      lines_(std::move(lines)),
      first_plain_(first_plain),
      own_(lines_.size()) {}

void Mixture::setCurves(MatrixXd curves, bool turning) {
    curves_ = std::move(curves);
    turning_ = turning;
}

VectorXcd Mixture::decayOf(double phase_deg, double shift_hz, double lorentz_hz, double gauss_squared) const {
    VectorXcd line =
        decay({-kPi * lorentz_hz, 2 * kPi * shift_hz}, kGaussRate * gauss_squared, times_[0], dwell_s_, times_.size());
    if (phase_deg != 0) line *= std::polar(1.0, phase_deg * kDegree);
    return line;
}

void Mixture::mix(const VectorXd& values, const Mixture* like) {
    const auto ownOf = [](const VectorXd& all, Index k) { return all.segment<kOwnCount - 1>(index(k, kOwnShiftHz)); };
    for (Index k = 0; k < components(); ++k) {
        const auto own = ownOf(values, k);
        const auto has = [&](const Mixture* other) {
            return other != nullptr && other->own_[k] && other->lines_[k] == lines_[k] &&
                   ownOf(other->values_, k) == own;
        };
        if (has(like)) {
            own_[k] = like->own_[k];
        } else if (own.isZero(0) && lines_[k] != nullptr) {
            own_[k] = {std::shared_ptr<void>(), lines_[k]};
        } else if (!has(this)) {
            VectorXcd line = decayOf(values[index(k, kOwnPhase)], values[index(k, kOwnShiftHz)],
                                     values[index(k, kDampingHz)], values[index(k, kOwnGaussSquared)]);
            if (lines_[k] != nullptr) line.array() *= lines_[k]->array();
            own_[k] = std::make_shared<const VectorXcd>(std::move(line));
        }
    }
    values_ = values;
    shapeless_ = values.head(kFirstOwn).isZero(0);
    shape_ = voigt_ = decayOf(values[kPhase], values[kShiftHz], values[kLorentzHz], values[kGaussSquared]);
    if (hasPlain()) plain_shape_ = decayOf(values[kPhase], values[kShiftHz], 0, 0);
    if (values.segment(kFirstShape, 2 * curves_.cols()).isZero(0)) return;
    const VectorXcd factor = distortionOf(curves_, values);
    for (Index k = 0; k < shape_.size() && shape_[k] != 0.0; ++k)
        shape_[k] *= turning_ ? std::polar(1.0, factor[k].imag()) : factor[k];
}

std::pair<Index, Complex> Mixture::twinOf(Index parameter) const {
    if (parameter >= kFirstOwn ? ownerOf(parameter).second == kOwnShiftHz : parameter == kShiftHz && !hasPlain())
        return {parameter + 1, -2.0 * kI};
    if (parameter > kFirstShape && parameter < kFirstOwn && (parameter - kFirstShape) % 2 == 1)
        return {parameter - 1, kI};
    return {parameter, 1};
}

VectorXcd Mixture::signalOf(Index component) const {
    return own_[component]->cwiseProduct(component < first_plain_ ? shape_ : plain_shape_);
}

VectorXcd Mixture::unshapedSum(const VectorXd& values, Index first, Index end) const {
    VectorXcd total = VectorXcd::Zero(times_.size());
    for (Index k = first; k < end; ++k) {
        if (const double amplitude = values[index(k, kAmplitude)]; amplitude != 0) total += amplitude * *own_[k];
    }
    return total;
}

VectorXcd Mixture::sum(const VectorXd& values) const {
    VectorXcd total = unshapedSum(values, 0, first_plain_);
    if (!shapeless_) total.array() *= shape_.array();
    if (hasPlain()) total += unshapedSum(values, first_plain_, components()).cwiseProduct(plain_shape_);
    return total;
}

VectorXcd Mixture::Slopes::along(const Terms& direction) {
    const Mixture& m = mixture_;
    Polynomial common;
    Polynomial widths;
    VectorXcd bent;
    std::vector<std::pair<Index, Polynomial>> lines;
    for (const auto& [parameter, weight] : direction) {
        if (parameter >= kFirstOwn) {
            const auto [k, own] = ownerOf(parameter);
            const double size = weight * values_[index(k, kAmplitude)];
            if (lines.empty() || lines.back().first != k) lines.emplace_back(k, Polynomial());
            Polynomial& line = lines.back().second;
            if (own == kAmplitude) line.constant += weight;
            if (own == kOwnShiftHz) line.addShift(size);
            if (own == kDampingHz) line.addLorentz(size);
            if (own == kOwnPhase) line.addPhase(size);
            if (own == kOwnGaussSquared) line.addGauss(size);
            continue;
        }
        if (unshaped_.size() == 0) {
            unshaped_ = m.unshapedSum(values_, 0, m.first_plain_);
            if (m.hasPlain()) plain_ = m.unshapedSum(values_, m.first_plain_, m.components());
        }
        for (Polynomial* both : {&common, &widths}) {
            if (parameter == kPhase) both->addPhase(weight);
            if (parameter == kShiftHz) both->addShift(weight);
        }
        if (parameter == kLorentzHz) widths.addLorentz(weight);
        if (parameter == kGaussSquared) widths.addGauss(weight);
        if (parameter < kFirstShape) continue;
        const Index place = parameter - kFirstShape;
        if (bent.size() == 0) bent.setZero(unshaped_.size());
        bent += (place % 2 == 0 ? Complex(weight) : kI * weight) * m.curves_.col(place / 2);
    }
    VectorXcd slope;
    VectorXcd plain;
    widths.addTimes(unshaped_, m.times_, slope);
    if (m.hasPlain()) common.addTimes(plain_, m.times_, plain);
    for (const auto& [k, line] : lines) line.addTimes(*m.own_[k], m.times_, k < m.first_plain_ ? slope : plain);
    if (slope.size() == 0) {
        slope.setZero(m.times_.size());
    } else if (!m.shapeless_) {
        slope.array() *= m.shape_.array();
    }
    if (plain.size() > 0) slope += plain.cwiseProduct(m.plain_shape_);
    if (bent.size() > 0) slope.array() += bent.array() * unshaped_.array() * (m.turning_ ? m.shape_ : m.voigt_).array();
    return slope;
}

std::vector<Terms> LocalValues::seen(const std::vector<Terms>& directions) {
    std::ranges::stable_sort(slopes, {}, &Slope::global);
    std::vector<Terms> all(directions.size());
    for (std::size_t k = 0; k < all.size(); ++k) {
        for (const Term& term : directions[k]) {
            auto slope = std::ranges::lower_bound(slopes, term.parameter, {}, &Slope::global);
            for (; slope != slopes.end() && slope->global == term.parameter; ++slope)
                all[k].push_back({slope->local, term.weight * slope->by});
        }
    }
    return all;
}

}  // namespace residua
