#include "intake/stage.hpp"

#include <algorithm>
#include <cctype>

#include "intake/locate.hpp"
#include "support/decode.hpp"
#include "support/text.hpp"

namespace bitlab {
namespace {

constexpr std::string_view kFolder = "student/";
constexpr std::size_t kMaxStagedFiles = 200;

std::string WhyNotSource(std::string_view bytes, std::string_view text) {
    const auto renamed = [](const char* kind) {
        return Format(
            "This is {} with the name of a C++ file. Paste the code into a code editor and save "
            "it as plain text.",
            kind);
    };
    if (Trim(text).starts_with("{\\rtf")) return renamed("a rich text (RTF) document");
    if (bytes.starts_with("PK\x03\x04")) return renamed("a Word document or a zip archive");
    if (bytes.starts_with("\xD0\xCF\x11\xE0")) return renamed("a Word document");
    if (bytes.starts_with("%PDF-")) return renamed("a PDF document");
    if (bytes.size() <= kMaxSourceBytes) return "";
    return Format("This file is over the limit of {} MiB.", kMaxSourceBytes >> 20U);
}

/// Returns what follows the # of a preprocessor line, or "" for any other line.
std::string_view Directive(std::string_view line) {
    line = Trim(line);
    return line.starts_with('#') ? Trim(line.substr(1)) : "";
}

class Stager {
public:
    Stager(const Tree& tree, const std::string& exercise, const std::vector<std::string>& exercises)
        : tree_(tree), exercise_(exercise), exercises_(exercises) {}

    /// A file that is staged already is not staged again.
    void AddWithIncludes(const std::string& path) {
        IndexFor(path);
        while (staged.files.size() < paths_.size()) Load(paths_[staged.files.size()]);
    }

    Staged staged;

private:
    bool IsStagingHeader() const { return staged.header_files == 0; }

    void NoteMacro(std::string_view definition) {
        const auto is_letter = [](unsigned char c) { return std::isalnum(c) != 0 || c == '_'; };
        const std::string name(definition.begin(),
                               std::find_if_not(definition.begin(), definition.end(), is_letter));
        if (!name.empty() && std::isdigit(name[0]) == 0) staged.macros.insert(name);
    }

    /// Returns the number of the file at `path`, and queues the file for loading if it is new.
    std::size_t IndexFor(const std::string& path) {
        const auto index = std::find(paths_.begin(), paths_.end(), path) - paths_.begin();
        if (index == std::ssize(paths_)) paths_.push_back(path);
        return static_cast<std::size_t>(index);
    }

    void Load(std::string path) {  // `path` is a copy because paths_ grows during the call.
        const std::string& bytes = tree_.sources().at(path);
        StagedFile file{PrintableLine(path), bytes, DecodeSource(bytes)};
        file.problem = WhyNotSource(bytes, file.text);
        for (const std::string& line : Split(file.problem.empty() ? file.text : "", '\n')) {
            file.compiled += Rewritten(line, path) + "\n";
        }
        // This disables lcov's markers, with which a comment could exclude any line from coverage.
        file.compiled = ReplaceAll(file.compiled, "LCOV_", "lcov_");
        // The grader includes the header too, so it must work even without an include guard.
        if (IsHeaderName(path)) file.compiled += "\n#pragma once\n";
        staged.files.push_back(std::move(file));
    }

