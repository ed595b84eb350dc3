#include "core/data/dataset.h"
#include "core/json/json_fields.h"
#include "core/spin/basis_files.h"

namespace residua {

// Its files have the opposite sign convention, and say where their centre is only if they come from its simulator.
Basis parseFslEntry(std::string_view text) {
    try {
        const Json file = parseJson(text);
        const Json& own = file.at("basis");
        const auto re = own.at("basis_re").get<std::vector<double>>();
        const auto im = own.at("basis_im").get<std::vector<double>>();
        const Json sequence = file.value("seq", Json()).is_object() ? file["seq"] : Json::object();
        Acquisition acquisition{
            .nucleus = canonicalNucleus(own.value("basis_nucleus", sequence.value("Nucleus", "1H"))),
            .mhz = own.at("basis_centre"),
            .dwell_s = own.at("basis_dwell")};
        acquisition.centre_ppm = sequence.value("centralShift", defaultCentrePpm(acquisition.nucleus));
        if (re.size() != im.size()) throw Error(say("Its real and imaginary parts differ in length. Export it again."));
        checkSize(real(re.size()), 1);
        const std::string name = own.at("basis_name");
        Basis basis{.acquisition = acquisition,
                    .entries = {{.name = name,
                                 .samples = VectorXd::Map(re.data(), std::ssize(re)) -
                                            kI * VectorXd::Map(im.data(), std::ssize(im)),
                                 .macromolecule = isMacromoleculeName(name)}}};
        validate(basis);
        return basis;
    } catch (const Json::exception&) {
        throw Error(
            say("It is no entry of an FSL-MRS basis, which has basis_re, basis_im, basis_dwell, basis_centre and "
                "basis_name. Move it out of the folder."));
    }
}

std::string encodeFslEntry(const Basis& basis, const BasisEntry& entry) {
    Acquisition acquisition = basis.acquisition;
    acquisition.centre_ppm = defaultCentrePpm(acquisition.nucleus);
    const VectorXcd samples =
        adapted({.acquisition = basis.acquisition, .entries = {entry}}, acquisition, basis.points()).entries[0].samples;
    const VectorXd re = samples.real();
    const VectorXd im = -samples.imag();
    const Json own{{"basis_re", std::vector(re.begin(), re.end())},
                   {"basis_im", std::vector(im.begin(), im.end())},
                   {"basis_dwell", acquisition.dwell_s},
                   {"basis_centre", acquisition.mhz},
                   {"basis_width", basis.linewidth_hz ? Json(*basis.linewidth_hz) : Json()},
                   {"basis_name", entry.name},
                   {"basis_nucleus", acquisition.nucleus}};
    return Json{{"basis", own}, {"meta", {{"SimVersion", "Residua " RESIDUA_VERSION ": " + basis.description}}}}.dump(
        -1, ' ', false, Json::error_handler_t::replace);
}

}  // namespace residua
