#include "core/spin/pulse.h"

#include "core/base/csv.h"
#include "core/base/text.h"
#include "core/io/programs/text_fid.h"
#include "core/signal/fourier.h"

namespace residua {
namespace {

constexpr Index kSamples = 192;

ArrayXd fromMinusOneToOne() {
    return ArrayXd::LinSpaced(kSamples, -1 + 1.0 / kSamples, 1 - 1.0 / kSamples);
}

ArrayXd windowedSinc(double time_bandwidth) {
    const ArrayXd x = fromMinusOneToOne();
    return (kPi * time_bandwidth / 2 * x).sin() / (kPi * time_bandwidth / 2 * x) * (0.54 + 0.46 * (kPi * x).cos());
}

/// The inverse Shinnar-Le Roux transform (Pauly et al., IEEE Trans Med Imaging 1991;10:53): the pulse whose B
/// polynomial is a windowed sinc, so that its profile stays as clean at 180 degrees as a sinc's is at small angles.
VectorXcd shinnarLeRoux(double flip_rad) {
    constexpr Index kGrid = 16 * kSamples;
    VectorXcd b = windowedSinc(6).cast<Complex>();
    b *= 0.9999 * std::sin(flip_rad / 2) / fft(resized(b, kGrid)).cwiseAbs().maxCoeff();
    // A is the polynomial of minimum phase with |A|^2 + |B|^2 = 1.
    VectorXcd cepstrum = inverseFft((0.5 * (1 - fft(resized(b, kGrid)).array().abs2()).log()).cast<Complex>());
    cepstrum.segment(1, kGrid / 2 - 1) *= 2;
    cepstrum.tail(kGrid / 2 - 1).setZero();
    VectorXd a = inverseFft(fft(cepstrum).array().exp()).head(kSamples).real();
    VectorXd rest = b.real();
    VectorXcd angles(kSamples);
    for (Index k = kSamples - 1; k >= 0; --k) {
        const double half = std::atan2(rest[0], a[0]);
        angles[k] = 2 * half;
        const VectorXd turned = std::cos(half) * a + std::sin(half) * rest;
        rest = (std::cos(half) * rest - std::sin(half) * a).tail(k).eval();
        a = turned.head(k);
    }
    return angles;
}

VectorXcd hyperbolicSecant() {
    constexpr double kTruncation = 5.2983;  // the ends are at 1 %
    constexpr double kTimeBandwidth = 20;
    const ArrayXd envelope = 1 / (kTruncation * fromMinusOneToOne()).cosh();
    return envelope * (kI * (kPi * kTimeBandwidth / (2 * kTruncation)) * envelope.log()).exp();
}

VectorXcd waveformOf(const PulseShape& shape, double flip_rad) {
    if (!shape.amplitudes.empty()) {
        if (shape.phases_rad.size() != shape.amplitudes.size())
            throw Error(say("The pulse {0} needs one phase for each amplitude.", shape.name));
        VectorXcd waveform(shape.amplitudes.size());
        for (Index k = 0; k < waveform.size(); ++k)
            waveform[k] = shape.amplitudes[k] * std::polar(1.0, shape.phases_rad[k]);
        return waveform;
    }
    if (shape.name == "sinc") return windowedSinc(6).cast<Complex>();
    if (shape.name == "optimised") return shinnarLeRoux(flip_rad);
    if (shape.name == "adiabatic") return hyperbolicSecant();
    throw Error(say("There is no pulse shape named {0}. Choose one of {1}, or import a file.", shape.name,
                    join(builtInPulseNames())));
}

}  // namespace

std::vector<std::string> builtInPulseNames() {
    return {"ideal", "sinc", "optimised", "adiabatic"};
}

PulseShape readPulseShape(const Path& path, double duration_ms) {
    return whileReading(path, [&] {
        PulseShape shape{path.filename().string(), duration_ms};
        const std::string text = readText(path, kLargestTableBytes);
        std::size_t width = 0;
        for (std::size_t number = 0; std::string_view line : splitLines(text)) {
            ++number;
            if (!startsWithSpreadsheetError(line))
                line = trim(line.substr(0, std::min(line.find('#'), line.find('('))),
                            " \t;,");  // .pta ends each line with "; (index)"
            const std::vector<double> row = numbersOn(line);
            if (line.empty() || (row.empty() && width == 0 && isTitle(line))) continue;
            if (width == 0) width = row.size();
            if (row.empty() || row.size() != width || width > 2 || !std::isfinite(row[0] + row.back())) {
                throw Error(say("Line {0} should hold an amplitude and perhaps a phase, but reads '{1}'.", number,
                                excerpt(line)));
            }
            shape.amplitudes.push_back(row[0]);
            shape.phases_rad.push_back(width == 2 ? row[1] : 0);
        }
        if (shape.amplitudes.size() < 4 || shape.amplitudes.size() > 8192) {
            throw Error(say("It holds {0} samples; a pulse has from 4 to 8192.", shape.amplitudes.size()));
        }
        if (std::ranges::any_of(shape.phases_rad, [](double phase) { return std::abs(phase) > 6.2832; })) {
            for (double& phase : shape.phases_rad) phase *= kDegree;
        }
        return shape;
    });
}

Pulse::Pulse(const PulseShape& shape, double flip_rad, bool time_reversed)
    : b1_hz_(waveformOf(shape, flip_rad)), duration_s_(shape.duration_ms / 1e3), after_centre_s_(duration_s_ / 2) {
    if (!(duration_s_ >= 1e-6 && duration_s_ <= 0.1) || b1_hz_.isZero(0)) {
        throw Error(say("The pulse {0} needs an amplitude, and a duration from 0.001 to 100 ms.", shape.name));
    }
    calibrate(flip_rad);
    const auto profile = [&](double hz) {
        return flip_rad > 3 ? std::norm(rotation(hz)(1, 0)) : std::abs(rotation(hz)(1, 0));
    };
    const double step_hz = 0.02 / duration_s_;
    const double half = profile(0) / 2;
    double edge_hz = step_hz;
    while (profile(edge_hz) + profile(-edge_hz) > 2 * half && edge_hz * duration_s_ < 500) edge_hz += step_hz;
    bandwidth_hz_ = 2 * edge_hz;
    if (flip_rad > 3) return;
    // An excitation need not be symmetric; the slope of the phase that it leaves tells when it acted.
    const auto transverse = [&](double hz) { return std::conj(rotation(hz)(0, 0)) * rotation(hz)(1, 0); };
    after_centre_s_ = std::arg(transverse(step_hz) / transverse(-step_hz)) / (4 * kPi * step_hz);
    if (time_reversed) {
        b1_hz_ = b1_hz_.reverse().conjugate().eval();
        after_centre_s_ = duration_s_ - after_centre_s_;
    }
}

void Pulse::calibrate(double flip_rad) {
    Index peak = 0;
    b1_hz_.cwiseAbs2().maxCoeff(&peak);
    b1_hz_ /= Complex(b1_hz_[peak]);
    const double area_s = b1_hz_.real().mean() * duration_s_;
    if (b1_hz_.imag().norm() < 1e-2 * b1_hz_.norm() && std::abs(area_s) > 1e-3 * duration_s_) {
        b1_hz_ *= flip_rad / (2 * kPi * area_s);
        return;
    }
    const double wanted = std::min(0.99, square(std::sin(flip_rad / 2)));
    b1_hz_ *= 0.1 / duration_s_;
    for (int step = 0; std::norm(rotation(0)(1, 0)) < wanted; ++step) {
        if (step > 1500)
            throw Error(say("No power makes this pulse reach {0:.0f} degrees. Check its shape.", flip_rad / kDegree));
        b1_hz_ *= 1.005;
    }
    if (flip_rad <= 3) return;
    b1_hz_ *= 1.2;
    if (std::norm(rotation(0)(1, 0)) < wanted) b1_hz_ /= 1.2;  // it is not adiabatic
}

Eigen::Matrix2cd Pulse::rotation(double offset_hz, Index first, Index end) const {
    const double half_turn = kPi * duration_s_ / real(samples());
    Complex alpha = 1;
    Complex beta = 0;
    for (Index k = first; k < end; ++k) {
        const double field = std::sqrt(std::norm(b1_hz_[k]) + square(offset_hz));
        const double sine = field > 0 ? std::sin(half_turn * field) / field : 0;
        const Complex a(std::cos(half_turn * field), -sine * offset_hz);
        const Complex b = -kI * sine * b1_hz_[k];
        std::tie(alpha, beta) = std::pair(a * alpha - std::conj(b) * beta, b * alpha + std::conj(a) * beta);
    }
    return Eigen::Matrix2cd{{alpha, -std::conj(beta)}, {beta, std::conj(alpha)}};
}

}  // namespace residua
