#include "core/spin/density_matrix.h"

#include <bit>
#include <map>
#include <numeric>

#include "core/algebra/linear_algebra.h"
#include "core/io/binary.h"
#include "core/signal/line_shape.h"

namespace residua {
namespace {

/// The protons of a group for one state of its other nuclei. States are sorted by how many spins point down, which
/// makes the Hamiltonian block-diagonal; matrices are in its eigenbasis unless they are called "product".
class Protons {
public:
    Protons(VectorXd offsets_hz, const MatrixXd& couplings_hz) : offsets_hz_(std::move(offsets_hz)) {
        const Index n = offsets_hz_.size();
        const Index size = Index{1} << n;
        states_.resize(size);
        std::iota(states_.begin(), states_.end(), 0U);
        std::ranges::stable_sort(states_, {}, [](unsigned state) { return std::popcount(state); });
        place_.resize(size);
        first_.assign(n + 2, 0);
        for (Index k = 0; k < size; ++k) {
            place_[states_[k]] = k;
            first_[std::popcount(states_[k]) + 1] = k + 1;
        }
        coupling_ = MatrixXd::Zero(size, size);
        VectorXd zeeman = VectorXd::Zero(size);
        for (Index k = 0; k < size; ++k) {
            for (Index i = 0; i < n; ++i) {
                zeeman[k] += offsets_hz_[i] * m(k, i);
                for (Index j = 0; j < i; ++j) {
                    coupling_(k, k) += couplings_hz(i, j) * m(k, i) * m(k, j);
                    if (m(k, i) != m(k, j))
                        coupling_(place_[states_[k] ^ (1U << i) ^ (1U << j)], k) += couplings_hz(i, j) / 2;
                }
            }
        }
        energies_hz_.resize(size);
        for (Index b = 0; b <= n; ++b) {
            MatrixXd hamiltonian = block(coupling_, b, b);
            hamiltonian.diagonal() += zeeman.segment(first_[b], count(b));
            const SymmetricEigen eigen = symmetricEigen(hamiltonian);
            energies_hz_.segment(first_[b], count(b)) = eigen.values;
            vectors_.emplace_back(eigen.vectors.cast<Complex>());
        }
    }

    [[nodiscard]] MatrixXcd equilibrium() const { return totalZ().cast<Complex>().asDiagonal(); }

    [[nodiscard]] MatrixXcd hardPulse(double flip_rad) const {
        const Complex sine = -kI * std::sin(flip_rad / 2);
        MatrixXcd product = MatrixXcd::Identity(size(), size());
        for (Index i = 0; i < spins(); ++i)
            rotate(product, i, Eigen::Matrix2cd{{std::cos(flip_rad / 2), sine}, {sine, std::cos(flip_rad / 2)}});
        return toEigenbasis(std::move(product));
    }

