#include <random>

#include "core/dynamic/joint_law.h"

namespace residua {
namespace {

/// Starts are drawn this often for each unknown that is not linear, and the best few are refined.
constexpr std::size_t kDrawsEach = 40, kMostDraws = 240, kRefinedDraws = 6;

/// Under a law for the rest, a time stays above this share of the strongest signal's; MM decay ten times as fast as
/// NAA.
constexpr double kLeastOfTypical = 1.0 / 30;

void keepSign(Parameter& one, double nearest_to_zero) {
    if (nearest_to_zero > 0) {
        one.lower = std::max(one.lower, std::min(nearest_to_zero, one.value));
    } else {
        one.upper = std::min(one.upper, std::max(nearest_to_zero, one.value));
    }
}

/// Formulas that have unknowns in common, as a regression on their targets' free points.
class Cluster : public Model {
public:
    Cluster(const JointLaw& joint, const std::vector<FreePoints>& points, std::vector<std::size_t> members)
        : targets(std::move(members)), joint_(joint), points_(points) {
        for (const std::size_t k : targets) {
            for (const Index place : lawOf(k).places) {
                if (place >= 0 && std::ranges::count(unknowns, place) == 0) unknowns.push_back(place);
            }
            if (joint.targets[k].quantity == Quantity::amplitude)
                strength += points[k].values.cwiseQuotient(points[k].sds).squaredNorm();
        }
    }

    [[nodiscard]] const JointLaw::Bound& lawOf(std::size_t target) const { return *joint_.targets[target].law; }

    void prepare(const VectorXd& /*values*/) override {}
    [[nodiscard]] VectorXd residual(const VectorXd& values) const override {
        return eachRow([&](std::size_t target, Index k) {
            return points_[target].values[k] - joint_.valueOf(lawOf(target), values, k);
        });
    }
    [[nodiscard]] VectorXd fitted(const VectorXd& values) const {
        return eachRow([&](std::size_t target, Index k) { return joint_.valueOf(lawOf(target), values, k); });
    }
    [[nodiscard]] MatrixXd derivatives(const VectorXd& values, const std::vector<Terms>& directions) const override {
        MatrixXd jacobian = MatrixXd::Zero(rows(), std::ssize(directions));
        for (Index row = 0; row < jacobian.rows(); ++row) {
            const auto [target, k] = placeOf(row);
            Terms slopes;
            static_cast<void>(joint_.valueOf(lawOf(target), values, k, &slopes));
            for (const auto& [parameter, by] : slopes) {
                for (Index column = 0; column < jacobian.cols(); ++column)
                    jacobian(row, column) +=
                        directions[column][0].parameter == parameter ? by / points_[target].sds[k] : 0;
            }
        }
        return jacobian;
    }

    /// By how much an unknown must move to change the curves by as much as their size.
    [[nodiscard]] double scaleOf(Index unknown, const VectorXd& values) const {
        const double scale = fitted(values).norm() / derivatives(values, {{{unknown, 1}}}).norm();
        return scale > 0 ? scale : kInfinity;
    }

    std::vector<std::size_t> targets;
    std::vector<Index> unknowns;
    double strength = 0;

private:
    [[nodiscard]] Index rows() const { return std::ssize(targets) * points_[0].values.size(); }
    [[nodiscard]] std::pair<std::size_t, Index> placeOf(Index row) const {
        return {targets[row / points_[0].values.size()], row % points_[0].values.size()};
    }
    [[nodiscard]] VectorXd eachRow(const std::function<double(std::size_t, Index)>& get) const {
        return VectorXd::NullaryExpr(rows(), [&](Index row) {
            const auto [target, k] = placeOf(row);
            return get(target, k) / points_[target].sds[k];
        });
    }

