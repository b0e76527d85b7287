#include <set>

#include "prove/changes.hpp"
#include "support/installed_kit.hpp"

// Whatever fails with the prover off must fail with it on.

namespace bitlab::test {
namespace {

class WithAndWithoutProver : public testing::Test {
protected:
    WithAndWithoutProver() { fs::remove(without_ / "lib/bitlab/bitlab-prove"); }

    /// Returns the groups that `code` fails as the exercise. It defines `int F(int x, unsigned n)`.
    std::set<std::string> Failures(const fs::path& program, const std::string& exercise,
                                   const std::string& code) const {
        const std::map<std::string, std::string> functions = {
            {"bit_value", "int BitValue(int x, unsigned n) { return F(x, n); }"},
            {"div2", "int Div2(int x, unsigned n) { return F(x, n); }"},
            {"numb_of_1", "int NumbOf_1(int x) { return F(x, 0); }"}};
        const std::map<std::string, std::string> headers = {
            {"std::array", "array"}, {"assert", "cassert"}, {"printf", "cstdio"},
            {"puts", "cstdio"},      {"abs", "cstdlib"},    {"memcpy", "cstring"},
            {"cerr", "iostream"},    {"string", "string"},  {"vector", "vector"}};
        std::string text;
        for (const auto& [name, header] : headers) {
            if (Contains(code, name)) text += "#include <" + header + ">\n";
        }
        const Folder work({{exercise + ".hpp", text + code + functions.at(exercise)},
                           {"rubric.yaml", "rules: {require_bitwise: false, forbid: []}"}});
        const Ran ran = RunProgram(
            {program, "check", exercise, "--dir", ".", "--rubric", "rubric.yaml"}, {work.path()});
        std::set<std::string> groups;
        for (const std::string& line : Split(ran.out, '\n')) {
            if (line.starts_with("  FAIL  ")) groups.insert(Split(line.substr(8), ' ').at(0));
        }
        EXPECT_EQ(ran.status, groups.empty() ? 0 : 1) << ran.out << ran.err;
        return groups;
    }

    /// Returns whether the code fails without the prover.
    bool ExpectNoWeaker(const std::string& exercise, const std::string& code,
                        bool is_repeatable = true) const {
        SCOPED_TRACE(code);
        std::set<std::string> failures = Failures(without_.program(), exercise, code);
        if (failures.empty()) return false;
        if (!is_repeatable) failures = {"basics"};
        EXPECT_THAT(Failures(Program(), exercise, code), testing::IsSupersetOf(failures));
        return true;
    }

    InstalledKit without_;
};

TEST_F(WithAndWithoutProver, EachPartOfTheLanguage) {
    int failing = 0;
    for (const Sample& sample : ReadSamples("language.txt")) {
        // An unset variable may hold part of an address, so only its first group fails in every
        // run.
        const bool is_repeatable = !Contains(sample.expected, "never set");
        failing += ExpectNoWeaker("bit_value", sample.code, is_repeatable) ? 1 : 0;
    }
    EXPECT_GT(failing, 0);
}

TEST_F(WithAndWithoutProver, RightAnswersAndTheirChangesOfOneToken) {
    for (const auto& [exercise, file] :
         {std::pair("div2", "dividing.txt"), std::pair("numb_of_1", "counting.txt")}) {
        const std::vector<Sample> samples = ReadSamples(file);
        for (const Sample& sample : samples) EXPECT_FALSE(ExpectNoWeaker(exercise, sample.code));
        int failing = 0;
        for (const std::string& code : SomeOneTokenChanges(samples, 4))
            failing += ExpectNoWeaker(exercise, code) ? 1 : 0;
        EXPECT_GT(failing, 0);
    }
}

// The prover reads these as Clang does, and so proves them. GCC takes the last argument first.
TEST_F(WithAndWithoutProver, WhatOnlyTheGradingCompilerGetsWrong) {
    for (const Sample& sample : ReadSamples("compilers.txt")) {
        SCOPED_TRACE(sample.name);
        EXPECT_EQ(ExpectNoWeaker("bit_value", sample.code), sample.expected == "fails");
        if (sample.expected == "fails") continue;
        EXPECT_THAT(Failures(Program(), "bit_value", sample.code), testing::ElementsAre("sweep"));
    }
}

}  // namespace
}  // namespace bitlab::test
