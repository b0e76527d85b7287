#include "posix/cache.hpp"
#include "formats/result_json.hpp"
#include "support/installed_kit.hpp"
#include "support/text.hpp"
#include "support/verdicts.hpp"

namespace bitlab::test {
namespace {

class Caching : public testing::Test {
protected:
    void SetUp() override {
        kit_.folder().Write(
            {{"work/power2.hpp",
              "#include \"one.hpp\"\nunsigned Power2(unsigned n) { return kOne << n; }"},
             {"work/one.hpp", "const unsigned kOne = 1;"}});
    }

    ExerciseResult Run(const std::vector<std::string>& flags = {}) const {
        std::vector<std::string> command = {kit_.program(), "grade", kit_ / "work", "--only",
                                            "power2",       "--out", kit_ / "out"};
        command.insert(command.end(), flags.begin(), flags.end());
        const Ran ran = RunProgram(command, setting_);
        EXPECT_EQ(ran.status, 0) << ran.err;
        return ResultFromJson(ReadFile(kit_ / "out/result.json"), "result.json").exercises.at(0);
    }

    /// Marks the stored results, so that a reused one can be told from a fresh one.
    void MarkResults() const {
        const Cache cache(kit_ / "cache");
        for (const auto& entry : fs::directory_iterator(kit_ / "cache/entries")) {
            const std::string key = entry.path().filename();
            const std::string bytes = cache.Load(key).value_or("");
            if (!bytes.starts_with('{')) continue;
            ExerciseResult result = ExerciseFromJson(bytes);
            result.notes = {{"reused"}};
            cache.Store(key, ToJson(result));
        }
    }

    bool Reuses(const std::vector<std::string>& flags = {}) const {
        MarkResults();
        return TextOf(Run(flags).notes).find("reused") != std::string::npos;
    }

    void Append(const std::string& path, const std::string& text) const {
        WriteFile(kit_ / path, ReadFile(kit_ / path) + text);
    }

    InstalledKit kit_;
    Setting setting_{.environment = {{"BITLAB_CACHE", kit_ / "cache"}}};
};

TEST_F(Caching, EveryInputInvalidatesAResult) {
    kit_.folder().Write({{"work/one.hpp", "const unsigned kOne = 2;"},
                         {"rubric.yaml", "limits: {call_seconds: 3}"}});
    EXPECT_EQ(Run().status, Status::kFailed);
    EXPECT_TRUE(Reuses());
    EXPECT_FALSE(Reuses({"--no-cache"}));
    EXPECT_FALSE(Reuses({"--seed", "2"}));
    EXPECT_FALSE(Reuses({"--rubric", kit_ / "rubric.yaml"}));
    for (const char* path :
         {"work/power2.hpp", "work/one.hpp", "share/bitlab/solutions/power2/power2.hpp",
          "share/bitlab/specs/power2/prose.md"}) {
        Append(path, "\n// changed\n");
        EXPECT_FALSE(Reuses()) << path;
    }
    for (const char* tests : {"{\\rtf1 one}", "{\\rtf1 two}"}) {
        kit_.folder().Write({{"work/power2_test.cpp", tests}});
        EXPECT_FALSE(Reuses()) << tests;
    }
    for (const char* path : {"bin/bitlab", "lib/bitlab/libbitlab_worker.a"}) {
        fs::last_write_time(kit_ / path, fs::file_time_type::clock::now());
        EXPECT_FALSE(Reuses()) << path;
    }
    EXPECT_TRUE(Reuses());

    kit_.folder().Write({{"other/g++", "#!/bin/sh\nexec g++ \"$@\"\n"}});
    RunProgram({"chmod", "-R", "a+rx", kit_ / "other"});
    setting_.environment["BITLAB_CXX"] = kit_ / "other/g++";
    EXPECT_FALSE(Reuses());
}

TEST_F(Caching, AClassReusesWhatTheCacheHoldsAndNothingElse) {
    kit_.folder().Write(
        {{"class/ann/power2.hpp", "unsigned Power2(unsigned n) { return 2U << n; }"}});
    const auto result_of_class = [&] {
        RunProgram({kit_.program(), "class", kit_ / "class", "--out", kit_ / "marks"}, setting_);
        return ReadFile(kit_ / "marks/students/ann/result.json");
    };
    result_of_class();
    MarkResults();
    EXPECT_THAT(result_of_class(), HasSubstr("reused"));
    fs::remove_all(kit_ / "cache");
    EXPECT_THAT(result_of_class(), Not(HasSubstr("reused")));
}

TEST_F(Caching, TheTraceOfAnUnchangedAnswerIsReused) {
    kit_.folder().Write({{"work/one.hpp", "const unsigned kOne = 2;"}});
    std::vector<std::string> check = {kit_.program(), "check", "power2", "--dir", kit_ / "work"};
    ASSERT_THAT(RunProgram(check, setting_).out, HasSubstr("kOne << n"));
    const Cache cache(kit_ / "cache");
    for (const fs::path& entry : fs::directory_iterator(kit_ / "cache/entries")) {
        const std::string bytes = cache.Load(entry.filename()).value_or("");
        if (bytes.starts_with('{'))
            cache.Store(entry.filename(), ReplaceAll(bytes, "\"kOne << n\"", "\"reused\""));
    }
    EXPECT_THAT(RunProgram(check, setting_).out, HasSubstr("reused"));
    check.emplace_back("--no-cache");
    EXPECT_THAT(RunProgram(check, setting_).out, HasSubstr("kOne << n"));
}

TEST_F(Caching, DamagedEntriesAreMadeAgain) {
    Append("work/power2.hpp", "\n#include <string>\n");  // brings precompiled headers in
    ASSERT_EQ(Run().score, 8);
    for (const auto& entry : fs::directory_iterator(kit_ / "cache/entries")) {
        std::string bytes = ReadFile(entry.path());
        const bool is_size_of_large_file = fs::exists(entry.path().string() + ".large");
        if (is_size_of_large_file) continue;
        for (std::size_t i = bytes.size() / 2; i < bytes.size(); ++i) bytes[i] = 'x';
        WriteFile(entry.path(), bytes);
    }
    const ExerciseResult again = Run();
    EXPECT_EQ(again.score, 8);
    EXPECT_THAT(again.notes, IsEmpty());
    EXPECT_TRUE(Reuses());
}

TEST_F(Caching, ACacheThatCannotBeWrittenOnlyCostsTime) {
    setting_.environment["BITLAB_CACHE"] = kit_ / "work/one.hpp";
    EXPECT_EQ(Run().score, 8);
}

}  // namespace
}  // namespace bitlab::test
