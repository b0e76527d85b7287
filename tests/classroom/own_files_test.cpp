// No command replaces or deletes a file that bitlab did not write.

#include "classroom/small_class.hpp"
#include "posix/output_folder.hpp"
#include "support/text.hpp"

namespace bitlab::test {
namespace {

Files FilesIn(const fs::path& folder) {
    Files files;
    for (const auto& entry : fs::recursive_directory_iterator(folder)) {
        if (entry.is_regular_file()) files[entry.path()] = ReadFile(entry.path());
    }
    return files;
}

class OwnFiles : public Class {
protected:
    OwnFiles() {
        home_.Write(
            {{"canvas.csv", "Student,ID,SIS Login ID,Lab (8)\nAnn Lee,1,ann,\n"},
             {"tested/div2.hpp", Reference("div2")},
             {"tested/div2_test.cpp", ReadFile(Sources() / "solutions/div2/div2_test.cpp")}});
    }

    void ExpectAStop(const std::vector<std::string>& arguments, const std::string& words) const {
        const Files before = FilesIn(home_.path());
        ExpectRefusal(arguments, words);
        EXPECT_TRUE(FilesIn(home_.path()) == before) << words;
    }

    const std::vector<std::string> grade_ = {"grade", "tested", "--only", "div2", "--out", "out"};
    const std::vector<std::string> class_ = {"class", "class",       "--out",
                                             "out",   "--gradebook", "canvas.csv"};
};

TEST_F(OwnFiles, GradeWritesBesideTheUsersCoverageAndClearsOnlyItsOwn) {
    home_.Write({{"out/coverage/mine.txt", "mine"}});
    Succeed(grade_);
    Succeed(grade_);
    // An earlier release left no list.
    fs::remove(home_ / "out/bitlab.sha256");
    Succeed(grade_);
    EXPECT_TRUE(fs::exists(home_ / "out/coverage/index.html"));
    EXPECT_EQ(RunProgram({"sha256sum", "--check", "bitlab.sha256"}, {home_ / "out"}).status, 0);

    fs::copy(home_ / "out/coverage/index.html", home_ / "out/coverage/week1.html");
    Succeed({"grade", "class/cy", "--out", "out"});
    EXPECT_THAT(NamesOf(FilesIn(home_ / "out/coverage")),
                ElementsAre(HasSubstr("mine.txt"), HasSubstr("week1.html")));
    EXPECT_FALSE(fs::exists(home_ / "out/coverage.info"));
}

TEST_F(OwnFiles, GradeAndAutogradeStopAtAFileOfTheUsers) {
    for (const std::string name : {"report.html", "summary.md", "result.json", "coverage.info",
                                   "coverage", "coverage/index.html", "bitlab.sha256"}) {
        home_.Write({{"out/" + name, "mine"}});
        ExpectAStop(grade_, "out/" + name + " ");
        fs::remove_all(home_ / "out");
    }
    home_.Write({{"out/summary.md", "## bitlab: my notes"}});
    ExpectAStop(grade_, "out/summary.md");
    home_.Write({{"out/results.json", "mine"}});
    ExpectAStop({"autograde", "gradescope", "tested", "--out", "out"}, "out/results.json");
    fs::create_symlink("nowhere", home_ / "out/junit.xml");
    ExpectAStop(grade_, "out/junit.xml");
}

TEST_F(OwnFiles, ClassAndMergeStopAtAFileOfTheUsers) {
    Succeed({"class", "class", "--out", "shard"});
    for (const std::string name : {"grades.csv", "import.csv", "feedback.zip", "class.html",
                                   "class.yaml", "students", "students/bo/summary.md"}) {
        home_.Write({{"out/" + name, "student,score\n"}});
        ExpectAStop(class_, "out/" + name + " ");
        ExpectAStop({"merge", "shard", "--out", "out", "--gradebook", "canvas.csv"}, name);
        fs::remove_all(home_ / "out");
    }
    home_.Write({{"out/grades.csv", ReadFile(home_ / "shard/grades.csv")}});
    ExpectAStop(class_, "out/grades.csv");
    ExpectAStop({"class", "shard/feedback.zip", "--out", "shard"}, "mix the results");
    fs::rename(home_ / "canvas.csv", home_ / "import.csv");
    ExpectAStop({"class", "class", "--out", ".", "--gradebook", "import.csv"}, "import.csv");
    Succeed({"class", "class", "--out", "."});
}

TEST_F(OwnFiles, AnOutputThatWasEditedIsTheUsers) {
    Succeed(class_);
    for (const std::string name : {"out/grades.csv", "out/students/ann/result.json"}) {
        const std::string written = ReadFile(home_ / name);
        home_.Write({{name, written + "regraded: 14"}});
        ExpectAStop(class_, name + " has been changed");
        fs::remove(home_ / name);
        Succeed(class_);
    }
}

TEST_F(OwnFiles, NothingIsWrittenIntoTheSubmissions) {
    fs::rename(home_ / "class", home_ / "students");
    ExpectAStop({"class", "students", "--out", "."}, "mix the results");
    home_.Write({{"students/ed/essay.pdf", ""}});
    for (const char* out : {"students/ann", "students/ed"})
        ExpectAStop({"class", "students", "--out", out}, "mix the results");
    fs::create_directory(home_ / "out");
    fs::create_directory_symlink("../students", home_ / "out/students");
    ExpectAStop({"class", "students", "--out", "out"}, "mix the results");
}

TEST_F(OwnFiles, ExportReplacesOnlyABundle) {
    const std::vector<std::string> command = {"export", "gradescope", "a.zip"};
    Succeed(command);
    Succeed(command);
    const std::string add = "import zipfile; zipfile.ZipFile('a.zip', 'a').write('canvas.csv')";
    ASSERT_EQ(RunProgram({"python3", "-c", add}, {home_.path()}).status, 0);
    ExpectAStop(command, "a.zip is there already");
    Succeed(class_);
    ExpectAStop({"export", "gradescope", "out/feedback.zip"}, "is there already");
}

TEST_F(OwnFiles, TheOutputOfTheFirstReleaseIsReplacedUnlessItWasEdited) {
    fs::copy(Sources() / "tests/released/1.0.0/shards/1", home_ / "out",
             fs::copy_options::recursive);
    const std::string grades = ReadFile(home_ / "out/grades.csv");
    const std::string sheet = ReplaceAll(ReadFile(home_ / "canvas.csv"), "ann,", "ann,6.5");
    home_.Write({{"out/grades.csv", ReplaceAll(grades, "ann,6.5", "ann,8")},
                 {"out/import.csv", ReplaceAll(sheet, "6.5", "8")}});
    const fs::path summary = home_ / "out/students/ann/summary.md";
    fs::last_write_time(summary, fs::last_write_time(summary) + std::chrono::hours(1));
    for (const char* name : {"grades.csv", "import.csv", "summary.md"}) ExpectAStop(class_, name);

    fs::remove(summary);
    home_.Write({{"out/grades.csv", grades}, {"out/import.csv", sheet}});
    Succeed({"class", "class", "--out", "out"});
    Succeed(class_);
    EXPECT_THAT(ReadFile(home_ / "out/import.csv"), HasSubstr("ann,15"));
}

}  // namespace
}  // namespace bitlab::test
