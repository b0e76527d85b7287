#pragma once

#include "support/harness.hpp"
#include "support/text.hpp"

namespace bitlab::test {

/// Does in `kit` what a page of the docs says, and returns how each `sh` block ran. A `text` block
/// is output, which the command before it must have printed. Any other block belongs in the file
/// whose path opened a paragraph last. It is added to grader/course.yaml, replaces the first line
/// of a README.md, and replaces the whole of any other file.
inline std::vector<Ran> FollowTutorial(const std::string& page, const Folder& kit) {
    std::vector<Ran> runs;
    std::string path;
    const std::vector<std::string> lines = Split(page, '\n');
    for (std::size_t i = 1; i < lines.size(); ++i) {
        if (!lines[i].starts_with("```")) {
            if (lines[i].starts_with('`') && lines[i - 1].empty())
                path = lines[i].substr(1, lines[i].find('`', 1) - 1);
            continue;
        }
        const std::string language = lines[i].substr(3);
        std::string block;
        while (lines.at(++i) != "```") block += lines[i] + "\n";
        if (language == "sh") {
            runs.push_back(RunProgram({"bash", "-ec", block}, {kit.path()}));
        } else if (language == "text") {
            EXPECT_THAT(runs.back().out, HasSubstr(block)) << runs.back().err;
        } else {
            const std::string old = TryReadFile(kit / path).value_or("\n");
            if (path == "grader/course.yaml") block.insert(0, old);
            if (path.ends_with("README.md")) block += old.substr(old.find('\n') + 1);
            kit.Write({{path, block}});
        }
    }
    return runs;
}

}  // namespace bitlab::test
