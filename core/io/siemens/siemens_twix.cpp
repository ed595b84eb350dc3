#include <Eigen/Geometry>

#include "core/base/text.h"
#include "core/io/readers.h"
#include "core/io/siemens/siemens_protocol.h"
#include "core/io/siemens/twix_file.h"
#include "core/scan/header_notes.h"
#include "core/scan/sequence_names.h"

namespace residua {
namespace {

using TwixScans = std::vector<TwixScan>;

/// Its interpreter plays a file of its own, so the protocol's times, matrix and voxel mean nothing.
bool isPulseq(const HeaderFields& protocol) {
    return lowered(siemensSequence(protocol)).find("pulseq") != std::string::npos;
}

/// The lowest and highest value of a loop counter.
std::pair<Index, Index> counterRange(const TwixScans& scans, TwixScan::Counter counter) {
    const auto [low, high] =
        std::ranges::minmax(scans, {}, [&](const TwixScan& scan) { return scan.counters[counter]; });
    return {low.counters[counter], high.counters[counter]};
}

Index counterSpan(const TwixScans& scans, TwixScan::Counter counter) {
    const auto [low, high] = counterRange(scans, counter);
    return high - low + 1;
}

/// Which loop counter steps along an axis of k-space, and what to add to it to put the centre at N / 2.
struct EncodedAxis {
    TwixScan::Counter counter;
    Index size, shift;
};

/// The axes x, y and perhaps z; none for a single voxel.
std::vector<EncodedAxis> encodedAxes(const HeaderFields& protocol, const TwixScans& scans) {
    const auto side = [&](const char* key) { return protocol.number(key).value_or(1); };
    if (isPulseq(protocol) || side("sKSpace.lBaseResolution") <= 1 || side("sKSpace.lPhaseEncodingLines") <= 1)
        return {};
    // Sequences count columns as segments or as phases, depending on the software version.
    const bool segments = counterSpan(scans, TwixScan::kSegment) >= counterSpan(scans, TwixScan::kPhase);
    const auto across = segments ? TwixScan::kSegment : TwixScan::kPhase;
    const auto spare = segments ? TwixScan::kPhase : TwixScan::kSegment;
    if (counterSpan(scans, across) == 1 && counterSpan(scans, TwixScan::kLine) == 1) return {};
    std::vector<EncodedAxis> axes;
    const auto add = [&](TwixScan::Counter counter, double size) {
        checkSize(2, size);
        const auto [low, high] = counterRange(scans, counter);
        if (low == high || real(high - low + 1) > size) {
            throw Error(
                say("Its scans do not lie on the Cartesian CSI grid of its protocol. Reconstruct it on the "
                    "scanner and export DICOM."));
        }
        axes.push_back({counter, std::lround(size), std::lround(size) / 2 - (low + high + 1) / 2});
    };
    add(across, side("sKSpace.lBaseResolution"));
    add(TwixScan::kLine, side("sKSpace.lPhaseEncodingLines"));
    if (protocol.text("sKSpace.ucDimension").ends_with('4') && side("sKSpace.lPartitions") > 1) {
        add(counterSpan(scans, TwixScan::kPartition) > 1 ? TwixScan::kPartition : spare, side("sKSpace.lPartitions"));
    }
    return axes;
}

/// The directions of a row, a column and the slices. Before the in-plane rotation, columns follow a rule that depends
/// on whether the slice is mainly transverse, coronal or sagittal.
Eigen::Matrix3d slabDirections(const Eigen::Vector3d& normal, double rotation_rad) {
    const Eigen::Vector3d size = normal.cwiseAbs();
    Eigen::Vector3d column(-normal.y(), normal.x(), 0);
    if (size.y() >= size.x()) column = -column;
    if (size.z() >= size.head<2>().maxCoeff()) column = {0, normal.z(), -normal.y()};
    column.normalize();
    column = std::cos(rotation_rad) * column - std::sin(rotation_rad) * normal.cross(column);
    Eigen::Matrix3d directions;
    directions << normal.cross(column), column, -normal;
    return directions;
}

/// The affine of a slab that is divided into these voxels.
std::optional<Eigen::Matrix4d> twixSlab(const HeaderFields& protocol, const std::string& slab,
                                        const std::array<Index, 3>& grid) {
    const auto number = [&](const std::string& key) { return protocol.number(slab + key).value_or(0); };
    const auto vector = [&](const std::string& key) {
        return Eigen::Vector3d(number(key + ".dSag"), number(key + ".dCor"), number(key + ".dTra"));
    };
    Eigen::Vector3d size(number("dReadoutFOV"), number("dPhaseFOV"), number("dThickness"));
    Eigen::Vector3d middle;
    for (int axis = 0; axis < 3; ++axis) {
        size[axis] /= real(grid[axis]);
        middle[axis] = real(grid[axis] - 1) / 2;
    }
    const Eigen::Matrix3d steps = slabDirections(vector("sNormal"), number("dInPlaneRot")) * size.asDiagonal();
    const auto table = [&](const std::string& axis) { return protocol.number("lScanRegionPos" + axis).value_or(0); };
    return affineFromPatientSpace(
        steps, vector("sPosition") + Eigen::Vector3d(table("Sag"), table("Cor"), table("Tra")) - steps * middle);
}

void placeTwixVoxels(const HeaderFields& protocol, Dataset& dataset) {
    const auto box = twixSlab(protocol, "sSpecPara.sVoI.", {1, 1, 1});
    dataset.affine = dataset.voxels() > 1 ? twixSlab(protocol, "sSliceArray.asSlice[0].", dataset.grid) : box;
    if (dataset.voxels() > 1) setExcitedVolume(dataset, box);
}

Dataset describeTwix(const HeaderFields& protocol, const std::vector<EncodedAxis>& axes) {
    Dataset dataset = blankDataset();
    Acquisition& acquisition = dataset.acquisition;
    acquisition.mhz = protocol.required("sTXSPEC.asNucleusInfo[0].lFrequency") / 1e6;
    acquisition.nucleus = protocol.text("sTXSPEC.asNucleusInfo[0].tNucleus");
    acquisition.sequence = siemensSequence(protocol);
    dataset.details["Manufacturer"] = "\"Siemens\"";
    if (isPulseq(protocol)) {
        acquisition.dwell_s = 0;
        return dataset;
    }
    acquisition.dwell_s = protocol.required("sRXSPEC.alDwellTime[0]") / 1e9;
    acquisition.echo_s = wholeEchoTime(protocol, protocol.seconds("alTE[0]", 1e-6));
    acquisition.repetition_s = protocol.seconds("alTR[0]", 1e-6);
    // The protocol keeps an inversion time even when the pulse is off, which is mode 4.
    const std::string inversion = protocol.text("sPrepPulses.ucInversion");
    if (!inversion.empty() && !inversion.ends_with('4')) acquisition.inversion_s = protocol.seconds("alTI[0]", 1e-6);
    double voxels = 1;
    for (std::size_t k = 0; k < axes.size(); ++k) {
        dataset.grid[k] = axes[k].size;
        voxels *= real(axes[k].size);
    }
    checkSize(2, voxels);
    if (!axes.empty()) dataset.details["kSpace"] = axes.size() == 3 ? "[true,true,true]" : "[true,true,false]";
    placeTwixVoxels(protocol, dataset);
    return dataset;
}

/// Where each scan belongs. Scans that differ only in the counters of repeats are transients; each combination of the
/// counters that remain is a condition, such as an editing pulse being on or off.
struct ScanOrder {
    struct Place {
        Index voxel, transient;
        TwixScan::Counters condition;
    };
    std::vector<Place> places;
    std::map<TwixScan::Counters, Index> conditions;
    Index fewest_transients = 0, most_transients = 0;