    std::string Rewritten(const std::string& line, const std::string& from) {
        const std::string_view directive = Directive(line);
        // Line directives are dropped, since they would make messages point at the wrong lines.
        if (directive.starts_with("line ") || directive.find_first_of("0123456789") == 0) {
            return line.ends_with('\\') || Contains(line, "*/") ? line : "";
        }
        if (directive.starts_with("define") && IsStagingHeader())
            NoteMacro(Trim(directive.substr(std::size("define") - 1)));
        if (!directive.starts_with("include")) return line;
        const std::string_view target = Trim(directive.substr(std::size("include") - 1));
        const std::size_t close = target.find_first_of("\">", 1);
        if (target.find_first_of("\"<") != 0 || close == std::string::npos) return line;

        const std::string name = ReplaceAll(std::string(target.substr(1, close - 1)), "\\", "/");
        const std::string path = Resolve(name, from, target.starts_with('"'));
        if (path.empty() || paths_.size() >= kMaxStagedFiles) {
            if (!IsStagingHeader()) staged.library_headers_of_tests.insert(name);
            return line;
        }
        return Format("#include \"{}\"{}", Staged::NameOf(IndexFor(path)).substr(kFolder.size()),
                      target.substr(close + 1));
    }

    std::string Resolve(const std::string& name, const std::string& from, bool quoted) const {
        if (name.starts_with('/')) return "";
        const bool is_header = IsHeaderName(name);
        // Other files always get the graded header, which may itself include one of the same name.
        if (is_header && IsNamedAfter(name, exercise_) && from != paths_.front())
            return paths_.front();
        const std::string near =
            (fs::path(from).parent_path() / name).lexically_normal().generic_string();
        if (quoted && tree_.sources().contains(near)) return near;
        for (const auto& [path, bytes] : tree_.sources()) {
            if (quoted && Lower(path) == Lower(near)) return path;  // as Windows and macOS find it
        }
        for (const std::string& other : exercises_) {
            if (is_header && IsNamedAfter(name, other)) return LocateHeader(tree_, other).path;
        }
        // Last, look beside the header, since course sites flatten folders and tests may lie
        // elsewhere. An exercise of an earlier lab has its folder beside the header's.
        const fs::path folder = fs::path(paths_.front()).parent_path();
        const fs::path file = fs::path(name).filename();
        for (const fs::path& path : {folder / file, folder.parent_path() / file.stem() / file}) {
            if (quoted && tree_.sources().contains(path.generic_string()))
                return path.generic_string();
        }
        return "";
    }

    const Tree& tree_;
    const std::string& exercise_;
    const std::vector<std::string>& exercises_;
    std::vector<std::string> paths_;
};

}  // namespace

std::string Staged::NameOf(std::size_t index) {
    return Format("{}file{}.hpp", kFolder, index);
}

std::optional<std::size_t> Staged::IndexOf(std::string_view name) const {
    for (std::size_t i = 0; i < files.size(); ++i) {
        if (fs::path(name).filename() == fs::path(NameOf(i)).filename()) return i;
    }
    return std::nullopt;
}

Message Staged::At(std::size_t index, int line, std::string text) const {
    const std::vector<std::string> lines = Split(files.at(index).text, '\n');
    Message message{std::move(text), files[index].path};
    if (line < 1 || lines.empty()) return message;
    message.line = std::min(line, static_cast<int>(lines.size()));
    message.detail = Printable(Trim(lines[static_cast<std::size_t>(message.line) - 1]), 200);
    return message;
}

std::string Staged::WithOwnNames(std::string text) const {
    for (std::size_t i = 0; i < files.size(); ++i) {
        text = ReplaceAll(ReplaceAll(text, "./" + NameOf(i), NameOf(i)), NameOf(i), files[i].path);
    }
    return text;
}

std::vector<Message> UnreadableFiles(const Staged& staged, std::size_t first, std::size_t end) {
    std::vector<Message> problems;
    for (std::size_t i = first; i < end; ++i) {
        if (!staged.files[i].problem.empty())
            problems.push_back(staged.At(i, 0, staged.files[i].problem));
    }
    return problems;
}

Staged Stage(const Tree& tree, const std::string& exercise, const std::string& header,
             const std::string& tests, const std::vector<std::string>& exercises) {
    Stager stager(tree, exercise, exercises);
    stager.AddWithIncludes(header);
    stager.staged.header_files = stager.staged.files.size();
    if (!tests.empty()) stager.AddWithIncludes(tests);
    return std::move(stager.staged);
}

}  // namespace bitlab
