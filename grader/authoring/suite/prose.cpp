#include "suite/prose.hpp"

#include "support/text.hpp"

namespace bitlab {

Prose::Prose(const std::string& text, const Model& model) {
    for (const Mutant* bug : model.KnownBugs()) {
        lessons[bug->name] = bug->lesson;
        advice[bug->name] = bug->test_for;
    }
    std::string heading;
    std::string* sentences = nullptr;
    for (const std::string& written : Split(text, '\n')) {
        std::string line = Printable(Trim(written));
        if (line.starts_with("## ")) {
            heading = Trim(line.substr(3));
            sentences = heading.starts_with("Hint") ? &hints.emplace_back() : nullptr;
            continue;
        }
        if (line.starts_with("Lesson:") || line.starts_with("Advice:")) {
            sentences = &(line.starts_with("Lesson:") ? lessons : advice)[heading];
            sentences->clear();
            line.erase(0, line.find(':') + 1);
        }
        if (sentences != nullptr) *sentences = std::string(Trim(*sentences + " " + line));
    }
}

}  // namespace bitlab
