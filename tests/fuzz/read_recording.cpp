// Feeds readRecording with mutated files. The first byte of an input chooses the file names, and the rest holds the
// files, one after another. Anything but a result, an Error or MissingValues is a finding.

#include <cstdlib>
#include <fstream>

#include "core/io/formats.h"
#include "tests/core/io/scanner_files.h"

namespace residua {
namespace {

constexpr std::string_view kNextFile = "<next file>";

/// The first name of each set is the one that is opened.
const std::vector<std::vector<std::string>> kNameSets{{"scan"},           {"scan.csv"},
                                                      {"scan.mrui"},      {"scan.spar", "scan.sdat"},
                                                      {"fid", "procpar"}, {"rawdata.job0", "method", "acqp"},
                                                      {"k.hdr", "k.cfl"}};

/// Where the script wants the seeds and the files under test.
Path workFolder() {
    const char* folder = std::getenv("RESIDUA_FUZZ_FOLDER");
    return folder != nullptr ? folder : ".";
}

std::string bigEndian(std::string bytes) {
    std::ranges::reverse(bytes);
    return bytes;
}

std::vector<std::pair<char, std::vector<std::string>>> seedFiles() {
    using namespace made;
    const Dataset small(Fid{VectorXcd::Ones(4), {"1H", 123.2, 5e-4}});
    return {
        {0, {encodeDataset("a.nii", small)}},
        {0, {encodeDataset("a.nii.gz", small)}},
        {0, {encodeDataset("a.txt", small)}},
        {0, {encodeDataset("a.raw", small)}},
        {0, {csaDicom()}},
        {0, {framesAt({0, 0, 10, 10})}},
        {0, {siemensDicom(true, "tSequenceFileName = svs_slaser_dkd\nalTE[0] = 8000\n", 1, 1)}},
        {0, {siemensDicom(false, "tSequenceFileName = svs_slaser_dkd\nalTE[0] = 8000\n", 1, 1)}},
        {0,
         {twix(false,
               "tSequenceFileName = svs_slaser_dkd\nsSpecPara.lAutoRefScanMode = 8\nsSpecPara.lAutoRefScanNo = "
               "1\nlAverages = 2\n",
               std::vector<Scan>(6))}},
        {0, {enhancedDicom("Philips")}},
        {0, {enhancedDicom("Siemens", 60)}},
        {0, {twix(false, "sSpecPara.lAutoRefScanMode = 2\n", {{}, {{{5, 1}}}})}},
        {0, {twixCsi()}},
        {0, {pfile(26.002F, true)}},
        {0,
         {">>> Begin of header <<<\r\nVectorSize: 4\r\nDwellTime: 500\r\nMRFrequency: 123\r\nCSIMatrixSize[0]: 2\r\n"
          ">>> End of header <<<\r\n" +
          counted<double>(8)}},
        {1, {encodeDataset("a.csv", small)}},
        {2, {bigEndian(counted<double>(4) + std::string(456, '\0') + packed(3.0, 123e6, 0.0, 0.0, 0.5, 4.0, 0.0))}},
        {3, {"samples : 4\nrows : 2\nsynthesizer_frequency : 127e6\nsample_frequency : 2000\n", counted(8)}},
        {4,
         {bigEndian(counted(4) + std::string(28, '\0') + packed(1, 8, 60, 32, 4, 8, 1, 1)),
          "sw 1 1\n1 4000\n0\nsfrq 1 1\n1 400\n0\ntn 2 2\n1 \"H1\"\n0\n"}},
        {5, {counted<int>(128), std::string(kBrukerMethod), brukerAcqp(6.25)}},
        {6, {"# Dimensions\n3 2 1 2 1 4\n", counted(48)}}};
}

void writeSeeds() {
    int number = 0;
    for (const auto& [names, files] : seedFiles()) {
        std::ofstream seed(workFolder() / "corpus" / fmt::format("seed-{}", ++number), std::ios::binary);
        seed << names;
        for (std::size_t k = 0; k < files.size(); ++k) seed << (k > 0 ? kNextFile : "") << files[k];
    }
}

void readInput(std::string_view input) {
    const std::size_t set = static_cast<unsigned char>(input[0]) % kNameSets.size();
    const Path folder = workFolder() / fmt::format("files-{}", set);
    std::filesystem::create_directories(folder);
    input.remove_prefix(1);
    for (const std::string& name : kNameSets[set]) {
        const std::string_view content = input.substr(0, input.find(kNextFile));
        std::ofstream(folder / name, std::ios::binary) << content;
        input.remove_prefix(std::min(input.size(), content.size() + kNextFile.size()));
    }
    try {
        std::ignore = readRecording(folder / kNameSets[set][0]);
    } catch (const Error&) {
    } catch (const MissingValues&) {
    }
}

}  // namespace
}  // namespace residua

extern "C" int LLVMFuzzerInitialize(int* /*argc*/, char*** /*argv*/) {
    residua::writeSeeds();
    return 0;
}

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
    if (size > 0) residua::readInput({reinterpret_cast<const char*>(data), size});
    return 0;
}
