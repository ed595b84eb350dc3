#include "core/signal/fourier.h"

#include <fftw3.h>

#include <map>
#include <memory>
#include <mutex>
#include <utility>

namespace residua {
namespace {

fftw_complex* native(const VectorXcd& values) {
    // An out-of-place complex transform leaves its input alone; FFTW's signature just does not say so.
    return reinterpret_cast<fftw_complex*>(const_cast<Complex*>(values.data()));
}

/// Only planning needs the lock. FFTW_ESTIMATE picks the same algorithm on every run, so results repeat exactly.
/// Eigen aligns every vector to 16 bytes, which is what FFTW asks of arrays that share a plan.
fftw_plan planFor(const VectorXcd& input, VectorXcd& output, int sign) {
    using Plan = std::unique_ptr<fftw_plan_s, void (*)(fftw_plan)>;
    static std::mutex lock;
    static std::map<std::pair<Index, int>, Plan> plans;
    const std::scoped_lock guard(lock);
    Plan& plan = plans.try_emplace({input.size(), sign}, nullptr, fftw_destroy_plan).first->second;
    if (!plan) {
        plan.reset(
            fftw_plan_dft_1d(static_cast<int>(input.size()), native(input), native(output), sign, FFTW_ESTIMATE));
    }
    return plan.get();
}

VectorXcd transform(const VectorXcd& input, int sign) {
    VectorXcd output(input.size());
    if (input.size() == 0) return output;
    // A fit asks for one plan thousands of times, and its thread should not wait for the lock.
    thread_local std::pair<Index, int> last_kind;
    thread_local fftw_plan last_plan = nullptr;
    if (const std::pair kind(input.size(), sign); kind != last_kind) {
        last_plan = planFor(input, output, sign);
        last_kind = kind;
    }
    fftw_execute_dft(last_plan, native(input), native(output));
    return output;
}

}  // namespace

VectorXcd fft(const VectorXcd& samples) {
    return transform(samples, FFTW_FORWARD);
}

VectorXcd inverseFft(const VectorXcd& spectrum) {
    return transform(spectrum, FFTW_BACKWARD) * (1 / real(spectrum.size()));
}

VectorXcd resized(const VectorXcd& samples, Index points) {
    VectorXcd result = VectorXcd::Zero(points);
    const Index kept = std::min(points, samples.size());
    result.head(kept) = samples.head(kept);
    return result;
}

Bins::Bins(const Acquisition& acquisition, Index points, PpmRange range) : points_(points) {
    const double ppm_per_bin = acquisition.bandwidthHz() / real(points) / acquisition.hzPerPpm();
    std::vector<double> shifts;
    for (Index k = 0; k < points; ++k) {
        const Index bin = (ppm_per_bin > 0 ? k : points - 1 - k) - points / 2;
        const double shift = acquisition.centre_ppm + real(bin) * ppm_per_bin;
        if (!range.contains(shift)) continue;
        indices.push_back(bin < 0 ? bin + points : bin);
        shifts.push_back(shift);
    }
    ppm = Eigen::Map<ArrayXd>(shifts.data(), std::ssize(shifts));
}

void Bins::keep(const std::vector<Index>& places) {
    const std::vector<Index> all = std::exchange(indices, {});
    for (const Index place : places) indices.push_back(all[place]);
    ppm = ppm(places).eval();
}

VectorXcd Bins::of(const VectorXcd& samples) const {
    const VectorXcd spectrum = samples.size() == points_ ? fft(samples) : fft(resized(samples, points_));
    const double scale = 1 / std::sqrt(real(points_));
    VectorXcd values(size());
    for (Index k = 0; k < size(); ++k) values[k] = scale * spectrum[indices[k]];
    return values;
}

VectorXcd Bins::signal(const VectorXcd& values) const {
    VectorXcd spectrum = VectorXcd::Zero(points_);
    for (Index k = 0; k < size(); ++k) spectrum[indices[k]] = values[k];
    return inverseFft(spectrum) * std::sqrt(real(points_));
}

}  // namespace residua
