#include "core/base/text.h"
#include "core/io/binary.h"
#include "core/io/header_fields.h"
#include "core/io/readers.h"
#include "core/scan/header_notes.h"
#include "core/signal/fourier.h"

namespace residua {
namespace {

/// In order of preference: the first keeps coils and averages apart.
constexpr std::array kBrukerDataFiles{"rawdata.job0", "ser", "fid", "pdata/1/fid_proc.64"};

Path brukerFolder(const Source& source) {
    if (source.start.empty()) return source.path;
    const Path folder = source.path.parent_path();
    return source.path.filename() == "fid_proc.64" ? folder / ".." / ".." : folder;
}

/// The parameters of method and acqp, which are JCAMP-DX files.
class BrukerParameters {
public:
    explicit BrukerParameters(const Path& folder) {
        for (const char* name : {"method", "acqp"}) {
            const auto path = sibling(folder, name);
            if (!path) throw Error(say("Its {0} file is missing. Copy the whole scan folder.", name));
            add(readText(*path, kLargestTextBytes));
        }
    }

    [[nodiscard]] std::string text(std::string_view key) const { return std::string(trim(fields_.text(key), "<> ")); }

    /// With runs such as "@3*(0)" written out.
    [[nodiscard]] std::vector<double> numbers(std::string_view key) const {
        const std::string value = fields_.text(key);
        std::vector<double> values;
        for (const std::string_view word : splitWords(value)) {
            const std::vector<std::string_view> run = splitWords(word, "@*()");
            const double count = run.size() == 2 ? requireNumber(run[0], key) : 1;
            if (count < 1 || count + real(values.size()) > 1 << 24) {
                throw Error(say("Its parameter {0} is damaged. Copy the scan folder again.", key));
            }
            values.insert(values.end(), std::lround(count), requireNumber(run.size() == 2 ? run[1] : word, key));
        }
        return values;
    }

    /// The first value of an array or a structure.
    [[nodiscard]] std::optional<double> first(std::string_view key) const {
        const std::string value = fields_.text(key);
        const std::vector<std::string_view> words = splitWords(value, " (),");
        if (words.empty()) return std::nullopt;
        return words[0].starts_with('@') ? numbers(key)[0] : requireNumber(words[0], key);
    }

    [[nodiscard]] double required(std::string_view key) const {
        const auto value = first(key);
        return value ? *value : throw Error(say("The header lacks {0}. Export it again.", key));
    }

    [[nodiscard]] std::optional<double> seconds(std::string_view key) const {
        const double ms = first(key).value_or(0);
        return ms > 0 ? std::optional(ms / 1e3) : std::nullopt;
    }

private:
    void add(std::string_view text) {
        std::string_view key;
        std::string value;
        for (const std::string_view line : splitLines(text)) {
            if (line.starts_with("##")) {
                fields_.set(key, value);
                const std::size_t split = std::min(line.find('='), line.size() - 1);
                key = trim(line.substr(0, split), "#$");
                value = line.substr(split + 1);
                if (value.starts_with("( ")) value.clear();  // an array's sizes
            } else if (!line.starts_with("$$")) {
                value.append(" ").append(line);
            }
        }
        fields_.set(key, value);
    }

