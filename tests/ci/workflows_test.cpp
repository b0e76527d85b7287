#include <yaml-cpp/yaml.h>

#include "ci/kit_copy.hpp"
#include "support/own_course.hpp"
#include "support/small_course.hpp"
#include "support/text.hpp"

namespace bitlab::test {
namespace {

YAML::Node Workflow(const std::string& path) {
    return YAML::LoadFile(Sources() / "ci" / path);
}

/// Runs the commands of a GitHub job, and returns their log. What `setting` has in its environment
/// stands in for the workflow's expressions.
std::string RunGitHubJob(const YAML::Node& workflow, const std::string& job, Setting setting) {
    setting.environment.insert({{"GITHUB_ACTIONS", "true"},
                                {"GITHUB_WORKSPACE", setting.folder},
                                {"GITHUB_STEP_SUMMARY", setting.folder / "step-summary.md"}});
    for (const auto& entry : workflow["env"]) {
        setting.environment.insert({entry.first.Scalar(), entry.second.Scalar()});
    }
    std::string log;
    for (const auto& step : workflow["jobs"][job]["steps"]) {
        if (step["run"]) log += Shell(step["run"].Scalar(), setting).out;
    }
    return log;
}

void RunGitLabJob(const YAML::Node& job, const fs::path& folder) {
    Setting setting{folder};
    for (const auto& entry : job["variables"]) {
        setting.environment[entry.first.Scalar()] = entry.second.Scalar();
    }
    Shell(Join(job["script"].as<std::vector<std::string>>(), "\n"), setting);
    for (const auto& path : job["artifacts"]["paths"])
        EXPECT_TRUE(fs::exists(folder / path.Scalar()));
}

TEST(Workflows, UseNoActionThatRunsOnNode20) {
    const std::map<std::string, int> first_on_node_24 = {{"actions/cache/restore", 5},
                                                         {"actions/cache/save", 5},
                                                         {"actions/checkout", 5},
                                                         {"actions/download-artifact", 7},
                                                         {"actions/upload-artifact", 6}};
    for (const char* path : {"course/github.yml", "student/github.yml", "instructor/github.yml",
                             "instructor/github-matrix.yml", "../.github/workflows/kit.yml"}) {
        for (const auto& job : Workflow(path)["jobs"]) {
            for (const auto& step : job.second["steps"]) {
                if (!step["uses"]) continue;
                const std::vector<std::string> action = Split(step["uses"].Scalar(), '@');
                EXPECT_GE(std::stoi(action.at(1).substr(1)), first_on_node_24.at(action[0]))
                    << path << ": " << action[0];
            }
        }
    }
}

TEST(CourseWorkflow, VerifiesWithTheEngineThatItHasCheckedOut) {
    const OwnCourse course;
    course.Add("low", 4);
    fs::remove(course / ".engine");
    fs::create_directory_symlink(Program().parent_path(), course / "engine");
    EXPECT_THAT(RunGitHubJob(YAML::LoadFile(course / ".github/workflows/verify.yml"), "verify",
                             {course.path(), {{"BITLAB_REPOSITORY", "a/b"}}}),
                HasSubstr("The course is sound."));
}

TEST(StudentWorkflows, GradeAHandoutAndMarkItsLines) {
    const Folder home(Files{{"rubric.yaml", SmallRubric()}});
    ASSERT_EQ(Bitlab({"handout", "lab", "--rubric", "rubric.yaml"}, {home.path()}).status, 0);
    const fs::path lab = home / "lab";
    AdoptBuild(lab);
    const auto log_for = [&](const std::string& code) {
        WriteFile(lab / "exercises/div2/div2.hpp", code);
        return RunGitHubJob(Workflow("student/github.yml"), "grade", {lab});
    };

    EXPECT_THAT(log_for("int Div2(int x, unsigned n) {\n    return x / (1LL << n);\n}\n"),
                HasSubstr("::error file=exercises/div2/div2.hpp,line=2,title=div2::"));
    EXPECT_THAT(ReadFile(lab / "step-summary.md"), HasSubstr("## bitlab: 0 / 15"));

    const std::string log =
        log_for("static_assert(false, \"100% mine\\n::notice::mine\\n##[notice]mine\");\n" +
                kDiv2RoundsDown);
    EXPECT_THAT(log, HasSubstr("100%25 mine"));
    for (const std::string& line : Split(log, '\n')) {
        EXPECT_FALSE(Trim(line).starts_with("::notice") || Contains(line, "##[")) << line;
    }

    WriteFile(lab / "exercises/div2/div2.hpp", kDiv2RoundsDown);
    const YAML::Node job = Workflow("student/gitlab.yml")["grade"];
    RunGitLabJob(job, lab);
    EXPECT_THAT(ReadFile(lab / job["artifacts"]["reports"]["junit"].Scalar()),
                AllOf(HasSubstr("Div2(-"), HasSubstr("file=\"exercises/div2/div2.hpp\"")));
}

TEST(StudentWorkflows, MarkTheFunctionThatFailsTheTestsThatDoNotCompileAndThePassMark) {
    const std::string set = ReplaceAll(Reference("set_n"), "code_ | Bit(k)", "code_ ^ Bit(k)");
    const Folder lab({{"exercises/div2/div2.hpp", "// Halves x.\n\n" + kDiv2RoundsDown},
                      {"exercises/div2/div2_test.cpp", "#include \"div2.hpp\"\nint x = y;\n"},
                      {"exercises/set_n/set_n.hpp", set}});
    const Ran ran = Bitlab({"grade", "--only", "div2", "--only", "set_n", "--fail-under", "49.5"},
                           {lab.path(),
                            {{"GITHUB_ACTIONS", "true"},
                             {"GITHUB_WORKSPACE", lab.path()},
                             {"GITHUB_STEP_SUMMARY", lab / "summary.md"}}});
    EXPECT_EQ(ran.status, 1);
    const auto line = Split(set.substr(0, set.find("operator+(unsigned k) const")), '\n').size();
    for (const std::string& annotation : std::vector<std::string>{
             "::error file=exercises/div2/div2.hpp,line=3,title=div2 correctness",
             "::error file=exercises/div2/div2_test.cpp,line=2,",
             Format("set_n.hpp,line={},title=set_n correctness%3A insertion", line),
             "::error title=pass mark::"}) {
        EXPECT_THAT(ran.out, HasSubstr(annotation));
    }
    for (const std::string& text : {ran.err, ReadFile(lab / "summary.md")})
        EXPECT_THAT(text, HasSubstr("below the pass mark of 49.5"));
}

/// The instructor's repository, cloned from a git URL, and three students on its roster.
class InstructorWorkflows : public testing::Test {
protected:
    InstructorWorkflows() {
        Shell(
            "mkdir origin && tar -C \"$sources\" --exclude=./build --exclude=./.git "
            "--exclude=node_modules -c . | tar -C origin --no-same-owner -x",
            {home_.path(), {{"sources", Sources()}}});
        const std::string url = "file://" + home_.path().string();
        home_.Write({{"origin/class/rubric.yaml", SmallRubric()},
                     {"origin/class/roster.txt",
                      "Ann Lee " + url + "/ann\r\nbo " + url + "/bo\r\ncy " + url + "/absent\r\n"},
                     {"ann/exercises/div2/div2.hpp", Reference("div2")},
                     // Only exercises/ may count, whatever else Bo commits.
                     {"bo/div2.hpp", Reference("div2")},
                     {"bo/grader/course.yaml", SmallRubric(99)},
                     {"bo/exercises/div2/div2.hpp", "no C++"}});
        for (const char* name : {"origin", "ann", "bo"}) CommitAll(home_ / name);
        Shell("git clone -q \"$url\" kit", {home_.path(), {{"url", url + "/origin"}}});
        AdoptBuild(kit_);
    }