    /// A shaped pulse at each position, as the instant pulse at its centre that has the same effect.
    ///
    /// The pulse is cut into pieces. Within one, each spin's rotation is exact, and the couplings act between the
    /// pieces (Strang splitting). That is accurate because J times a piece's length is small.
    [[nodiscard]] std::vector<MatrixXcd> shapedPulse(const Pulse& pulse, const std::vector<double>& gradients_hz,
                                                     const Job& job) const {
        const double spread_hz = offsets_hz_.maxCoeff() - offsets_hz_.minCoeff();
        const Index wanted =
            spins() == 1 ? 1 : std::max<Index>(16, std::lround(pulse.durationS() * std::max(6 * spread_hz, 3000.0)));
        const Index per_piece = std::max<Index>(1, pulse.samples() / wanted);
        const double sample_s = pulse.durationS() / real(pulse.samples());
        std::map<Index, std::vector<MatrixXcd>> couplings;  // by their length in half samples
        const auto couple = [&](MatrixXcd& product, Index half_samples) {
            auto& blocks = couplings[half_samples];
            for (Index b = std::ssize(blocks); b <= spins(); ++b) {
                const SymmetricEigen eigen = symmetricEigen(block(coupling_, b, b));
                const VectorXcd turns = (-kPi * kI * real(half_samples) * sample_s * eigen.values).array().exp();
                blocks.emplace_back(eigen.vectors.cast<Complex>() * turns.asDiagonal() *
                                    eigen.vectors.transpose().cast<Complex>());
            }
            for (Index b = 0; b <= spins(); ++b) product.middleCols(first_[b], count(b)) *= blocks[b];
        };
        std::vector<MatrixXcd> propagators;
        for (const double gradient_hz : gradients_hz) {
            job.throwIfCancelled();
            // The product is built from the last piece backwards, so that every factor acts on whole columns.
            MatrixXcd product = MatrixXcd::Identity(size(), size());
            Index previous = 0;
            for (Index end = pulse.samples(); end > 0; end -= previous) {
                const Index length = std::min(per_piece, end);
                couple(product, previous + length);
                for (Index i = 0; i < spins(); ++i)
                    rotate(product, i, pulse.rotation(offsets_hz_[i] + gradient_hz, end - length, end));
                previous = length;
            }
            couple(product, previous);
            const VectorXcd back = 2 * kPi * kI * (energies_hz_ + gradient_hz * totalZ());
            const VectorXcd after = (back * pulse.afterCentreS()).array().exp();
            const VectorXcd before = (back * (pulse.durationS() - pulse.afterCentreS())).array().exp();
            propagators.emplace_back(after.asDiagonal() * toEigenbasis(std::move(product)) * before.asDiagonal());
        }
        return propagators;
    }

    /// The pulse, the crushers and the delay. `state` holds only the coherence order `order_before`.
    [[nodiscard]] MatrixXcd evolve(const MatrixXcd& state, int order_before, const MatrixXcd& pulse,
                                   const Event& event) const {
        MatrixXcd half = MatrixXcd::Zero(size(), size());
        forEachBlock(order_before, [&](Index row, Index column) {
            half.middleCols(first_[column], count(column)).noalias() =
                pulse.middleCols(first_[row], count(row)) * block(state, row, column);
        });
        const VectorXcd turns = (-2 * kPi * kI * event.delay_s * energies_hz_).array().exp();
        MatrixXcd next = MatrixXcd::Zero(size(), size());
        forEachBlock(event.order, [&](Index row, Index column) {
            const MatrixXcd pulsed =
                half.middleRows(first_[row], count(row)) * pulse.middleRows(first_[column], count(column)).adjoint();
            next.block(first_[row], first_[column], count(row), count(column)) =
                turns.segment(first_[row], count(row)).asDiagonal() * pulsed *
                turns.segment(first_[column], count(column)).conjugate().asDiagonal();
        });
        return next;
    }

    /// Appends the lines of Tr(state F+), with their frequencies in place of shifts.
    void detect(const MatrixXcd& state, double weight, Sticks& sticks) const {
        forEachBlock(-1, [&](Index row, Index column) {
            MatrixXcd lowering = MatrixXcd::Zero(count(row), count(column));
            for (Index k = first_[column]; k < first_[column + 1]; ++k) {
                for (Index i = 0; i < spins(); ++i) {
                    if (m(k, i) > 0) lowering(place_[states_[k] | (1U << i)] - first_[row], k - first_[column]) = 1;
                }
            }
            const MatrixXcd strengths =
                (vectors_[row].transpose() * lowering * vectors_[column]).cwiseProduct(block(state, row, column));
            for (Index a = 0; a < count(row); ++a) {
                for (Index b = 0; b < count(column); ++b) {
                    const Complex amplitude = strengths(a, b) * weight / real(size());
                    if (std::norm(amplitude) < 1e-20) continue;
                    sticks.ppm.push_back(energies_hz_[first_[column] + b] - energies_hz_[first_[row] + a]);
                    sticks.amplitudes.push_back(amplitude);
                }
            }
        });
    }

private:
    [[nodiscard]] Index spins() const { return offsets_hz_.size(); }
    [[nodiscard]] Index size() const { return std::ssize(states_); }
    [[nodiscard]] Index count(Index b) const { return first_[b + 1] - first_[b]; }
    [[nodiscard]] double m(Index state, Index spin) const { return (states_[state] >> spin) & 1U ? -0.5 : 0.5; }

