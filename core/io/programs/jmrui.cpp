#include "core/base/text.h"
#include "core/io/binary.h"
#include "core/io/programs/text_fid.h"
#include "core/io/readers.h"
#include "core/signal/fourier.h"

namespace residua {
namespace {

constexpr std::size_t kMruiHeaderBytes = 512;

double mruiField(std::string_view bytes, std::size_t index) {
    return load<double>(bytes, 8 * index, std::endian::big);
}

/// jMRUI has the opposite sign convention, no reliable nucleus code, and a frequency in Hz or MHz.
void finishJmrui(Dataset& dataset, double frequency, double tesla) {
    dataset.samples = dataset.samples.conjugate();
    dataset.acquisition.mhz = frequency > 1e4 ? frequency / 1e6 : frequency;
    dataset.acquisition.nucleus = nucleusAt(dataset.acquisition.mhz, tesla).value_or("");
    addRemainingDimension(dataset);
}

}  // namespace

bool isJmruiText(const Source& source) {
    return source.text.find("pointsindataset") != std::string::npos;
}

Recording readJmruiText(const Source& source) {
    const std::string text = readText(source.path, kLargestTextBytes);
    HeaderFields header;
    std::vector<double> values;
    bool in_signal = false;
    std::size_t width = 0;
    for (std::size_t number = 0; const std::string_view whole : splitLines(text)) {
        ++number;
        const std::string_view line = trim(whole, " \t;,");
        const std::string start = lowered(line.substr(0, 30));
        const std::vector<double> row = numbersOn(line);
        if (start.starts_with("sig(") || (start.starts_with("signal") && start.find("out of") != std::string::npos)) {
            in_signal = true;
        } else if (in_signal && !line.empty()) {
            if (values.empty()) width = row.size();
            if (row.size() < 2 || row.size() != width) {
                throw Error(say("Line {0} should hold {1} numbers, but reads '{2}'. Export the file again.", number,
                                std::max<std::size_t>(width, 2), excerpt(line)));
            }
            values.insert(values.end(), row.begin(), row.begin() + 2);
        } else if (const std::size_t colon = line.find(':'); colon != std::string_view::npos) {
            header.set(line.substr(0, colon), line.substr(colon + 1));
        }
    }
    const double points = header.required("PointsInDataset");
    const double count = header.number("DatasetsInFile").value_or(1);
    checkSize(points, count);
    if (real(values.size()) != 2 * points * count) {
        throw Error(say("The header promises {0} points, but the file holds {1}. Copy or export it again.",
                        points * count, values.size() / 2));
    }
    Dataset dataset = blankDataset();
    dataset.samples = pairsToFids(values, count);
    dataset.acquisition.dwell_s = header.number("SamplingInterval").value_or(0) / 1e3;
    dataset.acquisition.start_s = header.number("BeginTime").value_or(0) / 1e3;
    finishJmrui(dataset, header.number("TransmitterFrequency").value_or(0), header.number("MagneticField").value_or(0));
    if (std::string ours = header.text("AdditionalInfo"); lowered(ours).starts_with("residua")) {
        std::ranges::replace(ours, '|', '\n');
        readAcquisitionComments(HeaderFields(ours, ':'), dataset);
    }
    return {std::move(dataset)};
}

std::string encodeJmruiText(const Dataset& dataset) {
    const Acquisition& acquisition = dataset.acquisition;
    std::string text = fmt::format(
        "jMRUI Data Textfile\n\nFilename: \n\nPointsInDataset: {}\nDatasetsInFile: {}\nSamplingInterval: {}\n"
        "ZeroOrderPhase: 0\nBeginTime: {}\nTransmitterFrequency: {}\nMagneticField: {:.6f}\nTypeOfNucleus: 0\n"
        "NameOfPatient: \nDateOfExperiment: \nSpectrometer: \nAdditionalInfo: Residua | {}\n\n\n"
        "Signal and FFT\nsig(real)\tsig(imag)\tfft(real)\tfft(imag)\n",
        dataset.points(), dataset.count(), acquisition.dwell_s * 1e3, acquisition.start_s * 1e3, acquisition.mhz * 1e6,
        acquisition.mhz / std::abs(mhzPerTesla(acquisition.nucleus).value_or(kInfinity)),
        join(acquisitionComments(dataset), " | "));
    for (Index column = 0; column < dataset.count(); ++column) {
        text += fmt::format("Signal {} out of {} in file\n", column + 1, dataset.count());
        const VectorXcd samples = dataset.fid(column).samples.conjugate();
        const VectorXcd spectrum = fft(samples);
        for (Index k = 0; k < samples.size(); ++k) {
            const Complex bin = spectrum[(k + (samples.size() + 1) / 2) % samples.size()];
            text += fmt::format("{:.8E}\t{:.8E}\t{:.6E}\t{:.6E}\n", samples[k].real(), samples[k].imag(), bin.real(),
                                bin.imag());
        }
    }
    return text;
}

bool isMrui(const Source& source) {
    if (source.start.size() < kMruiHeaderBytes) return false;
    const double type = mruiField(source.start, 0);
    const double points = mruiField(source.start, 1);
    const double dwell_ms = mruiField(source.start, 2);
    return type == std::floor(type) && std::abs(type) < 100 && points >= 2 && points < 1e12 &&
           points == std::floor(points) && dwell_ms > 1e-6 && dwell_ms < 1e4;
}

Recording readMrui(const Source& source) {
    const std::string bytes = readFile(source.path);
    const double points = mruiField(bytes, 1);
    // Text may follow the last FID; anything else there is part of an FID that was cut off.
    const double count = std::max(1.0, std::floor(real(bytes.size() - kMruiHeaderBytes) / (16 * points)));
    Dataset dataset = blankDataset();
    dataset.samples = loadFids<double>(bytes, kMruiHeaderBytes, std::endian::big, points, count);
    const std::string_view rest = std::string_view(bytes).substr(kMruiHeaderBytes + 16 * dataset.samples.size());
    if (std::ranges::count_if(rest, [](unsigned char c) { return c > 127; }) > 16 + std::ssize(rest) / 8) {
        throw Error(say("It ends in the middle of an FID. Copy or export it again."));
    }
    dataset.acquisition.dwell_s = mruiField(bytes, 2) / 1e3;
    dataset.acquisition.start_s = mruiField(bytes, 3) / 1e3;
    if (mruiField(bytes, 9) != 0) dataset.acquisition.centre_ppm = -mruiField(bytes, 9);
    finishJmrui(dataset, mruiField(bytes, 5), mruiField(bytes, 6));
    return {std::move(dataset)};
}

}  // namespace residua
