#include <QTest>
#include <QtWidgets>

#include "app/workbench/common/dialogs.h"
#include "core/examples/examples.h"
#include "core/spin/basis_files.h"
#include "core/spin/simulate.h"
#include "tests/support/driver.h"

namespace residua {

TEST(ProjectFiles, ABrokenFileLeavesTheProjectUntouched) {
    Driver user;
    user.example("peaks");
    const std::string before = encodeProject(user.window->document().project());
    for (const Path& path :
         {user.scratch.file(QSysInfo::productType() == "windows" ? "&amp;cut.residua" : "<b>cut.residua",
                            before.substr(0, 999)),
          user.scratch.file("nan.txt", "1 2\n3 4\ninf 0\n")}) {
        user.drop(path);
        EXPECT_THAT(user.takeMessage(), HasSubstr(path.generic_string()));
        EXPECT_TRUE(encodeProject(user.window->document().project()) == before);
    }
}

TEST(ProjectFiles, AsksHowABareFidWasSampled) {
    Driver user;
    Driver::onDialog([](QWidget& dialog) {
        dialog.findChild<NumberBox*>("Frequency")->setValue(120);
        dialog.findChild<NumberBox*>("Bandwidth")->setValue(5000);
        dialog.findChild<QComboBox*>("Nucleus")->setCurrentText("31P");
        QTest::keyClick(&dialog, Qt::Key_Return);
    });
    user.drop(user.scratch.file("bare.txt", "1 2\n3 4\n5 6\n"));
    ASSERT_NE(user.window->document().scan(), nullptr);
    EXPECT_EQ(user.window->document().scan()->raw.data->acquisition, (Acquisition{"31P", 120, 2e-4, 0}));
    EXPECT_THAT(ProjectFiles::recent().value(0).toStdString(), HasSubstr("bare.txt"));
}

TEST(ProjectFiles, AsksFirstForWhatAFileLacks) {
    Driver user;
    Driver::onDialog([](QWidget& dialog) {
        EXPECT_EQ(dialog.focusWidget(), dialog.findChild<NumberBox*>("Bandwidth"));
        QTest::keyClick(&dialog, Qt::Key_Escape);
    });
    user.drop(user.scratch.file("a.RAW", " $SEQPAR HZPPPM=123.2 $END\n $NMID FMTDAT='(2E15.6)' $END\n 1 2\n 3 4\n"));
    EXPECT_EQ(user.window->document().scan(), nullptr);
}

TEST(ProjectFiles, ADroppedBasisOpensInItsWorkspace) {
    Driver user;
    writeBasis(user.scratch / "mine.BASIS", simulateBasis({.points = 512}));
    user.drop(user.scratch / "mine.BASIS");
    const auto& bases = user.window->document().project().bases;
    ASSERT_EQ(bases.size(), 1);
    EXPECT_EQ(bases[0]->name, "mine");
    EXPECT_EQ(user.window->document().view().workspace, "basis");
}

TEST(ProjectFiles, AsksBeforeDiscardingChanges) {
    Driver user;
    user.example("peaks");
    user.enter("Skip", "2");
    Driver::answerQuestion(QMessageBox::Cancel);
    EXPECT_FALSE(user.window->close());
    Driver::answerQuestion(QMessageBox::Discard);
    user.press("Ctrl+N");
    EXPECT_EQ(user.window->document().scan(), nullptr);
}

TEST(ProjectFiles, AsksBeforeReplacingWhatAnotherWindowSaved) {
    const Driver user;
    const Path path = user.scratch.file("both.residua", encodeProject(makeExample("peaks")));
    user.drop(path);
    ASSERT_TRUE(user.window->files().save()) << "nothing has changed it yet";
    const std::string others = encodeProject(makeExample("lipids"));
    writeFile(path, others);
    Driver::answerQuestion(QMessageBox::Cancel);
    EXPECT_FALSE(user.window->files().save());
    EXPECT_TRUE(readFile(path) == others);
    Driver::answerQuestion(QMessageBox::Yes);
    EXPECT_TRUE(user.window->files().save());
    EXPECT_TRUE(readFile(path) == encodeProject(user.window->document().project()));
}

TEST(ProjectFiles, AsksBeforeQuittingDuringAFitOfAllVoxels) {
    const Driver user;
    user.example("maps");
    for (QPushButton* button : user.window->findChildren<QPushButton*>()) {
        if (button->isVisible() && button->text() == "Fit all voxels") QTest::mouseClick(button, Qt::LeftButton);
    }
    Driver::answerQuestion(QMessageBox::No);
    EXPECT_FALSE(user.window->close());
}

TEST(ProjectFiles, RecoversTheCopyOfACrashedProgram) {
    Driver user;
    user.example("peaks");
    user.enter("Skip", "3");
    user.window->findChild<Autosave*>()->saveNow();
    user.settle();
    EXPECT_THAT(Autosave::orphans(), IsEmpty()) << "the copy of a living program is locked";
    const Path folder = pathOf(QStandardPaths::writableLocation(QStandardPaths::AppLocalDataLocation)) / "recovery";
    const QStringList copies = QDir(nameOf(folder)).entryList({"*.residua"});
    ASSERT_EQ(copies.size(), 1);
    std::filesystem::copy_file(folder / pathOf(copies[0]), folder / "crashed.residua");

    user.restart();
    ASSERT_EQ(Autosave::orphans().size(), 1);
    Driver::answerQuestion(QMessageBox::Open);
    ASSERT_TRUE(user.window->files().offerRecovery());
    EXPECT_EQ(user.recipe().peaks.skip_points, 3);
    EXPECT_TRUE(user.window->isWindowModified());
}

TEST(Exports, WriteReportsTablesAndTheClipboard) {
    Driver user;
    user.example("peaks");
    for (const auto& [action, name, start] : {std::tuple{"Report…", "r.pdf", "%PDF"},
                                              {"Results…", "r.csv", "name,quantity"},
                                              {"Fitted curves…", "c.csv", "ppm,data,fit"}}) {
        Driver::answerFileDialog(user.scratch / name);
        user.trigger(action);
        EXPECT_TRUE(readFile(user.scratch / name).starts_with(start)) << name;
    }
    user.press("Ctrl+Shift+C");
    EXPECT_THAT(QApplication::clipboard()->text().toStdString(), HasSubstr("Pi\tph\t"));
}

}  // namespace residua
