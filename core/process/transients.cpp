#include "core/process/transients.h"

#include "core/base/linear_algebra.h"
#include "core/base/message.h"
#include "core/base/text.h"
#include "core/process/phasing.h"
#include "core/process/registration.h"
#include "core/process/whitening.h"
#include "core/signal/fourier.h"
#include "core/signal/provenance.h"

namespace residua {
namespace {

/// A dataset's columns as groups that run along one dimension.
struct Along {
    std::size_t position = 0;
    Index stride = 1, size = 1, groups = 1;

    Along(const Dataset& data, const std::vector<std::string>& tags) : stride(data.voxels()) {
        for (; position < data.dimensions.size() && std::ranges::count(tags, data.dimensions[position].tag) == 0;
             ++position)
            stride *= data.dimensions[position].size;
        if (position < data.dimensions.size()) size = data.dimensions[position].size;
        groups = data.count() / size;
    }

    [[nodiscard]] Index column(Index group, Index member) const {
        return group % stride + (group / stride * size + member) * stride;
    }
    [[nodiscard]] Eigen::MatrixXcf members(const Dataset& data, Index group) const {
        return data.samples(Eigen::all, Eigen::seqN(column(group, 0), size, stride));
    }

    /// Each group becomes its members times weights(group).
    [[nodiscard]] std::shared_ptr<Dataset> collapse(const Dataset& data,
                                                    const std::function<Eigen::VectorXcf(Index)>& weights,
                                                    const Job& job = {}) const {
        auto result = std::make_shared<Dataset>(data.withSamples(Eigen::MatrixXcf(data.points(), groups)));
        result->dimensions.erase(result->dimensions.begin() + static_cast<Index>(position));
        parallelFor(
            groups,
            [&](std::size_t k) {
                const auto group = static_cast<Index>(k);
                result->samples.col(group) = members(data, group) * weights(group);
            },
            job);
        return result;
    }
};

Whitening coilWhitening(const Dataset& data, const Along& coils) {
    const Index tail = std::max<Index>(1, data.points() / 4);
    const Index groups = std::min<Index>(coils.groups, 1 + 20000 / tail);
    Eigen::MatrixXcf noise(groups * tail, coils.size);
    for (Index k = 0; k < groups; ++k) {
        // Differences remove what is left of water, which is near the centre of the spectrum.
        const Eigen::MatrixXcf fids = coils.members(data, k * coils.groups / groups);
        noise.middleRows(k * tail, tail) = fids.bottomRows(tail) - fids.middleRows(data.points() - tail - 1, tail);
    }
    return whiteningOf(noise);
}

Eigen::VectorXcf coilWeights(const Dataset& reference, Index voxel, const Eigen::MatrixXcf& whitening) {
    const Along coils(reference, {"DIM_COIL"});
    const Index points = std::max<Index>(1, reference.points() / 8);
    const Index count = coils.groups / reference.voxels();
    MatrixXcd products = MatrixXcd::Zero(coils.size, coils.size);
    for (Index k = 0; k < count; k += 1 + count / 128) {
        const Eigen::MatrixXcf start =
            coils.members(reference, voxel + k * reference.voxels()).topRows(points) * whitening;
        products += (start.adjoint() * start).cast<Complex>();
    }
    const Eigen::VectorXcf weights =
        whitening * hermitianEigen(products).vectors.rightCols(1).cast<std::complex<float>>();
    return weights * std::polar(1.0F, -std::arg((coils.members(reference, voxel).row(0) * weights).value()));
}

VectorXcd medianOf(const MatrixXcd& columns) {
    VectorXcd middle(columns.rows());
    for (Index k = 0; k < middle.size(); ++k) {
        const VectorXd re = columns.row(k).real();
        const VectorXd im = columns.row(k).imag();
        middle[k] = {median({re.begin(), re.end()}), median({im.begin(), im.end()})};
    }
    return middle;
}

std::vector<Registration> registerGroup(const MatrixXcd& fids, const Acquisition& acquisition, PpmRange range,
                                        double reach_hz, const Job& job) {
    std::vector<Registration> found(fids.cols());
    MatrixXcd aligned = fids;
    for (int pass = 0; pass < 2; ++pass) {
        const Registrar registrar({medianOf(aligned), acquisition}, range, reach_hz);
        parallelFor(
            found.size(),
            [&](std::size_t k) {
                const auto column = static_cast<Index>(k);
                found[k] = registrar(fids.col(column));
                aligned.col(column) = found[k].undo({fids.col(column), acquisition}).samples;
            },
            job.silent());
    }
    return found;
}

/// False, and nothing changes, if single transients are too weak to be registered.
bool alignGroup(Dataset& data, const Along& repeats, Index group, PpmRange range, double reach_hz, TransientLog* log,
                const Job& job) {
    const MatrixXcd fids = repeats.members(data, group).cast<Complex>();
    std::vector<Registration> found = registerGroup(fids, data.acquisition, range, reach_hz, job);
    std::vector<double> shifts;
    std::vector<double> likenesses;
    Complex turn = 0;
    for (const Registration& one : found) {
        shifts.push_back(one.shift_hz);
        likenesses.push_back(one.likeness);
        turn += std::polar(1.0, std::arg(one.scale));
    }
    if (square(median(likenesses)) * real(Bins(data.acquisition, data.points(), range).size()) < 20) return false;
    const double middle_hz = median(shifts);
    for (Index k = 0; k < repeats.size; ++k) {
        const Registration own{found[k].shift_hz - middle_hz, found[k].scale * std::polar(1.0, -std::arg(turn))};
        data.samples.col(repeats.column(group, k)) =
            own.undo({fids.col(k), data.acquisition}).samples.cast<std::complex<float>>();
        if (log == nullptr) continue;
        log->shift_hz.push_back(own.shift_hz);
        log->phase_deg.push_back(std::arg(own.scale) / kDegree);
    }
    return true;
}

std::vector<bool> spoiltTransients(const Dataset& data, const Along& repeats, double threshold) {
    const Bins bins(data.acquisition, data.points(), usualRange(data.acquisition));
    ArrayXd distances = ArrayXd::Zero(repeats.size);
    for (Index group = 0; group < repeats.groups; ++group) {
        MatrixXcd spectra(bins.size(), repeats.size);
        for (Index k = 0; k < repeats.size; ++k)
            spectra.col(k) = bins.of(data.samples.col(repeats.column(group, k)).cast<Complex>());
        distances += (spectra.colwise() - medianOf(spectra)).colwise().squaredNorm().transpose().array();
    }
    distances = distances.sqrt();
    const double middle = median({distances.begin(), distances.end()});
    const ArrayXd deviations = (distances - middle).abs();
    const double spread = std::max(1.4826 * median({deviations.begin(), deviations.end()}), 0.04 * middle);
    std::vector<bool> spoilt;
    for (const double distance : distances)
        spoilt.push_back(repeats.size >= 4 && distance > middle + threshold * spread);
    return spoilt;
}

std::shared_ptr<Dataset> keepTransients(const Dataset& data, const Along& repeats, const std::vector<Index>& kept) {
    auto result =
        std::make_shared<Dataset>(data.withSamples(Eigen::MatrixXcf(data.points(), repeats.groups * std::ssize(kept))));
    Dimension& dimension = result->dimensions[repeats.position];
    dimension.size = std::ssize(kept);
    const auto thin = [&](auto& list) {
        for (std::size_t k = 0; k < kept.size(); ++k) list[k] = list[kept[k]];
        list.resize(kept.size());
    };
    for (auto& entry : dimension.values) thin(entry.second);
    for (auto& entry : dimension.labels) thin(entry.second);
    const Along fewer(*result, {"DIM_DYN"});
    for (Index k = 0; k < result->count(); ++k)
        result->samples.col(fewer.column(k / fewer.size, k % fewer.size)) =
            data.samples.col(repeats.column(k / fewer.size, kept[k % fewer.size]));
    return result;
}

}  // namespace

void combineCoils(Signals& io, const Job& job) {
    const Along coils(*io.data, {"DIM_COIL"});
    if (coils.size == 1) return;
    if (io.data->kSpace()[0]) throw Error(say("These data are k-space. Reconstruct them first."));
    const Index water_coils = io.water ? Along(*io.water, {"DIM_COIL"}).size : 1;
    if (water_coils > 1 && (water_coils != coils.size || io.water->grid != io.data->grid))
        throw Error(
            say("The water reference has other coils or voxels than the data. Choose the one that belongs to them."));

    const Eigen::MatrixXcf whitening = coilWhitening(*io.data, coils).mixing;
    std::vector<Eigen::VectorXcf> weights(io.data->voxels());
    parallelFor(
        weights.size(),
        [&](std::size_t voxel) {
            weights[voxel] = coilWeights(water_coils > 1 ? *io.water : *io.data, static_cast<Index>(voxel), whitening);
        },
        job.silent());
    const auto of_group = [&](Index group) { return weights[group % std::ssize(weights)]; };
    io.data = coils.collapse(*io.data, of_group, job);
    if (io.water && water_coils == 1) {
        auto marked = std::make_shared<Dataset>(*io.data);
        io.warnings.push_back(
            say("The water reference was combined elsewhere, so its scale may differ from that of the data. Do not "
                "trust concentrations."));
        recordDoubt(*marked, io.warnings.back(), Doubt::water_scaling);
        io.data = marked;
    }
    if (water_coils > 1) io.water = Along(*io.water, {"DIM_COIL"}).collapse(*io.water, of_group);
}

void alignTransients(Signals& io, const AlignStep& step, const Job& job) {
    const auto align = [&](std::shared_ptr<const Dataset>& source, PpmRange range, TransientLog* log) {
        const Along repeats(*source, {"DIM_DYN"});
        if (repeats.size == 1) return true;
        auto data = std::make_shared<Dataset>(*source);
        bool all = true;
        for (Index group = 0; group < repeats.groups; ++group)
            all = alignGroup(*data, repeats, group, range, step.reach_hz, group == 0 ? log : nullptr, job) && all;
        source = data;
        return all;
    };
    const Acquisition acquisition = io.data->acquisition;
    io.transients.shift_hz.clear();
    io.transients.phase_deg.clear();
    if (!align(io.data, step.range.value_or(acquisition.nucleus == "1H" ? PpmRange{1.8, 4.2} : usualRange(acquisition)),
               &io.transients)) {
        io.warnings.push_back(
            say("Single transients are too weak to be aligned, and were left as they are. A range that includes water "
                "may help."));
    }
    if (io.water) align(io.water, {3.5, 6}, nullptr);
}

void rejectTransients(Signals& io, const RejectStep& step) {
    const Along repeats(*io.data, {"DIM_DYN"});
    if (repeats.size == 1) return;
    std::vector<bool> spoilt = spoiltTransients(*io.data, repeats, step.threshold);
    for (const auto* numbers : {&step.rejected, &step.restored}) {
        for (const int number : *numbers) {
            if (number < 1 || number > repeats.size)
                throw Error(say("There is no transient {0}: the data hold {1}.", number, repeats.size));
            spoilt[number - 1] = numbers == &step.rejected;
        }
    }
    if (!step.rejected.empty() || !step.restored.empty())
        io.warnings.push_back(
            say("Some transients were picked by hand. That choice holds only for the scan on which it was made."));
    std::vector<Index> kept;
    std::vector<std::string> dropped;
    for (Index k = 0; k < repeats.size; ++k) spoilt[k] ? dropped.push_back(std::to_string(k + 1)) : kept.push_back(k);
    if (kept.empty()) throw Error(say("Every transient is rejected. Restore some."));
    io.transients.rejected = spoilt;
    if (dropped.empty()) return;
    io.warnings.push_back(
        say("{0} of {1} transients were rejected: {2}.", dropped.size(), repeats.size, join(dropped)));
    io.data = keepTransients(*io.data, repeats, kept);
}

void combineSubSpectra(Signals& io, const SubSpectraStep& step) {
    // Localisation comes first and editing last, whatever the order of the dimensions.
    std::vector<std::string> tags;
    for (const char* tag : {"DIM_EDIT", "DIM_METCYCLE", "DIM_ISIS"}) {
        if (Along(*io.data, {tag}).size > 1) tags = {tag};
    }
    const Along parts(*io.data, tags);
    if (parts.size != 2)
        throw Error(say("This needs two sub-spectra in a dimension for editing, ISIS or metabolite cycling."));
    const Dimension dimension = io.data->dimensions[parts.position];
    const auto labels = dimension.labels.find("EditCondition");
    const float sign = labels != dimension.labels.end() && lowered(labels->second[1]) == "on" ? -1 : 1;
    const auto mixed = [&](const Dataset& data, float second) {
        return Along(data, tags).collapse(data, [&](Index) -> Eigen::VectorXcf {
            return Eigen::Vector2cf(0.5F, second / 2) * (second < 0 ? sign : 1);
        });
    };
    const auto sum = mixed(*io.data, 1);
    const auto difference = mixed(*io.data, -1);
    // What ISIS and metabolite cycling cancel is the larger part, whichever way the receiver's phase was cycled.
    const bool subtract = step.combination == Combination::automatic
                              ? dimension.tag == "DIM_EDIT" || difference->samples.norm() < sum->samples.norm()
                              : step.combination == Combination::difference;
    io.data = subtract ? difference : sum;
    if (io.water && Along(*io.water, tags).size == 2) {
        const bool larger_difference = mixed(*io.water, -1)->samples.norm() > mixed(*io.water, 1)->samples.norm();
        io.water = mixed(*io.water, (dimension.tag == "DIM_ISIS" ? subtract : larger_difference) ? -1 : 1);
    }
    if (!io.water && dimension.tag == "DIM_METCYCLE") io.water = subtract ? sum : difference;
}

}  // namespace residua
