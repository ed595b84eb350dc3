#include "core/solve/quantity_titles.h"

#include <map>

#include "core/base/message.h"
#include "core/base/text.h"

namespace residua {

std::string titleOfQuantity(const Row& row) {
    static const std::map<std::string, std::string> titles{
        {"amplitude", say("Amplitude")},
        {"multiplet_amplitude", say("Multiplet")},
        {"ppm", say("Shift")},
        {"ppm_offset", say("Offset")},
        {"offset", say("Offset")},
        {"from_ppm", say("From")},
        {"to_ppm", say("To")},
        {"linewidth_hz", say("Width")},
        {"linewidth_hz_ratio", say("Ratio of widths")},
        {"linewidth_hz_offset", say("Difference of widths")},
        {"amplitude_ratio", say("Ratio of amplitudes")},
        {"phase_deg_offset", say("Difference of phases")},
        {"phase_deg", say("Phase")},
        {"shape", say("Shape")},
        {"j_hz", "J"},
        {"ph", "pH"},
        {"begin_ms", say("Begin time")},
        {"ratio", say("Ratio")},
        {"ratio_grey", say("Ratio in grey matter")},
        {"ratio_white", say("Ratio in white matter")},
        {"concentration_grey", say("In grey matter")},
        {"concentration_white", say("In white matter")},
        {"concentration_alpha", say("Alpha-corrected")},

        {"grey_share", say("Grey matter")},
        {"white_share", say("White matter")},
        {"csf_share", say("CSF")},
        {"free_parameters", say("Free parameters")},
        {"aic", "AIC"},
        {"data_points", say("Data points")},
        {"spectra", say("Spectra")},
        {"value", say("Value")},
        {"drift_hz", say("Drift")},
        {"broadening_hz", say("Broadening")},
        {"gauss_hz", say("Gaussian width")},
        {"efficiency", say("Inversion efficiency")},
        {"chain_length", say("Chain length")},
        {"pdff_percent", say("Fat fraction")},
        {"sfa_percent", "SFA"},
        {"mufa_percent", "MUFA"},
        {"pufa_percent", "PUFA"},
        {"t1_ms", "T1"},
        {"t2_ms", "T2"},
        {"ratio_to_water", say("To water")},
        {"ratio_to_creatine", say("To creatine")},
        {"rank", say("Rank")},
        {"concentration_by_creatine", say("By creatine")},
        {"angle_deg", say("Fibre angle")},
        {"spread_deg", say("Its spread")},
        {"free_mg_mm", say("Free Mg²⁺")},
        {"low_95", say("95 % from")},
        {"high_95", say("95 % to")},
        {"hedges_g", say("Effect size")},
        {"p", "p"},
        {"p_holm", "p (Holm)"},
        {"q_fdr", "q (FDR)"},
        {"difference", say("Difference")},
        {"scans", say("Scans")},
        {"voxels", say("Voxels")},
        {"sampled_percent", say("K-space sampled")},
        {"virtual_coils", say("Virtual coils")},
        {"lipid_rank", say("Lipid rank")},
        {"restored_voxels", say("Restored voxels")},
        {"disagreeing_voxels", say("Disagreeing voxels")},
        {"contrast_kept_percent", say("Contrast kept")},
        {"naa_in_lipid_space_percent", say("NAA in the lipid space")},
        {"iterations", say("Iterations")},
        {"nrmse", "NRMSE"},
        {"naa_error_percent", say("Error of the NAA map")},
        {"water_linewidth_hz", say("Width of water")},
        {"bias", say("Bias")},
        {"scatter", say("Scatter")},
        {"mean_crlb", say("Reported CRLB")},
        {"mean_sd", say("Reported SD")},
        {"left_percent", say("Left")},
        {"roughness", say("Roughness")},
        {"mean_a", say("Mean A")},
        {"mean_b", say("Mean B")},
        {"difference_percent", say("B − A")},
        {"p_paired_t", say("p, paired t")},
        {"p_mann_whitney", say("p, Mann-Whitney")},
        {"test_retest_percent", say("Test-retest")},
        {"concentration", say("Concentration")},
        {"molality", say("Molality")},
        {"subtraction_percent", say("Subtraction artefact")},
        {"lcmodel_ratio", say("LCModel's ratio")},
        {"lcmodel_concentration", say("LCModel's concentration")},
        {"snr", say("SNR")},
        {"shift_ppm", say("Shift")},
        {"delay_ms", say("Delay")},
        {"baseline_per_ppm", say("Baseline per ppm")},
        {"residual_to_noise", say("Residual / noise")}};

    const auto found = titles.find(row.quantity);
    const std::string title = row.quantity.ends_with("_scatter") ? say("Scatter")
                              : found == titles.end()            ? row.quantity
                                                                 : found->second;
    return row.unit.empty() || row.unit == "a.u." ? title : title + " (" + row.unit + ")";
}

std::string listOfParameters(std::vector<std::string> names) {
    for (std::string& name : names) {
        std::vector<std::string> titles;
        for (auto gap = name.rfind(' '); gap != std::string::npos; gap = name.rfind(' ')) {
            const std::string key = name.substr(gap + 1);
            const std::string title = titleOfQuantity({"", key});
            if (title == key) break;
            titles.insert(titles.begin(), title);
            name.resize(gap);
        }
        name = titles.empty() ? titleOfQuantity({"", name}) : name + " (" + join(titles) + ")";
    }
    return join(names);
}

}  // namespace residua
