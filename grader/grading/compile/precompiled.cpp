#include "compile/precompiled.hpp"

#include <set>

#include "intake/locate.hpp"
#include "posix/files.hpp"
#include "posix/hash.hpp"
#include "support/text.hpp"

namespace bitlab {
namespace {

/// Takes the next line that has more than comments off `source`. Empty at the end, and where a
/// backslash or a comment could make a line mean something else than it seems to.
std::string_view TakeLineOfCode(std::string_view& source) {
    while (!(source = Trim(source)).empty()) {
        const bool is_comment = source.starts_with("/*");
        const std::size_t end = is_comment ? source.find("*/", 2) : source.find('\n');
        const std::string_view piece = source.substr(0, end);
        if (end == std::string::npos || Contains(piece, "\\")) break;
        source.remove_prefix(end + (is_comment ? 2 : 1));
        if (is_comment || piece.starts_with("//")) continue;
        return Contains(piece, "/*") ? "" : Trim(piece.substr(0, piece.find("//")));
    }
    return "";
}

/// The standard headers may come in any order, which is not so for others.
bool IsStandard(const std::string& header) {
    return header.find_first_of("./") == std::string::npos ||
           Contains(" assert.h limits.h math.h stdint.h stdio.h stdlib.h string.h bits/stdc++.h ",
                    " " + header + " ");
}

/// Returns the standard headers that are preceded only by comments, a guard and each other.
std::set<std::string> OpeningIncludes(std::string_view source, const std::string& exercise) {
    std::set<std::string> headers;
    while (true) {
        const std::string line = ReplaceAll(std::string(TakeLineOfCode(source)), " ", "");
        if (line.starts_with("#include<") && line.ends_with('>')) {
            const std::string header = line.substr(9, line.size() - 10);
            if (!IsStandard(header)) return headers;
            headers.insert(header);
        } else if (line.starts_with("#ifndef")) {
            // A macro with the exercise's name in it is not yet defined, and no library uses it.
            const bool is_guard = Contains(Simplified(line), Simplified(exercise)) &&
                                  ReplaceAll(std::string(TakeLineOfCode(source)), " ", "") ==
                                      "#define" + line.substr(7);
            if (!is_guard) return headers;
        } else if (line != "#pragmaonce") {
            return headers;
        }
    }
}

}  // namespace

Precompiled::Precompiled(const Machine& machine, std::string header, Flags command,
                         const std::string& source)
    : machine_(machine),
      header_(std::move(header)),
      command_(std::move(command)),
      source_(source.empty() ? "#include <" + header_ + ">\n" : source) {
    // An update of GoogleTest changes its headers and leaves the compiler as it is.
    key_ = Fingerprint({source_, Join(command_, " "), FileIdentity(machine.tools.compiler),
                        LibraryHeaderIdentity(header_), FileIdentity(command_.front())});
}

bool Precompiled::CopyTo(const Scratch& scratch, const std::string& name) const {
    if (header_.empty() || !HasRoom(scratch.path(), kLargeFileMegabytes)) return false;
    std::optional<Scratch> clean;  // No student file may affect a header that all share.
    const auto file = machine_.cache.LargeFile(key_, [&]() -> std::optional<fs::path> {
        clean.emplace(machine_.sandbox);
        clean->Write("library.hpp", source_);
        clean->MakeWritable("out");
        const Flags command = command_ + Flags{"library.hpp", "-o", "out/precompiled"};
        if (!machine_.Run(*clean, {.command = command, .writable = "out"}).succeeded)
            return std::nullopt;
        return *clean / "out/precompiled";
    });
    return file && scratch.TryCopyIn(name, *file);
}

std::string HeaderToPrecompile(std::string_view source, const std::string& exercise) {
    const std::set<std::string> opening = OpeningIncludes(source, exercise);
    for (const char* header : {"bits/stdc++.h", "iostream", "string", "vector"}) {
        if (opening.contains(header)) return header;
    }
    return "";
}

}  // namespace bitlab
