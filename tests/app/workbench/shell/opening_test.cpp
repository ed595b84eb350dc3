#include "app/workbench/common/dialogs.h"
#include "tests/support/driver.h"
#include "tests/support/scans.h"

namespace residua {
namespace {

std::string labelText(const Driver& user, const char* name) {
    return QTextDocumentFragment::fromHtml(user.find<QLabel>(name).text()).toPlainText().toStdString();
}

}  // namespace

/// What a newcomer must see. A ratio of 0 means that no trusted fit of metabolites may be on show.
struct Opening {
    const char *file, *workspace;
    double naa_ratio;
    const char* fact;
    const char* water = nullptr;
};

void PrintTo(const Opening& opening, std::ostream* out) {
    *out << opening.file;
}

class OpeningARealFile : public ::testing::TestWithParam<Opening> {};

TEST(Opening, RawDataGetStepsThatFollowTheMethodAndCanBeUndone) {
    Driver user;
    const Dataset raw = transientsOf({singletScan(1.5, 1, 5, 1), singletScan(1.5, 1, 5, 2), singletScan(1.5, 1, 5, 3)});
    const Dataset water = singletScan(1.5, 1, 5000);
    writeDataset(user.scratch / "scan.nii", raw, &water);
    user.drop(user.scratch / "scan.nii");
    const auto lists = [&](const char* text) {
        return !user.find<QListWidget>("steps").findItems(text, Qt::MatchContains).isEmpty();
    };
    EXPECT_NEAR(user.result().at("tNAA", "ratio").value, 1.5, 0.15);
    EXPECT_THAT(labelText(user, "water"), HasSubstr("scan_ref.nii"));
    EXPECT_TRUE(lists("Average") && lists("HSVD"));
    EXPECT_EQ(user.plot().caption(), "");
    user.trigger("Lipids");
    EXPECT_TRUE(lists("Average") && !lists("HSVD"));
    user.trigger("Metabolites");
    Driver::tick(user.find<QListWidget>("steps"), "Average the transients");
    user.settle();
    EXPECT_FALSE(user.recipe().usual_steps);
    EXPECT_EQ(user.plot().caption(), "Only transient 1 of 3");
    user.press("Ctrl+Z");
    EXPECT_EQ(user.plot().caption(), "");
    user.press("Ctrl+Z");
    EXPECT_EQ(user.find<QListWidget>("steps").count(), 0);
    EXPECT_EQ(user.plot().caption(), "Only transient 1 of 3");
}

TEST(Opening, AnInferredFactIsMarkedAndACorrectionHoldsEverywhereAndIsSaved) {
    Driver user;
    user.drop(user.scratch.file("scan.nii", encodeDataset("scan.nii", brainScan(SequenceKind::steam, 35))));
    static_cast<void>(user.result());
    EXPECT_THAT(labelText(user, "facts"), HasSubstr("Sequence: STEAM (inferred)"));
    user.push("Correct…");
    user.enter("TE", "20");
    user.choose("Sample", 3);
    EXPECT_THAT(labelText(user, "facts"), HasSubstr("TE: 20 ms (yours)"));
    const double amplitude = user.result().at("2HG", "amplitude").value;
    ASSERT_TRUE(user.window->files().saveTo(user.scratch / "p.residua"));
    EXPECT_EQ(cli({"run", user.scratch / "p.residua", "--json"}).value("2HG", "amplitude"), amplitude);
    user.trigger("Lipids");
    EXPECT_THAT(user.result().assumptions, Contains(HasSubstr("at TE 20 ms")));
}

// With RESIDUA_SCREENSHOTS, each window is also saved into that folder.
TEST_P(OpeningARealFile, ShowsTheRightThingWithNoSettings) {
    SKIP_WITHOUT_REAL_DATA();
    const Opening& expected = GetParam();
    const Driver user;
    user.drop(realData(expected.file));
    static_cast<void>(user.takeMessage());
    user.settle();
    user.photograph(expected.file);
    EXPECT_EQ(user.window->workspace().objectName(), expected.workspace);
    EXPECT_FALSE(user.plot().picture().traces.empty());
    EXPECT_THAT(labelText(user, "facts"), HasSubstr(expected.fact));
    EXPECT_THAT(labelText(user, "file"), Not(HasSubstr("_")));
    EXPECT_EQ(user.window->document().scan()->raw.water != nullptr, expected.water != nullptr);
    if (expected.water != nullptr) {
        EXPECT_THAT(labelText(user, "water"), HasSubstr(expected.water));
    }
    const FitResult* result = user.window->workspace().currentResult();
    const bool shows_all = result != nullptr && user.window->workspace().method() == Method::edited;
    EXPECT_TRUE(user.window->document().prepared()->data->count() == 1 || shows_all ||
                !user.plot().caption().isEmpty());
    const Row* naa = result != nullptr && result->trustworthy ? result->find("tNAA", "ratio") : nullptr;
    EXPECT_NEAR(naa != nullptr ? naa->value : 0, expected.naa_ratio, 0.1);
}

INSTANTIATE_TEST_SUITE_P(
    Files, OpeningARealFile,
    ::testing::ValuesIn(std::vector<Opening>{
        {"formats/bruker/pv360_rat_steam_water", "process", 0, "STEAM", "With a water"},
        {"formats/bruker/pv6_phantom_press", "process", 0, "unsuppressed"},
        {"formats/bruker/pv6_phantom_press_offcentre", "process", 0, "unsuppressed"},
        {"formats/dicom_mrs/philips_1p5T_phantom.dcm", "metabolites", 1.18, "PRESS (inferred)", "With a water"},
        {"formats/dicom_mrs/siemens_xa60_phantom.dcm", "metabolites", 0, "PRESS"},
        {"formats/ge_pfile/P1751.7", "metabolites", 0, "PRESS", "With a water"},
        {"formats/jmrui_mrui/rat_9p4T_mm_residual.mrui", "peaks", 0, "TE: unknown"},
        {"formats/nifti_mrs/steam_7T_ecc.nii.gz", "process", 0, "unsuppressed"},
        {"formats/nifti_mrs/steam_7T_metab.nii.gz", "metabolites", 1.76, "STEAM"},
        {"formats/nifti_mrs/steam_7T_metab_raw.nii.gz", "metabolites", 1.7, "STEAM", "steam_7T_ecc"},
        {"formats/nifti_mrs/steam_7T_wref_raw.nii.gz", "process", 0, "unsuppressed"},
        {"formats/philips_sdat/brain_3T_te35/press_te35.sdat", "metabolites", 1.32, "TE: 35 ms", "press_te35_ref"},
        {"formats/philips_sdat/brain_3T_te35/press_te35_ref.sdat", "process", 0, "unsuppressed"},
        {"formats/philips_sdat/brain_3T_with_mm/press_te30.SDAT", "metabolites", 1.2, "PRESS", "press_te30_ref"},
        {"formats/philips_sdat/brain_3T_with_mm/press_te30_ref.SDAT", "process", 0, "unsuppressed"},
        {"formats/philips_sdat/brain_3T_with_mm/press_te30_ti600.SDAT", "metabolites", 0, "PRESS", "ti600_ref"},
        {"formats/philips_sdat/brain_3T_with_mm/press_te30_ti600_ref.SDAT", "process", 0, "unsuppressed"},
        {"formats/philips_sdat/phantom_3T_2007/svs_135_WS.SDAT", "metabolites", 1.23, "PRESS (inferred)"},
        {"formats/philips_sdat/phantom_3T_2007/svs_30_WS.SDAT", "metabolites", 1.05, "PRESS (inferred)"},
        {"formats/philips_sdat/phantom_3T_2007/svs_30_ref.SDAT", "metabolites", 1.05, "PRESS (inferred)"},
        {"formats/siemens_ima/brain_3T_svs_30.IMA", "metabolites", 1.2, "PRESS"},
        {"formats/siemens_ima/phantom_1p5T_va25.ima", "metabolites", 1.02, "PRESS"},
        {"formats/siemens_ima/spinal_cord_7T_slaser.dcm", "metabolites", 1.55, "semi-LASER", "slaser_water"},
        {"formats/siemens_ima/spinal_cord_7T_slaser_water.dcm", "process", 0, "unsuppressed"},
        {"formats/siemens_rda/brain_3T_svs_30.rda", "metabolites", 1.2, "PRESS"},
        {"formats/siemens_rda/phantom_1p5T.rda", "metabolites", 1.05, "PRESS"},
        {"formats/siemens_twix/spinal_cord_7T_slaser_water.dat", "process", 0, "semi-LASER"},
        {"formats/varian/14.1T_MM_rat_SPECIAL_Lausanne.fid", "metabolites", 0, "spin echo"},
        {"formats/varian/3T_MM_human_STEAM_CMRR.fid", "metabolites", 0, "STEAM"},
        {"formats/varian/7T_MM_human_STEAM_CMRR.fid", "metabolites", 0, "STEAM"},
        {"formats/varian/7T_STEAM_TE6ms_human.fid", "metabolites", 1.36, "STEAM"},
        {"formats/varian/9.4T_MM_rat_STEAM_CMRR.fid", "metabolites", 0, "STEAM"},
        {"scans/mega_3T/subject1_off.nii.gz", "metabolites", 1.6, "OFF spectrum (inferred)"},
        {"scans/mega_3T/subject3_off.nii.gz", "metabolites", 1.75, "OFF spectrum (inferred)"},
        {"scans/mega_3T/subject4_both.nii.gz", "edited", 1.8, "sub-spectra"},
        {"scans/phantoms/ge_1p5T_rev24.7", "metabolites", 1.17, "PRESS", "With a water"},
        {"scans/phantoms/olive_oil_14Hz.nii.gz", "peaks", 0, "TE: 0 ms"},
        {"scans/phantoms/olive_oil_30Hz.nii.gz", "peaks", 0, "TE: 0 ms"},
        {"scans/phantoms/siemens_3T_braino.dcm", "metabolites", 1.05, "PRESS"},
        {"scans/slaser_3T/subject1.nii.gz", "metabolites", 1.59, "ms (inferred)"},
        {"scans/slaser_3T/subject3.nii.gz", "metabolites", 1.59, "ms (inferred)"},
        {"scans/slaser_3T/subject5.nii.gz", "metabolites", 1.52, "ms (inferred)"},
        {"scans/slaser_3T/subject7.nii.gz", "metabolites", 1.54, "ms (inferred)"},
        {"scans/steam_7T_null_in_header.nii.gz", "metabolites", 1.8, "STEAM (assumed)"},
        {"built/bruker_rg_quarter", "metabolites", 1.2, "PRESS", "With a water"},
        {"built/bruker_rg_same", "metabolites", 1.2, "PRESS", "With a water"},
        {"built/peaks.nii", "metabolites", 0, "1H"},
        {"built/philips_mega.dcm", "edited", 0, "sub-spectra", "With a water"},
        {"built/twix_pre0.dat", "metabolites", 1.2, "PRESS", "pre0_w"},
        {"built/twix_pre4.dat", "metabolites", 1.2, "PRESS", "pre4_w"},
        {"built/twix_pre8.dat", "metabolites", 1.2, "PRESS", "pre8_w"},
        {"built/twix_pre0_w.dat", "process", 0, "unsuppressed"},
        {"built/twix_pre4_w.dat", "process", 0, "unsuppressed"},
        {"built/twix_pre8_w.dat", "process", 0, "unsuppressed"},
    }));

TEST(Opening, FilesThatLackTheirSamplingAskForIt) {
    SKIP_WITHOUT_REAL_DATA();
    int opened = 0;
    for (const char* folder : {"formats/lcmodel_raw", "formats/text_fid", "fitting-challenge/spectra"}) {
        for (const auto& entry : std::filesystem::recursive_directory_iterator(realData(folder))) {
            if (!entry.is_regular_file() || extensionOf(entry.path()) == ".h2o") continue;
            const Driver user;
            const bool asks = errorOf([&] { static_cast<void>(readRecording(entry.path())); }) != "no error";
            if (asks) {
                Driver::onDialog([](QWidget& dialog) {
                    for (const auto& [name, value] : {std::pair{"Frequency", 123.2}, {"Bandwidth", 4000.0}}) {
                        if (auto* box = dialog.findChild<NumberBox*>(name); box->value() == 0) box->setValue(value);
                    }
                    Driver::accept(dialog);
                });
            }
            user.drop(entry.path());
            ASSERT_NE(user.window->document().scan(), nullptr) << entry.path();
            EXPECT_FALSE(user.plot().picture().traces.empty()) << entry.path();
            EXPECT_EQ(user.window->document().scan()->raw.water != nullptr,
                      exists(Path(entry.path()).replace_extension(".H2O")))
                << entry.path();
            ++opened;
        }
    }
    EXPECT_GT(opened, 20);
}

}  // namespace residua