    template <class Matrix>
    [[nodiscard]] Eigen::Block<const Matrix> block(const Matrix& matrix, Index row, Index column) const {
        return matrix.block(first_[row], first_[column], count(row), count(column));
    }

    template <class Visit>
    void forEachBlock(int order, const Visit& visit) const {
        for (Index row = std::max(0, -order); row <= std::min(spins(), spins() - order); ++row) visit(row, row + order);
    }

    [[nodiscard]] VectorXd totalZ() const {
        return VectorXd::NullaryExpr(size(), [&](Index k) { return real(spins()) / 2 - std::popcount(states_[k]); });
    }

    /// product = product * (the rotation of one spin).
    void rotate(MatrixXcd& product, Index spin, const Eigen::Matrix2cd& rotation) const {
        VectorXcd kept(size());
        for (Index up = 0; up < size(); ++up) {
            if (m(up, spin) < 0) continue;
            const Index down = place_[states_[up] | (1U << spin)];
            kept = product.col(up);
            product.col(up) = kept * rotation(0, 0) + product.col(down) * rotation(1, 0);
            product.col(down) = kept * rotation(0, 1) + product.col(down) * rotation(1, 1);
        }
    }

    [[nodiscard]] MatrixXcd toEigenbasis(MatrixXcd product) const {
        for (Index b = 0; b <= spins(); ++b) product.middleCols(first_[b], count(b)) *= vectors_[b];
        for (Index b = 0; b <= spins(); ++b)
            product.middleRows(first_[b], count(b)) = vectors_[b].transpose() * product.middleRows(first_[b], count(b));
        return product;
    }

