#pragma once

// Small scanner files, written from the descriptions of the formats, for the tests and as the fuzzer's seeds.

#include "core/io/binary.h"

namespace residua::made {

using Sample = std::complex<float>;

template <class T>
void put(std::string& bytes, std::size_t at, T value) {
    bytes.resize(std::max(bytes.size(), at + sizeof(T)));
    std::memcpy(bytes.data() + at, &value, sizeof(T));
}

template <class... T>
std::string packed(T... values) {
    std::string bytes;
    (append(bytes, values), ...);
    return bytes;
}

/// Pairs (1, 1), (2, 1), (3, 1)... so that a sample tells where it was stored.
template <class T = float>
std::string counted(int count, int first = 1) {
    std::string bytes;
    for (int k = 0; k < count; ++k) bytes += packed(static_cast<T>(first + k), T{1});
    return bytes;
}

/// A DICOM element with an explicit value representation.
inline std::string element(std::uint32_t tag, const std::string& vr, std::string value) {
    if (value.size() % 2 != 0) value += vr == "UI" || vr == "OB" ? '\0' : ' ';
    const std::string start = packed(static_cast<std::uint16_t>(tag >> 16U), static_cast<std::uint16_t>(tag)) + vr;
    if (vr[0] == 'O' || vr == "SQ")
        return start + packed(std::uint16_t{0}, static_cast<std::uint32_t>(value.size())) + value;
    return start + packed(static_cast<std::uint16_t>(value.size())) + value;
}

inline std::string item(const std::string& content) {
    return packed(0xE000'FFFEU, static_cast<std::uint32_t>(content.size())) + content;
}

inline std::string dicom(const std::string& content) {
    const std::string meta = element(0x0002'0010, "UI", "1.2.840.10008.1.2.1");
    return std::string(128, '\0') + "DICM" +
           element(0x0002'0000, "UL", packed(static_cast<std::uint32_t>(meta.size()))) + meta + content;
}

inline std::string csa(const std::map<std::string, std::vector<std::string>>& entries) {
    std::string bytes = "SV10" + packed(0, static_cast<int>(entries.size()), 77);
    for (const auto& [name, values] : entries) {
        bytes += name + std::string(64 - name.size(), '\0') + packed(1, 0, 0, static_cast<int>(values.size()), 77);
        for (const std::string& value : values) {
            bytes +=
                packed(0, static_cast<int>(value.size() + 1), 77, 0) + value + std::string(4 - value.size() % 4, '\0');
        }
    }
    return bytes;
}

/// A grid of 3 x 2 voxels with 4 points each.
inline std::string csaDicom(int instance = 1, const std::string& echo_ms = "30", const std::string& series = "1.2") {
    const std::string header = csa({{"Columns", {"3"}},
                                    {"Rows", {"2"}},
                                    {"DataPointColumns", {"4"}},
                                    {"ImagingFrequency", {"123.2"}},
                                    {"RealDwellTime", {"500000"}},
                                    {"EchoTime", {echo_ms}},
                                    {"SliceThickness", {"15"}},
                                    {"PixelSpacing", {"10", "8"}},
                                    {"ImagePositionPatient", {"-12", "-10", "5"}},
                                    {"ImageOrientationPatient", {"1", "0", "0", "0", "1", "0"}}});
    return dicom(element(0x0010'0010, "PN", "Doe^Jane") + element(0x0020'000E, "UI", series) +
                 element(0x0020'0013, "IS", std::to_string(instance)) +
                 element(0x0029'0012, "LO", "SIEMENS CSA HEADER") + element(0x0029'1210, "OB", header) +
                 element(0x7FE1'0010, "LO", "SIEMENS CSA NON-IMAGE") +
                 element(0x7FE1'1010, "OB", counted(24, 100 * instance)));
}

/// Two frames of one voxel with 4 points.
inline std::string enhancedDicom(const std::string& maker, double second_echo_ms = 30) {
    const auto frame = [](double echo_ms) {
        return item(element(0x0018'9114, "SQ", item(element(0x0018'9082, "FD", packed(echo_ms)))));
    };
    return dicom(element(0x0008'0016, "UI", "1.2.840.10008.5.1.4.1.1.4.2") + element(0x0008'0070, "LO", maker) +
                 element(0x0018'9052, "FD", packed(2000.0)) + element(0x0018'9098, "FD", packed(51.7)) +
                 element(0x0018'9100, "CS", "31P") + element(0x0028'0008, "IS", "2") +
                 element(0x0028'9002, "UL", packed(4)) + element(0x5200'9230, "SQ", frame(30) + frame(second_echo_ms)) +
                 element(0x5600'0020, "OF", counted(8)));
}

/// A frame of 4 points at each height; only the first is inverted.
inline std::string framesAt(const std::vector<int>& heights_mm) {
    std::string frames;
    for (const int z : heights_mm) {
        frames +=
            item((frames.empty() ? element(0x0018'9115, "SQ", item(element(0x0018'9079, "FD", packed(700.0)))) : "") +
                 element(0x0020'9113, "SQ", item(element(0x0020'0032, "DS", "0\\0\\" + std::to_string(z)))));
    }
    return dicom(element(0x0008'0016, "UI", "1.2.840.10008.5.1.4.1.1.4.2") +
                 element(0x0018'9052, "FD", packed(2000.0)) + element(0x0018'9053, "FD", packed(2.0)) +
                 element(0x0018'9098, "FD", packed(123.2)) +
                 element(0x0028'0008, "IS", std::to_string(heights_mm.size())) + element(0x0028'9002, "UL", packed(4)) +
                 element(0x5200'9230, "SQ", frames) +
                 element(0x5600'0020, "OF", counted(4 * static_cast<int>(heights_mm.size()))));
}

/// One voxel of 4 points that count from `first`, with a Siemens protocol where XA or earlier software keeps it.
inline std::string siemensDicom(bool xa, const std::string& protocol, int instance, int first,
                                const std::string& water_reference = "NONE") {
    const std::string text =
        "<XProtocol>\n### ASCCONV BEGIN object=MrProtDataImpl ###\n" + protocol + "### ASCCONV END ###";
    const std::string number = element(0x0020'0013, "IS", std::to_string(instance));
    if (!xa) {
        return dicom(
            number + element(0x0029'0011, "LO", "SIEMENS CSA HEADER") +
            element(0x0029'1110, "OB",
                    csa({{"ImagingFrequency", {"123.2"}}, {"RealDwellTime", {"500000"}}, {"EchoTime", {"8"}}})) +
            element(0x0029'1120, "OB", csa({{"MrPhoenixProtocol", {text}}})) +
            element(0x7FE1'0010, "LO", "SIEMENS CSA NON-IMAGE") + element(0x7FE1'1010, "OB", counted(4, first)));
    }
    const std::string creator = element(0x0021'0010, "LO", "SIEMENS MR SDS 01");
    const std::string shared = element(0x0018'9114, "SQ", item(element(0x0018'9082, "FD", packed(8.0)))) + creator +
                               element(0x0021'10FE, "SQ", item(creator + element(0x0021'1019, "OB", text)));
    return dicom(element(0x0008'0016, "UI", "1.2.840.10008.5.1.4.1.1.4.2") +
                 element(0x0018'9052, "FD", packed(2000.0)) + element(0x0018'9098, "FD", packed(123.2)) +
                 element(0x0018'9297, "CS", water_reference) + number + element(0x0028'9002, "UL", packed(4)) +
                 element(0x5200'9229, "SQ", item(shared)) + element(0x5600'0020, "OF", counted(4, first)));
}

struct Scan {
    std::map<int, int> counters;  ///< By place: 0 line, 1 average, 4 echo, 5 phase, 7 set, 8 segment.
    std::uint32_t flags = 0;
    std::optional<int> first{};  ///< In place of 100 s.
};

/// Two channels of 4 points; the samples of scan s and channel c count from 100 s + 10 c.
inline std::string twix(bool vd, const std::string& protocol, std::vector<Scan> scans) {
    std::string bytes = packed(0, 1) + std::string("Config\0", 7) +
                        "\n### ASCCONV BEGIN ###\nsSpecPara.lVectorSize = 2\n" +
                        "sRXSPEC.alDwellTime[0] = 250000\nsTXSPEC.asNucleusInfo[0].lFrequency\t = \t123200000\n" +
                        protocol + "### ASCCONV END ###\n";
    put(bytes, 0, static_cast<std::uint32_t>(bytes.size()));
    const std::string adjustment = bytes;
    scans.push_back({{}, 1});
    const std::size_t flags_at = vd ? 40 : 20;
    for (int s = 0; s < std::ssize(scans); ++s) {
        std::string header(vd ? 192 : 128, '\0');
        put(header, flags_at, scans[s].flags);
        put(header, flags_at + 8, 4 + (2 << 16));
        for (const auto& [place, value] : scans[s].counters)
            put<std::uint16_t>(header, flags_at + 12 + 2 * place, value);
        if (vd) bytes += header;
        for (int c = 0; c < 2; ++c)
            bytes += (vd ? std::string(32, '\0') : header) + counted(4, scans[s].first.value_or(100 * s) + 10 * c);
    }
    if (!vd) return bytes;
    std::string list = packed(0, 2);
    put<std::uint64_t>(list, 16, 512);
    put<std::uint64_t>(list, 168, 512 + adjustment.size());
    list.resize(512);
    return list + adjustment + bytes;
}

/// Three lines and columns of a 4 x 4 grid, without the corners.
inline std::string twixCsi() {
    return twix(true, "sKSpace.lBaseResolution = 4\nsKSpace.lPhaseEncodingLines = 4\n",
                {{{{0, 0}, {8, 1}}}, {{{0, 1}, {8, 0}}}, {{{0, 1}, {8, 1}}}, {{{0, 1}, {8, 2}}}, {{{0, 2}, {8, 1}}}});
}

/// Revision 26 or later: 2 coils, each with a baseline, a water frame and 2 more of 4 points.
inline std::string pfile(float revision, bool chopped = false) {
    std::string bytes = packed(revision, 3204);
    put(bytes, 40, 600);
    for (const auto& [at, value] : std::map<int, int>{
             {144, 1}, {146, 1}, {148, chopped ? 1 : 2}, {150, 3}, {158, 4}, {178, 4}, {180, 4}, {266, 1}}) {
        put<std::int16_t>(bytes, at, value);
    }
    bytes.replace(110, 10, "GE_MED_NMR");
    put(bytes, 280, 5000.0F);
    put(bytes, 296, chopped ? 2.0F : 4.0F);
    put(bytes, 356, 1.0F);
    put(bytes, 488, 1'277'000'000);
    put(bytes, 600 + 1064, 68'000);
    bytes.resize(3204);
    put(bytes, 3200, 1);
    for (int row = 0; row < 8; ++row) bytes += counted<int>(4, (chopped && row % 4 == 3 ? -100 : 100) * row);
    return bytes;
}

inline constexpr std::string_view kBrukerMethod =
    "##$PVM_SpecMatrix=( 1 )\n64\n$$ comment\n##$PVM_SpecSWH=( 1 "
    ")\n4000\n##$PVM_Nucleus1=<1H>\n##$PVM_EncNReceivers=2\n"
    "##$PVM_RefScan=( 2, 128 )\n@128*(5)\n@128*(7)\n##END=\n";

inline std::string brukerAcqp(double delay) {
    return fmt::format("##$SFO1=400.3\n##$BYTORDA=little\n##$GRPDLY={}\n", delay);
}

/// A version 5 MAT-file of complex arrays whose real parts count from 0.
inline std::string mat(const std::vector<std::string>& names, const std::vector<int>& shape) {
    const auto tagged = [](int type, const std::string& content) {
        return packed(type, static_cast<int>(content.size())) + content +
               std::string((8 - content.size() % 8) % 8, '\0');
    };
    std::string sizes;
    int count = 1;
    for (const int size : shape) {
        append(sizes, size);
        count *= size;
    }
    std::string real_parts;
    for (int k = 0; k < count; ++k) append(real_parts, real(k));
    std::string bytes = fmt::format("{:124}", "MATLAB 5.0 MAT-file") + packed(std::uint16_t{0x100}) + "IM";
    for (const std::string& name : names) {
        bytes += tagged(14, tagged(6, packed(0x806, 0)) + tagged(5, sizes) + tagged(1, name) + tagged(9, real_parts) +
                                tagged(2, std::string(count, '\1')));
    }
    return bytes;
}

}  // namespace residua::made
