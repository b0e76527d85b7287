#include <climits>
#include <thread>

#include "classroom/pattern.hpp"
#include "classroom/small_class.hpp"
#include "publish/bundle.hpp"
#include "support/text.hpp"

namespace bitlab::test {
namespace {

TEST_F(Class, TakesACanvasZipToAnImportableSheet) {
    const std::string sheet =
        "Student,ID,Section,Lab (8)\nPoints Possible,,,15\n\"Lee, Ann\",1,A,{1}\n"
        "\"Lee, Ann\",2,A,{2}\nRoy,3,A,\nAbsent,9,A,\n";
    const auto with = [&](const char* first, const char* second) {
        return ReplaceAll(ReplaceAll(sheet, "{1}", first), "{2}", second);
    };
    home_.Write({{"canvas.csv", with("", "")}});
    WriteBundle({{"leeann_1_10_div2.hpp", kDiv2RoundsDown},
                 {"leeann_1_20_div2-1.hpp", Reference("div2")},
                 {"leeann_LATE_2_11_div2.hpp", kDiv2RoundsDown},
                 {"roy_3_12_lab.zip", "cut short"},
                 {"=1+1<b>_4_13_div2.hpp", kDiv2RoundsDown},
                 {"иванов_5_14_essay.pdf", ""},
                 {"stray.hpp", ""}},
                home_ / "submissions.zip");

    const Ran ran =
        Run({"class", "submissions.zip", "--out", "marks", "--gradebook", "canvas.csv"});
    ASSERT_EQ(ran.status, 0) << ran.err;
    const fs::path marks = home_ / "marks";
    const std::string partial =
        FormatPoints(Grade(home_ / "class/bo", {"--rubric", home_ / "rubric.yaml"}).score);
    EXPECT_TRUE(
        ReadFile(marks / "grades.csv").starts_with("\xEF\xBB\xBFstudent,score,div2,status,"));
    EXPECT_THAT(Column(marks, "student"),
                ElementsAre("'=1+1<b>", "leeann", "leeann", "roy", "иванов"));
    EXPECT_THAT(Column(marks, "score"), ElementsAre(partial, "15", partial, "", "0"));
    EXPECT_THAT(Column(marks, "status"),
                ElementsAre("graded", "graded", "graded", "unreadable", "empty"));
    EXPECT_THAT(Column(marks, "late"), ElementsAre("", "", "yes", "", ""));
    EXPECT_TRUE(fs::exists(marks / Column(marks, "folder").at(0) / "report.html"));
    EXPECT_EQ(ReadFile(marks / "import.csv"), with("15", partial.c_str()));
    for (const char* line :
         {"- stray.hpp", "- Absent (9)", "- иванов (5), scored 0", "- roy (3), no score",
          "- leeann (1): Replaced by a later upload: div2.hpp"}) {
        EXPECT_THAT(ran.out, HasSubstr(line));
    }
    const std::string page = ReadFile(marks / "class.html");
    EXPECT_THAT(page, HasSubstr("<b>2</b> students"));
    EXPECT_THAT(page, HasSubstr("=1+1&lt;b&gt; (4); leeann (2)"));
    EXPECT_THAT(page, HasSubstr(">1 of 4<"));  // passed the exercise
    EXPECT_THAT(page, HasSubstr(">1 of 3<"));  // passed a group, of those whose code ran
}

TEST_F(Class, ResumesAfterBeingKilledAndFollowsWhatChanged) {
    // A test beside this one may store its own result for the same code, with other times.
    home_.Write({{"class/ann/div2.hpp", Reference("div2") + "// resumed\n"}});
    const fs::path first = home_ / "marks/students/ann/result.json";
    {
        const Child killed({Program(), "class", "class", "--out", "marks", "--rubric",
                            "rubric.yaml", "--jobs", "1", "--no-cache"},
                           {home_.path()});
        for (int waits = 0; !fs::exists(first); ++waits) {
            ASSERT_LT(waits, 60'000);
            std::this_thread::sleep_for(std::chrono::milliseconds(10));
        }
    }
    Succeed({"class", "class", "--out", "marks"});
    const std::string grades = ReadFile(home_ / "marks/grades.csv");
    EXPECT_EQ(Column(home_ / "marks", "score").size(), 4U);

    home_.Write({{"marks/students/bo/result.json", "{\"format\": 1, \"sco"}});
    EXPECT_THAT(Run({"class", "class", "--out", "marks"}).out, HasSubstr("last run: 2 of 4"));
    EXPECT_EQ(ReadFile(home_ / "marks/grades.csv"), grades);

    home_.Write({{"class/bo/div2.hpp", Reference("div2")}});
    Succeed({"class", "class", "--out", "marks"});
    EXPECT_THAT(Column(home_ / "marks", "score"), ElementsAre("15", "15", "0", ""));

    home_.Write({{"rubric.yaml", SmallRubric(30)}});
    Succeed({"class", "class", "--out", "marks"});
    EXPECT_THAT(Column(home_ / "marks", "score"), ElementsAre("30", "30", "0", ""));
}

TEST_F(Class, AFaultWithOneStudentIsNoZeroAndStopsNobodyElse) {
    // Only the reports of the student with the long name get a path that the system refuses.
    fs::rename(home_ / "class/ann", home_ / "class" / std::string(80, 'a'));
    fs::path marks = home_.path();
    while (marks.string().size() < PATH_MAX - 100) marks /= "twenty-letter-folder";
    const Ran ran = Run({"class", "class", "--out", marks});
    EXPECT_EQ(ran.status, 3);
    EXPECT_THAT(Column(marks, "status"), ElementsAre("error", "graded", "empty", "unreadable"));
    EXPECT_EQ(Column(marks, "score").at(0), "");
}

TEST_F(Class, TakesItsOwnOutputForNoStudent) {
    for (int run = 0; run < 2; ++run) Succeed({"class", "class", "--out", "class/marks/"});
    EXPECT_THAT(Column(home_ / "class/marks", "student"), ElementsAre("ann", "bo", "cy", "di"));
}

TEST_F(Class, MergedShardsEqualASingleRun) {
    Succeed({"class", "class", "--out", "whole"});
    // The first shard comes from a build with other file dates, as it would on another machine.
    const fs::path build = Program().parent_path().parent_path();
    fs::create_directories(home_ / "other/share");
    fs::create_directory_symlink(Sources(), home_ / "other/share/bitlab");
    for (const char* part : {"bin", "lib"}) {
        fs::copy(build / part, home_ / "other" / part, fs::copy_options::recursive);
    }
    RunProgram({"other/bin/bitlab", "class", "class", "--rubric", "rubric.yaml", "--out",
                "shards/1", "--shard", "1/5"},
               {home_.path()});
    for (const std::string index : {"2", "3", "4", "5"}) {
        Succeed({"class", "class", "--out", "shards/" + index, "--shard", index + "/5"});
    }
    Succeed({"merge", "shards", "--out", "merged"});
    for (const char* name : {"grades.csv", "class.html", "class.yaml", "students/bo/junit.xml"}) {
        EXPECT_EQ(ReadFile(home_ / "merged" / name), ReadFile(home_ / "whole" / name)) << name;
    }
    // The reports hold measured times, so the two zips differ.
    EXPECT_TRUE(Contains(ReadFile(home_ / "merged/feedback.zip"), "cy.html"));
    EXPECT_FALSE(fs::exists(home_ / "shards/1/feedback.zip"));
}

TEST_F(Class, MergesARecordFromBeforeThereWereReviews) {
    Succeed({"class", "class", "--out", "old"});
    const Pattern added(", number: [^}]*");
    std::string record = ReadFile(home_ / "old/class.yaml");
    while (const auto match = added.Find(record))
        record.erase(match->before.size(), match->groups[0].size());
    ASSERT_THAT(record, Not(HasSubstr("review")));
    home_.Write({{"old/class.yaml", record}});
    Succeed({"merge", "old", "--out", "merged"});
    EXPECT_EQ(ReadFile(home_ / "merged/grades.csv"), ReadFile(home_ / "old/grades.csv"));
}

TEST_F(Class, MergeRefusesShardsThatAreNotOneRun) {
    const Folder blank(Files{{"ann/a.txt", ""}, {"bo/a.txt", ""}});
    const auto shard = [&](const char* out, const char* part, const char* seed = "1") {
        Succeed({"class", blank.path(), "--out", out, "--shard", part, "--seed", seed});
    };
    shard("one", "1/2");
    shard("two", "2/2");
    shard("seed", "2/2", "7");
    shard("third", "2/3");
    home_.Write({{"rubric.yaml", SmallRubric(30)}});
    shard("rubric", "2/2");
    home_.Write({{"rubric.yaml", SmallRubric()}});
    blank.Write({{"cy/a.txt", ""}});
    shard("download", "2/2");
    const auto refused = [&](const char* second, const char* words) {
        ExpectRefusal({"merge", "one", second, "--out", "merged"}, words);
    };
    ExpectRefusal({"merge", "one", "--out", "merged"}, "missing shard 2/2");
    refused("one", "both shard 1");
    refused("seed", "different seeds (1 and 7)");
    home_.Write({{"unproved/class.yaml", ReplaceAll(ReadFile(home_ / "two/class.yaml"),
                                                    "prover: true", "prover: false")}});
    refused("unproved", "the prover for one, and without it for the other");
    refused("rubric", "different rubrics");
    refused("third", "different numbers of shards");
    refused("download", "different downloads");
    refused("absent", "found no shard");
    const std::string record = ReadFile(home_ / "two/class.yaml");
    home_.Write({{"two/class.yaml", record.substr(0, record.find("students:"))}});
    refused("two", "is damaged");
    fs::remove(home_ / "two/class.yaml");
    refused("two", "no finished run");
    EXPECT_FALSE(fs::exists(home_ / "merged"));
}

TEST_F(Class, RefusesAWrongCallBeforeGradingAnyone) {
    home_.Write({{"other.csv", "Student,ID,Section,Lab (8)\nRoy,3,A,\n"}});
    const auto refused = [&](std::vector<std::string> flags, const char* words) {
        flags.insert(flags.begin(), {"class", "class", "--out", "marks"});
        ExpectRefusal(flags, words);
    };
    refused({"--shard", "3"}, "--shard takes I/N");
    refused({"--shard", "0/2"}, "from 1 to 2");
    refused({"--column", "Lab"}, "--gradebook FILE");
    refused({"--gradebook", "other.csv"}, "none of the students who handed in work");
    refused({"--gradebook", "other.csv", "--shard", "1/2"}, "Give --gradebook to bitlab merge");
    home_.Write({{"huge.csv", ""}});
    fs::resize_file(home_ / "huge.csv", std::uintmax_t{5} << 30U);
    refused({"--gradebook", "huge.csv"}, "over the limit of 32 MiB");
    refused({"--adjustments", "huge.csv"}, "over the limit of 32 MiB");
    home_.Write({{"commas.csv", std::string(3'000'000, ',')}});
    refused({"--gradebook", "commas.csv"}, "over the limit of 2000000 separators");
    ExpectRefusal({"grade", "--rubric", "huge.csv"}, "over the limit of 1 MiB");
    ExpectRefusal({"class", "class", "--out", "class"}, "mix the results");
    ExpectRefusal({"class", "class/", "--out", "class/shards/1"}, "mix the results");
    EXPECT_FALSE(fs::exists(home_ / "marks"));
}

}  // namespace
}  // namespace bitlab::test
