#include "core/algebra/linear_algebra.h"
#include "core/imaging/phantom.h"
#include "core/io/nifti/nifti_image.h"
#include "core/io/nifti/nifti_mrs.h"
#include "core/maps/map_products.h"
#include "core/signal/noise.h"
#include "tests/support/support.h"

namespace residua {
namespace {

constexpr PhantomSettings kSmallPhantom{.side = 32, .coils = 6, .points = 256, .bandwidth_hz = 1250};

double errorOfModel(const ImagingInputs& inputs, const ReconstructionSettings& settings,
                    const char* quantity = "nrmse") {
    return reconstruct(inputs, settings).report.at("(overall)", quantity).value;
}

}  // namespace

TEST(Reconstruction, EveryModelBeatsNoModelAndNoneDependsOnTheScale) {
    PhantomSettings settings = kSmallPhantom;
    settings.acceleration = 2;
    settings.water = 10;
    ImagingInputs inputs = makePhantom(settings).inputs;
    inputs.skull = inputs.brain = nullptr;
    const double none = errorOfModel(inputs, {.model = ImageModel::none});
    const double best = errorOfModel(inputs, {});
    EXPECT_LT(best, none / 2);
    for (const ImageModel model : {ImageModel::fixed_v, ImageModel::low_rank_tv, ImageModel::tgv_only})
        EXPECT_LT(errorOfModel(inputs, {.model = model, .iterations = 20}), none);
    inputs.data = std::make_shared<Dataset>(inputs.data->withSamples(inputs.data->samples * 1e-7F));
    EXPECT_NEAR(errorOfModel(inputs, {}), best, 0.02 * best);
}

TEST(Reconstruction, RaisesItsRankWhileMetabolitesAreLeftAndWarnsEveryFitIfItMayNot) {
    PhantomSettings settings = kSmallPhantom;
    settings.snr = 30;
    ImagingInputs inputs = makePhantom(settings).inputs;
    // With no water scan the field is not corrected, and each shift takes components of its own.
    inputs.water = inputs.body = inputs.truth = nullptr;
    inputs.skull = inputs.brain = nullptr;
    const Reconstruction free = reconstruct(inputs, {.iterations = 12});
    EXPECT_GT(free.report.at("(overall)", "rank").value, kFirstMostRank);
    EXPECT_FALSE(free.report.has("metabolites_left"));
    const Reconstruction held = reconstruct(inputs, {.rank = 4, .iterations = 12});
    const Scan later{"",
                     {std::make_shared<Dataset>(decodeNiftiMrs(encodeNiftiMrs(*held.data)))},
                     {.method = Method::metabolites, .spectrum = static_cast<int>(held.data->geometry().middle() + 7)}};
    EXPECT_THAT(analyseScan(later).warnings, Contains(HasSubstr("contrast is lost")));
    EXPECT_THAT(analyseScan(later).warnings, Contains(HasSubstr("times the noise. Check the water")));
}

TEST(Reconstruction, AFixedVDoesNotDependOnTheRegularisation) {
    ImagingInputs inputs = makePhantom(kSmallPhantom).inputs;
    inputs.skull = inputs.brain = nullptr;
    const auto spanAt = [&](double lambda) {
        return orthonormalise(
            reconstruct(inputs, {.model = ImageModel::fixed_v, .rank = 4, .lambda = lambda, .iterations = 8})
                .courses.at(0)
                .transpose()
                .cast<Complex>());
    };
    EXPECT_GT(svd(spanAt(0.3).adjoint() * spanAt(3)).values.minCoeff(), 0.9999);
}

TEST(Reconstruction, SparesNaaWhereThePlainProjectionDoesNot) {
    PhantomSettings settings = kSmallPhantom;
    settings.side = 48;
    settings.lipid = 200;
    ImagingInputs inputs = makePhantom(settings).inputs;
    const Reconstruction harmed = reconstruct(inputs, {.iterations = 20, .spare_naa = false});
    const FitResult& plain = harmed.report;
    const Scan later{"",
                     {std::make_shared<Dataset>(decodeNiftiMrs(encodeNiftiMrs(*harmed.data)))},
                     {.method = Method::metabolites, .spectrum = 48 * 24 + 14}};
    EXPECT_THAT(analyseScan(later).warnings, Contains(HasSubstr("NAA is too low")));
    EXPECT_FALSE(plain.trustworthy);
    EXPECT_GT(plain.at("(overall)", "naa_error_percent").value, 25);
    EXPECT_LT(errorOfModel(inputs, {}, "naa_error_percent"), 12);
    const HeadMasks proposed = proposeHeadMasks(inputs);
    EXPECT_GT((proposed.skull.values * inputs.skull->values).sum(), 0.7 * inputs.skull->values.sum());
    EXPECT_EQ((proposed.skull.values * inputs.brain->values).sum(), 0);
    EXPECT_THAT(reconstruct(inputs, {.model = ImageModel::none, .remove_lipids = false}).report.warnings,
                Contains(HasSubstr("Lipid is far stronger")));
}

TEST(Reconstruction, RefusesWhatDoesNotFitAndCanBeCancelled) {
    const ImagingInputs good = makePhantom({.side = 16, .coils = 2, .points = 128, .bandwidth_hz = 1250}).inputs;
    const auto complaint = [&](const std::function<void(ImagingInputs&)>& spoil) {
        ImagingInputs inputs = good;
        spoil(inputs);
        return errorOf([&] { static_cast<void>(reconstruct(inputs, {})); });
    };
    EXPECT_THAT(complaint([](auto& in) { in.water = in.body; }), HasSubstr("1 coils where 2"));
    const auto withWaterAt = [&](const std::function<void(Eigen::Matrix4d&)>& move) {
        return complaint([&](auto& in) {
            auto water = std::make_shared<Dataset>(*in.water);
            move(water->affine.value());
            in.water = water;
        });
    };
    EXPECT_THAT(withWaterAt([](auto& affine) { affine.col(0).swap(affine.col(1)); }), HasSubstr("axes are turned"));
    EXPECT_THAT(withWaterAt([](auto& affine) { affine(2, 3) += 40; }), HasSubstr("lies elsewhere"));
    EXPECT_THAT(complaint([](auto& in) { in.skull = std::make_shared<Image>(in.data->geometry()); }),
                HasSubstr("empty"));
    EXPECT_THAT(complaint([](auto& in) { in.data = in.truth; }), HasSubstr("not marked as k-space"));
    EXPECT_THAT(errorOf([&] {
                    static_cast<void>(analyseScan({"", {good.data}, {.spectrum = 1}}));
                }),
                HasSubstr("Reconstruct them first"));
    EXPECT_THAT(reconstruct(good, {.iterations = 2, .band = PpmRange{2.2, 4.2}}).report.warnings,
                Contains(HasSubstr("covers 0.9 to 1.7")));
    std::stop_source stop;
    EXPECT_THROW(
        static_cast<void>(reconstruct(good, {}, {[&](const auto&...) { stop.request_stop(); }}, {stop.get_token()})),
        Cancelled);
}

TEST(Maps, FromKSpaceAgreeWithTheTruthAndBeatNoModel) {
    PhantomSettings settings = kSmallPhantom;
    settings.snr = 1;
    Phantom phantom = makePhantom(settings);
    Image mask = *phantom.inputs.brain;
    for (const Index voxel : mask.voxelsInside())
        mask.values[voxel] = voxel % 3 == 0 && phantom.millimolar["NAA"].values[voxel] > 4 ? 1 : 0;
    const auto mapsBy = [&](ImageModel model) {
        return fitGrid(
            {reconstruct(phantom.inputs, {.model = model, .remove_lipids = false}).data},
            {.method = Method::metabolites, .metabolites = {.macromolecules = Background::none, .lipids = false}},
            {std::make_shared<Image>(mask)});
    };
    const MapSet modelled = mapsBy(ImageModel::low_rank_tgv);
    const MapSet plain = mapsBy(ImageModel::none);
    EXPECT_TRUE(modelled.understated);
    EXPECT_FALSE(plain.understated);
    phantom.millimolar["Glu"].values += phantom.millimolar["Gln"].values;
    for (const auto& [name, source] :
         {std::pair{"tNAA", "NAA"}, {"tCr", "Cr"}, {"tCho", "GPC"}, {"Ins", "Ins"}, {"Glx", "Glu"}}) {
        const ArrayXf truth = phantom.millimolar[source].values(mask.voxelsInside());
        const auto error = [&, wanted = name](const MapSet& set) {
            return (set.find(wanted, "amplitude")->values.values(mask.voxelsInside()) - truth).matrix().norm() /
                   truth.matrix().norm();
        };
        EXPECT_LT(error(modelled), 0.15) << name;
        EXPECT_LT(error(modelled), error(plain)) << name;
    }
}

TEST(Maps, CrlbsAfterAReconstructionMatchTheScatterOverScans) {
    const auto scanOf = [](unsigned noise_seed) {
        const ImagingInputs in =
            makePhantom({.side = 16, .coils = 2, .points = 256, .bandwidth_hz = 1250, .snr = 1e4}).inputs;
        auto data = std::make_shared<Dataset>(*in.data);
        std::mt19937 random(noise_seed);
        for (auto fid : data->samples.colwise())
            fid += whiteNoise(256, fid.isZero(0) ? 0 : 20, random).cast<std::complex<float>>();
        const Scan kspace{.raw = {data, in.water}, .recipe = {.reconstruction = {.iterations = 15}}, .body = in.body};
        Scan images = reconstructedScan(kspace, reconstruct(imagingInputs(kspace), kspace.recipe.reconstruction));
        images.recipe.method = Method::peaks;
        images.recipe.peaks = {
            .peaks = {{.name = "NAA", .ppm = Constraint::fixedAt(2.008), .linewidth_hz = Constraint::fixedAt(5)}}};
        images.images["mask"] = in.brain;
        return std::pair{kspace, images};
    };
    const auto [kspace, images] = scanOf(1);
    const std::vector<Index> voxels = images.image("mask")->voxelsInside();
    MapSet set = fitGrid(images.raw, images.recipe, gridOptionsOf(images));
    const ArrayXf sds = set.find("NAA", "amplitude")->crlb.values(voxels);
    set.put(voxels[0], *images.raw.data, analyse(images.raw, images.recipe, voxels[0]), VoxelState::by_hand);
    EXPECT_FLOAT_EQ(set.find("NAA", "amplitude")->at(voxels[0]).crlb().value_or(0), sds[0]);
    const auto amplitudes = [&](const Scan& scan) -> ArrayXf {
        return fitGrid(scan.raw, scan.recipe, gridOptionsOf(scan)).find("NAA", "amplitude")->values.values(voxels);
    };
    float variance = 0;
    for (unsigned seed = 2; seed < 8; seed += 2)
        variance += (amplitudes(scanOf(seed).second) - amplitudes(scanOf(seed + 1).second)).square().mean() / 6;
    EXPECT_NEAR(std::sqrt(sds.square().mean() / variance), 1, 0.35);
    EXPECT_THAT(errorOf([&, first = &images] { static_cast<void>(drawNoiseAgain(scanOf(2).first, *first, 3)); }),
                HasSubstr("no longer gives"));
}

TEST(Maps, OnlyAWaterScanShowsWhereTheTissueIs) {
    const ImagingInputs in = makePhantom({.side = 16, .coils = 2, .points = 256, .bandwidth_hz = 1250}).inputs;
    for (const bool with_water : {true, false}) {
        const Scan kspace{.raw = {in.data, with_water ? in.water : nullptr},
                          .recipe = {.reconstruction = {.iterations = 5}}};
        const Reconstruction made = reconstruct(imagingInputs(kspace), kspace.recipe.reconstruction);
        EXPECT_EQ(reconstructedScan(kspace, made).image("mask") != nullptr, with_water);
        EXPECT_TRUE(made.disagreement.values.allFinite());
    }
}

TEST(Images, AnAsymmetricObjectLandsInPlaceUnderFlippedAndObliqueAffines) {
    Eigen::Matrix4d flipped = Eigen::Vector4d(-1, 1, -1, 1).asDiagonal();
    flipped.col(3).head<3>() << 20, -20, 20;
    Eigen::Matrix4d oblique = Eigen::Matrix4d::Identity();
    oblique.topRows<3>() << 0.8, -0.6, 0, -4, 0.6, 0.8, 0, -28, 0, 0, 1, -20;
    Eigen::Matrix4d coarse = Eigen::Vector4d(4, 4, 4, 1).asDiagonal();
    coarse.col(3).head<3>().setConstant(-8);
    const Geometry grid{{5, 5, 5}, coarse};
    for (const Eigen::Matrix4d& affine : {flipped, oblique}) {
        Image anatomy({{40, 40, 40}, affine});
        for (Index voxel = 0; voxel < anatomy.values.size(); ++voxel) {
            const auto at = anatomy.geometry.place(voxel);
            anatomy.values[voxel] =
                (affine * Eigen::Vector4d(real(at[0]), real(at[1]), real(at[2]), 1) - Eigen::Vector4d(8, -4, 0, 1))
                            .norm() < 3
                    ? 7
                    : 0;
        }
        EXPECT_THAT(maskOnto(decodeImage(encodeImage(anatomy)), grid).voxelsInside(), ElementsAre(grid.index(4, 1, 2)));
    }
    coarse(0, 3) = 500;
    EXPECT_THAT(errorOf([&] {
                    static_cast<void>(averagedOnto(Image({{40, 40, 40}, flipped}, 1), {{5, 5, 5}, coarse}));
                }),
                HasSubstr("does not overlap"));
    EXPECT_EQ(sideOf({-0.8, 0.6, 0}), 'L');
}

TEST(Images, ThePhilipsVoxelLiesInTheBackOfTheBrainOnItsMidline) {
    SKIP_WITHOUT_REAL_DATA();
    Image brain = readImage(realData("formats/nifti_image/brain_3T_with_mm_T1w.nii.gz"));
    brain.values = (brain.values > 0).cast<float>();
    const Geometry voxel =
        readRecording(realData("formats/philips_sdat/brain_3T_with_mm/press_te30.SDAT")).data.geometry();
    EXPECT_GT(averagedOnto(brain, voxel).values[0], 0.97);
    Eigen::Vector4d sum = Eigen::Vector4d::Zero();
    for (const Index inside : brain.voxelsInside()) {
        const auto at = brain.geometry.place(inside);
        sum += Eigen::Vector4d(real(at[0]), real(at[1]), real(at[2]), 1);
    }
    const Eigen::Vector4d from_middle_mm = voxel.affine.value_or(Eigen::Matrix4d::Zero()).col(3) -
                                           brain.geometry.affine.value_or(Eigen::Matrix4d::Zero()) * sum / sum[3];
    EXPECT_NEAR(from_middle_mm.x(), 0, 4);
    EXPECT_LT(from_middle_mm.y(), -20);
    EXPECT_GT(from_middle_mm.z(), 0);
}

}  // namespace residua
