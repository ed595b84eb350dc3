#pragma once

#include <map>

#include "core/data/dataset.h"
#include "core/metabolites/settings.h"
#include "core/peaks/prior_knowledge.h"
#include "core/spin/simulate.h"

namespace residua {

/// How one spectrum of a series was acquired.
struct SeriesRow {
    std::optional<double> te_ms{}, ti_ms{}, tr_ms{};  ///< No TI means no inversion; no TR, full recovery.
    std::optional<double> averages{};
    bool used = true;

    bool operator==(const SeriesRow&) const = default;
};

/// Patterns that share their relaxation times. A time may be linked to another group's, to share only that one.
struct RelaxationGroup {
    std::string name;
    std::vector<std::string> patterns{};  ///< Such as "Glu" and "Cr_CH3".
    Constraint t1_ms = Constraint::between(1400, 625, 3000);
    Constraint t2_ms = Constraint::between(170, 60, 400);

    bool operator==(const RelaxationGroup&) const = default;
};

/// Where the lines of the background lie, evenly spaced; by default as in the paper.
struct BackgroundGrid {
    double low_ppm = 0.784, high_ppm = 4.108;
    int lines = 64;

    [[nodiscard]] double stepPpm() const { return (high_ppm - low_ppm) / (lines - 1); }
    [[nodiscard]] double ppmOf(double line) const { return low_ppm + line * stepPpm(); }
    bool operator==(const BackgroundGrid&) const = default;
};
inline constexpr int kFewestBackgroundLines = 3, kMostBackgroundLines = 200;

/// What one group of the background has in place of the common settings.
struct BackgroundGroup {
    std::optional<Constraint> t1_ms{}, t2_ms{};
    bool used = true;
    bool operator==(const BackgroundGroup&) const = default;
};

/// A macromolecule background. Areas are those at TE 0, so at any TE a line is its area times exp(-TE / T2).
struct BackgroundTable {
    std::string name;
    std::vector<int> starts{};  ///< The first line of each group.
    std::vector<double> t1_ms{}, t2_ms{};
    std::vector<double> areas{};
    std::vector<double> echoes_ms{};  ///< Rising; those at which the areas were fitted one by one.
    std::vector<std::vector<double>> echo_areas{};
    double gauss_hz = 5;
    std::optional<double> mhz{};  ///< At which it was measured.
    double shift_ppm = 0;         ///< Of all lines.
    BackgroundGrid grid{};

    /// Linear between the echoes; beyond the last, the mono-exponential areas.
    [[nodiscard]] std::vector<double> areasAt(double te_ms) const;
    bool operator==(const BackgroundTable&) const = default;
};

/// `a` and `b` free each line's area at each TE, from all spectra of that TE or from the metabolite-nulled one.
enum class BackgroundModel { none, mono, a, b, given };

enum class SeriesAlignment { none, along_te, each };

/// The groups of the paper's restriction levels 1, 2 and 3.
[[nodiscard]] std::vector<RelaxationGroup> restrictionLevel(int level);

struct SeriesSettings {
    std::vector<SeriesRow> rows{};  ///< If empty, the header's.
    Sequence sequence{};
    bool sequence_from_scan = true;  ///< Whether the scan's description decides its kind and TM.
    std::vector<BasisPtr> bases{};   ///< One for each echo time, in place of simulated ones.
    std::vector<Metabolite> own{};
    std::vector<RelaxationGroup> groups = restrictionLevel(3);
    std::map<std::string, Constraint> ratios{};  ///< Concentrations that are linked to another metabolite's.
    BackgroundModel background = BackgroundModel::mono;
    std::vector<int> background_starts{};              ///< If empty, from the pre-fit.
    std::vector<BackgroundGroup> background_groups{};  ///< For the first of those, or none.
    BackgroundGrid grid{};
    BackgroundTable given{};
    Constraint background_t1_ms = Constraint::between(250, 50, 400);
    Constraint background_t2_ms = Constraint::between(20, 5, 35);
    std::optional<double> background_gauss_hz{};  ///< By default 5 Hz at 3 T, in proportion to the field.
    double adapt_below_ms = 65;                   ///< Methods A and B leave longer echoes mono-exponential.
    std::string law{};                            ///< What it does not say is as in publishedLaw().
    SeriesAlignment alignment = SeriesAlignment::each;
    bool fit_efficiency = false;
    bool fit_lorentzian = true;
    bool free_shape = true;     ///< Where a Voigt shape leaves more than noise.
    bool free_baseline = true;  ///< Likewise an adaptive baseline, in place of a constant.
    bool ratio_priors = false;
    bool typical_pulses = true;  ///< In place of ideal ones, if the data come from a scanner.
    PpmRange range{0.3, 4.2};
    double tcr_mm = 8.1;
    bool scale_to_water = true;  ///< In place of that, if there is a water reference.
    WaterScaling water{};

    bool operator==(const SeriesSettings&) const = default;
};

/// Every pattern of these metabolites, named as in a basis with separate sub-patterns.
[[nodiscard]] std::vector<std::string> patternsOf(const Metabolite& metabolite);

/// The published background of grey matter at 3 T.
[[nodiscard]] BackgroundTable publishedBackground();

/// Throws Error unless the table's parts agree in size.
void validate(const BackgroundTable& table);

/// The background as a spectrum, fully recovered, at any echo time.
[[nodiscard]] VectorXcd backgroundSignal(const BackgroundTable& table, double te_ms, const Acquisition& acquisition,
                                         Index points);

/// Likewise, on the grid of a series.
[[nodiscard]] Fid backgroundFid(const BackgroundTable& table, double te_ms, const Dataset& like);

/// The settings with this background held, but for one scale for each of its groups.
[[nodiscard]] SeriesSettings withGivenBackground(SeriesSettings settings, BackgroundTable table);

/// A table with the column te_ms and, if they apply, ti_ms, tr_ms and averages. Pasted text may lack the headings.
[[nodiscard]] std::vector<SeriesRow> parseSeriesTable(std::string_view text, bool headings_optional = false,
                                                      std::vector<std::string>* remarks = nullptr);

[[nodiscard]] SeriesRow rowFromHeader(const Acquisition& acquisition);

/// The paper's law, in the language of core/laws/laws.h. Its variables are TE, TI, TR, `inverted`, a pattern's
/// `amount`, and the `efficiency` of the inversion; `t1_ms` and `t2_ms` are a group's.
[[nodiscard]] std::string publishedLaw();

/// The share of full magnetisation that this law gives after a perfect inversion.
[[nodiscard]] double relaxationWeight(const SeriesRow& row, double t1_ms, double t2_ms);

/// Cuts a group of the background in the middle, or joins it with the next. The settings must have their groups'
/// starts.
void splitBackgroundGroup(SeriesSettings& settings, std::size_t group);
void mergeBackgroundGroups(SeriesSettings& settings, std::size_t first);

}  // namespace residua
