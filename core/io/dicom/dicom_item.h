#pragma once

#include <memory>
#include <optional>

#include "core/base/files.h"

class DcmElement;
class DcmItem;

namespace residua {

/// The group in the upper 16 bits and the element in the lower.
using DicomTag = std::uint32_t;

/// Those that several readers use.
inline constexpr DicomTag kSliceThickness = 0x0018'0050, kSeriesUid = 0x0020'000E, kImagePosition = 0x0020'0032,
                          kImageOrientation = 0x0020'0037, kRowCount = 0x0028'0010, kColumnCount = 0x0028'0011,
                          kPixelSpacing = 0x0028'0030, kSharedGroups = 0x5200'9229, kFrameGroups = 0x5200'9230;

/// A DICOM data set, or an item of one of its sequences; the only place that knows DCMTK. A tag is looked for at the
/// item's own level first, then at any depth. What is missing comes back empty.
class DicomItem {
public:
    /// Throws Error if the file is damaged.
    [[nodiscard]] static DicomItem open(const Path& path);

    [[nodiscard]] bool holds(DicomTag tag) const;        ///< At its own level.
    [[nodiscard]] std::string text(DicomTag tag) const;  ///< The first value.
    [[nodiscard]] std::vector<double> numbers(DicomTag tag) const;
    [[nodiscard]] std::optional<double> number(DicomTag tag) const;
    [[nodiscard]] std::string bytes(DicomTag tag) const;  ///< Little endian.
    [[nodiscard]] std::vector<DicomItem> items(DicomTag sequence) const;

    /// The tag of a private element, in whichever block of the group its creator has reserved.
    [[nodiscard]] std::optional<DicomTag> privateTag(std::uint16_t group, std::string_view creator,
                                                     std::uint8_t element) const;

private:
    explicit DicomItem(std::shared_ptr<DcmItem> item) : item_(std::move(item)) {}

    [[nodiscard]] DcmElement* find(DicomTag tag) const;

    std::shared_ptr<DcmItem> item_;  ///< Keeps the whole file alive.
};

}  // namespace residua
