#include "core/process/transients.h"

#include <numeric>

#include "core/algebra/linear_algebra.h"
#include "core/base/message.h"
#include "core/base/text.h"
#include "core/data/columns.h"
#include "core/data/provenance.h"
#include "core/process/tools/phasing.h"
#include "core/process/tools/registration.h"
#include "core/process/tools/whitening.h"
#include "core/scan/description.h"
#include "core/scan/landmarks.h"
#include "core/signal/fourier.h"

namespace residua {
namespace {

/// Losing more of the transients than this suggests that the rest are affected too.
constexpr double kUsualRejectedShare = 0.25;
/// Drifts of the shim and of the water suppression change a spectrum by less.
constexpr double kUsualCourseShare = 0.2;

/// About so many samples measure the coils' noise, and at most so many transients give their weights.
constexpr Index kCoilNoiseSamples = 20000, kMostWeightTransients = 128;
/// Among fewer transients, the spread is not judged, and none is found spoilt.
constexpr Index kFewestForSpread = 5, kFewestToReject = 4;
/// Likeness squared times bins: with less, single transients are too weak to align.
constexpr double kLeastLikeBins = 20;
/// Of the median distance: the least spread by which transients are judged.
constexpr double kLeastDistanceSpreadShare = 0.04;
/// Where 1H transients are aligned unless a range is given.
constexpr PpmRange kAlignMetabolitesPpm{1.8, 4.2};

Whitening coilWhitening(const Dataset& data, const Along& coils) {
    const Index tail = std::max<Index>(1, data.points() / 4);
    const Index groups = std::min<Index>(coils.groups, 1 + kCoilNoiseSamples / tail);
    Eigen::MatrixXcf noise(groups * tail, coils.size);
    for (Index k = 0; k < groups; ++k) {
        // Differences remove what is left of water, which is near the centre of the spectrum.
        const Eigen::MatrixXcf fids = coils.members(data, k * coils.groups / groups);
        noise.middleRows(k * tail, tail) = fids.bottomRows(tail) - fids.middleRows(data.points() - tail - 1, tail);
    }
    return whiteningOf(noise);
}

Eigen::VectorXcf coilWeights(const Dataset& reference, Index voxel, const Eigen::MatrixXcf& whitening) {
    const Along coils(reference, "DIM_COIL");
    const Index points = std::max<Index>(1, reference.points() / 8);
    const Index count = coils.groups / reference.voxels();
    MatrixXcd products = MatrixXcd::Zero(coils.size, coils.size);
    for (Index k = 0; k < count; k += 1 + count / kMostWeightTransients) {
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
            [&](Index k) {
                found[k] = registrar(fids.col(k));
                aligned.col(k) = found[k].undo({fids.col(k), acquisition}).samples;
            },
            job.silent());
    }
    return found;
}

/// Repeats differ in size by their noise alone, which their `likeness` to the median over so many `bins` tells.
void doubtIfNoRepeats(const std::vector<Registration>& found, double likeness, Index bins, Dataset& data) {
    constexpr double kUsualSpread = 0.25, kChanceSds = 4;
    std::vector<double> sizes;
    for (const Registration& one : found) sizes.push_back(std::abs(one.scale));
    std::ranges::sort(sizes);
    const double spread = (sizes[sizes.size() * 3 / 4] - sizes[sizes.size() / 4]) / median(sizes);
    if (std::ssize(sizes) >= kFewestForSpread &&
        spread > kUsualSpread + kChanceSds / likeness / std::sqrt(2 * real(bins)))
        recordDoubt(data, say("The transients differ in size by {0:.0f} %, so they may be a series and no repeats, as "
                              "in diffusion. Fit each (--each).",
                              100 * spread));
}

/// False, and nothing changes, if single transients are too weak to be registered.
bool alignGroup(Dataset& data, const Along& repeats, Index group, PpmRange range, double reach_hz, TransientLog* log,
                const Job& job) {
    std::vector<Index> members;
    for (Index k = 0; k < repeats.size; ++k) {
        if (!data.samples.col(repeats.column(group, k)).isZero(0)) members.push_back(k);
    }
    if (members.size() < 2) return true;
    const MatrixXcd fids = repeats.members(data, group)(Eigen::all, members).cast<Complex>();
    std::vector<Registration> found = registerGroup(fids, data.acquisition, range, reach_hz, job);
    std::vector<double> shifts;
    std::vector<double> likenesses;
    Complex turn = 0;
    for (const Registration& one : found) {
        shifts.push_back(one.shift_hz);
        likenesses.push_back(one.likeness);
        turn += std::polar(1.0, std::arg(one.scale));
    }
    const Index bins = Bins(data.acquisition, data.points(), range).size();
    if (square(median(likenesses)) * real(bins) < kLeastLikeBins) return false;
    if (log != nullptr) doubtIfNoRepeats(found, median(likenesses), bins, data);
    const double middle_hz = median(shifts);
    if (log != nullptr) log->shift_hz = log->phase_deg = std::vector<double>(repeats.size);
    for (Index k = 0; k < fids.cols(); ++k) {
        const Registration own{found[k].shift_hz - middle_hz, found[k].scale * std::polar(1.0, -std::arg(turn))};
        data.samples.col(repeats.column(group, members[k])) =
            own.undo({fids.col(k), data.acquisition}).samples.cast<std::complex<float>>();
        if (log == nullptr) continue;
        log->shift_hz[members[k]] = own.shift_hz;
        log->phase_deg[members[k]] = std::arg(own.scale) / kDegree;
    }
    return true;
}

/// Noise and accidents differ from one transient to the next, while a time course makes neighbours stray alike. This is
/// the most that three neighbours do so beyond chance, as a share of the usual spectrum.
double courseShare(const MatrixXcd& strays, const VectorXcd& usual) {
    constexpr double kChanceSds = 6;
    const VectorXd powers = strays.colwise().squaredNorm();
    const double noise = median({powers.begin(), powers.end()});
    double most = 0;
    for (Index k = 2; k < strays.cols(); ++k)
        most = std::max(most, std::min(strays.col(k - 2).dot(strays.col(k - 1)).real(),
                                       strays.col(k - 1).dot(strays.col(k)).real()));
    return most > kChanceSds * noise / std::sqrt(2 * real(usual.size())) ? std::sqrt(most) / usual.norm() : 0;
}

/// Of the `members`; the others are not spoilt.
std::vector<bool> spoiltTransients(const Dataset& data, const Along& repeats, const std::vector<Index>& members,
                                   double threshold, std::vector<Finding>& findings) {
    std::vector<bool> spoilt(repeats.size);
    const Index count = std::ssize(members);
    if (count < kFewestToReject) return spoilt;
    const Bins bins(data.acquisition, data.points(), usualRange(data.acquisition));
    ArrayXd distances = ArrayXd::Zero(count);
    double course = 0;
    for (Index group = 0; group < repeats.groups; ++group) {
        MatrixXcd spectra(bins.size(), count);
        for (Index k = 0; k < count; ++k)
            spectra.col(k) = bins.of(data.samples.col(repeats.column(group, members[k])).cast<Complex>());
        const VectorXcd usual = medianOf(spectra);
        spectra.colwise() -= usual;
        distances += spectra.colwise().squaredNorm().transpose().array();
        course = std::max(course, courseShare(spectra, usual));
    }
    if (course > kUsualCourseShare)
        findings.push_back({"time_course", Weight::check,
                            say("Successive transients differ from the rest by up to {0:.0f} %, as in a time course or "
                                "after a movement.",
                                100 * course),
                            say("If this is a dynamic study, do not average: fit it in Series (dynamic), or each "
                                "spectrum alone (--each).")});
    distances = distances.sqrt();
    const double middle = median({distances.begin(), distances.end()});
    const ArrayXd deviations = (distances - middle).abs();
    const double spread =
        std::max(1.4826 * median({deviations.begin(), deviations.end()}), kLeastDistanceSpreadShare * middle);
    for (Index k = 0; k < count; ++k) spoilt[members[k]] = distances[k] > middle + threshold * spread;
    return spoilt;
}

/// The members that hold anything but zeros, in any group.
std::vector<Index> acquiredTransients(const Dataset& data, const Along& repeats) {
    std::vector<Index> acquired;
    for (Index k = 0; k < repeats.size; ++k) {
        Index group = 0;
        while (group < repeats.groups && data.samples.col(repeats.column(group, k)).isZero(0)) ++group;
        if (group < repeats.groups) acquired.push_back(k);
    }
    return acquired;
}

/// Converters may split the repeats over two dimensions. They become one, in place of the first.
void mergeTransients(std::shared_ptr<const Dataset>& data) {
    const auto repeats = [](const Dimension& dimension) {
        return dimension.tag == "DIM_DYN" && !whatVaries(dimension);
    };
    if (std::ranges::count_if(data->dimensions, repeats) < 2) return;
    auto merged = std::make_shared<Dataset>(*data);
    std::vector<Dimension>& dimensions = merged->dimensions;
    const auto first = std::ranges::find_if(dimensions, repeats);
    const auto second = std::find_if(first + 1, dimensions.end(), repeats);
    const auto product = [](Index size, const Dimension& dimension) { return size * dimension.size; };
    const Index run = std::accumulate(dimensions.begin(), first + 1, data->voxels(), product);
    const Index between = std::accumulate(first + 1, second, Index{1}, product);
    for (Index block = 0; block < data->count() / run; ++block) {
        const Index inner = block % between;
        const Index own = block / between % second->size;
        const Index outer = block / between / second->size;
        merged->samples.middleCols(run * (own + second->size * (inner + between * outer)), run) =
            data->samples.middleCols(run * block, run);
    }
    *first = {"DIM_DYN", first->size * second->size};
    dimensions.erase(second);
    data = merged;
    mergeTransients(data);
}

/// Interleaved sub-spectra cannot be recognised once some are dropped or all are averaged.
void markIfInterleaved(const Dataset& before, Dataset& after) {
    if (editingCycle(before) > 1) markEditing(after, Editing::mixed);
}

}  // namespace

