#include "core/base/text.h"
#include "core/io/programs/namelist.h"
#include "core/io/programs/text_fid.h"
#include "core/io/readers.h"

namespace residua {

bool isLcmodelRaw(const Source& source) {
    return std::ranges::any_of(std::array{"$nmid", "&nmid", "$seqpar", "&seqpar"},
                               [&](const char* mark) { return source.text.find(mark) != std::string::npos; });
}

Recording readLcmodelRaw(const Source& source) {
    const std::string text = readText(source.path, kLargestTextBytes);
    Recording recording{blankDataset()};
    Dataset& dataset = recording.data;
    Acquisition& acquisition = dataset.acquisition;
    std::vector<double> values;
    bool conjugate = false;
    double promised = 0;
    for (const Namelist& list : parseNamelists(text)) {
        const HeaderFields& fields = list.fields;
        if (list.name.starts_with("basis")) throw Error(say("It is an LCModel basis set, not a spectrum."));
        if (!values.empty() && !list.numbers.empty())
            throw Error(say("It holds more than one FID. Save each in its own file."));
        if (!list.numbers.empty()) values = list.numbers;
        acquisition.mhz = fields.number("HZPPPM").value_or(fields.number("HZPPM").value_or(acquisition.mhz));
        acquisition.dwell_s =
            fields.number("DELTAT").value_or(fields.number("dwellTime").value_or(acquisition.dwell_s));
        promised = fields.number("NUNFIL").value_or(fields.number("NumberOfPoints").value_or(promised));
        if (const auto echo = fields.seconds("ECHOT", 1e-3)) acquisition.echo_s = echo;
        if (!fields.text("SEQ").empty()) acquisition.sequence = fields.text("SEQ");
        dataset.calibration *= fields.number("TRAMP").value_or(1) / fields.number("VOLUME").value_or(1);
        conjugate = conjugate || trim(lowered(fields.text("BRUKER")), ".").starts_with('t');
    }
    if (values.size() % 2 != 0 || real(values.size()) < 2 * promised) {
        throw Error(say("It ends in the middle of an FID. Copy or export it again."));
    }
    if (!(dataset.calibration > 0 && dataset.calibration < kInfinity)) dataset.calibration = 1;
    dataset.samples = pairsToFids(values);
    if (conjugate) dataset.samples = dataset.samples.conjugate();
    if (const std::size_t end = text.find('$');
        lowered(text.substr(0, end)).find("written by residua") != std::string::npos) {
        readAcquisitionComments(HeaderFields(text.substr(0, end), ':'), dataset);
    } else if (dataset.points() % 16 != 0 && dataset.points() % 50 != 0 && promised == 0) {
        recording.warnings.push_back(
            say("The file holds {0} points, an unusual number, and does not state its length. "
                "Check that it is complete.",
                dataset.points()));
    }
    return recording;
}

std::string encodeLcmodelRaw(const Dataset& dataset) {
    const Acquisition& acquisition = dataset.acquisition;
    std::string text = " Written by Residua\n " + join(acquisitionComments(dataset), "\n ") + "\n $SEQPAR\n";
    text += fmt::format(" HZPPPM = {}\n", acquisition.mhz);
    if (acquisition.echo_s) text += fmt::format(" ECHOT = {}\n", *acquisition.echo_s * 1e3);
    text += fmt::format(" $END\n $NMID\n ID = 'Residua'\n FMTDAT = '(2E17.8)'\n VOLUME = 1.0\n TRAMP = {:.9E}\n $END\n",
                        dataset.calibration);
    for (const std::complex<float> value : dataset.samples.col(0)) {
        text += fmt::format("{:17.8E}{:17.8E}\n", value.real(), value.imag());
    }
    return text;
}

}  // namespace residua
