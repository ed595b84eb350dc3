#include "core/metabolites/learning.h"

#include "core/algebra/linear_algebra.h"
#include "core/base/text.h"
#include "core/metabolites/fitter.h"

namespace residua {
namespace {

/// Newton steps. The values are nearly linear in the data, so later ones change no amount.
constexpr int kLearningRounds = 4;

struct Teacher {
    const TeachingScan* scan;
    double shift_ppm;
};

CombinationSetup setupOf(const TeachingScan& scan, std::vector<LearntModel> learnt, const Job& job) {
    MetaboliteSettings settings = scan.settings;
    settings.learnt = std::move(learnt);
    return {scan.data.acquisition, scan.data.size(), std::move(settings), job.silent()};
}

/// A recipe stays short, and the order of the scans, which changes only the rounding, does not show.
double toDigits(double value, int digits) {
    return parseNumber(fmt::format("{:.{}g}", value, digits)).value_or(0);
}

LearntModel learnModel(const std::string& protocol, const std::vector<Teacher>& teachers, const Job& job) {
    const std::vector<Learnable> priors = setupOf(*teachers[0].scan, {}, job).priors().learnable();
    const Index count = std::ssize(priors);
    LearntModel model{protocol, static_cast<int>(teachers.size())};
    // The offsets from the priors' means are in units of the held SDs.
    VectorXd offsets = VectorXd::Zero(count);
    VectorXd own(count);
    VectorXd shared(count);
    for (Index k = 0; const Learnable& one : priors) {
        model.values.push_back({one.name, one.quantity, one.mean});
        own[k] = square(one.sd / one.heldSd());
        shared[k++] = one.shared_sd / one.heldSd();
    }
    const MatrixXd precision = gram(inverseCholesky(MatrixXd(own.asDiagonal()) + shared * shared.transpose()));

    std::vector<Lesson> lessons(teachers.size());
    MatrixXd covariance;
    for (int round = 0; round < kLearningRounds; ++round) {
        parallelFor(
            teachers.size(),
            [&](std::size_t k) {
                const auto& [scan, shift_ppm] = teachers[k];
                lessons[k] = SpectrumFit(setupOf(*scan, {model}, job), scan->data,
                                         {.shift_ppm = shift_ppm, .reach_ppm = 0.1}, job.silent())
                                 .teach();
            },
            job.part(real(round) / kLearningRounds, real(round + 1) / kLearningRounds));
        Quadratic all{precision, -precision * offsets};
        for (const auto& lesson : lessons) {
            all.h += lesson.information;
            all.g += lesson.slope;
        }
        covariance = gram(inverseCholesky(all.h));
        offsets += covariance * all.g;
        for (Index k = 0; k < count; ++k)
            model.values[k].value = toDigits(priors[k].mean + offsets[k] * priors[k].heldSd(), 5);
    }
    const MatrixXd root = covariance * inverseCholesky(covariance).transpose();
    for (Index k = 0; k < count; ++k) {
        for (Index error = 0; error <= k; ++error)
            model.values[k].errors.push_back(toDigits(std::round(100 * root(k, error)) / 100 * priors[k].heldSd(), 2));
    }
    for (std::size_t part = 0; part < lessons[0].baseline.size(); ++part) {
        std::vector<double> variances;
        for (const auto& lesson : lessons) variances.push_back(lesson.baseline[part]);
        model.baseline.push_back(toDigits(median(variances), 3));
    }
    return model;
}

}  // namespace

std::vector<LearntModel> learnModels(std::vector<TeachingScan> scans, const Job& job) {
    std::vector<std::pair<std::string, Teacher>> trusted(scans.size());
    parallelFor(
        scans.size(),
        [&](std::size_t k) {
            try {
                const MetaboliteFitter fitter(setupOf(scans[k], {}, job));
                const FitResult fit = fitter.fit(scans[k].data, nullptr, {.components = false}, job.silent());
                if (fit.trustworthy && !fitter.setup().priors().learnable().empty())
                    trusted[k] = {fitter.setup().protocol(), {&scans[k], fit.overall("shift_ppm")}};
            } catch (const Error&) {
                // It fails again when it is analysed, and is reported then.
            }
        },
        job.part(0, 1.0 / (kLearningRounds + 1)));
    std::map<std::string, std::vector<Teacher>> protocols;
    for (const auto& [protocol, teacher] : trusted) {
        if (!protocol.empty()) protocols[protocol].push_back(teacher);
    }
    std::vector<LearntModel> models;
    for (const auto& [protocol, teachers] : protocols) {
        if (teachers.size() >= kFewestTeachingScans)
            models.push_back(learnModel(protocol, teachers, job.part(1.0 / (kLearningRounds + 1), 1)));
    }
    return models;
}

}  // namespace residua
