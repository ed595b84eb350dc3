#include "core/metabolites/water.h"

#include "core/algebra/linear_algebra.h"
#include "core/base/csv.h"
#include "core/base/text.h"
#include "core/base/workbook.h"
#include "core/metabolites/samples.h"
#include "core/spin/spin_system.h"

namespace residua {
namespace {

constexpr double kPureWaterMm = 55510;
constexpr std::array kTissues{"GM", "WM", "CSF"};
/// Water's decay is fitted until it falls to this share of its start, but over this many points if there are as many.
constexpr Index kUsualWaterPoints = 10;
constexpr double kWaterDecayShare = 0.6;
/// With fewer points than the first, the reference is refused; from the second on, the curve is cubic, not quadratic.
constexpr Index kLeastWaterPoints = 6, kCubicWaterPoints = 24;
/// How much of the voxel CSF may fill.
constexpr double kMostCsfShare = 0.95;

/// Beyond these, a time is in the wrong unit. No FID of a spectrum fits into a shorter TR.
constexpr double kLongestEchoS = 1, kShortestRepetitionS = 0.05, kLongestRepetitionS = 600;
/// T2 cannot exceed T1, but measured values of free water come close.
constexpr double kMostT2OverT1 = 1.1;
/// Fractions that are only assumed err this many times as much as a segmentation: grey against white matter, and CSF.
constexpr double kAssumedGreyErrorFactor = 5, kAssumedCsfErrorFactor = 2;
/// The errors of the scaling are carried through it by steps of this share of their SDs.
constexpr double kErrorStep = 1e-3;

const RelaxationTimes* timesNamed(const std::vector<RelaxationTimes>& table, std::string_view name) {
    const auto found = std::ranges::find_if(
        table, [&](const RelaxationTimes& t) { return lowered(canonicalMetabolite(t.name)) == lowered(name); });
    return found == table.end() ? nullptr : &*found;
}

double visibleShare(const RelaxationTimes& times, const Acquisition& acquisition, double t1_factor = 1,
                    double t2_factor = 1) {
    if (!(times.t1_ms > 0 && times.t2_ms > 0))
        throw Error(say("The relaxation times of {0} must be positive.", times.name));
    return std::exp(-1e3 * acquisition.echo_s.value_or(0) / (t2_factor * times.t2_ms)) *
           -std::expm1(-1e3 * acquisition.repetition_s.value_or(kInfinity) / (t1_factor * times.t1_ms));
}

}  // namespace

std::pair<double, double> waterAmplitude(const Fid& water) {
    constexpr Index kFirst = 2;
    const ArrayXd magnitude = water.samples.cwiseAbs();
    Index count = 0;
    while (kFirst + count < water.size() &&
           (count < kUsualWaterPoints || magnitude[kFirst + count] > kWaterDecayShare * magnitude[kFirst]))
        ++count;
    if (count < kLeastWaterPoints || !(magnitude.segment(kFirst, count).minCoeff() > 0))
        throw Error(say("The water reference holds no signal."));
    const ArrayXd t = water.times().segment(kFirst, count) / (real(count) * water.acquisition.dwell_s);
    MatrixXd powers(count, count < kCubicWaterPoints ? 3 : 4);
    for (Index k = 0; k < powers.cols(); ++k) powers.col(k) = t.pow(real(k));
    const MatrixXd inverse = solvePositive(gram(powers), MatrixXd::Identity(powers.cols(), powers.cols()))
                                 .value_or(MatrixXd::Zero(powers.cols(), powers.cols()));
    const VectorXd logs = magnitude.segment(kFirst, count).log();
    const VectorXd curve = inverse * (powers.transpose() * logs);
    const double variance = (logs - powers * curve).squaredNorm() / real(count - powers.cols());
    return {std::exp(curve[0]), std::exp(curve[0]) * std::sqrt(variance * inverse(0, 0))};
}

std::vector<RelaxationTimes> relaxationTable(const WaterScaling& scaling, double mhz, SampleKind sample) {
    const SampleModel model = modelOf(sample, mhz);
    std::vector<RelaxationTimes> table = model.times;
    if (model.water_content && !scaling.fractions)
        std::erase_if(table, [](const RelaxationTimes& times) { return times.name == "WM" || times.name == "CSF"; });
    for (RelaxationTimes own : scaling.times) {
        if (lowered(own.name) == "water") own.name = kTissues[0];
        const auto same =
            std::ranges::find(table, lowered(own.name), [](const RelaxationTimes& t) { return lowered(t.name); });
        (same == table.end() ? table.emplace_back() : *same) = own;
    }
    return table;
}

void checkRelaxationNames(const MetaboliteSettings& settings) {
    std::vector<std::string> known{"GM", "WM", "CSF", "water", "other", "tNAA", "tCr", "tCho", "Glx"};
    for (const Metabolite& metabolite : builtInMetabolites()) known.push_back(metabolite.name);
    std::ranges::copy(withCompoundsOf(settings.sample).metabolites, std::back_inserter(known));
    for (std::size_t k = 0; settings.basis && k < settings.basis->entries.size(); ++k)
        known.push_back(settings.basis->entries[k].name);
    for (const RelaxationTimes& times : settings.water.times) {
        if (std::ranges::count(known, lowered(canonicalMetabolite(times.name)), lowered) == 0)
            throw Error(say(
                "The relaxation times of '{0}' belong to nothing. Use GM, WM, CSF, other, or the name of a metabolite.",
                times.name));
    }
}

std::vector<RelaxationTimes> readRelaxationTable(const Path& path, std::vector<std::string>* remarks) {
    return parseTableFile(path, remarks, [](std::string_view text, TableRemarks* own) {
        std::vector<RelaxationTimes> table;
        for (const CsvRow& row : namedColumns(text, {"name|metabolite|tissue", "t1_ms", "t2_ms"}, 3, own)) {
            const auto same = [&](const RelaxationTimes& earlier) {
                return lowered(canonicalMetabolite(earlier.name)) == lowered(canonicalMetabolite(row.cell(0)));
            };
            if (std::ranges::any_of(table, same))
                throw Error(
                    say("Line {0} gives the times of {1} a second time. Remove one.", row.line, excerpt(row.cell(0))));
            table.push_back({row.cell(0), requireNumber(row.cell(1), say("T1 in line {0}", row.line)),
                             requireNumber(row.cell(2), say("T2 in line {0}", row.line))});
            if (std::min(table.back().t1_ms, table.back().t2_ms) < 4)
                throw Error(say("Line {0}: the times must be in ms, and at least 4.", row.line));
        }
        return table;
    });
}

WaterReference::WaterReference(const WaterScaling& scaling, const std::optional<Acquisition>& of_metabolites,
                               const Acquisition& water, SampleKind sample)
    : scaling_(scaling), metabolites_(of_metabolites.value_or(water)), reference_(water) {
    const SampleModel model = modelOf(sample, metabolites_.mhz);
    const bool one_tissue = model.water_content && !scaling.fractions;
    if (one_tissue && scaling.water_content == WaterScaling().water_content)
        scaling_.water_content[0] = model.water_content.value_or(1);
    if (!water.echo_s) reference_.echo_s = metabolites_.echo_s;
    if (!water.repetition_s) reference_.repetition_s = metabolites_.repetition_s;
    const std::array<double, 3> fractions =
        one_tissue ? std::array{1.0, 0.0, 0.0} : scaling.fractions.value_or(kUnknownTissue);
    if (std::abs(fractions[0] + fractions[1] + fractions[2] - 1) > 0.02 || std::ranges::min(fractions) < 0 ||
        fractions[2] > kMostCsfShare) {
        throw Error(say("The tissue fractions must sum to 1, and leave some tissue beside the CSF."));
    }
    if (!(scaling.water_mm.value_or(1) > 0) || !(std::ranges::min(scaling.water_content) > 0))
        throw Error(say("The water content must be positive."));
    if (!(std::min({scaling.errors.content_percent, scaling.errors.times_percent, scaling.errors.fraction}) >= 0))
        throw Error(say("The SDs of the water scaling must not be negative."));

    if (scaling.relaxation) chooseTimes(sample, fractions, one_tissue);
    if (!times_.empty()) judgeTimes();
    water_ = waterIn(fractions);
    findErrors(fractions, model.living, one_tissue);

    assumptions_.push_back(say("Water: {0:.0f} mM, of which {1:.1f} % is left after relaxation.", water_.total_mm,
                               100 * water_.visible_mm / water_.total_mm));
    if (one_tissue && !scaling.water_mm) {
        assumptions_.push_back(say("The voxel holds {0} throughout, with a water content of {1}.", titleOf(sample),
                                   scaling_.water_content[0]));
    } else if (!one_tissue && (!scaling.water_mm || !times_.empty())) {
        assumptions_.push_back(
            say("Grey matter, white matter and CSF fill {0:.2f}, {1:.2f} and {2:.2f} of the voxel, with water contents "
                "of {3}, {4} and {5}.",
                fractions[0], fractions[1], fractions[2], scaling.water_content[0], scaling.water_content[1],
                scaling.water_content[2]));
    }
    if (!one_tissue && !scaling.fractions && !scaling.water_mm)
        findings_.push_back(
            {"tissue_assumed", Weight::note,
             say("No tissue fractions were given: half grey and half white matter, with no CSF, is assumed.")});
    if (times_.empty()) {
        assumptions_.push_back(say("No correction for relaxation."));
        return;
    }
    const bool defaults = times_.size() > scaling.times.size();
    if (!of_metabolites)
        std::erase_if(times_,
                      [](const RelaxationTimes& times) { return std::ranges::count(kTissues, times.name) == 0; });
    std::vector<std::string> listed;
    for (const RelaxationTimes& times : times_)
        listed.push_back(fmt::format("{} {:g}/{:g}", times.name, times.t1_ms, times.t2_ms));
    assumptions_.push_back(say("Relaxation at TE {0:.4g} ms and TR {1:.4g} ms, with T1/T2 in ms: {2}.",
                               1e3 * metabolites_.echo_s.value_or(0), 1e3 * metabolites_.repetition_s.value_or(0),
                               join(listed)));
    if (reference_.echo_s != metabolites_.echo_s || reference_.repetition_s != metabolites_.repetition_s)
        assumptions_.push_back(say("The water reference has TE {0:.4g} ms and TR {1:.5g} ms.",
                                   1e3 * reference_.echo_s.value_or(0), 1e3 * reference_.repetition_s.value_or(0)));
    if (defaults)
        findings_.push_back(
            {"relaxation_assumed", Weight::note, say("Default relaxation times of {0} are in use.", model.times_of)});
}

WaterReference::Water WaterReference::waterIn(const std::array<double, 3>& fractions, double t1_factor,
                                              double t2_factor) const {
    double content = 0;
    double visible = 0;
    for (int k = 0; k < 3; ++k) {
        const double own = fractions[k] * scaling_.water_content[k];
        const RelaxationTimes* times = timesNamed(times_, kTissues[k]);
        content += own;
        visible += own * (times != nullptr ? visibleShare(*times, reference_, t1_factor, t2_factor) : 1);
    }
    const double total_mm = scaling_.water_mm.value_or(content * kPureWaterMm / (1 - fractions[2]));
    return {total_mm, total_mm * visible / content,
            total_mm / kPureWaterMm * (1 - fractions[2] * scaling_.water_content[2] / content)};
}

void WaterReference::findErrors(const std::array<double, 3>& fractions, bool living, bool one_tissue) {
    const auto add = [&](Cause cause, const Water& other) {
        const double molar = other.visible_mm / water_.visible_mm;
        molar_errors_.addVariance(cause, square((molar - 1) / kErrorStep));
        molal_errors_.addVariance(cause, square((molar * water_.kg_per_litre / other.kg_per_litre - 1) / kErrorStep));
    };
    const ScalingErrors& errors = scaling_.errors;
    if (living && !scaling_.water_mm) molar_errors_.addVariance(Cause::water, square(errors.content_percent / 100));
    const double longer = 1 + kErrorStep * errors.times_percent / 100;
    add(Cause::relaxation, waterIn(fractions, longer, 1));
    add(Cause::relaxation, waterIn(fractions, 1, longer));
    if (one_tissue) return;
    const auto [grey, white, csf] = fractions;
    const double greyer = kErrorStep * errors.fraction * (scaling_.fractions ? 1 : kAssumedGreyErrorFactor);
    const double wetter = kErrorStep * errors.fraction * (scaling_.fractions ? 1 : kAssumedCsfErrorFactor);
    const double kept = 1 - wetter / (grey + white);
    add(Cause::tissue, waterIn({grey + greyer, white - greyer, csf}));
    add(Cause::tissue, waterIn({kept * grey, kept * white, csf + wetter}));
}

void WaterReference::chooseTimes(SampleKind sample, const std::array<double, 3>& fractions, bool one_tissue) {
    times_ = relaxationTable(scaling_, metabolites_.mhz, sample);
    const bool complete =
        timesNamed(times_, "other") != nullptr && std::ranges::all_of(std::array{0, 1, 2}, [&](int k) {
            return fractions[k] == 0 || timesNamed(times_, kTissues[k]) != nullptr;
        });
    if (!complete) {
        findings_.push_back({"relaxation_unknown", Weight::check,
                             say("Concentrations are not corrected for relaxation: there are no default times for this "
                                 "sample at {0:.0f} MHz.",
                                 metabolites_.mhz),
                             one_tissue ? say("Enter times for 'water' and 'other'.")
                                        : say("Enter times for GM, WM, CSF and 'other'.")});
    } else if (!metabolites_.echo_s || !metabolites_.repetition_s) {
        findings_.push_back({"relaxation_unknown", Weight::check,
                             say("Concentrations are not corrected for relaxation, because TE or TR is unknown."),
                             say("Give them.")});
    }
    if (!findings_.empty()) times_.clear();
}

void WaterReference::judgeTimes() {
    for (const RelaxationTimes& times : times_) {
        if (times.t2_ms > kMostT2OverT1 * times.t1_ms)
            findings_.push_back({"relaxation_impossible", Weight::do_not_use,
                                 say("The T2 of {0} exceeds its T1, which is impossible.", times.name),
                                 say("Check that the two are not swapped.")});
    }
    for (const bool of_water : {false, true}) {
        const double echo_s = (of_water ? reference_ : metabolites_).echo_s.value_or(0);
        const double repetition_s = (of_water ? reference_ : metabolites_).repetition_s.value_or(kInfinity);
        if (echo_s >= 0 && echo_s <= kLongestEchoS && repetition_s > std::max(echo_s, kShortestRepetitionS) &&
            repetition_s < kLongestRepetitionS)
            continue;
        findings_.push_back(
            {"times_impossible", Weight::do_not_use,
             of_water ? say("The water reference cannot have been measured with TE {0:.5g} ms and TR {1:.5g} ms.",
                            1e3 * echo_s, 1e3 * repetition_s)
                      : say("The scan cannot have been measured with TE {0:.5g} ms and TR {1:.5g} ms.", 1e3 * echo_s,
                            1e3 * repetition_s),
             say("Correct the times, which are in ms, or switch the correction for relaxation off.")});
        return;
    }
}

const RelaxationTimes* WaterReference::timesOf(const std::string& metabolite) const {
    const std::string name = canonicalMetabolite(metabolite.substr(0, metabolite.find('_')));
    const std::string family = name.starts_with("NAA")                          ? "tNAA"
                               : name == "Cr" || name == "PCr" || name == "Crn" ? "tCr"
                               : name == "GPC" || name.ends_with("Cho")         ? "tCho"
                               : name == "Glu" || name == "Gln"                 ? "Glx"
                                                                                : "";
    for (const std::string& key : {metabolite, name, family, std::string("other")}) {
        if (const RelaxationTimes* times = timesNamed(times_, key)) return times;
    }
    return nullptr;
}

double WaterReference::millimolar(const std::string& metabolite) const {
    const RelaxationTimes* times = timesOf(metabolite);
    return water_.visible_mm / (times != nullptr ? visibleShare(*times, metabolites_) : 1);
}

void WaterReference::addRows(const Row& concentration, const std::string& metabolite, double amplitude_sd_share,
                             std::vector<Row>& rows) const {
    double own_times = 0;
    if (const RelaxationTimes* times = timesOf(metabolite)) {
        const double longer = 1 + kErrorStep * scaling_.errors.times_percent / 100;
        const double share = visibleShare(*times, metabolites_);
        own_times = std::hypot(visibleShare(*times, metabolites_, longer, 1) / share - 1,
                               visibleShare(*times, metabolites_, 1, longer) / share - 1) /
                    kErrorStep;
    }
    const auto add = [&](Row row, const Budget& errors) -> Row& {
        row.widen(Cause::water, row.value * std::hypot(errors.sd(Cause::water), amplitude_sd_share));
        row.widen(Cause::relaxation, row.value * std::hypot(errors.sd(Cause::relaxation), own_times));
        row.widen(Cause::tissue, row.value * errors.sd(Cause::tissue));
        return rows.emplace_back(std::move(row));
    };
    add(concentration, molar_errors_);
    if (!scaling_.molal) return;
    Row& molality = add(concentration.times(1 / water_.kg_per_litre), molal_errors_);
    molality.quantity = "molality";
    molality.unit = "mmol/kg";
}

std::optional<WaterScale> WaterScale::of(const std::optional<Fid>& water, std::optional<double> per_proton,
                                         const WaterScaling& scaling, const std::optional<Acquisition>& metabolites,
                                         SampleKind sample, FitResult& result) {
    if (water && !per_proton)
        result.check("basis_uncalibrated",
                     say("There are no concentrations, because the basis has no singlet (Cr, PCr, NAA, Gly, Ace or "
                         "sIns) to calibrate it by."),
                     say("Add one to it."));
    if (!water || !per_proton) return std::nullopt;
    WaterReference reference(scaling, metabolites, water->acquisition, sample);
    result.add(reference.findings());
    std::ranges::copy(reference.assumptions(), std::back_inserter(result.assumptions));
    const auto [amplitude, sd] = waterAmplitude(*water);
    return WaterScale(std::move(reference), 2 * *per_proton / amplitude, sd / amplitude);
}

}  // namespace residua
