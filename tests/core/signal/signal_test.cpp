#include "core/signal/fourier.h"
#include "core/signal/line_shape.h"
#include "core/signal/spectrum.h"
#include "tests/support/support.h"

namespace residua {

TEST(Axis, NaaHasAPositiveFrequencyAndXenonRunsTheOtherWay) {
    EXPECT_NEAR(protonsAt3T().hz(2.01), 2.64 * 127.7, 1e-9);
    EXPECT_NEAR((Acquisition{"129XE", 35.3, 5e-5, 0}).hz(197), 197 * 35.3, 1e-9);
    EXPECT_EQ(canonicalNucleus("P31"), "31P");
    EXPECT_EQ(nucleusAt(123.2, 3), "1H");
    EXPECT_EQ(nucleusAt(120.3, 7), "31P");
    EXPECT_EQ(nucleusAt(120.23, 3), "19F");
}

TEST(LineShape, RecurrenceMatchesTheDefinition) {
    Acquisition acquisition = protonsAt3T();
    acquisition.start_s = 1.3e-3;
    EXPECT_LT(
        relativeError(voigtLine(acquisition, 4095, 1.3, 2, 5), linesFid({{1.3, 1, 2, 5}}, 4095, acquisition).samples),
        1e-11);
}

TEST(Spectrum, ALateLorentzianIsDrawnInPhaseWithItsHeightAndWidth) {
    Acquisition acquisition = protonsAt3T();
    acquisition.start_s = 7e-4;
    const SpectrumTransform transform(acquisition, 2047, {.zero_fill = 16});
    const VectorXcd spectrum = transform(linesFid({{2.0, 3, 8}}, 2047, acquisition).samples);
    Index top = 0;
    const double height = spectrum.real().maxCoeff(&top);
    EXPECT_NEAR(transform.ppm()[top], 2.0, 1e-3);
    EXPECT_NEAR(height, 3 / (kPi * 8) * std::exp(-kPi * 8 * 7e-4), 1e-3 * height);
    EXPECT_NEAR(halfHeightWidth(spectrum.real(), top) * transform.stepPpm() * 127.7, 8, 0.2);
}

TEST(Bins, SignalIsTheAdjointAtOddAndEvenLengths) {
    std::mt19937 random(1);
    for (const Index points : {255, 256}) {
        const Bins bins(protonsAt3T(), points, {0.5, 5});
        const VectorXcd x = whiteNoise(points, 1, random);
        const VectorXcd y = whiteNoise(bins.size(), 1, random);
        EXPECT_LT(std::abs(y.dot(bins.of(x)) - bins.signal(y).dot(x)), 1e-10);
    }
}

TEST(Noise, IsUnbiasedUnderALineThatNeverDecays) {
    double sum = 0;
    for (unsigned seed = 0; seed < 100; ++seed) {
        const NoiseEstimate noise = estimateNoise(noisy(linesFid({{4.7, 500, 0.5}}), 2, seed).samples);
        EXPECT_FALSE(noise.fading);
        sum += noise.sd;
    }
    EXPECT_NEAR(sum / 100, 2, 0.05);
}

TEST(Noise, NoticesApodisationAndZeroFilling) {
    const Fid fid = noisy(linesFid({}), 1);
    EXPECT_TRUE(estimateNoise(apodise(fid, {.lorentz_hz = 2, .zero_fill = 1}).samples).fading);
    EXPECT_TRUE(estimateNoise(apodise(fid, {.zero_fill = 4}).samples).fading);
    const Fid longer = noisy(linesFid({}, 4096), 1);
    EXPECT_TRUE(estimateNoise(apodise(longer, {.lorentz_hz = 0.11, .zero_fill = 1}).samples).fading);
}

TEST(Dataset, AveragesTransientsButNotCoilsOrEchoTimes) {
    Dataset dataset(linesFid({}, 4));
    dataset.samples = Eigen::RowVectorXcf::LinSpaced(6, 0, 5).replicate(4, 1);
    dataset.dimensions = {{"DIM_COIL", 2}, {"DIM_DYN", 3}};
    const Dataset mean = averageTransients(dataset);
    ASSERT_EQ(mean.count(), 2);
    EXPECT_EQ(mean.samples(0, 1).real(), 3);
    dataset.dimensions[1].values["EchoTime"] = {0.02, 0.03, 0.04};
    EXPECT_EQ(dataset.fid(3).acquisition.echo_s, 0.03);
    EXPECT_THROW(static_cast<void>(averageTransients(dataset)), Error);
}

}  // namespace residua
