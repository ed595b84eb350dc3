#include "core/series/series_model.h"

#include "core/algebra/linear_algebra.h"
#include "core/base/job.h"
#include "core/signal/line_shape.h"

namespace residua {
namespace {

const VectorXcd& atEcho(const std::vector<VectorXcd>& list, std::size_t echo) {
    return list[list.size() == 1 ? 0 : echo];
}

}  // namespace

SeriesModel::Transforms SeriesModel::transforms(int power) const {
    const ArrayXd factor = power == 0   ? ArrayXd::Ones(band_.times().size())
                           : power == 1 ? band_.times()
                                        : band_.times().square().eval();
    Transforms all(terms_.size());
    for (std::size_t k = 0; k < terms_.size(); ++k) {
        all[k].resize(terms_[k].fids.size());
        const VectorXcd envelope = envelopes_[k].array() * factor;
        for (const SeriesSpectrum& spectrum : spectra_) {
            VectorXcd& transform = all[k][all[k].size() == 1 ? 0 : spectrum.echo];
            if (transform.size() > 0) continue;
            transform = band_.values(atEcho(terms_[k].fids, spectrum.echo).cwiseProduct(envelope));
            transform.array() -= transform.mean();
        }
    }
    return all;
}

void SeriesModel::prepare(const VectorXd& values) {
    envelopes_.clear();
    for (const SeriesTerm& term : terms_) {
        const double own = term.background ? 0 : 1;
        envelopes_.emplace_back(
            std::polar(1.0, values[kPhase] * kDegree) *
            band_.decay({-1e3 / values[term.t2] - own * kPi * values[kLorentzHz], 2 * kPi * values[kShiftHz]},
                        own * kGaussRate * values[kGaussSquared]));
    }
    plain_ = transforms(0);
}

RelaxationWeight SeriesModel::weightOf(const VectorXd& values, const SeriesTerm& term,
                                       const SeriesSpectrum& spectrum) const {
    const RelaxationWeight w = relaxationWeight(spectrum.row, values[term.t1], values[term.t2], values[kEfficiency]);
    const double area = term.areas.empty() ? 1 : term.areas[spectrum.echo];
    return {area * w.value, area * w.by_t1, area * w.by_t2, area * w.by_efficiency};
}

VectorXcd SeriesModel::spectrum(const VectorXd& values, const SeriesSpectrum& spectrum,
                                const std::function<bool(const SeriesTerm&)>& wanted) const {
    VectorXcd sum = VectorXcd::Zero(band_.bins().size());
    for (std::size_t k = 0; k < terms_.size(); ++k) {
        const SeriesTerm& term = terms_[k];
        if (values[term.amplitude] != 0 && (!wanted || wanted(term)))
            sum += values[term.amplitude] * weightOf(values, term, spectrum).value * atEcho(plain_[k], spectrum.echo);
    }
    return sum;
}

VectorXd SeriesModel::residual(const VectorXd& values) const {
    const Index n = 2 * band_.bins().size();
    VectorXd rows(n * std::ssize(spectra_));
    for (Index first = 0; const SeriesSpectrum& one : spectra_) {
        asComplex(rows.segment(first, n)) =
            ((one.values - spectrum(values, one)).array() - one.values.mean()) * (1 / one.noise_sd);
        first += n;
    }
    return rows;
}

std::array<SeriesModel::Transforms, 2> SeriesModel::timedTransforms(const std::vector<Terms>& directions) const {
    std::array<Transforms, 2> timed;
    const auto moves_shape = [&](const Term& moved) {
        return std::ranges::count(terms_, moved.parameter, &SeriesTerm::amplitude) == 0;
    };
    if (std::ranges::any_of(directions, [&](const Terms& terms) { return std::ranges::any_of(terms, moves_shape); }))
        parallelFor(2, [&](std::size_t k) { timed[k] = transforms(static_cast<int>(k) + 1); });
    return timed;
}

MatrixXd SeriesModel::derivatives(const VectorXd& values, const std::vector<Terms>& directions) const {
    return derivativesOf(spectra_, values, directions, timedTransforms(directions));
}

Quadratic SeriesModel::normalEquations(const VectorXd& values, const std::vector<Terms>& directions,
                                       const VectorXd& residual) const {
    constexpr std::size_t kTogether = 4;
    const auto timed = timedTransforms(directions);
    std::vector<Quadratic> parts((spectra_.size() + kTogether - 1) / kTogether);
    parallelFor(parts.size(), [&](std::size_t k) {
        const std::size_t first = k * kTogether;
        const MatrixXd jacobian =
            derivativesOf(std::span(spectra_).subspan(first, std::min(kTogether, spectra_.size() - first)), values,
                          directions, timed);
        parts[k] = {gram(jacobian),
                    jacobian.transpose() *
                        residual.segment(2 * band_.bins().size() * static_cast<Index>(first), jacobian.rows())};
    });
    for (std::size_t k = 1; k < parts.size(); ++k) {
        parts[0].h += parts[k].h;
        parts[0].g += parts[k].g;
    }
    return parts.at(0);
}

Information SeriesModel::information(const VectorXd& values, const std::vector<Terms>& directions) const {
    return {normalEquations(values, directions, VectorXd::Zero(2 * band_.bins().size() * std::ssize(spectra_))).h};
}

MatrixXd SeriesModel::derivativesOf(std::span<const SeriesSpectrum> spectra, const VectorXd& values,
                                    const std::vector<Terms>& directions,
                                    const std::array<Transforms, 2>& timed) const {
    const Index n = 2 * band_.bins().size();
    const auto transform = [&](int power, std::size_t term, std::size_t echo) -> const VectorXcd& {
        return atEcho((power == 0 ? plain_ : timed[power - 1])[term], echo);
    };
    MatrixXd jacobian = MatrixXd::Zero(n * std::ssize(spectra), std::ssize(directions));
    for (Index column = 0; column < jacobian.cols(); ++column) {
        VectorXd along = VectorXd::Zero(values.size());
        for (const Term& term : directions[column]) along[term.parameter] += term.weight;
        const bool common = !along.head(kFirstOwn).isZero(0);
        for (std::size_t k = 0; k < terms_.size(); ++k) {
            const SeriesTerm& term = terms_[k];
            if (!common && along[term.amplitude] == 0 && along[term.t1] == 0 && along[term.t2] == 0) continue;
            const double amplitude = values[term.amplitude];
            const double own = term.background ? 0 : 1;
            const Complex by_time(1e3 * along[term.t2] / square(values[term.t2]) - own * kPi * along[kLorentzHz],
                                  2 * kPi * along[kShiftHz]);
            for (Index first = 0; const SeriesSpectrum& one : spectra) {
                const RelaxationWeight w = weightOf(values, term, one);
                const std::array<Complex, 3> factors{
                    along[term.amplitude] * w.value +
                        amplitude * Complex(along[term.t1] * w.by_t1 + along[term.t2] * w.by_t2 +
                                                along[kEfficiency] * w.by_efficiency,
                                            along[kPhase] * kDegree * w.value),
                    amplitude * w.value * by_time, -amplitude * w.value * own * kGaussRate * along[kGaussSquared]};
                for (int power = 0; power < 3; ++power) {
                    if (factors[power] != 0.0)
                        asComplex(jacobian.col(column).segment(first, n)) +=
                            factors[power] / one.noise_sd * transform(power, k, one.echo);
                }
                first += n;
            }
        }
    }
    return jacobian;
}

}  // namespace residua
