#include "core/dynamic/spectral_model.h"
#include "core/metabolites/amounts.h"
#include "core/metabolites/protocol/header_basis.h"
#include "core/metabolites/protocol/scan_fitter.h"

namespace residua {
namespace {

/// After the ingredients come the columns of the baseline that all spectra share, as components with no width.
class ModelOfBasis : public SpectralModel {
public:
    using M = CombinationModel;

    ModelOfBasis(const Experiment& experiment, FitResult fit, const Job& job)
        : experiment_(experiment),
          setup_(experiment.mean.acquisition, experiment.mean.size(),
                 std::any_cast<ScanProtocol::Resolved>(fit.details).settings, job),
          shift_ppm_(fit.overall("shift_ppm")),
          baseline_(VectorXd::Ones(bins().size()).normalized(), 1e10 * MatrixXd::Identity(2, 2)) {
        combination = true;
        range = {bins().ppm.minCoeff(), bins().ppm.maxCoeff()};
        linewidth_hz = fit.overall("linewidth_hz");
        most_narrowing_hz = linewidth_hz / 2;
        units = {1, setup_.acquisition.hzPerPpm(), 1, 1};
        drifts = {Terms{{M::kShiftHz, 1}}, Terms{{M::kPhase, 1}}, Terms{{M::kLorentzHz, 1}}};
        M any(setup_.band, setup_.reduced, {});
        Problem problem{any, setup_.priors().parameters(0)};
        VectorXd values = fit.values.head(std::ssize(problem.parameters));
        values[M::kShiftHz] = 0;
        const bool feet = values[M::kFirstFoot] > 0 || values[M::kFirstFoot + 2] > 0;
        // A misfit that all spectra share does not average out, so the priors weigh as they did in the mean.
        setup_.priors().release(problem, values, std::max(1.0, fit.overall("residual_to_noise")), linewidth_hz, feet);
        std::tie(parameters, penalties) = std::pair(problem.parameters, problem.penalties);
        any.prepare(values);
        shareBaseline(fit, any.phases());
        describeEntries(fit);
        learnFrom(fit, [](const Finding& /*finding*/) { return true; });
        simulateEchoes(job);
    }

    [[nodiscard]] std::unique_ptr<Model> modelOf(Index spectrum) const override { return combinationOf(spectrum); }

    /// What the unknown pulses do to a coupled metabolite grows with the echo time, and so passes for relaxation.
    [[nodiscard]] Terms termsOf(const Penalty& error, Index spectrum, const VectorXd& values) const override {
        if (error.cause != Cause::pulses) return error.terms;
        Terms terms;
        for (Index k = 0; const double spread : echoOf(spectrum).spreads) {
            const Index amplitude = M::index(k++, M::kAmplitude);
            terms.push_back({amplitude, spread * values[amplitude]});
        }
        return terms;
    }

    [[nodiscard]] Curves curvesOf(Index spectrum, const VectorXd& values) const override {
        const auto model = combinationOf(spectrum);
        model->prepare(values);
        return turned(curvesInBins(dataOf(spectrum), *model, bins(), setup_.ingredients, values), -values[M::kPhase]);
    }

    double chooseBaseline(const MatrixXd& values, Index typical, const std::vector<Terms>& directions) override {
        if (!setup_.adaptive) return 2 * baseline_.freedom();
        const Index count = std::ssize(directions);
        Linearised fit{
            {}, MatrixXd(2 * bins().size(), values.cols()), {MatrixXd::Zero(count, count), VectorXd::Zero(count)}};
        parallelFor(experiment_.spectra.size(), [&](std::size_t spectrum) {
            const auto k = static_cast<Index>(spectrum);
            const auto model = combinationOf(k);
            model->prepare(values.col(k));
            const double noise_sd = experiment_.spectra[spectrum].noise_sd;
            fit.residual.col(k) = stacked(model->data() - model->withoutBaseline(values.col(k))) / noise_sd;
            if (k == typical) fit.jacobian = model->plainDerivatives(values.col(k), directions) / noise_sd;
        });
        baseline_ = setup_.adaptive->likeliest(fit, 1, variances_);
        return 2 * baseline_.freedom();
    }

private:
    /// The ingredients at one echo time.
    struct Echo {
        std::vector<VectorXcd> signals;
        std::vector<double> spreads;
    };

    [[nodiscard]] const Echo& echoOf(Index spectrum) const {
        return echoes_.at(experiment_.spectra[spectrum].fid.acquisition.echo_s);
    }
    [[nodiscard]] const Bins& bins() const { return setup_.band.bins(); }
    [[nodiscard]] Fid dataOf(Index spectrum) const { return shifted(experiment_.spectra[spectrum].fid, -shift_ppm_); }

