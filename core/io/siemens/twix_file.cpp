#include "core/io/siemens/twix_file.h"

#include "core/io/binary.h"
#include "core/io/readers.h"
#include "core/io/siemens/siemens_protocol.h"

namespace residua {
namespace {

// The count before the echo is the cut-off, the fifth ICE parameter or the first free one; in VB the last two coincide.
constexpr TwixFile::Layout kVbLayout{0, 128, 20, {60, 88, 88}};
constexpr TwixFile::Layout kVdLayout{192, 32, 40, {80, 136, 176}};

constexpr std::uint32_t kEndFlag = 1U << 0U, kSyncFlag = 1U << 5U, kPhaseCorrectionFlag = 1U << 21U;
/// Real-time and hardware feedback, the two kinds of phase stabilisation, and noise.
constexpr std::uint32_t kAuxiliaryFlags = 1U << 1U | 1U << 2U | 1U << 14U | 1U << 15U | 1U << 25U;

/// From VD on, a file starts with a list of its measurements.
std::uint32_t listedMeasurements(std::string_view start) {
    const auto count = load<std::uint32_t>(start, 4);
    return load<std::uint32_t>(start, 0) < 10000 && count <= 64 && start.substr(8, 6) != "Config" ? count : 0;
}

HeaderFields parseProtocol(std::string_view header) {
    constexpr std::string_view kBegin = "### ASCCONV BEGIN";
    std::size_t begin = header.find(kBegin, header.find("MeasYaps"));
    if (begin == std::string_view::npos) begin = header.find(kBegin);
    if (begin == std::string_view::npos) throw Error(say("Its protocol is missing. Copy or export it again."));
    return parseSiemensProtocol(header.substr(begin));
}

}  // namespace

bool isTwix(const Source& source) {
    const std::string_view start = source.start;
    if (start.size() < 24) return false;
    const std::uint64_t first = listedMeasurements(start) > 0 ? load<std::uint64_t>(start, 16) : 0;
    return first < start.size() - 8 && start.substr(first + 8).starts_with(std::string_view("Config\0", 7));
}

TwixFile::TwixFile(const Path& path) : stream_(path, std::ios::binary | std::ios::ate) {
    size_ = std::max<std::streamoff>(stream_.tellg(), 0);
    const std::uint32_t measurements = listedMeasurements(read(0, 24));
    layout_ = measurements > 0 ? kVdLayout : kVbLayout;
    const std::uint64_t begin = measurements > 0 ? load<std::uint64_t>(read(16 + 152 * (measurements - 1), 8), 0) : 0;
    const auto header_bytes = load<std::uint32_t>(read(begin, 4), 0);
    protocol_ = parseProtocol(read(begin, header_bytes));
    listScans(begin + header_bytes);
}

std::string TwixFile::read(std::uint64_t offset, std::uint64_t count) {
    requireBytes(size_, offset, count);
    std::string bytes(count, '\0');
    if (!stream_.seekg(static_cast<std::streamoff>(offset)).read(bytes.data(), std::ssize(bytes))) {
        throw Error(say("Reading stopped at byte {0}. Check the disk, and copy it again.", offset));
    }
    return bytes;
}

void TwixFile::listScans(std::uint64_t at) {
    while (true) {
        const std::string header = read(at, layout_.flags_at + 40);
        const auto flags = load<std::uint32_t>(header, layout_.flags_at);
        if ((flags & kEndFlag) != 0) return;
        const auto field = [&](std::size_t k) { return load<std::uint16_t>(header, layout_.flags_at + 8 + 2 * k); };
        TwixScan scan{at, field(0), field(1), {}, (flags & kPhaseCorrectionFlag) != 0};
        for (std::size_t k = 0; k < scan.counters.size(); ++k) scan.counters[k] = field(2 + k);
        // The stated length has 25 bits, which a scan of many channels can overflow.
        const std::uint64_t length =
            (flags & kSyncFlag) != 0 ? load<std::uint32_t>(header, 0) & 0x1FFFFFFU
                                     : layout_.scan_header + scan.channels * (layout_.channel_header + 8 * scan.points);
        if (length < header.size()) throw Error(say("The scan at byte {0} is damaged. Copy or export it again.", at));
        requireBytes(size_, at, length);
        if ((flags & (kSyncFlag | kAuxiliaryFlags)) == 0) {
            const std::string whole = read(at, std::min<std::uint64_t>(length, layout_.before_echo_at.back() + 2));
            for (const std::size_t place : layout_.before_echo_at) {
                if (scan.before_echo == 0 && place + 2 <= whole.size())
                    scan.before_echo = load<std::uint16_t>(whole, place);
            }
            scans_.push_back(scan);
        }
        at += length;
    }
}

Eigen::MatrixXcf TwixFile::samples(const TwixScan& scan) {
    const std::size_t stride = layout_.channel_header + 8 * scan.points;
    const std::string bytes = read(scan.offset + layout_.scan_header, scan.channels * stride);
    Eigen::MatrixXcf samples(scan.points, scan.channels);
    for (Index k = 0; k < scan.channels; ++k) {
        loadPairs<float>(bytes, k * stride + layout_.channel_header, std::endian::little, samples.middleCols(k, 1));
    }
    return samples.conjugate();
}

}  // namespace residua
