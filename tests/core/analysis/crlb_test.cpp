#include "core/analysis/analysis.h"
#include "core/examples/examples.h"
#include "tests/support/support.h"

namespace residua {

struct CrlbCase {
    const char* example;
    double added_noise;  ///< Times the example's own.
    int draws;
};

void PrintTo(const CrlbCase& one, std::ostream* out) {
    *out << one.example;
}

/// A method joins by being listed below.
class EveryCrlb : public ::testing::TestWithParam<CrlbCase> {};

namespace {

Signals withNoise(Signals signals, double sd, unsigned seed) {
    std::mt19937 random(seed);
    auto data = std::make_shared<Dataset>(*signals.data);
    data->samples.reshaped() += whiteNoise(data->samples.size(), sd, random).cast<std::complex<float>>();
    signals.data = data;
    return signals;
}

}  // namespace

TEST_P(EveryCrlb, IsTheScatterUnderNoiseAndFallsWithIt) {
    const auto [example, added_noise, draws] = GetParam();
    const Scan scan = makeExample(example).scans.at(0);
    const Signals prepared = prepare(scan.raw, scan.recipe);
    const FitResult clean = analyse(prepared, scan.recipe, 0);
    const double noise_sd = estimateNoise(prepared.data->fid(0).samples).sd;
    std::vector<FitResult> refits(draws);
    parallelFor(refits.size(), [&](std::size_t k) {
        refits[k] = analyse(withNoise(prepared, GetParam().added_noise * noise_sd, k + 1), scan.recipe, 0);
    });

    std::vector<double> over_scatter;
    std::vector<double> falls;
    for (const Row& row : clean.rows) {
        if (row.sd) {
            EXPECT_NEAR(row.budget.total(), *row.sd, 1e-6 * *row.sd) << row.name << " " << row.quantity;
        }
        // A value within a few CRLBs of its bound at zero scatters less than a free one.
        const double crlb = row.crlb().value_or(kInfinity);
        if (row.quantity != "amplitude" || std::abs(row.value) < 3 * added_noise * crlb) continue;
        ArrayXd values(draws);
        ArrayXd crlbs(draws);
        for (Index k = 0; const FitResult& refit : refits) {
            const Row& again = refit.at(row.name, row.quantity);
            values[k] = again.value;
            crlbs[k++] = again.crlb().value_or(kNaN);
        }
        // The example's own noise is the same in every draw.
        const double scatter =
            std::sqrt((values - values.mean()).square().sum() / (draws - 1)) * std::hypot(1, 1 / added_noise);
        over_scatter.push_back(crlbs.mean() / scatter);
        falls.push_back(crlb / crlbs.mean());
    }
    ASSERT_FALSE(over_scatter.empty());
    // Three standard errors of one scatter, and a tenth for what is not linear.
    EXPECT_NEAR(median(over_scatter), 1, 3 / std::sqrt(2 * draws) + 0.1);
    EXPECT_LT(median(falls), 1.5 / std::hypot(1, added_noise));
}

INSTANTIATE_TEST_SUITE_P(Examples, EveryCrlb,
                         ::testing::Values(CrlbCase{"peaks", 2, 100}, CrlbCase{"metabolites", 2, 100},
                                           CrlbCase{"macromolecules", 1, 100}, CrlbCase{"lipids", 2, 100},
                                           CrlbCase{"lipids-muscle", 1, 100}, CrlbCase{"edited", 2, 60}),
                         [](const auto& info) { return std::to_string(info.index); });

}  // namespace residua
