#include <algorithm>

#include "course/course.hpp"
#include "formats/rubric.hpp"
#include "support/harness.hpp"
#include "support/text.hpp"

namespace bitlab::test {
namespace {

/// The folders of grader/, in the order of the architecture page's table.
std::vector<std::string> Layers() {
    std::vector<std::string> layers;
    for (const std::string& line : Split(ReadFile(Sources() / "docs/architecture.md"), '\n')) {
        const std::string name =
            line.starts_with("| `") ? line.substr(3, line.find('`', 3) - 3) : "";
        const bool is_wing = name.ends_with('/');
        if (!name.empty() && !is_wing && fs::is_directory(Sources() / "grader" / name))
            layers.push_back(name);
    }
    return layers;
}

/// The C++ files below grader/FOLDER, with their lines.
std::map<fs::path, std::vector<std::string>> CodeIn(const fs::path& folder) {
    std::map<fs::path, std::vector<std::string>> code;
    for (const auto& entry : fs::recursive_directory_iterator(Sources() / "grader" / folder)) {
        if (entry.path().string().ends_with("pp"))
            code[entry.path()] = Split(ReadFile(entry.path()), '\n');
    }
    return code;
}

TEST(Layers, IncludesPointOneWay) {
    const std::vector<std::string> layers = Layers();
    for (const auto& [path, lines] : CodeIn("")) {
        const auto own = std::ranges::find_if(layers, [&path = path](const std::string& layer) {
            return IsInside(path, Sources() / "grader" / layer);
        });
        ASSERT_NE(own, layers.end()) << path << " is in no folder of the architecture page";
        for (const std::string& line : lines) {
            if (!line.starts_with("#include \"") || !Contains(line, "/") || Contains(line, "../"))
                continue;
            const std::string used = line.substr(10, line.find('/') - 10);
            const auto is_used = [&](const fs::path& layer) { return layer.filename() == used; };
            EXPECT_LE(std::ranges::find_if(layers, is_used), own) << path << ": " << line;
        }
    }
}

TEST(Layers, OnlyOnePortableFileKnowsTheSystem) {
    const std::vector<std::string> layers = Layers();
    for (auto layer = layers.begin();
         layer != std::find(layers.begin(), layers.end(), "sandboxed/confine"); ++layer) {
        for (const auto& [path, lines] : CodeIn(*layer)) {
            if (path == Sources() / "grader/base/support/system.cpp") continue;
            for (const std::string& line : lines) {
                const bool is_allowed = Contains(line, "<gtest/") || Contains(line, "<benchmark/");
                // No standard C++ header has a dot in its name.
                EXPECT_FALSE(line.starts_with("#include <") &&
                             Contains(line.substr(0, line.find('>')), ".") && !is_allowed)
                    << path << ": " << line;
                EXPECT_FALSE(line.starts_with("#if") && Contains(line, " _"))
                    << path << ": " << line;
            }
        }
    }
}

TEST(Layers, TheEngineNamesNoExercise) {
    const std::vector<std::string> names = LoadCourse({Sources(), {}}).AllNames();
    for (const std::string& layer : Layers()) {
        for (const auto& [path, lines] : CodeIn(layer)) {
            for (const std::string& line : lines) {
                for (const std::string& name : names)
                    EXPECT_THAT(line.substr(0, line.find("//")), Not(HasSubstr(name))) << path;
            }
        }
    }
}

}  // namespace
}  // namespace bitlab::test
