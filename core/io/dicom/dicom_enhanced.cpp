#include <Eigen/Geometry>
#include <map>

#include "core/base/text.h"
#include "core/io/binary.h"
#include "core/io/dicom/dicom_item.h"
#include "core/io/readers.h"
#include "core/scan/sequence_names.h"

namespace residua {
namespace {

constexpr DicomTag kManufacturer = 0x0008'0070, kRepetitionTime = 0x0018'0080, kSequenceName = 0x0018'9005,
                   kSpectralWidth = 0x0018'9052, kShiftReference = 0x0018'9053, kInversionTimes = 0x0018'9079,
                   kEchoTime = 0x0018'9082, kTransmitterFrequency = 0x0018'9098, kResonantNucleus = 0x0018'9100,
                   kFrameCount = 0x0028'0008, kPointCount = 0x0028'9002, kSignalDomain = 0x0028'9003,
                   kPhilipsMix = 0x2005'1304, kPhilipsFrames = 0x2005'140F, kPhilipsEdited = 0x2005'1597,
                   kPhilipsEditOn = 0x2005'1598, kSpectroscopyData = 0x5600'0020, kVolumeLocalization = 0x0018'9126,
                   kSlabThickness = 0x0018'9104;

/// The attributes of each frame: its own, or else those that all frames share.
class FrameAttributes {
public:
    explicit FrameAttributes(const DicomItem& file)
        : frames_(file.items(kFrameGroups)), shared_(file.items(kSharedGroups)), file_(file) {}

    [[nodiscard]] std::vector<double> numbers(Index frame, DicomTag tag) const {
        std::vector<double> values = frame < std::ssize(frames_) ? frames_[frame].numbers(tag) : std::vector<double>();
        for (const DicomItem& item : shared_) {
            if (values.empty()) values = item.numbers(tag);
        }
        // Below the file's own level lie the other frames, whose values are not this one's.
        return values.empty() && (frames_.empty() || file_.holds(tag)) ? file_.numbers(tag) : values;
    }

    /// Zeros if there are too few values.
    [[nodiscard]] Eigen::Vector3d vector(Index frame, DicomTag tag, std::size_t first = 0) const {
        std::vector<double> values = numbers(frame, tag);
        values.resize(first + 3);
        return {values[first], values[first + 1], values[first + 2]};
    }

    /// Philips may give it only as that of the one localising slab.
    [[nodiscard]] double thicknessMm(Index frame) const {
        if (const double own = vector(frame, kSliceThickness).x(); own > 0) return own;
        const std::vector<DicomItem> slabs = file_.items(kVolumeLocalization);
        return slabs.size() == 1 ? slabs[0].number(kSlabThickness).value_or(0) : 0;
    }

