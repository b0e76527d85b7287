#pragma once

#include <optional>
#include <string>

#include "feedback/attempt.hpp"

namespace bitlab {

/// Says why the worker does not build, given the compiler's `output`. `errors_alone` is its output
/// for the header with none of our code after it, if that fails too.
Message ExplainHeaderErrors(const Attempt& attempt, const std::string& output,
                            const std::optional<std::string>& errors_alone);

Message ExplainTestErrors(const Staged& staged, const std::string& output);

inline constexpr const char* kTestsNeedOwnHeader =
    "Your tests compile with your own header only, so they cannot run on the planted bugs. In your "
    "tests, use only what the exercise's README lists.";

bool IsWindowsHeader(const std::string& name);

}  // namespace bitlab
