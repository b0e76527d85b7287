#pragma once

#include <string>
#include <vector>

#include "scan/cursor.hpp"

namespace bitlab::scan {

/// Returns the symbols that stand for `function` in a linked program. A template has none of its
/// own, so it gives its plain name, which must be looked for together with its lines.
std::vector<std::string> SymbolsOf(CXCursor function);

/// Knows which functions share a name.
class Namesakes {
public:
    /// `functions` are all that the code defines.
    explicit Namesakes(const std::vector<CXCursor>& functions);

    /// Returns whether `function` is a template whose name and lines fit another function too.
    bool IsAmbiguous(CXCursor function) const;

private:
    struct Lines {
        unsigned first;
        unsigned last;
    };

    std::unordered_map<std::string, std::vector<Lines>> lines_by_name_;
};

}  // namespace bitlab::scan
