#pragma once

#include "core/process/steps.h"
#include "core/process/tools/registration.h"
#include "core/scan/corrections.h"
#include "core/series/series_design.h"
#include "core/solve/covariance.h"

namespace residua {

/// Concentrations, T1, T2 and the macromolecule background from one simultaneous fit of all spectra.
///
/// Rows: `concentration` (from the water, or else relative to the assumed tCr) and `amplitude` for metabolites and
/// sums; `t1_ms` and `t2_ms` for the groups, and for the background's, MM1 and so on, with their `amplitude`. The
/// result's `details` is its BackgroundTable.
[[nodiscard]] FitResult fitSeries(const Signals& prepared, const SeriesSettings& settings,
                                  const ScanCorrections& told = {}, const Job& job = {});

/// The fits under each variant of the settings, side by side: a row for each metabolite and group, whose quantities are
/// named after the variants.
[[nodiscard]] FitResult compareSeriesModels(const Signals& prepared, const ScanCorrections& told,
                                            const std::vector<std::pair<std::string, SeriesSettings>>& variants,
                                            const Job& job = {});

/// The three restriction levels, or the three models of the background.
[[nodiscard]] std::vector<std::pair<std::string, SeriesSettings>> seriesVariants(const SeriesSettings& settings,
                                                                                 bool levels);

/// A series fit as it stands; the stages are in series_fit.cpp, and its report in series_report.cpp.
class SeriesFit {
public:
    SeriesFit(const Signals& prepared, const SeriesSettings& settings, const ScanCorrections& told, const Job& job);
    [[nodiscard]] FitResult run();

private:
    struct Spectrum {
        Index column = 0;  ///< In the dataset.
        SeriesRow row;
        std::size_t echo = 0;
        double noise_sd = 1;
        Fid fid;                             ///< As aligned so far,
        double shift_hz = 0, phase_rad = 0;  ///< by taking these out.
    };

    void chooseSequence(const ScanCorrections& told);
    void loadSpectra();
    void placeBackground(double shift_ppm);
    /// Makes `model` that of these spectra, each on a free constant.
    void build(JointModel& model, const std::vector<Spectrum>& spectra) const;
    void useDesign(SeriesDesign design);
    void findStart();
    void preFit();
    void align(const VectorXd& values, bool searching);
    [[nodiscard]] Registration offsetOf(const VectorXd& values, std::size_t spectrum, bool searching) const;
    void adaptBackground();
    void refine(Solution& solution, double tolerance);
    Solution solveAll(double tolerance);
    /// The components of one spectrum, without its baseline.
    [[nodiscard]] VectorXcd spectrumOf(const VectorXd& values, std::size_t spectrum) const;

    [[nodiscard]] FitResult report(const Solution& solution);
    [[nodiscard]] BackgroundTable backgroundOf(const VectorXd& values) const;
    void addAmounts(const Covariance& covariance, FitResult& result) const;
    void addCharts(const VectorXd& values, const MatrixXcd& residuals, FitResult& result) const;

    const Signals& prepared_;
    const Dataset& data_;
    SampleKind sample_;
    std::vector<Finding> findings_;
    SeriesSettings settings_;
    const Job& job_;
    std::vector<SeriesRow> rows_;
    std::vector<int> starts_;
    SeriesDesign design_;
    NarrowBand band_;
    double gauss_hz_, grid_shift_ppm_ = 0;
    std::vector<std::vector<VectorXcd>> patterns_;  ///< On the band's grid, for each echo time.
    std::vector<VectorXcd> lines_;
    std::vector<Spectrum> spectra_;
    JointModel model_;
    std::vector<Penalty> penalties_;
    std::vector<std::string> notes_;
    std::vector<double> adapted_ms_;
};

}  // namespace residua
