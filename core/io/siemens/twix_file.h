#pragma once

#include <array>
#include <fstream>

#include "core/io/header_fields.h"
#include "core/io/recording.h"

namespace residua {

/// One readout of all channels.
struct TwixScan {
    /// Places among the loop counters. Five more, which a sequence may use freely, follow kSegment.
    enum Counter : std::uint8_t { kLine, kAverage, kSlice, kPartition, kEcho, kPhase, kRepetition, kSet, kSegment };
    using Counters = std::array<std::uint16_t, 14>;

    std::uint64_t offset = 0;
    Index points = 0;
    Index channels = 0;
    Counters counters{};
    bool phase_correction = false;
    Index before_echo = 0;  ///< Samples that were taken before the top of the echo.
};

/// The container of Siemens raw data: the protocol and the scans of its last measurement, which follows any
/// adjustments. Samples stay on disk until they are asked for.
class TwixFile {
public:
    /// Throws Error if the file is damaged.
    explicit TwixFile(const Path& path);

    [[nodiscard]] const HeaderFields& protocol() const { return protocol_; }

    /// In order of acquisition, without noise, feedback and physiological records.
    [[nodiscard]] const std::vector<TwixScan>& scans() const { return scans_; }

    /// A column per channel, in our sign convention.
    [[nodiscard]] Eigen::MatrixXcf samples(const TwixScan& scan);

    /// Sizes and offsets in bytes, which changed with VD.
    struct Layout {
        std::size_t scan_header, channel_header, flags_at;
        std::array<std::size_t, 3>
            before_echo_at;  ///< Sequences use one of these fields, and leave the earlier ones 0.
    };

private:
    [[nodiscard]] std::string read(std::uint64_t offset, std::uint64_t count);
    void listScans(std::uint64_t at);

    std::ifstream stream_;
    std::uint64_t size_ = 0;
    Layout layout_{};
    HeaderFields protocol_;
    std::vector<TwixScan> scans_;
};

}  // namespace residua
