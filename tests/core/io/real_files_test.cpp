#include <nlohmann/json.hpp>

#include "core/io/formats.h"
#include "core/signal/fourier.h"
#include "tests/support/support.h"

namespace residua {

TEST(RealFiles, HaveTheirTallestPeakWhereTheManifestSays) {
    SKIP_WITHOUT_REAL_DATA();
    const std::set<std::string> formats{"nifti_mrs",  "philips_sdat", "siemens_rda", "varian",
                                        "jmrui_mrui", "lcmodel_raw",  "text_fid",    "siemens_ima",
                                        "dicom_mrs",  "ge_pfile",     "bruker"};
    int checked = 0;
    for (const auto& entry : nlohmann::json::parse(readFile(realData("formats/manifest.json")))) {
        const auto& peak = entry.contains("suppressed_only") ? entry["suppressed_only"] : entry;
        if (!formats.contains(entry["format"]) || peak["peak_ppm"].is_null()) continue;
        SCOPED_TRACE(entry["path"]);
        ReadOptions options{.centre_ppm = entry["centre_ppm"].get<double>()};
        if (entry.contains("not_in_file")) options.bandwidth_hz = 1 / entry["dwell_s"].get<double>();
        if (entry["format"] == "text_fid") {
            options.mhz = entry["spectrometer_mhz"].get<double>();
            options.nucleus = entry["nucleus"].get<std::string>();
            options.conjugate = entry["nucleus"] != "129XE";
        }
        const Dataset data = readRecording(realData("formats/" + entry["path"].get<std::string>()), options).data;
        EXPECT_NEAR(data.acquisition.mhz / entry["spectrometer_mhz"].get<double>(), 1, 1e-6);
        const Bins bins(data.acquisition, data.points(), {peak["peak_window_ppm"][0], peak["peak_window_ppm"][1]});
        VectorXd power = VectorXd::Zero(bins.size());
        for (Index k = 0; k < data.count(); ++k) power += bins.of(data.fid(k).samples).cwiseAbs2();
        Index top = 0;
        power.maxCoeff(&top);
        EXPECT_NEAR(bins.ppm[top], peak["peak_ppm"].get<double>(),
                    std::max(0.04, entry.value("peak_tolerance_ppm", 0.0)));
        ++checked;
    }
    EXPECT_GT(checked, 20);
}

TEST(RealFiles, VoxelsLieWhereSpec2niiPutsThem) {
    SKIP_WITHOUT_REAL_DATA();
    const Scratch scratch;
    const auto centreOf = [](const Path& file, double middle = 0) -> Eigen::Vector3d {
        return (readRecording(file).data.affine.value() * Eigen::Vector4d(middle, middle, 0, 1)).head<3>();
    };
    EXPECT_LT((centreOf(realData("formats/dicom_mrs/philips_1p5T_phantom.dcm")) - Eigen::Vector3d(-6.07, -15.21, 3.96))
                  .norm(),
              0.01);
    EXPECT_LT(centreOf(realData("built/twix_csi.dat"), 3.5).norm(), 0.01);
    const Path twix = realData("formats/siemens_twix/spinal_cord_7T_slaser_water.dat");
    std::string bytes = readFile(twix);
    const std::string table = "lScanRegionPosTra = -40";
    for (std::size_t at = bytes.find("alTE[31]"); at != std::string::npos; at = bytes.find("alTE[31]", at)) {
        const std::size_t length = bytes.find('\n', at) - at;
        bytes.replace(at, length, fmt::format("{:{}}", table, length));
    }
    EXPECT_NEAR((centreOf(scratch.file("moved.dat", bytes)) - centreOf(twix)).z(), -40, 1e-6);
}

}  // namespace residua
