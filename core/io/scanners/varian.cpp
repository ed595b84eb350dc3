#include "core/base/text.h"
#include "core/io/binary.h"
#include "core/io/header_fields.h"
#include "core/io/readers.h"
#include "core/scan/header_notes.h"

namespace residua {
namespace {

Path varianFolder(const Source& source) {
    return std::filesystem::is_directory(source.path) ? source.path : source.path.parent_path();
}

/// Each parameter's values, without their count.
HeaderFields readProcpar(const Path& path) {
    const std::string text = readText(path, kLargestTableBytes);
    const auto lines = splitLines(text);
    HeaderFields fields;
    for (std::size_t k = 0; k + 1 < lines.size(); ++k) {
        const auto words = splitWords(lines[k]);
        if (words.size() != 11 || parseNumber(words[0]) || words[0].starts_with('"')) continue;
        const std::string_view values = trim(lines[k + 1]);
        // Names are case-sensitive here: `TE` and `te` can both occur.
        if (words[0] == lowered(words[0]))
            fields.set(words[0], values.substr(std::min(values.find(' '), values.size())));
    }
    return fields;
}

Eigen::MatrixXcf readBlocks(const std::string& bytes) {
    const auto field = [&](std::size_t offset) { return load<std::int32_t>(bytes, offset, std::endian::big); };
    const Index blocks = field(0);
    const Index traces = field(4);
    const auto status = load<std::uint16_t>(bytes, 26, std::endian::big);
    checkSize(field(8) / 2.0, real(blocks) * real(traces));
    const Index points = field(8) / 2;
    const Index value_bytes = status & 0xCU ? 4 : 2;
    const Index headers = field(28) & 0xFF;
    if (blocks < 1 || field(12) != value_bytes)
        throw Error(say("The header of its fid file is damaged. Copy it again."));
    const std::size_t block_bytes = 28 * headers + 2 * value_bytes * points * traces;
    requireBytes(bytes, 32, blocks * block_bytes);
    Eigen::MatrixXcf samples(points, blocks * traces);
    const auto pairs = status & 0x8U   ? loadPairs<float>
                       : status & 0x4U ? loadPairs<std::int32_t>
                                       : loadPairs<std::int16_t>;
    for (Index block = 0; block < blocks; ++block) {
        pairs(bytes, 32 + block * block_bytes + 28 * headers, std::endian::big,
              samples.middleCols(block * traces, traces));
    }
    return samples;
}

}  // namespace

bool isVarian(const Source& source) {
    const std::string name = lowered(source.path.filename().string());
    return (source.start.empty() || name == "fid" || name == "procpar") && sibling(varianFolder(source), "procpar");
}

Recording readVarian(const Source& source) {
    const Path folder = varianFolder(source);
    const auto fid = sibling(folder, "fid");
    if (!fid) throw Error(say("Its partner {0} is missing. Put both files in one folder.", "fid"));
    const HeaderFields procpar = readProcpar(sibling(folder, "procpar").value_or(folder));
    Dataset dataset = blankDataset();
    dataset.samples = readBlocks(readFile(*fid));
    const Index coils = std::ranges::count(procpar.text("rcvrs"), 'y');
    if (coils > 1 && dataset.count() % coils == 0) dataset.dimensions.push_back({"DIM_COIL", coils});
    addRemainingDimension(dataset);

    Acquisition& acquisition = dataset.acquisition;
    acquisition.mhz = procpar.required("sfrq");
    acquisition.dwell_s = 1 / procpar.required("sw");
    acquisition.nucleus = procpar.text("tn");
    acquisition.sequence = procpar.text("seqfil");
    for (const auto& [key, name, time] : {std::tuple{"te", "EchoTime", &acquisition.echo_s},
                                          std::tuple{"tr", "RepetitionTime", &acquisition.repetition_s},
                                          std::tuple{"tm", "MixingTime", &acquisition.mixing_s}}) {
        const std::string text = procpar.text(key);
        std::vector<double> values;
        for (const auto word : splitWords(text)) values.push_back(requireNumber(word, key));
        if (values.size() == 1 && values[0] > 0) *time = values[0];
        if (values.size() > 1 && !dataset.dimensions.empty() && dataset.dimensions.back().size == std::ssize(values)) {
            dataset.dimensions.back().tag = "DIM_INDIRECT_0";
            dataset.dimensions.back().values[name] = values;
        }
    }
    dataset.details["Manufacturer"] = "\"Varian\"";
    // The gain is in dB, and an FID is the sum of its transients.
    const auto decibels = parseNumber(procpar.text("gain"));
    const double summed = parseNumber(procpar.text("nt")).value_or(0);
    if (decibels && summed > 0) setNote(dataset, Note::receiver_gain, summed * std::pow(10.0, *decibels / 20));
    return {std::move(dataset)};
}

}  // namespace residua
