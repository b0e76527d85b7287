#include "light/toolchain_output.hpp"

#include <algorithm>

#include "support/text.hpp"

namespace bitlab {
namespace {

std::string BetweenQuotes(const std::string& line) {
    const std::size_t open = line.find('"') + 1;
    return line.substr(open, line.find('"', open) - open);
}

/// Turns "C:\lab\file0.hpp(3,5): error C2065: text" into "file0.hpp:3: error: text".
std::string FromMicrosoftsCompiler(const std::string& line) {
    for (const std::string kind : {"error", "fatal error", "warning", "note"}) {
        const std::size_t close = line.find("): " + kind);
        const std::size_t open = line.rfind('(', close);
        const std::size_t text = line.find(':', close + 2);
        if (close == std::string::npos || open == std::string::npos || text == std::string::npos ||
            line.find_first_not_of("0123456789,", open + 1) != close)
            continue;
        const std::size_t name = line.find_last_of("\\/", open) + 1;
        return Format("{}:{}: {}{}", Trim(line.substr(name, open - name)),
                      line.substr(open + 1, line.find_first_of(",)", open) - open - 1), kind,
                      line.substr(text));
    }
    return line;
}

std::string LineInGnuForm(std::string line) {
    // MSBuild names the project at the end of each line.
    if (line.ends_with(".vcxproj]")) {
        const std::size_t drive = line.rfind(":\\");
        line.resize(std::min(line.rfind(" [", drive), line.size()));
    }
    const bool is_unresolved = Contains(line, "error LNK2019") || Contains(line, "error LNK2001");
    if (is_unresolved || line.ends_with("\", referenced from:"))
        return "undefined reference to '" + ReplaceAll(BetweenQuotes(line), "__cdecl ", "") + "'";
    return FromMicrosoftsCompiler(line);
}

}  // namespace

std::string InGnuForm(const std::string& output) {
    std::string rewritten;
    for (const std::string& line : Split(ReplaceAll(output, "\r\n", "\n"), '\n'))
        rewritten += LineInGnuForm(line) + "\n";
    return rewritten;
}

}  // namespace bitlab
