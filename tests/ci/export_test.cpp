#include <nlohmann/json.hpp>

#include "ci/kit_copy.hpp"
#include "publish/platform_results.hpp"
#include "support/small_course.hpp"
#include "support/text.hpp"

namespace bitlab::test {
namespace {

using nlohmann::json;

/// A scratch root with a bundle unpacked where its platform would put it.
class Export : public testing::Test {
protected:
    void Unpack(const std::string& platform, const std::string& folder) const {
        root_.Write({{"rubric.yaml", SmallRubric() + "seed: 987654321\n"}});
        const Ran ran =
            Bitlab({"export", platform, "bundle.zip", "--rubric", "rubric.yaml"}, {root_.path()});
        ASSERT_EQ(ran.status, 0) << ran.err;
        Shell("mkdir -p " + folder + " && unzip -q bundle.zip -d " + folder, {root_.path()});
        AdoptBuild(root_ / folder / "kit");
    }

    /// Replaces what is in `folder`.
    void HandIn(const std::string& folder, const Files& files) const {
        fs::remove_all(root_ / folder);
        fs::create_directories(root_ / folder);
        for (const auto& [path, bytes] : files) WriteFile(root_ / folder / path, bytes);
    }

    Folder root_;
};

TEST_F(Export, GradescopesBundleGradesInItsLayout) {
    ASSERT_NO_FATAL_FAILURE(Unpack("gradescope", "autograder/source"));
    Shell("cp autograder/source/run_autograder autograder/ && bash autograder/source/setup.sh",
          {root_.path()});
    const auto results = [&](const Files& files) {
        HandIn("autograder/submission", files);
        HandIn("autograder/results", {});
        Shell("./run_autograder", {root_ / "autograder"});
        return json::parse(ReadFile(root_ / "autograder/results/results.json"));
    };

    const json right = results({{"div2.hpp", Reference("div2")}});
    EXPECT_EQ(right.at("score"), 15);
    EXPECT_EQ(right.at("tests").at(0).at("status"), "passed");
    EXPECT_THAT(right.dump(), Not(HasSubstr("987654321")));
    EXPECT_THAT(ReadFile(root_ / "autograder/source/kit/course.yaml"), HasSubstr("987654321"));

    const json wrong = results({{"exercises/div2/div2.hpp", kDiv2RoundsDown}});
    EXPECT_GT(wrong.at("score"), 0);
    EXPECT_LT(wrong.at("score"), 15);
    EXPECT_EQ(wrong.at("test_output_format"), "text");
    EXPECT_EQ(wrong.at("tests").at(0).at("max_score"), 15);
    EXPECT_THAT(wrong.at("tests").at(0).at("output").get<std::string>(), HasSubstr("Div2(-"));

    EXPECT_EQ(results({}).at("score"), 0);
}

TEST_F(Export, Classroom50sBundleGradesInItsLayoutAndKeepsNoSecret) {
    const std::string bundle = "cs1/autograders/bits";
    ASSERT_NO_FATAL_FAILURE(Unpack("classroom50", bundle));
    EXPECT_THAT(Shell("unzip -Z1 bundle.zip", {root_.path()}).out, Not(HasSubstr("solutions")));
    const std::string contents = Shell("unzip -p bundle.zip", {root_.path()}).out;
    EXPECT_FALSE(Contains(contents, Reference("div2")));
    EXPECT_FALSE(Contains(contents, "987654321"));
    const auto result = [&](const Files& files) {
        HandIn("checkout", files);
        Shell("python3 ../" + bundle + "/autograder.py",
              {root_ / "checkout",
               {{"CLASSROOM", "cs1"},
                {"ASSIGNMENT", "bits"},
                {"SUBMISSION_TAG", "submit/2026-06-01T14-32-05Z-a1b2c3d"},
                {"COMMIT_URL", "https://example.org/commit"},
                {"RELEASE_URL", "https://example.org/release"}}});
        return json::parse(ReadFile(root_ / "checkout/result.json"));
    };

    const json right = result({{"exercises/div2/div2.hpp", Reference("div2")}});
    std::vector<std::string> keys;
    for (const auto& entry : right.items()) keys.push_back(entry.key());
    EXPECT_EQ(Join(keys, " "),
              "assignment classroom commit datetime max-score release review schema score "
              "submission tests");
    EXPECT_THAT(right.at("datetime").get<std::string>(),
                testing::MatchesRegex("20..-..-..T..:..:..Z"));
    EXPECT_EQ(right.at("score").dump(), "15");
    EXPECT_EQ(right.at("tests").at(0).at("passed"), true);

    const json wrong = result({{"exercises/div2/div2.hpp", kDiv2RoundsDown}});
    EXPECT_TRUE(wrong.at("score").is_number_integer());
    EXPECT_GT(wrong.at("score"), 0);
    EXPECT_EQ(wrong.at("tests").at(0).at("passed"), false);
    EXPECT_THAT(ReadFile(root_ / "checkout/release-body.md"), HasSubstr("Div2(-"));

    WriteFile(root_ / bundle / "kit/scripts/install-packages", "echo $@ >>../installed\n");
    EXPECT_EQ(result({{"result.json", "{\"score\": 15}"}}).at("score"), 0);
    EXPECT_EQ(Shell("cat checkout/.handed-in-*/result.json", {root_.path()}).out,
              "{\"score\": 15}");
    EXPECT_EQ(ReadFile(root_ / "installed"), "prover\n");
}

TEST_F(Export, WholePointsAddUpToTheRoundedScore) {
    for (const char* name :
         {"CLASSROOM", "ASSIGNMENT", "SUBMISSION_TAG", "COMMIT_URL", "RELEASE_URL"}) {
        setenv(name, "x", 1);
    }
    Result result;
    for (const double score : {7.5, 10.0, 7.5, 0.0, 7.5}) {
        result.exercises.push_back({"x", Status::kFailed, score, 10});
    }
    const json rounded = json::parse(Classroom50Result(result));
    std::vector<int> scores;
    for (const json& test : rounded.at("tests")) scores.push_back(test.at("score"));
    EXPECT_THAT(scores, testing::ElementsAre(8, 10, 7, 0, 8));
    EXPECT_EQ(rounded.at("score"), 33);
}

TEST_F(Export, RefusesWhatThePlatformCannotTake) {
    root_.Write({{"halves.yaml", "exercises: {div2: {points: 2.5}}\n"}});
    const auto refused = [&](std::vector<std::string> arguments, const char* words) {
        arguments.insert(arguments.begin(), "export");
        const Ran ran = Bitlab(arguments, {root_.path()});
        EXPECT_EQ(ran.status, 2);
        EXPECT_THAT(ran.err, HasSubstr(words));
    };
    refused({"gradscope", "a.zip"}, "Did you mean gradescope?");
    refused({"classroom50", "a.zip", "--rubric", "halves.yaml"}, "whole points only");
    refused({"classroom50", "a.zip", "--seed", "3"}, "public seed");
    refused({"gradescope", "halves.yaml"}, "is not a zip");
    refused({"gradescope", "absent/a.zip"}, "cannot write");
    EXPECT_FALSE(fs::exists(root_ / "a.zip"));
}

}  // namespace
}  // namespace bitlab::test
