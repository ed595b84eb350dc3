#include <fstream>

#include "core/data/columns.h"
#include "core/io/dicom/dicom_item.h"
#include "core/io/readers.h"
#include "core/io/siemens/siemens_protocol.h"
#include "core/scan/sequence_names.h"

namespace residua {
namespace {

constexpr DicomTag kWaterReferenceAcquisition = 0x0018'9297, kInstanceNumber = 0x0020'0013, kProtocolName = 0x0018'1030,
                   kLocalisationTechnique = 0x0018'9054;

bool hasDicomSignature(std::string_view start) {
    return start.size() >= 132 && start.substr(128, 4) == "DICM";
}

std::vector<Path> dicomFilesIn(const Path& folder) {
    std::vector<Path> paths;
    std::error_code error;
    for (const auto& entry : std::filesystem::directory_iterator(folder, error)) {
        if (!entry.is_regular_file(error)) continue;
        std::string start(132, '\0');
        std::ifstream(entry.path(), std::ios::binary).read(start.data(), std::ssize(start));
        if (hasDicomSignature(start)) paths.push_back(entry.path());
    }
    std::ranges::sort(paths);
    return paths;
}

std::optional<Recording> spectraIn(const DicomItem& file) {
    if (hasEnhancedSpectra(file)) return readEnhancedSpectra(file);
    if (hasCsaSpectra(file)) return readCsaSpectra(file);
    return std::nullopt;
}

/// Siemens keeps the protocol in the CSA header of the series, or from XA on in a private sequence that frames share.
HeaderFields siemensProtocolIn(const DicomItem& file) {
    constexpr std::string_view kCreator = "SIEMENS MR SDS 01";
    if (const auto tag = file.privateTag(0x0029, "SIEMENS CSA HEADER", 0x20)) {
        return parseSiemensProtocol(file.bytes(*tag));
    }
    for (const DicomItem& shared : file.items(kSharedGroups)) {
        const auto sequence = shared.privateTag(0x0021, kCreator, 0xFE);
        if (!sequence) continue;
        for (const DicomItem& item : shared.items(*sequence)) {
            if (const auto tag = item.privateTag(0x0021, kCreator, 0x19)) return parseSiemensProtocol(item.bytes(*tag));
        }
        return parseSiemensProtocol(shared.bytes(*sequence));  // with implicit VR, the sequence is plain bytes
    }
    return {};
}

void requireSameVoxels(const Dataset& first, const Dataset& other, bool same_count) {
    std::array fids{first.fid(0), other.fid(0)};
    for (Fid& fid : fids) fid.acquisition.centre_ppm = 0;  // not known yet
    requireSameGrid(fids[0], fids[1]);
    const bool moved = first.affine && other.affine && (*first.affine - *other.affine).norm() > 0.1;
    if (first.grid != other.grid || (same_count && first.count() != other.count()) || moved) {
        throw Error(say("Its files differ in the number or position of their voxels. Open them one at a time."));
    }
}

Dataset stackInstances(std::vector<Dataset> parts) {
    if (parts.size() == 1) return std::move(parts.front());
    Dataset series = parts.front();
    const Index each = series.count();
    for (const Dataset& part : parts) requireSameVoxels(series, part, true);
    checkSize(real(series.points()), real(each) * real(parts.size()));
    series.samples.resize(series.points(), each * std::ssize(parts));
    std::vector<Acquisition> members;
    for (Index k = 0; k < std::ssize(parts); ++k) {
        series.samples.middleCols(k * each, each) = parts[k].samples;
        members.push_back(parts[k].acquisition);
    }
    series.dimensions.push_back({"DIM_DYN", std::ssize(parts)});
    recordVaryingTimes(members, "DIM_USER_1", series);
    if (series.dimensions.size() == 2 && series.dimensions[0].tag == series.dimensions[1].tag) {
        series.dimensions = {{"DIM_DYN", series.count() / series.voxels()}};
    }
    return series;
}

/// Files of one series, by instance number.
struct DicomSeries {
    std::string uid;
    HeaderFields protocol;
    std::multimap<double, Recording> instances;

