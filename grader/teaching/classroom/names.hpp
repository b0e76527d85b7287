#pragma once

#include <string>
#include <vector>

// The ways in which one person's name or number is written. Case and Unicode's several spellings
// of an accent never matter here.

namespace bitlab {

/// Returns the words of a name or login in a fixed order, so that "Lee, Ann" equals "ann_lee".
std::vector<std::string> SortedWords(const std::string& name);

/// Whether two names could be one person's, who has changed a part of it or writes it another way.
bool ShareAWord(const std::string& first, const std::string& second);

/// Whether `in_file` is "Lee, Ann" as Canvas puts it into a file's name.
bool IsCanvasSpelling(const std::string& name, const std::string& in_file);

/// Returns a number in one spelling, since a spreadsheet drops the zeros in front of it, and a
/// script may add ".0". Other text stays as it is.
std::string WithoutZeros(const std::string& key);

}  // namespace bitlab
