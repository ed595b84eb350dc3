#pragma once

#include "core/solve/covariance.h"

/// Least squares over many blocks of rows, each of which sees all shared parameters, and own ones that no other sees.
/// Those are eliminated block by block (a Schur complement), so time and memory are linear in the blocks.
namespace residua {

/// One block at one point, by all parameters. Its rows have an SD of 1, and include the priors on its own parameters.
struct Block {
    double cost = 0;
    Quadratic local;
    std::map<Cause, MatrixXd> spreads{};  ///< As in Information.
};

struct BlockProblem {
    ParameterTable parameters;                   ///< With no links.
    std::vector<Index> own;                      ///< Those of which each block has its own value.
    std::vector<Penalty> penalties{}, doubts{};  ///< As in Problem, on shared parameters.
    /// May be called on several threads at once.
    std::function<Block(Index block, const VectorXd& values, bool with_spreads)> linearise{};
};

struct BlockSolution {
    MatrixXd values;  ///< A column for each block, of all parameters.
    double cost = 0;
    bool converged = false;
};

/// Levenberg-Marquardt within the bounds, until a step promises less than `tolerance` in the cost. Throws Error if the
/// model is not finite at the start.
[[nodiscard]] BlockSolution solve(const BlockProblem& problem, MatrixXd start, double tolerance, const Job& job = {});

/// The uncertainty of whatever depends on the shared parameters and on those of the blocks.
class BlockCovariance {
public:
    BlockCovariance(const BlockProblem& problem, const MatrixXd& values);

    [[nodiscard]] const Covariance& shared() const { return *shared_; }

    /// A number of one block. What moves it through the shared parameters is independent of what is the block's own.
    struct Split {
        Estimate shared;
        double noise_variance = 0, other_variance = 0;
    };
    [[nodiscard]] Split split(Index block, const Estimate& estimate) const;
    [[nodiscard]] Row row(std::string name, std::string quantity, const Split& split, std::string unit) const;

private:
    struct Own {
        MatrixXd inverse, noise;  ///< The covariance of its parameters if the shared ones are held, and its noise part.
        MatrixXd taken;           ///< How they make up for a change of the shared ones.
    };
    std::vector<Index> free_shared_, free_own_;
    std::vector<Own> blocks_;
    std::optional<Covariance> shared_;
};

}  // namespace residua
