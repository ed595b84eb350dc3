#include "core/dynamic/spectral_model.h"
#include "core/laws/laws.h"
#include "core/peaks/amares.h"
#include "core/peaks/editing.h"
#include "core/signal/line_shape.h"

namespace residua {
namespace {

/// The residual is shown this many line widths beyond the peaks.
constexpr double kShownWidths = 6;

/// The peaks, and a fixed background times the last parameter.
class PeaksOnBackground : public Model {
public:
    PeaksOnBackground(const Fid& data, const PeakSettings& settings, const VectorXcd& background)
        : peaks_(data, settings), background_(asReal(peaks_.window()(background))) {}

    void prepare(const VectorXd& values) override { peaks_.prepare(values); }
    [[nodiscard]] VectorXd residual(const VectorXd& values) const override {
        return peaks_.residual(values) - values[values.size() - 1] * background_;
    }
    [[nodiscard]] MatrixXd derivatives(const VectorXd& values, const std::vector<Terms>& directions) const override {
        MatrixXd jacobian = peaks_.derivatives(values, directions);
        for (Index k = 0; k < jacobian.cols(); ++k) {
            for (const Term& term : directions[k]) {
                if (term.parameter == values.size() - 1) jacobian.col(k) += term.weight * background_;
            }
        }
        return jacobian;
    }

private:
    PeakModel peaks_;
    VectorXd background_;
};

class ModelOfPeaks : public SpectralModel {
public:
    ModelOfPeaks(const Experiment& experiment, PeakSettings settings, const Job& job)
        : experiment_(experiment), settings_(std::move(settings)) {
        const Fid& mean = experiment.mean;
        if (settings_.weight_points > 0)
            throw Error(say("A law cannot weight the first points. Skip them, or model the background."));
        FitResult fit = fitPeaks(mean, settings_, job);
        if (const Row* moved = fit.find(kOverall, "shift_ppm")) axis_shift_ppm_ = moved->value;
        const Acquisition acquisition = dataOf(0).acquisition;
        adoptValues(settings_, fittedValues(fit, settings_, acquisition), acquisition);
        background_ = fit.curves.baseline.size() > 0 ? fit.curves.baseline : VectorXcd::Zero(mean.size());
        parameters = peakParameters(settings_, acquisition);
        penalties = peakPenalties(settings_, mean, parameters);
        const double noise_sd = noiseOrRounding(mean.samples);
        for (Penalty& penalty : penalties) {
            penalty.target /= noise_sd;
            for (Term& term : penalty.terms) term.weight /= noise_sd;
        }
        const Index scale = add(parameters, {.name = "background", .value = 1, .fixed = background_.isZero(0)});
        if (!parameters[scale].fixed) own.push_back(scale);
        penalties.push_back(prior(scale, 1, 1 / std::sqrt(real(experiment.size())), 1, Cause::baseline));
        describePeaks(fit, acquisition);
        // The mean of lines that move has another shape than any of them, so each spectrum is judged instead.
        learnFrom(fit, [](const Finding& finding) {
            return !finding.code.starts_with("residual_") &&
                   std::ranges::count(std::array{"peak_misfit", "on_bound", "undetermined", "no_ph"}, finding.code) ==
                       0;
        });
    }

    [[nodiscard]] std::unique_ptr<Model> modelOf(Index spectrum) const override {
        return std::make_unique<PeaksOnBackground>(dataOf(spectrum), settings_, background_);
    }

    [[nodiscard]] Curves curvesOf(Index spectrum, const VectorXd& values) const override {
        Curves curves = peakCurves(dataOf(spectrum), settings_, {values});
        if (!own.empty()) curves.model += curves.baseline = values[values.size() - 1] * background_;
        curves.fitted_range = settings_.range;
        return turned(std::move(curves), -values[PeakValues::kPhase]);
    }

private:
    [[nodiscard]] Fid dataOf(Index spectrum) const {
        Fid fid = experiment_.spectra[spectrum].fid;
        fid.acquisition.centre_ppm -= axis_shift_ppm_;
        return fid;
    }

    void describePeaks(const FitResult& fit, const Acquisition& acquisition) {
        const PeakValues values = startingValues(settings_, acquisition);
        drifts[1] = {{PeakValues::kPhase, 1}};
        range = {kInfinity, -kInfinity};
        double tallest = -1;
        for (std::size_t k = 0; k < settings_.peaks.size(); ++k) {
            Places at{};
            std::ranges::transform(kLawQuantities, at.begin(),
                                   [&](Quantity quantity) { return PeakValues::index(k, quantity); });
            parts.push_back({settings_.peaks[k].name, {at}});
            drifts[0].push_back({at[1], 1 / acquisition.hzPerPpm()});
            drifts[2].push_back({at[2], 1});
            const double width_hz =
                std::max(values(k, Quantity::width), acquisition.bandwidthHz() / real(background_.size()));
            if (const double height = std::abs(values(k, Quantity::amplitude)) / width_hz; height > tallest)
                std::tie(tallest, linewidth_hz) = std::pair(height, width_hz);
            range = {std::min(range.low_ppm, values(k, Quantity::ppm)),
                     std::max(range.high_ppm, values(k, Quantity::ppm))};
            if (const double sd = fit.at(settings_.peaks[k].name, "amplitude").budget.sd(Cause::baseline); sd > 0)
                errors.push_back({{{at[0], sd}}, 0, Cause::baseline});
        }
        most_narrowing_hz = linewidth_hz / 2;
        const double margin_ppm = kShownWidths * linewidth_hz / acquisition.mhz;
        range = settings_.range.value_or(PpmRange{range.low_ppm - margin_ppm, range.high_ppm + margin_ppm});
    }

    const Experiment& experiment_;
    PeakSettings settings_;
    double axis_shift_ppm_ = 0;
    VectorXcd background_;
};

}  // namespace

std::unique_ptr<SpectralModel> modelOfPeaks(const Experiment& experiment, const PeakSettings& settings,
                                            const Job& job) {
    return std::make_unique<ModelOfPeaks>(experiment, settings, job);
}

}  // namespace residua
