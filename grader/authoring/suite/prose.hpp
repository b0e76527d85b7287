#pragma once

#include <map>
#include <string>
#include <vector>

#include "model/model.hpp"

namespace bitlab {

/// The sentences that students read about an exercise. They come from its prose.md, which has a
/// section "## Hint N" for each hint, and for each known bug one like this:
///
///     ## rounds_down
///     Lesson: This is for a student whose code has the bug.
///     Advice: This is for a student whose tests miss it.
struct Prose {
    /// Reads `text`, and passes over what it does not understand, so that a slip there never stops
    /// grading. A bug that has no section keeps the sentences that its model.cpp gives it.
    explicit Prose(const std::string& text, const Model& model = {});

    std::vector<std::string> hints;
    /// Each of the model's bugs has an entry under its name, which may be empty.
    std::map<std::string, std::string> lessons;
    std::map<std::string, std::string> advice;
};

}  // namespace bitlab