void combineCoils(Signals& io, const Job& job) {
    const Index coils = io.data->sizeOf("DIM_COIL");
    if (coils > 1 && io.data->kSpace()[0]) throw Error(say("These data are k-space. Reconstruct them first."));
    std::vector<std::shared_ptr<const Dataset>*> apart;  // the last gives the weights, and the data come first
    if (coils > 1) apart.push_back(&io.data);
    for (auto* reference : {&io.eddy, &io.water}) {
        const Index own = *reference ? (*reference)->sizeOf("DIM_COIL") : 1;
        if (own > 1 && ((coils > 1 && own != coils) || (*reference)->grid != io.data->grid))
            throw Error(say(
                "The water reference has other coils or voxels than the data. Choose the one that belongs to them."));
        if (own > 1) apart.push_back(reference);
    }
    if (apart.empty() || (*apart[0])->sizeOf("DIM_COIL") != (*apart.back())->sizeOf("DIM_COIL")) return;
    const bool one_scale = !io.water || io.water->sizeOf("DIM_COIL") == coils;
    const Eigen::MatrixXcf whitening = coilWhitening(**apart[0], Along(**apart[0], "DIM_COIL")).mixing;
    std::vector<Eigen::VectorXcf> weights(io.data->voxels());
    parallelFor(
        weights.size(), [&](Index voxel) { weights[voxel] = coilWeights(**apart.back(), voxel, whitening); },
        job.silent());
    const auto of_group = [&](Index group) { return weights[group % std::ssize(weights)]; };
    std::shared_ptr<Dataset> combined;
    for (auto* data : apart) {
        auto collapsed = Along(**data, "DIM_COIL").collapse(**data, of_group, data == &io.data ? job : job.silent());
        if (data == &io.data) combined = collapsed;
        *data = std::move(collapsed);
    }
    if (one_scale) return;
    // Data that had no coils to combine are still shared with the caller, so only they are copied.
    const auto marked = combined ? combined : std::make_shared<Dataset>(*io.data);
    io.findings.push_back({"coils_combined_apart", Weight::check,
                           say("The coils of the data and of the water reference were not combined together, so their "
                               "scales may differ."),
                           say("Do not trust concentrations.")});
    recordDoubt(*marked, io.findings.back().sentences(), Doubt::water_scaling);
    io.data = marked;
}

