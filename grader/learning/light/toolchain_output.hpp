#pragma once

#include <string>

namespace bitlab {

/// Rewrites the messages of Microsoft's tools and of Apple's linker in the form that GCC and GNU ld
/// use, which is the one that ParseDiagnostics reads. Other lines stay as they are.
std::string InGnuForm(const std::string& output);

}  // namespace bitlab