    [[nodiscard]] std::unique_ptr<M> combinationOf(Index spectrum) const {
        std::vector<const VectorXcd*> lines = addressesOf(echoOf(spectrum).signals);
        for (const VectorXcd& column : shared_baseline_) lines.push_back(&column);
        auto model =
            std::make_unique<M>(setup_.band, lines, std::ssize(setup_.reduced), bins().of(dataOf(spectrum).samples));
        model->setShapeScale(linewidth_hz);
        model->setRough(experiment_.spectra[spectrum].noise_sd >
                        kRoughNoiseShare * model->data().cwiseAbs().maxCoeff());
        model->setBaseline(baseline_);
        return model;
    }

    /// With the freedom that the fit of the mean chose.
    void shareBaseline(const FitResult& fit, const VectorXcd& phases) {
        const Smoother chosen =
            setup_.adaptive ? setup_.adaptive->with({fit.values.begin() + std::ssize(parameters), fit.values.end()})
                            : setup_.dry_baseline.withFlexibility(fit.overall("baseline_per_ppm"));
        const MatrixXd roots = chosen.roots() * fit.noise_sd * std::max(1.0, fit.overall("residual_to_noise"));
        for (const auto& root : roots.colwise()) {
            shared_baseline_.push_back(
                setup_.band.reduce(bins().signal(unstacked(root).cwiseProduct(phases.conjugate()))));
            penalties.push_back(prior(add(parameters, {.name = "baseline"}), 0, 1, 1, Cause::baseline));
            parameters.resize(parameters.size() + M::kOwnCount - 1, {.fixed = true});
        }
    }

    void describeEntries(const FitResult& fit) {
        const Ingredients& ingredients = setup_.ingredients;
        std::vector<bool> has_error(ingredients.list.size());
        for (const Amount& amount : amountsOf(ingredients)) {
            if (std::ranges::count(parts, amount.name, &Part::name) > 0) continue;
            Part& part =
                parts.emplace_back(Part{amount.name, {}, amount.sum, !ingredients.list[amount.members[0]].metabolite});
            const Row& row = fit.at(amount.name, "amplitude");
            Penalty error{.cause = Cause::macromolecules};
            for (const Index k : amount.members) {
                const Index amplitude = M::index(k, M::kAmplitude);
                part.members.push_back(
                    {amplitude, M::index(k, M::kOwnShiftHz), M::index(k, M::kDampingHz), M::index(k, M::kOwnPhase)});
                if (!has_error[k] && !part.broad && ingredients.simulates_macromolecules &&
                    parameters[amplitude].value > 0)
                    error.terms.push_back(
                        {amplitude, row.budget.sd(Cause::macromolecules) * parameters[amplitude].value / row.value});
                has_error[k] = true;
            }
            if (!error.terms.empty()) errors.push_back(std::move(error));
        }
    }

    void simulateEchoes(const Job& job) {
        Echo of_the_mean{setup_.reduced, {}};
        for (const Ingredient& one : setup_.ingredients.list) of_the_mean.spreads.push_back(one.spread);
        errors.push_back({.cause = Cause::pulses});
        for (const Experiment::Spectrum& one : experiment_.spectra) {
            const std::optional<double> echo_s = one.fid.acquisition.echo_s;
            const auto [place, fresh] = echoes_.try_emplace(echo_s, of_the_mean);
            if (!fresh || echo_s == experiment_.mean.acquisition.echo_s) continue;
            if (setup_.settings.basis) {
                if (!of_mean.has("basis_for_one_echo"))
                    of_mean.check("basis_for_one_echo",
                                  say("The echo times differ, but one basis serves all, so the decay of coupled "
                                      "metabolites is wrong."),
                                  say("Let the bases be simulated, or use only the singlets."));
                continue;
            }
            MetaboliteSettings settings = setup_.settings;
            settings.echo_ms = 1e3 * echo_s.value_or(0);
            const Ingredients own_list =
                ingredientsFor(withOverrides(one.fid.acquisition, settings), one.fid.size(), settings, job.silent());
            auto& [signals, spreads] = place->second;
            for (std::size_t k = 0; k < signals.size(); ++k) {
                const auto same = std::ranges::find(own_list.list, setup_.ingredients.list[k].name, &Ingredient::name);
                if (same != own_list.list.end())
                    std::tie(signals[k], spreads[k]) = std::pair(setup_.band.reduce(same->samples), same->spread);
            }
        }
    }

    const Experiment& experiment_;
    CombinationSetup setup_;
    double shift_ppm_;
    std::map<std::optional<double>, Echo> echoes_;
    std::vector<VectorXcd> shared_baseline_;
    Smoother baseline_;  ///< Each spectrum's own.
    std::vector<double> variances_;
};

}  // namespace

std::unique_ptr<SpectralModel> modelOfBasis(const Experiment& experiment, const MetaboliteSettings& settings,
                                            const Dataset& like, const ScanCorrections& told, const Job& job) {
    const ScanFitter fitter({std::make_shared<Dataset>(like.derived(experiment.mean))}, 0, settings, told, job);
    return std::make_unique<ModelOfBasis>(experiment, fitter.fit(experiment.mean, nullptr, {.components = false}, job),
                                          job);
}

}  // namespace residua
