#pragma once

#include <functional>
#include <span>

#include "core/series/settings.h"
#include "core/signal/narrow_band.h"
#include "core/solve/model.h"

namespace residua {

/// One term of the model: amplitude * weight(T1, T2; spectrum) * area(TE) * FT[signal(TE) exp(-t / T2) shape(t)].
struct SeriesTerm {
    std::string name;
    Index amplitude = 0, t1 = 0, t2 = 0;  ///< Its parameters.
    std::vector<VectorXcd> fids{};        ///< On the band's grid: one for each echo time, or one for all.
    std::vector<double> areas{};          ///< One for each echo time, or none.
    bool background = false;              ///< It keeps its own shape, and takes only the common shift and phase.
};

struct SeriesSpectrum {
    Index column = 0;  ///< In the dataset.
    SeriesRow row;
    std::size_t echo = 0;
    double noise_sd = 1;
    VectorXcd values;  ///< The band's bins.
};

/// Interrelated spectra (Hoefemann et al., 2020). Each spectrum's rows are divided by its noise and lose their mean, so
/// that a distorted first point does no harm. A term is transformed once for each echo time, not for each spectrum.
class SeriesModel : public Model {
public:
    enum Common : Index { kPhase, kShiftHz, kLorentzHz, kGaussSquared, kEfficiency, kFirstOwn };

    /// All must outlive the model, which sees later changes to them at its next prepare().
    SeriesModel(const NarrowBand& band, const std::vector<SeriesTerm>& terms,
                const std::vector<SeriesSpectrum>& spectra)
        : band_(band), terms_(terms), spectra_(spectra) {}

    void prepare(const VectorXd& values) override;
    [[nodiscard]] VectorXd residual(const VectorXd& values) const override;
    [[nodiscard]] MatrixXd derivatives(const VectorXd& values, const std::vector<Terms>& directions) const override;

    /// Summed over a few spectra at a time, so that memory does not grow with the series.
    [[nodiscard]] Quadratic normalEquations(const VectorXd& values, const std::vector<Terms>& directions,
                                            const VectorXd& residual) const override;

    [[nodiscard]] Information information(const VectorXd& values, const std::vector<Terms>& directions) const override;

    /// The model of one spectrum in the band, from the terms that `wanted` accepts.
    [[nodiscard]] VectorXcd spectrum(const VectorXd& values, const SeriesSpectrum& spectrum,
                                     const std::function<bool(const SeriesTerm&)>& wanted = {}) const;

private:
    /// For each term and echo time, the transform of the signal times t^power.
    using Transforms = std::vector<std::vector<VectorXcd>>;
    [[nodiscard]] Transforms transforms(int power) const;
    /// For powers 1 and 2, or nothing if the directions move only amplitudes.
    [[nodiscard]] std::array<Transforms, 2> timedTransforms(const std::vector<Terms>& directions) const;
    [[nodiscard]] MatrixXd derivativesOf(std::span<const SeriesSpectrum> spectra, const VectorXd& values,
                                         const std::vector<Terms>& directions,
                                         const std::array<Transforms, 2>& timed) const;
    [[nodiscard]] RelaxationWeight weightOf(const VectorXd& values, const SeriesTerm& term,
                                            const SeriesSpectrum& spectrum) const;

    const NarrowBand& band_;
    const std::vector<SeriesTerm>& terms_;
    const std::vector<SeriesSpectrum>& spectra_;
    std::vector<VectorXcd> envelopes_;
    Transforms plain_;
};

}  // namespace residua
