#include "core/signal/noise.h"

#include "core/signal/fourier.h"

namespace residua {
namespace {

double segmentVariance(const VectorXcd& segment) {
    const Index n = segment.size();
    const ArrayXd window = ArrayXd::LinSpaced(n, kPi / real(n + 1), kPi * real(n) / real(n + 1)).sin().square();
    const VectorXcd spectrum = fft(segment.array() * window);
    std::vector<double> powers;
    for (Index k = 0; k < n; ++k) {
        if (5 * std::min(k, n - k) <= 2 * n) powers.push_back(std::norm(spectrum[k]));
    }
    // Noise power is exponentially distributed, so the mean of the values under a cut has a known bias.
    constexpr double kCut = 4;
    const double limit = kCut * median(powers) / std::numbers::ln2;
    std::erase_if(powers, [&](double power) { return power > limit; });
    const double mean = Eigen::Map<ArrayXd>(powers.data(), std::ssize(powers)).mean();
    return mean / (1 - kCut / std::expm1(kCut)) / (2 * window.square().sum());
}

}  // namespace

NoiseEstimate estimateNoise(const VectorXcd& samples) {
    const Index quarter = samples.size() / 4;
    if (quarter < 32) return {std::sqrt(segmentVariance(samples)), false};
    const auto variance = [&](Index part) { return segmentVariance(samples.segment(part * quarter, quarter)); };
    const double second = variance(1);
    const double last = variance(3);
    // By chance, the logarithm of their ratio has an SD of about 2.5 / sqrt(quarter).
    const double faded = std::clamp(std::exp(-11 / std::sqrt(real(quarter))), 0.4, 0.6);
    if (last <= faded * second && samples.head(quarter).norm() > 0) return {std::sqrt(variance(0)), true};
    return {std::sqrt((second + variance(2) + last) / 3), false};
}

double noiseOrRounding(const VectorXcd& samples) {
    return std::max(estimateNoise(samples).sd, 1e-6 * std::sqrt(samples.cwiseAbs2().maxCoeff()));
}

VectorXcd whiteNoise(Index points, double sd, std::mt19937& random) {
    const auto uniform = [&] { return (real(random()) + 0.5) / 0x1p32; };
    VectorXcd noise(points);
    for (Complex& value : noise) {
        const double radius = sd * std::sqrt(-2 * std::log(uniform()));
        value = std::polar(radius, 2 * kPi * uniform());
    }
    return noise;
}

}  // namespace residua
