#include "core/imaging/operators/encoding.h"

#include <fftw3.h>

#include <map>
#include <mutex>
#include <numeric>

#include "core/base/job.h"

namespace residua {
namespace {

constexpr Index kColumnsPerTask = 8;

/// An unscaled 2D FFT from one buffer to another. FFTW_ESTIMATE makes results repeat exactly.
class PlaneTransform {
public:
    PlaneTransform(Index nx, Index ny, int sign) : input(VectorXcf::Zero(nx * ny)), output(nx * ny) {
        using Plan = std::unique_ptr<fftwf_plan_s, void (*)(fftwf_plan)>;
        static std::mutex lock;
        static std::map<std::array<Index, 3>, Plan> plans;
        const std::scoped_lock guard(lock);
        Plan& plan = plans.try_emplace({nx, ny, sign}, nullptr, fftwf_destroy_plan).first->second;
        if (!plan)
            plan.reset(fftwf_plan_dft_2d(static_cast<int>(ny), static_cast<int>(nx), native(input), native(output),
                                         sign, FFTW_ESTIMATE));
        plan_ = plan.get();
    }

    void run() { fftwf_execute_dft(plan_, native(input), native(output)); }

    VectorXcf input, output;

private:
    static fftwf_complex* native(VectorXcf& values) { return reinterpret_cast<fftwf_complex*>(values.data()); }

    fftwf_plan plan_;
};

void forEachColumn(const Sampling& sampling, Index columns, int sign,
                   const std::function<void(PlaneTransform&, Index)>& body) {
    parallelFor((columns + kColumnsPerTask - 1) / kColumnsPerTask, [&](Index task) {
        PlaneTransform transform(sampling.nx(), sampling.ny(), sign);
        const Index first = task * kColumnsPerTask;
        for (Index column = first; column < std::min(columns, first + kColumnsPerTask); ++column)
            body(transform, column);
    });
}

}  // namespace

Sampling::Sampling(Index nx, Index ny, std::vector<Index> acquired)
    : nx_(nx), ny_(ny), acquired_(std::move(acquired)), from_file_(size()) {
    for (Index point = 0; point < size(); ++point) {
        const auto [kx, ky] = k(point);
        places_.push_back((kx + nx) % nx + nx * ((ky + ny) % ny));
        from_file_[point] =
            std::polar(1.0, -2 * kPi * (real(kx * (nx / 2)) / real(nx) + real(ky * (ny / 2)) / real(ny)));
    }
}

Sampling Sampling::full(Index nx, Index ny) {
    std::vector<Index> all(nx * ny);
    std::iota(all.begin(), all.end(), 0);
    return {nx, ny, std::move(all)};
}

Sampling Sampling::elliptical(Index nx, Index ny) {
    const Sampling whole = full(nx, ny);
    std::vector<Index> inside = whole.acquired();
    std::erase_if(inside, [&](Index point) { return whole.radius(point) > 1; });
    return {nx, ny, std::move(inside)};
}

double Sampling::radius(Index point) const {
    return 2 * std::hypot(real(k(point)[0]) / real(nx_), real(k(point)[1]) / real(ny_));
}

std::vector<Index> Sampling::byRadius() const {
    std::vector<Index> points(size());
    std::iota(points.begin(), points.end(), 0);
    std::ranges::stable_sort(points, {}, [this](Index point) { return radius(point); });
    return points;
}

Sampling Sampling::thinned(double acceleration, std::mt19937& random) const {
    const double centre = radius(byRadius().back()) / 8;
    std::vector<std::pair<double, Index>> draws;
    for (Index point = 0; point < size(); ++point) {
        const double wait = -std::log((real(random()) + 0.5) / 0x1p32);
        draws.emplace_back(radius(point) <= centre ? 0 : wait * radius(point), acquired_[point]);
    }
    std::ranges::sort(draws);
    std::vector<Index> kept;
    for (const auto& [draw, place] : draws) {
        if (draw == 0 || real(kept.size() + 1) <= real(size()) / acceleration) kept.push_back(place);
    }
    std::ranges::sort(kept);
    return {nx_, ny_, std::move(kept)};
}

void Sampling::encode(const MatrixXcf& images, const VectorXcf& coil, MatrixXcf& samples) const {
    const VectorXcf scaled = coil / std::sqrt(static_cast<float>(voxels()));
    samples.resize(size(), images.cols());
    forEachColumn(*this, images.cols(), FFTW_FORWARD, [&](PlaneTransform& transform, Index column) {
        transform.input = images.col(column).cwiseProduct(scaled);
        transform.run();
        for (Index point = 0; point < size(); ++point) samples(point, column) = transform.output[places_[point]];
    });
}

void Sampling::addAdjoint(const MatrixXcf& samples, const VectorXcf& coil, MatrixXcf& images) const {
    const VectorXcf scaled = coil.conjugate() / std::sqrt(static_cast<float>(voxels()));
    forEachColumn(*this, samples.cols(), FFTW_BACKWARD, [&](PlaneTransform& transform, Index column) {
        for (Index point = 0; point < size(); ++point) transform.input[places_[point]] = samples(point, column);
        transform.run();
        images.col(column) += transform.output.cwiseProduct(scaled);
    });
}

MatrixXcf Sampling::images(const MatrixXcf& samples) const {
    MatrixXcf result = MatrixXcf::Zero(voxels(), samples.cols());
    addAdjoint(samples, VectorXcf::Ones(voxels()), result);
    return result;
}

MatrixXcf driftOf(const ArrayXf& hz, const ArrayXd& times_s) {
    const auto turn = [&](double seconds) -> VectorXcd { return (2 * kPi * kI * seconds * hz.cast<double>()).exp(); };
    MatrixXcf drift(hz.size(), times_s.size());
    const VectorXcd step = turn(times_s.size() > 1 ? times_s[1] - times_s[0] : 0);
    VectorXcd now = turn(times_s[0]);
    for (Index t = 0; t < drift.cols(); ++t, now.array() *= step.array())
        drift.col(t) = now.cast<std::complex<float>>();
    return drift;
}

}  // namespace residua