    void add(const DicomItem& file, Recording recording) {
        if (instances.empty()) {
            uid = file.text(kSeriesUid);
            protocol = siemensProtocolIn(file);
        }
        if (file.text(kSeriesUid) != uid) {
            throw Error(say("It holds more than one series of spectra. Give each series a folder of its own."));
        }
        std::optional<double>& echo_s = recording.data.acquisition.echo_s;
        echo_s = wholeEchoTime(protocol, echo_s);
        for (const std::string& name :
             {siemensSequence(protocol), file.text(kLocalisationTechnique), file.text(kProtocolName)})
            noteProtocolName(recording.data, name);
        instances.emplace(file.number(kInstanceNumber).value_or(0), std::move(recording));
    }

    /// Moves the samples out of the instances.
    [[nodiscard]] Recording stack() {
        Recording series;
        std::vector<Dataset> data;
        std::vector<Dataset> water;
        for (auto& [number, instance] : instances) {
            data.push_back(std::move(instance.data));
            if (instance.water) water.push_back(std::move(*instance.water));
            if (series.warnings.empty()) series.warnings = instance.warnings;
        }
        series.data = stackInstances(std::move(data));
        if (!water.empty()) series.water = stackInstances(std::move(water));
        return series;
    }
};

/// Moves the reference scans that a Siemens protocol asks for out of a plain run of transients.
void separateReferenceScans(const HeaderFields& protocol, Recording& recording) {
    const Dataset& all = recording.data;
    if (all.dimensions.size() != 1 || all.dimensions[0].tag != "DIM_DYN") return;
    const auto scan = [&](Index k) { return all.samples.middleCols(k * all.voxels(), all.voxels()); };
    const ScanRoles roles = findReferenceScans(
        protocol, all.dimensions[0].size, [&](Index k) { return earlyStrength(scan(k)); }, recording.warnings);
    if (roles.water.empty()) return;
    const auto pick = [&](const std::vector<Index>& indices) {
        Dataset part = std::move(*Along(all, "DIM_DYN").keep(all, indices));
        part.dimensions.clear();
        addRemainingDimension(part);
        return part;
    };
    recording.water = pick(roles.water);
    recording.data = pick(roles.data);
}

/// `marked` holds the files that call themselves water references, which may be a series of their own.
Recording joinSeries(DicomSeries spectra, DicomSeries marked) {
    if (spectra.instances.empty()) std::swap(spectra, marked);
    if (spectra.instances.empty()) {
        throw Error(say("It is DICOM, but holds no FIDs. Export the spectroscopy data, with private tags."));
    }
    Recording recording = spectra.stack();
    if (!marked.instances.empty()) {
        recording.water = marked.stack().data;
        requireSameVoxels(recording.data, *recording.water, false);
    }
    if (!recording.water) separateReferenceScans(spectra.protocol, recording);
    warnOfStrongTransients(recording.data, recording.warnings);
    return recording;
}

}  // namespace

bool isDicom(const Source& source) {
    return source.start.empty() ? !dicomFilesIn(source.path).empty() : hasDicomSignature(source.start);
}

Recording readDicom(const Source& source) {
    DicomSeries spectra;
    DicomSeries marked;
    const auto add = [&](const DicomItem& file, std::optional<Recording> recording) {
        if (!recording) return;  // an image
        (file.text(kWaterReferenceAcquisition) == "WATER_REFERENCE" ? marked : spectra)
            .add(file, std::move(*recording));
    };
    if (source.start.empty()) {
        for (const Path& path : dicomFilesIn(source.path)) {
            const DicomItem file = whileReading(path.filename(), [&] { return DicomItem::open(path); });
            add(file, whileReading(path.filename(), [&] { return spectraIn(file); }));
        }
    } else {
        const DicomItem file = DicomItem::open(source.path);
        add(file, spectraIn(file));
    }
    return joinSeries(std::move(spectra), std::move(marked));
}

}  // namespace residua
