#pragma once

#include <optional>
#include <string>
#include <vector>

namespace bitlab {

/// Our part of a comment is at most this long before it is escaped. As HTML it then still fits
/// into the 32,767 characters of a spreadsheet's cell.
inline constexpr std::size_t kMostCommentBytes = 6000;

/// Returns a gradebook's comment as HTML, with the plain `feedback` after the teacher's words or in
/// the place of our earlier feedback. Returns nothing if the comment has this feedback already.
/// `feedback` starts with the score, and goes on with a note or the name of one of `exercises`.
std::optional<std::string> WithFeedback(const std::string& comment, const std::string& feedback,
                                        const std::vector<std::string>& exercises);

}  // namespace bitlab
