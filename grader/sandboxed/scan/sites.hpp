#pragma once

#include "scan/cursor.hpp"

namespace bitlab::scan {

/// Prints the sites of scan/site.hpp. A site comes before those that lie inside it.
void PrintSites(CXTranslationUnit unit);

}  // namespace bitlab::scan
