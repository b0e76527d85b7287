// Each folder here holds what that release wrote for a made-up class, and the rubric it was given.

#include <nlohmann/json.hpp>

#include "support/harness.hpp"
#include "support/text.hpp"

namespace bitlab::test {
namespace {

class Released : public testing::TestWithParam<const char*> {
protected:
    fs::path stored_ = Sources() / "tests/released" / GetParam();
};

INSTANTIATE_TEST_SUITE_P(Each, Released, testing::Values("1.0.0", "1.4.0"));

TEST_P(Released, AResultKeepsEveryField) {
    for (const char* student : {"1/students/ann", "2/students/bo", "1/students/cy"}) {
        const std::string stored = ReadFile(stored_ / "shards" / student / "result.json");
        const auto read_again = nlohmann::json::parse(ToJson(ResultFromJson(stored, student)));
        for (const auto& change : nlohmann::json::diff(nlohmann::json::parse(stored), read_again))
            EXPECT_EQ(change.at("op"), "add") << student << ": " << change;
    }
}

TEST_P(Released, ARubricStillGivesItsScores) {
    const Result stored =
        ResultFromJson(ReadFile(stored_ / "shards/1/students/ann/result.json"), "");
    const Folder work(
        {{"div2.hpp", stored.exercises.at(0).source}, {"in_full.yaml", stored.rubric}});
    for (const fs::path& rubric : {stored_ / "rubric.yaml", work / "in_full.yaml"}) {
        const Result now = Grade(work.path(), {"--rubric", rubric});
        EXPECT_EQ(now.seed, 7);
        EXPECT_EQ(now.max_score, 20);
        EXPECT_EQ(now.exercises.at(0).correctness.score, stored.exercises.at(0).correctness.score);
    }
}

TEST_P(Released, ShardsStillMerge) {
    const Folder marks;
    const Ran ran = Bitlab({"merge", stored_ / "shards", "--out", marks.path()});
    ASSERT_EQ(ran.status, 0) << ran.err;
    const std::vector<std::string> then = Split(ReadFile(stored_ / "grades.csv"), '\n');
    const std::vector<std::string> now = Split(ReadFile(marks / "grades.csv"), '\n');
    ASSERT_EQ(now.size(), then.size());
    // A later release may add columns on the right.
    for (std::size_t row = 0; row < then.size(); ++row)
        EXPECT_THAT(now[row], testing::StartsWith(std::string(Trim(then[row]))));
    EXPECT_EQ(ReadFile(marks / "students/bo/result.json"),
              ReadFile(stored_ / "shards/2/students/bo/result.json"));
}

TEST_P(Released, EveryCommandAndFlagStillExists) {
    const std::vector<std::string> commands = Split(ReadFile(stored_ / "commands.txt"), '\n');
    ASSERT_GE(commands.size(), 12);
    for (const std::string& line : commands) {
        const std::vector<std::string> words = Split(line, ' ');
        const Ran help = Bitlab({words[0], "--help"});
        EXPECT_THAT(help.out, HasSubstr("bitlab " + words[0] + " [OPTIONS]"));
        EXPECT_THAT(help.out, HasSubstr("--course")) << words[0];
        for (std::size_t i = 1; i < words.size(); ++i)
            EXPECT_THAT(help.out, testing::ContainsRegex("\n +" + words[i] + " ")) << words[0];
    }
}

}  // namespace
}  // namespace bitlab::test
