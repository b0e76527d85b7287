#pragma once

#include "support/harness.hpp"
#include "support/text.hpp"

namespace bitlab::test {

/// The files of a finished exercise in which `Keep(x)` returns the lowest `bits` bits of x.
inline Files KeepingExercise(const std::string& name, int bits) {
    const std::string stem = name + "/" + name;
    const std::string tests = "#include <gtest/gtest.h>\n#include \"" + name + ".hpp\"\n";
    Files files = {
        {"exercises/" + name + "/README.md", "# " + name + ": keep some bits\n"},
        {"exercises/" + stem + ".hpp", "inline unsigned Keep(unsigned) { return 0; }\n"},
        {"exercises/" + stem + "_test.cpp", tests},
        {"solutions/" + stem + ".hpp",
         Format("inline unsigned Keep(unsigned x) { return x & {}; }\n", (1 << bits) - 1)},
        {"solutions/" + stem + "_test.cpp",
         tests + Format("TEST(Keep, OfAllOnes) { EXPECT_EQ(Keep(~0U), {}U); }\n", (1 << bits) - 1)},
        {"specs/" + name + "/suite.cpp", Format(R"(#include "suite/suite.hpp"
TEST({}, edges) { EXPECT_TRUE(bitlab::AgreesOnEdges()); }
)",
                                                name)},
        {"specs/" + name + "/model.cpp", Format(R"(#include "model/contract.hpp"
namespace bitlab::{0}_model {
auto Keeping(unsigned bits) { return [=](unsigned x) { return x % TwoToThe(bits); }; }
const bool kRegistered = RegisterFunction<unsigned(unsigned)>("{0}",
    {.name = "Keep", .parameters = {{"x"}}, .model = Keeping({1}),
     .mutants = {{"a", Keeping(9)}, {"b", Keeping(10)}, {"c", Keeping(11)}, {"d", Keeping(12)},
                 {"e", Keeping(13)}}});
}
)",
                                                name, bits)}};
    std::string& prose = files["specs/" + name + "/prose.md"] = "## Hint 1\nUse a mask.\n";
    for (const char bug : std::string("abcde"))
        prose += Format("## {}\nLesson: This keeps too much.\nAdvice: Try all ones.\n", bug);
    return files;
}

/// A course as `bitlab init` starts it, whose launcher runs the program under test.
class OwnCourse : public Folder {
public:
    OwnCourse() {
        EXPECT_EQ(Bitlab({"init", path()}).status, 0);
        Write({{".engine", Program()}});
    }

    void Add(const std::string& name, int bits) const {
        Write(KeepingExercise(name, bits));
        Write(
            {{"course.yaml", ReadFile(path() / "course.yaml") + "  " + name + ": {points: 10}\n"}});
    }

    Ran Run(std::vector<std::string> words) const {
        words.insert(words.begin(), "./bitlab");
        return RunProgram(words, {path()});
    }
};

}  // namespace bitlab::test
