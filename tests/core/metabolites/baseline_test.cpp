#include <Eigen/Dense>

#include "core/metabolites/model/broad_signals.h"
#include "core/signal/noise.h"
#include "tests/core/metabolites/mixtures.h"

namespace residua {
namespace {

/// Residual water, a roll and lipid from outside the voxel, each of any size and phase.
Fid disturbedBrain(unsigned seed) {
    std::mt19937 random(seed);
    const VectorXcd z = whiteNoise(4, 1, random);
    Fid fid = mixture(kBrain, 0, 0, 0);
    fid.samples += linesFid({{4.68, 500.0 * z[0], 8},
                             {2.5 + z[3].real(), 20.0 * z[1], 60, 90},
                             {1.35 + 0.08 * z[3].imag(), 80.0 * z[2], 15, 30}})
                       .samples;
    return noisy(fid, 2, seed + 1000);
}

Fid brainWithMacromolecules() {
    const std::vector<Ingredient> groups = simulatedMacromolecules(MacromoleculeLines::brain, protonsAt3T(), 1024);
    const std::vector<UsualAmount> usual = usualMacromolecules();
    Fid fid = mixture(kBrain, 0, 0, 0);
    for (std::size_t k = 0; k < groups.size(); ++k) {
        fid.samples.array() += 8 * usual[k].amplitude * groups[k].samples.array() *
                               linesFid({{4.65, 1, 1 + groups[k].damping_hz, 4}}).samples.array();
    }
    return fid;
}

}  // namespace

TEST(Smoother, AgreesWithTheGaussianModelWrittenOut) {
    std::mt19937 random(3);
    const auto draw = [&](Index rows, Index columns) -> MatrixXd {
        return whiteNoise(rows * columns, 1, random).real().reshaped(rows, columns);
    };
    const MatrixXd modes = draw(15, 4).householderQr().householderQ() * MatrixXd::Identity(15, 4);
    const MatrixXd root = draw(8, 5);
    MatrixXd both = MatrixXd::Zero(30, 8);
    both.topLeftCorner(15, 4) = both.bottomRightCorner(15, 4) = modes;
    const MatrixXd prior = both * root * root.transpose() * both.transpose();
    const MatrixXd precision = (MatrixXd::Identity(30, 30) + prior).inverse();
    const Smoother smoother(modes, root * root.transpose());

    const MatrixXd jacobian = draw(30, 3);
    const VectorXd data = draw(30, 1);
    VectorXd whitened = data;
    smoother.whiten(whitened);
    EXPECT_NEAR(whitened.squaredNorm(), data.dot(precision * data), 1e-10);
    EXPECT_TRUE(smoother.smooth(data).isApprox(prior * precision * data, 1e-10));
    EXPECT_NEAR(2 * smoother.freedom(), (prior * precision).trace(), 1e-10);
    const Quadratic local = smoother.normalEquations(jacobian, whitened);
    EXPECT_TRUE(local.h.isApprox(jacobian.transpose() * precision * jacobian, 1e-10));
    EXPECT_TRUE(local.g.isApprox(jacobian.transpose() * precision * data, 1e-10));
    for (const double unit : {1e-30, 1.0, 1e30}) {
        const Quadratic rough = smoother.normalEquations(unit * jacobian, whitened, true);
        EXPECT_TRUE(rough.h.isApprox(square(unit) * local.h, 1e-5)) << unit;
        EXPECT_TRUE(rough.g.isApprox(unit * local.g, 1e-10)) << unit;
    }
}

TEST(AdaptiveBaseline, ErrsLessThanAUniformOneAndItsSdsCoverTheDisturbances) {
    const auto rmsError = [](BaselineKind kind, int& outside) {
        const MetaboliteFitter fitter = fitterWith({.baseline = kind, .macromolecules = Background::none});
        double sum = 0;
        for (unsigned seed = 0; seed < 30; ++seed) {
            const FitResult result = fitter.fit(disturbedBrain(seed));
            for (const char* name : {"NAA", "Cr", "Glu", "Ins"}) {
                const Row& row = result.at(name, "amplitude");
                sum += square(row.value / kBrain.at(name) - 1);
                outside += std::abs(row.value - kBrain.at(name)) > 2 * row.sd.value_or(0) ? 1 : 0;
            }
        }
        return std::sqrt(sum / 120);
    };
    int outside = 0;
    const double adaptive = rmsError(BaselineKind::adaptive, outside);
    EXPECT_LE(outside, 12);  // 5.5 are expected, with an SD of 2.3
    EXPECT_LT(adaptive, 0.85 * rmsError(BaselineKind::uniform, outside));
}

TEST(AdaptiveBaseline, GivesTheSameFitOnAnyScale) {
    const MetaboliteFitter fitter = fitterWith({});
    Fid fid = disturbedBrain(1);
    const double glutamate = fitter.fit(fid).at("Glu", "ratio").value;
    for (const double scale : {1e-12, 1e12}) {
        const Fid scaled{fid.samples * scale, fid.acquisition};
        EXPECT_NEAR(fitter.fit(scaled).at("Glu", "ratio").value, glutamate, 1e-3) << scale;
    }
}

TEST(MetaboliteFitter, DistrustsAMisfitUnderToweringLipid) {
    Fid fid = mixture(kBrain);
    fid.samples += linesFid({{1.4, {0, -4000}, 4, 9}}).samples;
    const FitResult result = fitterWith({}).fit(noisy(fid, 1));
    EXPECT_FALSE(result.trustworthy);
    EXPECT_THAT(result.warnings, Contains(HasSubstr("Lipid is")));
    EXPECT_FALSE(result.has("looks_nulled"));
}

TEST(SimulatedMacromolecules, AreRecoveredAndCanBeLeftOut) {
    const std::vector<Ingredient> groups = simulatedMacromolecules(MacromoleculeLines::brain, protonsAt3T(), 1024);
    for (const Ingredient& group : groups) EXPECT_NEAR(group.samples[0].real(), group.name == "MM09" ? 3 : 2, 1e-9);
    const Fid fid = brainWithMacromolecules();
    const MetaboliteFitter fitter = fitterWith({});
    double methyl = 0;
    double glutamate = 0;
    for (unsigned seed = 0; seed < 16; ++seed) {
        const FitResult draw = fitter.fit(noisy(fid, 0.5, seed));
        methyl += draw.at("MM09", "amplitude").value / 16;
        glutamate += draw.at("Glu", "amplitude").value / 16;
    }
    EXPECT_NEAR(methyl, 8, 0.3);
    EXPECT_NEAR(glutamate, 9, 0.3);

    const FitResult fewer = fitterWith({.omitted = {"MM12", "MM43"}}).fit(noisy(fid, 0.5));
    EXPECT_EQ(fewer.find("MM43", "amplitude"), nullptr);
    EXPECT_NEAR(fewer.at("MM30", "amplitude").value, 8 * 0.78, 1.2);
    for (const Ingredient& line : simulatedMacromolecules(MacromoleculeLines::classic, protonsAt3T(), 1024))
        EXPECT_EQ(std::ranges::count(groups, line.name, &Ingredient::name), 1) << line.name;
}

TEST(SimulatedMacromolecules, DoNotTakeTheFootOfTheMetabolites) {
    for (const double foot_hz : {10.0, 14.0, 20.0}) {
        Fid fid = brainWithMacromolecules();
        fid.samples.array() *= linesFid({{4.65, 0.5, 0}, {4.65, 0.5, 0, foot_hz}}).samples.array();
        const MetaboliteFitter fitter = fitterWith({});
        double naa = 0;
        for (unsigned seed = 0; seed < 6; ++seed)
            naa += fitter.fit(noisy(fid, 1, seed)).at("NAA", "amplitude").value / 6;
        EXPECT_NEAR(naa, 12, 1) << foot_hz;  // the SD of one fit is about 0.7
    }
}

}  // namespace residua