    [[nodiscard]] std::optional<double> seconds(Index frame, DicomTag tag) const {
        const double ms = vector(frame, tag).x();
        return ms > 0 ? std::optional(ms / 1e3) : std::nullopt;
    }

private:
    std::vector<DicomItem> frames_, shared_;
    DicomItem file_;
};

double requireAttribute(const DicomItem& file, DicomTag tag, std::string_view name) {
    const auto value = file.number(tag);
    if (!value) throw Error(say("The header lacks {0}. Export it again.", name));
    return *value;
}

/// The standard leaves the order of frames open. This puts the slices, from one end to the other, before their repeats,
/// and returns how many there are.
Index sortFrames(const FrameAttributes& attributes, std::vector<Index>& frames) {
    const auto position = [&](Index frame) { return attributes.vector(frame, kImagePosition); };
    const Eigen::Vector3d origin = position(frames[0]);
    const auto elsewhere =
        std::ranges::find_if(frames, [&](Index frame) { return (position(frame) - origin).norm() > 0.01; });
    if (elsewhere == frames.end()) return 1;
    const Eigen::Vector3d direction = (position(*elsewhere) - origin).normalized();
    std::map<long, std::vector<Index>> by_place;
    for (const Index frame : frames)
        by_place[std::lround(100 * direction.dot(position(frame) - origin))].push_back(frame);
    const std::vector<Index>& first = by_place.begin()->second;
    const auto slices = std::ssize(by_place);
    const Eigen::Vector3d step = (position(by_place.rbegin()->second[0]) - position(first[0])) / real(slices - 1);
    for (Index slice = 0; const auto& [place, repeats] : by_place) {
        for (Index k = 0; k < std::ssize(repeats); ++k) {
            if (repeats.size() * by_place.size() != frames.size() ||
                !((position(repeats[k]) - position(first[0]) - real(slice) * step).norm() < 0.05 * step.norm()))
                throw Error(
                    say("Its frames lie at places that form no even grid. Export each voxel or slice on its own."));
            frames[k * slices + slice] = repeats[k];
        }
        ++slice;
    }
    return slices;
}

void placeFrames(const FrameAttributes& attributes, const std::vector<Index>& frames, Dataset& dataset) {
    const auto position = [&](Index k) { return attributes.vector(frames[k], kImagePosition); };
    const Eigen::Vector3d row = attributes.vector(frames[0], kImageOrientation);
    const Eigen::Vector3d column = attributes.vector(frames[0], kImageOrientation, 3);
    const Eigen::Vector3d spacing = attributes.vector(frames[0], kPixelSpacing);
    Eigen::Matrix3d steps;
    steps << row * spacing[1], column * spacing[0], row.cross(column) * attributes.thicknessMm(frames[0]);
    if (dataset.grid[2] > 1) steps.col(2) = position(1) - position(0);
    if (std::abs(row.cross(column).norm() - 1) < 1e-2) dataset.affine = affineFromPatientSpace(steps, position(0));
}

void timeFrames(const FrameAttributes& attributes, const std::vector<Index>& frames, Dataset& dataset) {
    std::vector<Acquisition> members;
    for (Index k = 0; k < std::ssize(frames); k += dataset.grid[2]) {
        Acquisition& member = members.emplace_back(dataset.acquisition);
        member.echo_s = attributes.seconds(frames[k], kEchoTime);
        member.repetition_s = attributes.seconds(frames[k], kRepetitionTime);
        member.inversion_s = attributes.seconds(frames[k], kInversionTimes);
    }
    dataset.acquisition = members[0];
    recordVaryingTimes(members, "DIM_USER_0", dataset);
}

Dataset readFrames(const DicomItem& file, std::string_view bytes, Dataset dataset, std::vector<Index> frames) {
    const Index points = dataset.points();
    const Index voxels = dataset.voxels();
    const FrameAttributes attributes(file);
    dataset.grid[2] = sortFrames(attributes, frames);
    dataset.samples.resize(points, voxels * std::ssize(frames));
    for (Index k = 0; k < std::ssize(frames); ++k) {
        loadPairs<float>(bytes, 8 * points * voxels * frames[k], std::endian::little,
                         dataset.samples.middleCols(k * voxels, voxels));
    }
    dataset.samples = dataset.samples.conjugate();
    placeFrames(attributes, frames, dataset);
    addRemainingDimension(dataset);
    timeFrames(attributes, frames, dataset);
    return dataset;
}

/// Philips numbers the water reference as a second "mix". Where that private tag is lost, it is the second of two
/// frames.
std::vector<bool> philipsWaterFrames(const DicomItem& file, std::string_view bytes, Index count,
                                     std::vector<std::string>& warnings) {
    for (const DicomTag sequence : {kFrameGroups, kPhilipsFrames}) {
        std::vector<bool> water;
        for (const DicomItem& frame : file.items(sequence)) {
            if (const auto mix = frame.number(kPhilipsMix)) water.push_back(*mix > 0);
        }
        if (std::ssize(water) == count) return water;
    }
    if (count == 2) {
        Eigen::MatrixXcf frames(std::ssize(bytes) / 16, 2);
        loadPairs<float>(bytes, 0, std::endian::little, frames);
        if (frames.col(1).norm() < 3 * frames.col(0).norm()) {
            warnings.push_back(
                say("Its second frame is taken as the water reference, but is neither marked nor much stronger than "
                    "the first. Check that it is water."));
        }
        return {false, true};
    }
    if (count > 2) warnings.push_back(say("The file does not mark its water frames. Check for them before averaging."));
    return std::vector<bool>(count);
}

/// Sorts the frames of a Philips MEGA scan into OFF, then ON. Returns false, and changes nothing, unless they are
/// marked and form pairs.
bool sortByEditing(const DicomItem& file, std::vector<Index>& frames) {
    const std::vector<DicomItem> items = file.items(kPhilipsFrames);
    std::array<std::vector<Index>, 2> sorted;
    for (const Index frame : frames) {
        if (frame >= std::ssize(items)) return false;
        sorted.at(items[frame].text(kPhilipsEditOn).starts_with('1') ? 1 : 0).push_back(frame);
    }
    if (sorted[0].size() != sorted[1].size()) return false;
    std::ranges::copy(sorted[1], std::ranges::copy(sorted[0], frames.begin()).out);
    return true;
}

/// Everything but the frames: a dataset of one slice with no FIDs yet.
Dataset describeEnhanced(const DicomItem& file, std::size_t byte_count, double frames) {
    if (file.text(kSignalDomain) == "FREQUENCY")
        throw Error(say("It holds spectra, not FIDs. Export the time domain."));
    const double points = requireAttribute(file, kPointCount, "DataPointColumns");
    const double columns = file.number(kColumnCount).value_or(1);
    const double rows = file.number(kRowCount).value_or(1);
    for (const double count : {columns, rows, frames, columns * rows * frames}) checkSize(points, count);
    if (const double expected = 8 * points * columns * rows * frames; expected != real(byte_count)) {
        throw Error(say("Its header describes {0:.0f} bytes of complex samples, but there are {1}. Export it again.",
                        expected, byte_count));
    }
    Dataset dataset = blankDataset();
    dataset.samples.resize(std::lround(points), 0);
    dataset.grid = {std::lround(columns), std::lround(rows), 1};
    dataset.acquisition.mhz = requireAttribute(file, kTransmitterFrequency, "TransmitterFrequency");
    dataset.acquisition.dwell_s = 1 / requireAttribute(file, kSpectralWidth, "SpectralWidth");
    dataset.acquisition.nucleus = file.text(kResonantNucleus);
    dataset.acquisition.sequence = decodeText(file.text(kSequenceName));
    return dataset;
}

}  // namespace

bool hasEnhancedSpectra(const DicomItem& file) {
    return file.text(0x0008'0016) == "1.2.840.10008.5.1.4.1.1.4.2";
}

Recording readEnhancedSpectra(const DicomItem& file) {
    const std::string bytes = file.bytes(kSpectroscopyData);
    const double count = file.number(kFrameCount).value_or(1);
    Dataset blank = describeEnhanced(file, bytes.size(), count);
    Recording recording;
    // Scanners write their own value for water, from 4.6 to 4.7, or 0, whenever the transmitter is where it usually is.
    if (const double ppm = file.number(kShiftReference).value_or(0); ppm != 0 && std::abs(ppm - 4.65) > 0.1)
        blank.acquisition.centre_ppm = ppm;
    std::vector<bool> is_water(std::lround(count));
    const std::string maker = lowered(file.text(kManufacturer));
    if (maker.starts_with("siemens")) blank.details["Manufacturer"] = "\"Siemens\"";
    if (maker.starts_with("philips")) {
        blank.details["Manufacturer"] = "\"Philips\"";
        is_water = philipsWaterFrames(file, bytes, std::lround(count), recording.warnings);
    }
    std::vector<Index> suppressed;
    std::vector<Index> water;
    for (Index k = 0; k < std::ssize(is_water); ++k) (is_water[k] ? water : suppressed).push_back(k);
    if (suppressed.empty()) std::swap(suppressed, water);
    const bool edited = file.text(kPhilipsEdited).starts_with('Y');
    const bool paired = edited && sortByEditing(file, suppressed);
    if (edited) noteProtocolName(blank, "edited");
    recording.data = readFrames(file, bytes, blank, suppressed);
    if (Dataset& data = recording.data; paired && data.sizeOf("DIM_DYN") == std::ssize(suppressed)) {
        data.dimensions = {{"DIM_DYN", std::ssize(suppressed) / 2},
                           {.tag = "DIM_EDIT", .size = 2, .labels = {{"EditCondition", {"OFF", "ON"}}}}};
        if (data.dimensions[0].size == 1) data.dimensions.erase(data.dimensions.begin());
    }
    if (!water.empty()) recording.water = readFrames(file, bytes, blank, water);
    return recording;
}

}  // namespace residua