void alignTransients(Signals& io, const AlignStep& step, const Job& job) {
    const auto align = [&](std::shared_ptr<const Dataset>& source, PpmRange range, TransientLog* log) {
        mergeTransients(source);
        const Along repeats(*source, "DIM_DYN");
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
    if (!align(io.data,
               step.range.value_or(acquisition.nucleus == "1H" ? kAlignMetabolitesPpm : usualRange(acquisition)),
               &io.transients)) {
        io.findings.push_back({"not_aligned", Weight::check,
                               say("Single transients are too weak to be aligned, and were left as they are."),
                               say("A range that includes water may help.")});
    }
    for (auto* reference : io.references()) align(*reference, kAroundWaterPpm, nullptr);
}

void rejectTransients(Signals& io, const RejectStep& step) {
    mergeTransients(io.data);
    const Along repeats(*io.data, "DIM_DYN");
    if (repeats.size == 1) return;
    std::vector<bool> spoilt =
        spoiltTransients(*io.data, repeats, acquiredTransients(*io.data, repeats), step.threshold, io.findings);
    for (const auto* numbers : {&step.rejected, &step.restored}) {
        for (const int number : *numbers) {
            if (number < 1 || number > repeats.size)
                throw Error(say("There is no transient {0}: the data hold {1}.", number, repeats.size));
            spoilt[number - 1] = numbers == &step.rejected;
        }
    }
    if (!step.rejected.empty() || !step.restored.empty())
        io.findings.push_back({"picked_by_hand", Weight::check, say("Some transients were picked by hand."),
                               say("That choice holds only for the scan on which it was made.")});
    std::vector<Index> kept;
    std::vector<std::string> dropped;
    for (Index k = 0; k < repeats.size; ++k) spoilt[k] ? dropped.push_back(std::to_string(k + 1)) : kept.push_back(k);
    if (kept.empty()) throw Error(say("Every transient is rejected. Restore some."));
    io.transients.rejected = spoilt;
    if (dropped.empty()) return;
    const bool many = real(dropped.size()) > kUsualRejectedShare * real(repeats.size);
    io.findings.push_back(
        {"transients_rejected", many ? Weight::check : Weight::note,
         say("{0} of {1} transients were rejected: {2}.", dropped.size(), repeats.size, join(dropped)),
         many ? say("Look at the transients: the subject may have moved.") : ""});
    const auto fewer = repeats.keep(*io.data, kept);
    markIfInterleaved(*io.data, *fewer);
    io.data = fewer;
}

void averageAllTransients(Signals& io) {
    const auto average = [&](std::shared_ptr<const Dataset>& data) {
        mergeTransients(data);
        if (std::ranges::count(data->dimensions, "DIM_DYN", &Dimension::tag) == 0) return;
        const Along repeats(*data, "DIM_DYN");
        if (const Index empty = repeats.size - std::ssize(acquiredTransients(*data, repeats));
            empty > 0 && !data->kSpace()[0])
            io.findings.push_back(
                {"empty_transients", Weight::check,
                 &data == &io.data ? say("{0} of {1} transients are empty, and were left out.", empty, repeats.size)
                                   : say("{0} of the water reference's {1} transients are empty, and were left out.",
                                         empty, repeats.size),
                 say("Check whether the scan was stopped early.")});
        auto mean = std::make_shared<Dataset>(averageTransients(*data));
        markIfInterleaved(*data, *mean);
        data = mean;
    };
    average(io.data);
    for (auto* reference : io.references()) average(*reference);
}

}  // namespace residua
