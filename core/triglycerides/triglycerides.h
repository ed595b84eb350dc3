#pragma once

#include "core/solve/covariance.h"
#include "core/triglycerides/fat_lines.h"
#include "core/triglycerides/fat_model.h"

namespace residua {

/// The fatty-acid composition of a lipid spectrum. Rows under "TG": `ndb`, `nmidb`, `chain_length`, `pdff_percent`
/// (fat's share of the protons), and `sfa_percent`, `mufa_percent` and `pufa_percent`. Throws Error if there is no fat.
[[nodiscard]] FitResult fitTriglycerides(const Fid& data, const TriglycerideSettings& settings, const Job& job = {});

/// The model of an earlier joint or stepwise fit, with the settings' held values in place of its own.
[[nodiscard]] Curves previewTriglycerides(const Fid& data, const TriglycerideSettings& settings,
                                          const FitResult& earlier);

/// The 32 samples nearest to the echo times of a multi-echo imaging sequence, half a turn of water against fat apart.
[[nodiscard]] std::vector<Index> undersampledPoints(const Fid& data);

/// The offset in ppm and the phase in degrees at which water and typical fat best match the data, and the fat's share.
struct FatStart {
    double shift_ppm, phase_deg, fat_share, width_hz;
};
[[nodiscard]] FatStart locateFat(const Fid& data, const FatTable& table);

/// The composition's rows and its chart.
void addComposition(const Covariance& covariance, const std::array<Estimate, 4>& ndb_nmidb_chain_share,
                    FitResult& result);

/// Throws Error unless the fat stands clear of its own uncertainty.
void requireFat(const Covariance& covariance, const Estimate& fat, double total);

}  // namespace residua
