#include <Eigen/Geometry>
#include <set>

#include "core/io/binary.h"
#include "core/io/dicom/dicom_item.h"
#include "core/io/readers.h"

namespace residua {
namespace {

constexpr DicomTag kImageBits = 0x0028'0100, kImageSigned = 0x0028'0103, kImageIntercept = 0x0028'1052,
                   kImageSlope = 0x0028'1053, kImagePixels = 0x7FE0'0010;
constexpr double kMostAnatomyVoxels = 1 << 28U;

struct DicomSlice {
    DicomItem file, frame;
    std::size_t number;  ///< Within its file.
    Eigen::Vector3d corner;
};

bool startsLikeDicom(const Path& file) {
    constexpr std::size_t kPreamble = 128;
    std::error_code ignored;
    return std::filesystem::is_regular_file(file, ignored) && std::filesystem::file_size(file, ignored) > kPreamble &&
           readStart(file, kPreamble + 4).ends_with("DICM");
}

std::vector<DicomSlice> slicesOfSeries(const Path& path) {
    std::error_code ignored;
    const bool folder = std::filesystem::is_directory(path, ignored);
    std::string series = folder ? "" : DicomItem::open(path).text(kSeriesUid);
    std::vector<DicomSlice> slices;
    for (const Path& name : std::set<Path>(std::filesystem::directory_iterator(
                                               folder ? path : std::filesystem::absolute(path).parent_path(), ignored),
                                           {})) {
        if (!startsLikeDicom(name)) continue;
        const DicomItem file = DicomItem::open(name);
        if (!file.holds(kImagePixels)) continue;
        if (series.empty()) series = file.text(kSeriesUid);
        if (file.text(kSeriesUid) != series && folder)
            throw Error(say("It holds several series of images. Choose one file of the series that you want."));
        if (file.text(kSeriesUid) != series) continue;
        const std::vector<DicomItem> frames = file.holds(kFrameGroups) ? file.items(kFrameGroups) : std::vector{file};
        for (std::size_t k = 0; k < frames.size(); ++k) {
            const std::vector<double> corner = frames[k].numbers(kImagePosition);
            if (corner.size() != 3) throw Error(say("Its images have no position. Export them with their geometry."));
            slices.push_back({file, frames[k], k, Eigen::Vector3d(corner.data())});
        }
    }
    if (slices.empty())
        throw Error(say("It holds no DICOM images. Choose the folder of one series, or a NIfTI image."));
    return slices;
}

}  // namespace

Image readDicomVolume(const Path& path) {
    std::vector<DicomSlice> slices = slicesOfSeries(path);
    const DicomItem first = slices[0].file;
    const std::vector<double> axes = first.numbers(kImageOrientation);
    const std::vector<double> spacing = first.numbers(kPixelSpacing);
    const double rows = first.number(kRowCount).value_or(0);
    const double columns = first.number(kColumnCount).value_or(0);
    if (axes.size() != 6 || spacing.size() != 2)
        throw Error(say("Its images have no position. Export them with their geometry."));
    if (!(rows >= 1 && columns >= 1 && rows * columns * real(slices.size()) <= kMostAnatomyVoxels))
        throw Error(say("Its images have no voxels, or more than {0}.", kMostAnatomyVoxels));
    Eigen::Matrix3d steps;
    steps << Eigen::Vector3d(axes.data()) * spacing[1], Eigen::Vector3d(&axes[3]) * spacing[0], Eigen::Vector3d::Zero();
    const Eigen::Vector3d normal = steps.col(0).cross(steps.col(1)).normalized();
    std::ranges::stable_sort(slices, {}, [&](const DicomSlice& slice) { return slice.corner.dot(normal); });
    steps.col(2) = slices.size() == 1 ? (normal * first.number(kSliceThickness).value_or(1)).eval()
                                      : ((slices.back().corner - slices[0].corner) / real(slices.size() - 1)).eval();
    Image image({{std::lround(columns), std::lround(rows), std::ssize(slices)},
                 affineFromPatientSpace(steps, slices[0].corner)});
    std::string pixels;
    for (Index z = 0; const DicomSlice& slice : slices) {
        if (!image.geometry.affine ||
            (slice.corner - slices[0].corner - real(z) * steps.col(2)).norm() > 0.1 * steps.col(2).norm())
            throw Error(say("Its images form no even stack. Choose a series of one echo and one orientation."));
        if (z == 0 || !first.holds(kFrameGroups) || slices.size() != first.items(kFrameGroups).size())
            pixels = slice.file.bytes(kImagePixels);
        const std::size_t bytes = 2 * image.geometry.inSlice();
        if (slice.file.number(kImageBits) != 16 || slice.file.number(kColumnCount) != columns ||
            pixels.size() < bytes * (slice.number + 1))
            throw Error(say(
                "Its images are compressed, or are not all grey with 16 bits. Convert them to NIfTI with dcm2niix."));
        const char* start = pixels.data() + bytes * slice.number;
        const bool has_sign = slice.file.number(kImageSigned) == 1;
        const double slope = slice.frame.number(kImageSlope).value_or(1);
        const double intercept = slice.frame.number(kImageIntercept).value_or(0);
        for (Index k = 0; k < image.geometry.inSlice(); ++k) {
            const auto stored = loadUnchecked<std::uint16_t>(start + 2 * k, std::endian::little);
            image.slice(z)[k] = static_cast<float>(
                (has_sign ? real(static_cast<std::int16_t>(stored)) : real(stored)) * slope + intercept);
        }
        ++z;
    }
    return image;
}

}  // namespace residua
