#include "core/io/formats.h"
#include "core/io/readers.h"
#include "tests/core/io/scanner_files.h"
#include "tests/support/support.h"

namespace residua {
namespace {

using made::Sample;

const ReadOptions kKSpaceSampling{.mhz = 123, .bandwidth_hz = 2000, .image_space = false};

Recording readMade(const std::string& name, const std::string& bytes, const ReadOptions& options = {}) {
    const Scratch scratch;
    return readRecording(scratch.file(name, bytes), options);
}

std::string refusalOf(const std::string& name, const std::string& bytes) {
    return errorOf([&] { readMade(name, bytes, kKSpaceSampling); });
}

std::string shapeOf(const Dataset& data) {
    std::string shape = fmt::format("{}x{}x{}", data.grid[0], data.grid[1], data.grid[2]);
    for (const Dimension& dimension : data.dimensions) shape += fmt::format(" {} {}", dimension.tag, dimension.size);
    return shape;
}

std::string referenceProtocol(const std::string& sequence, int mode, int references, int averages) {
    return fmt::format(
        "tSequenceFileName = \"\"%Seq%\\{}\"\"\nsSpecPara.lAutoRefScanMode = {}\nsSpecPara.lAutoRefScanNo = {}\n"
        "lAverages = {}\nalTE[0] = 8000\nalTE[1] = 11000\nalTE[2] = 9000\n",
        sequence, mode, references, averages);
}

enum class SiemensExport : std::uint8_t { kCsa, kEnhanced, kTwix };
constexpr std::array kSiemensExports{SiemensExport::kCsa, SiemensExport::kEnhanced, SiemensExport::kTwix};

/// A run of scans, each known by its first sample. The names of DICOM files run against their order.
Recording readRun(SiemensExport kind, const std::string& protocol, const std::vector<int>& firsts) {
    const Scratch scratch;
    std::vector<made::Scan> scans;
    Path folder;
    for (int k = 0; k < std::ssize(firsts); ++k) {
        scans.push_back({.first = firsts[k]});
        const std::string file = made::siemensDicom(kind == SiemensExport::kEnhanced, protocol, k + 1, firsts[k]);
        folder = scratch.file(std::to_string(99 - k), file).parent_path();
    }
    return kind == SiemensExport::kTwix ? readMade("a.dat", made::twix(true, protocol, scans)) : readRecording(folder);
}

/// The first sample of each transient, in its first coil.
std::vector<int> firstsOf(const std::optional<Dataset>& data) {
    std::vector<int> firsts;
    if (!data) return firsts;
    const Index coils = !data->dimensions.empty() && data->dimensions[0].tag == "DIM_COIL" ? 2 : 1;
    for (Index k = 0; k < data->count(); k += coils) firsts.push_back(static_cast<int>(data->samples(0, k).real()));
    return firsts;
}

/// A transverse slab of 40 x 40 x 10 mm around (5, 6, 7) in patient space.
std::string slabProtocol(const std::string& slab) {
    return fmt::format(
        "{0}.dReadoutFOV = 40\n{0}.dPhaseFOV = 40\n{0}.dThickness = 10\n{0}.sNormal.dTra = 1\n"
        "{0}.sPosition.dSag = 5\n{0}.sPosition.dCor = 6\n{0}.sPosition.dTra = 7\n",
        slab);
}

Recording readRealFormat(const std::string& name) {
    return readRecording(realData("formats/" + name));
}

}  // namespace

TEST(Dicom, ReadsACsaGridAndPlacesItsFirstVoxel) {
    const Dataset data = readMade("no extension", made::csaDicom()).data;
    EXPECT_EQ(shapeOf(data), "3x2x1");
    EXPECT_EQ(data.samples(1, 4), Sample(117, 1));
    EXPECT_EQ(data.acquisition.dwell_s, 5e-4);
    EXPECT_EQ(data.affine, (Eigen::Matrix4d{{-8, 0, 0, 8}, {0, -10, 0, 5}, {0, 0, 15, 5}, {0, 0, 0, 1}}));
    EXPECT_THAT(encodeDataset("a.nii", data), Not(HasSubstr("Jane")));
}

TEST(Dicom, ReadsAFolderInTheOrderOfItsInstances) {
    const Scratch scratch;
    const Path folder = scratch.file("a.IMA", made::csaDicom(10)).parent_path();
    std::ignore = scratch.file("b.IMA", made::csaDicom(9));
    std::ignore = scratch.file("notes.txt", "phantom");
    const Dataset data = readRecording(folder).data;
    EXPECT_EQ(shapeOf(data), "3x2x1 DIM_DYN 2");
    EXPECT_EQ(data.samples(0, 6), Sample(1000, 1));

    std::ignore = scratch.file("c.IMA", made::csaDicom(11, "144"));
    EXPECT_NEAR(readRecording(folder).data.fid(12).acquisition.echo_s.value_or(0), 0.144, 1e-12);
    std::ignore = scratch.file("d.IMA", made::csaDicom(1, "30", "1.3"));
    EXPECT_THAT(errorOf([&] { std::ignore = readRecording(folder); }), HasSubstr("more than one series"));
}

TEST(Dicom, StacksImagesByPositionIntoAnAnatomy) {
    const Scratch scratch;
    const auto slice = [&](const std::string& name, int height_mm, const std::string& series) {
        const auto word = [](char value) { return std::string{value, '\0'}; };
        std::string pixels;
        for (int k = 0; k < 6; ++k) pixels += word(static_cast<char>(height_mm + k));
        return scratch.file(
            name,
            made::dicom(made::element(0x0020'000E, "UI", series) +
                        made::element(0x0020'0032, "DS", fmt::format("10\\20\\{}", height_mm)) +
                        made::element(0x0020'0037, "DS", R"(1\0\0\0\1\0)") + made::element(0x0028'0010, "US", word(2)) +
                        made::element(0x0028'0011, "US", word(3)) + made::element(0x0028'0030, "DS", "2\\1") +
                        made::element(0x0028'0100, "US", word(16)) + made::element(0x7FE0'0010, "OW", pixels)));
    };
    const Path first = slice("a", 40, "1.22");
    std::ignore = slice("b", 30, "1.22");
    std::ignore = slice("c", 35, "1.22");
    const Image volume = readAnatomy(first.parent_path());
    EXPECT_EQ(volume.geometry.affine, (Eigen::Matrix4d{{-1, 0, 0, -10}, {0, -2, 0, -20}, {0, 0, 5, 30}, {0, 0, 0, 1}}));
    EXPECT_EQ(volume.values[volume.geometry.index(2, 1, 1)], 35 + 5);
    std::ignore = slice("d", 45, "1.33");
    EXPECT_THAT(errorOf([&] { std::ignore = readAnatomy(first.parent_path()); }), HasSubstr("several series"));
    EXPECT_EQ(readAnatomy(first).geometry.grid[2], 3);
    std::ignore = slice("e", 60, "1.22");
    EXPECT_THAT(errorOf([&] { std::ignore = readAnatomy(first); }), HasSubstr("no even stack"));
}

TEST(Dicom, KeepsPhilipsWaterApartAndEchoTimesWithTheirFrames) {
    const Recording philips = readMade("a.dcm", made::enhancedDicom("Philips"));
    EXPECT_EQ(philips.data.count(), 1);
    EXPECT_EQ(philips.data.acquisition.nucleus, "31P");
    EXPECT_EQ(philips.water.value_or(philips.data).samples(0, 0), Sample(5, -1));
    EXPECT_THAT(philips.warnings, ElementsAre(HasSubstr("neither marked nor much stronger")));
    const Recording siemens = readMade("a.dcm", made::enhancedDicom("Siemens", 60));
    EXPECT_FALSE(siemens.water);
    EXPECT_EQ(siemens.data.fid(1).acquisition.echo_s, 0.06);
    EXPECT_THAT(refusalOf("image.dcm", made::dicom(made::element(0x0008'0070, "LO", "GE"))), HasSubstr("no FIDs"));
}

TEST(Dicom, SortsFramesByPlaceAndKeepsTheirOwnTimes) {
    const Dataset repeated = readMade("a.dcm", made::framesAt({0, 0, 10, 10})).data;
    EXPECT_EQ(shapeOf(repeated), "1x1x2 DIM_USER_0 2");
    EXPECT_EQ(repeated.samples(0, 1).real(), 9);
    EXPECT_EQ(repeated.fid(0).acquisition.inversion_s, 0.7);
    EXPECT_EQ(repeated.fid(2).acquisition.inversion_s, std::nullopt);
    EXPECT_EQ(repeated.acquisition.centre_ppm, 2);
    EXPECT_THAT(readMade("a.dcm", made::framesAt({0, 20, 10, 30})).data.samples.row(0).real().eval(),
                ElementsAre(1, 9, 5, 13));
    EXPECT_THAT(refusalOf("a.dcm", made::framesAt({0, 10, 40})), HasSubstr("no even grid"));
}

TEST(Dicom, TakesAMissingThicknessFromTheLocalisingSlab) {
    using made::element;
    const std::string file =
        made::dicom(element(0x0008'0016, "UI", "1.2.840.10008.5.1.4.1.1.4.2") + element(0x0008'0070, "LO", "Philips") +
                    element(0x0018'9052, "FD", made::packed(2000.0)) + element(0x0018'9098, "FD", made::packed(63.9)) +
                    element(0x0018'9126, "SQ", made::item(element(0x0018'9104, "FD", made::packed(30.0)))) +
                    element(0x0020'0032, "DS", R"(5\6\7)") + element(0x0020'0037, "DS", R"(1\0\0\0\1\0)") +
                    element(0x0028'0030, "DS", R"(20\10)") + element(0x0028'9002, "UL", made::packed(4)) +
                    element(0x5600'0020, "OF", made::counted(4)));
    EXPECT_EQ(readMade("a.dcm", file).data.affine,
              (Eigen::Matrix4d{{-10, 0, 0, -5}, {0, -20, 0, -6}, {0, 0, 30, 7}, {0, 0, 0, 1}}));
}

TEST(Rda, PlacesItsVoxelDespiteTheMisspeltKeyOfVa25) {
    const std::string header =
        ">>> Begin of header <<<\r\nMRFrequency: 123.2\r\nDwellTime: 500\r\nVectorSize: 4\r\nRowVector[0]: 1\r\n"
        "ColumnVector[1]: 1\r\nVOIReadoutVOV: 10\r\nVOIPhaseFOV: 20\r\nVOIThickness: 30\r\nVOIPositionTra: 7\r\n"
        ">>> End of header <<<\r\n";
    EXPECT_EQ(readMade("a.rda", header + made::counted<double>(4)).data.affine,
              (Eigen::Matrix4d{{-10, 0, 0, 0}, {0, -20, 0, 0}, {0, 0, 30, 7}, {0, 0, 0, 1}}));
}

TEST(Twix, SortsCoilsTransientsAndEditingInBothLayouts) {
    for (const bool vd : {false, true}) {
        const std::vector<made::Scan> scans{{{}, 1U << 25U},    {},        {{{4, 1}}}, {{{7, 1}}},
                                            {{{4, 1}, {7, 1}}}, {{{7, 2}}}};
        const Recording read = readMade("a.dat", made::twix(vd, "tSequenceFileName = \"%Seq%\\svs_edit\"\n", scans));
        EXPECT_EQ(shapeOf(read.data), "1x1x1 DIM_COIL 2 DIM_DYN 2 DIM_EDIT 2");
        EXPECT_EQ(read.data.samples(2, 3), Sample(312, -1));
        EXPECT_EQ(read.data.samples(0, 4), Sample(200, -1));
        EXPECT_THAT(read.warnings, ElementsAre(HasSubstr("incomplete")));
    }
}

TEST(Twix, TakesPhaseZeroAsTheReferenceUnlessThePhasesAreSubSpectra) {
    const std::string protocol = referenceProtocol("svs_se", 2, 1, 3);
    const made::Scan off{.first = 50};
    const made::Scan on{.counters = {{5, 1}}, .first = 60};
    const Recording read = readMade("a.dat", made::twix(true, protocol, {off, on, on, on}));
    EXPECT_THAT(firstsOf(read.data), ElementsAre(60, 60, 60));
    EXPECT_THAT(firstsOf(read.water), ElementsAre(50));
    const Recording pairs = readMade("a.dat", made::twix(true, protocol, {off, on, off, on, off, on}));
    EXPECT_EQ(shapeOf(pairs.data), "1x1x1 DIM_COIL 2 DIM_DYN 3 DIM_USER_0 2");
    EXPECT_FALSE(pairs.water);
}

TEST(Twix, TakesPhaseCorrectionScansOnlyIfTheyAreWater) {
    const auto water = [](int first) {
        return firstsOf(readMade("a.dat", made::twix(false, "", {{{}, 1U << 21U, first}, {.first = 50}})).water);
    };
    EXPECT_THAT(water(900), ElementsAre(900));
    EXPECT_TRUE(water(60).empty());
}

TEST(SiemensReferences, OfTheCmrrSemiLaserLieAtBothEnds) {
    for (const SiemensExport kind : kSiemensExports) {
        // All are equally strong, so only the protocol can tell.
        const std::vector<int> run{51, 52, 53, 54, 55, 56, 57};
        const Recording alike = readRun(kind, referenceProtocol("svs_slaserVOI_dkd2", 2, 2, 3), run);
        EXPECT_THAT(firstsOf(alike.data), ElementsAre(53, 54, 55));
        EXPECT_THAT(firstsOf(alike.water), ElementsAre(51, 52, 56, 57));
        EXPECT_THAT(alike.warnings, ElementsAre());
        EXPECT_NEAR(alike.data.acquisition.echo_s.value_or(0), 0.028, 1e-12);
        EXPECT_EQ(alike.water.value_or(Dataset()).acquisition.echo_s, alike.data.acquisition.echo_s);

        const Recording two_kinds = readRun(kind, referenceProtocol("svs_slaser_dkd", 8, 1, 3), run);
        EXPECT_THAT(firstsOf(two_kinds.data), ElementsAre(53, 54, 55));
        EXPECT_THAT(firstsOf(two_kinds.water), ElementsAre(51, 56));
        EXPECT_THAT(two_kinds.warnings, ElementsAre(HasSubstr("two kinds")));

        const Recording off = readRun(kind, referenceProtocol("svs_slaser_dkd", 1, 1, 7), run);
        EXPECT_EQ(firstsOf(off.data), run);
        EXPECT_FALSE(off.water);
    }
}

TEST(SiemensReferences, OfAnIncompleteRunMustShowInTheSignal) {
    const std::string protocol = referenceProtocol("svs_slaser_dkd", 8, 1, 8);
    for (const SiemensExport kind : kSiemensExports) {
        const Recording stopped = readRun(kind, protocol, {901, 902, 53, 54, 55});
        EXPECT_THAT(firstsOf(stopped.data), ElementsAre(53, 54, 55));
        EXPECT_THAT(firstsOf(stopped.water), ElementsAre(901));
        EXPECT_THAT(firstsOf(readRun(kind, protocol, {53, 54, 55}).data), ElementsAre(53, 54, 55));
        EXPECT_THAT(errorOf([&] {
                        readRun(kind, protocol, {902, 53, 54, 55, 906, 907});
                    }),
                    HasSubstr("do not fit the 8 averages"));
    }
}

TEST(SiemensReferences, OfOtherSequencesNeedProtocolAndSignalToAgree) {
    const std::string protocol = referenceProtocol("svs_se", 2, 1, 3);
    for (const SiemensExport kind : kSiemensExports) {
        for (const std::vector<int>& run : {std::vector{900, 51, 52, 53}, {51, 52, 53, 900}, {51, 900}}) {
            const Recording read = readRun(kind, protocol, run);
            EXPECT_THAT(firstsOf(read.water), ElementsAre(900));
            EXPECT_EQ(firstsOf(read.data).size(), run.size() - 1);
            EXPECT_THAT(read.warnings, ElementsAre(HasSubstr("strongest 1 of")));
            EXPECT_EQ(read.data.acquisition.echo_s, 0.008);
        }
        EXPECT_THAT(readRun(kind, protocol, {51, 52, 53}).warnings, ElementsAre());
        EXPECT_THAT(readRun(kind, protocol, {51, 52, 53, 54}).warnings, ElementsAre(HasSubstr("does not mark")));
        const Recording unasked = readRun(kind, referenceProtocol("eja_svs_press", 1, 1, 3), {900, 901, 51, 52, 53});
        EXPECT_FALSE(unasked.water);
        EXPECT_THAT(unasked.warnings, ElementsAre(HasSubstr("2 are far stronger")));
        EXPECT_THAT(errorOf([&] {
                        readRun(kind, referenceProtocol("smm_svs_herc_hyper", 1, 1, 2), {51, 52});
                    }),
                    HasSubstr("two echo times"));
    }
}

TEST(Dicom, TakesFilesThatAreMarkedAsWaterForTheReference) {
    const Scratch scratch;
    const Path water = scratch.file("a", made::siemensDicom(true, "", 1, 51, "WATER_REFERENCE"));
    std::ignore = scratch.file("b", made::siemensDicom(true, "", 2, 52, "REFERENCED"));
    std::ignore = scratch.file("c", made::siemensDicom(true, "", 3, 53, "REFERENCED"));
    const Recording read = readRecording(water.parent_path());
    EXPECT_THAT(firstsOf(read.data), ElementsAre(52, 53));
    EXPECT_THAT(firstsOf(read.water), ElementsAre(51));
    EXPECT_THAT(firstsOf(readRecording(water).data), ElementsAre(51));
}

TEST(Twix, CentresKSpaceAndLeavesZerosWhereNothingWasAcquired) {
    const Dataset data = readMade("a.dat", made::twixCsi()).data;
    EXPECT_EQ(shapeOf(data), "4x4x1 DIM_COIL 2");
    EXPECT_EQ(data.details.at("kSpace"), "[true,true,false]");
    EXPECT_EQ(data.samples(0, 2 + 4 * 2), Sample(200, -1));
    EXPECT_EQ(data.samples(0, 3 + 4 * 2 + 16), Sample(310, -1));
    EXPECT_EQ((data.samples.row(0).array() != Sample()).count(), 10);
}

TEST(Twix, AddsTheTablesPositionToTheVoxels) {
    const std::string protocol =
        slabProtocol("sSpecPara.sVoI") + "lScanRegionPosSag = 1\nlScanRegionPosCor = 2\nlScanRegionPosTra = -40\n";
    const Dataset data = readMade("a.dat", made::twix(true, protocol, {made::Scan{}})).data;
    const Eigen::Matrix4d affine = data.affine.value_or(Eigen::Matrix4d::Zero());
    EXPECT_EQ(Eigen::Vector4d(affine.col(3)), Eigen::Vector4d(-6, -8, -33, 1));
}

TEST(Twix, PutsAVoxelsEdgeAtTheCentreOfAnEvenGrid) {
    const std::string protocol =
        slabProtocol("sSliceArray.asSlice[0]") + "sKSpace.lBaseResolution = 4\nsKSpace.lPhaseEncodingLines = 4\n";
    const std::vector<made::Scan> scans{
        {{{0, 0}, {8, 1}}}, {{{0, 1}, {8, 0}}}, {{{0, 1}, {8, 1}}}, {{{0, 1}, {8, 2}}}, {{{0, 2}, {8, 1}}}};
    const Dataset data = readMade("a.dat", made::twix(true, protocol, scans)).data;
    const Eigen::Matrix4d affine = data.affine.value_or(Eigen::Matrix4d::Zero());
    EXPECT_EQ(Eigen::Vector4d(affine * Eigen::Vector4d(1.5, 1.5, 0, 1)), Eigen::Vector4d(-5, -6, 7, 1));
}

TEST(Pfile, SplitsWaterFromTheFramesOfEachCoil) {
    for (const bool chopped : {false, true}) {
        const Recording read = readMade("P1.7", made::pfile(26.002F, chopped));
        EXPECT_EQ(shapeOf(read.data), "1x1x1 DIM_COIL 2 DIM_DYN 2");
        EXPECT_EQ(read.data.samples.row(0).real(), Eigen::RowVector4f(200, 600, 300, 700));
        EXPECT_EQ(read.water.value_or(read.data).samples(0, 1), Sample(500, 1));
        EXPECT_EQ(read.data.acquisition.echo_s, 0.068);
    }
    for (const float known : {26.0F, 29.1F, 30.1F, 31.0F})
        EXPECT_EQ(refusalOf("P1.7", made::pfile(known)), "no error") << known;
    EXPECT_THAT(refusalOf("P1.7", made::pfile(32.5F)), HasSubstr("revision 32.5"));
}

TEST(Pfile, TurnsItsVoxelWithThePrescribedPlane) {
    const auto placed = [](const Eigen::Vector3d& across, const Eigen::Vector3d& down) {
        std::string bytes = made::pfile(30);
        bytes.replace(600 + 388, 24, made::packed(10.0F, 20.0F, 30.0F, 5.0F, -6.0F, 7.0F));
        for (int k = 0; k < 3; ++k) {
            made::put<float>(bytes, 600 + 720 + 4 * k, 40);
            made::put<float>(bytes, 600 + 732 + 4 * k, 40 + 240 * across[k]);
            made::put<float>(bytes, 600 + 744 + 4 * k, 40 + 240 * (across[k] + down[k]));
        }
        return readMade("P1.7", bytes);
    };
    // One box, turned about two axes, prescribed from an axial, a coronal and a sagittal plane.
    const Eigen::Vector3d right(0.8, 0.6, 0);
    const Eigen::Vector3d anterior(-0.576, 0.768, 0.28);
    const Eigen::Vector3d superior(0.168, -0.224, 0.96);
    Eigen::Matrix4d truth = Eigen::Matrix4d::Identity();
    truth.topRows<3>() << 10 * right, 20 * anterior, 30 * superior, Eigen::Vector3d(5, -6, 7);
    for (const Recording& read : {placed(-right, -anterior), placed(-right, -superior), placed(-anterior, -superior)}) {
        EXPECT_LT((read.data.affine.value_or(Eigen::Matrix4d::Zero()) - truth).norm(), 1e-4);  // single precision
        EXPECT_EQ(read.water.value_or(Dataset()).affine, read.data.affine);
        EXPECT_THAT(read.warnings, ElementsAre());
    }
    EXPECT_THAT(placed({0, 0, 0}, {0, 0, 0}).warnings, ElementsAre(HasSubstr("rotation")));
}

TEST(Pfile, KnowsSequencesWhoseWaterFramesDiffer) {
    const auto named = [](const std::string& name) {
        std::string bytes = made::pfile(30).replace(600 + 1632, name.size(), name);
        made::put<std::int16_t>(bytes, 150, 10);
        made::put<std::int16_t>(bytes, 180, 11);
        made::put(bytes, 356, 8.0F);
        return bytes + made::counted<int>(4 * 14);
    };
    const Recording read = readMade("P1.7", named("/usr/g/research/oslaser"));
    EXPECT_EQ(read.data.acquisition.sequence, "oslaser");
    EXPECT_THAT(read.warnings, ElementsAre(HasSubstr("two kinds")));
    EXPECT_THAT(readMade("P1.7", named("probe-p")).warnings, ElementsAre());
    EXPECT_THAT(refusalOf("P1.7", named("hbcd2")), HasSubstr("two echo times"));
}

TEST(Bruker, RemovesAFractionalGroupDelay) {
    const Scratch scratch;
    const auto signal = [](double t) { return std::polar(1e8, 2 * kPi * 5 * t / 64); };
    std::string raw;
    for (int k = 0; k < 4 * 64; ++k) {
        raw += made::packed(static_cast<int>(signal(k - 6.25).real()), static_cast<int>(-signal(k - 6.25).imag()));
    }
    std::ignore = scratch.file("method", made::kBrukerMethod);
    std::ignore = scratch.file("acqp", made::brukerAcqp(6.25));
    const Recording read = readRecording(scratch.file("rawdata.job0", raw).parent_path());
    EXPECT_EQ(shapeOf(read.data), "1x1x1 DIM_COIL 2 DIM_DYN 2");
    const VectorXcd truth = VectorXd::LinSpaced(58, 0, 57).unaryExpr(signal);
    EXPECT_LT(relativeError(read.data.fid(3).samples, truth), 1e-6);  // single precision
    EXPECT_LT(std::abs(read.water.value_or(read.data).samples(0, 1) - Sample(7, -7)), 1e-5);
    const Path cut = scratch.file("rawdata.job0", raw.substr(8));
    EXPECT_THAT(errorOf([&] { std::ignore = readRecording(cut); }), HasSubstr("no whole number"));
}

TEST(Bart, TakesTimeFromDimensionFiveOrTen) {
    const Scratch scratch;
    const Path cfl = scratch.file("k.cfl", made::counted(48));
    for (const std::string sizes : {"3 2 1 2 1 4", "3 2 1 2 1 1 1 1 1 1 4 1"}) {
        const Dataset data = readRecording(scratch.file("k.hdr", "# Dimensions\n" + sizes), kKSpaceSampling).data;
        EXPECT_EQ(shapeOf(data), "3x2x1 DIM_COIL 2");
        EXPECT_EQ(data.samples(2, 7), Sample(1 + 7 + 2 * 12, 1));
    }
    EXPECT_THROW(std::ignore = readRecording(cfl), MissingValues);
    std::ignore = scratch.file("k.hdr", "# Dimensions\n3 2 1 2 1 2 1 1 1 1 2\n");
    EXPECT_THAT(errorOf([&] { std::ignore = readRecording(cfl); }), HasSubstr("dimensions 5 and 10"));
}

TEST(Matlab, ReadsTheOneComplexArray) {
    const Dataset data = readMade("k.mat", made::mat({"k"}, {3, 2, 4, 2}), kKSpaceSampling).data;
    EXPECT_EQ(shapeOf(data), "3x2x1 DIM_COIL 2");
    EXPECT_EQ(data.samples(2, 7), Sample(1 + 2 * 6 + 24, 1));
    EXPECT_EQ(shapeOf(readMade("k.mat", made::mat({"k"}, {3, 2, 5, 4, 2}), kKSpaceSampling).data), "3x2x5 DIM_COIL 2");
    EXPECT_THAT(refusalOf("k.mat", made::mat({"k", "maps"}, {3, 2, 4})), HasSubstr("k, maps"));
    EXPECT_THAT(refusalOf("k.mat", made::mat({"k"}, {3, 2})), HasSubstr("laid out"));
}

TEST(Matlab, AsksWhetherAnArrayIsAnImageUnlessItLooksLikeKSpace) {
    const std::string file = made::mat({"csi"}, {16, 16, 4});
    EXPECT_THROW(readMade("a.mat", file, {.mhz = 123, .bandwidth_hz = 2000}), MissingValues);
    EXPECT_FALSE(readMade("a.mat", file, {.mhz = 123, .bandwidth_hz = 2000, .image_space = true}).data.kSpace()[0]);

    Dataset image = readMade("a.mat", file, kKSpaceSampling).data;
    Dataset encoded = image;
    for (Index k = 0; k < image.count(); ++k) {
        const Index row = k / 16;
        const double x = real(k % 16 - 8), y = real(row - 8);
        image.samples.col(k).setConstant(std::hypot(x, y) < 3 ? static_cast<float>(10 - std::hypot(x, y)) : 0.0F);
        encoded.samples.col(k).setConstant(static_cast<float>(1 / (1 + x * x + y * y)));
    }
    EXPECT_FALSE(looksLikeKSpace(image));
    EXPECT_TRUE(looksLikeKSpace(encoded));
}

TEST(Twix, OfPulseqAsksForItsBandwidthAndTakesNoTimesFromTheProtocol) {
    const std::string file = made::twix(true,
                                        "tSequenceFileName = \"%CustomerSeq%\\pulseq_v1_4\"\nalTE[0] = 20000\n"
                                        "sKSpace.lBaseResolution = 64\nsKSpace.lPhaseEncodingLines = 64\n",
                                        {{}, {{{0, 1}}}});
    EXPECT_THROW(readMade("a.dat", file), MissingValues);
    const Recording read = readMade("a.dat", file, {.bandwidth_hz = 16000});
    EXPECT_EQ(shapeOf(read.data), "1x1x1 DIM_COIL 2 DIM_DYN 2");
    EXPECT_FALSE(read.data.acquisition.echo_s);
    EXPECT_THAT(read.warnings, Contains(HasSubstr("Pulseq")));
}

TEST(Pfile, OfRevision25002HasItsValuesWhereTheyWereBefore26) {
    const std::string later = made::pfile(26.002F);
    std::string file = made::pfile(25.002F);
    file.replace(68, 38, later, 68 + 76, 38).replace(200, 300, later, 200 + 64, 300);
    made::put(file, 1468, 3204);
    made::put(file, 1504, 600);
    const Dataset data = readMade("P1.7", file).data;
    ASSERT_EQ(shapeOf(data), "1x1x1 DIM_COIL 2 DIM_DYN 2");
    EXPECT_EQ(data.samples, readMade("P1.7", later).data.samples);
    EXPECT_EQ(data.acquisition.mhz, 127.7);
    EXPECT_EQ(data.acquisition.echo_s, 0.068);
}

TEST(Pfile, CountsItsSlicesElsewhereFromRevision28002) {
    std::string file = made::pfile(28.002F);
    made::put(file, 3200, 4);
    EXPECT_THAT(refusalOf("P1.7", file), HasSubstr("multi-slice"));
}

TEST(ScannerFormats, AreRefusedByNameWhenCutShort) {
    for (const std::string& whole : {made::csaDicom(), made::enhancedDicom("Philips"), made::twixCsi(),
                                     made::twix(false, "", {{}, {}}), made::pfile(30), made::mat({"k"}, {3, 2, 40})}) {
        for (const double kept : {0.1, 0.3, 0.5, 0.7, 0.75}) {
            EXPECT_THAT(refusalOf("cut", whole.substr(0, std::lround(kept * real(whole.size())))), HasSubstr("cut: "))
                << kept << " of " << whole.size();
        }
    }
}

TEST(RealFiles, OfOneSiemensScanAgreeInSamplesAndPosition) {
    SKIP_WITHOUT_REAL_DATA();
    const auto apart_mm = [](const Dataset& a, const Dataset& b) {
        return a.affine && b.affine ? (*a.affine - *b.affine).cwiseAbs().maxCoeff() : kInfinity;
    };
    const Dataset rda = readRealFormat("siemens_rda/brain_3T_svs_30.rda").data;
    const Dataset ima = readRealFormat("siemens_ima/brain_3T_svs_30.IMA").data;
    EXPECT_EQ(rda.samples, ima.samples);
    EXPECT_LT(apart_mm(rda, ima), 1e-4);  // the RDA has six decimals
    const Dataset twix = readRealFormat("siemens_twix/spinal_cord_7T_slaser_water.dat").data;
    EXPECT_EQ(shapeOf(twix), "1x1x1 DIM_COIL 8 DIM_DYN 2");
    EXPECT_LT(apart_mm(twix, readRealFormat("siemens_ima/spinal_cord_7T_slaser_water.dcm").data), 1e-4);
}

TEST(RealFiles, KeepTheirWaterFramesApart) {
    SKIP_WITHOUT_REAL_DATA();
    for (const auto& [name, data, water] : {std::tuple{"ge_pfile/P1751.7", 16, 8},
                                            {"dicom_mrs/philips_1p5T_phantom.dcm", 1, 1},
                                            {"bruker/pv360_rat_steam_water", 8, 4}}) {
        const Recording read = readRealFormat(name);
        EXPECT_EQ(read.data.count(), data) << name;
        EXPECT_THAT(read.warnings, ElementsAre()) << name;
        EXPECT_EQ(read.water ? read.water->count() : 0, water) << name;
    }
}

}  // namespace residua
