#include "core/io/programs/text_fid.h"

#include "core/base/csv.h"
#include "core/base/text.h"
#include "core/io/readers.h"
#include "core/scan/header_notes.h"
#include "core/signal/spectrum.h"

namespace residua {
namespace {

bool isBlankOrComment(std::string_view line) {
    line = trim(line, " \t,;|\"");
    return line.empty() || (line.starts_with('#') && !startsWithSpreadsheetError(line)) || line.starts_with('%');
}

/// Where the real and imaginary parts are, if this line names the columns.
std::optional<std::pair<std::size_t, std::size_t>> complexColumns(std::string_view line) {
    const std::string text = lowered(line);
    const auto names = splitWords(text, ",;|\t \"");
    const auto find = [&](std::initializer_list<std::string_view> spellings) -> std::size_t {
        return std::ranges::find_first_of(names, spellings) - names.begin();
    };
    const std::pair columns{find({"real", "re"}), find({"imaginary", "imag", "im"})};
    if (std::max(columns.first, columns.second) >= names.size()) return std::nullopt;
    return columns;
}

}  // namespace

bool isTitle(std::string_view line) {
    const auto words = splitWords(line, " \t;|\"");
    const auto pieces = splitWords(line, " \t,;|\"");
    if (pieces.empty()) return true;
    const bool ends_in_fraction =
        words.size() <= 2 && parseNumber(pieces.back()) && words.back().find_first_of(".,") != std::string_view::npos;
    return !parseNumber(pieces[0]) && !startsWithSpreadsheetError(pieces[0]) &&
           (!ends_in_fraction || line.find_first_of(":=") != std::string_view::npos);
}

std::vector<double> numbersOn(std::string_view line) {
    line = trim(line, " \t,;|");
    if (line.find('"') != std::string_view::npos) {
        const auto rows = parseCsv(line);
        const std::string bare = rows.empty() ? "" : join(rows[0].cells, "\t");
        return bare.find('"') == std::string::npos ? numbersOn(bare) : std::vector<double>();
    }
    // A comma is a decimal sign only if something else separates the numbers.
    const bool comma_separates = line.find_first_of(";|\t ") == std::string_view::npos ||
                                 line.find(", ") != std::string_view::npos ||
                                 line.find(" ,") != std::string_view::npos || line.find('.') != std::string_view::npos;
    std::vector<double> values;
    for (const auto word : splitWords(line, comma_separates ? " \t;|," : " \t;|")) {
        const auto value = parseNumber(word);
        if (!value) return {};
        values.push_back(*value);
    }
    return values;
}

Eigen::MatrixXcf pairsToFids(std::span<const double> values, double count) {
    const double points = real(values.size()) / 2 / count;
    checkSize(points, count);
    return Eigen::Map<const MatrixXcd>(reinterpret_cast<const Complex*>(values.data()), std::lround(points),
                                       std::lround(count))
        .cast<std::complex<float>>();
}

std::vector<std::string> acquisitionComments(const Dataset& dataset) {
    const Acquisition& a = dataset.acquisition;
    std::vector<std::string> comments{"nucleus: " + a.nucleus};
    for (const auto& [key, value] : std::initializer_list<std::pair<const char*, std::optional<double>>>{
             {"spectrometer_mhz", a.mhz},
             {"dwell_s", a.dwell_s},
             {"centre_ppm", a.centre_ppm},
             {"begin_time_s", a.start_s},
             {"echo_time_s", a.echo_s},
             {"repetition_time_s", a.repetition_s},
             {"inversion_time_s", a.inversion_s},
             {"receiver_gain", noteOf(dataset, Note::receiver_gain)},
             {"calibration", dataset.calibration == 1 ? std::nullopt : std::optional(dataset.calibration)},
             {"points", real(dataset.points())}}) {
        if (value) comments.push_back(fmt::format("{}: {}", key, *value));
    }
    if (dataset.simulated) comments.emplace_back("simulated: yes");
    return comments;
}

void readAcquisitionComments(const HeaderFields& comments, Dataset& dataset) {
    Acquisition& a = dataset.acquisition;
    if (!comments.text("nucleus").empty()) a.nucleus = comments.text("nucleus");
    if (a.mhz == 0) a.mhz = comments.number("spectrometer_mhz").value_or(0);
    if (a.dwell_s == 0) a.dwell_s = comments.number("dwell_s").value_or(0);
    if (a.start_s == 0) a.start_s = comments.number("begin_time_s").value_or(0);
    a.centre_ppm = comments.number("centre_ppm").value_or(a.centre_ppm);
    if (!a.echo_s) a.echo_s = comments.number("echo_time_s");
    a.repetition_s = comments.number("repetition_time_s");
    a.inversion_s = comments.number("inversion_time_s");
    if (const auto gain = comments.number("receiver_gain")) setNote(dataset, Note::receiver_gain, *gain);
    // A RAW file has it as TRAMP too, which other programs may have changed.
    if (const auto scale = comments.number("calibration"); dataset.calibration == 1 && scale > 0)
        dataset.calibration = scale.value_or(1);
    dataset.simulated = lowered(comments.text("simulated")) == "yes";
    if (const auto points = comments.number("points"); points && *points != real(dataset.points())) {
        throw Error(say("The header promises {0} points, but the file holds {1}. Copy or export it again.", *points,
                        dataset.points()));
    }
}

bool isTextFid(const Source& source) {
    const auto lines = splitLines(source.text);
    return std::ranges::count_if(lines, [](auto line) { return numbersOn(line).size() >= 2; }) >= 2;
}

Recording readTextFid(const Source& source) {
    const std::string text = readText(source.path, kLargestTextBytes);
    std::string comments;
    std::vector<double> values;
    std::optional<std::pair<std::size_t, std::size_t>> named;
    std::size_t width = 0;
    for (std::size_t number = 0; const std::string_view line : splitLines(text)) {
        ++number;
        if (isBlankOrComment(line)) {
            comments.append(trim(line, " \t,;\"#%")).append("\n");
            continue;
        }
        const std::vector<double> row = numbersOn(line);
        if (row.empty() && values.empty() && isTitle(line)) {
            named = complexColumns(line);
            continue;
        }
        if (values.empty()) width = named && row.size() > std::max(named->first, named->second) ? row.size() : 2;
        if (row.size() != width) {
            throw Error(
                say("Line {0} should hold {1} numbers, but reads '{2}'. Give the real and the imaginary part in "
                    "two columns, or name those columns 'real' and 'imaginary'.",
                    number, width, excerpt(line)));
        }
        const bool by_name = named && width > std::max(named->first, named->second);
        values.push_back(row[by_name ? named->first : 0]);
        values.push_back(row[by_name ? named->second : 1]);
    }
    Dataset dataset = blankDataset();
    dataset.samples = pairsToFids(values);
    readAcquisitionComments(HeaderFields(comments, ':'), dataset);
    return {std::move(dataset)};
}

std::string encodeCsvFid(const Dataset& dataset) {
    const Fid fid = dataset.fid(0);
    const SpectrumTransform transform(fid.acquisition, fid.size(), {.zero_fill = 1});
    const VectorXcd spectrum = transform(fid.samples);
    const ArrayXd times = fid.times();
    std::string text = "# " + join(acquisitionComments(dataset), "\n# ") + "\n";
    text += "time_s,real,imaginary,ppm,spectrum_real,spectrum_imaginary\n";
    for (Index k = 0; k < fid.size(); ++k) {
        const Index bin = fid.size() - 1 - k;
        text +=
            fmt::format("{:.9g},{},{},{:.9g},{:.7g},{:.7g}\n", times[k], dataset.samples(k).real(),
                        dataset.samples(k).imag(), transform.ppm()[bin], spectrum[bin].real(), spectrum[bin].imag());
    }
    return text;
}

}  // namespace residua
