#pragma once

#include <stdexcept>
#include <string>

namespace bitlab {

/// The exit statuses that scripts rely on.
enum ExitStatus { kGraded = 0, kNotPassed = 1, kWrongCall = 2, kGraderFault = 3 };

/// A mistake in the command line, configuration or input. The message names the cause and the fix.
struct UserError : std::runtime_error {
    using std::runtime_error::runtime_error;
};

/// A fault of the grader or its machine. It never becomes a score.
struct Fault : std::runtime_error {
    using std::runtime_error::runtime_error;
};

/// Returns a Fault that reads "cannot ACTION", followed by the reason in errno.
Fault SystemFault(const std::string& action);

}  // namespace bitlab