    ScanOrder(const TwixScans& scans, const std::vector<EncodedAxis>& axes) {
        std::map<std::pair<Index, TwixScan::Counters>, Index> seen;
        for (const TwixScan& scan : scans) {
            Index voxel = 0;
            TwixScan::Counters rest = scan.counters;
            for (auto axis = axes.rbegin(); axis != axes.rend(); ++axis) {
                voxel = voxel * axis->size + std::exchange(rest[axis->counter], 0) + axis->shift;
            }
            rest[TwixScan::kLine] = rest[TwixScan::kAverage] = rest[TwixScan::kRepetition] = rest[TwixScan::kSet] = 0;
            places.push_back({voxel, seen[{voxel, rest}]++, rest});
            conditions[rest] = 0;
        }
        Index next = 0;
        for (auto& condition : conditions) condition.second = next++;
        fewest_transients = std::ssize(scans);
        for (const auto& [place, count] : seen) {
            fewest_transients = std::min(fewest_transients, count);
            most_transients = std::max(most_transients, count);
        }
    }
};

Dimension conditionDimension(const std::string& sequence, Index size) {
    if (sequenceNamed(sequence).edited) return {"DIM_EDIT", size};
    return {"DIM_USER_0", size, "loop counters"};
}

/// Weighted CSI repeats the centre of k-space most; the sub-spectra of a single voxel come in complete sets.
Index transientsToKeep(const ScanOrder& order, bool encoded, std::vector<std::string>& warnings) {
    if (encoded || order.fewest_transients == order.most_transients) return order.most_transients;
    if (order.most_transients - order.fewest_transients > 1) {
        throw Error(
            say("Its sub-spectra have from {0} to {1} transients, and Residua cannot tell what they are. Export "
                "it as DICOM.",
                order.fewest_transients, order.most_transients));
    }
    warnings.push_back(say("The last set of sub-spectra is incomplete, and is left out."));
    return order.fewest_transients;
}

/// The samples stay as they were stored; steps drop and decimate them by these notes.
void noteSampling(const HeaderFields& protocol, const TwixScan& scan, Dataset& dataset) {
    // The fields are free for a sequence's own use, so a count that no echo could have is none.
    constexpr Index kLeastPointsPerDropped = 16;
    if (scan.before_echo > 0 && scan.before_echo * kLeastPointsPerDropped <= scan.points)
        setNote(dataset, Note::samples_before_echo, real(scan.before_echo));
    const double asked = protocol.number("sSpecPara.lVectorSize").value_or(0);
    if (asked > 0 && std::floor(real(scan.points) / asked) == 2) setNote(dataset, Note::oversampling, 2);
}

Dataset gatherScans(TwixFile& file, const TwixScans& scans, std::vector<std::string>& warnings) {
    const std::vector<EncodedAxis> axes = encodedAxes(file.protocol(), scans);
    Dataset dataset = describeTwix(file.protocol(), axes);
    if (!isPulseq(file.protocol())) noteSampling(file.protocol(), scans[0], dataset);
    const ScanOrder order(scans, axes);
    const Index points = scans[0].points;
    const Index coils = scans[0].channels;
    const Index transients = transientsToKeep(order, !axes.empty(), warnings);
    const Index conditions = std::ssize(order.conditions);
    const double places = real(dataset.voxels()) * real(transients) * real(conditions);
    checkSize(real(points), places * real(coils));
    if (places > 64 * real(scans.size())) {
        throw Error(say("It has only {0} scans for {1} places in k-space. Check that the scan was completed.",
                        scans.size(), places));
    }
    dataset.samples.setZero(points, std::lround(places) * coils);
    for (std::size_t k = 0; k < scans.size(); ++k) {
        const ScanOrder::Place& place = order.places[k];
        if (place.transient >= transients) continue;
        const Index first = coils * (place.transient + transients * order.conditions.at(place.condition));
        dataset.samples(Eigen::all, Eigen::seqN(place.voxel + dataset.voxels() * first, coils, dataset.voxels())) =
            file.samples(scans[k]);
    }
    if (coils > 1 || !axes.empty()) dataset.dimensions.push_back({"DIM_COIL", coils});
    if (transients > 1) dataset.dimensions.push_back({"DIM_DYN", transients});
    if (conditions > 1) dataset.dimensions.push_back(conditionDimension(dataset.acquisition.sequence, conditions));
    return dataset;
}

/// Siemens's own sequences count their reference scans as phase 0 and the data as phase 1. Two phases of equal length
/// may be sub-spectra instead.
std::optional<ScanRoles> referencesByPhase(const HeaderFields& protocol, const TwixScans& scans) {
    const Index asked = referenceScansAsked(protocol);
    if (asked == 0 || counterRange(scans, TwixScan::kPhase) != std::pair<Index, Index>(0, 1)) return std::nullopt;
    ScanRoles roles;
    for (Index k = 0; k < std::ssize(scans); ++k) {
        (scans[k].counters[TwixScan::kPhase] == 0 ? roles.water : roles.data).push_back(k);
    }
    const Index first = std::ssize(roles.water);
    if (first != asked && std::abs(first - std::ssize(roles.data)) <= 1) return std::nullopt;
    return roles;
}

/// Leaves the data in `scans`, and returns the reference scans.
TwixScans takeReferenceScans(TwixFile& file, TwixScans& scans, std::vector<std::string>& warnings) {
    const auto strength = [&](Index k) { return earlyStrength(file.samples(scans[k])); };
    const auto by_phase = referencesByPhase(file.protocol(), scans);
    const ScanRoles roles =
        by_phase ? *by_phase : findReferenceScans(file.protocol(), std::ssize(scans), strength, warnings);
    const auto pick = [&](const std::vector<Index>& indices) {
        TwixScans picked;
        for (const Index k : indices) picked.push_back(scans[k]);
        return picked;
    };
    TwixScans water = pick(roles.water);
    scans = pick(roles.data);
    return water;
}

}  // namespace

Recording readTwix(const Source& source) {
    TwixFile file(source.path);
    TwixScans scans;
    TwixScans corrections;
    for (const TwixScan& scan : file.scans()) (scan.phase_correction ? corrections : scans).push_back(scan);
    const bool pulseq = isPulseq(file.protocol());
    if (scans.empty() || !(pulseq || file.protocol().number("sSpecPara.lVectorSize"))) {
        throw Error(say("It holds no spectroscopy scans. Check that it is the right measurement."));
    }
    const auto alike = [first = scans[0]](const TwixScan& scan) {
        return scan.points == first.points && scan.channels == first.channels;
    };
    if (!std::ranges::all_of(scans, alike)) {
        throw Error(say("Its scans differ in length or in their number of coils. Export it as DICOM."));
    }
    const bool encoded = !encodedAxes(file.protocol(), scans).empty();
    Recording recording;
    TwixScans water = encoded ? TwixScans() : takeReferenceScans(file, scans, recording.warnings);
    recording.data = gatherScans(file, scans, recording.warnings);
    if (!encoded) warnOfStrongTransients(recording.data, recording.warnings);
    // A phase-correction scan is a water reference only if it was left unsuppressed, which no flag tells.
    if (!encoded && water.empty() && !corrections.empty() && std::ranges::all_of(corrections, alike) &&
        earlyStrength(file.samples(corrections[0])) > kWaterContrast * earlyStrength(file.samples(scans[0]))) {
        water = corrections;
    }
    if (!water.empty()) recording.water = gatherScans(file, water, recording.warnings);
    if (pulseq) {
        recording.warnings.push_back(
            say("A Pulseq scan does not record its times, its voxel or its encoding, so each readout is taken as a "
                "transient. Give the sequence, TE and TR from its .seq file."));
    }
    if (encoded) {
        recording.warnings.push_back(
            say("The orientation of CSI grids from twix files has not been confirmed on real "
                "data. Check it against the anatomy."));
    }
    return recording;
}

}  // namespace residua
