#include "core/triglycerides/fat_model.h"

#include <unsupported/Eigen/AutoDiff>

namespace residua {
namespace {

/// The decays that make up a smooth phase over the first 100 ms.
constexpr std::array kEddyTimeConstantsS{0.006, 0.015, 0.04, 0.1};
/// Unless it is free, the chain length is this much plus that share of ndb, as in Nemeth et al.
constexpr double kSaturatedChainLength = 16.8, kChainLengthPerNdb = 0.25;
/// The largest steps. Those in Hz are about the width of a fat line, so that none is stepped over.
constexpr double kFatPhaseStepDeg = 45, kFatShiftStepHz = 15, kFatWaterStepHz = 10;

}  // namespace

FatModel::FatModel(const Fid& data, const MatrixXcd& lines, std::vector<Index> samples)
    : FatModel(data, std::make_shared<const std::vector<VectorXcd>>(lines.colwise().begin(), lines.colwise().end()),
               std::move(samples)) {}

FatModel::FatModel(const Fid& data, std::shared_ptr<const std::vector<VectorXcd>> lines, std::vector<Index> samples)
    : FidModel(data, addressesOf(*lines)), lines_(std::move(lines)), samples_(std::move(samples)) {
    MatrixXd turns(data.size(), kEddyTerms + 1);
    for (Index k = 0; const double time_constant_s : kEddyTimeConstantsS)
        turns.col(k++) = (-data.times() / time_constant_s).max(-60).exp();
    turns.col(kEddyTerms) = VectorXd::NullaryExpr(data.size(), [](Index k) { return k % 2 == 0 ? 1.0 : -1.0; });
    setCurves(std::move(turns), true);
}

ParameterTable FatModel::parameters() {
    // The composition starts as that of human adipose tissue. Its bounds are wide on purpose: one that is not physical
    // should show, not hide on a bound.
    ParameterTable table{{.name = "amplitude", .lower = 0, .linear = true},
                         {.name = "fat share", .value = 0.5, .lower = 0, .upper = 1},
                         {.name = "ndb", .value = 2.7, .lower = -3, .upper = 15, .largest_step = 1},
                         {.name = "nmidb", .value = 0.68, .lower = -5, .upper = 10, .largest_step = 1},
                         {.name = "chain_length",
                          .value = 17.5,
                          .lower = 6,
                          .upper = 40,
                          .link = Link{kNdb, kChainLengthPerNdb, kSaturatedChainLength}},
                         {.name = "phase_deg", .largest_step = kFatPhaseStepDeg},
                         {.name = "shift_hz", .largest_step = kFatShiftStepHz},
                         {.name = "lorentz_hz", .value = 10, .lower = 0},
                         {.name = "gauss_hz^2", .lower = 0, .fixed = true},
                         {.name = "water shift_hz", .fixed = true, .largest_step = kFatWaterStepHz},
                         {.name = "water damping_hz", .lower = -20, .fixed = true, .largest_step = kFatWaterStepHz}};
    for (Index k = 0; k < kEddyTerms; ++k)
        table.push_back({.name = fmt::format("eddy phase {}", k + 1), .fixed = true});
    for (std::size_t k = 0; k < kWater; ++k) {
        for (const char* quantity : {" shift_hz", " damping_hz"})
            table.push_back({.name = fatGroupName(k) + quantity, .fixed = true, .largest_step = kFatWaterStepHz});
    }
    table.push_back({.name = "alternation", .fixed = true, .largest_step = kFatPhaseStepDeg * kDegree});
    return table;
}

LocalValues FatModel::law(const VectorXd& values) const {
    LocalValues local{VectorXd::Zero(index(kFatGroups, Mixture::kAmplitude))};
    const auto copy = [&](Index to, Index from) {
        local.values[to] = values[from];
        local.slopes.push_back({to, from, 1});
    };
    copy(Mixture::kPhase, kPhase);
    copy(Mixture::kShiftHz, kShiftHz);
    copy(Mixture::kLorentzHz, kLorentzHz);
    copy(Mixture::kGaussSquared, kGaussSquared);
    for (Index k = 0; k <= kEddyTerms; ++k)
        copy(kFirstShape + 2 * k + 1, k < kEddyTerms ? kFirstEddy + k : kAlternation);

    using Dual = Eigen::AutoDiffScalar<Eigen::Matrix<double, kChain + 1, 1>>;
    const auto given = [&](Place place) { return Dual(values[place], kChain + 1, static_cast<int>(place)); };
    const Dual ndb = given(kNdb);
    const std::vector<Dual> protons =
        fatProtons<Dual>(ndb, linked_ ? Dual(kLinkFactor * ndb * ndb) : given(kNmidb), given(kChain));
    Dual total = 0;
    for (const Dual& count : protons) total += count;
    for (Index k = 0; k < components(); ++k) {
        const Dual share = k == kWater ? Dual(1 - given(kFatShare)) : Dual(given(kFatShare) * protons[k] / total);
        const Dual amplitude = given(kAmplitude) * share;
        local.values[index(k, Mixture::kAmplitude)] = amplitude.value();
        for (Index place = 0; place <= kChain; ++place)
            local.slopes.push_back({index(k, Mixture::kAmplitude), place, amplitude.derivatives()[place]});
        const Index shift = k == kWater ? kWaterShiftHz : kFirstLine + 2 * k;
        copy(index(k, kOwnShiftHz), shift);
        copy(index(k, kDampingHz), shift + 1);
    }
    return local;
}

Curves FatModel::curves(const VectorXd& values) const {
    const VectorXd local = law(values).values;
    Curves curves{data_, sum(local)};
    for (Index k = 0; k < components(); ++k)
        curves.components.push_back({fatGroupName(k), local[index(k, Mixture::kAmplitude)] * signalOf(k)});
    return curves;
}

}  // namespace residua
