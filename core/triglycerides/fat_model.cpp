#include "core/triglycerides/fat_model.h"

#include "core/signal/line_shape.h"
#include "core/triglycerides/fat_lines.h"

namespace residua {
namespace {

/// The decays that make up a smooth phase over the first 100 ms.
constexpr std::array kEddyTimeConstantsS{0.006, 0.015, 0.04, 0.1};
/// The fit starts from the composition of human adipose tissue.
constexpr double kStartNdb = 2.7, kStartNmidb = 0.68, kStartChainLength = 17.5;
/// Unless it is free, the chain length is this much plus that share of ndb, as in Nemeth et al.
constexpr double kSaturatedChainLength = 16.8, kChainLengthPerNdb = 0.25;
/// The start of the common width.
constexpr double kStartFatWidthHz = 10;
/// The largest steps. Those in Hz are about the width of a fat line, so that none is stepped over.
constexpr double kFatPhaseStepDeg = 45, kFatShiftStepHz = 15, kFatWaterStepHz = 10;
/// Water may be this much narrower than the fat.
constexpr double kMostWaterNarrowingHz = 20;

}  // namespace

Estimates fatProtons(const Estimate& ndb, const Estimate& nmidb, const Estimate& chain_length) {
    return {2 * ndb + 1, 2, 2, 2 * nmidb, 6, 4 * (ndb - nmidb), 6, 6 * (chain_length - 4) - 8 * ndb + 2 * nmidb, 9};
}

FatModel::FatModel(const Fid& data, const FatTable& table, std::optional<double> echo_s, std::vector<Index> samples)
    : FatModel(
          data,
          fatLines(data, {.table = table, .t2_correction = echo_s.has_value(), .echo_ms = 1e3 * echo_s.value_or(0)}),
          std::move(samples)) {}

FatModel::FatModel(Fid data, MatrixXcd lines, std::vector<Index> samples)
    : data_(std::move(data)),
      samples_(std::move(samples)),
      times_(data_.times()),
      lines_(std::move(lines)),
      moved_(lines_),
      eddies_(data_.size(), kEddyTerms) {
    for (Index k = 0; const double time_constant_s : kEddyTimeConstantsS)
        eddies_.col(k++) = (-times_ / time_constant_s).max(-60).exp();
}

ParameterTable FatModel::parameters() {
    // The bounds are wide on purpose: a composition that is not physical should show, not hide on a bound.
    ParameterTable table{
        {.name = "amplitude", .lower = 0, .linear = true},
        {.name = "fat share", .value = 0.5, .lower = 0, .upper = 1},
        {.name = "ndb", .value = kStartNdb, .lower = -3, .upper = 15, .largest_step = 1},
        {.name = "nmidb", .value = kStartNmidb, .lower = -5, .upper = 10, .largest_step = 1},
        {.name = "chain_length",
         .value = kStartChainLength,
         .lower = 6,
         .upper = 40,
         .link = Link{kNdb, kChainLengthPerNdb, kSaturatedChainLength}},
        {.name = "phase_deg", .largest_step = kFatPhaseStepDeg},
        {.name = "shift_hz", .largest_step = kFatShiftStepHz},
        {.name = "lorentz_hz", .value = kStartFatWidthHz, .lower = 0},
        {.name = "gauss_hz^2", .lower = 0, .fixed = true},
        {.name = "water shift_hz", .fixed = true, .largest_step = kFatWaterStepHz},
        {.name = "water damping_hz", .lower = -kMostWaterNarrowingHz, .fixed = true, .largest_step = kFatWaterStepHz}};
    for (Index k = 0; k < kEddyTerms; ++k)
        table.push_back({.name = fmt::format("eddy phase {}", k + 1), .fixed = true});
    for (std::size_t k = 0; k < kWater; ++k) {
        for (const char* quantity : {" shift_hz", " damping_hz"})
            table.push_back({.name = fatGroupName(k) + quantity, .fixed = true, .largest_step = kFatWaterStepHz});
    }
    table.push_back({.name = "alternation", .fixed = true, .largest_step = kFatPhaseStepDeg * kDegree});
    return table;
}

VectorXcd FatModel::mixed(const VectorXd& weights) const {
    return (moved_ * weights.cast<Complex>()).cwiseProduct(common_);
}

void FatModel::prepare(const VectorXd& values) {
    const Estimates own = independent(values.segment(kFatShare, 4));
    const Estimates protons = fatProtons(own[1], linked_ ? kLinkFactor * own[1] * own[1] : own[2], own[3]);
    Estimate total;
    for (const Estimate& count : protons) total = total + count;
    weights_.resize(kFatGroups);
    weight_slopes_.resize(kFatGroups, 4);
    for (Index k = 0; k < weights_.size(); ++k) {
        const Estimate weight = k == kWater ? 1 - own[0] : own[0] * protons[k] / total;
        weights_[k] = weight.value;
        weight_slopes_.row(k) = weight.gradient;
    }
    const Acquisition& a = data_.acquisition;
    const auto factor = [&](Index shift, Index width, double curvature) {
        return decay({-kPi * values[width], 2 * kPi * values[shift]}, curvature, a.start_s, a.dwell_s, data_.size());
    };
    common_ =
        std::polar(1.0, values[kPhase] * kDegree) * factor(kShiftHz, kLorentzHz, kGaussRate * values[kGaussSquared]);
    if (const auto eddy = values.segment(kFirstEddy, kEddyTerms); !eddy.isZero(0)) {
        const VectorXd turn = eddies_ * eddy;
        for (Index k = 0; k < turn.size() && common_[k] != 0.0; ++k) common_[k] *= std::polar(1.0, turn[k]);
    }
    if (values[kAlternation] != 0) {
        const Complex turn = std::polar(1.0, values[kAlternation]);
        for (Index k = 0; k < common_.size(); ++k) common_[k] *= k % 2 == 0 ? turn : std::conj(turn);
    }
    for (Index k = 0; k < moved_.cols(); ++k) {
        const Index shift = k == kWater ? kWaterShiftHz : kFirstLine + 2 * k;
        moved_.col(k) = lines_.col(k);
        if (values[shift] != 0 || values[shift + 1] != 0) moved_.col(k).array() *= factor(shift, shift + 1, 0).array();
    }
    unit_ = mixed(weights_);
}

VectorXd FatModel::residual(const VectorXd& values) const {
    return asReal(picked(data_.samples - values[kAmplitude] * unit_));
}

MatrixXd FatModel::derivatives(const VectorXd& values, const std::vector<Terms>& directions) const {
    const auto perAmplitude = [&](Index p) -> VectorXcd {
        if (p <= kChain) return mixed(weight_slopes_.col(p - kFatShare));
        if (p == kPhase) return kI * kDegree * unit_;
        if (p == kGaussSquared) return -kGaussRate * (unit_.array() * times_.square());
        if (p == kAlternation)
            return VectorXcd::NullaryExpr(unit_.size(), [&](Index k) { return (k % 2 == 0 ? kI : -kI) * unit_[k]; });
        if (p >= kFirstEddy && p < kFirstLine) return kI * unit_.cwiseProduct(eddies_.col(p - kFirstEddy));
        const Complex factor =
            p == kShiftHz || p == kWaterShiftHz || (p >= kFirstLine && (p - kFirstLine) % 2 == 0) ? 2 * kPi * kI : -kPi;
        if (p < kGaussSquared) return factor * (unit_.array() * times_);
        const Index line = p < kFirstLine ? static_cast<Index>(kWater) : (p - kFirstLine) / 2;
        return factor * weights_[line] * (moved_.col(line).array() * common_.array() * times_);
    };
    MatrixXd jacobian =
        MatrixXd::Zero(2 * (samples_.empty() ? data_.size() : std::ssize(samples_)), std::ssize(directions));
    for (Index column = 0; column < jacobian.cols(); ++column) {
        for (const Term& term : directions[column]) {
            asComplex(jacobian.col(column)) +=
                term.parameter == kAmplitude ? (term.weight * picked(unit_)).eval()
                                             : term.weight * values[kAmplitude] * picked(perAmplitude(term.parameter));
        }
    }
    return jacobian;
}

Curves FatModel::curves(const VectorXd& values) const {
    Curves curves{data_, values[kAmplitude] * unit_};
    for (Index k = 0; k < weights_.size(); ++k) {
        curves.components.push_back(
            {fatGroupName(k), values[kAmplitude] * weights_[k] * moved_.col(k).cwiseProduct(common_)});
    }
    return curves;
}

}  // namespace residua
