#include "core/metabolites/verdict/amounts.h"

#include "core/base/message.h"

namespace residua {
namespace {

/// No sample holds more of a metabolite than the first. No tissue holds more creatine, NAA or choline than the second,
/// or less of every metabolite than the third.
constexpr double kMostPlausibleMm = 500, kMostSingletMm = 60, kLeastPlausibleMm = 0.5;
/// Canavan's disease, which has the most NAA, stays below this ratio to creatine and to three times the choline.
constexpr double kMostNaaRatio = 6;
/// Metabolites below this share of the macromolecules at 0.9 ppm have been nulled.
constexpr double kNulledShare = 0.25;
/// Only editing leaves this many times as much Glx as of any singlet.
constexpr double kMostGlxRatio = 20;
/// From this frequency on, water suppression and T2 seldom take more than this share of creatine's methylene.
constexpr double kMethyleneApartMhz = 100, kMostLostMethyleneShare = 0.35, kLostMethyleneSds = 3;

/// By how many SDs an amount stands out if it is clear, and if there is a trace of it.
constexpr double kClearAmountSds = 4, kTraceSds = 2;

double amountOf(const FitResult& result, const char* name, const char* quantity = "amplitude") {
    const Row* row = result.find(name, quantity);
    return row == nullptr ? kNaN : row->value;
}

bool standsOut(const FitResult& result, const char* name, double sds = kClearAmountSds) {
    const Row& row = result.at(name, "amplitude");
    return row.value > sds * row.sd.value_or(kInfinity);
}

void judgeConcentrations(const MetaboliteSettings& settings, FitResult& result) {
    double most = kNaN;
    for (const Row& row : result.rows) most = row.quantity == "concentration" ? std::fmax(most, row.value) : most;
    double singlet = kNaN;
    for (const char* name : {"tNAA", "tCr", "tCho"})
        singlet = std::fmax(singlet, amountOf(result, name, "concentration"));
    const bool tissue = settings.sample != SampleKind::phantom && !settings.water.water_mm;
    const std::string remedy = say("Check that the water reference is unsuppressed, and on the same scale.");
    if (most > kMostPlausibleMm || (tissue && singlet > kMostSingletMm))
        result.distrust("concentration_impossible", say("Concentrations reach {0:.3g} mM, which is implausible.", most),
                        remedy);
    else if (tissue && most < kLeastPlausibleMm)
        result.distrust("concentration_impossible",
                        say("No concentration exceeds {0:.2g} mM, which is implausible.", most), remedy);
}

}  // namespace

void judgeAmounts(const MetaboliteSettings& settings, double mhz, FitResult& result) {
    judgeConcentrations(settings, result);
    if (settings.sample == SampleKind::phantom) return;
    const double naa = amountOf(result, "tNAA");
    const double creatine = amountOf(result, "tCr");
    const double choline = 3 * amountOf(result, "tCho");
    const auto dwarfed = [&](const char* name, double amount) {
        return naa > kMostNaaRatio * amount || (naa > amount && !standsOut(result, name, kTraceSds));
    };
    const std::string edited_remedy =
        say("Fit the OFF spectrum, or supply a basis for the difference. For a solution, choose the sample "
            "(--sample).");
    if (dwarfed("tCr", creatine) && dwarfed("tCho", choline) && standsOut(result, "tNAA", kTraceSds))
        result.distrust(
            "looks_edited",
            say("There is NAA but hardly any creatine or choline, as in the difference spectrum of an edited scan."),
            edited_remedy);
    else if (amountOf(result, "Glx") > kMostGlxRatio * std::max({naa, creatine, choline}) && standsOut(result, "Glx"))
        result.distrust("looks_edited",
                        say("There is Glx but hardly any singlet, as in the difference spectrum of an edited scan."),
                        edited_remedy);
    // Wide water suppression takes the methylene too, but does not make creatine the largest singlet.
    if (mhz > kMethyleneApartMhz && creatine > std::max(naa, choline) &&
        amountOf(result, "-CrCH2") > kMostLostMethyleneShare * creatine &&
        standsOut(result, "-CrCH2", kLostMethyleneSds))
        result.distrust(
            "creatine_doubtful",
            say("The largest singlet, at 3.0 ppm, is counted as creatine, but {0:.0f} % of creatine's peak at "
                "3.9 ppm is missing. All ratios may be too low.",
                100 * amountOf(result, "-CrCH2") / creatine),
            say("Look for another signal at 3.0 ppm. If the water suppression reaches 3.9 ppm, the ratios stand."));
    // Lipid has a line at 0.9 ppm too, but a far taller one at 1.3 ppm.
    const double macromolecules = amountOf(result, "MM09");
    if (std::max({naa, creatine, choline}) < kNulledShare * macromolecules && standsOut(result, "MM09") &&
        !(amountOf(result, "Lip13a") + amountOf(result, "Lip13b") > macromolecules))
        result.distrust("looks_nulled",
                        say("The macromolecules dwarf the metabolites, as in a metabolite-nulled scan."),
                        say("Open it in Macromolecules, or use 'mm'."));
}

}  // namespace residua