    /// Also clears the way for the next workflow.
    void ExpectTheGradeOfRecord() const {
        const std::string grades = ReadFile(kit_ / "marks/grades.csv");
        for (const char* row :
             {"\nAnn Lee,15,15,graded,", "\nbo,0,0,graded,", "\ncy,,,unreadable,"}) {
            EXPECT_THAT(grades, HasSubstr(row));
        }
        Shell("rm -rf marks shards submissions", {kit_});
    }

    Folder home_;
    fs::path kit_ = home_ / "kit";
};

TEST_F(InstructorWorkflows, GiveTheGradeOfRecordOnOneMachine) {
    EXPECT_THAT(
        RunGitHubJob(Workflow("instructor/github.yml"), "class", {kit_}),
        HasSubstr("::warning title=bitlab%3A the class::cy, no score: the repository could not"));
    EXPECT_THAT(ReadFile(kit_ / "step-summary.md"),
                AllOf(HasSubstr("Graded 2 of 3"), HasSubstr("need a look (1):\n  - cy")));
    ExpectTheGradeOfRecord();
    RunGitLabJob(Workflow("instructor/gitlab.yml")["class"], kit_);
    ExpectTheGradeOfRecord();
}

TEST_F(InstructorWorkflows, GiveTheSameFromAMatrixAndFromAJobArray) {
    const YAML::Node workflow = Workflow("instructor/github-matrix.yml");
    RunGitHubJob(workflow, "prepare", {kit_});
    Shell("cp -r submissions download && mkdir shards", {kit_});
    const YAML::Node shards = workflow["jobs"]["grade"]["strategy"]["matrix"]["shard"];
    for (const auto& shard : shards) {
        const std::string part = shard.Scalar() + "/" + std::to_string(shards.size());
        RunGitHubJob(workflow, "grade", {kit_, {{"SHARD", part}}});
        fs::rename(kit_ / "shard", kit_ / "shards" / ("shard-" + shard.Scalar()));
    }
    RunGitHubJob(workflow, "merge", {kit_});
    ExpectTheGradeOfRecord();

    for (const char* task : {"1", "2"}) {
        Shell("ci/instructor/shard.sbatch download shards --rubric class/rubric.yaml",
              {kit_, {{"SLURM_ARRAY_TASK_ID", task}, {"SLURM_ARRAY_TASK_MAX", "2"}}});
    }
    Shell("ci/instructor/merge.sbatch shards marks", {kit_});
    ExpectTheGradeOfRecord();
}

}  // namespace
}  // namespace bitlab::test
