#include "core/io/nifti/nifti_mrs.h"

#include "core/io/formats.h"
#include "core/io/nifti/nifti.h"
#include "core/signal/fourier.h"
#include "tests/support/support.h"

namespace residua {
namespace {

/// Two FIDs of 8 points that turn clockwise by an eighth of a turn per point.
Dataset niftiWith(const std::string& keys, const std::string& nucleus = "1H") {
    NiftiHeader header;
    header.shape = {1, 1, 1, 8, 2, 1, 1};
    header.datatype = kNiftiComplex64;
    header.step_s = 1.0 / 800;
    header.mrs_json =
        fmt::format(R"({{"SpectrometerFrequency":[50],"ResonantNucleus":["{}"],"dim_5":"DIM_DYN",{}}})", nucleus, keys);
    std::string bytes = encodeNiftiHeader(header);
    for (int k = 0; k < 16; ++k) {
        const std::complex<float> sample(std::polar(1.0, -kPi * k / 4));
        bytes.append(reinterpret_cast<const char*>(&sample), sizeof(sample));
    }
    return decodeNiftiMrs(bytes);
}

double tallestPpm(const Dataset& data) {
    const Bins bins(data.acquisition, data.points(), data.acquisition.band());
    Index top = 0;
    bins.of(data.fid(0).samples).cwiseAbs().maxCoeff(&top);
    return bins.ppm[top];
}

}  // namespace

TEST(NiftiMrs, AHigherShiftTurnsClockwiseForEveryNucleus) {
    for (const char* nucleus : {"31P", "129XE"}) {
        const Dataset data = niftiWith(R"("SpecFreqChemShift":0)", nucleus);
        EXPECT_NEAR(tallestPpm(data), 2, 1e-9) << nucleus;
        EXPECT_EQ(decodeNiftiMrs(encodeNiftiMrs(data)).samples, data.samples);
    }
    EXPECT_NEAR(tallestPpm(niftiWith(R"("SpecFreqChemShift":0,"ConversionMethod":"Residua 0.1.0")", "129XE")), -2,
                1e-9);
}

TEST(NiftiMrs, TakesItsCentreAndWarnsOfAnRxOffsetUnlessTheCentreIsGiven) {
    const Scratch scratch;
    const Path file = scratch.file("a.nii", encodeNiftiMrs(niftiWith(R"("SpecFreqChemShift":3,"RxOffset":-1.5)")));
    const Recording read = readRecording(file);
    EXPECT_EQ(read.data.acquisition.centre_ppm, 3);
    EXPECT_THAT(read.warnings, ElementsAre(HasSubstr("RxOffset of -1.5 ppm")));
    EXPECT_THAT(readRecording(file, {.centre_ppm = 1.5}).warnings, IsEmpty());
}

TEST(NiftiMrs, TakesNullsAndListsForEachIndex) {
    const Dataset mixed = niftiWith(
        R"("dim_5_info":null,"dim_5_header":{"WaterSuppressed":[false,true],"AcquisitionStartTime":[0.002,0.002]})");
    EXPECT_EQ(mixed.acquisition.start_s, 0.002);
    EXPECT_THAT(errorOf([&] { std::ignore = averageTransients(mixed); }), HasSubstr("differ in WaterSuppressed"));
    EXPECT_THAT(encodeNiftiMrs(mixed), HasSubstr(R"("WaterSuppressed":[false,true])"));
    EXPECT_THAT(errorOf([] { requireOneAxis(niftiWith(R"("dim_5_header":{"SpecFreqChemShift":[4.65,2]})")); }),
                HasSubstr("differ in SpecFreqChemShift"));
}

TEST(NiftiMrs, WithNoExtensionTakesItsSidecarAndWithNoPositionKeepsItsVoxelSize) {
    NiftiHeader header;
    header.shape = {1, 1, 1, 8, 1, 1, 1};
    header.datatype = kNiftiComplex64;
    header.step_s = 1e-3;
    header.voxel_mm = {15, 20, 25};
    const Scratch scratch;
    const Path file = scratch.file("svs.nii", encodeNiftiHeader(header) + std::string(64, '\1'));
    (void)scratch.file("svs.json",
                       R"({"SpectrometerFrequency":[297],"EchoTime":0.03,"InversionTime":0,"InstitutionName":"X"})");
    const Dataset data = readRecording(file).data;
    EXPECT_EQ(data.acquisition.mhz, 297);
    EXPECT_EQ(data.acquisition.echo_s, 0.03);
    EXPECT_FALSE(data.acquisition.inversion_s);
    EXPECT_THAT(encodeNiftiMrs(data), Not(HasSubstr("Institution")));
    EXPECT_EQ(parseNifti(encodeNiftiMrs(data)).header.voxel_mm, header.voxel_mm);

    (void)scratch.file("svs.json", R"({"EchoTime":0.03,})");
    EXPECT_THAT(errorOf([&] { (void)readRecording(file); }),
                AllOf(HasSubstr("at byte 18"), Not(HasSubstr("exception"))));
}

TEST(NiftiMrs, AnSformIntoAStandardSpaceLeavesThePositionToTheQform) {
    Dataset data(linesFid({}, 16));
    data.affine = Eigen::Matrix4d(Eigen::Vector4d(20, 20, 20, 1).asDiagonal());
    std::string bytes = encodeNiftiMrs(data);
    const double elsewhere_mm = 50;
    bytes.replace(424, 8, reinterpret_cast<const char*>(&elsewhere_mm), 8);  // srow_x[3]
    EXPECT_EQ(decodeNiftiMrs(bytes).affine.value_or(Eigen::Matrix4d::Ones())(0, 3), 50);
    bytes[348] = 4;  // sform_code: MNI
    EXPECT_EQ(decodeNiftiMrs(bytes).affine.value_or(Eigen::Matrix4d::Ones())(0, 3), 0);
}

}  // namespace residua