    const JointLaw& joint_;
    const std::vector<FreePoints>& points_;
};

/// The strongest first, but macromolecules last.
std::vector<std::unique_ptr<Cluster>> clustersOf(const JointLaw& joint, const std::vector<FreePoints>& points) {
    std::vector<std::unique_ptr<Cluster>> clusters;
    for (std::size_t k = 0; k < joint.targets.size(); ++k) {
        if (!joint.targets[k].law) continue;
        std::vector<std::size_t> members{k};
        const std::vector<Index> own = Cluster(joint, points, members).unknowns;
        std::erase_if(clusters, [&](const auto& other) {
            const bool joined = std::ranges::find_first_of(own, other->unknowns) != own.end();
            if (joined) members.insert(members.begin(), other->targets.begin(), other->targets.end());
            return joined;
        });
        clusters.push_back(std::make_unique<Cluster>(joint, points, members));
    }
    std::ranges::stable_sort(clusters, {}, [&](const auto& one) {
        return std::pair(joint.targets[one->targets[0]].part->broad, -one->strength);
    });
    return clusters;
}

/// Frees the cluster's unknowns alone, and marks as many as can be linear together.
ParameterTable tableOf(const Cluster& cluster, const JointLaw& joint) {
    ParameterTable table = joint.parameters;
    for (Parameter& parameter : table) std::tie(parameter.fixed, parameter.linear) = std::pair(true, false);
    for (const Index unknown : cluster.unknowns) {
        table[unknown].fixed = false;
        table[unknown].linear = true;
        table[unknown].linear = std::ranges::all_of(cluster.targets, [&](std::size_t target) {
            const JointLaw::Bound& law = cluster.lawOf(target);
            return law.formula.linearIn([&](const std::string& name) {
                const Index place =
                    law.places[std::ranges::find(law.formula.names(), name) - law.formula.names().begin()];
                return place >= 0 && table[place].linear;
            });
        });
    }
    return table;
}

/// The sizes that an unknown is likely to have: that of a share, of the values, of a variable, or of its reciprocal.
std::vector<double> likelySizes(const Cluster& cluster, const Experiment& experiment,
                                const std::vector<FreePoints>& points) {
    std::vector<double> sizes{1, points[cluster.targets[0]].values.cwiseAbs().maxCoeff()};
    for (const std::size_t target : cluster.targets) {
        for (const Index place : cluster.lawOf(target).places) {
            if (place >= 0 || !experiment.variables[~place].varies()) continue;
            double largest = 0;
            for (const double value : experiment.variables[~place].values)
                largest = std::isfinite(value) ? std::max(largest, std::abs(value)) : largest;
            if (largest > 0 && std::ranges::count(sizes, largest) == 0)
                sizes.insert(sizes.end(), {largest, 1 / largest});
        }
    }
    return sizes;
}

Solution bestFit(Problem problem, const std::vector<Index>& unstarted, const std::vector<double>& sizes) {
    const auto attempt = [&](const SolverOptions& options) {
        try {
            return solve(problem, options);
        } catch (const Error&) {
            return Solution{FreeVariables(problem.parameters).startValues(), kInfinity};
        }
    };
    std::mt19937 random(1);
    const auto uniform = [&] { return real(random()) / real(std::mt19937::max()); };
    std::vector<Solution> draws;
    for (std::size_t draw = 0; draw < std::clamp<std::size_t>(kDrawsEach * unstarted.size(), 1, kMostDraws); ++draw) {
        for (const Index unknown : unstarted) {
            Parameter& one = problem.parameters[unknown];
            const double size = sizes[random() % sizes.size()] * std::pow(10, 2.2 * uniform() - 1.5);
            one.value = uniform() < 0.85 ? size : -size;
            if (one.value < one.lower || one.value > one.upper)
                one.value = std::isfinite(one.upper - one.lower) ? std::lerp(one.lower, one.upper, uniform())
                            : std::isfinite(one.lower)           ? one.lower + size
                                                                 : one.upper - size;
        }
        draws.push_back(attempt({.iterations = 0}));
    }
    std::ranges::stable_sort(draws, {}, &Solution::cost);
    draws.resize(std::min(draws.size(), kRefinedDraws));
    for (Solution& draw : draws) {
        startFrom(problem.parameters, draw.values);
        draw = attempt({.iterations = 60, .tolerance = 1e-6});
    }
    // Of fits that are as good, as with the two signs of a square, the positive one is meant.
    return std::ranges::min(
        draws, {}, [](const Solution& one) { return one.cost + 0.01 * real((one.values.array() < 0).count()); });
}

}  // namespace

bool findStarts(JointLaw& joint, const Experiment& experiment, std::vector<FreePoints>& points) {
    struct Typical {
        double value, sd;
        bool linear, keeps_sign;
    };
    std::map<std::string, Typical> typical;  // by the unknown's word
    std::map<Index, std::string> words;
    for (const auto& [name, place] : joint.unknowns) words[place] = name.substr(name.rfind('.'));
    bool steadied = false;
    for (const auto& cluster : clustersOf(joint, points)) {
        const JointLaw::Target& first = joint.targets[cluster->targets[0]];
        Problem problem{*cluster, tableOf(*cluster, joint)};
        std::vector<Index> unstarted;
        for (const Index unknown : cluster->unknowns) {
            Parameter& one = problem.parameters[unknown];
            const bool open = std::ranges::count(joint.unstarted, unknown) > 0;
            const auto like = typical.find(words[unknown]);
            const bool told = std::ranges::any_of(
                joint.priors, [&](const Penalty& row) { return row.terms[0].parameter == unknown; });
            if (!first.of_the_rest || like == typical.end() || told || like->second.linear) {
                if (open && !one.linear) unstarted.push_back(unknown);
                continue;
            }
            if (open) one.value = std::clamp(like->second.value, one.lower, one.upper);
            if (like->second.keeps_sign) keepSign(one, kLeastOfTypical * like->second.value);
            if (open && like->second.keeps_sign) unstarted.push_back(unknown);
            one.largest_step = like->second.sd;
            joint.priors.push_back(prior(unknown, like->second.value, like->second.sd, 1));
            steadied = true;
        }
        problem.penalties = joint.priors;
        const Solution best = bestFit(problem, unstarted, likelySizes(*cluster, experiment, points));
        if (!std::isfinite(best.cost))
            throw Error(say(
                "The law of {0} gives no finite number, whatever its unknowns. Check the formula and its variables.",
                first.part->name));
        const MatrixXd gaps = cluster->residual(best.values).reshaped(experiment.size(), Eigen::AutoSize);
        for (Index k = 0; k < gaps.cols(); ++k) points[cluster->targets[k]].chi_squared = gaps.col(k).squaredNorm();
        for (const Index unknown : cluster->unknowns) {
            Parameter& one = joint.parameters[unknown] = problem.parameters[unknown];
            one.value = best.values[unknown];
            VectorXd across = best.values;
            across[unknown] *= -1e-9;
            const bool keeps_sign = !cluster->fitted(across).allFinite();  // as a time by which something is divided
            if (keeps_sign) keepSign(one, 1e-3 * one.value);
            const double scale =
                std::min(cluster->scaleOf(unknown, best.values), keeps_sign ? std::abs(one.value) : kInfinity);
            if (!one.linear) one.largest_step = std::min(one.largest_step, scale);
            if (!words[unknown].empty() && std::isfinite(scale))
                typical.try_emplace(words[unknown], Typical{one.value, scale, one.linear, keeps_sign});
        }
    }
    return steadied;
}

}  // namespace residua
