#include "core/io/dicom_enhanced.h"

#include <Eigen/Geometry>

#include "core/base/text.h"
#include "core/io/binary.h"

namespace residua {
namespace {

constexpr DicomTag kManufacturer = 0x0008'0070, kSliceThickness = 0x0018'0050, kRepetitionTime = 0x0018'0080,
                   kSequenceName = 0x0018'9005, kSpectralWidth = 0x0018'9052, kInversionTimes = 0x0018'9079,
                   kEchoTime = 0x0018'9082, kTransmitterFrequency = 0x0018'9098, kResonantNucleus = 0x0018'9100,
                   kImagePosition = 0x0020'0032, kImageOrientation = 0x0020'0037, kFrameCount = 0x0028'0008,
                   kRowCount = 0x0028'0010, kColumnCount = 0x0028'0011, kPixelSpacing = 0x0028'0030,
                   kPointCount = 0x0028'9002, kSignalDomain = 0x0028'9003, kPhilipsMix = 0x2005'1304,
                   kPhilipsFrames = 0x2005'140F, kSharedGroups = 0x5200'9229, kFrameGroups = 0x5200'9230,
                   kSpectroscopyData = 0x5600'0020;

/// The attributes of each frame: its own, or else those that all frames share.
class FrameAttributes {
public:
    explicit FrameAttributes(const DicomItem& file)
        : frames_(file.items(kFrameGroups)), shared_(file.items(kSharedGroups)) {
        shared_.push_back(file);
    }

    [[nodiscard]] std::vector<double> numbers(Index frame, DicomTag tag) const {
        std::vector<double> values = frame < std::ssize(frames_) ? frames_[frame].numbers(tag) : std::vector<double>();
        for (const DicomItem& item : shared_) {
            if (values.empty()) values = item.numbers(tag);
        }
        return values;
    }

    /// Zeros if there are too few values.
    [[nodiscard]] Eigen::Vector3d vector(Index frame, DicomTag tag, std::size_t first = 0) const {
        std::vector<double> values = numbers(frame, tag);
        values.resize(first + 3);
        return {values[first], values[first + 1], values[first + 2]};
    }

    [[nodiscard]] std::optional<double> seconds(Index frame, DicomTag tag) const {
        const double ms = vector(frame, tag).x();
        return ms > 0 ? std::optional(ms / 1e3) : std::nullopt;
    }

private:
    std::vector<DicomItem> frames_, shared_;
};

double requireAttribute(const DicomItem& file, DicomTag tag, std::string_view name) {
    const auto value = file.number(tag);
    if (!value) throw Error(say("The header lacks {0}. Export it again.", name));
    return *value;
}

/// The leading frames that lie at different places are the slices of a grid; any others repeat them.
void placeFrames(const FrameAttributes& attributes, const std::vector<Index>& frames, Dataset& dataset) {
    const auto position = [&](Index k) { return attributes.vector(frames[k], kImagePosition); };
    Index slices = 1;
    while (slices < std::ssize(frames) && (position(slices) - position(0)).norm() > 1e-3) ++slices;
    if (std::ssize(frames) % slices == 0) dataset.grid[2] = slices;
    const Eigen::Vector3d row = attributes.vector(frames[0], kImageOrientation);
    const Eigen::Vector3d column = attributes.vector(frames[0], kImageOrientation, 3);
    const Eigen::Vector3d spacing = attributes.vector(frames[0], kPixelSpacing);
    Eigen::Matrix3d steps;
    steps << row * spacing[1], column * spacing[0],
        row.cross(column) * attributes.vector(frames[0], kSliceThickness).x();
    if (dataset.grid[2] > 1) steps.col(2) = position(1) - position(0);
    if (std::abs(row.cross(column).norm() - 1) < 1e-2) dataset.affine = affineFromPatientSpace(steps, position(0));
}

void timeFrames(const FrameAttributes& attributes, const std::vector<Index>& frames, Dataset& dataset) {
    const auto time = [&](const char* key, DicomTag tag) -> std::optional<double> {
        std::vector<double> values;
        const auto first = attributes.seconds(frames[0], tag);
        bool varies = false;
        for (Index k = 0; k < std::ssize(frames); k += dataset.grid[2]) {
            const auto seconds = attributes.seconds(frames[k], tag);
            values.push_back(seconds.value_or(kNaN));
            varies = varies || seconds != first;
        }
        if (!varies) return first;
        dataset.dimensions.back().tag = "DIM_USER_0";
        dataset.dimensions.back().values[key] = values;
        return std::nullopt;
    };
    dataset.acquisition.echo_s = time("EchoTime", kEchoTime);
    dataset.acquisition.repetition_s = time("RepetitionTime", kRepetitionTime);
    dataset.acquisition.inversion_s = time("InversionTime", kInversionTimes);
}

Dataset readFrames(const DicomItem& file, std::string_view bytes, Dataset dataset, const std::vector<Index>& frames) {
    const Index points = dataset.points();
    const Index voxels = dataset.voxels();
    dataset.samples.resize(points, voxels * std::ssize(frames));
    for (Index k = 0; k < std::ssize(frames); ++k) {
        loadPairs<float>(bytes, 8 * points * voxels * frames[k], std::endian::little,
                         dataset.samples.middleCols(k * voxels, voxels));
    }
    dataset.samples = dataset.samples.conjugate();
    const FrameAttributes attributes(file);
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
    recording.data = readFrames(file, bytes, blank, suppressed);
    if (!water.empty()) recording.water = readFrames(file, bytes, blank, water);
    return recording;
}

}  // namespace residua
