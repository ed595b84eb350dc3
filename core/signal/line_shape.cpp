#include "core/signal/line_shape.h"

namespace residua {

VectorXcd decay(Complex rate, double curvature, double start_s, double dwell_s, Index points) {
    // Each block is the one before times a factor, which the Gaussian part changes by a constant. Magnitudes under
    // 1e-60 become zero, because denormal numbers would slow down everything that follows.
    constexpr Index kBlock = 16;
    const double span_s = kBlock * dwell_s;
    const double bend = curvature == 0 ? 1 : std::exp(-2 * curvature * dwell_s * dwell_s);
    const double block_bend = std::pow(bend, kBlock);
    Eigen::Array<Complex, kBlock, 1> block;
    Eigen::Array<Complex, kBlock, 1> factor;
    block[0] = std::exp(rate * start_s - curvature * start_s * start_s);
    factor[0] = std::exp(rate * span_s - curvature * span_s * (2 * start_s + span_s));
    Complex step = std::exp(rate * dwell_s - curvature * dwell_s * (2 * start_s + dwell_s));
    for (Index k = 1; k < kBlock; ++k, step *= bend) {
        block[k] = block[k - 1] * step;
        factor[k] = factor[k - 1] * block_bend;
    }
    const double factor_bend = curvature == 0 ? 1 : std::exp(-2 * curvature * span_s * span_s);
    VectorXcd line(points);
    Index done = 0;
    for (; done + kBlock <= points; done += kBlock) {
        if (std::norm(block[0]) < 1e-120 && std::norm(factor[0]) <= 1) block = factor = 0;
        line.segment<kBlock>(done) = block;
        block *= factor;
        if (curvature != 0) factor *= factor_bend;
    }
    line.tail(points - done) = block.head(points - done);
    return line;
}

VectorXcd voigtLine(const Acquisition& acquisition, Index points, double ppm, double lorentz_hz, double gauss_hz) {
    return decay({-kPi * lorentz_hz, 2 * kPi * acquisition.hz(ppm)}, kGaussRate * square(gauss_hz), acquisition.start_s,
                 acquisition.dwell_s, points);
}

double voigtWidthHz(double lorentz_hz, double gauss_hz) {
    return 0.5346 * lorentz_hz + std::sqrt(0.2166 * square(lorentz_hz) + square(gauss_hz));
}

double halfHeightWidth(const VectorXd& values, Index top, bool alone) {
    const double half = values[top] / 2;
    const auto flank = [&](Index direction) {
        Index k = top;
        while (k + direction >= 0 && k + direction < values.size()) {
            const double next = values[k + direction];
            if (next < half) return real(std::abs(k - top)) + (values[k] - half) / (values[k] - next);
            k += direction;
        }
        return real(std::abs(k - top));
    };
    const auto [narrow, wide] = std::minmax({flank(-1), flank(1)});
    return !alone && wide > 1.5 * narrow + 1 ? 2 * narrow : narrow + wide;
}

}  // namespace residua
