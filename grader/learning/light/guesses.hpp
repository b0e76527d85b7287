#pragma once

#include <vector>

#include "course/course.hpp"
#include "feedback/facts.hpp"
#include "intake/stage.hpp"

// The full grader reads a student's code with libclang. The light route only has its tokens.

namespace bitlab {

/// Whether every function in the header does nothing, or only returns 0, false, a member or a
/// default object.
bool SeemsAStub(const Staged& staged);

/// Returns a fact for each main() that was left in a header.
SourceFacts FindMains(const Staged& staged);

/// Returns a warning for each of the first few lines that the full grader is likely to refuse.
std::vector<Message> RuleWarnings(const Exercise& exercise, const Staged& staged);

}  // namespace bitlab