    HeaderFields fields_;
};

Path brukerDataFile(const Source& source) {
    for (const Path name : kBrukerDataFiles) {
        if (source.path.filename() == name.filename() && !source.start.empty()) return source.path;
    }
    for (const char* name : kBrukerDataFiles) {
        Path path = brukerFolder(source) / name;
        std::error_code error;
        if (std::filesystem::file_size(path, error) > 0 && !error) return path;
    }
    throw Error(say("It has no data in rawdata.job0, ser or fid. Check that the scan was completed."));
}

template <class T>
Eigen::MatrixXcf loadBrukerFids(std::string_view bytes, std::endian order, Index points, bool padded) {
    std::size_t stride = 2 * sizeof(T) * points;
    if (const std::size_t blocks = (stride + 1023) / 1024 * 1024; padded && bytes.size() % blocks == 0) stride = blocks;
    if (bytes.size() % stride != 0) {
        throw Error(say("Its {0} bytes of data are no whole number of FIDs of {1} points. Copy the scan folder again.",
                        bytes.size(), points));
    }
    const auto count = static_cast<Index>(bytes.size() / stride);
    checkSize(real(points), real(count));
    Eigen::MatrixXcf samples(points, count);
    for (Index k = 0; k < count; ++k) loadPairs<T>(bytes, k * stride, order, samples.middleCols(k, 1));
    return samples;
}

Eigen::MatrixXcf readBrukerFids(const BrukerParameters& parameters, const Path& path, Index points) {
    const std::string bytes = readFile(path);
    const auto order = parameters.text("BYTORDA") == "big" ? std::endian::big : std::endian::little;
    const std::string word = parameters.text("GO_raw_data_format");
    const bool padded = path.extension() != ".job0" && parameters.text("GO_block_size") == "Standard_KBlock_Format";
    if (path.extension() == ".64") return loadBrukerFids<double>(bytes, order, points, false);
    if (word == "GO_32BIT_FLOAT") return loadBrukerFids<float>(bytes, order, points, padded);
    if (word == "GO_16BIT_SGN_INT") return loadBrukerFids<std::int16_t>(bytes, order, points, padded);
    return loadBrukerFids<std::int32_t>(bytes, order, points, padded);
}

double groupDelayPoints(const BrukerParameters& parameters) {
    for (const char* key : {"GRPDLY", "ACQ_RxFilterInfo", "PVM_DigShift"}) {
        if (const double delay = parameters.first(key).value_or(0); delay > 0) return delay;
    }
    return 0;
}

/// Conjugates, moves the signal by the fraction of a point in the delay, and drops the whole points before time zero.
Eigen::MatrixXcf withoutGroupDelay(const Eigen::MatrixXcf& stored, double delay) {
    const Index points = stored.rows();
    if (delay > real(points - 2)) {
        throw Error(say("Its filter delay of {0} points leaves nothing of {1}. Check that the files belong together.",
                        delay, points));
    }
    const Index whole = std::lround(delay);
    VectorXcd ramp(points);
    for (Index k = 0; k < points; ++k) {
        const double cycles = real(2 * k < points ? k : k - points) / real(points);
        ramp[k] = std::polar(1.0, 2 * kPi * cycles * (delay - real(whole)));
    }
    Eigen::MatrixXcf samples(points - whole, stored.cols());
    for (Index k = 0; k < stored.cols(); ++k) {
        VectorXcd fid = stored.col(k).conjugate().cast<Complex>();
        if (delay != real(whole)) fid = inverseFft(fft(fid).cwiseProduct(ramp));
        samples.col(k) = fid.tail(points - whole).cast<std::complex<float>>();
    }
    return samples;
}

std::optional<Eigen::Matrix4d> brukerAffine(const BrukerParameters& parameters) {
    const std::vector<double> size = parameters.numbers("PVM_VoxArrSize");
    const std::vector<double> centre = parameters.numbers("PVM_VoxArrPosition");
    const std::vector<double> axes = parameters.numbers("PVM_VoxArrGradOrient");
    if (size.size() != 3 || centre.size() != 3) return std::nullopt;
    const Eigen::Matrix3d directions = axes.size() == 9 ? Eigen::Matrix3d(axes.data()) : Eigen::Matrix3d::Identity();
    return affineFromPatientSpace(directions * Eigen::Vector3d(size.data()).asDiagonal(),
                                  Eigen::Vector3d(centre.data()));
}

/// From version 6 on, the gain is the fifth field of the first job, and RG may be stale.
std::optional<double> brukerGain(const BrukerParameters& parameters) {
    if (const auto gain = parameters.first("PVM_RgValue")) return gain;
    const std::string job = parameters.text("ACQ_jobs");
    const std::vector<std::string_view> fields = splitWords(job, " (),");
    const auto gain = fields.size() > 4 ? parseNumber(fields[4]) : std::nullopt;
    return gain ? gain : parameters.first("RG");
}

Dataset describeBruker(const BrukerParameters& parameters) {
    Dataset dataset = blankDataset();
    Acquisition& acquisition = dataset.acquisition;
    acquisition.mhz = parameters.required(parameters.first("PVM_FrqWork") ? "PVM_FrqWork" : "SFO1");
    acquisition.dwell_s = 1 / parameters.required("PVM_SpecSWH");
    acquisition.nucleus = parameters.text("PVM_Nucleus1");
    if (const auto carrier = parameters.first("PVM_FrqWorkPpm"); carrier && *carrier != 4.7) {
        acquisition.centre_ppm = *carrier;  // 4.7 is ParaVision's name for "on water", which is our default
    }
    const std::string method = parameters.text("Method");
    acquisition.sequence = method.substr(method.find(':') + 1);
    acquisition.echo_s = parameters.seconds("PVM_EchoTime");
    acquisition.repetition_s = parameters.seconds("PVM_RepetitionTime");
    acquisition.mixing_s = parameters.seconds("StTM");
    dataset.details["Manufacturer"] = "\"Bruker\"";
    if (parameters.text("PVM_WsMode") == "NO_SUPPRESSION") dataset.details["WaterSuppressed"] = "false";
    dataset.affine = brukerAffine(parameters);
    if (const double gain = brukerGain(parameters).value_or(0); gain > 0) setNote(dataset, Note::receiver_gain, gain);
    return dataset;
}

Dataset brukerDataset(const BrukerParameters& parameters, const Eigen::MatrixXcf& stored, double coils) {
    Dataset dataset = describeBruker(parameters);
    dataset.samples = withoutGroupDelay(stored, groupDelayPoints(parameters));
    checkSize(2, coils);
    if (dataset.count() % std::lround(coils) != 0) {
        throw Error(
            say("Its {0} FIDs cannot come from {1} coils. Copy the scan folder again.", dataset.count(), coils));
    }
    if (coils > 1) dataset.dimensions.push_back({"DIM_COIL", std::lround(coils)});
    addRemainingDimension(dataset);
    return dataset;
}

/// The reference scan of each coil is a parameter; fid.refscan has their combination.
std::optional<Dataset> brukerWater(const BrukerParameters& parameters, const Path& folder, Index points, double coils) {
    if (parameters.text("PVM_RefScanYN") == "No") return std::nullopt;
    const std::vector<double> values = parameters.numbers("PVM_RefScan");
    if (real(values.size()) == 2 * real(points) * coils) {
        const Eigen::Map<const MatrixXcd> stored(reinterpret_cast<const Complex*>(values.data()), points,
                                                 std::lround(coils));
        if (!stored.isZero(0)) return brukerDataset(parameters, stored.cast<std::complex<float>>(), coils);
    }
    const auto file = sibling(folder, "fid.refscan");
    if (!file || coils > 1) return std::nullopt;
    return brukerDataset(parameters, readBrukerFids(parameters, *file, points), 1);
}

}  // namespace

bool isBruker(const Source& source) {
    const auto named = [&](const Path& name) { return source.path.filename() == name.filename(); };
    if (!source.start.empty() && !named("method") && !named("acqp") && std::ranges::none_of(kBrukerDataFiles, named)) {
        return false;
    }
    return sibling(brukerFolder(source), "acqp") || sibling(brukerFolder(source), "method");
}

Recording readBruker(const Source& source) {
    const BrukerParameters parameters(brukerFolder(source));
    if (parameters.first("ACQ_dim").value_or(1) != 1 || parameters.first("PVM_NVoxels").value_or(1) > 1) {
        throw Error(
            say("It is an image, a CSI or a multi-voxel scan, and Residua reads single spectra from ParaVision. "
                "Convert it to NIfTI-MRS with spec2nii, and open that."));
    }
    const double points = parameters.required("PVM_SpecMatrix");
    checkSize(points, 1);
    const Path path = brukerDataFile(source);
    const Eigen::MatrixXcf stored = readBrukerFids(parameters, path, std::lround(points));
    // Only the raw file is sure to keep the coils apart; in the others, the number of FIDs tells.
    const double receivers = parameters.first("PVM_EncNReceivers").value_or(1);
    const bool apart = path.extension() == ".job0" ||
                       real(stored.cols()) == receivers * parameters.first("PVM_NRepetitions").value_or(1);
    const double coils = apart ? receivers : 1;
    Recording recording{brukerDataset(parameters, stored, coils),
                        brukerWater(parameters, brukerFolder(source), std::lround(points), coils)};
    if (const double gain = parameters.first("PVM_RefScanRG").value_or(0); recording.water && gain > 0) {
        setNote(*recording.water, Note::receiver_gain, gain);
        recording.water->calibration = scaleOnto(*recording.water, recording.data);  // for formats that keep no gain
    }
    return recording;
}

}  // namespace residua