    VectorXd offsets_hz_, energies_hz_;
    std::vector<unsigned> states_;
    std::vector<Index> place_, first_;
    MatrixXd coupling_;
    std::vector<MatrixXcd> vectors_;
};

/// One Protons for each combination of the other nuclei's states, all equally likely.
std::vector<Protons> protonSystems(const SpinGroup& group, double mhz, double carrier_ppm) {
    const Index all = std::ssize(group.spins);
    MatrixXd couplings = MatrixXd::Zero(all, all);
    for (const auto& [first, second, hz] : group.couplings_hz) couplings(first, second) = couplings(second, first) = hz;
    std::vector<Index> protons;
    for (Index k = 0; k < all; ++k) {
        if (group.spins[k].nucleus == "1H") protons.push_back(k);
    }
    std::vector<VectorXd> offsets{VectorXd::NullaryExpr(
        std::ssize(protons), [&](Index k) { return (carrier_ppm - group.spins[protons[k]].ppm) * mhz; })};
    for (Index k = 0; k < all; ++k) {
        if (group.spins[k].nucleus == "1H") continue;
        std::vector<VectorXd> split;
        for (const double state :
             group.spins[k].nucleus == "14N" ? std::vector{-1.0, 0.0, 1.0} : std::vector{-0.5, 0.5}) {
            for (const VectorXd& before : offsets) split.emplace_back(before + state * couplings(protons, k));
        }
        offsets = std::move(split);
    }
    std::vector<Protons> systems;
    systems.reserve(offsets.size());
    for (const VectorXd& offset : offsets) systems.emplace_back(offset, couplings(protons, protons));
    return systems;
}

Pulse editingPulse(const EditingPulses& editing) {
    constexpr Index kSamples = 120;
    PulseShape shape = editing.shape;
    if (shape.name == "gaussian" && shape.amplitudes.empty()) {
        for (const double x : ArrayXd::LinSpaced(kSamples, -1, 1).eval())
            shape.amplitudes.push_back(std::pow(0.01, x * x));  // cut at 1 %
        shape.phases_rad.assign(kSamples, 0);
    }
    if (shape.ideal()) throw Error(say("An editing pulse needs a shape."));
    if (editing.bandwidth_hz) shape.duration_ms *= Pulse(shape, kPi).bandwidthHz() / *editing.bandwidth_hz;
    return {shape, kPi};
}

/// Bands far apart act one after the other. With none, nothing happens.
MatrixXcd editingPropagator(const Protons& protons, const Pulse& pulse, const std::vector<double>& offsets_hz,
                            const Job& job) {
    MatrixXcd product = protons.hardPulse(0);
    for (const MatrixXcd& band : protons.shapedPulse(pulse, offsets_hz, job)) product *= band;
    return product;
}

double flipOf(Event::Kind kind) {
    return kind == Event::Kind::refocus ? kPi : kPi / 2;
}

}  // namespace

VectorXcd Sticks::fid(const Acquisition& acquisition, Index points, double linewidth_hz) const {
    // Sample 64 b + k is a sum over lines of (their first 64 samples) times (their values at the block starts).
    constexpr Index kBlock = 64;
    const Index blocks = (points + kBlock - 1) / kBlock;
    MatrixXcd within(kBlock, ppm.size());
    MatrixXcd starts(blocks, ppm.size());
    for (Index k = 0; k < within.cols(); ++k) {
        const Complex rate = 2 * kPi * kI * acquisition.hz(ppm[k]);
        within.col(k) = decay(rate, 0, 0, acquisition.dwell_s, kBlock);
        starts.col(k) = amplitudes[k] * decay(rate, 0, acquisition.start_s, kBlock * acquisition.dwell_s, blocks);
    }
    const MatrixXcd samples = within * starts.transpose();
    return samples.reshaped().head(points).cwiseProduct(
        voigtLine(acquisition, points, acquisition.centre_ppm, linewidth_hz));
}

SpinSimulator::SpinSimulator(const Sequence& sequence, double mhz, const std::vector<double>& echo_times_ms)
    : sequence_(sequence), mhz_(mhz) {
    for (const double te_ms : echo_times_ms) {
        sequence_.te_ms = te_ms;
        programs_.push_back(eventsOf(sequence_));
        double room_s = kInfinity;
        for (const auto& direction : programs_.back()) {
            for (const Event& event : direction) {
                if (event.kind == Event::Kind::edit) {
                    room_s = event.delay_s;
                    continue;
                }
                const PulseShape& shape =
                    event.kind == Event::Kind::refocus ? sequence.refocusing : sequence.excitation;
                auto& pulse = pulses_[static_cast<int>(event.kind)];
                if (!shape.ideal() && !pulse)
                    pulse.emplace(shape, flipOf(event.kind), event.kind == Event::Kind::store);
                if (room_s < (pulse ? pulse->durationS() - pulse->afterCentreS() : 0) - 1e-9) {
                    throw Error(say("The pulses overlap in {0}. Shorten them, or lengthen the echo time.",
                                    describe(sequence_)));
                }
                room_s = event.delay_s - (pulse ? pulse->afterCentreS() : 0);
            }
        }
    }
    if (!sequence.editing.ppm.empty()) pulses_.back() = editingPulse(sequence.editing);
    for (const Sticks& singlet : unscaled({.spins = {{"1H", sequence.carrier_ppm}}}, false, {})) {
        reference_.push_back(std::accumulate(singlet.amplitudes.begin(), singlet.amplitudes.end(), Complex()));
    }
    // What is left of an ideal echo, per slice and within it. A single adiabatic pulse dephases its slice.
    double expected = sequence.kind == SequenceKind::steam ? 0.125 : 0.25;
    for (const auto& direction : programs_.at(0)) {
        const auto& pulse = pulses_[static_cast<int>(direction[0].kind)];
        const auto offsets = offsetsHz(pulse);
        if (offsets.size() > 1) expected *= pulse->bandwidthHz() / (offsets.back() - offsets.front());
    }
    if (std::abs(reference_[0]) < 0.35 * expected) {
        throw Error(
            say("These pulses leave almost no echo. Adiabatic refocusing works only in pairs, as in semi-LASER."));
    }
}

/// The field of view is 2.2 slices, or more if the chemical shift displaces the slice further.
std::vector<double> SpinSimulator::offsetsHz(const std::optional<Pulse>& pulse) const {
    if (!pulse || sequence_.positions == 1) return {0};
    const double displacement_hz = std::max(4.7 - sequence_.carrier_ppm, sequence_.carrier_ppm - 0.8) * mhz_;
    const double field_hz = std::max(2.2 * pulse->bandwidthHz(), 1.7 * pulse->bandwidthHz() + 2 * displacement_hz);
    std::vector<double> offsets(sequence_.positions);
    for (int k = 0; k < sequence_.positions; ++k) offsets[k] = field_hz * ((k + 0.5) / sequence_.positions - 0.5);
    return offsets;
}

std::vector<Sticks> SpinSimulator::unscaled(const SpinGroup& group, bool edits, const Job& job) const {
    std::vector<Sticks> results(programs_.size());
    const std::vector<Protons> systems = protonSystems(group, mhz_, sequence_.carrier_ppm);
    for (const Protons& protons : systems) {
        std::array<std::vector<MatrixXcd>, 4> propagators;
        const auto propagatorsOf = [&](Event::Kind kind) -> const std::vector<MatrixXcd>& {
            auto& list = propagators[static_cast<int>(kind)];
            const auto& pulse = pulses_[static_cast<int>(kind)];
            if (list.empty() && pulse && kind == Event::Kind::edit) {
                std::vector<double> offsets_hz;
                for (const double ppm : sequence_.editing.ppm)
                    offsets_hz.push_back((ppm - sequence_.carrier_ppm) * mhz_);
                list = {editingPropagator(protons, *pulse, edits ? offsets_hz : std::vector<double>(), job)};
            }
            if (list.empty())
                list = pulse ? protons.shapedPulse(*pulse, offsetsHz(pulse), job)
                             : std::vector{protons.hardPulse(flipOf(kind))};
            return list;
        };
        for (std::size_t echo = 0; echo < programs_.size(); ++echo) {
            MatrixXcd state = protons.equilibrium();
            int order = 0;
            for (const auto& direction : programs_[echo]) {
                job.throwIfCancelled();
                const std::size_t positions = propagatorsOf(direction[0].kind).size();
                MatrixXcd sum = MatrixXcd::Zero(state.rows(), state.cols());
                for (std::size_t position = 0; position < positions; ++position) {
                    MatrixXcd local = state;
                    for (int before = order; const Event& event : direction) {
                        local = protons.evolve(
                            local, std::exchange(before, event.order),
                            propagatorsOf(event.kind)[event.kind == Event::Kind::edit ? 0 : position], event);
                    }
                    sum += local;
                }
                state = sum / real(positions);
                order = direction.back().order;
            }
            protons.detect(state, group.scale / real(systems.size()), results[echo]);
        }
    }
    return results;
}

std::vector<Sticks> SpinSimulator::operator()(const SpinGroup& group, const Job& job) const {
    std::vector<Sticks> results = unscaled(group, true, job);
    for (std::size_t echo = 0; echo < results.size(); ++echo) {
        for (double& place : results[echo].ppm) place = sequence_.carrier_ppm - place / mhz_;
        for (Complex& amplitude : results[echo].amplitudes) amplitude /= reference_[echo];
    }
    return results;
}

std::string SpinSimulator::fingerprint(const SpinGroup& group) const {
    std::string bytes = "sticks 1, " RESIDUA_VERSION "\n" + formatSpinSystem({.name = "x", .groups = {group}});
    for (const double value : {mhz_, sequence_.carrier_ppm, real(sequence_.positions)}) append(bytes, value);
    for (const double ppm : sequence_.editing.ppm) append(bytes, ppm);
    append(bytes, sequence_.editing.bandwidth_hz.value_or(0));
    for (const PulseShape* shape : {&sequence_.excitation, &sequence_.refocusing, &sequence_.editing.shape}) {
        bytes += fmt::format("{} {} {}", shape->name, shape->duration_ms, shape->amplitudes.size());
        for (const double value : shape->amplitudes) append(bytes, value);
        for (const double value : shape->phases_rad) append(bytes, value);
    }
    for (const auto& program : programs_) {
        for (const auto& direction : program) {
            for (const Event& event : direction)
                bytes += fmt::format("{} {} {},", static_cast<int>(event.kind), event.order, event.delay_s);
            bytes += ';';
        }
    }
    return bytes;
}

}  // namespace residua
